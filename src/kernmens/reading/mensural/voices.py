"""The notes of each voice, with what their neighbours say about their lengths."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby

from kernmens.model.interpretations import Mensuration
from kernmens.model.rhythm import Levels, MensuralValue, Ticks, states_length, to_ticks
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.mensural.choices import NONE, Colour, Outcome, Profile, length, outcomes, perfect_levels, rank_of
from kernmens.reading.structure.measures import is_break

_NEAR = 12  # notes, within which a dot is filled up or a hemiola taken up again


@dataclass(slots=True, eq=False)
class Note:
    """A note, rest or chord. One of **kern has no `value`. One with no `profile` keeps the length that is written."""

    cell: Cell
    value: MensuralValue | None
    rest: bool
    levels: Levels
    closes: bool = False
    barred: bool = False
    profile: Profile | None = None
    scale: Fraction | int = 1  # by its proportion

    @property
    def sign(self) -> Mensuration | None:
        return self.cell.subspine.mensuration

    @property
    def states_length(self) -> bool:
        return self.value is None or states_length(self.value)

    def outcomes(self, phase: Ticks) -> Sequence[Outcome]:
        return outcomes(self.profile, phase) if self.profile else (Outcome(0, self._written(), 0, None, False),)

    def _written(self) -> Ticks:
        return to_ticks(self.value.length(self.levels)) if self.value else self.cell.token.ticks

    def ticks(self, outcome: Outcome) -> Ticks:
        if self.scale == 1:
            return outcome.ticks
        ticks = outcome.ticks * self.scale
        return ticks.numerator if ticks.denominator == 1 else ticks


Voice = list[Note]


def voices_of(grid: Grid) -> list[Voice]:
    """Return the notes of each subspine. A section ends at a new sign and at a double barline."""
    voices: defaultdict[int, Voice] = defaultdict(list)
    bars = {bar.cells_before: bar for bar in grid.bars}
    breaks = [bar.line for bar in grid.bars if is_break(bar)]
    line, barred = -1, False
    for index, cell in enumerate(grid.cells):
        if cell.line != line:  # an invisible barline with no number only ends a line of the page
            line, bar = cell.line, bars.get(index)
            barred = bar is not None and (bar.barline.number is not None or "-" not in bar.barline.style)
        if cell.token.ticks:
            subtoken, voice = cell.token.subtokens[0], voices[cell.subspine.id]
            value = subtoken.value if isinstance(subtoken.value, MensuralValue) else None
            if voice:
                parted = bisect_left(breaks, voice[-1].cell.line) != bisect_left(breaks, line)
                voice[-1].closes = parted or voice[-1].sign != cell.subspine.mensuration
            voice.append(Note(cell, value, subtoken.marks.rest, cell.subspine.levels, True, barred))
    return list(voices.values())


def sections(voice: Voice) -> Iterator[Voice]:
    start = 0
    for index, note in enumerate(voice, 1):
        if note.closes:
            yield voice[start:index]
            start = index


def is_late(voices: Iterable[Voice]) -> bool:
    """Tell whether semiminims, or signs with a stroke or a number, show music of the fifteenth century or later."""
    return any(
        note.value and (rank_of(note.value.figure) > 4 or (note.sign and note.sign.sign.strip("CcOo.r")))
        for voice in voices
        for note in voice
    )


def describe(section: Voice, levels: Levels, *, late: bool, minor_color: bool) -> None:
    """Give the notes of a section their profiles."""
    values = [note.value for note in section if note.value]
    if len(values) < len(section):
        return
    ranks = [*(rank_of(value.figure) for value in values), NONE]
    perfect = {level.rank: level for level in perfect_levels(levels)}
    colours, opening = _colours(values, ranks, levels, minor_color)
    for index, (note, value) in enumerate(zip(section, values, strict=True)):
        rank, profile = (
            ranks[index],
            Profile(value, levels, note.rest, closes=note.closes, barred=note.barred, late=late),
        )
        if late and 1 in perfect and rank <= 2 - (2 in perfect):  # modus kept to the old rules
            profile = profile._replace(late=False)
        if value.colored:
            profile = profile._replace(colour=colours[index], opens_group=index in opening)
        elif perfect and (value.dotted or rank <= max(perfect) + 1) and not profile.stated:
            following = range(index + 1, min(index + _NEAR, len(values)))
            pair = ranks[index + 1 : index + 3] == [rank + 1] * 2
            like = ranks[index - 1] == rank > ranks[index + 1]
            profile = profile._replace(
                before=ranks[index - 1],
                after=ranks[index + 1],
                colour_after=bool(following) and values[index + 1].colored,
                long_run=rank in perfect and 2 * _run(values, ranks, following, rank, levels) > 3 * perfect[rank].whole,
                second=ranks[index + 1] < rank and _is_second(values, ranks, index, levels),
                ligated=like and _opens_ligature(section[index - 1]),
                pair_after=pair and ranks[index + 3] <= rank and _opens_ligature(section[index + 1]),
                fills=value.dotted and _fills(ranks, following, rank, max(perfect)),
            )
        note.profile = profile


def _opens_ligature(note: Note) -> bool:
    return any(mark.opens for mark in note.cell.token.subtokens[0].marks.ligatures)


def _is_second(values: list[MensuralValue], ranks: list[int], index: int, levels: Levels) -> bool:
    """Tell whether about its own worth stands between a note and the last longer one, or a dot that may divide."""
    total: Ticks = 0
    for at in range(index - 1, max(-1, index - _NEAR), -1):
        if ranks[at] < ranks[index] or (values[at].dotted and ranks[at + 1] <= ranks[at] and total):
            break
        total += length(levels, ranks[at])
    return 3 < 5 * total / length(levels, ranks[index]) < 8  # imperfection and alteration among them blur the sum


def _run(values: list[MensuralValue], ranks: list[int], following: range, rank: int, levels: Levels) -> Ticks:
    """Return the worth of the shorter notes up to a longer one, a dot that may divide, or colour."""
    total: Ticks = 0
    for index in following:
        if ranks[index] <= rank or values[index].colored:
            break
        total += length(levels, ranks[index])
        if values[index].dotted:
            if ranks[index + 1] <= ranks[index]:
                break
            total += length(levels, ranks[index]) // 2
    return total


def _fills(ranks: list[int], following: range, rank: int, lowest: int) -> bool:
    """Tell whether a dot is made up: by the next smaller figure, or by smaller ones below the perfect levels."""
    smaller = next((ranks[index] for index in following if ranks[index] > rank), None)
    return smaller is not None and (smaller == rank + 1 or rank >= lowest)


def _colours(
    values: list[MensuralValue], ranks: list[int], levels: Levels, minor_color: bool
) -> tuple[dict[int, Colour], set[int]]:
    """Return what each coloured note likely is, and the first notes of the groups that fill whole perfections."""
    perfect = perfect_levels(levels)
    colours: dict[int, Colour] = {}
    opening: set[int] = set()
    spanning = {i for i, value in enumerate(values) if value.colored and perfect and ranks[i] <= perfect[0].rank}
    for colored, run in groupby(range(len(values)), lambda index: values[index].colored):
        group = list(run) if colored else []
        hemiola = not spanning.isdisjoint(group)
        worths = [
            Fraction(length(levels, ranks[i]))
            * (Fraction(2, 3) if i in spanning else 1)
            * (Fraction(3, 2) if values[i].dotted else 1)
            for i in group
        ]
        if hemiola and sum(worths) % perfect[0].whole == 0:
            opening.add(group[0])
        # Fewer than three of a kind make no triplet, so near a hemiola they are the rest of it.
        near = bool(group) and not spanning.isdisjoint(range(group[0] - _NEAR, group[-1] + _NEAR))
        odd = Fraction(sum(worths), length(levels, NONE - 1)).numerator % 3
        colours |= dict.fromkeys(group, Colour.PART if hemiola or (near and odd) else Colour.TRIPLET)
        if minor_color and not opening.intersection(group[:1]):
            colours |= _minor_color([i for i in group if i not in spanning], values, ranks, levels)
    return colours, opening


def _minor_color(group: list[int], values: list[MensuralValue], ranks: list[int], levels: Levels) -> dict[int, Colour]:
    """Find minor color: a coloured note, and after it coloured ones that are worth half of it."""
    found: dict[int, Colour] = {}
    for at, first in enumerate(group):
        left, stop = length(levels, ranks[first]), at + 1
        while first not in found and left > 0 and group[stop : stop + 1] == [first + stop - at]:
            left -= 2 * length(levels, ranks[group[stop]])
            stop += 1
        if not left and not any(values[index].dotted for index in group[at:stop]):
            found |= {first: Colour.DOTTED} | dict.fromkeys(group[at + 1 : stop], Colour.HALVED)
    return found
