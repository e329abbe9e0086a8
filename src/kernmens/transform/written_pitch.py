"""Transposing instruments. Under `*ITr` the notes sound as they stand; under `*Tr` they were moved by that much."""

from bisect import bisect_right
from collections import defaultdict
from operator import itemgetter

from kernmens.model.interpretations import KeySignature, Transposition
from kernmens.model.pitch import Interval
from kernmens.model.score import Score
from kernmens.reading.grid import TandemRecord
from kernmens.reading.structure.parts import hosts
from kernmens.syntax.tandems import TANDEMS
from kernmens.transform.mensural_spelling import with_stated_pitches
from kernmens.transform.signs_in_force import InForce
from kernmens.transform.transposition import Transposer, moved_sign
from kernmens.writing.draft import rewrite
from kernmens.writing.sheet import Row, Sheet

_SOUNDING, _MOVED = "*ITr", "*Tr"


def to_written_pitch(score: Score) -> Score:
    """Give each part with an `*ITr` the notes that its player reads. That sign becomes `*Tr`."""
    return _Mover(Sheet(with_stated_pitches(score)), written=True).run()


def to_concert_pitch(score: Score) -> Score:
    """A score in C: each `*Tr` is undone, and it and each `*ITr` are taken out."""
    return _Mover(Sheet(with_stated_pitches(score)), written=False).run()


def _interval(text: str, prefix: str) -> Interval | None:
    meaning = TANDEMS[_SOUNDING + text[len(prefix) :]].meaning if text.startswith(prefix) else None
    return Interval(meaning.steps, meaning.semitones) if isinstance(meaning, Transposition) else None


class _Mover:
    def __init__(self, sheet: Sheet, *, written: bool) -> None:
        self._sheet, self._written = sheet, written
        self._hosts = {spine: host.number for spine, host in hosts(sheet.grid.tracks).items()}
        self._data = [row.line for row in sheet.rows if row.is_data]
        # By spine, each interval from its line on. It holds for the key signature just above its sign too.
        self._changes: defaultdict[int, list[tuple[int, Interval, TandemRecord]]] = defaultdict(list)
        for sign in sheet.grid.tandems:
            if sign.spine not in self._hosts and (by := _interval(sign.tandem.text, _SOUNDING if written else _MOVED)):
                index = bisect_right(self._data, sign.line)
                self._changes[sign.spine].append(
                    (self._data[index - 1] + 1 if index else 0, by if written else -by, sign)
                )
        self._transposer = Transposer(sheet, self._by)

    def _by(self, spine: int, line: int) -> Interval | None:
        own = self._changes.get(self._hosts.get(spine, spine), ())
        index = bisect_right(own, line, key=itemgetter(0))
        return own[index - 1][1] if index and own[index - 1][1] != Interval(0, 0) else None

    def _field(self, row: Row, index: int) -> str:
        text = row.fields[index]
        if _interval(text, _SOUNDING):
            return _MOVED + text[len(_SOUNDING) :] if self._written else "*"
        return "*" if not self._written and _interval(text, _MOVED) else self._transposer.field(row, index)

    def run(self) -> Score:
        draft = rewrite(self._sheet, self._field)
        emptied = {row.line for row in self._sheet.rows if row.is_interpretation and set(row.fields) != {"*"}}
        restated = self._restated()
        rows, draft.rows = draft.rows, []
        for fields, line in rows:
            if line not in emptied or set(fields) != {"*"}:
                draft.rows.append((fields, line))
            if line is not None and line in restated:
                columns = self._sheet.grid.columns_at(line + 1)
                draft.put([restated[line].get(column.spine, "*") for column in columns])
        return self._transposer.finish(draft)

    def _restated(self) -> dict[int, dict[int, str]]:
        """By line and spine, the key signature that a change of instrument needs and the score does not state."""
        grid, signs = self._sheet.grid, InForce(self._sheet.grid, labels=False)
        stated = {(sign.spine, sign.onset) for sign in grid.tandems if isinstance(sign.tandem.meaning, KeySignature)}
        found: defaultdict[int, dict[int, str]] = defaultdict(dict)
        for spine, changes in self._changes.items():
            for _, by, sign in changes:
                old = None if (spine, sign.onset) in stated else signs.at(sign.line).get("KEY_SIGNATURE", {}).get(spine)
                if old:
                    found[sign.line][spine] = moved_sign(old, by)
        return found
