"""Clefs, keys, meters, transpositions and instruments, both ways."""

import io

import pytest
from helpers import kern
from test_musicxml_in import again, document, exported, load, note
from test_musicxml_out import export

import kernmens
from kernmens import dumps, musicxml, transform


def texts(root, tag):
    return [element.text for element in root.iter(tag)]


def lines(score):
    return dumps(score).splitlines()


@pytest.mark.parametrize(
    "sign", ["*M2/4yy", "*clefF4yy", "*k[f#]yy", "*stria1", "*C:", "*Ioboe", '*I"Piccolo', "*I'Picc."]
)
def test_a_change_comes_back(sign):
    score, back = again(f'*Iflt / *I"Flute / *clefG2 / *k[] / *a: / *M1/2 / =1 / 2c / =2 / {sign} / 2d / ==')
    assert sign in lines(back)
    assert (musicxml.write(score, io.BytesIO()), back.diagnostics) == ([], ())


def test_a_measure_keeps_its_suffix():
    assert "=2b" in lines(again("*M1/4 / =1 / 4c / =2a / 4d / =2b / 4e / ==")[1])


def test_more_than_seven_fifths():
    key = "<divisions>2</divisions><key><fifths>8</fifths><mode>major</mode></key>"
    assert {"*k[f##c#g#d#a#e#b#]", "*G#:"} <= set(lines(load(document([note("G#4")], attributes=key))))


def test_each_staff_keeps_its_meter():
    text = "*part1  *part1 / *staff2  *staff1 / *M6/8  *M3/4 / 2.C  2.e"
    assert [time.get("number") for time in export(text, "**kern  **kern")[0].iter("time")] == ["1", "2"]
    assert "*M6/8\t*M3/4" in lines(again(text, "**kern  **kern")[1])
    same = export(text.replace("6/8", "3/4"), "**kern  **kern")[0]
    assert [time.attrib for time in same.iter("time")] == [{}]


@pytest.mark.parametrize(("meter", "music", "written"), [("3/0", "0c / 0c / 0c", "6/1"), ("3/3%2", "0c", "2/1")])
def test_a_meter_that_musicxml_lacks_keeps_its_length_and_is_named(meter, music, written):
    root, warnings = export(f"*M{meter} / {music}")
    assert f"{root.findtext('.//beats')}/{root.findtext('.//beat-type')}" == written
    assert warnings == ["left out: the beat of meters such as `*M3/0`, but not their length (1 place)"]


@pytest.mark.parametrize(("meter", "symbol"), [("2/1", "cut"), ("4/2", "cut"), ("3/1", None)])
def test_alla_breve(meter, symbol):
    root, warnings = export(f"*M{meter} / *met(c|) / 0c")
    assert (root.find(".//time").get("symbol"), bool(warnings)) == (symbol, not symbol)


def test_a_transposed_key_stays_within_seven_accidentals():
    text = "*ITrd2c3 / *k[b-e-a-d-g-] / 4d-"
    root, _ = export(text)
    assert (texts(root, "fifths"), texts(root, "step"), texts(root, "diatonic")) == (["4"], ["E"], ["-1"])
    assert str(next(again(text)[1].notes()).pitch) == "Db4"


def test_a_part_at_written_pitch_says_how_it_sounds():
    written = transform.to_written_pitch(kernmens.loads(kern("*ITrd1c2 / 4c")))
    assert str(next(load(exported(written)).notes()).pitch) == "C4"
    assert b"<step>D</step>" in exported(written)


def test_a_hidden_name_is_not_printed():
    hidden = document([note("C4")]).replace("<part-name>", '<part-name print-object="no">')
    assert load(hidden).parts[0].name is None


@pytest.mark.parametrize("sign", ["*pedy", "*Sxyz", "*tbone", "*tupletx", "*new"])
def test_an_unknown_interpretation_is_named(sign):
    assert export(f"{sign} / 4c")[1] == [f"left out: other interpretations, such as `{sign}` (1 place)"]
