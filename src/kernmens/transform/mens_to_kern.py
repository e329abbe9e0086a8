"""From **mens to **kern."""

from bisect import bisect_right
from collections import defaultdict
from fractions import Fraction
from itertools import groupby, pairwise

from kernmens.limits import MAX_PLAYED_LINES
from kernmens.loading.errors import conversion_error
from kernmens.loading.omissions import unsung_pitches
from kernmens.model.interpretations import Mensuration, Meter
from kernmens.model.length_spelling import tied_values
from kernmens.model.pitch import accidental_text
from kernmens.model.rhythm import Figure, Levels, MensuralValue, Notation, Ticks, to_quarters, to_ticks
from kernmens.model.score import Score
from kernmens.model.signifiers import EDITORIAL_ACCIDENTAL, Articulation
from kernmens.model.tokens import Subtoken
from kernmens.reading.grid import LINE, Cell, by_subspine
from kernmens.reading.spanners.brackets import outermost
from kernmens.reading.structure.measures import is_break
from kernmens.reading.structure.tempos import proportional_tempos
from kernmens.syntax.note_text import curve_signs
from kernmens.writing.draft import Draft
from kernmens.writing.sheet import Row, Sheet

_Schedule = defaultdict[Ticks, dict[int, str]]  # by time, then by subspine


def to_kern(score: Score) -> Score:
    """Write the **mens spines as **kern, with the same durations: a barline for each breve, and ties across them."""
    sheet = Sheet(score)
    if not (grid := sheet.grid).mensural_spines:
        return score
    entries = (entry for entry in grid.records.report.entries if grid.start < entry.span.line <= grid.stop)
    if unaligned := [entry for entry in entries if entry.code == "mensural-out-of-step"]:
        raise conversion_error(score, unaligned)
    return _Transcriber(sheet).run()


def _meter(sign: Mensuration | None) -> Meter:
    """Return the meter with a breve to the measure. Under a proportion of three, the breve is taken as perfect."""
    levels = sign.levels if sign else Levels()
    if sign and "3" in sign.sign and levels.tempus == levels.prolation == 2:
        return Meter(3, Fraction(1))
    minims = int(levels.length(Figure.BREVIS) / 2)
    return Meter(minims, Fraction(2)) if levels.prolation == 3 else Meter(minims // 2, Fraction(1))


class _Transcriber:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet, grid = sheet, sheet.grid
        self._spines = grid.mensural_spines
        self._tempos = {record.line: tempo for record, tempo in proportional_tempos(grid)}
        self._draft = Draft(sheet, dict.fromkeys(self._spines, "**kern"))
        # Beside **kern, its barlines and meters stand.
        self._rebar = not any(track.notation is Notation.KERN for track in grid.tracks)
        self._meters: dict[Ticks, Meter] = {}
        self._bars = self._plan_bars() if self._rebar else {bar.onset: "" for bar in grid.bars}
        self._bar_times = sorted(self._bars)
        self._notes: _Schedule = defaultdict(dict)
        self._brackets: dict[str, _Schedule] = {sign: defaultdict(dict) for sign in ("*lig", "*Xlig", "*col", "*Xcol")}
        self._pending: list[Ticks] = []  # the times at which something is still to be written, the last first
        self._cells = by_subspine(c for c in grid.cells if c.subspine.spine in self._spines and c.token.subtokens)
        self._editorial = next(sign for sign in "ijNVZ@+|§¤" if sign not in sheet.reading.signifiers)
        self._number = 0

    def _plan_bars(self) -> dict[Ticks, str]:
        """Return the style of the barline at each time. A new mensuration or a double barline restarts the count."""
        grid = self._sheet.grid
        records = (record for record in grid.tandems[::-1] if record.spine in self._spines and record.tandem.in_force)
        changes = {r.onset: _meter(r.tandem.meaning) for r in records if isinstance(r.tandem.meaning, Mensuration)}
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
            bars[start] = breaks.get(start, "||" if cut_short else "")
            cut_short = bool((stop - start) % step)
        return bars

    def run(self) -> Score:
        sheet, draft = self._sheet, self._draft
        self._plan_notes()
        self._plan_brackets()
        draft.put_header()
        times = {time for found in (self._notes, *self._brackets.values()) for time in found}
        self._pending = sorted(times.union(self._bars if self._rebar else ()), reverse=True)
        for row in sheet.rows:
            self._catch_up(row.time)
            if row.is_data:
                self._put_data(row)
            elif row.is_interpretation:
                self._put_interpretations(row)
            elif row.is_bar and not self._rebar:
                self._put_brackets(row.time, "*Xlig", "*Xcol")
                draft.put(row.fields)
            elif not row.is_bar:
                draft.put(row.fields)
        self._catch_up(sheet.grid.end)
        self._put_brackets(sheet.grid.end, "*Xlig", "*Xcol")
        if self._rebar:
            last = sheet.grid.bars[-1] if sheet.grid.bars else None
            draft.put_across("==:|!" if last and last.onset == sheet.grid.end and last.barline.ends_repeat else "==")
        return draft.finish(findings=[entry._replace(span=draft.span(0, 0)) for entry in unsung_pitches(sheet.grid)])

    def _catch_up(self, time: Ticks) -> None:
        """Write what is due before this time and has no row of its own."""
        while self._pending and self._pending[-1] < time:
            due = self._pending.pop()
            self._put_signs(due)
            self._draft.put_by_subspine(self._notes.pop(due, {}), ".")

    def _put_brackets(self, time: Ticks, *signs: str) -> None:
        for sign in signs:
            self._draft.put_by_subspine(self._brackets[sign].pop(time, {}), "*")

    def _put_meter(self, time: Ticks) -> None:
        if time in self._meters:
            self._draft.put_by_spine(dict.fromkeys(self._spines, f"*M{self._meters.pop(time)}"))

    def _put_barline(self, time: Ticks) -> None:
        self._put_brackets(time, "*Xlig", "*Xcol")
        if self._rebar and time in self._bars:
            self._number += 1
            self._draft.put_across(f"={self._number}{self._bars.pop(time)}")

    def _put_signs(self, time: Ticks) -> None:
        """Write what comes before the notes of this time. Only the first meter stands above its barline."""
        if not time:
            self._put_meter(time)
        self._put_barline(time)
        self._put_meter(time)
        self._put_brackets(time, "*lig", "*col")

    def _put_interpretations(self, row: Row) -> None:
        if row.time:
            self._put_barline(row.time)
        if any(field.startswith("*met") for field in row.fields):
            self._put_meter(row.time)
        fields = []
        for text, column in zip(row.fields, row.columns, strict=True):
            is_stale = self._rebar and text[:2] == "*M" and text[2:3].isdigit()
            fields.append("*" if is_stale else "**kern" if text[:2] == "**" and column.spine in self._spines else text)
        self._draft.put(fields)
        if row.line in self._tempos:
            self._draft.put_by_spine(dict.fromkeys(self._spines, f"*MM{round(self._tempos[row.line], 2):g}"))
        self._draft.follow(row.line)

    def _put_data(self, row: Row) -> None:
        grid, texts = self._sheet.grid, zip(row.columns, row.fields, strict=True)
        fields = ["." if c.spine in self._spines or (text[0] == "=" and row.is_bar) else text for c, text in texts]
        has_notes = any(cell.token.ticks for cell in grid.cells_on(row.line))
        if has_notes or (row.line in grid.untimed_line_onsets and self._splits(row)):
            self._put_signs(row.time)
            notes = self._notes.pop(row.time, {})
            fields = [notes.get(column.subspine_id, text) for column, text in zip(row.columns, fields, strict=True)]
        self._draft.put(fields)

    def _splits(self, row: Row) -> bool:
        """Tell whether a note is cut at the time of this row, and none starts then."""
        cells = self._sheet.grid.cells
        index = bisect_right(cells, row.line, key=LINE)
        return row.time in self._notes and (index == len(cells) or cells[index].onset > row.time)

    def _plan_notes(self) -> None:
        grid = self._sheet.grid
        lasting = {column.subspine_id for column in grid.columns_at(grid.last_line)}
        for subspine_id, cells in self._cells.items():
            for cell in cells:
                self._plan(subspine_id, cell.onset, cell.onset + cell.token.ticks, cell.token.subtokens)
            end = cells[-1].onset + cells[-1].token.ticks
            if subspine_id in lasting and end < grid.end:
                self._plan(subspine_id, end, grid.end, ())

    def _plan(self, subspine_id: int, start: Ticks, end: Ticks, subtokens: tuple[Subtoken, ...]) -> None:
        """Schedule a note as tied notes, none across a barline. With no subtokens, schedule invisible rests."""
        times = self._bar_times
        edges = [start, *(t for t in times[bisect_right(times, start) : bisect_right(times, end)] if t < end), end]
        values = [value for left, right in pairwise(edges) for value in tied_values(to_quarters(right - left))]
        for index, value in enumerate(values):
            members = [self._member(note, value.kern, index == 0, index + 1 == len(values)) for note in subtokens]
            self._notes[start][subspine_id] = " ".join(members) or f"{value.kern}ryy"
            start += to_ticks(value.quarters)

    def _member(self, subtoken: Subtoken, duration: str, first: bool, last: bool) -> str:
        marks = subtoken.marks
        fermata = ";" if Articulation.FERMATA in marks.articulations else ""
        before = curve_signs([subtoken], opening=True) if first else ""
        after = fermata + curve_signs([subtoken], opening=False) if last else ""
        hidden = "yy" if "invisible" in marks.editorial else ""
        if marks.rest or subtoken.pitch is None:
            return f"{before}{duration}r{hidden}{after}"
        accidental = accidental_text(subtoken.pitch.alter) or ("n" if subtoken.accidental else "")
        if first and accidental and not EDITORIAL_ACCIDENTAL.isdisjoint(self._sheet.reading.accidental_marks(subtoken)):
            accidental += self._editorial
            self._declare(f"!!!RDF**kern: {self._editorial} = editorial accidental")
        if first and self._sheet.reading.terminal_long_sign(subtoken):
            hidden += "l"
            self._declare("!!!RDF**kern: l = terminal long")
        beams = "".join(beam.character for beam in marks.beams if first)
        start, end = "[" if first and not last else "", "" if first else "]" if last else "_"
        return f"{before}{start}{duration}{subtoken.pitch.kern.rstrip('#-')}{accidental}{hidden}{beams}{end}{after}"

    def _declare(self, record: str) -> None:
        if record not in self._draft.appended and record not in self._sheet.after:
            self._draft.appended.append(record)

    def _plan_brackets(self) -> None:
        for start, end in outermost(self._sheet.reading.ligatures.pairs):
            self._brackets["*lig"][start.onset][start.cell.subspine.id] = "*lig"
            self._brackets["*Xlig"][end.release][end.cell.subspine.id] = "*Xlig"
        for subspine_id, cells in self._cells.items():
            for run in (list(group) for colored, group in groupby(cells, _is_colored) if colored):
                self._brackets["*col"][run[0].onset][subspine_id] = "*col"
                self._brackets["*Xcol"][run[-1].onset + run[-1].token.ticks][subspine_id] = "*Xcol"


def _is_colored(cell: Cell) -> bool:
    return isinstance(value := cell.token.subtokens[0].value, MensuralValue) and value.colored
