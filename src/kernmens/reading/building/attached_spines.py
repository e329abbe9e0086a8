"""Finds the syllables and the dynamics that stand beside a note."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property

from kernmens.reading.grid import Cell, Grid
from kernmens.reading.structure.parts import PartMap
from kernmens.syntax.words import PRINTED, SYLLABLES


def _rank(label: str) -> tuple[int, str]:
    return (len(label), label) if label.isdecimal() else (0, "")


class AttachedSpines:
    def __init__(self, grid: Grid, part_map: PartMap) -> None:
        self._grid, self._part_map = grid, part_map

    @cached_property
    def _strophes(self) -> dict[int, dict[str, None]]:
        """The labels of each spine's strophes: numbers in their order, and others as they first come."""
        found: defaultdict[int, dict[str, None]] = defaultdict(dict)
        for _, columns in self._grid.layouts:
            for column in columns:
                if column.strophe:
                    found[column.spine][column.strophe] = None
        return {spine: dict.fromkeys(sorted(labels, key=_rank)) for spine, labels in found.items()}

    @cached_property
    def _texts(self) -> dict[tuple[int, int, str | None], str]:
        """The tokens by line, spine and strophe. Of several columns, the leftmost stands."""
        grid, strophes = self._grid, self._strophes
        return {
            (
                cell.line,
                cell.spine,
                grid.columns_at(cell.line)[cell.field].strophe if cell.spine in strophes else None,
            ): cell.text
            for cell in reversed(grid.texts)
        }

    def _text(self, line: int, spine: int, strophe: str | None) -> str | None:
        """Return a strophe's token. One outside the strophes, as a refrain is, holds for all of them."""
        return self._texts.get((line, spine, strophe)) or self._texts.get((line, spine, None))

    def lyrics(self, cell: Cell, *, as_printed: bool = False) -> tuple[str | None, ...]:
        """Return a note's syllable in each verse. A spine is one verse, or has one for each of its strophes."""
        spines = self._part_map.lyrics.get(cell.subspine.spine, ())
        beside = (self._text(cell.line, n, verse) for n in spines for verse in self._verses(n, cell))
        return tuple(text and (PRINTED if as_printed else SYLLABLES)[text] for text in beside)

    def verses(self, first: Cell) -> list[dict[int, str]]:
        """Return the tokens of each verse by line, for the staff that starts with this cell."""
        found = []
        for number in self._part_map.lyrics.get(first.subspine.spine, ()):
            lines = [line for line, spine, _ in self._texts if spine == number]
            for verse in self._verses(number, first):
                found.append({line: text for line in lines if (text := self._text(line, number, verse))})
        return found

    def _verses(self, spine: int, cell: Cell) -> Iterable[str | None]:
        """Return the strophes that are verses. Those labelled like the notes, `sic` or `ossia`, go with the notes."""
        labels = self._strophes.get(spine)
        if labels is None:
            return (None,)
        if any(label.isdecimal() or label not in self._strophes.get(cell.subspine.spine, ()) for label in labels):
            return labels
        return (cell.subspine.strophe or next(iter(labels)),)

    def dynamic(self, cell: Cell) -> str | None:
        line, strophe = cell.line, cell.subspine.strophe
        for spine in self._part_map.dynamics(cell.subspine.spine):
            labels = self._strophes.get(spine, (None,))
            if text := self._text(line, spine, strophe if strophe in labels else next(iter(labels))):
                return text
        return None
