"""Alternative readings, and verses."""

import pytest
from helpers import found, kern, played, sung

import kernmens

OSSIA = "4g / *strophe / *^ / {labels} / 4a  4b- / {ends} / 4cc"


@pytest.mark.parametrize("ends", ["*S/fin  *S/fin / *v  *v / *S-", "*v  *v / *Xstrophe", "*v  *v"])
@pytest.mark.parametrize(
    ("labels", "strophes", "keys"),
    [
        ("*S/sic  *S/ossia", ["sic", "ossia"], [69]),
        ("*S/ossia  *S/sic", ["ossia", "sic"], [69]),
        ("*S/1  * / *  *S/2", ["1", "2"], [69]),
        ("*  *S/ossia", [None, "ossia"], [69]),
        ("*  *", [None, None], [69, 70]),
    ],
)
def test_every_note_is_given_and_the_default_reading_is_played(labels, strophes, keys, ends):
    score = kernmens.loads(kern(OSSIA.format(labels=labels, ends=ends)))
    assert [note.strophe for note in score.notes()] == [None, *strophes, None]
    assert played(score) == played(score, literal=True) == [67, *keys, 72]


def test_a_strophe_may_split_and_stand_beside_another_voice():
    rows = "*^ / *  *strophe / *  *^ / *  *S/sic  *S/ossia / *  *  *^ / 4C  4c  4d  4f / *  *  *v  *v / 4D  4e  4g"
    score = kernmens.loads(kern(rows))
    assert [note.strophe for note in score.notes()] == [None, "sic", "ossia", "ossia", None, "sic", "ossia"]
    assert played(score) == [48, 60, 50, 64]


def test_the_clef_of_an_ossia_is_its_own():
    score = kernmens.loads(kern("*clefF4 / *^ / *S/sic  *S/ossia / *  *clefG2 / 4C  4g / *v  *v / 4D"))
    assert [note.clef.sign for note in score.notes()] == ["F", "G", "F"]


def test_spanners_run_into_and_out_of_both_readings():
    rows = "([8gL / *^ / *S/sic  *S/ossia / 8g]J)  8g]J) / ([8aL  ([8aL / *v  *v / 8a]J)"
    assert found(kern(rows)) == []
    assert played(kern(rows)) == [67, 69]
    assert found(kern("4g / *^ / *S/sic  *S/ossia / 4a  4b) / *v  *v / 4c")) == ["5:6 unopened-slur"]


VERSES = kern(
    "*>[A,A]  *>[A,A] / *>A  *>A / *  *strophe / *  *^ / *  *S/1  *S/2 / 4c  sun-  moon / 4d  -ny  | / *  *v  *v / "
    "*  *S- / =  = / 4e  la",
    "**kern  **silbe",
)


def test_strophes_of_lyrics_are_verses():
    score = kernmens.loads(VERSES)
    assert [note.lyrics for note in score.notes()] == [("sun-", "moon"), ("-ny", None), ("la", "la")]
    assert sung(score) == "sunny la moon la "
