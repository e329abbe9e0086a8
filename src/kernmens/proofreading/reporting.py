"""Suspect notes as diagnostics."""

from kernmens.checks.common import layout_parameters
from kernmens.diagnostics import Fix, Related, quote
from kernmens.model.tokens import BROKEN
from kernmens.proofreading import THRESHOLD
from kernmens.proofreading.detection import find
from kernmens.proofreading.notes import Member
from kernmens.reading.grid import Grid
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
            fix = Fix(f"write {quote(meant)}", span, meant, safe=False)
            report.add(_CODE, message, span, related=related, fix=fix, spine=cell.subspine.spine)


def _is_known(grid: Grid, member: Member) -> bool:
    """Whether it has an error, or an editor's comment that it is as the source has it or corrected."""
    cell, index = member
    parameters = layout_parameters(grid, cell, "!LO:SIC")
    numbers = [own[2:] for own in parameters if own.startswith("n=")]
    each_has_one = len(numbers) == parameters.count("")
    return bool(cell.token.flags & BROKEN) or (bool(parameters) and (not each_has_one or str(index + 1) in numbers))
