"""The script that trains the proofreader."""

import subprocess
import sys

import numpy as np
import pytest
from helpers import ROOT, kern

HYMN = (ROOT / "testdata/faulty/hymn.krn").read_text(encoding="utf-8")
MARKED = HYMN.replace("4AA\t4c\t", "!\t!LO:SIC:s=4c#\t!\t!\n4AA\t4c\t")


@pytest.fixture
def marked_scores(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    return pytest.importorskip("marked_scores")


def test_the_answers_are_the_corrected_pitches(marked_scores, save):
    text = kern("!LO:SIC:s=4f# / 4f / !LO:SIC:s=4c 4a / 4c 4g / !LO:SIC:s=4d; / 4d / !LO:SIC:o=4b / 4cc")
    example = marked_scores.read_example(save(text))
    assert example.wrong.tolist() == [True, False, True, False, False]
    assert (example.fifths[example.wrong].tolist(), example.height[example.wrong].tolist()) == ([6, 3], [31, 33])


def test_a_composer_stays_in_one_share(marked_scores, save):
    shares = {marked_scores.read_example(save(f"!!!COM: Roe\n{HYMN}", f"{name}.krn")).share for name in "abcdefgh"}
    assert len(shares) == 1
    assert len({marked_scores.read_example(save(HYMN, f"{name}.krn")).share for name in "abcdefgh"}) > 1


@pytest.mark.parametrize("name", ["with_faults", "with_slips"])
def test_wrong_notes_are_pitches_in_a_copy(marked_scores, save, name):
    right, random = marked_scores.read_example(save(HYMN)), np.random.default_rng(1)
    before = right.notes.fifths.copy()
    copies = [getattr(pytest.importorskip("wrong_notes"), name)(right.notes, 0.1, random) for _ in range(50)]
    assert 0.05 < np.mean([(own.fifths != before) | (own.height != right.height) for own in copies]) < 0.15
    assert all(((own.fifths - 2 * own.height) % 7 == 0).all() for own in copies)
    assert (right.notes.fifths == before).all()


def test_faults_are_put_into_a_copy(marked_scores, save):
    right = marked_scores.read_example(save(HYMN))
    faulty = marked_scores.with_faults(right, 0.2, np.random.default_rng(1))
    assert (right.wrong.sum(), 8 < faulty.wrong.sum() < 35) == (0, True)
    assert ((faulty.notes.fifths - 2 * faulty.notes.height) % 7 == 0).all()  # each is still a pitch


def test_the_same_seed_gives_the_same_model(save, tmp_path):
    pytest.importorskip("torch")
    for name in "abcdefgh":
        save(MARKED, f"marked/{name}.krn")
    script = [sys.executable, ROOT / "scripts/train_proofreader.py", tmp_path / "marked", "--credit", "the tests"]
    for name in ("one", "two"):
        run = subprocess.run([*script, "--output", tmp_path / name], capture_output=True, text=True, check=True)
    assert run.stdout.startswith("8 of 896 notes are marked")
    assert (tmp_path / "one").read_bytes() == (tmp_path / "two").read_bytes()
