"""Makes the events of a score, and answers their questions about what surrounds them."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from operator import itemgetter

from kernmens.diagnostics import Span
from kernmens.model.cells import Address
from kernmens.model.events import Chord, Event, Note, Rest, Spanner, with_ties
from kernmens.model.groups import Slice, Word
from kernmens.model.internals import cell_of, member_of, subtoken_of
from kernmens.model.interpretations import Tempo, Transposition
from kernmens.model.layout import LayoutComment
from kernmens.model.markings import Marking
from kernmens.model.measure import Measure
from kernmens.model.measure_index import MeasureIndex, Measures, within
from kernmens.model.rhythm import Ticks
from kernmens.model.signifiers import AccidentalMark, SpannerKind
from kernmens.model.texts import Text, TextHome
from kernmens.model.tokens import Subtoken
from kernmens.reading.building.attached_spines import AttachedSpines
from kernmens.reading.building.labels import PERSONAL, Labels
from kernmens.reading.building.melodies import Neighbours
from kernmens.reading.building.quarters import QUARTERS
from kernmens.reading.building.slices import SoundingNotes, slices
from kernmens.reading.building.words import words_of
from kernmens.reading.grid import LINE, Bar, Cell, TextCell
from kernmens.reading.markings.layout import layout_above
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.brackets import outermost
from kernmens.reading.spanners.pairing import End
from kernmens.reading.structure.label_ends import held_until
from kernmens.reading.structure.measures import MeasureSpan
from kernmens.reading.structure.parts import PartMap
from kernmens.syntax.durations import stated
from kernmens.syntax.markings import FINGERING, READERS
from kernmens.syntax.words import LYRICS, SYLLABLES

_GROUPS = (SpannerKind.BEAM, SpannerKind.RECTA, SpannerKind.OBLIQUA)


class EventMaker:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.grid = reading.grid

    @cached_property
    def identity(self) -> object:
        """The value that is equal for two readings of one score: its lines, and the options that bear on them."""
        grid = self.grid
        text = "\n".join(grid.records.saved[grid.start : grid.stop])
        return text, tuple(track.dialect for track in grid.tracks), grid.mensural if grid.mensural_spines else None

    @cached_property
    def checksum(self) -> int:
        """The hash of `identity`, so that a set of the notes of a corpus stays quick."""
        return hash(self.identity)

    def notes(self, measures: Measures | None = None) -> Iterator[Note]:
        cells = self.grid.cells
        return self._notes(cells if measures is None else within(cells, self.measure_index.lines(measures), LINE))

    def _notes(self, cells: list[Cell]) -> Iterator[Note]:
        for cell in cells:
            token, onset = cell.token, QUARTERS[cell.onset]
            for index, subtoken in enumerate(token.subtokens):
                if subtoken.pitch is not None and not subtoken.marks.rest:
                    yield Note(onset, subtoken.duration, cell, token.offsets[index], self, subtoken, subtoken.pitch)

    def member(self, cell: Cell, index: int) -> Note | Rest:
        subtoken, offset, onset = cell.token.subtokens[index], cell.token.offsets[index], QUARTERS[cell.onset]
        if subtoken.marks.rest or subtoken.pitch is None:
            return Rest(onset, subtoken.duration, cell, offset, self, subtoken)
        return Note(onset, subtoken.duration, cell, offset, self, subtoken, subtoken.pitch)

    def event(self, cell: Cell) -> Event:
        """Return the note, rest or chord of a cell, which must have a subtoken."""
        if len(cell.token.subtokens) == 1:
            return self.member(cell, 0)
        members = tuple(self.member(cell, index) for index in range(len(cell.token.subtokens)))
        return Chord(members[0].onset, members[0].duration, cell, 0, self, members)

    def text(self, cell: TextCell) -> Text:
        return Text(
            cell.text,
            QUARTERS[cell.onset],
            self.grid.records.span(cell.line, cell.field, 0, len(cell.text)),
            _home=TextHome(self, cell),
        )

    def span(self, cell: Cell, start: int, length: int) -> Span:
        return self.grid.records.span(cell.line, cell.field, start, start + length)

    @cached_property
    def measures(self) -> tuple[Measure, ...]:
        return tuple(map(self._measure, self.reading.measures))

    @cached_property
    def measure_index(self) -> MeasureIndex:
        return MeasureIndex(self.measures)

    def _measure(self, measure: MeasureSpan) -> Measure:
        width = len(self.grid.records.saved[measure.last_line])
        span = Span(measure.first_line + 1, 1, measure.last_line + 1, width + 1)
        opening, closing = (bar.barline if bar else None for bar in (measure.opening, measure.closing))
        onset, duration, offset = QUARTERS[measure.start], QUARTERS[measure.length], QUARTERS[measure.offset]
        layouts = (self._barline_layout(bar) if bar else () for bar in (measure.opening, measure.closing))
        return Measure(measure.number, onset, duration, offset, measure.meter, opening, closing, span, *layouts)

    def _barline_layout(self, bar: Bar) -> tuple[LayoutComment, ...]:
        """Return the global layout comments above a barline, and then the local ones of each spine."""
        if not self.grid.records.lines[bar.line - 1].startswith(("!", "*")):
            return ()
        fields = (None, *range(len(bar.spines)))
        return tuple(comment for field in fields for comment in layout_above(self.grid, bar.line, field))

    @cached_property
    def _measure_lines(self) -> list[int]:
        return [measure.first_line for measure in self.reading.measures]

    def measure(self, cell: Cell | TextCell) -> Measure:
        """Return the measure of a cell. Grace notes before the first barline count to the first measure."""
        return self.measures[max(0, bisect_right(self._measure_lines, cell.line) - 1)]

    def measure_span(self, line: int) -> MeasureSpan:
        """Return the measure of a line, with its times in ticks."""
        return self.reading.measures[max(0, bisect_right(self._measure_lines, line) - 1)]

    def downbeat(self, cell: Cell) -> Ticks:
        """Return the time of the first beat of a cell's measure. For a pickup, that lies before its start."""
        if downbeats := self.reading.downbeats.get(cell.subspine.spine):
            return downbeats[max(0, bisect_right(downbeats, cell.line, key=LINE) - 1)].time
        measure = self.measure_span(cell.line)
        return measure.start - measure.offset

    def since_downbeat(self, cell: Cell) -> Fraction:
        return QUARTERS[cell.onset - self.downbeat(cell)]

    def text_measure(self, cell: TextCell) -> Measure | None:
        return self.measure(cell) if self.measures else None

    @cached_property
    def _text_ends(self) -> dict[tuple[int, int], Ticks]:
        return held_until(self.grid, self.grid.texts)

    def text_duration(self, cell: TextCell) -> Fraction:
        ticks = stated(self.grid.track(cell.spine).type, cell.text).ticks
        if ticks is None:
            end, release = self._text_ends[cell.position], self.reading.markings.release(cell)
            ticks = max(0, (end if release is None else min(end, release)) - cell.onset)
        return QUARTERS[ticks]

    def text_meaning(self, cell: TextCell) -> Marking | None:
        return self.reading.markings.meaning(cell)

    def text_notes(self, cell: TextCell) -> tuple[Note, ...]:
        kind, host = self.grid.track(cell.spine).type, self.part_map.hosts.get(cell.spine)
        if READERS.get(kind) is FINGERING:
            notes = list(self._notes(self.reading.markings.fingered(cell)))
        else:
            notes = self._sounding.between(QUARTERS[cell.onset], QUARTERS[cell.onset] + self.text_duration(cell))
        if host and kind in PERSONAL:
            part = self.part_map.part_of[host.number]
            notes = [note for note in notes if (note.spine == host.number if kind in LYRICS else note.part == part)]
        return tuple(sorted(notes, key=lambda note: note.pitch))

    def slices(self) -> Iterator[Slice]:
        return slices(note for note in self.notes() if not self.reading.is_silent(cell_of(note), subtoken_of(note)))

    @cached_property
    def _sounding(self) -> SoundingNotes:
        return SoundingNotes(self.slices())

    def text_content(self, cell: TextCell) -> str:
        kind = self.grid.track(cell.spine).type
        return (SYLLABLES[cell.text] or "") if kind in LYRICS else stated(kind, cell.text).content

    @cached_property
    def _tempos(self) -> list[tuple[int, Tempo]]:
        return [
            (record.line, record.tandem.meaning)
            for record in self.grid.tandems
            if isinstance(record.tandem.meaning, Tempo)
        ]

    def tempo(self, cell: Cell) -> Tempo | None:
        index = bisect_left(self._tempos, cell.line, key=itemgetter(0))
        return self._tempos[index - 1][1] if index else None

    @cached_property
    def _transpositions(self) -> dict[int, list[tuple[int, Transposition]]]:
        found = defaultdict(list)
        for record in self.grid.tandems:
            if isinstance(record.tandem.meaning, Transposition):
                found[record.spine].append((record.line, record.tandem.meaning))
        return found

    def transposition(self, cell: Cell) -> Transposition | None:
        changes = self._transpositions.get(cell.subspine.spine, ())
        index = bisect_left(changes, cell.line, key=itemgetter(0))
        return changes[index - 1][1] if index else None

    @cached_property
    def _labels(self) -> Labels:
        return Labels(self.grid, self.reading.markings)

    def label(self, cell: Cell, spine: str | int, later: Sequence[Cell]) -> Text | None:
        found = self._labels.label(cell, spine, later)
        return self.text(found) if found else None

    def figures(self, address: Address) -> list[Text]:
        return list(map(self.text, self.reading.markings.figures_by_bass.get(address, ())))

    def dynamic_level(self, cell: Cell) -> str | None:
        return self.reading.markings.dynamic_level(cell)

    def layout(self, cell: Cell) -> tuple[LayoutComment, ...]:
        return tuple(layout_above(self.grid, cell.line, cell.field))

    @cached_property
    def part_map(self) -> PartMap:
        return self.reading.markings.part_map

    def part(self, cell: Cell) -> int:
        return self.part_map.part_of[cell.subspine.spine]

    @cached_property
    def attached(self) -> AttachedSpines:
        return AttachedSpines(self.grid, self.part_map)

    def lyrics(self, cell: Cell) -> tuple[str | None, ...]:
        return self.attached.lyrics(cell)

    def words(self, first: Cell, verse: int) -> Iterator[Word]:
        verses, spine = self.attached.verses(first), first.subspine.spine
        events = (
            self.event(c)
            for c in self.grid.cells
            if c.subspine.spine == spine and c.token.subtokens and not c.subspine.is_alternative
        )
        return words_of(events, verses[verse - 1], verses[0]) if verse <= len(verses) else iter(())

    def dynamic(self, cell: Cell) -> str | None:
        return self.attached.dynamic(cell)

    def accidental_marks(self, subtoken: Subtoken) -> frozenset[AccidentalMark]:
        return self.reading.accidental_marks(subtoken)

    def tied_to(self, address: Address) -> Note | None:
        return self._note(self.reading.tie_chains.following.get(address))

    def tied_from(self, address: Address) -> Note | None:
        return self._note(self.reading.tie_chains.preceding.get(address))

    def continues_tie(self, address: Address) -> bool:
        return address in self.reading.tie_chains.continuations

    def later_notes(self, address: Address) -> list[Note]:
        return list(filter(None, map(self._note, self.reading.tie_chains.later_notes(address))))

    def _note(self, end: End | None) -> Note | None:
        member = self.member(end.cell, end.member) if end else None
        return member if isinstance(member, Note) else None

    @cached_property
    def _neighbours(self) -> Neighbours:
        return Neighbours(self.reading)

    def is_in_melody(self, note: Note) -> bool:
        """Tell whether a note is the one of its chord that a melody takes."""
        return self._neighbours.starts_at(cell_of(note), member_of(note))

    def neighbour(self, cell: Cell, *, later: bool) -> Note | None:
        found = self._neighbours.next(cell) if later else self._neighbours.previous(cell)
        note = self.member(found.cell, found.member) if found else None
        return with_ties(note) if isinstance(note, Note) else None

    @cached_property
    def _phrases(self) -> dict[tuple[int, int], Spanner]:
        """The phrase of each cell. A later start, and then an earlier end, makes a phrase the inner one."""
        phrases = [pair for pair in self.reading.curves.pairs if pair[0].kind is SpannerKind.PHRASE]
        phrases.sort(key=lambda pair: (pair[0].line, -pair[1].line))
        spanners = [self._spanner(start, end) for start, end in phrases]
        inner = self.reading.spanned_cells.innermost([(start.cell, end.cell) for start, end in phrases])
        return {position: spanners[index] for position, index in inner.items()}

    def phrase(self, cell: Cell) -> Spanner | None:
        return self._phrases.get(cell.position)

    def _spanner(self, start: End, end: End) -> Spanner:
        first, last = self.member(start.cell, start.member), self.member(end.cell, end.member)
        return Spanner(start.kind, first, last, start.above)

    @cached_property
    def spanners(self) -> tuple[Spanner, ...]:
        reading = self.reading
        groups = (*outermost(reading.beams.ends()), *outermost(reading.ligatures.pairs))
        pairs = sorted((*reading.ties.pairs, *reading.curves.pairs, *groups), key=lambda pair: pair[0].address)
        return tuple(self._spanner(start, end) for start, end in pairs)

    @cached_property
    def _spanners_by_end(self) -> dict[tuple[int, int], list[Spanner]]:
        found = defaultdict(list)
        for spanner in self.spanners:
            for cell in {cell_of(spanner.start).position, cell_of(spanner.end).position}:
                found[cell].append(spanner)
        return found

    def spanners_at(self, cell: Cell) -> tuple[Spanner, ...]:
        return tuple(self._spanners_by_end.get(cell.position, ()))

    @cached_property
    def _groups(self) -> dict[tuple[int, int, bool], Spanner]:
        """The beam (True) and the ligature (False) of each cell."""
        return {
            (cell.line, cell.field, spanner.kind is SpannerKind.BEAM): spanner
            for spanner in self.spanners
            if spanner.kind in _GROUPS
            for cell in self.reading.spanned_cells.between(cell_of(spanner.start), cell_of(spanner.end))
            if bool(cell.token.ticks) == bool(spanner.start.duration)  # a beam passes grace notes by
        }

    def beam(self, cell: Cell) -> Spanner | None:
        return self._groups.get((cell.line, cell.field, True))

    def ligature(self, cell: Cell) -> Spanner | None:
        return self._groups.get((cell.line, cell.field, False))

    def between(self, start: Cell, end: Cell) -> tuple[Event, ...]:
        return tuple(map(self.event, self.reading.spanned_cells.between(start, end)))
