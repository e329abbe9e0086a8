"""Mensural notation."""

from bisect import bisect_right
from collections import defaultdict

from kernmens.checks.common import near_damage, warn
from kernmens.diagnostics import Related, quote
from kernmens.model.rhythm import FIGURES, MensuralValue
from kernmens.reading.grid import Cell, Grid, by_subspine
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
        grid.records.report.add("mensural-double-sharp", message, grid.span(cell), spine=cell.subspine.spine)


def _idle_dots(grid: Grid, cells: list[Cell]) -> None:
    """One finding for each spine."""
    spines: defaultdict[int, list[tuple[Cell, int]]] = defaultdict(list)
    for cell in (cell for cell in cells if ":" in cell.token.text):
        for member, subtoken in enumerate(cell.token.subtokens):
            value = subtoken.value
            open_dot = isinstance(value, MensuralValue) and value.dotted and not (value.quality or value.minims)
            if open_dot and isinstance(value, MensuralValue) and cell.subspine.levels.division(value.figure) == 2:
                spines[cell.subspine.spine].append((cell, member))
    for spine, ((cell, member), *others) in spines.items():
        more = f", nor {'does' if len(others) == 1 else 'do'} {len(others)} more in this spine" * bool(others)
        message = f"the dot of {quote(cell.token.subtokens[member].text)} does not change its length{more}"
        grid.records.report.add("idle-dot", message, grid.span(cell, member, ":"), spine=spine)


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
            grid.records.report.add(
                "impossible-alteration", message, grid.span(cell, member, "+"), spine=cell.subspine.spine
            )


def _ligatures(reading: Reading, cells: list[Cell]) -> None:
    grid, ligatures = reading.grid, reading.ligatures
    for start in ligatures.unclosed:
        if not near_damage(reading, start.line, 0, 0):
            warn(
                grid, "unclosed-ligature", f"the ligature that starts on {quote(start.subtoken.text)} never ends", start
            )
    for end in ligatures.unopened:
        if not near_damage(reading, end.line, 0, 0):
            warn(grid, "unopened-ligature", f"the ligature that ends on {quote(end.subtoken.text)} never started", end)
    rests = by_subspine(
        cell for cell in cells if ligatures.pairs and any(own.marks.rest for own in cell.token.subtokens)
    )
    outer: dict[object, tuple[End, End]] = {}
    for start, end in sorted(ligatures.pairs, key=lambda pair: (pair[0].line, -pair[1].line)):
        # An oblique stroke within a ligature of square notes is a kind of its own, and no nesting.
        subspine_id = start.cell.subspine.id
        around = outer.get((subspine_id, start.kind))
        own = rests[subspine_id]
        index = bisect_right(own, start.line - 1, key=lambda cell: cell.line)
        if around and start.line <= around[1].line:
            warn(grid, "nested-ligature", "a ligature starts inside another", start, around[0], "the other starts here")
            continue
        outer[subspine_id, start.kind] = start, end
        if start.line == end.line:
            warn(grid, "one-note-ligature", f"the ligature on {quote(start.subtoken.text)} has only one note", start)
        elif index < len(own) and own[index].line <= end.line:
            related = (Related(grid.span(start.cell, start.member, start.character), "it starts here"),)
            message = f"the rest {quote(own[index].token.text)} lies inside a ligature"
            grid.records.report.add(
                "rest-in-ligature", message, grid.span(own[index]), related=related, spine=start.cell.subspine.spine
            )
