"""What a score keeps of the foreign file that it was made from, so that findings can point into that file."""

from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property

from kernmens.diagnostics import Diagnostic, Span


@dataclass(frozen=True)
class Imported:
    """`places` is by the number of a line of the **kern: columns on it, each with its place in the file.

    A line that opens a measure has in place of columns the numbers of the spines of music, below 0.
    """

    places: dict[int, list[tuple[int, Span]]]
    diagnostics: tuple[Diagnostic, ...] = ()
    lines: dict[int, str] | None = None  # those around the diagnostics

    @cached_property
    def _measures(self) -> list[int]:
        return sorted(line for line, own in self.places.items() if own and own[0][0] < 0)

    def place(self, span: Span, spine: int | None = None) -> Span:
        """That of the note, or else of the measure in its part."""
        own = [place for column, place in self.places.get(span.line, ()) if 0 < column <= span.column]
        if own:
            return own[-1]
        if not self._measures:
            return Span(1, 1, 1, 1)
        staves = self.places[self._measures[max(0, bisect_right(self._measures, span.line) - 1)]]
        return next((place for number, place in reversed(staves) if spine is None or -number <= spine), staves[0][1])
