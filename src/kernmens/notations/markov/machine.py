"""Runs a Markov program with its pairs left open. Which pair goes where never depends on what is drawn."""

from collections.abc import Callable
from typing import NamedTuple

from kernmens.diagnostics import Span
from kernmens.limits import MAX_EVENTS, MAX_STEPS
from kernmens.notations.source import Source

_MOST_PAIRS = MAX_EVENTS // 2


class Draw(NamedTuple):
    """A draw stands for a pair that is still to be chosen."""

    fundamental: int | None
    neighbours: tuple[tuple[int, int], ...]  # the index of each earlier draw beside it, and the steps from that to this
    span: Span


class Fragment(NamedTuple):
    """A fragment is a run of draws, by their indices. It shares its `parts`, so that no operator copies."""

    first: int
    last: int
    length: int = 1
    parts: tuple["Fragment", ...] = ()
    backwards: bool = False

    def draws(self) -> list[int]:
        found, pending = [], [(self, False)]
        while pending:
            fragment, backwards = pending.pop()
            backwards ^= fragment.backwards
            pending += [(part, backwards) for part in fragment.parts[:: 1 if backwards else -1]]
            if not fragment.parts:
                found.append(fragment.first)
        return found


class Output(NamedTuple):
    fragment: Fragment
    transposition: int
    span: Span


class Step(NamedTuple):
    operation: Callable[..., None]  # a method of Machine, which takes the span and then the arguments
    span: Span
    arguments: tuple[int | str, ...]


class _Loop(NamedTuple):
    start: int  # the index of its first step
    rounds: int
    finished_rounds: int = 0


class Machine:
    """Runs steps on a stack of fragments, and collects the `draws` to be made and the `outputs` to be played."""

    def __init__(self, source: Source) -> None:
        self.draws: list[Draw] = []
        self.outputs: list[Output] = []
        self._source = source
        self._stack: list[Fragment] = []
        self._names: dict[str, Fragment] = {}
        self._loops: list[_Loop] = []
        self._index = self._played_pairs = 0

    def run(self, steps: list[Step]) -> None:
        for _ in range(MAX_STEPS):
            if self._index == len(steps):
                return
            operation, span, arguments = steps[self._index]
            operation(self, span, *arguments)
            self._index += 1
        span = steps[self._loops[0].start if self._loops else self._index - 1].span
        raise self._source.beyond_limit(f"the program takes more than {MAX_STEPS:,} steps", span)

    def draw(self, span: Span, fundamental: int | None, *neighbours: tuple[int, int]) -> None:
        index = len(self.draws)
        self._check_size(index + 1, span)
        self.draws.append(Draw(fundamental, neighbours, span))
        self._stack.append(Fragment(index, index))

    def draw_neighbour(self, span: Span, fundamental: int, reach: int) -> None:
        fragment = self._stack.pop()
        self.draw(span, fundamental, (fragment.last if reach > 0 else fragment.first, reach))

    def draw_between(self, span: Span) -> None:
        right, left = self._stack.pop(), self._stack.pop()
        self.draw(span, None, (left.last, 1), (right.first, -1))

    def reverse(self, span: Span) -> None:
        top = self._stack.pop()
        self._stack.append(top._replace(first=top.last, last=top.first, backwards=not top.backwards))

    def join(self, span: Span) -> None:
        right, left = self._stack.pop(), self._stack.pop()
        self._check_size(left.length + right.length, span)
        self._stack.append(Fragment(left.first, right.last, left.length + right.length, (left, right)))

    def start_loop(self, span: Span, rounds: int) -> None:
        self._check_size(rounds, span)
        self._loops.append(_Loop(self._index, rounds))

    def end_loop(self, span: Span) -> None:
        start, rounds, finished_rounds = self._loops.pop()
        if finished_rounds:
            self.join(span)
        if finished_rounds + 1 < rounds:
            self._loops.append(_Loop(start, rounds, finished_rounds + 1))
            self._index = start

    def assign(self, span: Span, name: str) -> None:
        self._names[name] = self._stack[-1]

    def recall(self, span: Span, name: str) -> None:
        self._stack.append(self._names[name])

    def play(self, span: Span, transposition: int) -> None:
        self._played_pairs += self._stack[-1].length
        self._check_size(self._played_pairs, span)
        self.outputs.append(Output(self._stack[-1], transposition, span))

    def keep_last(self, span: Span, count: int) -> None:
        """Drop all but the last of the top `count` fragments."""
        del self._stack[-count:-1]

    def _check_size(self, pairs: int, span: Span) -> None:
        if pairs > _MOST_PAIRS:
            raise self._source.beyond_limit(f"this makes more than {_MOST_PAIRS:,} pairs", span)
