"""Times that an import must work out: odd numbers, late divisions, and signs for repeated measures and beats."""

import pytest
from helpers import timing
from test_musicxml_account import losses
from test_musicxml_in import document, load, move, note


def style(sign, kind, content="", number=""):
    return f'<attributes><measure-style{number}><{sign} type="{kind}">{content}</{sign}></measure-style></attributes>'


def names(*measures):
    return " ".join(str(note.pitch) for note in load(document(measures)).notes())


def test_many_decimals_are_a_fraction():
    third = note("C4", "0.66666666666666663")
    assert timing(load(document([third * 3]))) == ["C4 0 1/3", "C4 1/3 1/3", "C4 2/3 1/3"]


def test_divisions_hold_from_the_start():
    music = note("C4", 8) + "<attributes><divisions>4</divisions></attributes>" + note("D4", 8)
    assert timing(load(document([music], attributes=""))) == ["C4 0 2", "D4 2 2"]


@pytest.mark.parametrize("blank", ["", move(2), note("r")])
def test_a_measure_repeat_is_written_out(blank):
    start, stop = style("measure-repeat", "start", 2), style("measure-repeat", "stop")
    measures = note("C4"), note("D4"), start + blank, blank, stop + note("r"), note("E4")
    assert names(*measures) == "C4 D4 C4 D4 E4"
    assert losses(*measures) == ["`measure-repeat` is read as the notes that it stands for (1 place)"]


def test_notes_under_a_repeat_sign_stand():
    assert names(note("C4"), style("measure-repeat", "start", 1) + note("D4")) == "C4 D4"


def test_a_repeat_sign_keeps_to_its_staff():
    first = note("C5", 2, "<staff>1</staff>") + move(-2) + note("C3", 2, "<staff>2</staff>", voice=2)
    assert names(first, style("measure-repeat", "start", 1, ' number="2"') + move(2)) == "C3 C5 C3"


def test_a_beat_repeat_goes_on_over_the_barline():
    first = note("C4", 1) + note("D4", 1) + style("beat-repeat", "start") + move(2)
    assert names(first, move(2) + style("beat-repeat", "stop") + note("r")) == "C4 D4 C4 D4 C4 D4"
