"""Replacing pitches, durations and tokens."""

import io
from fractions import Fraction

import pytest
from helpers import kern, mens, timing
from hypothesis import given, strategies as st
from strategies import scores

import kernmens
from kernmens import Interval, NoteValue, Pitch, edit

SHARP = Pitch.parse("F#4")


def replaced(text, changes, header="**kern"):
    """The notes are named by their index."""
    score = kernmens.loads(kern(text, header))
    notes = list(score.notes())
    return kernmens.dumps(edit.replace(score, {notes[index]: change for index, change in changes.items()}))


def saved(score):
    kernmens.dump(score, file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_every_other_byte_stays(encoding, end):
    text = "!!!OTL: Für \u20ac\n**text\t\t**kern \n\ngrün\t\t(8f/L'\n.\t\t8g)J\n*-\t\t*-".replace("\n", end)
    score = kernmens.load(io.BytesIO(text.encode(encoding)))
    changed = edit.replace(score, {next(score.notes()): SHARP, score.spines[0].texts[0]: "schön"})
    assert saved(changed) == text.replace("8f", "8f#").replace("grün", "schön").encode(encoding)


def test_a_letter_that_the_encoding_lacks_becomes_an_entity():
    score = kernmens.load(io.BytesIO(kern("4c  é", "**kern  **text").encode("cp1252")))
    changed = edit.replace(score, {score.spines[1].texts[0]: "łé"})
    assert b"&#322;\xe9" in saved(changed)
    assert next(changed.notes()).lyric == "łé"


def test_one_of_several_scores(save):
    second = kernmens.load_all(save(kern("4c") + kern("4f")))[1]
    assert saved(edit.replace(second, {next(second.notes()): SHARP})) == kern("4f#").encode()


def test_a_pitch_passes_through_ties_unless_a_later_note_has_its_own():
    assert replaced("[4f / 4f_ / 4f] / 4f", {0: SHARP}) == kern("[4f# / 4f#_ / 4f#] / 4f")
    assert replaced("[4f / 4f]", {0: SHARP, 1: Pitch.parse("Gb4")}) == kern("[4f# / 4g-]")


@pytest.mark.parametrize(
    ("duration", "written"), [(2, "2"), (Fraction(3, 2), "4."), (1 / 3, "12"), (NoteValue(8, 1), "0.")]
)
def test_durations(duration, written):
    assert replaced("(4..c' / 4d)", {0: duration}) == kern(f"({written}c' / 4d)")


def test_members_of_a_chord():
    assert replaced("4c e g", {0: 2}) == kern("2c 4e g")
    assert replaced("4c 4e 4g", {0: "4B", 1: SHARP}) == kern("4B 4f# 4g")
    score = kernmens.loads(kern("4c e"))
    (chord,) = score.spines[0].voices[0].events
    assert [kernmens.dumps(edit.replace(score, {chord: new})) for new in (2, "4r")] == [kern("2c 2e"), kern("4r")]


def test_mensural_notes():
    score = kernmens.loads(mens("sic / sid"))
    first, second = score.notes()
    assert kernmens.dumps(edit.replace(score, {first: SHARP, second: 8})) == mens("sif# / Sid")
    with pytest.raises(ValueError, match="no mensural figure lasts 5 quarter notes"):
        edit.replace(score, {first: 5})


def test_new_durations_move_tokens_to_other_lines_with_their_words_and_comments():
    header = "**kern  **kern  **text"
    even = "=1  =1  =1 / 4C  4c  la / !  !LO:N  ! / 4D  4d  li / =2  =2  =2 / 2E  2e  lo"
    dotted = "=1  =1  =1 / 4C  4.c  la / 4D  .  . / !  !LO:N  ! / .  8d  li / =2  =2  =2 / 2E  2e  lo"
    assert replaced(even, {1: 1.5, 3: 0.5}, header) == kern(dotted, header)
    assert replaced(dotted, {1: "4c", 3: "4d"}, header) == kern(even, header)


def test_a_change_passes_through_a_split():
    text = "4C  2c / 4D  . / *  *^ / 4E  2e  2g / 4F  .  ."
    assert timing(replaced(text, {0: 1.5, 2: 0.5})) == ["C3 0 3/2", "C4 0 2", "D3 3/2 1/2", *timing(kern(text))[3:]]


def test_a_new_error_is_refused_and_an_old_one_can_be_mended():
    score = kernmens.loads(kern("4C  4c / =  = / 4D  4d"))
    longer = {next(score.notes()): 2}
    with pytest.raises(kernmens.InvalidScoreError, match="note-overlap"):
        edit.replace(score, longer)
    faulty = edit.replace(score, longer, recover=True)
    assert timing(edit.replace(faulty, {list(faulty.notes())[-1]: SHARP}))[-1].startswith("F#4")
    assert edit.replace(faulty, {next(faulty.notes()): 1}) == score


@pytest.mark.parametrize("token", ["4c\t4d", "4c\n4d", "*-", "!c", "=", ".", "", " 4c"])
def test_a_token_cannot_change_the_structure(token):
    with pytest.raises(ValueError, match="is no note, rest or chord"):
        replaced("4c", {0: token})


def test_texts_and_interpretations():
    score = kernmens.loads(kern("*clefG2  * / 4c  p / 4d  f", "**kern  **dynam"))
    clef, (soft, loud) = score.spines[0].interpretations[0], score.spines[1].texts
    changed = edit.replace(score, {clef: "*clefC1", soft: "*-\tp\n", loud: ""})
    assert kernmens.dumps(changed) == kern("*clefC1  * / 4c  \\*- p / 4d  .", "**kern  **dynam")
    for text in ("*^", "**kern", "4c"):
        with pytest.raises(ValueError, match="no tandem interpretation"):
            edit.replace(score, {clef: text})


def test_what_cannot_be_replaced():
    score = kernmens.loads(kern("4r / 4c"))
    rest, note = score.spines[0].voices[0].events
    for changes in ({rest: SHARP}, {note: None}, {note: True}, {0: SHARP}, [(note, SHARP)]):
        with pytest.raises(TypeError):
            edit.replace(score, changes)
    for duration in (0, -1, float("nan")):
        with pytest.raises(ValueError, match="a duration is"):
            edit.replace(score, {note: duration})
    with pytest.raises(ValueError, match="is not of this score"):
        edit.replace(edit.replace(score, {note: SHARP}), {note: 2})
    assert timing(edit.replace(kernmens.loads(kernmens.dumps(score)), {note: SHARP})) == ["F#4 1 1"]


@given(scores(), st.data())
def test_only_the_named_notes_change(generated, data):
    score = kernmens.loads(generated[0])
    notes = list(score.notes())
    pitches = [note.pitch + Interval(*data.draw(st.sampled_from([(0, 0), (1, 2), (0, -1)]))) for note in notes]
    changed = edit.replace(score, dict(zip(notes, pitches, strict=True)))
    assert [(n.pitch, n.onset, n.duration) for n in changed.notes()] == [
        (pitch, n.onset, n.duration) for pitch, n in zip(pitches, notes, strict=True)
    ]


def test_the_name_of_a_pitch_is_not_taken_for_a_token():
    score = kernmens.loads("**kern\n4c\n*-\n")
    with pytest.raises(ValueError, match=r"Pitch.parse\('F#4'\)"):
        kernmens.edit.replace(score, {next(score.notes()): "F#4"})
