"""One cause gives one finding, at its place; and what editions do on purpose gives none."""

import json

import pytest
from helpers import found, kern, mens, only, timing, with_fix

import kernmens
from kernmens import transform

BARS = " / ".join(f"={number} / 2{letter}" for number, letter in enumerate("cdefg", 1))


@pytest.mark.parametrize(
    ("text", "finding"),
    [
        (kern("1e  1A:min / 1f  1D:min7 / 1d  1G / 1e-  1E-:maj/B-"), "1:8 wrong-header"),
        (kern("1e  1Am7 / 1f  1D7 / 1r  1r / 1d  1Gmaj7"), "1:8 wrong-header"),
        (kern("2c / verse 2 / 2d"), "3:1 stray-words"),
        (kern("2c / Chorus / 2d"), "3:1 stray-words"),
        ("**kern\t**kern\n2C\t2c\nD.C. al fine\n2D\t2d\n*-\t*-\n", "3:1 stray-words"),
        (mens("sc / Secunda pars / sd"), "3:1 stray-words"),
        (kern("G:  *G: / 4G  4g"), "2:1 lost-star"),
        (kern("M3/4 / 2.g"), "2:1 lost-star"),
        (kern("*M2/4  **M2/4 / 2G  2g"), "2:7 doubled-star"),
        (kern("{4c / 4d) / 4e"), "3:3 mismatched-brackets"),
        (kern("(4e / 4f) / {4c / 4d)"), "4:1 mismatched-brackets"),
        (kern("4c&gt; 4e / !!!RDF**kern: > = above"), "2:3 html-escape"),
        (kern("*G2 / 4c"), "2:1 misspelled-interpretation"),
        (kern("*k:[f#] / 4c"), "2:1 misspelled-interpretation"),
        (kern("*ped* / 4c"), "2:1 misspelled-interpretation"),
        (kern("*I\u201dFlute / 4c"), "2:1 misspelled-interpretation"),
        (kern("*MM60  *MM66  *MM60 / 4c  4d  4e"), "2:7 spines-disagree"),
        (kern("*>A  *>B / 4c  4d"), "2:5 spines-disagree"),
    ],
)
def test_a_slip_is_one_finding_whose_fix_clears_it(text, finding):
    assert found(text) == [finding]
    assert found(with_fix(text, only(text))) == []


@pytest.mark.parametrize(
    ("rows", "finding"),
    [
        (f"*M2/2 / {BARS} / ==", "2:1 measure-too-short"),
        (
            f"*M1/4 / 4c / =1 / 4c / *M3/8 / {BARS.replace('=1', '=')} / ==".replace("=1 / ", "= / "),
            "6:1 measure-too-long",
        ),
        (f"*M2/2 / =0 / 1c / {BARS} / ==", "5:1 measure-too-short"),
        ("*>[A,A] / *>[A] / *>A / 4c", "3:1 rival-expansion-lists"),
        ("*M2/4 / =1 / 2c / =2 / 2d / =3 / 2e / =1 / 2g / =5 / 2a", "9:1 measure-number-jump"),
        ("4c / 4ceg / 4d", "3:3 two-pitches"),
    ],
)
def test_the_blame_falls_on_the_cause(rows, finding):
    assert found(kern(rows)) == [finding]


@pytest.mark.parametrize(
    "rows",
    [
        "*M2/4 / =1 / 2c / =2 / 2d / =3 / 2e / =4 / 2f / =2 / 2d / =3 / 2e / =5 / 2g / ==",
        "!LO:T:lv=8 / [4a / 4r",
        "4A: / 4B- / 4C#M / 4Dm / 4Eo",
        "*>[A] / *>A / 4c / *>[B] / *>B / 4d",
    ],
)
def test_what_is_meant_gets_no_warning(rows):
    assert found(kern(rows)) == []


def test_a_doubled_star_drops_no_part():
    assert timing(kern("*M2/4  **M2/4 / 2G  2g")) == ["G3 0 2", "G4 0 2"]


def test_an_escape_is_read_and_transposed_as_its_sign():
    score = kernmens.loads(kern("4c&gt; / !!!RDF**kern: > = above"))
    assert [(note.signifiers, note.articulations) for note in score.notes()] == [(">", set())]
    assert "4d>\n" in kernmens.dumps(transform.transpose(score, "M2"))


def test_an_early_grace_note_moves_no_other_voice():
    text = kern("4C  6e / 16qD  . / .  12f / 4E  4g")
    assert (found(text), timing(text)[3:]) == (["3:1 early-grace-note"], ["F4 2/3 1/3", "E3 1 1", "G4 1 1"])


@pytest.mark.parametrize(
    ("rows", "beamed"),
    [
        ("8ccL / 8b / *^ / 4c  8a / .  8gJ / *v  *v / ==", "8ccL 8b 8a 8gJ"),
        ("*^ / 4c  8aL / .  8g / *v  *v / 8f / 8eJ", "8aL 8g 8f 8eJ"),
    ],
)
def test_a_beam_follows_its_own_voice(rows, beamed):
    text = kern(rows)
    (beam,) = kernmens.loads(text).spanners
    assert (found(text), [event.text for event in beam.events]) == ([], beamed.split())
    assert all(event.beam == beam for event in beam.events)


def test_an_index_is_not_flooded():
    text = "**file\t**description\n\na.krn\tFirst\n\n@a:b\tBoth\thref=x\nb.krn\tSecond \n*-\t*-\n"
    assert found(text, ("error", "warning", "info")) == ["1:1 index-file"]


def test_a_baseline_of_the_second_edition_excuses_a_fault_that_has_moved(cli, save):
    save(kern(f"*M2/2 / {BARS} / =="), "a.krn")
    entry = {"code": "measure-too-short", "token": "=2", "measure": 2, "spine": None, "line": "", "context": ""}
    for rules, status in ((2, 0), (3, 1)):
        save(json.dumps({"version": 1, "rules": rules, "files": {"a.krn": [entry]}}), "b.json")
        assert cli("check", "a.krn", "--baseline", "b.json", "--strict").exit_code == status
