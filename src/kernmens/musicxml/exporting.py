"""Writes a score as MusicXML."""

import os
from typing import BinaryIO

from kernmens.diagnostics import Diagnostic, Severity
from kernmens.diagnostics.report import Entry
from kernmens.loading.collector import collector_paused
from kernmens.loading.errors import ConversionError, diagnose
from kernmens.loading.file_kinds import sealed
from kernmens.loading.omissions import unread_spines, unsung_pitches, untimed_notes
from kernmens.model.rhythm import Notation
from kernmens.model.score import Score
from kernmens.musicxml.writing.document import archived, document
from kernmens.musicxml.writing.plan import Plan
from kernmens.reading.building.builder import reading_of
from kernmens.writing.gate import export


@collector_paused()
def write(
    score: Score, target: str | os.PathLike[str] | BinaryIO, *, compressed: bool | None = None
) -> list[Diagnostic]:
    """Write MusicXML 4.0 to a path or a binary file, and return a warning for each kind of thing that is left out.

    By default it is `compressed` if the path ends in .mxl.
    """
    grid = reading_of(score).grid
    if not any(track.notation for track in grid.tracks):
        raise ValueError("the score has no **kern or **mens spine to write")
    modern, findings = score, [*unread_spines(grid), *untimed_notes(grid), *unsung_pitches(grid)]
    mensural = next((track for track in grid.tracks if track.notation is Notation.MENS), None)
    header = grid.records.span((mensural or grid.tracks[0]).line, (mensural or grid.tracks[0]).field)
    if mensural:
        from kernmens.transform import to_kern

        try:
            modern = to_kern(score)
        except ConversionError as error:
            message = "the voices are out of step here, so they are written without modern barlines, and may not fit"
            findings.append(Entry(error.diagnostics[0].span, "beyond-musicxml", message))
    data = sealed(document(plan := Plan(modern)))
    if compressed is None:
        compressed = isinstance(target, str | os.PathLike) and os.fspath(target).lower().endswith(".mxl")
    export(target, archived(data) if compressed else data)
    findings += [entry if modern is score else entry._replace(span=header) for entry in plan.findings()]
    return diagnose(score, findings, Severity.WARNING)
