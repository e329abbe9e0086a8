"""What one walk through a score records. Checks read it, and the model is built from it.

Lines and fields count from 0 here, and time is in ticks.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from operator import attrgetter, itemgetter
from typing import NamedTuple

from kernmens.diagnostics import Span
from kernmens.model.cells import Cell as Cell, TextCell as TextCell
from kernmens.model.interpretations import Barline
from kernmens.model.rhythm import Levels, Notation, Ticks
from kernmens.syntax.records import Records
from kernmens.syntax.tandems import Tandem
from kernmens.syntax.token_reader import TokenReader, token_reader

LINE = attrgetter("line")  # of a cell, an interpretation or a comment


def by_subspine(cells: Iterable[Cell]) -> defaultdict[int, list[Cell]]:
    subspine_ids = defaultdict(list)
    for cell in cells:
        subspine_ids[cell.subspine.id].append(cell)
    return subspine_ids


@dataclass
class Track:
    """A spine, through all its splits and joins."""

    number: int
    type: str
    line: int
    field: int
    notation: Notation | None
    dialect: bool
    timed: bool
    staves: tuple[int, ...] = ()
    parts: tuple[int, ...] = ()

    @property
    def staff(self) -> int:
        """The same for spines that share a staff."""
        return self.staves[0] if self.staves else -self.number

    @property
    def reader(self) -> TokenReader:
        """The reader of its tokens, for all that does not depend on the mensuration."""
        return token_reader(Levels() if self.notation is Notation.MENS else None, self.dialect)


@dataclass
class Bar:
    """A line of barlines."""

    line: int
    onset: Ticks
    barline: Barline  # that of the first spine of music with the usual repeat sign
    cells_before: int  # how many cells come before it
    fields: list[str] | None  # None if all are alike
    spines: tuple[int, ...]


class Column(NamedTuple):
    """A subspine as it stands between two changes of the spine paths."""

    spine: int
    subspine_id: int
    end: Ticks  # of the note that sounded in it when the columns last changed
    strophe: str | None = None
    is_alternative: bool = False
    passage: int | None = None  # the same for columns that are alternatives of one another


class TandemRecord(NamedTuple):
    """A tandem interpretation in its place."""

    line: int
    field: int
    onset: Ticks
    tandem: Tandem
    spine: int


class CommentLine(NamedTuple):
    """A comment line: a global one, or local ones in these spines."""

    line: int
    onset: Ticks
    spines: tuple[int, ...] | None


class Join(NamedTuple):
    """A `*v` that joins different spines, or voices whose notes do not end together."""

    line: int
    field: int
    spines: tuple[int, ...]
    overhang: Ticks  # by how much one of the voices outlasts another


class Cut(NamedTuple):
    """A voice that is terminated while its note sounds on."""

    line: int
    field: int
    spine: int
    overhang: Ticks


class MensuralOptions(NamedTuple):
    """What is worked out of **mens, beyond what is written. Where an option is None, the file decides."""

    infer_rhythm: bool = True
    proportions: bool | None = None
    minor_color: bool = False
    respell: bool | None = None


@dataclass
class Grid:
    """All that stands in one score, each kind of thing in a list of its own, in the order of the file."""

    records: Records
    start: int  # the lines of the score, with the comments around it
    stop: int = 0
    end: Ticks = 0
    has_timing_spines: bool = False  # **recip, **harm or `*tb` gives time too
    keeps_timebase: bool = False  # its lines keep to a timebase, so even a null line counts
    mensural: MensuralOptions = MensuralOptions()  # noqa: RUF009 (it is immutable)
    last_line: int = 0  # the last one with spines
    tracks: list[Track] = field(default_factory=list)
    layouts: list[tuple[int, tuple[Column, ...]]] = field(default_factory=list)  # each from its line on
    cells: list[Cell] = field(default_factory=list)
    marked: list[Cell] = field(default_factory=list)  # the cells whose token has a flag
    texts: list[TextCell] = field(default_factory=list)
    bars: list[Bar] = field(default_factory=list)
    tandems: list[TandemRecord] = field(default_factory=list)
    comments: list[CommentLine] = field(default_factory=list)
    joins: list[Join] = field(default_factory=list)
    cuts: list[Cut] = field(default_factory=list)
    # The time of each data line that no timed note is on.
    untimed_line_onsets: dict[int, Ticks] = field(default_factory=dict)
    pinned_lines: set[int] = field(default_factory=set)  # those of them that do not take it from the lines around them
    recovered_lines: list[int] = field(default_factory=list)  # the lines, in order, whose reading is a guess
    padded: dict[int, int] = field(default_factory=dict)  # by line, the first field that it lacks
    # By the line of a proportion that all voices take together: how many times as fast as usual they then sing.
    speeds: dict[int, Fraction] = field(default_factory=dict)
    respelled: list[Cell] = field(default_factory=list)  # the cells of **mens that are not sung as they are written

    def track(self, spine: int) -> Track:
        return self.tracks[spine - 1]

    @property
    def mensural_spines(self) -> set[int]:
        return {track.number for track in self.tracks if track.notation is Notation.MENS}

    @property
    def global_lines(self) -> list[int]:
        """The lines of the global comments and reference records."""
        return [comment.line for comment in self.comments if comment.spines is None]

    def columns_at(self, line: int) -> tuple[Column, ...]:
        """Return the columns of a line. After the end of the spines, they are those of the last line."""
        index = bisect_right(self.layouts, line if line < self.last_line else self.last_line, key=itemgetter(0))
        return self.layouts[index and index - 1][1]

    def is_alternative(self, line: int, field: int) -> bool:
        """Tell whether a field is in a strophe that is not the default reading."""
        columns = self.columns_at(line)
        return field < len(columns) and columns[field].is_alternative

    def cells_on(self, line: int) -> list[Cell]:
        return self.cells[bisect_left(self.cells, line, key=LINE) : bisect_right(self.cells, line, key=LINE)]

    def cell_at(self, line: int, field: int) -> Cell | None:
        return next((cell for cell in self.cells_on(line) if cell.field == field), None)

    def flagged(self, flags: int) -> list[Cell]:
        """Return the cells whose token has any of these flags."""
        return [cell for cell in self.marked if cell.token.flags & flags]

    def mark(self) -> None:
        """Call after a change to the flags of the cells' tokens."""
        self.marked = [cell for cell in self.cells if cell.token.flags]

    def has_recovered_line(self, first: int, last: int) -> bool:
        """Tell whether an error lies in these lines, so that another finding there may be its echo."""
        index = bisect_left(self.recovered_lines, first)
        return index < len(self.recovered_lines) and self.recovered_lines[index] <= last

    def span(self, cell: Cell, member: int | None = None, character: str = "") -> Span:
        """Return the span of a cell, of one member of it, or of the first such character in that member."""
        if member is None:
            return self.records.span(cell.line, cell.field, 0, len(cell.token.text))
        start, text = cell.token.offsets[member], cell.token.subtokens[member].text
        if character and character in text:
            start, text = start + text.index(character), character
        return self.records.span(cell.line, cell.field, start, start + len(text))
