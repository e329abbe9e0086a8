"""What strict repair mends beyond errors: the warnings that can be foreseen, and what crashes an engraver."""

import re
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.loading.document import Document
from kernmens.model.rhythm import Ticks, to_quarters
from kernmens.omr.mending.lines import Ends, Kind, Line, LogEdit, ends_after
from kernmens.omr.mending.work import EditedText
from kernmens.reading.cursors import PATHS
from kernmens.writing.rows import ColumnKey

_UNPAIRED = {
    "unopened-tie": "]_",
    "unclosed-tie": "[_",
    "unopened-beam": "J",
    "unclosed-beam": "L",
    "reversed-beam": "J",
}
_UNPAIRED |= {"tie-to-other-pitch": "]_", "restated-beams": "LJ"}
_STRAY = re.compile(r"^[\t ]+|[\t ]+$| *\t[\t ]*|  +")


class _TimedLine(NamedTuple):
    line: Line
    time: Ticks  # in its measure
    together: bool  # all voices start a note there


def drop_blanks(edited: EditedText) -> None:
    """Remove empty lines, and blanks that separate nothing."""
    kept = []
    for index, line in enumerate(edited.lines):
        tidy = line.rstrip() if line.startswith("!!") else _STRAY.sub(_one_blank, line)
        if tidy != line or not line:
            edited.log(index, "removed stray blanks" if line else "removed an empty line")
        kept += [(tidy, index)] if tidy else []
    edited.set_lines(kept)


def _one_blank(match: re.Match[str]) -> str:
    return "" if match.start() == 0 or match.end() == len(match.string) else "\t" if "\t" in match[0] else " "


def needs_rewriting(document: Document) -> bool:
    codes = {entry.code for entry in document.report.entries}
    exchanges = any("*x" in line.split("\t") for line in document.lines if line.startswith("*"))
    return exchanges or not codes.isdisjoint(("measure-too-long", "join-across-staves"))


def drop_unpaired(edited: EditedText, document: Document) -> bool:
    """Take away the tie and beam marks that lack their other end. Tell whether there were any."""
    marks: defaultdict[int, dict[int, str]] = defaultdict(dict)
    for span, code, message, *_ in document.report.entries:
        if code in _UNPAIRED:
            line = edited.lines[span.line - 1]
            stop = next((at for at in range(span.column - 1, len(line)) if line[at] in " \t"), len(line))
            start = max(line.rfind(blank, 0, span.column) for blank in " \t") + 1
            at = next((at for at in range(stop - 1, start - 1, -1) if line[at] in _UNPAIRED[code]), None)
            if at is not None:  # the middle of a chain keeps its sound half
                marks[span.line - 1][at] = "" if line[at] != "_" else "]" if code == "unclosed-tie" else "["
                edited.log(span.line - 1, f"removed a loose end: {message}", span)
    for index, changed in marks.items():
        edited.lines[index] = "".join(changed.get(at, character) for at, character in enumerate(edited.lines[index]))
    return bool(marks)


def cut_long_measures(lines: list[Line], log: LogEdit) -> Iterator[Line]:
    """Add a barline where a measure is full. One that has no such place gets a meter of its own length."""
    ends: Ends = {}
    measure: list[_TimedLine] = []
    opened: Ticks = 0
    for line in lines:
        now = min(ends.values(), default=opened)
        measure.append(_TimedLine(line, now - opened, bool(line.notes()) and len(set(ends.values())) == 1))
        ends = ends_after(ends, line) or ends
        if line.kind == "bar" or line is lines[-1]:
            is_too_long = 0 < line.measure_ticks < now - opened
            yield from _cut(measure, log) if is_too_long else (timed.line for timed in measure)
            measure, opened = [], now


def _cut(measure: list[_TimedLine], log: LogEdit) -> Iterator[Line]:
    closing, length, _ = measure[-1]
    full, start = closing.measure_ticks, 0
    edges = [0, *sorted({time for _, time, together in measure if together and time and not time % full}), length]
    stated = full
    for line, time, _ in measure:
        if line.kind == "data" and time == edges[start] < length:
            if start:
                log(line.origin, None, "added a barline, since the measure was full")
                yield _inserted(line, "=", "bar")
            start += 1
            if (wanted := max(full, edges[start] - time)) != stated:
                yield _meter(line, stated := wanted, log)
        yield line
    if stated != full and closing.kind == "bar":
        yield _meter(closing, full, log, closing.meter)


def _meter(line: Line, ticks: Ticks, log: LogEdit, text: str = "") -> Line:
    wholes = Fraction(to_quarters(ticks), 4)
    scale = max(1, 4 // wholes.denominator)
    if not text:
        text = f"*M{wholes.numerator * scale}/{wholes.denominator * scale}"
        log(line.origin, None, f"gave a measure that is too long the meter {quote(text)}")
    return _inserted(line, text, "other")


def _inserted(line: Line, text: str, kind: Kind) -> Line:
    fields = [text if kind == "bar" or column in line.timed else "*" for column in range(len(line.columns))]
    return Line(line.origin, fields, line.columns, line.timed, kind, rearranged=True)


def _crosses(line: Line) -> bool:
    """Tell whether a line exchanges two columns, or joins two spines."""
    joined = [key.spine if field == "*v" else None for field, key in zip(line.fields, line.columns, strict=False)]
    return "*x" in line.fields or any(a != b and None not in (a, b) for a, b in pairwise(joined))


def keep_spines_apart(lines: list[Line], log: LogEdit) -> list[Line]:
    """Keep each column in its place and its spine. The paths are left out, for the draft to write anew."""
    crossing = next((line for line in lines if line.kind == "other" and _crosses(line)), None)
    if crossing is None:
        return lines
    log(crossing.origin, None, "kept the spines apart, since to exchange or join them can crash Verovio")
    order: list[ColumnKey] = []
    kept = []
    for line in lines:
        if line.columns and not line.fields[0].startswith("!!") and len(line.fields) == len(line.columns):
            order = [key for key in order if key in line.columns]
            order = sorted([*order, *(key for key in line.columns if key not in order)], key=lambda key: key.spine)
            places = [line.columns.index(key) for key in order]
            line.timed = [new for new, old in enumerate(places) if old in line.timed]
            line.fields = ["*" if line.fields[old] in PATHS else line.fields[old] for old in places]
            line.columns, line.rearranged = order, True
            if set(line.fields) == {"*"}:
                continue
        kept.append(line)
    return kept
