"""The grammars of the tokens beside the notes."""

import pytest
from hypothesis import given, strategies as st

from kernmens import Interval
from kernmens.syntax.markings import CHORD_SYMBOL, DATE, DYNAMIC, FIGURES, FINGERING, LAYOUT, NUMERAL

READERS = [DYNAMIC, FIGURES, NUMERAL, CHORD_SYMBOL, FINGERING, LAYOUT, DATE]


@pytest.mark.parametrize(
    ("text", "level", "accent", "ends", "starts"),
    [
        ("pp", "pp", None, None, None),
        ("] p", "p", None, "diminuendo", None),
        ("sf >", None, "sf", None, "diminuendo"),
        ("[>", None, None, "crescendo", "diminuendo"),
        ("fp", "p", "fp", None, None),
        ("sfzpp <", "pp", "sfzpp", None, "crescendo"),
        ("sp", "p", None, None, None),
        ("rinf", None, "rinf", None, None),
        ("mf<[[", "mf", None, "crescendo", "crescendo"),
        ("sempre piano", "p", None, None, None),
        ("Sempre pp.", "pp", None, None, None),
        ("mezzo forte", "mf", None, None, None),
        ("n", "n", None, None, None),
        ("(", None, None, None, None),
    ],
)
def test_a_dynamic_may_hold_several_signs(text, level, accent, ends, starts):
    dynamic = DYNAMIC.value(text)
    assert (dynamic.level, dynamic.accent, dynamic.ends, dynamic.starts) == (level, accent, ends, starts)


def test_a_y_hides_only_the_sign_before_it():
    assert DYNAMIC.value("sf > y").hidden == (">",)
    assert DYNAMIC.value("pyy dolce").hidden == ("p",)


@pytest.mark.parametrize(
    ("text", "figures"),
    [
        ("6 4", ["6", "4"]),
        ("6#r", ["#6"]),
        ("n#", ["#n"]),
        ("7_ 4:3", ["7_", "4:3"]),
        ("x 3", ["x", "3"]),
        ("76", ["7:6"]),
    ],
)
def test_the_signs_of_a_figure_stand_on_either_side_of_its_number(text, figures):
    assert list(map(str, FIGURES.value(text).figures)) == figures


@pytest.mark.parametrize(
    ("text", "quality", "tones", "bass"),
    [
        ("C", "maj", "C E G", "C"),
        ("Bb:min7/b7", "min7", "Bb Db F Ab", "Ab"),
        ("A:min/4", "min", "A C D E", "D"),
        ("G:sus4(b7,9)", "sus4", "G C D F A", "G"),
        ("C:7(#9,*5)", "7", "C E Bb D#", "C"),
        ("C:(3,5)", "1", "C E G", "C"),
        ("E- half-diminished/A", "hdim7", "Eb Gb A Bbb Db", "A"),
        ("F#h7", "hdim7", "F# A C E", "F#"),
        ("Co7", "dim7", "C Eb Gb Bbb", "C"),
        ("C^7/E", "maj7", "C E G B", "E"),
        ("D:min:maj7", "minmaj7", "D F A C#", "D"),
        ("G7b9#5", "7", "G B D# F Ab", "G"),
        ("G7sus", "sus4", "G C D F", "G"),
        ("C6/9", "maj6", "C E G A D", "C"),
        ("C7+5", "7", "C E G# Bb", "C"),
        ("C7+", "7", "C E G# Bb", "C"),
        ("C+7", "aug7", "C E G# Bb", "C"),
        ("Cmaj7+11", "maj7", "C E G B F#", "C"),
        ("C:maj(*1)/3", "maj", "E G", "E"),
        ("C69", "maj6", "C E G A D", "C"),
        ("F6(D:min7);", "maj6", "F A C D", "F"),
    ],
)
def test_a_chord_symbol_is_spelled(text, quality, tones, bass):
    chord = CHORD_SYMBOL.value(text)
    assert (chord.quality, " ".join(tone.name[:-1] for tone in chord.tones), chord.bass.name[:-1]) == (
        quality,
        tones,
        bass,
    )


def test_a_chord_symbol_says_how_it_differs_from_its_quality():
    chord = CHORD_SYMBOL.value("C:7(b5)")
    assert (chord.added, chord.omitted) == ((Interval.parse("d5"),), (Interval.parse("P5"),))


@pytest.mark.parametrize("text", ["N", "N.C.", "r", "C none"])
def test_no_chord_has_no_pitches(text):
    chord = CHORD_SYMBOL.value(text)
    assert (chord.root, chord.bass, chord.tones) == (None, None, ())


def test_a_token_may_hold_several_chords():
    assert [chord.quality for chord in CHORD_SYMBOL.value("D minor G dominant C").then] == ["7", "maj"]


def test_a_fingering_has_the_fingers_of_each_note():
    assert FINGERING.value("1 3-5").fingers == (("1",), ("3", "5"))
    assert FINGERING.value("(+2)").fingers == (("+", "2"),)


def test_a_layout_comment_has_switches_and_decoded_values():
    comment = LAYOUT.value("!LO:TX:a::t=a=b&colon; c")
    assert (comment.category, comment.parameters) == ("TX", {"a": "", "t": "a=b: c"})


@pytest.mark.parametrize(
    ("text", "years"),
    [
        ("~1450-1521/08/27", (1450, 1521)),
        ("1685/03/21/-1750/07/28/", (1685, 1750)),
        ("2020-11-04", (2020, 2020)),
        ("2001-12", (2001, 2001)),
        ("1720/21", (1720, 1721)),
        ("1830-31", (1830, 1831)),
        ("<1480->=1530", (1480, 1530)),
        ("1847/^1849/", (1847, 1849)),
        ("1840z/9/00/", (1840, 1840)),
        ("1700/02/29", (1700, 1700)),
        ("about 1720", None),
        ("04/19/2020", None),
    ],
)
def test_a_date_gives_its_years(text, years):
    assert DATE.value(text) == years


@pytest.mark.parametrize(
    ("reader", "text", "fault"),
    [
        (DYNAMIC, "f|>", "|"),
        (FIGURES, "6 5.", "."),
        (FIGURES, "#6-", "-"),
        (NUMERAL, "V65", "6"),
        (CHORD_SYMBOL, "C dominent", " dominent"),
        (FINGERING, "1 7", "7"),
        (DATE, "1821/02/29", "29"),
    ],
)
def test_a_refusal_points_at_the_fault(reader, text, fault):
    refusal = reader.refusal(text)
    assert text[refusal.start : refusal.end] == fault


PIECES = [*"pf<>[]y #-n_:/1379xKrVibo()CGAmMPD+*,;=~?", "sus", "add", "alt", "maj", "!LO:", "1999", " minor", "Gn"]


@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=6).map("".join), st.sampled_from(["", "C", "V", "6"]))
def test_any_text_has_a_value_or_a_refusal_within_it(text, start):
    for reader in READERS:
        refusal = reader.refusal(start + text)
        assert (reader.value(start + text) is None) == (refusal is not None)
        assert refusal is None or 0 <= refusal.start < refusal.end <= len(start + text)
