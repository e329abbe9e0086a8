from fractions import Fraction

import pytest
from helpers import errors, found, kern, note, only

import kernmens
from kernmens import Clef, ExpansionList, Instrument, Key, Meter, SectionLabel, StaffNumbers, Tempo, Transposition


def meaning(token):
    return kernmens.loads(f"**kern\n{token}\n*-\n").spines[0].interpretations[0].meaning


@pytest.mark.parametrize(
    ("token", "expected"),
    [
        ("*clefC4", Clef("C", 4)),
        ("*clefF", Clef("F", 4)),
        ("*clefGv2", Clef("G", 2, -1)),
        ("*clefG2^^", Clef("G", 2, 2)),
        ("*clefX", Clef("X", 3)),
        ("*b-:", Key("B", -1, "minor")),
        ("*F#:", Key("F", 1, "major")),
        ("*e:phr", Key("E", 0, "phrygian")),
        ("*M6/8", Meter(6, 8)),
        ("*M3+2/8", Meter(5, 8, (3, 2))),
        ("*M2/4+3/8", Meter(7, 8, (4, 3))),
        ("*M3/3%2", Meter(3, Fraction(3, 2))),
        ("*M3/0", Meter(3, Fraction(1, 2))),
        ("*MM52.5", Tempo(52.5)),
        ("*MM60-72", Tempo(60)),
        ("*Iviola", Instrument(code="viola")),
        ('*I"Corno in F', Instrument(name="Corno in F")),
        ("*ITrd-1c-2", Transposition(-1, -2)),
        ("*staff2/3", StaffNumbers((2, 3))),
        ("*>1st ending", SectionLabel("1st ending")),
        ("*>short[A, B]", ExpansionList("short", ("A", "B"))),
    ],
)
def test_meanings(token, expected):
    assert meaning(token) == expected


@pytest.mark.parametrize(
    ("token", "fifths"), [("*k[]", 0), ("*k[f#c#]", 2), ("*k[e-b-]", -2), ("*k[bnf#]", 1), ("*k[f#b-]", None)]
)
def test_key_signatures(token, fifths):
    assert meaning(token).fifths == fifths


@pytest.mark.parametrize(
    "token",
    [
        "*custos:e",
        "*MX",
        "*M?",
        "*Mode",
        "*MM[Largo]",
        "*partial",
        "*staff+1",
        "*metronome",
        "*kcancel",
        "*?:",
        "*I#2",
        "*é",
    ],
)
def test_unknown_interpretations_are_legal(token):
    assert meaning(token) is None
    assert found(kern(f"{token} / 4c")) == []


@pytest.mark.parametrize(
    ("token", "fault"),
    [
        ("*clefG7", "7 invalid-clef"),
        ("*clefg2", "6 invalid-clef"),
        ("*clef", "1 invalid-clef"),
        ("*k[f#h#]", "6 invalid-key-signature"),
        ("*M3\\4", "4 invalid-meter"),
        ("*M0/4", "3 invalid-meter"),
        ("*M4/0", "5 invalid-meter"),
        ("*M/4", "3 invalid-meter"),
    ],
)
def test_a_misspelled_sign_is_one_error(token, fault):
    assert errors(kern(f"{token} / 4c")) == [f"2:{fault}"]


@pytest.mark.parametrize(
    "token", ["*met(C", "*MM0", "*MM9x", "*ITrd1", "*>[A,", "*G:major", "*oclefN2", "*k[bf#]", "*M2/4;3/4"]
)
def test_lesser_misspellings_are_warnings(token):
    assert only(kern(f"{token} / 2c")).code == "malformed-interpretation"


def test_a_wrong_clef_lists_the_clefs():
    diagnostic = only(kern("*clefN2 / 4c"))
    assert (diagnostic.span.column, diagnostic.span.end_column) == (6, 7)
    assert "G, F, C and X" in diagnostic.help


def test_signs_of_the_source_replace_none_in_force():
    read = note("*clefG2\n*oclefC1\n*k[b-]\n*ok[]\n*met(c)\n*mmet(c|)\n4c")
    assert (read.clef, read.key_signature.fifths, read.mensuration.sign) == (Clef("G", 2), -1, "c")


def test_no_sign_changes_a_pitch_or_a_duration():
    read = note("*k[f#]\n*ITrd1c2\n*8va\n*rscale:2\n*clefGv2\n4f")
    assert (read.pitch.midi, read.duration) == (65, 1)


def test_signs_hold_until_changed_and_for_all_voices_of_a_spine():
    text = kern("*clefF4  *clefG2 / *M2/4  * / *  *^ / 4C  4e  4g / *  *  *clefC3 / *MX  *MM90  * / 4D  4f  4a")
    notes = list(kernmens.loads(text).notes())
    assert [n.clef.sign for n in notes] == ["F", "G", "G", "F", "C", "C"]
    assert [n.meter for n in notes[::3]] == [Meter(2, 4), None]
    assert [n.tempo for n in notes[::3]] == [None, Tempo(90)]
