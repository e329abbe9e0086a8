"""Spells the beams that a page shows. An edition may write them all, or only the first and leave the rest to follow."""

from collections.abc import Iterator
from itertools import accumulate, pairwise

from kernmens.model.cells import Cell, Position
from kernmens.model.rhythm import NoteValue
from kernmens.reading.grid import by_subspine
from kernmens.reading.reading import Reading


def spelled_beams(reading: Reading) -> dict[Position, str]:
    """Return the `J`, `L`, `K` and `k` of each beamed chord. A beam counts if both its ends are in one voice."""
    changes: dict[Position, dict[str, int]] = {}
    for first, last in reading.beams.pairs:
        if first is not last and _voice(first) == _voice(last):
            for cell, sign in ((first, "L"), (last, "J")):
                counts = changes.setdefault(cell.position, {"L": 0, "J": 0})
                counts[sign] = min(counts[sign] + 1, _written(cell, sign))
    found: dict[Position, str] = {}
    for cells in by_subspine(reading.grid.cells).values():
        for takes_time in (True, False):
            voice = [cell for cell in cells if cell.token.subtokens and bool(cell.token.ticks) is takes_time]
            steps = (ends["L"] - ends["J"] if (ends := changes.get(cell.position)) else 0 for cell in voice)
            for group, depths in _groups(voice, list(accumulate(steps))):
                found |= _spelled(group, depths)
    return found


def _voice(cell: Cell) -> tuple[int, bool]:
    return cell.subspine.id, bool(cell.token.ticks)


def _written(cell: Cell, sign: str) -> int:
    """Count a sign in a chord. Some editions repeat the beams on each of its notes."""
    return max(sum(beam.character == sign for beam in note.marks.beams) for note in cell.token.subtokens)


def _groups(voice: list[Cell], depths: list[int]) -> Iterator[tuple[list[Cell], list[int]]]:
    """Yield each run of beamed chords, with the number of beams that are written from each to the next."""
    start = 0
    for index, depth in enumerate(depths):
        if depth <= 0:
            if index > start:
                yield voice[start : index + 1], depths[start:index]
            start = index + 1


def _flags(cell: Cell) -> int:
    """Return how many beams the value of a chord asks for. A tuplet has those of the next longer plain value."""
    value = cell.token.subtokens[0].value
    return max(1, int(1 / value.base).bit_length() - 1) if isinstance(value, NoteValue) and value.base else 1


def _spelled(group: list[Cell], depths: list[int]) -> dict[Position, str]:
    flags = [_flags(cell) for cell in group]
    if max(depths) == 1:  # so the others follow from the values, with no break
        depths = [min(pair) for pair in pairwise(flags)]
    found = {}
    for cell, count, (left, right) in zip(group, flags, pairwise([0, *depths, 0]), strict=True):
        marks = (lexeme.text[0] for note in cell.token.subtokens for lexeme in note.marks.written if lexeme.text)
        side = next((mark for mark in marks if mark in "Kk"), "K" if right > left else "k")
        hooks = 0 if cell.token.subtokens[0].marks.rest else count - max(left, right)
        found[cell.position] = "J" * (left - right) + "L" * (right - left) + side * hooks
    return found
