"""Collects the faults of an import, and counts the elements that it leaves out."""

from collections import Counter

from kernmens.diagnostics import Span, listing, plural, quote
from kernmens.diagnostics.report import RefusalError, Report
from kernmens.musicxml.reading.tree import Element


class Findings:
    def __init__(self) -> None:
        self.report = Report()
        self._left_out: Counter[str] = Counter()
        self._first: Span | None = None

    def add(self, code: str, message: str, span: Span, help: str | None = None) -> None:
        if not self.report.has_enough(code):
            self.report.add(code, message, span, help=help)

    def beyond_limit(self, message: str, span: Span) -> Exception:
        return RefusalError("limit-exceeded", message, span, "divide the piece; docs/limits.md lists the limits")

    def leave_out(self, element: Element, name: str = "") -> None:
        name = name or element.tag
        if name in self._left_out or len(self._left_out) < 100:
            self._left_out[name] += 1
            self._first = min(self._first or element.span, element.span)

    def finish(self) -> None:
        if self._first:
            kinds = (f"{quote(name)} ({plural(count, 'place')})" for name, count in self._left_out.most_common())
            self.add("not-imported", f"left out: {listing(kinds, 100)}", self._first)
