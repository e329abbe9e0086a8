"""The lengths that a mensural note may have, and what each costs where it falls in a perfection.

Time is in ticks before any proportion.
"""

from collections.abc import Iterator
from dataclasses import replace
from enum import Enum, auto
from fractions import Fraction
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from kernmens.model.rhythm import FIGURES, Figure, Levels, MensuralValue, Quality, Ticks, states_length, to_ticks
from kernmens.reading.mensural.costs import BREACH, EARLY, LATE, SLIP

NONE = len(FIGURES)  # the rank of a neighbour that is not there. A maxima has rank 0


class Colour(Enum):
    """What a coloured note that holds no perfection most likely is."""

    PART = auto()  # of a hemiola, and so as long as ever
    TRIPLET = auto()
    DOTTED = auto()  # the longer note of minor color
    HALVED = auto()  # a shorter one


class Profile(NamedTuple):
    """All that the lengths of a note depend on. Most notes of a piece share a few of these."""

    value: MensuralValue
    levels: Levels
    rest: bool = False
    before: int = NONE  # the rank of the note before it
    after: int = NONE
    colour_after: bool = False
    long_run: bool = False  # the shorter notes after it are worth well over one perfection
    second: bool = False  # its own worth stands before it in its passage, and no more
    ligated: bool = False  # it shares a ligature with one like it before it
    pair_after: bool = False  # a ligature of two of its parts stands alone between it and a longer note
    fills: bool = False  # a note follows that can make up for its dot
    colour: Colour | None = None
    opens_group: bool = False  # of coloured notes that fill whole perfections
    closes: bool = False  # it is the last of a section
    barred: bool = False  # a barline stands before it
    late: bool = False

    @property
    def costs(self) -> dict[str, float]:
        return LATE if self.late else EARLY

    @property
    def stated(self) -> bool:
        return states_length(self.value)


class Outcome(NamedTuple):
    cost: float
    ticks: Ticks
    phase: Ticks  # where the next note falls
    value: MensuralValue | None  # None for a note of **kern
    breach: bool


class _Level(NamedTuple):
    rank: int
    whole: Ticks
    part: Ticks


class _Choice(NamedTuple):
    value: MensuralValue
    cost: float = 0.0
    lost: tuple[int, ...] = ()  # parts, at each perfect level that the note spans, from the lowest
    divides: bool = False


@cache
def length(levels: Levels, rank: int) -> Ticks:
    return to_ticks(levels.length(FIGURES[rank]))


@cache
def perfect_levels(levels: Levels) -> tuple[_Level, ...]:
    """Return the levels that are perfect, from the prolation up."""
    return tuple(_Level(r, length(levels, r), length(levels, r + 1)) for r in (3, 2, 1, 0) if levels[r] == 3)


@cache
def period(levels: Levels) -> Ticks:
    """Return the length of the breve, or of the longest perfect figure if that is longer."""
    return max([length(levels, 2), *(level.whole for level in perfect_levels(levels))])


def rank_of(figure: Figure) -> int:
    return FIGURES.index(figure)


@lru_cache(maxsize=20_000)
def outcomes(note: Profile, phase: Ticks) -> tuple[Outcome, ...]:
    """Return each reading of a note that starts so far into a period, the cheapest first."""
    rank, found = rank_of(note.value.figure), []
    spanned = [level for level in perfect_levels(note.levels) if level.rank >= rank]
    slips = bool(spanned and phase % spanned[-1].whole)
    for choice in _choices(note):
        ticks = to_ticks(choice.value.length(note.levels))
        for start, slip in ((phase, 0.0), (0, SLIP))[: 1 + slips]:
            costs = [slip, *_placing(note, choice, start, start + ticks)]
            end = 0 if note.closes else (start + ticks) % period(note.levels)
            breach = max(costs) >= BREACH or choice.cost >= SLIP
            found.append(Outcome(choice.cost + sum(costs), ticks, end, choice.value, breach))
    return tuple(sorted(found, key=lambda outcome: outcome.cost))


def of_length(value: MensuralValue, quarters: Fraction, levels: Levels) -> MensuralValue:
    """Return the plainest inferred value of a written one that is so long."""
    for quality in (None, *Quality) if value.colored and not value.dotted else Quality:
        found = replace(value, quality=quality, inferred=True)
        if found.length(levels) == quarters and not (quality is None and levels.division(value.figure) == 3):
            return found
    return replace(value, inferred=True, minims=quarters / 2)


@lru_cache(maxsize=5_000)
def _choices(note: Profile) -> tuple[_Choice, ...]:
    if note.stated:
        return (_Choice(note.value),)
    return tuple(_coloured(note) if note.value.colored else _plain(note))


def _coloured(note: Profile) -> Iterator[_Choice]:
    """Yield the lengths of a coloured note. A perfection loses a third; its parts stay, or are triplets."""
    value, levels = note.value, note.levels
    full, rank = levels.length(value.figure), rank_of(value.figure)
    likely, other, odd = (note.costs[f"colour, {way}"] for way in ("the likely way", "another way", "an odd way"))
    spanned = sum(level.rank >= rank for level in perfect_levels(levels))
    within = any(level.rank < rank for level in perfect_levels(levels))
    if spanned:
        shares = {Fraction(2, 3): likely, **({Fraction(1): other} if within else {})}
        shares |= {Fraction(4, 9): other} if spanned > 1 else {}
    else:
        ways = {Colour.TRIPLET: (2, 3), Colour.PART: (1, 1), Colour.DOTTED: (3, 4), Colour.HALVED: (1, 2)}
        shares = {Fraction(*share): likely if way is note.colour else other for way, share in ways.items()}
        shares |= {} if within or note.colour is Colour.PART else {Fraction(1): odd}
    lengths: dict[Fraction, _Choice] = {}
    for share, cost in shares.items():
        for dot, extra in ((Fraction(3, 2), 0.0), (1, other)) if value.dotted else ((1, 0.0),):
            choice = _Choice(of_length(value, full * share * dot, levels), cost + extra)
            lengths[full * share * dot] = min(lengths.get(full * share * dot, choice), choice, key=lambda c: c.cost)
    yield from lengths.values()


def _plain(note: Profile) -> Iterator[_Choice]:
    value, levels = note.value, note.levels
    rank, perfect = rank_of(value.figure), perfect_levels(levels)
    spanned = [level for level in perfect if level.rank >= rank]
    is_perfect = levels.division(value.figure) == 3
    kept = (0,) * len(spanned)
    if value.dotted and not is_perfect:
        cost = note.costs["dot augments with nothing to fill it up"] * (not note.fills)
        cost += note.costs["dot augments a rest"] * note.rest
        yield _Choice(replace(value, quality=Quality.PERFECT, inferred=True), cost * bool(perfect), kept)
    divides = value.dotted and not is_perfect
    dot = divides * note.costs["dot divides" if perfect else "dot does nothing"]
    for lost in product(*((0, 1) if level.rank == rank else (0, 1, 2) for level in spanned)):
        ticks = length(levels, rank) - sum(count * level.part for count, level in zip(lost, spanned, strict=True))
        if not any(lost):
            yield _Choice(
                of_length(value, levels.length(value.figure), levels) if is_perfect or divides else value,
                dot,
                lost,
                divides,
            )
        elif sum(lost) < 3 and (not note.rest or (is_perfect and sum(lost) == lost[-1])):
            cost = dot + _losing(note, spanned, lost)
            yield _Choice(of_length(value, Fraction(ticks, to_ticks(Fraction(1))), levels), cost, lost, value.dotted)
    if not note.rest and note.after < rank and levels.division(FIGURES[rank - 1]) == 3:
        kind = "second of a ligature" if note.ligated else "second of two" if note.second else "last of several"
        cost = dot + note.costs[f"{kind} altered"]
        cost += note.costs["altered after smaller notes"] * (rank < note.before < NONE)
        altered = replace(value, altered=True, inferred=True)
        yield _Choice(altered, cost, kept, divides)
        if spanned:
            minims = altered.length(levels) / 2 - Fraction(spanned[0].part, to_ticks(Fraction(2)))
            yield _Choice(replace(altered, minims=minims), cost + note.costs["altered and imperfect"], (1, *kept[1:]))


def _losing(note: Profile, spanned: list[_Level], lost: tuple[int, ...]) -> float:
    rank = rank_of(note.value.figure)
    if note.rest:
        return note.costs["imperfect long rest" if note.value.figure is Figure.LONGA else "imperfect rest"]
    cost = note.costs["imperfect with a dot"] * note.value.dotted
    for level, count in zip(spanned, lost, strict=True):
        if count and level.rank == rank and note.after == rank:
            cost += note.costs[
                "imperfect before its coloured like" if note.colour_after else "imperfect before its like"
            ]
        elif count and level.rank != rank:
            cost += note.costs["by a remote part"] * count + note.costs["by a remote part before its like"] * (
                note.after == rank
            )
    return cost


def _placing(note: Profile, choice: _Choice, start: Ticks, end: Ticks) -> Iterator[float]:
    value, levels = choice.value, note.levels
    rank, perfect = rank_of(value.figure), perfect_levels(levels)
    top = perfect[-1].whole if perfect else length(levels, 3)
    yield note.costs["barline off the beat"] * bool(note.barred and start % top)
    if choice.divides and perfect and all(end % level.whole for level in perfect):
        yield note.costs["dot divides nothing"]
    if note.closes and perfect:
        long = rank <= perfect[0].rank
        yield (
            note.costs["close off the beat"] * bool(start % top)
            if long
            else note.costs["stops short"] * bool(end % top)
        )
    if note.opens_group and any(start % level.whole for level in perfect[:1]):
        yield note.costs["complete group off the beat"]
    if not value.colored:
        beat = min(length(levels, 4), length(levels, rank) // 2)
        yield note.costs["between the beats"] * bool(start % beat) * (1 if start % (beat // 4 or 1) == 0 else 2)
    if value.colored or (note.stated and end - start != length(levels, rank)):
        return
    for index, level in enumerate(perfect):
        if level.rank >= rank:
            lost = choice.lost[index] if choice.lost else 0
            yield _in_perfection(note, level, lost, start % level.whole, end % level.whole)
            if lost:  # with the notes that took from it, it counts as a whole at the next level
                start, end = start - start % level.whole, end + -end % level.whole
        elif value.altered and level.rank == rank - 1:
            yield note.costs["altered off the beat"] * bool(end % level.whole)
        elif start % level.whole + end - start > level.whole:
            yield note.costs["rest across a perfection" if note.rest else "across a perfection"]
    if perfect and rank <= perfect[0].rank and levels.division(value.figure) == 2:
        yield note.costs["off its own beat"] * bool(start % min(length(levels, rank), period(levels)))


def _in_perfection(note: Profile, level: _Level, lost: int, start: Ticks, end: Ticks) -> float:
    """Return what its place costs a note that is as long as the perfect figure of this level, or longer."""
    if not lost:
        if start:
            return note.costs["dotted and syncopated" if note.value.dotted else "perfect and syncopated"]
        free = level.rank < note.after < NONE and not (
            note.rest or note.value.dotted or note.stated or note.colour_after
        )
        free = free and not note.pair_after
        if rank_of(note.value.figure) < level.rank:
            return note.costs["whole before remote parts"] * free
        return note.costs["perfect before a long run" if note.long_run else "perfect before shorter notes"] * free
    taken = note.after > level.rank or note.colour_after
    post = note.costs[
        "imperfect by what follows" if taken and not note.closes else "imperfect with nothing shorter after it"
    ]
    if lost == 2 and start == level.part:
        return post + note.costs["imperfect by what precedes"]
    twice = note.costs["by two remote parts"] * (lost == 2)
    if not start:
        return post + twice
    if not end and (note.before > level.rank or note.before == rank_of(note.value.figure)):  # or it ends a hemiola
        return note.costs["imperfect by what precedes"] + twice
    both = taken and not note.closes and start < level.part and end > level.whole - level.part
    return note.costs["imperfect on both sides" if both else "imperfect and syncopated"] + twice
