"""Guesses at how a loose tie, slur, beam or ligature is mended: by its other end, or else by its removal."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from itertools import takewhile
from operator import attrgetter

from kernmens.checks.common import barlines_before
from kernmens.diagnostics import Fix, quote
from kernmens.model.signifiers import SpannerKind
from kernmens.model.tokens import BROKEN
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.brackets import beams_of
from kernmens.reading.spanners.pairing import End
from kernmens.syntax.note_text import without_sign
from kernmens.syntax.respelling import with_pitch

_MOST_NOTES = 32  # that are searched for the other end
_MOST_CELLS = 200  # of all voices, that are searched for the other note of a tie
_PARTNERS = {"(": ")", "{": "}", "[": "]", "<": ">", "L": "J"}
_PARTNERS |= {closing: opening for opening, closing in _PARTNERS.items()}


def _rewritten(grid: Grid, cell: Cell, member: int, text: str, what: str) -> Fix | None:
    if text == cell.token.subtokens[member].text or not text or cell.token.flags & BROKEN:
        return None
    return Fix(f"{what}: write {quote(text)} on line {cell.line + 1}", grid.span(cell, member), text, safe=False)


def _removal(grid: Grid, end: End, count: int | None = 1) -> Fix | None:
    """Return the fix that removes `count` of an end's signs, or with None their whole run."""
    lexemes = grid.track(end.cell.subspine.spine).reader.notes.lexemes(end.subtoken.text)
    text = without_sign(lexemes, end.character, count)
    return _rewritten(grid, end.cell, end.member, text, f"remove the {end.kind}")


def _completion(grid: Grid, end: End, other: Cell, count: int = 1) -> Fix | None:
    """Return the fix that gives an end its partner on another note."""
    signs, is_later = _PARTNERS[end.character] * count, other.line > end.line
    member = len(other.token.subtokens) - 1 if is_later else 0
    if end.kind is SpannerKind.BEAM:  # the beams of a chord stand on one of its notes
        member = next((index for index, note in enumerate(other.token.subtokens) if note.marks.beams), member)
    text = other.token.subtokens[member].text
    text = text + signs if is_later or end.kind is SpannerKind.BEAM else signs + text
    return _rewritten(grid, other, member, text, f"{'end' if is_later else 'start'} the {end.kind}")


def _run(reading: Reading, end: End, step: int, goes_on: Callable[[Cell], object]) -> list[Cell]:
    """Return the notes of an end's voice and measure that follow it, or precede it, for as long as `goes_on`."""
    grid = reading.grid
    measure, is_grace = barlines_before(grid, end.line), not end.cell.token.ticks
    cells = reading.spanned_cells.beside(end.cell, step, _MOST_NOTES)
    in_measure = takewhile(lambda cell: barlines_before(grid, cell.line) == measure, cells)
    alike = (cell for cell in in_measure if cell.token.ticks or is_grace)  # a beam or a slur passes over grace notes
    return list(takewhile(lambda cell: not cell.token.subtokens[0].marks.rest and goes_on(cell), alike))


def beam_fix(reading: Reading, end: End, count: int) -> Fix | None:
    """Extend a loose beam over the notes beside it that are short enough for it."""
    opens = end.character == "L"
    depth = max(count, len(end.cell.token.beams))
    other, inner = None, 0  # `inner` counts the further beams that are open
    for cell in _run(reading, end, 1 if opens else -1, lambda cell: beams_of(cell.token) != 0):
        allowed = beams_of(cell.token) or depth
        inner += sum(1 if opening == opens else -1 for opening in cell.token.beams)
        if bool(cell.token.ticks) != bool(end.cell.token.ticks) or depth + inner > allowed:
            break
        if inner <= 0:
            other = cell
        if inner < 0:  # it has the other beams of this group
            break
    return _completion(reading.grid, end, other, count) if other else _removal(reading.grid, end, count)


def curve_fix(reading: Reading, end: End) -> Fix | None:
    """Extend a loose slur over its beam, or else up to a rest, a barline or the next slur."""
    opens = end.character in "({"
    curve, *others = end.subtoken.marks.curves
    if end.kind is not SpannerKind.SLUR or others or curve.elision or curve.link:
        return _removal(reading.grid, end)
    other, beams = None, sum(opening == opens for opening in end.cell.token.beams)
    for cell in _run(reading, end, 1 if opens else -1, lambda cell: not _has_slur(cell)):
        other = cell
        if not end.cell.token.ticks and cell.token.ticks:  # a grace note's slur leads to its main note
            break
        if beams and (beams := beams + sum(1 if opening == opens else -1 for opening in cell.token.beams)) <= 0:
            break
    return _completion(reading.grid, end, other) if other else _removal(reading.grid, end)


def _has_slur(cell: Cell) -> bool:
    return any(curve.kind is SpannerKind.SLUR for note in cell.token.subtokens for curve in note.marks.curves)


def ligature_fix(reading: Reading, end: End) -> Fix | None:
    """Most ligatures have two notes."""
    step = 1 if end.character in "[<" else -1
    beside = _run(reading, end, step, lambda cell: not cell.token.subtokens[0].marks.ligatures)
    return _completion(reading.grid, end, beside[0]) if beside else _removal(reading.grid, end)


def tie_fix(grid: Grid, end: End, *, leads_on: bool, alone: bool) -> Fix | None:
    """Tie a loose end to a note of its pitch that it meets on its staff.

    `leads_on` says that the tie starts at it, and `alone` that it is the middle of a tie, loose on both sides.
    """
    wanted, spare = ("]", "[") if leads_on else ("[", "]")
    for cell, member in _notes_met(grid, end, leads_on):
        text = cell.token.subtokens[member].text
        if cell.token.subtokens[member].marks.tie is None:
            tied = text + wanted if leads_on else wanted + text
        elif spare in text and wanted not in text and "_" not in text:
            tied = text.replace(spare, "") + "_" if leads_on else text.replace(spare, "_")
        else:
            continue
        return _rewritten(grid, cell, member, tied, f"{'end' if leads_on else 'start'} the tie")
    return _removal(grid, end._replace(character="_"), None) if alone else _untied(grid, end, leads_on=leads_on)


def _untied(grid: Grid, end: End, *, leads_on: bool) -> Fix | None:
    """Remove one side of a note's tie. The middle of a chain becomes its start or its end."""
    text = end.subtoken.text
    if "_" in text:
        kept = text.replace("_", "]") if leads_on else "[" + text.replace("_", "")
        return _rewritten(grid, end.cell, end.member, kept, "remove the tie")
    return _removal(grid, end._replace(character="[" if leads_on else "]"), None)


def _notes_met(grid: Grid, end: End, leads_on: bool) -> Iterator[tuple[Cell, int]]:
    """Yield the notes of an end's pitch and staff that start as it stops, or stop as it starts."""
    time, staff = end.release if leads_on else end.onset, grid.track(end.cell.subspine.spine).staff
    index = bisect_left(grid.cells, time, key=attrgetter("onset"))
    for cell in grid.cells[max(0, index - _MOST_CELLS) : index + _MOST_CELLS]:
        is_on_that_side = cell.line > end.line if leads_on else cell.line < end.line
        if is_on_that_side and grid.track(cell.subspine.spine).staff == staff:
            for member, note in enumerate(cell.token.subtokens):
                meets = (cell.onset if leads_on else cell.onset + note.ticks) == time
                if meets and note.ticks and not note.marks.rest and note.pitch == end.subtoken.pitch:
                    yield cell, member


def tied_pitch_fix(grid: Grid, start: End, end: End, *, chained: bool) -> Fix | None:
    """Give one note of a tie the pitch of the other: the second, unless a further tie (`chained`) confirms that."""
    right, wrong = (end, start) if chained else (start, end)
    pitch = right.subtoken.pitch
    if pitch is None or any(note.pitch == pitch for note in wrong.cell.token.subtokens):
        return None
    text = with_pitch(wrong.subtoken, pitch, grid.track(wrong.cell.subspine.spine).reader)
    return _rewritten(grid, wrong.cell, wrong.member, text, f"make it {pitch.name}")
