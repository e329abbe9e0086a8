"""What stands on a note, both ways: ornaments, tremolos, sides, ties, lyrics and fingerings."""

from xml.etree import ElementTree

import pytest
from helpers import table
from test_musicxml_account import losses
from test_musicxml_in import again, document, load, note
from test_musicxml_out import each, export

from kernmens import dumps

SIDES = "\n!!!RDF**kern: > = above\n!!!RDF**kern: < = below\n"


def texts(score):
    return [note.text for note in score.notes()]


def ornament(name, content, more=""):
    return note(name, 2, f"{more}<notations><ornaments>{content}</ornaments></notations>")


@pytest.mark.parametrize(
    "tokens",
    [
        "4gt 4eT 4cm 4fM 4ew",
        "4cSss 4csSsS 4c$SS 4cS",
        "4cTT 4dTTT 4ettt 4f 4gTT",
        "4cH 4ghH 4ch",
        "4c~'",
        "2c@@16@@ 2e@@16@@",
        "8c@@32@@ 8e@@32@@ 16c@64@ 2c@8@",
    ],
)
def test_marks_come_back(tokens):
    _, back = again(tokens.replace(" ", " / "))
    assert (texts(back), back.diagnostics) == (tokens.split(), ())


def test_sides_come_back():
    tokens = ["(>4c'<", "4dT>)", "4e:<;<"]
    text = "**kern\n" + "\n".join(tokens) + "\n*-" + SIDES
    root, warnings = export(text)
    assert [root.find(f".//{tag}").get("placement") for tag in ("slur", "staccato")] == ["above", "below"]
    assert (root.find(".//arpeggiate").get("direction"), warnings) == ("down", [])
    assert texts(load(ElementTree.tostring(root))) == ["(>4c'<", "4dT>)", "4e;<:<"]
    assert export("**kern\n4cz>\n*-" + SIDES)[0].find(".//sf").attrib == {}
    assert export("!LO:S:b / (4c / 4d)")[0].find(".//slur").get("placement") == "below"


def test_an_ornament_shows_the_accidental_that_the_staff_does_not_give():
    assert each("4gt / 4a- / 4gt / 4gT / 4cSsS", ".//accidental-mark") == [
        "flat above",
        "",
        "",
        "natural above",
        "flat above flat below",
    ]


def test_an_ornament_is_sized_by_its_accidental_or_by_those_in_the_measure():
    flat = "<trill-mark/><accidental-mark>flat</accidental-mark>"
    music = ornament("G4", flat) + note("F#4") + ornament("E4", "<trill-mark/>")
    assert texts(load(document([music, ornament("E4", "<trill-mark/>")]))) == ["4gt", "4f#", "4eT", "4et"]
    assert losses(ornament("G#4", flat.replace("flat", "double-sharp"))) == ["left out: `accidental-mark` (1 place)"]


def test_two_notes_of_a_tremolo_are_drawn_with_the_length_of_both():
    text = "4c@@16@@ / 4e@@16@@"
    assert (each(text, "type"), each(text, ".//tremolo")) == (["half", "half"], ["2 start", "2 stop"])


def test_a_tremolo_is_written_on_a_staff_that_has_a_measure_with_no_note():
    text = "*M2/4  *M2/4 / =1  =1 / 2C  2c@16@ / =2  =2 / *  *- / 2D / =3 / *-"
    assert each(table(f"**kern  **kern / {text}"), ".//tremolo")[0] == "2 single"


def test_a_hidden_slur_and_a_hidden_tie_are_not_drawn():
    root, warnings = export("(y[y4c / 4c])")
    assert ([len(root.findall(f".//{tag}")) for tag in ("slur", "tied", "tie")], warnings) == (
        [0, 0, 2],
        ["left out: hidden slurs (1 place)"],
    )


def test_hidden_notations_and_lyrics_do_not_show():
    more = '<notations print-object="no"><fermata/></notations><lyric print-object="no"><text>ah</text></lyric>'
    assert [(n.text, n.lyric) for n in load(document([note("C4", 2, more)])).notes()] == [("4c", None)]
    assert losses(note("C4", 2, more)) == ["left out: `fermata` (1 place)", "left out: `lyric` (1 place)"]


def test_a_tie_that_lets_ring():
    text = "!LO:T:lv / [4G / 4r"
    assert (each(text, ".//tied"), each(text, "tie")) == (["let-ring", ""], ["", ""])
    back = again(text)[1]
    assert ("!LO:T:lv\n[4G\n" in dumps(back), back.diagnostics) == (True, ())


def test_one_tuplet_has_one_bracket():
    assert each("6c / 12dL / 12eJ / 6f", ".//tuplet") == ["start yes", "", "", "stop"]


@pytest.mark.parametrize("word", ["*Glory", "!Ay", "=", ".", "50%", "a|", "&amp;"])
def test_a_lyric_stays_as_it_is(word):
    lyric = f"<lyric><text>{word.replace('&', '&amp;')}</text></lyric>"
    assert next(load(document([note("C4", 2, lyric)])).notes()).lyric == word


def test_elisions_and_extenders_come_back():
    text, header = "4c  ca- / 4d  -ra a- / 4e  -mi_ / 4f  . / 4g  et cum", "**kern  **text"
    assert [len(n.findall(".//elision")) for n in export(text, header)[0].iter("note")] == [0, 1, 0, 0, 0]
    assert "-ra a-\n4e\t-mi_\n" in dumps(again(text, header)[1])


def test_fingerings_go_to_the_notes_of_a_chord_and_come_back():
    text, header = "4c 4e  1 3 / 4g  4-5", "**kern  **fing"
    assert each(text, ".//fingering", header) == ["1", "3", "4-5"]
    assert "4c 4e\t1 3\n4g\t4-5\n" in dumps(again(text, header)[1])
    assert export("4r  1", header)[1] == ["left out: a fingering that has no note on its line (1 place)"]
