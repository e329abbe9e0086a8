"""Turns written notes into sounds, with their ties, articulations and grace notes."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import NamedTuple, cast

from kernmens.diagnostics import quote
from kernmens.midi.dynamics import Dynamics
from kernmens.midi.ornaments import PlayedNote, ornamentation
from kernmens.model.cells import Address, Cell, Position
from kernmens.model.events import Note
from kernmens.model.instruments import Drums
from kernmens.model.internals import address_of, continues_tie
from kernmens.model.pitch import Pitch
from kernmens.model.rhythm import QUARTER, Ticks
from kernmens.model.signifiers import Articulation, Tie
from kernmens.writing.midi.messages import DEFAULT_VELOCITY, Warn
from kernmens.writing.midi.piece import PERCUSSION, Sound, Track

_GRACE = QUARTER // 8  # the length of a grace note
_DIVISORS = {Articulation.STACCATISSIMO: 4, Articulation.SPICCATO: 3, Articulation.STACCATO: 2}  # of the length
_TIED_FORWARD, _TIED_BACK = (Tie.START, Tie.MIDDLE), (Tie.MIDDLE, Tie.END)
_ACCENTS = {Articulation.ACCENT: 14, Articulation.HEAVY_ACCENT: 22, Articulation.SFORZANDO: 28}


# A note, as its cell and its index there. Most are played from that alone, since making a Note takes longer.
Member = tuple[Cell, int]


class Staff(NamedTuple):
    """A staff holds what it takes to play the notes of one spine."""

    track: Track
    dynamics: Dynamics
    drums: Drums | None  # if any of its notes may strike one


class NotePlayer:
    """Plays all parts at once, since a tie may lead from one to another."""

    def __init__(
        self,
        staves: Mapping[int, Staff],
        note_of: Callable[[Cell, int], Note],
        warn: Warn,
        *,
        literal: bool,
        expressive: bool,
    ) -> None:
        self._staves, self._note_of, self._warn = staves, note_of, warn
        self._literal, self._expressive = literal, expressive
        self.played: list[PlayedNote] = []
        self._tied: dict[tuple[int, int, Ticks], Sound] = {}  # by part, key and written end

    def play(self, members: list[Member], shift: Ticks, end: Ticks | None) -> None:
        """Play the notes of one segment. What sounds past its `end` is cut there."""
        graces, literal, expressive, note_of = _graces(members), self._literal, self._expressive, self._note_of
        by_address: dict[Address, Sound] = {}
        first = members[0][0].onset if members else 0
        for cell, index in members:
            onset, subtoken = cell.onset, cell.token.subtokens[index]
            track, dynamics, drums = self._staves[cell.subspine.spine]
            drum = drums and drums.key(note_of(cell, index))
            key = drum or cast(Pitch, subtoken.pitch).midi
            if not 0 <= key <= 127:
                note = note_of(cell, index)
                self._warn(f"MIDI has no {note.pitch}, so {quote(note.text)} is left out", note.span)
                continue
            ticks, marks = subtoken.ticks, subtoken.marks
            tie, articulations = marks.tie, () if literal else marks.articulations
            start = onset + shift
            stop = release = start + ticks if end is None or onset + ticks < end else end + shift
            if not ticks:
                if literal or not marks.grace:
                    continue
                before, count = graces[cell.position]
                start = max(start - before * _GRACE, (count - before) * _GRACE)  # no time is before the first beat
                stop = start + _GRACE
            elif articulations and tie not in _TIED_FORWARD and not (expressive and marks.ornaments):
                divisor = max([_DIVISORS.get(mark, 1) for mark in articulations])
                whole, left = divmod(release - start, divisor)
                stop = start + (Fraction(release - start, divisor) if left else whole)
            sound = None
            if tie in _TIED_BACK:
                sound = self._continued(note_of(cell, index), key, onset + shift, by_address, onset == first)
            if sound is None:
                velocity = DEFAULT_VELOCITY if literal else dynamics.velocity(onset)
                if articulations:
                    velocity += max([_ACCENTS.get(mark, 0) for mark in articulations])
                sound = Sound(start, stop, key, velocity if velocity < 127 else 127, PERCUSSION if drum else None)
                track.sounds.append(sound)
                if expressive:
                    self.played.append(PlayedNote(note_of(cell, index), sound, track))
            else:
                sound.end = max(sound.end, stop)
            if tie in _TIED_FORWARD:
                by_address[cell.address(index)] = self._tied[note_of(cell, index).part, key, release] = sound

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


def _graces(members: list[Member]) -> dict[Position, tuple[int, int]]:
    """Return for each grace note how many steps before the beat it comes, and how many its group has."""
    groups: defaultdict[tuple[int, int, Ticks], dict[Position, None]] = defaultdict(dict)
    for cell, index in members:
        if cell.token.subtokens[index].marks.grace:
            groups[cell.subspine.spine, cell.subspine.voice, cell.onset][cell.position] = None
    return {place: (len(group) - index, len(group)) for group in groups.values() for index, place in enumerate(group)}
