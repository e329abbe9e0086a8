"""Engraves the measures of findings, within the limits."""

import time
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, islice

from kernmens.diagnostics import Severity
from kernmens.limits import MAX_ENGRAVED, MAX_ENGRAVING_TIME
from kernmens.loading.contents import Contents, nth_score
from kernmens.loading.document import Document
from kernmens.loading.many_files import FileResult
from kernmens.loading.options import Options
from kernmens.render.engraver import Job, RenderError, engrave
from kernmens.report.excerpts import Excerpts

Key = tuple[int, int]  # the index of a file, and that of a finding in it

_BATCH = 25  # measures for one process
_BATCH_TIME = 20  # seconds


def choose(results: Sequence[FileResult]) -> list[Key]:
    """The findings to engrave, in order. Errors are chosen first, and each file has a turn before any has its next."""
    ranked = []
    for file, result in enumerate(results):
        turns = dict.fromkeys(Severity, 0)
        for index, found in enumerate(result.diagnostics):
            if found.measure is not None or found.spine is not None:
                turns[found.severity] += 1
                ranked.append((list(Severity).index(found.severity), turns[found.severity], file, index))
    return sorted((file, index) for *_, file, index in sorted(ranked)[:MAX_ENGRAVED])


def draw(
    results: Sequence[FileResult], chosen: list[Key], options: Mapping[str, Options]
) -> Iterator[tuple[Key, str | None]]:
    """Each finding with its SVG, or with None. It stops short when the time is up."""
    deadline = time.monotonic() + MAX_ENGRAVING_TIME
    left = len(chosen)
    jobs, waiting = _jobs(results, chosen, options), list[tuple[Key, Job]]()
    while True:
        for key, job in islice(jobs, _BATCH - len(waiting)):
            if job is None:
                yield key, None
            else:
                waiting.append((key, job))
            if time.monotonic() > deadline:
                return
            left -= 1
        if (not waiting and not left) or time.monotonic() > deadline:
            return
        done = engrave([job for _, job in waiting], min(_BATCH_TIME, deadline - time.monotonic())) if waiting else []
        for (key, _), pages in zip(waiting, done, strict=False):
            yield key, None if isinstance(pages, RenderError) else pages[0]
        del waiting[: len(done)]


def _jobs(
    results: Sequence[FileResult], chosen: list[Key], options: Mapping[str, Options]
) -> Iterator[tuple[Key, Job | None]]:
    """Each file is read again, so that no score need be kept while the others are checked."""
    for file, keys in groupby(chosen, lambda key: key[0]):
        plain = Options(**options[results[file].path].choices | {"proofread": False})
        try:
            document = Document.from_source(results[file].path, plain)
        except OSError:
            document = None
        scores: dict[int, Excerpts] = {}
        for key in keys:
            found, job = results[file].diagnostics[key[1]], None
            if document and document.excerpts([found]).items() <= results[file]._lines.items():  # it has not changed
                index = document.readings.index(document.reading_at(found.span.line))
                if index not in scores:
                    scores[index] = Excerpts(nth_score(Contents(document, index), "", None, document.name))
                job = scores[index].job(found)
            yield key, job
