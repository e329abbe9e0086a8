"""Edits. Each returns a new, checked score, and keeps every byte that it need not touch."""

from kernmens.edit.building import build
from kernmens.edit.labelling import add_spine
from kernmens.edit.references import set_reference
from kernmens.edit.replacing import replace

__all__ = ["add_spine", "build", "replace", "set_reference"]
