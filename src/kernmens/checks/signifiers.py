"""Signifiers that clash, repeat, stand where they cannot, or are never declared. Part of the family `notes`."""

from collections.abc import Iterator

from kernmens.checks.common import guessed_fix
from kernmens.diagnostics import Fix, quote
from kernmens.diagnostics.findings import Finding, Rewrite
from kernmens.model.tokens import BROKEN, CUSTOM, Lexeme, Role, Subtoken
from kernmens.reading.grid import Grid
from kernmens.reading.reading import Reading
from kernmens.syntax.cache import Memo
from kernmens.syntax.faults import removal
from kernmens.syntax.token_flags import SIGN_ROLES

_ASSIGNABLE = frozenset("ijlNVZ@%+|<>")
_USUAL_MEANINGS = {">": "above", "<": "below", "i": "editorial accidental", "l": "long note", "N": "linked"}
LOOKALIKES = {"\u266f": "#", "\uff03": "#", "\u266d": "-", "\u266e": "n", "\U0001d12a": "##", "\U0001d12b": "--"}
LOOKALIKES |= {"\u2010": "-", "\u2011": "-", "\u2013": "-", "\u2212": "-", "\u2014": "--"}
_CONFLICTS = {
    "/\\": "a stem up and a stem down",
    "uv": "a down-bow and an up-bow",
    "qQ": "two kinds of grace note",
    "[_": "the start of a tie and its middle",
    "_]": "the middle of a tie and its end",
}
# Doubling these means nothing. Others it changes: `^^` is a heavy accent, `~~` the word "ten.", and
# `''` a staccatissimo.
_SINGLE = frozenset("'`/\\,uvzoI")
_NOT_ON_RESTS = frozenset("'`s\"~^zuvoUtTmMwWS$O[]_")


def _faults(written: tuple[Lexeme, ...]) -> Iterator[tuple[str, str, str]]:
    """Yield the code of each fault, the character to point at, and the words for what the note has."""
    roles = [role for role, _ in written]
    signs = [text for role, text in written if role in SIGN_ROLES]
    present = {text[0] for text in signs}
    for pair, what in _CONFLICTS.items():
        if present.issuperset(pair):
            yield "conflicting-signifiers", pair[1], what
    for sign in sorted(present):
        runs = [text for text in signs if text[0] == sign]
        if (sign in _SINGLE and len("".join(runs)) > 1 and runs != ["''"]) or (sign in '^~"[]_tTq' and len(runs) > 1):
            yield "doubled-signifier", sign, f"`{sign}` more than once"
    if any(role is Role.EDITORIAL and text[0] == "y" for role, text in written):
        present -= set("[]_")  # an invisible rest may hold the loose end of a tie
    if Role.REST in roles and (wrong := sorted(present & _NOT_ON_RESTS)):
        yield "misplaced-signifier", wrong[0], f"`{wrong[0]}`, which a rest cannot have"
    if Role.STRAY_ELISION in roles:
        yield "misplaced-signifier", "&", "an `&` with no slur or phrase mark after it"


_FAULTS = Memo[tuple[Lexeme, ...], tuple[tuple[str, str, str], ...]](lambda written: tuple(_faults(written)), 20_000)


def _without(text: str, sign: str) -> Rewrite:
    """Return the guess that the last run of a sign is a slip. A `>` or `<` after it, for its side, goes with it."""
    stop = text.rindex(sign) + 1
    start = len(text[:stop].rstrip(sign))
    return removal(text, start, stop + (text[stop : stop + 1] in ("<", ">") and sign != "&"))


def findings(subtoken: Subtoken, *, in_chord: bool) -> Iterator[Finding]:
    text = subtoken.text
    for code, sign, what in _FAULTS[subtoken.marks.written]:
        at = text.rindex(sign)
        rewrite = _without(text, "[" if sign == "_" and "[" in text else sign)  # the middle of a tie needs no start
        if code == "doubled-signifier" and sign * 2 in text and sign in _SINGLE:
            first = text.index(sign * 2)
            stop = len(text) - len(text[first:].lstrip(sign))
            rewrite = Rewrite("write it once", first, stop, sign, safe=sign in "/\\")
        if not (in_chord and code == "misplaced-signifier" and sign != "&"):  # such a rest is a fingered harmonic
            yield Finding(code, f"{quote(text)} has {what}", at, at + 1, None, rewrite)


def check_undeclared(reading: Reading) -> None:
    grid = reading.grid
    known = set().union(*reading.signifiers)
    cells = grid.flagged(CUSTOM)
    tokens = {id(cell.token): cell.token for cell in cells}.values()
    if known.issuperset("".join([subtoken.marks.custom for token in tokens for subtoken in token.subtokens])):
        return
    for cell in cells:
        token = cell.token
        for member, subtoken in enumerate(token.subtokens):
            if known.issuperset(subtoken.marks.custom) or token.flags & BROKEN:
                continue
            for sign in dict.fromkeys(sign for sign in subtoken.marks.custom if sign not in known):
                spine, where = cell.subspine.spine, f"{quote(sign)} in {quote(subtoken.text)}"
                if sign in _ASSIGNABLE:
                    known.add(sign)
                    message = f"{where} is left to the encoder, and no record says what it means in this file"
                    span, fix = grid.span(cell, member, sign), _declaration(grid, spine, sign)
                    grid.records.report.add("undeclared-signifier", message, span, fix=fix, spine=spine)
                elif meant := LOOKALIKES.get(sign):
                    span, message = grid.span(cell, member, sign), f"{where} is not the accidental `{meant}`"
                    fix = guessed_fix(span, meant)
                    grid.records.report.add("lookalike-accidental", message, span, fix=fix, spine=spine)
                else:
                    message = f"{where} means nothing in {grid.track(spine).type}"
                    fix = guessed_fix(grid.span(cell, member), subtoken.text.replace(sign, ""))
                    span = grid.span(cell, member, sign)
                    grid.records.report.add("unknown-signifier", message, span, fix=fix, spine=spine)


def _declaration(grid: Grid, spine: int, sign: str) -> Fix | None:
    """Return the fix that declares a signifier with the meaning that editions usually give it."""
    if sign not in _USUAL_MEANINGS:
        return None
    record = f"!!!RDF**{grid.track(spine).notation}: {sign} = {_USUAL_MEANINGS[sign]}"
    end = grid.records.line_span(grid.last_line, len(grid.records.saved[grid.last_line]))
    return Fix(f"add {quote(record, 60)}", end, grid.records.line_end + record, safe=False)
