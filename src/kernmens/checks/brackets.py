"""Signs that come in pairs beside the notes: ottavas, ligature and colour brackets, the pedal, and hairpins."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby, takewhile
from operator import attrgetter
from typing import NamedTuple

from kernmens.checks.excerpts import at_cut, softened
from kernmens.diagnostics import Related, quote
from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import Grid
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.pairing import jumps
from kernmens.reading.structure.parts import DYNAMICS, PartMap
from kernmens.syntax.cache import Memo

_NOUNS = dict.fromkeys(("8va", "8ba", "15ma", "15ba"), "ottava") | {
    "lig": "ligature",
    "col": "coloration",
    "ped": "pedal",
}
_SIGNS = {
    f"*{off}{word}{hidden}": (word, not off) for word in _NOUNS for off in ("", "X") for hidden in ("", "y", "yy")
}
_HAIRPINS = {"<": ("<", True), "[": ("<", False), ">": (">", True), "]": (">", False)}
_NOUNS |= {"<": "crescendo", ">": "diminuendo"}
_CODES = {"ped": "unpaired-pedal", "<": "unpaired-hairpin", ">": "unpaired-hairpin"}
_CUT_REACH = 2  # barlines
_WEDGES: Memo[str, list[tuple[str, bool]]] = Memo(  # those of a token, the last first
    lambda text: [_HAIRPINS[c] for word in text.split() for c in dict.fromkeys(word) if c in _HAIRPINS][::-1], 5_000
)


class _Mark(NamedTuple):
    line: int
    field: int
    time: Ticks
    spine: int
    text: str
    opens: bool
    needs_no_end: bool = False


def check(reading: Reading) -> None:
    grid = reading.grid
    for (word, _), marks in (*_interpretations(grid).items(), *_hairpins(grid).items()):
        # Editions write the pedal with no release, and a crescendo with no end, unless they mostly give them.
        if word in _CODES and 3 * sum(not mark.opens for mark in marks) < len(marks):
            continue
        for mark, other in _loose(grid, marks, again=word == "ped"):
            if mark.needs_no_end:
                continue
            fault = (
                "never started" if not mark.opens else "has not ended when the next starts" if other else "never ends"
            )
            message = f"the {_NOUNS[word]} that {'starts' if mark.opens else 'ends'} at {quote(mark.text)} {fault}"
            cut = not other and at_cut(grid, mark.line, opens=mark.opens, barlines=_CUT_REACH)
            code, message = softened(_CODES.get(word, "unpaired-bracket"), message, cut)
            related = (Related(grid.records.span(other.line, other.field), "the next one"),) if other else ()
            if not grid.records.report.has_enough(code):
                span = grid.records.span(mark.line, mark.field)
                grid.records.report.add(code, message, span, related=related, spine=mark.spine)


def _interpretations(grid: Grid) -> dict[tuple[str, int], list[_Mark]]:
    """By word and staff; the pedal is the whole part's."""
    found = defaultdict(list)
    signs = [sign for sign in grid.tandems if sign.tandem.text in _SIGNS]
    parts = PartMap(grid.tracks).part_of if signs else {}
    for line, field, time, tandem, spine in signs:
        word, opens = _SIGNS[tandem.text]
        track = grid.track(spine)
        if track.notation and not grid.is_alternative(line, field):
            owner = (parts[spine] if track.parts else 0) if word == "ped" else track.staff
            found[word, owner].append(_Mark(line, field, time, spine, tandem.text, opens, False))
    return found


def _hairpins(grid: Grid) -> dict[tuple[str, int], list[_Mark]]:
    found: defaultdict[tuple[str, int], list[_Mark]] = defaultdict(list)
    spines = {track.number for track in grid.tracks if track.type in DYNAMICS}
    cells = [cell for cell in grid.texts if cell.spine in spines] if spines else []
    following: dict[int, str] = {}  # by spine
    for cell in reversed(cells):
        for kind, opens in _WEDGES[cell.text]:
            # It lasts until the next dynamic, or is printed as a word such as "cresc.".
            free = opens and (following.get(cell.spine, kind)[0] != kind or _is_worded(grid, cell.line))
            found[kind, cell.spine].append(_Mark(cell.line, cell.field, cell.onset, cell.spine, cell.text, opens, free))
        if cell.text.strip("() "):
            following[cell.spine] = cell.text
    return {key: marks[::-1] for key, marks in found.items()}


def _is_worded(grid: Grid, line: int) -> bool:
    comments = takewhile(lambda above: above.startswith("!"), reversed(grid.records.lines[max(0, line - 8) : line]))
    return any("!LO:HP" in comment and ":t=" in comment for comment in comments)


def _loose(grid: Grid, marks: list[_Mark], *, again: bool) -> Iterator[tuple[_Mark, _Mark | None]]:
    """Each mark with no partner, and for a start the one that follows it. With `again`, a start also ends one.

    The voices of a staff may each have the sign, and a bracket may end in each ending of a repeat.
    """
    times: list[Ticks] | None = None
    start: _Mark | None = None
    closed: Ticks | None = None
    opened = 0  # voices that may still end it
    for _, together in groupby(marks, attrgetter("line")):
        row = list(together)
        starting = {mark.field for mark in row if mark.opens} if len(row) > 1 else ()
        for mark in sorted(row, key=lambda mark: mark.field in starting) if starting else row:
            if not start and starting and mark.field not in starting:
                continue  # its voice stays out of the bracket that another starts
            if mark.opens:
                own_voice = start and (start.field, start.spine) == (mark.field, mark.spine)
                if start and own_voice and start.time < mark.time and not again:
                    yield start, mark
                opened = opened + 1 if start and not own_voice else 1
                start = mark
            elif start or opened or closed == mark.time:
                start, closed, opened = None, mark.time, max(0, opened - 1)
            else:
                times = sorted(jumps(grid) - {0, grid.end}) if times is None else times
                if closed is None or bisect_left(times, closed) == bisect_right(times, mark.time):
                    yield mark, None
                closed = mark.time
    if start and not again:
        yield start, None
