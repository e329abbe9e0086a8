"""Reads clefs, keys, meters and transpositions as tandem interpretations."""

from bisect import bisect_right
from enum import IntEnum
from fractions import Fraction
from itertools import groupby
from math import lcm
from typing import Generic, NamedTuple, TypeVar

from kernmens.diagnostics import quote
from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.tree import NUMBERS, Element
from kernmens.model.degrees import TONICS, moved_signature
from kernmens.model.interpretations import KeySignature, Mode
from kernmens.model.pitch import STEPS, Interval, Pitch, Step, accidental_text, name_at
from kernmens.musicxml.terms import TIME_SYMBOLS
from kernmens.writing.timed.music import ZERO, TimedInterpretation, Tonality, spelled

T = TypeVar("T")

_CLEFS = {"G": "G", "F": "F", "C": "C", "percussion": "X", "TAB": "TAB", "none": "-"}
_SYMBOLS = {name: sign for sign, name in TIME_SYMBOLS.items()}
_UNISON = Interval(0, 0)


class Rank(IntEnum):
    """Interpretations of one time are written in this order. Those below 0 come before a barline."""

    STOP = -4
    CLEF = -3
    CLOSING_WORDS = -2
    BREAK = -1  # and a rehearsal mark
    LABEL = 0
    INSTRUMENT = 1
    STAFF_LINES = 2
    TRANSPOSITION = 3
    SIGNATURE = 4
    KEY = 5
    METER = 6
    SYMBOL = 7
    TEMPO = 8
    START = 9


_RANKS = {"clef": Rank.CLEF, "key": Rank.SIGNATURE, "time": Rank.METER}


class WrittenKey(NamedTuple):
    signature: KeySignature
    mode: Mode | None = None
    fifths: int = 0


class Timeline(Generic[T]):
    def __init__(self, first: T) -> None:
        self.changes: dict[Fraction, T] = {ZERO: first}
        self._times: list[Fraction] = []

    def at(self, time: Fraction) -> T:
        if len(self._times) != len(self.changes):
            self._times = sorted(self.changes)
        return self.changes[self._times[bisect_right(self._times, time) - 1 if len(self._times) > 1 else 0]]


class Staff:
    """A staff knows what is in force on it at each time. Its keys are as written."""

    def __init__(self) -> None:
        self.sounding = Timeline(_UNISON)
        self.keys = Timeline(WrittenKey(KeySignature(())))
        self._clefs = Timeline("*clefG2")
        self._meters = Timeline(("", ""))  # a `*M`, and its `*met`
        self._lines = Timeline("*stria5")
        self._hidden: set[tuple[Fraction, int]] = set()  # the times and ranks of signs that are not printed

    def read(self, time: Fraction, element: Element, findings: Findings) -> None:
        if element.tag in _RANKS and element.get("print-object") == "no":
            self._hidden.add((time, _RANKS[element.tag]))
        if element.tag == "staff-details":
            if (lines := element.integer("staff-lines", 0, 99, -1)) >= 0:
                self._lines.changes[time] = f"*stria{lines}"
        elif element.tag == "transpose":
            self.sounding.changes[time] = _transposition(element)
        elif element.tag == "key":
            self.keys.changes[time] = _key(element)
        elif element.tag == "clef" and (sign := _CLEFS.get(element.findtext("sign"))):
            octaves, line = element.integer("clef-octave-change", -2, 2, 0), element.integer("line", 1, 5, 0)
            place = f"{'^' * octaves}{'v' * -octaves}{line or ''}" if sign in "GFC" else ""
            self._clefs.changes[time] = f"*clef{sign}{place}"
        elif element.tag == "time" and (meter := _meter(element)):
            if not (symbol := _SYMBOLS.get(element.get("symbol"))) and element.get("symbol", "normal") != "normal":
                findings.leave_out(element, "symbol")
            self._meters.changes[time] = meter, f"*met({symbol})" if symbol else ""
        else:
            element.use_whole()
            what = f"the {element.tag} {quote(' '.join(child.text for child in element.children))}"
            findings.add("doubtful-musicxml", f"{what} is not understood, and is left out", element.span)

    def signs(self) -> list[TimedInterpretation]:
        """Return the interpretations that change something."""
        found = [TimedInterpretation(time, Rank.CLEF, text) for time, text in self._clefs.changes.items()]
        found += [TimedInterpretation(time, Rank.STAFF_LINES, text) for time, text in self._lines.changes.items()]
        for time, interval in self.sounding.changes.items():
            if time or interval != _UNISON:
                found.append(
                    TimedInterpretation(time, Rank.TRANSPOSITION, f"*ITrd{-interval.steps}c{-interval.semitones}")
                )
        for time in {*self.keys.changes, *self.sounding.changes}:
            written, mode, fifths = self.keys.at(time)
            signature = moved_signature(written, self.sounding.at(time))
            accidentals = "".join(step.lower() + accidental_text(alter) for step, alter in signature.accidentals)
            found.append(TimedInterpretation(time, Rank.SIGNATURE, f"*k[{accidentals}]"))
            if mode:
                tonic = Pitch(*name_at(fifths + TONICS[mode]), 4) + self.sounding.at(time)
                letter = tonic.step if TONICS[mode] < TONICS[Mode.DORIAN] else tonic.step.lower()
                suffix = "" if mode in (Mode.MAJOR, Mode.MINOR) else mode[:3]
                found.append(TimedInterpretation(time, Rank.KEY, f"*{letter}{accidental_text(tonic.alter)}:{suffix}"))
        runs = groupby(sorted(found, key=lambda sign: (sign.rank, sign.time)), lambda sign: sign.text)
        found = [next(run) for _, run in runs]
        for (meter, symbol), times in groupby(sorted(self._meters.changes), self._meters.changes.__getitem__):
            time = next(times)
            signs = TimedInterpretation(time, Rank.METER, meter), TimedInterpretation(time, Rank.SYMBOL, symbol)
            found += [sign for sign in signs if sign.text]
        changes = (sign for sign in found if sign.time or sign.text not in ("*MX", "*stria5"))
        return [self._as_printed(sign) for sign in changes]

    def _as_printed(self, sign: TimedInterpretation) -> TimedInterpretation:
        rank = Rank.METER if sign.rank == Rank.SYMBOL else sign.rank
        return (
            sign._replace(text=sign.text + "yy") if (sign.time, rank) in self._hidden and sign.text != "*MX" else sign
        )


def _transposition(element: Element) -> Interval:
    semitones, octaves = element.integer("chromatic", -48, 48, 0), element.integer("octave-change", -4, 4, 0)
    usual = spelled(60 + semitones, Tonality()) - Pitch(Step.C, 0, 4)
    steps = element.integer("diatonic", usual.steps - 1, usual.steps + 1, usual.steps)
    return Interval(steps + 7 * octaves, semitones + 12 * octaves)


def _key(element: Element) -> WrittenKey:
    fifths = element.integer("fifths", -14, 14, 0)
    places = range(6, 6 + fifths) if fifths > 0 else range(-2, fifths - 2, -1)
    alters = (max(-2, min(2, int(NUMBERS[alter.text] or 0))) for alter in element.all("key-alter"))
    pairs = zip(element.all("key-step"), alters, strict=False)
    listed = [(Step(step.text), alter) for step, alter in pairs if step.text in STEPS]
    mode = next((mode for mode in Mode if mode == element.findtext("mode")), None)
    doubled = dict(map(name_at, places))  # past seven, a step comes round again with a double accidental
    return WrittenKey(KeySignature(tuple(listed or doubled.items())), None if listed else mode, fifths)


def _meter(element: Element) -> str | None:
    """Return the `*M` of a `time` element, or None if it is not understood. Several signatures are added up."""
    if element.find("senza-misura"):
        return "*MX"
    signatures = zip(element.all("beats"), element.all("beat-type"), strict=False)
    pairs = [(beats.text.replace(" ", "").split("+"), unit.text) for beats, unit in signatures]
    numbers = [text for counts, unit in pairs for text in (*counts, unit)]
    if not 0 < len(numbers) < 16 or not all(n.isascii() and n.isdigit() and len(n) < 4 and int(n) for n in numbers):
        return None
    finest = lcm(*(int(unit) for _, unit in pairs))
    terms = (str(int(count) * finest // int(unit)) for counts, unit in pairs for count in counts)
    return f"*M{'+'.join(terms)}/{finest}" if finest < 1000 else None
