"""Makes a piece of a score: a track for each part, with its segments in the order of playing."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cached_property

from kernmens.diagnostics import Span, quote
from kernmens.diagnostics.report import Entry
from kernmens.midi import instruments
from kernmens.midi.conducting import Segments, as_played, bar_pickup, conduct, default_tempo
from kernmens.midi.dynamics import Dynamics, of_staff
from kernmens.midi.lyrics import sing
from kernmens.midi.ornaments import embellish
from kernmens.midi.piece import Message, Piece, Track
from kernmens.midi.playing import Player, Staff
from kernmens.midi.sustaining import PEDAL_SIGNS, hold_fermatas, pedal
from kernmens.model.events import Note, Text
from kernmens.model.interpretations import Instrument
from kernmens.model.rhythm import to_quarters
from kernmens.model.score import Score
from kernmens.model.structure import Part
from kernmens.reading.building.builder import reading_of
from kernmens.reading.grid import Sign
from kernmens.reading.structure.parts import Seating
from kernmens.reading.structure.playlist import Segment
from kernmens.syntax.words import LYRICS


class Performer:
    def __init__(self, score: Score, segments: list[Segment], *, literal: bool) -> None:
        self._score, self._grid, self._literal = score, reading_of(score).grid, literal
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
        check_programs(programs, {name for part in score.parts for name in part_names(part)})
        title = next(
            (reference for reference in score.metadata.get_all("OTL") if reference.value == score.metadata["OTL"]), None
        )
        conductor = Track(title.value if title else "", span=title.span if title else None)
        conductor.messages = conduct(self._grid, self._segments, tempo, self.beyond)
        opening = next((segment for segment, _ in self._segments if segment.stop.time > segment.start.time), None)
        if opening and not opening.start.time:
            bar_pickup(conductor.messages, next(m for m in reading_of(score).measures if m.length))
        notes = [note for note in score.notes() if not note._place[4].aside]
        tracks = {part.number: self._track(part, programs) for part in score.parts}
        player = Player(self._staves(tracks, notes), self.beyond, literal=self._literal, expressive=expressive)
        plays: defaultdict[int, Counter[int]] = defaultdict(Counter)
        singers = {part.number for part in score.parts if _is_sung(part)}
        for segment, shift in self._segments:
            first, stop = (bisect_left(notes, point.line, key=lambda note: note._address[0]) for point in segment)
            end = None if segment.stop.time == self._grid.end else to_quarters(segment.stop.time)
            player.play(notes[first:stop], shift, end)
            parts: defaultdict[int, list[Note]] = defaultdict(list)
            for note in notes[first:stop] if singers else ():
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
        signs: defaultdict[int, list[Sign]] = defaultdict(list)  # by part
        parts = {spine.number: part.number for part in self._score.parts for spine in part.spines}
        for sign in self._grid.signs:
            if (
                sign.tandem.text.rstrip("y") in PEDAL_SIGNS
                and sign.spine in parts
                and not self._grid.is_aside(*sign[:2])
            ):
                signs[parts[sign.spine]].append(sign)
        for number, own in signs.items():
            tracks[number].messages += pedal(own, self._segments, self._end)

    def _track(self, part: Part, programs: Mapping[int | str, int]) -> Track:
        track = Track((part.name or f"Part {part.number}").replace("\n", " "), span=part.spines[0].span)
        chosen = next((programs[name] for name in part_names(part) if name in programs), None)
        usual = instruments.first_program(part.instrument or Instrument(), sung=_is_sung(part))
        track.program = usual if chosen is None else chosen
        codes = [sign for spine in part.spines if spine.notation for sign in self._codes[spine.number]]
        signs = [sign for sign in codes if sign.spine == codes[0].spine]
        playing = track.program
        for time, sign in sorted(dict(as_played(signs, self._segments)).items()) if chosen is None else ():
            if (program := instruments.program(_code(sign))) not in (None, playing):
                track.messages.append(Message(time, "program_change", {"program": program}))
                playing = program
        return track

    @cached_property
    def _codes(self) -> defaultdict[int, list[Sign]]:
        """By spine, the signs that give an instrument's code."""
        found = defaultdict(list)
        for sign in self._grid.signs:
            if sign.tandem.kind == "INSTRUMENT_CODE" and not self._grid.is_aside(sign.line, sign.field):
                found[sign.spine].append(sign)
        return found

    def _staves(self, tracks: dict[int, Track], notes: list[Note]) -> dict[int, Staff]:
        own: defaultdict[int, list[Note]] = defaultdict(list)
        for note in notes:
            own[note.spine].append(note)
        staves, seating = {}, Seating(self._grid.tracks)
        for part in self._score.parts:
            for spine in (spine for spine in part.spines if spine.notation):
                codes = [(sign.line, _code(sign)) for sign in self._codes[spine.number]]
                drums = instruments.Drums(codes or [(0, (part.instrument or Instrument()).code)], own[spine.number])
                staves[spine.number] = Staff(tracks[part.number], self._dynamics(seating, spine.number), drums)
        return staves

    def _dynamics(self, seating: Seating, spine: int) -> Dynamics:
        def texts(spines: Iterable[int]) -> list[Text]:
            found = (text for number in spines for text in self._score.spines[number - 1].texts)
            return [text for text in found if text._home and not self._grid.is_aside(*text._home[1][:2])]

        own = seating.own_dynamics(spine)
        return Dynamics(of_staff(texts(own), texts(n for n in seating.dynamics(spine) if n not in own)))


def _code(sign: Sign) -> str | None:
    return sign.tandem.meaning.code if isinstance(sign.tandem.meaning, Instrument) else None


def _is_sung(part: Part) -> bool:
    return any(spine.type in LYRICS and spine.texts for spine in part.spines)


def check_programs(programs: Mapping[int | str, int], parts: set[int | str]) -> None:
    for name, program in programs.items():
        if name not in parts:
            raise ValueError(f"the score has no part {quote(str(name))} to give a program")
        if not isinstance(program, int) or not 0 <= program <= 127:
            raise ValueError(f"a General MIDI program is a number from 0 to 127, not {program!r}")


def part_names(part: Part) -> list[int | str]:
    code = part.instrument.code if part.instrument else None
    one_line = part.name and part.name.replace("\n", " ")
    return [name for name in (part.number, part.name, one_line, code) if name is not None]
