"""Writes standard MIDI files from **kern and **mens. It needs the extra `midi`."""

import os
from collections.abc import Mapping
from typing import BinaryIO

from kernmens.diagnostics import Diagnostic, Severity
from kernmens.loading.collector import collector_paused
from kernmens.loading.errors import conversion_errors, diagnose
from kernmens.loading.omissions import unread_spines, unsung_pitches, untimed_notes
from kernmens.midi.performance import Performer
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.reading.structure.expansion import expand_sections, whole
from kernmens.writing.gate import export
from kernmens.writing.midi.encoder import write_piece
from kernmens.writing.midi.messages import check_tempo

__all__ = ["write"]


@collector_paused()
def write(
    score: Score,
    target: str | os.PathLike[str] | BinaryIO,
    *,
    literal: bool = False,
    expressive: bool = False,
    expansion: str | None = None,
    tempo: float | None = None,
    programs: Mapping[int | str, int] | None = None,
    text_encoding: str = "utf-8",
) -> list[Diagnostic]:
    """Write a format 1 file to a path or a binary file, and return a warning for each thing that it cannot hold.

    It plays repeats, dynamics, grace notes and staccato; with `literal`, only the written notes at their written times.
    `expressive` adds the pedal, trills, mordents, turns, tremolos, arpeggios and fermatas.
    `expansion` names an expansion list. `tempo`, in quarter notes a minute, takes the place of the score's tempos.
    `programs` gives General MIDI programs, from 0, by the number or name of a part, as `select_parts` takes them.
    `text_encoding` is that of titles and lyrics.
    """
    grid = reading_of(score).grid
    if literal and expansion:
        raise ValueError("a literal file plays no repeats, so it takes no expansion list")
    if literal and expressive:
        raise ValueError("a literal file holds only the written notes, so it cannot be expressive")
    check_tempo(tempo)
    with conversion_errors(score):
        segments = [whole(grid)] if literal else expand_sections(grid, expansion)
    performer = Performer(score, segments, literal=literal)
    piece = performer.perform(tempo, programs or {}, expressive=expressive)
    export(target, write_piece(piece, text_encoding, performer.warn))
    findings = [*performer.warnings, *unread_spines(grid), *untimed_notes(grid), *unsung_pitches(grid)]
    return diagnose(score, findings, Severity.WARNING)
