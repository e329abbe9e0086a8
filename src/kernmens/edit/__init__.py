"""Edits. Each returns a new, checked score, and keeps every byte that it need not touch."""

from kernmens.edit.replacing import replace

__all__ = ["replace"]
