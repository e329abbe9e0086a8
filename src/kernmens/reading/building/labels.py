"""Finds the token of another spine that is in force at a note."""

from bisect import bisect_right
from collections import defaultdict

from kernmens.reading.grid import LINE, Cell, Grid, TextCell
from kernmens.reading.structure.parts import DYNAMICS, PartMap
from kernmens.syntax.words import LYRICS

_PERSONAL = (*LYRICS, *DYNAMICS, "**fing")  # these speak of their own part alone


class Labels:
    def __init__(self, grid: Grid, part_map: PartMap) -> None:
        self._grid, self._part_map = grid, part_map
        self._texts: defaultdict[int, list[TextCell]] = defaultdict(list)  # by spine; of a line, its leftmost
        for text in grid.texts:
            earlier = self._texts[text.spine]
            if not earlier or earlier[-1].line != text.line:
                earlier.append(text)
        self._spines: dict[tuple[int, str], int | None] = {}

    def _spine(self, host: int, kind: str) -> int | None:
        """Return the spine of this type for a staff or its part, or else one that is there for the whole score."""
        part_map = self._part_map
        found = [track.number for track in self._grid.tracks if track.type == kind and not track.notation]
        nearest = [spine for spine in found if part_map.hosts[spine].number == host]
        nearest = nearest or [spine for spine in found if spine in part_map.parts[part_map.part_of[host] - 1]]
        shared = kind not in _PERSONAL and len({part_map.part_of[part_map.hosts[n].number] for n in found}) == 1
        return nearest[0] if nearest else found[0] if shared else None

    def in_force(self, cell: Cell, kind: str) -> TextCell | None:
        if (cell.subspine.spine, kind) not in self._spines:
            self._spines[cell.subspine.spine, kind] = self._spine(cell.subspine.spine, kind)
        spine = self._spines[cell.subspine.spine, kind]
        if spine is None or all(column.spine != spine for column in self._grid.columns_at(cell.line)):
            return None
        texts = self._texts[spine]
        index = bisect_right(texts, cell.line, key=LINE)
        leans = cell.token.subtokens[0].marks.grace and not (index and texts[index - 1].onset == cell.onset)
        if leans and index < len(texts) and texts[index].onset == cell.onset:  # a grace note goes with its main note
            return texts[index]
        return texts[index - 1] if index else None
