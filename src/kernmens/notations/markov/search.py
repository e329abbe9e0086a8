"""Chooses the pair of each draw, by roulette. A choice that leads to a dead end is taken back."""

from collections import defaultdict
from random import Random

from kernmens.diagnostics import quote
from kernmens.limits import MAX_STEPS
from kernmens.notations.markov.corpus import LOWEST, Corpus, Pair, Weights, fundamental
from kernmens.notations.markov.machine import Draw
from kernmens.notations.source import Source
from kernmens.writing.timed.music import Tonality, spelled

_Neighbours = tuple[tuple[Pair, int], ...]  # as the neighbours of a draw, with the pairs that were chosen for them


def choose(draws: list[Draw], corpus: Corpus, random: Random, source: Source) -> list[Pair] | None:
    """Return a pair for each draw, or report an error and return None if no choices meet them all."""
    chooser = _Chooser(draws, corpus, random)
    for draw in draws:
        if draw.fundamental is not None and not chooser.candidates(draw.fundamental, ()):
            source.add("no-continuation", f"the corpus has no pair {_on_fundamental(draw)}", draw.span)
    if source.failed:
        return None
    pairs = chooser.search()
    if pairs is None:
        draw = draws[chooser.furthest]
        (_, reach), *_ = draw.neighbours
        where = f"{'one step' if abs(reach) == 1 else 'two steps'} {'after' if reach > 0 else 'before'} this fragment"
        place = "between these fragments" if draw.fundamental is None else f"{_on_fundamental(draw)} {where}"
        tried = f"in {MAX_STEPS:,} draws" if chooser.gave_up else "whatever is drawn before"
        source.add("no-continuation", f"the corpus has no pair {place}, {tried}", draw.span)
    return pairs


def _on_fundamental(draw: Draw) -> str:
    return f"on {quote(str(draw.fundamental))} ({spelled(LOWEST + (draw.fundamental or 0), Tonality()).step})"


class _Chooser:
    """Searches by conflict-directed backjumping: a dead end goes back to the latest draw that had a part in it."""

    def __init__(self, draws: list[Draw], corpus: Corpus, random: Random) -> None:
        self._draws, self._corpus, self._random = draws, corpus, random
        self._known: dict[tuple[int | None, _Neighbours], Weights] = {}
        self.furthest = 0  # the latest draw that met a dead end
        self.gave_up = False

    def candidates(self, root: int | None, neighbours: _Neighbours) -> Weights:
        if (root, neighbours) not in self._known:
            rows = [self._corpus._neighbours(pair, reach) for pair, reach in neighbours]
            weights: Weights = rows[0] if rows else dict(self._corpus._pairs)
            for row in rows[1:]:
                weights = {pair: weight * row[pair] for pair, weight in weights.items() if pair in row}
            fitting = (pair for pair in sorted(weights) if root is None or fundamental(pair) == root)
            self._known[root, neighbours] = {pair: weights[pair] for pair in fitting}
        return self._known[root, neighbours]

    def _spin(self, candidates: Weights) -> Pair:
        """Spin the roulette through `random` alone, the one method that every version of Python keeps the same."""
        point = self._random.random() * sum(candidates.values())
        for pair, weight in candidates.items():
            if (point := point - weight) < 0:
                return pair
        return next(reversed(candidates))

    def search(self) -> list[Pair] | None:
        pairs: list[Pair] = []
        failed: list[set[Pair]] = []  # for each draw so far, the pairs that failed there
        blamed: list[set[int]] = []  # and the earlier draws that had a part in that
        hopeless: defaultdict[int, set[Pair]] = defaultdict(set)  # pairs that fail a draw whatever the others are
        for _ in range(MAX_STEPS):
            index = len(pairs)
            if index == len(self._draws):
                return pairs
            if index == len(failed):
                failed.append(set())
                blamed.append(set())
            draw = self._draws[index]
            candidates = self.candidates(
                draw.fundamental, tuple((pairs[other], reach) for other, reach in draw.neighbours)
            )
            if excluded := failed[index] | hopeless.get(index, set()):
                candidates = {pair: weight for pair, weight in candidates.items() if pair not in excluded}
            if candidates:
                pairs.append(self._spin(candidates))
                continue
            self.furthest = max(self.furthest, index)
            culprits = blamed[index] | {other for other, _ in draw.neighbours}
            if not culprits:
                return None
            back = max(culprits)
            (hopeless[back] if len(culprits) == 1 else failed[back]).add(pairs[back])
            blamed[back] |= culprits - {back}
            del pairs[back:], failed[back + 1 :], blamed[back + 1 :]
        self.gave_up = True
        return None
