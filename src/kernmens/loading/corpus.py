"""Asks one question of each score of a corpus. A faulty file is passed over, with a note."""

import errno
import os
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from typing import Generic

from kernmens.diagnostics import Diagnostic, plural
from kernmens.diagnostics.render import printable
from kernmens.loading.document import Source
from kernmens.loading.errors import InvalidScoreError, first_error
from kernmens.loading.file_search import LINK, LINK_REASON, FileSearch
from kernmens.loading.files import MUSICXML, is_musicxml, language_of
from kernmens.loading.omissions import misreading_warnings
from kernmens.loading.options import Choices, Options
from kernmens.loading.scores import load_all
from kernmens.loading.workers import T, Task, run_in_workers
from kernmens.model.score import Score

Ask = Callable[[Score, str, int], T]  # takes a score, its path and its number in the file
Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


def scores_of(source: Source, name: str, recover: bool, choices: Choices, musicxml: bool | None = None) -> list[Score]:
    """Read the scores of a file in Humdrum or in MusicXML. By default its name tells which."""
    if is_musicxml(name) if musicxml is None else musicxml:
        from kernmens.musicxml import load

        return [load(source, recover=recover, **choices)]
    return load_all(source, recover=recover, **choices)


@dataclass(frozen=True, slots=True)
class Answers(Generic[T]):
    """The answers for the scores of one file, or the `fault` or `error` that kept it from being read."""

    path: str
    answers: list[T]
    fault: str | None = None
    error: OSError | None = None
    doubts: tuple[Diagnostic, ...] = ()  # the warnings that bear on the answers


@dataclass(frozen=True, slots=True)
class Question(Generic[T]):
    """The work for one file: read it, and call `ask` on each of its scores."""

    ask: Ask[T]
    choices: Choices
    recover: bool
    option: str = "recover=True"  # how the user would ask for `recover`
    musicxml: bool | None = None  # by default, as each file is named

    def __call__(self, source: Source, path: str) -> Answers[T]:
        try:
            scores = scores_of(source, path, self.recover, self.choices, self.musicxml)
        except InvalidScoreError as error:
            first = first_error(error.diagnostics)
            hint = "`kernmens convert` makes **kern of it" if language_of(path) else f"{self.option} reads it anyway"
            return Answers(path, [], printable(f"Skipped {path}:{first}; {hint}"))
        except OSError as error:
            return Answers(path, [], error=error)
        answers = [self.ask(score, path, number) for number, score in enumerate(scores, 1)]
        return Answers(path, answers, doubts=tuple(found for score in scores for found in misreading_warnings(score)))


def ask_corpus(paths: Paths, ask: Ask[T], recover: bool, choices: Choices) -> Iterator[T]:
    """Yield the answer for each score. A skipped file gets a Python warning, at the caller of the public function."""
    given = list(paths) if isinstance(paths, Iterable) and not isinstance(paths, str) else [paths]
    for path in given:
        if not isinstance(path, str | os.PathLike):
            wrong = "several scores" if isinstance(path, Score) else type(path).__name__
            raise TypeError(f"expected a Score, or paths of files and folders, not {wrong}")
        if not os.path.lexists(path):
            raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), os.fspath(path)[:200])
        if os.path.isdir(path) and next(iter(FileSearch([path])), None) is None:  # noqa: PTH112 (Path.is_dir can raise)
            message = f"There is no Humdrum file in {printable(os.fspath(path))}; name MusicXML files one by one"
            warnings.warn(message, stacklevel=3)
    question = Question(ask, Options(**choices).choices, recover)
    search = FileSearch(given)
    tasks = [Task(path, question) for path in dict.fromkeys(search)]
    for link in search.passed_over[LINK]:
        warnings.warn(f"Skipped {printable(link)}: {LINK_REASON}; name it to read it", stacklevel=3)
    if tasks and (musicxml := search.passed_over[MUSICXML]):
        warnings.warn(f"Passed over {plural(len(musicxml), 'MusicXML file')}; name such files one by one", stacklevel=3)
    with closing(run_in_workers(tasks, None)) as results:
        for result in results:
            if result.fault or result.error:
                warnings.warn(result.fault or f"Skipped {printable(result.path)}: {result.error}", stacklevel=3)
            yield from result.answers
