"""Choosing among the readings that a score holds."""

from kernmens.diagnostics import listing, quote
from kernmens.model.score import Score
from kernmens.reading.cursors import PATHS, is_strophic
from kernmens.reading.grid import Column
from kernmens.syntax.tandems import TANDEMS
from kernmens.transform.column_filter import Narrowing
from kernmens.transform.corrections import PARAMETERS, swap_corrections
from kernmens.transform.mensural_spelling import with_stated_readings
from kernmens.writing.draft import Key, keys
from kernmens.writing.sheet import Row, Sheet

_Choice = tuple[set[Key], set[Key]]  # the columns that are left out, and those that are taken in their place


def choose_reading(score: Score, reading: str) -> Score:
    """Keep one reading: the strophes with this label, or for `!LO:SIC` the "corrected" tokens or the "source".

    A passage that has no strophe of that label keeps its default one.
    """
    sheet = Sheet(score)
    labels = dict.fromkeys(column.strophe for _, columns in sheet.grid.layouts for column in columns if column.strophe)
    if reading not in labels and reading not in PARAMETERS:
        known = listing(map(quote, [*labels, *PARAMETERS]), 12)
        raise ValueError(f"the score has no reading {quote(str(reading))}; it has {known}")
    if reading in labels:
        score = _choose_strophe(Sheet(with_stated_readings(score)), reading)
    return swap_corrections(Sheet(score) if reading in labels else sheet, reading) if reading in PARAMETERS else score


def _choice(columns: tuple[Column, ...], label: str) -> _Choice:
    """A column with no label is the main reading where no labelled one is, and else a voice that all readings have."""
    dropped: list[Column] = []
    taken: list[Column] = []
    for passage in {column.passage for column in columns if column.strophe}:
        own = [column for column in columns if column.passage == passage]
        if any(column.strophe and not column.is_alternative for column in own):
            own = [column for column in own if column.strophe]
        chosen = (
            [column for column in own if column.strophe == label] or [c for c in own if not c.is_alternative] or own
        )
        taken += chosen
        dropped += [column for column in own if column not in chosen]
    return set(keys(dropped)), set(keys(taken))


def _choose_strophe(sheet: Sheet, label: str) -> Score:
    narrowing = Narrowing(sheet)
    draft = narrowing.draft
    draft.move_to(keys(sheet.grid.layouts[0][1]))
    choices = {columns: _choice(columns, label) for _, columns in sheet.grid.layouts}
    before: _Choice = set(), set()
    pending: list[Row] = []  # between two rows of data, a column is told by what it is on those
    for row in (*sheet.rows, None):
        if row is not None and not row.is_data and not row.is_bar:
            pending.append(row)
            continue
        now = choices[row.columns] if row else (set(), set())
        if row and not now[0] and before[0] and before[0] <= set(keys(row.columns)) >= before[1]:
            # a strophe has ended, and the columns are not yet joined
            now = ((before[0] | before[1]) - now[1], now[1]) if now[1] else before
        for between in pending:
            _put(narrowing, between, [before, now, choices.get(between.columns, (set(), set()))])
        if row is not None:
            _put(narrowing, row, [now])
        before, pending = now, []
    return narrowing.finish()


def _kept(columns: tuple[Column, ...], choices: list[_Choice]) -> list[int]:
    """A column is left out only while the one that takes its place is there."""
    own = keys(columns)
    gone: set[Key] = set()
    for dropped, taken in choices:
        replaced = {spine for spine, _ in taken.intersection(own) - gone}
        gone |= {key for key in dropped if key[0] in replaced}
    return [index for index, key in enumerate(own) if key not in gone]


def _put(narrowing: Narrowing, row: Row, choices: list[_Choice]) -> None:
    draft = narrowing.draft
    if not row.columns:
        draft.put(row.fields)
        return
    own, chosen = keys(row.columns), _kept(row.columns, choices)
    target = [own[index] for index in chosen]
    draft.carry_on(target)
    if not row.is_interpretation:
        draft.move_to(target)
        narrowing.put(row, chosen)
        return
    following = draft.sheet.grid.columns_at(row.line + 1)
    shared = {
        column.spine: text
        for index, (column, text) in enumerate(zip(row.columns, row.fields, strict=True))
        if index not in chosen and not column.is_alternative and text not in PATHS and TANDEMS[text].meaning
    }
    fields = ["*" if is_strophic(text := row.fields[index]) else text for index in chosen]
    fields = [shared.get(key[0], text) if text == "*" else text for key, text in zip(target, fields, strict=True)]
    near = {key[0] for dropped, _ in choices for key in dropped}
    changed = {column.spine for column, text in zip(row.columns, row.fields, strict=True) if text in PATHS}
    plain = len(chosen) == len(own) and near.isdisjoint(changed)
    if not plain:  # the draft writes the paths that the next row needs
        fields = ["*" if text in PATHS or text.startswith("**") else text for text in fields]
    if set(fields) != {"*"}:
        draft.move_to(target)
        draft.put(fields, row.line)
        draft.columns = keys(following) if plain else draft.columns
