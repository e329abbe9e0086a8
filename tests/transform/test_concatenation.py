"""Scores end to end."""

import pytest
from helpers import SCORES, kern, mens, played, timing
from hypothesis import given
from strategies import scores

import kernmens
from kernmens import dumps, loads, transform


def joined(*texts):
    score = transform.join(map(loads, texts))
    assert [d for d in score.diagnostics if d.severity != "info"] == []
    return score


def test_measures_are_numbered_on_and_signs_that_hold_are_not_said_again():
    first = "!!!COM: Anon.\n!!!OTL: One\n" + kern("*clefG2 / *k[f#] / *G: / *M2/4 / =1- / 2g / =2 / 2a / ==")
    second = "!!!COM: Anon.\n!!!OTL: Two\n" + kern("*clefG2 / *M1/4 / =1- / 4c / =2 / 4d / ==")
    rows = "=2 / 2a / =3|| / !!!OTL: Two / *k[] / *?: / *M1/4 / 4c / =4 / 4d / == / *-"
    assert dumps(joined(first, second)).splitlines()[9:] == rows.split(" / ")
    assert joined(first, second).metadata["OTL"] == "One"


def test_a_spine_that_one_score_lacks():
    score = joined(kern("4C  4c  la", "**kern  **kern  **text"), kern("4D  p  4d", "**kern  **dynam  **kern"))
    assert dumps(score) == kern("4C  .  4c  la / 4D  p  4d  .", "**kern  **dynam  **kern  **text")


def test_a_score_that_ends_split():
    assert timing(joined(kern("*^ / 4c  4e"), kern("4d"))) == ["C4 0 1", "E4 0 1", "D4 1 1"]


LISTED = kern("*>[A,A1,A,A2] / *M1/4 / *>A / 4c / =2 / *>A1 / 4d / =3:|! / *>A2 / 4e / ==")
SIGNED = kern("*M1/4 / 4f / =2 / 4g / ==:|!")
PLAIN = kern("*M1/4 / =1 / 4a / =2 / *>B / 4b / ==")
THRU = kern("*thru / *M1/4 / 4cc / =2:|! / 4dd / ==")


@pytest.mark.parametrize("second", [LISTED, SIGNED, PLAIN, THRU], ids=["listed", "signed", "plain", "thru"])
@pytest.mark.parametrize("first", [LISTED, SIGNED, PLAIN, THRU], ids=["listed", "signed", "plain", "thru"])
def test_each_score_is_played_as_it_was(first, second):
    assert played(transform.join([loads(first), loads(second)])) == played(first) + played(second)


def test_a_pickup_keeps_its_beat():
    minuet = kernmens.load(SCORES / "minuet.krn")
    twice = joined(dumps(minuet), dumps(minuet))
    assert [note.beat for note in twice.notes()] == [note.beat for note in minuet.notes()] * 2
    assert played(twice) == played(minuet) * 2


@given(scores())
def test_every_note_is_kept(generated):
    score = loads(generated[0])
    later = [f"{n.pitch} {n.onset + score.duration} {n.duration}" for n in score.notes()]
    assert sorted(timing(transform.join([score, score]))) == sorted(timing(score) + later)


@pytest.mark.parametrize(
    ("texts", "message"),
    [
        ([], "no score"),
        ([kern("4c"), kern("4c  4d")], r"score 2 has 2 \*\*kern spines, and the first has 1"),
        ([kern("4c"), mens("sc")], r"1 \*\*mens spine"),
        ([kern("4ci / !!!RDF**kern: i = marked"), kern("4ci / !!!RDF**kern: i = cue")], "`i` means `cue` in score 2"),
        ([kern("2c  4d")] * 2, "end at different times"),
        ([kern("4c  4d / *-  * / 4e")] * 2, "start or end on the way"),
    ],
)
def test_scores_that_do_not_fit(texts, message):
    with pytest.raises(ValueError, match=message):
        transform.join(map(loads, texts))
