"""Compiles Musileng to timed notes."""

from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise
from typing import Any, NamedTuple

from kernmens.diagnostics import Span, quote
from kernmens.limits import MAX_EVENTS, MAX_MEASURES
from kernmens.model.interpretations import Meter
from kernmens.model.pitch import Pitch
from kernmens.model.rhythm import describe, to_ticks
from kernmens.notations.generated.MusilengListener import MusilengListener
from kernmens.notations.parser import END, Explanation, Grammar, Lexeme, parse
from kernmens.notations.source import Source
from kernmens.notations.terms import SOLFEGE
from kernmens.writing.midi.piece import PERCUSSION, Message
from kernmens.writing.timed.music import ZERO, Music, Player, Tone

_VELOCITY = 70
_FIGURES = ("redonda", "blanca", "negra", "corchea", "semicorchea", "fusa", "semifusa")
_QUARTERS = {figure: Fraction(4, 2**rank) for rank, figure in enumerate(_FIGURES)}
_UNITS = {str(4 / length): 4 / length for length in _QUARTERS.values()}  # the lower numbers of meters
_KEYWORDS = ("const", "voz", "repetir", "compas", "nota", "silencio")
_MOST_VOICES = 16
_SLOWEST, _FASTEST = Fraction(60_000_000, 0xFFFFFF), 60_000  # quarter notes a minute that MIDI can state
_LARGEST = 10**9


def _explain(lexemes: list[Lexeme], index: int, expected: list[str]) -> Explanation | None:
    found = lexemes[index]
    if expected == ["NAME"] and found.kind in ("STEP", "FIGURE", *_KEYWORDS):
        return Explanation(f"{quote(found.text)} is a word of the language, and cannot name a constant")
    if (found.text, expected) == ("#", [","]) or (expected == ["STEP"] and found.text.removesuffix("b") in SOLFEGE):
        return Explanation(f"{quote(found.text)} is not how an accidental is written", "a sharp is `+`, and a flat `-`")
    if found.kind == "NAME" and expected in (["STEP"], ["FIGURE"]):
        known, noun = (list(SOLFEGE), "note") if expected == ["STEP"] else (list(_FIGURES), "figure")
        return Explanation(f"{quote(found.text)} is no {noun}", f"the {noun}s are {', '.join(known)}")
    if expected in (["#tempo"], ["#compas"]) and found.kind in ("#tempo", "#compas", *_KEYWORDS, END):
        help = "a piece starts with a tempo and then a meter: `#tempo negra 90` and `#compas 3/4`"
        return Explanation(f"{quote(expected[0])} is missing here", help)
    if found.kind == "const" and not {"voz", "compas", "nota"}.isdisjoint(expected):
        return Explanation("a constant cannot be defined here", "put it after `#compas`, and before the first voice")
    return None


_GRAMMAR = Grammar(
    "Musileng",
    "piece",
    {"FIGURE": "a figure", "STEP": "a note name", "NUMBER": "a number", "NAME": "a name"},
    (";", "{", "}", "#compas", *_KEYWORDS),
    _explain,
    nesting_rule="repeat",
    nesting_noun="repeats",
)


class _Event(NamedTuple):
    duration: Fraction
    pitch: Pitch | None  # None for a rest
    span: Span


@dataclass(slots=True)
class _Passage:
    """A passage is a measure, a repeat or a voice. It counts its events and measures with its repeats played."""

    times: int = 1
    items: "list[_Event | _Passage]" = field(default_factory=list)
    events: int = 0
    measures: int = 0


def compile_musileng(source: Source) -> Music | None:
    tree = parse(source, _GRAMMAR)
    tree.walk(listener := _Listener(source, tree.lexemes))
    return listener.music


class _Listener(MusilengListener):  # type: ignore[misc]
    """A value that has a fault, or stands in a damaged statement, is None, so that what depends on it is not judged."""

    def __init__(self, source: Source, lexemes: list[Lexeme]) -> None:
        self.music: Music | None = None
        self._source, self._lexemes = source, lexemes
        self._constants: dict[str, str | None] = {}  # the digits of those defined so far
        self._definitions: dict[str, Span] = {}  # the first of each constant
        self._tempo: Fraction | None = None
        self._meter: Meter | None = None
        self._open: list[_Passage] = []  # the voice, and the repeats that are open in it
        self._events: list[_Event] = []  # of the measure that is open
        self._voices: list[tuple[Player, _Passage]] = []

    def enterPiece(self, ctx: Any) -> None:
        names = [constant.name() for constant in ctx.constant()]
        self._definitions = {name.getText(): name.span for name in reversed(names) if name}
        # A syntax error may have hidden a definition, or the name in one.
        hidden = {name.text for name, sign in pairwise(self._lexemes) if sign.kind == "="}
        if None in names:
            hidden |= {name.text for name in self._lexemes if name.kind == "NAME"}
        self._constants = dict.fromkeys(hidden - self._definitions.keys())

    def exitTempo(self, ctx: Any) -> None:
        count = None if ctx.damaged else self._number(ctx.number(), "a tempo", 1, _LARGEST)
        if count and (beat := _quarters(ctx.duration())):
            self._tempo = count * beat
            if not _SLOWEST <= self._tempo <= _FASTEST:
                message = f"this is {float(self._tempo):g} quarter notes a minute; MIDI holds from 3.6 to {_FASTEST:,}"
                self._source.add("invalid-value", message, ctx.span)

    def exitMeter(self, ctx: Any) -> None:
        if ctx.damaged or len(ctx.number()) < 2:
            return
        upper, lower = ctx.number()
        count = self._number(upper, "the upper number of a meter", 1, 255)
        unit = _UNITS.get(lower.getText().lstrip("0"))
        if unit is None:
            message = f"the lower number of a meter is that of a figure, and {quote(lower.getText())} is none"
            self._source.add("invalid-value", message, lower.span, f"write one of {', '.join(_UNITS)}")
        self._meter = Meter(count, unit) if count and unit else None

    def exitConstant(self, ctx: Any) -> None:
        if not ctx.name():
            return
        name, digits = ctx.name().getText(), None if ctx.damaged else self._digits(ctx.value())
        if name in self._constants:
            see = self._definitions[name], "first defined here"
            self._source.add("duplicate-name", f"the constant {quote(name)} is defined twice", ctx.name().span, see=see)
        else:
            self._constants[name] = digits

    def enterVoice(self, ctx: Any) -> None:
        if (number := len(self._voices) + 1) == _MOST_VOICES + 1:
            self._source.add("too-many-voices", f"this is voice {number}, and a piece has at most 16", ctx.span)
        self._open.append(_Passage())

    def exitVoice(self, ctx: Any) -> None:
        passage, channel = self._close(ctx, "voice"), len(self._voices)
        if channel == PERCUSSION and _has_notes(passage):
            self._source.add("percussion-voice", "voice 10 is on the percussion channel, and sounds as drums", ctx.span)
        program = self._number(ctx.value(), "an instrument", 0, 127) or 0
        player = Player(f"Voz {channel + 1}", self._source, ctx.span, program, channel)
        player.messages.append(Message(ZERO, "program_change", {"program": program}))
        self._voices.append((player, passage))

    def enterRepeat(self, ctx: Any) -> None:
        self._open.append(_Passage(self._number(ctx.value(), "the count of a repeat", 1, _LARGEST) or 1))

    def exitRepeat(self, ctx: Any) -> None:
        self._append(self._close(ctx, "repeat"))

    def exitNote(self, ctx: Any) -> None:
        octave = None if ctx.damaged else self._number(ctx.value(), "an octave", 1, 9)
        alter = {"+": 1, "-": -1}[ctx.accidental().getText()] if ctx.accidental() else 0
        pitch = Pitch(SOLFEGE[ctx.step().getText()], alter, octave - 1) if ctx.step() and octave else None
        self._events.append(_Event(_quarters(ctx.duration()), pitch, ctx.span))

    def exitRest(self, ctx: Any) -> None:
        self._events.append(_Event(_quarters(ctx.duration()), None, ctx.span))

    def exitMeasure(self, ctx: Any) -> None:
        durations, meter = [event.duration for event in self._events], self._meter
        if meter and not ctx.damaged and all(durations) and (length := sum(durations, ZERO)) != meter.duration:
            holds = describe(to_ticks(length)) if length else "nothing"
            message = f"this measure holds {holds}, but {meter} asks for {describe(to_ticks(meter.duration))}"
            code = "overfull-measure" if length > meter.duration else "unfilled-measure"
            self._source.add(code, message, self._lexemes[ctx.start.tokenIndex].span)
        self._append(_Passage(1, [*self._events], len(self._events), 1))
        self._events.clear()

    def exitPiece(self, ctx: Any) -> None:
        if not self._voices and not self._source.failed:
            self._source.add("no-music", "the piece has no voice", ctx.children[-1].span, "add one: `voz (0) { … }`")
        events = 0
        for player, passage in self._voices:
            events += passage.events
            self._check_size(events, passage.measures, player.span)
        if not self._source.failed and self._tempo and self._meter:
            end = max(_play(passage, player, ZERO) for player, passage in self._voices)
            self.music = Music([player for player, _ in self._voices], end, {ZERO: self._tempo}, {ZERO: self._meter})

    def _append(self, passage: _Passage) -> None:
        outer = self._open[-1]
        outer.items.append(passage)
        outer.events += outer.times * passage.events
        outer.measures += outer.times * passage.measures

    def _close(self, ctx: Any, noun: str) -> _Passage:
        passage = self._open.pop()
        if not passage.items and not ctx.damaged and ctx.children[-1].getText() == "}":
            self._source.add("no-music", f"this {noun} has no measure", ctx.span, "add one: `compas { … }`")
        self._check_size(passage.events, passage.measures, ctx.span)
        return passage

    def _check_size(self, events: int, measures: int, span: Span) -> None:
        if events > MAX_EVENTS or measures > MAX_MEASURES:
            what = f"{MAX_EVENTS:,} notes and rests" if events > MAX_EVENTS else f"{MAX_MEASURES:,} measures"
            raise self._source.beyond_limit(f"with its repeats played, the piece has more than {what}", span)

    def _number(self, ctx: Any, what: str, low: int, high: int) -> int | None:
        digits = self._digits(ctx)
        return self._source.whole_number(digits, ctx.span, what, low, high) if digits else None

    def _digits(self, ctx: Any) -> str | None:
        """Return the digits of a number, or of the constant that stands for one."""
        if ctx is None:
            return None
        text: str = ctx.getText()
        if ctx.NUMBER():
            return text
        if text in self._constants:
            return self._constants[text]
        if text in self._definitions:
            message, help = f"the constant {quote(text)} is used before it has a value", "define it further up"
            self._source.add("undefined-name", message, ctx.span, help, see=(self._definitions[text], "defined here"))
        else:
            help = self._source.hint(text, self._constants) or "define it before the first voice: `const name = 5;`"
            self._source.add("undefined-name", f"there is no constant {quote(text)}", ctx.span, help)
        return None


def _quarters(duration: Any) -> Fraction:
    """Return the length of a duration in quarter notes, or 0 if its figure is missing."""
    if not duration or not duration.figure():
        return ZERO
    return _QUARTERS[duration.figure().getText()] * (Fraction(3, 2) if duration.dot() else 1)


def _has_notes(passage: _Passage) -> bool:
    return any(_has_notes(item) if isinstance(item, _Passage) else item.pitch for item in passage.items)


def _play(passage: _Passage, player: Player, time: Fraction) -> Fraction:
    """Give the player the notes of a passage that starts at `time`, and return the time at which it ends."""
    for item in passage.items * passage.times:
        if isinstance(item, _Passage):
            time = _play(item, player, time)
            continue
        if item.pitch:
            player.tones.append(Tone(time, item.duration, item.pitch, item.span, _VELOCITY))
        else:
            player.breaks.add(time + item.duration)
        time += item.duration
    return time
