"""Finds the layout comments of a score, and the token that each speaks of."""

from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

from kernmens.model.layout import LayoutComment
from kernmens.model.rhythm import Ticks
from kernmens.reading.cursors import PATHS
from kernmens.reading.grid import Grid
from kernmens.syntax.markings import LAYOUT

# These speak of a clef or another interpretation if one follows them. The others pass it by.
_OF_ANY_TOKEN = frozenset({"CL", "KS", "TS", "MM", "PED", "SIC", "MO"})


class PlacedLayout(NamedTuple):
    line: int
    field: int
    onset: Ticks
    spine: int | None  # None for a global one
    text: str


def layout_comment(text: str) -> LayoutComment | None:
    """Return the value of a local or global comment, if it is a layout comment."""
    return LAYOUT.value(text) if text.startswith(("!LO:", "!!LO:")) else None


def placed_layouts(grid: Grid, category: str = "") -> Iterator[PlacedLayout]:
    """Yield the layout comments whose category starts so, in the order of the file."""
    lines, start = grid.records.lines, f"!LO:{category}"
    for line, onset, spines in grid.comments:
        if start not in lines[line]:
            continue
        if spines is None:
            if lines[line].startswith(start, 1):
                yield PlacedLayout(line, 0, onset, None, lines[line])
            continue
        for field, (spine, text) in enumerate(zip(spines, lines[line].split("\t"), strict=True)):
            if text.startswith(start):
                yield PlacedLayout(line, field, onset, spine, text)


def layout_above(grid: Grid, line: int, field: int | None) -> list[LayoutComment]:
    """Return the local layout comments of the token in a field, from the top. With no field, the global ones."""
    lines, columns = grid.records.lines, grid.columns_at(line)
    subspine = columns[field].subspine_id if field is not None and field < len(columns) else None
    found: list[LayoutComment] = []
    is_past_sign = False
    above = list(takewhile(lambda index: lines[index][:1] in "!*", range(line - 1, grid.tracks[0].line, -1)))
    while above and "!LO:" not in lines[above[-1]]:
        above.pop()
    for index in above:
        if lines[index].startswith("!!") or not lines[index]:
            text = lines[index] if field is None else ""
        else:
            fields = zip(grid.columns_at(index), lines[index].split("\t"), strict=False)
            text = next((text for column, text in fields if column.subspine_id == subspine), "")
        is_past_sign = is_past_sign or (text.startswith("*") and text != "*" and text not in PATHS)
        if (comment := layout_comment(text)) and not (is_past_sign and comment.category in _OF_ANY_TOKEN):
            found.append(comment)
    return found[::-1]


def parameters_above(grid: Grid, line: int, field: int, category: str) -> list[dict[str, str]]:
    """Return the parameters of each local layout comment of one category that a token has."""
    return [comment.parameters for comment in layout_above(grid, line, field) if comment.category == category]


def printed_text(comment: LayoutComment) -> str:
    """Return the words that a comment puts on the page. An editor's note on a problem has none."""
    parameters = comment.parameters
    return "" if "problem" in parameters else parameters.get("t", "").replace("\\n", "\n").strip()
