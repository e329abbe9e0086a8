"""What the spines hold that kernmens keeps as text."""

import re

FIGURED_BASS = ("**fb", "**fba", "**Bnum")
FIGURE = re.compile(r"(##|--|[#n+-])?([0-9]{1,2})?(##|--|[#n+/\\|-])?(_)?")  # sign, number, sign, extender
# **kern and **mens under another name, which editors use to hide a staff or to keep a second version of it.
_DISGUISED = re.compile(r"(?<![a-z])[a-z]?(kern|mens)y*(?![a-z])", re.IGNORECASE)
_NOTES = frozenset(f"**{name}" for name in ("pitch", "Tonh", "solfg", "semits", "cents", "freq", "MIDI", "fret"))
_NAMED_PITCHES = frozenset(f"**{name}" for name in ("pc", "chord", "chords", "harmony", "jazz"))
_DYNAMIC_SIGN = re.compile(r"\[\[|\]\]|[<>\[\]]|[^<>\[\]() ]+")


def holds_music(kind: str) -> bool:
    return kind in _NOTES or _DISGUISED.search(kind) is not None


def holds_pitches(kind: str) -> bool:
    """Tell whether a spine names absolute pitches, unlike scale degrees, figures and Roman numerals."""
    return holds_music(kind) or kind in _NAMED_PITCHES or kind.endswith("root")


def dynamic_signs(text: str) -> list[str]:
    """Return the levels, words and ends of hairpins in a field of **dynam, with or without spaces between them."""
    return _DYNAMIC_SIGN.findall(text)
