"""Intervals, and arithmetic with pitches."""

import pickle
from fractions import Fraction

import pytest
from hypothesis import given, strategies as st

from kernmens import Interval, NoteValue, Pitch, Step

pitches = st.builds(Pitch, st.sampled_from(Step), st.integers(-2, 2), st.integers(-1, 9))


@pytest.mark.parametrize(
    ("low", "high", "name", "steps", "semitones", "simple"),
    [
        ("C4", "Eb4", "m3", 2, 3, "m3"),
        ("C3", "E5", "M17", 16, 28, "M3"),
        ("E5", "C3", "-M17", -16, -28, "-M3"),
        ("E4", "Eb4", "-A1", 0, -1, "-A1"),
        ("B#3", "C4", "d2", 1, 0, "d2"),
        ("B#3", "Cb4", "dd2", 1, -1, "dd2"),
        ("F4", "B4", "A4", 3, 6, "A4"),
        ("B3", "F4", "d5", 4, 6, "d5"),
        ("C4", "C5", "P8", 7, 12, "P1"),
        ("C#4", "C5", "d8", 7, 11, "d8"),
        ("C6", "C#4", "-d15", -14, -23, "-d8"),
        ("C4", "B#4", "A7", 6, 12, "A7"),
    ],
)
def test_the_interval_between_two_pitches(low, high, name, steps, semitones, simple):
    interval = Pitch.parse(high) - Pitch.parse(low)
    assert (str(interval), interval.steps, interval.semitones, str(interval.simple)) == (name, steps, semitones, simple)


@given(pitches, pitches, pitches)
def test_the_laws_of_arithmetic(a, b, c):
    assert a + (b - a) == b == c - (c - b)
    assert (c - b) + (b - a) == c - a == (c - b) - (a - b)
    assert Interval.parse(str(b - a)) == b - a == pickle.loads(pickle.dumps(b - a))
    assert Pitch.parse(str(a)) == a
    assert [a < b, a == b, a > b].count(True) == 1
    assert (a < b) == (b - a > Interval(0, 0))
    assert abs(a - b) == abs(b - a)


def test_pitches_are_ordered_by_sound_and_then_by_spelling():
    names = ["B3", "Cb4", "B#3", "C4", "Dbb4", "C#4"]
    assert [str(pitch) for pitch in sorted(map(Pitch.parse, reversed(names)))] == names


def test_other_spellings_of_a_pitch():
    assert [str(Pitch.parse(name)) for name in ("f♯4", "bb3", "B♭♭3", "Cn4", "b4")] == [
        "F#4",
        "Bb3",
        "Bbb3",
        "C4",
        "B4",
    ]


@pytest.mark.parametrize("name", ["", "H4", "F#", "B-4", "C#b4", "cc", 60])
def test_what_is_no_pitch(name):
    with pytest.raises(ValueError, match="is no pitch; write a letter"):
        Pitch.parse(name)


def test_a_number_is_no_interval():
    with pytest.raises(TypeError):
        Pitch.parse("C4") + 2


def test_a_note_value_takes_any_number():
    assert (repr(NoteValue(1, 0)), NoteValue(0.5, 1).quarters) == ("<NoteValue 4>", Fraction(3, 4))
