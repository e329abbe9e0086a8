"""Learns from a corpus which pairs of pitches it holds, and which follows which."""

import os
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from kernmens.diagnostics import plural
from kernmens.loading.errors import InvalidScoreError
from kernmens.loading.file_search import LINK, FileSearch
from kernmens.loading.options import Choices
from kernmens.loading.scores import load_all
from kernmens.model.events import Chord, Note
from kernmens.model.internals import continues_tie
from kernmens.model.interpretations import Mode
from kernmens.model.pitch import SEMITONES
from kernmens.model.score import Score
from kernmens.model.structure import Voice

Pair = tuple[int, int]  # the lower voice and the upper one, in semitones above `LOWEST`
Weights = dict[Pair, float]

LOWEST = 48
WHITE_KEYS = frozenset(SEMITONES.values())
_VALUES = frozenset(value for value in range(36) if value % 12 in WHITE_KEYS)
_MAJOR_MODES = (Mode.MAJOR, Mode.IONIAN, Mode.LYDIAN, Mode.MIXOLYDIAN)


def fundamental(pair: Pair) -> int | None:
    """Return the pitch class of the fundamental of a pair. A dissonance has none."""
    low, high = sorted(pair)
    interval = (high - low) % 12
    return low % 12 if interval in (0, 3, 4, 7) else high % 12 if interval in (5, 8, 9) else None


class _Sound(NamedTuple):
    start: Fraction
    stop: Fraction
    lowest: int
    highest: int
    shift: int  # semitones to C major or A minor


class Corpus:
    """A corpus learns the chances of one pair after another from Humdrum files and folders of them.

    `paths` names the files that were used, and `skipped` those that have errors or are links out of the folders.
    """

    def __init__(self, paths: str | os.PathLike[str] | Iterable[str | os.PathLike[str]]) -> None:
        self._pairs: Counter[Pair] = Counter()
        steps: Counter[tuple[Pair, Pair]] = Counter()
        search = FileSearch([paths] if isinstance(paths, str | os.PathLike) else paths)
        files = list(search)
        used, skipped = [], []
        for path in files:
            try:
                scores = load_all(path, **self._choices(path))
            except InvalidScoreError:
                skipped.append(path)
                continue
            used.append(path)
            for before, pair in (step for score in scores for step in _steps(score)):
                self._pairs[pair] += 1
                if before:
                    steps[before, pair] += 1
        self.paths, self.skipped = tuple(used), (*skipped, *search.passed_over[LINK])
        if not self._pairs:
            reason = f"{plural(len(files), 'Humdrum file')}, {len(skipped)} with errors"
            raise ValueError(f"the corpus has no two voices that sound together to learn from ({reason})")
        self._forward: dict[Pair, Weights] = {pair: {} for pair in self._pairs}
        self._backward: dict[Pair, Weights] = {pair: {} for pair in self._pairs}
        for (first, second), count in steps.items():
            self._forward[first][second] = count / self._pairs[first]
            self._backward[second][first] = count / self._pairs[second]

    @staticmethod
    def _choices(path: str) -> Choices:
        """Return the keywords for reading a file. The command line takes them from its configuration."""
        return {}

    def __repr__(self) -> str:
        return f"<Corpus of {plural(len(self.paths), 'file')}, {plural(len(self._pairs), 'pair')}>"

    def _neighbours(self, pair: Pair, reach: int) -> Weights:
        """Weigh the pairs `reach` steps later, or earlier if it is negative. On the way, all pairs count alike."""
        matrix = self._forward if reach > 0 else self._backward
        if abs(reach) == 1:
            return matrix[pair]
        weights: defaultdict[Pair, float] = defaultdict(float)
        for middle in sorted(matrix[pair]):
            for other, weight in matrix[middle].items():
                weights[other] += weight
        return weights


def _steps(score: Score) -> Iterator[tuple[Pair | None, Pair]]:
    """Yield each pair of each two voices, after the pair that leads to it, if any does."""
    pitches = Counter(note.pitch.pitch_class for note in score.notes())
    likely = max(sorted(range(-6, 6), key=abs), key=lambda s: sum(pitches[(white - s) % 12] for white in WHITE_KEYS))
    voices = [_sounds(voice, likely) for part in score.parts for voice in part.voices]
    for upper, lower in combinations(voices, 2):
        before, reached = None, None
        for above, below in _together(upper, lower):
            pair = below.lowest + above.shift - LOWEST, above.highest + above.shift - LOWEST
            if _VALUES.issuperset(pair):
                yield before if reached == (max(above.start, below.start), above.shift) else None, pair
                before, reached = pair, (min(above.stop, below.stop), above.shift)


def _together(upper: list[_Sound], lower: list[_Sound]) -> Iterator[tuple[_Sound, _Sound]]:
    first = second = 0
    while first < len(upper) and second < len(lower):
        above, below = upper[first], lower[second]
        if above.start < below.stop and below.start < above.stop:
            yield above, below
        first += above.stop <= below.stop
        second += below.stop <= above.stop


def _sounds(voice: Voice, likely: int) -> list[_Sound]:
    """Return what a voice sounds, with tied notes as one, and with no grace notes."""
    sounds: list[_Sound] = []
    for event in voice.events:
        members = event.notes if isinstance(event, Chord) else (event,)
        notes = [note for note in members if isinstance(note, Note) and not note.unpitched]
        if notes and event.duration:
            keys = [note.pitch.midi for note in notes]
            sound = _Sound(event.onset, event.onset + event.duration, min(keys), max(keys), _shift(notes[0], likely))
            held = all(continues_tie(note) for note in notes)
            if held and sounds and sounds[-1] == sound._replace(start=sounds[-1].start, stop=sound.start):
                sound = sound._replace(start=sounds.pop().start)
            sounds.append(sound)
    return sounds


def _shift(note: Note, likely: int) -> int:
    """Return the shorter way to C major, down on a tie: by the key, else by its signature, else the `likely` one."""
    key, signature = note.key, note.key_signature
    if key:
        shift = (0 if key.mode in _MAJOR_MODES else 9) - SEMITONES[key.step] - key.alter
    else:
        shift = likely if signature is None or signature.fifths is None else -7 * signature.fifths
    return (shift + 6) % 12 - 6
