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
from kernmens.loading.contents import document_of
from kernmens.loading.document import Source
from kernmens.loading.errors import InvalidScoreError, first_error
from kernmens.loading.file_search import LINK, LINK_REASON, FileSearch
from kernmens.loading.files import MEI, MUSICXML, STUDY_EXTENSIONS, language_of, xml_format_of
from kernmens.loading.omissions import misreading_warnings
from kernmens.loading.options import Choices, Options
from kernmens.loading.progress import is_long, with_bar
from kernmens.loading.scores import first_score, load_all
from kernmens.loading.workers import T, Task, run_in_workers
from kernmens.model.score import Score

Ask = Callable[[Score, str, int], T]  # takes a score, its path and its number in the file
Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


def scores_of(source: Source, name: str, recover: bool, choices: Choices, is_xml: bool | None = None) -> list[Score]:
    """Read the scores of a file in Humdrum, or in MusicXML or MEI. By default its name tells which."""
    if xml_format_of(name) if is_xml is None else is_xml:
        from kernmens.loading.xml.importing import read_document

        return [first_score(read_document(source, Options(**choices)), recover)]
    return load_all(source, recover=recover, **choices)


def is_index(score: Score) -> bool:
    """Tell whether a score is only the list of a collection's files, such as `index.hmd`."""
    return any(entry.code == "index-file" for entry in document_of(score).report.entries[:1])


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
    is_xml: bool | None = None  # by default, as each file is named

    def __call__(self, source: Source, path: str) -> Answers[T]:
        try:
            scores = scores_of(source, path, self.recover, self.choices, self.is_xml)
        except InvalidScoreError as error:
            first = first_error(error.diagnostics)
            hint = "`kernmens convert` makes **kern of it" if language_of(path) else f"{self.option} reads it anyway"
            return Answers(path, [], printable(f"Skipped {path}:{first}; {hint}"))
        except OSError as error:
            return Answers(path, [], error=error)
        answers = [self.ask(score, path, number) for number, score in enumerate(scores, 1) if not is_index(score)]
        return Answers(path, answers, doubts=tuple(found for score in scores for found in misreading_warnings(score)))


def files_of(paths: Paths, stacklevel: int) -> list[str]:
    """Return each file of a corpus once. What is passed over gets a Python warning, `stacklevel` frames further up."""
    given = list(paths) if isinstance(paths, Iterable) and not isinstance(paths, str) else [paths]
    remarks = []
    for path in given:
        if not isinstance(path, str | os.PathLike):
            wrong = "several scores" if isinstance(path, Score) else type(path).__name__
            raise TypeError(f"expected a Score, or paths of files and folders, not {wrong}")
        if not os.path.lexists(path):
            raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), os.fspath(path)[:200])
        if os.path.isdir(path) and not any(FileSearch([path], STUDY_EXTENSIONS)):  # noqa: PTH112 (Path.is_dir can raise)
            remarks.append(f"There is no Humdrum file in {os.fspath(path)}; name MusicXML and MEI files one by one")
    search = FileSearch(given, STUDY_EXTENSIONS)
    files = list(dict.fromkeys(search))
    remarks += [f"Skipped {link}: {LINK_REASON}; name it to read it" for link in search.passed_over[LINK]]
    for reason, noun in ((MUSICXML, "MusicXML file"), (MEI, "MEI file")):
        if files and (passed := search.passed_over[reason]):
            remarks.append(f"Passed over {plural(len(passed), noun)}; name such files one by one")
    for remark in remarks:
        warnings.warn(printable(remark), stacklevel=stacklevel + 1)
    return files


def ask_corpus(paths: Paths, ask: Ask[T], recover: bool, choices: Choices) -> Iterator[T]:
    """Yield the answer for each score. A skipped file gets a Python warning, at the caller of the public function."""
    files, question = files_of(paths, stacklevel=3), Question(ask, Options(**choices).choices, recover)
    with closing(run_in_workers([Task(path, question) for path in files], None)) as results:
        for result in with_bar(results, len(files), "Reading", lambda r: r.fault or r.error, wanted=is_long(files)):
            if result.fault or result.error:
                warnings.warn(result.fault or f"Skipped {printable(result.path)}: {result.error}", stacklevel=3)
            yield from result.answers
