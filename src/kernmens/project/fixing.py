"""Applies the fixes that cannot change the music, and keeps every other byte."""

import io
from collections.abc import Iterable

from kernmens.diagnostics import Fix
from kernmens.loading.document import Document
from kernmens.reading.structure.references import references
from kernmens.writing.patching import apply

_MOST_ROUNDS = 100  # a round mends all that does not overlap, up to the limit on diagnostics


def disjoint(fixes: Iterable[Fix]) -> list[Fix]:
    """Return the fixes in file order, without those that overlap an earlier one."""
    kept: list[Fix] = []
    for fix in sorted(fixes, key=lambda fix: fix.span):
        if not kept or (fix.span.line, fix.span.column) >= (kept[-1].span.end_line, kept[-1].span.end_column):
            kept.append(fix)
    return kept


def _music(document: Document) -> list[object]:
    """Return all that a safe fix must leave as it is."""
    found: list[object] = []
    for reading in document.readings:
        grid = reading.grid
        for cell in grid.cells:
            notes = [(note.pitch, note.ticks, note.marks._replace(written=())) for note in cell.token.subtokens]
            found.append((cell.field, cell.onset, cell.subspine, notes))
        found += [(cell.onset, cell.text.split(), cell.spine) for cell in grid.texts]
        found.append([(bar.onset, bar.barline) for bar in grid.bars])
        found.append([(key, value) for _, key, value in references(grid)])
    return found


def fix(document: Document) -> tuple[Document, int]:
    """Return the mended document, and the number of edits. The result is read again to make sure of the music."""
    count, music = 0, None
    for _ in range(_MOST_ROUNDS):
        decoded = document.decoded
        fixes = disjoint(d.fix for d in document.diagnostics() if d.fix and d.fix.safe)
        if decoded is None or not fixes or decoded.encode(decoded.text) != document.data:
            break
        music = music or _music(document)
        mended = Document.from_source(io.BytesIO(decoded.encode(apply(decoded.text, fixes))), document.options)
        if _music(mended) != music:
            break
        document, count = mended, count + len(fixes)
    return document, count
