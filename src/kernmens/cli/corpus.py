"""The scores that a command such as `kernmens notes` goes through."""

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import partial

import click

from kernmens.cli import inputs, workers
from kernmens.cli.errors import cannot_read
from kernmens.cli.output import tell, warn
from kernmens.cli.settings import Settings
from kernmens.loading.corpus import Answers, Ask, Question
from kernmens.loading.file_search import FileSearch
from kernmens.loading.files import STUDY_EXTENSIONS, XML_FORMATS
from kernmens.loading.workers import T, Task

from_option = click.option(
    "--from", "language", type=click.Choice(["humdrum", *XML_FORMATS]), help="By default, as each file is named."
)


@dataclass
class Corpus:
    """The scores below some paths. The fields are the flags that those commands share."""

    paths: tuple[str, ...]
    recover: bool
    language: str | None
    follow_links: bool
    jobs: int | None
    settings: Settings

    def __post_init__(self) -> None:
        extensions = XML_FORMATS.get(self.language or "", STUDY_EXTENSIONS)
        search = FileSearch(self.paths, extensions, follow_links=self.follow_links)
        self.files, self.passed_over = inputs.gather(search), search.passed_over
        self._choices = {path: self.settings.reading(path) for path in self.files}
        self.status = 0  # 1 after a faulty file, and 2 after one that cannot be read

    def ask(self, ask: Ask[T], label: str, prints: Callable[[T], object], *, is_slow: bool = False) -> Iterator[T]:
        """Yield what `ask` makes of each score. The other arguments are those of `workers.results`."""

        def shows(result: Answers[T]) -> object:
            return result.fault or result.error or result.doubts or any(map(prints, result.answers))

        is_xml = self.language in XML_FORMATS if self.language else None
        question = partial(Question, ask, recover=self.recover, option="--recover", is_xml=is_xml)
        tasks = [Task(path, question(choices)) for path, choices in self._choices.items()]
        with closing(workers.results(tasks, self.jobs, label, shows, is_slow=is_slow)) as results:
            for result in results:
                if result.error:
                    tell(f"Error: {cannot_read(result.path, result.error)}")
                    self.status = 2
                elif result.fault:
                    tell(result.fault)
                    self.status = max(self.status, 1)
                warn(result.doubts, result.path)
                yield from result.answers
