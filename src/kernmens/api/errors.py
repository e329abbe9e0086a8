"""The one exception that content can raise."""

from collections.abc import Sequence
from typing import Any

from kernmens.diagnostics import Diagnostic, Severity, plural
from kernmens.diagnostics.render import render
from kernmens.model.score import Score

_SHOWN = 20


class InvalidScoreError(ValueError):
    """The file has an error. `diagnostics` holds all findings, and `score` is what `recover=True` would give."""

    def __init__(self, score: Score, diagnostics: Sequence[Diagnostic], name: str, lines: dict[int, str]) -> None:
        self.score = score
        self.diagnostics = tuple(diagnostics)
        self._place = name, lines
        errors = [diagnostic for diagnostic in diagnostics if diagnostic.severity is Severity.ERROR]
        heading = f"{name} has {plural(len(errors), 'error')}"
        heading += f"; these are the first {_SHOWN}" if len(errors) > _SHOWN else ""
        super().__init__("\n\n".join([heading, *(render(error, name, lines) for error in errors[:_SHOWN])]))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.score, self.diagnostics, *self._place)
