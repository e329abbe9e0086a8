"""Divides the notes of a staff into measures and voices, and decides their accidentals."""

from collections import defaultdict
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from kernmens.model.accidentals import Accidentals
from kernmens.model.degrees import moved_signature
from kernmens.model.interpretations import KeySignature
from kernmens.model.pitch import Interval, Pitch
from kernmens.model.rhythm import NoteValue, Ticks
from kernmens.model.signifiers import AccidentalMark, Tie
from kernmens.model.tokens import Subtoken, Token
from kernmens.musicxml.terms import ACCIDENTALS
from kernmens.musicxml.writing.marks import neighbours
from kernmens.musicxml.writing.plan import Plan
from kernmens.musicxml.writing.shapes import Beamer, DrawnEvent, Shape, bracket, mark_tremolos, shapes
from kernmens.reading.grid import Cell

_STYLES = {
    AccidentalMark.EDITORIAL: ' editorial="yes"',
    AccidentalMark.PARENTHESES: ' parentheses="yes"',
    AccidentalMark.BRACKETS: ' bracket="yes"',
}


class _Group(NamedTuple):
    """A group holds the members of a chord that have one length."""

    members: tuple[int, ...]
    shapes: tuple[Shape, ...]
    ticks: Ticks
    rest: bool
    ornamented: bool


@lru_cache(maxsize=4096)
def written(pitch: Pitch, to_written: Interval) -> Pitch:
    return pitch + to_written


def _groups(token: Token) -> list[_Group]:
    """Group a chord by length, grace notes first. A note with no duration is left out, as is a rest in a chord."""
    lengths: dict[Ticks, list[int]] = {0: []}
    notes = [i for i, s in enumerate(token.subtokens) if not s.marks.rest and (s.pitch or s.marks.unpitched)]
    for index in notes or range(len(token.subtokens))[:1]:
        subtoken = token.subtokens[index]
        if subtoken.ticks or subtoken.marks.grace:
            lengths.setdefault(0 if subtoken.marks.grace else subtoken.ticks, []).append(index)
    found = []
    for ticks, members in lengths.items():
        if members:
            value = token.subtokens[members[0]].value
            drawn = shapes(value if isinstance(value, NoteValue) else None, ticks)
            ornamented = any(token.subtokens[member].marks.ornaments for member in members)
            found.append(_Group(tuple(members), drawn, ticks, not notes, ornamented))
    return found


class StaffVoices:
    def __init__(self, plan: Plan, spines: list[int], transpositions: list[Interval | None]) -> None:
        self._plan, self._spines, self._transpositions = plan, spines, transpositions
        self.measures: list[list[list[DrawnEvent]]] = [[[]] for _ in plan.measures]  # each as a list of its voices
        self.lengths: set[Ticks] = set()  # and times: all that the divisions must hold
        self._accidentals = Accidentals()
        self._signatures: dict[tuple[int, Interval], KeySignature] = {}
        self._last_voice: dict[tuple[int, int], int] = {}  # by subspine and rank of a length
        self._measure = 0
        known: dict[int, list[_Group]] = {}  # by the identity of a token
        beamers: defaultdict[tuple[int, bool], Beamer] = defaultdict(Beamer)  # by subspine, and whether for grace notes
        cells = sorted((cell for spine in spines for cell in plan.cells[spine]), key=attrgetter("line"))
        for cell in cells:
            if (groups := known.get(id(cell.token))) is None:
                groups = known[id(cell.token)] = _groups(cell.token)
            for rank, group in enumerate(groups):  # grace notes share the voice of the group after them
                event = self._add(cell, group, rank if groups[0].ticks else max(0, rank - 1))
                if group.ornamented:
                    event.ornament_accidentals = tuple(self._ornament_accidentals(cell, i) for i in group.members)
                if not rank:
                    beamers[cell.subspine.id, not group.ticks].add(event, rest=group.rest)
        self._bracket(spines[0])
        if any("@" in cell.token.text for cell in cells):
            for voice in (voice for voices in self.measures for voice in voices):
                mark_tremolos(voice)

    def _add(self, cell: Cell, group: _Group, rank: int) -> DrawnEvent:
        members, forms, ticks, rest, _ = group
        plan, line, onset, token = self._plan, cell.line, cell.onset, cell.token
        measure, last = self._measure, len(plan.measures) - 1
        while measure < last and onset >= plan.ends[measure] and (ticks or line > plan.measures[measure].last_line):
            measure, self._last_voice = measure + 1, {}
        self._measure = measure
        signs = ("",) if rest else tuple([self._accidental(token.subtokens[i], cell, measure) for i in members])
        self.lengths.add(onset)
        if len(forms) == 1 and onset + ticks <= plan.ends[measure]:
            return self._place(DrawnEvent(onset, forms[0], cell, members, signs), measure, rank)
        events, time, end = [], onset, onset + ticks
        while time < end:
            stop = end if measure == last else min(end, plan.ends[measure])
            whole = rest and (time, stop) == (plan.starts[measure], plan.ends[measure])
            for shape in [Shape(stop - time, "", forms[0].drawn, None, 0)] if whole else shapes(None, stop - time):
                event = DrawnEvent(time, shape, cell, members, signs, time == onset, time + shape.ticks == end)
                events.append(self._place(event, measure, rank))
                time, signs = time + shape.ticks, ("",) * len(members)
            measure += 1
        return events[0]

    def _place(self, event: DrawnEvent, measure: int, rank: int) -> DrawnEvent:
        voices, subspine = self.measures[measure], event.cell.subspine
        index = self._last_voice.get(
            (subspine.id, rank), self._spines.index(subspine.spine) + subspine.voice - 1 + rank
        )
        while index < len(voices) and voices[index] and voices[index][-1].end > event.onset:
            index += 1
        while index >= len(voices):
            voices.append([])
        voices[index].append(event)
        self._last_voice[subspine.id, rank] = index
        self.lengths.add(event.shape.ticks)
        return event

    def _as_written(self, pitch: Pitch, cell: Cell) -> tuple[Pitch, KeySignature | None]:
        signature = cell.subspine.key_signature
        if not (to_written := self._transpositions[self._measure]):
            return pitch, signature
        if (key := (id(signature), to_written)) not in self._signatures:
            self._signatures[key] = moved_signature(signature or KeySignature(()), to_written)
        return written(pitch, to_written), self._signatures[key]

    def _ornament_accidentals(self, cell: Cell, member: int) -> str:
        """Return an `accidental-mark` for each other note of an ornament that the staff would not give."""
        subtoken, found = cell.token.subtokens[member], ""
        if subtoken.pitch and not subtoken.marks.unpitched:
            pitch, signature = self._as_written(subtoken.pitch, cell)
            for step in neighbours(subtoken):
                other, side = pitch + step, "above" if step.steps > 0 else "below"
                if other.alter != self._accidentals.in_force(other, self._measure, signature):
                    name = ACCIDENTALS.get(other.alter, "other")
                    found += f'<accidental-mark placement="{side}">{name}</accidental-mark>'
        return found

    def _accidental(self, subtoken: Subtoken, cell: Cell, measure: int) -> str:
        marks = subtoken.marks
        if subtoken.pitch is None or marks.unpitched:
            return ""
        pitch, signature = self._as_written(subtoken.pitch, cell)
        signs = self._plan.reading.accidental_marks(subtoken) if marks.custom else marks.accidental_marks
        tied = marks.tie is not None and marks.tie is not Tie.START
        needed = not tied and self._accidentals.needs_one(pitch, measure, signature)
        if not (needed or signs or (subtoken.accidental == "n" and not tied)) or AccidentalMark.HIDDEN in signs:
            return ""
        style = "".join(text for mark, text in _STYLES.items() if mark in signs)
        return f"<accidental{style}>{ACCIDENTALS.get(pitch.alter, 'other')}</accidental>"

    def _bracket(self, spine: int) -> None:
        switches = [record for record in self._plan.tandems[spine] if record.tandem.text in ("*tuplet", "*Xtuplet")]
        for switch in switches:
            self._plan.carry(switch)
        hidden, upcoming = False, 0
        for voices in self.measures:
            for voice in voices:
                if first := next((event for event in voice if event.shape.ratio is not None), None):
                    while upcoming < len(switches) and switches[upcoming].line < first.cell.line:
                        hidden, upcoming = switches[upcoming].tandem.text == "*Xtuplet", upcoming + 1
                    bracket(voice, hidden)
