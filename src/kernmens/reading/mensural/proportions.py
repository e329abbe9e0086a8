"""Proportions and diminutions. One that sets voices against each other scales their notes; a shared one is a tempo."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import groupby

from kernmens.model.rhythm import Notation
from kernmens.reading.grid import LINE, Grid
from kernmens.reading.mensural.searching import Result
from kernmens.reading.mensural.signs import Run

_ONE = Fraction(1)
_EXTREME = 4096  # a chain of proportions that comes to larger numbers is not meant as one
_SIGNS_TRIED = 6


class Proportions:
    """Scales the notes of some runs by their signs.

    With `applied` True, every number scales its notes. With None, one that all voices take together is a change of
    tempo. With False, nothing is scaled. `grid` is None for partbooks, whose lines do not say what is together.
    """

    def __init__(self, grid: Grid | None, runs: Sequence[Run], applied: bool | None) -> None:
        self._runs, self._applied = [] if applied is False else runs, applied
        self._passages = _passages(grid, self._runs) if grid else []
        self._is_all_mensural = not (grid and any(t.timed and t.notation is Notation.KERN for t in grid.tracks))
        self._shared: dict[int, Fraction] = {}  # by the first line of a passage, the proportion of all its voices
        self._scale({})

    def fit(self, read: Callable[[], Result]) -> Result:
        """Return the best reading. While the voices do not fit, the other meanings of each sign are tried in turn.

        Partbooks may seem to fit because a closing long takes up the difference, so there all meanings are tried.
        """
        chosen: dict[str, int] = {}
        best = read()
        open_signs = {run.sign.sign: count for run in self._runs if (count := len(self._shares(run))) > 1}
        for sign, count in list(open_signs.items())[:_SIGNS_TRIED]:
            for index in range(1, count):
                if not (best.fits and self._passages):
                    self._scale(chosen | {sign: index})
                    if (other := read()).cost < best.cost - 1:
                        best, chosen[sign] = other, index
        self._scale(chosen)
        return best

    def speeds(self) -> dict[int, Fraction]:
        """Return, by line, how many times as fast as usual the music goes on. It is empty if that never changes."""
        lengths = self._shared
        usual = _reference(lengths.values(), lengths.values())
        return {line: usual / length for line, length in lengths.items()} if set(lengths.values()) - {usual} else {}

    def _shares(self, run: Run) -> list[Fraction]:
        """Return what a sign may scale by. By default that may be 1, since the lines state how the voices align."""
        return run.shares if self._applied or _ONE in run.shares else [*run.shares, _ONE]

    def _scale(self, chosen: Mapping[str, int]) -> None:
        """Scale the notes. A bare number builds on the one before it, so `2/3` undoes `3/2`; a circle starts afresh."""
        scale = _ONE
        for run in self._runs:
            share = self._shares(run)[chosen.get(run.sign.sign, 0)]
            scale = share * (1 if run.first else scale) if run.bare else share / run.base
            run.scale = scale = scale if max(scale.numerator, scale.denominator) <= _EXTREME else _ONE
        for opening, *later in self._passages if self._applied is None and self._is_all_mensural else ():
            runs = [*opening, *(run for group in later for run in group)]
            shared = _reference((run.scale for run in opening), (run.scale for run in runs))
            self._shared[opening[0].lines[0] if opening else 0] = shared * (opening[0].base if opening else 1)
            for run in runs:
                run.scale /= shared
        for run in self._runs:
            for note in (note for section in run.sections for note in section):
                note.scale = run.scale


def _reference(opening: Iterable[Fraction], everywhere: Iterable[Fraction]) -> Fraction:
    """Return the scale that the others count against: 1 if it occurs, or else that of the slowest at the start."""
    return _ONE if _ONE in set(everywhere) else max(opening, default=_ONE)


def _passages(grid: Grid, runs: Sequence[Run]) -> list[list[list[Run]]]:
    """Group the runs that start together, and begin a passage wherever those are of all voices.

    Music before the first such place is a passage that opens with no run. Each run learns its shared diminution.
    """
    spines, base = grid.mensural_spines, _ONE
    passages: list[list[list[Run]]] = []
    in_order = sorted(runs, key=lambda run: run.lines[0])
    for position, found in groupby(in_order, lambda run: bisect_left(grid.cells, run.lines[0], key=LINE)):
        together = list(found)
        if {run.spine for run in together if not run.bare} == spines:
            base = max({run.spine: run.diminution for run in together if not run.bare}.values())
        for run in together:
            run.base = base
        of_all = {run.spine for run in together} == spines
        if not passages and (position or not of_all):
            passages.append([[]])
        if of_all:
            passages.append([])
        passages[-1].append(together)
    return passages
