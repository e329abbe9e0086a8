"""Builds a layout comment from its parse tree."""

from typing import Any

from kernmens.model.layout import LayoutComment
from kernmens.syntax.generated.LayoutParserListener import LayoutParserListener
from kernmens.syntax.words import decode


class LayoutListener(LayoutParserListener):  # type: ignore[misc]
    def __init__(self) -> None:
        self._category = self._key = self._value = ""
        self._parameters: list[tuple[str, str | None]] = []

    def exitCategory(self, ctx: Any) -> None:
        self._category = ctx.start.text

    def exitKey(self, ctx: Any) -> None:
        self._key = ctx.start.text

    def exitValue(self, ctx: Any) -> None:
        self._value = decode(ctx.start.text)

    def exitParameter(self, ctx: Any) -> None:
        self._parameters.append((self._key, self._value if ctx.EQUALS() else None))
        self._key = self._value = ""

    def exitComment(self, ctx: Any) -> None:
        self.value = LayoutComment(self._category, tuple(self._parameters))
