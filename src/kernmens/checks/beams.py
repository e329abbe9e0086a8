"""Beams."""

from bisect import bisect_left
from collections import Counter, defaultdict

from kernmens.checks.common import StropheCrossings, barlines_before, near_error, warn
from kernmens.checks.excerpts import at_cut, warn_loose
from kernmens.checks.restated_beams import report_restated
from kernmens.checks.spanner_fixes import beam_fix
from kernmens.checks.visual_durations import VisualDurations
from kernmens.diagnostics import plural, quote
from kernmens.model.cells import Position
from kernmens.model.rhythm import QUARTER
from kernmens.model.signifiers import SpannerKind
from kernmens.model.tokens import OVERBEAMED
from kernmens.reading.grid import LINE, Cell, Grid
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.brackets import beam_end, beams_of
from kernmens.reading.spanners.pairing import End

_Pairs = list[tuple[Cell, Cell]]


def check(reading: Reading) -> None:
    grid, beams = reading.grid, reading.beams
    if beams.unclosed or beams.unopened:
        _loose_ends(reading)
    # Nearly all beams join two notes that are short enough for them, at most a quarter note apart.
    doubtful = [
        (start, end)
        for start, end in beams.pairs
        if end.onset - start.onset > QUARTER or (start.token.flags | end.token.flags) & OVERBEAMED
    ]
    if doubtful:
        visual = VisualDurations(grid)
        _long_notes(grid, doubtful, visual)
        _long_notes_within(reading, doubtful, visual)
        _surplus_beams(grid, doubtful, visual)


def _loose_ends(reading: Reading) -> None:
    grid, beams = reading.grid, reading.beams
    strophes = StropheCrossings(grid, beams.pairs)
    starts = _by_note(grid, [cell for cell in beams.unclosed if not strophes.explain(cell, opens=True)], "L")
    ends = _by_note(grid, [cell for cell in beams.unopened if not strophes.explain(cell, opens=False)], "J")
    explained = report_restated(reading, [*starts, *ends])  # the identities of the ends that have been reported
    starts, ends = ([(end, count) for end, count in loose if id(end) not in explained] for loose in (starts, ends))

    def spine_and_measure(end: End) -> tuple[int, int]:
        return end.cell.subspine.spine, barlines_before(grid, end.line)

    first_ends = {spine_and_measure(end): end for end, _ in reversed(ends)}
    for start, count in starts:
        early = first_ends.get(spine_and_measure(start))
        if early and early.line <= start.line and not at_cut(grid, early.line, opens=False, barlines=0):
            del first_ends[spine_and_measure(start)]
            explained.add(id(early))
            message = f"the beam is closed on {quote(early.subtoken.text)} before it is opened"
            warn(grid, "reversed-beam", message, early, start, "it is opened here")
        else:
            message = f"{quote(start.subtoken.text)} starts {plural(count, 'beam')} that no `J` ends"
            warn_loose(grid, "unclosed-beam", message, start, barlines=0, fix=beam_fix(reading, start, count))
    for end, count in ends:
        if id(end) not in explained:
            message = f"{quote(end.subtoken.text)} ends {plural(count, 'beam')} that no `L` starts"
            warn_loose(grid, "unopened-beam", message, end, barlines=0, fix=beam_fix(reading, end, count))


def _by_note(grid: Grid, cells: list[Cell], character: str) -> list[tuple[End, int]]:
    """Return one end for each note, with the number of its loose beams."""
    counts = Counter(cell.position for cell in cells)
    ends = {cell.position: beam_end(cell, character) for cell in cells}
    return [(end, counts[position]) for position, end in ends.items() if not near_error(grid, end.line)]


def _long_notes(grid: Grid, pairs: _Pairs, visual: VisualDurations) -> None:
    reported: set[Position] = set()
    for start, end in pairs:
        if start.token.ticks < QUARTER and end.token.ticks < QUARTER:
            continue
        long = [
            beam_end(cell, character)
            for cell, character in ((start, "L"), (end, "J"))
            if cell.token.ticks and cell.position not in reported and visual.looks_long(cell)
        ]
        if long and not grid.has_recovered_line(long[0].line, long[0].line) and not _is_tremolo(start, end, visual):
            reported |= {start.position, end.position}
            message = f"{quote(long[0].subtoken.text)} has a beam, but only notes shorter than a quarter take one"
            warn(grid, "beam-on-long-note", message, long[0])


def _is_tremolo(start: Cell, end: Cell, visual: VisualDurations) -> bool:
    """A tremolo is marked as one, or has two equal notes whose beams cannot be a slip for those of eighth notes."""
    unmistakable = start.token.ticks >= 2 * QUARTER or len(start.token.beams) > 1
    paired = start.token.ticks == end.token.ticks == end.onset - start.onset
    return visual.in_tremolo(start) or visual.in_tremolo(end) or (paired and unmistakable)


def _surplus_beams(grid: Grid, pairs: _Pairs, visual: VisualDurations) -> None:
    """Report each group once, at the first of its ends that has more beams than its value."""
    reported: set[Position] = set()
    for start, end in pairs:
        if not (start.token.flags | end.token.flags) & OVERBEAMED:
            continue
        for cell, character in ((start, "L"), (end, "J")):
            written = len(cell.token.beams)
            if written < 2 or cell.token.ticks * 2 ** min(9, written) <= QUARTER or cell.position in reported:
                continue
            note, allowed = beam_end(cell, character), beams_of(cell.token)
            count = sum(bracket.character == character for bracket in note.subtoken.marks.beams)
            if allowed and count > allowed and not visual.differs(cell):
                reported |= {start.position, end.position}
                message = f"{quote(note.subtoken.text)} has {count} beams, but its value has {allowed}"
                warn(grid, "surplus-beams", message, note)


def _long_notes_within(reading: Reading, pairs: _Pairs, visual: VisualDurations) -> None:
    """A beam may pass over a rest of any length, but not over a quarter note or a longer one."""
    grid = reading.grid
    wide = [(start, end) for start, end in pairs if end.onset - start.onset > QUARTER > start.token.ticks]
    long_cells: defaultdict[int, list[Cell]] = defaultdict(list)  # by subspine
    scanned = 0
    for top, bottom in sorted({(start.line, end.line) for start, end in wide}):
        first = bisect_left(grid.cells, top, scanned, key=LINE)
        scanned = bisect_left(grid.cells, bottom, first, key=LINE)
        for cell in grid.cells[first:scanned]:
            if cell.token.ticks >= QUARTER:
                long_cells[cell.subspine.id].append(cell)
    if not long_cells:
        return
    reported = set()
    for start, end in wide:
        cells = long_cells[start.subspine.id]
        if start.subspine.id != end.subspine.id:
            cells = [cell for cell in reading.spanned_cells.between(start, end) if cell.token.ticks >= QUARTER]
        index = bisect_left(cells, start.line, key=LINE)
        for cell in cells[index : index + 4]:
            if cell.line >= end.line or cell.position in reported or cell.token.beams or near_error(grid, cell.line):
                break
            if not cell.token.subtokens[0].marks.rest and visual.looks_long(cell):
                reported.add(cell.position)
                message = f"a beam passes over {quote(cell.token.text)}, but only notes shorter than a quarter take one"
                note = End(cell, 0, SpannerKind.BEAM, "")
                warn(grid, "beam-on-long-note", message, note, beam_end(start, "L"), "it starts here")
                break
