"""Writes barlines, repeats and endings, which all parts have alike."""

from contextlib import suppress
from itertools import groupby, pairwise
from typing import NamedTuple

from kernmens.diagnostics.report import RefusalError
from kernmens.model.interpretations import Barline, ExpansionList, SectionLabel
from kernmens.model.rhythm import Ticks
from kernmens.musicxml.terms import BAR_STYLES
from kernmens.musicxml.writing.elements import optional
from kernmens.musicxml.writing.plan import Plan
from kernmens.reading.structure import expansion


class Barlines(NamedTuple):
    left: str
    right: str


def barlines(plan: Plan) -> list[Barlines]:
    """Return the `barline` elements of each measure."""
    at: dict[Ticks, list[Barline]] = {}
    for bar in plan.grid.bars:
        at.setdefault(bar.onset, []).append(bar.barline)
    repeats = not expansion.is_through_composed(plan.grid)
    repeat_ends = {bar.onset for bar in plan.grid.bars if repeats and bar.barline.ends_repeat}
    starts, stops = _endings(plan, repeat_ends)
    found = []
    for index, measure in enumerate(plan.measures):
        left, closing = starts.get(index, ""), at.get(measure.end, [])
        if repeats and any(barline.starts_repeat for barline in at.get(measure.start, [])):
            left = f'<bar-style>heavy-light</bar-style>{left}<repeat direction="forward"/>'
        right = ("<fermata/>" if any(barline.fermata for barline in closing) else "") + stops.get(index, "")
        if measure.end in repeat_ends:
            right = f'<bar-style>light-heavy</bar-style>{right}<repeat direction="backward"/>'
        else:
            right = optional("bar-style", next(filter(None, map(_style, closing)), "")) + right
        found.append(Barlines(_element("left", left), _element("right", right)))
    _check_order(plan)
    return found


def _element(side: str, content: str) -> str:
    return f'<barline location="{side}">{content}</barline>\n' if content else ""


def _style(barline: Barline) -> str:
    if barline.invisible:
        return "none"
    strokes = "" if barline.starts_repeat and not barline.ends_repeat else barline.style.strip(":")
    return BAR_STYLES.get(strokes) or ("light-heavy" if barline.final else "light-light" if len(strokes) > 1 else "")


def _endings(plan: Plan, repeat_ends: set[Ticks]) -> tuple[dict[int, str], dict[int, str]]:
    """Return by measure where endings start and stop. Labels `A1` and `A2` are endings if `A1` ends at a repeat."""
    labels = {r.onset: r.tandem.meaning.name for r in plan.grid.tandems if isinstance(r.tandem.meaning, SectionLabel)}
    sections = [(start, end) for start, end in pairwise([*sorted(labels), plan.ends[-1]]) if start < end]
    starts, stops = {}, {}
    for _, run in groupby(sections, lambda section: (name := labels[section[0]])[-1:].isdecimal() and [name[:-1]]):
        endings = list(run)
        start, end = endings[0]
        name = labels[start]
        if name.endswith("1") and end in repeat_ends and (len(endings) > 1 or name[:-1] in labels.values()):
            for start, end in endings:
                first, number = plan.measure_at(start), int(labels[start][-1]) or 10
                last = plan.measure_at(end, closing=True) if end in repeat_ends else first
                kind = "stop" if end in repeat_ends else "discontinue"
                starts[first] = f'<ending number="{number}" type="start">{number}.</ending>'
                stops[last] = f'<ending number="{number}" type="{kind}"/>'
    return starts, stops


def _check_order(plan: Plan) -> None:
    """Report an order of playing that only an expansion list gives, such as a da capo."""
    lists = (r for r in plan.grid.tandems if isinstance(r.tandem.meaning, ExpansionList) and not r.tandem.meaning.name)
    if record := next(lists, None):
        with suppress(RefusalError):
            orders = (expansion.expand_sections(plan.grid, None, by_signs=by_signs) for by_signs in (False, True))
            listed, signed = (sum(stop.time - start.time for start, stop in segments) for segments in orders)
            if listed == signed:
                return
        plan.leave_out("an order of playing that the repeat signs do not give", record.line, record.field)
