"""Writes Musileng as the text that midicomp compiles."""

from fractions import Fraction

from kernmens.writing.timed.music import ZERO, Music, Player, Tone

_CLICKS = 384  # in a pulse, which is the lower number of the meter


def midicomp_text(music: Music) -> str:
    meter = music.meters[ZERO]

    def clock(time: Fraction) -> str:
        pulses, clicks = divmod(int(time * meter.unit * _CLICKS / 4), _CLICKS)
        return f"{pulses // meter.count:03}:{pulses % meter.count:02}:{clicks:03}"

    conductor = [(ZERO, f"TimeSig {meter} 24 8"), (ZERO, f"Tempo {round(60_000_000 / music.tempos[ZERO])}")]
    lines = [f"MFile 1 {len(music.players) + 1} {_CLICKS}"]
    for events in ([*conductor, (ZERO, "Meta TrkEnd")], *(_events(p, n) for n, p in enumerate(music.players, 1))):
        lines += ["MTrk", *(f"{clock(time)} {event}" for time, event in events), "TrkEnd"]
    return "\n".join([*lines, ""])


def first_dropped(music: Music) -> Tone | None:
    """Return the first note that midicomp would lose, because its start or end seems to lie before the last event.

    midicomp has 384 clicks to the quarter note, so in a shorter pulse a late click overtakes the next pulse.
    """
    unit = music.meters[ZERO].unit

    def as_read(time: Fraction) -> Fraction:
        pulses, clicks = divmod(time * unit * _CLICKS / 4, _CLICKS)
        return pulses * _CLICKS * 4 / unit + clicks

    for player in music.players:
        reached = ZERO
        for tone in player.tones:
            start, end = as_read(tone.onset), as_read(tone.onset + tone.duration)
            if not reached <= start <= end:
                return tone
            reached = end
    return None


def _events(player: Player, channel: int) -> list[tuple[Fraction, str]]:
    end = max([ZERO, *player.breaks, *(tone.onset + tone.duration for tone in player.tones)])
    events = [(ZERO, f'Meta TrkName "{player.name}"'), (ZERO, f"ProgCh ch={channel} prog={player.program}")]
    for tone in player.tones:
        pitch = tone.pitch
        note = f"ch={channel} note={pitch.step.lower()}{'+' * pitch.alter}{'-' * -pitch.alter}{pitch.octave + 1}"
        events += [(tone.onset, f"On {note} vol={tone.velocity}"), (tone.onset + tone.duration, f"Off {note} vol=0")]
    return [*events, (end, "Meta TrkEnd")]
