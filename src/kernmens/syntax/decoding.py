"""From bytes to text and back: Unicode in any of its forms, or else Windows-1252."""

import codecs
import re
from typing import NamedTuple

from kernmens.diagnostics import Span, quote
from kernmens.diagnostics.report import Report

_UNICODE = ("utf-8", "utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")  # UTF-32's mark may start as UTF-16's
# Windows-1252 as browsers read it, with a character for every byte, so that any file is saved again as it was.
_WINDOWS = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
_WORD = re.compile(r"[A-Za-z]{0,30}[^\x00-\x7f][^\x00-@\[-`{-\x7f]{0,30}")  # with a letter beyond ASCII


class Decoded(NamedTuple):
    text: str
    mark: bytes  # the byte-order mark, which `text` is without
    encoding: str | None  # None where Windows-1252 is a guess

    def encode(self, text: str) -> bytes:
        """Return another text, saved as this one was."""
        return self.mark + encode(text, self.encoding)


def decode(data: bytes, encoding: str | None, report: Report) -> Decoded:
    """Turn bytes into text. A byte-order mark decides how, then `encoding`, then the bytes themselves."""
    marks = ((form, "\ufeff".encode(form)) for form in _UNICODE)
    encoding, mark = next(((form, mark) for form, mark in marks if data.startswith(mark)), (encoding, b""))
    encoding, body = encoding or _detect(data), data[len(mark) :]
    if encoding is None:
        text = codecs.charmap_decode(data, "strict", _WINDOWS)[0]
        if word := _WORD.search(text):
            message = f"the file is not Unicode; as Windows-1252 it has {quote(word[0])}, and if that is wrong, "
            report.add("legacy-encoding", message + "give `--encoding`", _span(text[: word.start()], len(word[0])))
        return Decoded(text, mark, None)
    try:
        return Decoded(body.decode(encoding), mark, encoding)
    except UnicodeDecodeError as error:
        span = _span(body[: error.start].decode(encoding, "replace"), 1)
        report.add("undecodable-bytes", f"byte 0x{body[error.start]:02X} is not {encoding}", span)
        return Decoded(body.decode(encoding, "replace"), mark, encoding)


def _detect(data: bytes) -> str | None:
    """Name the form of Unicode that some bytes are in, or return None for an 8-bit encoding."""
    import chardet

    found = chardet.detect(data, include_encodings=("ascii", *_UNICODE, "cp1252"), max_bytes=len(data) or 1)["encoding"]
    return None if found == "Windows-1252" else found if found in _UNICODE else "utf-8"


def encode(text: str, encoding: str | None) -> bytes:
    """Undo `decode`. None is the guessed encoding. A letter that the encoding lacks becomes an HTML entity."""
    if encoding is None:
        return codecs.charmap_encode(text, "xmlcharrefreplace", codecs.charmap_build(_WINDOWS))[0]
    return text.encode(encoding, "xmlcharrefreplace")


def _span(before: str, length: int) -> Span:
    lines = re.split("\r\n|\r|\n", before)
    return Span(len(lines), len(lines[-1]) + 1, len(lines), len(lines[-1]) + 1 + length)
