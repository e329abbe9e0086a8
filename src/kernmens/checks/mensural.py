"""Mensural notation."""

from bisect import bisect_left
from collections import defaultdict

from kernmens.checks.common import near_error, span_of, warn, warn_at_cell
from kernmens.checks.spanner_fixes import ligature_fix
from kernmens.diagnostics import Related, quote
from kernmens.model.rhythm import FIGURES, MensuralValue
from kernmens.reading.grid import LINE, Cell, Grid, by_subspine
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.pairing import End


def check(reading: Reading) -> None:
    grid = reading.grid
    if spines := grid.mensural_spines:
        cells = [cell for cell in grid.cells if cell.subspine.spine in spines]
        if grid.mensural.respell is False:
            _double_sharp(grid, cells)
        _alterations(grid, cells)
        if not grid.mensural.infer_rhythm:
            _idle_dots(grid, cells)
        _ligatures(reading, cells)


def _double_sharp(grid: Grid, cells: list[Cell]) -> None:
    cell = next((cell for cell in cells if "##" in cell.token.text), None)
    if cell and not grid.records.report.has("mensural-double-sharp"):
        message = f"`##` is read as a double sharp, in {quote(cell.token.text)} and the rest of the file"
        warn_at_cell(grid, "mensural-double-sharp", message, cell)


def _idle_dots(grid: Grid, cells: list[Cell]) -> None:
    """Report, once for each spine, the dots that do not lengthen their notes."""
    spines: defaultdict[int, list[tuple[Cell, int]]] = defaultdict(list)
    for cell in (cell for cell in cells if ":" in cell.token.text):
        for member, subtoken in enumerate(cell.token.subtokens):
            value = subtoken.value
            if not isinstance(value, MensuralValue) or value.quality or value.minims:
                continue
            if value.dotted and cell.subspine.levels.division(value.figure) == 2:
                spines[cell.subspine.spine].append((cell, member))
    for (cell, member), *others in spines.values():
        more = f", nor {'does' if len(others) == 1 else 'do'} {len(others)} more in this spine" if others else ""
        message = f"the dot of {quote(cell.token.subtokens[member].text)} does not change its length{more}"
        warn_at_cell(grid, "idle-dot", message, cell, member, ":")


def _alterations(grid: Grid, cells: list[Cell]) -> None:
    for cell in (cell for cell in cells if "+" in cell.token.text):
        levels = cell.subspine.levels
        for member, subtoken in enumerate(cell.token.subtokens):
            if not isinstance(subtoken.value, MensuralValue) or not subtoken.value.altered:
                continue
            rank = FIGURES.index(subtoken.value.figure)
            if subtoken.marks.rest:
                fault = "a rest never is"
            elif not rank:
                fault = "no figure is longer than a maxima"
            elif levels.division(FIGURES[rank - 1]) != 3:
                fault = f"the {FIGURES[rank - 1]} is not perfect here"
            else:
                continue
            message = f"{quote(subtoken.text)} is altered, but {fault}"
            warn_at_cell(grid, "impossible-alteration", message, cell, member, "+")


def _ligatures(reading: Reading, cells: list[Cell]) -> None:
    grid, ligatures = reading.grid, reading.ligatures
    for start in ligatures.unclosed:
        if not near_error(grid, start.line):
            message = f"the ligature that starts on {quote(start.subtoken.text)} never ends"
            warn(grid, "unclosed-ligature", message, start, fix=ligature_fix(reading, start))
    for end in ligatures.unopened:
        if not near_error(grid, end.line):
            message = f"the ligature that ends on {quote(end.subtoken.text)} never started"
            warn(grid, "unopened-ligature", message, end, fix=ligature_fix(reading, end))
    if not ligatures.pairs:
        return
    rests = by_subspine(cell for cell in cells if any(subtoken.marks.rest for subtoken in cell.token.subtokens))
    # An oblique stroke within a ligature of square notes is a kind of its own, and no nesting.
    latest: dict[object, tuple[End, End]] = {}  # by subspine and kind
    for start, end in sorted(ligatures.pairs, key=lambda pair: (pair[0].line, -pair[1].line)):
        subspine = start.cell.subspine
        outer_start, outer_end = latest.get((subspine.id, start.kind), (None, None))
        if outer_end and start.line <= outer_end.line:
            message = "a ligature starts inside another"
            warn(grid, "nested-ligature", message, start, outer_start, "the other starts here")
            continue
        latest[subspine.id, start.kind] = start, end
        index = bisect_left(rests[subspine.id], start.line, key=LINE)
        if start.line == end.line:
            warn(grid, "one-note-ligature", f"the ligature on {quote(start.subtoken.text)} has only one note", start)
        elif index < len(rests[subspine.id]) and (rest := rests[subspine.id][index]).line <= end.line:
            related = (Related(span_of(grid, start), "it starts here"),)
            message = f"the rest {quote(rest.token.text)} lies inside a ligature"
            grid.records.report.add("rest-in-ligature", message, grid.span(rest), related=related, spine=subspine.spine)
