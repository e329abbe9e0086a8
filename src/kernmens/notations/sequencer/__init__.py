"""Compiles the sequencer's YAML, a file for each track, in which units of cycling lists are nested in forms."""

from contextlib import nullcontext, suppress
from itertools import cycle
from random import Random

from kernmens.diagnostics import listing, quote
from kernmens.limits import MAX_EVENTS
from kernmens.notations.sequencer.conductor_track import settle_conductor_track
from kernmens.notations.sequencer.forms import Play, Unfolder
from kernmens.notations.sequencer.performer import Performer, count_events
from kernmens.notations.sequencer.plugins import seeded, with_plugin, without_plugin
from kernmens.notations.sequencer.tracks import Track, read_track
from kernmens.notations.source import RefusedError, Source
from kernmens.writing.midi.piece import MELODIC_CHANNELS
from kernmens.writing.timed.music import Music, Player


def compile_sequencer(sources: list[Source], seed: int, allow_plugins: bool | None) -> Music | None:
    """`allow_plugins` is None for a check, which neither runs a plugin nor refuses it."""
    tracks: list[tuple[Track, list[Play]]] = []
    for source in sources:
        with suppress(RefusedError):  # the other files are still read
            if not source.refused:
                track = read_track(source)
                tracks.append((track, Unfolder(track).unfold()))
    run_plugins = allow_plugins and not any(source.failed for source in sources)
    count = 0
    for number, (track, plays) in enumerate(tracks, 1):
        with seeded(f"{seed} {number}") if run_plugins and track.plugin else nullcontext():
            changed = with_plugin(track, plays) if run_plugins else without_plugin(track, plays, allow_plugins)
            for index, play in enumerate(changed):
                plays[index] = play
                if (count := count + count_events(play)) > MAX_EVENTS:
                    message = f"with its repeats played, the piece has more than {MAX_EVENTS:,} notes and messages"
                    raise track.source.beyond_limit(message, track.top.span)
    music = _perform(tracks, seed)
    known = all(play.known for _, plays in tracks for play in plays)
    return music if known and not any(source.failed for source in sources) else None


def _perform(tracks: list[tuple[Track, list[Play]]], seed: int) -> Music:
    """A track gets a channel that no unit names, for the units that name none."""
    music = settle_conductor_track({track.source: plays for track, plays in tracks if all(p.known for p in plays)})
    named = {play["canal"] for _, plays in tracks for play in plays}
    free = [channel for channel in MELODIC_CHANNELS if channel not in named]
    channels, taken = cycle(free or MELODIC_CHANNELS), 0
    for number, (track, plays) in enumerate(tracks, 1):
        source, span = track.source, track.top.span
        needs_channel = any(play["canal"] is None for play in plays)
        channel = next(channels) if needs_channel else plays[0]["canal"] if plays else 0
        if needs_channel and (taken := taken + 1) > len(free):
            message = f"no MIDI channel is left for this track, so it shares channel {channel}, and its program"
            source.add("conflicting-tracks", message, span, "choose which tracks share one with `canal`")
        player = Player(track.name or f"Track {number}", source, span, channel=channel)
        performer = Performer(player, music, Random(f"{seed} {number}"))
        performer.perform(plays)
        if performer.left_to_chance or track.plugin:
            music.seed = seed
        if not plays and not source.failed:
            _no_music(track)
    return music


def _no_music(track: Track) -> None:
    if silent := [quote(name) for name, unit in track.units.items() if not unit.times]:
        message = f"the track plays no unit, since `reiterar` is 0 in {listing(silent)}"
        track.source.add("no-music", message, track.top.span, "write `reiterar: 1` to play a unit once")
    else:
        track.source.add("no-music", "the track plays no unit", track.top.span, "list its units in `forma: [a, b]`")
