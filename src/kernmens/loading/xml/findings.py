"""Collects the faults of an import, and keeps account of what it leaves out."""

from collections import Counter

from kernmens.diagnostics import Span, plural, quote
from kernmens.diagnostics.report import RefusalError, Report
from kernmens.loading.xml.tree import Element

_MOST_KINDS = 100

# Only these are left out without a word. Some lay out the page, some set up a synthesizer or tell of the file, and the
# rest say again what other elements say.
_SILENT_ELEMENTS = frozenset(
    """defaults page-layout system-layout staff-layout measure-layout measure-numbering staff-size multiple-rest
    score-instrument midi-device midi-channel midi-name midi-bank volume pan encoding group
    cancel normal-type normal-dot tuplet-actual tuplet-normal""".split()  # noqa: SIM905
)
_SILENT_ATTRIBUTES = frozenset(
    """default-x default-y relative-x relative-y width spread justify halign valign letter-spacing line-height
    font-family font-size bezier-x bezier-y bezier-x2 bezier-y2 bezier-offset bezier-offset2 end-length text-x text-y
    dash-length space-length additional after-barline print-spacing page page-number blank-page winged show-frets
    print-frame placement orientation directive system
    id name number implicit version xml:lang xml:space measure cautionary""".split()  # noqa: SIM905
)
# Attributes with a value that asks for nothing.
_USUAL = {"color": "#000000", "print-object": "yes", "font-style": "normal", "font-weight": "normal"}
_USUAL |= {"line-type": "solid", "enclosure": "none", "type": "upright", "size": "full"}
_USUAL |= dict.fromkeys(("parentheses", "bracket", "editorial", "substitution", "alternate", "line", "niente"), "no")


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
        """Note an element for which **kern has only something similar."""
        self._count(f"{quote(element.tag)} is read as {nearest}", element)

    def leave_out(self, element: Element, attribute: str = "") -> None:
        what = f"the attribute {quote(attribute)} of " if attribute else ""
        self._count(f"left out: {what}{quote(element.tag)}", element)

    def _count(self, loss: str, element: Element) -> None:
        loss = loss if loss in self._counts or len(self._counts) < _MOST_KINDS else "left out: yet other kinds"
        self._counts[loss] += 1
        self._firsts.setdefault(loss, element.span)

    def finish(self, root: Element) -> None:
        """Give one finding for each kind of element and attribute that was not used."""
        self._account_for(root)
        for loss, count in self._counts.items():
            self.add("not-imported", f"{loss} ({plural(count, 'place')})", self._firsts[loss])

    def _account_for(self, element: Element) -> None:
        for name, value in element.attributes.items():
            is_idle = name in _SILENT_ATTRIBUTES or _USUAL.get(name) == value or name.startswith(("xmlns", "xsi:"))
            if name not in element.asked and not is_idle:
                self.leave_out(element, name)
        for child in element.children:
            if child.used:
                self._account_for(child)
            elif child.tag not in _SILENT_ELEMENTS:
                self.leave_out(child)
