"""Makes the events of a score, and answers their questions about what surrounds them."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from operator import itemgetter

from kernmens.diagnostics import Span
from kernmens.model.cells import Address
from kernmens.model.events import Chord, Event, Note, Rest, Spanner, Text
from kernmens.model.groups import Word
from kernmens.model.interpretations import Tempo, Transposition
from kernmens.model.measure import Measure
from kernmens.model.part_names import MeasureIndex, Measures, within
from kernmens.model.rhythm import QUARTER, Ticks
from kernmens.model.signifiers import AccidentalMark, SpannerKind
from kernmens.model.tokens import Subtoken
from kernmens.reading.building.attached_spines import AttachedSpines
from kernmens.reading.building.labels import Labels
from kernmens.reading.building.words import words_of
from kernmens.reading.grid import LINE, Cell, TextCell
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.brackets import outermost
from kernmens.reading.spanners.pairing import End
from kernmens.reading.structure.label_ends import held_until
from kernmens.reading.structure.measures import MeasureSpan
from kernmens.reading.structure.parts import PartMap
from kernmens.syntax.cache import Memo
from kernmens.syntax.durations import stated
from kernmens.syntax.words import LYRICS, SYLLABLES

QUARTERS: Memo[Ticks, Fraction] = Memo(lambda ticks: Fraction(ticks, QUARTER), 50_000)
_GROUPS = (SpannerKind.BEAM, SpannerKind.RECTA, SpannerKind.OBLIQUA)


class EventMaker:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.grid = reading.grid

    @cached_property
    def identity(self) -> object:
        """What is equal for two readings of one score: its lines, and the options that bear on them."""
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
            for subtoken, offset in zip(token.subtokens, token.offsets, strict=True):
                if subtoken.pitch is not None and not subtoken.marks.rest:
                    yield Note(onset, subtoken.duration, cell, offset, self, subtoken, subtoken.pitch)

    def member(self, cell: Cell, index: int) -> Note | Rest:
        subtoken, offset, onset = cell.token.subtokens[index], cell.token.offsets[index], QUARTERS[cell.onset]
        if subtoken.marks.rest or subtoken.pitch is None:
            return Rest(onset, subtoken.duration, cell, offset, self, subtoken)
        return Note(onset, subtoken.duration, cell, offset, self, subtoken, subtoken.pitch)

    def event(self, cell: Cell) -> Event:
        """The cell must have a subtoken."""
        if len(cell.token.subtokens) == 1:
            return self.member(cell, 0)
        members = tuple(self.member(cell, index) for index in range(len(cell.token.subtokens)))
        return Chord(members[0].onset, members[0].duration, cell, 0, self, members)

    def text(self, place: TextCell) -> Text:
        return Text(
            place.text,
            QUARTERS[place.onset],
            self.grid.records.span(place.line, place.field, 0, len(place.text)),
            _home=(self, place),
        )

    def span(self, place: Cell, start: int, length: int) -> Span:
        return self.grid.records.span(place.line, place.field, start, start + length)

    @cached_property
    def measures(self) -> tuple[Measure, ...]:
        return tuple(map(self._measure, self.reading.measures))

    @cached_property
    def measure_index(self) -> MeasureIndex:
        return MeasureIndex(self.measures)

    def _measure(self, stretch: MeasureSpan) -> Measure:
        width = len(self.grid.records.saved[stretch.last_line])
        span = Span(stretch.first_line + 1, 1, stretch.last_line + 1, width + 1)
        opening, closing = (bar.barline if bar else None for bar in (stretch.opening, stretch.closing))
        onset, duration, offset = QUARTERS[stretch.start], QUARTERS[stretch.length], QUARTERS[stretch.offset]
        return Measure(stretch.number, onset, duration, offset, stretch.meter, opening, closing, span)

    @cached_property
    def _measure_lines(self) -> list[int]:
        return [stretch.first_line for stretch in self.reading.measures]

    def measure(self, place: Cell | TextCell) -> Measure:
        """Grace notes before the first barline count to the first measure."""
        return self.measures[max(0, bisect_right(self._measure_lines, place.line) - 1)]

    def measure_span(self, line: int) -> MeasureSpan:
        """The same in ticks."""
        return self.reading.measures[max(0, bisect_right(self._measure_lines, line) - 1)]

    def downbeat(self, place: Cell) -> Ticks:
        """Return the time of the first beat of a cell's measure. For a pickup, that lies before its start."""
        if downbeats := self.reading.downbeats.get(place.subspine.spine):
            return downbeats[max(0, bisect_right(downbeats, place.line, key=LINE) - 1)].time
        measure = self.measure_span(place.line)
        return measure.start - measure.offset

    def since_downbeat(self, place: Cell) -> Fraction:
        return QUARTERS[place.onset - self.downbeat(place)]

    def text_measure(self, place: TextCell) -> Measure | None:
        return self.measure(place) if self.measures else None

    @cached_property
    def _text_ends(self) -> dict[tuple[int, int], Ticks]:
        return held_until(self.grid, self.grid.texts)

    def text_duration(self, place: TextCell) -> Fraction:
        ticks = stated(self.grid.track(place.spine).type, place.text).ticks
        return QUARTERS[max(0, self._text_ends[place.line, place.field] - place.onset) if ticks is None else ticks]

    def text_content(self, place: TextCell) -> str:
        kind = self.grid.track(place.spine).type
        return (SYLLABLES[place.text] or "") if kind in LYRICS else stated(kind, place.text).content

    @cached_property
    def _tempos(self) -> list[tuple[int, Tempo]]:
        return [
            (sign.line, sign.tandem.meaning) for sign in self.grid.tandems if isinstance(sign.tandem.meaning, Tempo)
        ]

    def tempo(self, place: Cell) -> Tempo | None:
        index = bisect_left(self._tempos, place.line, key=itemgetter(0))
        return self._tempos[index - 1][1] if index else None

    @cached_property
    def _transpositions(self) -> dict[int, list[tuple[int, Transposition]]]:
        found = defaultdict(list)
        for sign in self.grid.tandems:
            if isinstance(sign.tandem.meaning, Transposition):
                found[sign.spine].append((sign.line, sign.tandem.meaning))
        return found

    def transposition(self, place: Cell) -> Transposition | None:
        own = self._transpositions.get(place.subspine.spine, ())
        index = bisect_left(own, place.line, key=itemgetter(0))
        return own[index - 1][1] if index else None

    @cached_property
    def _labels(self) -> Labels:
        return Labels(self.grid, self.part_map)

    def label(self, place: Cell, kind: str) -> Text | None:
        found = self._labels.in_force(place, kind)
        return self.text(found) if found else None

    @cached_property
    def part_map(self) -> PartMap:
        return PartMap(self.grid.tracks)

    def part(self, place: Cell) -> int:
        return self.part_map.part_of[place.subspine.spine]

    @cached_property
    def attached(self) -> AttachedSpines:
        return AttachedSpines(self.grid, self.part_map)

    def lyrics(self, place: Cell) -> tuple[str | None, ...]:
        return self.attached.lyrics(place)

    def words(self, first: Cell, verse: int) -> Iterator[Word]:
        verses, spine = self.attached.verses(first), first.subspine.spine
        events = (
            self.event(c)
            for c in self.grid.cells
            if c.subspine.spine == spine and c.token.subtokens and not c.subspine.is_alternative
        )
        return words_of(events, verses[verse - 1], verses[0]) if verse <= len(verses) else iter(())

    def dynamic(self, place: Cell) -> str | None:
        return self.attached.dynamic(place)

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
    def spanners(self) -> tuple[Spanner, ...]:
        reading = self.reading
        groups = (*outermost(reading.beams.ends()), *outermost(reading.ligatures.pairs))
        pairs = sorted((*reading.ties.pairs, *reading.curves.pairs, *groups), key=lambda pair: pair[0].address)
        return tuple(
            Spanner(start.kind, self.member(start.cell, start.member), self.member(end.cell, end.member), start.above)
            for start, end in pairs
        )

    @cached_property
    def _spanners_by_end(self) -> dict[tuple[int, int], list[Spanner]]:
        found = defaultdict(list)
        for spanner in self.spanners:
            for place in {spanner.start._cell.position, spanner.end._cell.position}:
                found[place].append(spanner)
        return found

    def spanners_at(self, place: Cell) -> tuple[Spanner, ...]:
        return tuple(self._spanners_by_end.get(place.position, ()))

    @cached_property
    def _groups(self) -> dict[tuple[int, int, bool], Spanner]:
        """The beam (True) and the ligature (False) of each cell."""
        return {
            (cell.line, cell.field, spanner.kind is SpannerKind.BEAM): spanner
            for spanner in self.spanners
            if spanner.kind in _GROUPS
            for cell in self.reading.courses.between(spanner.start._cell, spanner.end._cell)
            if bool(cell.token.ticks) == bool(spanner.start.duration)  # a beam passes grace notes by
        }

    def beam(self, place: Cell) -> Spanner | None:
        return self._groups.get((place.line, place.field, True))

    def ligature(self, place: Cell) -> Spanner | None:
        return self._groups.get((place.line, place.field, False))

    def between(self, start: Cell, end: Cell) -> tuple[Event, ...]:
        return tuple(map(self.event, self.reading.courses.between(start, end)))
