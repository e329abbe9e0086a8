"""What the pairing of ties and brackets gives."""

from dataclasses import dataclass, field
from typing import NamedTuple

from kernmens.model.cells import Address
from kernmens.model.interpretations import SectionLabel
from kernmens.model.rhythm import Ticks
from kernmens.model.signifiers import SpannerKind
from kernmens.model.tokens import Subtoken
from kernmens.reading.grid import Cell, Grid


class End(NamedTuple):
    """One end of a spanner: a member of a cell, and the character that marks it."""

    cell: Cell
    member: int
    kind: SpannerKind
    character: str
    above: bool = False

    @property
    def line(self) -> int:
        return self.cell.line

    @property
    def address(self) -> Address:
        return self.cell.address(self.member)

    @property
    def subtoken(self) -> Subtoken:
        return self.cell.token.subtokens[self.member]

    @property
    def onset(self) -> Ticks:
        return self.cell.onset

    @property
    def release(self) -> Ticks:
        return self.cell.onset + self.subtoken.ticks


@dataclass(slots=True)
class Pairing:
    pairs: list[tuple[End, End]] = field(default_factory=list)
    unclosed: list[End] = field(default_factory=list)
    unopened: list[End] = field(default_factory=list)


def jumps(grid: Grid) -> set[Ticks]:
    """Return the times that a performance may leave from or come to, other than by going on."""
    repeats = {bar.onset for bar in grid.bars if ":" in bar.barline.style}
    sections = {record.onset for record in grid.tandems if isinstance(record.tandem.meaning, SectionLabel)}
    return {0, grid.end, *repeats, *sections} if repeats or sections else set()
