"""The pitches that are sung, where **mens gives only the signs that the source prints."""

from dataclasses import replace
from typing import NamedTuple

from kernmens.diagnostics import plural, quote
from kernmens.model.interpretations import KeySignature
from kernmens.model.pitch import Pitch, Step
from kernmens.model.tokens import Subtoken
from kernmens.reading.grid import Cell, Grid


def in_signature(pitch: Pitch, signature: KeySignature | None) -> int:
    """Return the alteration that a signature gives the letter of a pitch."""
    return next((alter for step, alter in signature.accidentals if step is pitch.step), 0) if signature else 0


def written_alteration(subtoken: Subtoken) -> int:
    return subtoken.accidental.count("#") - subtoken.accidental.count("-")


def printed_alteration(step: Step, printed: int, usual: int) -> int:
    """Return what is sung at a printed sign. The sharp asks for mi: it cancels a flat, and raises no B or E."""
    if printed > 0:
        return 0 if usual < 0 or (usual == 0 and step in (Step.B, Step.E)) else 1
    return printed


def sung_alteration(subtoken: Subtoken, signature: KeySignature | None) -> int:
    """Read an accidental as a printed sign."""
    if subtoken.pitch is None:
        return 0
    usual, written = in_signature(subtoken.pitch, signature), written_alteration(subtoken)
    if subtoken.accidental in ("#", "##"):
        return printed_alteration(subtoken.pitch.step, written, usual)
    return written if subtoken.accidental else usual


class UnsungNote(NamedTuple):
    cell: Cell
    member: int
    alter: int  # as it is sung

    @property
    def subtoken(self) -> Subtoken:
        return self.cell.token.subtokens[self.member]


def unsung_notes(grid: Grid, *, always: bool = False) -> list[UnsungNote]:
    """Return the notes of **mens that are not sung as they are read.

    A file that marks most flats of its signature means the other notes as naturals, unless `always` is set.
    """
    spines, unsung, marked = grid.mensural_spines, [], 0
    for cell in grid.cells if spines else ():
        signature = cell.subspine.key_signature
        for member, subtoken in enumerate(cell.token.subtokens if cell.subspine.spine in spines else ()):
            if subtoken.pitch is None or subtoken.marks.rest or not (signature or subtoken.accidental):
                continue
            if (alter := sung_alteration(subtoken, signature)) != subtoken.pitch.alter:
                unsung.append(UnsungNote(cell, member, alter))
            elif subtoken.accidental:
                marked += alter == in_signature(subtoken.pitch, signature) != 0
    diplomatic = always or sum(not note.subtoken.accidental for note in unsung) > marked
    return [note for note in unsung if diplomatic or note.subtoken.accidental == "##"]


def respell(grid: Grid) -> None:
    """Give the notes their sung pitches, as the options say, and report that once."""
    notes = [] if grid.mensural.respell is False else unsung_notes(grid, always=bool(grid.mensural.respell))
    for cell, member, alter in notes:
        subtokens = list(cell.token.subtokens)
        if pitch := subtokens[member].pitch:
            subtokens[member] = subtokens[member]._replace(pitch=Pitch(pitch.step, alter, pitch.octave))
        cell.token = replace(cell.token, subtokens=tuple(subtokens))
    grid.respelled = list({note.cell.position: note.cell for note in notes}.values())
    for first in notes[:1]:
        message = f"{quote(first.subtoken.text)} is read as the {first.subtoken.pitch} that is sung"
        message += f", and so with {plural(len(notes) - 1, 'more note')}" * (len(notes) > 1)
        span = grid.span(first.cell, first.member)
        grid.records.report.add("sung-pitches", message, span, spine=first.cell.subspine.spine)
