"""Decides the parts of an export, and the spines that share each of their staves."""

from itertools import groupby
from typing import NamedTuple

from kernmens.model.interpretations import Clef, Instrument
from kernmens.musicxml.writing.marks import signs_of, staves_down
from kernmens.musicxml.writing.plan import Plan


class ExportedPart(NamedTuple):
    staves: list[list[int]]  # from the top, each with its spines of music
    attached: list[int]  # its other spines
    instrument: Instrument

    @property
    def spines(self) -> list[int]:
        """The spines of music."""
        return [spine for staff in self.staves for spine in staff]


def exported_parts(plan: Plan) -> list[ExportedPart]:
    """Return the parts of the score. Two staves with no `*part` become one part if notes cross between them."""
    parts: list[ExportedPart] = []
    can_join = False
    for members, (instrument, transposition) in zip(plan.part_map.parts, plan.builder.players, strict=True):
        music = [spine for spine in members if plan.grid.track(spine).notation]
        staves = [list(spines) for _, spines in groupby(music, lambda spine: _staff(plan, spine))]
        part = ExportedPart(staves, members[len(music) :], instrument or Instrument())
        is_free = not (transposition or plan.grid.track(music[0]).parts)
        if can_join and is_free and (_crosses(plan, parts[-1].staves[-1], 1) or _crosses(plan, staves[0], -1)):
            above = parts.pop()
            named = part.instrument if above.instrument == Instrument() else above.instrument
            part = ExportedPart(above.staves + staves, above.attached + part.attached, named)
        parts.append(part)
        can_join = is_free
    return parts


def _staff(plan: Plan, spine: int) -> tuple[int, object]:
    """Return what spines on one staff have in common. Those with one number but different clefs cannot share it."""
    clefs = (record.tandem.meaning for record in plan.tandems[spine] if isinstance(record.tandem.meaning, Clef))
    return plan.grid.track(spine).staff, next(clefs, None)


def _crosses(plan: Plan, spines: list[int], down: int) -> bool:
    declared = plan.reading.signifiers
    cells = (cell for spine in spines for cell in plan.cells[spine]) if declared else ()
    notes = {note.text: note for cell in cells for note in cell.token.subtokens if note.marks.custom}
    return any(staves_down(signs_of(note, declared)) == down for note in notes.values())
