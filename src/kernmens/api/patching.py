"""Replaces spans of a file, and keeps every other byte."""

from typing import NamedTuple

from kernmens.diagnostics import Fix
from kernmens.syntax.decoding import Decoded
from kernmens.syntax.records import LINE_END


class Carrier(NamedTuple):
    """A text with one character for each of the file's, which encodes back to exactly its bytes."""

    text: str
    mark: bytes
    encoding: str
    exact: bool  # whether characters beyond ASCII are the file's own, so that a fix may hold some

    def encode(self, text: str) -> bytes:
        return self.mark + text.encode(self.encoding, "surrogateescape")


def carrier(data: bytes | None, decoded: Decoded | None) -> Carrier | None:
    if data is None or decoded is None:
        return None
    text, mark, encoding = decoded
    found = Carrier(text, mark, encoding or "utf-8", encoding is not None)
    if encoding is None:
        guess = "latin-1" if len(text) == len(data) else "utf-8"
        found = Carrier(data.decode(guess, "surrogateescape"), mark, guess, exact=False)
    try:
        return found if found.encode(found.text) == data else None
    except UnicodeError:
        return None


def apply(text: str, fixes: list[Fix]) -> str:
    """`fixes` are disjoint."""
    starts = [0, *(match.end() for match in LINE_END.finditer(text)), len(text)]
    pieces: list[str] = []
    position = 0
    for fix in fixes:
        pieces += [text[position : starts[fix.span.line - 1] + fix.span.column - 1], fix.replacement]
        position = starts[fix.span.end_line - 1] + fix.span.end_column - 1
    return "".join([*pieces, text[position:]])
