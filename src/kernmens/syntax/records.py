"""The lines of a file, tidied so that one tab parts each two fields, with the way back to what was saved."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate, islice, pairwise

from kernmens.diagnostics import Fix, Span, plural, quote
from kernmens.diagnostics.findings import Finding
from kernmens.diagnostics.report import Report
from kernmens.limits import MAX_DIAGNOSTICS

LINE_END = re.compile("\r\n|\r|\n")
_BLANK = " \t\ufeff\x1a"  # with the byte-order mark of a concatenated file, and the end-of-file mark of DOS
_GAP = re.compile(r"[ \t]+")
_QUOTED = re.compile(r'"[*!]')
_QUOTED_CELL = re.compile(r'"((?:[^"]|"")*)"')
_NUMBERED_BARLINE = re.compile(r"\n=+[0-9]")
_NUMBER_ROW = re.compile(r"([0-9]{1,5})(?:\t\1)*+")
_HEADER = re.compile(r'"?\*\*[^\s,;"*]{1,100}"?(?:( +)|([,;|]))"?\*\*')


def split_lines(text: str) -> list[str]:
    """Split a text at CR, LF and CRLF, which alone end a line."""
    lines = LINE_END.split(text) if "\r" in text else text.split("\n")
    if not lines[-1]:
        lines.pop()
    return lines


def spined_lines(lines: list[str], start: int) -> Iterator[int]:
    """Yield the lines from `start` on that are neither empty nor global comments."""
    return (index for index in range(start, len(lines)) if lines[index] and not lines[index].startswith("!!"))


class Records:
    """Lines and fields count from 0 here, and spans from 1."""

    def __init__(self, text: str, report: Report) -> None:
        self.saved = split_lines(text)
        self.lines = self.saved.copy()
        self.report = report
        self.line_end = first_end[0] if (first_end := LINE_END.search(text)) else "\n"  # for a fix that adds a line
        self.ambiguous = False  # the fields had to be guessed, so nothing but that is worth reporting
        self._columns: dict[int, list[int]] = {}
        self._rearranged: list[tuple[int, str]] = []
        if "\r" in text:
            text = "\n".join([*self.saved, ""])
        self._separate()
        if _QUOTED.search(text):
            self._unquote()
        for index in _untidy_lines(text):
            self._tidy(index)
        if not _NUMBERED_BARLINE.search(text):
            self._restore_barlines()

    def columns(self, index: int) -> list[int] | None:
        """Return where each field starts in the saved line, or None if the line was tidy."""
        line, saved = self.lines[index], self.saved[index]
        if line is not saved and index not in self._columns:
            self._columns[index] = _locate(saved, line.split("\t"))
        return self._columns.get(index)

    def starts(self, index: int) -> list[int]:
        """Return where each field starts in the saved line, tidy or not."""
        return self.columns(index) or [0, *accumulate([len(field) + 1 for field in self.lines[index].split("\t")])]

    def span(self, index: int, field: int, start: int = 0, end: int | None = None) -> Span:
        """Return the span of a field, or of characters within it."""
        saved, line = self.saved[index], self.lines[index]
        columns = self.columns(index)
        left = len(saved) - len(saved.split("\t", field)[-1]) if columns is None else columns[field]
        if end is None:
            end = len(line.split("\t", field + 1)[field])
        return Span(index + 1, min(left + start, len(saved)) + 1, index + 1, min(left + end, len(saved)) + 1)

    def field_at(self, index: int, column: int) -> int:
        """Return the field that a column of the saved line, from 1, lies in or after."""
        return max(0, bisect_right(self.starts(index), column - 1) - 1)

    def line_span(self, index: int, start: int = 0, end: int | None = None) -> Span:
        return Span(index + 1, start + 1, index + 1, (len(self.saved[index]) if end is None else end) + 1)

    def place(self, finding: Finding, index: int, field: int, spine: int | None) -> None:
        """Report a fault of the token in this field."""
        if self.report.has_enough(finding.code):
            return
        fix, rewrite = None, finding.rewrite
        if rewrite and not self.report.has("quoted-cells"):
            span = self.span(index, field, rewrite.start, rewrite.end)
            fix = Fix(rewrite.description, span, rewrite.text, rewrite.safe)
        span = self.span(index, field, finding.start, finding.end)
        self.report.add(finding.code, finding.message, span, help=finding.help, fix=fix, spine=spine)

    def rearrange(self, index: int, fields: list[str], columns: list[int]) -> None:
        """Read a line as these fields, which start at these places of the saved line."""
        self._rearranged.append((index, self.lines[index]))
        self.lines[index] = "\t".join(fields)
        self._columns[index] = columns

    def checkpoint(self) -> tuple[int, int]:
        return len(self.report.entries), len(self._rearranged)

    def restore(self, checkpoint: tuple[int, int]) -> None:
        """Undo what was reported and rearranged since the checkpoint."""
        self.report.undo(checkpoint[0])
        while len(self._rearranged) > checkpoint[1]:
            index, line = self._rearranged.pop()
            self.lines[index] = line
            self._columns.pop(index, None)

    def split_at_spaces(self, index: int, width: int) -> list[str] | None:
        """Return the line as `width` fields, if it is plain that spaces were typed for some of its tabs."""
        line = self.lines[index]
        gaps = sorted(_GAP.finditer(line), key=lambda gap: ("\t" not in gap[0], -len(gap[0])))[: width - 1]
        edges = [0, *sorted(edge for gap in gaps for edge in gap.span()), len(line)]
        fields = [line[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]
        if len(fields) != width:
            return None
        marked = line[0] in "*!=" and all(field[0] == line[0] for field in fields)
        plain = marked or all(gap[0] != " " for gap in gaps) or fields.count(".") > line.split("\t").count(".")
        if not plain and not self.ambiguous:
            return None
        self.rearrange(index, fields, _locate(self.saved[index], fields))
        return fields

    def _separate(self) -> None:
        """If the header is not parted by tabs, say so once, and read the file as well as can be."""
        index = next((i for i, line in enumerate(self.lines) if line.lstrip(' "').startswith("**")), None)
        match = None if index is None else _HEADER.search(self.lines[index])
        if index is None or match is None:
            return
        self.ambiguous = True
        span = self.line_span(index, *match.span(1 if match[1] else 2))
        if match[1]:
            self.report.add("spaces-for-tabs", "the spines are separated by spaces, not by tabs", span)
            self.lines[index] = "\t".join(self.lines[index].split())
            return
        import csv

        self.report.add("wrong-separator", f"the spines are separated by {quote(match[2])}, not by tabs", span)
        for index, line in enumerate(self.lines):
            try:
                cells = next(csv.reader([line], delimiter=match[2]))
            except csv.Error:
                continue
            self.lines[index] = (match[2] if line.startswith("!!") else "\t").join(filter(None, map(str.strip, cells)))

    def _unquote(self) -> None:
        """Take off the quotes that a spreadsheet puts around cells. A quoted interpretation or comment shows it."""
        unquoted = {i: list(map(_unquoted, line.split("\t"))) for i, line in enumerate(self.lines) if '"' in line}
        for index, cells in unquoted.items():
            kind = cells[0][:1]
            marked = cells[0].startswith("!!") or all(cell.startswith(kind) for cell in cells if cell)
            saved = self.lines[index].split("\t")
            if kind and kind in "*!" and marked and cells != saved and not saved[0].startswith("!!"):
                field = next(field for field, cell in enumerate(cells) if cell != saved[field])
                message = f"{quote(saved[field])} is in quotes, as a spreadsheet saves it"
                self.report.add("quoted-cells", message, self.span(index, field))
                break
        else:
            return
        for index, cells in unquoted.items():
            self.lines[index] = "\t".join(cells)
            self._tidy(index, quietly=True)

    def _restore_barlines(self) -> None:
        """Put back the `=` that a spreadsheet took for a formula. Rows of one number that count up show it."""
        rows = {index: int(match[1]) for index, line in enumerate(self.lines) if (match := _NUMBER_ROW.fullmatch(line))}
        steps = [later - earlier for earlier, later in pairwise(rows.values())]
        if 2 * steps.count(1) > len(steps) and any("**kern" in line or "**mens" in line for line in self.lines):
            first, number = next(iter(rows.items()))
            message = (
                f"`{number}` and {plural(len(steps), 'more row')} of numbers are read as barlines that lost their `=`"
            )
            self.report.add("spreadsheet-barlines", message, self.span(first, 0))
            for index in rows:
                self._columns[index] = self.starts(index)
                self.lines[index] = "=" + self.lines[index].replace("\t", "\t=")

    def _tidy(self, index: int, *, quietly: bool = False) -> None:
        line = self.lines[index]
        bare = line.strip(_BLANK)
        if not bare.startswith("!!"):
            bare = "\t".join(filter(None, (field.strip(" ") for field in bare.split("\t"))))
        if not quietly:
            self._report_blanks(index, bare)
        if bare != line:
            self.lines[index] = bare

    def _report_blanks(self, index: int, bare: str) -> None:
        saved = self.saved[index]
        if not bare:
            last = index + 1 == len(self.saved)
            whole = self.line_span(index) if last and saved else Span(index + 1, 1, index + 2, 1)
            fix = Fix("remove the line", whole, "", safe=True)
            self.report.add("empty-line", "Humdrum has no empty lines", self.line_span(index), fix=fix)
            return
        if "\t\t" in saved.strip() and not bare.startswith("!!") and not self.report.has("repeated-tabs"):
            start = saved.index("\t\t", len(saved) - len(saved.lstrip()))
            message = "several tabs in a row count as one, here and in the rest of the file"
            self.report.add("repeated-tabs", message, self.line_span(index, start, start + 2))
        if not self.report.has_enough("stray-whitespace"):
            for start, end, kept, where in islice(_stray_blanks(saved, bare), MAX_DIAGNOSTICS + 1):
                span = self.line_span(index, start, end)
                is_value = end == len(saved) and bare.startswith("!") and saved[start - 1 : start + 1] == "= "
                fix = Fix("remove it", span, kept, safe=not is_value)  # in `!LO:DY:mod= `, the space is the value
                self.report.add("stray-whitespace", f"there is white space {where}", span, fix=fix)


def _untidy_lines(text: str) -> Iterator[int]:
    """Yield the lines in which two blanks or line ends meet, or one stands at an end of the text."""
    flat = f" {text}".replace("\t", " ").replace("\n", " ").replace("\ufeff", " ").replace("\x1a", " ")
    if text and not text.endswith("\n"):
        flat += " "
    index = counted = 0
    found = flat.find("  ")  # the offset in `text` of the second blank
    while found >= 0:
        index += text.count("\n", counted, found)
        yield index
        counted = text.find("\n", found)
        found = flat.find("  ", counted + 1) if counted >= 0 else -1


def _stray_blanks(saved: str, bare: str) -> Iterator[tuple[int, int, str, str]]:
    """Yield each stretch of needless white space, what to keep of it, and where it is."""
    first, last = len(saved) - len(saved.lstrip(_BLANK)), len(saved.rstrip(_BLANK))
    if first:
        yield 0, first, "", "at the start of the line"
    if bare.startswith("!!"):
        return
    if not bare.startswith("!") and " " in saved:
        for gap in _GAP.finditer(saved, first, last):
            if "\t" in gap[0] and " " in gap[0]:
                yield *gap.span(), gap[0].replace(" ", ""), "beside a tab"
            elif gap[0].startswith("  ") and not bare.startswith("*"):
                yield *gap.span(), " ", "inside a token, where one space is enough"
    if last < len(saved):
        yield last, len(saved), "", "at the end of the line"


def _unquoted(cell: str) -> str:
    match = _QUOTED_CELL.fullmatch(cell)
    return match[1].replace('""', '"') if match else cell


def _locate(saved: str, fields: list[str]) -> list[int]:
    """Return where each field starts in the saved line. A field with quotes of its own is found by its first part."""
    starts, position = [], 0
    for field in fields:
        found = saved.find(field.partition('"')[0] or '"', position)
        position = found if 0 <= found <= len(saved) - len(field) else max(0, min(position, len(saved) - len(field)))
        starts.append(position)
        position += len(field)
    return starts
