"""Compares two files. The result is plain data, so that a worker process can make it."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any, NamedTuple

from kernmens.analysis.comparing import ComparedPassage, compare
from kernmens.analysis.differences import Difference, DifferenceKind, Shown
from kernmens.cli.errors import cannot_read
from kernmens.cli.inputs import source_of
from kernmens.diagnostics import Diagnostic
from kernmens.diagnostics.render import printable
from kernmens.limits import MAX_ENGRAVED
from kernmens.loading.contents import place_in_source
from kernmens.loading.corpus import scores_of
from kernmens.loading.document import Source
from kernmens.loading.errors import InvalidScoreError
from kernmens.loading.omissions import misreading_warnings, omission_warnings
from kernmens.loading.options import Choices
from kernmens.loading.scores import loads
from kernmens.model.events import Note
from kernmens.model.measure import Measure
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.report.changes import ChangedFile, ChangedMeasure, Row


class FileComparison(NamedTuple):
    changes: ChangedFile
    warnings: list[tuple[str, list[Diagnostic]]]  # with the path of each side


class _UnreadableError(Exception):
    pass


@dataclass(frozen=True, slots=True)
class Comparer:
    """The work for one pair of files, which is called with the new one."""

    old_path: str
    name: str  # under which the pair is listed
    choices: tuple[Choices, Choices]  # for the old and the new
    kinds: frozenset[str]
    everything: bool
    recover: bool
    engraves: bool

    def __call__(self, source: Source, path: str) -> FileComparison:
        try:
            old = self._load(source_of(self.old_path), self.old_path, self.choices[0])
            new = self._load(source, path, self.choices[1])
        except _UnreadableError as error:
            return FileComparison(ChangedFile(self.name, [], str(error)), [])
        warnings = [
            (side, [*misreading_warnings(score), *omission_warnings(score)])
            for side, scores in ((self.old_path, old), (path, new))
            for score in scores
        ]
        pairs = enumerate(zip_longest(old, new, fillvalue=loads("", recover=True)), 1)
        measures = [measure for number, pair in pairs for measure in self._measures(number, *pair)]
        return FileComparison(ChangedFile(self.name, measures), warnings)

    def _load(self, source: Source, path: str, choices: Choices) -> list[Score]:
        """Return the scores of a file. An empty one is no error: git gives one for a file that is added or deleted."""
        try:
            scores = scores_of(source, path, self.recover, choices)
        except OSError as error:
            raise _UnreadableError(cannot_read(path, error)) from None
        except InvalidScoreError as error:
            if error.diagnostics[0].code != "empty-file":
                raise _UnreadableError(f"{error}\n\n--recover compares it anyway.") from None
            return []
        for score in scores:
            if not reading_of(score).grid.tracks and score.diagnostics[-1].code != "empty-file":
                raise _UnreadableError(printable(f"{path} has no music to compare: {score.diagnostics[-1].message}"))
        return scores

    def _measures(self, number: int, old: Score, new: Score) -> Iterator[ChangedMeasure]:
        engraver = None
        if self.engraves:
            from kernmens.report.before_and_after import BeforeAndAfter

            engraver = BeforeAndAfter(old, new, self.everything)
        for index, passage in enumerate(compare(old, new, self.everything)):
            if wanted := [found for found in passage.differences if found.kind in self.kinds]:
                rows = [_row(found, number, old, new) for found in wanted]
                chosen = passage._replace(differences=wanted)
                jobs = engraver.jobs(chosen) if engraver and 2 * index < MAX_ENGRAVED else (None, None)
                yield ChangedMeasure(_title(passage), rows, jobs)


def lone_file(name: str, *, is_new: bool) -> ChangedFile:
    """Return the one change of a file that only one of two folders has."""
    kind = DifferenceKind.ADDED if is_new else DifferenceKind.REMOVED
    return ChangedFile(name, [ChangedMeasure("The whole file", [Row(kind, "the whole file", 1, None, None)])])


def _title(passage: ComparedPassage) -> str:
    measures = passage.new or passage.old
    if not measures:
        return "Around the music"
    first, last = measures[0].number, measures[-1].number
    return f"Measure {first}" if first == last else f"Measures {first} to {last}"


def _row(found: Difference, number: int, old: Score, new: Score) -> Row:
    return Row(found.kind, found.description, number, _place(found.old, old), _place(found.new, new))


def _place(item: Shown | None, score: Score) -> dict[str, Any] | None:
    if item is None:
        return None
    span = place_in_source(score, item.span)
    place = {"line": span.line, "column": span.column}
    if isinstance(item, Measure):
        return place | {"measure": item.number}
    if not isinstance(item, Note):
        return place | {"measure": reading_of(score).measure_number(item.span.line)}
    part = {"part": item.part, "part_name": score.parts[item.part - 1].name}
    note = {"text": item.text, "pitch": item.pitch.name, "duration": item.duration}
    return place | {"measure": item.measure.number, "beat": item.beat} | part | note
