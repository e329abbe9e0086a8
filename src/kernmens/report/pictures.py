"""Engraves the measures of a report, within the limits."""

import time
from collections.abc import Container, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple, TypeVar

from kernmens.diagnostics import Severity
from kernmens.limits import MAX_ENGRAVED, MAX_ENGRAVING_TIME
from kernmens.loading.contents import Contents, nth_score
from kernmens.loading.document import Document
from kernmens.loading.many_files import FileResult
from kernmens.loading.options import Options
from kernmens.render.engraver import Job, RenderError, engrave
from kernmens.report.excerpts import Excerpts

K = TypeVar("K")

_BATCH_SIZE = 25  # measures for one process
_BATCH_TIME = 20  # seconds


class Key(NamedTuple):
    file: int  # an index into the results
    finding: int  # an index into the diagnostics of that file


def choose(results: Sequence[FileResult], drawable: Container[str]) -> list[Key]:
    """Return the findings to engrave, in order. Errors are chosen first, and the `drawable` files take turns."""
    ranked = []
    for file, result in enumerate(results):
        turns = dict.fromkeys(Severity, 0)
        for index, found in enumerate(result.diagnostics if result.path in drawable else ()):
            if found.measure is not None or found.spine is not None:
                turns[found.severity] += 1
                ranked.append((list(Severity).index(found.severity), turns[found.severity], Key(file, index)))
    return sorted(key for *_, key in sorted(ranked)[:MAX_ENGRAVED])


def draw(jobs: Iterator[tuple[K, Job | None]]) -> Iterator[tuple[K, str | None]]:
    """Yield the key of each job with its SVG, or with None. Stop short when the time is up."""
    deadline = time.monotonic() + MAX_ENGRAVING_TIME
    batch: list[tuple[K, Job]] = []
    while True:
        for key, job in jobs:
            if job is None:
                yield key, None
            else:
                batch.append((key, job))
            if len(batch) == _BATCH_SIZE or time.monotonic() > deadline:
                break
        if not batch or time.monotonic() > deadline:
            return
        done = engrave([job for _, job in batch], min(_BATCH_TIME, deadline - time.monotonic()))
        for (key, _), pages in zip(batch, done, strict=False):
            yield key, None if isinstance(pages, RenderError) else pages[0]
        del batch[: len(done)]  # those after a crash go into the next batch


def finding_jobs(
    results: Sequence[FileResult], chosen: list[Key], options: Mapping[str, Options]
) -> Iterator[tuple[Key, Job | None]]:
    """Yield the job for each finding. Files are read again, so that no score need be kept while others are checked."""
    for file, keys in groupby(chosen, lambda key: key.file):
        plain = Options(**options[results[file].path].choices | {"proofread": False})
        try:
            document = Document.from_source(results[file].path, plain)
        except OSError:
            document = None
        scores: dict[int, Excerpts] = {}
        for key in keys:
            found, job = results[file].diagnostics[key.finding], None
            if document and document.excerpts([found]).items() <= results[file]._lines.items():  # it has not changed
                index = document.readings.index(document.reading_at(found.span.line))
                if index not in scores:
                    scores[index] = Excerpts(nth_score(Contents(document, index), "", None, document.name))
                job = scores[index].job(found)
            yield key, job
