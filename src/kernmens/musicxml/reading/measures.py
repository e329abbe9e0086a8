"""Walks the measures of one part, and gives each element its time within its measure."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.tree import NUMBERS, Element
from kernmens.model.rhythm import NoteValue, describe, to_ticks
from kernmens.musicxml.terms import TYPES
from kernmens.writing.timed.music import ZERO

_LONGEST = 100_000  # quarter notes, of a measure
_TIMED = ("attributes", "direction", "sound", "harmony", "barline", "bookmark", "print")


class TimedElement(NamedTuple):
    time: Fraction
    duration: Fraction  # of a note
    element: Element
    value: NoteValue | None = None


@dataclass(slots=True)
class Measure:
    element: Element
    items: list[TimedElement] = field(default_factory=list)
    length: Fraction = ZERO


@lru_cache(maxsize=1024)
def _value(name: str, dots: int, actual: int, normal: int) -> tuple[NoteValue, Fraction]:
    value = NoteValue(TYPES[name] * normal / actual, min(dots, 8))
    return value, value.quarters


def _written(note: Element) -> tuple[NoteValue, Fraction] | tuple[None, None]:
    if (name := note.findtext("type")) not in TYPES:
        return None, None
    ratio = note.find("time-modification")
    counts = (ratio.integer("actual-notes", 1, 9999, 1), ratio.integer("normal-notes", 1, 9999, 1)) if ratio else (1, 1)
    return _value(name, len(list(note.all("dot"))), *counts)


class MeasureReader:
    def __init__(self, measures: list[Element], findings: Findings) -> None:
        """The first `divisions` of the part holds from its start, however late it comes."""
        self._findings = findings
        stated = (NUMBERS[element.text] for measure in measures for element in measure.all("attributes", "divisions"))
        self._divisions = next((number for number in stated if number and number > 0), Fraction(1))
        self._lengths: dict[str, Fraction | None] = {}

    def _quarters(self, text: str) -> Fraction | None:
        if text not in self._lengths:
            number, longest = NUMBERS[text], _LONGEST * self._divisions
            self._lengths[text] = None if number is None or abs(number) > longest else number / self._divisions
        return self._lengths[text]

    def _duration(self, element: Element, written: Fraction | None = None) -> Fraction:
        found = self._quarters(text := element.findtext("duration"))
        if found is None or found < 0:
            what = f"{quote(text)} is no duration" if text else f"this {element.tag} has no duration"
            self._findings.add("invalid-musicxml", what + ("; its type stands for it" if written else ""), element.span)
            return written or ZERO
        return found

    def read(self, element: Element) -> Measure:
        """Time the children of a measure. Programs round the tuplets that their divisions do not hold; undo that."""
        measure, meant = Measure(element), dict[Fraction, Fraction]()  # from a stated time to the true one
        now = stated = start = figures = ZERO
        for child in element.all("*"):
            if child.tag == "note":
                value, written = _written(child)
                length = true = ZERO if child.find("grace") else self._duration(child, written)
                if written and length and written != length:
                    if (written * self._divisions).denominator > 1 and abs(length - written) < written / 16:
                        true = written
                elif not written and length.denominator > 100 and self._divisions >= 256:
                    near = length.limit_denominator(24)
                    true = near if near and abs(near - length) * self._divisions < 1 else length
                if not child.find("chord"):
                    start, now, stated, figures = now, now + true, stated + length, ZERO
                    if stated != now:
                        meant.setdefault(stated, now)
                measure.items.append(TimedElement(start, true, child, value))
            elif child.tag in ("backup", "forward"):
                stated += self._duration(child) * (1 if child.tag == "forward" else -1)
                if stated < 0:
                    message = f"this backup leads {describe(to_ticks(-stated))} before the measure, and is cut short"
                    self._findings.add("doubtful-musicxml", message, child.span)
                child.use_whole()  # a gap is the same in any voice
                now = meant.get(stated := max(stated, ZERO), stated)
            elif child.tag == "figured-bass":
                measure.items.append(TimedElement(now + figures, ZERO, child))
                figures += max(ZERO, self._quarters(child.findtext("duration")) or ZERO)
            elif child.tag not in _TIMED:
                child.pass_over()
            else:
                self._read_divisions(child)
                measure.items += self._with_offsets(child, now)
            measure.length = max(measure.length, now)
            if now > _LONGEST or now.denominator > 10**12:
                raise self._findings.beyond_limit("the measure is too long, or too finely divided", child.span)
        measure.length = max([measure.length, *(item.time + item.duration for item in measure.items if item.duration)])
        return measure

    def _with_offsets(self, element: Element, now: Fraction) -> Iterator[TimedElement]:
        """Yield an element, and apart from it the `sound` of a direction, which an offset moves only if it says so."""

        def moved(holder: Element) -> Fraction:
            return max(ZERO, now + (self._quarters(holder.findtext("offset")) or ZERO))

        yield TimedElement(moved(element), ZERO, element)
        is_heard = any(offset.get("sound") == "yes" for offset in element.all("offset"))
        for sound in element.all("sound"):
            yield TimedElement(moved(element if is_heard and not sound.find("offset") else sound), ZERO, sound)

    def _read_divisions(self, element: Element) -> None:
        for divisions in element.all("divisions") if element.tag == "attributes" else ():
            if (number := NUMBERS[divisions.text]) and number > 0:
                self._divisions, self._lengths = number, {}
            else:
                self._findings.add(
                    "invalid-musicxml", f"{quote(divisions.text)} is no number of divisions", divisions.span
                )
