"""A barline, from its text to its value."""

from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.diagnostics.findings import Finding
from kernmens.limits import MAX_DIGITS, MAX_NOTE_LENGTH
from kernmens.model.interpretations import Barline
from kernmens.syntax.cache import Memo
from kernmens.syntax.grammars import BARLINE, extent


class BarlineToken(NamedTuple):
    barline: Barline
    finding: Finding | None = None


def _read(text: str) -> BarlineToken:
    """`text` starts with `=`. A malformed barline is read up to its fault."""
    if len(text) > MAX_NOTE_LENGTH:
        message = f"this barline is {len(text):,} characters long, and the limit is {MAX_NOTE_LENGTH}"
        return BarlineToken(Barline(), Finding("limit-exceeded", message, 0, len(text)))
    lexemes, shape = BARLINE.lex(text)
    roles = BARLINE.roles[shape]
    if isinstance(roles, int):
        roles = min(roles, shape.index("AT")) if "AT" in shape else roles  # it starts no list of ids
        start, end = extent(lexemes, roles)
        fault = "has a second number" if shape[roles] == "NUMBER" else f"cannot have {quote(lexemes[roles])} here"
        finding = Finding("malformed-barline", f"the barline {quote(text)} {fault}", start, end)
        return BarlineToken(BARLINES[text[:start]].barline, finding)
    parts = dict.fromkeys(("bar", "number", "variant", "stroke", "fermata", "remark", "ids"), "")
    for role, lexeme in zip(roles, lexemes, strict=True):
        parts[role] += lexeme
    if len(parts["number"]) > MAX_DIGITS:
        message = f"a measure number may have {MAX_DIGITS} digits at most"
        return BarlineToken(Barline(), Finding("limit-exceeded", message, *extent(lexemes, roles.index("number"))))
    number = int(parts["number"]) if parts["number"] else None
    return BarlineToken(Barline(number, parts["variant"], parts["stroke"], parts["bar"] != "=", bool(parts["fermata"])))


BARLINES: Memo[str, BarlineToken] = Memo(_read, 20_000)
