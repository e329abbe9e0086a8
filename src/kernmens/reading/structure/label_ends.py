"""How long a token holds that states no duration: until the next one in its column."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable

from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import LINE, Cell, Grid, TextCell


def held_until(grid: Grid, tokens: Iterable[Cell | TextCell]) -> dict[tuple[int, int], Ticks]:
    """Return when each token ends, by line and field. `tokens` are all those of some spines, in order.

    The last of a column holds until its spine has a token after the join, or ends.
    """
    ends: dict[tuple[int, int], Ticks] = {}
    waiting: defaultdict[int, dict[int, tuple[int, int]]] = defaultdict(dict)  # by spine, then by subspine
    seen: dict[int, object] = {}  # by spine, the columns at its last token
    for cell in tokens:
        line, field, time, columns = cell.line, cell.field, cell.onset, grid.columns_at(cell.line)
        spine = cell.spine if isinstance(cell, TextCell) else cell.subspine.spine
        holding = waiting[spine]
        over = {columns[field].subspine_id}
        if seen.get(spine) is not columns:
            seen[spine] = columns
            over |= holding.keys() - {column.subspine_id for column in columns}
        ends |= {holding.pop(subspine_id): time for subspine_id in over if subspine_id in holding}
        holding[columns[field].subspine_id] = line, field
    last = {column.spine: index for index, (_, columns) in enumerate(grid.layouts) for column in columns}
    for spine, holding in waiting.items():
        after = grid.layouts[last[spine] + 1 : last[spine] + 2]
        ends |= dict.fromkeys(holding.values(), _time_from(grid, after[0][0]) if after else grid.end)
    return ends


def _time_from(grid: Grid, line: int) -> Ticks:
    following = (
        found[i].onset for found in (grid.cells, grid.texts) if (i := bisect_left(found, line, key=LINE)) < len(found)
    )
    return min(following, default=grid.end)
