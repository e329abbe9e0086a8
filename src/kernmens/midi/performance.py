"""Makes a piece of a score: a track for each part, with its segments in the order of playing."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property
from itertools import starmap
from typing import cast

from kernmens.diagnostics import Span
from kernmens.diagnostics.report import Entry
from kernmens.midi.conductor_track import PlayedSegment, add_pickup_meter, as_played, conductor_messages, hold_fermatas
from kernmens.midi.dynamics import Dynamics
from kernmens.midi.lyrics import lyric_messages
from kernmens.midi.ornaments import play_ornaments
from kernmens.midi.pedal import pedal_messages, pedal_records
from kernmens.midi.sounds import Member, NotePlayer, Staff
from kernmens.model import instruments
from kernmens.model.events import Note
from kernmens.model.interpretations import Clef, ClefSign, Instrument
from kernmens.model.rhythm import to_quarters, to_ticks
from kernmens.model.score import Score
from kernmens.model.structure import Part
from kernmens.reading.building.builder import builder_of, reading_of
from kernmens.reading.grid import Cell, TandemRecord, TextCell, Track as Spine
from kernmens.reading.structure.expansion import Segment
from kernmens.reading.structure.tempos import default_tempo
from kernmens.syntax.words import LYRICS
from kernmens.writing.midi.messages import programs_by_part
from kernmens.writing.midi.piece import Message, Piece, Track


class Performer:
    def __init__(self, score: Score, segments: list[Segment], *, literal: bool) -> None:
        self._score, self._grid, self._literal = score, reading_of(score).grid, literal
        self._builder = builder = builder_of(score)
        self._part_map = builder.part_map
        # Without their spines, since it takes long to make all the events of those.
        self._parts = [Part(number, *player, ()) for number, player in enumerate(builder.players, 1)]
        self.warnings: list[Entry] = []
        self._segments: list[PlayedSegment] = []
        self._end = Fraction(0)
        for start, stop in segments:
            self._segments.append(PlayedSegment(start, stop, self._end - to_quarters(start.time)))
            self._end += to_quarters(stop.time - start.time)

    def warn(self, message: str, span: Span | None) -> None:
        line = self._grid.start + 1
        self.warnings.append(Entry(span or Span(line, 1, line, 1), "beyond-midi", message))

    def perform(self, tempo: float | None, programs: Mapping[int | str, int], *, expressive: bool) -> Piece:
        chosen = programs_by_part(programs, self._parts)
        conductor = self._conductor_track(tempo)
        notes = self._played_notes()
        tracks = {part.number: self._track(part, chosen.get(part.number)) for part in self._parts}
        player = NotePlayer(
            self._staves(tracks, notes), self._note, self.warn, literal=self._literal, expressive=expressive
        )
        # For each part that is sung: how often each line has been sung so far.
        times_sung = {part.number: Counter[int]() for part in self._parts if self._is_sung(part)}
        for segment in self._segments:
            inside = notes[segment.slice_of(notes, lambda member: member[0].line)]
            end = None if segment.stop.time == self._grid.end else segment.stop.time
            player.play(inside, to_ticks(segment.shift), end)
            sung: defaultdict[int, list[Note]] = defaultdict(list)
            for cell, index in inside if times_sung else ():
                if cell.subspine.spine in self._part_map.lyrics and cell.line in self._lyric_lines:
                    sung[self._part_map.part_of[cell.subspine.spine]].append(self._note(cell, index))
            for number in times_sung.keys() & sung:
                tracks[number].messages += lyric_messages(sung[number], segment.shift, times_sung[number])
        if expressive:
            play_ornaments(player.played, tempo, default_tempo(self._grid))
            conductor.messages = hold_fermatas(conductor.messages, self._grid, self._segments)
            pedals = pedal_records(self._grid)
            for number, spines in enumerate(self._part_map.parts, 1):
                if records := [record for record in pedals if record.spine in spines]:
                    tracks[number].messages += pedal_messages(records, self._segments, self._end)
        return Piece(conductor, list(tracks.values()), self._end)

    def _played_notes(self) -> list[Member]:
        is_silent = reading_of(self._score).is_silent
        return [
            (cell, index)
            for cell in self._grid.cells
            for index, subtoken in enumerate(cell.token.subtokens)
            if subtoken.pitch and not subtoken.marks.rest and not is_silent(cell, subtoken)
        ]

    def _note(self, cell: Cell, index: int) -> Note:
        return cast(Note, self._builder.member(cell, index))

    def _conductor_track(self, tempo: float | None) -> Track:
        messages, metadata = conductor_messages(self._grid, self._segments, tempo, self.warn), self._score.metadata
        opening = next((segment for segment in self._segments if segment.stop.time > segment.start.time), None)
        if opening and not opening.start.time:
            add_pickup_meter(messages, next(measure for measure in reading_of(self._score).measures if measure.length))
        title = next((reference for reference in metadata.get_all("OTL") if reference.value == metadata["OTL"]), None)
        return Track(title.value if title else "", messages=messages, span=title.span if title else None)

    def _track(self, part: Part, chosen: int | None) -> Track:
        top = self._spines(part)[0]
        span = self._grid.records.span(top.line, top.field, 0, len(top.type))
        track = Track((part.name or f"Part {part.number}").replace("\n", " "), span=span)
        usual = instruments.first_program(part.instrument or Instrument(), sung=self._is_sung(part))
        track.program = usual if chosen is None else chosen
        codes = (self._codes[spine.number] for spine in self._spines(part) if spine.notation)
        records = next(filter(None, codes), [])  # the first spine that names instruments speaks for the part
        playing = track.program
        for time, record in sorted(dict(as_played(records, self._segments)).items()) if chosen is None else ():
            if (program := instruments.program(_code(record))) not in (None, playing):
                track.messages.append(Message(time, "program_change", {"program": program}))
                playing = program
        return track

    @cached_property
    def _codes(self) -> defaultdict[int, list[TandemRecord]]:
        """Return the interpretations that give an instrument's code, by spine."""
        found = defaultdict(list)
        for record in self._grid.tandems:
            if record.tandem.kind == "INSTRUMENT_CODE" and not self._grid.is_alternative(record.line, record.field):
                found[record.spine].append(record)
        return found

    def _spines(self, part: Part) -> list[Spine]:
        return [self._grid.track(number) for number in self._part_map.parts[part.number - 1]]

    @cached_property
    def _texts(self) -> defaultdict[int, list[TextCell]]:
        """Return the cells of text, by spine."""
        found = defaultdict(list)
        for cell in self._grid.texts:
            found[cell.spine].append(cell)
        return found

    @cached_property
    def _lyric_lines(self) -> set[int]:
        return {cell.line for spine in self._grid.tracks if spine.type in LYRICS for cell in self._texts[spine.number]}

    def _is_sung(self, part: Part) -> bool:
        return any(spine.type in LYRICS and self._texts[spine.number] for spine in self._spines(part))

    def _staves(self, tracks: dict[int, Track], notes: list[Member]) -> dict[int, Staff]:
        clefs = ((record.spine, record.tandem.meaning) for record in self._grid.tandems)
        percussion = {spine for spine, clef in clefs if isinstance(clef, Clef) and clef.sign is ClefSign.PERCUSSION}
        by_spine: defaultdict[int, list[Member]] = defaultdict(list)
        for member in notes:
            cell, index = member
            by_spine[cell.subspine.spine].append(member)
            if cell.token.subtokens[index].marks.unpitched:
                percussion.add(cell.subspine.spine)
        staves = {}
        for part in self._parts:
            for number in (spine.number for spine in self._spines(part) if spine.notation):
                codes = [(record.line, _code(record)) for record in self._codes[number]]
                codes = codes or [(0, (part.instrument or Instrument()).code)]
                has_drums = number in percussion or any(instruments.drum_keys(code) for _, code in codes)
                drums = instruments.Drums(codes, starmap(self._note, by_spine[number])) if has_drums else None
                staves[number] = Staff(
                    tracks[part.number], Dynamics(reading_of(self._score).markings.staff_dynamics(number)), drums
                )
        return staves


def _code(record: TandemRecord) -> str | None:
    return record.tandem.meaning.code if isinstance(record.tandem.meaning, Instrument) else None
