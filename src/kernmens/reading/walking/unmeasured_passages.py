"""Tells the durations that an edition leaves off on purpose, as in an intonation, from those that are lost."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import groupby

from kernmens.model.rhythm import Notation
from kernmens.model.signifiers import Articulation
from kernmens.model.tokens import BROKEN, UNTIMED
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.structure.measures import is_break, meter_ticks
from kernmens.syntax.durations import TIMING_TYPES, stated
from kernmens.syntax.words import LYRICS

_SHORTEST_OPENING = 3  # notes of an intonation that no barline ends


def find_unmeasured(grid: Grid) -> dict[int, set[int]]:
    """Return the timed spines that keep no time on each line."""
    spines = {cell.subspine.spine for cell in grid.flagged(UNTIMED)}
    spines = {n for n in spines if grid.track(n).timed and grid.track(n).notation is Notation.KERN}
    if not spines:
        return {}
    found: defaultdict[int, set[int]] = defaultdict(set)
    for spine, lines in _Search(grid).passages(spines):
        for line in lines:
            found[line].add(spine)
    return dict(found)


def _is_bare(cell: Cell) -> bool:
    return cell.token.flags & (UNTIMED | BROKEN) == UNTIMED


def _is_rest(cell: Cell) -> bool:
    return all(subtoken.marks.rest for subtoken in cell.token.subtokens)


def _is_recited(run: list[Cell]) -> bool:
    """Tell whether most of the notes are on one pitch."""
    pitches = Counter(cell.token.subtokens[0].pitch for cell in run if not _is_rest(cell))
    return 2 * max(pitches.values(), default=0) > len(run)


class _Search:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._bars = [bar.line for bar in grid.bars]
        timed = [cell for cell in grid.cells if cell.token.ticks]
        self._sung = any(track.type in LYRICS for track in grid.tracks)
        self._timed = [cell.line for cell in timed]
        labels = (text for text in grid.texts if grid.track(text.spine).type in TIMING_TYPES)
        self._labelled = {text.line for text in labels if stated(grid.track(text.spine).type, text.text).ticks}
        self._sounds = [cell.line for cell in timed if not _is_rest(cell)]

    def passages(self, spines: set[int]) -> Iterator[tuple[int, range]]:
        by_spine: defaultdict[int, list[Cell]] = defaultdict(list)
        for cell in self._grid.cells:
            if cell.subspine.spine in spines and not (cell.token.subtokens and cell.token.subtokens[0].marks.grace):
                by_spine[cell.subspine.spine].append(cell)
        chanted: set[int] = set()
        rests: list[tuple[int, range]] = []
        for spine, cells in by_spine.items():
            runs = [list(run) for _, run in groupby(cells, _is_bare)]
            for index, run in enumerate(runs):
                before = runs[index - 1][-1] if index else None
                after = runs[index + 1][0] if index + 1 < len(runs) else None
                if not _is_bare(run[0]):
                    continue
                lines = range(run[0].line, (run[-1].line if after else self._grid.last_line) + 1)
                if self._is_chant(run, before, after):
                    chanted.update(lines)
                elif not self._is_pause(run, after):
                    rests += [(spine, range(cell.line, cell.line + 1)) for cell in run if _is_rest(cell)]
                    continue
                yield spine, lines
        yield from ((spine, lines) for spine, lines in rests if lines.start in chanted)

    def _is_pause(self, run: list[Cell], after: Cell | None) -> bool:
        """Accept rests at the very end or after a full measure; with a fermata, also at an edge or alone in one."""
        if not all(map(_is_rest, run)):
            return False
        first, last = run[0], run[-1]
        if first.line > self._timed[-1]:
            return True
        if all(cell.line in self._labelled for cell in run) and not _any_within(self._timed, first.line, last.line):
            return True  # the durations of the labels beside them give them time
        held = all(Articulation.FERMATA in cell.token.subtokens[0].marks.articulations for cell in run)
        if after is None or last.line < self._timed[0]:
            return held
        index = bisect_left(self._bars, first.line)
        filled = first.onset - (self._grid.bars[index - 1].onset if index else 0)
        closes = index < len(self._bars) and is_break(self._grid.bars[index])
        between = (held and (closes or not filled)) or filled >= meter_ticks(first.subspine.meter) > 0
        return between and self._is_barred(last, after) and not _any_within(self._timed, first.line, last.line)

    def _is_chant(self, run: list[Cell], before: Cell | None, after: Cell | None) -> bool:
        """Tell whether several notes are set off from the measured music, while the other voices rest or hold."""
        first, last = run[0], run[-1]
        count = len({cell.line for cell in run})
        if count < 2 or _any_within(self._sounds, first.line + 1, last.line):
            return False
        if self._sung and count >= _SHORTEST_OPENING and _is_recited(run):
            return True
        closed = after is None or self._is_barred(last, after)
        if before is None:
            return closed or count >= _SHORTEST_OPENING
        if not closed or not self._is_barred(before, first):
            return False
        bars = self._grid.bars
        opening, closing = bisect_left(self._bars, first.line) - 1, bisect_left(self._bars, last.line)
        return (
            first.subspine.meter is None or is_break(bars[opening]) or (after is not None and is_break(bars[closing]))
        )

    def _is_barred(self, earlier: Cell, later: Cell) -> bool:
        return _any_within(self._bars, earlier.line, later.line)


def _any_within(lines: list[int], first: int, last: int) -> bool:
    return bisect_left(lines, first) < bisect_left(lines, last + 1)
