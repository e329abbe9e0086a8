"""Reads what the parts share: the times of their measures, their barlines, and the order of playing."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import accumulate, count, pairwise

from kernmens.limits import MAX_INTERPRETATION_LENGTH
from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.tree import NUMBERS, Element
from kernmens.model.rhythm import describe, to_ticks
from kernmens.musicxml.order import (
    DEPARTURES,
    MOST_PASSES,
    MOST_PLAYED,
    MOST_SECTIONS,
    TARGETS,
    Junction,
    played_sections,
)
from kernmens.musicxml.reading.attributes import Rank
from kernmens.musicxml.reading.measures import Measure
from kernmens.musicxml.terms import BAR_STYLES, BREAKS, SECTION_BOOKMARK
from kernmens.syntax.words import one_line
from kernmens.writing.timed.music import ZERO, TimedInterpretation

_STYLES = {name: style for style, name in BAR_STYLES.items()} | {"dashed": "."}
_REPEATS = {(True, True): ":|!|:", (True, False): ":|!", (False, True): "!|:"}  # by whether one ends, and starts
_NUMBER = re.compile(r"([0-9]{1,6})([a-z]?)")
_LABEL = re.compile(r"[^\[\],]{1,80}")


@dataclass(slots=True)
class _Barline:
    """This gathers what all parts say of one barline."""

    style: str = ""
    fermata: bool = False
    label: str = ""  # of the section that starts here
    breaks: str = ""  # `LB` for a new system, or `PB` for a new page
    junction: Junction = field(default_factory=Junction)

    def read(self, barline: Element, findings: Findings) -> None:
        junction, style = self.junction, _STYLES.get(barline.findtext("bar-style"), "")
        self.style = self.style or style
        self.fermata |= barline.find("fermata") is not None
        junction.jumps.update(target for target in TARGETS if barline.get(target))
        for repeat in barline.all("repeat"):
            junction.opens |= repeat.get("direction") == "forward"
            if repeat.get("direction") == "backward":
                if (NUMBERS[repeat.get("times")] or 0) > MOST_PASSES:
                    raise findings.beyond_limit(f"this repeat is played more than {MOST_PASSES} times", repeat.span)
                junction.passes = max(junction.passes, *(_passes(repeat.get("times")) or [2]))
        for mark in barline.all("ending"):
            passes = _passes(mark.get("number")) or _passes(mark.text) or [1]
            junction.ending = passes if mark.get("type") == "start" else junction.ending
            junction.ends_ending |= mark.get("type") != "start"


def _passes(text: str) -> list[int]:
    return [int(n) for n in re.findall(r"[0-9]+", text[:40]) if 0 < int(n) <= MOST_PASSES]


class Form:
    """A measure is as long as its longest part. `kept` are the indices of those that take time."""

    def __init__(self, parts: list[list[Measure]], findings: Findings) -> None:
        self._findings = findings
        columns = [[part[index] for part in parts if index < len(part)] for index in range(max(map(len, parts)))]
        lengths = [max(measure.length for measure in column) for column in columns]
        self.starts = list(accumulate(lengths, initial=ZERO))
        self.kept = [index for index, length in enumerate(lengths) if length]
        self._barlines: dict[Fraction, _Barline] = {time: _Barline() for time in self.starts}
        self._measures = {self.starts[index]: columns[index][0].element for index in self.kept}
        for index, column in enumerate(columns):
            for measure in column:
                self._read_signs(measure, self.starts[index], self.starts[index + 1])
            _check_lengths(column, lengths[index], findings)
        for part in parts:
            if part and len(part) < len(columns):
                message = f"this part ends after {len(part)} measures, and another has {len(columns)}"
                findings.add("uneven-parts", message, part[-1].element.span)
        self._start_endings()
        _extend_endings([bar.junction for bar in self._barlines.values() if bar.junction])
        junctions = ((time, bar.junction) for time, bar in self._barlines.items())
        self.jumps = {time for time, j in junctions if j.opens or j.passes or j.ending or j.jumps}
        self.jumps |= {ZERO} if self.jumps else set()

    def _read_signs(self, measure: Measure, start: Fraction, end: Fraction) -> None:
        """Read a measure's barlines, jumps and labels. Wherever in it a jump stands, it is taken at the barline."""
        opening, closing = self._barlines[start], self._barlines[end]
        for time, _, element, _ in measure.items:
            if element.tag == "barline" and element.get("location") != "middle":
                (opening if element.get("location") == "left" else closing).read(element, self._findings)
            elif element.tag == "sound":
                jumps = {name for name in (*TARGETS, *DEPARTURES) if element.get(name) not in ("", "no")}
                (closing if time >= measure.length else opening).junction.jumps.update(jumps.intersection(TARGETS))
                closing.junction.jumps.update(jumps.intersection(DEPARTURES))
            elif element.tag == "bookmark" and element.get("id").startswith(SECTION_BOOKMARK):
                opening.label = name if _LABEL.fullmatch(name := one_line(element.get("name"))) else ""
            elif element.tag == "print":
                opening.breaks = max(
                    [opening.breaks, *(kind for kind, new in BREAKS.items() if element.get(new) == "yes")]
                )
            elif element.tag in ("barline", "bookmark"):
                element.pass_over()

    def _start_endings(self) -> None:
        """Let a first ending that only stops, before a second one, start with its measure."""
        is_open = False
        for (time, opening), (_, closing) in pairwise(self._barlines.items()):
            start, end = opening.junction, closing.junction
            is_open = bool(start.ending) or (is_open and not (start.passes or start.opens))
            if end.ends_ending and end.passes and end.ending and not is_open:
                start.ending = list(range(1, max(2, end.ending[0])))
                message = "an ending stops here that never started, so it is read as this one measure"
                self._findings.add("doubtful-musicxml", message, self._measures[time].span)

    def barlines(self) -> list[tuple[Fraction, str]]:
        found = []
        for time, bar in self._barlines.items():
            measure = self._measures.get(time)
            number = _NUMBER.fullmatch(measure.get("number")) if measure and measure.get("implicit") != "yes" else None
            name = f"{int(number[1])}{number[2]}" if number and int(number[1]) else ""
            style = _REPEATS.get((bool(bar.junction.passes and time), bar.junction.opens and bool(measure)), "")
            if measure is None:
                text = "==" + style if style or bar.style in ("|!", "") else "=" + bar.style
            elif time:
                text = f"={name}{style or bar.style}"
            else:
                text = f"={name}{style or '-'}" if style or name else ""
            found.append((time, text + ";" if text and bar.fermata else text))
        return found

    def breaks(self) -> list[TimedInterpretation]:
        bars = ((time, bar.breaks) for time, bar in self._barlines.items() if time and bar.breaks)
        return [TimedInterpretation(time, Rank.BREAK, f"!!LO:{kind}:g=original") for time, kind in bars]

    def labels(self) -> list[TimedInterpretation]:
        """Return section labels and their expansion list, for a score whose repeat signs do not tell all."""
        bars = {time: bar for time, bar in self._barlines.items() if bar.junction or bar.label or not time}
        bars[self.starts[-1]] = self._barlines[self.starts[-1]]
        junctions = [bar.junction for bar in bars.values()]
        needs_list = any(junction.ending or junction.jumps or junction.passes not in (0, 2) for junction in junctions)
        labelled = [TimedInterpretation(time, Rank.LABEL, f"*>{bar.label}") for time, bar in bars.items() if bar.label]
        if not (needs_list or (labelled and self.jumps)):
            return labelled
        if len(bars) > MOST_SECTIONS:
            raise self._beyond_limit(f"the repeat signs and jumps make more than {MOST_SECTIONS} sections")
        names = list(_section_names(list(bars.values())[:-1]))
        order = played_sections(junctions)
        played = f"*>[{','.join(names[index] for index in order)}]"
        if len(order) > MOST_PLAYED or len(played) > MAX_INTERPRETATION_LENGTH:
            raise self._beyond_limit("the repeats and jumps play too many sections for one expansion list")
        sections = (TimedInterpretation(time, Rank.LABEL, f"*>{name}") for time, name in zip(bars, names, strict=False))
        return [TimedInterpretation(ZERO, Rank.LABEL, played), *sections]

    def _beyond_limit(self, message: str) -> Exception:
        return self._findings.beyond_limit(message, self._measures[ZERO].span)


def _extend_endings(junctions: list[Junction]) -> None:
    """Let an ending whose bracket stops short last to the repeat sign at which the next one starts."""
    for junction, following in pairwise(junctions):
        if not junction.passes and following.passes and min(following.ending, default=1) > 1:
            junction.ends_ending = False


def _section_names(openings: list[_Barline]) -> Iterator[str]:
    """Yield a different name for each section: its own, or else a letter, to which an ending adds its number."""
    reserved, given, letter = {bar.label for bar in openings}, set(), ""
    all_letters = (chr(ord("A") + number % 26) * (1 + number // 26) for number in count())
    letters = (letter for letter in all_letters if letter not in reserved)
    for bar in openings:
        number = str(bar.junction.ending[0]) if bar.junction.ending else ""
        if bar.label and bar.label not in given:
            name, letter = bar.label, letter if number else bar.label
        else:
            while not letter or letter + number in given or letter + number in reserved:
                letter = next(letters)
            name = letter + number
        given.add(name)
        yield name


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
