"""Gathers the lexemes of a note into signifiers, each with the signs that qualify it, such as the `>` of `L>`."""

from typing import NamedTuple

from kernmens.model.tokens import ACCIDENTAL_ROLES, Lexeme, Role


class SignifierGroup(NamedTuple):
    """A signifier, and all the lexemes that go where it goes."""

    head: Lexeme
    lexemes: list[Lexeme]


def signifier_groups(lexemes: list[Lexeme], linking: frozenset[str]) -> list[SignifierGroup]:
    """Return the groups in their written order. The `linking` signs carry a tie or a slur to another staff."""
    groups: list[SignifierGroup] = []
    prefix: list[Lexeme] = []
    for index, lexeme in enumerate(lexemes):
        later = (role for role, text in lexemes[index + 1 :] if text not in linking and role is not Role.ELISION)
        links = lexeme.role is Role.CUSTOM and lexeme.text in linking and next(later, None) in (Role.CURVE, Role.TIE)
        if links or lexeme.role in (Role.ELISION, Role.ABOVE):
            prefix.append(lexeme)
        elif groups and not prefix and _qualifies(lexeme, groups[-1].head):
            groups[-1].lexemes.append(lexeme)
        else:
            groups.append(SignifierGroup(lexeme, [*prefix, lexeme]))
            prefix = []
    return groups


def _qualifies(lexeme: Lexeme, before: Lexeme) -> bool:
    """Tell whether a lexeme speaks of the signifier before it."""
    role, text = lexeme
    return (
        role in (Role.SHOWN, Role.ENCLOSURE)
        or (role is Role.EDITORIAL and (len(text) == 1 or before.role in ACCIDENTAL_ROLES))
        or (role is Role.CUSTOM and text in "<>")
        or (before.role is Role.ORNAMENT and role is Role.UNPITCHED)
        or (before.role is Role.ORNAMENT and text.startswith(("s", "S")) and before.text[0] in "S$")
    )
