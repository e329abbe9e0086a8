"""Gets the text of the XML from the bytes of a file, plain or compressed."""

import io
import re
import zipfile
import zlib

from kernmens.diagnostics.report import RefusalError, Report
from kernmens.limits import MAX_ARCHIVE_ENTRIES
from kernmens.loading.document import limit_size
from kernmens.loading.options import check_encoding
from kernmens.loading.xml.tree import parse
from kernmens.syntax.decoding import decode

_CONTAINER = "META-INF/container.xml"
# Unicode is told by the bytes, since a file that was saved again may still say that it is UTF-16.
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,200}?encoding\s*=\s*["'](?!(?i:utf))([ -!#-&(-~]{1,40})""")
_BROKEN = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError, OverflowError)


def text_of(data: bytes, max_size: int, report: Report) -> str:
    limit_size(len(data), max_size, "bytes")
    return _decoded(_unpacked(data, max_size) if data.startswith(b"PK") else data, report)


def _unpacked(data: bytes, max_size: int) -> bytes:
    if data.count(b"PK\x01\x02") > MAX_ARCHIVE_ENTRIES:
        raise RefusalError("limit-exceeded", f"the archive has more than {MAX_ARCHIVE_ENTRIES:,} files")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = archive.namelist()
            roots = []
            if _CONTAINER in names:
                container = parse(_decoded(_entry(archive, _CONTAINER, max_size), Report()))
                roots = [file.get("full-path") for group in container.all("rootfiles") for file in group.children]
            roots += [name for name in names if name.lower().endswith((".musicxml", ".xml")) and name != _CONTAINER]
            if (root := next((name for name in roots if name in names), None)) is None:
                help = "export it from MuseScore as MusicXML" if any(name.endswith(".mscx") for name in names) else None
                raise RefusalError("not-musicxml", "the archive holds no MusicXML", help=help)
            return _entry(archive, root, max_size)
    except _BROKEN as error:
        raise RefusalError("not-musicxml", f"the archive cannot be unpacked: {str(error)[:100]}") from None


def _entry(archive: zipfile.ZipFile, name: str, max_size: int) -> bytes:
    """Unpack a file, but never more than its stated size. Only stored and deflated files can be held to that."""
    entry = archive.getinfo(name)
    limit_size(entry.file_size, max_size, "bytes when it is unpacked")
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise RefusalError("not-musicxml", "the archive is not packed by deflate, as an .mxl file must be")
    with archive.open(entry) as file:
        return file.read(entry.file_size + 1)


def _decoded(data: bytes, report: Report) -> str:
    encoding = declared[1].decode() if (declared := _DECLARED.match(data)) else None
    try:
        check_encoding(encoding or "utf-8")
    except ValueError as error:
        help = "save the file as UTF-8, and let its first line say so"
        raise RefusalError("not-musicxml", str(error), help=help) from None
    return decode(data, encoding, report).text
