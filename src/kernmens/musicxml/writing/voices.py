"""Divides the notes of a staff into measures and voices, and decides their accidentals."""

from functools import lru_cache

from kernmens.model.degrees import moved_signature
from kernmens.model.interpretations import KeySignature
from kernmens.model.pitch import Interval, Pitch
from kernmens.model.rhythm import NoteValue, Ticks
from kernmens.model.signifiers import AccidentalMark, Tie
from kernmens.model.tokens import Subtoken, Token
from kernmens.musicxml.accidentals import Accidentals
from kernmens.musicxml.terms import ACCIDENTALS
from kernmens.musicxml.writing.plan import Plan
from kernmens.musicxml.writing.shapes import Beamer, Shape, Stroke, bracket, shapes
from kernmens.reading.grid import Cell

Group = tuple[tuple[int, ...], tuple[Shape, ...], Ticks, bool]  # members of one length; their shapes; whether a rest

_STYLES = {
    AccidentalMark.EDITORIAL: ' editorial="yes"',
    AccidentalMark.PARENTHESES: ' parentheses="yes"',
    AccidentalMark.BRACKETS: ' bracket="yes"',
}


@lru_cache(maxsize=4096)
def written(pitch: Pitch, by: Interval) -> Pitch:
    return pitch + by


def _groups(token: Token) -> list[Group]:
    """Grace notes come first. A note with no duration has no place, and nor has a rest within a chord."""
    lengths: dict[Ticks, list[int]] = {0: []}
    notes = [i for i, own in enumerate(token.subtokens) if not own.marks.rest and (own.pitch or own.marks.unpitched)]
    for index in notes or range(len(token.subtokens))[:1]:
        subtoken = token.subtokens[index]
        if subtoken.ticks or subtoken.marks.grace:
            lengths.setdefault(0 if subtoken.marks.grace else subtoken.ticks, []).append(index)
    found = []
    for ticks, members in lengths.items():
        if members:
            value = token.subtokens[members[0]].value
            found.append(
                (tuple(members), shapes(value if isinstance(value, NoteValue) else None, ticks), ticks, not notes)
            )
    return found


class Voices:
    """`lanes` holds for each measure its voices."""

    def __init__(self, plan: Plan, spine: int, shifts: list[Interval | None]) -> None:
        self._plan, self._shifts = plan, shifts
        self.lanes: list[list[list[Stroke]]] = [[[]] for _ in plan.measures]
        self.lengths: set[Ticks] = set()  # and times: all that the divisions must hold
        self._accidentals = Accidentals()
        self._signatures: dict[tuple[int, int], KeySignature] = {}
        self._taken: dict[tuple[int, int], int] = {}  # by subspine and rank of a length: the lane that it had last
        self._measure = 0
        groups: dict[int, list[Group]] = {}
        beamers: dict[tuple[int, bool], Beamer] = {}
        for cell in plan.cells[spine]:
            if (own := groups.get(id(cell.token))) is None:
                own = groups[id(cell.token)] = _groups(cell.token)
            for rank, group in enumerate(own):
                stroke = self._add(cell, group, rank - (rank and not own[0][2]))
                if not rank:
                    key = cell.subspine.id, not group[2]
                    (beamers.get(key) or beamers.setdefault(key, Beamer())).add(stroke, rest=group[3])
        self._bracket(spine)

    def _add(self, cell: Cell, group: Group, rank: int) -> Stroke:
        members, forms, ticks, rest = group
        plan, line, onset, token = self._plan, cell.line, cell.onset, cell.token
        measure, last = self._measure, len(plan.measures) - 1
        while measure < last and onset >= plan.ends[measure] and (ticks or line > plan.measures[measure].last_line):
            measure, self._taken = measure + 1, {}
        self._measure = measure
        signs = ("",) if rest else tuple([self._accidental(token.subtokens[i], cell, measure) for i in members])
        self.lengths.add(onset)
        if len(forms) == 1 and onset + ticks <= plan.ends[measure]:
            return self._place(Stroke(onset, forms[0], cell, members, signs), measure, rank)
        strokes, time, end = [], onset, onset + ticks
        while time < end:
            stop = end if measure == last else min(end, plan.ends[measure])
            whole_rest = rest and (time, stop) == (plan.starts[measure], plan.ends[measure])
            for shape in (
                (Shape(stop - time, "", forms[0].drawn, None, 0),) if whole_rest else shapes(None, stop - time)
            ):
                stroke = Stroke(time, shape, cell, members, signs, time == onset, time + shape.ticks == end)
                strokes.append(self._place(stroke, measure, rank))
                time, signs = time + shape.ticks, ("",) * len(members)
            measure += 1
        return strokes[0]

    def _place(self, stroke: Stroke, measure: int, rank: int) -> Stroke:
        lanes, subspine = self.lanes[measure], stroke.cell.subspine
        index = self._taken.get((subspine.id, rank), subspine.voice - 1 + rank)
        while index < len(lanes) and lanes[index] and (own := lanes[index][-1]).onset + own.shape.ticks > stroke.onset:
            index += 1
        while index >= len(lanes):
            lanes.append([])
        lanes[index].append(stroke)
        self._taken[subspine.id, rank] = index
        self.lengths.add(stroke.shape.ticks)
        return stroke

    def _accidental(self, subtoken: Subtoken, cell: Cell, measure: int) -> str:
        pitch, marks, signature = subtoken.pitch, subtoken.marks, cell.subspine.key_signature
        if pitch is None or marks.unpitched:
            return ""
        if by := self._shifts[measure]:
            key = id(signature), id(by)
            if key not in self._signatures:
                self._signatures[key] = moved_signature(signature or KeySignature(()), by)
            pitch, signature = written(pitch, by), self._signatures[key]
        signs = self._plan.reading.accidental_marks(subtoken) if marks.custom else marks.accidental_marks
        tied = marks.tie is not None and marks.tie is not Tie.START
        needed = not tied and self._accidentals.needs_one(pitch, measure, signature)
        if not (needed or signs or (subtoken.accidental == "n" and not tied)) or AccidentalMark.HIDDEN in signs:
            return ""
        style = "".join(text for mark, text in _STYLES.items() if mark in signs)
        return f"<accidental{style}>{ACCIDENTALS.get(pitch.alter, 'other')}</accidental>"

    def _bracket(self, spine: int) -> None:
        switches = [sign for sign in self._plan.tandems[spine] if sign.tandem.text in ("*tuplet", "*Xtuplet")]
        hidden, upcoming = False, 0
        for lanes in self.lanes:
            for lane in lanes:
                if first := next((stroke for stroke in lane if stroke.shape.ratio is not None), None):
                    while upcoming < len(switches) and switches[upcoming].line < first.cell.line:
                        hidden, upcoming = switches[upcoming].tandem.text == "*Xtuplet", upcoming + 1
                    bracket(lane, hidden)
