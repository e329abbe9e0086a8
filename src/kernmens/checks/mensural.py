"""Mensural notation."""

from kernmens.diagnostics import quote
from kernmens.model.structure import Notation
from kernmens.reading.contents import Reading
from kernmens.reading.grid import Cell, Grid


def check(reading: Reading) -> None:
    grid = reading.grid
    spines = {track.number for track in grid.tracks if track.notation is Notation.MENS}
    if spines:
        _double_sharp(grid, [cell for cell in grid.cells if cell[4].spine in spines])


def _double_sharp(grid: Grid, cells: list[Cell]) -> None:
    cell = next((cell for cell in cells if "##" in cell[3].text), None)
    if cell and not grid.records.report.has("mensural-double-sharp"):
        message = f"`##` is read as a double sharp, in {quote(cell[3].text)} and the rest of the file"
        grid.records.report.add("mensural-double-sharp", message, grid.span(cell), spine=cell[4].spine)
