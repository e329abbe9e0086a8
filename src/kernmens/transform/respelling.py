"""From the accidentals that a mensural source prints to the pitches that are sung."""

from kernmens.model.rhythm import Notation
from kernmens.model.score import Score
from kernmens.model.symbols import Symbol
from kernmens.reading.grid import Cell
from kernmens.reading.mensural.accidentals import sung_alteration
from kernmens.transform.draft import rewrite
from kernmens.transform.editing import join, parts_of, with_members
from kernmens.transform.sheet import Row, Sheet

_SIGNS: dict[int | None, str] = {-2: "--", -1: "-", 0: "n", 1: "#", 2: "##"}


def respell(score: Score) -> Score:
    """Give the notes of **mens the accidentals of their signature, and read `##` as the sharp sign that it stands for.

    A sharp on a letter that the signature flattens is a natural. **kern stays as it is.
    """
    sheet = Sheet(score)

    def note(symbol: Symbol, cell: Cell) -> str:
        sign, parts = _SIGNS.get(sung_alteration(symbol, cell[4])), parts_of(symbol.text, sheet.grammar(cell[4].spine))
        if sign is None or not parts:
            return symbol.text
        if symbol.accidental:
            return join([(role, sign if role.endswith("ccidental") else text) for role, text in parts])
        at = [role for role, _ in parts].index("letters") + 1
        if at < len(parts) and parts[at][0] == "editorial":  # after the accidental, it would speak of that
            remark = parts.pop(at)[1]
            return join([*parts[: at - 1], ("", remark[0] * 2), parts[at - 1], ("", sign + "y"), *parts[at:]])
        return join([*parts[:at], ("", sign + "y"), *parts[at:]])

    def change(row: Row, index: int) -> str:
        cell = sheet.cells.get((row.line, index))
        if cell is None or sheet.grid.track(cell[4].spine).notation is not Notation.MENS:
            return row.fields[index]
        return with_members(cell[3], lambda symbol: note(symbol, cell))

    return rewrite(sheet, change).finish()
