"""Reads a note, a rest or a chord of mensural MEI, and writes it as a token of **mens."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from kernmens.diagnostics import Span, quote
from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.tree import Element
from kernmens.mei.head import words
from kernmens.mei.signs import ALTERATIONS, Signs, count
from kernmens.model.pitch import Pitch, Step, accidental_text
from kernmens.model.rhythm import FIGURE_LETTERS, FIGURES, Figure, Levels
from kernmens.reading.mensural.accidentals import in_signature, printed_alteration
from kernmens.transform.mensural_spelling import stated_minims

LONG_RESTS = {"2B": 2, "3B": 3}
# How many of the next smaller figure a quality is, and which qualities double a note or leave it as it is.
_PARTS = {"perfecta": 3, "p": 3, "imperfecta": 2, "i": 2}
_QUALIFIERS = {Fraction(3): "p", Fraction(2): "i"}
_FACTORS = {"altera": 2, "a": 2, "maior": 2, "major": 2, "duplex": 2, "minor": 1}


class Syllable(NamedTuple):
    text: str
    is_later: bool  # in its word
    goes_on: bool
    is_held: bool


@dataclass(slots=True)
class Note:
    """A note, a rest or a chord."""

    span: Span
    figure: Figure
    levels: Levels
    sounds: list[str]  # pitches with their accidentals, or a rest, as **mens writes them
    midi: int | None
    factor: Fraction | None  # its length against the plain figure's, where the file states that
    colored: bool
    dot: str | None  # `aug`, `div`, or empty where the file does not say which
    fermata: bool
    syllables: dict[str, Syllable]  # by verse
    opens: str = ""  # the brackets of the ligatures that start on it
    closes: str = ""  # and of those that end on it
    is_oblique: bool = False
    sic: "Note | None" = None  # what the source has in its place

    def token(self, *, literal: bool) -> str:
        """With `literal`, a length that is not stated is the plain figure's. Otherwise it is left to inference."""
        factor, division = self._factor(literal), self.levels.division(self.figure)
        rank = FIGURES.index(self.figure)
        is_altered = factor == 2 and rank > 0 and self.levels.division(FIGURES[rank - 1]) == 3
        quality = "" if factor is None else "+" if is_altered else _QUALIFIERS.get(factor * division, "")
        minims = "" if factor is None or quality else stated_minims(self.levels.length(self.figure) * factor)
        head = FIGURE_LETTERS[rank] + quality + ":" * (self.dot is not None) + "~" * self.colored
        first, *others = self.sounds
        sounds = [first + ";" * self.fermata + self.closes, *others]
        return self.opens + " ".join(head + sound + minims for sound in sounds)

    def _factor(self, literal: bool) -> Fraction | None:
        division = self.levels.division(self.figure)
        if self.factor is not None or (self.colored and not literal):
            return self.factor
        if self.dot == "aug":
            return Fraction(3, division)
        return Fraction(1) if literal or (self.dot == "div" and division == 2) else None


def read_note(element: Element, signs: Signs, findings: Findings) -> Note | None:
    """Return a note, or None if it has no figure."""
    members = list(element.all("note")) if element.tag == "chord" else [element]
    timed = next((member for member in (element, *members) if "dur" in member.attributes), element)
    if (name := "longa" if timed.get("dur") in LONG_RESTS else timed.get("dur")) not in FIGURES:
        if element.tag == "space":
            element.pass_over()
        else:
            what = f"{quote(name)} is no mensural figure" if name else f"this {element.tag} has no `dur`"
            findings.add("invalid-mei", what, element.span)
            element.use_whole()
        return None
    pitches = [_pitch(member, signs, findings) for member in members if member.tag == "note"]
    sounds = [text for _, text in pitches] or ["r" if element.tag == "rest" else "ryy"]
    return Note(
        span=element.span,
        figure=Figure(name),
        levels=signs.levels,
        sounds=sounds,
        midi=next((pitch.midi for pitch, _ in pitches if pitch), None),
        factor=_stated_factor(timed, signs.levels.division(Figure(name)), findings),
        colored=timed.get("colored") == "true",
        dot="aug" if timed.get("dots") not in ("", "0") else None,
        fermata=bool(element.get("fermata")),
        syllables={verse: sung for member in (element, *members) for verse, sung in _syllables(member).items()},
        is_oblique=element.get("lig") == "obliqua",
    )


def ratio_of(element: Element, findings: Findings) -> Fraction | None:
    """Return `numbase` over `num`."""
    texts = [element.get("numbase"), element.get("num")]
    base, number = (count(text or "1") for text in texts)
    if base is None or number is None:
        findings.add("invalid-mei", "`num` and `numbase` must be whole numbers from 1 to 9999", element.span)
    return Fraction(base, number) if base and number and any(texts) else None


def _stated_factor(element: Element, division: int, findings: Findings) -> Fraction | None:
    """Files often state a length twice, as a quality and as a ratio. The ratio is the more exact."""
    quality = element.get("dur.quality") or element.get("quality")
    breves = LONG_RESTS.get(element.get("EVENTUALDUR") or element.get("dur")) or count(element.get("spaces"))
    if quality and element.attributes.get("artic") == "stop":  # it stood for the quality in a modern transcription
        element.get("artic")
    if ratio := ratio_of(element, findings):
        return ratio
    if parts := _PARTS.get(quality) or (breves if element.get("dur") in ("longa", *LONG_RESTS) else None):
        return Fraction(parts, division)
    if quality and quality not in _FACTORS:
        findings.leave_out(element, "quality")
    return Fraction(_FACTORS[quality]) if quality in _FACTORS else None


def _pitch(note: Element, signs: Signs, findings: Findings) -> tuple[Pitch | None, str]:
    """Return what is sung, and its text. A note that has no pitch is an invisible rest."""
    letter, octave = note.get("pname").lower(), note.get("oct.ges", note.get("oct"))
    if not letter and (place := signs.at(note)):
        letter, octave = map(str, place)
    if letter not in tuple("abcdefg") or octave not in tuple("0123456789"):
        findings.add("invalid-mei", "this note has no `pname` and `oct` that make a pitch", note.span)
        return None, "ryy"
    plain = Pitch(Step(letter.upper()), 0, int(octave))
    if (written := count(note.get("oct"))) and signs.is_shifted_twice(plain, plain.octave - written):
        findings.read_as(note, "`oct.ges` has it, far off its staff; if `oct` is the sung octave, remove `oct.ges`")
    alter, accidental = _accidental(note, plain, in_signature(plain, signs.signature), findings)
    return Pitch(plain.step, alter, plain.octave), plain.kern + accidental + "yy" * (note.get("visible") == "false")


def _accidental(note: Element, plain: Pitch, usual: int, findings: Findings) -> tuple[int, str]:
    """Return the sung alteration, and its text: with `Y` if it is an editor's, and `y` if it is not printed."""
    supplied = list(note.all("supplied", "accid"))
    holders = [note, *note.all("accid"), *supplied]
    printed = sung = None
    is_editorial = False
    for holder in holders:
        for name in ("accid", "accid.ges"):
            if holder.get(name) and holder.get(name) not in ALTERATIONS:
                findings.leave_out(holder, name)
        if holder.get("accid") in ALTERATIONS:
            printed, is_editorial = ALTERATIONS[holder.get("accid")], holder in supplied or holder.get("func") == "edit"
        sung = ALTERATIONS.get(holder.get("accid.ges"), sung)
    if sung is None:
        sung = usual if printed is None else printed if is_editorial else printed_alteration(plain.step, printed, usual)
    text = accidental_text(sung) or "n"
    if printed is None:
        return sung, text + "y" if sung or usual else ""
    return sung, text + ("Y" if is_editorial else "X" * (sung == usual != 0))


def _syllables(note: Element) -> dict[str, Syllable]:
    verses = [(verse.get("n") or "1", list(verse.all("syl"))) for verse in note.all("verse")]
    found = {"1": Syllable(note.get("syl"), False, False, False)} if note.get("syl") else {}
    for verse, syllables in [*verses, ("1", list(note.all("syl")))]:
        if text := " ".join(filter(None, map(words, syllables))):
            is_later, joint = syllables[0].get("wordpos") in ("m", "t"), syllables[-1].get("con")
            found[verse] = Syllable(
                text.strip("-"), is_later or text[0] == "-", joint == "d" or text[-1] == "-", joint == "u"
            )
    return found
