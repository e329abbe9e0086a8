"""Finds notes that are valid and probably wrong. It needs the extra `proofread`; docs/proofreading.md is the guide."""

from dataclasses import dataclass
from typing import cast

from kernmens.extras import require_installed
from kernmens.model.events import Note
from kernmens.model.pitch import Pitch
from kernmens.model.score import Score
from kernmens.reading.building.builder import builder_of, reading_of
from kernmens.stored import stored

__all__ = ["Suspect", "suspects"]

THRESHOLD = 0.69


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Suspect:
    """`confidence` is the probability that an editor would mark the note as wrong."""

    note: Note
    suggestion: Pitch
    confidence: float
    reason: str

    def __repr__(self) -> str:
        return f"<Suspect {self.note.pitch} for {self.suggestion} at {self.note.onset}, {self.confidence:.0%}>"


def suspects(score: Score, threshold: float = THRESHOLD) -> list[Suspect]:
    """Return the notes whose confidence reaches the threshold, the likeliest first. Tied notes come in a row."""
    reading = reading_of(score)
    if not isinstance(threshold, int | float) or not 0 <= threshold <= 1:
        raise ValueError(f"threshold is a probability, from 0 to 1, and cannot be {threshold!r}")
    require_installed("numpy", "proofread")
    from kernmens.proofreading.detection import find

    builder = builder_of(score)
    return [
        Suspect(cast(Note, builder.member(*member)), found.suggestion, found.confidence, found.reason)
        for found in sorted(find(reading, threshold), key=lambda found: -found.confidence)
        for member in found.members
    ]
