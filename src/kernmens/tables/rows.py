"""The rows of one score."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from heapq import merge
from typing import Any, TypedDict

from kernmens.diagnostics import Span, listing, quote
from kernmens.loading.contents import document_of, place_in_source
from kernmens.model.beats import beat_at
from kernmens.model.events import Note, Rest
from kernmens.model.internals import address_of, cell_of, offset_of, subtoken_of
from kernmens.model.interpretations import Meter
from kernmens.model.pitch import Pitch
from kernmens.model.rhythm import Ticks, to_quarters
from kernmens.model.score import Score
from kernmens.reading.building.builder import Builder, builder_of
from kernmens.syntax.cache import Memo

Row = dict[str, Any]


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


def _text(value: object) -> str | None:
    return None if value is None else str(value)


_FURTHER: dict[str, Callable[[Note | Rest], object]] = {
    "key": lambda own: _text(own.key),
    "meter": lambda own: _text(own.meter),
    "degree": lambda own: _text(own.degree) if isinstance(own, Note) else None,
    "beat_strength": lambda own: own.beat_strength,
    "written_pitch": lambda own: own.written_pitch.name if isinstance(own, Note) else None,
    "dynamic": lambda own: own.dynamic,
    "strophe": lambda own: own.strophe,
}
PITCH_COLUMNS = ("pitch", "kern", "midi", "pitch_class", "step", "alter", "octave")


def _names(given: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(given.replace(",", " ").split() if isinstance(given, str) else given))


class Table:
    """Which rows and columns are wanted."""

    def __init__(
        self, merge_ties: bool, rests: bool, columns: Iterable[str], references: Iterable[str], labels: Iterable[str]
    ) -> None:
        self._merge_ties, self.rests = merge_ties, rests
        self._further, self._references = _names(columns), _names(references)
        self._labels = _names(["**" + label.removeprefix("**") for label in _names(labels)])
        if unknown := [name for name in self._further if name not in _FURTHER]:
            raise ValueError(
                f"there is no column {quote(str(unknown[0]))}; the further ones are {listing(_FURTHER, 20)}"
            )
        self.columns = [
            *NoteRecord.__annotations__,
            *["rest"] * rests,
            *self._further,
            *self._labels,
            *self._references,
        ]
        if taken := [key for key in self._references if self.columns.count(key) > 1 or key in ("path", "score")]:
            raise ValueError(f"{quote(taken[0])} is the name of another column, and no key of a reference record")

    def of_file(self, score: Score, path: str, number: int) -> list[Row]:
        return self.rows(score, {"path": path, "score": number})

    def rows(self, score: Score, first: Row) -> list[Row]:
        """Each row starts with the `first` columns."""
        contents = builder_of(score)
        events: Iterable[Note | Rest] = score.notes(merge_ties=self._merge_ties)
        if self.rests:
            events = list(merge(events, _rests(contents), key=lambda event: address_of(event)))
        elif self._further or self._labels:
            events = list(events)
        rows = list(_plain_rows(contents, events, first))
        last = {key: score.metadata.get(key) for key in self._references}
        for row, event in zip(rows, events, strict=False):
            if self.rests:
                row["rest"] = isinstance(event, Rest)
            row |= {name: _FURTHER[name](event) for name in self._further}
            row |= {kind: (label := event.label(kind)) and label.content for kind in self._labels}
        for row in rows if document_of(score).imported else ():
            place = place_in_source(score, Span(row["line"], row["column"], 0, 0))
            row["line"], row["column"] = place.line, place.column
        for row in rows if last else ():
            row |= last
        return rows


def _rests(contents: Builder) -> Iterator[Rest]:
    cells = (
        cell for cell in contents.grid.cells if any(own.marks.rest or not own.pitch for own in cell.token.subtokens)
    )
    members = (contents.member(cell, index) for cell in cells for index in range(len(cell.token.subtokens)))
    return (member for member in members if isinstance(member, Rest))


def _pitch_columns(pitch: Pitch) -> tuple[object, ...]:
    return pitch.name, pitch.kern, pitch.midi, pitch.pitch_class, pitch.step.value, pitch.alter, pitch.octave


_BEATS: Memo[tuple[Ticks, Meter | None], Fraction] = Memo(lambda key: beat_at(to_quarters(key[0]), key[1]), 10_000)


def _plain_rows(contents: Builder, events: Iterable[Note | Rest], first: Row) -> Iterator[Row]:
    """What the notes of a line, a pitch or a spine have in common is worked out once."""
    records, part_map = contents.grid.records, contents.part_map
    parts = {spine: (number, contents.part_name(number)) for spine, number in part_map.part_of.items()}
    pitches: dict[int, tuple[object, ...]] = {}  # by the identity of a pitch
    beats: dict[tuple[object, int], Fraction] = {}  # by the place in a measure and the identity of a meter
    polymetric = bool(contents.reading.downbeats)
    last_line, starts, number, downbeat = -1, [0], 0, contents.grid.end
    for event in events:
        place = cell_of(event)
        line, time, subspine = place.line, place.onset, place.subspine
        if line != last_line:
            stretch = contents.measure_span(line)
            last_line, starts, number, downbeat = (
                line,
                records.starts(line),
                stretch.number,
                stretch.start - stretch.offset,
            )
        downbeat = contents.downbeat(place) if polymetric else downbeat
        subtoken = subtoken_of(event)
        pitch = event.pitch if isinstance(event, Note) else None
        if (own := pitches.get(id(pitch))) is None:
            own = pitches[id(pitch)] = _pitch_columns(pitch) if pitch else (None,) * len(PITCH_COLUMNS)
        if (beat := beats.get(key := (time - downbeat, id(subspine.meter)))) is None:
            beat = beats[key] = _BEATS[time - downbeat, subspine.meter]
        spine, marks = subspine.spine, subtoken.marks
        yield {
            **first,
            "part": parts[spine][0],
            "part_name": parts[spine][1],
            "spine": spine,
            "voice": subspine.voice,
            "measure": number,
            "beat": beat,
            "onset": event.onset,
            "duration": event.duration,
            "pitch": own[0],
            "kern": own[1],
            "midi": own[2],
            "pitch_class": own[3],
            "step": own[4],
            "alter": own[5],
            "octave": own[6],
            "unpitched": marks.unpitched,
            "grace": marks.grace is not None,
            "tie": marks.tie and marks.tie.value,
            "lyric": next(iter(contents.lyrics(place)), None) if spine in part_map.lyrics else None,
            "line": line + 1,
            "column": starts[place.field] + offset_of(event) + 1,
        }
