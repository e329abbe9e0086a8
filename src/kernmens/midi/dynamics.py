"""Turns **dynam into velocities."""

import re
from bisect import bisect_right
from typing import NamedTuple

from kernmens.model.markings import HAIRPIN_ENDS, DirectionKind
from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import TextCell
from kernmens.syntax.cache import Memo
from kernmens.syntax.markings import DYNAMIC
from kernmens.writing.midi.messages import DEFAULT_VELOCITY, LEVELS

_HAIRPIN_STEP = 14  # how far a hairpin goes that leads to no written level
_SFORZANDO = 28  # is added to the level
_SWELL = re.compile("cres|decr|dim")
_ATTACK = re.compile("mf|f+")  # of an accent that has a level after it, such as `mfp`


class _Marking(NamedTuple):
    level: int | None = None  # from here on
    attack: int | None = None  # of the notes that start here, if that is another
    stress: bool = False
    opens: int = 0  # a crescendo, 1, or a diminuendo, -1
    closes: bool = False
    is_brief: bool = False  # its hairpin ends in the same token


def _velocity(level: str | None) -> int | None:
    """Return the velocity of a level. `pf` and `mff` count as `mf`, `fffff` as `ffff`, and `n` as `pppp`."""
    level = "pppp" if level == "n" else level
    return LEVELS.get(level[:4]) or LEVELS["mp" if level.startswith("mp") else "mf"] if level else None


def _read(text: str) -> _Marking:
    if (dynamic := DYNAMIC.value(text)) is None:
        return _Marking()
    signs, level = dynamic.signs, _velocity(dynamic.level)
    attack = next((LEVELS[sign] for sign in signs if sign in LEVELS and sign != dynamic.level), None)  # `f p`
    if dynamic.accent and level:
        attack = _velocity(match[0] if (match := _ATTACK.search(dynamic.accent)) else "f")
    swells = (1 if word.lower().startswith("cres") else -1 for word in dynamic.words if _SWELL.match(word.lower()))
    opens = {DirectionKind.CRESCENDO: 1, DirectionKind.DIMINUENDO: -1, None: next(swells, 0)}[dynamic.starts]
    is_brief = bool(dynamic.starts) and signs[-1] in HAIRPIN_ENDS
    return _Marking(level, attack, bool(dynamic.accent) and not level, opens, bool(dynamic.ends), is_brief)


_MARKINGS = Memo(_read, 5_000)


class Dynamics:
    """Gives the loudness of a staff at each written time, from its dynamics in time order."""

    def __init__(self, cells: list[TextCell]) -> None:
        self._times: list[Ticks] = [0]
        self._levels = [DEFAULT_VELOCITY]  # one for each of those times
        self._hairpin_ends: set[int] = set()  # the indices of the levels that a hairpin leads to
        self._attacks: dict[Ticks, _Marking] = {}
        direction = 0
        for cell in cells:
            level, attack, stress, opens, closes, is_brief = marking = _MARKINGS[cell.text]
            if attack or stress:
                self._attacks[cell.onset] = marking
            now = self._levels[-1]
            if direction and (level or opens or closes):
                goal = attack or level
                if goal is None or (goal - now) * direction <= 0:  # the hairpin leads to no written level
                    goal = max(16, min(126, now + direction * _HAIRPIN_STEP))
                self._hairpin_ends.add(len(self._levels))
                self._times.append(cell.onset)
                self._levels.append(goal)
                direction = 0
            if level or opens:
                self._times.append(cell.onset)
                self._levels.append(level or self._levels[-1])
            if opens and not is_brief:
                direction = opens

    def velocity(self, time: Ticks) -> int:
        times, levels = self._times, self._levels
        index = bisect_right(times, time)
        level = levels[index - 1]
        if index in self._hairpin_ends:
            rise = (time - times[index - 1]) * (levels[index] - level)
            level += round(rise / (times[index] - times[index - 1]))
        marking = self._attacks.get(time)
        return level if marking is None else marking.attack or level + _SFORZANDO
