"""Puts synthetic faults into right music, for training."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from kernmens.proofreading.lines import mix
from kernmens.proofreading.notes import HEIGHTS, Array, Notes, letter_of
from kernmens.proofreading.texture import last_in_measure

_STEPS = np.repeat([-1, 1, -2, 2, -3, 3, -7, 7, -5, 5, -4, 4], [35, 35, 9, 9, 2, 2, 3, 3, 1, 1, 1, 1])
_SLIPS = {"height": 0.4, "stray accidental": 0.1, "lost accidental": 0.28, "lost signature": 0.22}
_SLIPPED_STEPS = {-1: 0.33, 1: 0.33, -2: 0.1, 2: 0.1, -7: 0.07, 7: 0.07}
_ON_PAPER = 0.75  # the share of copies whose signs follow from their faults; in the others, only tokens change


class _Sampler:
    """Draws notes alone or in groups."""

    def __init__(self, notes: Notes, rate: float, random: np.random.Generator) -> None:
        self._rate, self._random, pitch = rate, random, notes.fifths + 64
        self.keys = {
            "alone": np.arange(len(notes)),
            "repeated": mix(mix(notes.measure, notes.spine), notes.height * 128 + pitch),
            "doubled": mix(np.unique(notes.onset, return_inverse=True)[1], pitch),
            "measure": mix(notes.measure, pitch),
            "passage": mix(mix(notes.measure // random.integers(2, 16), notes.spine), pitch),
            "run": mix((notes.onset // random.choice([1, 2])).astype(np.int64), notes.voice),
        }

    def drawn(self, chance: float, **shares: float) -> Iterator[tuple[Array, Array]]:
        """Yield for each way of grouping the rows, and a random number for each that is the same within a group."""
        chance *= self._rate * self._random.lognormal(-0.18, 0.6)
        for name, share in shares.items():
            hashes = mix(mix(self.keys[name], self._random.integers(2**62, size=1)), np.zeros(1, np.int64))
            rows = np.flatnonzero((hashes >> np.uint64(40)) < chance * share * 2**24)
            yield rows, (hashes[rows] >> np.uint64(20)).astype(np.int64)


def with_faults(right: Notes, rate: float, random: np.random.Generator) -> Notes:
    """Return a copy in which roughly this share of the notes is wrong, as copyists err: often several notes alike."""
    fifths, height, sampler = right.fifths.copy(), right.height.copy(), _Sampler(right, rate, random)
    plain, in_force, repeated = _signed(right, right.height), _in_force(right), sampler.keys["repeated"]
    for rows, _ in sampler.drawn(3.5, alone=0.25, repeated=0.4, doubled=0.1, measure=0.15, passage=0.1):
        fifths[rows] = plain[rows]  # an accidental is lost
    for rows, _ in sampler.drawn(5, alone=0.5, repeated=0.3, measure=0.2):
        for row in rows[(in_force[rows] != plain[rows]) & (right.fifths[rows] == plain[rows])]:
            fifths[row:][repeated[row:] == repeated[row]] = in_force[row]  # the sign that cancels one
    for rows, _ in sampler.drawn(0.3, alone=0.6, repeated=0.3, passage=0.1):
        fifths[rows] = letter_of(right.fifths[rows]) - 1  # the key signature is forgotten
    for rows, number in sampler.drawn(0.08, alone=0.5, repeated=0.4, measure=0.1):
        stray = right.fifths[rows] + number % 2 * 14 - 7
        fifths[rows] = np.where(np.abs((stray + 1) // 7) < 2, stray, fifths[rows])
    for rows, number in sampler.drawn(0.45, alone=0.75, repeated=0.08, doubled=0.07, run=0.1):
        height[rows] = (right.height[rows] + _STEPS[number % len(_STEPS)]).clip(0, HEIGHTS - 1)
    return _copied(right, replace(right, fifths=fifths, height=height), random)


def _copied(right: Notes, copy: Notes, random: np.random.Generator) -> Notes:
    """Give a copy the accidentals and the signs that follow from its faults."""
    fifths, height = copy.fifths, copy.height
    moved = (height - right.height) % 7 != 0
    fifths[moved] = _signed(copy, height)[moved]
    same = (fifths == right.fifths) & (height == right.height)
    notes = replace(copy, **{name: getattr(right, name) * same for name in ("natural", "shown", "hidden")})
    if random.random() < _ON_PAPER:
        fifths[moved] = _in_force(notes)[moved]
        _reprint(notes, right, same, random)
    return notes


def with_slips(right: Notes, rate: float, random: np.random.Generator) -> Notes:
    """Return a copy with single tokens changed, as in typing or OMR: no fault is repeated, and no sign follows it."""
    notes = replace(right, **{name: getattr(right, name).copy() for name in ("fifths", "height", "natural", "shown")})
    letters, plain = letter_of(right.fifths), _signed(right, right.height)
    lost = {"lost accidental": plain, "lost signature": np.where(plain == right.fifths, letters - 1, right.fifths)}
    for row in np.flatnonzero(random.random(len(right)) < rate):
        kind = random.choice(list(_SLIPS), p=list(_SLIPS.values()))
        fifths, height = right.fifths[row], right.height[row]
        if kind == "height":
            height += random.choice(list(_SLIPPED_STEPS), p=list(_SLIPPED_STEPS.values()))
            letter = (2 * height + 1) % 7
            fifths = fifths if letter == letters[row] else letter - 1 + 7 * right.signature[row, letter]
        elif kind == "stray accidental":
            fifths += random.choice([-7, 7])
        elif len(altered := np.flatnonzero(lost[kind] != right.fifths)):
            row = random.choice(altered)
            fifths, height = lost[kind][row], right.height[row]
        if 0 <= height < HEIGHTS and abs((fifths + 1) // 7) <= 2:
            notes.fifths[row], notes.height[row], notes.natural[row], notes.shown[row] = fifths, height, 0, 0
    return notes


def _signed(notes: Notes, height: Array) -> Array:
    """Return the fifths of these heights, by the key signature."""
    letter = (2 * height + 1) % 7
    found: Array = letter - 1 + 7 * notes.signature[np.arange(len(notes)), letter]
    return found


def _in_force(notes: Notes) -> Array:
    """Return the fifths that each note would have without a sign."""
    earlier = last_in_measure(notes)
    return np.where(earlier < 0, _signed(notes, notes.height), notes.fifths[earlier])


def _reprint(notes: Notes, right: Notes, same: Array, random: np.random.Generator) -> None:
    """Mark the signs as the score's encoder would, so that a sign which is out of place does not betray a fault."""
    needs, needed = notes.fifths != _in_force(notes), right.fifths != _in_force(right)
    natural, altered = (notes.fifths + 1) // 7 == 0, needed & ((right.fifths + 1) // 7 != 0)
    habit = right.shown[altered].sum() / max(1, altered.sum())
    new, gone = needs & ~(needed & same), needed & ~needs
    notes.natural[new], notes.shown[new] = natural[new], ~natural[new] & (random.random(new.sum()) < habit)
    notes.natural[gone] = notes.shown[gone] = 0
