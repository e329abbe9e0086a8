"""Changes to the text of single notes, guided by the grammar's reading of them."""

from collections.abc import Callable, Iterator
from fractions import Fraction

from kernmens.model.rhythm import FIGURE_LETTERS, FIGURES, Levels, MensuralValue, NoteValue, Quality
from kernmens.model.tokens import Subtoken, Token
from kernmens.syntax.grammars import ShapeGrammar
from kernmens.syntax.words import unescaped

Parts = list[tuple[str, str]]  # each lexeme after its role


def parts_of(text: str, grammar: ShapeGrammar) -> Parts:
    """Empty if the grammar rejects the text."""
    lexemes, shape = grammar.lex(unescaped(text))
    roles = grammar.roles[shape]
    return [] if isinstance(roles, int) else list(zip(roles, lexemes, strict=True))


def join(parts: Parts) -> str:
    return "".join(lexeme for _, lexeme in parts)


def with_members(token: Token, change: Callable[[Subtoken], str]) -> str:
    """The text of a token with each member changed, and all between them as it was."""
    pieces, position = [], 0
    for subtoken, offset in zip(token.subtokens, token.offsets, strict=True):
        pieces += [token.text[position:offset], change(subtoken)]
        position = offset + len(subtoken.text)
    return "".join([*pieces, token.text[position:]])


def with_duration(parts: Parts, written: str) -> str:
    """A note with another duration, which goes where the old one was, or else before the pitch."""
    old = ("count", "duration", "wholes", "dots", "strayDots", "figure", "length")
    roles = [role for role, _ in parts]
    at = next(i for wanted in (old, ("letters", "rest", "unpitched")) for i, role in enumerate(roles) if role in wanted)
    kept = [
        ("", "") if role in old or (role == "qualifier" and text[0] != "~") else (role, text) for role, text in parts
    ]
    return join(kept[:at]) + written + join(kept[at:])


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
