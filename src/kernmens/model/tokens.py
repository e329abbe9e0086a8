"""A note or rest as written, with no position, so that equal tokens share one value."""

from dataclasses import dataclass
from enum import StrEnum, auto
from fractions import Fraction
from typing import NamedTuple

from kernmens.diagnostics.findings import Finding
from kernmens.model.pitch import Pitch
from kernmens.model.rhythm import MensuralValue, NoteValue, Ticks
from kernmens.model.signifiers import AccidentalMark, Articulation, Editorial, Grace, Ornament, SpannerKind, Stem, Tie


class Role(StrEnum):
    """What a run of characters does in its note. Each role is named after the grammar rule that reads it."""

    COUNT = auto()
    PERCENT = auto()
    WHOLES = auto()
    DOTS = auto()
    LETTERS = auto()
    ACCIDENTAL = auto()
    REST = auto()
    UNPITCHED = auto()
    HIDDEN = auto()
    TIE = auto()
    CURVE = auto()
    ELISION = auto()
    BEAM = auto()
    STEM = auto()
    ARTICULATION = auto()
    ORNAMENT = auto()
    GRACE = auto()
    EDITORIAL = auto()
    TREMOLO = auto()
    CUSTOM = auto()
    STRAY_DOTS = auto()
    STRAY_ACCIDENTAL = auto()
    STRAY_ELISION = auto()
    # **mens
    FIGURE = auto()
    QUALIFIER = auto()
    EQUALS = auto()
    LIGATURE = auto()
    SHOWN = auto()
    # The skm dialect
    ABOVE = auto()
    ENCLOSURE = auto()
    REST_LINE = auto()
    IDS = auto()


ACCIDENTAL_ROLES = (Role.ACCIDENTAL, Role.STRAY_ACCIDENTAL)


class Lexeme(NamedTuple):
    """A run of characters in a note, such as `16`, `cc` or `LL`."""

    role: Role
    text: str


class Tremolo(NamedTuple):
    """A tremolo in short form, such as `@16@`."""

    strokes: int  # in a whole note
    alternates: bool  # with the next note


class Bracket(NamedTuple):
    """One end of a slur, phrase, beam or ligature."""

    kind: SpannerKind
    opens: bool
    character: str
    elision: int = 0
    link: str = ""  # the file's own signifiers just before it, which may carry it to another staff
    above: bool = False


class Marks(NamedTuple):
    """All that a note carries beside its duration and pitch."""

    written: tuple[Lexeme, ...] = ()  # without the dots; the duration's numbers and the pitch have blank texts
    articulations: frozenset[Articulation] = frozenset()
    ornaments: frozenset[Ornament] = frozenset()
    editorial: frozenset[Editorial] = frozenset()
    accidental_marks: frozenset[AccidentalMark] = frozenset()
    grace: Grace | None = None
    stem: Stem | None = None
    tremolo: Tremolo | None = None
    rest: bool = False
    unpitched: bool = False
    tie: Tie | None = None
    tie_disjunct: bool = False
    tie_above: bool = False
    curves: tuple[Bracket, ...] = ()
    beams: tuple[Bracket, ...] = ()
    ligatures: tuple[Bracket, ...] = ()
    custom: str = ""


class Subtoken(NamedTuple):
    """One note or rest: a whole token, or one member of a chord."""

    text: str
    pitch: Pitch | None  # on a rest, its place on the staff
    accidental: str
    value: NoteValue | MensuralValue | None
    duration: Fraction
    ticks: Ticks
    marks: Marks


# What a token holds, so that each pass over a score can skip the tokens that are not its business.
TIES = 1
CURVES = 2
BEAMS = 4
CUSTOM = 8  # signifiers of the file's own
LIGATURES = 16
FINDINGS = 32
UNTIMED = 64  # no duration is written
DOUBTFUL = 128  # the duration is a guess
BROKEN = 256  # it has an error, so its marks may not be what was meant
UNUSUAL = 512  # it is not plainly right, so the checks of single notes must look at it
SPACER = 1024  # it is a duration alone
FERMATA = 2048
OVERBEAMED = 4096  # it may be too long for its beams

IRREGULAR = -1


@dataclass(slots=True)
class Token:
    """A data field of music: one subtoken, or several for a chord. Equal fields share one, so it is never changed."""

    text: str
    ticks: Ticks  # until the voice moves on
    integer_ticks: int  # the same, or IRREGULAR where it is missing or not a whole number, or the token has an error
    flags: int
    subtokens: tuple[Subtoken, ...]
    offsets: tuple[int, ...]  # where each subtoken starts in the text
    beams: tuple[bool, ...]  # for each `L` and `J`, whether it opens
    findings: tuple[Finding, ...]
