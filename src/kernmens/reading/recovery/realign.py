"""Recovery from a line with too few or too many fields: find the column where the fault lies."""

from collections.abc import Iterable
from itertools import accumulate

from kernmens.model.rhythm import Ticks
from kernmens.model.tokens import BROKEN, SPACER, UNTIMED
from kernmens.reading.cursors import LOST, Layout, SubspineCursor
from kernmens.syntax.token_reader import token_reader

_NO_NOTE = BROKEN | SPACER | UNTIMED


def _misfit(cursor: SubspineCursor, text: str, now: Ticks) -> int:
    """Return how unlikely it is that a field belongs to this cursor."""
    if text[0] in "*!=":
        return 0
    if cursor.track.notation is None:
        return 2 * (text[0].isdigit() and not token_reader(None, False).tokens[text].flags & _NO_NOTE)
    if text != "." and cursor.tokens[text].flags & (BROKEN | SPACER | UNTIMED * cursor.track.timed):
        return 2
    return int(cursor.track.timed and (text == ".") == (cursor.end <= now))


def find_gap(cursors: list[SubspineCursor], fields: list[str], now: Ticks, extra_costs: Iterable[int] = ()) -> int:
    """Return the position at which the longer of the two lists has its surplus: all before and all after fits best."""
    before = accumulate((_misfit(*pair, now) for pair in zip(cursors, fields, strict=False)), initial=0)
    after = accumulate((_misfit(*pair, now) for pair in zip(cursors[::-1], fields[::-1], strict=False)), initial=0)
    costs = [left + right for left, right in zip(before, reversed(list(after)), strict=True)]
    for position, cost in enumerate(extra_costs):
        costs[position] += cost
    return min(reversed(range(len(costs))), key=costs.__getitem__)


def surplus_costs(fields: list[str], count: int) -> list[int]:
    """Return how much is lost by dropping `count` fields at each position."""
    filled = list(accumulate((field not in (".", "*", "!") for field in fields), initial=0))
    return [min(1, later - earlier) for earlier, later in zip(filled, filled[count:], strict=False)]


def adopt(layout: Layout, fields: list[str], now: Ticks) -> list[SubspineCursor]:
    """Return the cursors for a width that is here to stay, as if the split or join that it lacks had been written."""
    cursors, spines = layout.cursors, layout.spines
    count = abs(len(fields) - len(cursors))
    if len(fields) > len(cursors):
        # The new columns are halves of the one on their left.
        costs = [len(fields) * 2, *(_misfit(cursor, fields[i + 1], cursor.end) > 1 for i, cursor in enumerate(cursors))]
        position = find_gap(cursors, fields, now, costs)
        added = [layout.fork(cursors[max(0, position - 1)]) for _ in range(count)]
        for cursor in added:
            cursor.trust = LOST
        return [*cursors[:position], *added, *cursors[position:]]
    # A join is likelier than the loss of a whole spine.
    costs = [0 if i and spines[i - 1] == spines[i + count - 1] else 3 for i in range(len(fields) + 1)]
    position = find_gap(cursors, fields, now, costs)
    return [*cursors[:position], *cursors[position + count :]]
