"""The order in which the lines of a score are played."""

from bisect import bisect_left
from itertools import pairwise
from typing import NamedTuple

from kernmens.diagnostics import listing, quote
from kernmens.diagnostics.report import RefusalError
from kernmens.limits import MAX_PLAYED_LINES
from kernmens.model.interpretations import ExpansionList, SectionLabel
from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import Grid, Sign


class Point(NamedTuple):
    line: int
    time: Ticks


class Segment(NamedTuple):
    """The lines from `start` up to `stop`."""

    start: Point
    stop: Point


def whole(grid: Grid) -> Segment:
    return Segment(Point(grid.tracks[0].line if grid.tracks else 0, 0), Point(grid.last_line + 1, grid.end))


def playlist(grid: Grid, name: str | None) -> list[Segment]:
    """By the expansion list of that name. With no name, by the default list if it is sound, or else by repeat signs."""
    labels = list({s.line: s for s in grid.signs if isinstance(s.tandem.meaning, SectionLabel)}.values())
    lists = [(sign, sign.tandem.meaning) for sign in grid.signs if isinstance(sign.tandem.meaning, ExpansionList)]
    chosen = list({sign.line: (sign, found) for sign, found in lists if found.name == (name or "")}.values())
    if name and not chosen:
        names = listing(sorted({quote(found.name) for _, found in lists if found.name}))
        raise ValueError(f"the score has no expansion list {quote(name)}" + (f"; it has {names}" if names else ""))
    known = {_name(label) for label in labels}
    broken = next((sign for sign, found in chosen if not known.issuperset(found.sections) or not found.sections), None)
    if name and broken:
        message = f"{quote(broken.tandem.text)} cannot be played: a section is missing"
        raise RefusalError("missing-section", message, grid.records.span(broken.line, broken.field))
    segments = _by_lists(grid, chosen, labels) if chosen and not broken else _by_signs(grid, labels)
    written = grid.last_line - whole(grid).start.line
    if sum(segment.stop.line - segment.start.line for segment in segments) > max(MAX_PLAYED_LINES, 2 * written + 2):
        message = f"with its repeats played, the score would have more than {MAX_PLAYED_LINES:,} lines"
        raise RefusalError("limit-exceeded", message, grid.records.span(chosen[0][0].line, chosen[0][0].field))
    return _joined(segments)


def _name(label: Sign) -> str:
    return label.tandem.meaning.name if isinstance(label.tandem.meaning, SectionLabel) else ""


def _by_lists(grid: Grid, lists: list[tuple[Sign, ExpansionList]], labels: list[Sign]) -> list[Segment]:
    """A file of several movements may have a list for each. What comes before the first label is played once."""
    top, end = whole(grid)
    starts = [Point(label.line, label.time) for label in labels]
    sections = [Segment(start, stop) for start, stop in pairwise([*starts, end])]
    places: dict[str, list[int]] = {}
    for index, label in enumerate(labels):
        places.setdefault(_name(label), []).append(index)
    segments = [Segment(top, starts[0])]
    for sign, found in dict.fromkeys(lists) if len({sign.time for sign, _ in lists}) > 1 else lists[-1:]:
        for name in found.sections:  # of several sections of one name, the first from this list on
            own = bisect_left(places[name], sign.time, key=lambda index: starts[index].time)
            segments.append(sections[places[name][min(own, len(places[name]) - 1)]])
    return segments


def _by_signs(grid: Grid, labels: list[Sign]) -> list[Segment]:
    """Each repeat is played twice. A label such as `A1` within it starts a first ending."""
    top, end = whole(grid)
    firsts = [Point(label.line, label.time) for label in labels if _name(label).endswith("1")]
    segments, position = [], top
    first_data = min((found[0][0] for found in (grid.cells, grid.texts) if found), default=top.line)
    back = Point(first_data, 0)
    for bar in grid.bars:
        after = Point(bar.line + 1, bar.time)
        if bar.barline.ends_repeat and bar.time > back.time:
            index = bisect_left(firsts, Point(bar.line, 0)) - 1
            ending = firsts[index] if index >= 0 and back.time < firsts[index].time < bar.time else after
            segments += [Segment(position, after), Segment(back, ending)]
            position = after
        if bar.barline.ends_repeat or bar.barline.starts_repeat or bar.barline.final:
            back = after
    return [*segments, Segment(position, end)]


def _joined(segments: list[Segment]) -> list[Segment]:
    joined: list[Segment] = []
    for segment in segments:
        if joined and joined[-1].stop == segment.start:
            joined[-1] = Segment(joined[-1].start, segment.stop)
        else:
            joined.append(segment)
    return joined
