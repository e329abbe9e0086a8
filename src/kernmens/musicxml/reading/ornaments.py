"""Reads trills, mordents, turns and tremolos, and the wavy lines that draw a trill out."""

from collections.abc import Callable
from dataclasses import replace

from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.tree import NUMBERS, Element
from kernmens.model.pitch import Interval, Pitch
from kernmens.musicxml.reading.notes import ImportedNote, side_of
from kernmens.musicxml.terms import ACCIDENTALS, TYPES

InForce = Callable[[Pitch], int]  # the alteration of a line or space

_UP, _DOWN = Interval(1, 2), Interval(-1, -2)
_STEPPED = {"trill-mark": ("T", _UP), "inverted-mordent": ("W", _UP), "shake": ("W", _UP), "mordent": ("M", _DOWN)}
_TURNS = {"turn": "S", "delayed-turn": "S", "inverted-turn": "$", "delayed-inverted-turn": "$"}
_ALTERS = {name: alter for alter, name in ACCIDENTALS.items()} | {"sharp-sharp": 2}
_LONGEST_TRILL = 64  # measures, if its line has no end


class Ornaments:
    """This reads the notes of one part, which must come in time order."""

    def __init__(self, findings: Findings) -> None:
        self._findings = findings
        self._trills: dict[tuple[int, int], ImportedNote] = {}  # by staff and voice: where a wavy line started

    def signifiers(self, note: ImportedNote, written: Pitch, in_force: InForce) -> str:
        ornaments = note.notations("ornaments", "*")
        if not (ornaments or self._trills):
            return ""
        neighbours = _Neighbours(written, in_force, [mark for mark in ornaments if mark.tag == "accidental-mark"])
        found: dict[str, str] = {}  # each with its side
        for mark in ornaments:
            if mark.tag in _STEPPED:
                sign, step = _STEPPED[mark.tag]
                found[neighbours.sized(sign, step, mark.get("trill-step"))] = side_of(mark)
            elif mark.tag in _TURNS:
                found[neighbours.turn(mark.tag)] = side_of(mark)
            elif mark.tag == "tremolo" and "@" not in "".join(found) and (tremolo := _tremolo(mark, note.element)):
                found[tremolo] = ""
            elif mark.tag == "other-ornament":
                found["O"] = ""
            elif mark.tag not in ("accidental-mark", "wavy-line"):
                mark.pass_over()
            if mark.tag == "shake":
                self._findings.read_as(mark, "an inverted mordent")
        if count := self._trill_letters(note, [mark.get("type") for mark in ornaments if mark.tag == "wavy-line"]):
            trill = next((sign for sign in found if sign in "tT"), "") or neighbours.sized("T", _UP)
            found[trill * count] = found.pop(trill, "")
        for mark in neighbours.marks:
            mark.pass_over()
        return "".join(sign + side for sign, side in found.items())

    def _trill_letters(self, note: ImportedNote, line_types: list[str]) -> int:
        """Return 2 for a note on which a wavy line starts, 3 for the later ones under it, and else 0."""
        voice = note.staff, note.engraving.voice
        start = self._trills.get(voice)
        is_under = start and start.onset < note.onset and not note.in_chord and note.duration
        count = 2 if "start" in line_types else 3 if is_under else 0
        if "start" in line_types:
            self._trills[voice] = note
        if line_types[-1:] == ["stop"] or (start and note.measure > start.measure + _LONGEST_TRILL):
            self._trills.pop(voice, None)
        return count


class _Neighbours:
    """The notes above and below an ornamented one follow from the ornament's accidentals, or from those in force."""

    def __init__(self, written: Pitch, in_force: InForce, marks: list[Element]) -> None:
        self._written, self._in_force = written, in_force
        self.marks = marks  # those that no size gives back

    def sized(self, letter: str, step: Interval, stated: str = "") -> str:
        """Return a letter as it is for a whole tone, and in lower case for a semitone."""
        neighbour = self._written + step
        mark = next((mark for mark in self.marks if mark.text in _ALTERS), None)
        alter = _ALTERS[mark.text] if mark else self._in_force(neighbour)
        semitones = abs(replace(neighbour, alter=alter).midi - self._written.midi)
        if mark and semitones in (1, 2) and alter != self._in_force(neighbour):
            self.marks.remove(mark)
        return letter.lower() if (stated == "half" if stated else semitones < 2) else letter

    def turn(self, tag: str) -> str:
        """Return a turn. If it has sizes, it comes after its note unless it starts with `s`."""
        sign, is_delayed = _TURNS[tag], tag.startswith("delayed")
        if not (self.marks or is_delayed):
            return sign
        upper = [mark for mark in self.marks if mark.get("placement") != "below"][:1]
        lower = [mark for mark in self.marks if mark not in upper]
        above, below = (_Neighbours(self._written, self._in_force, marks) for marks in (upper, lower))
        sizes = above.sized("S", _UP) + below.sized("S", _DOWN)
        self.marks = above.marks + below.marks
        return ("" if is_delayed else "s") + sign + sizes


def _tremolo(mark: Element, note: Element) -> str:
    """Return a tremolo's short form. The flags or beams of the note count as strokes too."""
    kind, drawn = mark.get("type", "single"), TYPES.get(note.findtext("type"), TYPES["quarter"])
    if kind not in ("single", "start", "stop"):
        return ""
    strokes = min(8, max(1, int(NUMBERS[mark.text[:9]] or 3))) + drawn.denominator.bit_length() - 1
    fence = "@" if kind == "single" else "@@"
    return f"{fence}{4 * 2**strokes}{fence}"
