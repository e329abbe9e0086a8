"""Writes and reads MusicXML. docs/musicxml.md says what is carried each way."""

from kernmens.musicxml.exporting import write
from kernmens.musicxml.importing import load

__all__ = ["load", "write"]
