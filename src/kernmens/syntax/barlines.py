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


def with_number(text: str, number: int | None) -> str:
    """Return a barline with another number, or with none, and all else as it was."""
    texts, types = BARLINE.lex(text)
    own_types = types[: types.index("AT")] if "AT" in types else types
    start = stop = 1
    if "NUMBER" in own_types:
        start = own_types.index("NUMBER")
        has_variant = BARLINES[text].barline.variant and number is None
        stop = start + (2 if has_variant else 1)
    elif types[1:2] == ("BREAK",):  # right after a number, `z` would be read as its letter
        start = stop = len(own_types)
    return "".join([*texts[:start], "" if number is None else str(number), *texts[stop:]])


BARLINES: Memo[str, BarlineToken] = Memo(_read, 20_000)
