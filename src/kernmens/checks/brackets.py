"""Signs that come in pairs beside the notes: ottavas, ligature and colour brackets, the pedal, and hairpins."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from kernmens.checks.common import warn_at_field
from kernmens.checks.excerpts import at_cut, softened
from kernmens.diagnostics import quote
from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import Grid, TextCell
from kernmens.reading.markings.layout import parameters_above
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.pairing import jumps
from kernmens.reading.structure.parts import DYNAMICS, PartMap
from kernmens.syntax.cache import Memo
from kernmens.syntax.markings import DYNAMIC

_NOUNS = dict.fromkeys(("8va", "8ba", "15ma", "15ba"), "ottava")
_NOUNS |= {"lig": "ligature", "col": "coloration", "ped": "pedal"}
# These two map a sign to its kind of bracket, and to whether it opens one.
_SIGNS = {f"*{off}{kind}{y}": (kind, not off) for kind in _NOUNS for off in ("", "X") for y in ("", "y", "yy")}
_HAIRPINS = {"<": ("<", True), "[": ("<", False), ">": (">", True), "]": (">", False)}
_NOUNS |= {"<": "crescendo", ">": "diminuendo"}
_CODES = {"ped": "unpaired-pedal", "<": "unpaired-hairpin", ">": "unpaired-hairpin"}
_CUT_REACH = 2  # barlines


class _Mark(NamedTuple):
    line: int
    field: int
    onset: Ticks
    spine: int
    text: str
    opens: bool
    needs_no_end: bool = False


def check(reading: Reading) -> None:
    grid = reading.grid
    for (kind, _), marks in (*_interpretations(grid).items(), *_hairpins(grid).items()):
        # Editions write the pedal with no release, and a crescendo with no end, unless they mostly give them.
        if kind in _CODES and 3 * sum(not mark.opens for mark in marks) < len(marks):
            continue
        for mark, other in _loose(grid, marks, start_also_ends=kind == "ped"):
            if mark.needs_no_end:
                continue
            if mark.opens:
                verb, fault = "starts", "has not ended when the next starts" if other else "never ends"
            else:
                verb, fault = "ends", "never started"
            message = f"the {_NOUNS[kind]} that {verb} at {quote(mark.text)} {fault}"
            cut = not other and at_cut(grid, mark.line, opens=mark.opens, barlines=_CUT_REACH)
            code, message = softened(_CODES.get(kind, "unpaired-bracket"), message, cut)
            warn_at_field(grid, code, message, mark, other, "the next one")


def _interpretations(grid: Grid) -> dict[tuple[str, int], list[_Mark]]:
    """Group the marks by kind and staff, or for the pedal by part."""
    found = defaultdict(list)
    records = [record for record in grid.tandems if record.tandem.text in _SIGNS]
    parts = PartMap(grid.tracks).part_of if records else {}
    for line, field, onset, tandem, spine in records:
        kind, opens = _SIGNS[tandem.text]
        track = grid.track(spine)
        if track.notation and not grid.is_alternative(line, field):
            owner = (parts[spine] if track.parts else 0) if kind == "ped" else track.staff
            found[kind, owner].append(_Mark(line, field, onset, spine, tandem.text, opens))
    return found


def _hairpins(grid: Grid) -> dict[tuple[str, int], list[_Mark]]:
    found: defaultdict[tuple[str, int], list[_Mark]] = defaultdict(list)
    spines = {track.number for track in grid.tracks if track.type in DYNAMICS}
    cells = [cell for cell in grid.texts if cell.spine in spines] if spines else []
    following: dict[int, str] = {}  # by spine
    for cell in reversed(cells):
        for kind, opens in _HAIRPINS_IN[cell.text]:
            # It lasts until the next dynamic, or is printed as a word such as "cresc.".
            free = opens and (following.get(cell.spine, kind)[0] != kind or _is_worded(grid, cell))
            found[kind, cell.spine].append(_Mark(cell.line, cell.field, cell.onset, cell.spine, cell.text, opens, free))
        if cell.text.strip("() "):
            following[cell.spine] = cell.text
    return {key: marks[::-1] for key, marks in found.items()}


def _hairpin_signs(text: str) -> list[tuple[str, bool]]:
    """Return the kind of each hairpin sign in a token and whether it opens, the last first."""
    dynamic = DYNAMIC.value(text)
    return [_HAIRPINS[sign[0]] for sign in reversed(dynamic.signs) if sign[0] in _HAIRPINS] if dynamic else []


_HAIRPINS_IN = Memo(_hairpin_signs, 5_000)


def _is_worded(grid: Grid, cell: TextCell) -> bool:
    return any("t" in given for given in parameters_above(grid, cell.line, cell.field, "HP"))


def _loose(grid: Grid, marks: list[_Mark], *, start_also_ends: bool) -> Iterator[tuple[_Mark, _Mark | None]]:
    """Yield each mark that has no partner, and for a start also the start that follows it.

    The voices of a staff may each have the sign, and a bracket may end in each ending of a repeat.
    """
    jump_onsets: list[Ticks] | None = None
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
                same_voice = start and (start.field, start.spine) == (mark.field, mark.spine)
                if start and same_voice and start.onset < mark.onset and not start_also_ends:
                    yield start, mark
                opened = opened + 1 if start and not same_voice else 1
                start = mark
            elif start or opened or closed == mark.onset:
                start, closed, opened = None, mark.onset, max(0, opened - 1)
            else:
                jump_onsets = sorted(jumps(grid) - {0, grid.end}) if jump_onsets is None else jump_onsets
                if closed is None or bisect_left(jump_onsets, closed) == bisect_right(jump_onsets, mark.onset):
                    yield mark, None
                closed = mark.onset
    if start and not start_also_ends:
        yield start, None
