"""Reads the pitch and the marks of a `note` element."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from kernmens.diagnostics import quote
from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.tree import NUMBERS, Element
from kernmens.model.pitch import STEPS, Pitch, Step
from kernmens.musicxml.terms import ARPEGGIO_SIDES, MARKS, SIDES
from kernmens.writing.timed.music import NoteEngraving

# The signifiers that an import may use, with what it declares them to mean.
SIGNIFIERS = {
    ">": "above",
    "<": "below",
    "N": "linked",
    "i": "editorial accidental",
    "j": "editorial accidental, bracket",
    "Z": "editorial accidental, paren",
    "V": "cue size",
    "l": "cue size, silent",
}

_SIGNS = {mark.tag: mark.signifier for mark in MARKS.values() if mark.group != "ornaments"} | {"detached-legato": "~'"}
_GLISSANDO = {"start": "H", "stop": "h"}
_GROUPS = ("articulations", "technical")
_ELSEWHERE = ("tied", "slur", "tuplet", "dynamics", "fingering", "ornaments")
_MIDDLE = Pitch(Step.B, 0, 4)


@dataclass(slots=True, eq=False)
class ImportedNote:
    """`staff` counts from 0 within the part. It is the staff on which the note's voice lies."""

    element: Element
    measure: int
    onset: Fraction
    duration: Fraction
    staff: int
    pitch: Pitch  # as it sounds
    engraving: NoteEngraving
    pitched: bool
    in_chord: bool

    @property
    def end(self) -> Fraction:
        return self.onset + self.duration

    def notations(self, *path: str) -> list[Element]:
        """Return the elements at a path within those `notations` that are printed."""
        return [element for notations in printed_notations(self.element) for element in notations.all(*path)]


def pitch_of(note: Element, findings: Findings) -> tuple[Pitch, str] | None:
    """Return the written pitch or place, with "" for a note, `r` for a rest, `R` for percussion; None if unreadable."""
    if (head := note.find("pitch")) is None:
        head = note.find("rest") or note.find("unpitched")
        if head is None:
            findings.add("invalid-musicxml", "this note has no pitch, and is no rest", note.span)
            return None
        step, octave = head.findtext("display-step"), head.integer("display-octave", 0, 9, 4)
        return Pitch(Step(step), 0, octave) if step in STEPS else _MIDDLE, "r" if head.tag == "rest" else "R"
    step, octave = head.findtext("step"), head.integer("octave", 0, 9, -1)
    alter = NUMBERS[head.findtext("alter") or "0"]
    if step not in STEPS or octave < 0 or alter is None or abs(alter) > 3:
        written = " ".join(filter(None, (child.text for child in head.children)))
        findings.add("invalid-musicxml", f"{quote(written)} is no pitch", head.span)
        return None
    if alter.denominator > 1:
        findings.add("doubtful-musicxml", "**kern has no microtones, so this one is cut to a semitone", head.span)
    return Pitch(Step(step), int(alter), octave), ""


def marks_of(note: Element, findings: Findings) -> str:
    """Return the signifiers of a note's articulations."""
    found = {'"': ""} if note.get("pizzicato") == "yes" else {}  # each with its side
    for notations in printed_notations(note):
        for mark in (x for child in notations.all("*") for x in (child.all("*") if child.tag in _GROUPS else [child])):
            if sign := _SIGNS.get(mark.tag):
                found.setdefault(sign, side_of(mark))
            elif mark.tag in ("glissando", "slide") and (sign := _GLISSANDO.get(mark.get("type"))):
                found[sign] = ""
                mark.use_whole()
                if mark.tag == "slide" and sign == "H":
                    findings.read_as(mark, "a glissando")
            elif mark.tag not in _ELSEWHERE:
                mark.pass_over()
    if (head := note.find("notehead")) and head.text != "normal":
        head.pass_over()
    return "".join(sign + side for sign, side in found.items())


def printed_notations(note: Element) -> Iterator[Element]:
    for notations in note.all("notations"):
        if notations.get("print-object") != "no":
            yield notations


def side_of(mark: Element) -> str:
    """Return the signifier that puts a mark above or below, if the file says where it is."""
    if mark.tag == "arpeggiate":
        return SIDES.get(ARPEGGIO_SIDES.get(mark.get("direction"), ""), "")
    if mark.tag in ("fermata", "strong-accent") and mark.get("type") in ("inverted", "down"):
        return SIDES["below"]
    return SIDES.get(mark.get("placement") or {"over": "above", "under": "below"}.get(mark.get("orientation"), ""), "")


def editorial_sign(accidental: Element) -> str:
    if accidental.get("editorial") != "yes":
        return ""
    return "j" if accidental.get("bracket") == "yes" else "Z" if accidental.get("parentheses") == "yes" else "i"
