"""The progress bar of a run over many files."""

import sys
from collections.abc import Callable, Generator, Iterator, Sequence
from typing import TypeVar

from kernmens.loading.workers import cost_of

T = TypeVar("T")

_FILES_FOR_A_BAR, _BYTES_FOR_A_BAR = 20, 1_000_000


def is_long(paths: Sequence[str]) -> bool:
    """Tell whether reading these files takes long enough for a bar."""
    return len(paths) >= _FILES_FOR_A_BAR or sum(map(cost_of, paths)) >= _BYTES_FOR_A_BAR


def with_bar(
    results: Iterator[T], count: int, label: str, prints: Callable[[T], object], *, wanted: bool
) -> Generator[T, None, None]:
    """Yield the results, with a bar on a terminal from before the first. It makes way for each result that `prints`."""
    if not (wanted and sys.stderr and sys.stderr.isatty()):
        yield from results
        return
    import click

    with click.progressbar(results, count, label, show_pos=True, file=sys.stderr, width=0) as bar:
        for result in bar:
            if prints(result):
                click.echo("\r\x1b[K", nl=False, err=True)  # the bar is drawn again below
            yield result
