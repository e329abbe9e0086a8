"""Time kernmens beside other libraries on a folder of Humdrum files, and measure its start-up, memory and scaling.

Every measurement runs in a new process, on one core, and counts its imports. The other libraries are the dependency
group `benchmark`; one that is not installed is skipped. It needs a POSIX system.
"""

import argparse
import compileall
import gc
import importlib.metadata
import importlib.util
import json
import os
import platform
import random
import re
import runpy
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from itertools import filterfalse, product
from math import inf
from pathlib import Path

from contenders import CONTENDERS, SETUPS, Contender
from stress_inputs import INPUTS, orchestral

import kernmens
from kernmens.loading.file_search import FileSearch

_TESTS = Path(__file__).resolve().parent.parent / "tests"
_PATIENCE = 120  # seconds for one job on one input
_UNPRINTED = re.compile(r"\*(m?I|xywh|>)")  # names and places, which recognisers do not write
_NOISE = 0.02  # a shorter time counts as this
# It logs each file as it goes, so that a reader which crashes or hangs on one can be restarted after it.
WORKER = """
import json, signal, sys, time
log = open(sys.argv[1], "a", buffering=1)
paths = json.load(sys.stdin)
{setup}
for path in paths:
    signal.alarm(120)
    try:
        {statement}
        accepted = True
    except Exception:
        accepted = False
    print(int(accepted), time.process_time(), file=log)
"""
# ru_maxrss would start at the size of the parent, which Linux carries over an exec.
PEAK = """
import resource, sys
def peak():
    try:
        return next(int(row.split()[1]) for row in open("/proc/self/status") if row.startswith("VmHWM")) * 1024 / 1e6
    except OSError:
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
"""


def python(program: str, *arguments: object) -> list[float]:
    """The numbers that a program prints."""
    done = subprocess.run([sys.executable, "-c", program, *map(str, arguments)], capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return list(map(float, done.stdout.split()))


def run(contender: Contender, paths: list[str]) -> tuple[float, int]:
    """Seconds of processor time, and the number of files refused."""
    seconds, refused = 0.0, 0
    program = WORKER.format(setup=SETUPS[contender.package], statement=contender.statement)
    while paths:
        with tempfile.NamedTemporaryFile("r") as log:
            command = [sys.executable, "-c", program, log.name]
            subprocess.run(command, input=json.dumps(paths), text=True, capture_output=True, errors="replace")
            rows = [row.split() for row in log]
        seconds += float(rows[-1][1]) if rows else 0
        refused += sum(row[0] == "0" for row in rows) + (len(rows) < len(paths))
        paths = paths[len(rows) + 1 :]
    return seconds, refused


def jobs(paths: list[str], options: argparse.Namespace) -> None:
    print(f"{len(paths)} files, {sum(Path(path).stat().st_size for path in paths) / 1e6:.1f} MB\n")
    print("| Job | Library | Work | Seconds | Refused |\n| --- | --- | --- | --- | --- |")
    for job in options.jobs:
        for own in (own for own in CONTENDERS[job] if own.package in options.libraries):
            if importlib.util.find_spec(own.package) is None:
                print(f"| {job} | {own.package} | not installed: pip install --group benchmark | | |")
                continue
            runs = sorted(run(own, paths) for _ in range(3 if own.package == "kernmens" else 1))
            seconds, refused = runs[len(runs) // 2]
            label = f"{own.package} {importlib.metadata.version(own.package)}"
            print(f"| {job} | {label} | {own.work} | {seconds:.1f} | {refused} |", flush=True)


def startup(paths: list[str], options: argparse.Namespace) -> None:
    timed = "import time; start = time.perf_counter(); {}; print(time.perf_counter() - start)"
    for statement in ("import kernmens", "from kernmens import validate", "from kernmens import *"):
        print(f"{statement}: {1000 * statistics.median(python(timed.format(statement))[0] for _ in range(21)):.0f} ms")
    small = options.small or next((path for path in paths if "chor" in path), paths[0])
    times = []
    for _ in range(21):
        start = time.perf_counter()
        subprocess.run([sys.executable, "-m", "kernmens", "check", small], capture_output=True)
        times.append(time.perf_counter() - start)
    print(f"kernmens check {Path(small).name}, the whole process: {1000 * statistics.median(times):.0f} ms")


def memory(paths: list[str], options: argparse.Namespace) -> None:
    load = "import time, kernmens\nscore = kernmens.load(sys.argv[1])\nnotes = list(score.notes()); score.parts\n"
    with tempfile.TemporaryDirectory() as folder:
        for megabytes in (2, 20):
            path = Path(folder, "orchestral.krn")
            path.write_text(orchestral(megabytes * 10**6))
            runs = [python(f"{PEAK}{load}print(time.process_time(), peak(), len(notes))", path) for _ in range(3)]
            seconds, peak, notes = sorted(runs)[1]
            print(f"a {megabytes} MB score, with its parts and {notes:,.0f} notes: {seconds:.1f} s, {peak:.0f} MB")
        Path(folder, "paths.json").write_text(json.dumps(paths))
        many = """import itertools, json, kernmens
paths = itertools.islice(itertools.cycle(json.load(open(sys.argv[1]))), 20_000)
for count, result in enumerate(kernmens.validate_paths(paths), 1):
    if count in (1_000, 5_000, 10_000, 20_000): print(count, peak())"""
        figures = python(PEAK + many, Path(folder, "paths.json"))
    print(
        "going round the folder:",
        ", ".join(f"{mb:.0f} MB after {n:,.0f} files" for n, mb in zip(figures[::2], figures[1::2], strict=True)),
    )


def stress(paths: list[str], options: argparse.Namespace) -> None:
    """Each job on each input, at two sizes. A row gives the input on which its time grows most."""
    program = f"""import signal, sys, time
sys.path.insert(0, {str(_TESTS)!r})
import kernmens
from jobs import JOBS
def stop(*_): raise TimeoutError
signal.signal(signal.SIGALRM, stop)
text = open(sys.argv[1], encoding="utf-8").read()
for job in map(JOBS.get, sys.argv[2:]):
    for source in ("**kern\\n*M1/4\\n=\\n4c\\n*-\\n", text):  # the first pays for the imports
        score, start = kernmens.loads(source, recover=True), time.process_time()
        signal.alarm({_PATIENCE})
        try:
            job(score)
        except (ValueError, TimeoutError):
            pass
    print(time.process_time() - start)"""
    found: dict[str, list[tuple[float, float, str]]] = {}
    with tempfile.NamedTemporaryFile() as file:
        for name, make in INPUTS.items():
            times = {job: [inf, inf] for job in _score_jobs()}
            doubtful = list(times)
            for _ in range(3):  # noise only adds time, so a steep one is measured again
                for index, size in enumerate((options.size, 10 * options.size) if doubtful else ()):
                    Path(file.name).write_text(make(size), encoding="utf-8")
                    for job, seconds in zip(doubtful, python(program, file.name, *doubtful), strict=True):
                        times[job][index] = max(_NOISE, min(times[job][index], seconds))
                doubtful = [job for job in doubtful if times[job][1] > 12 * times[job][0]]
            for job, (small, large) in times.items():
                found.setdefault(job, []).append((large / small, large, name))
    print("| Job | Grows most on | Times as long | Seconds | Slowest on | Seconds |\n" + "| --- " * 6 + "|")
    for job, rows in found.items():
        (ratio, seconds, name), (_, most, slowest) = max(rows), max(rows, key=lambda row: row[1])
        print(f"| {job} | {name} | {ratio:.0f} | {seconds:.2f} | {slowest} | {most:.2f} |")


def _score_jobs() -> list[str]:
    return list(runpy.run_path(str(_TESTS / "jobs.py"))["JOBS"])


def _vocabularies(paths: list[str]) -> dict[str, list[str]]:
    """Those that a model of this folder's **kern would have."""
    scores = [kernmens.load(path, recover=True) for path in paths if path.endswith(".krn")][::4]
    scores = [kernmens.transform.select_spines(own, [s.number for s in own.spines if s.notation]) for own in scores]
    tokens = [kernmens.omr.tokenize(score) for score in scores]
    parts = {token for score in scores for token in kernmens.omr.tokenize(score, "subnote")}
    text = "".join(kernmens.omr.read(own).text[:3000] for own in tokens)
    runs = Counter(text[at : at + length] for length in range(2, 9) for at in range(len(text) - length))
    common = [*sorted(set(text)), *(run for run, _ in runs.most_common(3000))][:3000]
    return {
        "parts of notes": ["<eos>", *sorted(filterfalse(_UNPRINTED.match, parts))],
        "whole notes": ["<eos>", *sorted(filterfalse(_UNPRINTED.match, {token for own in tokens for token in own}))],
        "common runs, like byte pairs": ["<eos>", *common],
    }


def guide(paths: list[str], options: argparse.Namespace) -> None:
    """Twenty random walks of up to 150 tokens."""
    given = {Path(path).stem: json.loads(Path(path).read_text(encoding="utf-8")) for path in options.vocabularies}
    columns = ["Vocabulary", "Tokens", "Strict", "Set-up, s", "Median step, ms", "Slowest", "Longest collection"]
    print("| " + " | ".join(columns) + " |\n" + "| --- " * len(columns) + "|")
    marks: list[float] = []  # when the cycle collector started and stopped
    gc.callbacks.append(lambda *_: marks.append(time.process_time()))
    for (name, vocabulary), strict in product((given or _vocabularies(paths)).items(), (False, True)):
        rng, start, steps, pauses = random.Random(1), time.process_time(), [], []
        guide = kernmens.omr.Guide(vocabulary, strict=strict)
        setup = time.process_time() - start
        for _ in range(20):
            state = guide.start("**kern\t**kern\n")
            for _ in range(150):
                if not state.finished:
                    marks.clear()
                    start = time.process_time()
                    state.mask()
                    state = state.advance(rng.choice(state.allowed()))
                    steps.append(1000 * (time.process_time() - start))
                    pauses.append(1000 * (sum(marks[1::2]) - sum(marks[::2])))
        figures = f"{setup:.1f} | {statistics.median(steps):.1f} | {max(steps):.0f} | {max(pauses):.0f}"
        print(f"| {name} | {len(vocabulary):,} | {'yes' if strict else 'no'} | {figures} |", flush=True)
    gc.callbacks.pop()


PARTS: dict[str, Callable[[list[str], argparse.Namespace], None]] = {
    part.__name__: part for part in (jobs, startup, memory, stress, guide)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=list(PARTS))
    parser.add_argument("--jobs", nargs="+", choices=CONTENDERS, default=list(CONTENDERS))
    parser.add_argument("--libraries", nargs="+", choices=SETUPS, default=list(SETUPS))
    parser.add_argument("--size", type=int, default=1_000, help="the smaller size of the inputs of `stress`")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="use every Nth file; some libraries are slow")
    parser.add_argument(
        "--small", metavar="FILE", help="the file to time start-up on; by default a chorale, or the first"
    )
    parser.add_argument("--vocabularies", nargs="+", default=[], metavar="JSON", help="lists of tokens, for `guide`")
    options = parser.parse_args()
    paths = [path for path in FileSearch([options.folder]) if Path(path).is_file()][:: max(1, options.every)]
    if not paths:
        sys.exit(f"There is no Humdrum file in {options.folder}.")
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    compileall.compile_dir(Path(kernmens.__file__).parent, quiet=2)  # as pip does when it installs
    print(f"kernmens {kernmens.__version__}, Python {platform.python_version()}, {platform.machine()}")
    for name in options.parts:
        print(f"\n## {name}\n", flush=True)
        PARTS[name](paths, options)


if __name__ == "__main__":
    main()
