"""`map_scores`."""

import os
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import pytest
from helpers import kern

import kernmens
from kernmens import map_scores


@pytest.fixture
def corpus(save):
    save(kern("4c") + kern("4cg") + kern("2c"), "corpus/a.krn")
    save(kern("1c"), "corpus/b.hrm")
    save(kern("a.krn", "**file"), "corpus/index.hmd")
    return save(kern("4r"), "corpus/c.krn").parent


def outcomes(results):
    return [(os.path.basename(r.path), r.number, type(r.error).__name__ if r.error else r.value) for r in results]  # noqa: PTH119


@pytest.mark.parametrize("how", [{"jobs": 1}, {"jobs": 2}, {}])
def test_each_score_has_its_value_or_its_error_in_order(corpus, how):
    assert outcomes(map_scores(lambda score: next(score.notes()).duration, corpus, **how)) == [
        ("a.krn", 1, 1),
        ("a.krn", 2, "InvalidScoreError"),
        ("a.krn", 3, 2),
        ("b.hrm", 1, 4),
        ("c.krn", 1, "StopIteration"),
    ]


def test_options_and_an_executor(corpus):
    with ThreadPoolExecutor(2) as executor:
        results = map_scores(
            lambda score: (n.pitch.name for n in score.notes()), corpus, recover=True, executor=executor
        )
        assert [result.value for result in results] == [["C4"]] * 4 + [[]]


def test_a_value_of_a_local_class_comes_back(corpus):
    @dataclass
    class Length:
        quarters: object

    assert next(map_scores(lambda score: Length(score.duration), corpus, jobs=2)).value == Length(1)


def test_an_error_says_where_it_was_raised(corpus):
    error = next(map_scores(lambda score: score.metadata["OTL"], corpus, jobs=2)).error
    assert isinstance(error, KeyError)
    assert "a.krn" in error.__notes__[0]
    assert "in <lambda>" in error.__notes__[0]


def test_side_effects_do_not_depend_on_the_size_of_the_corpus(corpus):
    seen = []
    list(map_scores(lambda score: seen.append(1), corpus / "b.hrm"))
    assert seen == []
    list(map_scores(lambda score: seen.append(1), corpus / "b.hrm", jobs=1))
    assert seen == [1]


def test_what_cannot_be_copied_is_named_with_what_to_do(corpus):
    lock = threading.Lock()
    with pytest.warns(UserWarning, match="Only one core.*jobs=1"):
        assert next(map_scores(lambda score: lock.locked(), corpus)).value is False
    assert "return plain values" in str(next(map_scores(lambda score: threading.Lock(), corpus, jobs=2)).error)


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda: map_scores("corpus", len), TypeError),
        (lambda: map_scores(len, "nowhere"), FileNotFoundError),
        (lambda: map_scores(len, ".", jobs=0), ValueError),
    ],
)
def test_wrong_use_raises_at_once(call, error):
    with pytest.raises(error):
        call()


def test_a_script_needs_no_guard_and_may_import_its_neighbours(corpus, save):
    save("def length(score):\n    return int(score.duration)\n", "study/tools.py")
    script = "import kernmens, tools\nprint('once')\n"
    script += f"print([r.value for r in kernmens.map_scores(lambda s: tools.length(s), {str(corpus)!r}, jobs=2)])"
    run = subprocess.run([sys.executable, save(script, "study/run.py")], capture_output=True, text=True, check=True)
    assert run.stdout == "once\n[1, None, 2, 4, 1]\n"


def test_a_terminal_has_a_bar_before_the_first_result(corpus, capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    first = next(map_scores(lambda score: capsys.readouterr().err, corpus, jobs=1))
    assert "0/4" in first.value


@pytest.mark.filterwarnings("ignore")
def test_dask(corpus):
    distributed = pytest.importorskip("distributed")
    options = {"n_workers": 1, "host": "127.0.0.1", "dashboard_address": None}
    loopback = {"scheduler_kwargs": {"dashboard": False, "dashboard_address": "127.0.0.1:0"}}
    with distributed.LocalCluster(**options, **loopback) as cluster, distributed.Client(cluster) as client:
        results = kernmens.map_scores(lambda score: score.duration, corpus, executor=client.get_executor(pure=False))
        assert [result.value for result in results] == [1, None, 2, 4, 1]
