"""The measure of a finding, as a small score for the engraver."""

from bisect import bisect_left, bisect_right
from functools import cached_property

from kernmens.diagnostics import Diagnostic, Span
from kernmens.diagnostics.report import RefusalError
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.reading.grid import Grid
from kernmens.reading.structure.parts import PartMap
from kernmens.render import HIGHLIGHT
from kernmens.render.engraver import Job, Place, lines_of
from kernmens.syntax.words import LYRICS
from kernmens.transform.splicing import Splicer
from kernmens.writing.sheet import Sheet

RELATED = "#0969da"
_MOST_STAVES = 4  # of a larger score, only the parts that a finding speaks of are drawn
_MOST_LINES = 400  # of a measure
_OPTIONS = {"breaks": "none", "header": "none", "svgViewBox": True, "scale": 40, "spacingStaff": 6} | dict.fromkeys(
    ("pageMarginLeft", "pageMarginRight", "pageMarginTop", "pageMarginBottom"), 30
)

_Spot = tuple[int, int, int, int | None]  # a line, a spine, a column of that spine, and a member


class Excerpts:
    def __init__(self, score: Score) -> None:
        self._score, self._reading = score, reading_of(score)
        self._grid = self._reading.grid

    @cached_property
    def _splicer(self) -> Splicer:
        return Splicer(Sheet(self._score), repeats=True)

    def job(self, diagnostic: Diagnostic) -> Job | None:
        """None for a finding that lies in no measure, or in one that is too long to draw."""
        grid, measures, line = self._grid, self._reading.measures, diagnostic.span.line - 1
        measure = self._reading.measure_at(line)
        if measure is None or not measure.cells or measure.last_line - measure.first_line > _MOST_LINES:
            return None
        if line == grid.tracks[0].line or grid.records.lines[line][:2] in ("", "!!"):
            return None
        index = bisect_left(measures, measure.first_line, key=lambda own: own.first_line)
        spots = {self._spot(other.span): RELATED for other in diagnostic.related} | {
            self._spot(diagnostic.span): HIGHLIGHT
        }
        near = {s: color for s, color in spots.items() if s and measure.first_line <= s[0] <= measure.last_line}
        try:
            draft = self._splicer.measures(index, index)
        except (RefusalError, ValueError):  # it cannot be cut out
            return None
        rows = {origin: len(draft.sheet.before) + row for row, (_, origin) in enumerate(draft.rows)}
        cut = reading_of(draft.finish(recover=True)).grid
        if len(cut.tracks) != len(grid.tracks):
            return None  # spines have been added or ended, so their numbers are others
        kept = self._spines({diagnostic.spine or 0, *(spot[1] for spot in near)})
        places = ((_place(cut, kept, rows.get(spot[0]), *spot[1:]), color) for spot, color in near.items())
        return Job(_narrowed(cut, kept), _OPTIONS, {place: color for place, color in places if place}, most=1)

    def _spot(self, span: Span) -> _Spot | None:
        """The note or chord that a span points to."""
        grid, line = self._grid, span.line - 1
        cells = grid.cells_on(line)
        for cell in cells:
            own, spine = grid.span(cell), cell.subspine.spine
            if own.column <= span.column < own.end_column:
                member = None if span == own else max(0, bisect_right(cell.token.offsets, span.column - own.column) - 1)
                return line, spine, sum(column.spine == spine for column in grid.columns_at(line)[: cell.field]), member
        return None

    def _spines(self, named: set[int]) -> set[int]:
        """The spines of music and of lyrics that are drawn."""
        tracks, parts = self._grid.tracks, PartMap(self._grid.tracks).parts
        if sum(bool(track.notation) for track in tracks) > _MOST_STAVES:
            parts = [part for part in parts if not named.isdisjoint(part)] or parts[:_MOST_STAVES]
        return {n for part in parts for n in part if tracks[n - 1].notation or tracks[n - 1].type in LYRICS}


def _place(grid: Grid, kept: set[int], line: int | None, spine: int, rank: int, member: int | None) -> Place | None:
    spines = [] if line is None else [column.spine for column in grid.columns_at(line) if column.spine in kept]
    fields = [field for field, own in enumerate(spines) if own == spine]
    return (line, fields[rank], member) if line is not None and rank < len(fields) else None


def _narrowed(grid: Grid, kept: set[int]) -> list[str]:
    """Without comments, since Verovio takes orders from them, but with the records that declare signifiers."""
    found = []
    for index, line in enumerate(lines_of(grid)):
        if line.startswith("!"):
            declares = (
                line.startswith(("!!!RDF**kern:", "!!!RDF**mens:")) and "mark" not in line and "color" not in line
            )
            found.append(line if declares else "")
        else:
            columns = zip(line.split("\t"), grid.columns_at(index), strict=False)
            fields = [
                "*" if field.startswith(("*color", "*>")) else field for field, own in columns if own.spine in kept
            ]
            found.append("" if set(fields) <= {".", "*"} else "\t".join(fields))
    return found
