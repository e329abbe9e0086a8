"""The exceptions that content can raise."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from kernmens.diagnostics import Diagnostic, Severity, plural
from kernmens.diagnostics.catalogue import CATALOGUE
from kernmens.diagnostics.render import printable, render
from kernmens.diagnostics.report import Entry, RefusalError, Report
from kernmens.loading.contents import document_of, place_in_source
from kernmens.model.internals import name_of
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.stored import Recipe, recipe

_MOST_SHOWN = 20
_HAS_ERRORS = "{name} has {errors}"


def first_error(diagnostics: Iterable[Diagnostic]) -> Diagnostic:
    return next(diagnostic for diagnostic in diagnostics if diagnostic.severity is Severity.ERROR)


def describe_errors(
    diagnostics: Sequence[Diagnostic], name: str, lines: dict[int, str], heading: str = _HAS_ERRORS
) -> str:
    errors = [diagnostic for diagnostic in diagnostics if diagnostic.severity is Severity.ERROR]
    heading = heading.format(name=printable(name), errors=plural(len(errors), "error"))
    heading += f"; these are the first {_MOST_SHOWN}" if len(errors) > _MOST_SHOWN else ""
    return "\n\n".join([heading, *(render(error, name, lines) for error in errors[:_MOST_SHOWN])])


class InvalidScoreError(ValueError):
    """The file has an error. `diagnostics` holds all findings, and `score` is what `recover=True` would give."""

    _HEADING = _HAS_ERRORS

    def __init__(self, score: Score, diagnostics: Sequence[Diagnostic], name: str, lines: dict[int, str]) -> None:
        self.score = score
        self.diagnostics = tuple(diagnostics)
        self._place = name, lines
        super().__init__(describe_errors(diagnostics, name, lines, self._HEADING))

    def __reduce__(self) -> Recipe:
        name, lines = self._place
        return recipe(type(self).__name__, score=self.score, diagnostics=self.diagnostics, name=name, lines=lines)


class ConversionError(InvalidScoreError):
    """The `score` holds something that cannot be carried over. `diagnostics` says what and where."""

    _HEADING = "{name} cannot be converted: {errors}"


def conversion_error(score: Score, entries: Iterable[Entry]) -> ConversionError:
    diagnostics = diagnose(score, entries, Severity.ERROR)
    return ConversionError(score, diagnostics, name_of(score), document_of(score).excerpts(diagnostics))


def diagnose(score: Score, entries: Iterable[Entry], severity: Severity) -> list[Diagnostic]:
    """Turn the findings that an export made in a score into diagnostics."""
    report, reading = Report(), reading_of(score)
    report.entries += dict.fromkeys(entries)
    found = report.finish(dict.fromkeys(CATALOGUE, severity), reading.measure_number)
    return [replace(diagnostic, span=place_in_source(score, diagnostic.span)) for diagnostic in found]


@contextmanager
def conversion_errors(score: Score) -> Iterator[None]:
    try:
        yield
    except RefusalError as refusal:
        raise conversion_error(score, [refusal.entry]) from None
