"""Engraves the measures of an HTML page, with a progress bar on a terminal."""

import sys
from collections.abc import Iterator

import click

from kernmens.extras import MissingExtraError, require_installed
from kernmens.limits import MAX_ENGRAVED, MAX_ENGRAVING_TIME
from kernmens.render.engraver import Job
from kernmens.report.pictures import K, draw


def engraved(jobs: Iterator[tuple[K, Job | None]], count: int, advice: str) -> tuple[dict[K, str], str]:
    """Return the pictures of `count` jobs, and a remark on those that are missing, which ends with the `advice`."""
    try:
        require_installed("verovio", "render")
    except MissingExtraError as error:
        return {}, f"No measure is engraved: {error}" if count else ""
    hidden = not count or not sys.stderr.isatty()
    with click.progressbar(draw(jobs), count, "Engraving", hidden, show_pos=True, file=sys.stderr, width=0) as bar:
        found = dict(bar)
    is_cut = len(found) < count or count == MAX_ENGRAVED
    remark = f"At most {MAX_ENGRAVED} measures are engraved, in {MAX_ENGRAVING_TIME} seconds. {advice}"
    return {key: svg for key, svg in found.items() if svg}, remark if is_cut else ""
