"""A notation compiles to a Composition, or else raises NotationError."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, BinaryIO

from kernmens.diagnostics import Diagnostic, Severity, Span, plural
from kernmens.diagnostics.catalogue import CATALOGUE
from kernmens.loading.errors import InvalidScoreError, describe_errors
from kernmens.loading.many_files import FileResult
from kernmens.loading.scores import has_error, loads
from kernmens.model.interpretations import Instrument
from kernmens.model.rhythm import to_ticks
from kernmens.model.score import Score
from kernmens.model.structure import Part
from kernmens.notations.source import START
from kernmens.writing.gate import export
from kernmens.writing.midi.encoder import write_piece
from kernmens.writing.midi.messages import check_tempo, key_message, meter_message, programs_by_part, tempo_message
from kernmens.writing.midi.piece import Message, Piece, Sound, Track
from kernmens.writing.timed.music import ZERO, Music, Player


class NotationError(InvalidScoreError):
    """A file in another notation has an error. `files` has the findings of each file, and `score` is empty."""

    def __init__(self, files: Sequence[FileResult]) -> None:
        self.files = tuple(files)
        self.score = loads("", recover=True)
        self.diagnostics = tuple(diagnostic for file in files for diagnostic in file.diagnostics)
        faulty = (file for file in files if has_error(file.diagnostics))
        ValueError.__init__(self, "\n\n".join(describe_errors(f.diagnostics, f.path, f._lines) for f in faulty))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.files,)


@dataclass(frozen=True, slots=True, repr=False, eq=False, match_args=False)
class Composition:
    """Holds a compiled piece, and in `files` its warnings. `seed` repeats it, and is None if chance had no part."""

    files: tuple[FileResult, ...]
    seed: int | None
    _music: Music
    _text: str
    _score: list[Score] = field(default_factory=list)  # holds the score once it is read, though the class is frozen

    @property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        return tuple(diagnostic for file in self.files for diagnostic in file.diagnostics)

    @property
    def score(self) -> Score:
        """The score is the piece in **kern. Its spans are places in that text."""
        if not self._score:
            self._score.append(loads(self._text, max_size=len(self._text)))
        return self._score[0]

    def write_midi(
        self,
        target: str | os.PathLike[str] | BinaryIO,
        *,
        tempo: float | None = None,
        programs: Mapping[int | str, int] | None = None,
        text_encoding: str = "utf-8",
    ) -> list[Diagnostic]:
        """Write all that the notation states, with what **kern cannot hold. The rest is as in `kernmens.midi.write`."""
        music, help = self._music, CATALOGUE["beyond-midi"].help
        check_tempo(tempo)
        parts = [Part(number, Instrument(name=player.name), None, ()) for number, player in enumerate(music.players, 1)]
        chosen = programs_by_part(programs or {}, parts)
        found: dict[Diagnostic, None] = {}

        def warn(message: str, span: Span | None) -> None:
            found[Diagnostic("beyond-midi", Severity.WARNING, message, help, span or START)] = None

        tempos = {ZERO: tempo} if tempo else music.tempos
        messages = [meter_message(time, meter, None, warn) for time, meter in music.meters.items()]
        messages += [key_message(time, key.fifths, key.minor) for time, key in music.keys.items()]
        messages += [tempo_message(time, float(speed), None, warn) for time, speed in tempos.items()]
        conductor = Track("", messages=[message for message in messages if message])
        tracks = [_track(player, chosen.get(number)) for number, player in enumerate(music.players, 1)]
        export(target, write_piece(Piece(conductor, tracks, music.end), text_encoding, warn))
        return list(found)

    def __repr__(self) -> str:
        return f"<Composition of {plural(len(self._music.players), 'part')}, {self._music.end} quarter notes>"


def _track(player: Player, chosen_program: int | None) -> Track:
    sounds = [
        Sound(to_ticks(tone.onset), to_ticks(tone.onset + tone.duration), tone.pitch.midi, tone.velocity, tone.channel)
        for tone in player.tones
    ]
    messages, program = player.messages, player.program if chosen_program is None else chosen_program
    if chosen_program is not None and player.channel is not None:
        channels = sorted(channel for channel in player.channels() if channel is not None)
        changes = [Message(ZERO, "program_change", {"program": program, "channel": channel}) for channel in channels]
        messages = changes + [message for message in messages if message.type != "program_change"]
    return Track(player.name, program, sounds, messages, player.span, player.channel)
