"""Decodes one file in another notation, and collects its faults."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Mapping
from itertools import islice
from pathlib import Path

from kernmens.diagnostics import Related, Severity, Span, quote
from kernmens.diagnostics.catalogue import CATALOGUE
from kernmens.diagnostics.render import lines_around
from kernmens.diagnostics.report import RefusalError, Report
from kernmens.loading.document import limit_size
from kernmens.loading.many_files import FileResult
from kernmens.syntax.decoding import decode
from kernmens.syntax.foreign import refuse_binary
from kernmens.syntax.records import LINE_END

START = Span(1, 1, 1, 1)
_MOST_HINTS = 100


class RefusedError(Exception):
    """The reading cannot go on. The reason is in the report of a source."""


class Source:
    def __init__(self, name: str, content: str | bytes, encoding: str | None, max_size: int) -> None:
        self.name = name
        self.folder = Path(name).parent
        self.text = ""
        self.failed = False  # an error was found
        self._report = Report()
        self._seen: set[tuple[Span, str]] = set()
        self._refusal: str | None = None
        try:
            self.text = self._decode(content, encoding, max_size)
        except RefusalError as refusal:
            code, message, help = refusal.entry.code, refusal.entry.message, refusal.entry.help
            if code == "not-humdrum":
                code, message, help = "syntax-error", message.replace("Humdrum", "plain"), "name a text file"
            self.refuse(code, message, refusal.entry.span, help)
        self._starts = [0, *(match.end() for match in LINE_END.finditer(self.text))]
        self._lines = LINE_END.split(self.text)

    def _decode(self, content: str | bytes, encoding: str | None, max_size: int) -> str:
        limit_size(len(content), max_size, "characters" if isinstance(content, str) else "bytes")
        if isinstance(content, bytes):
            refuse_binary(content)
        text = content if isinstance(content, str) else decode(content, encoding, self._report).text
        self.failed = self._report.has("undecodable-bytes")
        if "\0" in text:
            raise RefusalError("not-humdrum", "this is binary data, not Humdrum text")
        if not (text := text.removeprefix("\ufeff")).strip():
            raise RefusalError("empty-file", "the file is empty", help="check that it was saved")
        if re.search(r"(?m)^\*\*(kern|mens)\b", text):
            raise RefusalError("syntax-error", "this is a Humdrum file", help="read it without naming a language")
        return text

    @property
    def refused(self) -> bool:
        return self._refusal is not None

    def span(self, start: int, stop: int) -> Span:
        """Return the span between two offsets in the text, cut at the end of its first line."""
        line = bisect_right(self._starts, start)
        first, length = self._starts[line - 1], len(self._lines[line - 1])
        return Span(line, min(start - first, length) + 1, line, min(max(start, stop) - first, length) + 1)

    def add(
        self, code: str, message: str, span: Span, help: str | None = None, *, see: tuple[Span, str] | None = None
    ) -> None:
        """A place that is read many times, as in a repeat, gets each code once."""
        if (span, code) not in self._seen:
            self._seen.add((span, code))
            self.failed = self.failed or CATALOGUE[code].severity is Severity.ERROR
            self._report.add(code, message, span, help=help, related=(Related(*see),) if see else ())
            if CATALOGUE[code].severity is Severity.ERROR and self._report.has_enough(code) and not self._refusal:
                self._refusal = code
                raise RefusedError(message)

    def hint(self, name: str, known: Iterable[str]) -> str | None:
        """Suggest a known name for one that may be a slip. That is slow, so only the first faults get it."""
        return nearest(name, known) if len(self._seen) < _MOST_HINTS else None

    def refuse(self, code: str, message: str, span: Span, help: str | None = None) -> RefusedError:
        """Report a fault after which nothing more is read. The caller raises the result."""
        self._refusal = code
        self.add(code, message, span, help)
        return RefusedError(message)

    def beyond_limit(self, message: str, span: Span) -> RefusedError:
        return self.refuse("limit-exceeded", message, span, "make the piece smaller; docs/limits.md lists the limits")

    def whole_number(self, digits: str, span: Span, what: str, low: int, high: int) -> int | None:
        """Return the number, or report an error and return None if it is out of range."""
        number = int(digits.lstrip("0")[:18] or "0")
        if low <= number <= high:
            return number
        self.add("invalid-value", f"{what} is from {low} to {high:,}, not {quote(digits)}", span)
        return None

    def result(self, severities: Mapping[str, Severity]) -> FileResult:
        if self._refusal:  # whatever is ignored, an unread file must not pass
            severities = {**severities, self._refusal: Severity.ERROR}
        diagnostics = tuple(self._report.finish(severities, lambda line: None))
        return FileResult(self.name, diagnostics, None, lines_around(self._lines if self.text else [], diagnostics))


def nearest(name: str, known: Iterable[str]) -> str | None:
    import difflib

    names = {other.lower(): other for other in islice(known, 500)}
    near = difflib.get_close_matches(name[:100].lower(), names, 1)
    return f"did you mean {quote(names[near[0]])}?" if near else None
