"""Entities, and the signs of lyrics."""

import io

import pytest
from helpers import kern, sung

import kernmens


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("Gr&uuml;n &amp; &#233;t&#xE9;", "Grün & été"),
        ("R&B &c. &copy 1900 &nosuch; &notit;", "R&B &c. &copy 1900 &nosuch; &notit;"),
        ("&amp;uuml;", "&uuml;"),
        ("&#0; &#xD800; &#9999999;", "\ufffd \ufffd \ufffd"),
    ],
)
def test_entities(written, read):
    text = f'!!!OTL: {written}\n**kern\t**silbe\n*I"{written}\t*\n4c\t{written}\n*-\t*-\n'
    score = kernmens.loads(text)
    assert (score.metadata["OTL"], score.parts[0].name, next(score.notes()).lyric) == (read,) * 3
    assert (kernmens.dumps(score), score.spines[1].texts[0].text) == (text, written)


def test_a_name_may_break_its_line():
    score = kernmens.loads(kern(r"""*I"Corno\nin F / *I'Cor.\nF / 4c"""))
    assert (score.parts[0].name, score.parts[0].instrument.abbreviation) == ("Corno\nin F", "Cor.\nF")
    for name in ("corno in f", "Corno\nin F", r"Corno\nin F"):
        assert kernmens.transform.select_parts(score, name) == score
    assert kernmens.midi.write(score, io.BytesIO(), programs={"Corno in F": 60}) == []


@pytest.mark.parametrize(
    ("token", "syllable"),
    [
        *((sign, None) for sign in ("|", "||", "%", "_", "-", "|}", "{%", "[|", "|]")),
        ("{Ky-", "Ky-"),
        ("-son}", "-son"),
        ("-ing|", "-ing"),
        ("+Glo-", "Glo-"),
        ("_-ly", "-ly"),
        ("| ,", None),
        ("-_ri-", "-ri-"),
        ("-zi_al", "-zi al"),
        ("-men *", "-men."),
        ("-m(us)", "-m(us)"),
        ("&#123;a", "{a"),
    ],
)
def test_signs_are_no_syllables(token, syllable):
    score = kernmens.loads(kern(f"4c  {token}", "**kern  **text"))
    assert (next(score.notes()).lyric, score.spines[1].texts[0].content) == (syllable, syllable or "")


def test_midi_sings_words():
    rows = "4c  {half~ / 4d  ~way / 4e  | / 4f  ba- / 4g  -na- -nas} / 4a  %"
    assert sung(kernmens.loads(kern(rows, "**kern  **text"))) == "half-way bananas "


@pytest.mark.parametrize(
    ("meaning", "marks"),
    [
        ("editorial accidental", {"editorial"}),
        ("Editorial accidental, bracket", {"editorial", "in brackets"}),
        ("musica ficta", {"editorial"}),
        ("marked note", set()),
    ],
)
def test_a_declared_editorial_accidental(meaning, marks):
    score = kernmens.loads(kern(f"4f#i / 4g# / !!!RDF**kern: i = {meaning}"))
    assert [note.accidental_marks for note in score.notes()] == [marks, set()]


def test_it_survives_a_change_of_notation():
    score = kernmens.loads(kern("Sif#z / !!!RDF**mens: z = editorial accidental", "**mens"))
    assert next(kernmens.transform.to_kern(score).notes()).accidental_marks == {"editorial"}


def words(text, header="**kern  **text", verse=1):
    part = kernmens.loads(kern(text, header)).parts[0]
    return [f"{word.text} {''.join(note.pitch.step for note in word.notes)}" for word in part.words(verse)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("4c  Glo- / 4d  . / 4e  -ri- / 4f  -a, / 4g  | / 4a  in", ["Gloria, CDEFG", "in A"]),
        ("4c  Ky- / 4d  ri- / 4e  e / 4f  e / 4g  -lei / 4a  -son", ["Kyrie CDE", "eleison FGA"]),
        ("4c  dol- / 4d  -ce a- / 4e  . / 4f  -mor", ["dolce CD", "amor DEF"]),
        ("4c  a- / 4r  . / 4d  . / 4e  -men / 4f  . / 4r  . / 4g  .", ["amen CDEF"]),
        ("4c  la / 4d  % / 4e  .", ["la C"]),
        ("4c  1. Mor~ / 4d  ~gen / 4e  [gr&uuml;- / 4f  -ner] !", ["Mor-gen CD", "grüner! EF"]),
        ("4c  la / 8qd  . / 4e 4g  li / 8qf  . / 4a  .", ["la C", "li DEGFA"]),
        ("1c  Do- / .  -mi- / .  -ne / .  in / 4d  te", ["Domine C", "in C", "te D"]),
    ],
)
def test_words_with_their_notes(text, expected):
    assert words(text) == expected


def test_the_words_of_each_verse():
    text, header = "4c  one  two / 4d  .  . / =  =  = / 4e  re-  . / 4f  -frain  .", "**kern  **text  **text"
    assert [words(text, header, verse) for verse in (1, 2, 3)] == [["one CD", "refrain EF"], ["two CD"], []]
    strophes = "*  *strophe / *  *^ / *  *S/1  *S/2 / 4c  one  two / *  *v  *v / *  *S- / 4d  all"
    assert words(strophes, verse=2) == ["two C", "all D"]
    with pytest.raises(ValueError, match="count from 1"):
        words(text, header, 0)
