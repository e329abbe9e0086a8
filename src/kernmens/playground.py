"""What the playground in the browser asks of kernmens. It runs there in Pyodide, and its answers are JSON.

The editor holds a file's text with `\\n` for every line end, and counts places in UTF-16 code units.
"""

import io
import json
import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import accumulate
from pathlib import PurePath

from kernmens.diagnostics import Diagnostic, Span
from kernmens.loading.document import Document
from kernmens.loading.errors import first_error
from kernmens.loading.files import xml_format_of
from kernmens.loading.options import Options
from kernmens.loading.scores import has_error
from kernmens.syntax.decoding import encode
from kernmens.syntax.records import LINE_END


class OpenFile:
    """A file as it was opened. Each question comes with the text that the editor has made of it."""

    def __init__(self, name: str, data: bytes) -> None:
        """MusicXML and MEI are converted. Raises ValueError if a file is not text at all."""
        self.name, data = name, bytes(data)
        self.remarks: list[str] = []  # on a conversion
        if xml_format_of(name):
            data = self._converted(data)
        self._opened = self._last = Document.from_bytes(self.name, data, Options())
        if self._opened.decoded is None:
            raise ValueError(first_error(self._opened.diagnostics()).message)
        self._data, self.text = data, LINE_END.sub("\n", self._opened.decoded.text)

    def _converted(self, data: bytes) -> bytes:
        from kernmens.loading.xml.importing import read_document

        document = read_document(io.BytesIO(data), Options())
        if not document.readings[0].grid.tracks:
            raise ValueError(first_error(document.diagnostics()).message)
        self.remarks = [found.message for found in document.diagnostics()]
        self.name = PurePath(self.name).stem + (".mns" if document.readings[0].grid.mensural_spines else ".krn")
        return (document.text or "").encode()

    def saved(self, text: str) -> bytes:
        """Return the bytes of a text, in the file's encoding. A line that was not changed keeps its own."""
        saved_as = self._opened.saved_as
        assert saved_as is not None
        if text == self.text:
            return self._data
        if saved_as.encode(self.text) == self._data:
            return saved_as.encode(text)
        saved, lines = self._saved_lines(), _with_ends(text)
        pieces = [saved_as._replace(mark=b"").encode(line) for line in lines]
        for kind, *ends in SequenceMatcher(None, _with_ends(self.text), lines, autojunk=False).get_opcodes():
            for old, new in zip(range(*ends[:2]), range(*ends[2:]), strict=False):
                line, data = saved[old]
                line_end = line[len(line.rstrip("\r\n")) :] or saved_as.line_end
                pieces[new] = data if kind == "equal" else encode(lines[new].replace("\n", line_end), saved_as.encoding)
        return saved_as.mark + b"".join(pieces)

    def _saved_lines(self) -> list[tuple[str, bytes]]:
        """Return each line with its bytes, for a file with several kinds of line end, or bytes that are no text."""
        assert self._opened.decoded is not None
        text, mark, encoding = self._opened.decoded
        lines = [line.decode() for line in text.encode().splitlines(keepends=True)]
        if encode("\n", encoding) == b"\n":
            return list(zip(lines, self._data[len(mark) :].splitlines(keepends=True), strict=False))
        return [(line, encode(line, encoding)) for line in lines]

    def _document(self, text: str) -> Document:
        if (data := self.saved(text)) != self._last.data:
            self._last = Document.from_bytes(self.name, data, Options())
        return self._last

    def findings(self, text: str) -> str:
        """Return what `kernmens check` finds in the file that would be saved."""
        offsets = _Offsets(text)

        def entry(found: Diagnostic) -> dict[str, object]:
            words = {"code": found.code, "severity": found.severity, "message": found.message, "help": found.help}
            fix = found.fix and offsets.of(found.fix.span) | {
                "insert": LINE_END.sub("\n", found.fix.replacement),
                "description": found.fix.description,
                "safe": found.fix.safe,
            }
            return words | offsets.of(found.span) | {"line": found.span.line, "column": found.span.column, "fix": fix}

        return json.dumps([entry(found) for found in self._document(text).diagnostics()])

    def formatted(self, text: str) -> str:
        """Return the text that `kernmens format` makes, and what kept it from its work."""
        from kernmens.project.formatting import formatted
        from kernmens.project.style import Style

        document, undone = formatted(self._document(text), Style())
        return json.dumps({"text": LINE_END.sub("\n", document.text or text), "undone": undone})

    def drawing(self, text: str) -> str:
        """Return what Verovio is to draw, and the place in the text of each of its notes, by the end of its id.

        Verovio cannot draw a score with errors, so it is given a repair.
        """
        from kernmens.render.engraver import job_for, request_of

        document, lines = self._document(text), text.split("\n")
        if is_repaired := has_error(document.diagnostics()):
            from kernmens.omr import repair

            document = Document.from_text(repair(text).text, Options())
        reading = next((reading for reading in document.readings if reading.grid.cells), None)
        if reading is None:
            return json.dumps(None)
        job, offsets = job_for(reading, {"header": "none"}), _Offsets(text)
        origins = dict(_origins(document.lines, lines) if is_repaired else enumerate(range(len(lines))))
        numbers = list(accumulate(map(bool, job.lines)))  # Verovio is given no empty lines
        notes = {}
        for cell in (cell for cell in reading.grid.cells if cell.line in origins):
            fields = list(_fields(lines[line := origins[cell.line]], line + 1))
            if cell.field < len(fields):
                notes[f"L{cell.line + 1 if job.mei else numbers[cell.line]}F{cell.field + 1}"] = offsets.of(
                    fields[cell.field]
                )
        source, options = request_of(job)
        return json.dumps({"source": source, "options": options, "notes": notes, "isRepaired": is_repaired})


class _Offsets:
    def __init__(self, text: str) -> None:
        self._lines = text.split("\n")
        self._starts = list(accumulate((_units(line) + 1 for line in self._lines), initial=0))

    def _at(self, line: int, column: int) -> int:
        if line > len(self._lines):
            return self._starts[-1] - 1
        return self._starts[line - 1] + _units(self._lines[line - 1][: column - 1])

    def of(self, span: Span) -> dict[str, object]:
        return {"from": self._at(span.line, span.column), "to": self._at(span.end_line, span.end_column)}


def _units(text: str) -> int:
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def _with_ends(text: str) -> list[str]:
    *whole, last = text.split("\n")
    return [f"{line}\n" for line in whole] + [last] * bool(last)


def _fields(line: str, number: int) -> Iterator[Span]:
    return (Span(number, field.start() + 1, number, field.end() + 1) for field in re.finditer("[^\t]+", line))


def _origins(repaired: list[str], lines: list[str]) -> Iterator[tuple[int, int]]:
    """Pair each line of a repair with the line that it was made of."""
    for _, start, stop, first, last in SequenceMatcher(None, repaired, lines).get_opcodes():
        yield from zip(range(start, stop), range(first, last), strict=False)
