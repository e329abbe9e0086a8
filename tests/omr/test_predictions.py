"""The one way in for what models write, and the definitions of its scores."""

import json

import pytest
from helpers import kern, timing

import kernmens
from kernmens import omr

DUO = kern("4C  8.c# 8.e / .  16d")
FORMS = [
    "<SOS> 4C <COC> 8.c# <s> 8.e <COR> DOT <COC> 16d <EOS>",
    "<bos> 4C <t> 8.c# <s> 8.e <n> . <t> 16d <n> <eos> 4a",
    "4C <t> 8.c# <s> 8.e <b>\n. <t> 16d <b>\n",
    "4C\t8.c# 8.e<b>.\t16d<b>",
    "4C\t8.c# 8.e\n.\t16d\n<eos>",
    "<s> 4C ĉ8. c#Ġ8 .eĊ. ĉ16 dĊ </s>",
    '["4C", "<t>", "8.c# 8.e", "<b>", ".", "<t>", "16d"]',
    "**ekern_1.0\t**ekern_1.0\n4@C\t8@.@c·# 8@.@e\n.\t16@d\n*-\t*-\n",
]


@pytest.mark.parametrize("form", FORMS)
def test_a_text_and_its_file_give_one_result(form, tmp_path):
    (path := tmp_path / "reply.txt").write_text(form, encoding="utf-8")
    assert omr.read(form).text == omr.repair(form).text == DUO
    assert (omr.repair(path), omr.compare(path, DUO)) == (omr.repair(form), omr.compare(form, DUO))


@pytest.mark.parametrize("form", [FORMS[0], FORMS[1], FORMS[5]])
def test_and_so_does_its_list(form):
    assert omr.repair(form.split()) == omr.repair(form)


def test_a_lead_sheet():
    tokens = "4 c <t> <chord-pitch>B b : 7 ( b <chord-extension>9 ) <n> <linebreak> 4 d <t> . <n>"
    assert omr.read(tokens.split(), special="jazz").text == kern(
        "4c  Bb:7(b9) / !!linebreak:original / 4d  .", "**kern  **mxhm"
    )


def test_the_other_spines_of_an_extended_spelling():
    text = "**ekern\t**edynam\t**etext\n4@c\tp\tla\n*-\t*-\t*-\n"
    assert omr.read(text).text == kern("4c  p  la", "**kern  **dynam  **text")


def test_special_tokens_of_ones_own(tmp_path, cli):
    special = {"[TAB]": "\t", "NL": "\n", "[END]": "<eos>"}
    assert omr.read(["4c", "[TAB]", "4e", "NL", "[END]", "4d"], special=special).text == kern("4c  4e")
    (tmp_path / "special.json").write_text(json.dumps(special))
    result = cli("omr", "repair", "-", "-o", "-", "--special", "special.json", input="4c [TAB] 4e NL")
    assert result.stdout == kern("4c  4e")
    assert cli("omr", "check", "-", "--special", "nothing", input="4c").exit_code == 2
    with pytest.raises(ValueError, match="is no preset"):
        omr.read("4c", special="nothing")


@pytest.mark.parametrize("form", [["4", "c", "<unk>", "<b>"], "4c <unk> <b>", "4c<unk>\n", "4c <x> <b>"])
def test_an_unknown_token_is_an_error(form):
    assert [d.code for d in omr.read(form).validate() if d.severity != "info"] == ["unknown-special-token"]
    assert omr.repair(form).text == kern("4c")
    assert omr.compare(form, "4c").valid_files.count == 0


@pytest.mark.parametrize(
    "text",
    [
        kern("2c@16@  <ij> / 4d  l·la / 4e  <b>la</b> / !!!ONB: <b>bold</b> <eos>", "**kern  **text"),
        "\ufeff" + kern("here we go again / ```", "**text").rstrip(),
        kern('<sc / sd> / *I"Tenor <lost>', "**mens"),
    ],
)
def test_a_valid_score_is_no_vocabulary_and_no_prose(text):
    assert omr.repair(text) == omr.Repair(text, ())


@pytest.mark.parametrize(
    "reply",
    [
        "Here is a score\n{}",
        "Sure! Here it is, in **kern:\n\n```humdrum\n{}```\n\nThe first note is a C.\n",
        "**Transcription:**\n* two voices\n1. 4/4 time\n~~~\n{}~~~\n*Note*: a guess\n",
    ],
)
@pytest.mark.parametrize("score", [DUO, DUO.partition("\n")[2], DUO.replace("*-\t*-\n", ""), "4C\t8.c# 8.e\n.\t16d\n"])
def test_prose_around_a_score_becomes_comments(reply, score):
    result = omr.repair(reply.format(score))
    assert timing(result.text) == timing(DUO)
    assert "!! " + reply.split("\n")[0] in result.text
    assert omr.compare(reply.format(score), DUO).symbol_error_rate.count == 0


def test_a_sentence_within_a_score():
    assert timing(omr.repair(kern("4c / and then the melody goes on / 4d")).text) == ["C4 0 1", "D4 1 1"]


@pytest.mark.parametrize("reply", ["I'm sorry, I can't read that page.", "No.\n", "A page of music\nby Bach"])
def test_prose_alone_gives_no_notes(reply):
    assert list(kernmens.loads(omr.repair(reply).text).notes()) == []


def test_places_are_those_of_the_text_that_came_in(cli):
    reply = "Here it is:\n4c\n4de\n"
    assert [(e.span.line, e.span.column) for e in omr.repair(reply).edits if "4de" in e.reason] == [(3, 1)]
    assert cli("omr", "check", "-", input=reply).output.startswith("-:3:3: error[two-pitches]")


def test_the_definition_of_the_sheet_music_transformer():
    found = omr.compare(kern("4c 4e  4g"), kern("4c 4f  4g"), definition="smt")
    # Three lines of two fields, six separators, one more note in the chord, and the nothing after the last line end.
    assert (found.symbol_error_rate, found.line_error_rate) == (omr.Ratio(1, 14), omr.Ratio(1, 4))
    assert found.character_error_rate == omr.Ratio(1, 29)
    assert omr.compare("4c\n", kern("4c"), definition="smt").line_error_rate == omr.Ratio(2, 4)


def test_f1():
    assert omr.compare("4c\n4d\n4e\n", "4c\n").note_f1.value == 0.5


def test_a_faulty_truth_is_warned_of(save, cli):
    with pytest.warns(UserWarning, match="the truth has errors"):
        assert omr.compare("4c\n", "4cd\n").faulty_truths == omr.Ratio(1, 1)
    result = cli("omr", "score", save(kern("4c"), "a.krn"), save(kern("4cd"), "b.krn"), "--definition", "smt")
    assert "the truth has errors in 1 file: b.krn" in result.stderr
    assert "note f1" in result.stdout


@pytest.mark.parametrize(
    ("line", "mended"),
    [
        ("4E 4cc", "4E\t4cc"),
        ("4E 4G 4cc 4ee", "4E 4G\t4cc 4ee"),
        ("4E 4G", "4E 4G\t4ryy"),  # a chord of the left hand, beside a lost note
    ],
)
def test_a_space_for_a_tab_is_told_from_a_chord(line, mended):
    text = "**kern\t**kern\n*M3/4\t*M3/4\n4C\t4ee\n{}\n4D\t4dd\n=\t=\n*-\t*-\n"
    assert kernmens.omr.repair(text.format(line)).text == text.format(mended)


def test_a_chord_stays_whole_beside_a_note_that_still_sounds():
    text = "**kern\t**kern\n4C\t2ee\n4E 4cc{}\n4D\t4dd\n*-\t*-\n"
    assert kernmens.omr.repair(text.format("")).text == text.format("\t.")
