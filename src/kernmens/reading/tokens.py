"""Lists the fields of a score that a grammar reads."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from kernmens.reading.grid import Grid
from kernmens.reading.markings.layout import placed_layouts
from kernmens.syntax import grammars
from kernmens.syntax.durations import stated
from kernmens.syntax.engine import Grammar
from kernmens.syntax.markings import READERS


class PlacedToken(NamedTuple):
    line: int
    field: int
    start: int  # the character of the field at which the text starts: a label may have a duration before it
    text: str
    grammar: Grammar[Any]


def placed_tokens(grid: Grid) -> list[PlacedToken]:
    """Return the notes, interpretations, barlines, markings and layout comments, in the order of the file."""
    return sorted(_tokens(grid), key=lambda token: (token.line, token.field))


def _tokens(grid: Grid) -> Iterator[PlacedToken]:
    for cell in grid.cells:
        yield PlacedToken(*cell.position, 0, cell.token.text, grid.track(cell.subspine.spine).reader.notes.grammar)
    for record in grid.tandems:
        yield PlacedToken(record.line, record.field, 0, record.tandem.text, grammars.INTERPRETATION)
    for bar in grid.bars:
        for field, text in enumerate(grid.records.lines[bar.line].split("\t")):
            if text.startswith("="):
                yield PlacedToken(bar.line, field, 0, text, grammars.BARLINE)
    for marking in grid.texts:
        if reader := READERS.get(kind := grid.track(marking.spine).type):
            content = stated(kind, marking.text).content
            yield PlacedToken(*marking.position, len(marking.text) - len(content), content, reader.grammar)
    for comment in placed_layouts(grid):
        yield PlacedToken(comment.line, comment.field, 0, comment.text, grammars.LAYOUT)
