"""A score from plain values."""

from fractions import Fraction

import numpy as np
import pytest
from helpers import timing

from kernmens import Pitch, dumps, edit


def test_parts_with_a_pickup_a_key_and_a_tie():
    parts = {"Flute": [(0, 0.5, "F#5"), (0.5, 4, Pitch.parse("G5"))], "*-\tBass": [(0.5, 3, 51), (3.5, 3, None)]}
    score = edit.build(parts, meter="3/4", key="g", tempo=80, pickup=0.5)
    assert timing(score, merge_ties=True) == ["F#5 0 1/2", "Eb3 1/2 3", "G5 1/2 4"]
    assert [part.name for part in score.parts] == ["Flute", "*- Bass"]
    assert [(measure.number, measure.duration) for measure in score.measures] == [(0, 0.5), (1, 3), (2, 3)]
    first = next(score.notes())
    assert (str(first.degree), first.beat, first.tempo.quarters_per_minute) == ("#7", Fraction(7, 2), 80)
    assert [d for d in score.diagnostics if d.severity != "info"] == []


def test_floats_and_numpy_numbers_are_the_fractions_that_they_stand_for():
    score = edit.build(zip(np.arange(3) / 3, [np.float32(1 / 3)] * 3, np.array([60, 62, 64]), strict=True))
    assert dumps(score).partition("=1-\n")[2] == "12cL\n12d\n12eJ\n==\n*-\n"
    assert score.parts[0].name is None


@pytest.mark.parametrize(
    ("notes", "options", "message"),
    [
        ([], {}, "no note"),
        ([(0, 0, 60)], {}, "a duration is above 0"),
        ([(-1, 1, 60)], {}, "an onset is from 0"),
        ([(0, 1, 200)], {}, "`200` is no pitch"),
        ([(900_000, 1, 60)], {}, "more than 50,000 measures"),
        ([(0, 1, 60)], {"meter": "C"}, "no meter"),
        ([(0, 1, 60)], {"key": "H"}, "no key"),
        ([(0, 1, 60)], {"key": "G# major"}, "up to seven"),
        ([(0, 1, 60)], {"pickup": 4}, "shorter than a measure"),
        ([(0, 1, 60)], {"tempo": 0}, "a tempo is"),
    ],
)
def test_bad_values(notes, options, message):
    with pytest.raises(ValueError, match=message):
        edit.build(notes, **options)


def test_a_note_has_three_values():
    with pytest.raises(TypeError, match=r"expected \(onset, duration, pitch\), not 60"):
        edit.build([60])
