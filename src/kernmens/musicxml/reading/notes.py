"""One `note` element as a tone."""

from dataclasses import dataclass
from fractions import Fraction

from kernmens.diagnostics import quote
from kernmens.model.pitch import STEPS, Interval, Pitch, Step
from kernmens.musicxml.reading.findings import Findings
from kernmens.musicxml.reading.tree import Element, number_of
from kernmens.musicxml.terms import MARKS, STEPPED
from kernmens.writing.timed.music import Look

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

_SIGNS = {name: sign for _, name, sign in MARKS.values()} | {"detached-legato": "~'", "delayed-turn": "S", "shake": "W"}
_GROUPS = ("articulations", "technical", "ornaments")
_ELSEWHERE = ("tied", "slur", "tuplet", "dynamics", "fingering", "accidental-mark", "wavy-line", "footnote", "level")
_MIDDLE = Pitch(Step.B, 0, 4)


@dataclass(slots=True, eq=False)
class Read:
    """`staff` counts from 0 within the part, and is that of its voice."""

    element: Element
    measure: int
    onset: Fraction
    duration: Fraction
    staff: int
    pitch: Pitch  # as it sounds
    look: Look
    pitched: bool
    in_chord: bool

    def notations(self, tag: str) -> list[Element]:
        return list(self.element.all("notations", tag)) if self.element.find("notations") else []


def pitch_of(note: Element, findings: Findings) -> tuple[Pitch, str] | None:
    """The written pitch or place, and "" for a note, `r` for a rest, `R` for percussion. None if it is unreadable."""
    if (own := note.find("pitch")) is None:
        own = note.find("rest") or note.find("unpitched")
        if own is None:
            findings.add("invalid-musicxml", "this note has no pitch, and is no rest", note.span)
            return None
        step, octave = own.said("display-step"), own.whole("display-octave", 0, 9, 4)
        return Pitch(Step(step), 0, octave) if step in STEPS else _MIDDLE, "r" if own.tag == "rest" else "R"
    step, octave, alter = own.said("step"), own.whole("octave", 0, 9, -1), number_of(own.said("alter")[:30] or "0")
    if step not in STEPS or octave < 0 or alter is None or abs(alter) > 3:
        written = " ".join(filter(None, (child.text for child in own.children)))
        findings.add("invalid-musicxml", f"{quote(written)} is no pitch", own.span)
        return None
    if alter.denominator > 1:
        findings.add("doubtful-musicxml", "**kern has no microtones, so this one is cut to a semitone", own.span)
    return Pitch(Step(step), int(alter), octave), ""


def marks_of(note: Element, written: Pitch, alters: dict[Step, int], findings: Findings) -> str:
    """`alters` are those of the written key signature, which size an ornament that does not say."""
    found = '"' * (note.get("pizzicato") == "yes")
    for notations in note.all("notations"):
        for own in (x for child in notations.children for x in (child.children if child.tag in _GROUPS else [child])):
            sign = _SIGNS.get(own.tag, "")
            if sign and sign in STEPPED:
                other = written + Interval(-1, -2) if own.tag == "mordent" else written + Interval(1, 2)
                half = own.get("trill-step") == "half" or (
                    not own.get("trill-step") and other.alter != alters.get(other.step, 0)
                )
                sign = sign.lower() if half else sign
            elif own.tag == "tremolo" and own.get("type", "single") == "single" and "@" not in found:
                flags = len(list(note.all("beam"))[:4]) or (note.said("type") == "eighth")
                sign = f"@{4 * 2 ** (min(8, max(1, int(number_of(own.text[:9]) or 3))) + flags)}@"
            elif not sign and own.tag not in _ELSEWHERE:
                findings.leave_out(own)
            found += sign * (sign not in found)
    if (head := note.find("notehead")) and head.text != "normal":
        findings.leave_out(head)
    return found


def editorial_sign(accidental: Element) -> str:
    if accidental.get("editorial") != "yes":
        return ""
    return "j" if accidental.get("bracket") == "yes" else "Z" if accidental.get("parentheses") == "yes" else "i"
