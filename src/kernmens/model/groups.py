"""Notes that belong together: those that sound at once, and those of one word."""

from dataclasses import dataclass, field
from fractions import Fraction

from kernmens.model.events import Note
from kernmens.stored import stored


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Slice:
    """A time in which no note starts or ends. `attacks` are the notes that start with it and end no tie."""

    onset: Fraction
    duration: Fraction
    notes: tuple[Note, ...]  # from the bottom up
    attacks: tuple[Note, ...]

    @property
    def bass(self) -> Note:
        return self.notes[0]

    def __repr__(self) -> str:
        return f"<Slice {' '.join(note.pitch.name for note in self.notes)} at {self.onset} for {self.duration}>"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Syllable:
    """A syllable without its hyphens, and its melody with ties merged. So several notes are a melisma."""

    text: str
    notes: tuple[Note, ...]

    def __repr__(self) -> str:
        return f"<Syllable {self.text!r} on {len(self.notes)} note{'s' * (len(self.notes) != 1)}>"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Word:
    """A word of the lyrics, without the hyphens between its syllables, and the notes that it is sung to."""

    text: str
    notes: tuple[Note, ...]
    syllables: tuple[Syllable, ...] = field(default=(), compare=False, kw_only=True)

    def __repr__(self) -> str:
        return f"<Word {self.text!r} on {len(self.notes)} note{'s' * (len(self.notes) != 1)}>"
