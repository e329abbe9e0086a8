"""From **dynam to velocity."""

import re
from bisect import bisect_right
from typing import NamedTuple

from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import TextCell
from kernmens.syntax.cache import Memo
from kernmens.writing.midi.messages import LEVELS, PLAIN

_STEP = 14  # how far a hairpin goes that leads to no written level
_STRESS = 28
_SPELLED = {"pianissimo": "pp", "piano": "p", "forte": "f", "fortissimo": "ff", "pf": "mf"}
_WORD = re.compile(r"[^\W\d_]+")
# An editor's `X` or `x`, subito or rinforzando, the attack, the level that follows, and marks that hide the sign.
_DYNAMIC = re.compile(r"[Xx]?(?P<push>[sr]|rin)?(?P<first>m[pf]|p+|f+)?(?P<sforzato>z|v)?(?P<then>m?p+)?[yXx]*")
_SWELL = re.compile(r"(?P<louder>cres)|dim(?:in\w*)?$|decres")


class _Sign(NamedTuple):
    level: int | None = None  # from here on
    attack: int | None = None  # of the notes that start here, if that is another
    stress: bool = False
    opens: int = 0  # a crescendo, 1, or a diminuendo, -1


def _level(letters: str | None) -> int | None:
    return LEVELS[letters[:4]] if letters and letters[:4] in LEVELS else None


def _read(text: str) -> _Sign:
    """Only a whole word is a dynamic: `sempre` holds no `p`."""
    sign = _Sign(opens=1 if "<" in text else -1 if ">" in text else 0)
    for word in _WORD.findall(text):
        if swell := _SWELL.match(word.lower()):
            sign = sign._replace(opens=sign.opens or (1 if swell["louder"] else -1))
        elif match := _DYNAMIC.fullmatch(_SPELLED.get(word.lower(), word)):
            first, then = _level(match["first"]), _level(match["then"])
            stress = bool(match["sforzato"] or (match["push"] and "f" in (match["first"] or "")))
            if then:
                sign = sign._replace(level=then, attack=first or LEVELS["f"])
            elif stress:
                sign = sign._replace(stress=True)
            elif first:
                sign = sign._replace(level=first, attack=sign.attack or sign.level)
    return sign


_SIGNS = Memo(_read, 5_000)


def of_staff(own: list[TextCell], others: list[TextCell]) -> list[TextCell]:
    """A staff follows the other dynamics of its part until it has a level of its own."""
    first = min((cell.onset for cell in own if _SIGNS[cell.text].level), default=None)
    return [*(cell for cell in others if first is None or cell.onset < first), *own]


class Dynamics:
    """The loudness of a staff at each written time."""

    def __init__(self, cells: list[TextCell]) -> None:
        self._times: list[Ticks] = [0]
        self._points: list[tuple[int, bool]] = [(PLAIN, False)]  # a level, and whether a hairpin leads to it
        self._attacks: dict[Ticks, _Sign] = {}
        direction = 0
        for cell in sorted(cells, key=lambda cell: cell.onset):
            level, attack, stress, opens = sign = _SIGNS[cell.text]
            if attack or stress:
                self._attacks[cell.onset] = sign
            now = self._points[-1][0]
            if direction and (level or opens or "[" in cell.text or "]" in cell.text):
                goal = attack or level
                leads_there = goal is not None and (goal - now) * direction > 0
                reached = goal if goal and leads_there else max(16, min(126, now + direction * _STEP))
                self._add(cell.onset, reached, ramp=True)
                direction = 0
            if level or opens:
                self._add(cell.onset, level or self._points[-1][0], ramp=False)
            if opens and not cell.text.rstrip().endswith(("[", "]")):
                direction = opens

    def _add(self, time: Ticks, level: int, *, ramp: bool) -> None:
        self._times.append(time)
        self._points.append((level, ramp))

    def velocity(self, time: Ticks) -> int:
        times, points = self._times, self._points
        index = bisect_right(times, time)
        level = points[index - 1][0]
        if index < len(points) and points[index][1]:
            rise = (time - times[index - 1]) * (points[index][0] - level)
            level += round(rise / (times[index] - times[index - 1]))
        sign = self._attacks.get(time)
        return level if sign is None else sign.attack or level + _STRESS
