"""Tells two fields with a space for their tab from a chord in a line that lost a field."""

from bisect import bisect_left
from functools import cached_property

from kernmens.model.tokens import Token
from kernmens.reading.grid import LINE, Cell, Grid, by_subspine

_AROUND = 4  # notes of a voice on each side, which show its register


def _midi_numbers(token: Token) -> list[int]:
    return [subtoken.pitch.midi for subtoken in token.subtokens if subtoken.pitch and not subtoken.marks.rest]


class ChordSplitter:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid

    @cached_property
    def _voices(self) -> dict[int, list[Cell]]:
        return by_subspine(self._grid.cells)

    def split(self, line: int, fields: list[str]) -> list[str] | None:
        """Cut a chord into two fields, if that gives a note to each voice that is due one, in its register."""
        columns = self._grid.columns_at(line)
        tracks = [self._grid.track(column.spine) for column in columns]
        ends, registers = {}, {}
        for index, column in enumerate(columns):
            if tracks[index].timed:
                cells = self._voices[column.subspine_id]
                at, after = bisect_left(cells, line, key=LINE), bisect_left(cells, line + 1, key=LINE)
                ends[index] = max([column.end, *(cell.onset + cell.token.ticks for cell in cells[at - 1 : at])])
                near = cells[max(0, at - _AROUND) : at] + cells[after : after + _AROUND]
                registers[index] = [key for cell in near for key in _midi_numbers(cell.token)]
        now = min(ends.values(), default=0)

        def distance(text: str, index: int) -> float:
            keys = _midi_numbers(tracks[index].reader.tokens[text])
            return sum(abs(key - other) for key in keys for other in registers[index]) / len(registers[index])

        ways = []
        for at, text in enumerate(fields):
            members = text.split(" ") if registers.get(at) and registers.get(at + 1) else []
            for cut in range(1, len(members)):
                left, right = " ".join(members[:cut]), " ".join(members[cut:])
                row = [*fields[:at], left, right, *fields[at + 1 :]]
                apart = distance(left, at) + distance(right, at + 1)
                in_step = all((row[index] != ".") == (end == now) for index, end in ends.items())
                if in_step and (gain := min(distance(text, at), distance(text, at + 1)) - apart) > 0:
                    ways.append((gain, row))
        return max(ways)[1] if ways else None
