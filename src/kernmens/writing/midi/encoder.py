"""Encodes a piece as a MIDI file: ticks, channels, and notes that do not cut each other off.

Notes are encoded here, since with mido's messages writing would take more than twice as long. mido encodes the rare
events, such as tempos and controllers.
"""

import struct
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from math import gcd, lcm
from operator import attrgetter, itemgetter
from typing import Any, NamedTuple

from kernmens.diagnostics import quote
from kernmens.extras import require
from kernmens.loading.options import check_encoding
from kernmens.model.rhythm import QUARTER, Ticks, to_quarters, to_ticks
from kernmens.syntax.cache import Memo
from kernmens.writing.midi.messages import Warn
from kernmens.writing.midi.piece import MELODIC_CHANNELS, PERCUSSION, Message, Piece, Track

_USUAL, _FINEST = 480, 0x7FFF  # resolutions, in the file's ticks to a quarter note
_LONGEST_DELTA = 0x0FFFFFFF
_META = ("set_tempo", "time_signature", "key_signature")
_TEXTS = {"track_name": 3, "lyrics": 5}  # the numbers of these meta events
_NOTE_OFF, _NOTE_ON = 0x80, 0x90
_EMPTY_TEXT, _END_OF_TRACK = b"\xff\x01\x00", b"\xff\x2f\x00"
_BYTES = [bytes((value,)) for value in range(128)]
_CHANNEL_STATE = ("program_change", "control_change")
_SETUP, _RELEASE, _OTHER, _ATTACK = range(4)  # the ranks that order the events of one tick

_Event = tuple[int, bytes]  # four times its tick plus its rank, and its bytes; a bare tuple, since there are so many


@dataclass(slots=True)
class _Strike:
    start: int
    end: int
    track: int
    velocity: int


def _denominator(time: Ticks) -> int:
    return QUARTER // gcd(time, QUARTER) if isinstance(time, int) else to_quarters(time).denominator


def _resolution(times: list[Ticks]) -> int:
    """Return a resolution that holds every time exactly, or if none does, as many times as it can."""
    exact = lcm(*set(map(_denominator, set(times))))
    if exact <= _FINEST:
        return lcm(exact, _USUAL) if lcm(exact, _USUAL) <= _FINEST else exact * -(-_USUAL // exact)
    counts, exact = Counter(map(_denominator, times)), 1
    for denominator in sorted(counts, key=lambda d: (-counts[d], d)):
        if lcm(exact, denominator) <= _FINEST:
            exact = lcm(exact, denominator)
    return _FINEST // exact * exact


def _tick(time: Ticks, resolution: int) -> int:
    """Each time is rounded by itself, so nothing drifts."""
    whole, left = divmod(time * resolution, QUARTER)
    return round(to_quarters(time) * resolution) if left else whole


class _Patch(NamedTuple):
    """Tracks with equal patches may share a channel. One that changes its program or has a pedal shares with none."""

    program: int
    owner: int | None  # the index of such a track


def _channels(tracks: list[Track], warn: Warn) -> list[int]:
    """Return a channel for each track. When they run out, tracks with one program share one.

    A track with no pitched notes takes none: it is left on that of the drums, whose kit and pedal it may not change.
    """
    channels = [PERCUSSION if track.channel is None else track.channel for track in tracks]
    patches = {
        index: _Patch(track.program, index if any(m.type in _CHANNEL_STATE for m in track.messages) else None)
        for index, track in enumerate(tracks)
        if track.channel is None and any(sound.channel != PERCUSSION for sound in track.sounds)
    }
    for index, track in enumerate(tracks):
        if track.channel is None and index not in patches:
            track.messages = [m for m in track.messages if m.type not in _CHANNEL_STATE or "channel" in m.attributes]
    free = list(MELODIC_CHANNELS)
    spare = len(free) - len(set(patches.values()))
    by_patch: dict[_Patch, int] = {}
    for index, patch in patches.items():
        track = tracks[index]
        if free and (patch not in by_patch or spare > 0):
            spare -= patch in by_patch
            by_patch[patch] = free.pop(0)
        elif patch not in by_patch:
            patch = min(by_patch, key=lambda other: (other.owner is not None, abs(other.program - track.program)))
            warn(f"MIDI has too few channels, so {quote(track.name)} is played by program {patch.program}", track.span)
            track.program = patch.program
            track.messages = [message for message in track.messages if message.type not in _CHANNEL_STATE]
        channels[index] = by_patch[patch]
    return channels


def _untangle(strikes: list[_Strike]) -> Iterator[_Strike]:
    """Reshape the strikes of one key on one channel. A release silences them all, so none may come while one sounds."""
    strikes.sort(key=attrgetter("end"), reverse=True)
    strikes.sort(key=attrgetter("start"))
    index = 0
    while index < len(strikes):
        first = strikes[index]
        index += 1
        if index == len(strikes) or strikes[index].start >= first.end + (strikes[index].track != first.track):
            yield first
            continue
        last, end = {first.track: first}, first.end  # of the strikes that overlap: the latest of each track
        while index < len(strikes) and (strike := strikes[index]).start < end:
            index += 1
            end = max(end, strike.end)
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


def write_piece(piece: Piece, encoding: str, warn: Warn) -> bytes:
    mido = require("mido", "midi")
    check_encoding(encoding)
    tracks = [piece.conductor, *piece.tracks]
    channels = [0, *_channels(piece.tracks, warn)]
    sounds = [sound for track in tracks for sound in track.sounds]
    times = [sound.start for sound in sounds] + [sound.end for sound in sounds]
    resolution = _resolution(times)
    ticks = {time: _tick(time, resolution) for time in set(times)}
    events: list[list[_Event]] = [[] for _ in tracks]
    keys: defaultdict[tuple[int, int], list[_Strike]] = defaultdict(list)
    for number, (track, channel) in enumerate(zip(tracks, channels, strict=True)):
        setup = [Message(Fraction(0), "track_name", {"text": track.name}, track.span)] if track.name else []
        if number and channel != PERCUSSION and track.channel is None:
            setup.append(Message(Fraction(0), "program_change", {"program": track.program}))
        for rank, messages in ((_SETUP, setup), (_OTHER, track.messages)):
            for message in messages:
                order = 4 * _tick(to_ticks(message.time), resolution) + rank
                events[number].append((order, _encode(mido, message, channel, encoding, warn)))
        for sound in track.sounds:
            start, end = ticks[sound.start], ticks[sound.end]
            strike = _Strike(start, end if end > start else start + 1, number, sound.velocity)
            keys[channel if sound.channel is None else sound.channel, sound.key].append(strike)
    for (channel, key), strikes in keys.items():
        attack, release = bytes((_NOTE_ON | channel, key)), bytes((_NOTE_OFF | channel, key, 64))
        for strike in _untangle(strikes):
            events[strike.track].append((4 * strike.start + _ATTACK, attack + _BYTES[strike.velocity]))
            events[strike.track].append((4 * strike.end + _RELEASE, release))
    header = b"MThd" + struct.pack(">IHHH", 6, 1, len(tracks), resolution)
    return b"".join([header, *(_chunk(track_events, round(piece.end * resolution)) for track_events in events)])


def _encode(mido: Any, message: Message, channel: int, encoding: str, warn: Warn) -> bytes:
    kind, values = message.type, message.attributes
    if kind in _TEXTS:
        text = str(values["text"])
        data = text.encode(encoding, "replace")
        if data.decode(encoding, "replace") != text:
            warn(f"{quote(text)} cannot be written in {encoding}, so some letters are replaced", message.span)
        return bytes((0xFF, _TEXTS[kind])) + _VARIABLE_LENGTHS[len(data)] + data
    if kind in _META:
        return bytes(mido.MetaMessage(kind, **values).bytes())
    if kind == "sysex":
        data = bytes(mido.Message(kind, **values).bytes())
        return data[:1] + _VARIABLE_LENGTHS[len(data) - 1] + data[1:]
    return bytes(mido.Message(kind, **{"channel": channel} | values).bytes())


def _variable_length(value: int) -> bytes:
    """Encode a variable-length quantity: seven bits to a byte, with the top bit set in all but the last."""
    sevens = range((value.bit_length() - 1) // 7, 0, -1)
    return bytes([*(0x80 | value >> 7 * place & 0x7F for place in sevens), value & 0x7F])


_VARIABLE_LENGTHS = Memo(_variable_length, 10_000)


def _chunk(events: list[_Event], end: int) -> bytes:
    events.sort(key=itemgetter(0))
    events.append((max(4 * end, events[-1][0] if events else 0), _END_OF_TRACK))
    data, now, status = bytearray(), 0, 0
    for order, event in events:
        delta = (order >> 2) - now
        now += delta
        while delta > _LONGEST_DELTA:
            data += _VARIABLE_LENGTHS[_LONGEST_DELTA] + _EMPTY_TEXT
            delta, status = delta - _LONGEST_DELTA, 0
        data += _VARIABLE_LENGTHS[delta]
        data += event[1:] if event[0] == status < 0xF0 else event  # a channel's status byte is not repeated
        status = event[0]
    return b"MTrk" + struct.pack(">I", len(data)) + data
