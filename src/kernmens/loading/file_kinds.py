"""Tells what an existing file holds: a score that may be someone's only copy, or something that kernmens derived."""

import re
import zlib
from enum import StrEnum
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from kernmens.limits import MAX_SIZE
from kernmens.loading import files


class Kind(StrEnum):
    """A kind of file. The value is how a message names it."""

    HUMDRUM = "a Humdrum score"
    MUSICXML = "a MusicXML score"
    MEI = "an MEI score"
    PROGRAM = "the source of a piece"  # in one of the other notations
    MIDI = "a MIDI file"
    MIDICOMP = "a text for midicomp"
    SVG = "a picture"
    TABLE = "a table"
    OTHER = "a file of another kind"


class ExistingFile(NamedTuple):
    kind: Kind
    derived: bool  # it can be made again, so another of its kind may replace it

    @property
    def is_score(self) -> bool:
        return not self.derived and self.kind is not Kind.OTHER


ARCHIVED_SCORE = "score.musicxml"  # the entry of an .mxl file that kernmens writes

_CHECKSUM_COMMENT = b"<!-- Written by kernmens, which replaces this file only while its checksum is %08x. -->\n"
_HEAD_SIZE = 1 << 16  # bytes that are looked at
_DERIVED = (Kind.MIDI, Kind.MIDICOMP, Kind.SVG, Kind.TABLE)
_XML_ROOT = rb"\s*+(?:<\?.*?\?>\s*+|<!--.*?-->\s*+|<!DOCTYPE[^>]*>\s*+)*+<"
_BY_START = {
    Kind.MIDI: rb"MThd",
    Kind.MIDICOMP: rb"MFile \d",
    Kind.TABLE: rb'path,score,|\{"path": ',
    Kind.SVG: _XML_ROOT + rb"svg\b",
    Kind.MUSICXML: _XML_ROOT + rb"score-(?:part|time)wise\b",
    Kind.MEI: _XML_ROOT + rb"(?:mei|meiCorpus|music)\b",
    Kind.HUMDRUM: rb'\s*!!|(?:.*[\r\n])?[ \t"]*\*\*\w*(?:kern|mens|skm)|\s*\*\*\w+(?:\s|\Z)',
}
_BY_SUFFIX = {
    Kind.HUMDRUM: files.EXTENSIONS + files.SPLIT_KERN_EXTENSIONS,
    Kind.MUSICXML: (".musicxml", ".mxl"),
    Kind.MEI: (".mei",),
    Kind.PROGRAM: sum(files.LANGUAGES.values(), ()),
    Kind.MIDI: (".mid", ".midi"),
    Kind.SVG: (".svg",),
    Kind.TABLE: (".csv", ".jsonl", ".ndjson"),
}


def _as_ascii(data: bytes) -> bytes:
    """Drop zero bytes and the byte-order mark, so that the ASCII of any form of Unicode reads alike."""
    return data.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff")


def kind_of(path: str) -> Kind:
    """Tell a file's kind by how it starts, or else by its suffix."""
    with Path(path).open("rb") as file:
        head = _as_ascii(file.read(_HEAD_SIZE))
    by_start = (kind for kind, pattern in _BY_START.items() if re.match(pattern, head, re.DOTALL))
    by_suffix = (kind for kind, suffixes in _BY_SUFFIX.items() if path.lower().endswith(suffixes))
    if head.startswith(b"PK") and b"META-INF/container.xml" in head and b"epub" not in head:
        return Kind.MUSICXML
    return next(by_start, None) or next(by_suffix, Kind.OTHER)


def existing_file(path: str) -> ExistingFile | None:
    """Return what writing to this path would destroy. That is nothing for an empty file, a pipe or a device."""
    if not Path(path).is_file() or not Path(path).stat().st_size:
        return None
    kind = kind_of(path)
    return ExistingFile(kind, kind in _DERIVED or (kind in (Kind.MUSICXML, Kind.MEI) and _checksum_holds(path)))


def count_scores(humdrum: bytes) -> int:
    """Count the lines of headers, but for those that follow a `*+` and so add a spine."""
    records = [line for line in _as_ascii(humdrum).splitlines() if line.strip() and not line.startswith(b"!")]
    return sum(line.startswith(b"**") and b"*+" not in before for before, line in pairwise([b"", *records]))


def sealed(xml: bytes) -> bytes:
    """Add a comment with a checksum to MusicXML or MEI. While it holds, nobody has saved the file since."""
    return xml + _CHECKSUM_COMMENT % zlib.crc32(xml)


def _checksum_holds(path: str) -> bool:
    import zipfile  # it is slow to load, and every command imports this module

    try:
        with zipfile.ZipFile(path).open(ARCHIVED_SCORE) if zipfile.is_zipfile(path) else Path(path).open("rb") as file:
            xml = file.read(16 * MAX_SIZE).replace(b"\r\n", b"\n")  # git may have changed the line ends
    except (zipfile.BadZipFile, zlib.error, KeyError, RuntimeError, EOFError):
        return False
    return xml == sealed(xml[: xml.rfind(b"<!--")])
