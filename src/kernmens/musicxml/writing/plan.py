"""Holds what all parts of an export share: its measures, its transpositions, and what it leaves out."""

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
_EMPTY_MEASURE = MeasureSpan(None, None, 0, 0, range(0), 0, 0, None, 0, 1)


class Plan:
    def __init__(self, score: Score) -> None:
        self.score, self.builder = score, builder_of(score)
        self.reading, self.grid, self.part_map = self.builder.reading, self.builder.grid, self.builder.part_map
        grid = self.grid
        self.measures = [measure for measure in self.reading.measures if measure.length] or [_EMPTY_MEASURE]
        self.starts = [0, *(measure.start for measure in self.measures[1:])]
        self.cells: defaultdict[int, list[Cell]] = defaultdict(list)  # these three are by spine
        self.tandems: defaultdict[int, list[TandemRecord]] = defaultdict(list)
        self.texts: defaultdict[int, list[TextCell]] = defaultdict(list)
        for cell in grid.cells:
            self.cells[cell.subspine.spine].append(cell)
        for record in grid.tandems:
            if not grid.is_alternative(record.line, record.field):
                self.tandems[record.spine].append(record)
        for text in grid.texts:
            self.texts[text.spine].append(text)
        last_cells = (cell for cells in self.cells.values() for cell in cells[-99:])
        releases = (cell.onset + subtoken.ticks for cell in last_cells for subtoken in cell.token.subtokens)
        self.ends = [*self.starts[1:], max([self.measures[-1].end, *releases])]
        self._left_out: dict[str, Span] = {}
        self._examples: defaultdict[str, dict[str, None]] = defaultdict(dict)
        self._counts: Counter[str] = Counter()

    def measure_at(self, time: Ticks, *, closing: bool = False) -> int:
        """Return the index of the measure at a time. A barline is in the measure after it, unless `closing`."""
        return max(0, (bisect_left if closing else bisect_right)(self.starts, time) - 1)

    def transpositions(self, spines: list[int]) -> list[Interval | None]:
        """Return for each measure of a part the interval to its written pitch, as it is at the measure's first note."""
        records = (record for spine in spines for record in self.tandems[spine])
        changes = {r.line: r.tandem.meaning for r in records if isinstance(r.tandem.meaning, Transposition)}
        if not changes:
            return [None] * len(self.measures)
        lines, intervals = sorted(changes), {t: Interval(t.steps, t.semitones) for t in changes.values()}
        cells = (cell for spine in spines for cell in self.cells[spine])
        notes = sorted(cell.line for cell in cells if not all(s.marks.rest for s in cell.token.subtokens))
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
        for record in self.distinct_tandems(spine):
            line, field, tandem = record.line, record.field, record.tandem
            name = tandem.text[1:].removeprefix("X")
            if not tandem.in_force:
                self.leave_out("the signs of a source or of a modern editor, such as `*oclef`", line, field)
            elif tandem.meaning is None and name not in OTTAVAS and not tandem.text.startswith(_CARRIED):
                self.leave_out("other interpretations", line, field, "*" + re.split("[-:0-9]", name)[0][:12])

    def leave_out(self, what: str, line: int, field: int, example: str = "") -> None:
        if example not in ("", "*"):
            self._examples[what][quote(example)] = None
        if what not in self._left_out:
            self._left_out[what] = self.grid.records.span(line, field)
        self._counts[what] += 1

    def findings(self) -> list[Entry]:
        found = []
        for what, span in self._left_out.items():
            examples = f", such as {listing(self._examples[what], 8)}" if what in self._examples else ""
            places = plural(self._counts[what], "place")
            found.append(Entry(span, "beyond-musicxml", f"left out: {what}{examples} ({places})"))
        return found
