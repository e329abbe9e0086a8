"""Reads a file of XML as a Humdrum document whose findings point into the XML."""

import os
from collections.abc import Callable, Container
from dataclasses import replace
from typing import NamedTuple

from kernmens.diagnostics import Diagnostic, Severity
from kernmens.diagnostics.render import lines_around
from kernmens.diagnostics.report import RefusalError, Report
from kernmens.loading.document import Document, Source, read_source
from kernmens.loading.imported import Imported
from kernmens.loading.options import Options
from kernmens.loading.xml.archive import text_of
from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.tree import Element, parse
from kernmens.syntax.records import split_lines

MEI_ROOTS = ("mei", "meiCorpus", "music")


class Converted(NamedTuple):
    document: Document  # the Humdrum
    imported: Imported
    locate: Callable[[list[Diagnostic]], list[Diagnostic]] = list  # adds to them what only the format knows
    infos: Container[str] = ()  # the codes of those that speak of the music, and not of its spelling in Humdrum


Converter = Callable[[Element, Findings, Options], Converted]


def read_document(source: Source, options: Options) -> Document:
    """Read MusicXML or MEI, as the root element says."""
    is_mei = isinstance(source, str | os.PathLike) and os.fspath(source).lower().endswith(".mei")
    return read_with(_by_root, source, options, "not-mei" if is_mei else "not-musicxml")


def _by_root(root: Element, findings: Findings, options: Options) -> Converted:
    if root.tag in MEI_ROOTS:
        from kernmens.mei.importing import convert
    else:
        from kernmens.musicxml.importing import convert
    return convert(root, findings, options)


def read_with(convert: Converter, source: Source, options: Options, unreadable: str) -> Document:
    """`unreadable` is the code for a file that is not even XML."""
    name, data = read_source(source, options.max_size)
    findings, text, root, severities = Findings(), "", None, options.severities
    try:
        root = parse(text := text_of(data, options.max_size, findings.report))
        document, imported, locate, infos = convert(root, findings, options)
        for entry in document.report.entries:
            if severities.get(entry.code) is not Severity.INFO or entry.code in infos:
                span = imported.place(entry.span, entry.spine)
                related = tuple(replace(other, span=imported.place(other.span, entry.spine)) for other in entry.related)
                findings.report.add(entry.code, entry.message, span, help=entry.help, related=related)
    except RefusalError as refusal:
        entry = refusal.entry
        entry = entry._replace(code=unreadable) if root is None and entry.code == "not-musicxml" else entry
        findings.report, severities = Report(), {entry.code: Severity.ERROR}
        findings.report.entries.append(entry)
        document, imported, locate, _ = Converted(Document.from_text("", Options()), Imported({}))
    diagnostics = tuple(locate(findings.report.finish(severities, lambda line: None)))
    lines = lines_around(split_lines(text), diagnostics) if diagnostics else {}
    document.name, document.imported = name, Imported(imported.places, diagnostics, lines)
    return document


def read_humdrum(text: str, options: Options) -> Document:
    """Read the Humdrum that an import has written."""
    return Document.from_text(text, Options(**options.choices | {"max_size": len(text), "dialect": None}))
