"""Reads MusicXML as a **kern score."""

from bisect import bisect_right
from dataclasses import replace
from typing import Unpack

from kernmens.diagnostics import Diagnostic, Severity, Span
from kernmens.diagnostics.render import lines_around
from kernmens.diagnostics.report import RefusalError, Report
from kernmens.loading.document import Document, Source, read_source
from kernmens.loading.imported import Imported
from kernmens.loading.options import Choices, Options
from kernmens.loading.scores import first_score
from kernmens.loading.xml.archive import text_of
from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.tree import parse
from kernmens.model.score import Score
from kernmens.musicxml.reading.music import Part, music_of, parts_of
from kernmens.syntax.records import split_lines
from kernmens.writing.timed.builder import build_engraved
from kernmens.writing.timed.music import Music


def load(source: Source, *, recover: bool = False, **options: Unpack[Choices]) -> Score:
    """Read a path or a binary file, plain or compressed, as a **kern score whose diagnostics point into the XML.

    Raises InvalidScoreError if it has an error, unless `recover` is set. The options are those of `kernmens.load`.
    """
    return first_score(read_document(source, Options(**options)), recover)


def read_document(source: Source, options: Options) -> Document:
    name, data = read_source(source, options.max_size)
    findings, text, severities = Findings(), "", options.severities
    parts: list[Part] = []
    try:
        root = parse(text := text_of(data, options.max_size, findings.report))
        parts = parts_of(root, findings)
        document, imported = _read_kern(music_of(root, parts, findings), options)
        findings.finish(root)
        for entry in document.report.entries:
            if severities.get(entry.code) is not Severity.INFO:
                span = imported.place(entry.span, entry.spine)
                related = tuple(replace(other, span=imported.place(other.span, entry.spine)) for other in entry.related)
                findings.report.add(entry.code, entry.message, span, help=entry.help, related=related)
    except RefusalError as refusal:
        findings.report, severities = Report(), {refusal.entry.code: Severity.ERROR}
        findings.report.entries.append(refusal.entry)
        document, imported = Document.from_text("", Options()), Imported({})
    diagnostics = tuple(_located(findings.report.finish(severities, lambda line: None), parts))
    lines = lines_around(split_lines(text), diagnostics) if diagnostics else {}
    document.name, document.imported = name, Imported(imported.places, diagnostics, lines)
    return document


def _read_kern(music: Music, options: Options) -> tuple[Document, Imported]:
    """Write the music as **kern and read that. Times are rounded only if **kern cannot write them."""
    for rounded in (False, True):
        text, places = build_engraved(music, rounded=rounded)
        document = Document.from_text(text, Options(**options.choices | {"max_size": len(text), "dialect": None}))
        if not document.report.has("limit-exceeded"):
            break
    return document, Imported(places)


def _located(diagnostics: list[Diagnostic], parts: list[Part]) -> list[Diagnostic]:
    """Give each diagnostic the number of the measure that it lies in, and name the part in its message."""
    measures = sorted((m.span, number, m.get("number")) for number, part in enumerate(parts, 1) for m in part.measures)
    starts = [Span(span.line, span.column, 0, 0) for span, _, _ in measures]
    found = []
    for diagnostic in diagnostics:
        if index := bisect_right(starts, diagnostic.span):
            _, part, label = measures[index - 1]
            name = " ".join(parts[part - 1].score_part.findtext("part-name")[:40].split())
            number = int(label) if label.isascii() and label.isdigit() and len(label) < 10 else None
            where = filter(None, (f"part {part}", name, f"measure {label[:20]}" if label and number is None else ""))
            diagnostic = replace(diagnostic, message=f"{diagnostic.message} ({', '.join(where)})", measure=number)
        found.append(diagnostic)
    return found
