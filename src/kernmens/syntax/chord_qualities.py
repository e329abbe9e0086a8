"""The qualities of chord symbols, by the shorthand of **harte."""

from typing import NamedTuple

from kernmens.model.pitch import Interval, Pitch, Step, alteration


class ChordQuality(NamedTuple):
    name: str  # in MusicXML and **mxhm
    intervals: frozenset[Interval]  # above the root


def _quality(name: str, intervals: str) -> ChordQuality:
    return ChordQuality(name, frozenset(map(Interval.parse, intervals.split())))


QUALITIES = {
    "maj": _quality("major", "M3 P5"),
    "min": _quality("minor", "m3 P5"),
    "aug": _quality("augmented", "M3 A5"),
    "dim": _quality("diminished", "m3 d5"),
    "7": _quality("dominant", "M3 P5 m7"),
    "maj7": _quality("major-seventh", "M3 P5 M7"),
    "min7": _quality("minor-seventh", "m3 P5 m7"),
    "dim7": _quality("diminished-seventh", "m3 d5 d7"),
    "aug7": _quality("augmented-seventh", "M3 A5 m7"),
    "hdim7": _quality("half-diminished", "m3 d5 m7"),
    "minmaj7": _quality("major-minor", "m3 P5 M7"),
    "maj6": _quality("major-sixth", "M3 P5 M6"),
    "min6": _quality("minor-sixth", "m3 P5 M6"),
    "9": _quality("dominant-ninth", "M3 P5 m7 M9"),
    "maj9": _quality("major-ninth", "M3 P5 M7 M9"),
    "min9": _quality("minor-ninth", "m3 P5 m7 M9"),
    "11": _quality("dominant-11th", "M3 P5 m7 M9 P11"),
    "maj11": _quality("major-11th", "M3 P5 M7 M9 P11"),
    "min11": _quality("minor-11th", "m3 P5 m7 M9 P11"),
    "13": _quality("dominant-13th", "M3 P5 m7 M9 P11 M13"),
    "maj13": _quality("major-13th", "M3 P5 M7 M9 P11 M13"),
    "min13": _quality("minor-13th", "m3 P5 m7 M9 P11 M13"),
    "sus2": _quality("suspended-second", "M2 P5"),
    "sus4": _quality("suspended-fourth", "P4 P5"),
    "5": _quality("power", "P5"),
    "1": _quality("pedal", ""),
}
SHORTHANDS = {quality.name: shorthand for shorthand, quality in QUALITIES.items()} | {"dominant-seventh": "7"}
# MusicXML's kinds that name a function, and so do not say which notes stand on the root.
FUNCTIONAL_KINDS = frozenset({"Neapolitan", "Italian", "French", "German", "Tristan", "other"})


def note_named(name: str) -> Pitch:
    """Return the root or the bass that a symbol names, such as `B-` or `Bb`, in the octave of middle C."""
    return Pitch(Step(name[0]), alteration(name[1:]), 4)
