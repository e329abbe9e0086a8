"""Directions: what a score tells its players beside the notes."""

from dataclasses import dataclass
from fractions import Fraction

from kernmens.diagnostics import Span
from kernmens.model.markings import DirectionKind
from kernmens.model.measure import Measure
from kernmens.stored import stored


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Direction:
    """Words, a rehearsal mark, a hairpin, a pedal or an ottava. Words and marks have the `duration` 0."""

    kind: DirectionKind
    text: str  # the words, or the sign: `<`, `ped`, `8va`
    onset: Fraction
    duration: Fraction
    measure: Measure | None
    part: int | None  # None for one of the whole score
    span: Span

    def __repr__(self) -> str:
        return f"<Direction {self.kind} {self.text!r} at {self.onset}>"
