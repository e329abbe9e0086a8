"""Finds the token of another spine that is in force at a note."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence

from kernmens.reading.grid import LINE, Cell, Grid, TextCell
from kernmens.reading.markings.meanings import Markings
from kernmens.reading.structure.parts import DYNAMICS
from kernmens.syntax.markings import FIGURES, FINGERING, READERS
from kernmens.syntax.words import LYRICS

PERSONAL = (*LYRICS, *DYNAMICS, "**fing")  # these speak of their own part alone


class Labels:
    def __init__(self, grid: Grid, markings: Markings) -> None:
        self._grid, self._markings = grid, markings
        self._texts: defaultdict[int, list[TextCell]] = defaultdict(list)  # by spine; of a line, its leftmost
        for text in grid.texts:
            earlier = self._texts[text.spine]
            if not earlier or earlier[-1].line != text.line:
                earlier.append(text)
        self._spines: dict[tuple[int, str], int | None] = {}

    def _spine(self, host: int, kind: str) -> int | None:
        """Return the spine of this type for a staff or its part, or else one that is there for the whole score."""
        part_map = self._markings.part_map
        found = [track.number for track in self._grid.tracks if track.type == kind and not track.notation]
        nearest = [spine for spine in found if part_map.hosts[spine].number == host]
        if READERS.get(kind) is not FINGERING:  # each hand has its own
            nearest = nearest or [spine for spine in found if spine in part_map.parts[part_map.part_of[host] - 1]]
        shared = kind not in PERSONAL and len({part_map.part_of[part_map.hosts[n].number] for n in found}) == 1
        return nearest[0] if nearest else found[0] if shared else None

    def label(self, cell: Cell, wanted: str | int, later: Sequence[Cell]) -> TextCell | None:
        """Return a note's token in a spine, by its type or its number. `later` are the notes that it is tied to."""
        if isinstance(wanted, str) and (cell.subspine.spine, wanted) not in self._spines:
            self._spines[cell.subspine.spine, wanted] = self._spine(cell.subspine.spine, wanted)
        spine = self._spines[cell.subspine.spine, wanted] if isinstance(wanted, str) else wanted
        if spine is None or all(column.spine != spine for column in self._grid.columns_at(cell.line)):
            return None
        if READERS.get(self._grid.track(spine).type) not in (FIGURES, FINGERING):
            return self._latest(cell, spine)
        found = ((note, self._latest(note, spine)) for note in (cell, *later))
        return next((text for note, text in found if text and self._still_holds(text, note)), None)

    def _latest(self, cell: Cell, spine: int) -> TextCell | None:
        texts = self._texts[spine]
        index = bisect_right(texts, cell.line, key=LINE)
        leans = cell.token.subtokens[0].marks.grace and not (index and texts[index - 1].onset == cell.onset)
        if leans and index < len(texts) and texts[index].onset == cell.onset:  # a grace note goes with its main note
            return texts[index]
        return texts[index - 1] if index else None

    def _still_holds(self, text: TextCell, note: Cell) -> bool:
        bass = self._markings.basses.get(text.position)
        return text.line == note.line or (bass is not None and bass.release > note.onset)
