"""Reads the pitch and the marks of a `note` element."""

from dataclasses import dataclass
from fractions import Fraction

from kernmens.diagnostics import quote
from kernmens.model.pitch import STEPS, Interval, Pitch, Step
from kernmens.musicxml.reading.findings import Findings
from kernmens.musicxml.reading.tree import NUMBERS, Element
from kernmens.musicxml.terms import MARKS, STEPPED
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

_SIGNS = {mark.tag: mark.signifier for mark in MARKS.values()}
_SIGNS |= {"detached-legato": "~'", "delayed-turn": "S", "shake": "W"}
_GROUPS = ("articulations", "technical", "ornaments")
_ELSEWHERE = (
    "tied",
    "slur",
    "tuplet",
    "dynamics",
    "fingering",
)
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

    def notations(self, tag: str) -> list[Element]:
        return list(self.element.all("notations", tag)) if self.element.find("notations") else []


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


def marks_of(note: Element, written: Pitch, alters: dict[Step, int]) -> str:
    """Return a note's signifiers. `alters`, of the written key signature, size an ornament that does not say."""
    found = '"' if note.get("pizzicato") == "yes" else ""
    for notations in note.all("notations"):
        for mark in (x for child in notations.all("*") for x in (child.all("*") if child.tag in _GROUPS else [child])):
            sign = _SIGNS.get(mark.tag, "")
            if sign and sign in STEPPED:
                size, other = mark.get("trill-step"), written + (Interval(-1, -2) if sign in "mM" else Interval(1, 2))
                half = size == "half" if size else other.alter != alters.get(other.step, 0)
                sign = sign.lower() if half else sign
            elif mark.tag == "tremolo" and mark.get("type", "single") == "single" and "@" not in found:
                flags = len(list(note.all("beam"))[:4]) or (note.findtext("type") == "eighth")
                sign = f"@{4 * 2 ** (min(8, max(1, int(NUMBERS[mark.text[:9]] or 3))) + flags)}@"
            elif not sign and mark.tag not in _ELSEWHERE:
                mark.pass_over()
            if sign not in found:
                found += sign
    if (head := note.find("notehead")) and head.text != "normal":
        head.pass_over()
    return found


def editorial_sign(accidental: Element) -> str:
    if accidental.get("editorial") != "yes":
        return ""
    return "j" if accidental.get("bracket") == "yes" else "Z" if accidental.get("parentheses") == "yes" else "i"
