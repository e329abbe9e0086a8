"""What the proofreader learns from: scores with their editors' corrections, and scores with faults put in."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

import numpy as np

import kernmens
from kernmens.model.pitch import Pitch, fifths_of, height_of
from kernmens.proofreading.judging import JUDGES
from kernmens.proofreading.notes import HEIGHTS, Array, Notes, letter_of, read_notes
from kernmens.proofreading.panel.doubts import Guesses
from kernmens.reading.building.builder import reading_of
from kernmens.syntax.token import Token

# The faults that are put in: how often each kind, and for a wrong height, how far.
_KINDS = {"height": 0.4, "stray accidental": 0.1, "lost accidental": 0.28, "lost signature": 0.22}
_STEPS = {-1: 0.33, 1: 0.33, -2: 0.1, 2: 0.1, -7: 0.07, 7: 0.07}


class Example(NamedTuple):
    notes: Notes
    fifths: Array  # of the right pitches
    height: Array
    share: int  # the same for all scores of a composer

    @property
    def wrong(self) -> Array:
        found: Array = (self.fifths != self.notes.fifths) | (self.height != self.notes.height)
        return found

    def answers(self, guesses: Guesses) -> Array:
        """0 for a right note, the number of the alternative that mends it, or one more than the last of them."""
        spelled = (guesses.fifths == self.fifths[:, None]) | (guesses.heights != self.notes.height[:, None])
        mends = (guesses.heights == self.height[:, None]) & spelled
        return np.where(self.wrong, np.where(mends.any(axis=1), mends.argmax(axis=1), mends.shape[1]) + 1, 0)


def read_example(path: Path) -> Example:
    score = kernmens.load(path, recover=True)
    notes = read_notes(reading_of(score))
    corrected = kernmens.transform.choose_reading(score, "corrected")
    tokens = {cell[:2]: cell[3] for cell in reading_of(corrected).grid.cells}
    fifths, height = notes.fifths.copy(), notes.height.copy()
    for row, ((cell, member), *_) in enumerate(notes.members):
        token = tokens.get(cell[:2], cell[3])
        if token.text != cell[3].text and (right := _mended(cell[3], token, member)):
            fifths[row], height[row] = fifths_of(right.step, right.alter), height_of(right)
    composer = score.metadata.get("COM") or ""
    author = path.name if not composer or "anon" in composer.lower() else composer
    return Example(replace(notes, members=[[]] * len(notes)), fifths, height, crc32(author.encode()) % JUDGES)


def _mended(written: Token, corrected: Token, member: int) -> Pitch | None:
    old, new = ([s.pitch for s in token.symbols if s.pitch and not s.marks.rest] for token in (written, corrected))
    own = written.symbols[member].pitch
    if own is None or len(old) != len(new) or own in new:
        return None
    return min((pitch for pitch in new if pitch not in old), key=lambda pitch: abs(pitch.midi - own.midi), default=None)


def with_faults(example: Example, rate: float, random: np.random.Generator) -> Example:
    """Notes at a wrong height, stray accidentals, and lost ones, whether printed or given by the signature."""
    old = example.notes
    notes = replace(old, **{name: getattr(old, name).copy() for name in ("fifths", "height", "natural", "shown")})
    letters = letter_of(old.fifths)
    plain = letters - 1 + 7 * old.signature[np.arange(len(old)), letters]
    natural = letters - 1
    lost = {"lost accidental": plain, "lost signature": np.where(plain == old.fifths, natural, old.fifths)}
    for row in np.flatnonzero(random.random(len(old)) < rate):
        kind, fifths, height = random.choice(list(_KINDS), p=list(_KINDS.values())), old.fifths[row], old.height[row]
        if kind == "height":
            height += random.choice(list(_STEPS), p=list(_STEPS.values()))
            letter = (2 * height + 1) % 7
            fifths = fifths if letter == letters[row] else letter - 1 + 7 * old.signature[row, letter]
        elif kind == "stray accidental":
            fifths += random.choice([-7, 7])
        elif len(altered := np.flatnonzero(lost[kind] != old.fifths)):
            row = random.choice(altered)
            fifths, height = lost[kind][row], old.height[row]
        if 0 <= height < HEIGHTS and abs((fifths + 1) // 7) <= 2:
            notes.fifths[row], notes.height[row], notes.natural[row], notes.shown[row] = fifths, height, 0, 0
    return example._replace(notes=notes)
