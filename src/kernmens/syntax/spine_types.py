"""What the spines hold that kernmens keeps as text."""

import re

# **kern and **mens under another name, which editors use to hide a staff or to keep a second version of it.
_DISGUISED = re.compile(r"(?<![a-z])[a-z]?(kern|mens)y*(?![a-z])", re.IGNORECASE)
_NOTES = frozenset(f"**{name}" for name in ("pitch", "Tonh", "solfg", "semits", "cents", "freq", "MIDI", "fret"))
_NAMED_PITCHES = frozenset(f"**{name}" for name in ("pc", "chord", "chords", "harmony"))


def holds_music(kind: str) -> bool:
    return kind in _NOTES or _DISGUISED.search(kind) is not None


def holds_pitches(kind: str) -> bool:
    """Tell whether a spine names absolute pitches, unlike scale degrees, figures and Roman numerals."""
    return holds_music(kind) or kind in _NAMED_PITCHES or kind.endswith("root")
