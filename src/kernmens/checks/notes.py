"""Signifiers."""

from kernmens.diagnostics import Fix, quote
from kernmens.reading.contents import Reading
from kernmens.syntax.tokens import BROKEN, CUSTOM

_ASSIGNABLE = frozenset("ijlNVZ@%+|<>")
_LOOKALIKES = {"\u266f": "#", "\uff03": "#", "\u266d": "-", "\u266e": "n", "\U0001d12a": "##", "\U0001d12b": "--"}
_LOOKALIKES |= {"\u2010": "-", "\u2011": "-", "\u2013": "-", "\u2212": "-", "\u2014": "--"}


def check(reading: Reading) -> None:
    grid, report = reading.grid, reading.grid.records.report
    known = _ASSIGNABLE.union(*reading.signifiers)
    for cell in grid.flagged(CUSTOM):
        token = cell[3]
        for member, symbol in enumerate(token.symbols):
            if known.issuperset(symbol.marks.custom) or token.flags & BROKEN:
                continue
            sign = min((sign for sign in symbol.marks.custom if sign not in known), key=lambda s: s not in _LOOKALIKES)
            span, spine = grid.span(cell, member, sign), cell[4].spine
            if sign in _LOOKALIKES:
                fix = Fix(f"write `{_LOOKALIKES[sign]}`", span, _LOOKALIKES[sign], safe=False)
                message = f"{quote(sign)} in {quote(symbol.text)} is not the accidental `{_LOOKALIKES[sign]}`"
                report.add("lookalike-accidental", message, span, fix=fix, spine=spine)
            else:
                message = f"{quote(sign)} in {quote(symbol.text)} means nothing in {grid.track(spine).type}"
                report.add("unknown-signifier", message, span, spine=spine)
