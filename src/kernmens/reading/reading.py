"""What the checks and the model need to know of one score. Each piece is worked out when it is first asked for."""

from bisect import bisect_right
from functools import cached_property
from operator import attrgetter
from typing import TYPE_CHECKING

from kernmens.model.signifiers import AccidentalMark
from kernmens.model.tokens import Subtoken
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.spanners import brackets
from kernmens.reading.spanners.chains import TieChains
from kernmens.reading.spanners.curves import pair_curves
from kernmens.reading.spanners.pairing import Pairing
from kernmens.reading.spanners.spanned_cells import SpannedCells
from kernmens.reading.spanners.ties import Ties, pair_ties
from kernmens.reading.structure import references
from kernmens.reading.structure.measures import MeasureSpan, find_measures
from kernmens.reading.structure.polymeter import Downbeat, downbeats_by_spine

if TYPE_CHECKING:
    from kernmens.reading.markings.meanings import Markings

_FIRST_LINE = attrgetter("first_line")


class Reading:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid

    @cached_property
    def measures(self) -> list[MeasureSpan]:
        return find_measures(self.grid)

    def measure_at(self, line: int) -> MeasureSpan | None:
        """Return the measure of a line. A barline belongs to the measure that it opens, or else to the one before."""
        index = bisect_right(self.measures, line, key=_FIRST_LINE) - 1
        return self.measures[index] if index >= 0 and line <= self.measures[index].last_line else None

    def measure_number(self, line: int) -> int | None:
        """Return the measure for a diagnostic on this line, from 1. The signs before the first note are in none."""
        measure = self.measure_at(line - 1) if self.grid.bars else None
        if measure is None or (measure.cells and measure.opening is None and line <= self.grid.cells[0].line):
            return None
        return measure.number

    @cached_property
    def signifiers(self) -> dict[str, str]:
        return references.declared_signifiers(self.grid)

    @cached_property
    def _accidental_signifiers(self) -> dict[str, frozenset[AccidentalMark]]:
        return references.accidental_signifiers(self.signifiers)

    def accidental_marks(self, subtoken: Subtoken) -> frozenset[AccidentalMark]:
        """Return the marks on a note's accidental: those that the format gives, and those that the file declares."""
        marks, declared = subtoken.marks, self._accidental_signifiers
        return marks.accidental_marks.union(*(declared[sign] for sign in marks.custom if sign in declared))

    @cached_property
    def _silencing_signifiers(self) -> frozenset[str]:
        return references.silencing_signifiers(self.signifiers)

    def is_silent(self, cell: Cell, subtoken: Subtoken) -> bool:
        """Tell whether a note is printed and not played: it is in an alternative reading, or it is a cue."""
        custom = subtoken.marks.custom
        return cell.subspine.is_alternative or (bool(custom) and not self._silencing_signifiers.isdisjoint(custom))

    @cached_property
    def _terminal_long_signifiers(self) -> frozenset[str]:
        return references.terminal_long_signifiers(self.signifiers)

    def terminal_long_sign(self, subtoken: Subtoken) -> str:
        """Return the signifier that makes a note a terminal long, or nothing."""
        return next((sign for sign in subtoken.marks.custom if sign in self._terminal_long_signifiers), "")

    @cached_property
    def ties(self) -> Ties:
        return pair_ties(self.grid, references.linking_signifiers(self.signifiers))

    @cached_property
    def tie_chains(self) -> TieChains:
        return TieChains(self.ties)

    @cached_property
    def downbeats(self) -> dict[int, list[Downbeat]]:
        """The downbeats of each spine. There are none unless the spines have different meters."""
        return downbeats_by_spine(self.grid)

    @cached_property
    def curves(self) -> Pairing:
        return pair_curves(self.grid, references.linking_signifiers(self.signifiers))

    @cached_property
    def beams(self) -> brackets.Beams:
        return brackets.pair_beams(self.grid)

    @cached_property
    def spanned_cells(self) -> SpannedCells:
        return SpannedCells(self.grid)

    @cached_property
    def markings(self) -> "Markings":
        from kernmens.reading.markings.meanings import Markings  # checking a file needs none of it

        return Markings(self.grid)

    @cached_property
    def ligatures(self) -> Pairing:
        return brackets.pair_ligatures(self.grid)
