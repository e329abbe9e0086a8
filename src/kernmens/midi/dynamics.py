"""Turns **dynam into velocities."""

import re
from bisect import bisect_right
from typing import NamedTuple

from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import TextCell
from kernmens.syntax.cache import Memo
from kernmens.writing.midi.messages import DEFAULT_VELOCITY, LEVELS

_HAIRPIN_STEP = 14  # how far a hairpin goes that leads to no written level
_SFORZANDO = 28  # is added to the level
_SPELLED = {"pianissimo": "pp", "piano": "p", "forte": "f", "fortissimo": "ff", "pf": "mf"}
_WORD = re.compile(r"[^\W\d_]+")
# An editor's `X` or `x`, subito or rinforzando, the attack, the level that follows, and marks that hide the sign.
_DYNAMIC = re.compile(r"[Xx]?(?P<push>[sr]|rin)?(?P<first>m[pf]|p+|f+)?(?P<sforzato>z|v)?(?P<then>m?p+)?[yXx]*")
_SWELL = re.compile(r"(?P<louder>cres)|dim(?:in\w*)?$|decres")


class _Marking(NamedTuple):
    level: int | None = None  # from here on
    attack: int | None = None  # of the notes that start here, if that is another
    stress: bool = False
    opens: int = 0  # a crescendo, 1, or a diminuendo, -1


def _level(letters: str | None) -> int | None:
    return LEVELS.get(letters[:4]) if letters else None


def _read(text: str) -> _Marking:
    """Only a whole word is a dynamic: `sempre` holds no `p`."""
    marking = _Marking(opens=1 if "<" in text else -1 if ">" in text else 0)
    for word in _WORD.findall(text):
        if swell := _SWELL.match(word.lower()):
            marking = marking._replace(opens=marking.opens or (1 if swell["louder"] else -1))
        elif match := _DYNAMIC.fullmatch(_SPELLED.get(word.lower(), word)):
            first, then = _level(match["first"]), _level(match["then"])
            stress = bool(match["sforzato"] or (match["push"] and "f" in (match["first"] or "")))
            if then:
                marking = marking._replace(level=then, attack=first or LEVELS["f"])
            elif stress:
                marking = marking._replace(stress=True)
            elif first:
                marking = marking._replace(level=first, attack=marking.attack or marking.level)
    return marking


_MARKINGS = Memo(_read, 5_000)


def staff_dynamics(of_staff: list[TextCell], of_part: list[TextCell]) -> list[TextCell]:
    """A staff follows the other dynamics of its part until it is given a level itself."""
    first = min((cell.onset for cell in of_staff if _MARKINGS[cell.text].level), default=None)
    return [*(cell for cell in of_part if first is None or cell.onset < first), *of_staff]


class Dynamics:
    """Gives the loudness of a staff at each written time."""

    def __init__(self, cells: list[TextCell]) -> None:
        self._times: list[Ticks] = [0]
        self._levels = [DEFAULT_VELOCITY]  # one for each of those times
        self._hairpin_ends: set[int] = set()  # the indices of the levels that a hairpin leads to
        self._attacks: dict[Ticks, _Marking] = {}
        direction = 0
        for cell in sorted(cells, key=lambda cell: cell.onset):
            level, attack, stress, opens = marking = _MARKINGS[cell.text]
            if attack or stress:
                self._attacks[cell.onset] = marking
            now = self._levels[-1]
            if direction and (level or opens or "[" in cell.text or "]" in cell.text):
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
            if opens and not cell.text.rstrip().endswith(("[", "]")):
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
