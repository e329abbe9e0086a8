"""Writes the brackets, braces and shared barlines of `!!!system-decoration` as groups of parts."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from kernmens.musicxml.terms import DECORATION, GROUP_SYMBOLS, usual_decoration
from kernmens.musicxml.writing.plan import Plan
from kernmens.musicxml.writing.staves import ExportedPart

_PIECE = re.compile(r"[][(){}<>*]|[A-Za-z]+[0-9]*")
_DEEPEST = 16


class _Group(NamedTuple):
    first: int  # the indices of its parts
    last: int
    signs: str  # those that open it


def part_list(plan: Plan, parts: list[ExportedPart], score_parts: list[str]) -> Iterator[str]:
    """Yield the `score-part` elements, with the `part-group` elements between them."""
    groups = sorted(_groups(plan, parts), key=lambda group: (group.first, -group.last))
    for index, score_part in enumerate(score_parts):
        for number, group in enumerate(groups, 1):
            if group.first == index:
                symbol = next((name for sign, name in GROUP_SYMBOLS.items() if sign in group.signs), "none")
                barline = "yes" if "(" in group.signs else "no"
                content = f"<group-symbol>{symbol}</group-symbol><group-barline>{barline}</group-barline>"
                yield f'<part-group type="start" number="{number}">{content}</part-group>\n'
        yield score_part
        for number, group in reversed(list(enumerate(groups, 1))):
            if group.last == index:
                yield f'<part-group type="stop" number="{number}"/>\n'


def _groups(plan: Plan, parts: list[ExportedPart]) -> Iterator[_Group]:
    records, names = plan.score.metadata.get_all(DECORATION), _parts_by_name(plan, parts)
    decoration = records[-1].value if records else usual_decoration(sum(len(part.staves) for part in parts))
    signs: defaultdict[tuple[int, int], str] = defaultdict(str)
    opened: list[tuple[str, set[int]]] = []
    for piece in _PIECE.findall(decoration[:2000]):
        if piece in "[({<":
            opened.append((piece, set()))
        elif piece not in "])}>":
            for _, members in opened[:_DEEPEST]:
                members.update(names.get(piece, ()))
        elif opened:
            sign, members = opened.pop()
            signs[min(members, default=-1), max(members, default=-1)] += sign
    for (first, last), opening in signs.items():
        if first == last and len(parts[first].staves) > 1:
            opening = opening.replace("{", "").replace("(", "")  # a part of several staves has these anyway
        if first >= 0 and opening.strip("<" if first < last else "(<"):
            yield _Group(first, last, opening)


def _parts_by_name(plan: Plan, parts: list[ExportedPart]) -> dict[str, set[int]]:
    """Return the parts that each name stands for: `s1` for a staff, `p1`, `g1`, a class such as `str`, or `*`."""
    names: defaultdict[str, set[int]] = defaultdict(set)
    staves = [(index, staff) for index, part in enumerate(parts) for staff in part.staves]
    for place, (index, staff) in enumerate(staves, 1):
        track = plan.grid.track(staff[0])
        found = ["*", f"s{(track.staves or (place,))[0]}", f"p{(track.parts or (index + 1,))[0]}"]
        for record in plan.tandems[track.number]:
            if match := re.fullmatch(r"\*IC(\w+)|\*group([0-9]+)", record.tandem.text):
                found.append(match[1] or f"g{match[2]}")
                plan.carry(record)
        for name in found:
            names[name].add(index)
    return names
