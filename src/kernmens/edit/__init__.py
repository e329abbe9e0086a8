"""Edits. Each returns a new, checked score, and keeps every byte that it need not touch."""

from kernmens.edit.labels import add_spine
from kernmens.edit.plain_notes import build
from kernmens.edit.references import set_reference
from kernmens.edit.replacement import replace

__all__ = ["add_spine", "build", "replace", "set_reference"]
