"""Holds what all parts of an export share: its measures, its transpositions, and what it leaves out."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import lru_cache
from operator import attrgetter
from typing import TypeVar

from kernmens.diagnostics import Span, listing, plural, quote
from kernmens.diagnostics.report import Entry
from kernmens.model.degrees import moved_signature
from kernmens.model.interpretations import KeySignature, Transposition
from kernmens.model.pitch import Interval
from kernmens.model.rhythm import Ticks
from kernmens.model.score import Score
from kernmens.reading.building.builder import builder_of
from kernmens.reading.grid import Cell, TandemRecord, TextCell
from kernmens.reading.structure.measures import MeasureSpan
from kernmens.syntax.tandems import TANDEMS

# Interpretations whose effect the reader has put into the notes, or that ask for nothing.
_TAKEN_IN = re.compile(r"\*(thru|tb[0-9%.]+|X?strophe|S/.*|S-|S/fin|Sfin|>norep\[.*|staff[0-9/.]+|part[0-9/]+)")
_WRITTEN_PITCH = "*Tr"  # what an `*ITr` becomes when its notes have been moved
_EMPTY_MEASURE = MeasureSpan(None, None, 0, 0, range(0), 0, 0, None, 0, 1)
T = TypeVar("T")
_LINE = attrgetter("line")


@lru_cache(maxsize=256)
def _readable(to_written: Interval, signature: KeySignature | None) -> Interval:
    """Respell a transposition that would give a key of more than seven sharps or flats."""
    accidentals = sum(alter for _, alter in moved_signature(signature or KeySignature(()), to_written).accidentals)
    return Interval(to_written.steps + (accidentals > 7) - (accidentals < -7), to_written.semitones)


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
        self.spines_left_out: set[int] = set()
        self._carried: set[tuple[int, str]] = set()  # the lines and texts of interpretations
        self._left_out: dict[str, Span] = {}
        self._examples: defaultdict[str, dict[str, None]] = defaultdict(dict)
        self._counts: Counter[str] = Counter()

    def measure_at(self, time: Ticks, *, closing: bool = False) -> int:
        """Return the index of the measure at a time. A barline is in the measure after it, unless `closing`."""
        return max(0, (bisect_left if closing else bisect_right)(self.starts, time) - 1)

    def transpositions(self, spines: list[int], *, applied: bool = False) -> list[Interval | None]:
        """Return for each measure of a part the interval to its written pitch, as it is at the measure's first note.

        That is the interval of an `*ITr`, or with `applied` that of a `*Tr`, by which the notes are moved already.
        """
        changes: dict[int, Interval] = {}  # by line
        for record in (record for spine in spines for record in self.tandems[spine]):
            text, meaning = record.tandem.text, record.tandem.meaning
            if applied:
                meaning = TANDEMS["*I" + text[1:]].meaning if text.startswith(_WRITTEN_PITCH) else None
            if isinstance(meaning, Transposition):
                changes[record.line] = Interval(meaning.steps, meaning.semitones)
                self.carry(record)
        if not changes:
            return [None] * len(self.measures)
        lines, cells = sorted(changes), sorted((cell for spine in spines for cell in self.cells[spine]), key=_LINE)
        notes = [cell for cell in cells if not all(subtoken.marks.rest for subtoken in cell.token.subtokens)]
        found: list[Interval | None] = []
        for measure in self.measures:
            index = bisect_left(notes, measure.first_line, key=_LINE)
            change = bisect_left(lines, min([measure.last_line, *map(_LINE, notes[index : index + 1])]))
            interval = changes[lines[change - 1]] if change else None
            first = bisect_left(cells, measure.first_line, hi=max(0, len(cells) - 1), key=_LINE)
            signature = cells[first].subspine.key_signature if cells and not applied else None
            found.append(interval and _readable(interval, signature))
        return found

    def distinct_tandems(self, spine: int) -> Iterable[TandemRecord]:
        """Return a spine's interpretations, with one record for those that its subspines repeat on a line."""
        return {(record.line, record.tandem.text): record for record in self.tandems[spine]}.values()

    def carry(self, record: TandemRecord) -> None:
        """Note that an interpretation is written. All others are reported."""
        self._carried.add((record.line, record.tandem.text))

    def carry_all(self, kind: type[T]) -> dict[Ticks, T]:
        """Note that all interpretations with a kind of meaning are written, and return the last for each time."""
        found = {}
        for record in self.grid.tandems:
            if isinstance(meaning := record.tandem.meaning, kind):
                self.carry(record)
                found[record.onset] = meaning
        return found

    def _leave_out_interpretations(self) -> None:
        for record in {(r.line, r.spine, r.tandem.text): r for r in self.grid.tandems}.values():
            line, field, text = record.line, record.field, record.tandem.text
            if (line, text) in self._carried or _TAKEN_IN.fullmatch(text) or record.spine in self.spines_left_out:
                continue
            if not record.tandem.in_force:
                self.leave_out("the signs of a source or of a modern editor, such as `*oclef`", line, field)
            else:
                name = re.split(r'[-:0-9["]', text[1:].removeprefix("X"))[0]
                self.leave_out("other interpretations", line, field, "*" + name[:12] if name else text[:12])

    def leave_out(self, what: str, line: int, field: int, example: str = "") -> None:
        if example not in ("", "*"):
            self._examples[what][quote(example)] = None
        if what not in self._left_out:
            self._left_out[what] = self.grid.records.span(line, field)
        self._counts[what] += 1

    def findings(self) -> list[Entry]:
        self._leave_out_interpretations()
        found = []
        for what, span in self._left_out.items():
            examples = f", such as {listing(self._examples[what], 8)}" if what in self._examples else ""
            places = plural(self._counts[what], "place")
            found.append(Entry(span, "beyond-musicxml", f"left out: {what}{examples} ({places})"))
        return found
