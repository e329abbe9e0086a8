"""The signs of two editions in one score: `*oclefC3` is that of the source, and `*mclefG2` a modern editor's."""

from kernmens.diagnostics import quote
from kernmens.diagnostics.report import Entry
from kernmens.model.cells import Position
from kernmens.model.score import Score
from kernmens.reading.grid import Grid, TandemRecord
from kernmens.syntax.tandems import TANDEMS
from kernmens.writing.draft import replace_fields
from kernmens.writing.sheet import Sheet

# By reading: the letter of its signs, and the letter that the signs which they replace then get.
EDITIONS = {"modern": ("m", "o"), "original": ("o", "m")}
_KEYWORDS = ("clef", "k[", "met(", 'I"', "I'")


def swap_signs(sheet: Sheet, reading: str) -> Score:
    """Put the signs of an edition in force. A sign that stood in force beside one is kept as the other edition's."""
    grid, (wanted, other) = sheet.grid, EDITIONS[reading]
    fields: dict[Position, str] = {}
    chosen, faulty = set[object](), list[TandemRecord]()
    for record in grid.tandems:
        if slot := _slot(grid, record, f"*{wanted}"):
            if TANDEMS[text := "*" + record.tandem.text[2:]].error:
                faulty.append(record)
            else:
                fields[record.line, record.field] = text
                chosen.add(slot)
    for record in grid.tandems:
        if _slot(grid, record, "*") in chosen:
            fields[record.line, record.field] = f"*{other}{record.tandem.text[1:]}"
    draft = replace_fields(sheet, fields)
    rows = draft.index_by_origin()
    refusals = [
        Entry(draft.span(rows[line], field), "reading-not-applied", f"{quote(tandem.text)} is faulty, so it stays")
        for line, field, _, tandem, _ in faulty
    ]
    return draft.finish(findings=refusals)


def _slot(grid: Grid, record: TandemRecord, prefix: str) -> object:
    """Return what rival signs share: their spine, time and keyword. Return None for any other interpretation."""
    keyword = next((keyword for keyword in _KEYWORDS if record.tandem.text.startswith(prefix + keyword)), None)
    if keyword is None or (keyword == "met(" and record.spine in grid.mensural_spines):  # there it gives the lengths
        return None
    return record.spine, record.onset, keyword
