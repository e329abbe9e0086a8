"""Brings an irregular line into shape: one kind of record, and one field for each spine."""

from collections import Counter
from itertools import islice
from typing import Protocol

from kernmens.diagnostics import Fix, Related, listing, plural, quote
from kernmens.diagnostics.report import RefusalError
from kernmens.limits import MAX_SPINES
from kernmens.model.rhythm import Ticks
from kernmens.reading.cursors import LOST, PATHS, Layout
from kernmens.reading.grid import Grid
from kernmens.reading.recovery import realign
from kernmens.syntax.records import spined_lines

# The kinds of record, each by its null token. Barlines are data.
DATA, INTERPRETATION, COMMENT = ".", "*", "!"
_NOUNS = {DATA: "data", INTERPRETATION: "interpretations", COMMENT: "local comments"}
_EVIDENCE = 8  # lines that must agree before a new width is believed


def kind_of(field: str) -> str:
    return field[0] if field[0] in "*!" else DATA


class Clock(Protocol):
    """What recovery needs of the timeline."""

    now: Ticks

    def distrust(self, line: int) -> None: ...


class LineFitter:
    def __init__(self, grid: Grid, layout: Layout, timeline: Clock) -> None:
        self._grid, self._layout, self._timeline = grid, layout, timeline
        self._records = grid.records
        self.faulty_paths = -1  # the last line whose spine paths were in doubt
        self._any_width = -1  # the line after it, whose width that error explains

    def fit(self, index: int, fields: list[str]) -> list[str]:
        """Return the fields of a line whose count is wrong, made as many as the spines."""
        records, width = self._records, self._layout.width
        if len(fields) > 2 * MAX_SPINES:
            message = f"this line has {len(fields):,} fields, and the limit is {MAX_SPINES:,} spines"
            raise RefusalError("limit-exceeded", message, records.line_span(index, 0, 0))
        if len(fields) < width and (spaced := records.split_at_spaces(index, width)):
            if not records.ambiguous:
                self._report_spaces(index)
            return spaced
        lasting = self._lasts(index, len(fields))
        cells = records.saved[index].split("\t")
        if not lasting and len(cells) == width > len(fields) == sum(bool(cell.strip()) for cell in cells):
            return self._fill_empty_cells(index, cells, kind_of(fields[0]))
        if lasting:
            if index != self._any_width:
                cause = "a `*^`" if len(fields) > width else "a join, `*v` beside `*v`,"
                self._report_count(index, fields, None, f"the lines below agree, so {cause} may be missing above")
            self._layout.arrange(realign.adopt(self._layout, self._sample(index, fields), self._timeline.now), index)
            self._timeline.distrust(index)
            return fields
        return self._pad(index, fields) if len(fields) < width else self._trim(index, fields)

    def _lasts(self, index: int, count: int) -> bool:
        """Tell whether the lines below have this new width too."""
        lines = self._records.lines
        distinct = set(lines[index].split("\t"))
        if distinct == {"*-"}:
            return True
        if not PATHS.isdisjoint(distinct):
            return index == self._any_width
        agreeing = 0
        for later in islice(spined_lines(lines, index + 1), _EVIDENCE):
            fields = lines[later].split("\t", 2 * MAX_SPINES)
            if len(fields) == self._layout.width:
                return False
            agreeing += len(fields) == count
            if not PATHS.isdisjoint(fields):
                break
        return agreeing > 0

    def _sample(self, index: int, fields: list[str]) -> list[str]:
        """Return the first data line of the new width: only data tells the columns apart."""
        lines = self._records.lines
        later = (lines[i] for i in islice(spined_lines(lines, index), _EVIDENCE))
        data = (line.split("\t") for line in later if line[0] not in "*!=" and line.count("\t") == len(fields) - 1)
        return next(data, fields)

    def _report_spaces(self, index: int) -> None:
        saved, starts = self._records.saved[index], self._records.starts(index)
        end = next(start for start in starts[1:] if "\t" not in saved[len(saved[:start].rstrip()) : start])
        span = self._records.line_span(index, len(saved[:end].rstrip()), end)
        fix = Fix("use a tab", span, "\t", safe=False)
        self._records.report.add(
            "spaces-for-tabs", "spaces stand here where a tab should part two spines", span, fix=fix
        )

    def _report_count(
        self, index: int, fields: list[str], column: int | None, help: str | None = None, fix: Fix | None = None
    ) -> None:
        records, layout = self._records, self._layout
        there = "is 1 spine" if layout.width == 1 else f"are {layout.width} spines"
        message = f"this line has {plural(len(fields), 'field')}, but there {there}"
        if column is None:
            span = records.line_span(index)
        elif column < len(fields):
            span = records.span(index, column)
        else:
            span = records.line_span(index, len(records.saved[index]))
        path = next((i for i in range(index - 1, max(index - 200, -1), -1) if _has_path(records.lines[i])), None)
        related = () if path is None or column is not None else (Related(records.line_span(path), "the last change"),)
        records.report.add("field-count", message, span, help=help, related=related, fix=fix)

    def _fill_empty_cells(self, index: int, cells: list[str], null: str) -> list[str]:
        starts, position = [], 0
        for cell in cells:
            starts.append(position + len(cell) - len(cell.lstrip(" ")))
            position += len(cell) + 1
        empty = [column for column, cell in enumerate(cells) if not cell.strip()]
        span = self._records.line_span(index, starts[empty[0]], starts[empty[0]])
        filler = _filler(self._records.lines[index])
        fix = Fix(f"write {quote(filler)}", span, filler, safe=False)
        message = f"this line has {plural(len(empty), 'empty field')}"
        help = f"a field with nothing to say holds the null token `{null}`"
        self._records.report.add("field-count", message, span, help=help, fix=fix, spine=self._layout.spines[empty[0]])
        self._grid.padded[index] = empty[0]
        written = iter(self._records.lines[index].split("\t"))
        fields = [next(written) if cell.strip() else filler for cell in cells]
        return self._settle(index, fields, starts, empty)

    def _pad(self, index: int, fields: list[str]) -> list[str]:
        count = self._layout.width - len(fields)
        position = realign.find_gap(self._layout.cursors, fields, self._timeline.now)
        starts, filler = self._records.starts(index), _filler(self._records.lines[index])
        gap = starts[position] if position < len(fields) else self._records.span(index, position - 1).end_column - 1
        added = f"{filler}\t" if position < len(fields) else f"\t{filler}"
        description = f"add {quote(filler)} in spine {self._layout.spines[position]}"
        fix = Fix(description, self._records.line_span(index, gap, gap), added * count, safe=False)
        self._report_count(index, fields, position, fix=fix)
        self._grid.padded[index] = position
        padded = [*fields[:position], *[filler] * count, *fields[position:]]
        starts = [*starts[:position], *[gap] * count, *starts[position:]]
        return self._settle(index, padded, starts, list(range(position, position + count)))

    def _trim(self, index: int, fields: list[str]) -> list[str]:
        count = len(fields) - self._layout.width
        costs = realign.surplus_costs(fields, count)
        position = realign.find_gap(self._layout.cursors, fields, self._timeline.now, costs)
        starts, last = self._records.starts(index), self._records.span(index, position + count - 1)
        if position:  # with the tabs before them
            span = self._records.line_span(
                index, self._records.span(index, position - 1).end_column - 1, last.end_column - 1
            )
        else:
            span = self._records.line_span(index, starts[0], starts[count])
        surplus, fix = fields[position : position + count], None
        if {DATA, INTERPRETATION, COMMENT, *fields[:position], *fields[position + count :]}.issuperset(surplus):
            fix = Fix(f"remove {listing(map(quote, surplus))}", span, "", safe=False)  # it says nothing new
        self._report_count(index, fields, position, fix=fix)
        kept = [*fields[:position], *fields[position + count :]]
        return self._settle(index, kept, [*starts[:position], *starts[position + count :]], [])

    def _settle(self, index: int, fields: list[str], starts: list[int], lost: list[int]) -> list[str]:
        self._records.rearrange(index, fields, starts)
        if fields[0][0] not in "*!=":
            self._lose(index, lost)
        elif fields[0][0] == INTERPRETATION:
            self.allow_any_width_after(index)
        return fields

    def _lose(self, index: int, columns: list[int]) -> None:
        self._timeline.distrust(index)
        for column in columns:
            self._layout.cursors[column].trust = LOST

    def allow_any_width_after(self, index: int) -> None:
        self.faulty_paths = index
        self._any_width = next(spined_lines(self._records.lines, index + 1), -1)

    def drop_stray_barlines(self, index: int, fields: list[str]) -> bool:
        """Report and drop barlines on a line of notes, unless their spines may have a meter of their own."""
        music = self._layout.music
        bars = [column for column, _ in music if fields[column][0] == "="]
        notes = [column for column, _ in music if fields[column][0] != "=" and fields[column] != DATA]
        meters = {cursor.subspine.meter for _, cursor in music}
        if not notes or len(meters) > 1 or None in meters or (len(bars), -bars[0]) > (len(notes), -notes[0]):
            return False
        message = f"{quote(fields[bars[0]])} is a barline, but this is a line of notes"
        span, spine = self._records.span(index, bars[0]), self._layout.spines[bars[0]]
        self._records.report.add("mixed-record", message, span, help="a barline takes a whole line", spine=spine)
        starts = self._records.starts(index)
        for column in bars:
            fields[column] = DATA
        self._records.rearrange(index, fields, starts)
        self._lose(index, bars)
        return True

    def unmix(self, index: int, fields: list[str]) -> str:
        """Return the kind of a line. Fields of another kind are reported, and replaced in `fields` by null tokens."""
        kinds = list(map(kind_of, fields))
        # In a spine of text, a data token may start with any character.
        strict = [column for column, _ in self._layout.music] if kinds[0] == DATA else range(len(fields))
        if all(kinds[column] == kinds[0] for column in strict):
            return kinds[0]
        garbled = {
            c
            for c, cursor in self._layout.music
            if kinds[c] == DATA and fields[c] != DATA and cursor.tokens[fields[c]].findings
        }
        kind = Counter(kind for column, kind in enumerate(kinds) if column not in garbled).most_common(1)[0][0]
        odd = [column for column in (strict if kind == kinds[0] else range(len(fields))) if kinds[column] != kind]
        what = {DATA: "data", INTERPRETATION: "an interpretation", COMMENT: "a comment"}[kinds[odd[0]]]
        message = f"{quote(fields[odd[0]])} is {what}, but this is a line of {_NOUNS[kind]}"
        help = f"give it a line of its own, and write `{kind}` in a field that has nothing to say"
        span = self._records.span(index, odd[0])
        self._records.report.add("mixed-record", message, span, help=help, spine=self._layout.spines[odd[0]])
        starts = self._records.starts(index)
        if any(fields[column] in PATHS for column in odd) or kind == INTERPRETATION:
            self.allow_any_width_after(index)
        if DATA in (kind, *(kinds[column] for column in odd)):
            self._lose(index, odd)
        filler = _filler(fields[kinds.index(kind)])
        for column in odd:
            fields[column] = filler
        self._records.rearrange(index, fields, starts)
        return kind


def _filler(line: str) -> str:
    """Return what a missing field of this line most likely held."""
    return line.partition("\t")[0] if line[0] == "=" else kind_of(line)


def _has_path(line: str) -> bool:
    return line.startswith("*") and not PATHS.isdisjoint(line.split("\t", MAX_SPINES))
