"""A row for each note."""

from fractions import Fraction
from typing import TYPE_CHECKING, TypedDict

from kernmens.extras import require
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of

if TYPE_CHECKING:
    import pandas

__all__ = ["NoteRecord", "dataframe", "records"]


class NoteRecord(TypedDict):
    part: int
    part_name: str | None
    spine: int
    voice: int
    measure: int
    beat: Fraction
    onset: Fraction
    duration: Fraction
    pitch: str
    kern: str
    midi: int
    pitch_class: int
    step: str
    alter: int
    octave: int
    unpitched: bool
    grace: bool
    tie: str | None
    lyric: str | None
    line: int
    column: int


def records(score: Score, *, merge_ties: bool = False) -> list[NoteRecord]:
    """A dict for each note, in time order, with exact times."""
    reading_of(score)
    names = {part.number: part.name for part in score.parts}
    return [
        NoteRecord(
            part=note.part,
            part_name=names[note.part],
            spine=note.spine,
            voice=note.voice,
            measure=note.measure.number,
            beat=note.beat,
            onset=note.onset,
            duration=note.duration,
            pitch=note.pitch.name,
            kern=note.pitch.kern,
            midi=note.pitch.midi,
            pitch_class=note.pitch.pitch_class,
            step=note.pitch.step.value,
            alter=note.pitch.alter,
            octave=note.pitch.octave,
            unpitched=note.unpitched,
            grace=note.grace is not None,
            tie=note.tie.value if note.tie else None,
            lyric=note.lyric,
            line=(span := note.span).line,
            column=span.column,
        )
        for note in score.notes(merge_ties=merge_ties)
    ]


def dataframe(score: Score, *, merge_ties: bool = False) -> "pandas.DataFrame":
    """The same as a pandas DataFrame, with the times as floats. It needs the extra `pandas`."""
    columns = NoteRecord.__annotations__
    frame = require("pandas", "pandas").DataFrame(records(score, merge_ties=merge_ties), columns=list(columns))
    return frame.astype(
        {name: float if kind is Fraction else kind for name, kind in columns.items() if kind in (Fraction, int, bool)}
    )
