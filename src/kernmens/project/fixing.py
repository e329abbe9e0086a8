"""Applies the fixes that cannot change the music, and keeps every other byte."""

from collections.abc import Callable, Container, Iterable

from kernmens.diagnostics import Fix, Severity
from kernmens.diagnostics.catalogue import CATALOGUE
from kernmens.diagnostics.policy import DEFAULT_SEVERITIES
from kernmens.limits import MAX_DIAGNOSTICS
from kernmens.loading.document import Document
from kernmens.reading.structure.references import references
from kernmens.writing.patching import Patch, apply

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


def patched(document: Document, patches: Iterable[Patch]) -> Document | None:
    """Read a document again with these disjoint patches. Return None if its bytes cannot be written back."""
    options, decoded = document.options, document.decoded
    if decoded is None:
        text = document.text or ""
        mark = "\ufeff" if text.startswith("\ufeff") else ""
        return Document.from_text(mark + apply(text.removeprefix(mark), patches), options)
    if decoded.encode(decoded.text) != document.data:
        return None
    return Document.from_bytes(document.name, decoded.encode(apply(decoded.text, patches)), options)


def _notes(document: Document) -> list[object]:
    """Return what the safe fix of a user's own rule must leave as it is. It may well change marks and records."""
    cells = (cell for reading in document.readings for cell in reading.grid.cells)
    notes = [(cell.onset, cell.subspine.spine, [(n.pitch, n.ticks) for n in cell.token.subtokens]) for cell in cells]
    errors = {d.code for d in document.diagnostics() if DEFAULT_SEVERITIES.get(d.code) is Severity.ERROR}
    return [notes, errors]


def fix(document: Document, codes: Container[str] | None = None) -> tuple[Document, int]:
    """Return the mended document, and the number of edits. Each rule of a user's has its own turn, after the others."""
    document, count = _fix(document, CATALOGUE if codes is None else codes, _music)
    for rule in document.options.house if codes is None else ():
        document, more = _fix(document, {rule.code}, _notes)
        count += more
    return document, count


def _fix(document: Document, codes: Container[str], kept: Callable[[Document], list[object]]) -> tuple[Document, int]:
    """Apply the safe fixes of these codes. The result is read again, and stands only if all that is `kept` is so."""
    count, before = 0, None
    for _ in range(_MOST_ROUNDS):
        fixes = _safe_fixes(document, codes)
        mended = patched(document, ((fix.span, fix.replacement) for fix in fixes)) if fixes else None
        if mended is None or kept(mended) != (before := before or kept(document)):
            break
        if codes is not CATALOGUE and _count(mended, codes) >= _count(document, codes) <= MAX_DIAGNOSTICS:
            break  # a fix that does not clear its finding would be applied again and again
        document, count = mended, count + len(fixes)
    return document, count


def _safe_fixes(document: Document, codes: Container[str]) -> list[Fix]:
    """Return the safe fixes of these codes, also for the findings that `MAX_DIAGNOSTICS` leaves unlisted."""
    entries = () if document.imported else document.report.entries
    enabled = (entry for entry in entries if entry.code in codes and entry.code in document.options.severities)
    return disjoint(entry.fix for entry in enabled if entry.fix and entry.fix.safe)


def _count(document: Document, codes: Container[str]) -> int:
    return sum(entry.code in codes for entry in document.report.entries)
