"""Measures."""

from dataclasses import dataclass, field
from fractions import Fraction

from kernmens.diagnostics import Span
from kernmens.model.interpretations import Barline, Meter
from kernmens.model.layout import LayoutComment
from kernmens.stored import stored


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Measure:
    """The music between two barlines, in all spines.

    `number` is the one on the opening barline. Where that has none it is counted on, a pickup has
    the number before the first, and both halves of a measure split by a repeat sign share one.
    `offset` is the quarter notes that are missing before a pickup or the second half of a split.
    """

    number: int
    onset: Fraction
    duration: Fraction
    offset: Fraction
    meter: Meter | None
    opening: Barline | None
    closing: Barline | None
    span: Span
    layout: tuple[LayoutComment, ...] = field(default=(), compare=False)  # of the opening barline
    closing_layout: tuple[LayoutComment, ...] = field(default=(), compare=False)

    def __repr__(self) -> str:
        return f"<Measure {self.number} at {self.onset} for {self.duration}>"
