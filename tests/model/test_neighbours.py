"""A note's neighbours, its phrase, and the syllables of a word."""

import pickle

import pytest
from helpers import kern

import kernmens


def neighbours(text):
    notes = kernmens.loads(kern(text)).notes()
    return [" ".join(str(n.pitch) if n else "-" for n in (note.previous, note, note.next)) for note in notes]


def test_ties_and_rests_are_passed_over():
    assert neighbours("4c / [4d / 4d] / 4r / 4e") == ["- C4 D4", "C4 D4 E4", "C4 D4 E4", "D4 E4 -"]


def test_a_neighbour_has_the_length_of_its_ties():
    first, held, last = kernmens.loads(kern("4c / [4d / 4d] / 4e")).notes(merge_ties=True)
    assert first.next == last.previous == held
    assert held.duration == 2


def test_chords_go_by_their_top_notes_and_grace_notes_by_their_main_note():
    assert neighbours("4c 4g / 8qb / 4d 4a") == ["- C4 A4", "- G4 A4", "G4 B4 A4", "G4 D4 -", "G4 A4 -"]


def test_a_melody_keeps_its_column_through_a_split_and_a_join():
    assert neighbours("4c / *^ / 4e  4G / *v  *v / 4d") == ["- C4 E4", "C4 E4 D4", "C4 G3 D4", "E4 D4 -"]


def test_a_second_ending_follows_what_is_before_the_first():
    text = "*>[A,A1,A,A2] / *>A / =1 / 4c / =2 / *>A1 / 4d / =3:|! / *>A2 / 4e / =="
    assert neighbours(text) == ["- C4 D4", "C4 D4 -", "C4 E4 -"]


@pytest.mark.parametrize(
    ("text", "starts"),
    [("{4c / {4d / 4e} / 4f} / 4g", [0, 1, 1, 0, None]), ("{4c / 4d}{ / 4e}", [0, 1, 1]), ("(4c / 4d)", [None, None])],
)
def test_the_innermost_phrase(text, starts):
    assert [note.phrase and note.phrase.start.onset for note in kernmens.loads(kern(text)).notes()] == starts


def test_the_notes_of_a_spanner():
    slur = kernmens.loads(kern("(4c 4e / 4r / [4d / 4d])")).spanners[0]
    assert [str(note.pitch) for note in slur.notes()] == ["C4", "E4", "D4", "D4"]
    assert [note.duration for note in slur.notes(merge_ties=True)] == [1, 1, 2]


def syllables(text):
    words = kernmens.loads(kern(text, "**kern  **text")).parts[0].words()
    return [(syllable.text, len(syllable.notes)) for word in words for syllable in word.syllables]


@pytest.mark.parametrize(
    ("text", "right"),
    [
        ("[4c  a- / 4c]  . / 4d  -men, / 4e  .", [("a", 1), ("men,", 2)]),
        ("4c 4e  la / 8qg  . / 4f  .", [("la", 2)]),
        ("4c  dol- / 4d  -ce a- / 4e  -mor", [("dol", 1), ("ce", 1), ("a", 1), ("mor", 1)]),
        ("[4c  a / 4c]  e / 4r  . / 4d  .", [("a", 1), ("e", 1)]),
    ],
)
def test_only_a_melisma_has_several_notes(text, right):
    assert syllables(text) == right


def test_a_word_pickles_with_its_syllables():
    (word,) = kernmens.loads(kern("4c  a- / 4d  -men", "**kern  **text")).parts[0].words()
    assert pickle.loads(pickle.dumps(word)).syllables == word.syllables
