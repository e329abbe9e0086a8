"""OMR-NED, through musicdiff."""

import csv
import io
import json
import subprocess
import sys

import pytest
from helpers import SCORES, kern

from kernmens import omr
from kernmens.extras import MissingExtraError
from kernmens.omr import ned

TRUTH = kern("*clefG2 / *M2/4 / =1 / 4c / 8dL / 8eJ / =2 / 2f# / ==")
WRONG = TRUTH.replace("4c", "4g").replace("2f#", "2f")
UNREADABLE = "**kern\n4096c\n*-\n"


def test_the_figure_is_that_of_musicdiffs_own_evaluation(save, tmp_path):
    minuet = (SCORES / "minuet.krn").read_text()
    for name, prediction, truth in [("a.krn", WRONG, TRUTH), ("b.krn", minuet.replace("4G", "4A"), minuet)]:
        save(prediction, f"made/{name}")
        save(truth, f"truth/{name}")
    (tmp_path / "out").mkdir()
    program = "import musicdiff; print(musicdiff.diff_ml_training('made', 'truth', 'out')[0])"
    theirs = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True, check=True)
    ours = omr.compare_folders(tmp_path / "made", tmp_path / "truth", ned=True)
    assert all(scores.omr_ned.count for scores in ours.values())
    assert sum(ours.values(), omr.Scores()).omr_ned.value == float(theirs.stdout.split()[-1])


def test_a_prediction_needs_no_header():
    tokens = TRUTH.removeprefix("**kern\n").removesuffix("*-\n").replace("\n", " <b> ")
    assert omr.compare(tokens, TRUTH, ned=True).omr_ned.value == 0


def test_a_reference_record_does_not_keep_a_file_from_being_scored():
    assert omr.compare(WRONG, f"!!!COM: Anon\n{TRUTH}", ned=True).omr_ned.count > 0


@pytest.mark.parametrize("prediction", [None, "", "I cannot read this."])
def test_a_missing_or_empty_prediction_is_wholly_wrong(prediction):
    assert omr.compare(prediction, TRUTH, ned=True).omr_ned.value == 1


def test_a_truth_that_musicdiff_cannot_read_gets_a_warning_and_no_figure():
    with pytest.warns(UserWarning, match="musicdiff cannot read the truth"):
        scores = omr.compare(TRUTH, UNREADABLE, ned=True)
    assert (scores.omr_ned.value, scores.truths_without_ned) == (None, omr.Ratio(1, 1))


def test_a_music21_that_does_not_work_with_musicdiff_is_refused(monkeypatch):
    ned.require_musicdiff()
    monkeypatch.setattr(sys.modules["music21"], "__version__", "10.1.0")
    with pytest.raises(MissingExtraError, match=r"needs music21 9, not 10.*\[ned\]"):
        omr.compare(TRUTH, TRUTH, ned=True)


@pytest.fixture
def folders(save):
    for name, text in {"=good": TRUTH, "lost": TRUTH, "old": UNREADABLE}.items():
        save(text, f"truth/{name}.krn")
    save(TRUTH, "made/=good.txt")


@pytest.mark.usefixtures("folders")
def test_the_command_gives_each_file_and_the_pool_and_names_what_it_leaves_out(cli):
    result = cli("omr", "score", "made", "truth", "--ned", "--jobs", 2)
    lines = [line.split() for line in result.stdout.splitlines()]
    assert [line[:2] for line in lines[1:4]] == [["=good.krn", "0.00%"], ["lost.krn", "100.00%"], ["old.krn", "-"]]
    assert ["omr", "ned", "33.33%"] in [line[:3] for line in lines]
    assert "OMR-NED leaves out 1 file whose truth musicdiff cannot read: old.krn" in result.stderr


@pytest.mark.usefixtures("folders")
def test_the_table_has_a_row_for_each_file_and_one_for_all(cli):
    rows = csv.DictReader(io.StringIO(cli("omr", "score", "made", "truth", "--ned", "--format", "csv").stdout))
    figures = [(row["file"], row["omr_ned"][:4]) for row in rows]
    assert figures == [("'=good.krn", "0.0"), ("lost.krn", "1.0"), ("old.krn", ""), ("total", "0.33")]


@pytest.mark.usefixtures("folders")
def test_the_figure_is_not_listed_unless_it_is_asked_for(cli):
    assert "omr_ned" not in json.loads(cli("omr", "score", "made", "truth", "--format", "json").stdout)["total"]
