"""Alternative readings, and verses."""

import pytest
from helpers import found, kern, midi_events, played, sung, timing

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


def test_each_voice_may_have_a_passage_of_its_own():
    score = kernmens.loads(kern("*^ / *strophe  *strophe / *^  *^ / *S/sic  *S/ossia  *S/1  *S/2 / 2cc  2dd  2c  2d"))
    assert played(score) == [60, 72]
    assert played(kernmens.transform.choose_reading(score, "ossia")) == [60, 74]


def test_a_main_reading_with_no_label_may_split():
    score = kernmens.loads(kern("*^ / *  *S/ossia / *^  * / 2c  2e  2g / *v  *v  * / *v  *v / 2a"))
    assert played(score) == [60, 64, 69]
    assert kernmens.dumps(kernmens.transform.choose_reading(score, "ossia")) == kern("2g / 2a")


def test_the_tempo_and_the_instrument_of_an_ossia_are_not_played():
    text = kern("*MM60 / *Iflt / *^ / *S/sic  *S/ossia / *  *MM120 / *  *Ioboe / 2c  2d / *v  *v / 2e")
    tempo, program = (message for _, message in midi_events(text, "set_tempo", "program_change"))
    assert (tempo.tempo, program.program) == (1_000_000, 73)


def test_a_short_ossia_does_not_move_the_main_reading():
    text = kern("*M2/4 / =1 / 2g / =2 / *^ / *S/sic  *S/ossia / 2c  4d / *v  *v / =3 / 2e")
    assert (found(text), timing(text)[-1]) == (["9:1 uneven-join"], "E4 4 2")


def test_an_ossia_may_end_before_the_main_reading():
    text = kern("*^ / *S/sic  *S/ossia / 4c  4d / *  *S/fin / 4e  . / *S/fin  * / *v  *v / 4f")
    assert (found(text), played(text)) == ([], [60, 64, 65])
    score = kernmens.loads(text)
    assert kernmens.dumps(kernmens.transform.choose_reading(score, "sic")) == kern("4c / 4e / 4f")
    assert kernmens.dumps(kernmens.transform.choose_reading(score, "ossia")) == kern("4d / 4e / 4f")


def test_verses_go_by_their_numbers_and_the_words_of_an_ossia_are_none():
    rows = "*  *^ / *  *S/2  *S/10 / 4c  b  c / *  *S/1  *S/2 / 4d  x  y"
    assert [n.lyrics for n in kernmens.loads(kern(rows, "**kern  **text")).notes()] == [
        (None, "b", "c"),
        ("x", "y", None),
    ]
    rows = "*^  *^ / *S/sic  *S/ossia  *S/sic  *S/ossia / 4c  4d  a  b"
    assert [n.lyrics for n in kernmens.loads(kern(rows, "**kern  **text")).notes()] == [("a",), ("b",)]
