"""From the duration that a note writes to its value and its length."""

from fractions import Fraction
from typing import NamedTuple

from kernmens.limits import MAX_DIGITS, MAX_DOTS
from kernmens.model.rhythm import FIGURE_LETTERS, FIGURES, Levels, MensuralValue, NoteValue, Quality, Ticks, to_ticks
from kernmens.model.tokens import UNTIMED, UNUSUAL

ZERO = Fraction(0)
_USUAL_COUNTS = frozenset(str(n * 2**power) for n in (0, 1, 3) for power in range(8)) | {"00"}


class WrittenDuration(NamedTuple):
    """The texts that give a note its duration. `3%2.` has a number, wholes and dots; `Sp:` a figure and qualifiers."""

    number: str = ""
    wholes: str = ""
    dots: str = ""
    figure: str = ""
    qualifiers: str = ""


class Rhythm(NamedTuple):
    """A written duration as it is understood, with the flags that it gives its token."""

    value: NoteValue | MensuralValue | None
    quarters: Fraction
    ticks: Ticks
    flags: int


NO_RHYTHM = Rhythm(None, ZERO, 0, UNTIMED)


def note_value(count: str, wholes: str = "", dots: str = "") -> NoteValue | None:
    """Return the value of a **kern duration, or None if there is no such duration."""
    if max(len(count), len(wholes)) > MAX_DIGITS or len(dots) > MAX_DOTS or wholes.startswith("0"):
        return None
    if count.startswith("0"):
        return None if wholes or count.strip("0") else NoteValue(Fraction(4 * 2 ** len(count)), len(dots))
    return NoteValue(Fraction(4 * int(wholes or 1), int(count)), len(dots))


def kern_rhythm(written: WrittenDuration) -> Rhythm | None:
    """Return None if there is no such duration."""
    if not written.number:
        return NO_RHYTHM
    value = note_value(written.number, written.wholes, written.dots)
    flags = 0 if written.number in _USUAL_COUNTS and len(written.wholes) < 2 else UNUSUAL
    return Rhythm(value, value.quarters, to_ticks(value.quarters), flags) if value else None


def mensural_rhythm(written: WrittenDuration, levels: Levels) -> Rhythm | None:
    """Return None if the note states a length in minims, and there is no such length."""
    count, wholes = written.number, written.wholes
    if max(len(count), len(wholes)) > MAX_DIGITS or "0" in (count[:1], wholes[:1]):
        return None
    figure, signs = FIGURES[FIGURE_LETTERS.index(written.figure)], written.qualifiers.replace(".", "p:")
    qualities = [Quality.PERFECT if sign == "p" else Quality.IMPERFECT for sign in signs if sign in "pi"]
    minims = Fraction(int(count), int(wholes or 1)) if count else None
    quality = qualities[-1] if qualities else None
    value = MensuralValue(figure, quality, "+" in signs, ":" in signs, "~" in signs, minims=minims)
    return Rhythm(value, value.length(levels), to_ticks(value.length(levels)), 0)
