"""The `note` elements of one part."""

import re
from collections import defaultdict
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from kernmens.model.events import Note
from kernmens.model.instruments import Drums
from kernmens.model.interpretations import Instrument
from kernmens.model.pitch import Interval
from kernmens.model.signifiers import Articulation, Editorial, Grace, Ornament, Tie
from kernmens.model.tokens import Role, Subtoken
from kernmens.musicxml.terms import MARKS, STEPPED
from kernmens.musicxml.writing.elements import escape
from kernmens.musicxml.writing.plan import Plan
from kernmens.musicxml.writing.shapes import Stroke
from kernmens.musicxml.writing.voices import written
from kernmens.reading.grid import Cell
from kernmens.syntax.words import SYLLABLES

Place = tuple[int, int, int]  # a line, a field and a member

_HYPHENS = re.compile(r"(-*)(.*?)(-*)", re.DOTALL)
_TIES = [("", ""), *((f'<tie type="{own}"/>', f'<tied type="{own}"/>') for own in ("start", "stop"))]
_TIES.append((_TIES[2][0] + _TIES[1][0], _TIES[2][1] + _TIES[1][1]))
_MOST_SLURS = 16
_CARRIED = ("editorial", "ficta", "above", "below", "link", "cue")  # words in the meaning of a file's own signifier


class _Look(NamedTuple):
    """What all the notes of one text share."""

    attributes: str
    head: str  # its pitch, or that it is a rest
    stem: str
    marks: str
    small: bool
    staves_down: int
    lost: tuple[str, ...]


class NoteWriter:
    def __init__(self, plan: Plan, number: int, spines: list[int]) -> None:
        self._plan, self._number, self._staves = plan, number, len(spines)
        self._looks: dict[tuple[int, int], _Look] = {}  # by the identities of a subtoken and of a transposition
        self._slurs: defaultdict[Place, list[tuple[int, str]]] = defaultdict(list)
        self._open: dict[int, int] = {}  # the numbers of slurs that have one end written
        self._lyrics = {key: text for spine in spines for key, text in self._syllables(spine).items()}
        self._drums = {
            spine: self._drum_set(spine) for spine in spines if "R" in "".join(c.token.text for c in plan.cells[spine])
        }
        self.drum_keys: set[int] = set()
        for index, (start, end) in enumerate(plan.reading.curves.pairs):
            inside = [own.cell.subspine.spine in spines for own in (start, end)]
            timed = all(own.subtoken.ticks or own.subtoken.marks.grace for own in (start, end))
            if all(inside) and timed and start.line != end.line:
                self._slurs[(*end.cell.position, end.member)].insert(0, (index, "stop"))
                self._slurs[(*start.cell.position, start.member)].append((index, "start"))
            elif inside[0]:
                plan.leave_out("slurs between parts, on one note, or on notes with no duration", *start.cell.position)
        for end in (*plan.reading.curves.unclosed, *plan.reading.curves.unopened):
            if end.cell.subspine.spine in spines:
                plan.leave_out("slurs that have only one end", *end.cell.position)

    def _drum_set(self, spine: int) -> Drums:
        contents = self._plan.contents
        members = (
            contents.member(cell, i) for cell in self._plan.cells[spine] for i in range(len(cell.token.subtokens))
        )
        code = (contents.players[self._number - 1][0] or Instrument()).code
        return Drums([(0, code)], [member for member in members if isinstance(member, Note)])

    def _syllables(self, spine: int) -> dict[tuple[int, int], str]:
        """The `lyric` elements by spine and line."""
        found: defaultdict[tuple[int, int], str] = defaultdict(str)
        cells = self._plan.cells[spine]
        for number, verse in enumerate(self._plan.contents.attached.verses(cells[0]) if cells else (), 1):
            sung = [
                (line, own.groups())
                for line in sorted(verse)
                if (own := _HYPHENS.fullmatch(SYLLABLES[verse[line]] or "")) and own[2]
            ]
            for index, (line, (leading, text, trailing)) in enumerate(sung):
                after = bool(leading or (index and sung[index - 1][1][2]))
                before = bool(trailing or (index + 1 < len(sung) and sung[index + 1][1][0]))
                syllabic = ("single", "begin", "end", "middle")[2 * after + before]
                words = escape(text.lstrip("~").replace("~", "-"))
                found[spine, line] += (
                    f'<lyric number="{number}"><syllabic>{syllabic}</syllabic><text>{words}</text></lyric>'
                )
        return found

    def finish(self) -> None:
        for _, line in self._lyrics:
            self._plan.leave_out("a syllable that has no note on its line", line, 0)

    def _look(self, subtoken: Subtoken, by: Interval | None) -> _Look:
        marks, pitch, declared = subtoken.marks, subtoken.pitch, self._plan.reading.signifiers
        place = (
            f"<display-step>{pitch.step}</display-step><display-octave>{min(9, max(0, pitch.octave))}</display-octave>"
            if pitch
            else ""
        )
        lost = [
            f"the mark {own}"
            for own in (*marks.articulations, *marks.ornaments)
            if own not in MARKS and own not in _OTHERWISE
        ]
        if marks.unpitched and not marks.rest:
            head = f"<unpitched>{place}</unpitched>"
        elif marks.rest or pitch is None:
            head = f"<rest>{place}</rest>" if place else "<rest/>"
        else:
            pitch = written(pitch, by) if by else pitch
            lost += ["the octave of a note below C0 or above B9"] * (not 0 <= pitch.octave <= 9)
            alter = f"<alter>{pitch.alter}</alter>" if pitch.alter else ""
            head = f"<pitch><step>{pitch.step}</step>{alter}<octave>{min(9, max(0, pitch.octave))}</octave></pitch>"
        meanings = {sign: declared.get(sign, "").lower() for sign in marks.custom}
        lost += ["signifiers of the file's own"] * any(not any(w in own for w in _CARRIED) for own in meanings.values())
        hidden = Editorial.INVISIBLE in marks.editorial or (pitch is None and not (marks.rest or marks.unpitched))
        lost += ["editorial signs"] * bool(marks.editorial - _UNREMARKED)
        neighbours = pairwise(lexeme for lexeme in marks.written if lexeme.role is not Role.EDITORIAL)
        beside = (
            b.text[0] for a, b in neighbours if b.role is Role.CUSTOM and a.role in (Role.LETTERS, Role.ACCIDENTAL)
        )
        side = meanings.get(next(beside, ""), "")
        return _Look(
            ' print-object="no"' * hidden + ' pizzicato="yes"' * (Articulation.PIZZICATO in marks.articulations),
            head,
            f"<stem>{marks.stem}</stem>" if marks.stem and not marks.rest else "",
            _marks(subtoken),
            any("cue" in own for own in meanings.values()),
            side.startswith("below") - side.startswith("above"),
            tuple(lost),
        )

    def write(self, stroke: Stroke, duration: int, voice: int, staff: int, by: Interval | None, whole: bool) -> str:
        """`whole` is for one that fills its measure."""
        cell, shape, found = stroke.cell, stroke.shape, ""
        ratio = _modification(shape.ratio, stroke.unit) if shape.ratio else ""
        for rank, member in enumerate(stroke.members):
            subtoken = cell.token.subtokens[member]
            if (look := self._looks.get((id(subtoken), id(by)))) is None:
                look = self._looks[id(subtoken), id(by)] = self._look(subtoken, by)
            attributes, head, stem, notations, small, down, lost = look
            for what in lost if stroke.first else ():
                self._plan.leave_out(what, cell.line, cell.field)
            marks, drawn, tie, tied, lyrics = subtoken.marks, shape.look, "", "", ""
            if head.startswith("<rest"):
                if whole and not ratio:
                    head, drawn = head.replace("<rest", '<rest measure="yes"', 1), ""
            else:
                if marks.tie or not (stroke.first and stroke.last):
                    starts = not stroke.last or marks.tie in (Tie.START, Tie.MIDDLE)
                    tie, tied = _TIES[starts + 2 * (not stroke.first or marks.tie in (Tie.END, Tie.MIDDLE))]
                lyrics = (
                    self._lyrics.pop((cell.subspine.spine, cell.line), "")
                    if self._lyrics and not cell.subspine.is_alternative
                    else ""
                )
            slurs = self._slur_ends((cell.line, cell.field, member), stroke) if marks.curves else ""
            notations = tied + slurs + ("" if rank else stroke.tuplet) + (notations if stroke.first else "")
            grace = "" if shape.ticks else '<grace slash="yes"/>' if marks.grace is Grace.SLASHED else "<grace/>"
            silent = self._plan.contents.reading.is_silent(cell, subtoken)
            found += (
                f"<note{attributes}>{grace}{'<cue/>' if silent else ''}{'<chord/>' if rank else ''}{head}"
                f"{f'<duration>{duration}</duration>' if shape.ticks else ''}{'' if silent else tie}"
                f"{self._drum(cell, member) if marks.unpitched else ''}<voice>{voice}</voice>"
                f"{drawn.replace('<type>', _SMALL) if small else drawn}{stroke.accidentals[rank]}{ratio}{stem}"
                f"{f'<staff>{min(self._staves, max(1, staff + down))}</staff>' if self._staves > 1 else ''}"
                f"{'' if rank else stroke.beams}{f'<notations>{notations}</notations>' if notations else ''}"
                f"{lyrics}</note>\n"
            )
        return found

    def _drum(self, cell: Cell, member: int) -> str:
        note = self._plan.contents.member(cell, member)
        key = self._drums[cell.subspine.spine].key(note) if isinstance(note, Note) else None
        self.drum_keys.update([key] if key else [])
        return f'<instrument id="P{self._number}-I{key + 1}"/>' if key else ""

    def _slur_ends(self, place: Place, stroke: Stroke) -> str:
        """A slur holds its number from the end that is written first to the other."""
        found = ""
        for index, kind in self._slurs.get(place, ()):
            if stroke.first if kind == "start" else stroke.last:
                if (number := self._open.pop(index, None)) is None:
                    number = self._open[index] = next(
                        n for n in range(1, len(self._open) + 2) if n not in self._open.values()
                    )
                if number <= _MOST_SLURS:
                    found += f'<slur type="{kind}" number="{number}"/>'
                elif kind == "start":
                    self._plan.leave_out(f"slurs beyond {_MOST_SLURS} at once", *place[:2])
        return found


_SMALL = '<type size="cue">'
_OTHERWISE = (Articulation.PIZZICATO, Ornament.TREMOLO)
_UNREMARKED = frozenset({Editorial.INVISIBLE, Editorial.SIGN_INVISIBLE})


def _modification(ratio: Fraction, unit: str) -> str:
    counts = f"<actual-notes>{ratio.numerator}</actual-notes><normal-notes>{ratio.denominator}</normal-notes>"
    return f"<time-modification>{counts}{f'<normal-type>{unit}</normal-type>' if unit else ''}</time-modification>"


def _marks(subtoken: Subtoken) -> str:
    groups: defaultdict[str, str] = defaultdict(str)
    own = {*subtoken.marks.articulations, *subtoken.marks.ornaments}
    for mark, (holder, name, sign) in MARKS.items() if own else ():
        if mark in own and f"{sign}y" not in subtoken.text.replace("yy", ""):
            step = f' trill-step="{"half" if sign.islower() else "whole"}"' if sign in STEPPED else ""
            groups[holder] += f"<{name}{step}/>"
    if subtoken.duration and (tremolo := subtoken.marks.tremolo):
        flags = max(0, (subtoken.duration.denominator // subtoken.duration.numerator).bit_length() - 1)
        groups["ornaments"] += (
            f'<tremolo type="single">{min(8, max(1, tremolo.strokes.bit_length() - 3 - flags))}</tremolo>'
        )
    return "".join(f"<{holder}>{text}</{holder}>" if holder else text for holder, text in groups.items())
