"""Runs a user's function on each score of a corpus."""

import pickle
import traceback
import warnings
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar, Unpack

from kernmens.loading.contents import document_of
from kernmens.loading.corpus import Paths, files_of, is_index, scores_of
from kernmens.loading.document import Source
from kernmens.loading.errors import InvalidScoreError
from kernmens.loading.options import Choices, Options
from kernmens.loading.portable import Portable
from kernmens.loading.progress import with_bar
from kernmens.loading.scores import has_error
from kernmens.loading.workers import Task, core_count, run_in_workers, run_tasks
from kernmens.model.score import Score
from kernmens.stored import stored

if TYPE_CHECKING:
    from concurrent.futures import Executor

V = TypeVar("V")

_FILES_FOR_A_WORKER = 2


@stored
@dataclass(frozen=True, slots=True)
class ScoreResult(Generic[V]):
    """The `value` of a function for one score, or else the `error` that reading the score or the function raised."""

    path: str
    value: V | None = None
    error: Exception | None = None
    number: int = 1  # of the score in its file


def map_scores(
    function: Callable[[Score], V],
    paths: Paths,
    *,
    recover: bool = False,
    jobs: int | None = None,
    executor: "Executor | None" = None,
    **options: Unpack[Choices],
) -> Iterator[ScoreResult[V]]:
    """Yield the result of a function for each score in these files and folders, in order, as each is ready.

    The work is done on all cores, or by `jobs` processes, or on an `executor`. The function works on a copy of what it
    refers to, so only its value comes back; with `jobs=1` it is simply called. The options are those of `load`.
    """
    if not callable(function):
        raise TypeError(f"map_scores takes the function first, and then the paths, not {type(function).__name__}")
    if jobs is not None and (jobs < 1 or executor is not None):
        raise ValueError("give an executor, or a number of jobs from 1 up, and not both")
    work = _Work(Portable((function, Options(**options).choices)), recover)
    files = files_of(paths, stacklevel=2)
    if jobs != 1:
        try:
            work = pickle.loads(pickle.dumps(work))  # so that few files and many show the same behaviour
        except Exception as error:
            advice = "create that inside the function, or give jobs=1"
            warnings.warn(
                f"Only one core is used: the function holds what cannot be copied ({error}); {advice}", stacklevel=2
            )
            jobs, executor = 1, None
    jobs = jobs or max(1, min(core_count(), len(files) // _FILES_FOR_A_WORKER))
    return _results([Task(path, work) for path in files], jobs, executor)


def _results(tasks: list[Task["_Answer"]], jobs: int, executor: "Executor | None") -> Iterator[ScoreResult[Any]]:
    answers = run_tasks(tasks, executor) if executor else run_in_workers(tasks, jobs)
    with closing(answers):
        for answer in with_bar(answers, len(tasks), "Reading", lambda answer: True, wanted=len(tasks) > 1):
            yield from answer.results


@dataclass(frozen=True, slots=True)
class _Work:
    """The work for one file."""

    function_and_choices: Portable[tuple[Callable[[Score], Any], Choices]]  # which may hold rules of one's own
    recover: bool

    def __call__(self, source: Source, path: str) -> "_Answer":
        function, choices = self.function_and_choices.value
        try:
            scores = scores_of(source, path, True, choices)
        except OSError as error:
            return _Answer([ScoreResult(path, error=error)])
        numbered = ((number, score) for number, score in enumerate(scores, 1) if not is_index(score))
        return _Answer([ScoreResult(path, *self._outcome(function, score, path), number) for number, score in numbered])

    def _outcome(self, function: Callable[[Score], Any], score: Score, path: str) -> tuple[Any, Exception | None]:
        if has_error(score.diagnostics) and not self.recover:
            lines = document_of(score).excerpts(score.diagnostics)
            return None, InvalidScoreError(score, score.diagnostics, path, lines)
        try:
            value = function(score)
            return list(value) if isinstance(value, Iterator) else value, None
        except Exception as error:
            error.add_note(f"In {path}:\n{''.join(traceback.format_tb(error.__traceback__)[1:])}".rstrip())
            return None, error.with_traceback(None)  # whose frames would keep the score alive


@dataclass(frozen=True, slots=True)
class _Answer:
    """The results of one file. Each travels by itself, so that one which cannot be pickled spoils no other."""

    results: list[ScoreResult[Any]]

    def __reduce__(self) -> tuple[Callable[..., Any], tuple[list[tuple[str, int, bytes]]]]:
        return _received, ([(result.path, result.number, _packed(result)) for result in self.results],)


def _packed(result: ScoreResult[Any]) -> bytes:
    try:
        return pickle.dumps(Portable((result.value, result.error)))
    except Exception as error:
        return pickle.dumps(Portable((None, _stranded(error))))


def _received(packed: list[tuple[str, int, bytes]]) -> _Answer:
    results = []
    for path, number, data in packed:
        try:
            value, error = pickle.loads(data).value
        except Exception as failure:
            value, error = None, _stranded(failure)
        results.append(ScoreResult(path, value, error, number))
    return _Answer(results)


def _stranded(error: Exception) -> TypeError:
    advice = "return plain values such as numbers, texts and lists, or give jobs=1"
    return TypeError(f"what the function returned or raised cannot leave its process ({error}); {advice}")
