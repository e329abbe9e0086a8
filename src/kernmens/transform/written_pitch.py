"""Transposing instruments. Under `*ITr` the notes sound as they stand; under `*Tr` they were moved by that much."""

from bisect import bisect_right
from collections import defaultdict
from typing import NamedTuple

from kernmens.model.interpretations import KeySignature, Transposition
from kernmens.model.pitch import Interval
from kernmens.model.score import Score
from kernmens.reading.grid import LINE, TandemRecord
from kernmens.reading.structure.parts import hosts
from kernmens.syntax.tandems import TANDEMS
from kernmens.transform.mensural_spelling import with_stated_pitches
from kernmens.transform.signs_in_force import SignsInForce
from kernmens.transform.transposition import Transposer, moved_sign
from kernmens.writing.draft import rewrite
from kernmens.writing.sheet import Row, Sheet

_SOUNDING, _MOVED = "*ITr", "*Tr"


class _Change(NamedTuple):
    line: int  # the first after the last data, so that the interval holds for a key signature just above its sign too
    by: Interval
    record: TandemRecord


def to_written_pitch(score: Score) -> Score:
    """Give each part with an `*ITr` the notes that its player reads. That sign becomes `*Tr`."""
    return _Mover(Sheet(with_stated_pitches(score)), written=True).run()


def to_concert_pitch(score: Score) -> Score:
    """Make a score in C: each `*Tr` is undone, and it and each `*ITr` are taken out."""
    return _Mover(Sheet(with_stated_pitches(score)), written=False).run()


def _interval(text: str, prefix: str) -> Interval | None:
    meaning = TANDEMS[_SOUNDING + text[len(prefix) :]].meaning if text.startswith(prefix) else None
    return Interval(meaning.steps, meaning.semitones) if isinstance(meaning, Transposition) else None


class _Mover:
    def __init__(self, sheet: Sheet, *, written: bool) -> None:
        self._sheet, self._written = sheet, written
        self._hosts = {spine: host.number for spine, host in hosts(sheet.grid.tracks).items()}
        data = [row.line for row in sheet.rows if row.is_data]
        self._changes: defaultdict[int, list[_Change]] = defaultdict(list)  # by spine
        prefix = _SOUNDING if written else _MOVED
        for record in sheet.grid.tandems:
            if record.spine not in self._hosts and (by := _interval(record.tandem.text, prefix)):
                line = data[index - 1] + 1 if (index := bisect_right(data, record.line)) else 0
                self._changes[record.spine].append(_Change(line, by if written else -by, record))
        self._transposer = Transposer(sheet, self._by)

    def _by(self, spine: int, line: int) -> Interval | None:
        changes = self._changes.get(self._hosts.get(spine, spine), [])
        index = bisect_right(changes, line, key=LINE)
        return changes[index - 1].by if index and changes[index - 1].by != Interval(0, 0) else None

    def _field(self, row: Row, index: int) -> str:
        text = row.fields[index]
        if _interval(text, _SOUNDING):
            return _MOVED + text[len(_SOUNDING) :] if self._written else "*"
        return "*" if not self._written and _interval(text, _MOVED) else self._transposer.field(row, index)

    def run(self) -> Score:
        draft, restated = rewrite(self._sheet, self._field), self._restated()
        with_signs = {row.line for row in self._sheet.rows if row.is_interpretation and set(row.fields) != {"*"}}
        rows, draft.rows = draft.rows, []
        for fields, line in rows:
            if line not in with_signs or set(fields) != {"*"}:
                draft.add(fields, line)
            if line is not None and line in restated:
                draft.put([restated[line].get(column.spine, "*") for column in self._sheet.grid.columns_at(line + 1)])
        return self._transposer.finish(draft)

    def _restated(self) -> dict[int, dict[int, str]]:
        """Return, by line and spine, the key signatures that a change of instrument needs and the score lacks."""
        grid, signs = self._sheet.grid, SignsInForce(self._sheet.grid, labels=False)
        stated = {(r.spine, r.onset) for r in grid.tandems if isinstance(r.tandem.meaning, KeySignature)}
        found: defaultdict[int, dict[int, str]] = defaultdict(dict)
        for spine, changes in self._changes.items():
            for _, by, record in changes:
                old = signs.at(record.line).get("KEY_SIGNATURE", {}).get(spine)
                if old and (spine, record.onset) not in stated:
                    found[record.line][spine] = moved_sign(old, by)
        return found
