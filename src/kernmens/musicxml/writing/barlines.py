"""Writes barlines, with the signs for the order of playing, which all parts have alike."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from kernmens.model.interpretations import Barline
from kernmens.model.rhythm import Ticks
from kernmens.musicxml.order import DEPARTURES, TARGETS, Junction
from kernmens.musicxml.terms import BAR_STYLES, SECTION_BOOKMARK
from kernmens.musicxml.writing.elements import Insert, Kind, escape, optional
from kernmens.musicxml.writing.form import junctions_of, section_labels
from kernmens.musicxml.writing.plan import Plan

_JUMP_WORDS = re.compile(r"\b(d\. ?[cs]\.|capo|segno|fine|coda)", re.IGNORECASE)


class Barlines(NamedTuple):
    left: str
    right: str
    # These are written once, in the first part: the label and the segno at the start, and the jumps at the end.
    opening: str
    closing: str


def barlines(plan: Plan, texts: Iterable[Insert]) -> list[Barlines]:
    """Return the `barline` elements of each measure. `texts` are the printed words, which may name the jumps."""
    named = {plan.measure_at(t.time, closing=t.kind is Kind.STOP) for t in texts if _JUMP_WORDS.search(t.head)}
    at: dict[Ticks, list[Barline]] = {}
    for bar in plan.grid.bars:
        at.setdefault(bar.onset, []).append(bar.barline)
    junctions, labels = junctions_of(plan), section_labels(plan)
    found, passes = [], ""
    for index, measure in enumerate(plan.measures):
        start, end, closing = junctions[measure.start], junctions[measure.end], at.get(measure.end, [])
        left = ""
        if start.ending:
            passes = ", ".join(map(str, start.ending))
            left = f'<ending number="{passes}" type="start">{passes}.</ending>'
        if start.opens:
            left = f'<bar-style>heavy-light</bar-style>{left}<repeat direction="forward"/>'
        right = "<fermata/>" if any(barline.fermata for barline in closing) else ""
        if end.ends_ending and passes:
            right += f'<ending number="{passes}" type="{"stop" if end.passes else "discontinue"}"/>'
        if end.passes:
            times = f' times="{end.passes}"' if end.passes > 2 else ""
            right = f'<bar-style>light-heavy</bar-style>{right}<repeat direction="backward"{times}/>'
        else:
            right = optional("bar-style", next(filter(None, map(_style, closing)), "")) + right
        label = labels.get(measure.start)
        opening = f'<bookmark id="{SECTION_BOOKMARK}{index + 1}" name="{escape(label)}"/>\n' if label else ""
        jumps = opening + _sound(start, TARGETS, index in named), _sound(end, DEPARTURES, index in named)
        found.append(Barlines(_element("left", left), _element("right", right), *jumps))
    return found


def _sound(junction: Junction, names: tuple[str, ...], is_named: bool) -> str:
    """Return a `sound` with those of a junction's jumps.

    MuseScore makes a jump of words such as `D.C.`, and another of a `sound` in a `direction`, but none of a bare one.
    """
    values = {"dalsegno": "segno", "tocoda": "coda", "dacapo": "yes", "fine": "yes"}
    if not (attributes := "".join(f' {name}="{values.get(name, name)}"' for name in names if name in junction.jumps)):
        return ""
    sound = f"<sound{attributes}/>"
    return f"{sound}\n" if is_named else f"<direction><direction-type><words/></direction-type>{sound}</direction>\n"


def _element(side: str, content: str) -> str:
    return f'<barline location="{side}">{content}</barline>\n' if content else ""


def _style(barline: Barline) -> str:
    if barline.invisible:
        return "none"
    strokes = "" if barline.starts_repeat and not barline.ends_repeat else barline.style.strip(":")
    return BAR_STYLES.get(strokes) or ("light-heavy" if barline.final else "light-light" if len(strokes) > 1 else "")
