"""From separate partbooks to one score."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import partial
from itertools import accumulate
from statistics import fmean, median_high
from typing import Any, NamedTuple

from kernmens.diagnostics import Diagnostic, Span, quote
from kernmens.diagnostics.catalogue import CATALOGUE
from kernmens.diagnostics.report import Entry
from kernmens.limits import MAX_SPINES
from kernmens.loading.contents import document_of, place_in_source
from kernmens.loading.document import Document
from kernmens.loading.errors import diagnose
from kernmens.loading.options import AS_WRITTEN, Options
from kernmens.loading.scores import first_score, has_error
from kernmens.model.internals import name_of
from kernmens.model.length_spelling import tied_values
from kernmens.model.rhythm import QUARTER, MensuralValue, Notation, Ticks, to_quarters, to_ticks
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.reading.grid import MensuralOptions
from kernmens.reading.mensural.counterpoint import find_slip, fit_together, open_rivals
from kernmens.reading.mensural.inferring import doubts
from kernmens.reading.mensural.proportions import Proportions
from kernmens.reading.mensural.searching import Choice, Result, forced, is_final_long
from kernmens.reading.mensural.signs import Run, read_signs
from kernmens.reading.mensural.voices import Note, Voice, is_late, voices_of
from kernmens.syntax.note_text import with_members
from kernmens.transform.assembly import Assembly, Book
from kernmens.transform.mensural_spelling import stated_minims, with_stated_length, with_stated_pitches
from kernmens.writing.sheet import Row, Sheet

_MIN_SLIP_GAIN = 4.0  # so much better must a shifted voice sound, if its closing note could explain its length


class ScoredUp(NamedTuple):
    """A score, with the way back into the parts that it was made of."""

    score: Score
    assembly: Assembly
    findings: list[tuple[int, Diagnostic]]  # those of the scoring-up, each at its place in the part with this index


def score_up(parts: Iterable[Score]) -> Score:
    """Put separate voices into score, the top one first.

    Unmarked mensural lengths are chosen so that the voices agree and end together, and are then marked. Parts of
    unequal length are filled up with invisible rests. The result's `diagnostics` tell of those, and of close readings.
    """
    return scored_up(parts).score


def scored_up(parts: Iterable[Score]) -> ScoredUp:
    scores = [] if isinstance(parts, Score | str) else list(parts)
    if not scores and not isinstance(parts, Score | str):
        raise ValueError("there is no part to put into score")
    if not scores or not all(isinstance(score, Score) for score in scores):
        raise TypeError("score_up takes a list of one or more scores, as `load` gives them")
    if sum(len(score.spines) for score in scores) > MAX_SPINES:
        raise ValueError(f"the score would have more than {MAX_SPINES:,} spines")
    options = _joint_options(scores)
    books = [_Partbook(score, number) for number, score in enumerate(scores, 1)]
    single = [book for book in books if book.voice]
    late = is_late(book.voice for book in single)
    for book in single:
        book.runs = read_signs(book.sheet.grid, [book.voice], options.mensural._replace(infer_rhythm=True), late=late)
    applied = options.mensural.proportions
    same_signs = applied is None and len({tuple(run.sign.sign for run in book.runs) for book in single}) < 2
    found = _fit(
        single, False if same_signs else applied
    )  # signs that all parts take at the same times are changes of tempo
    if same_signs and len({book.times_of_signs for book in single}) > 1:
        found = _fit(single, applied)
    slips = list(_slips(single)) if single else []
    end = max(book.times[-1] for book in books)
    slipped = {book for book, _, _ in slips}
    assembly = Assembly([book.written(end, hold=book not in slipped) for book in books], end)
    text = assembly.write()
    document = Document.from_text(text, options.for_result(text))
    found = found._replace(rivals=open_rivals([book.voice for book in single], found))
    book_of = {note: book for book in single for note in book.voice}

    def findings(span_of: Callable[[Note], Span]) -> list[tuple[Note, Entry]]:
        unequal = [(note, Entry(span_of(note), "unequal-parts", why)) for _, note, why in slips]
        close = doubts([book.voice for book in single], found, span_of)
        return [*unequal, *((note, entry._replace(spine=None)) for note, entry in close)]

    document.add(entry for _, entry in findings(lambda note: assembly.span(book_of[note].number - 1, note.cell)))
    in_parts = [
        (book_of[note].number - 1, diagnostic)
        for note, entry in findings(lambda note: book_of[note].sheet.grid.span(note.cell))
        for diagnostic in diagnose(book_of[note].source, [entry], CATALOGUE[entry.code].severity)
    ]
    return ScoredUp(first_score(document, any(has_error(score.diagnostics) for score in scores)), assembly, in_parts)


def by_range(parts: Iterable[Score]) -> list[Score]:
    """Order parts from the highest down, by their mean pitch."""

    def height(part: Score) -> float:
        notes = (note for cell in reading_of(part).grid.cells for note in cell.token.subtokens if not note.marks.rest)
        return fmean([note.pitch.midi for note in notes if note.pitch] or [0])

    return sorted(parts, key=height, reverse=True)


def _fit(books: list["_Partbook"], proportions: bool | None) -> Result:
    """Choose the length of each note."""
    voices, runs = [book.voice for book in books], [run for book in books for run in book.runs]
    found = Proportions(None, runs, proportions).fit(lambda: fit_together(voices))
    for book in books:
        book.choices = [found.choices[note] for note in book.voice]
    return found


def _joint_options(scores: list[Score]) -> Options:
    """Merge the options of the parts: what any part was told to do holds for all."""
    each = [document_of(score).options for score in scores]
    usual = MensuralOptions()
    joint: dict[str, Any] = {}
    for options in each:
        joint |= {name: value for name, value in options.mensural._asdict().items() if value != getattr(usual, name)}
    return Options(dialect=next((options.dialect for options in each if options.dialect), None), **joint)


class _Partbook:
    """One of the scores to put together. If it has several voices, they keep their lengths, and `voice` is empty."""

    def __init__(self, score: Score, number: int) -> None:
        self.source, self.name, self.number = score, name_of(score), number
        self.sheet = Sheet(score := with_stated_pitches(score))
        if not any(track.timed for track in self.sheet.grid.tracks):
            raise ValueError(f"part {number}, {name_of(score)}, has no notes with durations")
        single = len(voices_of(self.sheet.grid)) == 1 and not self.sheet.grid.has_timing_spines
        if single and self.sheet.grid.mensural_spines and score._text:  # back to the lengths that are written
            choices = AS_WRITTEN | {"dialect": document_of(score).options.dialect, "max_size": len(score._text)}
            self.sheet = Sheet(first_score(Document.from_text(score._text, Options(**choices)), True))
        self.voice: Voice = voices_of(self.sheet.grid)[0] if single else []
        self.runs: list[Run] = []
        self.choices: list[Choice] = []

    @property
    def times(self) -> list[Ticks]:
        """Return the onset of each note, and then the end."""
        if not self.voice:
            return [self.sheet.grid.end]
        return list(accumulate((choice.note.ticks(choice.outcome) for choice in self.choices), initial=0))

    @property
    def times_of_signs(self) -> tuple[Ticks, ...]:
        times, lines = self.times, [note.cell.line for note in self.voice]
        return tuple(times[bisect_right(lines, run.lines[0])] for run in self.runs)

    def written(self, end: Ticks, *, hold: bool) -> Book:
        """Return its rows, filled up to this end with rests. With `hold`, a final long lasts to the end instead."""
        if hold and self.voice and is_final_long(last := self.voice[-1]) and self.times[-1] < end:
            self.choices[-1] = forced(last, end - self.times[-2], 0)
        times, rows = self.times, self.sheet.rows
        if self.voice and self.voice[0].value:
            rows = list(self._marked(times))
        if times[-1] < end:
            closing = [row._replace(time=end) for row in rows if row.is_bar and row.time >= times[-1]]
            kept = [row for row in rows if not (row.is_bar and row.time >= times[-1])]
            rows = [*kept, *self._rests(times[-1], end), *closing]
        return Book(self.sheet, rows)

    def _marked(self, times: list[Ticks]) -> Iterator[Row]:
        """Yield the rows at their new times, with the chosen lengths and levels written into notes and signs."""
        old = [*(note.cell.onset for note in self.voice), self.voice[-1].cell.onset + self.voice[-1].cell.token.ticks]
        lines = [note.cell.line for note in self.voice]
        signs = {line: run for run in self.runs if not run.stated for line in run.lines}
        for row in self.sheet.rows:
            index, fields = bisect_right(lines, row.line) - 1, list(row.fields)
            time = times[index + 1]
            if index >= 0 and row.line == lines[index]:
                note, time = self.voice[index], times[index]
                fields[note.cell.field] = self._token(note, self.choices[index].outcome.value)
            elif index >= 0 and old[index] <= row.time < old[index + 1]:  # it lies under the note
                share = Fraction(row.time - old[index], old[index + 1] - old[index])
                time = times[index] + share * (times[index + 1] - times[index])
            if (run := signs.get(row.line)) and (run.levels != run.sign.levels or run.bare):
                levels = "_" + "".join(map(str, run.levels))
                fields = [text.replace(")", ")" + levels, 1) if text.startswith("*met") else text for text in fields]
            yield row._replace(fields=fields, time=time)

    def _token(self, note: Note, value: MensuralValue | None) -> str:
        if value is None:
            return note.cell.token.text
        stated = partial(with_stated_length, value=value, levels=note.levels, reader=self.sheet.reader(note.cell))
        return with_members(note.cell.token, lambda s: stated(s.text) if s.value == note.value else s.text)

    def _rests(self, start: Ticks, end: Ticks) -> Iterator[Row]:
        grid = self.sheet.grid
        columns, scale = grid.columns_at(grid.last_line), self.voice[-1].scale if self.voice else 1
        tracks = [grid.track(column.spine) for column in columns]
        for value in tied_values(to_quarters(end - start)):
            rests = {Notation.KERN: f"{value.kern}ryy", Notation.MENS: "Mryy" + stated_minims(value.quarters / scale)}
            fields = [rests[track.notation] if track.notation and track.timed else "." for track in tracks]
            yield Row(grid.last_line, fields, columns, start)
            start += to_ticks(value.quarters)


def _slips(books: list[_Partbook]) -> Iterator[tuple[_Partbook, Note, str]]:
    """Yield each part whose length is not that of most, the note at which it most likely slips, and a message."""
    voices, onsets = [book.voice for book in books], [book.times for book in books]
    last_onset, end = (median_high(times[at] for times in onsets) for at in (-2, -1))
    # A closing note that states no length may be held or cut short, so then the place where it starts counts.
    exact = all(not voice[-1].profile or voice[-1].profile.stated for voice in voices)
    for index, (book, times) in enumerate(zip(books, onsets, strict=True)):
        shift = end - times[-1] if exact or book.voice[-1].rest else last_onset - times[-2]
        if not shift or times[-1] == end:
            continue
        at, gain = find_slip(voices, onsets, index, shift)
        early = [voice[-1] for voice in voices if (voice is book.voice) == (shift > 0)]
        apart = times[-1] <= last_onset if shift > 0 else times[-2] >= end
        runs_out = apart and not any(note.rest or is_final_long(note) for note in early)
        if exact or runs_out or gain > _MIN_SLIP_GAIN or (shift % (4 * QUARTER) and book.voice[-1].scale == 1):
            note, minims = book.voice[at], abs(to_quarters(shift)) / 2
            line = place_in_source(book.source, book.sheet.grid.span(note.cell)).line
            name = "" if book.name == "<text>" else f", {book.name},"
            message = (
                f"part {book.number}{name} is {minims} minim{'s' if minims > 1 else ''} "
                f"{'shorter' if shift > 0 else 'longer'} than the others; it most likely slips apart near "
                f"{quote(note.cell.token.text)}, on its line {line}"
            )
            yield book, note, message
