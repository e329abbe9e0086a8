from fractions import Fraction

import pytest
from helpers import errors, found, kern, only, timing

import kernmens


def test_grace_notes_and_null_lines_take_no_time():
    assert timing(kern("2C  4e / .  . / .  qf / .  4g")) == ["C3 0 2", "E4 0 1", "F4 1 0", "G4 1 1"]


def test_a_grace_note_may_share_a_line_with_a_note():
    text = kern("4C  8qd  . / .  4e  4g")
    assert (found(text), timing(text)) == ([], ["C3 0 1", "D4 0 0", "E4 0 1", "G4 0 1"])


def test_tuplets_off_the_grid_stay_exact():
    text = kern("1C  17e / " + ".  17e / " * 16 + "4D  4f")
    score = kernmens.loads(text)
    assert [n.onset for n in score.notes()][-3:] == [Fraction(64, 17), 4, 4]


def test_an_untimed_spine_takes_its_time_from_the_others():
    text = kern("4C  . / 4D  e / 4E  f")
    assert (found(text), timing(text)[-1]) == ([], "F4 2 0")


def test_a_spine_with_only_null_tokens_is_valid():
    assert found(kern("4C  . / 4D  .")) == []


def test_a_missing_duration_before_the_first_one_is_an_error():
    assert found(kern("c / 4d")) == ["2:1 missing-duration"]


def test_an_overlap_names_its_likely_cause():
    diagnostic = only(kern("2C  4e  4g / 4D  4f  4a / 4E  4g  4b"))
    assert diagnostic.message == "`4D` starts while `2C` still sounds, 1 quarter note too early"
    assert [(r.span.line, r.span.column) for r in diagnostic.related] == [(2, 1)]


def test_the_majority_is_believed():
    text = kern("4C  8e  4g / 4D  4f  4a / 4E  4g  4b")
    assert found(text) == ["3:4 voice-gap"]
    assert timing(text)[-1] == "B4 2 1"


@pytest.mark.parametrize(("first", "fault"), [("8C  4e", "5:1 voice-gap"), ("4C  2e", "5:4 note-overlap")])
def test_of_two_voices_the_one_that_fills_the_measure_is_believed(first, fault):
    text = kern(f"*M2/4  *M2/4 / =1  =1 / {first} / 4D  4f / =2  =2 / 2E  2g")
    assert found(text) == [fault]
    assert timing(text)[-1] == "G4 2 2"


def test_the_meter_also_decides_when_the_fault_shows_after_the_barline():
    text = kern("*M3/4  *M3/4 / =1  =1 / 2.C  2c / =2  =2 / 2.D  2.d")
    assert (found(text), timing(text)[-1]) == (["6:5 voice-gap"], "D4 3 3")


def test_a_voice_that_stops_is_reported_once():
    assert found(kern("4C  4e / .  4f / =  = / .  4g / =  = / 4D  4a")) == ["3:1 voice-gap"]


def test_a_fault_in_each_measure_is_reported():
    measure = "=  = / 2C  4e / 4D  4f / "
    assert errors(kern(measure * 3)) == ["4:1 note-overlap", "7:1 note-overlap", "10:1 note-overlap"]


def test_a_doubtful_duration_causes_no_second_error():
    text = kern("2C  8e4 / .  8f / .  8g / 4D  4a")
    assert found(text) == ["2:6 two-durations"]
    assert timing(text)[-1] == "A4 2 1"


def test_a_barline_may_stand_in_one_spine_only():
    text = kern("*M1/4  *M2/4 / 4C  4e / =  4f / 4D  . / =  =")
    assert (errors(text), timing(text)[2:]) == ([], ["F4 1 1", "D3 1 1"])


def test_a_chord_of_null_tokens_starts_nothing():
    text = "**kern\t**kern\n4C\t4c\n. .\t.\n4D\t4d\n*-\t*-\n"
    assert {entry.split()[1] for entry in found(text)} == {"null-in-chord"}
    assert timing(text)[-1] == "D4 1 1"
