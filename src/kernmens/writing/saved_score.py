"""A score as it was saved, and the score that comes of changing it."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from kernmens.diagnostics import Severity
from kernmens.diagnostics.report import Report
from kernmens.loading.contents import document_of, is_whole_file
from kernmens.loading.document import Document
from kernmens.loading.options import Options
from kernmens.loading.scores import dumps, first_score
from kernmens.model.events import Chord, Note, Rest
from kernmens.model.internals import cell_of, lookup_of, name_of
from kernmens.model.score import Score
from kernmens.model.structure import Interpretation
from kernmens.model.texts import Text
from kernmens.reading.building.builder import builder_of, reading_of
from kernmens.syntax.decoding import decode
from kernmens.syntax.records import LINE_END
from kernmens.writing.patching import Patch, apply

Item = Note | Rest | Chord | Text | Interpretation


def _count_errors(score: Score) -> int:
    return sum(diagnostic.severity is Severity.ERROR for diagnostic in score.diagnostics)


class SavedScore:
    def __init__(self, score: Score) -> None:
        self.score, self.grid = score, reading_of(score).grid
        self.builder = builder_of(score)
        self._document = document_of(score)
        self._text = dumps(score)
        if not self.grid.tracks:
            raise ValueError("the score has no spines")
        end = LINE_END.search(self._text)
        self.line_end = end[0] if end else "\n"

    def line_of(self, item: Any) -> int:
        """Return the line, from 0, of an item of this score, or of one that has the same token in that place."""
        if not isinstance(item, Item):
            raise TypeError(f"expected a note, rest, chord, text or interpretation, not {type(item).__name__}")
        span, saved = item.span, self.grid.records.saved
        inside = self.grid.start < span.line <= self.grid.stop
        if inside and isinstance(item, Text | Interpretation):
            inside = saved[span.line - 1][span.column - 1 : span.end_column - 1] == item.text
        elif inside and not isinstance(item, Text | Interpretation) and lookup_of(item) is not self.builder:
            given = cell_of(item)
            cell = self.grid.cell_at(*given.position)
            inside = cell is not None and cell.token.text == given.token.text and cell.onset == given.onset
        if not inside:
            advice = "after an edit, take the notes from the score that it gave"
            raise ValueError(f"{item!r} is not of this score; {advice}")
        return span.line - 1

    def read(self, patches: Iterable[Patch]) -> Document:
        """Read the text with these disjoint patches. A character that its encoding lacks becomes an HTML entity."""
        score, options = self.score, self._document.options
        top = 0 if is_whole_file(score) else self.grid.start  # one of several scores has its own text
        shifted = [(replace(span, line=span.line - top, end_line=span.end_line - top), new) for span, new in patches]
        added = sum(len(new) for _, new in shifted)
        roomy = Options(**options.choices | {"max_size": options.max_size + 10 * added})
        if score._data is None:
            mark = "\ufeff" if self._text.startswith("\ufeff") else ""
            document = Document.from_text(mark + apply(self._text.removeprefix(mark), shifted), roomy)
            document.saved_as = self._document.saved_as
            return document
        decoded = decode(score._data, options.encoding, Report())
        if decoded.encode(decoded.text) != score._data:
            raise ValueError("the file has bytes that are not of its encoding, and an edit would lose them")
        return Document.from_bytes(name_of(score), decoded.encode(apply(decoded.text, shifted)), roomy)

    def patched(self, patches: Iterable[Patch]) -> Score:
        return self.checked(self.read(patches))

    def checked(self, document: Document, recover: bool = False) -> Score:
        """Return the edited score, or raise if it has more errors than before. So a faulty score may be edited."""
        score = first_score(document, recover=True)
        return score if recover or _count_errors(score) <= _count_errors(self.score) else first_score(document, False)
