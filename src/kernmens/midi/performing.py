"""Plays a score: from written notes to sounds."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Mapping
from fractions import Fraction

from kernmens.api.errors import reading_of
from kernmens.diagnostics import Span, quote
from kernmens.diagnostics.report import Entry
from kernmens.midi import instruments
from kernmens.midi.conducting import conduct
from kernmens.midi.dynamics import PLAIN, Dynamics
from kernmens.midi.piece import PERCUSSION, Message, Piece, Sound, Track
from kernmens.model.context import Address
from kernmens.model.events import Note
from kernmens.model.interpretations import ClefSign, Instrument
from kernmens.model.rhythm import to_quarters
from kernmens.model.score import Score
from kernmens.model.signifiers import Articulation, Tie
from kernmens.model.structure import Part
from kernmens.reading.structure.parts import DYNAMICS
from kernmens.reading.structure.playlist import Segment
from kernmens.syntax.words import LYRICS

_GRACE = Fraction(1, 8)  # of a quarter note
_SHARES = {
    Articulation.STACCATISSIMO: Fraction(1, 4),
    Articulation.SPICCATO: Fraction(1, 3),
    Articulation.STACCATO: Fraction(1, 2),
}
_STRESSES = {Articulation.ACCENT: 14, Articulation.HEAVY_ACCENT: 22, Articulation.SFORZANDO: 28}


class Performer:
    def __init__(self, score: Score, segments: list[Segment], *, literal: bool) -> None:
        self._score, self._grid, self._literal = score, reading_of(score).grid, literal
        self.faults: list[Entry] = []
        self._segments: list[tuple[Segment, Fraction]] = []  # each with what is added to its written times
        self._end = Fraction(0)
        for segment in segments:
            self._segments.append((segment, self._end - to_quarters(segment.start.time)))
            self._end += to_quarters(segment.stop.time - segment.start.time)

    def beyond(self, message: str, span: Span | None) -> None:
        self.faults.append(
            Entry(span or Span(self._grid.start + 1, 1, self._grid.start + 1, 1), "beyond-midi", message)
        )

    def perform(self, tempo: float | None, programs: Mapping[int | str, int]) -> Piece:
        score = self._score
        check_programs(programs, {name for part in score.parts for name in part_names(part)})
        title = next(
            (reference for reference in score.metadata.get_all("OTL") if reference.value == score.metadata["OTL"]), None
        )
        conductor = Track(title.value if title else "", span=title.span if title else None)
        conductor.messages = conduct(self._grid, self._segments, tempo, self.beyond)
        return Piece(conductor, [self._track(part, programs) for part in score.parts], self._end)

    def _track(self, part: Part, programs: Mapping[int | str, int]) -> Track:
        instrument = part.instrument or Instrument()
        sung = any(spine.type in LYRICS and spine.texts for spine in part.spines)
        usual = instruments.FAMILY_PROGRAMS.get(instrument.family or "", instruments.VOICE if sung else 0)
        program = instruments.PROGRAMS.get((instrument.code or "").partition("&")[0], usual)
        program = next((programs[name] for name in part_names(part) if name in programs), program)
        track = Track((part.name or f"Part {part.number}").replace("\n", " "), program, span=part.spines[0].span)
        notes = [note for note in part.notes() if not note._place[4].aside]
        player = _Player(self, part, track, self._literal)
        plays: Counter[int] = Counter()
        for segment, shift in self._segments:
            first, stop = (bisect_left(notes, point.line, key=lambda note: note._address[0]) for point in segment)
            end = None if segment.stop.time == self._grid.end else to_quarters(segment.stop.time)
            player.play(notes[first:stop], shift, end)
            if sung:
                track.messages += _lyrics(notes[first:stop], shift, plays)
        return track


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


def _lyrics(notes: list[Note], shift: Fraction, plays: Counter[int]) -> list[Message]:
    """A repeat sings the next verse. As MIDI has it, a word ends with a space, and syllables have no hyphens."""
    sung = {note._address[0]: (note, verses) for note in reversed(notes) if any(verses := note.lyrics)}
    voiced = {
        (note.measure.onset, index) for note, verses in sung.values() for index, text in enumerate(verses) if text
    }
    messages = []
    for line, (note, verses) in sung.items():  # a verse that is silent for a whole measure has the words of the first
        text = verses[plays[line] if (note.measure.onset, plays[line]) in voiced and plays[line] < len(verses) else 0]
        plays[line] += 1
        if text:
            messages.append(Message(note.onset + shift, "lyrics", {"text": _sung(text)}, note.span))
    return messages[::-1]


def _sung(syllables: str) -> str:
    """`~` is the hyphen of a compound word, which is printed."""
    text = syllables.replace("- -", "").replace("~ ~", "-").lstrip("-~")
    return text.rstrip("-") if text.endswith("-") else text[:-1] + "-" if text.endswith("~") else text + " "


class _Player:
    def __init__(self, performer: Performer, part: Part, track: Track, literal: bool) -> None:
        self._performer, self._track, self._literal = performer, track, literal
        self._dynamics = Dynamics([text for spine in part.spines if spine.type in DYNAMICS for text in spine.texts])
        self._drum = instruments.DRUMS.get(part.instrument.code or "") if part.instrument else None
        self._tied: dict[tuple[int, Fraction], Sound] = {}  # by key and written end

    def play(self, notes: list[Note], shift: Fraction, end: Fraction | None) -> None:
        """The notes of one segment. What sounds past its `end` is cut there."""
        graces = _graces(notes)
        by_address: dict[Address, Sound] = {}
        for note in notes:
            drum = (
                note.unpitched
                or self._drum is not None
                or (note.clef is not None and note.clef.sign is ClefSign.PERCUSSION)
            )
            key = self._drum or note.pitch.midi
            if not 0 <= key <= 127:
                self._performer.beyond(f"MIDI has no {note.pitch}, so {quote(note.text)} is left out", note.span)
                continue
            start = note.onset + shift
            release = (note.onset + note.duration if end is None else min(note.onset + note.duration, end)) + shift
            stop = release
            if not note.duration:
                if self._literal or not note.grace:
                    continue
                before, count = graces[note._address[:2]]
                start = max(
                    start - before * _GRACE, (count - before) * _GRACE
                )  # there is no time before the first beat
                stop = start + _GRACE
            elif not self._literal and note.tie in (None, Tie.END):
                stop = start + (release - start) * min((_SHARES.get(mark, 1) for mark in note.articulations), default=1)
            sound = self._continued(note, key, note.onset + shift, by_address)
            if sound is None:
                sound = Sound(start, stop, key, self._velocity(note), PERCUSSION if drum else None)
                self._track.sounds.append(sound)
            sound.end = max(sound.end, stop)
            if note.tie in (Tie.START, Tie.MIDDLE):
                by_address[note._address] = self._tied[key, release] = sound

    def _continued(self, note: Note, key: int, onset: Fraction, by_address: dict[Address, Sound]) -> Sound | None:
        """The sound that a tie holds on into this note. After a jump, it comes from another place than in print."""
        if note.tie not in (Tie.MIDDLE, Tie.END):
            return None
        before = note.tied_from
        sound = by_address.get(before._address) if before else None
        if sound and before and before.tied_to == note and (not self._literal or sound.end >= onset):
            return sound
        return self._tied.get((key, onset))

    def _velocity(self, note: Note) -> int:
        if self._literal:
            return PLAIN
        stress = max((_STRESSES.get(mark, 0) for mark in note.articulations), default=0)
        return min(127, self._dynamics.velocity(note.onset) + stress)


def _graces(notes: list[Note]) -> dict[tuple[int, int], tuple[int, int]]:
    """For each field with a grace note: how many steps before the beat it comes, and how many its group has."""
    groups: defaultdict[tuple[int, int, Fraction], dict[tuple[int, int], None]] = defaultdict(dict)
    for note in notes:
        if note.grace:
            groups[note.spine, note.voice, note.onset][note._address[:2]] = None
    return {place: (len(group) - index, len(group)) for group in groups.values() for index, place in enumerate(group)}
