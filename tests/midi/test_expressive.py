"""What MIDI plays with `expressive=True`."""

from fractions import Fraction as F

import mido
import pytest
from helpers import kern, midi_events, played
from hypothesis import given, settings
from strategies import any_text

import kernmens


def events(rows, *kinds, **options):
    return midi_events(kern(rows), *kinds, expressive=True, **options)


def attacks(rows, **options):
    return [(time, message.note) for time, message in events(rows, "note_on", **options)]


@pytest.mark.parametrize(
    ("rows", "keys"),
    [
        ("4ct", [60, 61] * 3 + [60]),
        ("[8cT / 8c]", [60, 62] * 3 + [60]),
        ("[4c / 4cT]", [60] + [60, 62] * 3 + [60]),
        ("[8cT / 8cT]", [60, 62] * 3 + [60]),
        ("4c'@16@", [60] * 4),
        ("4cTR", [60, 62, 60, 62, 60, 59, 60]),
        ("32cT", [60, 62, 60, 62, 60]),
        ("4cm", [60, 59, 60]),
        ("4cW", [60, 62, 60]),
        ("*k[b-] / 4aS", [70, 69, 67, 69]),
        ("4a$", [67, 69, 71, 69]),
        ("4aSSs", [71, 69, 68, 69]),
        ("4c@16@", [60] * 4),
        ("4c 4e@8@", [60, 64, 60, 64]),
        ("8c@@16@@L / 8gJ / 4d", [60, 67, 60, 67, 62]),
        ("8c@@16@@L / 8g@@16@@J / 4d", [60, 67, 60, 67, 62]),
        ("*Isdrum / 4eRT", [38] * 7),
    ],
)
def test_ornaments_are_played_only_when_asked_for(rows, keys):
    assert played(kern(rows), expressive=True) == keys
    assert len(played(kern(rows))) == len(list(kernmens.loads(kern(rows)).notes(merge_ties=True)))


def test_an_ornament_keeps_to_its_note_and_to_the_tempo():
    assert attacks("2cm / 4d") == [(0, 60), (F(1, 8), 59), (F(1, 4), 60), (2, 62)]
    assert attacks("*MM200 / 2cm")[1] == (F(1, 4), 59)
    assert attacks("*MM200 / 2cm", tempo=50)[1] == (F(1, 16), 59)


def test_an_arpeggio_rolls_through_both_staves():
    rolled = attacks("*part1  *part1 / 2G 2C:  2c: 2e:")
    assert rolled == [(F(rank, 16), key) for rank, key in enumerate([48, 55, 60, 64])]


def test_the_pedal():
    rows = "4c / *ped / 4d / *ped / 2e / *Xped / . / *ped / 4f / =:|!"
    once = [(1, 127), (2, 0), (2, 127), (3, 0), (4, 127), (5, 0)]
    assert [(time, m.value) for time, m in events(rows, "control_change")] == once + [(t + 5, v) for t, v in once]
    assert midi_events(kern(rows), "control_change") == []


def test_a_fermata_halves_the_tempo():
    rows = "*MM120  *MM120 / 2C;  4c / .  4d; / *MM60  *MM60 / 4D  4e / 4r;  4r; / 2E  2f / =;  =;"
    tempos = [(time, round(mido.tempo2bpm(message.tempo))) for time, message in events(rows, "set_tempo")]
    assert tempos == [(0, 120), (1, 60), (2, 60), (3, 30), (4, 60), (5, 30), (6, 60)]


def test_the_flag(cli, save):
    path = save(kern("4cT"))
    assert cli("convert", path, "--expressive", "-o", "out.mid").exit_code == 0
    assert sum(message.type == "note_on" for message in mido.MidiFile("out.mid")) == 7
    assert "cannot be expressive" in cli("convert", path, "--expressive", "--literal", "-o", "out.mid").stderr
    assert cli("convert", path, "--expressive", "-o", "out.krn").exit_code == 2


@given(any_text)
@settings(max_examples=settings().max_examples * 2)
def test_any_text_plays_with_every_note_released(text):
    found = midi_events(kernmens.loads(text, recover=True), "note_on", "note_off", expressive=True)
    assert 2 * sum(message.type == "note_on" for _, message in found) == len(found)
