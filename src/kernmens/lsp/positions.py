"""Between our columns, which count characters, and a client's, which count code units of its encoding."""

from lsprotocol import types

from kernmens.diagnostics import Span
from kernmens.syntax.records import LINE_END

_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Positions:
    """Lines are split here and not by pygls, which also splits at characters that end no line in the protocol."""

    def __init__(self, text: str, encoding: str) -> None:
        self._lines = LINE_END.split(text)
        self._mark = int(text.startswith("\ufeff"))  # which the columns of the first line leave out
        self._codec, self._unit = _CODECS[encoding]

    def _units(self, text: str) -> int:
        return len(text.encode(self._codec, "surrogatepass")) // self._unit

    def _position(self, line: int, column: int) -> types.Position:
        if line > len(self._lines):
            line, column = len(self._lines), len(self._lines[-1]) + 1
        return types.Position(line - 1, self._units(self._lines[line - 1][: column - 1 + self._mark * (line == 1)]))

    def range(self, span: Span) -> types.Range:
        return types.Range(self._position(span.line, span.column), self._position(span.end_line, span.end_column))

    def place(self, position: types.Position) -> tuple[int, int]:
        """Our line and column."""
        text = self._lines[position.line] if position.line < len(self._lines) else ""
        units = characters = 0
        for character in text:
            units += self._units(character)
            if units > position.character:
                break
            characters += 1
        return position.line + 1, characters + 1 - self._mark * (position.line == 0)
