"""What all parts of an export share: its measures, its transpositions, and what it cannot carry."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable

from kernmens.diagnostics import Span, listing, plural, quote
from kernmens.diagnostics.report import Entry
from kernmens.model.interpretations import Transposition
from kernmens.model.pitch import Interval
from kernmens.model.rhythm import Ticks
from kernmens.model.score import Score
from kernmens.musicxml.terms import OTTAVAS
from kernmens.reading.building.builder import builder_of
from kernmens.reading.grid import Cell, TandemRecord, TextCell
from kernmens.reading.structure.measures import MeasureSpan

# Interpretations that the reader gives no meaning, and that an export carries all the same.
_CARRIED = ("*ped", "*Xped", "*tuplet", "*Xtuplet", "*S", "*strophe", "*Xstrophe", "*thru", "*tb", "*MX", "*?:", "*X:")


class Plan:
    def __init__(self, score: Score) -> None:
        self.score, self.contents = score, builder_of(score)
        self.reading, self.grid, self.part_map = self.contents.reading, self.contents.grid, self.contents.part_map
        grid, measures = self.grid, self.reading.measures
        self.measures = [own for own in measures if own.length] or [
            MeasureSpan(None, None, 0, 0, range(0), 0, 0, None, 0, 1)
        ]
        self.starts = [0, *(measure.start for measure in self.measures[1:])]
        self.cells: defaultdict[int, list[Cell]] = defaultdict(list)  # these three are by spine
        self.tandems: defaultdict[int, list[TandemRecord]] = defaultdict(list)
        self.texts: defaultdict[int, list[TextCell]] = defaultdict(list)
        for cell in grid.cells:
            self.cells[cell.subspine.spine].append(cell)
        for sign in grid.tandems:
            if not grid.is_alternative(sign.line, sign.field):
                self.tandems[sign.spine].append(sign)
        for text in grid.texts:
            self.texts[text.spine].append(text)
        last = (
            cell.onset + own.ticks
            for cells in self.cells.values()
            for cell in cells[-99:]
            for own in cell.token.subtokens
        )
        self.ends = [*self.starts[1:], max([self.measures[-1].end, *last])]
        self._left: dict[str, Span] = {}
        self._examples: defaultdict[str, dict[str, None]] = defaultdict(dict)
        self._counts: Counter[str] = Counter()

    def measure_at(self, time: Ticks, *, closing: bool = False) -> int:
        """The time of a barline is in the measure after it, but for something that closes there."""
        return max(0, (bisect_left if closing else bisect_right)(self.starts, time) - 1)

    def shifts(self, spines: list[int]) -> list[Interval | None]:
        """For each measure of a part, the way to its written pitch. That of a measure is the one at its first note."""
        changes = {
            s.line: own for n in spines for s in self.tandems[n] if isinstance(own := s.tandem.meaning, Transposition)
        }
        if not changes:
            return [None] * len(self.measures)
        lines, intervals = sorted(changes), {own: Interval(own.steps, own.semitones) for own in changes.values()}
        notes = sorted(
            cell.line for n in spines for cell in self.cells[n] if not all(s.marks.rest for s in cell.token.subtokens)
        )
        found = []
        for measure in self.measures:
            index = bisect_left(notes, measure.first_line)
            line = min([measure.last_line, *notes[index : index + 1]])
            change = bisect_left(lines, line)
            found.append(intervals[changes[lines[change - 1]]] if change else None)
        return found

    def distinct_tandems(self, spine: int) -> Iterable[TandemRecord]:
        """Return a spine's interpretations, with one record for those that its subspines repeat on a line."""
        return {(record.line, record.tandem.text): record for record in self.tandems[spine]}.values()

    def leave_out_interpretations(self, spine: int) -> None:
        for line, field, _, tandem, _ in self.distinct_tandems(spine):
            name = tandem.text[1:].removeprefix("X")
            if not tandem.in_force:
                self.leave_out("the signs of a source or of a modern editor, such as `*oclef`", line, field)
            elif tandem.meaning is None and name not in OTTAVAS and not tandem.text.startswith(_CARRIED):
                self.leave_out("other interpretations", line, field, "*" + re.split("[-:0-9]", name)[0][:12])

    def leave_out(self, what: str, line: int, field: int, example: str = "") -> None:
        if example not in ("", "*"):
            self._examples[what][quote(example)] = None
        if what not in self._left:
            self._left[what] = self.grid.records.span(line, field)
        self._counts[what] += 1

    def findings(self) -> list[Entry]:
        found = []
        for what, span in self._left.items():
            examples = f", such as {listing(self._examples[what], 8)}" if what in self._examples else ""
            found.append(
                Entry(span, "beyond-musicxml", f"left out: {what}{examples} ({plural(self._counts[what], 'place')})")
            )
        return found
