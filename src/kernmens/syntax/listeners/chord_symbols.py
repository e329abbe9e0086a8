"""Builds a chord symbol from its parse tree."""

from dataclasses import replace
from typing import Any

from kernmens.diagnostics import quote
from kernmens.model.markings import ChordSymbol
from kernmens.model.pitch import Interval, Pitch, alteration, scale_interval
from kernmens.syntax.chord_qualities import FUNCTIONAL_KINDS, QUALITIES, SHORTHANDS, note_named
from kernmens.syntax.engine import MeaningError
from kernmens.syntax.generated.ChordSymbolListener import ChordSymbolListener

_WORDS = {"M": "maj", "^": "maj", "m": "min", "o": "dim", "h": "hdim"}
_ALTERED = frozenset(map(Interval.parse, ("M3", "m7", "m9", "A9", "A11", "m13")))
_THIRD = 2  # steps
_UNISON = Interval(0, 0)


class SymbolListener(ChordSymbolListener):  # type: ignore[misc]
    """Collects the intervals above the root."""

    def __init__(self) -> None:
        self._chords: list[ChordSymbol] = []
        self._quality = ""
        self._intervals: set[Interval] = set()
        self._has_root = True

    def exitKind(self, ctx: Any) -> None:
        name = ctx.start.text.strip()
        self._quality = SHORTHANDS.get(name, name)
        if self._quality not in QUALITIES and name not in FUNCTIONAL_KINDS and name != "none":
            raise MeaningError(f"{quote(name)} is no kind of chord", ctx)
        self._intervals = set(QUALITIES[self._quality].intervals if self._quality in QUALITIES else ())

    def exitDescription(self, ctx: Any) -> None:
        words = {_WORDS.get(quality.start.text, quality.start.text) for quality in ctx.quality()}
        words |= {"aug"} if ctx.augmented() else set()
        size = int(ctx.size().start.text) if ctx.size() else 7 if words & {"hdim", "dom"} else None
        if size in (3, 8, 10, 12):
            raise MeaningError(f"no chord is named by the number {size}", ctx.size())
        self._intervals = set() if ctx.getText() == ":" else _stacked(words, size)  # `C:(3,5)` lists all its notes
        if suspension := ctx.suspension():
            self._omit(_THIRD)
            self._intervals.add(scale_interval(int(suspension.stop.text) if suspension.NUMBER() else 4))
        # A suspension decides the quality, so `7sus` is `sus4` with an added seventh.
        names = (name for name in QUALITIES if name.startswith("sus") == bool(suspension))
        self._quality = min(names, key=lambda name: _distance(QUALITIES[name].intervals, self._intervals))

    def exitChange(self, ctx: Any) -> None:
        if ctx.ALTERED():
            self._intervals = set(_ALTERED)
            return
        interval = scale_interval(5, 1) if ctx.augmented() else _degree(ctx.degree())
        if ctx.OMIT():
            self._has_root = self._has_root and interval != _UNISON
            self._omit(interval.steps)
        else:
            self._intervals.discard(scale_interval(interval.steps + 1))
            self._intervals.add(interval)

    def _omit(self, steps: int) -> None:
        self._intervals = {interval for interval in self._intervals if interval.steps != steps}

    def exitChord(self, ctx: Any) -> None:
        root = bass = note_named(ctx.start.text)
        has_root, self._has_root = self._has_root, True
        if ctx.getText().endswith("6/9") and ":" not in ctx.getText():
            self._intervals.add(scale_interval(9))
        elif below := ctx.bass():
            bass = root + _degree(below.degree()) if below.degree() else note_named(below.stop.text)
        bass = Pitch(bass.step, bass.alter, root.octave - 1)
        if self._quality not in QUALITIES:
            self._chords.append(ChordSymbol() if self._quality == "none" else ChordSymbol(root, self._quality, bass))
            return
        usual, intervals = QUALITIES[self._quality].intervals, self._intervals - {_UNISON}
        tones = [root + interval for interval in (intervals | {_UNISON} if has_root else intervals)]
        if all((tone.step, tone.alter) != (bass.step, bass.alter) for tone in tones):
            tones.append(root + (Pitch(bass.step, bass.alter, root.octave + 1) - root).simple)
        added = tuple(sorted(intervals - usual))
        omitted = tuple(sorted((usual if has_root else usual | {_UNISON}) - intervals))
        self._chords.append(ChordSymbol(root, self._quality, bass, tuple(sorted(tones)), added, omitted))

    def exitSymbol(self, ctx: Any) -> None:
        first, *then = self._chords[: len(ctx.chord())] or [ChordSymbol()]  # without a substitute
        self.value = replace(first, then=tuple(then))


def _degree(ctx: Any) -> Interval:
    return scale_interval(int(ctx.stop.text), 1 if ctx.PLUS() else alteration(ctx.start.text))


def _stacked(words: set[str], size: int | None) -> set[Interval]:
    """Return the intervals that the words and the number of a symbol stand for."""
    diminished = bool(words & {"dim", "hdim"})
    third = scale_interval(3, -1 if diminished or "min" in words else 0)
    fifth = scale_interval(5, -1 if diminished else 1 if "aug" in words else 0)
    match size:
        case 1:
            return set()
        case 5:
            return {fifth}
        case None:
            return {third, fifth, scale_interval(7)} if {"min", "maj"} <= words else {third, fifth}
        case 2 | 4 | 6:
            return {third, fifth, scale_interval(size)}
    seventh = scale_interval(7, 0 if "maj" in words else -2 if "dim" in words else -1)
    return {third, fifth, seventh, *map(scale_interval, range(9, size + 1, 2))}


def _distance(usual: frozenset[Interval], intervals: set[Interval]) -> tuple[int, int]:
    """Rank a quality for some intervals: first by the notes that it has too many, then by those that it lacks."""
    return len(usual - intervals), len(intervals - usual)
