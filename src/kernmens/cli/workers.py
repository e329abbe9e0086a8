"""Runs a command's work on many files, with a progress bar on a terminal."""

import sys
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import closing
from typing import TYPE_CHECKING

import click

from kernmens.cli import common, inputs
from kernmens.cli.settings import Settings
from kernmens.loading.file_search import FileSearch
from kernmens.loading.files import EXTENSIONS, MUSICXML, MUSICXML_EXTENSIONS
from kernmens.loading.workers import T, Task, run_in_workers

if TYPE_CHECKING:
    from kernmens.loading.corpus import Answers
    from kernmens.model.score import Score

_FILES_FOR_A_BAR = 20

jobs_option = click.option(
    "--jobs", "-j", type=click.IntRange(min=1), help="Processes to use. By default, as many as repay it."
)


def results(
    tasks: list[Task[T]], jobs: int | None, label: str, prints: Callable[[T], object]
) -> Generator[T, None, None]:
    """In the order of the tasks. `prints` tells whether the bar must make way. Close the iterator to stop the work."""
    hidden = len(tasks) < _FILES_FOR_A_BAR or not sys.stderr.isatty()
    bar = click.progressbar(tasks, label=label, show_pos=True, file=sys.stderr, hidden=hidden, width=0)
    with closing(run_in_workers([task for task in tasks if task.path != common.STDIN], jobs)) as done, bar:
        for path, work in bar:
            try:
                result = work(sys.stdin.buffer, common.STDIN_NAME) if path == common.STDIN else next(done)
            except BrokenExecutor:
                raise common.Failure("a worker process was killed, perhaps for want of memory; try --jobs 1") from None
            if not hidden and prints(result):
                click.echo("\r\x1b[K", nl=False, err=True)  # the bar is drawn again below
            yield result


class Corpus:
    """The scores below some paths. `status` is 1 after a faulty file, and 2 after one that cannot be read."""

    def __init__(
        self,
        paths: Iterable[str],
        jobs: int | None,
        label: str,
        language: str | None,
        follow_links: bool,
        settings: Settings,
    ) -> None:
        extensions = MUSICXML_EXTENSIONS if language == MUSICXML else EXTENSIONS
        search = FileSearch(paths, extensions, follow_links=follow_links)
        self.files, self.passed_over = inputs.gather(search), search.passed_over
        self._choices = {path: settings.reading(path) for path in self.files}
        self._musicxml = language == MUSICXML if language else None
        self.status = 0
        self._jobs, self._label = jobs, label

    def ask(self, ask: "Callable[[Score, str, int], T]", recover: bool, prints: Callable[[T], object]) -> Iterator[T]:
        from kernmens.loading.corpus import Question

        def shows(result: "Answers[T]") -> object:
            return result.fault or result.error or result.doubts or any(map(prints, result.answers))

        tasks = [
            Task(path, Question(ask, self._choices[path], recover, "--recover", self._musicxml)) for path in self.files
        ]
        with closing(results(tasks, self._jobs, self._label, shows)) as found:
            for result in found:
                if result.error:
                    click.echo(f"Error: {common.unreadable(result.path, result.error)}", err=True)
                elif result.fault:
                    click.echo(result.fault, err=True)
                common.warn(result.doubts, result.path)
                self.status = max(self.status, 2 if result.error else int(bool(result.fault)))
                yield from result.answers
