"""The columns of a score as they stand on one line."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import count
from typing import NamedTuple

from kernmens.diagnostics import Span
from kernmens.diagnostics.report import RefusalError
from kernmens.limits import MAX_SPINES
from kernmens.model.cells import Subspine
from kernmens.model.rhythm import Levels, Notation, Ticks
from kernmens.model.tokens import Token
from kernmens.reading.grid import Column, Grid, MensuralOptions, Track
from kernmens.syntax.token_reader import token_reader

# How far the end of a voice's note can be trusted.
LOST = 0  # a fault in the voice
DOUBTED = 1  # a fault beside it, which may have been its own after all
SURE = 2

PATHS = frozenset({"*^", "*v", "*x", "*+", "*-"})
STROPHE_LABEL = "*S/"
STROPHE_EDGES = frozenset({"*strophe", "*Xstrophe", "*S-", "*S/fin"})
EITHER_NOTATION = "**skm"
# By exclusive interpretation: the notation, and whether it is in the skm dialect.
NOTATIONS = {
    "**kern": (Notation.KERN, False),
    "**mens": (Notation.MENS, False),
    "**skern": (Notation.KERN, True),
    "**smens": (Notation.MENS, True),
}
_NO_TOKENS: dict[str, Token] = {}


@dataclass(slots=True, eq=False)
class SubspineCursor:
    """Where the walk stands in one column: the signs in force, and when its last note ends."""

    track: Track
    subspine: Subspine
    tokens: dict[str, Token]  # reads any data field of this column
    end: Ticks  # of its last note
    trust: int = SURE
    passage: int | None = None  # the subspine on which its strophic passage began

    def remeasure(self, levels: Levels) -> None:
        if self.track.notation is Notation.MENS:
            self.tokens = token_reader(levels, self.track.dialect).tokens


class WrongHeader(NamedTuple):
    evidence: str
    meant: str


@dataclass(slots=True)
class Hints:
    """What only a whole spine can tell, mostly by spine number. A first walk finds it out for a second."""

    mensural: MensuralOptions
    notations: dict[int, Notation] = field(default_factory=dict)
    wrong_headers: dict[int, WrongHeader] = field(default_factory=dict)
    untimed: set[int] = field(default_factory=set)
    unmeasured: dict[int, set[int]] = field(default_factory=dict)  # by line: the spines that keep no time there
    tokens: dict[tuple[int, int], Token] = field(default_factory=dict)  # by line and field: inferred mensural notes
    levels: dict[tuple[int, int], Levels] = field(default_factory=dict)  # by line and spine: what a sign means there
    speeds: dict[int, Fraction] = field(default_factory=dict)  # as in the grid


def follow_paths(paths: Sequence[str], joins: Mapping[int, int] | None = None) -> Iterator[tuple[str, list[int]]]:
    """Yield each spine path of a line, from the left, with the columns that it takes.

    Exchanges come first, in pairs. `joins` gives how many columns join, by the first; by default, each run of `*v`.
    """
    order = list(range(len(paths)))
    if "*x" in paths:
        exchanged = [column for column in order if paths[column] == "*x"]
        for left, right in zip(exchanged[::2], exchanged[1::2], strict=False):
            order[left], order[right] = right, left
    joins = runs_of_joins(paths) if joins is None else joins
    stop = 0
    for column, path in enumerate(paths):
        if column in joins and column >= stop and joins[column] > 1:
            stop = column + joins[column]
            yield "*v", order[column:stop]
        elif column >= stop:
            yield "*" if path == "*v" else path, [order[column]]


def runs_of_joins(paths: Sequence[str]) -> dict[int, int]:
    """Return how many `*v` stand side by side, by the column of the first."""
    runs: dict[int, int] = {}
    first = 0
    for column, path in enumerate(paths):
        if path == "*v":
            runs[first] = column + 1 - first
        else:
            first = column + 1
    return runs


def is_strophic(field: str) -> bool:
    return field in STROPHE_EDGES or field.startswith(STROPHE_LABEL)


class Layout:
    """The columns as the spine paths have left them, with the views of them that the walk needs on each line."""

    def __init__(self, grid: Grid, dialect: bool, hints: Hints) -> None:
        self._grid = grid
        self._dialect = dialect
        self.hints = hints
        self._subspine_ids = count()
        self.cursors: list[SubspineCursor] = []
        self.width = 0
        self.spines: tuple[int, ...] = ()
        self.music: list[tuple[int, SubspineCursor]] = []  # columns with their cursors
        self.timed: list[tuple[int, SubspineCursor]] = []
        self.others: list[tuple[int, int]] = []  # columns with their spine numbers
        self.split = False  # some spine has several columns

    def open(self, header: str, line: int, field: int, now: Ticks, number: int | None = None) -> SubspineCursor:
        """Start the first column of a new spine, or with `number` that of one which had no type yet."""
        number = number or len(self._grid.tracks) + 1
        notation, dialect = NOTATIONS.get(header, (self.hints.notations.get(number), header == EITHER_NOTATION))
        notation = None if number in self.hints.wrong_headers else notation
        timed = notation is not None and number not in self.hints.untimed
        track = Track(number, header, line, field, notation, dialect or self._dialect, timed)
        self._grid.tracks[number - 1 : number] = [track]
        tokens = token_reader(None, track.dialect).tokens if notation is Notation.KERN else _NO_TOKENS
        cursor = SubspineCursor(track, Subspine(number, 1, next(self._subspine_ids)), tokens, now)
        cursor.remeasure(Levels())
        return cursor

    def fork(self, cursor: SubspineCursor) -> SubspineCursor:
        """Return the right half of a split."""
        subspine = cursor.subspine._replace(voice=cursor.subspine.voice + 1, id=next(self._subspine_ids))
        return SubspineCursor(cursor.track, subspine, cursor.tokens, cursor.end, cursor.trust, cursor.passage)

    def arrange(self, cursors: list[SubspineCursor], line: int, *, after: bool = False) -> None:
        """Make these the columns of this line, or of those `after` it."""
        if len(cursors) > MAX_SPINES:
            message = f"there are {len(cursors):,} spines here, and the limit is {MAX_SPINES:,}"
            raise RefusalError("limit-exceeded", message, Span(line + 1, 1, line + 1, 1))
        self.cursors = cursors
        self.width = len(cursors)
        self.music, self.timed, self.others = music, timed, others = [], [], []
        columns, spines = [], []
        voices: dict[int, int] = {}
        for entry in enumerate(cursors):
            column, cursor = entry
            track, subspine = cursor.track, cursor.subspine
            spines.append(number := track.number)
            columns.append(
                Column(number, subspine.id, cursor.end, subspine.strophe, subspine.is_alternative, cursor.passage)
            )
            voices[number] = voice = voices[number] + 1 if number in voices else 1
            if subspine.voice != voice:
                cursor.subspine = subspine._replace(voice=voice)
            if track.notation is None:
                others.append((column, number))
                continue
            music.append(entry)
            if track.timed:
                timed.append(entry)
        self._grid.layouts.append((line + after, tuple(columns)))
        self.spines = tuple(spines)
        self.split = len(voices) < len(cursors)
