"""Builds the figures of a token of **fb from its parse tree."""

from dataclasses import replace
from typing import Any, NamedTuple

from kernmens.model.markings import BassFigure
from kernmens.syntax.engine import MeaningError
from kernmens.syntax.generated.FiguredBassListener import FiguredBassListener


class WrittenFigures(NamedTuple):
    """A stack of figures before its bass note is known."""

    figures: tuple[BassFigure, ...]
    accidentals: tuple[tuple[BassFigure, tuple[int, ...]], ...]  # each figure that has one, with its lexemes' indexes


class FigureListener(FiguredBassListener):  # type: ignore[misc]
    def __init__(self) -> None:
        self._stack: list[BassFigure] = []
        self._place: list[BassFigure] = []
        self._accidentals: list[tuple[BassFigure, tuple[int, ...]]] = []
        self._figure = BassFigure()
        self._indexes: tuple[int, ...] = ()

    def exitNumber(self, ctx: Any) -> None:
        self._figure = replace(self._figure, number=int(ctx.start.text))

    def exitAccidental(self, ctx: Any) -> None:
        signs = sorted({self._figure.accidental, ctx.start.text} - {""})
        if len(signs) > 1 and signs[1] != "n":
            raise MeaningError("a figure has one accidental", ctx)
        self._figure = replace(self._figure, accidental="".join(signs), accidental_after=bool(self._figure.number))
        self._indexes += (ctx.start.tokenIndex,)

    def exitSlash(self, ctx: Any) -> None:
        self._figure = replace(self._figure, slash=ctx.start.text)

    def exitQuality(self, ctx: Any) -> None:
        self._figure = replace(self._figure, quality=ctx.start.text)

    def exitExtender(self, ctx: Any) -> None:
        self._figure = replace(self._figure, extender="_")

    def exitPlaceholder(self, ctx: Any) -> None:
        if ctx.start.text == "x" and not self._figure.extender:
            self._figure = replace(self._figure, extender="x")

    def exitHidden(self, ctx: Any) -> None:
        self._figure = replace(self._figure, hidden=True)

    def exitFigure(self, ctx: Any) -> None:
        if self._figure.quality and not self._figure.number:
            raise MeaningError("a quality needs a number", ctx)
        if self._figure.accidental and self._figure.number and "r" in ctx.getText():
            self._figure = replace(self._figure, accidental_after=True)
        self._place.append(self._figure)
        if self._indexes:
            self._accidentals.append((self._figure, self._indexes))
        self._figure, self._indexes = BassFigure(), ()

    def exitPlace(self, ctx: Any) -> None:
        first, *then = self._place or [BassFigure()]
        self._stack.append(replace(first, then=tuple(then)))
        self._place = []

    def exitStack(self, ctx: Any) -> None:
        self.value = WrittenFigures(tuple(self._stack), tuple(self._accidentals))
