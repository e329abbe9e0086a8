"""Changes to the text of single notes, guided by the grammar's reading of them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction

from kernmens.model.rhythm import FIGURE_LETTERS, FIGURES, Levels, MensuralValue, NoteValue, Quality
from kernmens.model.tokens import Lexeme, Role, Subtoken, Token

_DURATION_ROLES = (Role.COUNT, Role.PERCENT, Role.WHOLES, Role.DOTS, Role.STRAY_DOTS, Role.FIGURE, Role.EQUALS)
_SOUND_ROLES = (Role.LETTERS, Role.REST, Role.UNPITCHED)


def join(lexemes: Iterable[Lexeme]) -> str:
    return "".join(lexeme.text for lexeme in lexemes)


def with_members(token: Token, change: Callable[[Subtoken], str]) -> str:
    """The text of a token with each member changed, and all between them as it was."""
    pieces, position = [], 0
    for subtoken, offset in zip(token.subtokens, token.offsets, strict=True):
        pieces += [token.text[position:offset], change(subtoken)]
        position = offset + len(subtoken.text)
    return "".join([*pieces, token.text[position:]])


def with_duration(lexemes: Sequence[Lexeme], written: str) -> str:
    """Return a note with another duration, which goes where the old one was, or else before the pitch."""
    at = next(i for roles in (_DURATION_ROLES, _SOUND_ROLES) for i, old in enumerate(lexemes) if old.role in roles)
    kept = [
        "" if role in _DURATION_ROLES or (role is Role.QUALIFIER and text[0] != "~") else text for role, text in lexemes
    ]
    return "".join([*kept[:at], written, *kept[at:]])


def note_value(quarters: Fraction) -> NoteValue:
    """One **kern value of any length, with dots if that makes its number plain."""
    for dots in (1, 2, 3):
        base = quarters / (2 - Fraction(1, 2**dots))
        if base.numerator.bit_count() == 1 and quarters.numerator.bit_count() > 1:
            return NoteValue(base, dots)
    return NoteValue(quarters)


def tied_values(quarters: Fraction) -> Iterator[NoteValue]:
    """Values that can be drawn, longest first, and that add up to this length."""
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
    """The figure and qualifier with this length, if any. A dot shows a perfection that the sign does not give."""
    for altered in (False, True):
        for figure, letter in zip(FIGURES, FIGURE_LETTERS, strict=True):
            for quality, sign in (
                (Quality.IMPERFECT, "i"),
                (Quality.PERFECT, "p" if levels.division(figure) == 3 else "p:"),
            ):
                allowed = not altered or (
                    figure != FIGURES[0] and levels.division(FIGURES[FIGURES.index(figure) - 1]) == 3
                )
                if allowed and MensuralValue(figure, quality, altered).length(levels) == quarters:
                    return letter + sign + "+" * altered
    return None
