"""From the bytes of a file, plain or compressed, to its XML as text."""

import codecs
import io
import re
import zipfile
import zlib

from kernmens.api.document import limit_size
from kernmens.diagnostics import quote
from kernmens.diagnostics.report import RefusalError
from kernmens.limits import MAX_ARCHIVE_ENTRIES
from kernmens.musicxml.reading.tree import parse

_CONTAINER = "META-INF/container.xml"
_DECLARED = re.compile(r"""\s*<\?xml[^>]{0,200}?encoding\s*=\s*["']([^"']{1,40})""")
# How a file starts in the encodings that do not have ASCII's bytes, with a byte-order mark or without.
_STARTS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    *(("<".encode(name), name) for name in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")),
)
_EBCDIC = "<?xm".encode("cp037")
_BROKEN = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError, OverflowError)


def text_of(data: bytes, most: int) -> str:
    limit_size(len(data), most, "bytes")
    return _decoded(_unpacked(data, most) if data.startswith(b"PK") else data)


def _unpacked(data: bytes, most: int) -> bytes:
    if data.count(b"PK\x01\x02") > MAX_ARCHIVE_ENTRIES:
        raise RefusalError("limit-exceeded", f"the archive has more than {MAX_ARCHIVE_ENTRIES:,} files")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = archive.namelist()
            listed = parse(_decoded(_entry(archive, _CONTAINER, most))) if _CONTAINER in names else None
            roots = (
                [own.get("full-path") for group in listed.all("rootfiles") for own in group.children] if listed else []
            )
            roots += [name for name in names if name.lower().endswith((".musicxml", ".xml")) and name != _CONTAINER]
            if (root := next((name for name in roots if name in names), None)) is None:
                help = "export it from MuseScore as MusicXML" if any(name.endswith(".mscx") for name in names) else None
                raise RefusalError("not-musicxml", "the archive holds no MusicXML", help=help)
            return _entry(archive, root, most)
    except _BROKEN as error:
        raise RefusalError("not-musicxml", f"the archive cannot be unpacked: {str(error)[:100]}") from None


def _entry(archive: zipfile.ZipFile, name: str, most: int) -> bytes:
    """No more than its stated size is ever unpacked. Other methods than these cannot be held to that."""
    entry = archive.getinfo(name)
    limit_size(entry.file_size, most, "bytes when it is unpacked")
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise RefusalError("not-musicxml", "the archive is not packed by deflate, as an .mxl file must be")
    with archive.open(entry) as file:
        return file.read(entry.file_size + 1)


def _decoded(data: bytes) -> str:
    declared = _DECLARED.match(data[:300].decode("cp037" if data.startswith(_EBCDIC) else "latin-1"))
    name = next((name for start, name in _STARTS if data.startswith(start)), None)
    if name is None:  # a file that was saved again may still say that it is UTF-16
        name = declared[1] if declared and not declared[1].lower().startswith(("utf-16", "utf-32")) else "utf-8"
    try:
        return data.decode(name)
    except (LookupError, ValueError) as error:
        fault = (
            f"byte {error.start:,} is not {name}"
            if isinstance(error, UnicodeDecodeError)
            else f"{quote(name)} is no known encoding"
        )
        raise RefusalError(
            "not-musicxml", fault, help="save the file as UTF-8, and let its first line say so"
        ) from None
