"""Writes the articulations and ornaments of a note, each on its side."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from kernmens.model.pitch import Interval
from kernmens.model.signifiers import Articulation, Ornament
from kernmens.model.tokens import Role, Subtoken
from kernmens.musicxml.terms import ARPEGGIO_SIDES, MARKS, SIDES, STEPPED

_SIZED_TURN = re.compile(r"(?P<on_the_note>s?)[S$](?P<upper>[sS])(?P<lower>[sS])")
_ARPEGGIO_DIRECTIONS = {side: direction for direction, side in ARPEGGIO_SIDES.items()}
_GLISSANDOS = {Articulation.GLISSANDO_END: "stop", Articulation.GLISSANDO_START: "start"}
WRITTEN_MARKS = frozenset({*MARKS, *_GLISSANDOS, Articulation.PIZZICATO, Ornament.TREMOLO})


class Sign(NamedTuple):
    """A signifier, with what the characters after it say of it."""

    role: Role
    text: str
    side: str  # "above", "below" or ""
    hidden: bool


def signs_of(subtoken: Subtoken, declared: Mapping[str, str]) -> list[Sign]:
    """Return a note's signifiers. `declared` gives the meanings of the file's own, of which two tell a side."""
    signs: list[Sign] = []
    for role, text in subtoken.marks.written:
        meaning = declared.get(text[0], "").lower() if role is Role.CUSTOM else ""
        if signs and (side := next(filter(meaning.startswith, SIDES), "")):
            signs[-1] = signs[-1]._replace(side=side)
        elif signs and role is Role.EDITORIAL:
            signs[-1] = signs[-1]._replace(hidden=signs[-1].hidden or text == "y")
        else:
            signs.append(Sign(role, text, "", False))
    return signs


def staves_down(signs: list[Sign]) -> int:
    """Return 1 for a note on the staff below its own, and -1 for one on the staff above."""
    side = next((sign.side for sign in signs if sign.side and sign.role in (Role.LETTERS, Role.ACCIDENTAL)), "")
    return (side == "below") - (side == "above")


def placement(side: str) -> str:
    return f' placement="{side}"' if side else ""


def marks_of(subtoken: Subtoken, signs: list[Sign]) -> str:
    """Return the elements for `notations`."""
    present = {*subtoken.marks.articulations, *subtoken.marks.ornaments}
    if not present:
        return ""
    groups: defaultdict[str, str] = defaultdict(str)
    marked = [sign for sign in signs if sign.role in (Role.ARTICULATION, Role.ORNAMENT)]
    is_portato = present >= {Articulation.STACCATO, Articulation.TENUTO}
    present -= {Articulation.STACCATO} if is_portato else set()
    for mark, (group, tag, signifier) in MARKS.items():
        sign = next((sign for sign in marked if signifier in sign.text), None) if mark in present else None
        if sign and not sign.hidden:
            if tag.endswith("turn") and (turn := _SIZED_TURN.search(subtoken.text)) and not turn["on_the_note"]:
                tag = f"delayed-{tag}"
            groups[group] += _element("detached-legato" if is_portato and tag == "tenuto" else tag, sign)
    for mark, kind in _GLISSANDOS.items():
        if mark in present:
            groups[""] += f'<glissando type="{kind}" line-type="solid"/>'
    return "".join(f"<{group}>{text}</{group}>" if group else text for group, text in groups.items())


def _element(tag: str, sign: Sign) -> str:
    attributes = placement(sign.side) if tag != "sf" else ""
    if tag == "arpeggiate":
        attributes = f' direction="{_ARPEGGIO_DIRECTIONS[sign.side]}"' if sign.side else ""
    elif tag == "fermata":
        attributes = ' type="inverted"' if sign.side == "below" else ""
    elif sign.text[0] in STEPPED:
        if len(sign.text) > 2 and tag == "trill-mark":
            return ""  # the line of an earlier trill runs on
        attributes += f' trill-step="{"half" if sign.text.islower() else "whole"}"'
    return f"<{tag}{attributes}/>"


def neighbours(subtoken: Subtoken) -> Iterator[Interval]:
    """Yield the steps to the other notes of an ornament, if it states their sizes."""
    if turn := _SIZED_TURN.search(subtoken.text):
        yield from (_step(turn["upper"], 1), _step(turn["lower"], -1))
    for role, text in subtoken.marks.written:
        if role is Role.ORNAMENT and text[0] in STEPPED and len(text) < 3:
            yield _step(text[0], -1 if text[0] in "mM" else 1)


def _step(letter: str, way: int) -> Interval:
    return Interval(way, way * (2 if letter.isupper() else 1))
