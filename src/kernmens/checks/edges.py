"""The name under which `transform.seams` imports `CUT_EDGE`."""

from kernmens.checks.excerpts import CUT_EDGE as CUT_EDGE
