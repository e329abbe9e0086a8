"""Reads scores.

Each function that reads takes these keywords:

encoding      for a file that is not Unicode; by default it is read as Windows-1252, with a warning
dialect       "skm" reads **kern and **mens spines in the skm dialect
infer_rhythm  False gives **mens the lengths that are written, with no dot, perfection or alteration worked out
proportions   True scales **mens by every proportion, and False by none; by default, by those against other voices
minor_color   read minor color as dotted
respell       True reads the accidentals of **mens as printed signs, and False as pitches; by default, the file decides
max_size      the most bytes that a file may have
select        the codes or families to report; by default, all
ignore        the codes or families not to report
severities    "error", "warning" or "info", by code or family
proofread     also report notes that are probably wrong; it needs the extra `proofread`
rules         checks of one's own: functions under `@rules.rule`
"""

from collections.abc import Sequence
from typing import Unpack

from kernmens.diagnostics import Diagnostic, Severity
from kernmens.loading import pickling as pickling  # importing it makes scores picklable
from kernmens.loading.contents import Contents, nth_score, whole_score
from kernmens.loading.document import Document, Source
from kernmens.loading.errors import InvalidScoreError
from kernmens.loading.options import Choices, Options
from kernmens.model.score import Score


def load(source: Source, *, recover: bool = False, **options: Unpack[Choices]) -> Score:
    """Read a score from a path or a binary file. Raises InvalidScoreError if it has an error, unless `recover` is set.

    The options are encoding, dialect, infer_rhythm, proportions, minor_color, respell, max_size, select, ignore,
    severities, proofread and rules.
    """
    return first_score(Document.from_source(source, Options(**options)), recover)


def loads(text: str, *, recover: bool = False, **options: Unpack[Choices]) -> Score:
    """Read a score from a text, as `load` does from a file."""
    return first_score(Document.from_text(text, Options(**options)), recover)


def load_all(source: Source, *, recover: bool = False, **options: Unpack[Choices]) -> list[Score]:
    """Read each of the scores that stand one after another in a file. Spans count the lines of the whole file."""
    document = Document.from_source(source, Options(**options))
    if len(document.readings) == 1:
        return [first_score(document, recover)]
    scores = [
        nth_score(Contents(document, index), text, data, document.name)
        for index, (text, data) in enumerate(document.pieces())
    ]
    faulty = next((score for score in scores if has_error(score.diagnostics)), None)
    if faulty and not recover:
        diagnostics = document.diagnostics()
        raise InvalidScoreError(faulty, diagnostics, document.name, document.excerpts(diagnostics))
    return scores


def dumps(score: Score) -> str:
    """Return the text that the score was read from, faults and all."""
    if score._text is None:
        raise ValueError("the file of this score was too large to read, so there is nothing to write")
    return score._text


def first_score(document: Document, recover: bool) -> Score:
    score = whole_score(Contents(document, 0))
    if not recover and has_error(score.diagnostics):
        raise InvalidScoreError(score, score.diagnostics, document.name, document.excerpts(score.diagnostics))
    return score


def has_error(diagnostics: Sequence[Diagnostic]) -> bool:
    return any(diagnostic.severity is Severity.ERROR for diagnostic in diagnostics)
