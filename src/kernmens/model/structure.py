"""How a score is laid out: parts hold spines, and spines hold voices."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from heapq import merge

from kernmens.diagnostics import Span
from kernmens.model.events import Event, Note, merged, notes_in
from kernmens.model.groups import Word
from kernmens.model.interpretations import Instrument, Meaning, Transposition
from kernmens.model.measure_index import Measures, within
from kernmens.model.rhythm import Notation
from kernmens.model.texts import Text
from kernmens.stored import stored


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Interpretation:
    """A tandem interpretation in its place. Its `meaning` is None if kernmens knows none.

    One that is not `in_force` gives the sign of the source or of a modern editor, as `*oclefC3` does.
    """

    text: str
    meaning: Meaning | None
    onset: Fraction
    span: Span
    in_force: bool = True

    def __repr__(self) -> str:
        return f"<Interpretation {self.text} at {self.onset}>"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Voice:
    """One column of a spine. A second voice has events only where the spine is split."""

    spine: int
    number: int
    events: tuple[Event, ...]

    def notes(self, *, merge_ties: bool = False, measures: Measures | None = None) -> Iterator[Note]:
        return _notes([self], merge_ties, measures)

    def __repr__(self) -> str:
        return f"<Voice {self.number} of spine {self.spine}, {len(self.events)} events>"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Spine:
    """A column of the file, through all its splits and joins. `number` counts from 1 at the left.

    A spine with a `notation` has `voices`; any other has `texts`.
    """

    number: int
    type: str  # its exclusive interpretation, such as "**kern"
    notation: Notation | None
    staves: tuple[int, ...]
    voices: tuple[Voice, ...]
    texts: tuple[Text, ...]
    interpretations: tuple[Interpretation, ...]
    span: Span  # of the exclusive interpretation

    def notes(self, *, merge_ties: bool = False, measures: Measures | None = None) -> Iterator[Note]:
        return _notes(list(self.voices), merge_ties, measures)

    def __repr__(self) -> str:
        return f"<Spine {self.number} {self.type}>"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Part:
    """What one player reads: its staves from the top, then their lyrics and dynamics. `number` counts from 1."""

    number: int
    instrument: Instrument | None
    transposition: Transposition | None
    spines: tuple[Spine, ...]

    @property
    def name(self) -> str | None:
        return self.instrument.name or self.instrument.code if self.instrument else None

    @property
    def voices(self) -> tuple[Voice, ...]:
        return tuple(voice for spine in self.spines for voice in spine.voices)

    def notes(self, *, merge_ties: bool = False, measures: Measures | None = None) -> Iterator[Note]:
        return _notes(list(self.voices), merge_ties, measures)

    def words(self, verse: int = 1) -> Iterator[Word]:
        """Yield the words of a verse, staff by staff. A note with an elision belongs to both its words."""
        if verse < 1:
            raise ValueError(f"verses count from 1, so there is no verse {verse}")
        staves = (spine.voices[0].events[0] for spine in self.spines if spine.voices)
        return (word for first in staves for word in first._lookup.words(first._cell, verse))

    def __repr__(self) -> str:
        return f"<Part {self.number} {self.name}>" if self.name else f"<Part {self.number}>"


def _notes(voices: list[Voice], merge_ties: bool, measures: Measures | None) -> Iterator[Note]:
    chosen: list[Sequence[Event]] = [voice.events for voice in voices if voice.events]
    if measures is not None and chosen:
        lines = chosen[0][0]._lookup.measure_index.lines(measures)
        chosen = [within(of_voice, lines, lambda event: event._cell.line) for of_voice in chosen]
    events = merge(*chosen, key=lambda event: event._address)
    notes = notes_in(events)
    return merged(notes) if merge_ties else notes
