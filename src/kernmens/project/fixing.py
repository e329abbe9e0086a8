"""Applies the fixes that cannot change the music, and keeps every other byte."""

import io
from collections.abc import Iterable
from typing import NamedTuple

from kernmens.api.document import Document
from kernmens.diagnostics import Fix
from kernmens.reading.structure.references import references
from kernmens.syntax.records import LINE_END

_MOST_ROUNDS = 100  # a round mends all that does not overlap, up to the limit on diagnostics


class Carrier(NamedTuple):
    """A text with one character for each of the file's, which encodes back to exactly its bytes."""

    text: str
    mark: bytes
    encoding: str
    exact: bool  # whether characters beyond ASCII are the file's own, so that a fix may hold some

    def encode(self, text: str) -> bytes:
        return self.mark + text.encode(self.encoding, "surrogateescape")


def carrier(document: Document) -> Carrier | None:
    if document.data is None or document.decoded is None:
        return None
    text, mark, encoding = document.decoded
    found = Carrier(text, mark, encoding or "utf-8", encoding is not None)
    if encoding is None:
        guess = "latin-1" if len(text) == len(document.data) else "utf-8"
        found = Carrier(document.data.decode(guess, "surrogateescape"), mark, guess, exact=False)
    try:
        return found if found.encode(found.text) == document.data else None
    except UnicodeError:
        return None


def disjoint(fixes: Iterable[Fix]) -> list[Fix]:
    """The fixes in file order, without those that overlap an earlier one."""
    kept: list[Fix] = []
    for fix in sorted(fixes, key=lambda fix: fix.span):
        if not kept or (fix.span.line, fix.span.column) >= (kept[-1].span.end_line, kept[-1].span.end_column):
            kept.append(fix)
    return kept


def apply(text: str, fixes: list[Fix]) -> str:
    """`fixes` are disjoint."""
    starts = [0, *(match.end() for match in LINE_END.finditer(text)), len(text)]
    pieces: list[str] = []
    position = 0
    for fix in fixes:
        pieces += [text[position : starts[fix.span.line - 1] + fix.span.column - 1], fix.replacement]
        position = starts[fix.span.end_line - 1] + fix.span.end_column - 1
    return "".join([*pieces, text[position:]])


def _music(document: Document) -> list[object]:
    """All that a safe fix must leave as it is."""
    found: list[object] = []
    for reading in document.readings:
        grid = reading.grid
        for _, column, time, token, context in grid.cells:
            found.append(
                (column, time, context, [(s.pitch, s.ticks, s.marks._replace(written=())) for s in token.symbols])
            )
        found += [(time, text.split(), spine) for _, _, time, text, spine in grid.texts]
        found += [[(bar.time, bar.barline) for bar in grid.bars], [record[1:] for record in references(grid)]]
    return found


def fix(document: Document) -> tuple[Document, int]:
    """The mended document, and the number of edits. The result is read again to make sure of the music."""
    count, music = 0, None
    for _ in range(_MOST_ROUNDS):
        holder = carrier(document)
        fixes = [d.fix for d in document.diagnostics() if d.fix and d.fix.safe]
        fixes = disjoint(fix for fix in fixes if holder and (holder.exact or fix.replacement.isascii()))
        if holder is None or not fixes:
            break
        music = music or _music(document)
        mended = Document.from_source(io.BytesIO(holder.encode(apply(holder.text, fixes))), document.options)
        if _music(mended) != music:
            break
        document, count = mended, count + len(fixes)
    return document, count
