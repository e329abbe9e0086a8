"""Mends the barlines that putting segments end to end has made wrong."""

from collections.abc import Iterator

from kernmens.checks.excerpts import CUT_EDGE
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.reading.structure.expansion import THRU
from kernmens.syntax.barlines import BARLINES
from kernmens.transform.unpaired_spanners import finish_paired
from kernmens.writing.draft import Draft
from kernmens.writing.rows import WrittenRow

_NUMBERING = ("measure-number-jump", "repeated-measure-number")


def without_repeats(text: str, *, start: bool = True, end: bool = True) -> str:
    """Return a barline without the sign that starts a repeat, or ends one, or both."""
    barline = BARLINES[text].barline
    number = "" if barline.number is None else barline.number
    kept = ":|!" if barline.ends_repeat and not end else "!|:" if barline.starts_repeat and not start else ""
    bar, style = ("==", kept) if barline.final else ("=", kept or "||")
    return f"{bar}{number}{barline.variant}{style}{';' if barline.fermata else ''}"


def finish_spliced(draft: Draft) -> Score:
    """Finish a draft. A repeat whose other end or pickup is gone loses its sign; `*thru` explains skipped numbers."""
    score = finish_paired(draft)
    for mend in (_mend_repeats, _mend_repeats, _mend_numbers):  # `:|!|:` may lose one sign, and then the other
        if mend(draft, score):
            score = draft.finish()
    return score


def _new_findings(draft: Draft, score: Score) -> Iterator[tuple[str, int]]:
    """Yield the code and the row of each finding that the source does not have on that line."""
    known = {(entry.code, entry.span.line - 1) for entry in draft.sheet.grid.records.report.entries}
    for diagnostic in score.diagnostics:
        index = diagnostic.span.line - 1 - len(draft.head)
        if 0 <= index < len(draft.rows) and (diagnostic.code, draft.rows[index].origin) not in known:
            yield diagnostic.code, index


def _mend_repeats(draft: Draft, score: Score) -> bool:
    mended, top = False, len(draft.head)
    for code, index in _new_findings(draft, score):
        line = index + top
        measure = reading_of(score).measure_at(line) if code in ("measure-too-short", CUT_EDGE) else None
        if code == CUT_EDGE and (not measure or line != measure.first_line):
            continue
        end = measure.closing if measure and measure.closing and measure.closing.barline.ends_repeat else None
        if end or code in ("unpaired-repeat", CUT_EDGE):
            fields, mended = draft.rows[end.line - top if end else index].fields, True
            fields[:] = [without_repeats(f, start=not end, end=bool(end)) if f[0] == "=" else f for f in fields]
    return mended


def _mend_numbers(draft: Draft, score: Score) -> bool:
    skips = any(code in _NUMBERING for code, _ in _new_findings(draft, score))
    if skips:
        draft.rows.insert(1, WrittenRow([THRU] * len(draft.rows[0].fields), None))
    return skips
