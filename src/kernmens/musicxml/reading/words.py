"""Reads the printed text of a direction: words, segno and coda signs, and metronome marks."""

import re
from fractions import Fraction
from typing import NamedTuple

from kernmens.loading.xml.tree import NUMBERS, Element
from kernmens.musicxml.terms import BEATS, TYPES
from kernmens.syntax.words import one_line

_STYLES = {"B": ("font-weight", "bold"), "i": ("font-style", "italic")}
_BEAT_NAMES = {unit: name for name, unit in BEATS.items()}


class Metronome(NamedTuple):
    text: str
    quarters_per_minute: Fraction | None


def layout_text(text: str) -> str:
    """Return a text as the value of a layout parameter."""
    return one_line(text.replace("\n", "\\n")).replace(":", "&colon;")


def text_comment(direction: Element, pieces: list[Element]) -> str:
    """Return one `!LO:TX` for all that a direction prints in a row."""
    if not (text := layout_text(" ".join(map(_printed, pieces))).replace("( ", "(").replace(" )", ")")):
        return ""
    styles = [sign for sign, (name, value) in _STYLES.items() if value in [piece.get(name) for piece in pieces]]
    side = "b" if direction.get("placement") == "below" else "a"
    return ":".join(filter(None, ("!LO:TX", side, "".join(styles), f"t={text}")))


def _printed(piece: Element) -> str:
    if piece.get("print-object") == "no":
        piece.use_whole()
        return ""
    return (
        piece.text
        if piece.tag == "words"
        else metronome_of(piece).text
        if piece.tag == "metronome"
        else f"[{piece.tag}]"
    )


def metronome_of(element: Element) -> Metronome:
    """Read a metronome mark, as `[quarter-dot]=50` or `[quarter]=[half]`. Tied beats are written with a plus."""
    sides: list[list[tuple[str, int]]] = []  # of the equation: the type and the dots of each note
    for child in element.all("*"):
        if child.tag == "beat-unit":
            sides.append([(child.text, 0)])
        elif child.tag == "beat-unit-dot" and sides:
            sides[-1][-1] = sides[-1][-1][0], min(4, sides[-1][-1][1] + 1)
        elif child.tag == "beat-unit-tied" and sides:
            sides[-1].append((child.findtext("beat-unit"), len(list(child.all("beat-unit-dot"))[:4])))
    if not sides or not all(unit in _BEAT_NAMES for side in sides for unit, _ in side):
        element.pass_over()
        return Metronome("", None)
    written = ["+".join(f"[{_BEAT_NAMES[unit]}{'-dot' * dots}]" for unit, dots in side) for side in sides]
    text = "=".join(filter(None, (*written, element.findtext("per-minute"))))
    beat, speed = (
        sum(TYPES[unit] * (2 - Fraction(1, 2**dots)) for unit, dots in sides[0]),
        _speed(element.findtext("per-minute")),
    )
    return Metronome(f"({text})" if element.get("parentheses") == "yes" else text, speed and speed * beat)


def _speed(text: str) -> Fraction | None:
    """Return the first number of a text such as `ca. 72` or `60-66`."""
    return NUMBERS[number[0]] if (number := re.search(r"[0-9]+(\.[0-9]+)?", text[:100])) else None
