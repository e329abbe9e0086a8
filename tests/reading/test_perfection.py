"""Mensural rhythm. Lengths are in semibreves under tempus, in minims under prolation, and in breves under modus."""

from fractions import Fraction

import pytest
from helpers import found, kern, mens
from hypothesis import given, strategies as st

import kernmens
from kernmens import transform


def read(figures, sign="O", **options):
    tokens = [figure if "r" in figure or "=" in figure else figure + "g" for figure in figures.split()]
    return kernmens.loads(mens(" / ".join([f"*met({sign})", *tokens])), **options)


def events(score):
    return score.spines[0].voices[0].events


def lengths(figures, sign="O", unit=4, **options):
    score = read(figures, sign, **options)
    assert [d for d in score.diagnostics if d.severity != "info"] == []
    return " ".join(str(event.duration / unit) for event in events(score))


@pytest.mark.parametrize(
    ("figures", "expected", "why"),
    [
        ("S S S", "3 3 3", "like before like"),
        ("S s S", "2 1 3", "imperfection by what follows"),
        ("s S L", "1 2 6", "imperfection by what precedes"),
        ("S: s S L", "3 1 2 6", "a dot of perfection passes the semibreve on"),
        ("S M M S", "2 1/2 1/2 3", "two minims imperfect as a semibreve does"),
        ("S s s S", "3 1 2 3", "alteration"),
        ("S s s s S", "3 1 1 1 3", "three make a perfection"),
        ("S s s s s S", "2 1 1 1 1 3", "four"),
        ("S s s s s s S L", "2 1 1 1 1 1 2 6", "five imperfect both"),
        ("S s s s s s S S", "3 1 1 1 1 2 3 3", "unless like stands before like"),
        ("S s s s s s s S", "2 1 1 1 1 1 2 3", "six imperfect and alter"),
        ("Sr s S L", "3 1 2 6", "a rest is never imperfected"),
        ("S s sr S L", "2 1 1 2 6", "a rest is never altered"),
        ("S sr s S", "3 1 2 3", "but a note after one is"),
        ("S s M M S L", "2 1 1/2 1/2 2 6", "minims cannot stand for an altered note"),
        ("S s: s S L", "2 1 1 2 6", "a dot of division"),
        ("S s: M s S", "3 3/2 1/2 1 3", "a dot of augmentation"),
        ("S s: s: M s S", "2 1 3/2 1/2 1 3", "one of each"),
        ("S S~ S~ S~ S", "3 2 2 2 3", "colour takes a third from a perfect note"),
        ("S S~ s~ S", "3 2 1 3", "and leaves its parts"),
        ("Sp s S L", "3 1 2 6", "a stated perfection wins"),
        ("Si S", "2 3", "a stated imperfection wins, even before its like"),
        ("S s si S L", "2 1 1 2 6", "a stated length is not altered"),
        ("S s s+ S", "3 1 2 3", "a stated alteration counts"),
        ("S s", "2 1", "the end of a voice"),
        ("L~ S~ S", "4 2 3", "colour takes a third from a figure above the perfect level"),
        ("S s S~ S~ S~ s s Sr", "2 1 2 2 2 1 2 3", "a complete coloured group bounds a passage"),
        ("S s~ s s s S~ S", "3 1 1 1 1 2 3", "an interrupted hemiola is no triplet"),
        ("S s s~ s~ s~ S", "3 1 2/3 2/3 2/3 3", "but three coloured semibreves alone are"),
        ("L s S S", "5 1 3 3", "imperfection by a remote part"),
        ("Sr s L S", "3 1 5 3", "and by one that precedes"),
        ("X s Sr", "11 1 3", "and of a maxima"),
        ("L: S L", "9 3 6", "a dotted long before a breve is augmented"),
        ("L: s S L", "6 1 2 6", "and before a semibreve it is kept whole"),
        ("Lg=10 s S", "5 1 3", "a length stated in minims wins"),
    ],
)
def test_perfect_tempus(figures, expected, why):
    assert lengths(figures) == expected, why


def test_major_prolation():
    assert lengths("s M s s M M s S", "C.", 2) == "2 1 3 3 1 2 3 6"


def test_perfect_modus():
    assert lengths("L S L L S S L", "O2", 8) == "2 1 3 3 1 2 3"


@pytest.mark.parametrize(
    ("figures", "expected"),
    [
        ("L s M s M S L L", "18 2 1 2 1 12 18 18"),
        ("L s M s M S S L L", "18 2 1 2 1 6 6 18 18"),
        ("L S L: S S L", "12 6 18 6 12 18"),
        ("s M: M s M M s S L", "2 1 1 2 1 2 3 6 18"),
        ("L~ L~ L~ L", "12 12 12 18"),
    ],
)
def test_perfect_modus_with_major_prolation(figures, expected):
    score = kernmens.loads(mens(" / ".join(["*met(C.)_2323", *(f + "g" for f in figures.split())])))
    assert " ".join(str(event.duration / 2) for event in events(score)) == expected


def test_two_perfect_levels():
    assert lengths("S s M S", "O.", 2) == "6 2 1 9"


def test_with_no_perfect_level_dots_augment_and_colour_makes_triplets():
    assert lengths("s: M s~ s~ s~ s~ M~ S", "C") == "3/2 1/2 2/3 2/3 2/3 2/3 1/3 2"


def test_each_inferred_value_says_so():
    values = [event.value for event in events(read("S s Sp s s S"))]
    assert [value.inferred for value in values] == [True, False, False, False, True, True]
    assert [str(value) for value in values[::4]] == ["imperfect brevis (inferred)", "altered semibrevis (inferred)"]


@pytest.mark.parametrize("figures", ["Sr s Sr", "S M S", "Sr s sr Sr", "S: s S S"])
def test_a_passage_with_no_reading_gets_a_warning(figures):
    assert [(d.code, d.span.line) for d in read(figures).diagnostics if d.severity != "info"] == [
        ("no-mensural-reading", 4)
    ]


DUO = mens("*met(O)  *met(O) / SD  Sa / sE  sb / SF  S:cc / SG  sb / .  sa / SA  Scc / sG  sb / LD  Ldd")


def test_voices_end_together_only_with_inference():
    assert "mensural-out-of-step" in str(found(DUO, infer_rhythm=False))
    score = kernmens.loads(DUO)
    assert found(DUO) == []
    assert [sum(n.duration for n in part.notes()) for part in score.parts] == [72, 72]
    assert transform.to_kern(score).duration == 72


# Whole perfections that read the same whatever stands before them, each closed by a perfect breve.
PERFECTIONS = {
    "S s": [2, 1],
    "s s": [1, 2],
    "s s s": [1, 1, 1],
    "S M M": [2, 0.5, 0.5],
    "S~ s~": [2, 1],
    "s: M s": [1.5, 0.5, 1],
}


@given(st.lists(st.sampled_from(sorted(PERFECTIONS)), min_size=1, max_size=6))
def test_a_voice_of_whole_perfections_ends_with_one_of_breves(chosen):
    voice = events(read(" ".join(f"{figures} S:" for figures in chosen)))
    assert [event.duration / 4 for event in voice] == [Fraction(n) for name in chosen for n in (*PERFECTIONS[name], 3)]
    assert read("S " * 2 * len(chosen)).duration == voice[-1].onset + voice[-1].duration


def test_a_breve_of_major_prolation_is_imperfected_by_a_minim():
    assert lengths("S M s s S", "C.", 2) == "5 1 3 3 6"
    assert lengths("Sr M S M Sr", "O.", 2) == "9 1 7 1 9"


def test_later_music_prefers_imperfection_to_alteration_outside_a_ligature():
    assert lengths("S s s S Sr").startswith("3 1 2 3")
    assert lengths("S s s S L").startswith("3 1 2 3")
    assert lengths("S s s S L m m M s s L").startswith("2 1 1 2")
    assert lengths("S [s s] S L m m M s s L").startswith("3 1 2 3")


def test_minor_color_is_dotted_by_an_option():
    assert lengths("s~ M~ s~ m~ m~ S", "C", 2) == "4/3 2/3 4/3 1/3 1/3 4"
    assert lengths("s~ M~ s~ m~ m~ S", "C", 2, minor_color=True, infer_rhythm=False) == "3/2 1/2 3/2 1/4 1/4 4"
    assert lengths("S~ s~ s~ s~ s~ S", "C", 2, minor_color=True) == "3 1 4/3 4/3 4/3 4"
    assert lengths("S~ s~ S", "O", 2, minor_color=True) == "4 2 6"


def test_close_readings_are_both_told():
    (doubt,) = read("S s s s S L m m M s s L").diagnostics
    assert (doubt.code, doubt.severity, doubt.span.line) == ("close-mensural-readings", "info", 3)
    assert doubt.message == "from `Sg` on, the notes are read as 6 2 2 2 minims, and 4 2 2 4 is nearly as likely"
    assert read("S s S").diagnostics == ()


@pytest.mark.parametrize(
    ("sign", "figures", "levels"),
    [
        ("3", "S s S s s s s S", (2, 2, 3, 2)),
        ("C|3", "S s S s s s s S", (2, 2, 3, 2)),
        ("O3", "L S L S s S L", (2, 2, 3, 2)),
        ("3", "s M s M s M M M M s M sr s M s", (2, 2, 2, 3)),
        ("3", "Si si Si si", (2, 2, 2, 2)),
    ],
)
def test_the_music_decides_what_a_sign_of_three_makes_perfect(sign, figures, levels):
    assert next(read(figures, sign).notes()).mensuration.levels == levels


def test_stated_levels_stand():
    score = kernmens.loads(mens("*met(3)_2222 / Sc / sd / Se"))
    assert [note.duration for note in score.notes()] == [8, 4, 8]


def durations(score):
    return [" ".join(str(event.duration / 4) for event in spine.voices[0].events) for spine in score.spines]


def test_null_tokens_choose_the_reading():
    text = mens("*met(O)  *met(O) / Sc  sc / .  sd / sd  se / se  sf / Sf  sg / .  sa / Sg  Sg")
    score = kernmens.loads(text)
    assert (durations(score), score.diagnostics) == (["2 1 1 2 3", "1 1 1 1 1 1 3"], ())


def test_a_spine_of_kern_chooses_too():
    text = kern("*met(O)  * / Sc  0c / sd  1d / se  1e / Sf  0f / Sg  0.g", "**mens  **kern")
    assert durations(kernmens.loads(text))[0] == "2 1 1 2 3"


def test_barlines_choose_the_reading():
    assert durations(kernmens.loads(mens("*met(O) / Sc / sd / = / se / Sf / = / Lg"))) == ["2 1 1 2 6"]
    assert durations(kernmens.loads(mens("*met(O) / Sc / = / sd / Se / = / Lg"))) == ["3 1 2 6"]


def test_the_lines_may_show_minor_color_to_be_dotted():
    text = mens("*met(C)  *met(C) / s~c  Me / .  mf / M~d  mg / se  se")
    assert durations(kernmens.loads(text))[0] == "3/4 1/4 1"


def test_a_closing_long_is_held_for_the_others():
    text = mens("*met(C)  *met(C) / Lc  Se / .  Sf / .  Sg / .  Le")
    score = kernmens.loads(text)
    assert (durations(score)[0], score.diagnostics) == ("10", ())


def test_a_lost_note_is_still_out_of_step():
    text = mens("*met(O)  *met(O) / Sc  Se / sd  sf / se  . / sf  sa / Sg  Sb / Lc  Lcc")
    assert [fault.split()[1] for fault in found(text)] == ["mensural-out-of-step"]


def test_voices_that_only_stand_side_by_side_are_read_alone():
    rows = " / ".join(["Sc  se / sd  Sf / Le  Mg / Se  Ma / sd  Sg"] * 3)
    alone = durations(kernmens.loads(mens("*met(O) / " + " / ".join(["Sc / sd / Le / Se / sd"] * 3))))
    assert durations(kernmens.loads(mens(f"*met(O)  *met(O) / {rows}")))[:1] == alone


def test_without_inference_a_dot_that_changes_nothing_is_noted():
    (finding,) = kernmens.validate_text(mens("*met(O) / S:c / M:c / md / Mp:c / md / si:c / s:c"), infer_rhythm=False)
    assert (finding.code, finding.span.line, finding.span.column) == ("idle-dot", 4, 2)
    assert "nor does 1 more" in finding.message
    assert kernmens.validate_text(mens("M:c / md")) == []


@pytest.mark.parametrize(
    "cut", [lambda s: transform.select_spines(s, 1), lambda s: transform.select_spines(transform.join([s, s]), 1)]
)
def test_a_voice_keeps_the_lengths_that_its_score_gave_it(cut):
    score = kernmens.loads(mens("*met(O)  *met(O) / Sc  sc / .  sd / sd  se / se  sf / Sf  sg / .  sa / Sg  Sg"))
    alone = kernmens.loads(kernmens.dumps(cut(score)))
    assert [event.duration for event in events(alone)[:4]] == [8, 4, 4, 8]


def test_a_voice_that_marks_all_its_lengths_needs_no_search(monkeypatch):
    from kernmens.reading.mensural import inferring

    monkeypatch.delattr(inferring, "search")
    assert [event.duration for event in events(read("Sp si s+ Si Mp: mi", "O"))] == [12, 4, 8, 8, 3, 1]


def test_omr_sees_a_dot_as_the_reader_does():
    dotted = mens("*met(C)  *met(C) / s:c  Me / .  Mf / .  Mg / Md  Ma")
    vocabulary = sorted(set(dotted))
    state = kernmens.omr.Guide(vocabulary).start("")
    for character in dotted:
        state = state.advance(vocabulary.index(character)) or state
    assert state.finished
    assert kernmens.omr.compare(dotted.replace("s:c", "sp:c"), dotted).note_f1.value == 1
