"""Notation as SVG, by Verovio. It needs the extra `render`.

Verovio can crash on music that it does not expect, so it runs in a process of its own.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from kernmens.extras import require_installed
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of

__all__ = ["RenderError", "svg"]

_PROGRAM = """
import json, sys
import verovio
job = json.load(sys.stdin)
toolkit = verovio.toolkit()
toolkit.setOptions(job["options"])
count = toolkit.getPageCount() if toolkit.loadData(job["text"]) else 0
with open(sys.argv[1], "w") as file:
    json.dump([toolkit.renderToSVG(page + 1) for page in range(min(count, job["most"] or count))], file)
"""
_OPTIONS = {"inputFrom": "humdrum", "scale": 40, "adjustPageHeight": True, "footer": "none"}


class RenderError(RuntimeError):
    """Verovio crashed, took too long, or drew nothing."""


def svg(score: Score, *, timeout: float = 120) -> list[str]:
    """The pages of a score, each an SVG document. `timeout` is in seconds."""
    return _pages(score, timeout, None)


def preview(score: Score) -> str:
    return _pages(score, 60, 1)[0]


def _pages(score: Score, timeout: float, most: int | None) -> list[str]:
    require_installed("verovio", "render")
    grid = reading_of(score).grid
    if not any(track.notation for track in grid.tracks):
        raise RenderError("the score has no **kern or **mens spine to draw")
    lines = grid.records.lines[: grid.stop]
    for track in grid.tracks:
        if track.notation and track.type != f"**{track.notation}":  # Verovio does not know the skm headers
            fields = lines[track.line].split("\t")
            fields[track.field] = f"**{track.notation}"
            lines[track.line] = "\t".join(fields)
    text = "".join(f"{line}\n" for line in lines[grid.start :] if line).encode("utf-8", "replace").decode()
    job = json.dumps({"text": text, "options": _OPTIONS, "most": most})
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "pages.json")
        try:
            # -P keeps the current folder, which may hold anything, off the import path.
            command = [sys.executable, "-P", "-c", _PROGRAM, str(output)]
            run = subprocess.run(command, input=job.encode(), capture_output=True, timeout=timeout)
        except subprocess.TimeoutExpired:
            raise RenderError(f"Verovio did not finish in {timeout:g} seconds") from None
        pages: list[str] = [] if run.returncode else json.loads(output.read_text())
    if not pages:
        said = run.stderr.decode(errors="replace").strip().rpartition("\n")[2][:200]
        what = f"crashed (status {run.returncode})" if run.returncode else "drew nothing"
        raise RenderError(f"Verovio {what} on this score" + (f": {said}" if said else ""))
    return pages
