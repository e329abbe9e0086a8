"""Turns written notes into sounds, with their ties, articulations and grace notes."""

from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.midi.dynamics import Dynamics
from kernmens.midi.ornaments import PlayedNote, ornamentation
from kernmens.model.cells import Address, Position
from kernmens.model.events import Note
from kernmens.model.instruments import Drums
from kernmens.model.internals import address_of, cell_of, continues_tie, subtoken_of
from kernmens.model.rhythm import QUARTER, Ticks, to_ticks
from kernmens.model.signifiers import Articulation, Tie
from kernmens.writing.midi.messages import DEFAULT_VELOCITY, Warn
from kernmens.writing.midi.piece import PERCUSSION, Sound, Track

_GRACE = QUARTER // 8  # the length of a grace note
_DIVISORS = {Articulation.STACCATISSIMO: 4, Articulation.SPICCATO: 3, Articulation.STACCATO: 2}  # of the length
_TIED_FORWARD, _TIED_BACK = (Tie.START, Tie.MIDDLE), (Tie.MIDDLE, Tie.END)
_ACCENTS = {Articulation.ACCENT: 14, Articulation.HEAVY_ACCENT: 22, Articulation.SFORZANDO: 28}


class Staff(NamedTuple):
    """A staff holds what it takes to play the notes of one spine."""

    track: Track
    dynamics: Dynamics
    drums: Drums | None  # if any of its notes may strike one


class NotePlayer:
    """Plays all parts at once, since a tie may lead from one to another."""

    def __init__(self, staves: Mapping[int, Staff], warn: Warn, *, literal: bool, expressive: bool) -> None:
        self._staves, self._warn, self._literal, self._expressive = staves, warn, literal, expressive
        self.played: list[PlayedNote] = []
        self._tied: dict[tuple[int, int, Ticks], Sound] = {}  # by part, key and written end

    def play(self, notes: list[Note], shift: Ticks, end: Ticks | None) -> None:
        """Play the notes of one segment. What sounds past its `end` is cut there."""
        graces, literal, expressive = _graces(notes), self._literal, self._expressive
        by_address: dict[Address, Sound] = {}
        first = to_ticks(notes[0].onset) if notes else 0
        for note in notes:
            cell = cell_of(note)
            onset = cell.onset
            track, dynamics, drums = self._staves[cell.subspine.spine]
            drum = drums and drums.key(note)
            key = drum or note.pitch.midi
            if not 0 <= key <= 127:
                self._warn(f"MIDI has no {note.pitch}, so {quote(note.text)} is left out", note.span)
                continue
            ticks, marks = subtoken_of(note).ticks, subtoken_of(note).marks
            tie, articulations = marks.tie, () if literal else marks.articulations
            start = onset + shift
            stop = release = start + ticks if end is None or onset + ticks < end else end + shift
            if not ticks:
                if literal or not marks.grace:
                    continue
                before, count = graces[cell.position]
                start = max(start - before * _GRACE, (count - before) * _GRACE)  # no time is before the first beat
                stop = start + _GRACE
            elif articulations and tie not in _TIED_FORWARD and not (expressive and ornamentation(note)):
                divisor = max([_DIVISORS.get(mark, 1) for mark in articulations])
                whole, left = divmod(release - start, divisor)
                stop = start + (Fraction(release - start, divisor) if left else whole)
            sound = self._continued(note, key, onset + shift, by_address, onset == first) if tie in _TIED_BACK else None
            if sound is None:
                velocity = DEFAULT_VELOCITY if literal else dynamics.velocity(onset)
                if articulations:
                    velocity += max([_ACCENTS.get(mark, 0) for mark in articulations])
                sound = Sound(start, stop, key, velocity if velocity < 127 else 127, PERCUSSION if drum else None)
                track.sounds.append(sound)
                if expressive:
                    self.played.append(PlayedNote(note, sound, track))
            else:
                sound.end = max(sound.end, stop)
            if tie in _TIED_FORWARD:
                by_address[address_of(note)] = self._tied[note.part, key, release] = sound

    def _continued(
        self, note: Note, key: int, onset: Ticks, by_address: dict[Address, Sound], after_jump: bool
    ) -> Sound | None:
        """Return the sound that a tie carries into this note. After a jump, it comes from elsewhere than in print."""
        before = note.tied_from
        if self._expressive and before and ornamentation(note) not in (None, ornamentation(before)):
            return None
        sound = by_address.get(address_of(before)) if before else None
        if sound and continues_tie(note) and (not self._literal or sound.end >= onset):
            return sound
        if not (before or after_jump):
            return None
        return self._tied.get((note.part, key, onset)) or self._tied.get(((before or note).part, key, onset))


def _graces(notes: list[Note]) -> dict[Position, tuple[int, int]]:
    """Return for each grace note how many steps before the beat it comes, and how many its group has."""
    groups: defaultdict[tuple[int, int, Ticks], dict[Position, None]] = defaultdict(dict)
    for note in notes:
        if subtoken_of(note).marks.grace:
            groups[note.spine, note.voice, cell_of(note).onset][cell_of(note).position] = None
    return {place: (len(group) - index, len(group)) for group in groups.values() for index, place in enumerate(group)}
