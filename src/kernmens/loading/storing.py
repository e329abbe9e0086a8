"""Makes scores from a document, and pickles them as the way to make them again: their source and its options.

From format 2 on, a pickle names only functions of this module, so these keep their names and parameters.
What several scores or notes have in common is stored, and read, once. reading/builder.py opens format 1.
"""

import copyreg
from dataclasses import astuple, replace
from fractions import Fraction
from typing import Any

from kernmens.diagnostics import Span
from kernmens.diagnostics.report import Entry
from kernmens.loading.document import Document
from kernmens.loading.imported import Imported
from kernmens.loading.options import AS_WRITTEN, Choices, Options
from kernmens.model.events import Chord, Event, Note, Rest
from kernmens.model.score import Score
from kernmens.reading.building.builder import Builder, builder_of

FORMAT = 3


def stored_document(version: int, name: str, source: str | bytes | None, choices: Choices, *added: Any) -> Document:
    if version > FORMAT:
        raise ValueError(f"this score was pickled in format {version}, which needs a newer kernmens")
    options = Options(**choices if version > 2 else AS_WRITTEN | choices)  # the defaults of that time
    if isinstance(source, str):
        document = Document.from_text(source, options)
    else:
        document = Document.from_bytes(name, source, options)
    document.add(Entry(Span(*span), code, message) for span, code, message in added)
    return document


def stored_import(arguments: tuple[Any, ...], places: dict[int, list[Any]], diagnostics: Any, lines: Any) -> Document:
    document = stored_document(*arguments)
    spans = {line: [(column, Span(*span)) for column, span in own] for line, own in places.items()}
    document.name, document.imported = arguments[1], Imported(spans, diagnostics, lines)
    return document


def place_in_source(score: Score, span: Span) -> Span:
    """For an imported score, the place in the file that it was made from."""
    imported = document_of(score).imported
    return imported.place(span) if imported else span


def document_of(score: Score) -> Document:
    document: Document = builder_of(score).origin[0]
    return document


def contents_of(document: Document, index: int) -> Builder:
    return Builder(document.readings[index], (document, index))


def whole_score(contents: Builder) -> Score:
    """The first score of a file, with the text and the diagnostics of all of it."""
    document: Document = contents.origin[0]
    diagnostics = document.first_diagnostics()
    return Score(diagnostics, document.text, document.data, document.name, contents)


def nth_score(contents: Builder, text: str, data: bytes | None, name: str) -> Score:
    """One score of a file, with its own share of the text and the diagnostics."""
    document, index = contents.origin
    return Score(document.diagnostics_by_score[index], text, data, name, contents)


def stored_event(contents: Builder, line: int, field: int, member: int | None, duration: Fraction) -> Event:
    """A chord has no `member`. The duration is that of the whole chain, where ties were merged."""
    (cell,) = (cell for cell in contents.grid.cells_on(line) if cell.field == field)
    event = contents.event(cell) if member is None else contents.member(cell, member)
    return event if event.duration == duration else replace(event, duration=duration)


def _reduce_document(document: Document) -> tuple[Any, ...]:
    source = document.text if document.data is None else document.data
    added = ((astuple(entry.span), entry.code, entry.message) for entry in document.added)
    arguments = FORMAT, document.name, source, document.options.choices, *added
    if (imported := document.imported) is None:
        return stored_document, arguments
    places = {line: [(column, astuple(span)) for column, span in own] for line, own in imported.places.items()}
    return stored_import, (arguments, places, imported.diagnostics, imported.lines)


def _reduce_score(score: Any) -> tuple[Any, ...]:
    if score._text is score._contents.origin[0].text:
        return whole_score, (score._contents,)
    return nth_score, (score._contents, score._text, score._data, score._name)


def _reduce_event(event: Any) -> tuple[Any, ...]:
    line, field, token = event._cell.line, event._cell.field, event._cell.token
    member = None if isinstance(event, Chord) else token.offsets.index(event._offset)
    return stored_event, (event._lookup, line, field, member, event.duration)


copyreg.pickle(Document, _reduce_document)
copyreg.pickle(Builder, lambda contents: (contents_of, contents.origin))
copyreg.pickle(Score, _reduce_score)
for _kind in (Note, Rest, Chord):
    copyreg.pickle(_kind, _reduce_event)
