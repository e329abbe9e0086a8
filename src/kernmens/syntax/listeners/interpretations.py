"""Builds the meaning of a tandem interpretation from its parse tree."""

from fractions import Fraction
from math import gcd, lcm
from typing import Any, NamedTuple

from kernmens.model.interpretations import (
    Clef,
    ClefSign,
    ExpansionList,
    Instrument,
    Key,
    KeySignature,
    Meaning,
    Mensuration,
    Meter,
    Mode,
    PartNumbers,
    SectionLabel,
    StaffNumbers,
    Tempo,
    Transposition,
)
from kernmens.model.pitch import Step
from kernmens.model.rhythm import Levels
from kernmens.syntax.engine import MeaningError
from kernmens.syntax.generated.InterpretationParserListener import InterpretationParserListener
from kernmens.syntax.note_values import note_value
from kernmens.syntax.words import decode_name

_USUAL_LINES = {ClefSign.G: 2, ClefSign.F: 4}
_MODES = {mode[:3]: mode for mode in Mode}
_INSTRUMENT_FIELDS = {'*I"': "name", "*I'": "abbreviation", "*IC": "family", "*IG": "group"}
# Signs whose number is not a mere proportion.
_LEVELS_OF_SIGNS = {
    "C3": Levels(2, 2, 3, 2),
    "O2": Levels(2, 3, 2, 2),
    "O3": Levels(3, 3, 3, 2),
    "O|3": Levels(3, 3, 3, 2),
}
_MOST_METER_TERMS = 16
_NO_LAYOUT = str.maketrans("·", ".", " []")


class ParsedInterpretation(NamedTuple):
    meaning: Meaning | None
    doubt: str | None  # what is doubtful about its spelling


def _text(node: Any) -> str:
    return "" if node is None else str(node.getText())


def _alter(signs: str) -> int:
    return signs.count("#") - signs.count("-")


def _numbers(context: Any) -> tuple[int, ...]:
    return tuple(int(_text(number)) for number in context.NUMBER())


class InterpretationListener(InterpretationParserListener):  # type: ignore[misc]
    def __init__(self) -> None:
        self._meaning: Meaning | None = None
        self._doubt: str | None = None
        self._accidentals: list[tuple[Step, int]] = []
        self._terms: list[tuple[tuple[int, ...], Fraction]] = []  # of a meter: counts, and quarters in the unit

    def exitClef(self, ctx: Any) -> None:
        sign, octaves = ClefSign(_text(ctx.CLEF_SIGN())), _text(ctx.OCTAVES())
        line = int(_text(ctx.STAFF_LINE()) or _USUAL_LINES.get(sign, 3))
        self._meaning = Clef(sign, line, octaves.count("^") - octaves.count("v"))

    def exitSignatureEntry(self, ctx: Any) -> None:
        letter, signs = _text(ctx.STEP()), _text(ctx.ALTERATION())
        if not signs:
            self._doubt = f"gives `{letter}` no accidental; it is read as `{letter}n`"
        self._accidentals.append((Step(letter.upper()), _alter(signs)))

    def exitKeySignature(self, ctx: Any) -> None:
        if ctx.BLANK():
            self._doubt = "has a space in it"
        self._meaning = KeySignature(tuple(self._accidentals))

    def exitKey(self, ctx: Any) -> None:
        tonic = _text(ctx.TONIC())[1:]
        mode = _MODES.get(_text(ctx.MODE())[:3]) or (Mode.MAJOR if tonic[0].isupper() else Mode.MINOR)
        self._meaning = Key(Step(tonic[0].upper()), _alter(tonic), mode)

    def exitMeterTerm(self, ctx: Any) -> None:
        counts, unit = _numbers(ctx), ctx.meterUnit()
        if 0 in counts:
            raise MeaningError("a measure cannot have zero beats", ctx)
        count, wholes = [*map(_text, unit.NUMBER()), ""][:2]
        value = note_value(count, wholes, "." * len(unit.DOT()))
        if value is None:
            raise MeaningError(f"a beat cannot have the duration `{_text(unit)}`", unit)
        if count.startswith("0") and sum(counts) > 2 and sum(counts) % 3:
            raise MeaningError("the unit is zero, which means the breve only in twos and threes", unit)
        if len(self._terms) == _MOST_METER_TERMS:
            raise MeaningError(f"it adds up more than {_MOST_METER_TERMS} meters", ctx)
        self._terms.append((counts, value.quarters))

    def exitMeter(self, ctx: Any) -> None:
        units = [unit for _, unit in self._terms]
        common = Fraction(gcd(*(unit.numerator for unit in units)), lcm(*(unit.denominator for unit in units)))
        groups = tuple(int(count * unit / common) for counts, unit in self._terms for count in counts)
        self._meaning = Meter(sum(groups), 4 / common, groups if len(groups) > 1 else ())

    def exitMensuration(self, ctx: Any) -> None:
        sign, stated = _text(ctx.mensurationSign()).translate(_NO_LAYOUT), _text(ctx.LEVELS())
        circle = sign.upper()
        implied = _LEVELS_OF_SIGNS.get(circle) or Levels(2, 2, 3 if "O" in circle else 2, 3 if "." in circle else 2)
        self._meaning = Mensuration(sign, Levels(*[*map(int, stated[1:]), *implied[len(stated[1:]) :]]))

    def exitTempo(self, ctx: Any) -> None:
        speed = float(_text(ctx.decimal(0)))
        if not speed:
            raise MeaningError("at zero the music never moves", ctx.decimal(0))
        self._meaning = Tempo(speed)

    def exitInstrument(self, ctx: Any) -> None:
        if ctx.INSTRUMENT_CODE():
            self._meaning = Instrument(code=_text(ctx)[2:])
        else:
            words = decode_name(_text(ctx.TEXT())).strip()
            self._meaning = Instrument(**{_INSTRUMENT_FIELDS[ctx.start.text]: words or None})

    def exitTransposition(self, ctx: Any) -> None:
        self._meaning = Transposition(int(_text(ctx.signed(0))), int(_text(ctx.signed(1))))

    def exitStaff(self, ctx: Any) -> None:
        self._meaning = StaffNumbers(_numbers(ctx))

    def exitPart(self, ctx: Any) -> None:
        self._meaning = PartNumbers(_numbers(ctx))

    def exitExpansionList(self, ctx: Any) -> None:
        sections = tuple(_text(listed).strip() for listed in ctx.listed())
        self._meaning = ExpansionList(_text(ctx.LABEL()).strip(), sections)

    def exitSection(self, ctx: Any) -> None:
        self._meaning = SectionLabel(_text(ctx)[2:].strip())

    def exitInterpretation(self, ctx: Any) -> None:
        self.value = ParsedInterpretation(self._meaning, self._doubt)
