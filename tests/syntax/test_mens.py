from fractions import Fraction

import pytest
from helpers import AS_WRITTEN, errors, found, kern, mens, note, timing

import kernmens
from kernmens import AccidentalMark, Figure, MensuralValue, Quality


@pytest.mark.parametrize(
    ("sign", "lengths"),
    [
        ("*", [32, 16, 8, 4]),
        ("*met(3)", [32, 16, 8, 4]),
        ("*met(C2)", [32, 16, 8, 4]),
        ("*met(C|3)", [32, 16, 8, 4]),
        ("*met(C.)", [48, 24, 12, 6]),
        ("*met(O|)", [48, 24, 12, 4]),
        ("*met(C3)", [48, 24, 12, 4]),
        ("*met(O.)", [72, 36, 18, 6]),
        ("*met(O2)", [48, 24, 8, 4]),
        ("*met(O3)", [108, 36, 12, 4]),
        ("*met(O)_3222", [48, 16, 8, 4]),
        ("*omet(O)", [32, 16, 8, 4]),
    ],
)
def test_the_mensuration_sets_the_lengths(sign, lengths):
    score = kernmens.loads(mens(f"{sign} / Xg / Lg / Sg / sg / Mg / mg / Ug / ug"), **AS_WRITTEN)
    assert [n.duration for n in score.notes()] == [*lengths, 2, 1, 0.5, 0.25]


@pytest.mark.parametrize(
    ("token", "quarters"),
    [("Sig", 8), ("Lig", 24), ("Lpg", 36), ("spg", 6), ("s+g", 8), ("mpg", 1.5), ("S:~g", 12), ("Up:ig", 0.5)],
)
def test_qualifiers_under_perfect_tempus(token, quarters):
    assert note(f"*met(O)\n{token}", "**mens").duration == quarters


def test_a_note_keeps_what_is_written():
    assert note("g~:pM", "**mens").value == MensuralValue(Figure.MINIMA, Quality.PERFECT, dotted=True, colored=True)


def test_each_voice_has_its_own_mensuration_and_may_change_it():
    text = mens("*met(O)  *met(C) / SC  Se / .  sf / *met(C)  * / SD  Sg")
    assert timing(text) == ["C3 0 12", "E4 0 8", "F4 8 4", "D3 12 8", "G4 12 8"]


@pytest.mark.parametrize(
    ("mark", "grade"),
    [("y", "implied"), ("yy", "cautionary"), ("Y", "performed"), ("YY", "corrected"), ("X", "shown")],
)
def test_editorial_accidentals(mark, grade):
    read = note(f"sb-{mark}", "**mens")
    assert (read.accidental_marks, read.duration) == ({AccidentalMark(grade)}, 4)


def test_ligatures_are_linked():
    score = kernmens.loads(mens("[Sc / Sd / Se] / Mr / <sf / se>"))
    assert [(s.kind, len(s.events)) for s in score.spanners] == [("recta ligature", 3), ("obliqua ligature", 2)]
    assert [n.ligature.start.pitch.name for n in score.notes()] == ["C4", "C4", "C4", "F4", "F4"]


@pytest.mark.parametrize(
    ("token", "fault"),
    [
        ("SSc", "2 two-durations"),
        ("ic", "1 missing-duration"),
        ("2c", "1 invalid-duration"),
        ("Si", "1 missing-pitch"),
        ("Scd", "3 two-pitches"),
    ],
)
def test_faults(token, fault):
    assert found(mens(f"Mc / {token} / Md")) == [f"3:{fault}"]


def test_the_mensural_sharp_can_be_read_as_written_and_is_mentioned_once():
    text = mens("Mf## / Mc##")
    assert timing(kernmens.loads(text, respell=False)) == ["F##4 0 2", "C##4 2 2"]
    assert [line for line in found(text, ("info",), respell=False) if "sharp" in line] == ["2:1 mensural-double-sharp"]


def test_voices_out_of_step_are_a_warning_and_recover():
    text = mens("*met(O)  *met(O) / SpC  se / .  sf / sD  sg / SE  Sa")
    assert (errors(text), found(text)) == ([], ["5:1 mensural-out-of-step"])
    assert timing(text)[-2:] == ["E3 12 12", "A4 12 12"]


def test_the_dialect_tells_its_u_from_a_fusa():
    assert note("ScU#P", "**smens").accidental_marks == {AccidentalMark.ABOVE, AccidentalMark.PARENTHESES}
    score = kernmens.loads(kern("U(Sc / Sd) / U(c / Ud) / U(Uc / Ud)", "**smens"))
    assert [(s.above, s.start.duration) for s in score.spanners] == [(True, 8), (False, 0.5), (True, 0.5)]


def test_an_skm_spine_takes_its_notation_from_its_first_note():
    score = kernmens.loads(kern("*met(O)  * / *^  * / SC  SG  0.e", "**skm"))
    assert [spine.notation for spine in score.spines] == ["mens", "kern"]
    assert {n.duration for n in score.notes()} == {12}


@pytest.mark.parametrize("token", ["rMc", "cMr"])
def test_the_figure_of_a_rest_may_stand_between_its_sign_and_its_place(token):
    rest = note(token, "**mens")
    assert (type(rest), rest.duration) == (kernmens.Rest, 2)


@pytest.mark.parametrize(
    ("sign", "levels"),
    [("O·)", (2, 2, 3, 3)), ("O|3)", (3, 3, 3, 2)), ("O)_23", (2, 3, 3, 2)), ("C.)_3", (3, 2, 2, 3))],
)
def test_other_spellings_of_a_sign(sign, levels):
    score = kernmens.loads(mens(f"*met({sign} / Sc"), infer_rhythm=False)
    assert (next(score.notes()).mensuration.levels, score.diagnostics) == (levels, ())


@pytest.mark.parametrize(("token", "quarters"), [("Lc=10", 20), ("[Lpc#=7;", 14), ("Mr=2%3", Fraction(4, 3))])
def test_any_length_can_be_stated_in_minims(token, quarters):
    assert note(token, "**mens").duration == quarters


def test_a_stated_length_is_named_and_converted():
    score = kernmens.loads(mens("*met(O) / Lc=10 / sd"))
    assert str(next(score.notes()).value) == "longa of 10 minims"
    assert timing(kernmens.transform.to_kern(score), merge_ties=True) == ["C4 0 20", "D4 20 4"]
    assert kernmens.transform.canonicalize(score) == score


@pytest.mark.parametrize("token", ["Lc=0", "Lc=2%0", "Lc10", "Lc=2=3", "Lr_2", "Sc@12"])
def test_other_numbers_are_no_lengths(token):
    assert [fault.split()[1] for fault in errors(mens(token))] == ["invalid-duration"]


def test_fusae_may_be_beamed_and_longer_figures_not():
    score = kernmens.loads(mens("UcL / udL / ueJJ / Mf"))
    assert (timing(score)[-1], score.diagnostics) == ("F4 1 2", ())
    assert "8cL\n16dL\n16eJJ" in kernmens.dumps(kernmens.transform.to_kern(score))
    assert found(mens("UcL / Ud")) == ["2:3 unclosed-beam"]
    assert errors(mens("ScL")) == ["2:3 two-durations"]


def test_what_muret_writes():
    text = kern("*clefC1@7 / *k[b-]@8,9 / *met(C)@10 / Lr_2@11 / s.c@175978,175979 / Md@3 / =@14 / Sr;_3", "**smens")
    score = kernmens.loads(text)
    assert (timing(score), score.diagnostics, score.duration) == (["C4 16 6", "D4 22 2"], (), 32)
    assert str(next(score.notes()).clef) == str(next(kernmens.loads(mens("*clefC1 / Sc")).notes()).clef)
    assert "s.d@175978,175979" in kernmens.dumps(kernmens.transform.transpose(score, "M2"))
    assert found(mens("Sc / =1@ / Sd")) == found(mens("Sc / =1% / Sd")) != []
