"""All that is known of one score. Each piece is worked out when it is first asked for."""

from bisect import bisect_right
from fractions import Fraction
from functools import cached_property

from kernmens.model.metadata import Comment, Metadata, Reference
from kernmens.model.rhythm import to_quarters
from kernmens.model.score import Music
from kernmens.reading import brackets, references
from kernmens.reading.curves import pair_curves
from kernmens.reading.grid import Grid
from kernmens.reading.measures import Stretch, find_measures
from kernmens.reading.pairing import Pairing
from kernmens.reading.ties import Ties, pair_ties


class Reading:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid

    @cached_property
    def measures(self) -> list[Stretch]:
        return find_measures(self.grid)

    def measure_at(self, line: int) -> Stretch | None:
        """The measure of a line. A barline belongs to the measure that it opens, or else to the one it closes."""
        index = bisect_right(self.measures, line, key=lambda measure: measure.first_line) - 1
        return self.measures[index] if index >= 0 and line <= self.measures[index].last_line else None

    @cached_property
    def signifiers(self) -> dict[str, str]:
        return references.declared_signifiers(self.grid)

    @cached_property
    def ties(self) -> Ties:
        return pair_ties(self.grid, references.linking_signifiers(self.signifiers))

    @cached_property
    def curves(self) -> Pairing:
        return pair_curves(self.grid, references.linking_signifiers(self.signifiers))

    @cached_property
    def beams(self) -> Pairing:
        return brackets.pair_beams(self.grid)

    @cached_property
    def ligatures(self) -> Pairing:
        return brackets.pair_ligatures(self.grid)

    @property
    def duration(self) -> Fraction:
        return to_quarters(self.grid.end)

    @cached_property
    def metadata(self) -> Metadata:
        records = self.grid.records
        found = references.references(self.grid)
        return Metadata(tuple(Reference(key, value, records.line_span(line)) for line, key, value in found))

    @cached_property
    def comments(self) -> tuple[Comment, ...]:
        records, comments = self.grid.records, []
        for line, time, spines in self.grid.remarks:
            text = records.lines[line]
            if spines is not None:
                for column, (spine, field) in enumerate(zip(spines, text.split("\t"), strict=True)):
                    if body := field[1:].strip():
                        comments.append(Comment(body, spine, to_quarters(time), records.span(line, column)))
            elif (body := text.lstrip("!").strip()) and not references.parse_reference(text):
                comments.append(Comment(body, None, to_quarters(time), records.line_span(line)))
        return tuple(comments)

    @cached_property
    def music(self) -> Music:
        from kernmens.reading.builder import Builder

        return Builder(self).build()
