"""A note or rest as written, with no position, so that equal tokens share one value."""

from fractions import Fraction
from typing import NamedTuple

from kernmens.model.pitch import Pitch
from kernmens.model.rhythm import MensuralValue, NoteValue, Ticks
from kernmens.model.signifiers import AccidentalMark, Articulation, Editorial, Grace, Ornament, SpannerKind, Stem, Tie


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

    written: tuple[tuple[str, str], ...] = ()  # each run of signifiers, after the grammar rule that read it
    articulations: frozenset[Articulation] = frozenset()
    ornaments: frozenset[Ornament] = frozenset()
    editorial: frozenset[Editorial] = frozenset()
    accidental_marks: frozenset[AccidentalMark] = frozenset()
    grace: Grace | None = None
    stem: Stem | None = None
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
    text: str
    pitch: Pitch | None  # on a rest, its place on the staff
    accidental: str
    value: NoteValue | MensuralValue | None
    duration: Fraction
    ticks: Ticks
    marks: Marks
