"""From a piece to the bytes of a MIDI file: ticks, channels, and notes that do not cut each other off."""

import struct
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import chain
from math import gcd, lcm
from operator import attrgetter, itemgetter
from typing import Any

from kernmens.diagnostics import quote
from kernmens.extras import require
from kernmens.loading.options import check_encoding
from kernmens.model.rhythm import QUARTER, Ticks, to_quarters, to_ticks
from kernmens.syntax.cache import Memo
from kernmens.writing.midi.messages import Beyond
from kernmens.writing.midi.piece import MELODIC_CHANNELS, PERCUSSION, Message, Piece, Track

_USUAL, _FINEST = 480, 0x7FFF  # of the file's ticks in a quarter note
_LONGEST_WAIT = 0x0FFFFFFF
_META = ("set_tempo", "time_signature", "key_signature")
# By type: the attribute that holds the text, and the number of the event.
_TEXTS = {
    "text": ("text", 1),
    "copyright": ("text", 2),
    "track_name": ("name", 3),
    "lyrics": ("text", 5),
    "marker": ("text", 6),
}
_NOTE_OFF, _NOTE_ON = 0x80, 0x90
_EMPTY_TEXT, _END_OF_TRACK = b"\xff\x01\x00", b"\xff\x2f\x00"
_BYTES = [bytes((value,)) for value in range(128)]
_OF_THE_CHANNEL = ("program_change", "control_change")
# On one tick: what sets the scene, then releases, then all else, then attacks.
_SETUP, _RELEASE, _OTHER, _ATTACK = range(4)

_Event = tuple[int, bytes]  # four times its tick plus its rank, and what follows its wait in the file


@dataclass(slots=True)
class _Strike:
    start: int
    end: int
    track: int
    velocity: int


def _resolution(times: Counter[Ticks]) -> int:
    """The ticks in a quarter note that hold every time exactly, or if none can, as many times as can be."""
    found: defaultdict[int, int] = defaultdict(int)
    for time, count in times.items():
        found[QUARTER // gcd(time, QUARTER) if isinstance(time, int) else to_quarters(time).denominator] += count
    exact = 1
    for denominator in sorted(found, key=lambda d: (-found[d], d)):
        if lcm(exact, denominator) <= _FINEST:
            exact = lcm(exact, denominator)
    if any(exact % denominator for denominator in found):
        return _FINEST // exact * exact
    return lcm(exact, _USUAL) if lcm(exact, _USUAL) <= _FINEST else exact * -(-_USUAL // exact)


def _tick(time: Ticks, quarter: int) -> int:
    """Each time is rounded by itself, so nothing drifts."""
    whole, left = divmod(time * quarter, QUARTER)
    return round(to_quarters(time) * quarter) if left else whole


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
    strikes.sort(key=attrgetter("end"), reverse=True)
    strikes.sort(key=attrgetter("start"))
    index = 0
    while index < len(strikes):
        alone = strikes[index]
        if index + 1 == len(strikes) or (
            strikes[index + 1].start >= alone.end + (strikes[index + 1].track != alone.track)
        ):
            yield alone
            index += 1
            continue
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
    """mido spells out the other events. Notes are too many for its checks."""
    mido = require("mido", "midi")
    check_encoding(encoding)
    tracks = [piece.conductor, *piece.tracks]
    channels = [0, *_channels(piece.tracks, beyond)]
    times = Counter(chain.from_iterable(map(attrgetter("start", "end"), chain(*(own.sounds for own in tracks)))))
    quarter = _resolution(times)
    ticks = {time: _tick(time, quarter) for time in times}
    events: list[list[_Event]] = []
    keys: defaultdict[tuple[int, int], list[_Strike]] = defaultdict(list)
    for number, (track, channel) in enumerate(zip(tracks, channels, strict=True)):
        setup = [Message(Fraction(0), "track_name", {"name": track.name}, track.span)] if track.name else []
        if number and channel != PERCUSSION and track.channel is None:
            setup.append(Message(Fraction(0), "program_change", {"program": track.program}))
        events.append(
            [
                (4 * _tick(to_ticks(message.time), quarter) + rank, _encoded(mido, message, channel, encoding, beyond))
                for rank, messages in ((_SETUP, setup), (_OTHER, track.messages))
                for message in messages
            ]
        )
        for sound in track.sounds:
            start, end = ticks[sound.start], ticks[sound.end]
            strike = _Strike(start, end if end > start else start + 1, number, sound.velocity)
            keys[channel if sound.channel is None else sound.channel, sound.key].append(strike)
    for (channel, key), strikes in keys.items():
        attack, release = bytes((_NOTE_ON | channel, key)), bytes((_NOTE_OFF | channel, key, 64))
        for strike in _untangle(strikes):
            own = events[strike.track]
            own.append((4 * strike.start + _ATTACK, attack + _BYTES[strike.velocity]))
            own.append((4 * strike.end + _RELEASE, release))
    header = b"MThd" + struct.pack(">IHHH", 6, 1, len(tracks), quarter)
    return b"".join([header, *(_chunk(own, round(piece.end * quarter)) for own in events)])


def _encoded(mido: Any, message: Message, channel: int, encoding: str, beyond: Beyond) -> bytes:
    _, kind, values, span = message
    if kind in _TEXTS:
        text = str(values[_TEXTS[kind][0]])
        data = text.encode(encoding, "replace")
        if data.decode(encoding, "replace") != text:
            beyond(f"{quote(text)} cannot be written in {encoding}, so some letters are replaced", span)
        return bytes((0xFF, _TEXTS[kind][1])) + _NUMBERS[len(data)] + data
    if kind in _META:
        return bytes(mido.MetaMessage(kind, **values).bytes())
    if kind == "sysex":
        data = bytes(mido.Message(kind, **values).bytes())
        return data[:1] + _NUMBERS[len(data) - 1] + data[1:]
    return bytes(mido.Message(kind, **{"channel": channel} | values).bytes())


def _number(value: int) -> bytes:
    """In sevens of bits, with the top bit set in all but the last."""
    sevens = range((value.bit_length() - 1) // 7, 0, -1)
    return bytes([*(0x80 | value >> 7 * place & 0x7F for place in sevens), value & 0x7F])


_NUMBERS = Memo(_number, 10_000)


def _chunk(events: list[_Event], end: int) -> bytes:
    events.sort(key=itemgetter(0))
    events.append((max(4 * end, events[-1][0] if events else 0), _END_OF_TRACK))
    data, now, status = bytearray(), 0, 0
    for order, event in events:
        wait = (order >> 2) - now
        now += wait
        while wait > _LONGEST_WAIT:
            data += _NUMBERS[_LONGEST_WAIT] + _EMPTY_TEXT
            wait, status = wait - _LONGEST_WAIT, 0
        data += _NUMBERS[wait]
        data += event[1:] if event[0] == status < 0xF0 else event  # a channel's status byte is not repeated
        status = event[0]
    return b"MTrk" + struct.pack(">I", len(data)) + data
