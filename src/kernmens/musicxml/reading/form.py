"""Reads what the parts share: the times of their measures, their barlines, and the order of playing."""

import re
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import accumulate

from kernmens.model.rhythm import describe, to_ticks
from kernmens.musicxml.reading.attributes import Rank
from kernmens.musicxml.reading.findings import Findings
from kernmens.musicxml.reading.measures import Measure
from kernmens.musicxml.reading.tree import Element
from kernmens.musicxml.terms import BAR_STYLES
from kernmens.writing.timed.music import ZERO, TimedInterpretation

_STYLES = {name: style for style, name in BAR_STYLES.items()} | {"dashed": "."}
_REPEATS = {(True, True): ":|!|:", (True, False): ":|!", (False, True): "!|:"}  # by whether one ends, and starts
_NUMBER = re.compile(r"([0-9]{1,6})([a-z]?)")
_MOST_PASSES = 9
_MOST_SECTIONS = 500


@dataclass(slots=True)
class _Barline:
    """This gathers what all parts say of one barline."""

    style: str = ""
    fermata: bool = False
    opens: bool = False  # a repeat
    passes: int = 0  # of the repeat that it closes
    ending: list[int] = field(default_factory=list)  # the passes of the ending that starts here
    ends_ending: bool = False

    def read(self, barline: Element) -> None:
        style = _STYLES.get(barline.findtext("bar-style"), "")
        self.style = self.style or style
        self.fermata |= barline.find("fermata") is not None
        for repeat in barline.all("repeat"):
            self.opens |= repeat.get("direction") == "forward"
            if repeat.get("direction") == "backward":
                self.passes = max(self.passes, 2, *_passes(repeat.get("times")))
        for mark in barline.all("ending"):
            self.ending = (_passes(mark.get("number")) or [1]) if mark.get("type") == "start" else self.ending
            self.ends_ending |= mark.get("type") != "start"


def _passes(text: str) -> list[int]:
    return [int(n) for n in re.findall(r"[0-9]+", text[:40]) if 0 < int(n) <= _MOST_PASSES]


class Form:
    """A measure is as long as its longest part. `kept` are the indices of those that take time."""

    def __init__(self, parts: list[list[Measure]], findings: Findings) -> None:
        columns = [[part[index] for part in parts if index < len(part)] for index in range(max(map(len, parts)))]
        lengths = [max(measure.length for measure in column) for column in columns]
        self.starts = list(accumulate(lengths, initial=ZERO))
        self.kept = [index for index, length in enumerate(lengths) if length]
        self._barlines: dict[Fraction, _Barline] = {time: _Barline() for time in self.starts}
        self._measures = {self.starts[index]: columns[index][0].element for index in self.kept}
        for index, column in enumerate(columns):
            for measure in column:
                for barline in measure.element.all("barline"):
                    if barline.get("location") == "middle":
                        barline.pass_over()
                    else:
                        self._barlines[self.starts[index + (barline.get("location") != "left")]].read(barline)
            _check_lengths(column, lengths[index], findings)
        for part in parts:
            if part and len(part) < len(columns):
                message = f"this part ends after {len(part)} measures, and another has {len(columns)}"
                findings.add("uneven-parts", message, part[-1].element.span)
        self.jumps = {time for time, bar in self._barlines.items() if bar.opens or bar.passes or bar.ending}
        self.jumps |= {ZERO} if self.jumps else set()

    def barlines(self) -> list[tuple[Fraction, str]]:
        found = []
        for time, bar in self._barlines.items():
            measure = self._measures.get(time)
            number = _NUMBER.fullmatch(measure.get("number")) if measure and measure.get("implicit") != "yes" else None
            name = f"{int(number[1])}{number[2]}" if number and int(number[1]) else ""
            style = _REPEATS.get((bool(bar.passes and time), bar.opens and bool(measure)), "")
            if measure is None:
                text = "==" + style if style or bar.style in ("|!", "") else "=" + bar.style
            elif time:
                text = f"={name}{style or bar.style}"
            else:
                text = f"={name}{style or '-'}" if style or name else ""
            found.append((time, text + ";" if text and bar.fermata else text))
        return found

    def labels(self) -> list[TimedInterpretation]:
        """Return section labels and their expansion list, for a score whose repeat signs do not tell all."""
        if not any(b.ending or b.passes > 2 for b in self._barlines.values()) or len(self.jumps) > _MOST_SECTIONS:
            return []
        sections: list[TimedInterpretation] = []
        openings: list[_Barline] = []
        count, name = 0, ""
        for time, bar in list(self._barlines.items())[:-1]:
            if bar.ending and time:
                sections.append(TimedInterpretation(time, Rank.LABEL, f"*>{name}{bar.ending[0]}"))
            elif not time or bar.opens or bar.passes or (bar.ends_ending and openings[-1].ending):
                name, count = chr(ord("A") + count % 26) * (1 + count // 26), count + 1
                sections.append(TimedInterpretation(time, Rank.LABEL, f"*>{name}"))
            else:
                continue
            openings.append(bar)
        closings = [*openings[1:], self._barlines[self.starts[-1]]]
        played: list[str] = []
        index, back, turn = 0, 0, 1
        while index < len(sections) and len(played) < 4 * _MOST_SECTIONS:
            bar = openings[index]
            if index > back and not bar.ending and (bar.opens or turn > 1 or bar.passes):
                back, turn = index, 1
            taken = not (bar.ending and index) or turn in bar.ending
            if taken:
                played.append(sections[index].text.removeprefix("*>"))
            if taken and closings[index].passes and turn < (_MOST_PASSES if bar.ending else closings[index].passes):
                index, turn = back, turn + 1
            else:
                index += 1
        return [TimedInterpretation(ZERO, Rank.LABEL, f"*>[{','.join(played)}]"), *sections]


def _check_lengths(column: list[Measure], length: Fraction, findings: Findings) -> None:
    """Report a measure whose parts differ in length. A part that has nothing in it is silent there."""
    if not length:
        message = "this measure takes no time in any part, and is left out"
        findings.add("doubtful-musicxml", message, column[0].element.span)
    lengths = [measure.length for measure in column if measure.length]
    if len(set(lengths)) > 1:
        usual = max(lengths, key=lambda length: (lengths.count(length), length))
        odd = next(measure for measure in column if measure.length not in (ZERO, usual))
        message = f"this measure lasts {describe(to_ticks(odd.length))}, and in another part "
        findings.add("uneven-parts", message + describe(to_ticks(usual)), odd.element.span)
