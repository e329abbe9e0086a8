"""What the parts share: the times of their measures, their barlines, and the order of playing."""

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
from kernmens.writing.timed.music import ZERO, Sign

_STYLES = {name: style for style, name in BAR_STYLES.items()} | {"dashed": "."}
_NUMBER = re.compile(r"([0-9]{1,6})([a-z]?)")
_MOST_PASSES = 9
_MOST_SECTIONS = 500


@dataclass(slots=True)
class _Edge:
    """What all parts say of one barline."""

    style: str = ""
    fermata: bool = False
    opens: bool = False
    passes: int = 0  # of the repeat that it closes
    ending: list[int] = field(default_factory=list)  # the passes of the ending that starts here
    ends_ending: bool = False

    def read(self, barline: Element) -> None:
        self.style = self.style or _STYLES.get(barline.said("bar-style"), "")
        self.fermata |= barline.find("fermata") is not None
        for own in barline.all("repeat"):
            self.opens |= own.get("direction") == "forward"
            if own.get("direction") == "backward":
                self.passes = max(self.passes, 2, *_passes(own.get("times")))
        for own in barline.all("ending"):
            self.ending = (_passes(own.get("number")) or [1]) if own.get("type") == "start" else self.ending
            self.ends_ending |= own.get("type") != "start"


def _passes(text: str) -> list[int]:
    return [int(own) for own in re.findall(r"[0-9]+", text[:40]) if 0 < int(own) <= _MOST_PASSES]


class Form:
    """A measure is as long as its longest part. `kept` are the indices of those that take time."""

    def __init__(self, parts: list[list[Measure]], findings: Findings) -> None:
        columns = [[part[index] for part in parts if index < len(part)] for index in range(max(map(len, parts)))]
        lengths = [max(own.length for own in column) for column in columns]
        self.starts = list(accumulate(lengths, initial=ZERO))
        self.kept = [index for index, length in enumerate(lengths) if length]
        self._edges: dict[Fraction, _Edge] = {time: _Edge() for time in self.starts}
        self._numbers = {self.starts[index]: columns[index][0].element for index in self.kept}
        for index, column in enumerate(columns):
            for measure in column:
                for own in measure.element.all("barline"):
                    if own.get("location") == "middle":
                        findings.leave_out(own)
                    else:
                        self._edges[self.starts[index + (own.get("location") != "left")]].read(own)
            _check(column, lengths[index], findings)
        for part in parts:
            if part and len(part) < len(columns):
                message = f"this part ends after {len(part)} measures, and another has {len(columns)}"
                findings.add("uneven-parts", message, part[-1].element.span)
        self.jumps = {time for time, edge in self._edges.items() if edge.opens or edge.passes or edge.ending}
        self.jumps |= {ZERO} if self.jumps else set()

    def barlines(self) -> list[tuple[Fraction, str]]:
        found = []
        for time, edge in self._edges.items():
            measure = self._numbers.get(time)
            number = _NUMBER.fullmatch(measure.get("number")) if measure and measure.get("implicit") != "yes" else None
            name = f"{int(number[1])}{number[2]}" if number and int(number[1]) else ""
            style = {(True, True): ":|!|:", (True, False): ":|!", (False, True): "!|:"}.get(
                (bool(edge.passes and time), edge.opens and bool(measure))
            )
            if measure is None:
                text = "==" + (style or "") if style or edge.style in ("|!", "") else "=" + edge.style
            elif time:
                text = f"={name}{style or edge.style}"
            else:
                text = f"={name}{style or '-'}" if style or (name and not self._is_pickup()) else ""
            found.append((time, text and text + ";" * edge.fermata))
        return found

    def _is_pickup(self) -> bool:
        return self._numbers[ZERO].get("implicit") == "yes"

    def labels(self) -> list[Sign]:
        """Sections and their expansion list, for a score whose repeat signs do not tell all."""
        edges = list(self._edges.items())
        if not any(edge.ending or edge.passes > 2 for _, edge in edges) or len(self.jumps) > _MOST_SECTIONS:
            return []
        sections: list[tuple[Fraction, str, _Edge]] = []
        count, name = 0, ""
        for time, edge in edges[:-1]:
            if edge.ending and time:
                sections.append((time, f"{name}{edge.ending[0]}", edge))
            elif not time or edge.opens or edge.passes or (edge.ends_ending and sections[-1][2].ending):
                name, count = chr(ord("A") + count % 26) * (1 + count // 26), count + 1
                sections.append((time, name, edge))
        closings = [*(edge for _, _, edge in sections[1:]), edges[-1][1]]
        played: list[str] = []
        index, back, turn = 0, 0, 1
        while index < len(sections) and len(played) < 4 * _MOST_SECTIONS:
            _, label, edge = sections[index]
            if index > back and not edge.ending and (edge.opens or turn > 1 or edge.passes):
                back, turn = index, 1
            taken = not (edge.ending and index) or turn in edge.ending
            played += [label] * taken
            if taken and closings[index].passes and turn < (_MOST_PASSES if edge.ending else closings[index].passes):
                index, turn = back, turn + 1
            else:
                index += 1
        return [
            Sign(ZERO, Rank.LABEL, f"*>[{','.join(played)}]"),
            *(Sign(time, Rank.LABEL, f"*>{label}") for time, label, _ in sections),
        ]


def _check(column: list[Measure], length: Fraction, findings: Findings) -> None:
    """A part that has nothing in a measure is silent there."""
    if not length:
        findings.add(
            "doubtful-musicxml", "this measure takes no time in any part, and is left out", column[0].element.span
        )
    lengths = [own.length for own in column if own.length]
    if len(set(lengths)) > 1:
        usual = max(lengths, key=lambda own: (lengths.count(own), own))
        odd = next(own for own in column if own.length not in (ZERO, usual))
        message = (
            f"this measure lasts {describe(to_ticks(odd.length))}, and in another part {describe(to_ticks(usual))}"
        )
        findings.add("uneven-parts", message, odd.element.span)
