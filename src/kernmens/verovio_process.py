"""Runs Verovio. It can crash or exit on music that it does not expect, so it has a process of its own."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from typing import Any, NamedTuple

from kernmens.extras import require_installed

# `answer` is defined by the caller's program, and is called for each request.
_FRAME = """
import json, os, sys
file = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)  # Verovio prints to standard output too
import verovio
{program}
os.chdir(sys.argv[1])
for request in json.load(sys.stdin):
    print(json.dumps(answer(*request)), file=file, flush=True)
"""


class RenderError(RuntimeError):
    """Verovio crashed, took too long, or drew nothing."""


class Answers(NamedTuple):
    values: list[Any]  # one for each request, up to the one that ended the process
    printed: list[str]  # the lines that Verovio printed
    failure: str  # how the process ended, for when values are missing


def ask_verovio(program: str, requests: Sequence[Sequence[object]], timeout: float) -> Answers:
    """Run a program that defines `answer`, in an empty folder, so that a filter finds and leaves no file in ours."""
    require_installed("verovio", "render")
    with tempfile.TemporaryDirectory() as folder:
        # -P keeps the current folder, which may hold anything, off the import path.
        command = [sys.executable, "-P", "-c", _FRAME.format(program=program), folder]
        try:
            run = subprocess.run(command, input=json.dumps(requests).encode(), capture_output=True, timeout=timeout)
            output, printed, failure = run.stdout, run.stderr, f"crashed (status {run.returncode}) on this score"
        except subprocess.TimeoutExpired as expired:
            output, printed, failure = expired.stdout or b"", b"", f"did not finish in {timeout:g} seconds"
    values = [json.loads(line) for line in output.split(b"\n")[:-1]]
    return Answers(values, printed.decode(errors="replace").strip().splitlines(), failure)
