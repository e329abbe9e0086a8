"""The data of the spines that are not music: words, dynamics, harmonies and the like."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple, Protocol

from kernmens.diagnostics import Span
from kernmens.model.beats import beat_at
from kernmens.model.cells import TextCell
from kernmens.model.markings import Marking
from kernmens.model.measure import Measure
from kernmens.stored import stored


class TextLookup(Protocol):
    """Answers what a text cannot know by itself."""

    @property
    def identity(self) -> object: ...
    def text_measure(self, cell: TextCell) -> Measure | None: ...
    def text_duration(self, cell: TextCell) -> Fraction: ...
    def text_content(self, cell: TextCell) -> str: ...
    def text_meaning(self, cell: TextCell) -> Marking | None: ...
    def text_notes(self, cell: TextCell) -> tuple[Any, ...]: ...


class TextHome(NamedTuple):
    lookup: TextLookup
    cell: TextCell


@stored
@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Text:
    """A data token of a spine that is neither **kern nor **mens."""

    text: str
    onset: Fraction
    span: Span
    _home: TextHome | None = field(default=None, kw_only=True)

    def __eq__(self, other: object) -> bool:
        """Texts of different scores differ. One that belongs to no score is compared by its fields alone."""
        if not isinstance(other, Text) or (self.text, self.onset, self.span) != (other.text, other.onset, other.span):
            return False
        return not (self._home and other._home) or self._home.lookup.identity == other._home.lookup.identity

    def __hash__(self) -> int:
        return hash((self.text, self.onset, self.span))

    @property
    def content(self) -> str:
        """The text of a harmony without its duration, `IV` of `2.IV`, or a lyric's syllable, which may be empty."""
        return self._home.lookup.text_content(self._home.cell) if self._home else self.text

    @property
    def meaning(self) -> Marking | None:
        """What it says, or None if kernmens does not read its kind of spine, or cannot read this token."""
        return self._home.lookup.text_meaning(self._home.cell) if self._home else None

    @property
    def notes(self) -> tuple[Any, ...]:
        """The notes that sound while it lasts, from the bottom up. Words, dynamics and fingers keep to their part."""
        return self._home.lookup.text_notes(self._home.cell) if self._home else ()

    @property
    def duration(self) -> Fraction:
        """The duration that it states, or else the time until the next token of its column, or the end of its spine.

        A figure or a fingering lasts no longer than its note.
        """
        return self._home.lookup.text_duration(self._home.cell) if self._home else Fraction(0)

    @property
    def measure(self) -> Measure | None:
        """The measure that it stands in, or None in a score in which nothing takes time."""
        return self._home.lookup.text_measure(self._home.cell) if self._home else None

    @property
    def beat(self) -> Fraction:
        """The beat on which it stands, from 1: in beats of its measure's meter, or in quarter notes with no meter."""
        measure = self.measure
        return beat_at(self.onset - measure.onset + measure.offset, measure.meter) if measure else Fraction(1)

    def __repr__(self) -> str:
        return f"<Text {self.text!r} at {self.onset}>"
