"""Writes what joins the notes of one part: slurs, ties, and the wavy lines of trills."""

from collections import defaultdict

from kernmens.model.signifiers import Tie
from kernmens.model.tokens import Role
from kernmens.musicxml.writing.marks import Sign, placement, signs_of
from kernmens.musicxml.writing.plan import Plan
from kernmens.musicxml.writing.shapes import DrawnEvent
from kernmens.reading.grid import Cell
from kernmens.reading.markings.layout import parameters_above

NotePlace = tuple[int, int, int]  # line, field and member of the chord
_MOST_SLURS = 16


class Slurs:
    def __init__(self, plan: Plan, spines: list[int]) -> None:
        self._plan = plan
        self._ends: defaultdict[NotePlace, list[tuple[int, str, str]]] = defaultdict(list)  # slur, type and side
        self._open: dict[int, int | None] = {}  # the numbers of slurs that have one end written, while numbers last
        self._free = set(range(1, _MOST_SLURS + 1))
        for index, (start, end) in enumerate(plan.reading.curves.pairs):
            inside = [side.cell.subspine.spine in spines for side in (start, end)]
            if not inside[0]:
                continue
            sign = self._opening(start.cell, start.member, start.character)
            timed = all(side.subtoken.ticks or side.subtoken.marks.grace for side in (start, end))
            if sign.hidden:
                plan.leave_out("hidden slurs", *start.cell.position)
            elif inside[1] and timed and start.line != end.line:
                self._ends[(*end.cell.position, end.member)].insert(0, (index, "stop", ""))
                self._ends[(*start.cell.position, start.member)].append((index, "start", sign.side))
            else:
                plan.leave_out("slurs between parts, on one note, or on notes with no duration", *start.cell.position)
        for end in (*plan.reading.curves.unclosed, *plan.reading.curves.unopened):
            if end.cell.subspine.spine in spines:
                plan.leave_out("slurs that have only one end", *end.cell.position)

    def _opening(self, cell: Cell, member: int, character: str) -> Sign:
        """Return the sign that starts a slur. Of several on a note, the last ends first, and so is asked for first."""
        signs = signs_of(cell.token.subtokens[member], self._plan.reading.signifiers)
        openings = [sign for sign in signs if sign.role is Role.CURVE and character in sign.text]
        taken = sum(kind == "start" for _, kind, _ in self._ends.get((*cell.position, member), ()))
        sign = openings[max(0, len(openings) - 1 - taken)] if openings else Sign(Role.CURVE, character, "", False)
        for given in parameters_above(self._plan.grid, *cell.position, "S"):
            sign = sign._replace(side="above" if "a" in given else "below" if "b" in given else sign.side)
        return sign

    def elements(self, event: DrawnEvent, member: int) -> str:
        """Return a note's `slur` elements. A slur holds its number from the end that is written first to the other."""
        found = ""
        for index, kind, side in self._ends.get((*event.cell.position, member), ()):
            if event.first if kind == "start" else event.last:
                if number := self._number(index):
                    found += f'<slur type="{kind}" number="{number}"{placement(side)}/>'
                elif kind == "start":
                    self._plan.leave_out(f"slurs beyond {_MOST_SLURS} at once", *event.cell.position)
        return found

    def _number(self, slur: int) -> int | None:
        """Take the lowest free number for the first end of a slur, and give it back at the second."""
        if slur not in self._open:
            number = self._open[slur] = min(self._free, default=None)
            self._free.discard(number)
        elif number := self._open.pop(slur):
            self._free.add(number)
        return number


class Ties:
    """A `tie` sounds, and a `tied` is drawn. A hidden tie has only the first, and a let-ring tie only the second."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._hidden: set[object] = set()  # the pitches that a hidden tie leads from

    def elements(self, event: DrawnEvent, member: int, sign: Sign | None) -> tuple[str, str]:
        subtoken = event.cell.token.subtokens[member]
        stops = not event.first or subtoken.marks.tie in (Tie.END, Tie.MIDDLE)
        starts = not event.last or subtoken.marks.tie in (Tie.START, Tie.MIDDLE)
        tie = '<tie type="stop"/>' if stops else ""
        tied = '<tied type="stop"/>' if stops and subtoken.pitch not in self._hidden else ""
        self._hidden.discard(subtoken.pitch)
        if not starts:
            return tie, tied
        if event.last and any("lv" in given for given in parameters_above(self._plan.grid, *event.cell.position, "T")):
            return tie, tied + '<tied type="let-ring"/>'
        if event.last and sign and sign.hidden:
            self._hidden.add(subtoken.pitch)
            return tie + '<tie type="start"/>', tied
        return tie + '<tie type="start"/>', f'{tied}<tied type="start"{placement(sign.side if sign else "")}/>'


def wavy_lines(plan: Plan, spines: list[int]) -> dict[NotePlace, list[str]]:
    """Return the types of each note's `wavy-line`. `TT` starts one, and it runs over the notes with `TTT` after it."""
    found: dict[NotePlace, list[str]] = {}
    for spine in spines:
        last: dict[int, NotePlace] = {}  # by voice: the last note under a line
        for cell in plan.cells[spine]:
            if "TT" not in cell.token.text.upper():
                continue
            for member, subtoken in enumerate(cell.token.subtokens):
                letters, place = subtoken.text.upper().count("T"), (*cell.position, member)
                if letters > 2 and (before := last.get(cell.subspine.voice)):
                    found[before].remove("stop")
                    found[place] = ["stop"]
                elif letters > 1:
                    found[place] = ["start", "stop"]
                else:
                    continue
                last[cell.subspine.voice] = place
    return found
