"""Turns the units that a track plays into its notes and messages."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from fractions import Fraction
from random import Random
from typing import Any

from kernmens.diagnostics import Span
from kernmens.notations.sequencer.devices import DEVICES, Command, control
from kernmens.notations.sequencer.forms import Play
from kernmens.writing.midi.messages import LEVELS
from kernmens.writing.midi.piece import Message
from kernmens.writing.timed.music import ZERO, Music, Player, Tonality, Tone, spelled

_LOUDEST = 126
_MOST_BEND = 8191
_BANK = (0, 32)  # the controllers that choose it


def count_events(play: Play) -> int:
    """Estimate the notes and messages of a unit. A long system exclusive message counts as several."""
    commands = sum(1 + len(attributes.get("data", ())) // 100 for _, attributes in _commands(play))
    changes = sum(max(1, *map(len, layer)) for layer in play["controles"])
    return play.steps * (max(1, len(play["voces"])) + changes) + commands


def _commands(play: Play) -> list[Command]:
    return [command for key, (_, make) in DEVICES.items() if play[key] for command in make(play[key])]


def _cycled(values: list[Any], step: int) -> Any:
    return values[step % len(values)]


def _velocity(level: Fraction | float) -> int:
    return max(0, min(_LOUDEST, int(level * _LOUDEST)))


class Performer:
    """Adds one player to the music."""

    def __init__(self, player: Player, music: Music, random: Random) -> None:
        self._player, self._music, self._random = player, music, random
        self._key_times = sorted(music.keys)
        self._levels: dict[Fraction, int] = {}
        self._channel = 0
        self._bends = False
        self.left_to_chance = False

    def perform(self, plays: list[Play]) -> None:
        player, time, timed = self._player, ZERO, True
        self._bends = any("tonos" in play.settings for play in plays)
        for play in plays:
            timed = timed and play.known
            if timed and time + play["desplazar"] < 0:
                message = f"this moves a unit at quarter note {time} to before the start of the piece"
                help = "move it less, or later units only"
                player.source.add("invalid-value", message, play.span_of("desplazar"), help)
            if play.known:
                time += self._play(play, time + play["desplazar"])
        self._music.end = max(self._music.end, time)
        player.messages = list(_without_repeats(player.messages))
        programs = (message for message in player.messages if message.type == "program_change")
        player.program = next((message.attributes["program"] for message in programs), 0)
        if any("dinamicas" in play.settings for play in plays):
            self._mark_dynamics()
        self._music.players.append(player)

    def _mark_dynamics(self) -> None:
        marks = {level: min(LEVELS, key=lambda mark: abs(LEVELS[mark] - level)) for level in set(self._levels.values())}
        previous = None
        for time, level in sorted(self._levels.items()):
            if marks[level] != previous:
                self._player.dynamics[time] = previous = marks[level]

    def _send(self, time: Fraction, commands: Iterable[Command], span: Span | None = None) -> None:
        for kind, attributes in commands:
            channel = {} if kind in ("sysex", "lyrics") else {"channel": self._channel}
            self._player.messages.append(Message(time, kind, attributes | channel, span))

    def _play(self, play: Play, start: Fraction) -> Fraction:
        """Play a unit and return its length. Controllers go before a program, since they may choose its bank."""
        self._channel = (self._player.channel or 0) if play["canal"] is None else play["canal"]
        self._send(start, _commands(play))
        time = start
        for step in range(play.steps):
            self._send(
                time, (control(*change) for layer in play["controles"] for change in _cycled(layer, step).items())
            )
            if (program := _cycled(play["programas"], step)) is not None:
                self._send(time, [("program_change", {"program": program})])
            if self._bends:
                self._send(time, [("pitchwheel", {"pitch": min(_cycled(play["tonos"], step), _MOST_BEND)})])
            if lyric := _cycled(play["letras"], step):
                self._send(time, [("lyrics", {"text": lyric})], play.span_of("letras"))
                self._player.lyrics[time] = f"{self._player.lyrics.get(time, '')} {lyric}"
            self._sound(play, step, time)
            time += _cycled(play["duraciones"], step)
        self._music.end = max(self._music.end, time)
        return time - start

    def _sound(self, play: Play, step: int, time: Fraction) -> None:
        pointer, level, duration = (_cycled(play[key], step) for key in ("alturas", "dinamicas", "duraciones"))
        low, high = play["fluctuacion"]["min"], play["fluctuacion"]["max"]
        if pointer is None or level <= 0:
            return
        self.left_to_chance = self.left_to_chance or low != high
        factor = low if low == high else low + (high - low) * Fraction(self._random.random())
        velocity = max(1, _velocity(min(level, 1) * factor))
        if not high:
            return
        self._levels[time] = _velocity(min(level, 1) * (low + high) / 2)
        index = bisect_right(self._key_times, time)
        key = self._music.keys[self._key_times[index - 1]] if index else Tonality()
        span = play.span_of("alturas", "transportar", "registracion")
        pointers = (pointer - 1 + play["transponer"] + _cycled(voice, step) for voice in play["voces"] or [[0]])
        for midi in dict.fromkeys(play["transportar"] + _cycled(play["registracion"], each) for each in pointers):
            if 0 <= midi <= 127:
                self._player.tones.append(Tone(time, duration, spelled(midi, key), span, velocity, self._channel))
            else:
                message = f"step {step + 1} of this unit is note {midi}, and MIDI's notes run from 0 to 127"
                help = "a note is `transportar` plus a value of `registracion`; middle C is 60"
                self._player.source.add("invalid-value", message, play.span, help)


def _without_repeats(messages: list[Message]) -> Iterator[Message]:
    """Yield the messages in time order, without the programs and bends that are in force already."""
    current: dict[tuple[str, int], int] = {}
    for message in sorted(messages, key=lambda message: message.time):
        kind, attributes = message.type, message.attributes
        if kind == "control_change" and attributes["control"] in _BANK:
            current.pop(("program_change", attributes["channel"]), None)  # a bank waits for the next program
        elif kind in ("program_change", "pitchwheel"):
            value, initial = (attributes["pitch"], 0) if kind == "pitchwheel" else (attributes["program"], None)
            if current.get((kind, attributes["channel"]), initial) == value:
                continue
            current[kind, attributes["channel"]] = value
        yield message
