"""Dots and accidentals that stand away from their places. They are read all the same, with a warning and a fix."""

from collections.abc import Sequence
from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.diagnostics.findings import Finding, Rewrite
from kernmens.model.tokens import ACCIDENTAL_ROLES, Lexeme, Role
from kernmens.syntax.engine import extent

_DOT_ROLES = (Role.DOTS, Role.STRAY_DOTS)


class Gathered(NamedTuple):
    dots: str
    accidental: str
    findings: tuple[Finding, ...]


def gather_strays(lexemes: Sequence[Lexeme]) -> Gathered:
    """Return all the dots of a note, its accidental, and the faults in how they are written."""
    roles, texts = [lexeme.role for lexeme in lexemes], [lexeme.text for lexeme in lexemes]
    note = "".join(texts)
    sign_indexes = [index for index, role in enumerate(roles) if role in ACCIDENTAL_ROLES]
    dots = "".join(text for role, text in lexemes if role in _DOT_ROLES)
    signs = "".join(texts[index] for index in sign_indexes)
    accidental = signs.replace("n", "") or signs[:1]
    findings = []

    def add(code: str, message: str, index: int, help: str | None = None) -> None:
        findings.append(Finding(code, message, *extent(texts, index), help))

    if "#" in signs and "-" in signs:
        add("sharp-and-flat", f"{quote(note)} is both sharp and flat", sign_indexes[-1])
        first = texts[sign_indexes[0]].replace("nn", "n")
        tidy = _tidied(roles, texts, dots, first)
        guess = Rewrite(f"write {quote(tidy)}", 0, len(note), tidy, safe=False)
        return Gathered(dots, first, (findings[0]._replace(rewrite=guess),))
    if Role.STRAY_DOTS in roles:
        fault = "is away from its number" if Role.COUNT in roles else "has no number to lengthen"
        add("misplaced-dot", f"the dot of {quote(note)} {fault}", roles.index(Role.STRAY_DOTS))
    if signs and Role.LETTERS not in roles:
        add("misplaced-accidental", f"{quote(note)} has an accidental but no pitch", sign_indexes[0], "remove it")
    elif signs != accidental:
        other = "another accidental" if accidental != "n" else "a second natural"
        add("redundant-natural", f"{quote(note)} has a natural and {other}", sign_indexes[-1])
    elif Role.STRAY_ACCIDENTAL in roles:
        index = roles.index(Role.STRAY_ACCIDENTAL)
        add("misplaced-accidental", f"the accidental of {quote(note)} is away from its pitch", index)
    tidy = _tidied(roles, texts, dots, accidental)
    safe = (signs == accidental or accidental == "n") and _strays_are_plain(roles)
    rewrite = Rewrite(f"write {quote(tidy)}", 0, len(note), tidy, safe)
    mended = (finding._replace(help=finding.help or rewrite.description, rewrite=rewrite) for finding in findings)
    return Gathered(dots, accidental, tuple(mended))


def _strays_are_plain(roles: list[Role]) -> bool:
    """Tell whether the stray dots can only belong to the duration, and the stray accidentals only to the pitch.

    A dot with no number before it may be left over from a null token. An accidental after an ornament may be that of
    the ornament's other note.
    """
    before = {role: roles[:index] for index, role in enumerate(roles)}  # what precedes the last of each role
    dots_are_plain = Role.STRAY_DOTS not in roles or Role.COUNT in roles[: roles.index(Role.STRAY_DOTS)]
    return dots_are_plain and Role.ORNAMENT not in before.get(Role.STRAY_ACCIDENTAL, ())


def _tidied(roles: list[Role], texts: list[str], dots: str, accidental: str) -> str:
    """Return the note with its dots and accidental in their places. An accidental takes its editorial mark along."""
    number = Role.WHOLES if Role.WHOLES in roles else Role.COUNT
    remarks = {i for i in range(1, len(roles)) if roles[i - 1 : i + 1] == [Role.STRAY_ACCIDENTAL, Role.EDITORIAL]}
    remarks = {i for i in remarks if len(texts[i]) == 1 and Role.LETTERS in roles and Role.ACCIDENTAL not in roles}
    added = {number: dots, Role.LETTERS: accidental + "".join(texts[index] for index in sorted(remarks))}
    kept = (i for i, role in enumerate(roles) if role not in _DOT_ROLES + ACCIDENTAL_ROLES and i not in remarks)
    return "".join(texts[index] + added.get(roles[index], "") for index in kept)
