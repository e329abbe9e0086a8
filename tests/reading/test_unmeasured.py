"""Durations that are left off on purpose, and those that are lost."""

import pytest
from helpers import errors, found, kern, timing

import kernmens


@pytest.mark.parametrize(
    "rows",
    [
        "*M2/4 / =1 / 2c / =2 / 2d / r;",
        "*M2/4 / =1 / 2c / =2 / 2d / r / ==",
        "*M2/4 / r; / =1 / 2c / =2 / 2d / r; / r;",
        "*M2/4 / =1 / 2c / r; / =2 / 2d / =3 / r; / =4 / 2e",
        "2C  2c / r;  r;",
        "c  r / d  . / e  . / =||  =|| / 1c  1e",
        "4c / r; / =|| / 4d",
        "*M2/4 / =1 / 2c / r / =2 / 2d",
        "2C  4c / .  r;",
        "4C  4c / 4D  r; / 4E  .",
        "G / A / c / 1c",
        "=1  =1 / G  . / A  . / =2||  =2|| / *M2/2  *M2/2 / 1C  1e",
        "=1  =1 / G  1r / A  . / c  . / =2  =2 / 1C  1e",
        "G  2r  1r / A  .  . / .  2r  . / c  .  . / =  =  = / 1C  1e  1g",
        "*M2/2 / =1 / 1c / =2|| / d / 8qf / e / =3 / f / =4 / 1g",
        "1c / = / d / e / = / 1g",
    ],
)
def test_on_purpose(rows):
    assert found(kern(rows)) == []
    assert any(fault.endswith("unmeasured-notes") for fault in found(kern(rows), ["info"]))


@pytest.mark.parametrize(
    ("rows", "lines"),
    [
        ("*M2/4  *M2/4 / =1  =1 / 4C  4e / D  4f / =2  =2 / 2E  2g", [5]),
        ("c / 4d / 4e", [2]),
        ("4c / 4d / e;", [4]),
        ("r / 4c", [2]),
        ("*M3/4 / =1 / 4c / r; / 4d / =2 / 2.e", [5]),
        ("*M3/4 / =1 / 2c / r; / =2 / 2.e", [5]),
        ("4C  4c / 4D  r", [3]),
        ("*M2/4 / =1 / 2c / =2|| / d / =3 / 2e", [6]),
        ("*M2/4 / =1 / 4c / d / =2 / e / f / ==", [5, 7, 8]),
        ("*M2/4 / =1 / 2c / =2 / e / f / =3 / 2g", [6, 7]),
        ("C  4c / D  4d / E  4e / =  = / 4F  4f", [2, 3, 4]),
    ],
)
def test_lost(rows, lines):
    faults = [d for d in kernmens.validate_text(kern(rows)) if d.severity == "error"]
    assert [(d.span.line, d.code) for d in faults] == [(line, "missing-duration") for line in lines]


def test_an_intonation_takes_no_time_and_is_one_finding():
    score = kernmens.loads(kern("G  . / A  . / c  . / =||  =|| / 1C  1e"))
    assert timing(score) == ["G3 0 0", "A3 0 0", "C4 0 0", "C3 0 4", "E4 0 4"]
    assert [d.span.line for d in score.diagnostics if d.code == "unmeasured-notes"] == [2]


def test_beside_a_rest_its_notes_share_that_time():
    assert timing(kern("G  2.r / A  . / c  . / =  = / 1C  1e"))[:4] == ["G3 0 0", "A3 1 0", "C4 2 0", "C3 3 4"]


def test_another_voice_still_owes_its_notes():
    assert errors(kern("4C  4c  4e / 4D  r;  .")) == ["3:7 voice-gap"]


def test_a_closing_rest_comes_after_the_last_note():
    events = kernmens.loads(kern("2c / r; / r;")).spines[0].voices[0].events
    assert [(event.onset, event.duration) for event in events] == [(0, 2), (2, 0), (2, 0)]


def test_a_recitation_on_one_pitch_needs_no_durations():
    rows = "1a  Do- / a  -mi- / a  -nus / a  vo- / f  -bis- / 1g  -cum"
    barred = f"*M2/1  * / =1  =1 / 0a  . / =2  =2 / {rows.replace('1g', '2g')} / =3  =3 / 0g  ."
    assert found(kern(rows, "**kern  **text")) == found(kern(barred, "**kern  **text")) == []
    assert len(errors(kern(rows, "**kern  **cdata"))) == 4
    assert len(errors(kern(rows.replace("a  -nus", "b  -nus"), "**kern  **text"))) == 4
