"""From written notes to sounds."""

from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.midi.conducting import Beyond
from kernmens.midi.dynamics import PLAIN, Dynamics
from kernmens.midi.instruments import Drums
from kernmens.midi.ornaments import Struck, figure
from kernmens.midi.piece import PERCUSSION, Sound, Track
from kernmens.model.context import Address
from kernmens.model.events import Note
from kernmens.model.signifiers import Articulation, Tie

_GRACE = Fraction(1, 8)  # of a quarter note
_SHARES = {
    Articulation.STACCATISSIMO: Fraction(1, 4),
    Articulation.SPICCATO: Fraction(1, 3),
    Articulation.STACCATO: Fraction(1, 2),
}
_STRESSES = {Articulation.ACCENT: 14, Articulation.HEAVY_ACCENT: 22, Articulation.SFORZANDO: 28}


class Staff(NamedTuple):
    """What the notes of one spine are played with."""

    track: Track
    dynamics: Dynamics
    drums: Drums


class Player:
    """Plays all parts at once, since a tie may lead from one to another."""

    def __init__(self, staves: Mapping[int, Staff], beyond: Beyond, *, literal: bool, expressive: bool) -> None:
        self._staves, self._beyond, self._literal, self._expressive = staves, beyond, literal, expressive
        self.struck: list[Struck] = []
        self._tied: dict[tuple[int, int, Fraction], Sound] = {}  # by part, key and written end

    def play(self, notes: list[Note], shift: Fraction, end: Fraction | None) -> None:
        """The notes of one segment. What sounds past its `end` is cut there."""
        graces = _graces(notes)
        by_address: dict[Address, Sound] = {}
        for note in notes:
            staff = self._staves[note.spine]
            drum = staff.drums.key(note)
            key = drum or note.pitch.midi
            if not 0 <= key <= 127:
                self._beyond(f"MIDI has no {note.pitch}, so {quote(note.text)} is left out", note.span)
                continue
            start = note.onset + shift
            release = (note.onset + note.duration if end is None else min(note.onset + note.duration, end)) + shift
            stop = release
            if not note.duration:
                if self._literal or not note.grace:
                    continue
                before, count = graces[note._address[:2]]
                start = max(start - before * _GRACE, (count - before) * _GRACE)  # no time is before the first beat
                stop = start + _GRACE
            elif not self._literal and note.tie in (None, Tie.END) and not (self._expressive and figure(note)):
                stop = start + (release - start) * min((_SHARES.get(mark, 1) for mark in note.articulations), default=1)
            sound = self._continued(note, key, note.onset + shift, by_address)
            if sound is None:
                sound = Sound(start, stop, key, self._velocity(note, staff), PERCUSSION if drum else None)
                staff.track.sounds.append(sound)
                self.struck.append(Struck(note, sound, staff.track))
            sound.end = max(sound.end, stop)
            if note.tie in (Tie.START, Tie.MIDDLE):
                by_address[note._address] = self._tied[note.part, key, release] = sound

    def _continued(self, note: Note, key: int, onset: Fraction, by_address: dict[Address, Sound]) -> Sound | None:
        """The sound that a tie holds on into this note. After a jump, it comes from another place than in print."""
        if note.tie not in (Tie.MIDDLE, Tie.END):
            return None
        before = note.tied_from
        if self._expressive and before and figure(note) not in (None, figure(before)):
            return None
        sound = by_address.get(before._address) if before else None
        if sound and before and before.tied_to == note and (not self._literal or sound.end >= onset):
            return sound
        return self._tied.get((note.part, key, onset)) or self._tied.get(((before or note).part, key, onset))

    def _velocity(self, note: Note, staff: Staff) -> int:
        if self._literal:
            return PLAIN
        stress = max((_STRESSES.get(mark, 0) for mark in note.articulations), default=0)
        return min(127, staff.dynamics.velocity(note.onset) + stress)


def _graces(notes: list[Note]) -> dict[tuple[int, int], tuple[int, int]]:
    """For each field with a grace note: how many steps before the beat it comes, and how many its group has."""
    groups: defaultdict[tuple[int, int, Fraction], dict[tuple[int, int], None]] = defaultdict(dict)
    for note in notes:
        if note.grace:
            groups[note.spine, note.voice, note.onset][note._address[:2]] = None
    return {place: (len(group) - index, len(group)) for group in groups.values() for index, place in enumerate(group)}
