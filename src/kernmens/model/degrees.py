"""Keys and scale degrees."""

import re
from dataclasses import dataclass

from kernmens.diagnostics import quote
from kernmens.model.interpretations import Key, KeySignature, Mode
from kernmens.model.pitch import FIFTHS, STEPS, Interval, Pitch, Step, fifths_of
from kernmens.stored import stored

# By mode, how many fifths its tonic lies above that of the major scale with the same notes.
TONICS = {
    Mode.LYDIAN: -1,
    Mode.MAJOR: 0,
    Mode.IONIAN: 0,
    Mode.MIXOLYDIAN: 1,
    Mode.DORIAN: 2,
    Mode.MINOR: 3,
    Mode.AEOLIAN: 3,
    Mode.PHRYGIAN: 4,
    Mode.LOCRIAN: 5,
}
_KEY = re.compile(rf"([A-Ga-g])(#{{0,2}}|b{{1,2}}|-{{1,2}})(?: +((?i:{'|'.join(Mode)})))?")


@stored
@dataclass(frozen=True, slots=True, order=True, repr=False)
class Degree:
    """`number` counts from 1 for the tonic. `alter` is the semitones from that note of the key's own scale."""

    number: int
    alter: int = 0

    def __str__(self) -> str:
        return f"{'#' * self.alter}{'b' * -self.alter}{self.number}"

    def __repr__(self) -> str:
        return f"<Degree {self}>"


def parse_key(name: Key | str) -> tuple[Step, int, Mode | None]:
    """Return the tonic of a name such as `Eb`, `f# minor` or `D dorian`, and its mode if that is named."""
    if isinstance(name, Key):
        return name.step, name.alter, name.mode
    match = _KEY.fullmatch(name.strip()) if isinstance(name, str) else None
    if match is None:
        raise ValueError(f"{quote(str(name))} is no key; write one like `Eb`, `F# minor` or `D dorian`")
    return (
        Step(match[1].upper()),
        match[2].count("#") - len(match[2].strip("#")),
        Mode(match[3].lower()) if match[3] else None,
    )


def signature_of(key: Key) -> int:
    """Return the sharps of its scale, or minus the flats."""
    return fifths_of(key.step, key.alter) - TONICS[key.mode]


def degree_of(pitch: Pitch, key: Key) -> Degree:
    number = (STEPS.index(pitch.step) - STEPS.index(key.step)) % 7 + 1
    return Degree(number, (fifths_of(pitch.step, pitch.alter) - signature_of(key) + 1) // 7)


def moved_signature(signature: KeySignature, by: Interval) -> KeySignature:
    alters = dict(signature.accidentals)
    scale = [Pitch(step, alters.get(step, 0), 4) + by for step in Step]
    flats = sorted((p for p in scale if p.alter < 0), key=lambda p: -FIFTHS.index(p.step))
    sharps = sorted((p for p in scale if p.alter > 0), key=lambda p: FIFTHS.index(p.step))
    return KeySignature(tuple((pitch.step, pitch.alter) for pitch in (*flats, *sharps)))
