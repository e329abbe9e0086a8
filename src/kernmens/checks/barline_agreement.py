"""Barlines that differ between spines. Part of the family `measures`."""

from collections import Counter, defaultdict
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from kernmens.diagnostics import Fix, plural, quote
from kernmens.model.interpretations import Barline
from kernmens.reading.grid import Bar, Grid
from kernmens.syntax.barlines import BARLINES

_HABIT = 3  # barlines that a spine lacks, from which on they are one finding


class _Odd(NamedTuple):
    """A field that is unlike the others of its line."""

    bar: Bar
    column: int
    text: str
    usual: str

    @property
    def spine(self) -> int:
        return self.bar.spines[self.column]


def check(grid: Grid, uneven: list[Bar]) -> None:
    bars = [bar for bar in uneven if not grid.has_recovered_line(bar.line, bar.line)]
    differences: defaultdict[tuple[str, int], list[_Odd]] = defaultdict(list)
    gaps = _missing(grid, bars)
    own = _own_repeats(grid, bars)
    for bar in bars:
        if bar.line not in gaps and bar.line not in own and (found := _difference(grid, bar)):
            differences[found[0], found[1].spine].append(found[1])
    order = {bar.line: index for index, bar in enumerate(grid.bars)}
    for (what, _), odd in differences.items():
        # Numbers that are off in a row are one fault.
        runs = [order[entry.bar.line] - index if what == "its number" else index for index, entry in enumerate(odd)]
        for _, run in groupby(zip(runs, odd, strict=True), itemgetter(0)):
            first, *rest = (entry for _, entry in run)
            message = f"the barline {quote(first.text)} differs in {what} from {quote(first.usual)}"
            _report(grid, "barline-mismatch", message + (f", and so do the next {len(rest)}" if rest else ""), first)


def _report(grid: Grid, code: str, message: str, odd: _Odd, *, mend: bool = False) -> None:
    span = grid.records.span(odd.bar.line, odd.column)
    fix = Fix(f"write {quote(odd.usual)}", span, odd.usual, safe=False) if mend and odd.text == "." else None
    grid.records.report.add(code, message, span, fix=fix, spine=odd.spine)


def _missing(grid: Grid, bars: list[Bar]) -> set[int]:
    """Report the spines that lack a barline, and return the lines on which that is a slip."""
    lacking: defaultdict[int, dict[int, _Odd]] = defaultdict(dict)  # by spine and line
    for bar in bars:
        fields = bar.fields or []
        usual = next(field for field in fields if field[0] == "=")
        for column, field in enumerate(fields):
            if field[0] != "=" and grid.track(bar.spines[column]).type:
                lacking[bar.spines[column]].setdefault(bar.line, _Odd(bar, column, field, usual))
    present = Counter(spine for bar in grid.bars for spine in set(bar.spines)) if lacking else Counter()
    slips: dict[int, _Odd] = {}
    habits: dict[tuple[int, ...], _Odd] = {}  # spines that lack the same barlines are one finding too
    for spine, odd in lacking.items():
        first = next(iter(odd.values()))
        if len(odd) == present[spine] > 1 and not grid.track(spine).notation:
            message = f"the {quote(grid.track(spine).type)} spine has none of the {len(odd)} barlines"
            _report(grid, "unbarred-spine", message, first)
        elif len(odd) >= _HABIT:
            habits.setdefault(tuple(odd), first)
        else:
            slips.update({line: own for line, own in odd.items() if line not in slips})
    for lines, first in habits.items():
        message = (
            f"other spines have a barline here, but this one has {quote(first.text)}; it lacks {len(lines)} in all"
        )
        _report(grid, "missing-barline", message, first, mend=True)
    for slip in slips.values():
        message = f"other spines have a barline here, but this one has {quote(slip.text)}"
        _report(grid, "missing-barline", message, slip, mend=True)
    return set(slips)


def _difference(grid: Grid, bar: Bar) -> tuple[str, _Odd] | None:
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
            return what, _Odd(bar, column, fields[column], fields[other])
    return None


def _is_double(barline: Barline) -> bool:
    """Such strokes close a section, with a second `=` or without."""
    return len(barline.style.strip("-")) > 1


def _own_repeats(grid: Grid, bars: list[Bar]) -> set[int]:
    """Report the repeats that some parts start and end alone, as sources do for a figure that is played twice.

    Returns their lines.
    """
    pairs: list[tuple[_Odd, int]] = []
    opened: dict[int, _Odd] = {}  # by spine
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
                opened[bar.spines[column]] = _Odd(bar, column, fields[column], "")
    if pairs:
        count = plural(len({start.bar.line for start, _ in pairs}), "repeat")
        _report(
            grid,
            "own-repeat",
            f"some parts have {count} that the others lack, from {quote(pairs[0][0].text)} on",
            pairs[0][0],
        )
    return {line for start, end in pairs for line in (start.bar.line, end)}
