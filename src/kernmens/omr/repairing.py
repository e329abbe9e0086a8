"""Makes any text a valid one, by the smallest musical changes.

The reader's own recovery says which field belongs to which spine. Repair writes that reading out, with its tokens
mended and its voices in step, and checks the result.
"""

import re
from collections import Counter
from dataclasses import dataclass

from kernmens.api.document import Document
from kernmens.api.options import Options
from kernmens.checks.signifiers import LOOKALIKES
from kernmens.checks.spelling import is_near
from kernmens.diagnostics import Diagnostic, Severity, Span, quote
from kernmens.diagnostics.catalogue import FAMILIES
from kernmens.limits import MAX_SPINES
from kernmens.model.pitch import Pitch
from kernmens.model.rhythm import Levels, Notation
from kernmens.model.score import Score
from kernmens.omr.note_repair import is_bad, mend
from kernmens.omr.predictions import Readable, read
from kernmens.omr.retiming import Line, Retimer, snap_odd_numbers
from kernmens.reading.building.builder import Builder
from kernmens.reading.lanes import PATHS
from kernmens.reading.reading import Reading
from kernmens.reading.structure.measures import meter_ticks
from kernmens.reading.walking.headers import is_header
from kernmens.syntax.barlines import BARLINES
from kernmens.syntax.records import split_lines
from kernmens.syntax.tandems import TANDEMS
from kernmens.syntax.token import UNTIMED
from kernmens.syntax.token_reader import token_reader
from kernmens.transform.draft import Draft, keys
from kernmens.transform.sheet import Row, Sheet

_ROUNDS = 4
_STRAY_BLANK = re.compile(r"^\t|\t\t|\t$|  ", re.MULTILINE)  # no error, but it can crash Verovio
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


@dataclass(frozen=True, slots=True)
class Edit:
    """One change, and its place in the text that came in."""

    span: Span
    reason: str


@dataclass(frozen=True, slots=True)
class Repair:
    text: str
    edits: tuple[Edit, ...]


def repair(text: Readable) -> Repair:
    """A text with no error, whatever came in. One that has none comes back as it is. What is no `str` is `read`."""
    text = text if isinstance(text, str) else read(text).text
    if not _errors(_read(text)):
        return Repair(text, ())
    work = _Work(text.removeprefix("\ufeff"))
    work.frame()
    for round_ in range(_ROUNDS):
        document = _read(work.text)
        errors = _errors(document)
        if not errors and (round_ or not _STRAY_BLANK.search(work.text)):
            break
        work.rewrite(document, errors, drastic=round_ >= _ROUNDS // 2)
    else:
        if _errors(_read(work.text)):
            work.give_up()
    return Repair(work.text, tuple(sorted(dict.fromkeys(work.edits), key=lambda edit: edit.span)))


def _read(text: str) -> Document:
    return Document.from_text(text, Options())


def _errors(document: Document) -> list[Diagnostic]:
    return [diagnostic for diagnostic in document.diagnostics() if diagnostic.severity is Severity.ERROR]


class _Work:
    """The text so far, and for each of its lines the one that came in."""

    def __init__(self, text: str) -> None:
        self._given = split_lines(text) or [""]
        self._lines = list(self._given)
        self._origins = list(range(len(self._lines)))
        self.edits: list[Edit] = []

    @property
    def text(self) -> str:
        return "\n".join([*self._lines, ""])

    def note(self, line: int, reason: str, span: Span | None = None) -> None:
        origin = self._origins[min(line, len(self._origins) - 1)]
        exact = span is not None and self._lines[line] == self._given[origin]
        columns = (span.column, span.end_column) if span and exact else (1, len(self._given[origin]) + 1)
        self.edits.append(Edit(Span(origin + 1, columns[0], origin + 1, columns[1]), reason))

    def frame(self) -> None:
        """See to one header for each score, and let no stray `*-` or `**` cut the music short."""
        lines = self._lines
        for index, line in enumerate(lines):
            if "\0" in line:
                self.note(index, "removed a NUL character")
                lines[index] = line.replace("\0", "")
        spined = [index for index, line in enumerate(lines) if line.strip() and not line.lstrip().startswith("!!")]
        headers = [index for index in spined if is_header(lines[index].lstrip(' "'))]
        known = [
            index
            for index in headers
            if any(is_near(field, name) for field in lines[index].split() for name in ("**kern", "**mens"))
        ]
        first = known[0] if known else headers[0] if headers and headers[0] in spined[:2] else None
        for position, index in enumerate(spined):
            fields = lines[index].split("\t")
            if index in known or index == first:
                mended = [_header(field) for field in fields if field.strip()]
            else:
                goes_on = position + 1 < len(spined) and spined[position + 1] not in known
                mended = ["*" if field == "*-" and goes_on and set(fields) == {"*-"} else field for field in fields]
                mended = [
                    "*" + field.lstrip("*")
                    if field.startswith("**") and "*+" not in lines[spined[position - 1]]
                    else field
                    for field in mended
                ]
            if mended != fields:
                self.note(index, f"changed {quote(lines[index])} to {quote(chr(9).join(mended))}")
                lines[index] = "\t".join(mended)
        if first is None or sum(index < first for index in spined) > sum(index > first for index in spined):
            widths = Counter(min(len(lines[index].strip().split("\t")), MAX_SPINES) for index in spined[:3])
            self.note(spined[0] if spined else 0, "added a header")
            lines.insert(0, "\t".join(["**kern"] * (widths.most_common(1)[0][0] if spined else 1)))
            self._origins.insert(0, 0)

    def rewrite(self, document: Document, errors: list[Diagnostic], *, drastic: bool) -> None:
        if not document.readings[0].grid.tracks:
            return
        for error in errors:
            if error.code in _STRUCTURAL and error.code != "limit-exceeded":
                self.note(
                    error.span.line - 1, f"{_ACTIONS.get(error.code, 'mended the spines')}: {error.message}", error.span
                )
        rows: list[tuple[str, int]] = []
        for reading in document.readings:
            rows += _Score(self, reading, drastic).rows()
        self._lines, self._origins = [text for text, _ in rows], [self._origins[line] for _, line in rows]

    def give_up(self) -> None:
        self.note(0, "made all lines comments, since they go past what can be read")
        self._lines = ["**kern", "*-", *(f"!! {line[:200]}".replace("\0", "") for line in self._given[:10_000])]


def _header(field: str) -> str:
    meant = next((name for name in ("**kern", "**mens") if is_near(field, name)), None)
    if field in ("**skern", "**smens") or (
        meant is None and ("**" in field[1:] or (field.startswith("**") and field != "**"))
    ):
        return field
    return meant or "**kern"


class _Score:
    def __init__(self, work: _Work, reading: Reading, drastic: bool) -> None:
        self._work, self._grid, self._drastic = work, reading.grid, drastic
        self._sheet = Sheet(Score((), "", None, "", (False, False), Builder(reading)))
        self._pitches: dict[int, Pitch] = {}  # by spine, the last one
        self._durations: dict[int, str] = {}
        self._damage = set(self._grid.damage)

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
        if any(entry.code in ("note-overlap", "voice-gap") for entry in grid.records.report.entries) or self._drastic:
            snap_odd_numbers(lines, self._note, every=self._drastic)
        lines.append(Line(grid.last_line, ["*"], [], [], "other"))  # so that the voices end together
        draft = Draft(sheet)
        top = grid.tracks[0].line
        draft.move_to(keys(grid.layouts[0][1]))
        origins = [top] * len(draft.rows)
        for line in Retimer(lines, self._note).run()[:-1]:
            if not line.fields[0].startswith("!!") and line.columns != draft.columns:
                draft.move_to(line.columns)
            if (
                line.fields[0].startswith("!!")
                or line.origin in self._damage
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
        found = [line([self._barline(row, index) for index in range(len(columns))], "bar")] if bar else []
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

    def _barline(self, row: Row, index: int) -> str:
        good = [field for field in row.fields if field[0] == "=" and not BARLINES[field].finding]
        mended = Counter(good).most_common(1)[0][0] if good else "="
        text = row.fields[index]
        if text[0] == "=" and not BARLINES[text].finding:
            return text
        self._note(row.line, index, f"wrote the barline {quote(mended)} for {quote(text)}")
        return mended

    def _data(self, row: Row, line: Line, index: int, spine: int) -> None:
        track, text = self._grid.track(spine), line.fields[index]
        if text == "." or track.notation is None:
            line.fields[index] = "." if not index and text[0] in "*!=" else text
            return
        if "  " in text:
            self._note(row.line, index, f"removed a doubled space from {quote(text)}")
            text = line.fields[index] = re.sub(" +", " ", text)
        mensural = track.notation is Notation.MENS
        reader = token_reader(Levels() if mensural else None, track.dialect)
        token = reader.tokens[text]
        duration = self._durations.get(spine, "M" if mensural else "4") if track.timed or mensural else ""
        faulty = is_bad(token) or not LOOKALIKES.keys().isdisjoint(text) or (token.flags & UNTIMED and track.timed)
        if faulty and (mended := mend(text, reader, self._pitches.get(spine), duration)) != text:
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
        for symbol in token.symbols[:1]:
            if symbol.pitch and not symbol.marks.rest:
                self._pitches[spine] = symbol.pitch
            if symbol.ticks and not mensural and (value := getattr(symbol.value, "kern", None)):
                self._durations[spine] = value
