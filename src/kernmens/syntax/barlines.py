"""A barline, from its text to its value."""

from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.diagnostics.findings import Finding
from kernmens.limits import MAX_NOTE_LENGTH
from kernmens.model.interpretations import Barline
from kernmens.syntax.cache import Memo
from kernmens.syntax.engine import MeaningError, RejectedError, extent
from kernmens.syntax.grammars import BARLINE


class BarlineToken(NamedTuple):
    barline: Barline
    finding: Finding | None = None


def _read(text: str) -> BarlineToken:
    """Read a field that starts with `=`. A malformed barline is read up to its fault."""
    if len(text) > MAX_NOTE_LENGTH:
        message = f"this barline is {len(text):,} characters long, and the limit is {MAX_NOTE_LENGTH}"
        return BarlineToken(Barline(), Finding("limit-exceeded", message, 0, len(text)))
    lexed = texts, types = BARLINE.lex(text)
    try:
        return BarlineToken(BARLINE.read(lexed))
    except MeaningError as error:
        return BarlineToken(Barline(), Finding("limit-exceeded", str(error), *extent(texts, error.index)))
    except RejectedError as rejected:
        index = min(rejected.index, types.index("AT")) if "AT" in types else rejected.index  # it starts no list of ids
    start, end = extent(texts, index)
    fault = "has a second number" if types[index] == "NUMBER" else f"cannot have {quote(texts[index])} here"
    finding = Finding("malformed-barline", f"the barline {quote(text)} {fault}", start, end)
    return BarlineToken(BARLINES[text[:start]].barline, finding)


BARLINES: Memo[str, BarlineToken] = Memo(_read, 20_000)
