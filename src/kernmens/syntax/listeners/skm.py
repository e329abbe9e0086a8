"""Builds notes from the rules that the skm dialect adds to **kern and **mens."""

from typing import Any

from kernmens.model.tokens import Role
from kernmens.syntax import marks
from kernmens.syntax.generated.SkernParserListener import SkernParserListener
from kernmens.syntax.generated.SmensParserListener import SmensParserListener
from kernmens.syntax.listeners.kern import KernListener
from kernmens.syntax.listeners.mens import MensListener
from kernmens.syntax.listeners.notes import NoteListener


class _SkmListener(NoteListener):
    def exitAbove(self, ctx: Any) -> None:
        self._prefix(Role.ABOVE, ctx)
        self._above = True

    def exitEnclosure(self, ctx: Any) -> None:
        self._add("accidental_marks", marks.ENCLOSURES[self._signifier(Role.ENCLOSURE, ctx)[0]])


class SkernListener(_SkmListener, KernListener, SkernParserListener):  # type: ignore[misc]
    pass


class SmensListener(_SkmListener, MensListener, SmensParserListener):  # type: ignore[misc]
    def exitRestLine(self, ctx: Any) -> None:
        self._signifiers(Role.REST_LINE, ctx)

    def exitIds(self, ctx: Any) -> None:
        self._signifiers(Role.IDS, ctx)
