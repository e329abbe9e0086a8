"""The pitches that are sung, where **mens gives only the signs that the source prints."""

from dataclasses import replace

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


def unsung_notes(grid: Grid, *, always: bool = False) -> list[tuple[int, int, int]]:
    """Return the index of the cell, the member and the sung alteration of each note that is not sung as it is read.

    A file that marks most flats of its signature means the other notes as naturals, unless `always` is set.
    """
    spines, changed, marked, unmarked = grid.mensural_spines, [], 0, 0
    for index, (*_, token, context) in enumerate(grid.cells if spines else ()):
        signature = context.key_signature
        for member, symbol in enumerate(token.symbols if context.spine in spines else ()):
            if symbol.pitch is None or symbol.marks.rest or not (signature or symbol.accidental):
                continue
            if (alter := sung_alteration(symbol, signature)) != symbol.pitch.alter:
                changed.append((index, member, alter, symbol.accidental))
                unmarked += not symbol.accidental
            elif symbol.accidental:
                marked += alter == in_signature(symbol.pitch, signature) != 0
    diplomatic = always or unmarked > marked
    return [(index, member, alter) for index, member, alter, sign in changed if diplomatic or sign == "##"]


def respell(grid: Grid) -> None:
    """Give the notes their sung pitches, as the options say, and report that once."""
    changes = [] if grid.mensural.respell is False else unsung_notes(grid, always=bool(grid.mensural.respell))
    for index, member, alter in changes:
        grid.cells[index] = _with_alteration(grid.cells[index], member, alter)
    if changes:
        grid.mark()
        grid.respelled = [grid.cells[index] for index in dict.fromkeys(index for index, _, _ in changes)]
        first, member = grid.respelled[0], changes[0][1]
        *_, token, context = first
        message = f"{quote(token.symbols[member].text)} is read as the {token.symbols[member].pitch} that is sung"
        message += f", and so with {plural(len(changes) - 1, 'more note')}" * (len(changes) > 1)
        grid.records.report.add("sung-pitches", message, grid.span(first, member), spine=context.spine)


def _with_alteration(cell: Cell, member: int, alter: int) -> Cell:
    line, field, onset, token, context = cell
    symbols = list(token.symbols)
    if pitch := symbols[member].pitch:
        symbols[member] = symbols[member]._replace(pitch=Pitch(pitch.step, alter, pitch.octave))
    return line, field, onset, replace(token, symbols=tuple(symbols)), context
