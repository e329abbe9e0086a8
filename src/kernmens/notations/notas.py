"""Compiles Notas to timed notes."""

import re
from fractions import Fraction
from typing import Any

from kernmens.diagnostics import Span, quote
from kernmens.limits import MAX_DIGITS, MAX_EVENTS, MAX_MEASURES
from kernmens.model.pitch import Pitch
from kernmens.notations.generated.NotasListener import NotasListener
from kernmens.notations.parser import END, Explanation, Grammar, Lexeme, MissingSeparator, parse
from kernmens.notations.source import Source
from kernmens.notations.terms import SOLFEGE, read_decimal
from kernmens.writing.timed.music import COMMON_TIME, ZERO, Music, Player, Tone

# Each instrument has a name for its part, and a General MIDI program, from 0.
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
_PITCH = re.compile("([a-z]+?)([#b]?)([0-9]*)")
_SEPARATORS = ("-", "|", "NEWLINE")
_NOTE_HELP = "a note is a pitch, a time and perhaps a duration: `do t0`, `fa#5 t1.5 dc.`"
_MOD_HELP = "`mod` sets an octave, as in `mod(oct5)`, or a duration: `mod(durC)`, with RED, B, N, C or SC"


def _explain(lexemes: list[Lexeme], index: int, expected: list[str]) -> Explanation | None:
    found = lexemes[index]
    text, span = found.text, found.span
    for following in lexemes[index + 1 : index + 10]:  # the whole word, as it was typed
        if following.kind not in ("NUMBER", "WORD", "OTHER") or following.span.column != span.end_column:
            break
        text, span = text + following.text, Span(span.line, span.column, span.line, following.span.end_column)
    if expected == ["TIME"]:
        pitch = lexemes[index - 1]
        if found.kind in (*_SEPARATORS, END, "DURATION", "PITCH"):
            return Explanation(f"{quote(pitch.text)} has no time", _NOTE_HELP, pitch.span)
        return Explanation(f"{quote(pitch.text)} needs a time, and {quote(text)} is none", _NOTE_HELP, span)
    if "OCTAVE" in expected and found.kind not in (*_SEPARATORS, END, ")"):
        return Explanation(f"{quote(text)} is neither an octave nor a duration", _MOD_HELP, span)
    if "-" not in expected:
        return None
    if index and lexemes[index - 1].kind == "TIME" and text.startswith("d"):
        return Explanation(f"{quote(text)} is no duration", "the durations are dred, db, dn, dc and dsc", span)
    return Explanation(f"{quote(text)} starts neither a note nor a setting", _NOTE_HELP, span)


def _unseparated(before: Lexeme, note: Lexeme) -> Explanation:
    help = "put `-`, `|` or a line break between two notes"
    return Explanation(f"{quote(note.text)} follows another note with no separator", help)


_GRAMMAR = Grammar(
    "Notas",
    "piece",
    {"OCTAVE": "an octave", "USUAL_DURATION": "a duration", "NUMBER": "a number", "WORD": "an instrument"},
    _SEPARATORS,
    _explain,
    missing_separator=MissingSeparator(("TIME", "DURATION"), ("PITCH",), "|", _unseparated),
)


def compile_notas(source: Source) -> Music | None:
    tree, listener = parse(source, _GRAMMAR), _Listener(source)
    _check_dashes(source, tree.lexemes)
    tree.walk(listener)
    return listener.music


def _check_dashes(source: Source, lexemes: list[Lexeme]) -> None:
    before = "|"
    for lexeme in lexemes:
        if lexeme.kind == "-" and before in _SEPARATORS:
            source.add("syntax-error", "this `-` follows no note or setting", lexeme.span, "remove it")
        before = before if lexeme.kind == "NEWLINE" else lexeme.kind


def _duration(text: str) -> Fraction:
    """Return the quarter notes in a duration such as `dsc.` or `dur(SC.)`."""
    figure = text.removeprefix("dur").removeprefix("d").strip(" \t()").lower()
    return _QUARTERS[figure.rstrip(".")] * (Fraction(3, 2) if "." in figure else 1)


class _Listener(NotasListener):  # type: ignore[misc]
    def __init__(self, source: Source) -> None:
        self.music: Music | None = None
        self._source = source
        self._players: dict[str, Player] = {}
        self._octave, self._duration, self._instrument = 4, Fraction(1), "piano"
        self._tempo = 120
        self._tempo_span: Span | None = None
        self._unheard: Span | None = None  # of an instrument that no note has followed yet
        self._note_count = 0

    def exitOctave(self, ctx: Any) -> None:
        digits = ctx.getText().removeprefix("oct")
        self._octave = self._source.whole_number(digits, ctx.span, "the octave of `mod`", 1, 7) or self._octave

    def exitUsualDuration(self, ctx: Any) -> None:
        self._duration = _duration(ctx.getText())

    def exitInstrument(self, ctx: Any) -> None:
        if not ctx.word():
            return
        self._check_heard()
        if (name := ctx.word().getText()) in _INSTRUMENTS:
            self._instrument, self._unheard = name, ctx.span
        else:
            help = f"the instruments are {', '.join(_INSTRUMENTS)}"
            self._source.add("undefined-name", f"there is no instrument {quote(name)}", ctx.word().span, help)

    def exitNumber(self, ctx: Any) -> None:
        """Set the tempo, since no other rule holds a number."""
        if "." in (text := ctx.getText()):
            self._source.add("invalid-value", f"a tempo is a whole number, not {quote(text)}", ctx.span)
            return
        tempo = self._source.whole_number(text, ctx.span, "a tempo", 10, 299)
        if tempo and self._tempo_span is None:
            self._tempo, self._tempo_span = tempo, ctx.span
        elif tempo and self._tempo_span and tempo != self._tempo:
            message = f"the first tempo stands, so the piece stays at {self._tempo}"
            self._source.add("ineffective-setting", message, ctx.span, see=(self._tempo_span, "the first tempo"))

    def exitNote(self, ctx: Any) -> None:
        source = self._source
        if not ctx.pitch() or not (match := _PITCH.fullmatch(ctx.pitch().getText())):
            return
        step, accidental, digits = match.groups()
        octave = source.whole_number(digits, ctx.pitch().span, "an octave", 1, 8) if digits else self._octave
        if not ctx.time() or octave is None:
            return
        whole, _, places = ctx.time().getText().removeprefix("t").strip().partition(".")
        onset = read_decimal(f"{whole.lstrip('0')[: MAX_DIGITS + 1] or 0}.{places[:20]}")
        self._note_count += 1
        if onset >= _LATEST or self._note_count > MAX_EVENTS:
            what = f"{MAX_MEASURES:,} measures of 4/4" if onset >= _LATEST else f"{MAX_EVENTS:,} notes"
            raise source.beyond_limit(f"with this note the piece has more than {what}", ctx.span)
        if self._instrument not in self._players:
            name, program = _INSTRUMENTS[self._instrument]
            self._players[self._instrument] = Player(name, source, ctx.span, program)
        pitch = Pitch(SOLFEGE[step], {"#": 1, "b": -1, "": 0}[accidental], octave - 1)
        duration = _duration(ctx.duration().getText()) if ctx.duration() else self._duration
        self._players[self._instrument].tones.append(Tone(onset, duration, pitch, ctx.span))
        self._unheard = None

    def exitPiece(self, ctx: Any) -> None:
        if not self._players and not self._source.failed:
            self._source.add("no-music", "the piece has no note", ctx.span, _NOTE_HELP)
        if not self._source.failed:
            self._check_heard()
            players = list(self._players.values())
            end = max(tone.onset + tone.duration for player in players for tone in player.tones)
            self.music = Music(players, end, {ZERO: Fraction(self._tempo)})

    def _check_heard(self) -> None:
        if self._unheard and not self._source.failed:
            help = "an instrument plays the notes after it; move it before them"
            self._source.add("ineffective-setting", "this instrument plays no note", self._unheard, help)
