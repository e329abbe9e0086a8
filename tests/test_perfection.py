"""Mensural rhythm. Lengths are in semibreves under tempus, in minims under prolation, and in breves under modus."""

from fractions import Fraction

import pytest
from helpers import found, mens
from hypothesis import given
from hypothesis import strategies as st

import kernmens
from kernmens import transform


def read(figures, sign="O"):
    tokens = [figure if "r" in figure else figure + "g" for figure in figures.split()]
    return kernmens.loads(mens(" / ".join([f"*met({sign})", *tokens])), infer_rhythm=True)


def events(score):
    return score.spines[0].voices[0].events


def lengths(figures, sign="O", unit=4):
    score = read(figures, sign)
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
    ],
)
def test_perfect_tempus(figures, expected, why):
    assert lengths(figures) == expected, why


def test_major_prolation():
    assert lengths("s M s s M M s S", "C.", 2) == "2 1 3 3 1 2 3 6"


def test_perfect_modus():
    assert lengths("L S L L S S L", "O2", 8) == "2 1 3 3 1 2 3"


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
    assert "mensural-out-of-step" in str(found(DUO))
    score = kernmens.loads(DUO, infer_rhythm=True)
    assert found(DUO, infer_rhythm=True) == []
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
