"""The rows of one score."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from fractions import Fraction
from functools import lru_cache
from heapq import merge
from typing import Any, TypedDict

from kernmens.diagnostics import Span, listing, quote
from kernmens.loading.collector import collector_paused
from kernmens.loading.contents import document_of
from kernmens.loading.portable import Portable
from kernmens.model.beats import beat_at
from kernmens.model.events import Note, Rest
from kernmens.model.internals import address_of, cell_of, offset_of, subtoken_of
from kernmens.model.interpretations import Meter
from kernmens.model.pitch import Pitch
from kernmens.model.rhythm import Ticks, to_quarters
from kernmens.model.score import Score
from kernmens.reading.building.builder import Builder, builder_of
from kernmens.tables.columns import OPTIONAL_COLUMNS, WholeScore, part_names

Row = dict[str, Any]
Functions = Mapping[str, Callable[[Note], object]]  # by the names of their columns
Columns = Functions | Iterable[str | Functions]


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


_TYPES = {"beat_strength": Fraction, "fermata": bool, "phrase": int}  # of the further columns that hold no text
PITCH_COLUMNS = ("pitch", "kern", "midi", "pitch_class", "step", "alter", "octave")


def _names(given: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(given.replace(",", " ").split() if isinstance(given, str) else given))


def _further_columns(given: Columns) -> tuple[list[str], Functions]:
    """Return the names of the columns that are ours, and the functions of those that are the user's."""
    items = _names(given) if isinstance(given, str) else [given] if isinstance(given, Mapping) else list(given)
    functions = {name: ask for item in items if isinstance(item, Mapping) for name, ask in item.items()}
    names = [item for item in items if not isinstance(item, Mapping)]
    if any(map(callable, names)) or not all(map(callable, functions.values())):
        raise TypeError('a column is a name, or a function under a name, as in ["degree", {"high": function}]')
    return _names(names), functions


class Table:
    """The choice of rows and columns, checked once for any number of scores."""

    def __init__(
        self, merge_ties: bool, rests: bool, columns: Columns, references: Iterable[str], labels: Iterable[str]
    ) -> None:
        self._merge_ties, self._rests = merge_ties, rests
        self._optional, functions = _further_columns(columns)
        self._functions, self._references = Portable(functions), _names(references)
        self._labels = _names(["**" + label.removeprefix("**") for label in _names(labels)])
        if unknown := [str(name) for name in self._optional if name not in OPTIONAL_COLUMNS]:
            known = listing(OPTIONAL_COLUMNS, 20)
            raise ValueError(f"there is no column {quote(unknown[0])}; the further ones are {known}")
        self.further_types = {name: kind for name, kind in _TYPES.items() if name in self._optional}
        added = [*self._optional, *functions, *self._labels, *self._references]
        self.columns = [*NoteRecord.__annotations__, *(["rest"] if rests else []), *added]
        if taken := [key for key in self._references if self.columns.count(key) > 1 or key in ("path", "score")]:
            raise ValueError(f"{quote(taken[0])} is the name of another column, and no key of a reference record")
        if taken := [name for name in functions if self.columns.count(name) > 1 or name in ("path", "score")]:
            raise ValueError(f"{quote(taken[0])} is the name of another column")

    @collector_paused()
    def rows(self, score: Score, first: Row) -> list[Row]:
        """Return the rows of a score, each of which starts with the `first` columns."""
        contents = builder_of(score)
        events: Iterable[Note | Rest] = score.notes(merge_ties=self._merge_ties)
        if self._rests:
            events = list(merge(events, _rests(contents), key=address_of))
        elif self._optional or self._labels or self._functions.value:
            events = list(events)
        rows, whole = list(_plain_rows(contents, events, first)), WholeScore(score)
        for row, event in zip(rows, events, strict=False):
            if self._rests:
                row["rest"] = isinstance(event, Rest)
            row |= {name: OPTIONAL_COLUMNS[name](whole, event) for name in self._optional}
            row |= {
                name: ask(event) if isinstance(event, Note) else None for name, ask in self._functions.value.items()
            }
            row |= {kind: (label := event.label(kind)) and label.content for kind in self._labels}
        if imported := document_of(score).imported:
            for row in rows:
                place = imported.place(Span(row["line"], row["column"], 0, 0))
                row["line"], row["column"] = place.line, place.column
        if references := {key: score.metadata.get(key) for key in self._references}:
            for row in rows:
                row |= references
        return rows


def _rests(contents: Builder) -> Iterator[Rest]:
    for cell in contents.grid.cells:
        for index, subtoken in enumerate(cell.token.subtokens):
            if (subtoken.marks.rest or not subtoken.pitch) and isinstance(member := contents.member(cell, index), Rest):
                yield member


def _pitch_columns(pitch: Pitch | None) -> Row:
    if pitch is None:
        return dict.fromkeys(PITCH_COLUMNS)
    values = pitch.name, pitch.kern, pitch.midi, pitch.pitch_class, pitch.step.value, pitch.alter, pitch.octave
    return dict(zip(PITCH_COLUMNS, values, strict=True))


@lru_cache(10_000)
def _beat(since_downbeat: Ticks, meter: Meter | None) -> Fraction:
    return beat_at(to_quarters(since_downbeat), meter)


def _plain_rows(contents: Builder, events: Iterable[Note | Rest], first: Row) -> Iterator[Row]:
    """Yield the usual columns. What the notes of a line, a pitch or a spine have in common is worked out once."""
    records, part_map = contents.grid.records, contents.part_map
    names = part_names(contents)
    pitches: dict[int, Row] = {}  # by the identity of a pitch
    beats: dict[tuple[Ticks, int], Fraction] = {}  # by the time since the downbeat and the identity of a meter
    polymetric = bool(contents.reading.downbeats)
    line = -1
    for event in events:
        cell = cell_of(event)
        if cell.line != line:
            line = cell.line
            field_starts, measure = records.starts(line), contents.measure_span(line)
            downbeat = measure.start - measure.offset
        subspine, marks = cell.subspine, subtoken_of(event).marks
        pitch = event.pitch if isinstance(event, Note) else None
        if (pitch_columns := pitches.get(id(pitch))) is None:
            pitch_columns = pitches[id(pitch)] = _pitch_columns(pitch)
        since_downbeat = cell.onset - (contents.downbeat(cell) if polymetric else downbeat)
        if (beat := beats.get(key := (since_downbeat, id(subspine.meter)))) is None:
            beat = beats[key] = _beat(since_downbeat, subspine.meter)
        spine, part = subspine.spine, part_map.part_of[subspine.spine]
        yield {
            **first,
            "part": part,
            "part_name": names[part],
            "spine": spine,
            "voice": subspine.voice,
            "measure": measure.number,
            "beat": beat,
            "onset": event.onset,
            "duration": event.duration,
            **pitch_columns,
            "unpitched": marks.unpitched,
            "grace": marks.grace is not None,
            "tie": marks.tie and marks.tie.value,
            "lyric": next(iter(contents.lyrics(cell)), None) if spine in part_map.lyrics else None,
            "line": line + 1,
            "column": field_starts[cell.field] + offset_of(event) + 1,
        }
