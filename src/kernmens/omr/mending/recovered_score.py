"""Writes out the reader's recovery of a score, with its tokens mended and its voices in step."""

import re
from bisect import bisect_left
from collections import Counter

from kernmens.checks.signifiers import LOOKALIKES
from kernmens.diagnostics import Diagnostic, quote
from kernmens.diagnostics.catalogue import FAMILIES
from kernmens.loading.document import Document
from kernmens.model.rhythm import Notation
from kernmens.model.score import Score
from kernmens.model.tokens import UNTIMED
from kernmens.omr.mending.durations import mend_durations
from kernmens.omr.mending.gaps import GapFiller
from kernmens.omr.mending.lines import Kind, Line
from kernmens.omr.mending.notes import PitchContext, is_bad, mend_token
from kernmens.omr.mending.odd_durations import mend_odd_durations
from kernmens.omr.mending.strict import cut_long_measures, keep_spines_apart
from kernmens.omr.mending.work import EditedText
from kernmens.reading.building.builder import Builder
from kernmens.reading.grid import LINE, by_subspine
from kernmens.reading.reading import Reading
from kernmens.reading.structure.measures import meter_ticks
from kernmens.syntax.barlines import BARLINES
from kernmens.syntax.tandems import TANDEMS
from kernmens.writing.draft import Draft
from kernmens.writing.rows import changes_spines, width_after, without_paths
from kernmens.writing.sheet import Row, Sheet, column_keys

_SOUNDS = frozenset("abcdefgABCDEFGr")
_STRUCTURAL = {rule.code for family in ("file", "structure") for rule in FAMILIES[family]}
_ACTIONS = {
    "missing-header": "added a header",
    "missing-terminator": "ended the spines",
    "field-count": "gave the line a field for each spine",
    "outside-spines": "made it a comment",
    "mixed-record": "put a null token in its place",
    "quoted-cells": "removed the quotes",
    "spaces-for-tabs": "parted the spines by tabs",
    "wrong-separator": "parted the spines by tabs",
}


def rewrite(edited: EditedText, document: Document, errors: list[Diagnostic], *, drastic: bool) -> None:
    """Replace the text with its mended scores. With `drastic`, every duration is made a plain one."""
    if not document.readings[0].grid.tracks:
        return
    for error in errors:
        if error.code in _STRUCTURAL and error.code != "limit-exceeded":
            action = _ACTIONS.get(error.code, "mended the spines")
            edited.log(error.span.line - 1, f"{action}: {error.message}", error.span)
    edited.set_lines([line for reading in document.readings for line in _ScoreMender(edited, reading, drastic).run()])


class _ScoreMender:
    def __init__(self, edited: EditedText, reading: Reading, drastic: bool) -> None:
        self._edited, self._grid, self._drastic = edited, reading.grid, drastic
        self._sheet = Sheet(Score((), "", None, "", Builder(reading)))
        sound = (cell for cell in self._grid.cells if not cell.token.findings)
        self._voices = by_subspine(c for c in sound if any(s.pitch and not s.marks.rest for s in c.token.subtokens))
        self._pitches = Counter(s.pitch for voice in self._voices.values() for c in voice for s in c.token.subtokens)
        self._number = 0  # of the last barline
        self._durations: dict[int, str] = {}  # the last in each spine
        self._recovered = set(self._grid.recovered_lines)

    def _log(self, line: int, column: int | None, reason: str) -> None:
        records = self._grid.records
        within = column is not None and column <= records.lines[line].count("\t")
        self._edited.log(line, reason, records.span(line, column or 0) if within else None)

    def run(self) -> list[tuple[str, int]]:
        """Return the lines of the mended score, each with the line that it comes from."""
        grid, sheet = self._grid, self._sheet
        lines = [line for row in sheet.rows for line in self._lines(row)]
        miscounted = {entry.span.line - 1 for entry in grid.records.report.entries if entry.code == "field-count"}
        for line in lines:
            line.lacked_field = line.origin in miscounted
        out_of_step = any(entry.code in ("note-overlap", "voice-gap") for entry in grid.records.report.entries)
        mend_odd_durations(lines, self._log, out_of_step=out_of_step, every=self._drastic)
        mend_durations(lines, self._log, strict=self._edited.strict)
        lines.append(Line(grid.last_line, ["*"], [], [], "other"))  # so that the voices end together
        lines = GapFiller(lines, self._log, strict=self._edited.strict).run()
        if not self._edited.strict:
            return self._write(lines[:-1])
        if (last := sheet.reading.measure_at(grid.last_line)) and last.meter:
            lines[-1].measure_ticks = meter_ticks(last.meter)
        return self._write(keep_spines_apart(list(cut_long_measures(lines, self._log))[:-1], self._log))

    def _write(self, lines: list[Line]) -> list[tuple[str, int]]:
        grid, draft, top = self._grid, Draft(self._sheet), self._grid.tracks[0].line
        draft.put_header()
        origins = [top] * len(draft.rows)
        for line in lines:
            is_global = line.fields[0].startswith("!!")
            if not is_global and line.columns != draft.columns:
                draft.move_to(line.columns)
            if not is_global and self._keeps_paths(line):
                draft.add(line.fields)
                draft.follow(line.origin)
            else:
                draft.add(without_paths(line.fields))
            origins += [line.origin] * (len(draft.rows) - len(origins))
        body = zip(draft.lines(), [*origins, grid.last_line], strict=False)
        return [*self._outside(grid.start, top), *body, *self._outside(grid.last_line + 1, grid.stop)]

    def _keeps_paths(self, line: Line) -> bool:
        """Tell whether a line has plain splits and joins at most. The draft writes any other spine path anew."""
        if line.kind != "other" or line.rearranged or line.origin in self._recovered:
            return False
        joined = {key.spine for key, field in zip(line.columns, line.fields, strict=True) if field == "*v"}
        fits = width_after(line.fields, len(joined)) == len(self._grid.columns_at(line.origin + 1))
        plain = all(field in ("*^", "*v") or not changes_spines(field) for field in line.fields)
        crossing = any(join.line == line.origin and len(set(join.spines)) > 1 for join in self._grid.joins)
        return plain and fits and not crossing

    def _outside(self, start: int, stop: int) -> list[tuple[str, int]]:
        lines = self._grid.records.lines
        return [(text if text[:2] == "!!" else f"!! {text}", at) for at in range(start, stop) if (text := lines[at])]

    def _lines(self, row: Row) -> list[Line]:
        columns = column_keys(row.columns or self._grid.columns_at(row.line))
        tracks = [self._grid.track(spine) for spine, _ in columns]
        timed = [index for index, track in enumerate(tracks) if track.timed and track.notation is Notation.KERN]
        if any(track.timed and track.notation is Notation.MENS for track in tracks):
            timed = []  # beside **mens, voices out of step are no error

        def line(fields: list[str], kind: Kind) -> Line:
            return Line(row.line, fields, columns, timed, kind)

        if row.is_interpretation:
            return [line([self._interpretation(row, index) for index in range(len(row.fields))], "other")]
        if row.fields[0].startswith("!"):
            return [line(list(row.fields), "other")]
        deciding = [field for field, track in zip(row.fields, tracks, strict=True) if track.notation] or row.fields[:1]
        bar = next((field for field in deciding if field[0] == "="), None)
        found = [line(self._barlines(row), "bar")] if bar else []
        if found and (measure := self._sheet.reading.measure_at(row.line - 1)):
            found[0].measure_ticks = meter_ticks(measure.meter)
            found[0].meter = f"*M{measure.meter}" if measure.meter else ""
        # On a barline's line, a field with no pitch or rest in it is a damaged barline.
        barred = [
            bool(bar) and (field[0] == "=" or (track.notation is not None and _SOUNDS.isdisjoint(field)))
            for field, track in zip(row.fields, tracks, strict=True)
        ]
        data = line(["." if gone else field for field, gone in zip(row.fields, barred, strict=True)], "data")
        for index in range(len(columns)):
            self._mend_data(data, index)
        return [*found, data] if not bar or set(data.fields) != {"."} else found

    def _interpretation(self, row: Row, index: int) -> str:
        text = row.fields[index]
        finding = None if text == "*" or changes_spines(text) else TANDEMS[text].error
        if finding is None:
            return text
        # The spines beside it often have the same sign, unharmed.
        others = (other for other in row.fields if other != "*" and not changes_spines(other))
        sound = (other for other in others if not TANDEMS[other].finding)
        mended = next((other for other in sound if TANDEMS[other].kind == TANDEMS[text].kind != "CLEF"), "*")
        self._log(row.line, index, f"changed {quote(text)} to {quote(mended)}: {finding.message}")
        return mended

    def _barlines(self, row: Row) -> list[str]:
        """Replace each barline that is malformed, or has another number than most, with the usual one of its line."""
        good = Counter(field for field in row.fields if field[0] == "=" and not BARLINES[field].finding)
        following = self._number + 1
        usual = max(good, key=lambda text: (good[text], BARLINES[text].barline.number == following), default="=")
        number = BARLINES[usual].barline.number
        self._number = self._number if number is None else number
        mended = [
            text if good[text] > 1 or (good[text] and BARLINES[text].barline.number == number) else usual
            for text in row.fields
        ]
        for index, (text, new) in enumerate(zip(row.fields, mended, strict=True)):
            if text != new:
                self._log(row.line, index, f"wrote the barline {quote(new)} for {quote(text)}")
        return mended

    def _context(self, line: int, subspine_id: int) -> PitchContext:
        voice = self._voices[subspine_id]
        at = bisect_left(voice, line, key=LINE)
        beside = [cell for cell in voice[max(0, at - 1) : at + 2] if cell.line != line][:2]
        return PitchContext([[s.pitch for s in cell.token.subtokens if s.pitch] for cell in beside], self._pitches)

    def _mend_data(self, line: Line, index: int) -> None:
        spine, subspine_id = line.columns[index]
        track, text = self._grid.track(spine), line.fields[index]
        if text == "." or track.notation is None:
            line.fields[index] = "." if not index and text[0] in "*!=" else text
            return
        if "  " in text:
            self._log(line.origin, index, f"removed a doubled space from {quote(text)}")
            text = line.fields[index] = re.sub(" +", " ", text)
        mensural = track.notation is Notation.MENS
        reader = track.reader
        token = reader.tokens[text]
        duration = self._durations.get(spine, "M" if mensural else "4") if track.timed or mensural else ""
        faulty = is_bad(token) or not LOOKALIKES.keys().isdisjoint(text) or (token.flags & UNTIMED and track.timed)
        if faulty and (mended := mend_token(text, reader, self._context(line.origin, subspine_id), duration)) != text:
            cause = "it had no duration" if text.isascii() else "it had a typographic sign"
            cause = token.findings[0].message if token.findings else cause
            self._log(line.origin, index, f"changed {quote(text)} to {quote(mended)}: {cause}")
            line.fields[index], token = mended, reader.tokens[mended]
            line.mended.add(index)
            if len(text) < 3:
                line.fragments.add(index)
        for subtoken in token.subtokens[:1]:
            if subtoken.ticks and not mensural and (value := getattr(subtoken.value, "kern", None)):
                self._durations[spine] = value
