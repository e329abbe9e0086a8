"""From **mens to **kern."""

from bisect import bisect_right
from collections import defaultdict
from fractions import Fraction
from itertools import pairwise

from kernmens.limits import MAX_PLAYED_LINES
from kernmens.loading.errors import conversion_error
from kernmens.loading.omissions import unsung_pitches
from kernmens.model.interpretations import Mensuration, Meter
from kernmens.model.pitch import accidental_text
from kernmens.model.rhythm import Figure, Levels, MensuralValue, Notation, Ticks, to_quarters, to_ticks
from kernmens.model.score import Score
from kernmens.model.signifiers import AccidentalMark, Articulation
from kernmens.model.tokens import Subtoken
from kernmens.reading.grid import LINE, Cell, by_subspine
from kernmens.reading.spanners.brackets import outermost
from kernmens.reading.structure.measures import is_break
from kernmens.reading.structure.tempos import proportional_tempos
from kernmens.writing.draft import Draft, keys
from kernmens.writing.note_values import tied_values
from kernmens.writing.sheet import Row, Sheet

_EDITORIAL = {AccidentalMark.CAUTIONARY, AccidentalMark.PERFORMED, AccidentalMark.CORRECTED, AccidentalMark.EDITORIAL}
_EDITORIAL |= {AccidentalMark.ABOVE, AccidentalMark.BRACKETS, AccidentalMark.PARENTHESES}
_Timed = defaultdict[Ticks, dict[int, str]]  # by time, then by subspine


def to_kern(score: Score) -> Score:
    """Write the **mens spines as **kern, with the same durations: a barline for each breve, and ties across them."""
    sheet = Sheet(score)
    if not sheet.grid.mensural_spines:
        return score
    unaligned = [
        d
        for d in sheet.grid.records.report.entries
        if d.code == "mensural-out-of-step" and sheet.grid.start < d.span.line <= sheet.grid.stop
    ]
    if unaligned:
        raise conversion_error(score, unaligned)
    return _Barring(sheet).run()


def _meter(sign: Mensuration | None) -> Meter:
    """A breve to the measure. Under a proportion of three, the breve is taken as perfect."""
    levels = sign.levels if sign else Levels()
    if sign and "3" in sign.sign and levels.tempus == levels.prolation == 2:
        return Meter(3, Fraction(1))
    minims = int(levels.length(Figure.BREVIS) / 2)
    return Meter(minims, Fraction(2)) if levels.prolation == 3 else Meter(minims // 2, Fraction(1))


class _Barring:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet, grid = sheet, sheet.grid
        self._spines = grid.mensural_spines
        self._tempos = {sign.line: tempo for sign, tempo in proportional_tempos(grid)}
        self._draft = Draft(sheet, dict.fromkeys(self._spines, "**kern"))
        # Beside **kern, its barlines and meters stand.
        self._rebar = not any(track.notation is Notation.KERN for track in grid.tracks)
        self._meters: dict[Ticks, Meter] = {}
        self._bars = self._plan_bars() if self._rebar else {bar.onset: "" for bar in grid.bars}
        self._bar_times = sorted(self._bars)
        self._notes: _Timed = defaultdict(dict)
        self._closing: list[_Timed] = [defaultdict(dict), defaultdict(dict)]  # `*Xlig`, and `*Xcol`
        self._opening: list[_Timed] = [defaultdict(dict), defaultdict(dict)]
        self._pending: list[Ticks] = []
        self._editorial = next(sign for sign in "ijlNVZ@+|§¤" if sign not in sheet.reading.signifiers)
        self._number = 0

    def _plan_bars(self) -> dict[Ticks, str]:
        """The style of the barline at each time. A new mensuration or a double barline starts the count afresh."""
        grid = self._sheet.grid
        signs = [sign for sign in grid.tandems if sign.spine in self._spines and sign.tandem.in_force]
        changes = {
            s.onset: _meter(s.tandem.meaning) for s in reversed(signs) if isinstance(s.tandem.meaning, Mensuration)
        }
        breaks = {bar.onset: bar.barline.style.strip("-") or "||" for bar in grid.bars if is_break(bar)}
        bars: dict[Ticks, str] = {}
        meter, cut_short = None, False
        starts = sorted({0, *changes, *breaks} - {grid.end}) if grid.end else []
        for index, start in enumerate(starts):
            new = changes.get(start) or meter or _meter(None)
            if new != meter:
                self._meters[start] = meter = new
            elif start not in breaks and start not in bars:
                continue
            stop = next((t for t in starts[index + 1 :] if t in breaks or changes.get(t, new) != new), grid.end)
            step = to_ticks(new.duration)
            if (stop - start) // step + len(bars) > MAX_PLAYED_LINES:
                raise ValueError(f"the score would have more than {MAX_PLAYED_LINES:,} measures")
            bars |= {start + count * step: "" for count in range(int(-((start - stop) // step)))}
            bars[start] = breaks.get(start, "||" * cut_short)
            cut_short = bool((stop - start) % step)
        return bars

    def run(self) -> Score:
        sheet, draft = self._sheet, self._draft
        self._plan_notes()
        self._plan_brackets()
        draft.move_to(keys(sheet.grid.layouts[0][1]))
        times = {time for found in (self._notes, *self._opening, *self._closing) for time in found}
        self._pending = sorted(times.union(self._bars if self._rebar else ()), reverse=True)
        for row in sheet.rows:
            self._catch_up(row.time)
            if row.is_data:
                self._data(row)
            elif row.is_interpretation:
                self._interpretations(row)
            elif row.is_bar and not self._rebar:
                self._close(row.time)
                draft.put(row.fields)
            elif not row.is_bar:
                draft.put(row.fields)
        self._catch_up(sheet.grid.end)
        self._close(sheet.grid.end)
        if self._rebar:
            last = sheet.grid.bars[-1] if sheet.grid.bars else None
            draft.put(
                ["==:|!" if last and last.onset == sheet.grid.end and last.barline.ends_repeat else "=="]
                * len(draft.columns)
            )
        return draft.finish(findings=[entry._replace(span=draft.span(0, 0)) for entry in unsung_pitches(sheet.grid)])

    def _by_subspine(self, texts: dict[int, str], null: str) -> list[str]:
        return [texts.get(subspine_id, null) for _, subspine_id in self._draft.columns]

    def _catch_up(self, time: Ticks) -> None:
        """Write what is due before this time and has no row of its own."""
        while self._pending and self._pending[-1] < time:
            due = self._pending.pop()
            self._open(due)
            self._draft.put(self._by_subspine(self._notes.pop(due, {}), "."))

    def _close(self, time: Ticks) -> None:
        for signs in self._closing:
            self._draft.put(self._by_subspine(signs.pop(time, {}), "*"))

    def _bar(self, time: Ticks) -> None:
        self._close(time)
        if self._rebar and time in self._bars:
            self._number += 1
            self._draft.put([f"={self._number}{self._bars.pop(time)}"] * len(self._draft.columns))

    def _open(self, time: Ticks) -> None:
        if time:
            self._bar(time)
        if time in self._meters:
            self._draft.put_signs(dict.fromkeys(self._spines, f"*M{self._meters.pop(time)}"))
        self._bar(time)
        for signs in self._opening:
            self._draft.put(self._by_subspine(signs.pop(time, {}), "*"))

    def _interpretations(self, row: Row) -> None:
        if row.time:
            self._bar(row.time)
        if any(field.startswith("*met") for field in row.fields) and row.time in self._meters:
            self._draft.put_signs(dict.fromkeys(self._spines, f"*M{self._meters.pop(row.time)}"))
        fields = []
        for field, column in zip(row.fields, row.columns, strict=True):
            stale = self._rebar and field[:2] == "*M" and field[2:3].isdigit()
            fields.append(
                "*" if stale else "**kern" if field.startswith("**") and column.spine in self._spines else field
            )
        self._draft.put(fields)
        if row.line in self._tempos:
            self._draft.put_signs(dict.fromkeys(self._spines, f"*MM{round(self._tempos[row.line], 2):g}"))
        self._draft.columns = keys(self._sheet.grid.columns_at(row.line + 1))

    def _data(self, row: Row) -> None:
        fields = [
            "." if c.spine in self._spines or (text[0] == "=" and row.is_bar) else text
            for c, text in zip(row.columns, row.fields, strict=True)
        ]
        cells = (self._sheet.cells.get((row.line, index)) for index in range(len(fields)))
        if any(cell and cell.token.ticks for cell in cells) or (
            row.line in self._sheet.grid.untimed_line_onsets and self._splits(row)
        ):
            self._open(row.time)
            notes = self._notes.pop(row.time, {})
            fields = [notes.get(column.subspine_id, text) for column, text in zip(row.columns, fields, strict=True)]
        self._draft.put(fields)

    def _splits(self, row: Row) -> bool:
        """Whether a note is cut at the time of this row, and none starts then."""
        cells = self._sheet.grid.cells
        index = bisect_right(cells, row.line, key=LINE)
        return row.time in self._notes and (index == len(cells) or cells[index].onset > row.time)

    def _cells(self) -> dict[int, list[Cell]]:
        return by_subspine(
            cell for cell in self._sheet.grid.cells if cell.subspine.spine in self._spines and cell.token.subtokens
        )

    def _plan_notes(self) -> None:
        grid = self._sheet.grid
        lasting = {column.subspine_id for column in self._sheet.grid.columns_at(grid.last_line)}
        for subspine_id, cells in self._cells().items():
            for cell in cells:
                self._plan(subspine_id, cell.onset, cell.onset + cell.token.ticks, cell.token.subtokens)
            end = cells[-1].onset + cells[-1].token.ticks
            if subspine_id in lasting and end < grid.end:
                self._plan(subspine_id, end, grid.end, ())

    def _plan(self, subspine_id: int, start: Ticks, end: Ticks, subtokens: tuple[Subtoken, ...]) -> None:
        """A note as tied pieces, none across a barline. With no subtokens, an invisible rest."""
        times = self._bar_times
        edges = [start, *(t for t in times[bisect_right(times, start) : bisect_right(times, end)] if t < end), end]
        values = [value for left, right in pairwise(edges) for value in tied_values(to_quarters(right - left))]
        for index, value in enumerate(values):
            members = [
                self._member(subtoken, value.kern, index == 0, index + 1 == len(values)) for subtoken in subtokens
            ]
            self._notes[start][subspine_id] = " ".join(members) or f"{value.kern}ryy"
            start += to_ticks(value.quarters)

    def _member(self, subtoken: Subtoken, duration: str, first: bool, last: bool) -> str:
        marks = subtoken.marks
        curves = [("&" * curve.elision + curve.character, curve.opens) for curve in marks.curves]
        before = "".join(text for text, opens in curves if opens and first)
        after = ";" * (last and Articulation.FERMATA in marks.articulations) + "".join(
            t for t, opens in curves if last and not opens
        )
        hidden = "yy" * ("invisible" in marks.editorial)
        if marks.rest or subtoken.pitch is None:
            return f"{before}{duration}r{hidden}{after}"
        accidental = accidental_text(subtoken.pitch.alter) or "n" * bool(subtoken.accidental)
        if first and accidental and not _EDITORIAL.isdisjoint(self._sheet.reading.accidental_marks(subtoken)):
            accidental += self._editorial
            self._draft.appended = [f"!!!RDF**kern: {self._editorial} = editorial accidental"]
        beams = "".join(beam.character for beam in marks.beams if first)
        start, end = "[" * (first and not last), "" if first else "]" if last else "_"
        return f"{before}{start}{duration}{subtoken.pitch.kern.rstrip('#-')}{accidental}{hidden}{beams}{end}{after}"

    def _plan_brackets(self) -> None:
        for start, end in outermost(self._sheet.reading.ligatures.pairs):
            self._opening[0][start.onset][start.cell.subspine.id] = "*lig"
            self._closing[0][end.release][end.cell.subspine.id] = "*Xlig"
        for subspine_id, cells in self._cells().items():
            colors = [
                isinstance(value := cell.token.subtokens[0].value, MensuralValue) and value.colored for cell in cells
            ]
            for cell, colored, before, after in zip(
                cells, colors, [False, *colors], [*colors[1:], False], strict=False
            ):
                if colored and not before:
                    self._opening[1][cell.onset][subspine_id] = "*col"
                if colored and not after:
                    self._closing[1][cell.onset + cell.token.ticks][subspine_id] = "*Xcol"
