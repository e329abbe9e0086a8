"""Finding wrong notes."""

import io
import pickle
import subprocess
import sys

import numpy as np
import pytest
from helpers import ROOT, kern, mens
from hypothesis import given
from strategies import any_text

import kernmens
from kernmens.model.pitch import fifths_of, height_of
from kernmens.proofreading import detection, suspects
from kernmens.proofreading.ensemble import shipped_weights
from kernmens.proofreading.graph.links import link
from kernmens.proofreading.notes import read_notes
from kernmens.proofreading.reasons import Reasons
from kernmens.proofreading.stacking.context import LETTER_FREE, gather
from kernmens.proofreading.stacking.features import describe, means_of_others, predict_masked
from kernmens.proofreading.texture import Texture
from kernmens.reading.building.builder import reading_of

HYMN = (ROOT / "testdata/faulty/hymn.krn").read_text(encoding="utf-8")
RIGHT = HYMN.replace("4c\t4e\t4a\n2D;", "4c#\t4e\t4a\n2D;").replace("4f\t", "4f#\t")
MODEL = ROOT / "src/kernmens/proofreading/model.npz"


def guesses(text, threshold=0.5):
    found = suspects(kernmens.loads(text, recover=True), threshold)
    return sorted((s.note.measure.number, s.note.pitch.name, s.suggestion.name) for s in found)


def test_lost_sharps_are_found_and_right_music_is_left_alone():
    assert guesses(HYMN) == [(4, "C4", "C#4"), (8, "F4", "F#4")]
    assert guesses(RIGHT, 0.2) == []


@pytest.mark.parametrize(
    ("written", "slip", "expected"),
    [
        ("=5\t=5\t=5\t=5\n4G\t4B\t4d", "=5\t=5\t=5\t=5\n4G\t4B-\t4d", (5, "Bb3", "B3")),
        ("2GG;\t2B;\t2d;", "2GG;\t2A;\t2d;", (8, "A3", "B3")),
        ("2E;\t2G;", "2F;\t2G;", (6, "F3", "E3")),
    ],
)
def test_other_slips_come_first(written, slip, expected):
    first = suspects(kernmens.loads(RIGHT.replace(written, slip)), 0)[0]
    assert (first.note.measure.number, first.note.pitch.name, first.suggestion.name) == expected


def test_the_likeliest_comes_first_and_the_threshold_only_cuts():
    score = kernmens.loads(HYMN)
    every = suspects(score, threshold=0)
    confidences = [suspect.confidence for suspect in every]
    assert confidences == sorted(confidences, reverse=True)
    assert {suspect.note for suspect in every} == set(score.notes())
    assert all(0 < s.confidence < 1 and s.reason and s.suggestion != s.note.pitch for s in every)
    assert suspects(score, threshold=0.05) == [suspect for suspect in every if suspect.confidence >= 0.05]
    assert pickle.loads(pickle.dumps(every[0])) == every[0]


def test_comments_are_no_evidence():
    marked = HYMN.replace("4AA\t4c\t", "!\t!LO:SIC:s=4d\t!\t!\n4AA\t4c\t")
    plain, other = ([(s.suggestion, s.confidence) for s in suspects(kernmens.loads(t), 0)] for t in (HYMN, marked))
    assert plain == other


def test_a_transposed_score_has_the_same_suspects():
    moved = kernmens.transform.transpose(kernmens.loads(HYMN), "M2")
    assert guesses(kernmens.dumps(moved), 0.3) == [(4, "D4", "D#4"), (8, "G4", "G#4")]


def test_tied_notes_are_judged_as_one():
    tied = HYMN.replace("4AA\t4c\t4e\t4a\n", "4AA\t[8c\t4e\t4a\n.\t8c]\t.\t.\n")
    first, second = (s for s in suspects(kernmens.loads(tied), 0.5) if s.note.measure.number == 4)
    assert (first.note.tied_to, first.confidence) == (second.note, second.confidence)


def notes_of(text):
    return read_notes(reading_of(kernmens.loads(text)))


def test_the_masked_context_leaves_the_note_out():
    def around(text):
        notes = notes_of(text)
        row = next(row for row, members in enumerate(notes.members) if members[0][0].position == (25, 1))
        context = gather(Texture(notes))
        return notes.fifths[row], context.channels[row, :, :LETTER_FREE].tolist(), context.references[row].tolist()

    variants = [around(HYMN.replace("4AA\t4c\t", f"4AA\t4{pitch}\t")) for pitch in ("c", "c#", "B-", "GGG")]
    assert len({fifths for fifths, *_ in variants}) == 4
    assert all(variant[1:] == variants[0][1:] for variant in variants)


def test_a_note_is_linked_to_its_line_its_double_and_what_sounds_with_it():
    links = link(Texture(notes_of(kern("2D  4f#  4ff# / .  4g  4dd / 2G  2g  2b"))))
    assert links.line[1].tolist() == [-1, 3]
    assert links.related[1, -2:].tolist() == [2, 0]  # its double, and the bass
    assert {fifths - 9: row for fifths, row in enumerate(links.others[3, :19].tolist()) if row >= 0} == {0: 3, 1: 4}


def test_the_mean_of_a_group_leave_the_note_out():
    found = means_of_others(np.array([5, 5, 9, 5]), np.array([[1.0], [0.5], [1.0], [0.0]]), np.array([0, 2]))
    assert np.allclose(found, [[1, np.log(3) / 4], [0, 0]])


def test_a_note_is_described_alike_whichever_others_are():
    texture = Texture(notes_of(HYMN))
    context, rows = gather(texture), np.array([3, 50, 111])
    predictions = predict_masked(texture, context, shipped_weights(), texture.rows)
    some, every = (describe(texture, context, predictions, chosen) for chosen in (rows, texture.rows))
    assert np.array_equal(some, every[rows])


def test_a_sign_is_needed_against_the_signature_or_the_measure():
    texture = Texture(notes_of(kern("*k[b-] / =1 / 4b- / 4b / 4b / 4bb / 4b- / =2 / 4b- / 4f#")))
    assert texture.needs_sign.tolist() == [False, True, False, True, True, False, True]


def test_figures_belong_to_the_lowest_note_that_has_started():
    rows = ["**kern  **fb  **kern", "2C 2c  6 x  1e", "2D  4  .", ".  #  .", "2E  6\\ -5:n3  1e", "2F  _  ."]
    notes = notes_of("\n".join([*rows, "*-  *-  *-\n"]).replace("  ", "\t"))
    assert np.argwhere(notes.figures).tolist() == [[0, 5, 0], [3, 2, 1], [3, 3, 0], [4, 2, 3], [4, 4, 2], [4, 5, 1]]
    assert notes.figured.tolist() == [True, True, False, True, True, False, True]


def test_a_double_sign_belongs_to_its_figure():
    notes = notes_of(kern("2C  ##6 / 2D  --7", "**kern  **fb"))
    assert np.argwhere(notes.figures).tolist() == [[0, 5, 1], [1, 6, 2]]


def test_a_figure_speaks_for_an_accidental():
    def confidence(figure):
        rows = ["**kern  **fb  **kern", *["2A  .  2cc", "2d  .  2a", "2c  6  2a", "2A  .  2cc"] * 2]
        rows += [f"2E  {figure}  2g", "2F  .  2a", "2G  .  2b", "2C  .  2cc", "*-  *-  *-\n"]
        found = suspects(kernmens.loads("\n".join(rows).replace("  ", "\t")), 0)
        return next(suspect.confidence for suspect in found if suspect.note.pitch.name == "G4")

    assert confidence("#") > 3 * confidence(".")


def test_a_long_score_is_rated_in_blocks(monkeypatch):
    monkeypatch.setattr(detection, "_BLOCK", 25)
    assert guesses(HYMN) == [(4, "C4", "C#4"), (8, "F4", "F#4")]
    assert len(guesses(HYMN, 0)) == 112


@pytest.mark.parametrize(
    "text",
    [
        "",
        "!! nothing\n",
        kern("4c"),
        kern("4r / " * 20),
        kern("*clefX / " + "4c / 4d# / " * 10),
        kern("4Rc / 4Rd# / " * 10),
    ],
)
def test_with_too_few_pitches_nothing_is_suspect(text):
    assert guesses(text, 0) == []


@pytest.mark.parametrize(
    "rows", ["c / d / e / f / " * 3, "8qc / 8qd / " * 5, "4CCCC-- / 4bbbbbb## / " * 5, "4ga / 4c / 7d / 1024e / " * 4]
)
def test_odd_scores_are_judged_too(rows):
    found = suspects(kernmens.loads(kern(rows), recover=True), 0)
    assert len(found) >= 10
    assert all(abs(s.suggestion.alter) <= 2 and 0 <= s.suggestion.octave <= 9 and 0 <= s.confidence <= 1 for s in found)


@given(any_text)
def test_any_text_can_be_proofread(text):
    score = kernmens.loads(text + RIGHT if "**" not in text else text, recover=True)
    assert all(0 <= s.confidence <= 1 and s.note.span.line for s in suspects(score, 0))


def test_the_mensural_sharp_sign_is_no_double_sharp():
    rows = "*met(C) / Sg / sa / sb / sa / sg / Mg / Mf{} / Sg / " * 2
    single, double = (suspects(kernmens.loads(mens(rows.format(sharp, sharp))), 0)[0] for sharp in ("#", "##"))
    assert single.confidence == double.confidence


@pytest.mark.parametrize("threshold", [-1, 2, "high", float("nan")])
def test_a_threshold_is_a_probability(threshold):
    with pytest.raises(ValueError, match="from 0 to 1"):
        suspects(kernmens.loads(HYMN), threshold)


FIGURE = "4c / 4e / 4g / 4a / 4{} / 4a / 4g / 4e / 4c / "


@pytest.mark.parametrize(
    ("rows", "line", "meant", "reason"),
    [
        (f"=1 / {FIGURE.format('b-')} =2 / {FIGURE.format('b')}", 17, "b-", "the same figure in measure 1 has Bb4"),
        ('*I"Alto  * / 4F#  4f / 4G  4g', 3, "f#", "it sounds against F#3 in the Alto"),
        ("*Itenor  * / 4E  4f / 4G  4g", 3, "g", "it sounds against E3 in the tenor"),
        ("*k[f#] / 4d / 4f / 4d", 4, "f#", "the key signature has F#"),
        ("=1 / 4b- / 4f / 4b / 4f", 5, "b-", "Bb4 comes before it in its own staff, in measure 1"),
        ("4a / 4g# / 4f / 4a", 4, "f#", "the line moves by an augmented second from G#4"),
        ("4a / 4G / 4f", 3, "g", "the line leaps from A4"),
        ("4a / 4g / 4a", 3, "g#", "the line would then move by a semitone to A4"),
    ],
)
def test_a_reason_is_a_fact_of_the_score(rows, line, meant, reason):
    reading = reading_of(kernmens.loads(kern(rows)))
    notes = read_notes(reading)
    row = max(row for row, members in enumerate(notes.members) if members[0][0].line == line - 1)
    pitch = next(kernmens.loads(kern("4" + meant)).notes()).pitch
    assert (
        Reasons(reading, Texture(notes)).facts(row, fifths_of(pitch.step, pitch.alter), height_of(pitch))[0].words
        == reason
    )


def test_the_model_is_small_plain_data_with_its_credit():
    with np.load(io.BytesIO(MODEL.read_bytes()), allow_pickle=False) as stored:
        assert "Fryderyk Chopin Institute" in str(stored["credit"])
        assert {stored[name].dtype.name for name in stored if name != "credit"} == {"float16"}
        assert (np.diff(stored["calibration"].sum(axis=0)) > 0).all()  # where both members agree
    assert MODEL.stat().st_size < 1_400_000


def test_a_missing_extra_is_named(monkeypatch, cli, save):
    monkeypatch.setitem(sys.modules, "numpy", None)
    with pytest.raises(ImportError, match=r'pip install "\.\[proofread\]"'):
        suspects(kernmens.loads(HYMN))
    result = cli("check", save(HYMN), "--proofread")
    assert (result.exit_code, 'pip install ".[proofread]"' in result.stderr) == (2, True)


def test_numpy_is_not_loaded_unless_it_is_asked_for():
    program = "import sys, kernmens; kernmens.validate_text('**kern\\n4c\\n*-'); sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
