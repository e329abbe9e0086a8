"""Finds a melody in a score or a corpus."""

import pickle
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain
from typing import Any, Unpack, cast

from kernmens.analysis.patterns import Pattern, Terms
from kernmens.loading.contents import place_in_source
from kernmens.loading.corpus import Paths, ask_corpus
from kernmens.loading.options import Choices
from kernmens.model.events import Note
from kernmens.model.internals import name_of
from kernmens.model.rhythm import Ticks, to_quarters
from kernmens.model.score import Score
from kernmens.reading.building.builder import builder_of
from kernmens.reading.building.melodies import melody_notes


class _Kept:
    """A score that comes from another process is read only if its notes are asked for."""

    def __init__(self, score: Score | bytes) -> None:
        self._score = score

    def get(self) -> Score:
        if isinstance(self._score, bytes):
            self._score = cast(Score, pickle.loads(self._score))
        return self._score

    def __reduce__(self) -> tuple[Any, ...]:
        return _Kept, (self._score if isinstance(self._score, bytes) else pickle.dumps(self._score),)


@dataclass(frozen=True, slots=True, repr=False, match_args=False)
class Match:
    """A match says where a melody stands, by its first note. `path` is None for a score from a text."""

    __match_args__ = ("path", "notes")

    path: str | None
    part: int
    measure: int
    line: int
    column: int
    _members: tuple[tuple[int, int, int, Ticks], ...]  # of each note: its line, field, rank in its chord, and length
    _kept: _Kept = field(compare=False)

    @property
    def score(self) -> Score:
        return self._kept.get()

    @property
    def notes(self) -> tuple[Note, ...]:
        """Return the notes of the match. Tied notes are one, as with `merge_ties`."""
        builder, notes = builder_of(self.score), []
        for line, column, member, ticks in self._members:
            note = cast(Note, builder.member(cast(Any, builder.grid.cell_at(line, column)), member))
            duration = to_quarters(ticks)
            notes.append(note if note.duration == duration else replace(note, duration=duration))
        return tuple(notes)

    def __repr__(self) -> str:
        return f"<Match {self.path or '<text>'}:{self.line}, measure {self.measure}, part {self.part}>"


def search(
    source: Score | Paths,
    *,
    intervals: Terms = None,
    pitches: Terms = None,
    rhythm: Terms = None,
    any_key: bool = True,
    recover: bool = False,
    **options: Unpack[Choices],
) -> list[Match]:
    """Find a melody by `intervals="P4 -m2"`, `pitches="C4 F4 E4"` or `rhythm="4. 8 2"`. A rhythm may go with either.

    `source` is a score, or paths of files and folders, which are read on all cores with the options of `load`. A file
    with an error is passed over with a Python warning, unless `recover` is set.
    """
    pattern = Pattern(intervals, pitches, rhythm, any_key)
    if isinstance(source, Score):
        return matches(pattern, source, None if name_of(source) == "<text>" else name_of(source), 1)
    by_file = ask_corpus(source, partial(_matches_in_file, pattern), recover, options)
    return list(chain.from_iterable(by_file))


def _matches_in_file(pattern: Pattern, score: Score, path: str, number: int) -> list[Match]:
    """Return the matches in a file of a corpus. They keep their score pickled, which is far smaller."""
    found = matches(pattern, score, path, number)
    if found:
        found[0]._kept._score = pickle.dumps(score)
    return found


def matches(pattern: Pattern, score: Score, path: str | None, number: int) -> list[Match]:
    builder, kept, found = builder_of(score), _Kept(score), []
    for notes in pattern.find(melody_notes(builder.reading)):
        cell = notes[0].cell
        span = place_in_source(score, builder.grid.span(cell, notes[0].member))
        members = tuple([(*note.cell.position, note.member, note.end - note.cell.onset) for note in notes])
        part, measure = builder.part(cell), builder.measure(cell).number
        found.append(Match(path, part, measure, span.line, span.column, members, kept))
    return sorted(found, key=lambda match: (match.line, match.column))
