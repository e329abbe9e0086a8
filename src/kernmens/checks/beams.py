"""Beams."""

from bisect import bisect_left
from collections import Counter, defaultdict

from kernmens.checks.common import SharedEnds, near_damage, warn
from kernmens.checks.excerpts import at_cut, warn_loose
from kernmens.checks.restated_beams import report_restated
from kernmens.checks.visual_durations import Drawn
from kernmens.diagnostics import plural, quote
from kernmens.model.rhythm import QUARTER
from kernmens.model.signifiers import SpannerKind
from kernmens.model.tokens import OVERBEAMED
from kernmens.reading.grid import LINE, Cell
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.brackets import beam_end, beams_of
from kernmens.reading.spanners.pairing import End

_Pairs = list[tuple[Cell, Cell]]


def check(reading: Reading) -> None:
    _balance(reading)
    if reading.beams.pairs:
        drawn = Drawn(reading.grid)
        # Nearly all beams join two notes that are short enough for them, at most a quarter note apart.
        doubtful = [
            (start, end)
            for start, end in reading.beams.pairs
            if end.onset - start.onset > QUARTER or (start.token.flags | end.token.flags) & OVERBEAMED
        ]
        _long_notes(reading, doubtful, drawn)
        _long_notes_within(reading, doubtful, drawn)
        _surplus(reading, doubtful, drawn)


def _balance(reading: Reading) -> None:
    grid, beams = reading.grid, reading.beams
    shared = SharedEnds(grid, beams.pairs)
    starts = _by_note(reading, [cell for cell in beams.unclosed if not shared.cover(cell, opens=True)], "L")
    ends = _by_note(reading, [cell for cell in beams.unopened if not shared.cover(cell, opens=False)], "J")
    starts, ends = report_restated(reading, starts, ends)
    last_end: dict[tuple[int, int], End] = {}  # by spine and measure
    reversed_ends = set()

    def measure(end: End) -> tuple[int, int]:
        return end.cell.subspine.spine, bisect_left(grid.bars, end.line, key=lambda bar: bar.line)

    for end, _ in ends:
        last_end.setdefault(measure(end), end)
    for start, count in starts:
        early = last_end.get(measure(start))
        if early and early.line <= start.line and not at_cut(grid, early.line, opens=False, barlines=0):
            del last_end[measure(start)]
            reversed_ends.add(id(early))
            message = f"the beam is closed on {quote(early.subtoken.text)} before it is opened"
            warn(grid, "reversed-beam", message, early, start, "it is opened here")
        else:
            message = f"{quote(start.subtoken.text)} starts {plural(count, 'beam')} that no `J` ends"
            warn_loose(reading, "unclosed-beam", message, start, barlines=0)
    for end, count in ends:
        if id(end) not in reversed_ends:
            message = f"{quote(end.subtoken.text)} ends {plural(count, 'beam')} that no `L` starts"
            warn_loose(reading, "unopened-beam", message, end, barlines=0)


def _by_note(reading: Reading, cells: list[Cell], character: str) -> list[tuple[End, int]]:
    """One end for each note, with the number of its loose beams."""
    counts = Counter(cell.position for cell in cells)
    first = {cell.position: beam_end(cell, character) for cell in cells}
    return [(end, counts[where]) for where, end in first.items() if not near_damage(reading, end.line, 0, 0)]


def _long_notes(reading: Reading, pairs: _Pairs, drawn: Drawn) -> None:
    grid = reading.grid
    suspects = [pair for pair in pairs if pair[0].token.ticks >= QUARTER or pair[1].token.ticks >= QUARTER]
    reported: set[tuple[int, int]] = set()
    for pair in suspects:
        group = [beam_end(cell, character) for cell, character in zip(pair, "LJ", strict=True)]
        long = [
            end
            for end in group
            if end.cell.token.ticks and end.cell.position not in reported and drawn.looks_long(end.cell)
        ]
        if long and not grid.has_recovered_line(long[0].line, long[0].line) and not _is_tremolo(*pair, drawn):
            reported.update(cell.position for cell in pair)
            message = f"{quote(long[0].subtoken.text)} has a beam, but only notes shorter than a quarter take one"
            warn(grid, "beam-on-long-note", message, long[0])


def _is_tremolo(start: Cell, end: Cell, drawn: Drawn) -> bool:
    """Two equal notes that are marked as one, or whose beams cannot be a slip for those of eighth notes."""
    unmistakable = start.token.ticks >= 2 * QUARTER or len(start.token.beams) > 1
    paired = start.token.ticks == end.token.ticks == end.onset - start.onset
    return drawn.in_tremolo(start) or drawn.in_tremolo(end) or (paired and unmistakable)


def _surplus(reading: Reading, pairs: _Pairs, drawn: Drawn) -> None:
    """Once for a group, at the first of its ends that has more beams than its value."""
    grid, reported = reading.grid, set[tuple[int, int]]()
    for start, end in (pair for pair in pairs if (pair[0].token.flags | pair[1].token.flags) & OVERBEAMED):
        for cell, character in ((start, "L"), (end, "J")):
            token = cell.token
            if (
                len(token.beams) < 2
                or token.ticks * 2 ** min(9, len(token.beams)) <= QUARTER
                or cell.position in reported
            ):
                continue
            own, room = beam_end(cell, character), beams_of(token)
            count = sum(bracket.character == character for bracket in own.subtoken.marks.beams)
            if (
                room
                and count > room
                and not (drawn.scale(cell) != 1 or drawn.in_tremolo(cell) or drawn.is_redrawn(cell))
            ):
                reported |= {start.position, end.position}
                message = f"{quote(own.subtoken.text)} has {count} beams, but its value has {room}"
                warn(grid, "surplus-beams", message, own)


def _long_notes_within(reading: Reading, pairs: _Pairs, drawn: Drawn) -> None:
    """A beam may pass over a rest of any length, but not over such a note."""
    grid = reading.grid
    wide = [(start, end) for start, end in pairs if end.onset - start.onset > QUARTER > start.token.ticks]
    longs: defaultdict[int, list[Cell]] = defaultdict(list)
    scanned = 0
    for top, bottom in sorted({(start.line, end.line) for start, end in wide}):
        first = bisect_left(grid.cells, top, scanned, key=LINE)
        scanned = bisect_left(grid.cells, bottom, first, key=LINE)
        for cell in grid.cells[first:scanned]:
            if cell.token.ticks >= QUARTER:
                longs[cell.subspine.id].append(cell)
    reported = set()
    for start, end in wide if longs else ():
        top, opening, closing = start.line, start.subspine, end.subspine
        cells = longs[opening.id]
        if opening.id != closing.id:
            cells = [cell for cell in reading.courses.between(start, end) if cell.token.ticks >= QUARTER]
        index = bisect_left(cells, top, key=LINE)
        for cell in cells[index : index + 4]:
            if (
                cell.line >= end.line
                or cell.position in reported
                or cell.token.beams
                or near_damage(reading, cell.line, 0, 0)
            ):
                break
            if not cell.token.subtokens[0].marks.rest and drawn.looks_long(cell):
                reported.add(cell.position)
                message = f"a beam passes over {quote(cell.token.text)}, but only notes shorter than a quarter take one"
                warn(
                    grid,
                    "beam-on-long-note",
                    message,
                    End(cell, 0, SpannerKind.BEAM, ""),
                    beam_end(start, "L"),
                    "it starts here",
                )
                break
