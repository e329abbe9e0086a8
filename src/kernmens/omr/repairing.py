"""Makes any text a valid one, by the smallest musical changes.

The reader's own recovery says which field belongs to which spine. Repair writes that reading out, with its tokens
mended and its voices in step, and checks the result.
"""

import re
from dataclasses import dataclass

from kernmens.api.document import Document
from kernmens.api.options import Options
from kernmens.diagnostics import Diagnostic, Severity
from kernmens.omr.mending.frame import frame
from kernmens.omr.mending.rows import rewrite
from kernmens.omr.mending.work import Edit, Work
from kernmens.omr.predictions import Readable, read

_ROUNDS = 4
_STRAY_BLANK = re.compile(r"^\t|\t\t|\t$|  ", re.MULTILINE)  # no error, but it can crash Verovio


@dataclass(frozen=True, slots=True)
class Repair:
    text: str
    edits: tuple[Edit, ...]


def repair(text: Readable) -> Repair:
    """A text with no error, whatever came in. One that has none comes back as it is. What is no `str` is `read`."""
    text = text if isinstance(text, str) else read(text).text
    if not _errors(_read(text)):
        return Repair(text, ())
    work = Work(text.removeprefix("\ufeff"))
    frame(work)
    for round_ in range(_ROUNDS):
        document = _read(work.text)
        errors = _errors(document)
        if not errors and (round_ or not _STRAY_BLANK.search(work.text)):
            break
        rewrite(work, document, errors, drastic=round_ >= _ROUNDS // 2)
    else:
        if _errors(_read(work.text)):
            work.give_up()
    return Repair(work.text, tuple(sorted(dict.fromkeys(work.edits), key=lambda edit: edit.span)))


def _read(text: str) -> Document:
    return Document.from_text(text, Options())


def _errors(document: Document) -> list[Diagnostic]:
    return [diagnostic for diagnostic in document.diagnostics() if diagnostic.severity is Severity.ERROR]
