"""From a piece to the bytes of a MIDI file: ticks, channels, and notes that do not cut each other off."""

import io
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from math import lcm
from typing import Any

from kernmens.api.options import check_encoding
from kernmens.diagnostics import Span, quote
from kernmens.extras import require
from kernmens.midi.conducting import Beyond
from kernmens.midi.piece import MELODIC_CHANNELS, PERCUSSION, Piece, Track

_USUAL, _FINEST = 480, 0x7FFF  # ticks in a quarter note
_LONGEST_WAIT = 0x0FFFFFFF
_META = ("set_tempo", "time_signature", "key_signature", "lyrics", "track_name", "marker", "text", "copyright")
_TEXTS = {"lyrics": "text", "marker": "text", "text": "text", "copyright": "text", "track_name": "name"}
_OF_THE_CHANNEL = ("program_change", "control_change")
# On one tick: what sets the scene, then releases, then all else, then attacks.
_SETUP, _RELEASE, _OTHER, _ATTACK = range(4)

_Event = tuple[int, int, str, dict[str, Any]]


@dataclass(slots=True)
class _Strike:
    start: int
    end: int
    track: int
    velocity: int


def resolution(piece: Piece) -> int:
    """The ticks in a quarter note that hold every time exactly, or if none can, as many times as can be."""
    found: defaultdict[int, int] = defaultdict(int)
    for track in piece.tracks:
        for sound in track.sounds:
            found[sound.start.denominator] += 1
            found[sound.end.denominator] += 1
    exact = 1
    for denominator in sorted(found, key=lambda d: (-found[d], d)):
        if lcm(exact, denominator) <= _FINEST:
            exact = lcm(exact, denominator)
    if any(exact % denominator for denominator in found):
        return _FINEST // exact * exact
    return lcm(exact, _USUAL) if lcm(exact, _USUAL) <= _FINEST else exact * -(-_USUAL // exact)


def _sound(track: Track) -> tuple[int, int]:
    """Equal for tracks that may share a channel. One that changes its program, or has a pedal, needs its own."""
    return track.program, id(track) if any(message.type in _OF_THE_CHANNEL for message in track.messages) else 0


def _channels(tracks: list[Track], beyond: Beyond) -> list[int]:
    """A channel for each track. When they run out, tracks with one program share one."""
    free = list(MELODIC_CHANNELS)
    found = {id(track): track.channel for track in tracks if track.channel is not None}
    needy = [t for t in tracks if t.channel is None and {sound.channel for sound in t.sounds} != {PERCUSSION}]
    sounds = {id(track): _sound(track) for track in needy}
    spare = len(free) - len(set(sounds.values()))
    by_sound: dict[tuple[int, int], int] = {}
    for track in needy:
        sound = sounds[id(track)]
        if free and (sound not in by_sound or spare > 0):
            spare -= sound in by_sound
            by_sound[sound] = free.pop(0)
        elif sound not in by_sound:
            sound = min(by_sound, key=lambda other: (bool(other[1]), abs(other[0] - track.program)))
            beyond(f"MIDI has too few channels, so {quote(track.name)} is played by program {sound[0]}", track.span)
            track.program = sound[0]
            track.messages = [message for message in track.messages if message.type not in _OF_THE_CHANNEL]
        found[id(track)] = by_sound[sound]
    return [found.get(id(track), PERCUSSION) for track in tracks]


def _untangle(strikes: list[_Strike]) -> Iterator[_Strike]:
    """The strikes of one key on one channel. Any release silences them all, so none comes while one should sound."""
    strikes.sort(key=lambda strike: (strike.start, -strike.end))
    index = 0
    while index < len(strikes):
        cluster: list[_Strike] = []
        end = strikes[index].end
        while index < len(strikes) and (not cluster or strikes[index].start < end):
            cluster.append(strikes[index])
            end = max(end, strikes[index].end)
            index += 1
        last: dict[int, _Strike] = {}
        for strike in cluster:
            before = last.get(strike.track)
            if before and before.start == strike.start:
                before.velocity = max(before.velocity, strike.velocity)
                continue
            if before:  # struck again
                before.end = strike.start
                yield before
            last[strike.track] = strike
        following = strikes[index] if index < len(strikes) else None
        for strike in last.values():
            # Tracks have no order among themselves, so a release must come before another track's attack.
            crowded = following is not None and following.start == end and following.track != strike.track
            strike.end = max(strike.start + 1, end - crowded)
            yield strike


def write_piece(piece: Piece, encoding: str, beyond: Beyond) -> bytes:
    mido = require("mido", "midi")
    check_encoding(encoding)
    tracks = [piece.conductor, *piece.tracks]
    channels = [0, *_channels(piece.tracks, beyond)]
    quarter = resolution(piece)

    def tick(time: Fraction) -> int:
        return round(time * quarter)  # each time is rounded by itself, so nothing drifts

    events: list[list[_Event]] = [[] for _ in tracks]
    keys: defaultdict[tuple[int, int], list[_Strike]] = defaultdict(list)
    for number, (track, channel) in enumerate(zip(tracks, channels, strict=True)):
        messages: list[tuple[int, int, str, dict[str, Any], Span | None]] = []
        if track.name:
            messages.append((0, _SETUP, "track_name", {"name": track.name}, track.span))
        if number and channel != PERCUSSION and track.channel is None:
            messages.append((0, _SETUP, "program_change", {"program": track.program}, None))
        messages += [(tick(time), _OTHER, kind, values, span) for time, kind, values, span in track.messages]
        for time, rank, kind, values, span in messages:
            if kind in _TEXTS:
                text = str(values[_TEXTS[kind]])
                data = text.encode(encoding, "replace")
                if data.decode(encoding, "replace") != text:
                    beyond(f"{quote(text)} cannot be written in {encoding}, so some letters are replaced", span)
                values = {_TEXTS[kind]: data.decode("latin-1")}  # which mido turns back into these bytes
            elif kind not in _META and kind != "sysex":
                values = {"channel": channel} | values
            events[number].append((time, rank, kind, values))
        for sound in track.sounds:
            strike = _Strike(tick(sound.start), max(tick(sound.end), tick(sound.start) + 1), number, sound.velocity)
            keys[channel if sound.channel is None else sound.channel, sound.key].append(strike)
    for (channel, key), strikes in keys.items():
        for strike in _untangle(strikes):
            events[strike.track] += [
                (strike.start, _ATTACK, "note_on", {"channel": channel, "note": key, "velocity": strike.velocity}),
                (strike.end, _RELEASE, "note_off", {"channel": channel, "note": key}),
            ]
    file = mido.MidiFile(type=1, ticks_per_beat=quarter)
    file.tracks += [mido.MidiTrack(_timed(mido, found, tick(piece.end))) for found in events]
    output = io.BytesIO()
    file.save(file=output)
    return output.getvalue()


def _timed(mido: Any, events: list[_Event], end: int) -> Iterator[Any]:
    events.sort(key=lambda event: event[:2])
    now = 0
    for time, _, kind, values in (*events, (max(end, events[-1][0] if events else 0), 0, "end_of_track", {})):
        while time - now > _LONGEST_WAIT:
            yield mido.MetaMessage("text", text="", time=_LONGEST_WAIT)
            now += _LONGEST_WAIT
        yield (mido.MetaMessage if kind in _META or kind == "end_of_track" else mido.Message)(
            kind, time=time - now, **values
        )
        now = time
