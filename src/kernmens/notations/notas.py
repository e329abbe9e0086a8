"""Notas: from its tree to timed notes."""

import re
from fractions import Fraction

from kernmens.diagnostics import Span, quote
from kernmens.limits import MAX_DIGITS, MAX_EVENTS, MAX_MEASURES
from kernmens.model.pitch import Pitch
from kernmens.notations.parser import END, Gap, Grammar, Node, Wording, parse
from kernmens.notations.source import Source
from kernmens.notations.terms import SOLFEGE, meant
from kernmens.writing.timed.music import COMMON_TIME, ZERO, Music, Player, Tone

# The names of the parts, and General MIDI programs from 0.
_INSTRUMENTS = {
    "piano": ("Piano", 0),
    "epian": ("Electric Piano", 4),
    "mbox": ("Music Box", 10),
    "vib": ("Vibraphone", 11),
    "reedorg": ("Reed Organ", 20),
    "accordion": ("Accordion", 21),
    "harm": ("Harmonica", 22),
    "tacc": ("Tango Accordion", 23),
    "acguitar": ("Acoustic Guitar", 24),
    "jazzguitar": ("Jazz Guitar", 26),
    "ebass": ("Electric Bass", 33),
    "violin": ("Violin", 40),
    "strensemble": ("String Ensemble", 49),
}
_QUARTERS = {figure: Fraction(4, 2**rank) for rank, figure in enumerate(("red", "b", "n", "c", "sc"))}
_LATEST = int(MAX_MEASURES * COMMON_TIME.duration)
_SEPARATORS = ("-", "|", "NEWLINE")
_NOTE = "a note is a pitch, a time and perhaps a duration: `do t0`, `fa#5 t1.5 dc.`"
_MODE = "`mod` sets an octave, as in `mod(oct5)`, or a duration: `mod(durC)`, with RED, B, N, C or SC"


def _explain(lexemes: list[Node], index: int, expected: list[str]) -> Wording | None:
    found = lexemes[index]
    text, span = found.text, found.span
    for following in lexemes[index + 1 : index + 10]:  # the whole word, as it was typed
        if following.kind not in ("NUMBER", "WORD", "OTHER") or following.span.column != span.end_column:
            break
        text, span = text + following.text, Span(span.line, span.column, span.line, following.span.end_column)
    if expected == ["TIME"]:
        pitch = lexemes[index - 1]
        if found.kind in (*_SEPARATORS, END, "DURATION", "PITCH"):
            return Wording(f"{quote(pitch.text)} has no time", _NOTE, pitch.span)
        return Wording(f"{quote(pitch.text)} needs a time, and {quote(text)} is none", _NOTE, span)
    if "OCTAVE" in expected and found.kind not in (*_SEPARATORS, END, ")"):
        return Wording(f"{quote(text)} is neither an octave nor a duration", _MODE, span)
    if "-" not in expected:
        return None
    if index and lexemes[index - 1].kind == "TIME" and text.startswith("d"):
        return Wording(f"{quote(text)} is no duration", "the durations are dred, db, dn, dc and dsc", span)
    return Wording(f"{quote(text)} starts neither a note nor a setting", _NOTE, span)


def _unseparated(before: Node, note: Node) -> Wording:
    help = "put `-`, `|` or a line break between two notes"
    return Wording(f"{quote(note.text)} follows another note with no separator", help)


_GRAMMAR = Grammar(
    "Notas",
    "piece",
    {"OCTAVE": "an octave", "USUAL_DURATION": "a duration", "NUMBER": "a number", "WORD": "an instrument"},
    _SEPARATORS,
    _explain,
    gap=Gap(("TIME", "DURATION"), ("PITCH",), "|", _unseparated),
)


def compile_notas(source: Source) -> Music | None:
    return _Compiler(source).compile(*parse(source, _GRAMMAR)[:2])


def _length(text: str) -> Fraction:
    """Of `dsc.` or of `dur(SC.)`."""
    figure = text.removeprefix("dur").removeprefix("d").strip(" \t()").lower()
    return _QUARTERS[figure.rstrip(".")] * (Fraction(3, 2) if "." in figure else 1)


class _Compiler:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._players: dict[str, Player] = {}
        self._octave, self._duration, self._instrument = 4, Fraction(1), "piano"
        self._tempo: tuple[int, Span] | None = None
        self._unheard: Span | None = None  # of an instrument that no note has followed yet
        self._count = 0

    def compile(self, piece: Node, lexemes: list[Node]) -> Music | None:
        self._check_dashes(lexemes)
        for run in piece.all("run"):
            for item in run.children:
                (self._note if item.kind == "note" else self._setting)(item)
        if self._source.failed:
            return None
        if not self._players:
            self._source.add("no-music", "the piece has no note", piece.span, _NOTE)
            return None
        self._check_heard()
        players = list(self._players.values())
        end = max(tone.onset + tone.duration for player in players for tone in player.tones)
        return Music(players, end, {ZERO: Fraction(self._tempo[0] if self._tempo else 120)})

    def _check_dashes(self, lexemes: list[Node]) -> None:
        before = "|"
        for lexeme in lexemes:
            if lexeme.kind == "-" and before in _SEPARATORS:
                self._source.add("syntax-error", "this `-` follows no note or setting", lexeme.span, "remove it")
            before = before if lexeme.kind == "NEWLINE" else lexeme.kind

    def _check_heard(self) -> None:
        if self._unheard and not self._source.failed:
            help = "an instrument plays the notes after it; move it before them"
            self._source.add("ineffective-setting", "this instrument plays no note", self._unheard, help)

    def _setting(self, setting: Node) -> None:
        source = self._source
        if node := setting.get("octave"):
            self._octave = source.whole_number(node.text[3:], node.span, "the octave of `mod`", 1, 7) or self._octave
        elif node := setting.get("usualDuration"):
            self._duration = _length(node.text)
        elif (node := setting.get("instrument")) and (word := node.get("word")):
            self._check_heard()
            if word.text in _INSTRUMENTS:
                self._instrument, self._unheard = word.text, node.span
            else:
                help = f"the instruments are {', '.join(_INSTRUMENTS)}"
                source.add("undefined-name", f"there is no instrument {quote(word.text)}", word.span, help)
        elif (node := setting.get("tempo")) and (number := node.get("number")):
            self._set_tempo(number)

    def _set_tempo(self, node: Node) -> None:
        if "." in node.text:
            self._source.add("invalid-value", f"a tempo is a whole number, not {quote(node.text)}", node.span)
            return
        tempo = self._source.whole_number(node.text, node.span, "a tempo", 10, 299)
        if tempo and self._tempo is None:
            self._tempo = tempo, node.span
        elif tempo and self._tempo and tempo != self._tempo[0]:
            message = f"the first tempo stands, so the piece stays at {self._tempo[0]}"
            self._source.add("ineffective-setting", message, node.span, see=(self._tempo[1], "the first tempo"))

    def _note(self, note: Node) -> None:
        source = self._source
        pitch, time, duration = note.get("pitch"), note.get("time"), note.get("duration")
        match = re.fullmatch("([a-z]+?)([#b]?)([0-9]*)", pitch.text) if pitch else None
        if pitch is None or match is None:
            return
        octave = source.whole_number(match[3], pitch.span, "an octave", 1, 8) if match[3] else self._octave
        if time is None or octave is None:
            return
        whole, _, places = time.text[1:].strip().partition(".")
        onset = meant(f"{whole.lstrip('0')[: MAX_DIGITS + 1] or 0}.{places[:20]}")
        self._count += 1
        if onset >= _LATEST or self._count > MAX_EVENTS:
            what = f"{MAX_MEASURES:,} measures of 4/4" if onset >= _LATEST else f"{MAX_EVENTS:,} notes"
            raise source.beyond_limit(f"with this note the piece has more than {what}", note.span)
        if self._instrument not in self._players:
            name, program = _INSTRUMENTS[self._instrument]
            self._players[self._instrument] = Player(name, source, note.span, program)
        sound = Pitch(SOLFEGE[match[1]], {"#": 1, "b": -1, "": 0}[match[2]], octave - 1)
        length = _length(duration.text) if duration else self._duration
        self._players[self._instrument].tones.append(Tone(onset, length, sound, note.span))
        self._unheard = None
