"""A difference between two scores."""

from dataclasses import dataclass
from enum import StrEnum

from kernmens.model.events import Note, Rest
from kernmens.model.measure import Measure
from kernmens.model.metadata import Comment, Reference
from kernmens.model.structure import Interpretation, Spine
from kernmens.model.texts import Text
from kernmens.stored import stored

Shown = Note | Measure | Rest | Text | Interpretation | Spine | Comment | Reference


@stored
class DifferenceKind(StrEnum):
    PITCH = "pitch"
    DURATION = "duration"
    ONSET = "onset"
    ADDED = "added"
    REMOVED = "removed"
    PART = "part"
    TIE = "tie"
    SLUR = "slur"
    ARTICULATION = "articulation"
    ORNAMENT = "ornament"
    DYNAMIC = "dynamic"
    LYRIC = "lyric"
    CLEF = "clef"
    KEY = "key"
    METER = "meter"
    TEMPO = "tempo"
    MEASURE = "measure"
    REPEAT = "repeat"
    # These only with `everything`.
    ACCIDENTAL = "accidental"
    BEAM = "beam"
    STEM = "stem"
    SIGNIFIER = "signifier"
    REST = "rest"
    MARKING = "marking"
    WORDS = "words"
    LAYOUT = "layout"
    INTERPRETATION = "interpretation"
    COMMENT = "comment"
    REFERENCE = "reference"


TIMING_KINDS = frozenset({DifferenceKind.DURATION, DifferenceKind.ONSET, DifferenceKind.ADDED, DifferenceKind.REMOVED})
DETAIL_KINDS = frozenset(list(DifferenceKind)[list(DifferenceKind).index(DifferenceKind.ACCIDENTAL) :])


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Difference:
    """A difference shows at the notes `old` and `new`, or else at those measures, or at what differs."""

    kind: DifferenceKind
    old: Shown | None
    new: Shown | None
    description: str

    def __repr__(self) -> str:
        return f"<Difference {self.kind}: {self.description}>"


def change(old: str, new: str) -> str:
    """Say how one thing becomes another. An empty text stands for nothing."""
    return f"{old} becomes {new}" if old and new else f"{old} is removed" if old else f"{new} is added"
