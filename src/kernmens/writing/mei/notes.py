"""Writes a note, a rest or a chord of **mens as MEI elements."""

from collections.abc import Iterator
from fractions import Fraction
from xml.etree.ElementTree import Element

from kernmens.model.cells import Cell
from kernmens.model.pitch import Pitch
from kernmens.model.rhythm import Figure, Levels, MensuralValue, Ticks, to_quarters
from kernmens.model.signifiers import EDITORIAL_ACCIDENTAL, AccidentalMark, Articulation, Editorial
from kernmens.model.tokens import Subtoken
from kernmens.reading.mensural.accidentals import in_signature, written_alteration
from kernmens.reading.reading import Reading
from kernmens.syntax.words import PRINTED
from kernmens.writing.mei.signs import ACCIDS, element

_ID = "xml:id"
_UNPRINTED = {AccidentalMark.IMPLIED, AccidentalMark.HIDDEN}


def event(reading: Reading, cell: Cell, syllables: dict[int, str]) -> Iterator[Element]:
    """Yield a cell's element, and its dot. Ids hold the line and the field, as Verovio's do for Humdrum."""
    first, levels = cell.token.subtokens[0], cell.subspine.levels
    value = first.value
    assert isinstance(value, MensuralValue)
    place = f"L{cell.line + 1}F{cell.field + 1}"
    notes = {n: note for n, note in enumerate(cell.token.subtokens, 1) if note.pitch and not note.marks.rest}
    figure = Figure.LONGA if reading.terminal_long_sign(first) else value.figure
    length = {"dur": figure} | _ratio(levels.length(figure), first.duration)
    if first.duration != value.length(levels):  # under a proportion, a quality alone would mislead
        length = {"dur": figure, "num": 1, "numbase": 1} | length
    if not notes:
        whole = _rest(first, figure, levels, length, place)
    else:
        length |= {"dur.quality": _quality(value, levels) if figure is value.figure else None}
        length |= {"colored": "true" if value.colored else None}
        if len(cell.token.subtokens) == 1:
            whole = _note(reading, cell, first, {_ID: f"note-{place}"} | length)
        else:
            whole = element("chord", {_ID: f"chord-{place}"} | length)
            whole.extend(_note(reading, cell, note, {_ID: f"note-{place}S{n}"}) for n, note in notes.items())
        whole.extend(filter(len, (_verse(number, text) for number, text in syllables.items())))
    if any(Articulation.FERMATA in note.marks.articulations for note in cell.token.subtokens):
        whole.set("fermata", "above")
    yield whole
    if value.dotted:
        augments = levels.division(value.figure) == 2 and _dot_adds(value, levels)
        yield element("dot", {"form": "aug" if augments else "div"})


def space(ticks: Ticks) -> Element:
    """Return an invisible rest of any length."""
    return element("space", {"dur": Figure.MINIMA} | _ratio(Fraction(2), to_quarters(ticks)))


def _ratio(plain: Fraction, quarters: Fraction) -> dict[str, object]:
    """Return how many such notes take the time of how many plain ones."""
    ratio = plain / quarters
    return {} if ratio == 1 else {"num": ratio.numerator, "numbase": ratio.denominator}


def _parts(value: MensuralValue, levels: Levels) -> Fraction:
    """Return how many of the next smaller figure a note lasts, before any proportion."""
    return value.length(levels) / levels.length(value.figure) * levels.division(value.figure)


def _dot_adds(value: MensuralValue, levels: Levels) -> bool:
    return not value.altered and (_parts(value, levels) > 2 or (value.colored and _parts(value, levels) == 2))


def _quality(value: MensuralValue, levels: Levels) -> str | None:
    """Name a quality wherever a reader could doubt it: at a perfect level, with a dot or colour, or if changed."""
    if value.altered:
        return "altera"
    parts, is_plain = _parts(value, levels), levels.division(value.figure) == 2 and not (value.colored or value.dotted)
    return "perfecta" if parts == 3 else "imperfecta" if parts == 2 and not is_plain else None


def _rest(rest: Subtoken, figure: Figure, levels: Levels, length: dict[str, object], place: str) -> Element:
    """The stroke of a long rest covers a space for each breve."""
    if Editorial.INVISIBLE in rest.marks.editorial:
        return element("space", length)
    assert isinstance(rest.value, MensuralValue)
    breves = _parts(rest.value, levels) if figure is Figure.LONGA else None
    return element("rest", {_ID: f"rest-{place}"} | length | {"spaces": breves if breves in (2, 3) else None})


def _note(reading: Reading, cell: Cell, note: Subtoken, attributes: dict[str, object]) -> Element:
    pitch = note.pitch
    assert pitch is not None
    shown = {"stem.dir": note.marks.stem, "visible": "false" if Editorial.INVISIBLE in note.marks.editorial else None}
    found = element("note", attributes | {"pname": pitch.step.lower(), "oct": pitch.octave} | shown)
    if accidental := _accidental(reading, cell, note, pitch):
        found.append(element("accid", accidental))
    return found


def _accidental(reading: Reading, cell: Cell, note: Subtoken, pitch: Pitch) -> dict[str, object]:
    """Tell apart what the source prints, what an editor adds, and what is only sung, as by the signature."""
    marks, usual = reading.accidental_marks(note), in_signature(pitch, cell.subspine.key_signature)
    sung = ACCIDS.get(pitch.alter)
    if note.accidental and not EDITORIAL_ACCIDENTAL.isdisjoint(marks):
        return {"accid": sung, "func": "edit", "accid.ges": sung}
    only_sung = not _UNPRINTED.isdisjoint(marks) or (pitch.alter == usual != 0 and AccidentalMark.SHOWN not in marks)
    if note.accidental and not only_sung:
        return {"accid": ACCIDS.get(min(1, written_alteration(note))), "accid.ges": sung}
    return {"accid.ges": sung} if pitch.alter or usual else {}


def _verse(number: int, text: str) -> Element:
    verse, printed = element("verse", {"n": number}), PRINTED[text] or ""
    if syllable := printed.rstrip("_").strip("-"):
        goes_on, is_later = printed.rstrip("_").endswith("-"), printed.startswith("-")
        place = ("m" if goes_on else "t") if is_later else "i" if goes_on else None
        joint = "d" if goes_on else "u" if printed.endswith("_") else None
        verse.append(element("syl", {"wordpos": place, "con": joint}))
        verse[0].text = syllable
    return verse
