"""Makes scores from a document, and leads back from a score to its document."""

from typing import cast

from kernmens.diagnostics import Span
from kernmens.loading.document import Document
from kernmens.model.score import Score
from kernmens.reading.building.builder import Builder, builder_of


class Contents(Builder):
    """The contents of one score of a document, which is all that a pickle needs to keep."""

    def __init__(self, document: Document, index: int) -> None:
        super().__init__(document.readings[index])
        self.document, self.index = document, index


def document_of(score: Score) -> Document:
    return cast(Contents, builder_of(score)).document


def whole_score(contents: Contents) -> Score:
    """Return the first score of a file, with the text and the diagnostics of all of it."""
    document = contents.document
    return Score(document.first_diagnostics(), document.text, document.data, document.name, contents)


def nth_score(contents: Contents, text: str, data: bytes | None, name: str) -> Score:
    """Return one score of a file, with its own share of the text and the diagnostics."""
    return Score(contents.document.diagnostics_by_score[contents.index], text, data, name, contents)


def is_whole_file(score: Score) -> bool:
    """Whether the text of a score is that of its whole file, with any later scores."""
    return score._text is document_of(score).text


def place_in_source(score: Score, span: Span) -> Span:
    """For an imported score, return the place in the file that it was made from."""
    imported = document_of(score).imported
    return imported.place(span) if imported else span
