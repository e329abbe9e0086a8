"""One note or rest of **kern or **mens, from its text to its value."""

from collections.abc import Callable
from fractions import Fraction
from operator import itemgetter
from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.limits import MAX_DIGITS, MAX_DOTS, MAX_NOTE_LENGTH
from kernmens.model.pitch import Pitch, Step
from kernmens.model.rhythm import FIGURE_LETTERS, FIGURES, Levels, MensuralValue, NoteValue, Quality, Ticks, to_ticks
from kernmens.model.symbols import Marks, Symbol
from kernmens.syntax import faults
from kernmens.syntax.cache import Memo
from kernmens.syntax.finding import Finding
from kernmens.syntax.marks import read_marks
from kernmens.syntax.shapes import Roles, Shape, ShapeGrammar, extent

ZERO = Fraction(0)
UNPLACED = Pitch(Step.B, 0, 4)  # the middle line, for an unpitched note with no letters

Rhythm = tuple[NoteValue | MensuralValue | None, Fraction, Ticks]
NO_RHYTHM: Rhythm = (None, ZERO, 0)
_Getter = Callable[[list[str]], tuple[str, ...]]


class Member(NamedTuple):
    """`symbol` is None if nothing can be made of the text. `doubtful` says that its duration is a guess."""

    symbol: Symbol | None
    findings: tuple[Finding, ...] = ()
    doubtful: bool = False


class Plan(NamedTuple):
    """Where each part of a shape lies. The getters take the lexemes with an empty one added at the end."""

    roles: Roles
    rhythm: _Getter
    pitch: _Getter
    marks: _Getter
    strays: bool


def _plan(roles: Roles) -> Plan:
    def places(*wanted: str) -> list[int]:
        return [roles.index(role) if role in roles else -1 for role in wanted]

    if "figure" in roles:
        rhythm = [*places("figure"), *(index for index, role in enumerate(roles) if role == "qualifier"), -1]
    else:
        rhythm = places("count", "wholes", "dots")
    pitch = places("letters", "accidental")
    core = {*rhythm, *pitch}
    marks = [-1 if index in core else index for index in range(len(roles))]
    strays = "strayDots" in roles or "strayAccidental" in roles
    return Plan(roles, itemgetter(*rhythm), itemgetter(*pitch), itemgetter(*marks, -1), strays)


def note_value(count: str, wholes: str = "", dots: str = "") -> NoteValue | None:
    """The value of a **kern duration, or None if there is no such duration."""
    if max(len(count), len(wholes)) > MAX_DIGITS or len(dots) > MAX_DOTS or wholes.startswith("0"):
        return None
    if count.startswith("0"):
        return None if wholes or count.strip("0") else NoteValue(Fraction(4 * 2 ** len(count)), len(dots))
    return NoteValue(Fraction(4 * int(wholes or 1), int(count)), len(dots))


def _kern_rhythm(parts: tuple[str, ...]) -> Rhythm | None:
    if not parts[0]:
        return NO_RHYTHM
    value = note_value(*parts)
    return (value, value.quarters, to_ticks(value.quarters)) if value else None


def _mensural_rhythm(parts: tuple[str, ...], levels: Levels) -> Rhythm:
    figure, signs = FIGURES[FIGURE_LETTERS.index(parts[0])], "".join(parts[1:])
    qualities = [Quality.PERFECT if sign == "p" else Quality.IMPERFECT for sign in signs if sign in "pi"]
    value = MensuralValue(figure, qualities[-1] if qualities else None, "+" in signs, ":" in signs, "~" in signs)
    return value, value.quarters(levels), to_ticks(value.quarters(levels))


def _pitch(parts: tuple[str, ...]) -> Pitch | None:
    letters, accidental = parts
    if not letters:
        return None
    octave = 3 + len(letters) if letters.islower() else 4 - len(letters)
    return Pitch(Step(letters[0].upper()), accidental.count("#") - accidental.count("-"), octave)


def _marks(key: tuple[Roles, tuple[str, ...]]) -> Marks:
    roles, lexemes = key
    return read_marks(list(zip(roles, lexemes, strict=False)), "figure" in roles)


_PLANS = Memo(_plan, 20_000)
_PITCHES = Memo(_pitch, 2_000)
_MARKS = Memo(_marks, 20_000)


class NoteReader:
    """Reads the notes of one notation. `levels` is None for **kern."""

    def __init__(self, grammar: ShapeGrammar, levels: Levels | None) -> None:
        self.grammar = grammar
        self.mensural = levels is not None
        self._rhythms: Memo[tuple[str, ...], Rhythm | None] = Memo(
            _kern_rhythm if levels is None else lambda parts: _mensural_rhythm(parts, levels), 2_000
        )

    def read(self, text: str) -> Member:
        if len(text) > MAX_NOTE_LENGTH:
            message = f"this note is {len(text):,} characters long, and the limit is {MAX_NOTE_LENGTH}"
            return Member(None, (Finding("limit-exceeded", message, 0, len(text)),), doubtful=True)
        lexemes, shape = self.grammar.lex(text)
        roles = self.grammar.roles[shape]
        if isinstance(roles, int):
            return self._recover(text, lexemes, shape, roles)
        return self.build(text, lexemes, roles)

    def build(self, text: str, lexemes: list[str], roles: Roles) -> Member:
        plan = _PLANS[roles]
        lexemes.append("")
        rhythm_parts, pitch_parts = plan.rhythm(lexemes), plan.pitch(lexemes)
        findings: tuple[Finding, ...] = ()
        if plan.strays or pitch_parts[1].startswith("nn"):
            dots, accidental, findings = faults.gather_strays(text, lexemes, roles)
            pitch_parts = pitch_parts[0], accidental
            rhythm_parts = rhythm_parts if self.mensural else (*rhythm_parts[:2], dots)
        marks = _MARKS[roles, plan.marks(lexemes)]
        rhythm = self._rhythms[rhythm_parts]
        value, duration, ticks = rhythm or NO_RHYTHM
        if rhythm is None:
            findings = (_invalid_duration(lexemes, roles, rhythm_parts),)
        if marks.grace:
            duration, ticks = ZERO, 0
        pitch = _PITCHES[pitch_parts] or (None if marks.rest else UNPLACED)
        symbol = Symbol(text, pitch, pitch_parts[1], value, duration, ticks, marks)
        if findings:
            findings = tuple(self._vetted(finding, symbol) for finding in findings)
        return Member(symbol, findings, rhythm is None and not marks.grace)

    def _vetted(self, finding: Finding, symbol: Symbol) -> Finding:
        """Moving a sign is not safe if an editorial mark then speaks of something else, or two runs merge."""
        rewrite = finding.rewrite
        if rewrite is None or not rewrite.safe:
            return finding
        tidy, left, _ = self.read(rewrite.text)
        safe = tidy is not None and not left and tidy.marks[1:] == symbol.marks[1:] and tidy[1:-1] == symbol[1:-1]
        return finding._replace(rewrite=rewrite._replace(safe=safe))

    def _recover(self, text: str, lexemes: list[str], shape: Shape, rejected: int) -> Member:
        """Name the first fault, then read what is left without the surplus lexemes."""
        finding = faults.explain(text, lexemes, shape, rejected, self.mensural)
        doubtful = False
        roles: Roles | int = rejected
        while isinstance(roles, int):
            if roles == len(shape):
                return Member(None, (finding,), doubtful=True)
            doubtful = doubtful or shape[roles] in faults.DURATION_TYPES
            kept = faults.without_surplus(shape, roles)
            lexemes, shape = [lexemes[index] for index in kept], tuple(shape[index] for index in kept)
            roles = self.grammar.roles[shape]
        member = self.build(text, lexemes, roles)
        graceful = member.symbol is not None and member.symbol.marks.grace is not None
        return Member(member.symbol, (finding,), (doubtful or member.doubtful) and not graceful)


def _invalid_duration(lexemes: list[str], roles: Roles, parts: tuple[str, ...]) -> Finding:
    first = roles.index("count")
    start, end = extent(lexemes, first, first + 2 * ("wholes" in roles) + ("dots" in roles))
    count, wholes, dots = parts
    if max(len(count), len(wholes)) > MAX_DIGITS or len(dots) > MAX_DOTS:
        message = f"a duration may have numbers of {MAX_DIGITS} digits and {MAX_DOTS} dots at most"
        return Finding("limit-exceeded", message, start, end)
    reason = "neither number around `%` can start with a zero" if wholes else "only `0`, `00` and `000` start with zero"
    return Finding("invalid-duration", f"{quote(''.join(lexemes)[start:end])} is no duration: {reason}", start, end)
