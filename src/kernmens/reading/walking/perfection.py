"""Works out the perfection, imperfection and alteration that mensural sources leave unmarked.

At each perfect level, from the prolation up, the notes of that level and longer ones part a voice into passages.
The shorter notes of a passage must fill whole perfections. What is left over imperfects a neighbour, or alters the
last of them.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations, groupby, pairwise

from kernmens.model.rhythm import FIGURES, Figure, Levels, MensuralValue, Quality, to_ticks
from kernmens.reading.grid import Cell, Grid
from kernmens.syntax.token import IRREGULAR, Token

_DIVIDING = (Figure.SEMIBREVIS, Figure.BREVIS, Figure.LONGA, Figure.MAXIMA)
_DOTS_WEIGHED = 8  # in one passage, as possible dots of division


@dataclass(slots=True)
class _Note:
    cell: Cell
    value: MensuralValue
    rest: bool
    settled: bool  # a mark is stated, or a rule has spoken
    followed_by: Figure | None = None

    def infer(self, *, quality: Quality | None = None, altered: bool = False) -> None:
        self.value = replace(self.value, quality=quality, altered=altered, inferred=True)
        self.settled = True

    @property
    def open_dot(self) -> bool:
        return self.value.dotted and not self.settled


@dataclass(slots=True)
class Inference:
    tokens: dict[tuple[int, int], Token]  # by line and field, in the place of those written
    doubts: list[tuple[Cell, Cell, Figure]]  # the first and last note of each passage that has no reading


def infer(grid: Grid) -> Inference:
    voices: defaultdict[int, list[_Note]] = defaultdict(list)
    for cell in grid.cells:
        symbol = cell[3].symbols[0] if cell[3].symbols else None
        if symbol and isinstance(value := symbol.value, MensuralValue):
            voices[cell[4].strand].append(_Note(cell, value, symbol.marks.rest, bool(value.quality or value.altered)))
    result = Inference({}, [])
    for voice in voices.values():
        for levels, run in groupby(voice, lambda note: note.cell[4].levels):
            notes = list(run)
            result.doubts += _work_out(notes, levels)
            result.tokens |= {note.cell[:2]: _token(note, levels) for note in notes if note.value.inferred}
    return result


def _token(note: _Note, levels: Levels) -> Token:
    token, duration = note.cell[3], note.value.length(levels)
    ticks, written = to_ticks(duration), token.symbols[0].value
    symbols = (
        s._replace(value=note.value, duration=duration, ticks=ticks) if s.value == written else s for s in token.symbols
    )
    return token._replace(ticks=ticks, pace=ticks if isinstance(ticks, int) else IRREGULAR, symbols=tuple(symbols))


def _work_out(notes: list[_Note], levels: Levels) -> Iterator[tuple[Cell, Cell, Figure]]:
    for note, following in pairwise(notes):
        note.followed_by = following.value.figure
    _coloration(notes, levels)
    for figure in _DIVIDING:
        if levels.division(figure) == 3:
            for start, middle, end in _passages(notes, figure):
                if middle and not _Passage(start, middle, end, figure, levels).settle():
                    yield middle[0].cell, middle[-1].cell, figure
    for note in notes:  # what no rule touched is perfect if its level is, or if it has a dot of augmentation
        if not note.settled and (note.value.dotted or levels.division(note.value.figure) == 3):
            note.infer(quality=Quality.PERFECT)


def _coloration(notes: list[_Note], levels: Levels) -> None:
    """Colour takes away a third. From a perfect note that makes it imperfect, and its parts keep their lengths."""
    for colored, run in groupby(notes, lambda note: note.value.colored):
        group = list(run) if colored else []
        hemiola = any(levels.division(note.value.figure) == 3 for note in group)
        for note in group:
            if not note.settled:
                dotted = note.value.dotted and levels.division(note.value.figure) == 2
                note.infer(quality=(Quality.PERFECT if dotted else Quality.IMPERFECT) if hemiola else None)


def _passages(notes: list[_Note], figure: Figure) -> Iterator[tuple[_Note | None, list[_Note], _Note | None]]:
    """A note of this level that is already imperfect bounds no passage: it is part of a perfection."""
    start: _Note | None = None
    middle: list[_Note] = []
    for note in notes:
        imperfect = note.value.figure is figure and note.value.quality is Quality.IMPERFECT
        if FIGURES.index(note.value.figure) > FIGURES.index(figure) or imperfect:
            middle.append(note)
        else:
            yield start, middle, note
            start, middle = note, []
    yield start, middle, None


class _Passage:
    def __init__(
        self, start: _Note | None, middle: list[_Note], end: _Note | None, figure: Figure, levels: Levels
    ) -> None:
        self._start, self._middle, self._end, self._figure, self._levels = start, middle, end, figure, levels
        self._part = FIGURES[FIGURES.index(figure) + 1]

    def settle(self) -> bool:
        """Apply the first reading that fills whole perfections. Fewer dots of division are tried first."""
        dots = [index for index, note in enumerate(self._middle) if note.open_dot][:_DOTS_WEIGHED]
        readings = [divisions for count in (0, 1, 2) for divisions in combinations(dots, count)]
        # On a note that is perfect anyway, a dot cannot be told by the count, and is taken to divide if it can.
        readings.sort(key=lambda chosen: not (chosen and all(self._is_perfect(self._middle[i]) for i in chosen)))
        for divisions in readings:
            changes = self._read(divisions)
            if changes is not None:
                for index, note in enumerate(self._middle):
                    if note.open_dot:
                        lengthened = index not in divisions or self._is_perfect(note)
                        note.infer(quality=Quality.PERFECT if lengthened else Quality.IMPERFECT)
                for note in changes:
                    altered = note.value.figure is self._part
                    note.infer(quality=None if altered else Quality.IMPERFECT, altered=altered)
                return True
        marked = all(note.settled and not note.value.inferred for note in self._middle)
        return marked or self._end is None  # a voice may stop in the middle of a perfection

    def _is_perfect(self, note: _Note) -> bool:
        return self._levels.division(note.value.figure) == 3

    def _read(self, divisions: tuple[int, ...]) -> list[_Note] | None:
        """The notes that are imperfected or altered if these dots divide, or None if nothing adds up."""
        changes: list[_Note] = []
        edges = [0, *(index + 1 for index in divisions), len(self._middle)]
        for number, (first, stop) in enumerate(pairwise(edges)):
            group = self._middle[first:stop]
            lengths = (self._length(note, divides=index in divisions) for index, note in enumerate(group, first))
            count = sum(lengths, Fraction(0)) / self._levels.length(self._part)
            start, end = (self._start if number == 0 else None), (self._end if number == len(divisions) else None)
            found = self._balance(group, int(count), start, end) if count.denominator == 1 else None
            if found is None:
                return None
            changes += found
        return changes

    def _length(self, note: _Note, *, divides: bool) -> Fraction:
        value = replace(note.value, quality=Quality.PERFECT) if note.open_dot and not divides else note.value
        return value.length(self._levels)

    def _balance(self, group: list[_Note], count: int, start: _Note | None, end: _Note | None) -> list[_Note] | None:
        """The choices in the order of preference that the theorists give."""
        before = [start] if start and self._may_imperfect(start) else None
        after = [end] if end and self._may_imperfect(end) else None
        alter = [group[-1]] if group and self._may_alter(group[-1]) else None
        both = before and after and before + after
        if count % 3 == 1:
            return before or after
        if count % 3 == 2:
            return (alter or both) if count == 2 else (both or alter)
        # A long run after an imperfectible note takes one from it, and makes that up at its end.
        plain = all(note.value.figure is not self._figure for note in group)
        return before + alter if count > 3 and plain and before and alter else []

    def _may_imperfect(self, note: _Note) -> bool:
        """Not a rest, not with a dot of perfection, and not like before like."""
        free = not (note.rest or note.settled or note.value.dotted)
        return free and note.value.figure is self._figure and note.followed_by is not self._figure

    def _may_alter(self, note: _Note) -> bool:
        """Only a note right before a longer one."""
        longer = note.followed_by is not None and FIGURES.index(note.followed_by) <= FIGURES.index(self._figure)
        return longer and note.value.figure is self._part and not (note.rest or note.settled)
