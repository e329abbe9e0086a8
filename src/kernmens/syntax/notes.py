"""One note or rest of **kern or **mens, from its text to its token."""

import re
from dataclasses import dataclass, replace
from fractions import Fraction
from string import digits

from kernmens.diagnostics import quote
from kernmens.diagnostics.findings import Finding, Rewrite
from kernmens.limits import MAX_DIGITS, MAX_DOTS, MAX_NOTE_LENGTH
from kernmens.model.pitch import Pitch, Step
from kernmens.model.rhythm import FIGURE_LETTERS, FIGURES, Levels, MensuralValue, NoteValue, Quality, Ticks, to_ticks
from kernmens.model.signifiers import Editorial
from kernmens.model.tokens import (
    BROKEN,
    DOUBTFUL,
    FINDINGS,
    IRREGULAR,
    SPACER,
    UNTIMED,
    UNUSUAL,
    Marks,
    Subtoken,
    Token,
)
from kernmens.syntax import faults
from kernmens.syntax.cache import Memo
from kernmens.syntax.grammars import Roles, Shape, ShapeGrammar, extent
from kernmens.syntax.marks import read_marks
from kernmens.syntax.token_flags import USUAL_BEAMS, flags_of, overbeamed, unreadable
from kernmens.syntax.words import HTML_ESCAPE, unescaped

ZERO = Fraction(0)
UNPLACED = Pitch(Step.B, 0, 4)  # the middle line, for an unpitched note with no letters

# The duration and the pitch are what varies most among notes. Cut out, they leave a frame that many notes share.
_LETTERS = "".join(f"{letter}++|" for letter in "abcdefgABCDEFG")
_FRAMED = re.compile(r"{0}([0-9]*+\.*+){0}((?:{1})(?:#++|-++|n|)){0}".format("([^0-9a-gA-G]*+)", _LETTERS))
_VARYING_TYPES = ("NUMBER", "LETTERS")
_MOST_FRAMES = 20_000
_READABLE = ("misplaced-dot", "misplaced-accidental", "redundant-natural", "bare-duration")
_SOUNDS = frozenset({"letters", "rest", "unpitched"})
_USUAL_COUNTS = frozenset(str(n * 2**power) for n in (0, 1, 3) for power in range(8)) | {"00"}

Rhythm = tuple[NoteValue | MensuralValue | None, Fraction, Ticks, int]  # the value, its lengths, and its flags
_NO_RHYTHM: Rhythm = (None, ZERO, 0, UNTIMED)
Spelling = tuple[Pitch | None, str, int]  # the pitch, its accidental as written, and its flags


@dataclass(slots=True)
class Frame:
    """A parsed note without its duration and pitch."""

    marks: Marks
    flags: int
    beams: tuple[bool, ...]
    grace: bool


def note_value(count: str, wholes: str = "", dots: str = "") -> NoteValue | None:
    """The value of a **kern duration, or None if there is no such duration."""
    if max(len(count), len(wholes)) > MAX_DIGITS or len(dots) > MAX_DOTS or wholes.startswith("0"):
        return None
    if count.startswith("0"):
        return None if wholes or count.strip("0") else NoteValue(Fraction(4 * 2 ** len(count)), len(dots))
    return NoteValue(Fraction(4 * int(wholes or 1), int(count)), len(dots))


def _kern_rhythm(parts: tuple[str, str, str]) -> Rhythm | None:
    if not parts[0]:
        return _NO_RHYTHM
    value = note_value(*parts)
    flags = 0 if parts[0] in _USUAL_COUNTS and len(parts[1]) < 2 else UNUSUAL
    return (value, value.quarters, to_ticks(value.quarters), flags) if value else None


def _mensural_rhythm(parts: tuple[str, str, str], levels: Levels) -> Rhythm | None:
    count, wholes, written = parts
    if max(len(count), len(wholes)) > MAX_DIGITS or "0" in (count[:1], wholes[:1]):
        return None
    figure, signs = FIGURES[FIGURE_LETTERS.index(written[0])], written[1:].replace(".", "p:")
    qualities = [Quality.PERFECT if sign == "p" else Quality.IMPERFECT for sign in signs if sign in "pi"]
    minims = Fraction(int(count), int(wholes or 1)) if count else None
    quality = qualities[-1] if qualities else None
    value = MensuralValue(figure, quality, "+" in signs, ":" in signs, "~" in signs, minims=minims)
    return value, value.length(levels), to_ticks(value.length(levels)), 0


def _spelling(text: str) -> Spelling:
    """From the letters and the accidental."""
    letters = text.rstrip("#-n")
    accidental = text[len(letters) :]
    if not letters:
        return None, accidental, 0
    octave = 3 + len(letters) if letters.islower() else 4 - len(letters)
    pitch = Pitch(Step(letters[0].upper()), accidental.count("#") - accidental.count("-"), octave)
    return pitch, accidental, 0 if 21 <= pitch.midi <= 108 else UNUSUAL  # the piano's range


def _fill(text: str, frame: Frame, rhythm: Rhythm, spelling: Spelling) -> Token:
    """The token of a frame with this duration and pitch."""
    value, duration, ticks, flags = rhythm
    pitch, accidental, pitch_flags = spelling
    if frame.grace:
        duration, ticks, flags = ZERO, 0, 0
    if pitch is None and not frame.marks.rest:
        pitch = UNPLACED
    pace = ticks if type(ticks) is int and flags != UNTIMED else IRREGULAR
    if frame.beams:
        flags |= overbeamed(ticks, frame.beams)
    subtoken = Subtoken(text, pitch, accidental, value, duration, ticks, frame.marks)
    return Token(text, ticks, pace, flags | frame.flags | pitch_flags, (subtoken,), (0,), frame.beams, ())


_SPELLINGS = Memo(_spelling, 2_000)
_DURATIONS: Memo[str, Rhythm | None] = Memo(lambda text: _kern_rhythm((text.rstrip("."), "", text.lstrip(digits))), 500)


class NoteReader:
    """Reads the notes of one notation. `levels` is None for **kern."""

    def __init__(self, grammar: ShapeGrammar, levels: Levels | None) -> None:
        self.grammar = grammar
        self.mensural = levels is not None
        self._frames: dict[tuple[str | bool, ...], Frame] = {}
        self._rhythms: Memo[tuple[str, str, str], Rhythm | None] = Memo(
            _kern_rhythm if levels is None else lambda parts: _mensural_rhythm(parts, levels), 2_000
        )

    def read(self, text: str) -> Token:
        if len(text) > MAX_NOTE_LENGTH:
            message = f"this note is {len(text):,} characters long, and the limit is {MAX_NOTE_LENGTH}"
            return unreadable(text, Finding("limit-exceeded", message, 0, len(text)))
        key = None
        if not self.mensural and (match := _FRAMED.fullmatch(text)):
            before, duration, between, pitch, after = match.groups()
            spelling = _SPELLINGS[pitch]
            key = before, between, after, not duration, not pitch, not spelling[1]
            if (frame := self._frames.get(key)) and (rhythm := _DURATIONS[duration]):
                return _fill(text, frame, rhythm, spelling)
        if "&" in text and (escape := HTML_ESCAPE.search(text)):
            return self._unescaped(text, escape)
        lexemes, shape = self.grammar.lex(text)
        roles = self.grammar.roles[shape]
        if isinstance(roles, int):
            return self._recover(text, lexemes, shape, roles)
        frame, token = self.build(text, lexemes, shape, roles)
        # The frame serves others only if the grammar read what was cut out as the duration and the pitch.
        timed = "count" in roles
        if key and not token.findings and timed == bool(duration) and token.subtokens[0].accidental == spelling[1]:
            if len(self._frames) >= _MOST_FRAMES:
                self._frames.clear()
            self._frames[key] = frame
        return token

    def _unescaped(self, text: str, escape: re.Match[str]) -> Token:
        """A web page turns `<` into `&lt;`, whose letters would be read as a trill and a fermata."""
        plain = unescaped(text)
        token = self.read(plain)
        message = f"{quote(escape[0])} in {quote(text)} is the HTML for {quote(unescaped(escape[0]))}, and is read so"
        finding = Finding(
            "html-escape",
            message,
            *escape.span(),
            None,
            Rewrite(f"write {quote(plain)}", 0, len(text), plain, safe=not token.findings),
        )
        subtokens = tuple(subtoken._replace(text=text) for subtoken in token.subtokens)
        findings = (finding, *(other._replace(start=0, end=len(text), rewrite=None) for other in token.findings))
        return replace(
            token, text=text, subtokens=subtokens, findings=findings, flags=token.flags & ~UNUSUAL | FINDINGS
        )

    def build(self, text: str, lexemes: list[str], shape: Shape, roles: Roles) -> tuple[Frame, Token]:
        """From the result of a parse."""
        read = dict(zip(roles, lexemes, strict=True))
        written = [
            (role, "" if kind in _VARYING_TYPES or role == "accidental" else lexeme)
            for role, kind, lexeme in zip(roles, shape, lexemes, strict=True)
            if role != "dots"
        ]
        lengthening, accidental = read.get("dots", ""), read.get("accidental", "")
        findings: tuple[Finding, ...] = ()
        if "strayDots" in read or "strayAccidental" in read or "nn" in accidental:
            lengthening, accidental, findings = faults.gather_strays(text, lexemes, roles)
        if self.mensural:
            qualifiers = (lexeme for lexeme, role in zip(lexemes, roles, strict=True) if role == "qualifier")
            lengthening = read["figure"] + "".join(qualifiers)
        marks = read_marks(written, self.mensural)
        flags = flags_of(marks)
        if not self.mensural and _SOUNDS.isdisjoint(roles):
            marks, flags = marks._replace(rest=True, editorial=frozenset({Editorial.INVISIBLE})), SPACER
            findings = (faults.bare_duration(text),)
        beams = tuple([bracket.opens for bracket in marks.beams]) if marks.beams else ()
        frame = Frame(marks, flags, USUAL_BEAMS.get(beams, beams), marks.grace is not None)
        spelling = _SPELLINGS[read.get("letters", "") + accidental]
        rhythm = self._rhythms[read.get("count", ""), read.get("wholes", ""), lengthening]
        token = _fill(text, frame, rhythm or self._rhythms["", "", lengthening] or _NO_RHYTHM, spelling)
        if rhythm is None:
            return frame, _faulty(token, _invalid_duration(lexemes, roles, lengthening), doubtful=True)
        if findings:
            flags = FINDINGS if all(finding.code in _READABLE for finding in findings) else FINDINGS | BROKEN
            token = replace(token, findings=tuple(self._vetted(f, token) for f in findings), flags=token.flags | flags)
        return frame, token

    def _vetted(self, finding: Finding, token: Token) -> Finding:
        """Moving a sign is not safe if an editorial mark then speaks of something else, or two runs merge."""
        rewrite = finding.rewrite
        if rewrite is None or not rewrite.safe:
            return finding
        tidy, old = self.read(rewrite.text), token.subtokens[0]
        safe = (
            not tidy.findings and tidy.subtokens[0].marks[1:] == old.marks[1:] and tidy.subtokens[0][1:-1] == old[1:-1]
        )
        return finding._replace(rewrite=rewrite._replace(safe=safe))

    def _recover(self, text: str, lexemes: list[str], shape: Shape, rejected: int) -> Token:
        """Name the first fault, then read what is left without the surplus lexemes."""
        finding = faults.explain(text, lexemes, shape, rejected, self.mensural)
        left = salvage(self.grammar, lexemes, shape)
        if left is None:
            return unreadable(text, finding)
        return _faulty(self.build(text, *left[:3])[1], finding, doubtful=left[3])


def salvage(grammar: ShapeGrammar, lexemes: list[str], shape: Shape) -> tuple[list[str], Shape, Roles, bool] | None:
    """What the grammar reads of a note without its surplus lexemes, and whether part of a duration was one."""
    doubtful = False
    while isinstance(roles := grammar.roles[shape], int):
        if roles == len(shape):
            return None
        doubtful = doubtful or shape[roles] in faults.DURATION_TYPES
        kept = faults.without_surplus(shape, roles)
        lexemes, shape = [lexemes[index] for index in kept], tuple(shape[index] for index in kept)
    return lexemes, shape, roles, doubtful


def _faulty(token: Token, finding: Finding, *, doubtful: bool) -> Token:
    token = replace(token, integer_ticks=IRREGULAR, findings=(finding,), flags=token.flags | FINDINGS | BROKEN)
    if doubtful and not token.subtokens[0].marks.grace:
        return replace(token, flags=token.flags & ~UNTIMED | DOUBTFUL)
    return token


def _invalid_duration(lexemes: list[str], roles: Roles, dots: str) -> Finding:
    first = roles.index("count")
    start, end = extent(lexemes, first, first + 2 * ("wholes" in roles) + ("dots" in roles))
    numbers = [lexemes[roles.index(role)] for role in ("count", "wholes") if role in roles]
    if max(map(len, numbers)) > MAX_DIGITS or len(dots) > MAX_DOTS:
        message = f"a duration may have numbers of {MAX_DIGITS} digits and {MAX_DOTS} dots at most"
        return Finding("limit-exceeded", message, start, end)
    reason = "a length cannot start with a zero" if "length" in roles else "only `0`, `00` and `000` start with zero"
    reason = "neither number around `%` can start with a zero" if numbers[1:] else reason
    return Finding("invalid-duration", f"{quote(''.join(lexemes)[start:end])} is no duration: {reason}", start, end)
