"""All that merges ties agrees on the sounds of a score."""

import pytest
from helpers import kern, played

import kernmens
from kernmens import Articulation

ENDINGS = "*>[A,A1,A,A2] / *M2/4 / *>A / =1 / 4e / [4c / =2 / *>A1 / 4c] / 4d / =3:|! / *>A2 / 4c] / 4g / =="


@pytest.mark.parametrize(
    ("rows", "sounds"),
    [
        ("[4c / 4c_ / 4c] / 4d", "C4 D4"),
        ("[4c# / 4d-] / 4e", "C#4 E4"),
        ("[[4c / 4e / 4c]] / 4d", "C4 E4 D4"),
        ("4c / 4c] / 4d", "C4 C4 D4"),
        ("[4c / 4d] / 4e", "C4 D4 E4"),
        ("*^ / [4c  4ryy / 4ryy  4c] / *v  *v / 4d", "C4 D4"),
    ],
)
def test_notes_slices_search_and_midi_agree(rows, sounds):
    score = kernmens.loads(kern(rows, "**kern"))
    merged = list(score.notes(merge_ties=True))
    assert " ".join(str(note.pitch) for note in merged) == sounds
    assert [note.span for moment in score.slices() for note in moment.attacks] == [note.span for note in merged]
    assert [match.notes for match in kernmens.search(score, pitches=sounds, any_key=False)] == [tuple(merged)]
    assert played(score) == [note.pitch.midi for note in merged]


def test_a_merged_note_has_the_fermata_and_the_curves_of_its_later_notes():
    score = kernmens.loads(kern("{(4d / [2c / 2c_) / 2c];'}"))
    written, merged = list(score.notes())[1], list(score.notes(merge_ties=True))[1]
    assert (written.articulations, merged.articulations) == (set(), {Articulation.FERMATA})
    assert sorted(spanner.kind for spanner in merged.spanners) == ["phrase", "slur", "tie"]


def test_a_melody_enters_each_ending_from_before_the_first():
    score = kernmens.loads(kern(ENDINGS.replace("4c]", "4f", 1).replace("[4c", "4c").replace("4c]", "4a")))
    found = {names: len(kernmens.search(score, pitches=names, any_key=False)) for names in ("C F", "D A", "C A")}
    assert found == {"C F": 1, "D A": 0, "C A": 1}
    assert len(kernmens.search(score, pitches="E C A G", rhythm="4 4 4 4")) == 1


def test_and_so_does_a_tie():
    score = kernmens.loads(kern(ENDINGS))
    assert [len(kernmens.search(score, pitches=names, any_key=False)) for names in ("E C D", "E C G")] == [1, 1]
    assert played(score) == [64, 60, 62, 64, 60, 67]
