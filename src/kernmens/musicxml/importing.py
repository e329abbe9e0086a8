"""Reads MusicXML as a **kern score."""

from bisect import bisect_right
from dataclasses import replace
from functools import partial
from typing import Unpack

from kernmens.diagnostics import Diagnostic, Span
from kernmens.loading.document import Document, Source
from kernmens.loading.imported import Imported
from kernmens.loading.options import Choices, Options
from kernmens.loading.scores import first_score
from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.importing import Converted, read_humdrum, read_with
from kernmens.loading.xml.tree import Element
from kernmens.model.score import Score
from kernmens.musicxml.reading.music import Part, music_of, parts_of
from kernmens.musicxml.reading.silent import SILENT
from kernmens.writing.timed.builder import build_engraved
from kernmens.writing.timed.music import Music


def load(source: Source, *, recover: bool = False, **options: Unpack[Choices]) -> Score:
    """Read a path or a binary file, plain or compressed, as a **kern score whose diagnostics point into the XML.

    Raises InvalidScoreError if it has an error, unless `recover` is set. The options are those of `kernmens.load`.
    """
    return first_score(read_with(convert, source, Options(**options), "not-musicxml"), recover)


def convert(root: Element, findings: Findings, options: Options) -> Converted:
    parts = parts_of(root, findings)
    document, imported = _read_kern(music_of(root, parts, findings), options)
    findings.finish(root, SILENT)
    return Converted(document, imported, partial(_located, parts=parts))


def _read_kern(music: Music, options: Options) -> tuple[Document, Imported]:
    """Write the music as **kern and read that. Times are rounded only if **kern cannot write them."""
    for rounded in (False, True):
        text, places = build_engraved(music, rounded=rounded)
        document = read_humdrum(text, options)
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
