"""Builds the notes of a **mens field from its parse tree."""

from typing import Any

from kernmens.model.signifiers import AccidentalMark
from kernmens.model.tokens import Role
from kernmens.syntax import marks
from kernmens.syntax.generated.MensParserListener import MensParserListener
from kernmens.syntax.listeners.notes import NoteListener


class MensListener(NoteListener, MensParserListener):  # type: ignore[misc]
    on_accidental = marks.ON_A_MENS_ACCIDENTAL

    def exitFigure(self, ctx: Any) -> None:
        self._figure = self._signifier(Role.FIGURE, ctx)

    exitFlaggedFigure = exitFigure

    def exitQualifier(self, ctx: Any) -> None:
        self._qualifiers += self._signifier(Role.QUALIFIER, ctx)

    def exitEquals(self, ctx: Any) -> None:
        self._signifier(Role.EQUALS, ctx)

    def exitLigature(self, ctx: Any) -> None:
        run = self._signifier(Role.LIGATURE, ctx)
        self._append("ligatures", *[marks.BRACKETS[run[0]]] * len(run))

    def exitShown(self, ctx: Any) -> None:
        self._signifier(Role.SHOWN, ctx)
        self._add("accidental_marks", AccidentalMark.SHOWN)
