"""Builds notes from the rules that **kern and **mens have in common."""

from collections.abc import Mapping
from typing import Any, ClassVar, NamedTuple

from kernmens.diagnostics.findings import Finding
from kernmens.model.signifiers import AccidentalMark, Articulation, Ornament
from kernmens.model.tokens import ACCIDENTAL_ROLES, Lexeme, Marks, Role
from kernmens.syntax import marks
from kernmens.syntax.cache import Memo
from kernmens.syntax.note_values import WrittenDuration
from kernmens.syntax.strays import gather_strays

_LEXEMES: Memo[tuple[Role, str], Lexeme] = Memo(Lexeme._make, 2_000)  # equal ones share one object


class ParsedNote(NamedTuple):
    """What a listener builds for one note or rest. How long it lasts may still depend on the mensuration."""

    lexemes: tuple[Lexeme, ...]
    duration: WrittenDuration
    letters: str
    accidental: str
    marks: Marks
    findings: tuple[Finding, ...] = ()
    is_spacer: bool = False


class NoteListener:
    """The base of the listeners of **kern and **mens. `value` holds the notes of the field, one for each member.

    The rules of a note end in the order of its text. So each method below finds what stands before its own lexeme
    already read, which matters because some signifiers speak of their neighbours.
    """

    on_accidental: ClassVar[Mapping[str, AccidentalMark]]  # what an editorial mark says of the accidental before it

    def __init__(self) -> None:
        self.value: list[ParsedNote] = []
        self._start_note()

    def _start_note(self) -> None:
        self._lexemes: list[Lexeme] = []
        self._written: list[Lexeme] = []  # for `Marks.written`
        self._count = self._wholes = self._dots = self._figure = self._qualifiers = ""
        self._letters = self._accidental = ""
        self._has_strays = False
        self._marks: dict[str, Any] = {}  # the fields of Marks that the note sets
        self._subject: Role | None = None  # the last signifier that an editorial mark can speak of
        self._elision, self._link, self._above = 0, "", False  # what stands right before a curve or a tie

    def _prefix(self, role: Role, ctx: Any) -> str:
        """Record a lexeme that may speak of the one after it, and return its text."""
        lexeme = _LEXEMES[role, ctx.stop.text]
        self._lexemes.append(lexeme)
        self._written.append(lexeme)
        return lexeme.text

    def _signifier(self, role: Role, ctx: Any) -> str:
        """Record a lexeme that stands for itself, and return its text."""
        self._subject, self._elision, self._link, self._above = role, 0, "", False
        return self._prefix(role, ctx)

    def _varying(self, role: Role, ctx: Any) -> str:
        """Record a number or a pitch. The marks keep only its place, so that other notes can share them."""
        text = self._signifier(role, ctx)
        self._written[-1] = _LEXEMES[role, ""]
        return text

    def _signifiers(self, role: Role, ctx: Any) -> list[str]:
        """Record each lexeme of a rule that reads several, and return their texts."""
        leading = [Lexeme(role, child.symbol.text) for child in ctx.children[:-1]]
        self._lexemes += leading
        self._written += leading
        return [*(lexeme.text for lexeme in leading), self._signifier(role, ctx)]

    def _add(self, field: str, mark: object) -> None:
        """Add to one of the sets of Marks."""
        self._marks[field] = self._marks.get(field, frozenset()) | {mark}

    def _append(self, field: str, *brackets: object) -> None:
        """Add to one of the tuples of Marks."""
        self._marks[field] = self._marks.get(field, ()) + brackets

    def exitCount(self, ctx: Any) -> None:
        self._count = self._varying(Role.COUNT, ctx)

    def exitPercent(self, ctx: Any) -> None:
        self._signifier(Role.PERCENT, ctx)

    def exitWholes(self, ctx: Any) -> None:
        self._wholes = self._varying(Role.WHOLES, ctx)

    def exitLetters(self, ctx: Any) -> None:
        self._letters = self._varying(Role.LETTERS, ctx)

    def exitAccidental(self, ctx: Any) -> None:
        if self._above:
            self._add("accidental_marks", AccidentalMark.ABOVE)
        self._accidental = self._varying(Role.ACCIDENTAL, ctx)

    def exitStrayAccidental(self, ctx: Any) -> None:
        self._signifier(Role.STRAY_ACCIDENTAL, ctx)
        self._has_strays = True

    def exitRest(self, ctx: Any) -> None:
        self._signifier(Role.REST, ctx)
        self._marks["rest"] = True

    def exitElision(self, ctx: Any) -> None:
        self._elision = len(self._prefix(Role.ELISION, ctx))

    def exitStrayElision(self, ctx: Any) -> None:
        self._signifier(Role.STRAY_ELISION, ctx)

    def exitCurve(self, ctx: Any) -> None:
        run = ctx.stop.text
        plain = marks.BRACKETS[run[0]]
        first = plain._replace(elision=self._elision, link=self._link, above=self._above)
        self._append("curves", first, *[plain] * (len(run) - 1))
        self._signifier(Role.CURVE, ctx)

    def exitBeam(self, ctx: Any) -> None:
        run = self._signifier(Role.BEAM, ctx)
        if run[0] in "LJ":  # a partial beam neither opens nor closes
            self._append("beams", *[marks.BRACKETS[run[0]]] * len(run))

    def exitStem(self, ctx: Any) -> None:
        self._marks["stem"] = marks.STEMS[self._signifier(Role.STEM, ctx)[0]]

    def exitArticulation(self, ctx: Any) -> None:
        after_ornament = self._subject is Role.ORNAMENT
        run = self._signifier(Role.ARTICULATION, ctx)
        if after_ornament and run[0] == "s":  # it sizes a step of the ornament
            self._subject = Role.ORNAMENT
        else:
            self._add("articulations", marks.ARTICULATIONS.get(run[:2]) or marks.ARTICULATIONS[run[0]])

    def exitEditorial(self, ctx: Any) -> None:
        subject = self._subject
        run = self._signifier(Role.EDITORIAL, ctx)
        self._subject = subject
        if subject in ACCIDENTAL_ROLES and run in self.on_accidental:
            self._add("accidental_marks", self.on_accidental[run])
        elif subject is Role.LETTERS and run == "X":  # a natural that the score prints
            self._add("accidental_marks", AccidentalMark.SHOWN)
        elif subject in (Role.LETTERS, Role.REST) and run in marks.ON_THE_NOTE:
            self._add("editorial", marks.ON_THE_NOTE[run])
        else:
            self._add("editorial", marks.EDITORIAL[run[:2]])

    def exitCustom(self, ctx: Any) -> None:
        run = self._prefix(Role.CUSTOM, ctx)
        self._marks["custom"] = self._marks.get("custom", "") + run
        self._link += run
        if run[0] not in "<>":  # these two only place the signifier before them
            self._subject = Role.CUSTOM

    def exitNote(self, ctx: Any) -> None:
        self.value.append(self._finish_note())

    def _finish_note(self) -> ParsedNote:
        lexemes, dots, accidental = tuple(self._lexemes), self._dots, self._accidental
        findings: tuple[Finding, ...] = ()
        if self._has_strays or "nn" in accidental:
            dots, accidental, findings = gather_strays(lexemes)
        if "articulations" in self._marks and Ornament.TURN in self._marks.get("ornaments", ()):
            self._marks["articulations"] -= {Articulation.SPICCATO}  # beside a turn, `s` sizes its steps
        duration = WrittenDuration(self._count, self._wholes, dots, self._figure, self._qualifiers)
        note = ParsedNote(
            lexemes, duration, self._letters, accidental, Marks(tuple(self._written), **self._marks), findings
        )
        self._start_note()
        return note
