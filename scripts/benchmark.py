"""Time kernmens beside other readers on a folder of Humdrum files, and measure its start-up, memory and scaling.

Every measurement runs in a new process, on one core, and counts its imports. The other readers are the dependency
group `benchmark`; one that is not installed is skipped. It needs a POSIX system.
"""

import argparse
import compileall
import importlib.metadata
import importlib.util
import json
import os
import platform
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from stress_inputs import INPUTS

import kernmens
from kernmens.api.files import find_files


class Reader(NamedTuple):
    package: str
    work: str
    setup: str
    statement: str  # reads `path`, and raises if it refuses the file


READERS = {
    "validate": Reader(
        "kernmens",
        "every check; refuses a file with an error",
        "import kernmens",
        "assert not any(d.severity == 'error' for d in kernmens.validate(path))",
    ),
    "load": Reader(
        "kernmens",
        "every check, then the pitch and times of each note; recovers from errors",
        "import kernmens",
        "for n in kernmens.load(path, recover=True).notes(): n.pitch.midi, n.onset, n.duration",
    ),
    "partitura": Reader("partitura", "builds its score; no checks", "import partitura", "partitura.load_kern(path)"),
    "converter21": Reader(
        "converter21",
        "builds a music21 score, with layout; checks structure and rhythm",
        "import converter21, music21; converter21.register()",
        "music21.converter.parse(path, format='humdrum', forceSource=True, storePickle=False)",
    ),
    "music21": Reader(
        "music21",
        "builds its score; no checks",
        "import music21",
        "music21.converter.parse(path, format='humdrum', forceSource=True, storePickle=False)",
    ),
    "kernpy": Reader(
        "kernpy", "parses each token with ANTLR; no timeline", "import kernpy", "assert not kernpy.load(path)[1]"
    ),
    "verovio": Reader(
        "verovio",
        "C++: reads with humlib and converts to MEI; no layout",
        "import verovio; verovio.enableLog(verovio.LOG_OFF); tk = verovio.toolkit();"
        " tk.setOptions({'breaks': 'none', 'inputFrom': 'humdrum'})",
        "assert tk.loadFile(path)",
    ),
}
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
    run = subprocess.run([sys.executable, "-c", program, *map(str, arguments)], capture_output=True, text=True)
    if run.returncode:
        sys.exit(run.stderr)
    return list(map(float, run.stdout.split()))


def run_reader(reader: Reader, paths: list[str]) -> tuple[float, int]:
    """Seconds of processor time, and the number of files refused."""
    seconds, refused, program = 0.0, 0, WORKER.format(setup=reader.setup, statement=reader.statement)
    while paths:
        with tempfile.NamedTemporaryFile("r") as log:
            command = [sys.executable, "-c", program, log.name]
            subprocess.run(command, input=json.dumps(paths), text=True, capture_output=True, errors="replace")
            rows = [row.split() for row in log]
        seconds += float(rows[-1][1]) if rows else 0
        refused += sum(row[0] == "0" for row in rows) + (len(rows) < len(paths))
        paths = paths[len(rows) + 1 :]
    return seconds, refused


def readers(paths: list[str], options: argparse.Namespace) -> None:
    size = sum(Path(path).stat().st_size for path in paths) / 1e6
    print(f"{len(paths)} files, {size:.1f} MB\n")
    print("| Reader | Work | Seconds | MB/s | Refused |\n| --- | --- | --- | --- | --- |")
    for name in options.readers:
        reader = READERS[name]
        if importlib.util.find_spec(reader.package) is None:
            print(f"| {name} | not installed: pip install --group benchmark | | | |")
            continue
        runs = sorted(run_reader(reader, paths) for _ in range(3 if reader.package == "kernmens" else 1))
        seconds, refused = runs[len(runs) // 2]
        label = f"kernmens `{name}`" if name != reader.package else f"{name} {importlib.metadata.version(name)}"
        speed = f"{size / seconds:.3g}" if seconds else "crashed"
        print(f"| {label} | {reader.work} | {seconds:.1f} | {speed} | {refused} |", flush=True)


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


def orchestral(size: int) -> str:
    """A valid score of 24 staves with dynamics, in which two fields in five are notes."""
    pitches = [
        letter * octave + accidental
        for letter in "cdefgabCDEFGAB"
        for octave in (1, 2)
        for accidental in ("", "#", "-")
    ]
    rows, length, measure = ["\t".join(["**kern\t**dynam"] * 24), "\t".join(["*M4/4\t*"] * 24)], 0, 0
    while length < size:
        measure += 1
        rows.append("\t".join([f"={measure}"] * 48))
        for step in range(8):
            fields = []
            for staff in range(24):
                pitch = pitches[(measure * 31 + staff * 7 + step * step) % len(pitches)]
                eighth = f"8{pitch}J)" if step % 2 else f"(8{pitch}L"
                fields += [eighth if staff % 3 else "." if step % 2 else f"4{pitch}'", "." if step else "p"]
            rows.append("\t".join(fields))
        length += sum(map(len, rows[-9:])) + 9
    return "\n".join([*rows, "\t".join(["*-"] * 48), ""])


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
    program = """import sys, time, kernmens
kernmens.loads("**kern\\t**mens\\n*M1/4\\t*\\n=\\t=\\n4c\\tmc\\n*-\\t*-\\n")
text, start = open(sys.argv[1], encoding="utf-8").read(), time.process_time()
score = kernmens.loads(text, recover=True)
for n in score.notes(merge_ties=True): n.span, n.measure, n.beam, n.lyric, n.spanners
score.parts
print(time.process_time() - start)"""
    print("| Input | Seconds | At 8 times the size | Ratio |\n| --- | --- | --- | --- |")
    with tempfile.NamedTemporaryFile() as file:
        for name, make in INPUTS.items():
            times = []
            for size in (8_000, 64_000):
                Path(file.name).write_text(make(size), encoding="utf-8")
                times += python(program, file.name)
            print(f"| {name} | {times[0]:.3f} | {times[1]:.2f} | {times[1] / times[0]:.0f} |", flush=True)


def guide(paths: list[str], options: argparse.Namespace) -> None:
    """Random walks, each taken twice. The second time is the warm one."""
    print("| Vocabulary | Tokens | First walks, ms a step | Warm, ms a step |\n| --- | --- | --- | --- |")
    for path in options.vocabularies:
        guide = kernmens.omr.Guide(json.loads(Path(path).read_text(encoding="utf-8")))
        times = []
        for _ in range(2):
            rng, steps, start = random.Random(1), 0, time.process_time()
            for _ in range(20):
                state = guide.start("**kern\t**kern\n")
                for _ in range(150):
                    if not state.finished:
                        state.mask()
                        state, steps = state.advance(rng.choice(state.allowed())), steps + 1
            times.append(1000 * (time.process_time() - start) / steps)
        print(f"| {Path(path).stem} | {len(guide.vocabulary):,} | {times[0]:.2f} | {times[1]:.2f} |", flush=True)


PARTS: dict[str, Callable[[list[str], argparse.Namespace], None]] = {
    part.__name__: part for part in (readers, startup, memory, stress, guide)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=list(PARTS))
    parser.add_argument("--readers", nargs="+", choices=READERS, default=list(READERS))
    parser.add_argument("--every", type=int, default=1, metavar="N", help="use every Nth file; some readers are slow")
    parser.add_argument(
        "--small", metavar="FILE", help="the file to time start-up on; by default a chorale, or the first"
    )
    parser.add_argument("--vocabularies", nargs="+", default=[], metavar="JSON", help="lists of tokens, for `guide`")
    options = parser.parse_args()
    paths = [path for path in find_files([options.folder]) if Path(path).is_file()][:: max(1, options.every)]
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
