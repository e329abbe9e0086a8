"""Writes the `note` elements of one part."""

import re
from collections import defaultdict
from fractions import Fraction
from itertools import count, pairwise
from typing import NamedTuple

from kernmens.model.events import Note
from kernmens.model.instruments import Drums
from kernmens.model.interpretations import Instrument
from kernmens.model.pitch import Interval
from kernmens.model.signifiers import Articulation, Editorial, Grace, Ornament, Tie
from kernmens.model.tokens import Role, Subtoken
from kernmens.musicxml.terms import MARKS, STEPPED
from kernmens.musicxml.writing.elements import escape, optional
from kernmens.musicxml.writing.plan import Plan
from kernmens.musicxml.writing.shapes import DrawnEvent
from kernmens.musicxml.writing.voices import written
from kernmens.reading.grid import Cell
from kernmens.syntax.words import PRINTED

_HYPHENS = re.compile(r"(?P<leading>-*)(?P<text>.*?)(?P<trailing>-*)(?P<extender>_*)", re.DOTALL)
_TIES = {  # the `tie` and `tied` elements, by whether a tie stops on the note and whether one starts
    (False, False): ("", ""),
    (False, True): ('<tie type="start"/>', '<tied type="start"/>'),
    (True, False): ('<tie type="stop"/>', '<tied type="stop"/>'),
    (True, True): ('<tie type="stop"/><tie type="start"/>', '<tied type="stop"/><tied type="start"/>'),
}
_CUE_TYPE = '<type size="cue">'
_WRITTEN_MARKS = {*MARKS, Articulation.PIZZICATO, Ornament.TREMOLO}
_WRITTEN_EDITORIAL = frozenset({Editorial.INVISIBLE, Editorial.SIGN_INVISIBLE})
_MOST_SLURS = 16
_CARRIED = ("editorial", "ficta", "above", "below", "link", "cue")  # words in the meaning of a file's own signifier


class _NoteEngraving(NamedTuple):
    """An engraving holds the XML that all notes with one text share."""

    attributes: str
    head: str  # its pitch, or that it is a rest
    stem: str
    marks: str
    small: bool
    staves_down: int  # from the staff of its voice
    lost: tuple[str, ...]  # what is left out


class NoteWriter:
    def __init__(self, plan: Plan, number: int, spines: list[int]) -> None:
        self._plan, self._number, self._staves = plan, number, len(spines)
        self._engravings: dict[
            tuple[int, int], _NoteEngraving
        ] = {}  # by the identities of a subtoken and of a transposition
        self._slurs: defaultdict[tuple[int, ...], list[tuple[int, str]]] = defaultdict(list)  # by line, field, member
        self._open: dict[int, int] = {}  # the numbers of slurs that have one end written
        self._lyrics = {key: text for spine in spines for key, text in self._syllables(spine).items()}
        self.instrument = plan.builder.players[number - 1][0] or Instrument()
        self._drums = {n: self._drum_set(n) for n in spines if "R" in "".join(c.token.text for c in plan.cells[n])}
        self.has_drums = bool(self._drums)
        self.drum_keys: set[int] = set()
        for index, (start, end) in enumerate(plan.reading.curves.pairs):
            inside = [side.cell.subspine.spine in spines for side in (start, end)]
            timed = all(side.subtoken.ticks or side.subtoken.marks.grace for side in (start, end))
            if all(inside) and timed and start.line != end.line:
                self._slurs[(*end.cell.position, end.member)].insert(0, (index, "stop"))
                self._slurs[(*start.cell.position, start.member)].append((index, "start"))
            elif inside[0]:
                plan.leave_out("slurs between parts, on one note, or on notes with no duration", *start.cell.position)
        for end in (*plan.reading.curves.unclosed, *plan.reading.curves.unopened):
            if end.cell.subspine.spine in spines:
                plan.leave_out("slurs that have only one end", *end.cell.position)

    def _drum_set(self, spine: int) -> Drums:
        builder, cells = self._plan.builder, self._plan.cells[spine]
        members = (builder.member(cell, index) for cell in cells for index in range(len(cell.token.subtokens)))
        return Drums([(0, self.instrument.code)], [member for member in members if isinstance(member, Note)])

    def _syllables(self, spine: int) -> dict[tuple[int, int], str]:
        """Return the `lyric` elements by spine and line."""
        found: defaultdict[tuple[int, int], str] = defaultdict(str)
        cells = self._plan.cells[spine]
        for number, verse in enumerate(self._plan.builder.attached.verses(cells[0]) if cells else (), 1):
            matches = ((line, _HYPHENS.fullmatch(PRINTED[verse[line]] or "")) for line in sorted(verse))
            sung = [(line, match) for line, match in matches if match and match["text"]]
            joints = [False, *(bool(a["trailing"] or b["leading"]) for (_, a), (_, b) in pairwise(sung)), False]
            for (line, match), (left, right) in zip(sung, pairwise(joints), strict=False):
                left, right = left or bool(match["leading"]), right or bool(match["trailing"])
                syllabic = ("middle" if right else "end") if left else ("begin" if right else "single")
                text = f"<text>{escape(match['text'].lstrip('~').replace('~', '-'))}</text>"
                text += "<extend/>" if match["extender"] else ""
                found[spine, line] += f'<lyric number="{number}"><syllabic>{syllabic}</syllabic>{text}</lyric>'
        return found

    def finish(self) -> None:
        for _, line in self._lyrics:
            self._plan.leave_out("a syllable that has no note on its line", line, 0)

    def _engrave(self, subtoken: Subtoken, to_written: Interval | None) -> _NoteEngraving:
        marks, pitch, declared = subtoken.marks, subtoken.pitch, self._plan.reading.signifiers
        octave = min(9, max(0, pitch.octave)) if pitch else None
        place = f"<display-step>{pitch.step}</display-step><display-octave>{octave}</display-octave>" if pitch else ""
        lost = [f"the mark {mark}" for mark in (*marks.articulations, *marks.ornaments) if mark not in _WRITTEN_MARKS]
        if marks.unpitched and not marks.rest:
            head = f"<unpitched>{place}</unpitched>"
        elif marks.rest or pitch is None:
            head = f"<rest>{place}</rest>" if place else "<rest/>"
        else:
            pitch = written(pitch, to_written) if to_written else pitch
            if (octave := min(9, max(0, pitch.octave))) != pitch.octave:
                lost.append("the octave of a note below C0 or above B9")
            head = f"<pitch><step>{pitch.step}</step>{optional('alter', pitch.alter)}<octave>{octave}</octave></pitch>"
        meanings = {sign: declared.get(sign, "").lower() for sign in marks.custom}
        if not all(any(word in meaning for word in _CARRIED) for meaning in meanings.values()):
            lost.append("signifiers of the file's own")
        if marks.editorial - _WRITTEN_EDITORIAL:
            lost.append("editorial signs")
        hidden = Editorial.INVISIBLE in marks.editorial or (pitch is None and not (marks.rest or marks.unpitched))
        pizzicato = ' pizzicato="yes"' if Articulation.PIZZICATO in marks.articulations else ""
        neighbours = pairwise(lexeme for lexeme in marks.written if lexeme.role is not Role.EDITORIAL)
        after_pitch = (b for a, b in neighbours if b.role is Role.CUSTOM and a.role in (Role.LETTERS, Role.ACCIDENTAL))
        side = next((meanings.get(lexeme.text[0], "") for lexeme in after_pitch), "")
        return _NoteEngraving(
            ' print-object="no"' + pizzicato if hidden else pizzicato,
            head,
            f"<stem>{marks.stem}</stem>" if marks.stem and not marks.rest else "",
            _marks(subtoken),
            any("cue" in meaning for meaning in meanings.values()),
            side.startswith("below") - side.startswith("above"),
            tuple(lost),
        )

    def write(self, event: DrawnEvent, duration: int, voice: int, staff: int, by: Interval | None, whole: bool) -> str:
        """Return the `note` elements of an event, transposed `by` an interval. A `whole` one fills its measure."""
        cell, shape, found = event.cell, event.shape, ""
        ratio = _modification(shape.ratio, event.unit) if shape.ratio else ""
        for rank, member in enumerate(event.members):
            subtoken = cell.token.subtokens[member]
            if (engraving := self._engravings.get((id(subtoken), id(by)))) is None:
                engraving = self._engravings[id(subtoken), id(by)] = self._engrave(subtoken, by)
            attributes, head, stem, notations, small, down, lost = engraving
            for what in lost if event.first else ():
                self._plan.leave_out(what, cell.line, cell.field)
            marks, drawn, tie, tied, lyrics = subtoken.marks, shape.type_and_dots, "", "", ""
            if head.startswith("<rest"):
                if whole and not ratio:
                    head, drawn = head.replace("<rest", '<rest measure="yes"', 1), ""
            else:
                if marks.tie or not (event.first and event.last):
                    starts = not event.last or marks.tie in (Tie.START, Tie.MIDDLE)
                    tie, tied = _TIES[not event.first or marks.tie in (Tie.END, Tie.MIDDLE), starts]
                if self._lyrics and not cell.subspine.is_alternative:
                    lyrics = self._lyrics.pop((cell.subspine.spine, cell.line), "")
            slurs = self._slur_ends(event, member) if marks.curves else ""
            notations = tied + slurs + ("" if rank else event.tuplet) + (notations if event.first else "")
            grace = "" if shape.ticks else '<grace slash="yes"/>' if marks.grace is Grace.SLASHED else "<grace/>"
            silent = self._plan.reading.is_silent(cell, subtoken)
            found += (
                f"<note{attributes}>{grace}{'<cue/>' if silent else ''}{'<chord/>' if rank else ''}{head}"
                f"{f'<duration>{duration}</duration>' if shape.ticks else ''}{'' if silent else tie}"
                f"{self._drum(cell, member) if marks.unpitched else ''}<voice>{voice}</voice>"
                f"{drawn.replace('<type>', _CUE_TYPE) if small else drawn}{event.accidentals[rank]}{ratio}{stem}"
                f"{f'<staff>{min(self._staves, max(1, staff + down))}</staff>' if self._staves > 1 else ''}"
                f"{'' if rank else event.beams}{f'<notations>{notations}</notations>' if notations else ''}"
                f"{lyrics}</note>\n"
            )
        return found

    def _drum(self, cell: Cell, member: int) -> str:
        note = self._plan.builder.member(cell, member)
        key = self._drums[cell.subspine.spine].key(note) if isinstance(note, Note) else None
        if key:
            self.drum_keys.add(key)
        return f'<instrument id="P{self._number}-I{key + 1}"/>' if key else ""

    def _slur_ends(self, event: DrawnEvent, member: int) -> str:
        """Return a note's `slur` elements. A slur holds its number from the end that is written first to the other."""
        found = ""
        for index, kind in self._slurs.get((event.cell.line, event.cell.field, member), ()):
            if event.first if kind == "start" else event.last:
                if (number := self._open.pop(index, None)) is None:
                    number = self._open[index] = next(n for n in count(1) if n not in self._open.values())
                if number <= _MOST_SLURS:
                    found += f'<slur type="{kind}" number="{number}"/>'
                elif kind == "start":
                    self._plan.leave_out(f"slurs beyond {_MOST_SLURS} at once", *event.cell.position)
        return found


def _modification(ratio: Fraction, unit: str) -> str:
    counts = f"<actual-notes>{ratio.numerator}</actual-notes><normal-notes>{ratio.denominator}</normal-notes>"
    return f"<time-modification>{counts}{optional('normal-type', unit)}</time-modification>"


def _marks(subtoken: Subtoken) -> str:
    groups: defaultdict[str, str] = defaultdict(str)
    present = {*subtoken.marks.articulations, *subtoken.marks.ornaments}
    for mark, (group, name, sign) in MARKS.items() if present else ():
        if mark in present and f"{sign}y" not in subtoken.text.replace("yy", ""):
            step = f' trill-step="{"half" if sign.islower() else "whole"}"' if sign in STEPPED else ""
            groups[group] += f"<{name}{step}/>"
    if subtoken.duration and (tremolo := subtoken.marks.tremolo):
        flags = max(0, (subtoken.duration.denominator // subtoken.duration.numerator).bit_length() - 1)
        strokes = min(8, max(1, tremolo.strokes.bit_length() - 3 - flags))
        groups["ornaments"] += f'<tremolo type="single">{strokes}</tremolo>'
    return "".join(f"<{group}>{text}</{group}>" if group else text for group, text in groups.items())
