"""Finds what mensural MEI leaves out. Whatever is not listed here as carried is named."""

from collections.abc import Iterator

from kernmens.diagnostics import quote
from kernmens.model.interpretations import Clef, Instrument, KeySignature, Mensuration, PartNumbers, StaffNumbers
from kernmens.model.metadata import unnumbered_code
from kernmens.model.signifiers import Editorial
from kernmens.model.tokens import Role, Subtoken
from kernmens.reading.grid import TandemRecord
from kernmens.reading.reading import Reading
from kernmens.reading.structure.references import references
from kernmens.syntax.spine_types import holds_music
from kernmens.syntax.words import LYRICS
from kernmens.writing.mei.document import RIGHTS, ROLES, TITLE
from kernmens.writing.mei.signs import clef

_LOST_ROLES = {Role.CURVE: "slurs and phrases", Role.BEAM: "beams"}
_LAYOUT = ("*custos", "LO:LB", "LO:PB")  # of the source's lines, which an engraver breaks anew


def mensural_losses(reading: Reading) -> Iterator[tuple[str, int, int]]:
    """Yield what is lost, with its line and field."""
    grid = reading.grid
    for text in grid.texts:
        if (kind := grid.track(text.spine).type) not in LYRICS and not holds_music(kind):
            yield f"the spine {quote(kind)}", text.line, text.field
    for record in grid.tandems:
        if grid.track(record.spine).notation and not _is_carried(record):
            yield f"interpretations such as {quote(_keyword(record.tandem.text))}", record.line, record.field
    for cell in grid.cells:
        for note in cell.token.subtokens:
            yield from ((what, cell.line, cell.field) for what in _lost_marks(reading, note))
    for line, key, _ in references(grid):
        if unnumbered_code(key) not in (TITLE, *RIGHTS, *ROLES) and not key.startswith("RDF"):
            yield "reference records other than titles, people and rights", line, 0
    for comment in grid.comments:
        fields = grid.records.lines[comment.line].split("\t")
        for field, words in enumerate(text.lstrip("!") for text in fields):
            if words.startswith("LO:") and not words.startswith(_LAYOUT):
                yield f"the layout comment {quote(':'.join(words.split(':')[:2]))}", comment.line, field


def _is_carried(record: TandemRecord) -> bool:
    match record.tandem.meaning:
        case Clef() as sign:
            return record.tandem.in_force and clef(sign) is not None
        case KeySignature() | Mensuration() | StaffNumbers() | PartNumbers():
            return record.tandem.in_force
        case Instrument(name=name):
            return bool(name)
    return record.tandem.text.startswith(_LAYOUT)


def _keyword(text: str) -> str:
    return text.rstrip("0123456789/.")[:12]


def _lost_marks(reading: Reading, note: Subtoken) -> Iterator[str]:
    yield from {_LOST_ROLES[role]: None for role, _ in note.marks.written if role in _LOST_ROLES}
    yield from (f"the mark {mark}" for mark in sorted(note.marks.editorial - {Editorial.INVISIBLE}))
    is_on_accidental = reading.accidental_marks(note) != note.marks.accidental_marks
    if note.marks.custom and not (reading.terminal_long_sign(note) or is_on_accidental):
        yield f"the signifier {quote(note.marks.custom)}"
