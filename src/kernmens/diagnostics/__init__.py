"""What kernmens says about a file, and where."""

from kernmens.diagnostics.diagnostic import Diagnostic, Fix, Related, Severity, Span
from kernmens.diagnostics.diagnostic import listing as listing
from kernmens.diagnostics.diagnostic import plural as plural
from kernmens.diagnostics.diagnostic import quote as quote

__all__ = ["Diagnostic", "Fix", "Related", "Severity", "Span"]
