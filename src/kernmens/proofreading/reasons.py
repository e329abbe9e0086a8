"""Why a note is suspect, in words that a musician can check against the score.

The networks give no reasons. These are the plainest facts that speak for the suggestion and against what is written.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from kernmens.model.interpretations import Instrument
from kernmens.model.pitch import FIFTHS, spell
from kernmens.proofreading.notes import pitch_at
from kernmens.proofreading.texture import Texture
from kernmens.reading.reading import Reading

_NEARBY = 96  # rows that are searched on each side
_MOST_ALIKE = 12  # notes of the same figure that are looked at on each side
_VOICES = {"soprn": "soprano", "cant": "cantus", "alto": "alto", "calto": "contralto", "tenor": "tenor", "bass": "bass"}
# How harsh two notes are together, by the fifths between them. Further apart, they are augmented or diminished.
_HARSHNESS = (0, 0, 2, 0, 0, 3, 2, 5)
_ODD = 4
_LEAP = 4  # steps


class Fact(NamedTuple):
    words: str
    row: int | None = None  # the note that it speaks of


class _Doubt(NamedTuple):
    row: int
    fifths: int  # as suggested
    height: int


class Reasons:
    def __init__(self, reading: Reading, texture: Texture) -> None:
        self._reading, self._texture, notes = reading, texture, texture.notes
        self._fifths: list[int] = notes.fifths.tolist()
        self._height: list[int] = notes.height.tolist()
        self._onset: list[float] = notes.onset.tolist()
        self._end: list[float] = notes.end.tolist()
        self._spine: list[int] = notes.spine.tolist()

    def facts(self, row: int, fifths: int, height: int) -> list[Fact]:
        """One or two, the weightiest first, and no two of the same note."""
        doubt, found = _Doubt(row, fifths, height), dict[int | None, Fact]()
        for search in (self._parallel, self._clash, self._signature, self._same_letter, self._melody):
            if len(found) < 2 and (fact := next(search(doubt), None)):
                found.setdefault(fact.row, fact)
        return list(found.values()) or [self._fit(doubt)]

    def _name(self, row: int) -> str:
        return pitch_at(self._fifths[row], self._height[row]).name

    def _measure(self, row: int) -> str:
        measures = self._reading.measures
        if self._reading.grid.bars and measures:
            return f"in measure {measures[self._texture.notes.measure[row]].number}"
        return f"on line {self._texture.notes.members[row][0][0].line + 1}"

    @cached_property
    def _parts(self) -> dict[int, str]:
        """By spine, a name that no other spine has."""
        names: dict[int, str] = {}
        for sign in self._reading.grid.tandems:
            meaning = sign.tandem.meaning
            if isinstance(meaning, Instrument) and self._reading.grid.track(sign.spine).notation:
                if meaning.name:
                    names[sign.spine] = " ".join(meaning.name.split())[:40].rstrip(".")
                elif meaning.code in _VOICES:
                    names.setdefault(sign.spine, _VOICES[meaning.code])
        spines = defaultdict(list)
        for spine, name in names.items():
            spines[name].append(spine)
        return {own[0]: f"the {name}" for name, own in spines.items() if len(own) == 1}

    def _part(self, row: int, doubt: _Doubt) -> str:
        spine = self._spine[row]
        return "its own staff" if spine == self._spine[doubt.row] else self._parts.get(spine, f"spine {spine}")

    @cached_property
    def _figures(self) -> list[tuple[list[int], list[int], list[int], list[int]]]:
        """For each kind of figure: the rows sorted by it, their keys, each row's place among them, and its shift."""
        found = []
        for keys, shifts in self._texture.lines.figures:
            order = np.argsort(keys, kind="stable")
            found.append((order.tolist(), keys[order].tolist(), np.argsort(order).tolist(), shifts.tolist()))
        return found

    def _parallel(self, doubt: _Doubt) -> Iterator[Fact]:
        own, before = doubt.row, self._texture.lines.at[-1]
        for order, keys, places, shifts in self._figures:
            at = places[own]
            first, stop = bisect_left(keys, keys[at], max(0, at - _MOST_ALIKE)), bisect_right(keys, keys[at])
            for row in sorted(order[first : min(stop, at + _MOST_ALIKE)], key=lambda row: abs(row - own)):
                if self._fifths[row] - shifts[row] + shifts[own] != doubt.fifths:
                    continue
                if self._height[row] - self._height[before[row]] != doubt.height - self._height[before[own]]:
                    continue
                moved = ", transposed," * (shifts[row] != shifts[own])
                together = self._onset[row] == self._onset[own]
                place = f"in {self._part(row, doubt)}" if together else self._measure(row)
                yield Fact(f"the same figure{moved} {place} has {self._name(row)}", row)

    def _near(self, row: int) -> range:
        return range(max(0, row - _NEARBY), min(len(self._onset), row + _NEARBY))

    def _clash(self, doubt: _Doubt) -> Iterator[Fact]:
        own, onset, end, fifths = doubt.row, self._onset, self._end, self._fifths
        sounding = [row for row in self._near(own) if onset[row] < end[own] and onset[own] < end[row] and row != own]
        gains = (
            (harsh - _harshness(fifths[row] - doubt.fifths), onset[row] <= onset[own], row)
            for row in sounding
            if (harsh := _harshness(fifths[row] - fifths[own]))
        )
        gain, _, row = max(gains, default=(0, False, 0))
        if gain > 1:
            yield Fact(f"it sounds against {self._name(row)} in {self._part(row, doubt)}", row)

    def _signature(self, doubt: _Doubt) -> Iterator[Fact]:
        meant = pitch_at(doubt.fifths, doubt.height)
        signed = self._texture.notes.signature[doubt.row, FIFTHS.index(meant.step)]
        if doubt.height == self._height[doubt.row] and signed == meant.alter != 0:
            yield Fact(f"the key signature has {spell(meant.step, meant.alter)}")

    def _same_letter(self, doubt: _Doubt) -> Iterator[Fact]:
        own, measure = doubt.row, self._texture.notes.measure
        if doubt.height != self._height[own]:
            return
        rows = [
            row for row in self._near(own) if self._fifths[row] == doubt.fifths and abs(measure[row] - measure[own]) < 2
        ]
        if rows:
            row = min(
                rows, key=lambda row: (abs(self._onset[row] - self._onset[own]), self._spine[row] != self._spine[own])
            )
            side = "before" if self._onset[row] < self._onset[own] else "after"
            side = "with" if self._onset[row] <= self._onset[own] < self._end[row] else side
            yield Fact(f"{self._name(row)} comes {side} it in {self._part(row, doubt)}, {self._measure(row)}", row)

    def _melody(self, doubt: _Doubt) -> Iterator[Fact]:
        own, fifths, height = doubt.row, self._fifths, self._height
        turns = (int(rows[own]) for rows in self._texture.lines.turns)
        neighbours = [(row, word) for row, word in zip(turns, ("from", "to"), strict=True) if row >= 0]
        for row, word in neighbours:
            apart, steps = abs(fifths[row] - fifths[own]), abs(height[row] - height[own])
            if apart > 5 >= abs(fifths[row] - doubt.fifths):
                interval = "an augmented second" if (apart, steps) == (9, 1) else "an augmented or diminished interval"
                yield Fact(f"the line moves by {'a tritone' if apart == 6 else interval} {word} {self._name(row)}", row)
            elif steps >= _LEAP and steps - abs(height[row] - doubt.height) >= _LEAP:
                yield Fact(f"the line leaps {word} {self._name(row)}", row)
        for row, word in reversed(neighbours):
            if abs(height[row] - doubt.height) == 1:
                if abs(height[row] - height[own]) > 1:
                    yield Fact(f"the line would then move by step {word} {self._name(row)}", row)
                elif abs(fifths[row] - doubt.fifths) == 5:
                    yield Fact(f"the line would then move by a semitone {word} {self._name(row)}", row)

    def _fit(self, doubt: _Doubt) -> Fact:
        own = doubt.row
        written, meant = pitch_at(self._fifths[own], self._height[own]), pitch_at(doubt.fifths, doubt.height)
        others = [self._fifths[row] for row in self._near(own) if row != own]
        counts = others.count(doubt.fifths), others.count(self._fifths[own])
        if counts[0] > counts[1]:
            names = spell(meant.step, meant.alter), spell(written.step, written.alter)
            return Fact(f"of the {len(others)} notes around it, {counts[0]} are {names[0]} and {counts[1]} {names[1]}")
        return Fact(f"in a line and a harmony like these, {meant.name} is more usual")


def _harshness(fifths: int) -> int:
    return _HARSHNESS[abs(fifths)] if abs(fifths) < len(_HARSHNESS) else _ODD
