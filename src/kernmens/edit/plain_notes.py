"""A score from plain values."""

import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from numbers import Integral

from kernmens.diagnostics import Span, quote
from kernmens.limits import MAX_EVENTS, MAX_TRACKS
from kernmens.loading.scores import loads
from kernmens.model.degrees import parse_key, signature_of
from kernmens.model.interpretations import Key, Meter, Mode
from kernmens.model.pitch import Pitch
from kernmens.model.rhythm import exact
from kernmens.model.score import Score
from kernmens.writing.timed import builder
from kernmens.writing.timed.music import ZERO, Music, Player, Tonality, Tone, spelled

Quarters = Fraction | float
PlainNote = tuple[Quarters, Quarters, Pitch | str | int | None]

_METER = re.compile(r"([1-9][0-9]?)/([1-9][0-9]?)")
_NOWHERE = Span(1, 1, 1, 1)


class _Caller:
    """The source of the notes is the calling code, so each fault is raised."""

    def add(self, code: str, message: str, span: Span, help: str | None = None) -> None:
        raise ValueError(message)

    def beyond_limit(self, message: str, span: Span) -> Exception:
        return ValueError(message)


def build(
    notes: Iterable[PlainNote] | Mapping[str, Iterable[PlainNote]],
    *,
    meter: Meter | str = "4/4",
    key: Key | str | None = None,
    tempo: float | None = None,
    pickup: Quarters = 0,
) -> Score:
    """Build a **kern score of (onset, duration, pitch) values, or of a dict of them by part name, from the top.

    Times are in quarter notes from the start. A pitch is a `Pitch`, a name, a MIDI number, or None for a rest.
    """
    tonality = Tonality() if key is None else _tonality(key)
    parts = notes if isinstance(notes, Mapping) else {"": notes}
    if len(parts) > MAX_TRACKS:
        raise ValueError(f"there are {len(parts)} parts, and the limit is {MAX_TRACKS}")
    music = Music([], ZERO, {}, {ZERO: _meter(meter)}, {} if key is None else {ZERO: tonality})
    for name, part in parts.items():
        music.players.append(player := Player(str(name), _Caller(), _NOWHERE, program=-1))
        for count, plain in enumerate(part):
            if count == MAX_EVENTS:
                raise ValueError(f"a part has more than {MAX_EVENTS:,} notes")
            music.end = max(music.end, _add(player, plain, tonality))
    if not music.end:
        raise ValueError("there is no note to build a score of")
    music.pickup = exact(pickup, "a pickup")
    if music.pickup >= music.meters[ZERO].duration:
        raise ValueError(f"a pickup is shorter than a measure of {music.meters[ZERO]}, and {pickup} is not")
    if tempo is not None:
        if not 1 <= tempo <= 10_000:
            raise ValueError(f"a tempo is from 1 to 10,000 quarter notes a minute, not {tempo}")
        music.tempos[ZERO] = Fraction(tempo)
    text = builder.build(music, None)
    return loads(text, max_size=len(text))


def _add(player: Player, plain: PlainNote, key: Tonality) -> Fraction:
    """Add a note or a rest, and return the time at which it ends."""
    try:
        start, length, pitch = plain
    except (TypeError, ValueError):
        raise TypeError(f"expected (onset, duration, pitch), not {plain!r}") from None
    onset, duration = exact(start, "an onset"), exact(length, "a duration", above_zero=True)
    if isinstance(pitch, Integral | int) and 0 <= pitch < 128:
        pitch = spelled(int(pitch), key)
    if pitch is not None:
        pitch = pitch if isinstance(pitch, Pitch) else Pitch.parse(str(pitch))
        player.tones.append(Tone(onset, duration, pitch, _NOWHERE))
    return onset + duration


def _meter(meter: Meter | str) -> Meter:
    if isinstance(meter, Meter):
        return meter
    if (match := _METER.fullmatch(str(meter))) is None:
        raise ValueError(f"{quote(str(meter))} is no meter; write one like `3/4`")
    return Meter(int(match[1]), Fraction(match[2]))


def _tonality(name: Key | str) -> Tonality:
    step, alter, mode = parse_key(name)
    key = Key(step, alter, mode or (Mode.MINOR if str(name).strip()[0].islower() else Mode.MAJOR))
    if key.mode not in (Mode.MAJOR, Mode.MINOR) or abs(signature_of(key)) > 7:
        raise ValueError(f"{key} is no major or minor key of up to seven sharps or flats")
    return Tonality(signature_of(key), key.mode is Mode.MINOR)
