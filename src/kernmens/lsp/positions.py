"""Converts between our columns, which count characters, and a client's, which count code units of its encoding."""

from lsprotocol import types

from kernmens.diagnostics import Span
from kernmens.syntax.records import LINE_END

_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Positions:
    """The positions in one text. It splits its lines itself: pygls also splits where the protocol ends no line."""

    def __init__(self, text: str, encoding: str) -> None:
        self._lines = LINE_END.split(text)
        self._has_bom = text.startswith("\ufeff")  # our columns do not count a byte-order mark
        self._codec, self._unit = _CODECS[encoding]

    def _units(self, text: str) -> int:
        return len(text.encode(self._codec, "surrogatepass")) // self._unit

    def _position(self, line: int, column: int) -> types.Position:
        if line > len(self._lines):
            line, column = len(self._lines), len(self._lines[-1]) + 1
        characters = column if line == 1 and self._has_bom else column - 1
        return types.Position(line - 1, self._units(self._lines[line - 1][:characters]))

    def range(self, span: Span) -> types.Range:
        return types.Range(self._position(span.line, span.column), self._position(span.end_line, span.end_column))

    def whole(self) -> types.Range:
        return types.Range(types.Position(0, 0), types.Position(len(self._lines) - 1, self._units(self._lines[-1])))

    def place(self, position: types.Position) -> tuple[int, int]:
        """Return our line and column for a client's position."""
        text = self._lines[position.line] if position.line < len(self._lines) else ""
        units = characters = 0
        for character in text:
            units += self._units(character)
            if units > position.character:
                break
            characters += 1
        return position.line + 1, characters if position.line == 0 and self._has_bom else characters + 1
