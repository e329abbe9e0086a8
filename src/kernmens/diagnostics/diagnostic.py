"""A finding with its place, and helpers for wording one."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from kernmens.stored import stored


@stored
class Severity(StrEnum):
    ERROR = "error"  # the file cannot be read as one unambiguous score
    WARNING = "warning"  # it can, but this is probably a mistake
    INFO = "info"  # legal today, though the classic Toolkit objects, or merely unusual


@stored
@dataclass(frozen=True, slots=True, order=True, repr=False)
class Span:
    """A stretch of the file. Lines and columns count from 1, in characters; the end is exclusive."""

    line: int
    column: int
    end_line: int
    end_column: int

    def __repr__(self) -> str:
        return f"<Span {self.line}:{self.column}-{self.end_line}:{self.end_column}>"


@stored
@dataclass(frozen=True, slots=True)
class Related:
    """Another place that explains a diagnostic."""

    span: Span
    message: str


@stored
@dataclass(frozen=True, slots=True)
class Fix:
    """An edit that mends a fault. A `safe` one cannot change the music; any other is a guess."""

    description: str
    span: Span
    replacement: str
    safe: bool


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Diagnostic:
    """One fault or remark. `measure` and `spine` are None where the place lies in none."""

    code: str
    severity: Severity
    message: str
    help: str
    span: Span
    related: tuple[Related, ...] = ()
    fix: Fix | None = None
    measure: int | None = None
    spine: int | None = None

    def __str__(self) -> str:
        return f"{self.span.line}:{self.span.column}: {self.severity}[{self.code}]: {self.message}"

    def __repr__(self) -> str:
        return f"<Diagnostic {self}>"


def quote(text: str, most: int = 40) -> str:
    """Return a piece of the file as a message shows it: in backticks, short, and with nothing invisible."""
    shown = text if len(text) <= most else text[: most - 1] + "…"
    return f"`{shown if shown.isprintable() else ''.join(map(visible, shown))}`"


def visible(character: str) -> str:
    return character if character.isprintable() else f"<U+{ord(character):04X}>"


def plural(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def listing(items: Iterable[str], most: int = 6, conjunction: str = "and") -> str:
    """Join the items as prose does: `a`, `a and b`, `a, b and c`."""
    words = list(items)
    if len(words) > most:
        words[most - 1 :] = [f"{len(words) - most + 1} more"]
    return f" {conjunction} ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))
