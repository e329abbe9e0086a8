"""Writes a score in its normal form, line by line."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from kernmens import transform
from kernmens.loading.contents import document_of
from kernmens.loading.document import Document
from kernmens.loading.scores import dumps, first_score, has_error
from kernmens.model.interpretations import Barline, Meter, Transposition
from kernmens.model.markings import DirectionKind
from kernmens.model.rhythm import Notation, Ticks
from kernmens.model.score import Score
from kernmens.omr.normal.choices import Kept
from kernmens.omr.normal.notes import spelled_tokens
from kernmens.omr.normal.signs import Slot, drawn_barline, drawn_dynamic, drawn_sign
from kernmens.reading.building.builder import reading_of
from kernmens.reading.grid import Column, Grid
from kernmens.reading.structure.measures import meter_ticks
from kernmens.reading.structure.parts import DYNAMICS, hosts
from kernmens.syntax.tandems import TANDEMS
from kernmens.syntax.words import LYRICS, as_data, decode
from kernmens.writing.rows import ColumnKey, RowWriter, first_columns
from kernmens.writing.sheet import Row, Sheet, column_keys

_MOST_PASSES = 4  # removing one end of a slur or beam can leave another loose
_NO_METER = "*MX"
_ONCE_A_STAFF = (Slot.OTTAVA, Slot.OTTAVA_END, Slot.PEDAL, Slot.PEDAL_END)


def normalize(
    score: Score,
    *,
    stems: bool = False,
    beams: bool = True,
    slurs: bool = True,
    dynamics: bool = True,
    lyrics: bool = True,
) -> Score:
    """Return the one spelling of a score's page: its notes, with the accidentals that are printed, and what is drawn.

    The options choose what else it keeps. `dynamics` takes in the pedal.
    """
    return normal_form(score, Kept(stems, beams, slurs, dynamics, lyrics))


def printed_form(score: Score, kept: Kept) -> Score:
    """Return the normal form with each transposing part as its player reads it, which is all that a page can tell."""
    transposes = any(isinstance(record.tandem.meaning, Transposition) for record in reading_of(score).grid.tandems)
    return normal_form(
        transform.to_written_pitch(score) if transposes and not has_error(score.diagnostics) else score, kept
    )


def normal_form(score: Score, kept: Kept) -> Score:
    if not any(track.notation for track in reading_of(score).grid.tracks):
        raise ValueError("the score has no **kern or **mens spine")
    for _ in range(_MOST_PASSES):
        before, score = score, _one_pass(score, kept)
        if dumps(score) == dumps(before):
            break
    return score


def _one_pass(score: Score, kept: Kept) -> Score:
    text = _Writer(Sheet(score), kept).text()
    written = first_score(Document.from_text(text, document_of(score).options.for_result(text)), recover=True)
    grid = reading_of(written).grid
    if not grid.untimed_line_onsets and not grid.mensural_spines:
        return written
    # Selecting keeps just the null lines that place a dynamic, and states what was worked out of **mens.
    return transform.select_spines(written, [track.number for track in grid.tracks])


class _Moment(NamedTuple):
    """A line of data, or None at the end, with the signs and barlines since the one before."""

    row: Row | None
    signs: defaultdict[Slot, dict[int, str]]  # by spine
    barlines: list[Barline]


class _Writer:
    def __init__(self, sheet: Sheet, kept: Kept) -> None:
        self._sheet, self._kept, grid = sheet, kept, sheet.grid
        self._fields = spelled_tokens(sheet.reading, kept)
        hosts_of = hosts(grid.tracks)
        sung = {(c.line, c.subspine.spine) for c in grid.cells if not all(n.marks.rest for n in c.token.subtokens)}
        open_hairpins: defaultdict[int, set[DirectionKind]] = defaultdict(set)  # by spine
        for cell in grid.texts:
            kind = grid.track(cell.spine).type
            if kept.dynamics and kind in DYNAMICS:
                self._fields[cell.position] = drawn_dynamic(cell.text, open_hairpins[cell.spine])
            elif kept.lyrics and kind in LYRICS and (cell.line, hosts_of[cell.spine].number) in sung:
                self._fields[cell.position] = as_data(decode(cell.text)) or "."
        used = {cell.spine for cell in grid.texts if self._fields.get(cell.position, ".") != "."}
        types = {
            t.number: f"**{t.notation}" if t.notation else t.type for t in grid.tracks if t.notation or t.number in used
        }
        self._spines, self._out = types.keys(), RowWriter([], types)
        self._signed: set[int] = set()  # the spines whose key signature has an accidental
        self._meters: dict[int, str] = {}  # those that were last drawn, by spine
        self._is_free = False  # `*MX` is in force

    def text(self) -> str:
        moments = list(self._moments())
        self._out.move_to(first_columns(self._keys(self._sheet.header)))
        for index, (moment, reach) in enumerate(zip(moments, _reaches(self._sheet.grid, moments), strict=True)):
            target = self._keys(moment.row.columns) if moment.row else self._out.columns.copy()
            self._out.rename_columns(target)
            self._out.branch_to(target, splits=False)
            self._put_signs(moment, reach, is_first=not index)
            self._out.branch_to(target)
            if moment.row:
                fields = {
                    key: self._fields.get((moment.row.line, at), ".")
                    for at, key in enumerate(column_keys(moment.row.columns))
                }
                self._out.add([fields[key] for key in self._out.columns])
        return self._out.text([])

    def _keys(self, columns: tuple[Column, ...]) -> list[ColumnKey]:
        return sorted((key for key in column_keys(columns) if key.spine in self._spines), key=lambda key: key.spine)

    def _moments(self) -> Iterator[_Moment]:
        grid, moment = self._sheet.grid, _Moment(None, defaultdict(dict), [])
        bars = {bar.line: bar.barline for bar in grid.bars}
        for row in self._sheet.rows:
            if row.line in bars:
                moment.barlines.append(bars[row.line])
            if row.is_interpretation:
                for column, text in zip(row.columns, row.fields, strict=True):
                    if grid.track(column.spine).notation and (sign := drawn_sign(TANDEMS[text], self._kept)):
                        slot, spelling = sign
                        moment.signs[slot][column.spine] = spelling
            elif row.is_data and (row.line not in bars or grid.cells_on(row.line)):
                yield moment._replace(row=row)
                moment = _Moment(None, defaultdict(dict), [])
        yield moment

    def _put_signs(self, moment: _Moment, reach: Ticks, *, is_first: bool) -> None:
        """Write the signs before a line. After the last note, only a barline and the ends of lines count."""
        for slot in Slot:
            if slot is Slot.BARLINE:
                if barline := drawn_barline(moment.barlines, self._kept, is_first=is_first):
                    self._out.put_across(barline)
            elif moment.row is None and slot not in (Slot.OTTAVA_END, Slot.PEDAL_END):
                continue
            elif slot is Slot.METER:
                self._put_meters(moment.signs[slot], reach, at_barline=is_first or bool(moment.barlines))
            elif slot is Slot.KEY_SIGNATURE:
                self._put_key_signatures(moment.signs[slot])
            elif slot in _ONCE_A_STAFF:
                first = {
                    key.subspine_id: moment.signs[slot].get(key.spine, "*") for key in first_columns(self._out.columns)
                }
                self._out.put_by_subspine(first, "*")
            else:
                self._out.put_by_spine(moment.signs[slot])

    def _put_key_signatures(self, signs: dict[int, str]) -> None:
        """An empty signature is drawn only where it cancels another."""
        self._out.put_by_spine(
            {spine: text for spine, text in signs.items() if text != "*k[]" or spine in self._signed}
        )
        self._signed = (self._signed - signs.keys()) | {spine for spine, text in signs.items() if text != "*k[]"}

    def _put_meters(self, signs: dict[int, str], reach: Ticks, *, at_barline: bool) -> None:
        """Write the meters, and lift them with `*MX` where the music does not keep them, which is not drawn."""
        if signs and not at_barline:
            self._lift_meters()
        self._out.put_by_spine(signs)
        self._meters |= signs
        self._is_free &= not signs
        if not self._kept.lifted_meters or not (signs or at_barline):
            return
        lengths = [meter_ticks(m) for text in self._meters.values() if isinstance(m := TANDEMS[text].meaning, Meter)]
        if reach > min(lengths, default=reach):
            self._lift_meters()
        elif self._is_free:
            self._out.put_by_spine({spine: f"{text}yy" for spine, text in self._meters.items()})
            self._is_free = False

    def _lift_meters(self) -> None:
        if self._kept.lifted_meters and not self._is_free and self._meters:
            self._out.put_by_spine(dict.fromkeys(self._meters, _NO_METER))
            self._is_free = True


def _reaches(grid: Grid, moments: list[_Moment]) -> list[Ticks]:
    """Return for each moment how far the notes of its measure sound, counted from the barline before it."""
    kern = {track.number for track in grid.tracks if track.notation is Notation.KERN}
    ends: dict[int, Ticks] = {}  # by line
    for cell in (cell for cell in grid.cells if cell.subspine.spine in kern):
        ends[cell.line] = max(
            ends.get(cell.line, 0), cell.onset + max((n.ticks for n in cell.token.subtokens), default=0)
        )
    measures: list[list[_Moment]] = []
    for moment in moments:
        if moment.barlines or not measures:
            measures.append([])
        measures[-1].append(moment)
    reaches: list[Ticks] = []
    for measure in measures:
        rows = [moment.row for moment in measure if moment.row and moment.row.line in ends]
        reaches += [max((ends[row.line] - rows[0].time for row in rows), default=0)] * len(measure)
    return reaches
