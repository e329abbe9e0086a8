"""The measure of a finding or a change, as a small score for the engraver."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

from kernmens.diagnostics import Diagnostic, Span
from kernmens.diagnostics.report import RefusalError
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.reading.grid import Grid
from kernmens.reading.structure.parts import PartMap
from kernmens.render import HIGHLIGHT
from kernmens.render.engraver import Job, Place, lines_of
from kernmens.syntax.markings import READERS
from kernmens.syntax.words import LYRICS
from kernmens.transform.splicing import Splicer
from kernmens.writing.sheet import Sheet

RELATED = "#0969da"
_MOST_STAVES = 4  # of a larger score, only the parts that a finding speaks of are drawn
_MOST_LINES = 400  # of a measure
_OPTIONS = {"breaks": "none", "header": "none", "svgViewBox": True, "scale": 40, "spacingStaff": 6} | dict.fromkeys(
    ("pageMarginLeft", "pageMarginRight", "pageMarginTop", "pageMarginBottom"), 30
)


class _SpinePlace(NamedTuple):
    """The place of a note by its spine, which stays the same when other spines are left out."""

    line: int
    spine: int
    column: int  # among those of its spine, from 0
    member: int | None  # of a chord, or None for all of it


class Excerpts:
    """Cuts measures out of a score: its music and lyrics, and if asked its other `markings` and its `layout`."""

    def __init__(self, score: Score, *, markings: bool = False, layout: bool = False) -> None:
        self._score, self._reading = score, reading_of(score)
        self._grid, self._markings, self._layout = self._reading.grid, markings, layout
        self._part_map = PartMap(self._grid.tracks)

    @cached_property
    def _splicer(self) -> Splicer:
        return Splicer(Sheet(self._score), repeats=True)

    def job(self, diagnostic: Diagnostic) -> Job | None:
        """Return the job that draws the measure of a finding, or None if there is none or it is too long."""
        grid, line = self._grid, diagnostic.span.line - 1
        measure = self._reading.measure_at(line)
        if measure is None or line == grid.tracks[0].line or grid.records.lines[line][:2] in ("", "!!"):
            return None
        colors = {other.span: RELATED for other in diagnostic.related} | {diagnostic.span: HIGHLIGHT}
        inside = (span for span in colors if measure.first_line < span.line <= measure.last_line + 1)
        parts = self.parts_at(span for span in inside if self._note_at(span))
        return self.measures_job(line, 1, colors, parts | {self._part_map.part_of.get(diagnostic.spine or 0, 0)})

    def parts_at(self, spans: Iterable[Span]) -> set[int]:
        """Return the numbers of the parts that these places lie in."""
        grid, parts = self._grid, set()
        for span in spans:
            columns, field = grid.columns_at(span.line - 1), grid.records.field_at(span.line - 1, span.column)
            if field < len(columns) and not grid.records.lines[span.line - 1].startswith("!!"):
                parts.add(self._part_map.part_of.get(columns[field].spine, 0))
        return parts

    def measures_job(self, line: int, count: int, colors: Mapping[Span, str], parts: set[int]) -> Job | None:
        """Return the job that draws `count` measures from that of a line. Of a large score it draws these `parts`."""
        grid, measures = self._grid, self._reading.measures
        first = bisect_right(measures, line, key=lambda measure: measure.first_line) - 1
        top, bottom = measures[first].first_line, measures[first + count - 1].last_line
        if not measures[first].cells or bottom - top > _MOST_LINES:
            return None
        try:
            draft = self._splicer.measures(first, first + count - 1)
        except (RefusalError, ValueError):  # it cannot be cut out
            return None
        rows = {origin: len(draft.head) + row for row, (_, origin) in enumerate(draft.rows)}
        cut = reading_of(draft.finish(recover=True)).grid
        if len(cut.tracks) != len(grid.tracks):
            return None  # spines have been added or ended, so their numbers are others
        kept = self._spines(parts)
        notes = {note: color for span, color in colors.items() if (note := self._note_at(span))}
        inside = (note for note in notes if top <= note.line <= bottom)
        marked = {place: notes[note] for note in inside if (place := _place(note, cut, rows.get(note.line), kept))}
        return Job(_narrowed(cut, kept, self._layout), _OPTIONS, marked, most_pages=1)

    def _note_at(self, span: Span) -> _SpinePlace | None:
        """Find the note or chord that a span points to."""
        grid, line = self._grid, span.line - 1
        for cell in grid.cells_on(line):
            whole, spine = grid.span(cell), cell.subspine.spine
            if whole.column <= span.column < whole.end_column:
                column = sum(subspine.spine == spine for subspine in grid.columns_at(line)[: cell.field])
                member = max(0, bisect_right(cell.token.offsets, span.column - whole.column) - 1)
                return _SpinePlace(line, spine, column, None if span == whole else member)
        return None

    def _spines(self, named: set[int]) -> set[int]:
        """Return the spines to draw, for a finding in the parts of these numbers."""
        tracks, parts = self._grid.tracks, self._part_map.parts
        if sum(bool(track.notation) for track in tracks) > _MOST_STAVES:
            parts = [part for number, part in enumerate(parts, 1) if number in named] or parts[:_MOST_STAVES]
        types = {*LYRICS, *READERS} if self._markings else LYRICS
        return {n for part in parts for n in part if tracks[n - 1].notation or tracks[n - 1].type in types}


def _place(note: _SpinePlace, excerpt: Grid, line: int | None, kept: set[int]) -> Place | None:
    """Find a note on a line of an excerpt, once only the `kept` spines are left."""
    if line is None:
        return None
    spines = [subspine.spine for subspine in excerpt.columns_at(line) if subspine.spine in kept]
    fields = [field for field, spine in enumerate(spines) if spine == note.spine]
    return Place(line, fields[note.column], note.member) if note.column < len(fields) else None


def _narrowed(grid: Grid, kept: set[int], layout: bool) -> list[str]:
    """Return the lines of the `kept` spines. Verovio takes orders from comments, so few of those stay."""
    lines = []
    for index, line in enumerate(lines_of(grid)):
        if line.startswith("!!" if layout else "!"):
            declares = line.startswith(("!!!RDF**kern:", "!!!RDF**mens:"))
            lines.append(line if declares and "mark" not in line and "color" not in line else "")
        else:
            columns = zip(line.split("\t"), grid.columns_at(index), strict=False)
            fields = [field for field, subspine in columns if subspine.spine in kept]
            fields = ["*" if field.startswith(("*color", "*>")) else field for field in fields]
            lines.append("" if set(fields) <= {".", "*", "!"} else "\t".join(fields))
    return lines
