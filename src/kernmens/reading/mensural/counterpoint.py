"""Finds the reading under which separate voices fit together: they agree in sound, and end together.

The search moves through time, and keeps the cheapest few ways to reach each moment.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from kernmens.model.rhythm import Ticks
from kernmens.reading.mensural.choices import rank_of
from kernmens.reading.mensural.searching import (
    CLOSE,
    Choice,
    Path,
    Result,
    apart,
    forced,
    is_final_long,
    keep,
    pruned,
    result,
    search,
)
from kernmens.reading.mensural.voices import Note, Voice

_WIDTH = 100
_VOICES_AT_FULL_WIDTH = 8  # with more, fewer ways are kept, or a step would cost the fourth power of their number
_WINDOW = 14.0
_OUTCOMES = 4
_DISSONANT = (1, 6)  # seconds and sevenths, by steps
# For a consonance and a dissonance. They are about half the log odds of each in a right score against a shifted one.
_STRUCK = (-0.15, 0.9)
_HELD = (-0.07, 0.25)
_WAITING = 0.5  # a closing long waits for the other voices
_OVERTIME = 0.1  # and so much for each note that they start meanwhile
_ALONE = 1.5  # some voices start a new section, and others do not
_SILENT = 0.5  # for each note that they start after a voice has run out


class _Position(NamedTuple):
    """Where one voice stands in the search."""

    at: int  # the index of the note that sounds
    start: Ticks
    end: Ticks | None  # None while it waits
    phase: Ticks  # that of the next note, or while it waits its own


_State = tuple[_Position, ...]


class _Sound(NamedTuple):
    step: int
    weight: float  # quick notes count less, since they may pass as they like


def _sound(note: Note) -> _Sound | None:
    subtoken = note.cell.token.subtokens[0]
    if note.rest or subtoken.pitch is None:
        return None
    rank = rank_of(note.value.figure) if note.value else 4 + (subtoken.duration < 1)
    return _Sound("CDEFGAB".index(subtoken.pitch.step), 1.0 if rank <= 4 else 0.4)


def _clash(new: _Sound | None, other: _Sound | None, struck: bool) -> float:
    if new is None or other is None:
        return 0.0
    return (_STRUCK if struck else _HELD)[(new.step - other.step) % 7 in _DISSONANT] * min(new.weight, other.weight)


def fit_together(voices: Sequence[Voice]) -> Result:
    """Read the voices so that they agree. `fits` says if they end together; a final long keeps its natural length."""
    sounds = [[_sound(note) for note in voice] for voice in voices]
    paths: dict[_State, Path] = {(_Position(-1, 0, 0, 0),) * len(voices): Path(0.0, None, ())}
    ends: dict[tuple[()], Path] = {}
    seen: dict[object, float] = {}
    while paths:
        due = {state: _next_time(state, voices) for state in paths}
        now = min((time for time in due.values() if time is not None), default=None)
        later = {state: path for state, path in paths.items() if due[state] not in (now, None)}
        for state, path in paths.items():
            if due[state] is None:
                keep(ends, (), Path(path.cost + _WAITING * (len({position.start for position in state}) - 1), path, ()))
            elif due[state] == now and now is not None:
                # The same state at another time has the same future.
                key = tuple([(at, None if end is None else max(end - now, -1), phase) for at, _, end, phase in state])
                if seen.get(key, path.cost + 1) > path.cost:
                    seen[key] = path.cost
                    for moved, step in _moves(state, path, now, voices, sounds):
                        keep(later, moved, step)
        paths = pruned(later, _width(voices), _WINDOW)
    if not ends:  # every way that was left had a voice that waited for ever
        return apart(voices)
    found = result(ends[()])
    totals = [list(accumulate(note.ticks(found.choices[note].outcome) for note in voice)) for voice in voices]
    lasts = {total[-2] if len(total) > 1 else 0 for total in totals}
    return found._replace(fits=len(lasts) == 1 or len({total[-1] for total in totals}) == 1)


def _width(voices: Sequence[Voice]) -> int:
    return min(_WIDTH, max(3, _WIDTH * _VOICES_AT_FULL_WIDTH**2 // max(1, len(voices)) ** 2))


def _next_time(state: _State, voices: Sequence[Voice]) -> Ticks | None:
    """Return when the next note starts, or None if no voice has one."""
    going = [p.end for p, voice in zip(state, voices, strict=True) if p.end is not None and p.at + 1 < len(voice)]
    return min(going, default=None) if going or all(position.end is not None for position in state) else _latest(state)


def _latest(state: _State) -> Ticks:
    return max(position.start + 1 if position.end is None else position.end for position in state)


def _moves(
    state: _State, path: Path, now: Ticks, voices: Sequence[Voice], sounds: list[list[_Sound | None]]
) -> Iterator[tuple[_State, Path]]:
    """Yield each way to start the notes that are due."""
    starting = [n for n, position in enumerate(state) if position.end == now and position.at + 1 < len(voices[n])]
    waiting = [n for n, position in enumerate(state) if position.end is None]
    cost, choices, positions = path.cost, [], list(state)
    crossing = sum(state[n].at >= 0 and voices[n][state[n].at].closes for n in starting)
    cost += _ALONE * (0 < crossing < len(state) - len(waiting))
    if waiting and crossing:
        for n in waiting:
            choices.append(forced(voices[n][state[n].at], now - state[n].start, state[n].phase))
            positions[n] = state[n]._replace(end=now, phase=0)
        starting += waiting
    elif not starting:
        return
    for n, position in enumerate(positions):
        if n not in starting:
            over = position.end is not None and position.end <= now
            silent = over and not is_final_long(voices[n][position.at])
            cost += _SILENT if silent else _OVERTIME * (over or position.end is None)
            held = None if silent else sounds[n][position.at]
            cost += sum([_clash(sounds[m][positions[m].at + 1], held, False) for m in starting])
    new = [sounds[n][positions[n].at + 1] for n in starting]
    cost += sum([_clash(sound, other, True) for index, sound in enumerate(new) for other in new[:index]])
    ways = [(cost, positions, choices)]
    for n in starting:
        at, phase = positions[n].at + 1, positions[n].phase
        note = voices[n][at]
        options = [
            (outcome.cost, _Position(at, now, now + note.ticks(outcome), outcome.phase), [Choice(note, outcome)])
            for outcome in note.outcomes(phase)[:_OUTCOMES]
        ]
        if is_final_long(note) and at + 1 < len(voices[n]):
            options.append((options[0][0] + _WAITING, _Position(at, now, None, phase), []))
        ways = [
            (cost + more, [*positions[:n], position, *positions[n + 1 :]], choices + choice)
            for cost, positions, choices in ways
            for more, position, choice in options
        ]
        ways = sorted(ways, key=lambda way: way[0])[: _width(voices)]
    for cost, positions, choices in ways:
        yield tuple(positions), Path(cost, path, tuple(choices))


def _clash_with_others(
    voices: Sequence[Voice], onsets: Sequence[list[Ticks]], own: int
) -> Callable[[Note, Ticks], float]:
    """Return a function that gives the cost of starting a note of one voice at a time."""
    others = [(voice, times) for n, (voice, times) in enumerate(zip(voices, onsets, strict=True)) if n != own]

    def cost(note: Note, time: Ticks) -> float:
        found = ((voice, times, bisect_right(times, time) - 1) for voice, times in others)
        return sum(_clash(_sound(note), _sound(v[at]), times[at] == time) for v, times, at in found if 0 <= at < len(v))

    return cost


def open_rivals(voices: Sequence[Voice], found: Result) -> list[list[Choice]]:
    """Return the close readings of each voice alone that sound about as well with the others as the chosen one."""
    lengths = [[note.ticks(found.choices[note].outcome) for note in voice] for voice in voices]
    onsets, rivals = [list(accumulate(ticks, initial=0)) for ticks in lengths], []
    for own, voice in enumerate(voices):
        alone, cost = search([voice]), _clash_with_others(voices, onsets, own)
        indices = {note: index for index, note in enumerate(voice)}
        for rival in alone.rivals:
            ways = (rival, [alone.choices[choice.note] for choice in rival])
            others = [way for way in ways if any(c.note.ticks(c.outcome) != lengths[own][indices[c.note]] for c in way)]
            if len(others) != 1:  # the other voices have asked for a third reading
                continue
            changed = {choice.note: choice.note.ticks(choice.outcome) for choice in others[0]}
            first, stop = indices[rival[0].note], indices[rival[-1].note] + 1
            passage, chosen = voice[first:stop], onsets[own][first : stop + 1]
            other = list(accumulate((changed.get(n, lengths[own][indices[n]]) for n in passage), initial=chosen[0]))
            if other[-1] == chosen[-1] and sum(map(cost, passage, other)) - sum(map(cost, passage, chosen)) < CLOSE:
                rivals.append(others[0])
    return rivals


def find_slip(voices: Sequence[Voice], onsets: Sequence[list[Ticks]], suspect: int, shift: Ticks) -> tuple[int, float]:
    """Return the note from which a voice sounds better if it is shifted so, and by how much.

    `onsets` has, for each voice, those of its notes and then its end.
    """
    cost = _clash_with_others(voices, onsets, suspect)
    gains = [
        cost(note, time) - cost(note, time + shift)
        for note, time in zip(voices[suspect], onsets[suspect], strict=False)
    ]
    from_here = list(accumulate(reversed(gains)))[::-1]
    top = max(from_here)
    best = [index for index, gain in enumerate(from_here) if gain > top - 1e-9]
    return best[len(best) // 2], top
