"""The music of a score that an export leaves out or may get wrong, so that none of it passes in silence."""

from collections.abc import Iterator

from kernmens.diagnostics import plural, quote
from kernmens.diagnostics.report import Entry
from kernmens.model.rhythm import Notation
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.mensural.accidentals import in_signature, sung_alteration
from kernmens.syntax.spine_types import holds_music
from kernmens.syntax.token import UNTIMED


def unread_spines(grid: Grid) -> Iterator[Entry]:
    """Those that hold notes, but under a header that makes them text."""
    filled = {text[4] for text in grid.texts}
    for track in grid.tracks:
        if track.number in filled and holds_music(track.type):
            message = f"spine {track.number}, {quote(track.type)}, is not read as music, so its notes are left out"
            help = "if it holds **kern or **mens that you want, give it that header"
            yield Entry(grid.records.span(track.line, track.field), "music-left-out", message, help, spine=track.number)


def untimed_notes(grid: Grid) -> Iterator[Entry]:
    """One finding for each spine."""
    spines: dict[int, list[Cell]] = {}
    for cell in grid.flagged(UNTIMED):
        notes = (symbol for symbol in cell[3].symbols if not (symbol.ticks or symbol.marks.rest))
        spines.setdefault(cell[4].spine, []).extend(cell for _ in notes)
    for spine, cells in spines.items():
        if cells:
            first, count = quote(cells[0][3].text), plural(len(cells), "note")
            message = f"spine {spine} has {count} with no duration, from {first} on; what takes no time is left out"
            help = "give them durations, a **recip spine, or a timebase such as `*tb4`"
            yield Entry(grid.span(cells[0]), "music-left-out", message, help, spine=spine)


def unsung_pitches(grid: Grid) -> Iterator[Entry]:
    """Where **mens gives the printed accidentals and not the sung ones. A file that marks most flats means the rest."""
    spines = {track.number for track in grid.tracks if track.notation is Notation.MENS}
    notes = [(cell, s) for cell in (grid.cells if spines else ()) if cell[4].spine in spines for s in cell[3].symbols]
    changed = [(cell, symbol) for cell, symbol in notes if sung_alteration(symbol, cell[4]) is not None]
    marked = sum(bool(s.pitch and s.pitch.alter == in_signature(s, cell[4]) != 0) for cell, s in notes)
    if marked >= sum(not symbol.accidental for _, symbol in changed):
        changed = [(cell, symbol) for cell, symbol in changed if symbol.accidental == "##"]
    if changed:
        cell, symbol = changed[0]
        message = f"{plural(len(changed), 'note')}, from {quote(symbol.text)} on, may not be sung as written: "
        message += "the signature is not applied, and `##` is a double sharp; `--respell` mends both"
        yield Entry(grid.span(cell), "pitches-as-written", message, spine=cell[4].spine)
