"""Builds a token of **dynam from its parse tree."""

from typing import Any

from kernmens.model.markings import Dynamic
from kernmens.syntax.generated.DynamListener import DynamListener

_SPELLED_LEVELS = {"pianissimo": "pp", "piano": "p", "forte": "f", "fortissimo": "ff"}


class DynamicListener(DynamListener):  # type: ignore[misc]
    def __init__(self) -> None:
        self._signs: list[str] = []
        self._words: list[str] = []
        self._hidden: list[str] = []
        self._level: str | None = None
        self._accent: str | None = None
        self._continues = False

    def exitLevel(self, ctx: Any) -> None:
        self._level = ctx.start.text

    def exitLoudness(self, ctx: Any) -> None:
        self._signs.append(ctx.getText())
        if ctx.accent() or len(ctx.level()) > 1:
            self._accent = ctx.getText()

    def exitHairpin(self, ctx: Any) -> None:
        if ctx.CONTINUATION():
            self._continues = True
        else:
            self._signs.append(ctx.start.text)

    def exitWord(self, ctx: Any) -> None:
        self._signs.append(ctx.start.text)
        self._words.append(ctx.start.text)
        if level := _SPELLED_LEVELS.get(ctx.start.text.lower()):
            self._level = "m" + level if "mezzo" in map(str.lower, self._words) else level

    def exitRemark(self, ctx: Any) -> None:
        if ctx.start.text.startswith("y"):
            self._hidden += self._signs[-1:]

    def exitDynamic(self, ctx: Any) -> None:
        signs, words, hidden = tuple(self._signs), tuple(self._words), tuple(self._hidden)
        self.value = Dynamic(signs, self._level, self._accent, words, hidden, self._continues)
