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
    """Return `b` if a spine of this type spells its flats so, and else the `-` of Humdrum."""
    return "b" if any(signs[:1] == "b" for text in texts for _, signs in _NAMES[kind].findall(text)) else "-"


def moved_symbol(kind: str, text: str, by: Interval, flat: str) -> str:
    def renamed(name: re.Match[str]) -> str:
        letter, signs = name.groups("")
        pitch = Pitch(Step(letter), len(signs) * (1 if "#" in signs else -1), 4) + by
        return pitch.step + "#" * pitch.alter + flat * -pitch.alter

    return _NAMES[kind].sub(renamed, text)
