"""Decides how a length is drawn: its type, dots and tuplet, and the beams and brackets that join notes."""

import itertools
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from kernmens.model.length_spelling import tied_values
from kernmens.model.rhythm import NoteValue, Ticks, to_quarters, to_ticks
from kernmens.musicxml.terms import TYPES
from kernmens.reading.grid import Cell

NAMES = {length: name for name, length in TYPES.items()}
_LONGEST_BEAM = 200  # notes


class Shape(NamedTuple):
    ticks: Ticks
    type_and_dots: str  # as elements
    drawn: Fraction  # the quarter notes that its type stands for
    ratio: Fraction | None  # of a tuplet: so many notes in the time of so many
    flags: int


@dataclass(slots=True)
class DrawnEvent:
    """This is a note, rest or chord as drawn. One that crosses a barline, or has no single shape, takes several."""

    onset: Ticks
    shape: Shape
    cell: Cell
    members: tuple[int, ...]  # the indices of its subtokens
    accidentals: tuple[str, ...]
    first: bool = True  # of those that are tied for one token
    last: bool = True
    beams: str = ""
    tuplet: str = ""  # for `notations`
    unit: str = ""  # the type that its tuplet counts in, if that is not its own
    tremolo: str = ""
    ornament_accidentals: tuple[str, ...] = ()  # for each member, if any has an ornament

    @property
    def end(self) -> Ticks:
        return self.onset + self.shape.ticks


def _shape(value: NoteValue, ticks: Ticks) -> Shape:
    drawn = Fraction(2) ** (value.base.numerator.bit_length() - value.base.denominator.bit_length() - 1)
    while drawn < value.base:
        drawn *= 2
    elements = f"<type>{NAMES[drawn]}</type>{'<dot/>' * value.dots}" if drawn in NAMES else ""
    ratio = drawn / value.base if drawn != value.base and ticks else None
    return Shape(ticks, elements, drawn, ratio, min(8, drawn.denominator.bit_length() - 1))


@lru_cache(maxsize=4096)
def shapes(value: NoteValue | None, ticks: Ticks) -> tuple[Shape, ...]:
    """Return the shapes to tie for a length: the written value, if that fits. A grace note has no ticks."""
    if not ticks:
        return (_shape(value or NoteValue(Fraction(1, 2)), 0),)
    quarters = to_quarters(ticks)
    dotted = value and value.base.numerator.bit_count() != 1 and value.base.denominator.bit_count() == 1  # as `4%3` is
    if value and value.quarters == quarters and value.base <= TYPES["maxima"] and not dotted:
        return (_shape(value, ticks),)
    tuplet = quarters.denominator // (quarters.denominator & -quarters.denominator)
    values = tied_values(quarters) if tuplet < 16 or quarters > 32 else [NoteValue(quarters)]
    return tuple(_shape(piece, to_ticks(piece.quarters)) for piece in values)


def bracket(voice: list[DrawnEvent], hidden: bool) -> None:
    """Mark the tuplets of one voice in one measure.

    Each ends as soon as it is whole, but within a beam only if no note of it is longer than the unit that it counts.
    """
    group: list[DrawnEvent] = []
    in_beam = False
    timed = [event for event in voice if event.shape.ticks]
    for event, following in itertools.zip_longest(timed, timed[1:]):
        in_beam = "begin" in event.beams[:24] or (in_beam and ">end" not in event.beams[:22])
        if (ratio := event.shape.ratio) is None:
            continue
        group.append(event)
        end = event.end
        unit = _unit(end - group[0].onset, ratio)
        is_whole = unit and len(group) > 1 and not (in_beam and any(member.shape.drawn > unit for member in group))
        if following and following.shape.ratio == ratio and following.onset == end and not is_whole:
            continue
        beamed = "begin" in group[0].beams[:24] and ">end" in event.beams[:22]
        shown = ' show-number="none"' if hidden else ""
        group[0].tuplet = f'<tuplet type="start" bracket="{"no" if hidden or beamed else "yes"}"{shown}/>'
        event.tuplet += '<tuplet type="stop"/>'
        for member in group:
            member.unit = NAMES[unit] if unit and unit != member.shape.drawn else ""
        group = []


@lru_cache(maxsize=4096)
def _unit(ticks: Ticks, ratio: Fraction) -> Fraction | None:
    """Return the type that a whole tuplet of this length counts in."""
    unit = to_quarters(ticks) / ratio.denominator
    return unit if unit in NAMES else None


def mark_tremolos(voice: list[DrawnEvent]) -> None:
    """Give strokes to the tremolos of one voice. Two notes that alternate are each drawn with the length of both."""
    for event, following in itertools.zip_longest(voice, voice[1:]):
        if "@" not in event.cell.token.text or event.tremolo:
            continue
        tremolo = next(filter(None, (event.cell.token.subtokens[i].marks.tremolo for i in event.members)), None)
        if tremolo is None or not event.shape.ticks:
            continue
        kinds = [(event, "single")]
        if tremolo.alternates and following and following.shape == event.shape and 2 * event.shape.drawn in NAMES:
            drawn, dots = 2 * event.shape.drawn, "<dot/>" * event.shape.type_and_dots.count("<dot/>")
            ratio, flags = 2 * (event.shape.ratio or Fraction(1)), max(0, event.shape.flags - 1)
            event.shape = following.shape = Shape(
                event.shape.ticks, f"<type>{NAMES[drawn]}</type>{dots}", drawn, ratio, flags
            )
            event.beams = following.beams = ""
            kinds = [(event, "start"), (following, "stop")]
        strokes = min(8, max(1, tremolo.strokes.bit_length() - 3 - event.shape.flags))
        for marked, kind in kinds:
            marked.tremolo = f'<tremolo type="{kind}">{strokes}</tremolo>'


class Beamer:
    """A beamer follows the `L` and `J` of one voice. The flags of the notes say how many beams join them."""

    def __init__(self) -> None:
        self._group: list[tuple[DrawnEvent, int]] = []  # with the beams that are open after each
        self._open = 0

    def add(self, event: DrawnEvent, *, rest: bool) -> None:
        token = event.cell.token
        if not (self._open or token.beams):
            return
        marks = next((note.marks.beams for note in token.subtokens if note.marks.beams), ())
        self._open = max(0, self._open + sum(1 if mark.opens else -1 for mark in marks))
        if not rest and (not event.shape.flags or len(self._group) > _LONGEST_BEAM):
            self._group, self._open = [], 0
        elif not rest:
            self._group.append((event, self._open))
        if not self._open:
            if len(self._group) > 1:
                levels = _beams(tuple([(beamed.shape.flags, count) for beamed, count in self._group]))
                for (beamed, _), beams in zip(self._group, levels, strict=True):
                    beamed.beams = beams
            self._group = []


@lru_cache(maxsize=4096)
def _beams(notes: tuple[tuple[int, int], ...]) -> list[str]:
    """Return each note's `beam` elements, from its flags and open beams. Unmarked inner beams run through."""
    only_outer = max(count for _, count in notes) == 1
    pairs = itertools.pairwise(notes)
    joints = [0, *(min(flags, later, 8 if only_outer else max(1, count)) for (flags, count), (later, _) in pairs), 0]
    found = []
    for index, (flags, _) in enumerate(notes):
        left, right = joints[index : index + 2]
        hook = "forward hook" if right > left else "backward hook"
        kinds = ((hook, "begin", "end", "continue")[2 * (n <= left) + (n <= right)] for n in range(1, flags + 1))
        found.append("".join(f'<beam number="{n}">{kind}</beam>' for n, kind in enumerate(kinds, 1)))
    return found
