"""An editor's corrections: `!LO:SIC:s=4f#` holds the right token, and `!LO:SIC:o=4f` that of the source."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from typing import NamedTuple

from kernmens.diagnostics import Severity, quote
from kernmens.diagnostics.report import Entry
from kernmens.model.score import Score
from kernmens.model.tokens import BROKEN
from kernmens.reading.cursors import PATHS
from kernmens.writing.draft import Draft, rewrite
from kernmens.writing.sheet import Row, Sheet

# By reading: the parameter that holds it, and the one that then holds the token which it replaces.
PARAMETERS = {"corrected": ("s=", "o="), "source": ("o=", "s=")}

_PREFIX = "!LO:SIC:"
_ROUNDS = 6


class _Swap(NamedTuple):
    comment: tuple[int, int]  # a line and a field
    token: tuple[int, int]
    parameters: list[str]
    at: int  # the index of the parameter that holds the other reading
    member: int | None  # of a chord, from 0


def swap_corrections(sheet: Sheet, reading: str) -> Score:
    """Each token changes places with its other reading, unless that would give the score an error."""
    swaps = list(_find(sheet, PARAMETERS[reading][0]))
    if not swaps:
        return sheet.score
    known = {d.span.line - 1 for d in sheet.score.diagnostics if d.severity is Severity.ERROR} | set(
        sheet.grid.recovered_lines
    )
    refused: list[_Swap] = []
    for round_ in range(_ROUNDS + 1):
        draft = _draft(sheet, swaps, PARAMETERS[reading][1])
        top = len(sheet.before) + 1
        score = draft.finish(recover=True)
        places = (d.span.line - top for d in score.diagnostics if d.severity is Severity.ERROR)
        faults = {draft.rows[min(max(place, 1), len(draft.rows) - 1)][1] or 0 for place in places} - known
        if not faults or not swaps:
            break
        culprits = _culprits(sheet, swaps, faults) if round_ < _ROUNDS - 1 else swaps
        refused += culprits or swaps
        swaps = [swap for swap in swaps if swap not in refused]
    rows = {origin: index for index, (_, origin) in enumerate(draft.rows)}
    return (
        draft.finish(findings=[_refusal(draft, rows[swap.comment[0]], swap) for swap in refused]) if refused else score
    )


def with_other_reading(comment: str, change: Callable[[str], str]) -> str:
    """A local comment, with the token that it holds changed, if it holds one."""
    if not comment.startswith(_PREFIX):
        return comment
    parameters = (
        own[:2] + change(own[2:].replace("&colon;", ":")).replace(":", "&colon;") if own[:2] in ("s=", "o=") else own
        for own in comment.split(":")
    )
    return ":".join(parameters)


def _find(sheet: Sheet, name: str) -> Iterator[_Swap]:
    """A parameter speaks of the next token of its column that is of its own kind."""
    waiting: dict[int, list[_Swap]] = {}  # by subspine
    for row in sheet.rows:
        for field, (column, text) in enumerate(zip(row.columns, row.fields, strict=False)):
            if text.startswith(_PREFIX):
                parameters = text.removeprefix(_PREFIX).split(":")
                index = next((i for i, own in enumerate(parameters) if own.startswith(name) and own != name), None)
                numbers = [own[2:] for own in parameters if own.startswith("n=") and own[2:].isdecimal()]
                if index is not None:
                    member = int(numbers[0][:6]) - 1 if numbers else None
                    waiting.setdefault(column.subspine_id, []).append(
                        _Swap((row.line, field), (0, 0), parameters, index, member)
                    )
            elif column.subspine_id in waiting and text[0] != "!" and text not in (".", "*") and text not in PATHS:
                own = waiting.pop(column.subspine_id)
                yield from (
                    swap._replace(token=(row.line, field)) for swap in own if _kind(_other(swap)) == _kind(text)
                )
                if _kind(text) and (left := [swap for swap in own if _kind(_other(swap)) != _kind(text)]):
                    waiting[column.subspine_id] = left


def _kind(text: str) -> str:
    return text[0] if text[0] in "*=!" else ""


def _other(swap: _Swap) -> str:
    return swap.parameters[swap.at][2:].replace("&colon;", ":").strip() or "."


def _draft(sheet: Sheet, swaps: list[_Swap], name: str) -> Draft:
    changed: dict[tuple[int, int], str] = {}
    for swap in swaps if name == "o=" else swaps[::-1]:  # several for one token are undone from the last
        line, field = swap.token
        text = changed.get(swap.token) or sheet.grid.records.lines[line].split("\t")[field]
        members, new = text.split(), _other(swap)
        if swap.member is not None and 0 <= swap.member < len(members) and " " not in new:
            old, members[swap.member] = members[swap.member], new
            new = " ".join(members)
        else:
            old = text
        parameters = swap.parameters.copy()
        parameters[swap.at] = name + old.replace(":", "&colon;")
        changed |= {swap.token: new, swap.comment: _PREFIX + ":".join(parameters)}

    def change(row: Row, index: int) -> str:
        return changed.get((row.line, index), row.fields[index])

    return rewrite(sheet, change)


def _culprits(sheet: Sheet, swaps: list[_Swap], faults: set[int]) -> list[_Swap]:
    """Those that make a bad token, or else change a length in the measure of a fault or in the one before it."""
    bars = [bar.line for bar in sheet.grid.bars]
    measures = {bisect_left(bars, line) - back for line in faults for back in (0, 1)}
    near = [swap for swap in swaps if bisect_left(bars, swap.token[0]) in measures]
    return [swap for swap in near if _changes_length(sheet, swap)] or [s for s in near if s.token[0] in faults] or near


def _changes_length(sheet: Sheet, swap: _Swap) -> bool:
    cell = sheet.cells.get(swap.token)
    if cell is None:
        return False
    token = sheet.reader(cell).tokens[_other(swap)]
    return bool(token.flags & BROKEN) or (token.ticks != cell.token.ticks and not swap.member)


def _refusal(draft: Draft, row: int, swap: _Swap) -> Entry:
    message = f"{quote(_other(swap))} cannot take the place of the token below without an error, so that stays"
    return Entry(draft.span(row, swap.comment[1]), "reading-not-applied", message)
