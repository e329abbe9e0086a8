"""Pickled compositions name these classes here. They lack the fields for engraved sources, which MIDI does not read."""

from kernmens.writing.timed.music import Music, Player, Tonality, Tone

__all__ = ["Music", "Player", "Tonality", "Tone"]
