"""The pitches that are sung, where **mens gives only the signs that the source prints."""

from dataclasses import replace
from typing import NamedTuple

from kernmens.diagnostics import plural, quote
from kernmens.model.interpretations import KeySignature
from kernmens.model.pitch import Pitch, Step
from kernmens.model.symbols import Symbol
from kernmens.reading.grid import Cell, Grid


def in_signature(pitch: Pitch, signature: KeySignature | None) -> int:
    """Return the alteration that a signature gives the letter of a pitch."""
    return next((alter for step, alter in signature.accidentals if step is pitch.step), 0) if signature else 0


def written_alteration(symbol: Symbol) -> int:
    return symbol.accidental.count("#") - symbol.accidental.count("-")


def sung_alteration(symbol: Symbol, signature: KeySignature | None) -> int:
    """Read an accidental as a printed sign. The sharp asks for mi: it cancels a flat, and raises no B or E."""
    if symbol.pitch is None:
        return 0
    alter = in_signature(symbol.pitch, signature)
    if symbol.accidental in ("#", "##"):
        return 0 if alter < 0 or (alter == 0 and symbol.pitch.step in (Step.B, Step.E)) else 1
    return written_alteration(symbol) if symbol.accidental else alter


class UnsungNote(NamedTuple):
    cell: Cell
    member: int
    alter: int  # as it is sung

    @property
    def symbol(self) -> Symbol:
        return self.cell.token.symbols[self.member]


def unsung_notes(grid: Grid, *, always: bool = False) -> list[UnsungNote]:
    """Return the notes of **mens that are not sung as they are read.

    A file that marks most flats of its signature means the other notes as naturals, unless `always` is set.
    """
    spines, unsung, marked = grid.mensural_spines, [], 0
    for cell in grid.cells if spines else ():
        signature = cell.subspine.key_signature
        for member, symbol in enumerate(cell.token.symbols if cell.subspine.spine in spines else ()):
            if symbol.pitch is None or symbol.marks.rest or not (signature or symbol.accidental):
                continue
            if (alter := sung_alteration(symbol, signature)) != symbol.pitch.alter:
                unsung.append(UnsungNote(cell, member, alter))
            elif symbol.accidental:
                marked += alter == in_signature(symbol.pitch, signature) != 0
    diplomatic = always or sum(not note.symbol.accidental for note in unsung) > marked
    return [note for note in unsung if diplomatic or note.symbol.accidental == "##"]


def respell(grid: Grid) -> None:
    """Give the notes their sung pitches, as the options say, and report that once."""
    notes = [] if grid.mensural.respell is False else unsung_notes(grid, always=bool(grid.mensural.respell))
    for cell, member, alter in notes:
        symbols = list(cell.token.symbols)
        if pitch := symbols[member].pitch:
            symbols[member] = symbols[member]._replace(pitch=Pitch(pitch.step, alter, pitch.octave))
        cell.token = replace(cell.token, symbols=tuple(symbols))
    grid.respelled = list({note.cell.position: note.cell for note in notes}.values())
    for first in notes[:1]:
        message = f"{quote(first.symbol.text)} is read as the {first.symbol.pitch} that is sung"
        message += f", and so with {plural(len(notes) - 1, 'more note')}" * (len(notes) > 1)
        span = grid.span(first.cell, first.member)
        grid.records.report.add("sung-pitches", message, span, spine=first.cell.subspine.spine)
