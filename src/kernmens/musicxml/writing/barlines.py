"""Barlines, repeats and endings, which all parts have alike."""

from itertools import groupby

from kernmens.diagnostics.report import RefusalError
from kernmens.model.interpretations import Barline, ExpansionList, SectionLabel
from kernmens.model.rhythm import Ticks
from kernmens.musicxml.terms import BAR_STYLES
from kernmens.musicxml.writing.plan import Plan
from kernmens.reading.structure import expansion


def barlines(plan: Plan) -> list[tuple[str, str]]:
    """For each measure, the elements at its left and at its right."""
    at: dict[Ticks, list[Barline]] = {}
    for bar in plan.grid.bars:
        at.setdefault(bar.onset, []).append(bar.barline)
    repeats = not expansion.is_through_composed(plan.grid)
    starts, stops = _endings(
        plan, {time for time, own in at.items() if any(b.ends_repeat for b in own)} if repeats else set()
    )
    found = []
    for index, measure in enumerate(plan.measures):
        opening, closing = at.get(measure.start, []), at.get(measure.end, [])
        forward = repeats and any(own.starts_repeat for own in opening)
        left = ("<bar-style>heavy-light</bar-style>", '<repeat direction="forward"/>') if forward else ("", "")
        backward = repeats and any(own.ends_repeat for own in closing)
        style = "light-heavy" if backward else next(filter(None, map(_style, closing)), "")
        right = f"<bar-style>{style}</bar-style>" * bool(style) + "<fermata/>" * any(own.fermata for own in closing)
        right += stops.get(index, "") + '<repeat direction="backward"/>' * backward
        found.append((_element("left", starts.get(index, "").join(left)), _element("right", right)))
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
    """Labels such as `A1` and `A2` are endings if the first of them ends at a repeat sign."""
    labels = sorted(
        {s.onset: label.name for s in plan.grid.tandems if isinstance(label := s.tandem.meaning, SectionLabel)}.items()
    )
    ends = [*(time for time, _ in labels[1:]), plan.ends[-1]]
    sections = [(start, end, name) for (start, name), end in zip(labels, ends, strict=False) if start < end]
    starts, stops = {}, {}
    for _, run in groupby(sections, lambda section: section[2][-1:].isdecimal() and [section[2][:-1]]):
        own = list(run)
        if (
            own[0][2].endswith("1")
            and own[0][1] in repeat_ends
            and (len(own) > 1 or own[0][2][:-1] in dict(labels).values())
        ):
            for start, end, name in own:
                first, closed = plan.measure_at(start), end in repeat_ends
                number = f'number="{int(name[-1]) or 10}"'
                starts[first] = f'<ending {number} type="start">{int(name[-1]) or 10}.</ending>'
                stops[plan.measure_at(end, closing=True) if closed else first] = (
                    f'<ending {number} type="{"stop" if closed else "discontinue"}"/>'
                )
    return starts, stops


def _check_order(plan: Plan) -> None:
    """A da capo stands only in an expansion list."""
    grid = plan.grid
    listed = next(
        (s for s in grid.tandems if isinstance(s.tandem.meaning, ExpansionList) and not s.tandem.meaning.name), None
    )
    if listed:
        try:
            lengths = [
                sum(own.stop.time - own.start.time for own in expansion.expand_sections(grid, None, by_signs=signs))
                for signs in (False, True)
            ]
        except RefusalError:
            lengths = [0, 1]
        if lengths[0] != lengths[1]:
            plan.leave_out("an order of playing that the repeat signs do not give", listed.line, listed.field)
