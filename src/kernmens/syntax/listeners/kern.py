"""Builds the notes of a **kern field from its parse tree."""

from typing import Any

from kernmens.model.signifiers import Editorial, Ornament, Tie
from kernmens.model.tokens import Lexeme, Role, Tremolo
from kernmens.syntax import faults, marks
from kernmens.syntax.generated.KernParserListener import KernParserListener
from kernmens.syntax.listeners.notes import NoteListener

_MOST_TREMOLO_DIGITS = 4


class KernListener(NoteListener, KernParserListener):  # type: ignore[misc]
    on_accidental = marks.ON_A_KERN_ACCIDENTAL

    def exitDots(self, ctx: Any) -> None:
        self._dots = ctx.stop.text
        self._lexemes.append(Lexeme(Role.DOTS, self._dots))

    def exitStrayDots(self, ctx: Any) -> None:
        self._signifier(Role.STRAY_DOTS, ctx)
        self._has_strays = True

    def exitUnpitched(self, ctx: Any) -> None:
        if self._subject is Role.ORNAMENT:
            self._add("ornaments", Ornament.CLOSING_TURN)
        else:
            self._marks["unpitched"] = True
        self._signifier(Role.UNPITCHED, ctx)

    def exitTie(self, ctx: Any) -> None:
        if self._above:
            self._marks["tie_above"] = True
        run = self._signifier(Role.TIE, ctx)
        if len(run) > 1:
            self._marks["tie_disjunct"] = True
        tie = marks.TIES[run[0]]
        self._marks["tie"] = tie if self._marks.get("tie", tie) is tie else Tie.MIDDLE  # `[` and `]` make a `_`

    def exitOrnament(self, ctx: Any) -> None:
        sign = self._signifier(Role.ORNAMENT, ctx)[0]
        if sign != "S" or Ornament.INVERTED_TURN not in self._marks.get("ornaments", ()):  # in `$SS`, `S` sizes a step
            self._add("ornaments", marks.ORNAMENTS[sign])

    def exitGrace(self, ctx: Any) -> None:
        run = self._signifier(Role.GRACE, ctx)
        self._marks["grace"] = marks.GRACES.get(run[:2]) or marks.GRACES[run[0]]

    def exitTremolo(self, ctx: Any) -> None:
        opening, count, _ = self._signifiers(Role.TREMOLO, ctx)
        self._add("ornaments", Ornament.TREMOLO)
        if len(count) <= _MOST_TREMOLO_DIGITS and not count.startswith("0"):
            self._marks.setdefault("tremolo", Tremolo(int(count), alternates=len(opening) > 1))

    def exitHidden(self, ctx: Any) -> None:
        self._signifier(Role.HIDDEN, ctx)

    def exitSpacer(self, ctx: Any) -> None:
        self._marks["rest"] = True
        self._add("editorial", Editorial.INVISIBLE)
        finding = faults.bare_duration(ctx.getText())
        self.value.append(self._finish_note()._replace(findings=(finding,), is_spacer=True))
