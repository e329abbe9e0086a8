"""Beams."""

from bisect import bisect_left
from collections import Counter, defaultdict
from fractions import Fraction

from kernmens.checks.common import SharedEnds, layout, near_damage, warn
from kernmens.diagnostics import plural, quote
from kernmens.model.rhythm import QUARTER, NoteValue
from kernmens.model.signifiers import SpannerKind
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.brackets import beam_end
from kernmens.reading.spanners.pairing import End

_RESCALE = "*rscale:"
_Scales = dict[int, list[tuple[int, Fraction]]]


def check(reading: Reading) -> None:
    _balance(reading)
    if reading.beams.pairs:
        scales = _scales(reading.grid)
        _long_notes(reading, scales)
        _long_notes_within(reading, scales)


def _balance(reading: Reading) -> None:
    grid, beams = reading.grid, reading.beams
    shared = SharedEnds(grid, beams.pairs)
    starts = _by_note(reading, [cell for cell in beams.unclosed if not shared.cover(cell, opens=True)], "L")
    ends = _by_note(reading, [cell for cell in beams.unopened if not shared.cover(cell, opens=False)], "J")
    last_end: dict[tuple[int, int], End] = {}  # by spine and measure
    reversed_ends = set()

    def measure(end: End) -> tuple[int, int]:
        return end.cell[4].spine, bisect_left(grid.bars, end.line, key=lambda bar: bar.line)

    for end, _ in ends:
        last_end.setdefault(measure(end), end)
    for start, count in starts:
        early = last_end.get(measure(start))
        if early and early.line <= start.line:
            del last_end[measure(start)]
            reversed_ends.add(id(early))
            message = f"the beam is closed on {quote(early.symbol.text)} before it is opened"
            warn(grid, "reversed-beam", message, early, start, "it is opened here")
        else:
            message = f"{quote(start.symbol.text)} starts {plural(count, 'beam')} that no `J` ends"
            warn(grid, "unclosed-beam", message, start)
    for end, count in ends:
        if id(end) not in reversed_ends:
            warn(
                grid, "unopened-beam", f"{quote(end.symbol.text)} ends {plural(count, 'beam')} that no `L` starts", end
            )


def _by_note(reading: Reading, cells: list[Cell], character: str) -> list[tuple[End, int]]:
    """One end for each note, with the number of its loose beams."""
    counts = Counter(cell[:2] for cell in cells)
    first = {cell[:2]: beam_end(cell, character) for cell in cells}
    return [(end, counts[where]) for where, end in first.items() if not near_damage(reading, end.line, 0, 0)]


def _long_notes(reading: Reading, scales: _Scales) -> None:
    grid = reading.grid
    suspects = [pair for pair in reading.beams.pairs if pair[0][3].ticks >= QUARTER or pair[1][3].ticks >= QUARTER]
    reported: set[tuple[int, int]] = set()
    for pair in suspects:
        group = [beam_end(cell, character) for cell, character in zip(pair, "LJ", strict=True)]
        long = [
            end
            for end in group
            if end.cell[3].ticks and end.cell[:2] not in reported and _looks_long(grid, end, scales)
        ]
        if long and not grid.damaged(long[0].line, long[0].line):
            reported.update(cell[:2] for cell in pair)
            message = f"{quote(long[0].symbol.text)} has a beam, but only notes shorter than a quarter take one"
            warn(grid, "beam-on-long-note", message, long[0])


def _long_notes_within(reading: Reading, scales: _Scales) -> None:
    """A beam may pass over a rest of any length, but not over such a note."""
    grid = reading.grid
    wide = [(start, end) for start, end in reading.beams.pairs if end[2] - start[2] > QUARTER > start[3].ticks]
    longs: defaultdict[int, list[Cell]] = defaultdict(list)
    for cell in [cell for cell in grid.cells if cell[3].ticks >= QUARTER] if wide else ():
        longs[cell[4].strand].append(cell)
    reported = set()
    for start, end in wide:
        cells = longs[start[4].strand]
        index = bisect_left(cells, (start[0],))
        for cell in cells[index : index + 4]:
            if cell[0] >= end[0] or cell[:2] in reported or cell[3].beams or near_damage(reading, cell[0], 0, 0):
                break
            if not cell[3].symbols[0].marks.rest and _looks_long(grid, End(cell, 0, SpannerKind.BEAM, ""), scales):
                reported.add(cell[:2])
                message = f"a beam passes over {quote(cell[3].text)}, but only notes shorter than a quarter take one"
                warn(
                    grid,
                    "beam-on-long-note",
                    message,
                    End(cell, 0, SpannerKind.BEAM, ""),
                    beam_end(start, "L"),
                    "it starts here",
                )
                break


def _looks_long(grid: Grid, end: End, scales: _Scales) -> bool:
    """`*rscale` and the layout parameter `vis` draw a note as another value than it has."""
    values = [symbol.value.base for symbol in end.cell[3].symbols if isinstance(symbol.value, NoteValue)]
    changes = scales.get(end.cell[4].spine, [])
    index = bisect_left(changes, (end.line, 0))
    scale = changes[index - 1][1] if index else 1
    redrawn = any(parameter.startswith("vis=") for parameter in layout(grid, end.cell, "!LO:N:"))
    return min(values, default=0) * scale >= 1 and not redrawn


def _scales(grid: Grid) -> _Scales:
    """By spine, each `*rscale:1/2` with its line."""
    scales = defaultdict(list)
    for sign in grid.signs:
        if sign.tandem.text.startswith(_RESCALE):
            top, _, bottom = sign.tandem.text[len(_RESCALE) :][:12].partition("/")
            if top.isdecimal() and (bottom or "1").isdecimal() and int(bottom or 1):
                scales[sign.spine].append((sign.line, Fraction(int(top), int(bottom or 1))))
    return scales
