"""What a score keeps of the foreign file that it was made from, so that findings can point into that file."""

from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property

from kernmens.diagnostics import Diagnostic, Span


@dataclass(frozen=True)
class Imported:
    """`places` maps each line number of the **kern to pairs of a column on it and a span in the foreign file.

    A line that opens a measure has, in place of columns, the negated numbers of the spines of music.
    """

    places: dict[int, list[tuple[int, Span]]]
    diagnostics: tuple[Diagnostic, ...] = ()
    lines: dict[int, str] | None = None  # the lines of the foreign file around the diagnostics

    @cached_property
    def _measure_lines(self) -> list[int]:
        return sorted(line for line, places in self.places.items() if any(column < 0 for column, _ in places[:1]))

    def place(self, span: Span, spine: int | None = None) -> Span:
        """Return where the note at a span of the **kern stands in the foreign file, or else its measure in its part."""
        if notes := [place for column, place in self.places.get(span.line, ()) if 0 < column <= span.column]:
            return notes[-1]
        if not self._measure_lines:
            return Span(1, 1, 1, 1)
        staves = self.places[self._measure_lines[max(0, bisect_right(self._measure_lines, span.line) - 1)]]
        return next((place for number, place in reversed(staves) if spine is None or -number <= spine), staves[0][1])
