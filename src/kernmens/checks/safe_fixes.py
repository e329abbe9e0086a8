"""Decides which fixes stay safe, now that the whole file is known. A fix is safe only where its token is understood.

The reader of a token sees that token alone. To it, the chord symbol `1A:min` is an A with an arpeggio, a mordent, a
signifier `i` and a misplaced natural. Only the file around the token shows that it is no note.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from kernmens.diagnostics import Fix, Severity
from kernmens.diagnostics.policy import DEFAULT_SEVERITIES
from kernmens.diagnostics.report import Entry, Report
from kernmens.model.tokens import BROKEN, CUSTOM, UNTIMED
from kernmens.reading.reading import Reading

# The header of a spine looks wrong from this many tokens on that are no notes, if they are this share of its tokens.
_FEWEST_STRANGE_TOKENS, _STRANGE_SHARE = 3, 0.25
_HEADER_CODES = ("missing-header", "invalid-header")
_TIMING_CODES = ("measure-too-long", "note-overlap", "voice-gap", "duration-mismatch")


def withhold_doubtful_fixes(readings: Sequence[Reading], report: Report) -> None:
    """Turn each safe fix at a doubtful place into a guess. What the user ignores or silences still casts doubt."""
    if not any(entry.fix and entry.fix.safe for entry in report.entries):
        return
    doubtful = _DoubtfulPlaces(readings, report)
    for index, entry in enumerate(report.entries):
        if entry.fix and doubtful.hold(entry, entry.fix):
            report.entries[index] = entry._replace(fix=replace(entry.fix, safe=False))


class _DoubtfulPlaces:
    """The places of a file where the reading may not be what the encoder meant. Lines count from 1."""

    def __init__(self, readings: Sequence[Reading], report: Report) -> None:
        errors = [entry for entry in report.entries if DEFAULT_SEVERITIES.get(entry.code) is Severity.ERROR]
        self._everywhere = any(entry.code in _HEADER_CODES or report.has_enough(entry.code) for entry in errors)
        self._lines = {entry.span.line for entry in errors}
        self._lines.update(cause.span.line for entry in errors for cause in entry.related)
        self._tokens: set[tuple[int, int | None]] = set()  # each is a line and a spine
        self._mistimed_lines: set[int] = set()  # here a stray dot may be the very cause, and moving it would hide that
        self._spaced_text_lines: set[int] = set()  # only in a chord is it known that two spaces mean the same as one
        timing_faults = {entry.span.line for entry in report.entries if entry.code in _TIMING_CODES}
        for reading in readings:
            self._add_strange_tokens(reading)
            self._spaced_text_lines.update(cell.line + 1 for cell in reading.grid.texts if "  " in cell.text)
            for measure in reading.measures:
                lines = range(measure.first_line + 1, measure.last_line + 2)
                if not timing_faults.isdisjoint(lines):
                    self._mistimed_lines.update(lines)

    def _add_strange_tokens(self, reading: Reading) -> None:
        """Doubt each token that may be a word or a label, and every line of a spine that is full of such."""
        grid, declared = reading.grid, set().union(*reading.signifiers)
        strange = Counter[int]()
        for cell in grid.flagged(BROKEN | CUSTOM | UNTIMED):
            undeclared = {sign for subtoken in cell.token.subtokens for sign in subtoken.marks.custom} - declared
            strange[cell.subspine.spine] += bool(cell.token.flags & BROKEN) or any(map(str.isalpha, undeclared))
            if undeclared or (cell.token.flags & UNTIMED and not grid.has_timing_spines):
                self._tokens.add((cell.line + 1, cell.subspine.spine))
        if suspects := [spine for spine, count in strange.items() if count >= _FEWEST_STRANGE_TOKENS]:
            totals = Counter(cell.subspine.spine for cell in grid.cells)
            wrong = {spine for spine in suspects if strange[spine] >= _STRANGE_SHARE * totals[spine]}
            self._lines.update(cell.line + 1 for cell in grid.cells if cell.subspine.spine in wrong)

    def hold(self, entry: Entry, fix: Fix) -> bool:
        line = entry.span.line
        return (
            self._everywhere
            or line in self._lines
            or (line, entry.spine) in self._tokens
            or (entry.code == "misplaced-dot" and line in self._mistimed_lines)
            or (fix.replacement == " " and line in self._spaced_text_lines)
        )
