"""Measure numbers and repeat signs. Part of the family `measures`."""

from bisect import bisect_left, bisect_right
from itertools import pairwise, zip_longest
from typing import cast

from kernmens.checks import barline_agreement
from kernmens.checks.common import barlines_before, cells_in
from kernmens.checks.excerpts import ends_cut, softened
from kernmens.diagnostics import Fix, Related, Span, plural
from kernmens.model.rhythm import Notation
from kernmens.reading.grid import Bar, Grid
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.pairing import jumps
from kernmens.reading.structure.expansion import is_through_composed
from kernmens.reading.structure.measures import MeasureSpan, is_break
from kernmens.reading.structure.polymeter import is_polymetric
from kernmens.syntax.barlines import BARLINES, with_number

_LONGEST_ENDING = 9  # measures


def check(reading: Reading) -> None:
    grid = reading.grid
    if uneven := [bar for bar in grid.bars if bar.fields]:
        if is_polymetric(grid):
            return
        barline_agreement.check(grid, uneven)
    if any(track.notation is Notation.KERN for track in grid.tracks):
        _numbers(grid, reading.measures)
        _repeats(grid)


def _numbers(grid: Grid, measures: list[MeasureSpan]) -> None:
    """Between two numbers lie as many measures as they differ by. Unnumbered barlines may count or not."""
    numbers = {index: number for index, measure in enumerate(measures) if (number := measure.stated_number) is not None}
    breaks = [index for before, index in pairwise(numbers) if not _follows(numbers, before, index)]
    if not breaks:
        return
    breaks.append(len(measures))
    jump_onsets = jumps(grid)
    seams = sorted({*jump_onsets, *(b.onset for b in grid.bars if is_break(b))}) if is_through_composed(grid) else []
    first_with = {number: index for index, number in reversed(numbers.items())}
    highest, in_refrain = 0, False  # a refrain may be written out under the numbers that it is printed with
    lone_slip = False  # the number before is the only wrong one, so this one need not follow it
    for (before, index), after in zip_longest(pairwise(numbers), list(numbers)[2:]):
        earlier, later, old, new = measures[before], measures[index], numbers[before], numbers[index]
        highest = max(highest, old)
        if lone_slip or _follows(numbers, before, index):
            lone_slip = False
            continue
        old_bar, new_bar = cast(Bar, earlier.opening), cast(Bar, later.opening)
        if _may_differ(grid, earlier, later, new - old, new_bar.onset in jump_onsets):
            continue
        if bisect_left(seams, old_bar.onset) < bisect_right(seams, new_bar.onset):
            continue  # written-out repeats keep their numbers
        lone_slip = after is not None and 1 < numbers[after] - old <= after - before
        first = first_with[new]
        is_refrain = new != old and first < index and _music(grid, measures[first]) == _music(grid, later)
        if (is_refrain and not lone_slip) or (in_refrain and new == highest + 1):
            in_refrain = is_refrain
            continue
        code, another = ("repeated-measure-number", "another ") if new == old else ("measure-number-jump", "")
        message = f"measure {old} is followed by {another}measure {new}"
        related = (Related(grid.records.span(old_bar.line, 0), "the number before"),)
        following = old + max(1, sum(not measure.offset for measure in measures[before + 1 : index + 1]))
        stop = index + 1 if lone_slip else breaks[bisect_right(breaks, index)]
        fix = _renumbering(grid, measures[index:stop], following - new)
        grid.records.report.add(code, message, grid.records.span(new_bar.line, 0), related=related, fix=fix)


def _renumbering(grid: Grid, measures: list[MeasureSpan], shift: int) -> Fix:
    """Return the fix that shifts the numbers of these measures, as one edit of all their lines."""
    records = grid.records
    numbered = [measure.first_line for measure in measures if measure.stated_number is not None]
    lines = records.saved[numbered[0] : numbered[-1] + 1]
    for line in numbered:
        fields = records.saved[line].split("\t")
        numbers = [BARLINES[field].barline.number if field.startswith("=") else None for field in fields]
        shifted = (text if n is None else with_number(text, n + shift) for text, n in zip(fields, numbers, strict=True))
        lines[line - numbered[0]] = "\t".join(shifted)
    span = Span(numbered[0] + 1, 1, numbered[-1] + 1, len(records.saved[numbered[-1]]) + 1)
    more = f", and count on through the next {plural(len(numbered) - 1, 'number')}" if numbered[1:] else ""
    return Fix(f"make it {measures[0].number + shift}{more}", span, records.line_end.join(lines), safe=False)


def _follows(numbers: dict[int, int], before: int, index: int) -> bool:
    return 0 < numbers[index] - numbers[before] <= index - before


def _music(grid: Grid, measure: MeasureSpan) -> list[object]:
    cells = cells_in(grid, measure)
    return [(cell.onset - measure.start, [(s.pitch, s.ticks) for s in cell.token.subtokens]) for cell in cells]


def _may_differ(grid: Grid, earlier: MeasureSpan, later: MeasureSpan, step: int, at_jump: bool) -> bool:
    bar = later.opening
    if bar is None or _numbers_differ(bar) or _numbers_differ(earlier.opening):
        return True
    elapsed = later.start - earlier.start
    if 0 < step <= _LONGEST_ENDING and at_jump and earlier.closing and ":" not in earlier.closing.barline.style:
        return True  # past a first ending, where repeats are written out
    if step > 0:  # several measures of rest as one, or barlines with no note between them
        return (
            elapsed == step * earlier.meter_length
            or grid.has_recovered_line(earlier.first_line, later.first_line)
            or _empty_bars(grid, earlier, later, step)
        )
    second_half = step == 0 and (later.offset > 0 or earlier.offset > 0)
    between = grid.bars[barlines_before(grid, earlier.first_line) + 1 : barlines_before(grid, later.first_line) + 1]
    restart = step < 0 and any(map(is_break, between))  # a new movement, or a repeat written out
    return bool(bar.barline.variant) or second_half or restart or at_jump


def _numbers_differ(bar: Bar | None) -> bool:
    fields = bar.fields if bar else None
    return len({BARLINES[field].barline.number for field in fields or () if field[0] == "="} - {None}) > 1


def _empty_bars(grid: Grid, earlier: MeasureSpan, later: MeasureSpan, step: int) -> bool:
    lines = grid.records.lines[earlier.first_line : later.first_line]
    return sum(line.startswith("=") for line in lines) >= step


def _repeats(grid: Grid) -> None:
    """An end with no start repeats from the last end, or from the top. A start needs its end."""
    repeat_signs = [bar for bar in grid.bars if ":" in bar.barline.style]
    if not repeat_signs or is_through_composed(grid):
        return
    start = None
    for bar in repeat_signs:
        if bar.barline.ends_repeat:
            start = None
        if bar.barline.starts_repeat:
            if start and start.cells_before < bar.cells_before and not start.barline.ends_repeat:
                _unpaired(grid, start, (Related(grid.records.span(bar.line, 0), "the next one starts here"),))
            start = bar
    if start and start.cells_before < len(grid.cells) and not start.barline.ends_repeat:
        _unpaired(grid, start, ())


def _unpaired(grid: Grid, bar: Bar, related: tuple[Related, ...]) -> None:
    message = "the repeat that starts here has no end"
    code, message = softened("unpaired-repeat", message, not related and ends_cut(grid))
    grid.records.report.add(code, message, grid.records.span(bar.line, 0), related=related)
