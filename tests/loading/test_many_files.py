"""Executors, threads, and the command line on several cores."""

import gc
import itertools
import multiprocessing
import os
import signal
import subprocess
import sys
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, ThreadPoolExecutor

import pytest
from helpers import SCORES, kern

import kernmens
from kernmens.loading.pool import WorkerPool

posix = pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals and terminals")


@pytest.fixture
def corpus(save, tmp_path):
    for number in range(60):
        save(kern("4c / " * (number * 7 % 40) + "4cd / [4e"), f"corpus/{number:02}.krn")
    return tmp_path / "corpus"


def spawned_pool():
    return ProcessPoolExecutor(2, multiprocessing.get_context("spawn"))


@pytest.mark.parametrize("make", [lambda: ThreadPoolExecutor(4), spawned_pool], ids=["threads", "processes"])
def test_an_executor_gives_the_same_results_in_order(corpus, make):
    with make() as executor:
        results = list(kernmens.validate_paths([corpus / "none.krn", corpus], executor=executor, ignore=["ties"]))
    assert isinstance(results[0].error, FileNotFoundError)
    assert results[1:] == list(kernmens.validate_paths(corpus, ignore=["ties"]))
    assert len(results) == 61


def test_results_stream_from_an_endless_source(corpus):
    with ThreadPoolExecutor(2) as executor:
        results = kernmens.validate_paths(itertools.repeat(corpus / "00.krn"), executor=executor)
        assert len(list(itertools.islice(results, 50))) == 50
        results.close()


@pytest.mark.filterwarnings("ignore")
def test_dask(corpus):
    distributed = pytest.importorskip("distributed", reason="Dask comes with the extra `dev`")
    options = {"n_workers": 2, "threads_per_worker": 2, "host": "127.0.0.1", "dashboard_address": None}
    loopback = {"scheduler_kwargs": {"dashboard": False, "dashboard_address": "127.0.0.1:0"}}
    with distributed.LocalCluster(**options, **loopback) as cluster, distributed.Client(cluster) as client:
        results = list(kernmens.validate_paths(corpus, executor=client.get_executor(pure=False)))
    assert results == list(kernmens.validate_paths(corpus))


def test_threads_share_cold_parsers():
    """In a new process, so that every thread meets tokens and parsers that none has seen."""
    program = """
import itertools, sys, kernmens
from concurrent.futures import ThreadPoolExecutor
sys.setswitchinterval(1e-6)
marks = ["".join(chosen) for chosen in itertools.product("'T/Xq(i[d", repeat=3)]
form = "**kern\\t**mens\\n*MM{0}\\t*met(C{0})\\n={0}\\t={0}\\n4c{1}\\tmc{1}\\n*-\\t*-\\n"
texts = [form.format(n, mark) for n, mark in enumerate(marks, 1)]
def read(text):
    score = kernmens.loads(text, recover=True)
    return str((score.diagnostics, [(n, n.tempo, n.mensuration, sorted(n.articulations)) for n in score.notes()]))
with ThreadPoolExecutor(int(sys.argv[1])) as pool:
    print(*pool.map(read, texts), sep="\\n")
"""
    alone, together = (subprocess.check_output([sys.executable, "-c", program, threads]) for threads in "18")
    assert alone.count(b"Tempo") > 700
    assert together == alone


def test_the_collector_is_left_as_it_was():
    kernmens.validate(SCORES / "song.krn")
    assert gc.isenabled()
    gc.disable()
    try:
        kernmens.load(SCORES / "song.krn")
        assert not gc.isenabled()
    finally:
        gc.enable()


def test_the_collector_is_paused_only_while_the_process_has_one_thread():
    program = """
import gc, threading, kernmens
gc.disable = lambda: print("paused")
kernmens.loads("**kern\\n4c\\n*-\\n")
threading.Thread(target=threading.Event().wait, daemon=True).start()
print("second thread")
kernmens.loads("**kern\\n4c\\n*-\\n")
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "paused\nsecond thread\n"


def check(*arguments, **options):
    return subprocess.Popen([sys.executable, "-m", "kernmens", "check", *map(str, arguments)], **options)


def test_jobs_keep_the_order(corpus):
    outputs = []
    for jobs in (1, 3):
        with check(
            corpus / "gone.krn", corpus, "--jobs", jobs, stdout=subprocess.PIPE, stderr=subprocess.PIPE
        ) as process:
            outputs.append((process.communicate(), process.returncode))
    assert outputs[0] == outputs[1]
    assert b"Checked 60 files" in outputs[0][0][0]


@pytest.fixture
def noisy(save, tmp_path):
    """More output than a pipe holds, so the command is still running when the test acts."""
    for number in range(40):
        save(kern("4cd / " * 200), f"noisy/{number}.krn")
    return tmp_path / "noisy"


@posix
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_closed_pipe_ends_the_run_quietly(noisy, jobs):
    with check(noisy, "--jobs", jobs, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        try:
            assert (process.wait(timeout=60), process.stderr.read()) == (141, b"")
        finally:
            process.kill()


@posix
@pytest.mark.parametrize("jobs", [1, 2])
def test_ctrl_c_ends_the_run_and_its_workers(noisy, jobs):
    def as_in_a_shell():
        os.setsid()
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with check(
        noisy, "--jobs", jobs, stdout=subprocess.PIPE, stderr=subprocess.PIPE, preexec_fn=as_in_a_shell
    ) as process:
        process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        _, errors = process.communicate(timeout=60)  # returns only when no worker holds the pipes
    assert (errors.strip(), process.returncode) == (b"Interrupted.", 130)


@posix
@pytest.mark.parametrize(("name", "status"), [("SIGTERM", 143), ("SIGKILL", -9)])
def test_workers_end_with_their_parent(noisy, name, status):
    with check(noisy, "--jobs", 2, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.send_signal(getattr(signal, name))
        _, errors = process.communicate(timeout=60)  # returns only when no worker holds the pipes
    assert (errors, process.returncode) == (b"", status)


@posix
def test_sigterm_leaves_no_temporary_file(tmp_path):
    command = [sys.executable, "-m", "kernmens", "notes", SCORES / "song.krn", "gone.krn", "-", "-o", "table.csv"]
    with subprocess.Popen(command, cwd=tmp_path, stdin=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stderr.readline()  # the complaint about gone.krn; it now waits for standard input
        assert len(list(tmp_path.iterdir())) == 1
        process.terminate()
        assert (process.wait(timeout=60), list(tmp_path.iterdir())) == (143, [])


@pytest.mark.parametrize(
    "arguments",
    [
        ["-m", "kernmens", "check", ".", "-j2"],
        ["-m", "kernmens", "convert", ".", "-o", "out", "--to", "svg", "-j2"],
        ["study.py"],
    ],
)
def test_no_file_of_the_folder_is_run(save, tmp_path, arguments):
    for name in ("struct", "pickle", "typing", "click", "signal", "json", "numpy", "verovio", "sitecustomize"):
        save(f"open('ran-{name}', 'w')", f"{name}.py")
    save(kern("4c"), "a.krn"), save(kern("4d"), "b.krn")
    script = """import sys
own_folder = sys.path.pop(0)
import kernmens.loading.pool, kernmens.loading.workers, kernmens.analysis.searching
kernmens.loading.workers.worker_count = lambda paths: 2
kernmens.search(["a.krn"], pitches="C")
sys.path[:0] = [own_folder, ""]
assert len(kernmens.search(".", pitches="C")) == 2"""
    save(script, "study.py")
    assert subprocess.run([sys.executable, *arguments], cwd=tmp_path, capture_output=True).returncode == 0
    assert list(tmp_path.glob("ran-*")) == []


def test_the_pool_passes_on_errors_and_the_death_of_a_worker():
    with WorkerPool(1) as pool:
        assert pool.submit(print, "no answer").result() is None
        with pytest.raises(ZeroDivisionError):
            pool.submit(divmod, 1, 0).result()
        with pytest.raises(BrokenExecutor):
            pool.submit(os._exit, 1).result()


@posix
def test_a_terminal_gets_a_progress_bar_and_colour(corpus):
    ours, theirs = os.openpty()
    environment = {name: value for name, value in os.environ.items() if name != "NO_COLOR"}
    with check(corpus, stdout=theirs, stderr=theirs, env=environment):
        os.close(theirs)
        shown = b""
        while b"Checked 60 files" not in shown:
            shown += os.read(ours, 65536)
    os.close(ours)
    assert b"30/60" in shown
    assert b"\x1b[31m" in shown


def test_large_files_are_not_given_to_one_worker_together(tmp_path):
    for number in range(60):
        padding = "!! " + "x" * 100_000 * (number >= 50) + "\n"
        (tmp_path / f"{number:02}.krn").write_text(padding + "**kern\n4c\n*-\n")
    tasks = []

    class Recording(ThreadPoolExecutor):
        def submit(self, function, batch, folder):
            tasks.append([int(task.path[-6:-4]) for task in batch])
            return super().submit(function, batch, folder)

    with Recording() as executor:
        assert len(list(kernmens.validate_paths(tmp_path, executor=executor))) == 60
    assert max(map(len, tasks)) > 1
    assert max(sum(number >= 50 for number in task) for task in tasks) == 1
