"""What a notation compiles to, and the exception for one that does not."""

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
from kernmens.model.score import Score
from kernmens.model.structure import Part
from kernmens.notations.playing import play
from kernmens.notations.source import START
from kernmens.writing.gate import export
from kernmens.writing.midi.encoder import write_piece
from kernmens.writing.midi.messages import check_tempo, programs_by_part
from kernmens.writing.timed.music import Music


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
    """A compiled piece. `files` has the warnings of each file. `seed` repeats it, and is None if chance had no part."""

    files: tuple[FileResult, ...]
    seed: int | None
    _music: Music
    _text: str
    _score: list[Score] = field(default_factory=list)

    @property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        return tuple(diagnostic for file in self.files for diagnostic in file.diagnostics)

    @property
    def score(self) -> Score:
        """The piece in **kern. Its spans are places in that text."""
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
        players, help = self._music.players, CATALOGUE["beyond-midi"].help
        check_tempo(tempo)
        parts = [Part(number, Instrument(name=own.name), None, ()) for number, own in enumerate(players, 1)]
        chosen = programs_by_part(programs or {}, parts)
        found: dict[Diagnostic, None] = {}

        def beyond(message: str, span: Span | None) -> None:
            found[Diagnostic("beyond-midi", Severity.WARNING, message, help, span or START)] = None

        export(target, write_piece(play(self._music, tempo, chosen, beyond), text_encoding, beyond))
        return list(found)

    def __repr__(self) -> str:
        return f"<Composition of {plural(len(self._music.players), 'part')}, {self._music.end} quarter notes>"
