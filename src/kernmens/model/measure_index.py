"""Finds measures by their numbers."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from kernmens.model.measure import Measure

T = TypeVar("T")
Measures = int | Measure | tuple[int, int] | Iterable[int | Measure]


def no_measure(number: int, numbers: Sequence[int], place: str = "") -> ValueError:
    have = f"its measures are numbered {min(numbers)} to {max(numbers)}" if numbers else "it has none"
    gaps = ", with gaps" if numbers and len(set(numbers)) <= max(numbers) - min(numbers) else ""
    return ValueError(f"the score has no measure {number}{place}; {have}{gaps}")


class MeasureIndex:
    def __init__(self, measures: Sequence[Measure]) -> None:
        self._measures = measures
        self._by_number: dict[int, list[int]] = {}
        for index, measure in enumerate(measures):
            self._by_number.setdefault(measure.number, []).append(index)

    def _numbered(self, number: int) -> list[int]:
        if not isinstance(number, int):
            raise TypeError(f"a measure is given by its number or as a Measure, not as {type(number).__name__}")
        if number not in self._by_number:
            raise no_measure(number, list(self._by_number))
        return self._by_number[number]

    def first(self, number: int) -> Measure:
        return self._measures[self._numbered(number)[0]]

    def _indices(self, wanted: Measures) -> list[int]:
        if isinstance(wanted, Measure):
            found = [index for index in self._by_number.get(wanted.number, ()) if self._measures[index] == wanted]
            if not found:
                raise ValueError(f"{wanted!r} is a measure of another score")
            return found
        if isinstance(wanted, tuple) and len(wanted) == 2 and isinstance(wanted[0], int) and isinstance(wanted[1], int):
            wanted = range(wanted[0], wanted[1] + 1)
        if isinstance(wanted, range):
            numbers = wanted if len(wanted) < len(self._by_number) else filter(wanted.__contains__, self._by_number)
            return [index for number in numbers for index in self._by_number.get(number, ())]
        if isinstance(wanted, int | str) or not isinstance(wanted, Iterable):
            return self._numbered(wanted)
        return [index for one in wanted for index in self._indices(one)]

    def lines(self, wanted: Measures) -> list[tuple[int, int]]:
        """Return the lines of each, from 0: the first, and where it stops. Grace notes count as in `Event.measure`."""
        measures = self._measures
        return [
            (
                measures[index].span.line - 1 if index else 0,
                measures[index + 1].span.line - 1 if index + 1 < len(measures) else 1 << 62,
            )
            for index in sorted(set(self._indices(wanted)))
        ]


def within(items: Sequence[T], lines: list[tuple[int, int]], line_of: Callable[[T], int]) -> list[T]:
    edges = ([bisect_left(items, line, key=line_of) for line in pair] for pair in lines)
    return [item for first, stop in edges for item in items[first:stop]]
