"""Writes MIDI files, for scores and for the other notations alike."""
