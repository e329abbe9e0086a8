"""Pickles a score as the way to make it again: its source and its options.

Pickles name the public functions here, through `stored.restore`, so these keep their names and parameters. What several
scores or notes have in common is stored, and read, once.
"""

import copyreg
from collections.abc import Sequence
from dataclasses import astuple, replace
from fractions import Fraction
from typing import Any

from kernmens.diagnostics import Diagnostic, Span
from kernmens.diagnostics.catalogue.rule import Rule
from kernmens.diagnostics.report import Entry
from kernmens.loading.contents import Contents, is_whole_file, nth_score, whole_score
from kernmens.loading.document import Document
from kernmens.loading.house_rules import HouseRule
from kernmens.loading.imported import Imported
from kernmens.loading.options import Choices, Options
from kernmens.model.cells import TextCell
from kernmens.model.events import Chord, Event, Note, Rest
from kernmens.model.internals import cell_of, lookup_of, member_of
from kernmens.model.score import Score
from kernmens.model.texts import Text
from kernmens.stored import Recipe, recipe

_SpanFields = tuple[int, int, int, int]  # an import has too many spans to pickle each by name


def document(
    name: str,
    source: str | bytes | None,
    choices: Choices,
    added: list[tuple[Any, ...]],
    house: Sequence[tuple[Any, ...]] = (),
) -> Document:
    """Read a document again. Of a user's own rules a pickle has no code, but only their entries and their findings."""
    options = Options(**choices | {"rules": [HouseRule(Rule(*entry), None) for entry in house]})
    if isinstance(source, str):
        loaded = Document.from_text(source, options)
    else:
        loaded = Document.from_bytes(name, source, options)
    loaded.add(Entry(*finding) for finding in added)
    return loaded


def imported_document(
    kern: dict[str, Any],
    places: dict[int, list[tuple[int, _SpanFields]]],
    diagnostics: tuple[Diagnostic, ...],
    lines: dict[int, str] | None,
) -> Document:
    loaded = document(**kern)
    spans = {line: [(column, Span(*span)) for column, span in on_line] for line, on_line in places.items()}
    loaded.name, loaded.imported = kern["name"], Imported(spans, diagnostics, lines)
    return loaded


def contents(document: Document, index: int) -> Contents:
    return Contents(document, index)


def score(contents: Contents, share: tuple[str, bytes | None, str] | None) -> Score:
    """Make a score. `share` is the text, the bytes and the name of one among several in its file."""
    return nth_score(contents, *share) if share else whole_score(contents)


def event(contents: Contents, line: int, field: int, member: int | None, duration: Fraction) -> Event:
    """Find an event. A chord has no `member`. The duration is that of the whole chain, where ties were merged."""
    (cell,) = (cell for cell in contents.grid.cells_on(line) if cell.field == field)
    found = contents.event(cell) if member is None else contents.member(cell, member)
    return found if found.duration == duration else replace(found, duration=duration)


def text(contents: Contents, cell: tuple[Any, ...]) -> Text:
    return contents.text(TextCell(*cell))


def _reduce_document(loaded: Document) -> Recipe:
    source = loaded.text if loaded.data is None else loaded.data
    house, choices = loaded.options.house, loaded.options.choices.copy()
    choices.pop("rules", None)
    house_codes = {"rule-failed", *(entry.code for entry in house)}
    added = [entry for entry in loaded.report.entries if entry.code in house_codes] if house else loaded.added
    kern: dict[str, Any] = {"name": loaded.name, "source": source, "choices": choices, "added": list(map(tuple, added))}
    if house:
        kern["house"] = list(map(tuple, house))
    if (imported := loaded.imported) is None:
        return recipe("document", **kern)
    places = {line: [(column, astuple(span)) for column, span in on_line] for line, on_line in imported.places.items()}
    return recipe("imported_document", kern=kern, places=places, diagnostics=imported.diagnostics, lines=imported.lines)


def _reduce_score(score: Score) -> Recipe:
    share = None if is_whole_file(score) else (score._text, score._data, score._name)
    return recipe("score", contents=score._contents, share=share)


def _reduce_event(event: Event) -> Recipe:
    (line, field), member = cell_of(event).position, member_of(event)
    return recipe("event", contents=lookup_of(event), line=line, field=field, member=member, duration=event.duration)


def _reduce_text(text: Text) -> Recipe:
    if text._home is None:
        return recipe("Text", text=text.text, onset=text.onset, span=text.span)
    return recipe("text", contents=text._home.lookup, cell=astuple(text._home.cell))


copyreg.pickle(Document, _reduce_document)
copyreg.pickle(Contents, lambda contents: recipe("contents", document=contents.document, index=contents.index))
copyreg.pickle(Score, _reduce_score)
copyreg.pickle(Text, _reduce_text)
copyreg.pickle(Note, _reduce_event)
copyreg.pickle(Rest, _reduce_event)
copyreg.pickle(Chord, _reduce_event)
