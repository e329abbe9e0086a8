"""Collects the faults of an import, and keeps account of what it leaves out."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from kernmens.diagnostics import Span, plural, quote
from kernmens.diagnostics.report import RefusalError, Report
from kernmens.loading.xml.tree import Element

_MOST_KINDS = 100


class Silent(NamedTuple):
    """What an import leaves out without a word."""

    elements: frozenset[str]
    attributes: frozenset[str]
    usual: Mapping[str, str]  # attributes, with a value that asks for nothing


class Findings:
    def __init__(self) -> None:
        self.report = Report()
        self._counts: Counter[str] = Counter()  # both by what is said of a kind of loss
        self._firsts: dict[str, Span] = {}

    def add(self, code: str, message: str, span: Span, help: str | None = None) -> None:
        if not self.report.has_enough(code):
            self.report.add(code, message, span, help=help)

    def beyond_limit(self, message: str, span: Span) -> Exception:
        return RefusalError("limit-exceeded", message, span, "divide the piece; docs/limits.md lists the limits")

    def read_as(self, element: Element, nearest: str) -> None:
        """Note an element for which Humdrum has only something similar."""
        self._count(f"{quote(element.tag)} is read as {nearest}", element)

    def leave_out(self, element: Element, attribute: str = "") -> None:
        what = f"the attribute {quote(attribute)} of " if attribute else ""
        self._count(f"left out: {what}{quote(element.tag)}", element)

    def _count(self, loss: str, element: Element) -> None:
        loss = loss if loss in self._counts or len(self._counts) < _MOST_KINDS else "left out: yet other kinds"
        self._counts[loss] += 1
        self._firsts.setdefault(loss, element.span)

    def finish(self, root: Element, silent: Silent) -> None:
        """Give one finding for each kind of element and attribute that was not used."""
        self._account_for(root, silent)
        for loss, count in self._counts.items():
            self.add("not-imported", f"{loss} ({plural(count, 'place')})", self._firsts[loss])

    def _account_for(self, element: Element, silent: Silent) -> None:
        for name, value in element.attributes.items():
            is_idle = name in silent.attributes or silent.usual.get(name) == value or name.startswith(("xmlns", "xsi:"))
            if name not in element.asked and not is_idle:
                self.leave_out(element, name)
        for child in element.children:
            if child.used:
                self._account_for(child, silent)
            elif child.tag not in silent.elements:
                self.leave_out(child)
