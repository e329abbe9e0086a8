"""A whole file, read and checked."""

import os
from bisect import bisect_right
from collections.abc import Container, Iterable
from functools import cached_property
from itertools import pairwise
from typing import BinaryIO, NamedTuple

from kernmens import checks
from kernmens.checks.safe_fixes import withhold_doubtful_fixes
from kernmens.diagnostics import Diagnostic, Severity
from kernmens.diagnostics.catalogue import CATALOGUE
from kernmens.diagnostics.render import lines_around
from kernmens.diagnostics.report import Entry, RefusalError, Report
from kernmens.loading.collector import collector_paused
from kernmens.loading.imported import Imported
from kernmens.loading.options import Options
from kernmens.loading.silencing import silence
from kernmens.reading.grid import Grid
from kernmens.reading.reading import Reading
from kernmens.reading.walking.scores import read_scores
from kernmens.syntax.decoding import Decoded, decode, encode
from kernmens.syntax.foreign import refuse_binary, refuse_foreign
from kernmens.syntax.records import LINE_END, Records, split_lines

Source = str | os.PathLike[str] | BinaryIO

_SEPARATOR_CODES = ("spaces-for-tabs", "wrong-separator")
_CHUNK = 1 << 16


class SavedAs(NamedTuple):
    """The file that a score comes from, and the form that it keeps when a transformation of it is saved there."""

    path: str
    mark: bytes  # the byte-order mark
    encoding: str | None
    line_end: str

    def encode(self, text: str) -> bytes:
        return self.mark + encode(LINE_END.sub(self.line_end, text), self.encoding)


class Document:
    """`text` is None for a file that was too large to read. `data` and `decoded` are None for a text."""

    def __init__(self, name: str, options: Options) -> None:
        self.name = name
        self.options = options
        self.text: str | None = None
        self.data: bytes | None = None
        self.decoded: Decoded | None = None
        self.saved_as: SavedAs | None = None
        self.lines: list[str] = []  # as saved; none where showing them would not help
        self.report = Report()
        self._severities = options.severities
        self.readings: list[Reading] = []
        self.added: list[Entry] = []
        self.imported: Imported | None = None

    @classmethod
    def from_source(cls, source: Source, options: Options) -> "Document":
        return cls.from_bytes(*read_source(source, options.max_size), options)

    @classmethod
    def from_bytes(cls, name: str, data: bytes | None, options: Options) -> "Document":
        """`data` is None for a file that is known to be too large."""
        document = cls(name, options)
        try:
            if data is None or len(data) > options.max_size:
                raise _too_large(options.max_size, "bytes")
            document.data, document.text = data, ""
            refuse_binary(data)
            document.decoded = decode(data, options.encoding, document.report)
            document.text = document.decoded.text
            line_end = LINE_END.search(document.text)
            _, mark, encoding = document.decoded
            document.saved_as = SavedAs(name, mark, encoding, line_end[0] if line_end else "\n")
            document._read(document.text)
        except RefusalError as refusal:
            if document.data is not None and document.decoded is None:
                document.text = document.data.decode("latin-1")
            document._refuse(refusal)
        return document

    @classmethod
    def from_text(cls, text: str, options: Options) -> "Document":
        require_text(text)
        document = cls("<text>", options)
        document.text = text
        try:
            limit_size(len(text), options.max_size, "characters")
            document._read(text.removeprefix("\ufeff"))
        except RefusalError as refusal:
            document._refuse(refusal)
        return document

    @collector_paused()
    def _read(self, text: str) -> None:
        refuse_foreign(text)
        records = Records(text, self.report)
        self.lines = records.saved
        self.readings = read_scores(records, self.options.dialect == "skm", self.options.mensural)
        for reading in self.readings:
            checks.check(reading)
            if self.options.proofread:
                from kernmens.proofreading import reporting

                reporting.check(reading)
        if self.options.rules:
            from kernmens.loading.house_findings import run_house_rules  # it needs the model, which `validate` does not

            run_house_rules(self)
        withhold_doubtful_fixes(self.readings, self.report)
        silence(records, text, self._unchecked_codes(), self.options.house)
        entries = self.report.entries
        if (track := next(iter(self.readings[0].grid.tracks), None)) and _is_index(self.readings):
            message = "this is an index of files, and holds no music to check"
            entries[:] = [Entry(records.span(track.line, track.field), "index-file", message)]
        elif records.ambiguous:
            entries[:] = [entry for entry in entries if entry.code in _SEPARATOR_CODES][:1]
        elif miscounted := {entry.span.line for entry in entries if entry.code in ("field-count", "spaces-for-tabs")}:
            # The blanks of such a line are its fault, and not a second one.
            blanks = ("stray-whitespace", "repeated-tabs")
            entries[:] = [entry for entry in entries if entry.code not in blanks or entry.span.line not in miscounted]

    def _unchecked_codes(self) -> Container[str]:
        """The codes whose findings may be missing. Near an error, the checks keep quiet."""
        options = self.options
        if self.report.has("rule-failed") or any(reading.grid.recovered_lines for reading in self.readings):
            return {*CATALOGUE, *(entry.code for entry in options.house)}
        idle = {entry.code for entry, check in options.rules if check is None or entry.code not in options.severities}
        return idle if options.proofread else {*idle, "suspect-note"}

    def _refuse(self, refusal: RefusalError) -> None:
        self.report.entries[:] = [refusal.entry]
        self._severities = {refusal.entry.code: Severity.ERROR}  # whatever is ignored, an unread file must not pass
        self.readings = [Reading(Grid(Records("", Report()), 0))]

    def add(self, findings: Iterable[Entry]) -> None:
        """Findings that reading cannot make: what the transformation that wrote this text had to leave undone."""
        for entry in findings:
            self.added.append(entry)
            self.report.entries.append(entry)

    def diagnostics(self) -> list[Diagnostic]:
        if self.imported:
            return list(self.imported.diagnostics)
        return self.report.finish(self._severities, lambda line: self.reading_at(line).measure_number(line))

    def first_diagnostics(self) -> tuple[Diagnostic, ...]:
        """Those of the file, for whoever takes only its first score."""
        if len(self.readings) > 1 and not self.report.has("several-scores"):
            grid = self.readings[1].grid
            message = f"the file holds {len(self.readings)} scores, and this one is only the first"
            self.report.add("several-scores", message, grid.records.span(grid.tracks[0].line, grid.tracks[0].field))
        return tuple(self.diagnostics())

    @cached_property
    def diagnostics_by_score(self) -> list[tuple[Diagnostic, ...]]:
        found = self.diagnostics()
        stops = [bisect_right(found, reading.grid.stop, key=lambda d: d.span.line) for reading in self.readings]
        return [tuple(found[start:stop]) for start, stop in pairwise([0, *stops])]

    def excerpts(self, diagnostics: Iterable[Diagnostic]) -> dict[int, str]:
        return self.imported.lines or {} if self.imported else lines_around(self.lines, diagnostics)

    def reading_at(self, line: int) -> Reading:
        return self.readings[bisect_right(self.readings, line - 1, key=lambda reading: reading.grid.start) - 1]

    def pieces(self) -> list[tuple[str, bytes | None]]:
        """The text and the bytes of each score. Together they are the file."""
        if len(self.readings) == 1 or self.text is None:
            return [(self.text or "", self.data)]
        position = int(self.text.startswith("\ufeff"))
        lines: list[str] = []
        for line in split_lines(self.text[position:]):
            end = position + len(line)
            end += 2 if self.text.startswith("\r\n", end) else 1
            lines.append(self.text[position if lines else 0 : end])
            position = end
        parts = [slice(reading.grid.start, reading.grid.stop) for reading in self.readings]
        texts = ["".join(lines[part]) for part in parts]
        if self.data is None or self.decoded is None:
            return [(text, None) for text in texts]
        _, mark, encoding = self.decoded
        saved = self.data[len(mark) :].splitlines(keepends=True)
        if encoding is None or "\n".encode(encoding) == b"\n":
            return [(text, mark + b"".join(saved[part])) for text, part in zip(texts, parts, strict=True)]
        return [(text, mark + text.encode(encoding)) for text in texts]


def _is_index(readings: list[Reading]) -> bool:
    """A collection lists its files in a loose table with a `**file` spine, which is often named index.hmd."""
    tracks = [track for reading in readings for track in reading.grid.tracks]
    return any(track.type in ("**file", "**filename") for track in tracks) and not any(
        track.notation for track in tracks
    )


def require_text(text: object) -> None:
    if not isinstance(text, str):
        raise TypeError(f"expected a str, not {type(text).__name__}; for a path or a binary file, use `load`")


def limit_size(size: int, most: int, unit: str) -> None:
    if size > most:
        raise _too_large(most, unit)


def _too_large(most: int, unit: str) -> RefusalError:
    help = "if it really is a score, raise the limit: `--max-size`, or `max_size=` in Python"
    return RefusalError("limit-exceeded", f"the file has more than {most:,} {unit}", help=help)


def read_source(source: Source, most: int) -> tuple[str, bytes]:
    """The name of a file, and its bytes."""
    if isinstance(source, str | os.PathLike):
        with _open(source) as file:
            return os.fspath(source), _read(file, most)
    if hasattr(source, "read"):
        return str(getattr(source, "name", "<file>")), _read(source, most)
    raise TypeError(f"expected a path or a binary file, not {type(source).__name__}")


def _open(path: str | os.PathLike[str]) -> BinaryIO:
    try:
        return open(path, "rb")  # noqa: PTH123 (a Path takes as long as the opening)
    except OSError:
        if isinstance(path, str) and "\n" in path:
            raise FileNotFoundError(
                "this is a text and not a path; use `loads` or `validate_text`, or pass a `BytesIO`"
            ) from None
        raise


def _read(file: BinaryIO, most: int) -> bytes:
    """The file, or enough of it to show that it is too large."""
    chunks, size = [], 0
    while size <= most and (chunk := file.read(_CHUNK)):
        if not isinstance(chunk, bytes):
            raise TypeError('open the file in binary mode, "rb": its encoding is for kernmens to find')
        chunks.append(chunk)
        size += len(chunk)
    return b"".join(chunks)
