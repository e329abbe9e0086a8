"""One walk through the lines of a score, from its header to the end of its spines."""

from collections import Counter
from typing import Any

from kernmens.diagnostics import Fix, Related, Span, plural, quote
from kernmens.model.interpretations import Barline, Mensuration, PartNumbers, StaffNumbers
from kernmens.reading.cursors import Hints, Layout, SubspineCursor
from kernmens.reading.grid import Bar, CommentLine, Grid, TandemRecord
from kernmens.reading.recovery import lost_marks
from kernmens.reading.recovery.irregular_lines import COMMENT, DATA, LineFitter
from kernmens.reading.walking import headers, strophes
from kernmens.reading.walking.interpretations import CLEARED, LINES, SLOTS, Interpretations
from kernmens.reading.walking.paths import Paths
from kernmens.reading.walking.timeline import Timeline
from kernmens.syntax.barlines import BARLINES
from kernmens.syntax.guesses import with_guess
from kernmens.syntax.records import Records
from kernmens.syntax.tandems import Tandem


class Walker:
    def __init__(self, records: Records, dialect: bool, hints: Hints) -> None:
        self._records = records
        self.grid = Grid(records, 0, mensural=hints.mensural)
        self._layout = Layout(self.grid, dialect, hints)
        self._timeline = Timeline(self.grid, self._layout)
        self._fitter = LineFitter(self.grid, self._layout, self._timeline)

    def walk(self, header: int) -> Grid:
        """Read the score that starts at this line. Afterwards `grid.stop` is the line after it."""
        grid, layout, timeline, lines = self.grid, self._layout, self._timeline, self._records.lines
        types, consumed = headers.read_header(self._records, header)
        self._arrange([layout.open(name, header, column, 0) for column, name in enumerate(types)], header)
        index, count = header + consumed, len(lines)
        while layout.width and index < count:
            line = lines[index]
            if line[:1] != "*" and line[:2] != "!!":
                index = timeline.run(lines, index)
                if index == count:
                    break
                line = lines[index]
            if line[:1] == "*" and (known := LINES[line]) and len(known.fields) == layout.width and not known.types:
                self._interpretations(index, known)
            elif line[:2] == "!!":
                grid.comments.append(CommentLine(index, timeline.now, None))
            elif line and not self._read(index, line):
                break
            index += 1
        grid.stop = index
        grid.last_line = next(i for i in range(index - 1, -1, -1) if lines[i] and not lines[i].startswith("!!"))
        if layout.width:
            self._report_open_spines()
        grid.mark()
        return grid

    def _arrange(self, cursors: list[SubspineCursor], index: int, *, after: bool = False) -> None:
        self._layout.arrange(cursors, index, after=after)
        self._timeline.refresh()

    def _read(self, index: int, line: str) -> bool:
        """Read a line that the timeline's fast loop does not take. False if it is the header of another score."""
        fields = line.split("\t")
        first = line[0]
        if line.startswith("**") and self._starts_another_score(fields):
            return False
        if first not in "*!=" and lost_marks.is_words(self._layout, line):
            lost_marks.mend_words(self._records, index)
            self.grid.comments.append(CommentLine(index, self._timeline.now, None))
            return True
        regular = len(fields) == self._layout.width
        if regular and (mended := lost_marks.mend_stars(self._records, self._layout, index, fields)) is not fields:
            self._interpretations(index, Interpretations(mended))
            return True
        if not regular:
            fields = self._fitter.fit(index, fields)
        elif first == "=" and fields.count(fields[0]) == len(fields):
            self._bar(index, fields, 0, alike=True)
            return True
        uniform = regular and first in "*!" and line.count("\t" + first) == len(fields) - 1
        kind = first if uniform else self._fitter.unmix(index, fields)
        if kind == DATA:
            self._data(index, fields)
        elif kind == COMMENT:
            self._comments(index, fields, line)
        else:
            self._interpretations(index, Interpretations(fields))
        return True

    def _starts_another_score(self, fields: list[str]) -> bool:
        """Tell a new header from a change of the open spines' types, which has as many fields as they."""
        return len(fields) != self._layout.width and all(field.startswith("**") for field in fields)

    def _comments(self, index: int, fields: list[str], line: str) -> None:
        self.grid.comments.append(CommentLine(index, self._timeline.now, self._layout.spines))
        if "\t!!" in line:
            for column, field in enumerate(fields):
                if field.startswith("!!"):
                    message = f"the local comment {quote(field)} looks like a global one"
                    span, spine = self._records.span(index, column), self._layout.spines[column]
                    self._records.report.add("mistakable-comment", message, span, spine=spine)

    def _data(self, index: int, fields: list[str]) -> None:
        deciding = [column for column, _ in self._layout.music] or [0]
        first = next((column for column in deciding if fields[column][0] == "="), None)
        if first is None or self._fitter.drop_stray_barlines(index, fields):
            self._timeline.read(index, fields)
            return
        self._bar(index, fields, first, alike=False)
        rest = [DATA if field[0] == "=" else field for field in fields]
        if rest.count(DATA) < len(rest):
            self._timeline.read(index, rest, lenient=True)

    def _bar(self, index: int, fields: list[str], first: int, *, alike: bool) -> None:
        grid, spines = self.grid, self._layout.spines
        barline, finding = BARLINES[fields[first]]
        if not alike and any(":" in field for field in fields):
            barline = self._usual_barline(fields) or barline
        grid.bars.append(Bar(index, self._timeline.now, barline, len(grid.cells), None if alike else fields, spines))
        if finding or not alike:
            seen = set()
            for column, _ in self._layout.music:
                text = fields[column]
                if text[0] == "=" and text not in seen and (finding := BARLINES[text].finding):
                    self._records.place(finding, index, column, spines[column])
                seen.add(text)

    def _usual_barline(self, fields: list[str]) -> Barline | None:
        """Return the first barline whose repeat sign most spines have. One part may repeat a figure by itself."""
        by_spine = {
            self._layout.spines[c]: BARLINES[fields[c]].barline
            for c, _ in self._layout.music[::-1]
            if fields[c][0] == "="
        }
        barlines = [by_spine[spine] for spine in reversed(by_spine)]
        counts = Counter((barline.ends_repeat, barline.starts_repeat) for barline in barlines)
        return max(barlines, key=lambda barline: counts[barline.ends_repeat, barline.starts_repeat], default=None)

    def _interpretations(self, index: int, line: Interpretations) -> None:
        cursors, now, records, fields = self._layout.cursors, self._timeline.now, self.grid.tandems, line.fields
        for column in line.types:
            cursors[column] = self._retype(index, column, fields[column])
        changes: dict[tuple[int, str | None], dict[str, Any]] = {}  # by spine, and by strophe if that is an alternative
        for column, tandem, acts in line.tandems:
            cursor = cursors[column]
            spine = cursor.track.number
            if acts:
                if isinstance(tandem.meaning, Mensuration) and (index, spine) in self._layout.hints.levels:
                    levels = self._layout.hints.levels[index, spine]
                    tandem = tandem._replace(meaning=Mensuration(tandem.meaning.sign, levels))
                if tandem.finding and cursor.track.notation:
                    self._records.place(with_guess(tandem, fields), index, column, spine)
                if tandem.in_force and (change := _apply(cursor, tandem)) and self._layout.split:
                    scope = cursor.subspine.strophe if cursor.subspine.is_alternative else None
                    changes.setdefault((spine, scope), {}).update(change)
            records.append(TandemRecord(index, column, now, tandem, spine))
        if changes:  # the voices of a spine share a staff, and so its signs
            for cursor, text in zip(cursors, fields, strict=True):
                for scope in (None, cursor.subspine.strophe) if text == "*" else ():
                    if (cursor.track.number, scope) in changes:
                        _change(cursor, changes[cursor.track.number, scope])
        if line.types:
            self._arrange(cursors, index)
        if line.strophic:
            strophes.label(cursors, fields)
            if line.path is None:
                self._arrange(cursors, index, after=True)
        if line.path is not None:
            if line.tandems:
                message = (
                    f"the spine path `{fields[line.path]}` shares its line with {quote(line.tandems[-1].tandem.text)}"
                )
                self._records.report.add("path-beside-interpretation", message, self._records.span(index, line.path))
            self._paths(index, line)

    def _retype(self, index: int, column: int, text: str) -> SubspineCursor:
        """Let an exclusive interpretation name a spine that `*+` added, or start one in the place of another."""
        cursor, name = self._layout.cursors[column], headers.spine_type(self._records, index, column, text)
        if cursor.track.type == name:
            return cursor
        if cursor.track.timed:
            self.grid.end = max(self.grid.end, cursor.end)
        unnamed = not cursor.track.type and self._layout.spines.count(cursor.track.number) == 1
        return self._layout.open(name, index, column, self._timeline.now, cursor.track.number if unnamed else None)

    def _paths(self, index: int, line: Interpretations) -> None:
        paths = Paths(self.grid, self._layout, index, line, self._timeline.now)
        self._arrange(paths.apply(), index, after=True)
        if paths.faulty:
            self._fitter.allow_any_width_after(index)

    def _report_open_spines(self) -> None:
        grid, records, cursors = self.grid, self._records, self._layout.cursors
        grid.end = max([grid.end, *(cursor.end for cursor in cursors if cursor.track.timed)])
        if "*-" in records.lines[grid.last_line] and self._fitter.faulty_paths == grid.last_line:
            return  # the error on that line is the cause
        span = records.line_span(grid.last_line)
        end = Span(span.line, span.end_column, span.line, span.end_column)
        fix = Fix("end the spines", end, records.line_end + "\t".join(["*-"] * len(cursors)), safe=False)
        track = cursors[0].track
        related = (Related(records.span(track.line, track.field), "this spine is never ended"),)
        message = f"the score stops here with {plural(len(cursors), 'spine')} not ended by `*-`"
        records.report.add("missing-terminator", message, span, related=related, fix=fix)


def _apply(cursor: SubspineCursor, tandem: Tandem) -> dict[str, Any] | None:
    """Let an interpretation take effect, and return what it changes in the cursor's subspine."""
    meaning = tandem.meaning
    slot = CLEARED.get(tandem.kind) if meaning is None else SLOTS.get(type(meaning))
    if slot:
        change = {slot: meaning}
        _change(cursor, change)
        return change
    if isinstance(meaning, StaffNumbers):
        cursor.track.staves = cursor.track.staves or meaning.numbers
    elif isinstance(meaning, PartNumbers):
        cursor.track.parts = cursor.track.parts or meaning.numbers
    return None


def _change(cursor: SubspineCursor, change: dict[str, Any]) -> None:
    cursor.subspine = cursor.subspine._replace(**change)
    if "mensuration" in change:
        cursor.remeasure(change["mensuration"].levels)
