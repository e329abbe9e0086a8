"""An editor's corrections: `!LO:SIC:s=4f#` holds the right token, and `!LO:SIC:o=4f` that of the source."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from typing import NamedTuple

from kernmens.diagnostics import Severity, quote
from kernmens.diagnostics.report import Entry
from kernmens.model.cells import Position
from kernmens.model.score import Score
from kernmens.model.tokens import BROKEN
from kernmens.reading.cursors import PATHS
from kernmens.writing.draft import Draft, replace_fields
from kernmens.writing.sheet import Sheet

# By reading: the parameter that holds it, and the one that then holds the token which it replaces.
PARAMETERS = {"corrected": ("s=", "o="), "source": ("o=", "s=")}

_PREFIX, _NAMES = "!LO:SIC:", ("s=", "o=")
_ROUNDS = 6


class _Swap(NamedTuple):
    comment: Position
    parameters: list[str]
    at: int  # the index of the parameter that holds the other reading
    member: int | None  # of a chord, from 0
    line: int = 0  # of the token that the comment speaks of
    field: int = 0

    @property
    def other(self) -> str:
        return self.parameters[self.at][2:].replace("&colon;", ":").strip() or "."


def swap_corrections(sheet: Sheet, reading: str) -> Score:
    """Exchange each token with its other reading, unless that would give the score an error."""
    wanted, replaced = PARAMETERS[reading]
    if not (swaps := list(_find(sheet, wanted))):
        return sheet.score
    known = {*_error_lines(sheet.score), *sheet.grid.recovered_lines}
    refused: list[_Swap] = []
    for round_ in range(_ROUNDS + 1):
        draft = _draft(sheet, swaps, replaced)
        score = draft.finish(recover=True)
        indices = (min(max(line - len(draft.head), 1), len(draft.rows) - 1) for line in _error_lines(score))
        faults = {draft.rows[index].origin or 0 for index in indices} - known
        if not faults or not swaps:
            break
        culprits = _culprits(sheet, swaps, faults) if round_ < _ROUNDS - 1 else swaps
        refused += culprits or swaps
        swaps = [swap for swap in swaps if swap not in refused]
    return draft.finish(findings=list(_refusals(draft, refused))) if refused else score


def with_other_reading(comment: str, change: Callable[[str], str]) -> str:
    """Return a local comment with the token that it holds changed, if it holds one."""
    if not comment.startswith(_PREFIX):
        return comment
    return ":".join(
        text[:2] + change(text[2:].replace("&colon;", ":")).replace(":", "&colon;") if text[:2] in _NAMES else text
        for text in comment.split(":")
    )


def _error_lines(score: Score) -> list[int]:
    return [diagnostic.span.line - 1 for diagnostic in score.diagnostics if diagnostic.severity is Severity.ERROR]


def _find(sheet: Sheet, name: str) -> Iterator[_Swap]:
    """Find the parameters of this name. Each speaks of the next token of its column that is of its kind."""
    waiting: dict[int, list[_Swap]] = {}  # by subspine
    for row in sheet.rows:
        for field, (column, text) in enumerate(zip(row.columns, row.fields, strict=False)):
            if text.startswith(_PREFIX):
                parameters = text.removeprefix(_PREFIX).split(":")
                at = next((at for at, given in enumerate(parameters) if given.startswith(name) and given != name), None)
                numbers = [given[2:] for given in parameters if given.startswith("n=") and given[2:].isdecimal()]
                if at is not None:
                    member = int(numbers[0][:6]) - 1 if numbers else None
                    waiting.setdefault(column.subspine_id, []).append(_Swap((row.line, field), parameters, at, member))
            elif column.subspine_id in waiting and text[0] != "!" and text not in (".", "*") and text not in PATHS:
                swaps, kind = waiting.pop(column.subspine_id), _kind(text)
                yield from (swap._replace(line=row.line, field=field) for swap in swaps if _kind(swap.other) == kind)
                if kind and (left := [swap for swap in swaps if _kind(swap.other) != kind]):
                    waiting[column.subspine_id] = left


def _kind(text: str) -> str:
    return text[0] if text[0] in "*=!" else ""


def _draft(sheet: Sheet, swaps: list[_Swap], name: str) -> Draft:
    """Make the swaps. The tokens that they replace go into parameters of this name."""
    changed: dict[Position, str] = {}
    for swap in swaps if name == "o=" else swaps[::-1]:  # several for one token are undone from the last
        old = changed.get((swap.line, swap.field)) or sheet.grid.records.lines[swap.line].split("\t")[swap.field]
        members, new = old.split(), swap.other
        if swap.member is not None and 0 <= swap.member < len(members) and " " not in new:
            old, members[swap.member] = members[swap.member], new
            new = " ".join(members)
        parameters = swap.parameters.copy()
        parameters[swap.at] = name + old.replace(":", "&colon;")
        changed |= {(swap.line, swap.field): new, swap.comment: _PREFIX + ":".join(parameters)}
    return replace_fields(sheet, changed)


def _culprits(sheet: Sheet, swaps: list[_Swap], faults: set[int]) -> list[_Swap]:
    """Return the swaps that make a bad token, or else change a length in the measure of a fault or the one before."""
    bars = [bar.line for bar in sheet.grid.bars]
    measures = {bisect_left(bars, line) - back for line in faults for back in (0, 1)}
    near = [swap for swap in swaps if bisect_left(bars, swap.line) in measures]
    return [swap for swap in near if _changes_length(sheet, swap)] or [s for s in near if s.line in faults] or near


def _changes_length(sheet: Sheet, swap: _Swap) -> bool:
    if (cell := sheet.cells.get((swap.line, swap.field))) is None:
        return False
    token = sheet.reader(cell).tokens[swap.other]
    return bool(token.flags & BROKEN) or (token.ticks != cell.token.ticks and not swap.member)


def _refusals(draft: Draft, swaps: list[_Swap]) -> Iterator[Entry]:
    indices = draft.index_by_origin()
    for swap in swaps:
        line, field = swap.comment
        message = f"{quote(swap.other)} cannot take the place of the token below without an error, so that stays"
        yield Entry(draft.span(indices[line], field), "reading-not-applied", message)
