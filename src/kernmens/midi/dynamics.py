"""From **dynam to velocity."""

import re
from bisect import bisect_right
from fractions import Fraction

from kernmens.model.events import Text

PLAIN = 76  # mezzo forte, and the velocity of a score with no dynamics
LEVELS = {"pppp": 16, "ppp": 24, "pp": 36, "p": 50, "mp": 63, "mf": PLAIN, "f": 90, "ff": 104, "fff": 116, "ffff": 126}
_STEP = 14  # how far a hairpin goes that leads to no written level
_STRESS = 28
_STRESSED = re.compile(r"(?:s|r)f+z?|f+z|f(?=p)")
_LEVEL = re.compile(r"m[pf]|p+|f+")


class Dynamics:
    """The loudness of a part at each written time."""

    def __init__(self, texts: list[Text]) -> None:
        self._times: list[Fraction] = [Fraction(0)]
        self._points: list[tuple[int, bool]] = [(PLAIN, False)]  # a level, and whether a hairpin leads to it
        self._stresses: set[Fraction] = set()
        direction = 0
        for text in sorted(texts, key=lambda text: text.onset):
            signs, stresses = _STRESSED.subn("", text.text)
            if stresses:
                self._stresses.add(text.onset)
            written = _LEVEL.search(signs)
            level = LEVELS.get(written[0][:4]) if written else None
            opens = 1 if "<" in signs else -1 if ">" in signs else 0
            now = self._points[-1][0]
            if direction and (level or opens or "[" in signs or "]" in signs):
                leads_there = level is not None and (level - now) * direction > 0
                self._add(
                    text.onset,
                    level if level and leads_there else max(16, min(126, now + direction * _STEP)),
                    ramp=True,
                )
                direction = 0
            if level or opens:
                self._add(text.onset, level or self._points[-1][0], ramp=False)
            if opens and not signs.rstrip().endswith(("[", "]")):
                direction = opens

    def _add(self, time: Fraction, level: int, *, ramp: bool) -> None:
        self._times.append(time)
        self._points.append((level, ramp))

    def velocity(self, time: Fraction) -> int:
        index = bisect_right(self._times, time) - 1
        level = self._points[index][0]
        if index + 1 < len(self._points) and self._points[index + 1][1]:
            share = (time - self._times[index]) / (self._times[index + 1] - self._times[index])
            level += round(share * (self._points[index + 1][0] - level))
        return level + _STRESS * (time in self._stresses)
