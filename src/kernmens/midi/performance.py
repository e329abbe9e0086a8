"""Makes a piece of a score: a track for each part, with its segments in the order of playing."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cached_property

from kernmens.diagnostics import Span
from kernmens.diagnostics.report import Entry
from kernmens.midi.conductor_track import Segments, as_played, bar_pickup, conduct
from kernmens.midi.dynamics import Dynamics, of_staff
from kernmens.midi.lyrics import sing
from kernmens.midi.ornaments import embellish
from kernmens.midi.pedal import PEDAL_SIGNS, hold_fermatas, pedal
from kernmens.midi.sounds import Player, Staff
from kernmens.model import instruments
from kernmens.model.events import Note
from kernmens.model.internals import cell_of, subtoken_of
from kernmens.model.interpretations import Clef, ClefSign, Instrument
from kernmens.model.rhythm import to_quarters, to_ticks
from kernmens.model.score import Score
from kernmens.model.structure import Part
from kernmens.reading.building.builder import builder_of, reading_of
from kernmens.reading.grid import TandemRecord, TextCell, Track as Spine
from kernmens.reading.structure.expansion import Segment
from kernmens.reading.structure.tempos import default_tempo
from kernmens.syntax.words import LYRICS
from kernmens.writing.midi.messages import programs_by_part
from kernmens.writing.midi.piece import Message, Piece, Track


class Performer:
    def __init__(self, score: Score, segments: list[Segment], *, literal: bool) -> None:
        self._score, self._grid, self._literal = score, reading_of(score).grid, literal
        builder = builder_of(score)
        self._part_map = builder.part_map
        # Without their spines, since it takes long to make all the events of those.
        self._parts = [Part(number, *player, ()) for number, player in enumerate(builder.players, 1)]
        self.faults: list[Entry] = []
        self._segments: Segments = []
        self._end = Fraction(0)
        for segment in segments:
            self._segments.append((segment, self._end - to_quarters(segment.start.time)))
            self._end += to_quarters(segment.stop.time - segment.start.time)

    def beyond(self, message: str, span: Span | None) -> None:
        self.faults.append(
            Entry(span or Span(self._grid.start + 1, 1, self._grid.start + 1, 1), "beyond-midi", message)
        )

    def perform(self, tempo: float | None, programs: Mapping[int | str, int], *, expressive: bool) -> Piece:
        score = self._score
        chosen = programs_by_part(programs, self._parts)
        title = next(
            (reference for reference in score.metadata.get_all("OTL") if reference.value == score.metadata["OTL"]), None
        )
        conductor = Track(title.value if title else "", span=title.span if title else None)
        conductor.messages = conduct(self._grid, self._segments, tempo, self.beyond)
        opening = next((segment for segment, _ in self._segments if segment.stop.time > segment.start.time), None)
        if opening and not opening.start.time:
            bar_pickup(conductor.messages, next(m for m in reading_of(score).measures if m.length))
        is_silent = reading_of(score).is_silent
        notes = [note for note in score.notes() if not is_silent(cell_of(note), subtoken_of(note))]
        tracks = {part.number: self._track(part, chosen.get(part.number)) for part in self._parts}
        player = Player(self._staves(tracks, notes), self.beyond, literal=self._literal, expressive=expressive)
        plays: defaultdict[int, Counter[int]] = defaultdict(Counter)
        singers = {part.number for part in self._parts if self._is_sung(part)}
        for segment, shift in self._segments:
            first, stop = (bisect_left(notes, point.line, key=lambda note: cell_of(note).line) for point in segment)
            end = None if segment.stop.time == self._grid.end else segment.stop.time
            player.play(notes[first:stop], to_ticks(shift), end)
            parts: defaultdict[int, list[Note]] = defaultdict(list)
            for note in notes[first:stop] if singers else ():
                if cell_of(note).line in self._worded:
                    parts[note.part].append(note)
            for number in singers.intersection(parts):
                tracks[number].messages += sing(parts[number], shift, plays[number])
        if expressive:
            usual = default_tempo(self._grid)
            embellish(player.struck, lambda note: tempo or (note.tempo.quarters_per_minute if note.tempo else usual))
            conductor.messages = hold_fermatas(conductor.messages, self._grid, self._segments)
            self._pedal(tracks)
        return Piece(conductor, list(tracks.values()), self._end)

    def _pedal(self, tracks: dict[int, Track]) -> None:
        signs: defaultdict[int, list[TandemRecord]] = defaultdict(list)  # by part
        parts = {spine.number: part.number for part in self._parts for spine in self._spines(part)}
        for sign in self._grid.tandems:
            if (
                sign.tandem.text.rstrip("y") in PEDAL_SIGNS
                and sign.spine in parts
                and not self._grid.is_alternative(*sign[:2])
            ):
                signs[parts[sign.spine]].append(sign)
        for number, own in signs.items():
            tracks[number].messages += pedal(own, self._segments, self._end)

    def _track(self, part: Part, chosen: int | None) -> Track:
        top = self._spines(part)[0]
        span = self._grid.records.span(top.line, top.field, 0, len(top.type))
        track = Track((part.name or f"Part {part.number}").replace("\n", " "), span=span)
        usual = instruments.first_program(part.instrument or Instrument(), sung=self._is_sung(part))
        track.program = usual if chosen is None else chosen
        codes = [sign for spine in self._spines(part) if spine.notation for sign in self._codes[spine.number]]
        signs = [sign for sign in codes if sign.spine == codes[0].spine]
        playing = track.program
        for time, sign in sorted(dict(as_played(signs, self._segments)).items()) if chosen is None else ():
            if (program := instruments.program(_code(sign))) not in (None, playing):
                track.messages.append(Message(time, "program_change", {"program": program}))
                playing = program
        return track

    @cached_property
    def _codes(self) -> defaultdict[int, list[TandemRecord]]:
        """By spine, the signs that give an instrument's code."""
        found = defaultdict(list)
        for sign in self._grid.tandems:
            if sign.tandem.kind == "INSTRUMENT_CODE" and not self._grid.is_alternative(sign.line, sign.field):
                found[sign.spine].append(sign)
        return found

    def _spines(self, part: Part) -> list[Spine]:
        return [self._grid.track(number) for number in self._part_map.parts[part.number - 1]]

    @cached_property
    def _texts(self) -> defaultdict[int, list[TextCell]]:
        """By spine."""
        found = defaultdict(list)
        for cell in self._grid.texts:
            found[cell.spine].append(cell)
        return found

    @cached_property
    def _worded(self) -> set[int]:
        """The lines that have a syllable."""
        return {cell.line for spine in self._grid.tracks if spine.type in LYRICS for cell in self._texts[spine.number]}

    def _is_sung(self, part: Part) -> bool:
        return any(spine.type in LYRICS and self._texts[spine.number] for spine in self._spines(part))

    def _staves(self, tracks: dict[int, Track], notes: list[Note]) -> dict[int, Staff]:
        clefs = ((sign.spine, sign.tandem.meaning) for sign in self._grid.tandems)
        struck = {spine for spine, clef in clefs if isinstance(clef, Clef) and clef.sign is ClefSign.PERCUSSION}
        own: defaultdict[int, list[Note]] = defaultdict(list)
        for note in notes:
            own[spine := cell_of(note).subspine.spine].append(note)
            if subtoken_of(note).marks.unpitched:
                struck.add(spine)
        staves = {}
        for part in self._parts:
            for number in (spine.number for spine in self._spines(part) if spine.notation):
                codes = [(sign.line, _code(sign)) for sign in self._codes[number]]
                codes = codes or [(0, (part.instrument or Instrument()).code)]
                has_drums = number in struck or any(instruments.drum_keys(code) for _, code in codes)
                drums = instruments.Drums(codes, own[number]) if has_drums else None
                staves[number] = Staff(tracks[part.number], self._dynamics(number), drums)
        return staves

    def _dynamics(self, spine: int) -> Dynamics:
        def texts(spines: Iterable[int]) -> list[TextCell]:
            return [
                cell
                for number in spines
                for cell in self._texts[number]
                if not self._grid.is_alternative(*cell.position)
            ]

        own = self._part_map.own_dynamics(spine)
        return Dynamics(of_staff(texts(own), texts(n for n in self._part_map.dynamics(spine) if n not in own)))


def _code(sign: TandemRecord) -> str | None:
    return sign.tandem.meaning.code if isinstance(sign.tandem.meaning, Instrument) else None
