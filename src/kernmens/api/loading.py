"""Reading, checking and writing scores."""

import os

from kernmens import atomic
from kernmens.api.document import Dialect, Document, Options, Source
from kernmens.api.errors import InvalidScoreError
from kernmens.diagnostics import Diagnostic, Severity
from kernmens.limits import MAX_SIZE
from kernmens.model.score import Score


def load(
    source: Source,
    *,
    recover: bool = False,
    encoding: str | None = None,
    dialect: Dialect = None,
    max_size: int = MAX_SIZE,
) -> Score:
    """Read a score from a path or a binary file.

    Raises InvalidScoreError if it has an error, unless `recover` is set. `encoding` is for files that are
    not UTF-8, UTF-16 or Windows-1252. `dialect="skm"` reads **kern and **mens spines in the skm dialect.
    """
    return _first_score(Document.from_source(source, Options(encoding, dialect, max_size)), recover)


def loads(text: str, *, recover: bool = False, dialect: Dialect = None, max_size: int = MAX_SIZE) -> Score:
    """Read a score from a text, as `load` does from a file."""
    return _first_score(Document.from_text(text, Options(None, dialect, max_size)), recover)


def load_all(
    source: Source,
    *,
    recover: bool = False,
    encoding: str | None = None,
    dialect: Dialect = None,
    max_size: int = MAX_SIZE,
) -> list[Score]:
    """Read each of the scores that stand one after another in a file. Spans count the lines of the whole file."""
    document = Document.from_source(source, Options(encoding, dialect, max_size))
    if len(document.readings) == 1:
        return [_first_score(document, recover)]
    diagnostics = document.diagnostics()
    pending = diagnostics[::-1]
    scores = []
    for reading, (text, data) in zip(document.readings, document.pieces(), strict=True):
        own = []
        while pending and pending[-1].span.line <= reading.grid.stop:
            own.append(pending.pop())
        scores.append(Score(tuple(own), text, data, dialect, reading))
    faulty = next((score for score in scores if _has_error(score)), None)
    if faulty and not recover:
        raise InvalidScoreError(faulty, diagnostics, document.name, document.excerpts(diagnostics))
    return scores


def validate(
    source: Source, *, encoding: str | None = None, dialect: Dialect = None, max_size: int = MAX_SIZE
) -> list[Diagnostic]:
    """All that there is to say of a file, of every severity, in file order."""
    return Document.from_source(source, Options(encoding, dialect, max_size)).diagnostics()


def validate_text(text: str, *, dialect: Dialect = None, max_size: int = MAX_SIZE) -> list[Diagnostic]:
    """Check a text, as `validate` does a file."""
    return Document.from_text(text, Options(None, dialect, max_size)).diagnostics()


def dumps(score: Score) -> str:
    """The text that the score was read from, faults and all."""
    if score._text is None:
        raise ValueError("the file of this score was too large to read, so there is nothing to write")
    return score._text


def dump(score: Score, path: str | os.PathLike[str]) -> None:
    """Write the bytes that the score was read from, or UTF-8 if it came from a text. The write is atomic."""
    text = dumps(score)
    atomic.write_bytes(path, text.encode("utf-8", "surrogatepass") if score._data is None else score._data)


def _first_score(document: Document, recover: bool) -> Score:
    if len(document.readings) > 1:
        track = document.readings[1].grid.tracks[0]
        message = f"the file holds {len(document.readings)} scores, and this one is only the first"
        span = document.readings[1].grid.records.span(track.line, track.field)
        document.report.add("several-scores", message, span)
    diagnostics = tuple(document.diagnostics())
    score = Score(diagnostics, document.text, document.data, document.options.dialect, document.readings[0])
    if not recover and _has_error(score):
        raise InvalidScoreError(score, diagnostics, document.name, document.excerpts(diagnostics))
    return score


def _has_error(score: Score) -> bool:
    return any(diagnostic.severity is Severity.ERROR for diagnostic in score.diagnostics)
