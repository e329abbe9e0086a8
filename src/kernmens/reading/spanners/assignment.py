"""The cheapest way to give each of some items one of its options, no two the same."""

from collections.abc import Callable, Sequence
from heapq import heappop, heappush


def cheapest(options: Sequence[dict[int, float]], cost_of: Callable[[int, int], float], alone: float) -> dict[int, int]:
    """Return the item that takes each option. An item that takes none costs `alone`.

    `options` holds, for each item, the least that each of its options can cost. `cost_of` an item and an option is
    asked only where that does not rule it out.

    Each item in turn takes the cheapest chain of exchanges that ends at a free option. That is the Hungarian method,
    and since any item can stay alone, the chains are short.
    """
    owners: dict[int, int] = {}
    paid: dict[int, float] = {}  # by option: what it costs its owner
    prices: dict[int, float] = {}  # and what competition has added to that
    for item, bounds in enumerate(options):
        if len(least := sorted(bounds, key=bounds.__getitem__)) > 1 and least[0] not in prices:
            cost = cost_of(item, least[0])
            if cost < min(alone, bounds[least[1]]):  # most often no one else wants it, and no other can be cheaper
                owners[least[0]], paid[least[0]], prices[least[0]] = item, cost, 0
                continue
        reached: dict[int, tuple[float, int | None, float]] = {}  # by option: the distance, the one before, its cost
        heap: list[tuple[float, bool, int, int, float, int, float]] = []  # the flag says that the cost is exact
        staying_alone = -1 - item  # each item has an option of its own for staying alone; it also marks a chain's start
        mover, via, base = item, staying_alone, 0.0
        while True:
            for option, cost in (*options[mover].items(), (-1 - mover, alone)):
                if option not in reached:
                    heappush(heap, (base + cost + prices.get(option, 0), option < 0, option, via, cost, mover, base))
            while True:
                distance, exact, via, source, cost, mover, base = heappop(heap)
                if via in reached:
                    continue
                if exact:
                    break
                if (cost := cost_of(mover, via)) < alone:
                    heappush(heap, (base + cost + prices.get(via, 0), True, via, source, cost, mover, base))
            reached[via] = distance, None if source == staying_alone else source, cost
            if via not in owners:
                break
            mover, base = owners[via], distance - paid[via] - prices.get(via, 0)
        for option, (nearer, _, _) in reached.items():
            prices[option] = prices.get(option, 0) + distance - nearer
        step: int | None = via
        while step is not None:
            _, before, paid[step] = reached[step]
            owners[step], step = item if before is None else owners[before], before
    return {option: item for option, item in owners.items() if option >= 0}
