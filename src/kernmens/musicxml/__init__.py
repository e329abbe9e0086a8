"""MusicXML out and in. docs/musicxml.md says what is carried each way."""

from kernmens.musicxml.exporting import write

__all__ = ["write"]
