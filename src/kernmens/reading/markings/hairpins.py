"""Pairs the start of each hairpin with its end."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass

from kernmens.model.markings import HAIRPIN_ENDS, HAIRPIN_STARTS, DirectionKind
from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import LINE, Cell, Grid, TextCell
from kernmens.syntax.markings import DYNAMIC


@dataclass(slots=True)
class Hairpin:
    """One that no sign ends lasts until the next level or hairpin of its subspine, or else through its last note."""

    kind: DirectionKind
    start: TextCell
    hidden: bool
    last: TextCell  # that says it goes on
    stop: Ticks | None = None
    closed: bool = False  # by `[` or `]`


def pair_hairpins(grid: Grid, texts: Iterable[TextCell], notes: list[Cell]) -> list[Hairpin]:
    """Return the hairpins of one spine of dynamics. `notes` are the cells of its staff."""
    hairpins: list[Hairpin] = []
    waiting: dict[int, Hairpin] = {}  # by subspine
    for text in texts:
        if not (dynamic := DYNAMIC.value(text.text)):
            continue
        columns = grid.columns_at(text.line)
        subspine = columns[text.field].subspine_id
        earlier = waiting.get(subspine)
        if earlier and earlier.stop is None and (dynamic.level or dynamic.starts):
            earlier.stop = text.onset
        if earlier and dynamic.continues:
            earlier.last = text
        for sign in dynamic.signs:
            if sign in HAIRPIN_STARTS:
                hairpins.append(Hairpin(HAIRPIN_STARTS[sign], text, sign in dynamic.hidden, text))
                waiting[subspine] = hairpins[-1]
            elif sign in HAIRPIN_ENDS:
                # A hairpin whose subspine was joined to this one ends here too.
                gone = sorted(waiting.keys() - {column.subspine_id for column in columns})
                owners = (n for n in (subspine, *gone) if n in waiting and waiting[n].kind is HAIRPIN_ENDS[sign])
                owner = next(owners, None)
                if owner is not None:
                    hairpin = waiting.pop(owner)
                    with_note = len(sign) > 1 or hairpin.start.onset == text.onset
                    hairpin.stop, hairpin.closed = _end_of_note(notes, text) if with_note else text.onset, True
        if len(waiting) > len(columns):  # forget the oldest of those whose subspines are gone
            del waiting[next(iter(waiting))]
    for hairpin in hairpins:
        hairpin.stop = _end_of_note(notes, hairpin.last) if hairpin.stop is None else hairpin.stop
    return hairpins


def _end_of_note(notes: list[Cell], text: TextCell) -> Ticks:
    """Return the end of the last note that has started on the staff by the line of a text."""
    index = bisect_right(notes, text.line, key=LINE)
    return max(text.onset, notes[index - 1].onset + notes[index - 1].token.ticks) if index else text.onset
