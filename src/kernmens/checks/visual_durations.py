"""Notes that are drawn with another value than their duration. Part of the family `beams`."""

from bisect import bisect_left
from collections import defaultdict
from fractions import Fraction
from functools import cached_property

from kernmens.model.rhythm import NoteValue
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.markings.layout import parameters_above

_RESCALE = "*rscale:"


class VisualDurations:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid

    @cached_property
    def _scales(self) -> dict[int, list[tuple[int, Fraction]]]:
        """Map each spine to the lines and factors of its `*rscale:` records."""
        scales = defaultdict(list)
        for record in self._grid.tandems:
            if record.tandem.text.startswith(_RESCALE):
                top, _, bottom = record.tandem.text[len(_RESCALE) :][:12].partition("/")
                if top.isdecimal() and (bottom or "1").isdecimal() and int(bottom or 1):
                    scales[record.spine].append((record.line, Fraction(int(top), int(bottom or 1))))
        return scales

    @cached_property
    def _tremolos(self) -> dict[int, list[tuple[int, bool]]]:
        switches = defaultdict(list)
        for record in self._grid.tandems:
            if record.tandem.text in ("*tremolo", "*Xtremolo"):
                switches[record.spine].append((record.line, record.tandem.text == "*tremolo"))
        return switches

    def _scale(self, cell: Cell) -> Fraction:
        changes = self._scales.get(cell.subspine.spine, [])
        index = bisect_left(changes, (cell.line, 0))
        return changes[index - 1][1] if index else Fraction(1)

    def in_tremolo(self, cell: Cell) -> bool:
        switches = self._tremolos.get(cell.subspine.spine, [])
        index = bisect_left(switches, (cell.line, False))
        switched_on = index > 0 and switches[index - 1][1]
        return switched_on or any(subtoken.marks.tremolo for subtoken in cell.token.subtokens)

    def _has_vis_parameter(self, cell: Cell) -> bool:
        return any(given.get("vis") for given in parameters_above(self._grid, *cell.position, "N"))

    def differs(self, cell: Cell) -> bool:
        """Tell whether a note may be drawn with another value than it has."""
        return self._scale(cell) != 1 or self.in_tremolo(cell) or self._has_vis_parameter(cell)

    def looks_long(self, cell: Cell) -> bool:
        """Tell whether a note is drawn as a quarter note or a longer one."""
        values = [subtoken.value.base for subtoken in cell.token.subtokens if isinstance(subtoken.value, NoteValue)]
        return min(values, default=0) * self._scale(cell) >= 1 and not self._has_vis_parameter(cell)
