import dataclasses
import pickle
from fractions import Fraction as F

import pytest
from helpers import SCORES, kern, table, timing

import kernmens
from kernmens import Chord, Note, Pitch, Rest


@pytest.fixture(scope="module")
def minuet():
    return kernmens.load(SCORES / "minuet.krn")


def spans(text, kind):
    score = kernmens.loads(text)
    return [(s.start.span.line, s.end.span.line) for s in score.spanners if s.kind == kind]


def test_staves_of_one_part_come_top_first_with_their_dynamics(minuet):
    (piano,) = minuet.parts
    assert [spine.number for spine in piano.spines] == [2, 1, 3]
    assert (piano.name, piano.instrument.code) == ("Piano", "piano")


@pytest.mark.parametrize(
    ("signs", "expected"),
    [
        ("*  *  *", [[3], [2], [1]]),
        ("*staff1  *staff2  *staff3", [[1], [2], [3]]),
        ("*staff2  *staff2  *staff1", [[3], [2, 1]]),
        ("*part2  *part1  *part2", [[2], [3, 1]]),
    ],
)
def test_parts(signs, expected):
    score = kernmens.loads(kern(f"{signs} / 4C  4e  4g"))
    assert [[spine.number for spine in part.spines] for part in score.parts] == expected


def test_a_pickup_and_a_measure_split_by_a_repeat(minuet):
    assert [(m.number, m.duration, m.offset) for m in minuet.measures][:6:5] == [(0, 1, 2), (4, 1, 2)]
    assert [n.beat for n in minuet.notes() if n.measure.offset] == [3, 3]


def test_unnumbered_measures_are_counted_on():
    score = kernmens.loads(kern("*M2/4 / 2c / = / 2d / =7 / 2e / = / 2f / =="))
    assert [m.number for m in score.measures] == [1, 2, 7, 8]


def test_beats_of_a_compound_meter():
    score = kernmens.loads(kern("*M6/8 / 4c / 8d / 4.e"))
    assert [n.beat for n in score.notes()] == [1, F(5, 3), 2]


def test_a_meter_that_follows_the_opening_grace_notes_is_that_of_the_measure():
    score = kernmens.loads(kern("*M2/4 / =1 / 2c / =2 / 8qd / *M3/4 / 2.c / =3 / 2.e"))
    assert [str(measure.meter) for measure in score.measures] == ["2/4", "3/4", "3/4"]


def test_a_barline_that_every_voice_sounds_across_is_placed_by_the_meter():
    score = kernmens.loads(kern("*M2/2 / =1 / 1.c / =2 / 2d / =3 / 1e"))
    assert [(n.measure.number, n.beat) for n in score.notes()] == [(1, 1), (2, 2), (3, 1)]


def test_lyrics_belong_to_the_spine_on_their_left():
    score = kernmens.loads(kern("4C  4e  one  eins / 4D  4f  .  zwei", "**kern  **kern  **text  **silbe"))
    assert [n.lyrics for n in score.notes()] == [(), ("one", "eins"), (), (None, "zwei")]
    assert [n.lyric for n in score.notes()] == [None, "one", None, None]


def test_a_dynamic_serves_both_staves_of_its_part(minuet):
    assert [n.dynamic for n in minuet.notes() if n.measure.number == 7] == ["p", "p", "p"]
    assert [(t.text, t.onset) for t in minuet.spines[2].texts][:2] == [("p", 0), ("<", 4)]


def test_tied_notes_are_linked_and_merged():
    score = kernmens.loads(kern("[4c [4e / 4c_ 4e] / 2c] / 4c"))
    first = next(score.notes())
    assert (first.tied_to.tied_to.span.line, first.tied_to.tied_from, first.tied_from) == (4, first, None)
    assert timing(score, merge_ties=True) == ["C4 0 4", "E4 0 2", "C4 4 1"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[4f# / 4g-]", [(2, 3)]),
        ("*^ / [4c  4e / 4A  4c]", [(3, 4)]),
        ("[4c  4e / 4A  4c]", []),
        ("N[4c  4e / 4A  4cN] / !!!RDF**kern: N = linked", [(2, 3)]),
        ("[[8c / 8e / = / 4g / = / 4c]]", [(2, 7)]),
        ("*>A / [4c / *>A1 / 4c] / *>A2 / 4c]", [(3, 5), (3, 7)]),
        ("=!|: / 4c] / [4c / =:|!", [(4, 3)]),
        ("[8qc / 4c]", [(2, 3)]),
    ],
)
def test_ties(text, expected):
    assert spans(kern(text), "tie") == expected


def test_the_second_ending_of_a_tie_is_a_note_of_its_own():
    assert timing(kern("*>A / [4c / *>A1 / 4c] / *>A2 / 2c]"), merge_ties=True) == ["C4 0 2", "C4 2 2"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(4c / (4d / 4e) / 4f)", [(2, 5), (3, 4)]),
        ("(4c / &(4d / 4e) / 4f&)", [(2, 4), (3, 5)]),
        ("(4c / (4d) / 4e)", [(2, 3), (3, 4)]),
        ("*^ / (4c  4e / 4d  (4f / 4e)  4g / 4f  4a)", [(3, 5), (4, 6)]),
        ("*^ / 4c  (4e / *v  *v / 4d)", [(3, 5)]),
        ("N(4C  4e / 4D  4fN) / !!!RDF**kern: N = linked", [(2, 3)]),
    ],
)
def test_slurs(text, expected):
    assert spans(kern(text), "slur") == expected


def test_a_beam_is_its_whole_group():
    score = kernmens.loads(kern("{8cL / 8qa / 16dL 16f / 16eJJ / 4f}"))
    beam, phrase = sorted(score.spanners, key=lambda spanner: spanner.kind)
    assert [n.beam is beam for n in score.notes()] == [True, False, True, True, True, False]
    assert len(phrase.events) == 5
    assert set(next(score.notes()).spanners) == {beam, phrase}


def test_references_keep_repeats_and_translations():
    text = "!!!OTL@EN: Night\n!!!OTL@@DE: Nacht\n!!!COM: A\n!!!COM:B \n**kern\n*-\n"
    metadata = kernmens.loads(text).metadata
    assert (metadata["OTL"], metadata["OTL@EN"], metadata["COM"], metadata.get("OPS")) == ("Nacht", "Night", "A", None)
    assert [r.value for r in metadata.get_all("COM")] == ["A", "B"]
    assert [r.language for r in metadata.get_all("OTL")] == ["EN", "DE"]


def test_comments():
    score = kernmens.loads(table("!! first / **kern  **kern / 4C  4e / !  ! here / *-  *- / !!!OTL: no comment"))
    assert [(c.text, c.spine, c.onset) for c in score.comments] == [("first", None, 0), ("here", 2, 1)]


def test_events_work_with_match():
    def describe(event):
        match event:
            case Note(Pitch("C", 1, octave), _, duration):
                return f"C sharp {octave} {duration}"
            case Chord(notes):
                return f"{len(notes)} notes"
            case Rest(onset=onset):
                return f"rest at {onset}"

    events = kernmens.loads(kern("2c# / 4r / 4c 4e")).spines[0].voices[0].events
    assert list(map(describe, events)) == ["C sharp 4 2", "rest at 2", "2 notes"]


def test_objects_are_frozen_slotted_picklable_and_short(minuet):
    note = next(n for n in minuet.notes() if n.tie)
    part, spine = minuet.parts[0], minuet.spines[0]
    objects = [minuet, part, spine, spine.voices[0], note, note.pitch, note.span, note.measure, note.clef, note.key]
    for item in [*objects, note.meter, note.value, minuet.spanners[0], minuet.metadata, spine.interpretations[0]]:
        with pytest.raises(dataclasses.FrozenInstanceError):
            setattr(item, dataclasses.fields(item)[0].name, None)
        assert not hasattr(item, "__dict__")
        assert pickle.loads(pickle.dumps(item)) == item
        assert len(repr(item)) < 60
    assert pickle.loads(pickle.dumps(note)).tied_to == note.tied_to


def test_notes_and_texts_of_different_scores_are_not_equal():
    one, other = (kern(f"*{key}:  * / 4c  I", "**kern  **harm") for key in "CF")
    items = [[*score.notes(), *score.spines[1].texts] for score in map(kernmens.loads, (one, one, other))]
    assert items[0] == items[1]
    assert len({item for each in items for item in each}) == 4
