"""Taking a range of measures, and writing out repeats. Both put stretches of a score end to end."""

from bisect import bisect_left
from collections import defaultdict

from kernmens.api.errors import conversion_errors
from kernmens.diagnostics import quote
from kernmens.diagnostics.report import RefusalError
from kernmens.model.interpretations import Barline, ExpansionList, Instrument
from kernmens.model.rhythm import Levels, MensuralValue, Notation, Ticks, describe, to_quarters
from kernmens.model.score import Score
from kernmens.model.symbols import Symbol
from kernmens.reading.grid import Cell, Column, Sign
from kernmens.reading.structure.playlist import Point, Segment, playlist, whole
from kernmens.syntax.barlines import BARLINES
from kernmens.syntax.tandems import TANDEMS
from kernmens.transform.draft import Draft, keys
from kernmens.transform.editing import mensural_figure, note_value, parts_of, with_duration, with_members
from kernmens.transform.loose_ends import without_loose_ends
from kernmens.transform.sheet import Row, Sheet

# Interpretations that hold until another of their kind. `*X8va` is of the kind of `*8va`.
_LASTING = ("PART", "STAFF", "TRANSPOSITION", "CLEF", "KEY_SIGNATURE", "TONIC", "METER", "MENSURATION", "TEMPO")
_ENDING = {"NO_KEY": "TONIC", "NO_METER": "METER"}
_SWITCHES = (
    "8va",
    "8ba",
    "15ma",
    "15ba",
    "tremolo",
    "cue",
    "tuplet",
    "brackettup",
    "rscale",
    "stria",
    "lig",
    "col",
    "ped",
)

_Signs = dict[str, dict[int, str]]  # by kind, then by spine


def excerpt(score: Score, first: int, last: int | None = None) -> Score:
    """The measures numbered from `first` to `last`, or `first` alone, with the signs and splits in force there."""
    sheet, last = Sheet(score), first if last is None else last
    measures = sheet.reading.measures
    numbers = [measure.number for measure in measures]
    start = numbers.index(first) if first in numbers else len(numbers)
    if last not in numbers[start:]:
        lost = last if start < len(numbers) else first
        place = f" after measure {first}" if lost in numbers else ""
        have = f"its measures are numbered {min(numbers)} to {max(numbers)}" if numbers else "it has none"
        gaps = ", with gaps" if numbers and len(set(numbers)) <= max(numbers) - min(numbers) else ""
        raise ValueError(f"the score has no measure {lost}{place}; {have}{gaps}")
    stop = numbers.index(last, start)
    while numbers[stop + 1 : stop + 2] == [last]:
        stop += 1
    top = Point(measures[start].first_line, measures[start].start) if start else whole(sheet.grid).start
    with conversion_errors(score):
        return _Splicer(sheet, repeats=True).run(
            [Segment(top, Point(measures[stop].last_line + 1, measures[stop].end))]
        )


def expand_repeats(score: Score, expansion: str | None = None) -> Score:
    """Write the repeats out: by the expansion list of this name, or else the default list, or else the repeat signs."""
    sheet = Sheet(score)
    with conversion_errors(score):
        return _Splicer(sheet, repeats=False).run(playlist(sheet.grid, expansion))


def _kind(sign: Sign) -> str | None:
    tandem = sign.tandem
    if isinstance(tandem.meaning, Instrument):
        return tandem.kind
    if tandem.kind == "UNKNOWN":
        word = tandem.text[1:].removeprefix("X").partition(":")[0].rstrip("0123456789")
        return word if word in _SWITCHES else None
    kind = _ENDING.get(tandem.kind, tandem.kind)
    return kind if kind in _LASTING and tandem.in_force else None


class _Splicer:
    def __init__(self, sheet: Sheet, *, repeats: bool) -> None:
        self._sheet, self._grid, self._draft, self._repeats = sheet, sheet.grid, Draft(sheet), repeats
        self._history: defaultdict[tuple[str, int], list[Sign]] = defaultdict(list)  # by kind and spine
        for sign in self._grid.signs:
            if kind := _kind(sign):
                self._history[kind, sign.spine].append(sign)
        self._strands: defaultdict[int, list[Cell]] = defaultdict(list)
        for cell in self._grid.cells:
            self._strands[cell[4].strand].append(cell)
        self._last_bar: int | None = None  # the index in the draft of a barline with no note after it

    def run(self, segments: list[Segment]) -> Score:
        sheet, reached = self._sheet, 0
        for number, segment in enumerate(segments):
            rows = sheet.between(segment.start.line, segment.stop.line)
            first_data = next((row for row in rows if row.is_data), None)
            self._enter(segment.start, first_data.line if first_data else segment.stop.line, reached)
            if number and first_data and not any(row.is_bar for row in rows if row.line < first_data.line):
                self._relabel_bar(segment.start)
            self._copy(segment, rows, first_data, jumped=number > 0)
            reached = segment.stop.line
        kept = {origin for _, origin in self._draft.rows}
        self._draft.appended += [
            row.fields[0] for row in sheet.rows if row.fields[0].startswith("!!!RDF") and row.line not in kept
        ]
        return without_loose_ends(self._draft)

    def _in_force(self, line: int) -> _Signs:
        found: _Signs = {}
        for kind, spine in self._history:
            if sign := self._latest(kind, spine, line):
                found.setdefault(kind, {})[spine] = sign.tandem.text
        for spine in list(found.get("MENSURATION", ())):  # in **kern, a new meter takes the place of the old sign
            sign, meter = (self._latest(kind, spine, line) for kind in ("MENSURATION", "METER"))
            if sign and meter and meter.time > sign.time and self._grid.track(spine).notation is Notation.KERN:
                del found["MENSURATION"][spine]
        return found

    def _latest(self, kind: str, spine: int, line: int) -> Sign | None:
        signs = self._history.get((kind, spine), [])
        index = bisect_left(signs, line, key=lambda sign: sign.line)
        return signs[index - 1] if index else None

    def _enter(self, start: Point, first_data: int, reached: int) -> None:
        """Bring the columns and the signs to what they are at the start of a segment."""
        draft, target = self._draft, keys(self._grid.columns_at(start.line))
        unused = list(target)
        for index, (spine, _) in enumerate(draft.columns):  # the voices of a spine go on as those of the same rank
            draft.columns[index] = next((key for key in unused if key[0] == spine), (spine, -1 - index))
            unused = [key for key in unused if key != draft.columns[index]]
        draft.move_to(
            target if draft.columns else list({spine: (spine, strand) for spine, strand in target[::-1]}.values())[::-1]
        )
        have, wanted, soon = self._in_force(reached), self._in_force(start.line), self._in_force(first_data)
        for kind, signs in wanted.items():
            draft.put_signs(
                {n: text for n, text in signs.items() if have.get(kind, {}).get(n) != text == soon[kind].get(n)}
            )
        for kind in (kind for kind in have if kind in _SWITCHES and kind not in ("rscale", "stria")):
            draft.put_signs(
                {n: f"*X{kind}" for n, text in have[kind].items() if text[1] != "X" and n not in soon.get(kind, {})}
            )
        draft.move_to(target)

    def _relabel_bar(self, start: Point) -> None:
        """The barline before a jump takes the number of the measure that now follows it."""
        bars = self._grid.bars
        index = bisect_left(bars, start.line, key=lambda bar: bar.line) - 1
        opening = bars[index].barline if index >= 0 and bars[index].time == start.time else Barline()
        if self._last_bar is not None:
            fields, _ = self._draft.rows[self._last_bar]
            style = "||" if len(BARLINES[fields[0]].barline.style) > 1 or fields[0].startswith("==") else ""
            fields[:] = [f"={'' if opening.number is None else opening.number}{opening.variant}{style}"] * len(fields)

    def _copy(self, segment: Segment, rows: list[Row], first_data: Row | None, *, jumped: bool) -> None:
        draft = self._draft
        held = self._held_over(segment)
        for row in rows:
            if row is first_data and row.time > segment.start.time:
                self._put_held(row, held)
            if row.is_interpretation:
                draft.put(["*" if _is_list(field) else field for field in row.fields], row.line)
                draft.columns = keys(self._grid.columns_at(row.line + 1))
            elif row.is_data:
                fields = [self._shortened(row, index, segment.stop.time) for index in range(len(row.fields))]
                draft.rows.append(
                    (
                        [
                            held.pop(c.strand, text) if text == "." else text
                            for c, text in zip(row.columns, fields, strict=True)
                        ],
                        row.line,
                    )
                )
                self._last_bar = None
            elif row.is_bar:
                if held and row.time > segment.start.time and row.line != segment.start.line:
                    self._put_held(row, held)
                doubled = jumped and self._last_bar is not None and (first_data is None or row.line < first_data.line)
                if doubled and self._last_bar is not None:
                    del draft.rows[self._last_bar]
                self._last_bar = len(draft.rows)
                draft.put([self._barline(field, doubled) for field in row.fields], row.line)
            else:
                draft.rows.append((row.fields, row.line))
        draft.put([held.get(strand, ".") for _, strand in draft.columns])

    def _put_held(self, row: Row, held: dict[int, str]) -> None:
        self._draft.put([held.pop(column.strand, ".") for column in row.columns])

    def _barline(self, text: str, at_jump: bool) -> str:
        barline = BARLINES[text].barline if text.startswith("=") else Barline()
        if self._repeats or not (":" in barline.style or at_jump) or not text.startswith("="):
            return text
        number = "" if barline.number is None else barline.number
        bar, style = ("==", "") if barline.final else ("=", "||")
        return f"{bar}{number}{barline.variant}{style}{';' * barline.fermata}"

    def _held_over(self, segment: Segment) -> dict[int, str]:
        """By strand, what is left of each note that sounds into the segment."""
        held = {}
        for column in self._grid.columns_at(segment.start.line):
            cells = self._strands[column.strand]
            index = bisect_left(cells, segment.start.line, key=lambda cell: cell[0])
            cell = cells[index - 1] if index else None
            own = cell[2] + cell[3].ticks if cell else 0
            end = min(max(own, column.end), segment.stop.time)
            if end > segment.start.time and self._grid.track(column.spine).timed:
                sounding = cell if own >= end else None
                held[column.strand] = self._remainder(column, sounding, segment.start, end, segment.stop.time)
        return held

    def _remainder(self, column: Column, cell: Cell | None, start: Point, end: Ticks, stop: Ticks) -> str:
        if cell is None:  # the right half of a split, while the note of the left goes on
            mensural = self._grid.track(column.spine).notation is Notation.MENS
            length = to_quarters(end - start.time)
            return f"{(mensural_figure(length, Levels()) if mensural else None) or note_value(length).kern}ryy"
        left = [(symbol, min(cell[2] + symbol.ticks, stop) - start.time) for symbol in cell[3].symbols]
        return " ".join(self._retimed(cell, symbol, ticks) for symbol, ticks in left if ticks > 0)

    def _shortened(self, row: Row, index: int, stop: Ticks) -> str:
        cell = self._sheet.cells.get((row.line, index))
        if cell is None or stop == self._grid.end or all(cell[2] + symbol.ticks <= stop for symbol in cell[3].symbols):
            return row.fields[index]
        return with_members(
            cell[3], lambda s: self._retimed(cell, s, min(s.ticks, stop - cell[2])) if s.ticks else s.text
        )

    def _retimed(self, cell: Cell, symbol: Symbol, ticks: Ticks) -> str:
        written: str | None = note_value(to_quarters(ticks)).kern
        if isinstance(symbol.value, MensuralValue):
            written = mensural_figure(to_quarters(ticks), cell[4].levels)
        parts = parts_of(symbol.text, self._sheet.grammar(cell[4].spine))
        if written is None:
            message = f"cutting {quote(symbol.text)} here leaves {describe(ticks)}, which no figure has"
            raise RefusalError("no-mensural-value", message, self._grid.span(cell))
        return with_duration(parts, written) if parts else symbol.text


def _is_list(field: str) -> bool:
    return field.startswith("*>") and isinstance(TANDEMS[field].meaning, ExpansionList)
