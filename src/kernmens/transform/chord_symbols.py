"""The roots and basses of chord symbols, as pitches to move."""

import re
from collections.abc import Iterable

from kernmens.model.pitch import Interval, Pitch, Step

# In **mxhm a bass after the slash is a note. In **harte it is a degree of the chord, and stays.
_NAMES = {
    "**mxhm": re.compile(r"(?<![^ /(\[])([A-G])(#+|-+|b+(?![a-z]))?(?![A-LN-Z]|.* none$)"),
    "**harte": re.compile(r"(?<![^ (\[])([A-G])(#+|-+|b+)?(?=[ :/(;)\]]|$)"),
}
CHORD_SPINES = tuple(_NAMES)


def flat_sign(kind: str, texts: Iterable[str]) -> str:
    """`b` if the spine spells its flats so, and else the `-` of Humdrum."""
    return (
        "b" if any((name[2] or "").startswith("b") for text in texts for name in _NAMES[kind].finditer(text)) else "-"
    )


def moved(kind: str, text: str, by: Interval, flat: str) -> str:
    def renamed(name: re.Match[str]) -> str:
        signs = name[2] or ""
        pitch = Pitch(Step(name[1]), len(signs) * (1 if "#" in signs else -1), 4) + by
        return pitch.step + "#" * pitch.alter + flat * -pitch.alter

    return _NAMES[kind].sub(renamed, text)
