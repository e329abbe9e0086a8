"""Writes out the notes that a sign for a repeated measure or beat stands for, where the file does not."""

from fractions import Fraction

from kernmens.limits import MAX_EVENTS
from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.tree import NUMBERS, Element
from kernmens.musicxml.reading.measures import Measure, TimedElement
from kernmens.musicxml.terms import TYPES
from kernmens.writing.timed.music import ZERO

_MOST_BEATS = 64  # of a measure


def write_out_repeats(parts: list[list[Measure]], findings: Findings) -> None:
    copied = 0
    for measures in parts:
        styles = (style for measure in measures for style in measure.element.all("attributes", "measure-style"))
        for staff in sorted({style.get("number") for style in styles})[:16]:
            signs = _RepeatSigns(measures, staff, findings)
            for index, measure in enumerate(measures):
                before = len(measure.items)
                signs.fill(index)
                if (copied := copied + len(measure.items) - before) > MAX_EVENTS:
                    message = f"the repeat signs stand for more than {MAX_EVENTS:,} notes and rests"
                    raise findings.beyond_limit(message, measure.element.span)


class _RepeatSigns:
    """These are the signs of one staff, or with no number those of all staves of a part."""

    def __init__(self, measures: list[Measure], staff: str, findings: Findings) -> None:
        self._measures, self._staff, self._findings = measures, staff, findings
        self._measures_back = 0  # how far the sign that is in force looks back
        self._beats_back = ZERO
        self._beat = Fraction(1)  # of the meter

    def fill(self, index: int) -> None:
        measure, since = self._measures[index], ZERO
        for time, _, element, _ in [item for item in measure.items if item.element.tag == "attributes"]:
            if meter := element.find("time"):
                count, unit = meter.integer("beats", 1, 999, 4), meter.integer("beat-type", 1, 999, 4)
                self._beat = Fraction(12 if count > 3 and count % 3 == 0 else 4, unit)
            for style in element.all("measure-style"):
                if style.get("number") == self._staff:
                    self._fill_beats(index, since, time)
                    self._read(style)
                    since = time
        self._fill_beats(index, since, measure.length)
        if 0 < self._measures_back <= index:
            source = self._measures[index - self._measures_back]
            measure.length = measure.length or source.length
            self._copy(self._notes(source, ZERO, measure.length), ZERO, measure, ZERO, measure.length)

    def _read(self, style: Element) -> None:
        for sign in style.all("measure-repeat"):
            self._measures_back = int(NUMBERS[sign.text] or 1) if self._starts(sign) else 0
        for sign in style.all("beat-repeat"):
            beat = TYPES.get(sign.findtext("slash-type"), self._beat) * (3 if sign.find("slash-dot") else 2) / 2
            self._beats_back = beat if self._starts(sign) else ZERO

    def _starts(self, sign: Element) -> bool:
        sign.use_whole()
        if starts := sign.get("type") == "start":
            self._findings.read_as(sign, "the notes that it stands for")
        return starts

    def _fill_beats(self, index: int, start: Fraction, stop: Fraction) -> None:
        measure, beat = self._measures[index], self._beats_back
        for count in range(min(_MOST_BEATS, (stop - start) // beat) if beat else 0):
            time = start + count * beat
            source = measure if time >= beat or not index else self._measures[index - 1]
            end = time if source is measure else source.length
            self._copy(self._notes(source, end - beat, end), time + beat - end, measure, time, time + beat)

    def _notes(self, measure: Measure, start: Fraction, stop: Fraction) -> list[TimedElement]:
        """Return the notes and rests of the staff that lie wholly between two times."""
        notes = (item for item in measure.items if item.element.tag == "note" and start <= item.time < stop)
        inside = (item for item in notes if item.time + item.duration <= stop)
        return [item for item in inside if self._staff in ("", item.element.findtext("staff") or "1")]

    def _copy(
        self, notes: list[TimedElement], shift: Fraction, measure: Measure, start: Fraction, stop: Fraction
    ) -> None:
        """Put notes between two times, unless something sounds there already."""
        there = self._notes(measure, start, stop)
        if notes and all(item.element.find("rest") for item in there):
            rests = set(map(id, there))
            for item in there:
                item.element.use_whole()
            measure.items = [item for item in measure.items if id(item) not in rests]
            measure.items += [item._replace(time=item.time + shift) for item in notes]
