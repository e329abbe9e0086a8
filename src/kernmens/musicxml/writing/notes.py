"""Writes the `note` elements of one part."""

from fractions import Fraction
from typing import NamedTuple

from kernmens.model.events import Note
from kernmens.model.instruments import Drums
from kernmens.model.pitch import Interval
from kernmens.model.signifiers import Articulation, Editorial, Grace
from kernmens.model.tokens import Role, Subtoken
from kernmens.musicxml.writing.elements import optional
from kernmens.musicxml.writing.marks import WRITTEN_MARKS, Sign, marks_of, signs_of, staves_down
from kernmens.musicxml.writing.plan import Plan
from kernmens.musicxml.writing.shapes import DrawnEvent
from kernmens.musicxml.writing.spanners import Slurs, Ties, wavy_lines
from kernmens.musicxml.writing.staves import ExportedPart
from kernmens.musicxml.writing.voices import written
from kernmens.musicxml.writing.words_on_notes import fingerings, lyrics, technical
from kernmens.reading.grid import Cell

_CUE_TYPE = '<type size="cue">'
_WRITTEN_EDITORIAL = frozenset({Editorial.INVISIBLE, Editorial.SIGN_INVISIBLE})
_CARRIED = ("editorial", "ficta", "above", "below", "link", "cue")  # words in the meaning of a file's own signifier
_WITH_A_SIDE = (Role.LETTERS, Role.ACCIDENTAL, Role.ARTICULATION, Role.ORNAMENT, Role.CURVE, Role.TIE)


class _NoteEngraving(NamedTuple):
    """An engraving holds the XML that all notes with one text share."""

    attributes: str
    head: str  # its pitch, or that it is a rest
    stem: str
    marks: str
    small: bool
    staves_down: int  # from the staff of its voice
    tie: Sign | None
    lost: tuple[str, ...]  # what is left out


class NoteWriter:
    def __init__(self, plan: Plan, number: int, part: ExportedPart) -> None:
        self._plan, self._number, self._staves, spines = plan, number, len(part.staves), part.spines
        self._engravings: dict[
            tuple[int, int], _NoteEngraving
        ] = {}  # by the identities of a subtoken and of a transposition
        self._slurs, self._ties, self._wavy_lines = Slurs(plan, spines), Ties(plan), wavy_lines(plan, spines)
        self._lyrics = {key: text for spine in spines for key, text in lyrics(plan, spine).items()}
        self._fingerings = fingerings(plan, spines)
        self._instrument = part.instrument
        self._drums = {n: self._drum_set(n) for n in spines if "R" in "".join(c.token.text for c in plan.cells[n])}
        self.has_drums = bool(self._drums)
        self.drum_keys: set[int] = set()

    def _drum_set(self, spine: int) -> Drums:
        builder, cells = self._plan.builder, self._plan.cells[spine]
        members = (builder.member(cell, index) for cell in cells for index in range(len(cell.token.subtokens)))
        return Drums([(0, self._instrument.code)], [member for member in members if isinstance(member, Note)])

    def finish(self) -> None:
        for _, line in self._lyrics:
            self._plan.leave_out("a syllable that has no note on its line", line, 0)
        for _, line in self._fingerings:
            self._plan.leave_out("a fingering that has no note on its line", line, 0)

    def _engrave(self, subtoken: Subtoken, to_written: Interval | None) -> _NoteEngraving:
        marks, pitch, declared = subtoken.marks, subtoken.pitch, self._plan.reading.signifiers
        octave = min(9, max(0, pitch.octave)) if pitch else None
        place = f"<display-step>{pitch.step}</display-step><display-octave>{octave}</display-octave>" if pitch else ""
        lost = [f"the mark {mark}" for mark in (*marks.articulations, *marks.ornaments) if mark not in WRITTEN_MARKS]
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
        signs = signs_of(subtoken, declared)
        if any(sign.side and sign.role not in _WITH_A_SIDE for sign in signs):
            lost.append("the side of beams")
        if any(sign.hidden and sign.role in (Role.ARTICULATION, Role.ORNAMENT) for sign in signs):
            lost.append("hidden articulations and ornaments")
        return _NoteEngraving(
            ' print-object="no"' + pizzicato if hidden else pizzicato,
            head,
            f"<stem>{marks.stem}</stem>" if marks.stem and not marks.rest else "",
            marks_of(subtoken, signs),
            any("cue" in meaning for meaning in meanings.values()),
            staves_down(signs),
            next((sign for sign in reversed(signs) if sign.role is Role.TIE and sign.text[0] != "]"), None),
            tuple(lost),
        )

    def write(self, event: DrawnEvent, duration: int, voice: int, staff: int, by: Interval | None, whole: bool) -> str:
        """Return the `note` elements of an event, transposed `by` an interval. A `whole` one fills its measure."""
        cell, shape, found = event.cell, event.shape, ""
        ratio = _modification(shape.ratio, event.unit) if shape.ratio else ""
        fingers: list[str] = []
        for rank, member in enumerate(event.members):
            subtoken = cell.token.subtokens[member]
            if (engraving := self._engravings.get((id(subtoken), id(by)))) is None:
                engraving = self._engravings[id(subtoken), id(by)] = self._engrave(subtoken, by)
            attributes, head, stem, notations, small, down, tie_sign, lost = engraving
            for what in lost if event.first else ():
                self._plan.leave_out(what, cell.line, cell.field)
            if down and not 1 <= staff + down <= self._staves:
                self._plan.leave_out("the place of notes on a staff of another part", cell.line, cell.field)
            marks, drawn, tie, tied, sung = subtoken.marks, shape.type_and_dots, "", "", ""
            if head.startswith("<rest"):
                if whole and not ratio:
                    head, drawn = head.replace("<rest", '<rest measure="yes"', 1), ""
            else:
                if marks.tie or not (event.first and event.last):
                    tie, tied = self._ties.elements(event, member, tie_sign)
                if self._lyrics and not cell.subspine.is_alternative:
                    sung = self._lyrics.pop((cell.subspine.spine, cell.line), "")
                if self._fingerings:
                    fingers = fingers or self._fingerings.pop((cell.subspine.spine, cell.line), [])
            notations = notations if event.first else ""
            if marks.ornaments or event.tremolo:
                notations = self._with_ornaments(notations, event, rank)
            slurs = self._slurs.elements(event, member) if marks.curves else ""
            notations = tied + slurs + ("" if rank else event.tuplet) + notations
            notations += technical(fingers, rank, len(event.members)) if fingers else ""
            grace = "" if shape.ticks else '<grace slash="yes"/>' if marks.grace is Grace.SLASHED else "<grace/>"
            silent = self._plan.reading.is_silent(cell, subtoken)
            found += (
                f"<note{attributes}>{grace}{'<cue/>' if silent else ''}{'<chord/>' if rank else ''}{head}"
                f"{f'<duration>{duration}</duration>' if shape.ticks else ''}{'' if silent else tie}"
                f"{self._drum(cell, member) if marks.unpitched else ''}<voice>{voice}</voice>"
                f"{drawn.replace('<type>', _CUE_TYPE) if small else drawn}{event.accidentals[rank]}{ratio}{stem}"
                f"{f'<staff>{min(self._staves, max(1, staff + down))}</staff>' if self._staves > 1 else ''}"
                f"{'' if rank else event.beams}{f'<notations>{notations}</notations>' if notations else ''}"
                f"{sung}</note>\n"
            )
        return found

    def _drum(self, cell: Cell, member: int) -> str:
        note = self._plan.builder.member(cell, member)
        key = self._drums[cell.subspine.spine].key(note) if isinstance(note, Note) else None
        if key:
            self.drum_keys.add(key)
        return f'<instrument id="P{self._number}-I{key + 1}"/>' if key else ""

    def _with_ornaments(self, notations: str, event: DrawnEvent, rank: int) -> str:
        """Add what depends on other notes: an ornament's accidentals, the ends of its wavy line, and a tremolo."""
        kinds = self._wavy_lines.get((*event.cell.position, event.members[rank]), ())
        more = event.ornament_accidentals[rank] if event.ornament_accidentals else ""
        more += "".join(f'<wavy-line type="{k}"/>' for k in kinds if (event.first if k == "start" else event.last))
        more += event.tremolo if not rank else ""
        if "</ornaments>" in notations:
            return notations.replace("</ornaments>", more + "</ornaments>")
        return notations + optional("ornaments", more)


def _modification(ratio: Fraction, unit: str) -> str:
    counts = f"<actual-notes>{ratio.numerator}</actual-notes><normal-notes>{ratio.denominator}</normal-notes>"
    return f"<time-modification>{counts}{optional('normal-type', unit)}</time-modification>"
