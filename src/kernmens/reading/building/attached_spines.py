"""Finds the syllables and the dynamics that stand beside a note."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property

from kernmens.reading.grid import Cell, Grid
from kernmens.reading.structure.parts import PartMap
from kernmens.syntax.words import SYLLABLES


def _rank(label: str) -> tuple[int, str]:
    return (len(label), label) if label.isdecimal() else (0, "")


class AttachedSpines:
    def __init__(self, grid: Grid, part_map: PartMap) -> None:
        self._grid, self._part_map = grid, part_map

    @cached_property
    def _strophes(self) -> dict[int, dict[str, None]]:
        """By spine, its labels: numbers in their order, and others as they first come."""
        found: defaultdict[int, dict[str, None]] = defaultdict(dict)
        for _, columns in self._grid.layouts:
            for column in columns:
                if column.strophe:
                    found[column.spine][column.strophe] = None
        return {spine: dict.fromkeys(sorted(labels, key=_rank)) for spine, labels in found.items()}

    @cached_property
    def _texts(self) -> dict[tuple[int, int, str | None], str]:
        """By line, spine and strophe. Of several columns, the leftmost stands."""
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
        """What stands outside the strophes, as a refrain does, holds for all of them."""
        return self._texts.get((line, spine, strophe)) or self._texts.get((line, spine, None))

    def lyrics(self, place: Cell) -> tuple[str | None, ...]:
        """Each spine is a verse, or has one for each of its strophes."""
        spines = self._part_map.lyrics.get(place.subspine.spine, ())
        beside = (self._text(place.line, n, verse) for n in spines for verse in self._verses(n, place))
        return tuple(text and SYLLABLES[text] for text in beside)

    def verses(self, first: Cell) -> list[dict[int, str]]:
        """For the staff that starts with this cell, the tokens of each verse by line."""
        found = []
        for number in self._part_map.lyrics.get(first.subspine.spine, ()):
            lines = [line for line, own, _ in self._texts if own == number]
            for verse in self._verses(number, first):
                found.append({line: text for line in lines if (text := self._text(line, number, verse))})
        return found

    def _verses(self, spine: int, place: Cell) -> Iterable[str | None]:
        """Words that are labelled like the notes, `sic` and `ossia`, go with those notes, and are no verses."""
        labels = self._strophes.get(spine)
        if labels is None:
            return (None,)
        if any(label.isdecimal() or label not in self._strophes.get(place.subspine.spine, ()) for label in labels):
            return labels
        return (place.subspine.strophe or next(iter(labels)),)

    def dynamic(self, place: Cell) -> str | None:
        line, own = place.line, place.subspine.strophe
        for spine in self._part_map.dynamics(place.subspine.spine):
            labels = self._strophes.get(spine, (None,))
            if text := self._text(line, spine, own if own in labels else next(iter(labels))):
                return text
        return None
