"""Spells the tones of a Roman numeral in its key."""

from functools import lru_cache
from typing import TYPE_CHECKING

from kernmens.model.degrees import signature_of
from kernmens.model.interpretations import Key, Mode
from kernmens.model.markings import Harmony
from kernmens.model.pitch import Interval, Pitch, alteration, fifths_of, scale_interval

if TYPE_CHECKING:
    from kernmens.syntax.listeners.numerals import WrittenChord, WrittenHarmony

_DEGREES = {numeral: degree for degree, numeral in enumerate(("I", "II", "III", "IV", "V", "VI", "VII"), 1)}
# The chords that have names, as intervals above the tonic from the root up, and the inversion that each name implies.
_NAMED = {
    "N": ("m2 P4 m6", 0),
    "Lt": ("A4 m6 P8", 1),
    "Fr": ("M2 A4 m6 P8", 2),
    "Gn": ("A4 m6 P8 m10", 1),
    "Tr": ("M2 A4 m6 M7", 2),
}
_CADENTIAL = "C"


@lru_cache(maxsize=5_000)
def harmony_in(written: "WrittenHarmony", key: Key | None) -> Harmony:
    alternate = written.alternate and _spelled(written.alternate, key, implied=False, alternate=None)
    if written.chord is None:
        return Harmony(None, key=key, alternate=alternate)
    return _spelled(written.chord, key, implied=written.implied, alternate=alternate)


def _spelled(chord: "WrittenChord", key: Key | None, *, implied: bool, alternate: Harmony | None) -> Harmony:
    _, usual_inversion = _NAMED.get(chord.numeral, ("", 0))
    inversion = usual_inversion if chord.inversion is None else chord.inversion
    local = key
    for numeral in reversed(chord.secondary):
        local = local and _key_of(numeral, local)
    tones = _tones(chord, local) if local else []
    if not (local and tones):
        return Harmony(chord.numeral, inversion, chord.secondary, key, implied=implied, alternate=alternate)
    root = tones[0]
    bass = next((tone for tone in tones if (tone - root).steps == 2 * inversion), None)
    if bass is None:  # `id` has a seventh in the bass, though it names none
        tones.append(bass := _diatonic(root, 2 * inversion + 1, local))
    bass = Pitch(bass.step, bass.alter, root.octave - 1)
    named_root = None if chord.is_unnamed else root
    return Harmony(chord.numeral, inversion, chord.secondary, key, named_root, bass, tuple(tones), implied, alternate)


def _tones(chord: "WrittenChord", key: Key) -> list[Pitch]:
    """Return the tones from the root up, or none for a chord whose name does not tell them."""
    numeral = chord.numeral
    if numeral == _CADENTIAL:
        numeral = "i" if _diatonic(tonic := _tonic(key), 3, key) - tonic == scale_interval(3, -1) else "I"
    if numeral in _NAMED:
        tones = [_tonic(key) + Interval.parse(name) for name in _NAMED[numeral][0].split()]
    elif (root := _root(numeral, key)) is None:
        return []
    elif chord.is_unnamed:
        tones = [root]
    else:
        fifth = -1 if numeral.endswith("o") else 1 if numeral.endswith("+") else 0
        is_minor = numeral.islower() or fifth < 0
        tones = [root, root + scale_interval(3, -1 if is_minor else 0), root + scale_interval(5, fifth)]
    root = tones[0]
    by_number = {(tone - root).steps + 1: tone for tone in tones}
    highest = 0 if chord.is_unnamed else max((number for _, number in chord.intervals if number % 2), default=0)
    for number in range(7, highest + 1, 2):
        by_number.setdefault(number, _diatonic(root, number, key))
    for quality, number in chord.intervals:
        named = quality and Interval.parse(f"{quality.replace('D', 'd')}{number}")
        by_number[number] = root + named if named else _diatonic(root, number, key)
    return [by_number[number] for number in sorted(by_number)]


def _tonic(key: Key) -> Pitch:
    return Pitch(key.step, key.alter, 4)


def _diatonic(below: Pitch, number: int, key: Key) -> Pitch:
    """Return the note so far above another that the key signature gives."""
    pitch = below + scale_interval(number)
    return Pitch(pitch.step, (signature_of(key) - fifths_of(pitch.step, 0) + 5) // 7, pitch.octave)


def _root(numeral: str, key: Key) -> Pitch | None:
    if numeral == "N":
        numeral = "-II"
    if (degree := _DEGREES.get(numeral.strip("#-o+").upper())) is None:
        return None
    tonic, alter = _tonic(key), alteration(numeral)
    # Minor is the harmonic scale. A third or a sixth that is minor there is not lowered again: analysts of popular
    # music write `-VI` in minor too, and reckon from the major scale.
    is_from_major = key.mode is Mode.MINOR and (degree == 7 or (degree in (3, 6) and alter < 0))
    plain = tonic + scale_interval(degree) if is_from_major else _diatonic(tonic, degree, key)
    return plain + Interval(0, alter)


def _key_of(numeral: str, key: Key) -> Key | None:
    root = _root(numeral, key)
    return Key(root.step, root.alter, Mode.MINOR if numeral.islower() else Mode.MAJOR) if root else None
