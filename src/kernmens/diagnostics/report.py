"""Collects the diagnostics of one file."""

from collections import Counter
from collections.abc import Callable, Mapping
from typing import NamedTuple

from kernmens.diagnostics.catalogue import CATALOGUE
from kernmens.diagnostics.diagnostic import Diagnostic, Fix, Related, Severity, Span
from kernmens.limits import MAX_DIAGNOSTICS


class Entry(NamedTuple):
    """A diagnostic before the user's settings have given it a severity."""

    span: Span
    code: str
    message: str
    help: str | None = None
    related: tuple[Related, ...] = ()
    fix: Fix | None = None
    spine: int | None = None


class RefusalError(Exception):
    """The file cannot be read at all, and `entry` is all there is to say of it."""

    def __init__(self, code: str, message: str, span: Span | None = None, help: str | None = None) -> None:
        super().__init__(message)
        self.entry = Entry(span or Span(1, 1, 1, 1), code, message, help)


class Report:
    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self._counts: Counter[str] = Counter()

    def add(
        self,
        code: str,
        message: str,
        span: Span,
        *,
        help: str | None = None,
        related: tuple[Related, ...] = (),
        fix: Fix | None = None,
        spine: int | None = None,
    ) -> None:
        if not self.has_enough(code):
            self._counts[code] += 1
            self.entries.append(Entry(span, code, message, help, related, fix, spine))

    def has(self, code: str) -> bool:
        return self._counts[code] > 0

    def has_enough(self, code: str) -> bool:
        """Tell whether further findings of this code would be dropped."""
        return self._counts[code] > MAX_DIAGNOSTICS

    def undo(self, length: int) -> None:
        """Forget what was added since there were `length` entries."""
        self._counts.subtract(entry.code for entry in self.entries[length:])
        del self.entries[length:]

    def finish(self, severities: Mapping[str, Severity], measure_at: Callable[[int], int | None]) -> list[Diagnostic]:
        """Return the diagnostics in file order, of the codes that have a severity."""
        found = []
        counts: Counter[Severity] = Counter()
        for span, code, message, help, related, fix, spine in sorted(self.entries, key=_place):
            if (severity := severities.get(code)) is None:
                continue
            counts[severity] += 1
            if counts[severity] <= MAX_DIAGNOSTICS:
                measure, help = measure_at(span.line), help or CATALOGUE[code].help
                found.append(Diagnostic(code, severity, message, help, span, related, fix, measure, spine))
            elif counts[severity] == MAX_DIAGNOSTICS + 1:
                rule = CATALOGUE["too-many-diagnostics"]
                message = f"after {MAX_DIAGNOSTICS:,} findings of severity {severity}, the rest are not listed"
                found.append(Diagnostic(rule.code, severity, message, rule.help, span))
        return found


def _place(entry: Entry) -> tuple[int, int]:
    return entry.span.line, entry.span.column
