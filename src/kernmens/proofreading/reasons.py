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


class _Suspect(NamedTuple):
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
        """Return one or two facts, the weightiest first, and no two about the same note."""
        suspect, found = _Suspect(row, fifths, height), dict[int | None, Fact]()
        for search in (self._parallel, self._clash, self._signature, self._same_letter, self._melody):
            if len(found) < 2 and (fact := next(search(suspect), None)):
                found.setdefault(fact.row, fact)
        return list(found.values()) or [self._fit(suspect)]

    def _name(self, row: int) -> str:
        return pitch_at(self._fifths[row], self._height[row]).name

    def _measure(self, row: int) -> str:
        measures = self._reading.measures
        if self._reading.grid.bars and measures:
            return f"in measure {measures[self._texture.notes.measure[row]].number}"
        return f"on line {self._texture.notes.members[row][0][0].line + 1}"

    @cached_property
    def _parts(self) -> dict[int, str]:
        """Map spines to the names of their parts, where no other spine has that name."""
        names: dict[int, str] = {}
        for record in self._reading.grid.tandems:
            meaning = record.tandem.meaning
            if isinstance(meaning, Instrument) and self._reading.grid.track(record.spine).notation:
                if meaning.name:
                    names[record.spine] = " ".join(meaning.name.split())[:40].rstrip(".")
                elif meaning.code in _VOICES:
                    names.setdefault(record.spine, _VOICES[meaning.code])
        spines = defaultdict(list)
        for spine, name in names.items():
            spines[name].append(spine)
        return {spine: f"the {name}" for name, (spine, *others) in spines.items() if not others}

    def _part(self, row: int, suspect: _Suspect) -> str:
        spine = self._spine[row]
        return "its own staff" if spine == self._spine[suspect.row] else self._parts.get(spine, f"spine {spine}")

    @cached_property
    def _figures(self) -> list[tuple[list[int], list[int], list[int], list[int]]]:
        """Return for each kind of figure the rows sorted by it, their keys, each row's place there, and its shift."""
        found = []
        for keys, shifts in self._texture.lines.melodic_figures:
            order = np.argsort(keys, kind="stable")
            found.append((order.tolist(), keys[order].tolist(), np.argsort(order).tolist(), shifts.tolist()))
        return found

    def _parallel(self, suspect: _Suspect) -> Iterator[Fact]:
        this, before = suspect.row, self._texture.lines.at[-1]
        for order, keys, places, shifts in self._figures:
            at = places[this]
            first, stop = bisect_left(keys, keys[at], max(0, at - _MOST_ALIKE)), bisect_right(keys, keys[at])
            for row in sorted(order[first : min(stop, at + _MOST_ALIKE)], key=lambda row: abs(row - this)):
                if self._fifths[row] - shifts[row] + shifts[this] != suspect.fifths:
                    continue
                if self._height[row] - self._height[before[row]] != suspect.height - self._height[before[this]]:
                    continue
                moved = ", transposed," if shifts[row] != shifts[this] else ""
                together = self._onset[row] == self._onset[this]
                place = f"in {self._part(row, suspect)}" if together else self._measure(row)
                yield Fact(f"the same figure{moved} {place} has {self._name(row)}", row)

    def _near(self, row: int) -> range:
        return range(max(0, row - _NEARBY), min(len(self._onset), row + _NEARBY))

    def _clash(self, suspect: _Suspect) -> Iterator[Fact]:
        this, onset, end, fifths = suspect.row, self._onset, self._end, self._fifths
        others = (row for row in self._near(this) if row != this)
        sounding = [row for row in others if onset[row] < end[this] and onset[this] < end[row]]
        gains = (
            (harsh - _harshness(fifths[row] - suspect.fifths), onset[row] <= onset[this], row)
            for row in sounding
            if (harsh := _harshness(fifths[row] - fifths[this]))
        )
        gain, _, row = max(gains, default=(0, False, 0))
        if gain > 1:
            yield Fact(f"it sounds against {self._name(row)} in {self._part(row, suspect)}", row)

    def _signature(self, suspect: _Suspect) -> Iterator[Fact]:
        meant = pitch_at(suspect.fifths, suspect.height)
        signed = self._texture.notes.signature[suspect.row, FIFTHS.index(meant.step)]
        if suspect.height == self._height[suspect.row] and signed == meant.alter != 0:
            yield Fact(f"the key signature has {spell(meant.step, meant.alter)}")

    def _same_letter(self, suspect: _Suspect) -> Iterator[Fact]:
        this, measure = suspect.row, self._texture.notes.measure
        if suspect.height != self._height[this]:
            return
        alike = [row for row in self._near(this) if self._fifths[row] == suspect.fifths]
        if rows := [row for row in alike if abs(measure[row] - measure[this]) < 2]:
            onset, spine = self._onset[this], self._spine[this]
            row = min(rows, key=lambda row: (abs(self._onset[row] - onset), self._spine[row] != spine))
            side = "before" if self._onset[row] < onset else "after"
            side = "with" if self._onset[row] <= onset < self._end[row] else side
            yield Fact(f"{self._name(row)} comes {side} it in {self._part(row, suspect)}, {self._measure(row)}", row)

    def _melody(self, suspect: _Suspect) -> Iterator[Fact]:
        this, fifths, height = suspect.row, self._fifths, self._height
        turns = (int(rows[this]) for rows in self._texture.lines.turns)
        neighbours = [(row, word) for row, word in zip(turns, ("from", "to"), strict=True) if row >= 0]
        for row, word in neighbours:
            apart, steps = abs(fifths[row] - fifths[this]), abs(height[row] - height[this])
            if apart > 5 >= abs(fifths[row] - suspect.fifths):
                interval = "an augmented second" if (apart, steps) == (9, 1) else "an augmented or diminished interval"
                yield Fact(f"the line moves by {'a tritone' if apart == 6 else interval} {word} {self._name(row)}", row)
            elif steps >= _LEAP and steps - abs(height[row] - suspect.height) >= _LEAP:
                yield Fact(f"the line leaps {word} {self._name(row)}", row)
        for row, word in reversed(neighbours):
            if abs(height[row] - suspect.height) == 1:
                if abs(height[row] - height[this]) > 1:
                    yield Fact(f"the line would then move by step {word} {self._name(row)}", row)
                elif abs(fifths[row] - suspect.fifths) == 5:
                    yield Fact(f"the line would then move by a semitone {word} {self._name(row)}", row)

    def _fit(self, suspect: _Suspect) -> Fact:
        this = suspect.row
        written, meant = pitch_at(self._fifths[this], self._height[this]), pitch_at(suspect.fifths, suspect.height)
        others = [self._fifths[row] for row in self._near(this) if row != this]
        counts = others.count(suspect.fifths), others.count(self._fifths[this])
        if counts[0] > counts[1]:
            names = spell(meant.step, meant.alter), spell(written.step, written.alter)
            return Fact(f"of the {len(others)} notes around it, {counts[0]} are {names[0]} and {counts[1]} {names[1]}")
        return Fact(f"in a line and a harmony like these, {meant.name} is more usual")


def _harshness(fifths: int) -> int:
    return _HARSHNESS[abs(fifths)] if abs(fifths) < len(_HARSHNESS) else _ODD
