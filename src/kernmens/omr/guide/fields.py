"""Reads one field with a finite automaton. tests/omr/test_guide.py holds it to what the grammars accept."""

import re
from enum import IntEnum, auto
from typing import NamedTuple

from kernmens.checks.signifiers import LOOKALIKES
from kernmens.limits import MAX_DIGITS, MAX_DOTS
from kernmens.omr.guide.interpretations import CHECKED, is_faulty
from kernmens.syntax.tandems import TANDEMS, keyword_of


class Kind(IntEnum):
    """A finished field is of one of these kinds, as far as the grid cares."""

    NULL = auto()
    NOTE = auto()
    GRACE = auto()
    BARE = auto()  # a note with no duration
    BAR = auto()
    TEXT = auto()
    COMMENT = auto()
    GLOBAL = auto()  # a global comment
    TANDEM = auto()  # `*`, or a tandem interpretation
    TYPE = auto()  # an exclusive interpretation
    SPLIT = auto()
    JOIN = auto()
    EXCHANGE = auto()
    ADD = auto()
    END = auto()


PATH_KINDS = {"*^": Kind.SPLIT, "*v": Kind.JOIN, "*x": Kind.EXCHANGE, "*+": Kind.ADD, "*-": Kind.END}
_NEVER = frozenset("\0\ufeff\x1a")
_DIGITS, _LETTERS, _FIGURES = "0123456789", "abcdefgABCDEFG", "XLSsMmUu"
# While an interpretation is the start of one of these, its spelling must be kept.
_STARTS = [f"*{edition}{sign}" for edition in ("", "o", "m") for sign in ("clef", "k[", "met")]
_STARTS += ["*MM", "*staff", "*part", "*ITr"]
_WITHOUT_NUMBERS = ("UNKNOWN", "SECTION", "TONIC", "NO_KEY", "NO_METER")
_LAST_NUMBER = re.compile(r"[0-9]*\Z")


class Start(NamedTuple):
    """The field has no character yet. `line` is what its line holds: ".", "*", "!", or "" in the first field."""

    line: str
    notation: str | None


class Free(NamedTuple):
    """Any text may follow. `digits` counts those of the last number, or is -1 where they have no limit."""

    kind: Kind
    digits: int = -1


class Spelled(NamedTuple):
    """The field is a short text whose spelling decides what may follow."""

    text: str
    music: bool  # it is in a spine of **kern or **mens


class Member(NamedTuple):
    """The field has got into a note, which may be a member of a chord."""

    mensural: bool
    first: Kind | None = None  # what the chord's first note made it
    empty: bool = True
    null: bool = False  # it is `.` so far
    timed: bool = False
    pitch: bool = False
    rest: bool = False
    grace: bool = False
    sign: str = ""  # the sharp or flat that it has
    dots: int = 0
    last: str = ""  # what the next character may continue: a letter, "count", "zeros", "%", "wholes", "@" or "#"
    digits: int = 0
    nulls: bool = False  # a null token came before it, with no note yet


class Tremolo(NamedTuple):
    """Digits have come after `@`. They are a tremolo if another `@` follows, and otherwise the duration."""

    before: Member
    as_duration: Member | None


State = Start | Free | Spelled | Member | Tremolo


def step(state: State, character: str) -> State | None:
    """Return the state after a character other than a tab or a line end, or None if no text goes on so."""
    if character in _NEVER:
        return None
    match state:
        case Start():
            return _start(state, character)
        case Free(kind, digits):
            count = digits + 1 if character in _DIGITS else 0
            return state if digits < 0 else Free(kind, count) if count <= MAX_DIGITS else None
        case Spelled():
            return _spelled(state, character)
        case Tremolo(before, as_duration):
            if character in _DIGITS:
                return Tremolo(before, as_duration and _digit(as_duration, character))
            if character == "@":
                return before._replace(last="@@")
            return as_duration and _member(as_duration, character)
    return _member(state, character)


def kind_of(state: State) -> Kind | None:
    """Return what the field is if it ends here, or None if it cannot end."""
    match state:
        case Start():
            return None
        case Free(kind):
            return kind
        case Spelled(text, music):
            return _spelled_kind(text.rstrip(" "), music)
        case Tremolo(_, as_duration):
            return as_duration and kind_of(as_duration)
    if state.empty or state.null:
        return state.first or (Kind.NULL if state.null or state.nulls else None)
    if not (state.pitch or state.rest) or (state.mensural and not state.timed):
        return None
    return state.first or (Kind.GRACE if state.grace else Kind.NOTE if state.timed else Kind.BARE)


def outline(state: State) -> object:
    """Reduce a state to what it needs in order to end. A search for an ending tries one state of each outline."""
    if isinstance(state, Member):
        has = state.empty, state.null, state.nulls, state.timed, state.pitch, state.rest, state.grace
        return state.mensural, state.first, has, state.last == "@"
    return (outline(state.before), bool(state.as_duration)) if isinstance(state, Tremolo) else state


def _start(state: Start, character: str) -> State | None:
    line, notation = state
    if character == " ":
        return state
    if character in "*!" and line in ("", character):
        return Free(Kind.COMMENT) if line == "!" else Spelled(character, notation is not None)
    if line not in ("", "."):
        return None
    if character == '"' and notation is None:
        return Spelled(character, False)
    if notation is None:
        return Free(Kind.TEXT)
    if character in "*!":
        return None
    return Free(Kind.BAR, 0) if character == "=" else _member(Member(notation == "mens"), character)


def _spelled_kind(text: str, music: bool) -> Kind | None:
    if text in ("!", '"', "*"):
        return {"!": Kind.COMMENT, '"': Kind.TEXT, "*": Kind.TANDEM}[text]
    if text.startswith("**"):
        return None if text in ("**", "**skm") else Kind.TYPE
    return PATH_KINDS.get(text) or (None if music and is_faulty(text) else Kind.TANDEM)


def _spelled(state: Spelled, character: str) -> State | None:
    text, music = state.text + character, state.music
    if state.text == "!":
        return Free(Kind.GLOBAL if character == "!" else Kind.COMMENT)
    if state.text == '"':  # `"*` is how a spreadsheet's quotes are told
        return None if character in "*!" else Free(Kind.TEXT)
    if character == " " and state.text.endswith(" "):
        return state
    if text.startswith("**"):
        if character == "*" and text != "**":  # `**kern,**kern` is how a wrong separator is told
            return None
        return Spelled(text if "**skm ".startswith(text) or text == "** " else "**x", music)
    if text.rstrip(" ") in PATH_KINDS or (music and any(start.startswith(text) for start in _STARTS)):
        return Spelled(text, music)
    if not music:
        return Free(Kind.TANDEM)
    text = text if character.isascii() else state.text + "~"
    kind, number = keyword_of(text.rstrip(" ")), _LAST_NUMBER.search(text)
    digits = len(number[0]) if number else 0
    if kind in _WITHOUT_NUMBERS or kind.startswith("INSTRUMENT"):
        return Free(Kind.TANDEM)
    free = Free(Kind.TANDEM, digits) if digits <= MAX_DIGITS else None
    if kind not in CHECKED or text[1] in "om":
        return free
    sign = CHECKED[kind]
    if character not in sign.characters:  # only a whole sign goes on so, and then all such characters are alike
        text = state.text + "~"
        if state.text != "*M" and is_faulty(state.text):
            return None
    tandem = TANDEMS[text.rstrip(" ")]
    if tandem.finding is not None and tandem.meaning is not None and tandem.finding.start > 0:
        return free
    return Spelled(sign.shorten(text), music) if character in sign.characters and sign.is_sound(text) else None


def _digit(state: Member, character: str) -> Member | None:
    if state.last in ("count", "wholes") or (state.last == "zeros" and character == "0"):
        return state._replace(digits=state.digits + 1) if state.digits < MAX_DIGITS else None
    if state.last == "%":
        return state._replace(last="wholes", digits=1) if character != "0" else None
    if state.timed or state.mensural:
        return None
    return state._replace(timed=True, last="zeros" if character == "0" else "count", digits=1)


def _member(state: Member, character: str) -> State | None:
    if character == " ":
        if state.empty:
            return state
        if state.null:
            return Member(state.mensural, state.first, nulls=state.first is None)
        kind = kind_of(state)
        return Member(state.mensural, kind) if kind else None
    if state.first is None and (state.null or (state.nulls and character != ".")):
        return None  # the reader takes `.4c` with a warning, but a decoder that writes `.` means a null token
    last = state.last
    state = state._replace(empty=False, null=state.empty and character == ".")
    if character in _DIGITS:
        return Tremolo(state, _digit(state, character)) if last == "@" else _digit(state, character)
    state = state._replace(last="", digits=0)
    if character in _LETTERS:
        return state._replace(pitch=True, last=character) if not state.pitch or last == character else None
    if character == "r" or (character == "R" and not state.mensural):
        return state._replace(rest=True, last=character) if not state.rest or last == character else None
    if character in "#-n":
        sign = state.sign if character == "n" else character
        attached = state.mensural and (last == character + "+" or (len(last) == 1 and last in _LETTERS))
        return state._replace(sign=sign, last=character + "+" if attached else "") if state.sign in ("", sign) else None
    if character in LOOKALIKES:
        return None
    if state.mensural:
        if character in _FIGURES and not (character == "X" and last.endswith("+")):
            return None if state.timed else state._replace(timed=True)
        return state
    if character == ".":
        return state._replace(dots=state.dots + 1) if state.dots < MAX_DOTS else None
    if character == "@":
        return state._replace(last="@@" if last == "@@" else "@")
    last = "%" if character == "%" and last == "count" else ""
    return state._replace(grace=state.grace or character in "qQ", last=last)
