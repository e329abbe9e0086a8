"""Finds a spine of Roman numerals under a `**kern` header, where each token would be an error of its own."""

import re
from collections import Counter

from kernmens.diagnostics import Fix
from kernmens.reading.grid import Grid
from kernmens.reading.lanes import Hints
from kernmens.syntax.token import BROKEN

MEANT = "**harm"
_CHORD = r"[#b-]*(?:VI{0,2}|I[VI]?|III|vi{0,2}|i[vi]?|iii|N|Lt|Fr|Gn|Tr)[o+\u00b0\u00f8]?(?:[mMADd]*\d+)*[a-e]?"
_NUMERAL = re.compile(rf"[\[(]?(?:\d+\.*)?{_CHORD}(?:/{_CHORD})*[;\])]*")
_FEWEST, _SHARE = 3, 0.8


def learn_numerals(grid: Grid, hints: Hints) -> bool:
    suspects = {cell[4].spine for cell in grid.flagged(BROKEN) if _NUMERAL.fullmatch(cell[3].text[:40])}
    if not suspects:
        return False
    tokens, numerals = Counter[int](), Counter[int]()
    for *_, token, context in grid.cells:
        if context.spine in suspects and "r" not in token.text.replace("Fr", "").replace("Tr", ""):
            tokens[context.spine] += 1
            numerals[context.spine] += bool(_NUMERAL.fullmatch(token.text[:40]))
    hints.numerals = {
        spine: (count, tokens[spine])
        for spine, count in numerals.items()
        if count >= max(_FEWEST, _SHARE * tokens[spine]) and grid.track(spine).type == "**kern"
    }
    return bool(hints.numerals)


def report_numerals(grid: Grid, hints: Hints) -> None:
    for spine, (count, total) in hints.numerals.items():
        track = grid.track(spine)
        span = grid.records.span(track.line, track.field)
        message = f"this spine is headed `**kern`, but {count} of its {total} tokens are Roman numerals"
        fix = Fix(f"write `{MEANT}`", span, MEANT, safe=False)
        grid.records.report.add("wrong-header", message, span, fix=fix, spine=spine)
