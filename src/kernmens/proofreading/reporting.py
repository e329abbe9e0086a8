"""Suspect notes as diagnostics."""

from kernmens.checks.common import guessed_fix
from kernmens.diagnostics import Related
from kernmens.model.tokens import BROKEN
from kernmens.proofreading import THRESHOLD
from kernmens.proofreading.detection import find
from kernmens.proofreading.notes import Member
from kernmens.reading.grid import Grid
from kernmens.reading.markings.layout import parameters_above
from kernmens.reading.reading import Reading
from kernmens.syntax.respelling import with_pitch

_CODE = "suspect-note"


def check(reading: Reading) -> None:
    grid, report = reading.grid, reading.grid.records.report
    for members, suggestion, confidence, reason, witnesses in find(reading, THRESHOLD):
        if any(_is_known(grid, member) for member in members):
            continue
        related = tuple(Related(grid.span(*witness), "compare this note") for witness in witnesses)
        for cell, member in members:  # each of tied notes needs its own edit
            subtoken, span = cell.token.subtokens[member], grid.span(cell, member)
            meant = with_pitch(subtoken, suggestion, grid.track(cell.subspine.spine).reader)
            message = f"{subtoken.pitch} is probably meant to be {suggestion} ({confidence:.0%}): {reason}"
            report.add(_CODE, message, span, related=related, fix=guessed_fix(span, meant), spine=cell.subspine.spine)


def _is_known(grid: Grid, member: Member) -> bool:
    """Tell whether a note has an error, or an editor's `!LO:SIC` comment."""
    cell, index = member
    corrections = parameters_above(grid, *cell.position, "SIC")  # one that names no note is of the whole chord
    return bool(cell.token.flags & BROKEN) or any(given.get("n") in (None, str(index + 1)) for given in corrections)
