"""Partbooks into score. Lengths are in semibreves."""

import pickle
import re

import pytest
from helpers import kern, mens, played
from hypothesis import given, settings, strategies as st

import kernmens
from kernmens import transform


def book(tokens, sign="C", **options):
    return kernmens.loads(mens(" / ".join([f"*met({sign})", *tokens.split()])), **options)


def lengths(score):
    return [" ".join(str(event.duration / 4) for event in part.spines[0].voices[0].events) for part in score.parts]


def serious(score):
    return [d for d in score.diagnostics if d.severity != "info"]


def test_the_rows_of_two_books_with_words():
    top = kern(
        "*staff1  *staff1 / *clefC1  * / sg  Ky- / *custos  * / =-  =- / sa  ri- / Lg  e / ==  == / !!!OTL: Duo",
        "**mens  **text",
    )
    bass = mens("*staff1 / *clefF4 / *k[b-] / . / SC / LC / == / !!!OTL: Duo")
    text = kernmens.dumps(transform.score_up([kernmens.loads(top), kernmens.loads(bass)]))
    assert text == kern(
        "*staff2  *staff1  *staff1 / *clefF4  *clefC1  * / *k[b-]  *  * / SiC  sig  Ky- / .  sia  ri- / LiC  Lig  e"
        " / ==  ==  == / !!!OTL: Duo",
        "**mens  **mens  **text",
    )


def test_consonance_chooses_and_the_choice_is_written():
    top = book("Sc sd se Sf Lg", "O")
    assert lengths(kernmens.loads(kernmens.dumps(top), infer_rhythm=True)) == ["3 1 2 3 6"]
    score = transform.score_up([top, book("sC sC sBB sC sD sD LC", "O")])
    assert (lengths(score)[0], serious(score)) == ("2 1 1 2 6", [])
    assert lengths(kernmens.loads(kernmens.dumps(score))) == lengths(score)


def test_a_length_that_no_qualifier_gives_is_stated():
    score = transform.score_up([book("Lc sd Le", "O"), book("SC SC LC", "O")])
    assert "Lc=10" in kernmens.dumps(score)


def test_closing_longs_wait_for_the_other_voices():
    top = book("sg sa Lg == *met(O) Sg Sa Lg")
    score = transform.score_up([top, book("sC sD SC SE SG SC == *met(O) SC SD SC LC")])
    assert (lengths(score)[0], serious(score)) == ("1 1 8 3 3 9", [])


def test_the_levels_that_the_music_chose_are_written():
    score = transform.score_up([book("Sc sd Se sf Lg", "3", proportions=False), book("SC SC LC", "O")])
    assert "*met(3)_2232" in kernmens.dumps(score)
    assert (lengths(score)[0], serious(score)) == ("2 1 2 1 6", [])


def test_diminution_in_one_book():
    books = [book("Sg Sa Sb Sa Lg", "C|", proportions=True), book("sC sD sE sD SC", proportions=True)]
    score = transform.score_up(books)
    assert (lengths(score), serious(score)) == (["1 1 1 1 2"] * 2, [])


TUNE = "c e d f e g f a g b a f d f e c d B c e"


def stated(letters):
    return book(" ".join(f"si{letter}" for letter in letters))


def test_the_place_where_a_part_slips():
    notes = TUNE.split()
    score = transform.score_up([stated(notes), stated(notes[:8] + notes[9:]), stated(notes)])
    (finding,) = serious(score)
    assert (
        finding.message
        == "part 2 is 2 minims shorter than the others; it most likely slips apart near `sia`, on its line 12"
    )
    line = kernmens.dumps(score).split("\n")[finding.span.line - 1]
    assert line[finding.span.column - 1 : finding.span.end_column - 1] == "sia"
    assert transform.to_kern(score).duration == score.duration == 80
    assert pickle.loads(pickle.dumps(score)).diagnostics == score.diagnostics


def test_closing_notes_may_differ_in_figure():
    assert serious(transform.score_up([book("sg sa Sg"), book("sC sD LC"), book("se sf Le")])) == []


def test_a_voice_that_runs_out_is_told_of():
    score = transform.score_up([book("sg sa"), book("sC sD SE LC"), book("se sf Sg Le")])
    assert [d.code for d in serious(score)] == ["unequal-parts"]


def test_parts_in_kern_with_voices_and_grace_notes():
    top = kernmens.loads(kern("*M2/4 / =1 / 8qa / 4g / 4a / =2 / 2g / =="))
    low = kernmens.loads(kern("*M2/4 / =1 / *^ / 2C  4E / .  4F / *v  *v / =2 / 2C / =="))
    score = transform.score_up([top, low])
    assert ([len(list(part.notes())) for part in score.parts], len(score.measures), serious(score)) == ([4, 4], 2, [])


@pytest.mark.parametrize("parts", ["ab", [1], None, []])
def test_what_is_no_list_of_scores(parts):
    with pytest.raises(ValueError if parts == [] else TypeError):
        transform.score_up(parts)


FIGURES = st.sampled_from(
    ["Lc", "Sd", "S:e", "S~f", "sg", "s:a", "s~b", "Mc", "M~d", "me", "sr", "Sr", "==", "*met(3)"]
)


@settings(max_examples=60)
@given(st.lists(st.lists(FIGURES, max_size=10), min_size=1, max_size=3), st.sampled_from(["O", "C", "C.", "O."]))
def test_any_books_give_a_score_in_step_with_all_their_notes(voices, sign):
    books = [book(" ".join([*voice, "Lg"]), sign) for voice in voices]
    score = transform.score_up(books)
    assert {d.code for d in serious(score)} <= {"unequal-parts"}
    assert [[n.pitch for n in part.notes()] for part in score.parts] == [[n.pitch for n in b.notes()] for b in books]


def test_from_partbooks_to_midi_in_one_command(tmp_path, cli):
    (tmp_path / "cantus.mns").write_text(mens("*k[b-] / sb / sf## / Sg"))
    (tmp_path / "bassus.mns").write_text(mens("*k[b-] / sG / sD / SG"))
    (tmp_path / "short.mns").write_text(mens("*k[b-] / sG"))
    assert cli("convert", "cantus.mns", "bassus.mns", "--respell", "-o", "duo.mns").output == ""
    assert played(kernmens.load(tmp_path / "duo.mns")) == [55, 70, 50, 66, 55, 67]
    assert "part 2, short.mns, is 4 minims shorter" in cli("convert", "cantus.mns", "short.mns", "-o", "duo.mid").output
    assert cli("convert", "cantus.mns", "bassus.mns", "-o", "bassus.mns").exit_code == 2


CLOSE = "**mens\n*met(O)\nSc\nsc\nsc\nsc\nsc\nsc\nsc\nSc\nLc\n*-\n"


@pytest.mark.parametrize(("text", "is_close"), [(CLOSE, True), (CLOSE.replace("Sc", "Spc"), False)])
def test_a_close_reading_is_still_told_in_score(text, is_close):
    score = kernmens.transform.score_up([kernmens.loads(text)] * 2)
    assert any(found.code == "close-mensural-readings" for found in score.diagnostics) is is_close


def test_a_close_reading_that_the_other_voice_decides_is_not_told():
    scale = "**mens\n*met(O)\nSc\nsd\nse\nsf\nsg\nsa\nsb\nScc\nLcc\n*-\n"
    thirds = "**mens\n*met(O)\nSpA\nsiD\nsiC\nsiD\nsiE\nsiF\nsiG\nSpA\nLA\n*-\n"
    assert "close-mensural-readings" in [found.code for found in kernmens.loads(scale).diagnostics]
    score = kernmens.transform.score_up(map(kernmens.loads, (scale, thirds)))
    assert "close-mensural-readings" not in [found.code for found in score.diagnostics]


def test_the_command_points_into_the_partbook_that_slips(cli, save):
    whole = "**mens\n*met(C)\nsc\nsd\nse\nMf\nMg\nSa\n*-\n"
    for name, text in (("a", whole), ("b", "!! a comment\n" * 20 + whole.replace("Mg\n", "")), ("c", whole)):
        save(text, f"{name}.mns")
    told = cli("convert", "a.mns", "b.mns", "c.mns", "-o", "all.mns").stderr
    assert re.match(r"b\.mns:2[3-7]:1: warning\[unequal-parts\]", told)
