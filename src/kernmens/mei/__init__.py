"""Reads and writes MEI, above all that of mensural music. docs/mei.md says what is carried each way."""

from kernmens.mei.exporting import write
from kernmens.mei.importing import load

__all__ = ["load", "write"]
