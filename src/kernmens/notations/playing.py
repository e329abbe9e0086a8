"""From timed notes to a piece for the MIDI writer."""

from collections.abc import Mapping

from kernmens.model.rhythm import to_ticks
from kernmens.writing.midi.messages import Beyond, key_message, meter_message, tempo_message
from kernmens.writing.midi.piece import Message, Piece, Sound, Track
from kernmens.writing.timed.music import ZERO, Music, Player


def play(music: Music, tempo: float | None, programs: Mapping[int, int], beyond: Beyond) -> Piece:
    """`tempo` and `programs` take the place of those in the music."""
    tempos = {ZERO: tempo} if tempo else {time: float(speed) for time, speed in music.tempos.items()}
    messages = [
        *(meter_message(time, meter, None, beyond) for time, meter in music.meters.items()),
        *(key_message(time, *key) for time, key in music.keys.items()),
        *(tempo_message(time, speed, None, beyond) for time, speed in tempos.items()),
    ]
    tracks = [_track(player, programs.get(number)) for number, player in enumerate(music.players, 1)]
    return Piece(Track("", messages=[message for message in messages if message]), tracks, music.end)


def _track(player: Player, program: int | None) -> Track:
    sounds = [
        Sound(to_ticks(t.onset), to_ticks(t.onset + t.duration), t.pitch.midi, t.velocity, t.channel)
        for t in player.tones
    ]
    messages = player.messages
    if program is not None and player.channel is not None:
        channels = sorted(channel for channel in player.channels() if channel is not None)
        changes = [Message(ZERO, "program_change", {"program": program, "channel": channel}) for channel in channels]
        messages = changes + [message for message in messages if message.type != "program_change"]
    return Track(
        player.name, player.program if program is None else program, sounds, messages, player.span, player.channel
    )
