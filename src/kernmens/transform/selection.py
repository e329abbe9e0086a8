"""Choosing parts or spines."""

from collections.abc import Iterable
from itertools import pairwise

from kernmens.diagnostics import listing, plural
from kernmens.diagnostics.report import Entry
from kernmens.model.part_names import parts_named
from kernmens.model.rhythm import Ticks
from kernmens.model.score import Score
from kernmens.model.structure import Part
from kernmens.reading.building.builder import reading_of
from kernmens.reading.grid import Cell
from kernmens.syntax.durations import TIMING_TYPES, timebase
from kernmens.syntax.words import decode_name
from kernmens.transform.column_filter import FilteredDraft
from kernmens.transform.mensural_spelling import with_stated_readings
from kernmens.writing.draft import Draft
from kernmens.writing.rows import without_paths
from kernmens.writing.sheet import Row, Sheet, column_keys

_TIME_LOST = "time-not-kept"


def select_parts(score: Score, parts: Iterable[Part | int | str] | Part | int | str) -> Score:
    """Keep these parts, with their lyrics and dynamics. A part may be given by its number from the top, or its name."""
    spines: list[int] = []
    for given in [parts] if isinstance(parts, Part | int | str) else parts:
        wanted = given.number if isinstance(given, Part) else given
        found = parts_named(score.parts, decode_name(wanted) if isinstance(wanted, str) else wanted)
        spines += [spine.number for part in found for spine in part.spines]
    selection = select_spines(score, spines)
    if any(diagnostic.code == _TIME_LOST for diagnostic in selection.diagnostics):
        return select_spines(
            score, [*spines, *(t.number for t in reading_of(score).grid.tracks if t.type in TIMING_TYPES)]
        )
    return selection


def select_spines(score: Score, spines: Iterable[int] | int) -> Score:
    """Keep these spines, by their numbers from the left, in the order that they have."""
    sheet = Sheet(with_stated_readings(score))
    kept = {spines} if isinstance(spines, int) else set(spines)
    unknown = kept.difference(track.number for track in sheet.grid.tracks)
    if unknown or not kept:
        fault = f"there is no spine {unknown.pop()!r}" if unknown else "no spine is chosen"
        raise ValueError(f"{fault}; the score has {plural(len(sheet.grid.tracks), 'spine')}")
    draft = FilteredDraft(sheet)
    draft.move_to([key for key in column_keys(sheet.header) if key.spine in kept])
    for row in sheet.rows:
        chosen = [index for index, column in enumerate(row.columns) if column.spine in kept]
        if not row.columns:
            draft.put(row.fields)
        elif row.is_interpretation:
            _put_interpretations(draft, row, chosen, kept)
        else:
            draft.put_chosen(row, chosen)
    selection = draft.finish_filtered()
    dropped = [f"{t.number} ({t.type})" for t in sheet.grid.tracks if t.type in TIMING_TYPES and t.number not in kept]
    cells = (cell for cell in sheet.grid.cells if cell.subspine.spine in kept)
    if dropped and sheet.grid.has_timing_spines and _times(reading_of(selection).grid.cells) != _times(cells):
        message = f"the notes took time from spine {listing(dropped)}, and without it they move or lose their length"
        return draft.finish(findings=[Entry(draft.span(0, 0), _TIME_LOST, message)])
    return selection


def _times(cells: Iterable[Cell]) -> list[tuple[Ticks, Ticks]]:
    notes = (cell for cell in cells if not all(subtoken.marks.rest for subtoken in cell.token.subtokens))
    return sorted((cell.onset, cell.token.ticks) for cell in notes)


def _put_interpretations(draft: Draft, row: Row, chosen: list[int], kept: set[int]) -> None:
    """Copy a row with its splits, ends and joins within a spine. Any other path is written anew."""
    keys, grid = column_keys(row.columns), draft.sheet.grid
    draft.move_to([keys[index] for index in chosen])
    target = [key for key in column_keys(grid.columns_at(row.line + 1)) if key.spine in kept]
    fields = ["*" if row.fields[index].startswith("**") else row.fields[index] for index in chosen]
    base = next(filter(timebase, row.fields), None) if grid.keeps_timebase else None
    if base and base not in fields:
        draft.put([base] * len(chosen))
    joins = pairwise(index for index, field in enumerate(row.fields) if field == "*v")
    joins_meet = any(keys[a].spine != keys[b].spine and not any(a < at < b for at in chosen) for a, b in joins)
    if joins_meet or "*x" in row.fields or "*+" in row.fields:
        draft.put(without_paths(fields), row.line)
        draft.move_to(target, [keys[index] for index in chosen if row.fields[index] == "*-"])
    else:
        draft.put(fields, row.line)
        draft.columns = target
