"""Chooses the **kern values, or the mensural figure, in which a length is written."""

from collections.abc import Iterator
from fractions import Fraction

from kernmens.model.rhythm import FIGURE_LETTERS, FIGURES, Levels, MensuralValue, NoteValue, Quality


def note_value(quarters: Fraction) -> NoteValue:
    """Return one **kern value for any length, with dots if that makes its number plain."""
    for dots in (1, 2, 3):
        base = quarters / (2 - Fraction(1, 2**dots))
        if base.numerator.bit_count() == 1 and quarters.numerator.bit_count() > 1:
            return NoteValue(base, dots)
    return NoteValue(quarters)


def tied_values(quarters: Fraction) -> Iterator[NoteValue]:
    """Yield values that can be engraved, longest first, and that add up to this length."""
    while quarters:
        value = note_value(quarters)
        if value.base.numerator.bit_count() > 1 or value.dots > 1 or value.base > 32:
            head = min(2 ** (quarters.numerator.bit_length() - 1), 32 * quarters.denominator)
            value = NoteValue(Fraction(head, quarters.denominator))
            if value.base * 3 / 2 <= quarters and value.base.numerator.bit_count() == 1:
                value = NoteValue(value.base, 1)
        yield value
        quarters -= value.quarters


def mensural_figure(quarters: Fraction, levels: Levels) -> str | None:
    """Return the figure and qualifiers with this length, if any. A dot shows a perfection that the sign lacks."""
    for altered in (False, True):
        for index, (figure, letter) in enumerate(zip(FIGURES, FIGURE_LETTERS, strict=True)):
            if altered and (index == 0 or levels.division(FIGURES[index - 1]) != 3):
                continue  # a note can be altered only if the next larger figure is perfect
            perfect = "p" if levels.division(figure) == 3 else "p:"
            for quality, sign in ((Quality.IMPERFECT, "i"), (Quality.PERFECT, perfect)):
                if MensuralValue(figure, quality, altered).length(levels) == quarters:
                    return f"{letter}{sign}+" if altered else letter + sign
    return None
