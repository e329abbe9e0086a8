"""Where a note is drawn otherwise than its duration says."""

from bisect import bisect_left
from collections import defaultdict
from fractions import Fraction
from functools import cached_property

from kernmens.checks.common import layout
from kernmens.model.rhythm import NoteValue
from kernmens.reading.grid import Cell, Grid

_RESCALE = "*rscale:"
_TREMOLO = ("*tremolo", "*Xtremolo")


class Drawn:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid

    @cached_property
    def _scales(self) -> dict[int, list[tuple[int, Fraction]]]:
        """By spine, each `*rscale:1/2` with its line."""
        scales = defaultdict(list)
        for sign in self._grid.tandems:
            if sign.tandem.text.startswith(_RESCALE):
                top, _, bottom = sign.tandem.text[len(_RESCALE) :][:12].partition("/")
                if top.isdecimal() and (bottom or "1").isdecimal() and int(bottom or 1):
                    scales[sign.spine].append((sign.line, Fraction(int(top), int(bottom or 1))))
        return scales

    @cached_property
    def _tremolos(self) -> dict[int, list[tuple[int, bool]]]:
        switches = defaultdict(list)
        for sign in self._grid.tandems:
            if sign.tandem.text in _TREMOLO:
                switches[sign.spine].append((sign.line, sign.tandem.text == _TREMOLO[0]))
        return switches

    def scale(self, cell: Cell) -> Fraction:
        changes = self._scales.get(cell.subspine.spine, [])
        index = bisect_left(changes, (cell.line, 0))
        return changes[index - 1][1] if index else Fraction(1)

    def in_tremolo(self, cell: Cell) -> bool:
        switches = self._tremolos.get(cell.subspine.spine, [])
        index = bisect_left(switches, (cell.line, False))
        return any(subtoken.marks.tremolo for subtoken in cell.token.subtokens) or bool(
            index and switches[index - 1][1]
        )

    def is_redrawn(self, cell: Cell) -> bool:
        return any(parameter.startswith("vis=") for parameter in layout(self._grid, cell, "!LO:N:"))

    def looks_long(self, cell: Cell) -> bool:
        """Whether it is drawn as a quarter note or a longer one."""
        values = [subtoken.value.base for subtoken in cell.token.subtokens if isinstance(subtoken.value, NoteValue)]
        return min(values, default=0) * self.scale(cell) >= 1 and not self.is_redrawn(cell)
