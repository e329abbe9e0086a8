"""Musileng: from its tree to timed notes."""

from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from kernmens.diagnostics import Span, quote
from kernmens.limits import MAX_EVENTS, MAX_MEASURES
from kernmens.model.interpretations import Meter
from kernmens.model.pitch import Pitch
from kernmens.model.rhythm import describe, to_ticks
from kernmens.notations.parser import END, Grammar, Node, Wording, parse
from kernmens.notations.source import Source
from kernmens.notations.terms import SOLFEGE
from kernmens.writing.midi.piece import PERCUSSION, Message
from kernmens.writing.timed.music import ZERO, Music, Player, Tone

VELOCITY = 70
_FIGURES = ("redonda", "blanca", "negra", "corchea", "semicorchea", "fusa", "semifusa")
_QUARTERS = {figure: Fraction(4, 2**rank) for rank, figure in enumerate(_FIGURES)}
_KEYWORDS = ("const", "voz", "repetir", "compas", "nota", "silencio")
_MOST_VOICES = 16
_SLOWEST, _FASTEST = Fraction(60_000_000, 0xFFFFFF), 60_000  # quarter notes a minute that MIDI can state
_LARGEST = 10**9


def _explain(lexemes: list[Node], index: int, expected: list[str]) -> Wording | None:
    found = lexemes[index]
    if expected == ["NAME"] and found.kind in ("STEP", "FIGURE", *_KEYWORDS):
        return Wording(f"{quote(found.text)} is a word of the language, and cannot name a constant")
    if (found.text, expected) == ("#", [","]) or (expected == ["STEP"] and found.text.removesuffix("b") in SOLFEGE):
        return Wording(f"{quote(found.text)} is not how an accidental is written", "a sharp is `+`, and a flat `-`")
    if found.kind == "NAME" and expected in (["STEP"], ["FIGURE"]):
        known, noun = (list(SOLFEGE), "note") if expected == ["STEP"] else (list(_FIGURES), "figure")
        return Wording(f"{quote(found.text)} is no {noun}", f"the {noun}s are {', '.join(known)}")
    if expected in (["#tempo"], ["#compas"]) and found.kind in ("#tempo", "#compas", *_KEYWORDS, END):
        help = "a piece starts with a tempo and then a meter: `#tempo negra 90` and `#compas 3/4`"
        return Wording(f"{quote(expected[0])} is missing here", help)
    if found.kind == "const" and not {"voz", "compas", "nota"}.isdisjoint(expected):
        return Wording("a constant cannot be defined here", "put it after `#compas`, and before the first voice")
    return None


_GRAMMAR = Grammar(
    "Musileng",
    "piece",
    {"FIGURE": "a figure", "STEP": "a note name", "NUMBER": "a number", "NAME": "a name"},
    (";", "{", "}", "#compas", *_KEYWORDS),
    _explain,
    ("repeat", "repeats"),
)


class _Event(NamedTuple):
    duration: Fraction
    pitch: Pitch | None
    span: Span


class _Passage(NamedTuple):
    """A measure, a repeat or a voice, with how much it holds once its repeats are played."""

    items: "list[_Event | _Passage]"
    times: int
    events: int
    measures: int


def compile_musileng(source: Source) -> Music | None:
    return _Compiler(source).compile(*parse(source, _GRAMMAR)[:2])


class _Compiler:
    """A value with a fault is None, so that what depends on it is not judged."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._constants: dict[str, str | None] = {}  # their digits
        self._defined: dict[str, Span] = {}
        self._meter: Meter | None = None

    def compile(self, piece: Node, lexemes: list[Node]) -> Music | None:
        source = self._source
        tempo, self._meter = self._tempo(piece.get("tempo")), self._read_meter(piece.get("meter"))
        self._define(piece.all("constant"), lexemes)
        nodes = piece.all("voice")
        if not nodes and not source.failed:
            source.add("no-music", "the piece has no voice", piece.children[-1].span, "add one: `voz (0) { … }`")
        voices = [self._voice(node, number) for number, node in enumerate(nodes, 1)]
        events = 0
        for node, (_, passage) in zip(nodes, voices, strict=True):
            self._limit(events := events + passage.events, passage.measures, node.span)
        if source.failed or tempo is None or self._meter is None:
            return None
        ends = [_play(passage, player, ZERO) for player, passage in voices]
        return Music([player for player, _ in voices], max(ends), {ZERO: tempo}, {ZERO: self._meter})

    def _limit(self, events: int, measures: int, span: Span) -> None:
        if events > MAX_EVENTS or measures > MAX_MEASURES:
            what = f"{MAX_EVENTS:,} notes and rests" if events > MAX_EVENTS else f"{MAX_MEASURES:,} measures"
            raise self._source.beyond_limit(f"with its repeats played, the piece has more than {what}", span)

    def _tempo(self, node: Node | None) -> Fraction | None:
        count = self._value(_sure(node, "number"), "a tempo", 1, _LARGEST)
        length = _duration(node)
        if node is None or count is None or length is None:
            return None
        if not _SLOWEST <= count * length <= _FASTEST:
            message = f"this is {float(count * length):g} quarter notes a minute; MIDI holds from 3.6 to {_FASTEST:,}"
            self._source.add("invalid-value", message, node.span)
        return count * length

    def _read_meter(self, node: Node | None) -> Meter | None:
        if node is None or node.damaged or len(numbers := node.all("number")) < 2:
            return None
        count = self._value(numbers[0], "the upper number of a meter", 1, 255)
        units = {str(4 / length): 4 / length for length in _QUARTERS.values()}
        unit = units.get(numbers[1].text.lstrip("0"))
        if unit is None:
            message = f"the lower number of a meter is that of a figure, and {quote(numbers[1].text)} is none"
            self._source.add("invalid-value", message, numbers[1].span, f"write one of {', '.join(units)}")
        return Meter(count, unit) if count and unit else None

    def _define(self, constants: list[Node], lexemes: list[Node]) -> None:
        named = [(name, _sure(node, "value")) for node in constants if (name := node.get("name"))]
        self._defined = {name.text: name.span for name, _ in reversed(named)}
        # A syntax error may have hidden a definition, or the name in one.
        hidden = {name.text for name, sign in pairwise(lexemes) if sign.kind == "="} - self._defined.keys()
        if len(named) < len(constants):
            hidden |= {name.text for name in lexemes if name.kind == "NAME"} - self._defined.keys()
        self._constants = dict.fromkeys(hidden)
        for name, value in named:
            digits = self._digits(value)
            if name.text in self._constants:
                see = self._defined[name.text], "first defined here"
                self._source.add(
                    "duplicate-name", f"the constant {quote(name.text)} is defined twice", name.span, see=see
                )
            else:
                self._constants[name.text] = digits

    def _digits(self, node: Node | None) -> str | None:
        if node is None or node.get("NUMBER"):
            return node.text if node else None
        if node.text in self._constants:
            return self._constants[node.text]
        if node.text in self._defined:
            message, help = f"the constant {quote(node.text)} is used before it has a value", "define it further up"
            self._source.add("undefined-name", message, node.span, help, see=(self._defined[node.text], "defined here"))
        else:
            hint = (
                self._source.hint(node.text, self._constants) or "define it before the first voice: `const name = 5;`"
            )
            self._source.add("undefined-name", f"there is no constant {quote(node.text)}", node.span, hint)
        return None

    def _value(self, node: Node | None, what: str, low: int, high: int) -> int | None:
        digits = self._digits(node)
        return self._source.whole_number(digits, node.span, what, low, high) if node and digits else None

    def _voice(self, node: Node, number: int) -> tuple[Player, _Passage]:
        if number == _MOST_VOICES + 1:
            self._source.add("too-many-voices", f"this is voice {number}, and a piece has at most 16", node.span)
        passage = self._passage(node, 1)
        if number == PERCUSSION + 1 and _sounds(passage):
            self._source.add(
                "percussion-voice", "voice 10 is on the percussion channel, and sounds as drums", node.span
            )
        program = self._value(node.get("value"), "an instrument", 0, 127) or 0
        player = Player(f"Voz {number}", self._source, node.span, program, number - 1)
        player.messages.append(Message(ZERO, "program_change", {"program": program}))
        return player, passage

    def _passage(self, node: Node, times: int) -> _Passage:
        parts = [
            self._measure(child)
            if child.kind == "measure"
            else self._passage(child, self._value(child.get("value"), "the count of a repeat", 1, _LARGEST) or 1)
            for child in node.all("measure", "repeat")
        ]
        if not parts and not node.damaged and node.get("}"):
            self._source.add("no-music", f"this {node.kind} has no measure", node.span, "add one: `compas { … }`")
        events, measures = times * sum(part.events for part in parts), times * sum(part.measures for part in parts)
        self._limit(events, measures, node.span)
        return _Passage([*parts], times, events, measures)

    def _measure(self, node: Node) -> _Passage:
        events = [
            _Event(_duration(child) or ZERO, self._pitch(child), child.span) for child in node.all("note", "rest")
        ]
        length = sum((event.duration for event in events), ZERO)
        known = not node.damaged and all(event.duration for event in events)
        if known and self._meter and length != self._meter.duration:
            holds = describe(to_ticks(length)) if length else "nothing"
            message = (
                f"this measure holds {holds}, but {self._meter} asks for {describe(to_ticks(self._meter.duration))}"
            )
            code = "overfull-measure" if length > self._meter.duration else "unfilled-measure"
            self._source.add(code, message, node.children[0].span)
        return _Passage([*events], 1, len(events), 1)

    def _pitch(self, node: Node) -> Pitch | None:
        step, accidental = node.get("step"), node.get("accidental")
        octave = self._value(_sure(node, "value"), "an octave", 1, 9)
        if step is None or octave is None:
            return None
        return Pitch(SOLFEGE[step.text], {"+": 1, "-": -1}[accidental.text] if accidental else 0, octave - 1)


def _sure(parent: Node | None, kind: str) -> Node | None:
    """A part of a statement, unless a syntax error leaves it in doubt."""
    return None if parent is None or parent.damaged else parent.get(kind)


def _duration(parent: Node | None) -> Fraction | None:
    node = parent and parent.get("duration")
    figure = node and node.get("figure")
    return _QUARTERS[figure.text] * (Fraction(3, 2) if node.get("dot") else 1) if node and figure else None


def _sounds(passage: _Passage) -> bool:
    return any(_sounds(item) if isinstance(item, _Passage) else item.pitch for item in passage.items)


def _play(passage: _Passage, player: Player, time: Fraction) -> Fraction:
    for _ in range(passage.times):
        for item in passage.items:
            if isinstance(item, _Passage):
                time = _play(item, player, time)
                continue
            if item.pitch:
                player.tones.append(Tone(time, item.duration, item.pitch, item.span, VELOCITY))
            time += item.duration
            if not item.pitch:
                player.breaks.add(time)
    return time
