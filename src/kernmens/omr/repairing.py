"""Makes any text a valid one, by the smallest musical changes.

The reader's own recovery says which field belongs to which spine. Repair writes that reading out, with its tokens
mended and its voices in step, and checks the result.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from kernmens.diagnostics import Diagnostic, Severity, Span
from kernmens.loading.document import Document
from kernmens.loading.options import Options
from kernmens.omr.mending.headers import mend_headers
from kernmens.omr.mending.recovered_score import rewrite
from kernmens.omr.mending.separators import mend_separators
from kernmens.omr.mending.strict import drop_blanks, drop_unpaired, needs_rewriting
from kernmens.omr.mending.work import Edit, EditedText
from kernmens.omr.predictions import Prediction, Readable, read, source_spans
from kernmens.omr.special_tokens import Special
from kernmens.stored import stored
from kernmens.syntax.records import split_lines

_ROUNDS = 4
_UNPAIRED_ROUNDS = 12  # each takes one mark from a note
_NOTE = re.compile(r"[*!=][^\t]*|(\d[.qQ]*[a-gA-G]|(?<![^\s\[<(])[XLSsMmUu][pi:~+]*[a-gA-G])")
_STRAY_BLANK = re.compile(r"^\t|\t\t|\t$|  ", re.MULTILINE)  # no error, but it can crash Verovio


@stored
@dataclass(frozen=True, slots=True)
class Repair:
    text: str
    edits: tuple[Edit, ...]
    dropped_notes: int = 0  # how many fewer notes it has than the text that came in


def repair(text: Readable, *, strict: bool = False, special: Special = None) -> Repair:
    """Return a text with no error, whatever came in. It takes what `read` takes.

    One that has none comes back as it is, unless `strict` finds stray blanks, measures that are too long, loose ends
    of ties and beams, or spines that are exchanged or joined.
    """
    prediction = read(text, special=special)
    result = _mended(prediction, strict)
    if isinstance(text, Prediction) or not prediction._plain:
        return result
    if not result.edits and not prediction._changes:
        return Repair("".join(prediction.tokens), ())
    places: list[Span | int] = [*(token for token, _ in prediction._changes), *(edit.span for edit in result.edits)]
    reasons = [*(reason for _, reason in prediction._changes), *(edit.reason for edit in result.edits)]
    return replace(result, edits=_in_order(map(Edit, source_spans(prediction, places), reasons)))


def _in_order(edits: Iterable[Edit]) -> tuple[Edit, ...]:
    return tuple(sorted(dict.fromkeys(edits), key=lambda edit: edit.span))


def _mended(prediction: Prediction, strict: bool) -> Repair:
    text = prediction.text
    edited = EditedText(text.removeprefix("\ufeff"), strict=strict)
    blanks = bool(prediction._changes) and _STRAY_BLANK.search(text)
    if prediction._unknown or blanks or _errors(_read(text)):
        edited.remove(prediction._unknown)
        _mend_errors(edited)
    elif not strict:
        return Repair(text, ())
    if strict:
        _mend_warnings(edited)
        if not edited.edits:
            return Repair(text, ())
    return Repair(edited.text, _in_order(edited.edits), max(0, _count_notes(text) - _count_notes(edited.text)))


def _mend_errors(edited: EditedText) -> None:
    mend_headers(edited)
    for _ in range(_ROUNDS):
        if not mend_separators(edited, [reading.grid for reading in _read(edited.text).readings]):
            break
        mend_headers(edited)
    for round_ in range(_ROUNDS):
        document = _read(edited.text)
        errors = _errors(document)
        if errors:
            rewrite(edited, document, errors, drastic=round_ >= _ROUNDS // 2)
        elif not round_ and _STRAY_BLANK.search(edited.text):
            drop_blanks(edited)
        else:
            return
    if _errors(_read(edited.text)):
        edited.give_up()


def _mend_warnings(edited: EditedText) -> None:
    drop_blanks(edited)
    document = _read(edited.text)
    if needs_rewriting(document):
        rewrite(edited, document, [], drastic=False)
    for _ in range(_UNPAIRED_ROUNDS):
        if _errors(document := _read(edited.text)):
            _mend_errors(edited)
            drop_blanks(edited)
        elif not drop_unpaired(edited, document):
            return
    if _errors(_read(edited.text)):
        _mend_errors(edited)


def _count_notes(text: str) -> int:
    """Count each duration or figure that a pitch follows. That is rough, but a faulty text has no reading."""
    return sum(bool(found) for line in split_lines(text) if not line.startswith("!!") for found in _NOTE.findall(line))


def _read(text: str) -> Document:
    return Document.from_text(text, Options())


def _errors(document: Document) -> list[Diagnostic]:
    return [diagnostic for diagnostic in document.diagnostics() if diagnostic.severity is Severity.ERROR]
