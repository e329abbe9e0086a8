"""The music of a score that an export leaves out or may get wrong, so that none of it passes in silence."""

from collections.abc import Iterator

from kernmens.diagnostics import Diagnostic, Severity, plural, quote
from kernmens.diagnostics.report import Entry
from kernmens.loading.errors import diagnose
from kernmens.model.score import Score
from kernmens.model.tokens import UNTIMED
from kernmens.reading.building.builder import reading_of
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.mensural.accidentals import unsung_notes
from kernmens.syntax.spine_types import holds_music

_DOUBTS = frozenset(
    {"legacy-encoding", "undecodable-bytes", "spreadsheet-barlines", "quoted-cells"}
    | {"mensural-out-of-step", "no-mensural-reading"}
)


def unread_spines(grid: Grid) -> Iterator[Entry]:
    """Yield a finding for each spine that holds notes, but under a header that makes them text."""
    filled = {text.spine for text in grid.texts}
    for track in grid.tracks:
        if track.number in filled and holds_music(track.type):
            message = f"spine {track.number}, {quote(track.type)}, is not read as music, so its notes are left out"
            help = "if it holds **kern or **mens that you want, give it that header"
            yield Entry(grid.records.span(track.line, track.field), "music-left-out", message, help, spine=track.number)


def untimed_notes(grid: Grid) -> Iterator[Entry]:
    """Yield a finding for each spine that has notes with no duration."""
    spines: dict[int, list[Cell]] = {}
    for cell in grid.flagged(UNTIMED):
        notes = (subtoken for subtoken in cell.token.subtokens if not (subtoken.ticks or subtoken.marks.rest))
        spines.setdefault(cell.subspine.spine, []).extend(cell for _ in notes)
    for spine, cells in spines.items():
        if cells:
            first, count = quote(cells[0].token.text), plural(len(cells), "note")
            message = f"spine {spine} has {count} with no duration, from {first} on; what takes no time is left out"
            help = "give them durations, a **recip spine, or a timebase such as `*tb4`"
            yield Entry(grid.span(cells[0]), "music-left-out", message, help, spine=spine)


def unsung_pitches(grid: Grid) -> Iterator[Entry]:
    """Yield one finding if **mens gives the printed accidentals and respelling is switched off."""
    if grid.mensural.respell is False and (notes := unsung_notes(grid)):
        first = notes[0]
        message = f"{plural(len(notes), 'note')}, from {quote(first.subtoken.text)} on, may not be sung as written: "
        message += "the signature is not applied, and `##` is a double sharp"
        yield Entry(grid.span(first.cell), "pitches-as-written", message, spine=first.cell.subspine.spine)


def omission_warnings(score: Score, *, sounding: bool = False) -> list[Diagnostic]:
    """Warn of the spines that are not read as music, and with `sounding` of pitches that would sound wrong."""
    grid = reading_of(score).grid
    return diagnose(score, [*unread_spines(grid), *(unsung_pitches(grid) if sounding else ())], Severity.WARNING)


def misreading_warnings(score: Score) -> list[Diagnostic]:
    """Return the findings which say that a score may have been misread, so that no result of it can be trusted."""
    return [found for found in score.diagnostics if found.code in _DOUBTS and found.severity is not Severity.INFO]
