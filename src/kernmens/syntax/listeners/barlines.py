"""Builds a barline from its parse tree."""

from typing import Any

from kernmens.limits import MAX_DIGITS
from kernmens.model.interpretations import Barline
from kernmens.syntax.engine import MeaningError
from kernmens.syntax.generated.BarlineParserListener import BarlineParserListener


class BarlineListener(BarlineParserListener):  # type: ignore[misc]
    def __init__(self) -> None:
        self._number: int | None = None
        self._variant = self._strokes = ""
        self._final = self._fermata = False

    def exitBar(self, ctx: Any) -> None:
        self._final = ctx.start.text != "="

    def exitNumber(self, ctx: Any) -> None:
        if len(ctx.start.text) > MAX_DIGITS:
            raise MeaningError(f"a measure number may have {MAX_DIGITS} digits at most", ctx)
        self._number = int(ctx.start.text)

    def exitVariant(self, ctx: Any) -> None:
        self._variant = ctx.start.text

    def exitStroke(self, ctx: Any) -> None:
        self._strokes += ctx.start.text

    def exitFermata(self, ctx: Any) -> None:
        self._fermata = True

    def exitBarline(self, ctx: Any) -> None:
        self.value = Barline(self._number, self._variant, self._strokes, self._final, self._fermata)
