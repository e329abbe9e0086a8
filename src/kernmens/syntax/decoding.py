"""From bytes to text, and the names of files that are not Humdrum at all."""

import codecs
import re
from typing import NamedTuple

from kernmens.diagnostics import Span
from kernmens.diagnostics.report import RefusalError, Report

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# Windows-1252, with Latin-1 for the five bytes that it leaves undefined.
_WINDOWS = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
_ESCAPED = re.compile("[\udc80-\udcff]")
_MULTIBYTE = re.compile("[^\x00-\x7f\udc80-\udcff]")
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]")

_CONVERT = "convert it to **kern first"
_MUSICXML = "read it with `kernmens.musicxml.load`, or with a command that takes `--from musicxml`"
_EXPORT = "save the score as plain text"
_UNPACK = "unpack it first"
_PICTURE = "a picture of a score must be transcribed, by hand or by optical music recognition"
_BINARY = (
    (b"MThd", "a MIDI file", _CONVERT),
    (b"%PDF-", "a PDF document", _PICTURE),
    (b"\x89PNG", "a PNG image", _PICTURE),
    (b"\xff\xd8\xff", "a JPEG image", _PICTURE),
    (
        b"PK\x03\x04",
        "a ZIP archive, as .mxl, .mscz, .xlsx and .docx files are",
        f"{_EXPORT}; for an .mxl file, {_MUSICXML}",
    ),
    (b"\x1f\x8b", "a gzip archive", _UNPACK),
    (b"\xfd7zXZ", "an xz archive", _UNPACK),
    (b"\xd0\xcf\x11\xe0", "an Excel or Word document", _EXPORT),
    (b"\x00\x05\x16\x07", "a macOS resource file", "delete it: the score is the file of the same name without `._`"),
)
_TEXTUAL = (
    (r"(?s)\s*<.*?score-(partwise|timewise)", "a MusicXML file", _MUSICXML),
    (r"(?s)\s*<.*?\bmei\b", "an MEI file", f"{_CONVERT}, with mei2hum for example"),
    (r"(?is)\s*<(!doctype )?html", "a web page", "download the raw file, not the page that shows it"),
    (r"\s*<\?xml", "an XML file", _CONVERT),
    (r"\{\\rtf", "a rich text document", _EXPORT),
    (r"(%.*\n)*X: *\d", "a tune in ABC notation", _CONVERT),
    (r'(%.*\n|\s)*\\version "', "a LilyPond file", _CONVERT),
    (r"version https://git-lfs", "a Git LFS pointer", "fetch the real file with `git lfs pull`"),
)
_HEAD = 1000


class Decoded(NamedTuple):
    text: str
    mark: bytes  # the byte-order mark, which `text` is without
    encoding: str | None  # None where it was guessed


def decode(data: bytes, encoding: str | None, report: Report) -> Decoded:
    """A byte-order mark decides, then `encoding`, then the bytes themselves."""
    for magic, what, help in _BINARY:
        if data.startswith(magic):
            raise RefusalError("not-humdrum", f"this is {what}, not Humdrum text", help=help)
    mark, marked = next(((mark, name) for mark, name in _MARKS if data.startswith(mark)), (b"", None))
    body, known = data[len(mark) :], marked or encoding or _unmarked_utf16(data)
    try:
        return Decoded(body.decode(known or "utf-8"), mark, known or "utf-8")
    except UnicodeDecodeError as error:
        span = _place(body[: error.start].decode(known or "utf-8", "replace"))
        fault = f"byte 0x{body[error.start]:02X} is not {known or 'UTF-8'}"
    if known:
        report.add("undecodable-bytes", fault, span)
        return Decoded(body.decode(known, "replace"), mark, known)
    return Decoded(_decode_legacy(body, fault, span, report), mark, None)


def encode(text: str, encoding: str | None) -> bytes:
    """Undo `decode`. None is the guessed encoding. A letter that the encoding lacks becomes an HTML entity."""
    if encoding is None:
        return codecs.charmap_encode(text, "xmlcharrefreplace", codecs.charmap_build(_WINDOWS))[0]
    return text.encode(encoding, "xmlcharrefreplace")


def _decode_legacy(body: bytes, fault: str, span: Span, report: Report) -> str:
    escaped = body.decode("utf-8", "surrogateescape")
    valid, invalid = len(_MULTIBYTE.findall(escaped)), len(_ESCAPED.findall(escaped))
    # Now and then two letters of an 8-bit text happen to be valid UTF-8, but not a fair share of them.
    if valid * 4 >= invalid:
        report.add("mixed-encodings", f"{fault}, though other letters are; such bytes are read as Windows-1252", span)
        return escaped.translate({0xDC00 + byte: _WINDOWS[byte] for byte in range(128, 256)})
    if _NOT_WESTERN.search(body):
        report.add("unknown-encoding", f"{fault}, and read as Windows-1252 the text looks garbled", span)
    else:
        report.add("legacy-encoding", f"{fault}, so the file is read as Windows-1252", span)
    return codecs.charmap_decode(body, "strict", _WINDOWS)[0]


def _unmarked_utf16(data: bytes) -> str | None:
    even, odd = data[0:100:2], data[1:100:2]
    for name, letters, zeros in (("utf-16-le", even, odd), ("utf-16-be", odd, even)):
        if 0 not in letters and zeros.count(0) > len(zeros) / 2:
            return name
    return None


def _place(before: str) -> Span:
    lines = re.split("\r\n|\r|\n", before)
    return Span(len(lines), len(lines[-1]) + 1, len(lines), len(lines[-1]) + 2)


def refuse_foreign(text: str) -> None:
    """Raise if the text is empty, or plainly of another format."""
    head = text[:_HEAD]
    if head.startswith(("!", "*")) and head.count("\0") * 10 < len(head):
        return
    if "\0" in head:
        raise RefusalError("not-humdrum", "this is binary data, not Humdrum text")
    if not text.strip():
        raise RefusalError("empty-file", "the file is empty")
    for pattern, what, help in _TEXTUAL:
        if re.match(pattern, head):
            raise RefusalError("not-humdrum", f"this is {what}, not Humdrum", help=help)
    for magic, what, help in _BINARY[:2]:
        if head.startswith(magic.decode()):
            raise RefusalError("not-humdrum", f"this is {what}, not Humdrum text", help=help)
