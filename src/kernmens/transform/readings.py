"""Choosing among the readings that a score holds."""

from typing import NamedTuple

from kernmens.diagnostics import listing, quote
from kernmens.model.score import Score
from kernmens.reading.cursors import PATHS, is_strophic
from kernmens.reading.grid import Column
from kernmens.syntax.tandems import TANDEMS
from kernmens.transform.column_filter import FilteredDraft
from kernmens.transform.corrections import PARAMETERS, swap_corrections
from kernmens.transform.editions import EDITIONS, swap_signs
from kernmens.transform.mensural_spelling import with_stated_readings
from kernmens.writing.rows import ColumnKey, without_paths
from kernmens.writing.sheet import Row, Sheet, column_keys

_SWAPS = dict.fromkeys(PARAMETERS, swap_corrections) | dict.fromkeys(EDITIONS, swap_signs)


class _Choice(NamedTuple):
    dropped: frozenset[ColumnKey] = frozenset()
    taken: frozenset[ColumnKey] = frozenset()  # in their place


def choose_reading(score: Score, reading: str) -> Score:
    """Keep one reading: the strophes with this label, or for `!LO:SIC` the "corrected" tokens or the "source".

    A passage that has no strophe of that label keeps its default one. "modern" and "original" put signs such as
    `*mclefG2` or `*oclefC3` in force.
    """
    sheet = Sheet(score)
    labels = dict.fromkeys(column.strophe for _, columns in sheet.grid.layouts for column in columns if column.strophe)
    swap = _SWAPS.get(reading)
    if reading in labels:
        score = _choose_strophe(Sheet(with_stated_readings(score)), reading)
        return swap(Sheet(score), reading) if swap else score
    if swap is None:
        known = listing(map(quote, [*labels, *_SWAPS]), 12)
        raise ValueError(f"the score has no reading {quote(str(reading))}; it has {known}")
    return swap(sheet, reading)


def _choice(columns: tuple[Column, ...], label: str) -> _Choice:
    """Choose columns. One with no label is the main reading if no labelled one is, and else belongs to all readings."""
    dropped: list[Column] = []
    taken: list[Column] = []
    for passage in {column.passage for column in columns if column.strophe}:
        rivals = [column for column in columns if column.passage == passage]
        if any(column.strophe and not column.is_alternative for column in rivals):
            rivals = [column for column in rivals if column.strophe]
        chosen = [c for c in rivals if c.strophe == label] or [c for c in rivals if not c.is_alternative] or rivals
        taken += chosen
        dropped += [column for column in rivals if column not in chosen]
    return _Choice(frozenset(column_keys(dropped)), frozenset(column_keys(taken)))


def _choose_strophe(sheet: Sheet, label: str) -> Score:
    draft = FilteredDraft(sheet)
    draft.put_header()
    choices = {columns: _choice(columns, label) for _, columns in sheet.grid.layouts}
    before = _Choice()
    pending: list[Row] = []  # between two rows of data, a column is told by what it is on those
    for row in (*sheet.rows, None):
        if row is not None and not row.is_data and not row.is_bar:
            pending.append(row)
            continue
        now, earlier = choices[row.columns] if row else _Choice(), before.dropped | before.taken
        if row and not now.dropped and before.dropped and earlier.issubset(column_keys(row.columns)):
            # a strophe has ended, and the columns are not yet joined
            now = _Choice(earlier - now.taken, now.taken) if now.taken else before
        for between in pending:
            _put(draft, between, [before, now, choices.get(between.columns, _Choice())])
        if row is not None:
            _put(draft, row, [now])
        before, pending = now, []
    return draft.finish_filtered()


def _kept(keys: list[ColumnKey], choices: list[_Choice]) -> list[int]:
    """Return the indices of the columns to keep. One is left out only while the one that takes its place is there."""
    gone: set[ColumnKey] = set()
    for dropped, taken in choices:
        replaced = {key.spine for key in taken.intersection(keys) - gone}
        gone |= {key for key in dropped if key.spine in replaced}
    return [index for index, key in enumerate(keys) if key not in gone]


def _put(draft: FilteredDraft, row: Row, choices: list[_Choice]) -> None:
    if not row.columns:
        draft.put(row.fields)
        return
    chosen = _kept(keys := column_keys(row.columns), choices)
    target = [keys[index] for index in chosen]
    draft.rename_columns(target)
    if not row.is_interpretation:
        draft.move_to(target)
        draft.put_chosen(row, chosen)
        return
    shared = {  # a sign in the main reading holds for the one that takes its place
        column.spine: text
        for index, (column, text) in enumerate(zip(row.columns, row.fields, strict=True))
        if index not in chosen and not column.is_alternative and text not in PATHS and TANDEMS[text].meaning
    }
    fields = ["*" if is_strophic(text := row.fields[index]) else text for index in chosen]
    fields = [shared.get(key.spine, text) if text == "*" else text for key, text in zip(target, fields, strict=True)]
    strophic = {key.spine for choice in choices for key in choice.dropped}
    changed = {column.spine for column, text in zip(row.columns, row.fields, strict=True) if text in PATHS}
    keeps_paths = len(chosen) == len(keys) and strophic.isdisjoint(changed)
    fields = fields if keeps_paths else without_paths(fields)  # the draft writes the paths that the next row needs
    if set(fields) != {"*"}:
        draft.move_to(target)
        draft.put(fields, row.line)
        if keeps_paths:
            draft.follow(row.line)
