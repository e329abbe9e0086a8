"""Finds a spine of harmonies under a `**kern` header, where each token would be a finding of its own."""

import re
from collections import Counter, defaultdict

from kernmens.diagnostics import Fix
from kernmens.model.tokens import BROKEN, FINDINGS
from kernmens.reading.cursors import Hints, WrongHeader
from kernmens.reading.grid import Grid

_CHORD = r"[#b-]*(?:VI{0,2}|I[VI]?|III|vi{0,2}|i[vi]?|iii|N|Lt|Fr|Gn|Tr)[o+\u00b0\u00f8]?(?:[mMADd]*\d+)*[a-e]?"
_NUMERAL = re.compile(rf"[\[(]?(?:\d+\.*)?{_CHORD}(?:/{_CHORD})*[;\])]*")
_QUALITY = r":?(?:maj|min|dim|aug|dom|sus|add|alt|hdim|[mMho+^])"
_CHORD_SYMBOL = re.compile(rf"(?:[\d%]+\.*)?[A-G][#b-]*(?:{_QUALITY}|:?[\d#b,()*-])*(?:/[A-G]?[#b-]*\d?)?;?")
_REST = re.compile(r"[\d%.]*[rN]+[y;]*")
_KINDS = ((_NUMERAL, "Roman numerals", "**harm"), (_CHORD_SYMBOL, "chord symbols", "**jazz"))
_FEWEST, _SHARE = 3, 0.8
_EVIDENT = 0.25  # the share of its tokens that are chord symbols and no sound notes
_LONGEST = 40  # characters of a token that are looked at


def learn_wrong_headers(grid: Grid, hints: Hints) -> bool:
    """Find the spines in which some faulty tokens are harmonies, and then nearly all tokens turn out to be."""
    faulty = [(cell.subspine.spine, cell.token.text[:_LONGEST]) for cell in grid.flagged(BROKEN | FINDINGS)]
    for pattern, noun, header in _KINDS if faulty else ():
        harmonies = Counter(spine for spine, text in faulty if pattern.fullmatch(text))
        # A bare root is a chord symbol and a bass note alike, so it is no evidence.
        suspects = {spine for spine, count in harmonies.items() if pattern is _NUMERAL or count >= _FEWEST}
        tokens: defaultdict[int, list[str]] = defaultdict(list)
        for cell in grid.cells if suspects else ():
            if cell.subspine.spine in suspects and not _REST.fullmatch(cell.token.text[:_LONGEST]):
                tokens[cell.subspine.spine].append(cell.token.text[:_LONGEST])
        for spine, texts in tokens.items():
            count = sum(bool(pattern.fullmatch(text)) for text in texts)
            evident = pattern is _NUMERAL or harmonies[spine] >= _EVIDENT * len(texts)
            if evident and count >= max(_FEWEST, _SHARE * len(texts)) and grid.track(spine).type == "**kern":
                hints.wrong_headers.setdefault(
                    spine, WrongHeader(f"{count} of its {len(texts)} tokens are {noun}", header)
                )
    return bool(hints.wrong_headers)


def report_wrong_headers(grid: Grid, hints: Hints) -> None:
    for spine, (evidence, header) in hints.wrong_headers.items():
        track = grid.track(spine)
        span = grid.records.span(track.line, track.field)
        fix = Fix(f"write `{header}`", span, header, safe=False)
        grid.records.report.add(
            "wrong-header", f"this spine is headed `**kern`, but {evidence}", span, fix=fix, spine=spine
        )
