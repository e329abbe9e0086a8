"""Finds a melody in a score or a corpus."""

import pickle
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import partial
from typing import Any, Unpack, cast

from kernmens.analysis.melodies import tones
from kernmens.analysis.patterns import Pattern, Terms
from kernmens.loading.contents import place_in_source
from kernmens.loading.corpus import Paths, ask_corpus
from kernmens.loading.options import Choices
from kernmens.model.events import Note
from kernmens.model.internals import name_of
from kernmens.model.rhythm import Ticks, to_quarters
from kernmens.model.score import Score
from kernmens.reading.building.builder import builder_of, reading_of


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
    """Where a melody stands. The numbers are those of its first note. `path` is None for a score from a text."""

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
        """Tied notes are one, as with `merge_ties`."""
        contents, notes = builder_of(self.score), []
        for line, column, member, ticks in self._members:
            note = cast(Note, contents.member(cast(Any, contents.grid.cell_at(line, column)), member))
            duration: Fraction = to_quarters(ticks)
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
    found: list[Match] = []
    for own in ask_corpus(source, partial(_put_away, pattern), recover, options):
        found += own
    return found


def _put_away(pattern: Pattern, score: Score, path: str, number: int) -> list[Match]:
    """The matches of a corpus keep the bytes of their files, which are far smaller than the scores."""
    found = matches(pattern, score, path, number)
    if found:
        found[0]._kept._score = pickle.dumps(score)
    return found


def matches(pattern: Pattern, score: Score, path: str | None, number: int) -> list[Match]:
    grid, contents, kept, found = reading_of(score).grid, builder_of(score), _Kept(score), []
    for way in pattern.find(tones(contents.reading)):
        cell, span = way[0].cell, place_in_source(score, grid.span(way[0].cell, way[0].member))
        members = tuple([(*tone.cell.position, tone.member, tone.end - tone.cell.onset) for tone in way])
        found.append(
            Match(path, contents.part(cell), contents.measure(cell).number, span.line, span.column, members, kept)
        )
    return sorted(found, key=lambda match: (match.line, match.column))
