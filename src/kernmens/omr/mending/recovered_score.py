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
from kernmens.omr.mending.durations import align
from kernmens.omr.mending.gaps import Retimer, snap_odd_numbers
from kernmens.omr.mending.lines import Line
from kernmens.omr.mending.notes import Around, is_bad, mend
from kernmens.omr.mending.strict import cut_long_measures, keep_spines_apart
from kernmens.omr.mending.work import Work
from kernmens.reading.building.builder import Builder
from kernmens.reading.cursors import PATHS
from kernmens.reading.grid import LINE, by_subspine
from kernmens.reading.reading import Reading
from kernmens.reading.structure.measures import meter_ticks
from kernmens.syntax.barlines import BARLINES
from kernmens.syntax.tandems import TANDEMS
from kernmens.writing.draft import Draft, keys
from kernmens.writing.sheet import Row, Sheet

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


def rewrite(work: Work, document: Document, errors: list[Diagnostic], *, drastic: bool) -> None:
    if not document.readings[0].grid.tracks:
        return
    for error in errors:
        if error.code in _STRUCTURAL and error.code != "limit-exceeded":
            work.note(
                error.span.line - 1, f"{_ACTIONS.get(error.code, 'mended the spines')}: {error.message}", error.span
            )
    rows: list[tuple[str, int]] = []
    for reading in document.readings:
        rows += _Score(work, reading, drastic).rows()
    work.lines, work.origins = [text for text, _ in rows], [work.origins[line] for _, line in rows]


class _Score:
    def __init__(self, work: Work, reading: Reading, drastic: bool) -> None:
        self._work, self._grid, self._drastic = work, reading.grid, drastic
        self._sheet = Sheet(Score((), "", None, "", Builder(reading)))
        sound = (cell for cell in self._grid.cells if not cell.token.findings)
        self._voices = by_subspine(
            c for c in sound if any(own.pitch and not own.marks.rest for own in c.token.subtokens)
        )
        self._pitches = Counter(s.pitch for own in self._voices.values() for cell in own for s in cell.token.subtokens)
        self._number = 0  # of the last barline
        self._durations: dict[int, str] = {}
        self._damage = set(self._grid.recovered_lines)

    def _note(self, line: int, column: int | None, reason: str) -> None:
        records = self._grid.records
        within = column is not None and column <= records.lines[line].count("\t")
        self._work.note(line, reason, records.span(line, column or 0) if within else None)

    def rows(self) -> list[tuple[str, int]]:
        """The lines of the mended score, each with the line that it comes from."""
        grid, sheet = self._grid, self._sheet
        lines = [line for row in sheet.rows for line in self._lines(row)]
        miscounted = {entry.span.line - 1 for entry in grid.records.report.entries if entry.code == "field-count"}
        for line in lines:
            line.lost = line.origin in miscounted
        out_of_step = any(entry.code in ("note-overlap", "voice-gap") for entry in grid.records.report.entries)
        snap_odd_numbers(lines, self._note, out_of_step=out_of_step, every=self._drastic)
        align(lines, self._note, strict=self._work.strict)
        lines.append(Line(grid.last_line, ["*"], [], [], "other"))  # so that the voices end together
        draft = Draft(sheet)
        top = grid.tracks[0].line
        draft.move_to(keys(grid.layouts[0][1]))
        origins = [top] * len(draft.rows)
        lines = Retimer(lines, self._note, strict=self._work.strict).run()
        if self._work.strict:
            lines[-1].full = (
                meter_ticks(last.meter) if (last := sheet.reading.measure_at(grid.last_line)) and last.meter else 0
            )
            lines = keep_spines_apart(list(cut_long_measures(lines, self._note))[:-1], self._note)
        else:
            lines.pop()
        for line in lines:
            if not line.fields[0].startswith("!!") and line.columns != draft.columns:
                draft.move_to(line.columns)
            if (
                line.fields[0].startswith("!!")
                or line.origin in self._damage
                or line.added
                or line.kind != "other"
                or not self._is_path(line)
            ):
                fields = ["*" if field in PATHS or field.startswith("**") else field for field in line.fields]
                draft.rows.append((fields, None))
            else:
                draft.rows.append((line.fields, None))
                draft.columns = keys(sheet.grid.columns_at(line.origin + 1))
            origins += [line.origin] * (len(draft.rows) - len(origins))
        body = [*zip(("\t".join(fields) for fields, _ in draft.rows), origins, strict=True)]
        body.append(("\t".join(["*-"] * len(draft.columns)), grid.last_line))
        return [*self._outside(grid.start, top), *body, *self._outside(grid.last_line + 1, grid.stop)]

    def _is_path(self, line: Line) -> bool:
        """Plain splits and joins stay as they are written. The draft writes any other change of the columns anew."""
        joined = [key[0] for key, field in zip(line.columns, line.fields, strict=True) if field == "*v"]
        after = self._grid.columns_at(line.origin + 1)
        width = len(line.fields) + line.fields.count("*^") - len(joined) + len(set(joined))
        plain = {"*x", "*+", "*-"}.isdisjoint(line.fields) and not any(field.startswith("**") for field in line.fields)
        crossing = any(join.line == line.origin and len(set(join.spines)) > 1 for join in self._grid.joins)
        return plain and not crossing and width == len(after)

    def _outside(self, start: int, stop: int) -> list[tuple[str, int]]:
        lines = self._grid.records.lines
        return [
            (text if text.startswith("!!") else f"!! {text}", index)
            for index in range(start, stop)
            if (text := lines[index])
        ]

    def _lines(self, row: Row) -> list[Line]:
        columns = keys(row.columns or self._grid.columns_at(row.line))
        tracks = [self._grid.track(spine) for spine, _ in columns]
        timed = [index for index, track in enumerate(tracks) if track.timed and track.notation is Notation.KERN]
        if any(track.timed and track.notation is Notation.MENS for track in tracks):
            timed = []  # beside **mens, voices out of step are no error

        def line(fields: list[str], kind: str) -> Line:
            return Line(row.line, fields, columns, timed, kind)

        if row.is_interpretation:
            return [line([self._interpretation(row, index) for index in range(len(row.fields))], "other")]
        if row.fields[0].startswith("!"):
            return [line(list(row.fields), "other")]
        deciding = [field for field, track in zip(row.fields, tracks, strict=True) if track.notation] or row.fields[:1]
        bar = next((field for field in deciding if field[0] == "="), None)
        found = [line(self._barlines(row), "bar")] if bar else []
        # On a barline's line, a field with no pitch or rest in it is a damaged barline.
        barred = [
            bool(bar) and (field[0] == "=" or (track.notation is not None and _SOUNDS.isdisjoint(field)))
            for field, track in zip(row.fields, tracks, strict=True)
        ]
        data = line(["." if gone else field for field, gone in zip(row.fields, barred, strict=True)], "data")
        for index, (spine, _) in enumerate(columns):
            self._data(row, data, index, spine)
        if found:
            place = self._sheet.reading.measure_at(row.line - 1)
            found[0].full = meter_ticks(place.meter) if place else 0
            found[0].meter = f"*M{place.meter}" if place and place.meter else ""
        return [*found, data] if not bar or set(data.fields) != {"."} else found

    def _interpretation(self, row: Row, index: int) -> str:
        text = row.fields[index]
        finding = None if text in PATHS or text == "*" or text.startswith("**") else TANDEMS[text].error
        if finding is None:
            return text
        # The spines beside it often have the same sign, unharmed.
        others = [
            other
            for other in row.fields
            if other not in PATHS and other[:2] != "**" and other != "*" and not TANDEMS[other].finding
        ]
        same_kind = [other for other in others if TANDEMS[other].kind == TANDEMS[text].kind != "CLEF"]
        mended = same_kind[0] if same_kind else "*"
        self._note(row.line, index, f"changed {quote(text)} to {quote(mended)}: {finding.message}")
        return mended

    def _barlines(self, row: Row) -> list[str]:
        """One that is malformed, or has another number than most, becomes the usual one of its line."""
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
                self._note(row.line, index, f"wrote the barline {quote(new)} for {quote(text)}")
        return mended

    def _around(self, row: Row, subspine_id: int) -> Around:
        voice = self._voices[subspine_id]
        at = bisect_left(voice, row.line, key=LINE)
        beside = [cell for cell in voice[max(0, at - 1) : at + 2] if cell.line != row.line][:2]
        return Around([[s.pitch for s in cell.token.subtokens if s.pitch] for cell in beside], self._pitches)

    def _data(self, row: Row, line: Line, index: int, spine: int) -> None:
        track, text = self._grid.track(spine), line.fields[index]
        if text == "." or track.notation is None:
            line.fields[index] = "." if not index and text[0] in "*!=" else text
            return
        if "  " in text:
            self._note(row.line, index, f"removed a doubled space from {quote(text)}")
            text = line.fields[index] = re.sub(" +", " ", text)
        mensural = track.notation is Notation.MENS
        reader = track.reader
        token = reader.tokens[text]
        duration = self._durations.get(spine, "M" if mensural else "4") if track.timed or mensural else ""
        faulty = is_bad(token) or not LOOKALIKES.keys().isdisjoint(text) or (token.flags & UNTIMED and track.timed)
        if faulty and (mended := mend(text, reader, self._around(row, line.columns[index][1]), duration)) != text:
            cause = (
                token.findings[0].message
                if token.findings
                else "it had no duration"
                if text.isascii()
                else "it had a typographic sign"
            )
            self._note(row.line, index, f"changed {quote(text)} to {quote(mended)}: {cause}")
            line.fields[index], token = mended, reader.tokens[mended]
            line.suspect.add(index)
            if len(text) < 3:
                line.scraps.add(index)
        for subtoken in token.subtokens[:1]:
            if subtoken.ticks and not mensural and (value := getattr(subtoken.value, "kern", None)):
                self._durations[spine] = value
