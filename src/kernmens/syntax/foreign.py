"""Names the files that are not Humdrum at all."""

import re

from kernmens.diagnostics.report import RefusalError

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
    (
        r"(?s)\s*<.*?\bmei\b",
        "an MEI file",
        "read it with `kernmens.mei.load`, or with a command that takes `--from mei`",
    ),
    (r"(?is)\s*<(!doctype )?html", "a web page", "download the raw file, not the page that shows it"),
    (r"\s*<\?xml", "an XML file", _CONVERT),
    (r"\{\\rtf", "a rich text document", _EXPORT),
    (r"(%.*\n)*X: *\d", "a tune in ABC notation", _CONVERT),
    (r'(%.*\n|\s)*\\version "', "a LilyPond file", _CONVERT),
    (r"version https://git-lfs", "a Git LFS pointer", "fetch the real file with `git lfs pull`"),
)
_HEAD = 1000


def refuse_binary(data: bytes) -> None:
    """Raise if the bytes start as a well-known binary format does."""
    for magic, what, help in _BINARY:
        if data.startswith(magic):
            raise RefusalError("not-humdrum", f"this is {what}, not Humdrum text", help=help)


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
