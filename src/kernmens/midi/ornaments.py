"""Plays trills, mordents, turns, tremolos and arpeggios: each turns one sound into several, within its time."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import cycle, islice
from math import log2
from typing import NamedTuple

from kernmens.model.events import Note
from kernmens.model.internals import cell_of, subtoken_of
from kernmens.model.pitch import STEPS, Pitch, height_of
from kernmens.model.rhythm import QUARTER, Ticks, to_quarters
from kernmens.model.signifiers import Articulation, Ornament
from kernmens.model.tokens import Tremolo
from kernmens.writing.midi.piece import Sound, Track

_NOTES_A_MINUTE = 800  # of an ornament, roughly: the nearest plain note value is taken
_MOST_NOTES = 256  # of one trill or tremolo
_TRILLS = {Ornament.SEMITONE_TRILL: 1, Ornament.WHOLE_TONE_TRILL: 2}
_MORDENTS = {
    Ornament.SEMITONE_MORDENT: -1,
    Ornament.WHOLE_TONE_MORDENT: -2,
    Ornament.SEMITONE_INVERTED_MORDENT: 1,
    Ornament.WHOLE_TONE_INVERTED_MORDENT: 2,
}
_TURN_STEPS = re.compile(r"[S$]([Ss])([Ss])")  # the upper step and the lower: `s` is a semitone


class PlayedNote(NamedTuple):
    note: Note
    sound: Sound
    track: Track


def ornamentation(note: Note) -> tuple[Tremolo | None, frozenset[Ornament]] | None:
    """Return a note's tremolo and its ornaments, if it has any."""
    return (subtoken_of(note).marks.tremolo, frozenset(note.ornaments)) if note.ornaments else None


def play_ornaments(played: list[PlayedNote], tempo: float | None, default_tempo: float) -> None:
    """`played` holds each sound once, in the order of playing, with the note that starts it."""
    replacements: dict[int, list[Sound]] = {}  # by the identity of the sound that they replace

    def note_length(note: Note) -> Fraction:
        speed = tempo or (note.tempo.quarters_per_minute if note.tempo else default_tempo)
        return QUARTER * Fraction(2) ** round(log2(speed / _NOTES_A_MINUTE))

    chords: defaultdict[tuple[int, Ticks], list[PlayedNote]] = defaultdict(list)  # by subspine and start
    for entry in played:
        if entry.note.duration:
            chords[cell_of(entry.note).subspine.id, entry.sound.start].append(entry)
    rolls: defaultdict[tuple[int, Ticks], list[PlayedNote]] = defaultdict(list)  # by part and start
    for (subspine_id, start), chord in chords.items():
        following = chords.get((subspine_id, start + subtoken_of(chord[0].note).ticks), [])
        if id(chord[0].sound) in replacements or _tremolo(chord, following, replacements):
            continue
        if any(Articulation.ARPEGGIO in entry.note.articulations for entry in chord):
            rolls[chord[0].note.part, start] += chord
    for roll in rolls.values():
        shortest = min(entry.sound.end - entry.sound.start for entry in roll)
        delay = min(note_length(roll[0].note) / 2, Fraction(shortest, 2 * len(roll)))
        for rank, entry in enumerate(sorted(roll, key=lambda entry: entry.sound.key)):
            entry.sound.start += rank * delay
    for note, sound, _ in played:
        if note.ornaments and note.duration and id(sound) not in replacements:
            replacements[id(sound)] = _ornament(note, sound, note_length(note))
    for track in {id(entry.track): entry.track for entry in played}.values():
        track.sounds = [new for sound in track.sounds for new in replacements.get(id(sound), (sound,))]


def _tremolo(chord: list[PlayedNote], following: list[PlayedNote], replacements: dict[int, list[Sound]]) -> bool:
    """`2c@16@` repeats a note or chord in sixteenths. `@@16@@` alternates it with the next one."""
    mark = next(filter(None, (subtoken_of(entry.note).marks.tremolo for entry in chord)), None)
    if mark is None:
        return False
    groups = [chord, following] if mark.alternates and following else [chord]
    start, end = chord[0].sound.start, max(entry.sound.end for entry in groups[-1])
    count = min(_MOST_NOTES, max(len(groups), round(to_quarters(end - start) * mark.strokes / 4)))
    length = Fraction(end - start, count)
    for turn, group in enumerate(groups):
        times = [start + index * length for index in range(turn, count, len(groups))]
        for entry in group:
            replacements[id(entry.sound)] = [replace(entry.sound, start=time, end=time + length) for time in times]
    return True


def _ornament(note: Note, sound: Sound, note_length: Fraction) -> list[Sound]:
    marks, length = note.ornaments, Fraction(sound.end - sound.start)
    upper, lower = _neighbours(note)
    if trill := next((size for mark, size in _TRILLS.items() if mark in marks), 0):
        count = (min(_MOST_NOTES, max(5, int(length / note_length))) - 1) | 1  # odd, to end on the main note
        steps = list(islice(cycle((0, trill)), count))
        if Ornament.CLOSING_TURN in marks:
            steps[-2] = lower
        return _run(sound, steps, length / count)
    if mordent := next((size for mark, size in _MORDENTS.items() if mark in marks), 0):
        return _run(sound, (0, mordent, 0), min(note_length, length / 4))
    if Ornament.TURN in marks or Ornament.INVERTED_TURN in marks:
        first, third = (upper, lower) if Ornament.TURN in marks else (lower, upper)
        return _run(sound, (first, 0, third, 0), min(note_length, length / 4))
    return [sound]


def _neighbours(note: Note) -> tuple[int, int]:
    """Return the semitones to the notes above and below: as a turn states them, or else by the key signature."""
    if sizes := _TURN_STEPS.search(note.text):
        return 1 + sizes[1].isupper(), -1 - sizes[2].isupper()
    alters = dict(note.key_signature.accidentals) if note.key_signature else {}

    def distance(direction: int) -> int:
        octave, index = divmod(height_of(note.pitch) + direction, 7)
        semitones = Pitch(STEPS[index], alters.get(STEPS[index], 0), octave).midi - note.pitch.midi
        return direction * min(2, max(1, semitones * direction))

    return distance(1), distance(-1)


def _run(sound: Sound, steps: Sequence[int], length: Fraction) -> list[Sound]:
    """Play notes at these semitones from a sound. The last takes the time left. A drum keeps its key."""
    keys = [sound.key + step if sound.channel is None and 0 <= sound.key + step <= 127 else sound.key for step in steps]
    edges = [*(sound.start + index * length for index in range(len(steps))), sound.end]
    return [replace(sound, key=key, start=edges[index], end=edges[index + 1]) for index, key in enumerate(keys)]
