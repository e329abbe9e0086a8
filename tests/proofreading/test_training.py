"""The script that trains the proofreader."""

import subprocess
import sys

import numpy as np
import pytest
from helpers import ROOT, kern

from kernmens.proofreading.ensemble import shipped_weights
from kernmens.proofreading.graph.network import NumpyBackend, logits

HYMN = (ROOT / "testdata/faulty/hymn.krn").read_text(encoding="utf-8")
MARKED = HYMN.replace("4AA\t4c\t", "!\t!LO:SIC:s=4c#\t!\t!\n4AA\t4c\t")


@pytest.fixture
def marked_scores(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    return pytest.importorskip("marked_scores")


def test_the_answers_are_the_corrected_pitches(marked_scores, save):
    text = kern("!LO:SIC:s=4f# / 4f / !LO:SIC:s=4c 4a / 4c 4g / !LO:SIC:s=4d; / 4d / !LO:SIC:o=4b / 4cc")
    example = marked_scores.read_example(save(text))
    assert example.answers.tolist() == [2, 0, 3, 0, 0]
    assert (example.fifths[[0, 2]].tolist(), example.height[[0, 2]].tolist()) == ([6, 3], [31, 33])


def test_a_composer_is_held_out_whole(marked_scores, save):
    def sides(text):
        return {marked_scores.read_example(save(text, f"{name}.krn")).held_out for name in "abcdefgh"}

    assert (len(sides(f"!!!COM: Roe\n{HYMN}")), len(sides(HYMN))) == (1, 2)


@pytest.mark.parametrize("name", ["with_faults", "with_slips"])
def test_wrong_notes_are_pitches_in_a_copy(marked_scores, save, name):
    right, random = marked_scores.read_example(save(HYMN)), np.random.default_rng(1)
    before = right.notes.fifths.copy()
    copies = [getattr(pytest.importorskip("synthetic_faults"), name)(right.notes, 0.1, random) for _ in range(50)]
    assert 0.05 < np.mean([(copy.fifths != before) | (copy.height != right.height) for copy in copies]) < 0.15
    assert all(((copy.fifths - 2 * copy.height) % 7 == 0).all() for copy in copies)
    assert (right.notes.fifths == before).all()


def test_faults_are_put_into_a_copy(marked_scores, save):
    right, random = marked_scores.read_example(save(HYMN)), np.random.default_rng(1)
    copies = [marked_scores.miscopied(marked_scores.augmented(right, random), 0.1, random) for _ in range(50)]
    answers = np.concatenate([copy.answers for copy in copies])
    assert (right.answers.any(), 0.05 < (answers > 0).mean() < 0.15) == (False, True)
    assert set(answers) == set(range(14))


def test_chunks_of_one_batch_keep_apart(marked_scores, save):
    example = marked_scores.read_example(save(kern("4C  4e / 4D  4f / 4E  4g / " * 200)))
    chunks = list(marked_scores.chunks(example, np.random.default_rng(1)))
    graph, answers = marked_scores.batched(chunks)
    chunk = np.repeat(np.arange(len(chunks)), [len(part.answers) for part in chunks])
    assert (len(chunks), len(answers)) == (3, 1200)
    assert all((chunk[senders] == chunk[:, None])[senders >= 0].all() for senders in graph.links)
    assert len(set(zip(graph.pools.ravel(), chunk.repeat(3), strict=True))) == len(set(graph.pools.ravel()))


def test_training_and_reading_compute_the_same(marked_scores, save, monkeypatch):
    torch = pytest.importorskip("torch")
    monkeypatch.setattr("graph_training._NUMBERS", torch.float32)
    backend = pytest.importorskip("graph_training").TorchBackend(0, np.random.default_rng(1))
    graph = next(marked_scores.chunks(marked_scores.read_example(save(HYMN)), np.random.default_rng(1))).graph
    trained = logits({name: torch.tensor(array) for name, array in shipped_weights().items()}, graph, backend).final
    assert np.allclose(trained.numpy(), logits(shipped_weights(), graph, NumpyBackend()).final, atol=1e-3)


@pytest.fixture
def script(save, tmp_path):
    pytest.importorskip("torch")
    for name in "abcdefgh":
        save(MARKED, f"marked/{name}.krn")
    command = [sys.executable, ROOT / "scripts/train_proofreader.py", tmp_path / "marked", "--credit", "the tests"]
    return [*command, "--effort", "0.001"]


def test_the_graph_network_can_be_kept(script, tmp_path):
    subprocess.run([*script, "--keep-network", "--output", tmp_path / "model"], capture_output=True, check=True)
    with np.load(tmp_path / "model") as model:
        assert set(model) == {*shipped_weights(), "credit"}
        kept = {
            name for name, array in shipped_weights().items() if np.allclose(array, model[name], atol=array.std() / 20)
        }
    stack = ("pitch.", "accidental.", "classifier.", "calibration")
    assert {name for name in shipped_weights() if not name.startswith(stack)} <= kept
    assert "calibration" not in kept


def test_the_same_seed_gives_the_same_model(script, tmp_path):
    for name in ("one", "two"):
        run = subprocess.run([*script, "--output", tmp_path / name], capture_output=True, text=True, check=True)
    assert run.stdout.startswith("2 of 224 notes are marked")
    assert (tmp_path / "one").read_bytes() == (tmp_path / "two").read_bytes()
