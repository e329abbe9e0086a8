"""Chooses the pair of each draw, by roulette. A choice that leads to a dead end is taken back."""

from collections import defaultdict
from random import Random

from kernmens.diagnostics import quote
from kernmens.limits import MAX_STEPS
from kernmens.notations.markov.corpus import LOWEST, Corpus, Pair, Weights, fundamental
from kernmens.notations.markov.machine import Draw
from kernmens.notations.source import Source
from kernmens.writing.timed.music import Tonality, spelled

_Near = tuple[tuple[Pair, int], ...]


def choose(draws: list[Draw], corpus: Corpus, chance: Random, source: Source) -> list[Pair] | None:
    """None, with an error, if no choices can meet all draws."""
    chooser = _Chooser(draws, corpus, chance)
    for draw in draws:
        if draw.fundamental is not None and not chooser.candidates(draw.fundamental, ()):
            source.add("no-continuation", f"the corpus has no pair {_on(draw)}", draw.span)
    if source.failed:
        return None
    pairs = chooser.search()
    if pairs is None:
        draw = draws[chooser.furthest]
        reach = draw.neighbours[0][1]
        wanted = f"{_on(draw)} {'one step' if abs(reach) == 1 else 'two steps'} {'after' if reach > 0 else 'before'}"
        place = "between these fragments" if draw.fundamental is None else f"{wanted} this fragment"
        tried = f"in {MAX_STEPS:,} draws" if chooser.gave_up else "whatever is drawn before"
        source.add("no-continuation", f"the corpus has no pair {place}, {tried}", draw.span)
    return pairs


def _on(draw: Draw) -> str:
    return f"on {quote(str(draw.fundamental))} ({spelled(LOWEST + (draw.fundamental or 0), Tonality()).step})"


class _Chooser:
    """Conflict-directed backjumping: a dead end goes back to the latest draw that had a part in it."""

    def __init__(self, draws: list[Draw], corpus: Corpus, chance: Random) -> None:
        self._draws, self._corpus, self._chance = draws, corpus, chance
        self._known: dict[tuple[int | None, _Near], list[tuple[Pair, float]]] = {}
        self.furthest = 0  # the latest draw that met a dead end
        self.gave_up = False

    def candidates(self, root: int | None, near: _Near) -> list[tuple[Pair, float]]:
        if (root, near) not in self._known:
            rows = [self._corpus._neighbours(pair, reach) for pair, reach in near]
            weights: Weights = rows[0] if rows else dict(self._corpus._pairs)
            for row in rows[1:]:
                weights = {pair: weight * row[pair] for pair, weight in weights.items() if pair in row}
            self._known[root, near] = sorted(e for e in weights.items() if root is None or fundamental(e[0]) == root)
        return self._known[root, near]

    def _spin(self, candidates: list[tuple[Pair, float]]) -> Pair:
        """Through `random` alone, the one method that every version of Python keeps the same."""
        point = self._chance.random() * sum(weight for _, weight in candidates)
        for pair, weight in candidates:
            if (point := point - weight) < 0:
                return pair
        return candidates[-1][0]

    def search(self) -> list[Pair] | None:
        pairs: list[Pair] = []
        # For each draw so far: the pairs that failed there, and the earlier draws that had a part in that.
        failures: list[tuple[set[Pair], set[int]]] = []
        hopeless: defaultdict[int, set[Pair]] = defaultdict(set)  # pairs that fail a draw whatever the others are
        for _ in range(MAX_STEPS):
            index = len(pairs)
            if index == len(self._draws):
                return pairs
            if index == len(failures):
                failures.append((set(), set()))
            draw, (failed, culprits) = self._draws[index], failures[index]
            candidates = self.candidates(
                draw.fundamental, tuple((pairs[other], reach) for other, reach in draw.neighbours)
            )
            if excluded := failed | hopeless.get(index, set()):
                candidates = [entry for entry in candidates if entry[0] not in excluded]
            if candidates:
                pairs.append(self._spin(candidates))
                continue
            self.furthest = max(self.furthest, index)
            culprits = culprits | {other for other, _ in draw.neighbours}
            if not culprits:
                return None
            back = max(culprits)
            (hopeless[back] if len(culprits) == 1 else failures[back][0]).add(pairs[back])
            failures[back][1].update(culprits - {back})
            del pairs[back:], failures[back + 1 :]
        self.gave_up = True
        return None
