"""The order of playing, and what writing it out or cutting it gives."""

import pytest
from helpers import kern, played

import kernmens
from kernmens import transform


def steps(score):
    return "".join(note.pitch.step for note in score.notes())


def faults(score):
    return [str(d) for d in score.diagnostics if d.severity != "info"]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("4c / = / *>A1 / 4d / =:|! / *>A2 / 4e / =:|! / *>A3 / 4f / ==", "CDCECF"),
        ("4g / =!|: / 4c / *>A1 / = / 4d / *>A2 / =:|! / 4e / =:|! / *>A3 / 4f / =:|! / *>A4 / 4a", "GCDCECFCA"),
        ("4c / *>A1 / 4d / =:|! / *>A2 / 4e / *>B / 4f / =:|!", "CDCEFF"),
        ("4c / *>A1 / 4d / =:|! / *>A2 / 4e / *>B / 4f / *>B1 / 4g / =:|! / *>B2 / 4a", "CDCEFGFA"),
        ("4c / *>A1 / 4d / =:|! / *>A2 / 4e / =!|: / 4f / =:|! / *>B3 / 4g", "CDCEFFG"),
        ("*>V1 / 4c / =:|! / *>V2 / 4d / =:|! / *>V3 / 4e", "CCDDE"),
        ("=!|: / 4c / == / 4d / =:|!", "CDCD"),
        ("4c / =|| / 4d / =:|!", "CDCD"),
        ("4c / == / 4d / =:|!", "CDD"),
        ("*thru / *>A / 4c / =:|! / *>A / 4c / =:|!|: / 4d", "CCD"),
        ("*>[A,A,B] / *>A / *>Form>Verse / 4c / *>Form>Chorus / 4d / *>B / 4e", "CDCDE"),
        ("*>[F>A,F>A] / *>F>A / 4c / *>F>>a / 4d / *>F>B / 4e", "CDCD"),
    ],
)
def test_the_order_of_playing(rows, expected):
    score = kernmens.loads(kern(rows))
    expanded = transform.expand_repeats(score)
    assert (steps(expanded), faults(score), faults(expanded)) == (expected, [], [])
    assert played(score) == played(expanded, literal=True)


def test_a_through_composed_score_may_skip_numbers_at_a_section():
    rows = "=1 / 4c / *>B / =40 / 4d / =41 / 4e / =50 / 4f"
    assert [d.span.line for d in kernmens.loads(kern("*thru / " + rows)).diagnostics if d.severity != "info"] == [10]
