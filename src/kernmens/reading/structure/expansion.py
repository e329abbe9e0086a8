"""The order in which the lines of a score are played."""

from bisect import bisect_left, bisect_right
from itertools import pairwise
from typing import NamedTuple

from kernmens.diagnostics import listing, quote
from kernmens.diagnostics.report import RefusalError
from kernmens.limits import MAX_PLAYED_LINES
from kernmens.model.interpretations import ExpansionList, SectionLabel
from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import Grid, TandemRecord

THRU = "*thru"


class Point(NamedTuple):
    """A line of the score, and its time."""

    line: int
    time: Ticks


class _Label(NamedTuple):
    point: Point
    digit: str  # its last character, which may number an ending


class Segment(NamedTuple):
    """The lines from `start` up to `stop`."""

    start: Point
    stop: Point


def whole(grid: Grid) -> Segment:
    return Segment(Point(grid.tracks[0].line if grid.tracks else 0, 0), Point(grid.last_line + 1, grid.end))


def is_through_composed(grid: Grid) -> bool:
    """Tell whether the score says that its repeats are written out already."""
    return THRU in [record.tandem.text for record in grid.tandems]


def expand_sections(grid: Grid, name: str | None, *, by_signs: bool = False) -> list[Segment]:
    """Follow the expansion list of that name; with none, the default list if it is sound, or else the repeat signs."""
    if not name and is_through_composed(grid):
        return [whole(grid)]
    labels = list({s.line: s for s in grid.tandems if isinstance(s.tandem.meaning, SectionLabel)}.values())
    lists = [
        (record, record.tandem.meaning) for record in grid.tandems if isinstance(record.tandem.meaning, ExpansionList)
    ]
    chosen = list({record.line: (record, found) for record, found in lists if found.name == (name or "")}.values())
    if name and not chosen:
        names = listing(sorted({quote(found.name) for _, found in lists if found.name}))
        raise ValueError(f"the score has no expansion list {quote(name)}" + (f"; it has {names}" if names else ""))
    known = {_name(label) for label in labels}
    broken = next(
        (record for record, found in chosen if not known.issuperset(found.sections) or not found.sections), None
    )
    if name and broken:
        message = f"{quote(broken.tandem.text)} cannot be played: a section is missing"
        raise RefusalError("missing-section", message, grid.records.span(broken.line, broken.field))
    segments = _by_lists(grid, chosen, labels) if chosen and not (broken or by_signs) else _by_signs(grid, labels)
    written = grid.last_line - whole(grid).start.line
    if sum(segment.stop.line - segment.start.line for segment in segments) > max(MAX_PLAYED_LINES, 2 * written + 2):
        message = f"with its repeats played, the score would have more than {MAX_PLAYED_LINES:,} lines"
        cause = chosen[0][0] if chosen else labels[0]
        raise RefusalError("limit-exceeded", message, grid.records.span(cause.line, cause.field))
    return _joined(segments)


def plays_all(grid: Grid) -> bool:
    """Tell whether the default order of playing passes through every line of data."""
    played = {line for start, stop in set(expand_sections(grid, None)) for line in range(start.line, stop.line)}
    return played.issuperset(cell.line for found in (grid.cells, grid.texts) for cell in found)


def _name(label: TandemRecord) -> str:
    return label.tandem.meaning.name if isinstance(label.tandem.meaning, SectionLabel) else ""


def _rank(name: str) -> tuple[str, int]:
    """Return a label's type and depth: `Form>>A` is of type `Form`. Another type, or a deeper one, ends no section."""
    kind, sign, rest = name.partition(">")
    return (kind, len(rest) - len(rest.lstrip(">"))) if sign else ("", 0)


def _by_lists(grid: Grid, lists: list[tuple[TandemRecord, ExpansionList]], labels: list[TandemRecord]) -> list[Segment]:
    """Follow the expansion lists, one for each movement. What comes before the first label is played once."""
    top, end = whole(grid)
    depths: dict[str, int] = {}
    for kind, depth in (_rank(name) for _, found in lists for name in found.sections):
        depths[kind] = max(depth, depths.get(kind, 0))
    labels = [label for label in labels if (rank := _rank(_name(label)))[1] <= depths.get(rank[0], -1)]
    starts = [Point(label.line, label.onset) for label in labels]
    sections = [Segment(start, stop) for start, stop in pairwise([*starts, end])]
    indexes: dict[str, list[int]] = {}
    for index, label in enumerate(labels):
        indexes.setdefault(_name(label), []).append(index)
    segments = [Segment(top, starts[0])]
    for record, found in dict.fromkeys(lists) if len({record.onset for record, _ in lists}) > 1 else lists[-1:]:
        for name in found.sections:  # of several sections of one name, the first from this list on
            later = bisect_left(indexes[name], record.onset, key=lambda index: starts[index].time)
            segments.append(sections[indexes[name][min(later, len(indexes[name]) - 1)]])
    return segments


def _by_signs(grid: Grid, labels: list[TandemRecord]) -> list[Segment]:
    """Play each repeat twice, or once for each of its endings. A label's last digit numbers an ending."""
    top, end = whole(grid)
    marks = [_Label(Point(label.line, label.onset), _name(label)[-1:]) for label in labels]
    names = set(map(_name, labels))
    variants = {label.line for label in labels if _name(label)[:-1] in names}  # `A1`, where there is an `A`
    segments, position = [], top
    first_data = min((found[0].line for found in (grid.cells, grid.texts) if found), default=top.line)
    while first_data > top.line and grid.records.lines[first_data - 1].startswith("!"):
        first_data -= 1  # its layout parameters go with it
    back, opened = Point(first_data, 0), False
    body: Segment | None = None  # of the repeat whose endings these are
    ending = 0  # the number of the one that starts at `back`
    longest: Ticks = 0  # that it can be, if no other follows
    for bar in grid.bars:
        after = Point(bar.line + 1, bar.onset)
        if bar.barline.ends_repeat and bar.onset > back.time:
            first, stop = (
                bisect_left(marks, time, key=lambda mark: mark.point.time) for time in (back.time, bar.onset)
            )
            inner = [mark for mark in marks[first:stop] if mark.point.time > back.time]
            if body and not inner and (_has_ending(marks, bar.onset, ending + 1) or bar.onset - back.time <= longest):
                ending += 1
            else:
                if body and inner and inner[0].digit != "1":  # the last ending is no part of the next repeat
                    back = inner[0].point
                one = next((point for point, digit in reversed(inner) if digit == "1" and point > back), None)
                if one is None or not (one.line in variants or _has_ending(marks, bar.onset, 2)):
                    one = after
                body, ending, longest = Segment(back, one), 2, 2 * (bar.onset - one.time)
            segments += [Segment(position, after), body]
            position = after
            body = body if body.stop != after and _has_ending(marks, bar.onset, ending) else None
        if bar.barline.ends_repeat or bar.barline.starts_repeat or (bar.barline.final and not opened):
            back, opened = after, bar.barline.starts_repeat
            body = body if bar.barline.ends_repeat and not opened else None
    return [*segments, Segment(position, end)]


def _has_ending(marks: list[_Label], time: Ticks, number: int) -> bool:
    first, stop = (search(marks, time, key=lambda mark: mark.point.time) for search in (bisect_left, bisect_right))
    return any(digit == str(number % 10) for _, digit in marks[first:stop])


def _joined(segments: list[Segment]) -> list[Segment]:
    joined: list[Segment] = []
    for segment in segments:
        if joined and joined[-1].stop == segment.start:
            joined[-1] = Segment(joined[-1].start, segment.stop)
        else:
            joined.append(segment)
    return joined
