"""Reads the groups of parts as a `!!!system-decoration`."""

from dataclasses import dataclass

from kernmens.loading.xml.tree import Element
from kernmens.musicxml.terms import GROUP_SYMBOLS

_OPENINGS = {name: sign for sign, name in GROUP_SYMBOLS.items()} | {"line": "[", "square": "["}
_CLOSINGS = str.maketrans("[{(", "]})")
_MOST_GROUPS = 200


@dataclass(slots=True)
class _Group:
    first: int  # the numbers of its staves
    last: int
    opening: str


def decoration(root: Element, staves: dict[int, int]) -> str:
    """Return the value of the record. `staves` gives the number of staves for the identity of each `score-part`."""
    groups: list[_Group] = []
    started: dict[str, tuple[Element, int]] = {}  # by number, each with its first staff
    count = 0
    for element in root.all("part-list", "*"):
        if element.tag == "score-part":
            first, count = count + 1, count + staves.get(id(element), 0)
            groups += [_Group(first, count, "{(")] if count > first else []
        elif element.tag == "part-group" and element.get("type") == "start":
            element.pass_over()  # until it stops
            started[element.get("number", "1")] = element, count + 1
        elif element.tag != "part-group":
            element.pass_over()
        elif opened := started.pop(element.get("number", "1"), None):
            _add(groups, *opened, count)
    for element, first in started.values():
        _add(groups, element, first, count)
    groups.sort(key=lambda group: (group.first, -group.last, group.opening == "{("))
    return ",".join(
        "".join(group.opening for group in groups if group.first == staff)
        + f"s{staff}"
        + "".join(group.opening for group in groups if group.last == staff)[::-1].translate(_CLOSINGS)
        for staff in range(1, count + 1)
    )


def _add(groups: list[_Group], start: Element, first: int, last: int) -> None:
    """Add a group, unless it crosses another: the record can only nest them."""
    if first > last or len(groups) > _MOST_GROUPS:
        return
    if any(g.first < first <= g.last < last or first < g.first <= last < g.last for g in groups):
        return
    start.used = True
    symbol, barred = _OPENINGS.get(start.findtext("group-symbol"), ""), start.findtext("group-barline") == "yes"
    if symbol != "{" or _Group(first, last, "{(") not in groups:
        groups.append(_Group(first, last, symbol + ("(" if barred and last > first else "")))
