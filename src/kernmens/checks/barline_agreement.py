"""Barlines that differ between spines. Part of the family `measures`."""

from collections import Counter, defaultdict
from typing import NamedTuple

from kernmens.checks.common import barlines_before, warn_at_field
from kernmens.diagnostics import plural, quote
from kernmens.model.interpretations import Barline
from kernmens.reading.grid import Bar, Grid
from kernmens.syntax.barlines import BARLINES

_HABIT = 3  # barlines that a spine lacks, from which on they are one finding


class _OddField(NamedTuple):
    """A field of a barline record that is unlike the others."""

    line: int
    field: int
    spine: int
    text: str
    usual: str  # what the others have


def _odd_field(bar: Bar, field: int, usual: str = "") -> _OddField:
    return _OddField(bar.line, field, bar.spines[field], (bar.fields or [])[field], usual)


def check(grid: Grid, uneven: list[Bar]) -> None:
    bars = [bar for bar in uneven if not grid.has_recovered_line(bar.line, bar.line)]
    reported = _missing(grid, bars) | _partial_repeats(grid, bars)
    differences: defaultdict[tuple[str, int], list[_OddField]] = defaultdict(list)  # by what differs, and by spine
    for bar in bars:
        if bar.line not in reported and (difference := _difference(grid, bar)):
            what, odd = difference
            differences[what, odd.spine].append(odd)
    for (what, _), fields in differences.items():
        runs = defaultdict(list)  # numbers that are off in a row are one fault
        for index, odd in enumerate(fields):
            runs[barlines_before(grid, odd.line) - index if what == "its number" else index].append(odd)
        for first, *rest in runs.values():
            more = f", and so do the next {len(rest)}" if rest else ""
            message = f"the barline {quote(first.text)} differs in {what} from {quote(first.usual)}{more}"
            warn_at_field(grid, "barline-mismatch", message, first, meant="" if rest else _outvoted(grid, first))


def _outvoted(grid: Grid, odd: _OddField) -> str:
    """Return the barline that the other spines have, if they are more, or if its number follows the one before."""
    fields, index = grid.records.lines[odd.line].split("\t"), barlines_before(grid, odd.line)
    before = grid.bars[index - 1].barline.number if index else None
    follows = before is not None and BARLINES[odd.usual].barline.number == before + 1
    return odd.usual if follows or fields.count(odd.usual) > fields.count(odd.text) else ""


def _missing(grid: Grid, bars: list[Bar]) -> set[int]:
    """Report the spines that lack a barline, and return the lines on which that is a slip."""
    lacking: defaultdict[int, dict[int, _OddField]] = defaultdict(dict)  # by spine and line
    for bar in bars:
        texts = bar.fields or []
        usual = next(text for text in texts if text[0] == "=")
        for field, text in enumerate(texts):
            if text[0] != "=" and grid.track(bar.spines[field]).type:
                lacking[bar.spines[field]].setdefault(bar.line, _odd_field(bar, field, usual))
    present = Counter(spine for bar in grid.bars for spine in set(bar.spines)) if lacking else Counter()
    slips: dict[int, _OddField] = {}
    habits: dict[tuple[int, ...], _OddField] = {}  # spines that lack the same barlines are one finding too
    for spine, by_line in lacking.items():
        first = next(iter(by_line.values()))
        if len(by_line) == present[spine] > 1 and not grid.track(spine).notation:
            message = f"the {quote(grid.track(spine).type)} spine has none of the {len(by_line)} barlines"
            warn_at_field(grid, "unbarred-spine", message, first)
        elif len(by_line) >= _HABIT:
            habits.setdefault(tuple(by_line), first)
        else:
            slips |= {line: odd for line, odd in by_line.items() if line not in slips}
    for lines, odd in habits.items():
        _report_missing(grid, odd, f"; it lacks {len(lines)} in all")
    for odd in slips.values():
        _report_missing(grid, odd, "")
    return set(slips)


def _report_missing(grid: Grid, odd: _OddField, total: str) -> None:
    message = f"other spines have a barline here, but this one has {quote(odd.text)}{total}"
    warn_at_field(grid, "missing-barline", message, odd, meant=odd.usual if odd.text == "." else "")


def _difference(grid: Grid, bar: Bar) -> tuple[str, _OddField] | None:
    """Return in what the barlines of a record differ, and the first field that is unlike most."""
    fields = bar.fields or []
    tokens = {column: BARLINES[field] for column, field in enumerate(fields) if field[0] == "="}
    reported = {c for c, token in tokens.items() if token.finding and grid.track(bar.spines[c]).notation}
    barlines = {column: token.barline for column, token in tokens.items() if column not in reported}
    music = {column: barline for column, barline in barlines.items() if grid.track(bar.spines[column]).notation}
    numbers = {column: barline.number for column, barline in barlines.items() if barline.number is not None}
    repeats = {column: (barline.ends_repeat, barline.starts_repeat) for column, barline in music.items()}
    finals = {column: barline.final for column, barline in music.items() if not _is_double(barline)}
    for what, values in (("its number", numbers), ("its repeat sign", repeats), ("being final", finals)):
        counts = Counter[object](values.values())
        if len(counts) > 1:
            usual = counts.most_common(1)[0][0]
            column = next(column for column in values if values[column] != usual)
            other = next(column for column in values if values[column] == usual)
            return what, _odd_field(bar, column, fields[other])
    return None


def _is_double(barline: Barline) -> bool:
    """Two strokes close a section, with a second `=` or without."""
    return len(barline.style.strip("-")) > 1


def _partial_repeats(grid: Grid, bars: list[Bar]) -> set[int]:
    """Report the repeats that some parts start and end alone, as sources do for a figure that is played twice.

    Return their lines.
    """
    pairs: list[tuple[_OddField, int]] = []  # each start, and the line of its end
    opened: dict[int, _OddField] = {}  # by spine
    for bar in (bar for bar in bars if any(":" in field for field in bar.fields or ())):
        fields = {c: f for c, f in enumerate(bar.fields or ()) if f[0] == "=" and grid.track(bar.spines[c]).notation}
        barlines = {column: BARLINES[field].barline for column, field in fields.items()}
        all_end = all(barline.ends_repeat for barline in barlines.values())
        all_start = all(barline.starts_repeat for barline in barlines.values())
        for column, barline in barlines.items():
            if barline.ends_repeat and (start := opened.pop(bar.spines[column], None)) and not all_end:
                pairs.append((start, bar.line))
        for column, barline in barlines.items():
            if barline.starts_repeat and not all_start:
                opened[bar.spines[column]] = _odd_field(bar, column)
    if pairs:
        count, first = plural(len({start.line for start, _ in pairs}), "repeat"), pairs[0][0]
        message = f"some parts have {count} that the others lack, from {quote(first.text)} on"
        warn_at_field(grid, "own-repeat", message, first)
    return {line for start, end in pairs for line in (start.line, end)}
