"""Taking a range of measures, and writing out repeats. Both put segments of a score end to end."""

from bisect import bisect_left
from collections.abc import Callable

from kernmens.loading.errors import conversion_errors
from kernmens.model.interpretations import Barline, ExpansionList
from kernmens.model.measure_index import no_measure
from kernmens.model.rhythm import Ticks
from kernmens.model.score import Score
from kernmens.reading.cursors import PATHS, STROPHE_LABEL
from kernmens.reading.structure.expansion import Point, Segment, expand_sections, whole
from kernmens.syntax.barlines import BARLINES
from kernmens.syntax.tandems import TANDEMS
from kernmens.transform.barlines import finish_spliced, without_repeats
from kernmens.transform.held_notes import NoteCutter
from kernmens.transform.mensural_spelling import with_stated_readings
from kernmens.transform.signs_in_force import BRACKETS, SignsInForce, is_on, kind_of
from kernmens.writing.draft import Draft
from kernmens.writing.rows import ColumnKey, first_columns
from kernmens.writing.sheet import Row, Sheet, column_keys


def excerpt(score: Score, first: int, last: int | None = None) -> Score:
    """Take the measures numbered from `first` to `last`, or `first` alone, with the signs and splits in force."""
    sheet, last = Sheet(with_stated_readings(score)), first if last is None else last
    measures = sheet.reading.measures
    numbers = [measure.number for measure in measures]
    start = numbers.index(first) if first in numbers else len(numbers)
    if last not in numbers[start:]:
        lost = last if start < len(numbers) else first
        place = f" after measure {first}" if lost in numbers else ""
        raise no_measure(lost, numbers, place)
    stop = numbers.index(last, start)
    while numbers[stop + 1 : stop + 2] == [last]:
        stop += 1
    with conversion_errors(score):
        return finish_spliced(Splicer(sheet, repeats=True).measures(start, stop))


def expand_repeats(score: Score, expansion: str | None = None) -> Score:
    """Write the repeats out: by the expansion list of this name, or else the default list, or else the repeat signs."""
    sheet = Sheet(with_stated_readings(score))
    with conversion_errors(score):
        return finish_spliced(Splicer(sheet, repeats=False).run(expand_sections(sheet.grid, expansion)))


class Splicer:
    """Copies segments of a score into a draft. With `repeats`, repeat signs and section labels keep their force."""

    def __init__(self, sheet: Sheet, *, repeats: bool) -> None:
        self._sheet, self._grid, self._draft, self._repeats = sheet, sheet.grid, Draft(sheet), repeats
        self._signs, self._cutter = SignsInForce(sheet.grid, labels=repeats), NoteCutter(sheet)
        self._last_bar: int | None = None  # the index in the draft of a barline with no note after it

    def measures(self, first: int, last: int) -> Draft:
        """Copy the measures with these indices, and those between them."""
        measures = self._sheet.reading.measures
        top = Point(measures[first].first_line, measures[first].start) if first else whole(self._grid).start
        return self.run([Segment(top, Point(measures[last].last_line + 1, measures[last].end))])

    def run(self, segments: list[Segment]) -> Draft:
        sheet, reached = self._sheet, Point(0, 0)
        self._draft, self._last_bar = Draft(sheet), None
        for number, segment in enumerate(segments):
            rows = sheet.between(segment.start.line, segment.stop.line)
            first_data = next((row for row in rows if row.is_data), None)
            if number and first_data and not any(row.is_bar for row in rows if row.line < first_data.line):
                self._put_jump_barline(reached, segment.start)
            self._enter(segment.start, first_data.line if first_data else segment.stop.line, reached.line)
            rows = self._trimmed(rows) if self._repeats else rows
            self._copy(segment, rows, first_data, is_first=not number, is_last=segment is segments[-1])
            reached = segment.stop
        kept = self._draft.index_by_origin()
        left_out = (row.fields[0] for row in sheet.rows if row.line not in kept)
        self._draft.appended += [line for line in left_out if line.startswith("!!!RDF")]
        return self._draft

    def _enter(self, start: Point, first_data: int, reached: int) -> None:
        """Bring the columns and the signs to what they are at the start of a segment."""
        draft, columns = self._draft, self._grid.columns_at(start.line)
        target = column_keys(columns)
        unused = list(target)
        for index, (spine, _) in enumerate(draft.columns):  # the voices of a spine go on as those of the same rank
            draft.columns[index] = next((key for key in unused if key.spine == spine), ColumnKey(spine, -1 - index))
            unused = [key for key in unused if key != draft.columns[index]]
        draft.move_to(target if draft.columns else first_columns(target))
        for signs in self._signs.to_enter(reached, start.line, first_data):
            draft.put_by_spine(signs)
        before = {column.spine for column in self._grid.columns_at(reached) if column.strophe and reached}
        now = {column.spine for column in columns if column.strophe}
        draft.put_by_spine(dict.fromkeys(before, "*S-") | dict.fromkeys(now - before, "*strophe"))
        draft.move_to(target)
        draft.put([STROPHE_LABEL + column.strophe if column.strophe else "*" for column in columns])

    def _trimmed(self, rows: list[Row]) -> list[Row]:
        """Leave out the brackets, such as `*8va`, that hold none of these notes, and end those that go on."""
        data = [index for index, row in enumerate(rows) if row.is_data]
        if not data:
            return rows
        head, body, tail = rows[: data[0]], rows[data[0] : data[-1] + 1], rows[data[-1] + 1 :]
        last, opened = body[-1], self._signs.at(rows[0].line)

        def is_written_on_entry(kind: str, spine: int, text: str) -> bool:
            return kind in opened and (not is_on(text) or is_on(opened[kind].get(spine, "*X")))

        head = [_without(_one_sided(row, opens=True), is_written_on_entry) for row in head]
        if rows[-1].line < self._sheet.rows[-1].line:
            closing = (
                last._replace(fields=[signs.get(column.spine, "*") for column in last.columns])
                for signs in self._signs.to_close(last.line)
            )
            tail = [*closing, *(_without(_one_sided(row, opens=False), lambda *_: True) for row in tail)]
        return [*head, *body, *tail]

    def _put_jump_barline(self, stop: Point, start: Point) -> None:
        """Give the barline before a jump the number of the measure that now follows it. Add one if need be."""
        bars, draft = self._grid.bars, self._draft
        index = bisect_left(bars, start.line, key=lambda bar: bar.line) - 1
        at_bar = index >= 0 and bars[index].onset == start.time
        opening = bars[index].barline if at_bar else Barline()
        if self._last_bar is None:
            filled, full = self._position(stop.line - 1, stop.time)
            fits = not at_bar and (not full or (filled, full) == self._position(*start))
            if fits or not bars or not stop.time or not draft.columns:
                return
            self._last_bar = len(draft.rows)
            draft.put_across("=" if at_bar and full in (0, filled) else "=||")
        fields = draft.rows[self._last_bar].fields
        style = "||" if len(BARLINES[fields[0]].barline.style) > 1 or fields[0].startswith("==") else ""
        fields[:] = [f"={'' if opening.number is None else opening.number}{opening.variant}{style}"] * len(fields)

    def _position(self, line: int, time: Ticks) -> tuple[Ticks, Ticks]:
        """Return how far a time lies in the measure of a line, and what the meter asks for there."""
        measure = self._sheet.reading.measure_at(line)
        return (time - measure.start + measure.offset, measure.meter_length) if measure else (0, 0)

    def _copy(self, segment: Segment, rows: list[Row], first_data: Row | None, is_first: bool, is_last: bool) -> None:
        draft, start = self._draft, segment.start
        held = self._cutter.held_notes(segment)
        labels = self._cutter.held_labels(segment) if first_data else {}
        # Notes that are held into the segment go with those that start with it, if any do.
        noted = (row for row in rows if row.is_data and row.line not in self._grid.untimed_line_onsets)
        entry = row if (row := next(noted, None)) and row.time == start.time else first_data
        for row in rows:
            if row is first_data and row.time > start.time:
                self._put_held(row, held, labels)
            if row.is_interpretation:
                draft.put(["*" if _is_list(field) else field for field in row.fields], row.line)
                draft.follow(row.line)
            elif row.is_data:
                fields = [self._cutter.shortened(row, index, segment) for index in range(len(row.fields))]
                if not is_last:
                    fields = self._cutter.without_closing_rests(row, fields)
                fields = _with_held(row, fields, held if entry and row.line >= entry.line else {}, labels)
                if set(fields) != {"."} or fields == row.fields:
                    draft.add(fields, row.line)
                labels.clear()
                self._last_bar = None
            elif row.is_bar:
                if held and row.time > start.time and row.line != start.line:
                    self._put_held(row, held, labels)
                opens_segment = not is_first and (first_data is None or row.line < first_data.line)
                doubled = self._last_bar if opens_segment else None
                if doubled is not None:
                    del draft.rows[doubled]
                self._last_bar = len(draft.rows)
                draft.put([self._barline(field, doubled is not None) for field in row.fields], row.line)
            else:
                draft.add(row.fields, row.line)
        draft.put_by_subspine(held, ".")

    def _put_held(self, row: Row, held: dict[int, str], labels: dict[int, str]) -> None:
        if held:
            self._draft.put(_with_held(row, ["."] * len(row.columns), held, labels))

    def _barline(self, text: str, at_jump: bool) -> str:
        plain = self._repeats or not text.startswith("=") or not (":" in BARLINES[text].barline.style or at_jump)
        return text if plain else without_repeats(text)


def _one_sided(row: Row, *, opens: bool) -> Row:
    """Take from a barline at an edge the repeat sign that faces away from the music."""

    def trimmed(text: str) -> str:
        barline = BARLINES[text].barline
        outward = barline.ends_repeat if opens else barline.starts_repeat
        return without_repeats(text, start=not opens, end=opens) if outward else text

    return row._replace(fields=[trimmed(f) if f[0] == "=" else f for f in row.fields]) if row.is_bar else row


def _without(row: Row, is_stray: Callable[[str, int, str], bool]) -> Row:
    """Remove the ends of brackets that `is_stray` picks, by their kind, spine and text."""
    if not row.is_interpretation:
        return row
    kinds = (None if text in PATHS or text == "*" else kind_of(TANDEMS[text]) for text in row.fields)
    fields = zip(kinds, row.columns, row.fields, strict=True)
    return row._replace(fields=["*" if k in BRACKETS and is_stray(k, c.spine, text) else text for k, c, text in fields])


def _with_held(row: Row, fields: list[str], notes: dict[int, str], labels: dict[int, str]) -> list[str]:
    return [
        notes.pop(column.subspine_id, "") or labels.pop(column.subspine_id, text) if text == "." else text
        for column, text in zip(row.columns, fields, strict=True)
    ]


def _is_list(field: str) -> bool:
    return field.startswith("*>") and isinstance(TANDEMS[field].meaning, ExpansionList)
