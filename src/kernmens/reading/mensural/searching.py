"""Finds the reading of least cost for voices that share their lines. One voice is the simplest case.

Notes on one line start together, so the time of a line sets the length of each note that ends there. The search keeps
the cheapest few ways to reach each line. Two that leave every voice at the same point of its note and of its
perfection have the same future, and only the cheaper goes on.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from typing import NamedTuple, TypeVar

from kernmens.model.rhythm import Ticks, to_quarters
from kernmens.reading.mensural.choices import Outcome, of_length, period, rank_of
from kernmens.reading.mensural.voices import Note, Voice

OUT_OF_STEP = 12.0  # a note has no length that its lines allow
CLOSE = 0.8  # a reading that costs less than this more is worth telling of
_HELD = 1.0  # a closing long lasts as long as the others take
_WINDOW = 20.0
_WIDTH = 64

K = TypeVar("K")
State = tuple[tuple[Ticks, Ticks], ...]  # for each voice, how long its note has sounded, and that note's phase


class Choice(NamedTuple):
    note: Note
    outcome: Outcome
    in_step: bool = True


@dataclass(slots=True)
class Path:
    cost: float
    before: "Path | None"
    choices: tuple[Choice, ...]
    rival: "Path | None" = None  # the next cheapest way to the same state

    def __iter__(self) -> Iterator["Path"]:
        """Yield the steps from the last one back."""
        path: Path | None = self
        while path:
            yield path
            path = path.before


class Result(NamedTuple):
    cost: float
    choices: dict[Note, Choice]
    rivals: list[list[Choice]]  # each close reading, by the notes that it gives other lengths
    fits: bool  # the voices keep in step


def search(voices: Sequence[Voice], lasting: Iterable[int] = ()) -> Result:
    """Return the cheapest reading. The `lasting` voices, by index, must still sound on the last line."""
    lines: defaultdict[int, list[tuple[int, Note]]] = defaultdict(list)
    for slot, voice in enumerate(voices):
        for note in voice:
            lines[note.cell.line].append((slot, note))
    sounding: list[Note | None] = [None] * len(voices)
    paths: dict[State, Path] = {((0, 0),) * len(voices): Path(0.0, None, ())}
    for line in sorted(lines):
        ending = [(slot, old) for slot, _ in lines[line] if (old := sounding[slot])]
        for slot, started in lines[line]:
            sounding[slot] = started
        paths = _advance(paths, ending, [slot for slot, _ in lines[line]], sounding)
    held = set(lasting)
    ends: dict[State, Path] = {}
    for state, path in paths.items():
        last = [(note, *state[slot], slot in held) for slot, note in enumerate(sounding) if note]
        choices = _last_notes(last)
        cost = path.cost + sum(choice.outcome.cost for choice in choices)
        keep(ends, (), Path(cost, path, choices))
    return result(ends[()])


def apart(voices: Sequence[Voice]) -> Result:
    """Read each voice by itself."""
    alone = [search([voice]) for voice in voices]
    choices = {note: choice for single in alone for note, choice in single.choices.items()}
    return Result(
        sum(single.cost for single in alone), choices, [rival for single in alone for rival in single.rivals], False
    )


def _advance(
    paths: dict[State, Path], ending: list[tuple[int, Note]], starting: list[int], sounding: list[Note | None]
) -> dict[State, Path]:
    reached: dict[State, Path] = {}
    known: dict[State, list[tuple[Ticks, float, tuple[Choice, ...]]]] = {}
    for state, path in paths.items():
        of_ending = tuple([state[slot] for slot, _ in ending])
        if of_ending not in known:
            known[of_ending] = list(_steps([note for _, note in ending], of_ending))
        for step, cost, choices in known[of_ending]:
            moved = [
                (time + step, phase) if note else (0, 0) for (time, phase), note in zip(state, sounding, strict=True)
            ]
            for slot in starting:
                moved[slot] = 0, 0
            for (slot, _), choice in zip(ending, choices, strict=True):
                moved[slot] = 0, choice.outcome.phase
            keep(reached, tuple(moved), Path(path.cost + cost, path, choices))
    return pruned(reached, _WIDTH, _WINDOW)


def _steps(notes: list[Note], state: State) -> Iterator[tuple[Ticks, float, tuple[Choice, ...]]]:
    """Yield each time that may pass up to a line on which these notes end, with its cost."""
    fitting: list[dict[Ticks, list[Choice]]] = []
    for note, (time, phase) in zip(notes, state, strict=True):
        fitting.append({})
        for outcome in note.outcomes(phase):
            choices_at = fitting[-1].setdefault(note.ticks(outcome) - time, [])
            if not choices_at or (
                len(notes) == 1 and all(choice.outcome.phase != outcome.phase for choice in choices_at)
            ):
                choices_at.append(Choice(note, outcome))
    steps = {step: None for choices_at in fitting for step in choices_at if step > 0}
    for step in steps or (0,):
        ways = [
            (step and choices_at.get(step)) or [forced(note, time + step, phase)]
            for choices_at, note, (time, phase) in zip(fitting, notes, state, strict=True)
        ]
        for choices in product(*ways):
            yield step, sum([choice.outcome.cost for choice in choices]), choices


def forced(note: Note, ticks: Ticks, phase: Ticks) -> Choice:
    """Return the choice for a note whose lines give it a length that no rule does."""
    best, profile = note.outcomes(phase)[0], note.profile
    if profile is None:
        return Choice(note, best._replace(cost=OUT_OF_STEP), False)
    unscaled = ticks if note.scale == 1 else Fraction(ticks) / note.scale
    if ticks and note.closes and not profile.stated and rank_of(profile.value.figure) <= 2 and not note.rest:
        value = of_length(profile.value, to_quarters(unscaled), profile.levels)
        return Choice(note, Outcome(best.cost + _HELD, unscaled, 0, value, False))
    after = 0 if note.closes else (phase + unscaled) % period(profile.levels)
    return Choice(note, best._replace(cost=OUT_OF_STEP, phase=after), False)


def _last_notes(last: list[tuple[Note, Ticks, Ticks, bool]]) -> tuple[Choice, ...]:
    """Read the last notes. A long, or one that would end before the last line, is held to the end of the others."""
    found = [
        next((o for o in note.outcomes(phase) if not lasts or note.ticks(o) > time), None)
        for note, time, phase, lasts in last
    ]
    end = max([note.ticks(o) - time for o, (note, time, *_) in zip(found, last, strict=True) if o], default=0)
    choices = []
    for outcome, (note, time, phase, lasts) in zip(found, last, strict=True):
        short = outcome is None or (lasts and is_final_long(note) and note.ticks(outcome) < time + end)
        choices.append(Choice(note, outcome) if outcome and not short else forced(note, time + end, phase))
    return tuple(choices)


def is_final_long(note: Note) -> bool:
    """Tell whether a note is the long that closes a section, which has no set length."""
    profile = note.profile
    return (
        profile is not None
        and profile.closes
        and not (profile.stated or profile.rest)
        and rank_of(profile.value.figure) <= 1
    )


def keep(paths: dict[K, Path], state: K, path: Path) -> None:
    """Keep the cheaper of two ways to one state. It remembers the other, if that is close."""
    other = paths.setdefault(state, path)
    if other is not path:
        best, second = (path, other) if path.cost < other.cost - 1e-9 else (other, path)
        if second.cost - best.cost < CLOSE and (best.rival is None or second.cost < best.rival.cost):
            best.rival = second
        paths[state] = best


def pruned(paths: dict[K, Path], width: int, window: float) -> dict[K, Path]:
    if len(paths) == 1:
        return paths
    ranked = sorted(paths.items(), key=lambda item: item[1].cost)[:width]
    return {state: path for state, path in ranked if path.cost < ranked[0][1].cost + window}


def result(end: Path) -> Result:
    steps = list(end)
    choices = {choice.note: choice for step in steps for choice in step.choices}
    taken, rivals = {id(step) for step in steps}, []
    for step in reversed(steps):
        differing = []
        for other in step.rival or ():
            if id(other) in taken:
                break
            differing += [c for c in other.choices if c.outcome.ticks != choices[c.note].outcome.ticks]
        if differing:
            rivals.append(sorted(differing, key=lambda choice: choice.note.cell.position))
    return Result(end.cost, choices, rivals, all(choice.in_step for choice in choices.values()))
