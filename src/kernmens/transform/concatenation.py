"""Puts scores end to end."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from kernmens.diagnostics import plural, quote
from kernmens.model.interpretations import ExpansionList, SectionLabel
from kernmens.model.score import Score
from kernmens.reading.cursors import PATHS
from kernmens.reading.grid import Column
from kernmens.reading.structure.expansion import expand_sections, is_through_composed, whole
from kernmens.reading.structure.parts import hosts
from kernmens.syntax.barlines import BARLINES
from kernmens.syntax.tandems import TANDEMS
from kernmens.transform.mensural_spelling import with_stated_readings
from kernmens.transform.signs_in_force import SignsInForce, kind_of
from kernmens.transform.splicing import expand_repeats
from kernmens.writing.draft import Draft
from kernmens.writing.rows import ColumnKey, first_columns, null_token
from kernmens.writing.sheet import Row, Sheet

_CANCELS = {"KEY_SIGNATURE": "*k[]", "TONIC": "*?:", "TRANSPOSITION": "*ITrd0c0", "METER": "*MX"}
_START = "start"
_STATED_ONCE = ("PART", "STAFF", "group")


class _SpineRole(NamedTuple):
    """Spines of different scores continue one another if they have the same role."""

    staff: int  # from the left
    accompanies: bool  # it holds lyrics or the like, and not the notes
    type: str
    rank: int  # among those of its type on that staff


def join(scores: Iterable[Score]) -> Score:
    """Put one score after another, with the measures numbered on. Their staves are matched from the left."""
    if isinstance(scores, Score):
        raise TypeError("expected a list of scores, not one Score")
    pieces = [_Piece(score) for score in scores]
    if not pieces:
        raise ValueError("there is no score to join")
    if len({is_through_composed(piece.grid) for piece in pieces}) > 1:
        pieces = [_Piece(expand_repeats(piece.sheet.score)) for piece in pieces]
    _check(pieces)
    return pieces[0].sheet.score if len(pieces) == 1 else _Joiner(pieces).run()


class _Piece:
    def __init__(self, score: Score) -> None:
        self.sheet = Sheet(with_stated_readings(score))
        self.grid = grid = self.sheet.grid
        self.staves = [track for track in grid.tracks if track.notation]
        meanings = (record.tandem.meaning for record in grid.tandems)
        self.lists = {meaning.name: meaning.sections for meaning in meanings if isinstance(meaning, ExpansionList)}
        self.roles: dict[int, _SpineRole] = {}  # by spine
        staff, accompanying, seen = -1, hosts(grid.tracks), Counter[tuple[int, str]]()
        for spine, track in enumerate(grid.tracks, 1):
            staff += bool(track.notation)
            seen[staff, track.type] += 1
            self.roles[spine] = _SpineRole(staff, spine in accompanying, track.type, seen[staff, track.type])

    def sections(self, name: str) -> tuple[str, ...]:
        """Order the sections by that list, the default one, or as they stand. Music before the first gets a label."""
        records = self.grid.tandems
        labels = {r.line: (r.onset, label.name) for r in records if isinstance(label := r.tandem.meaning, SectionLabel)}
        listed = self.lists.get(name) or self.lists.get("") or tuple(label for _, label in labels.values())
        return listed if any(onset == 0 for onset, _ in labels.values()) else (_START, *listed)

    @property
    def repeats(self) -> bool:
        return expand_sections(self.grid, None) != [whole(self.grid)]


def _check(pieces: list[_Piece]) -> None:
    first, meanings = [track.type for track in pieces[0].staves], dict[str, str]()
    for number, piece in enumerate(pieces, 1):
        if (types := [track.type for track in piece.staves]) != first:
            counts = (plural(len(kinds), f"{'/'.join(sorted(set(kinds)))} spine") for kinds in (types, first))
            raise ValueError("score {} has {}, and the first has {}; choose parts that match".format(number, *counts))
        if {len({column.spine for column in columns}) for _, columns in piece.grid.layouts} - {0, len(piece.roles)}:
            raise ValueError(f"in score {number}, spines start or end on the way; choose those that run through")
        if piece.grid.cuts and number < len(pieces):
            raise ValueError(f"the voices of score {number} end at different times; fill the shorter ones with rests")
        for sign, meaning in piece.sheet.reading.signifiers.items():
            if (old := meanings.setdefault(sign, meaning)).split() != meaning.split():
                raise ValueError(f"{quote(sign)} means {quote(meaning)} in score {number}, and earlier {quote(old)}")


class _Joiner:
    """The result has a spine for each role that any score has, numbered from 0."""

    def __init__(self, pieces: list[_Piece]) -> None:
        self._pieces = pieces
        roles = dict.fromkeys(role for piece in pieces for role in piece.roles.values())
        self._roles = sorted(roles, key=lambda role: (role.staff, role.accompanies))
        self._draft = Draft(pieces[0].sheet, {spine: role.type for spine, role in enumerate(self._roles)})
        self._draft.move_to([ColumnKey(spine, 0) for spine in range(len(roles))])
        self._spines: dict[int, int] = {}  # from those of the score that is being copied to those of the result
        self._in_force: dict[tuple[str, int], str] = {}  # by kind and spine of the result
        self._last_number = 0
        self._last_bar: list[str] | None = None  # the fields of a barline that no note has followed
        self._comments = {*pieces[0].sheet.before, *pieces[0].sheet.after}
        self._has_lists = any(p.lists for p in pieces) and all("" in p.lists or not p.repeats for p in pieces)

    def run(self) -> Score:
        pieces = self._pieces
        for name in dict.fromkeys(name for piece in pieces for name in piece.lists) if self._has_lists else ():
            sections = (_renamed(label, index) for index, piece in enumerate(pieces) for label in piece.sections(name))
            self._draft.put_across(f"*>{name}[{','.join(sections)}]")
        for index, piece in enumerate(pieces):
            self._copy(piece, index)
        return self._draft.finish(recover=any(piece.grid.recovered_lines for piece in pieces))

    def _copy(self, piece: _Piece, index: int) -> None:
        draft, grid, measures = self._draft, piece.grid, piece.sheet.reading.measures
        shift = self._last_number + 1 - measures[0].number - bool(measures[0].offset) if index and measures else 0
        self._spines = spines = {spine: self._roles.index(role) for spine, role in piece.roles.items()}
        if index:
            draft.move_to(sorted(first_columns(draft.columns)))
            self._put_double_barline(piece, shift)
            for line in self._new_comments(piece.sheet.before):
                draft.add([line])
            draft.appended += self._new_comments(piece.sheet.after)
            self._cancel_signs(piece)
        if self._has_lists and piece.sections("")[0] == _START:
            draft.put_across("*>" + _renamed(_START, index))
        begun = not index
        for row in piece.sheet.rows:
            begun = begun or row.is_data
            if not row.columns:
                draft.add(row.fields)
            elif begun or not row.is_bar:
                texts = zip(self._keys(row.columns), row.fields, strict=True)
                self._put(row, {key: self._field(text, key.spine, index, shift, begun) for key, text in texts})
        draft.columns = self._with_lacking(self._keys(grid.columns_at(grid.last_line)))
        for kind, signs in SignsInForce(grid, labels=False).at(grid.last_line).items():
            self._in_force |= {(kind, spines[spine]): text for spine, text in signs.items()}
        self._last_number = measures[-1].number + shift if measures else self._last_number

    def _keys(self, columns: Sequence[Column]) -> list[ColumnKey]:
        return [ColumnKey(self._spines[column.spine], column.subspine_id) for column in columns]

    def _with_lacking(self, keys: list[ColumnKey]) -> list[ColumnKey]:
        """Insert a column for each spine that this score lacks."""
        for spine in sorted(set(range(len(self._roles))) - set(self._spines.values())):
            at = max((index + 1 for index, key in enumerate(keys) if key.spine < spine), default=0)
            keys.insert(at, ColumnKey(spine, -1))
        return keys

    def _put(self, row: Row, fields: dict[ColumnKey, str]) -> None:
        """Write a row. The spines that this score lacks get null tokens, but barlines and labels run through all."""
        first = next(iter(fields.values()))
        filler = first if row.is_bar or first.startswith("*>") else null_token(first)
        filled = [fields.get(key, filler) for key in self._with_lacking(list(fields))]
        if row.is_data:
            self._draft.add(filled)
        else:
            self._draft.put(filled)
        self._last_bar = filled if row.is_bar else None if row.is_data else self._last_bar

    def _field(self, text: str, spine: int, index: int, shift: int, begun: bool) -> str:
        """Renumber a barline, rename a label, or drop a sign that says nothing new before the notes have `begun`."""
        if text[0] == "=" and shift and (old := BARLINES[text].barline.number) is not None:
            return text.replace(str(old), str(old + shift), 1)
        if text[0] != "*" or text == "*" or text in PATHS:
            return text
        tandem = TANDEMS[text]
        if isinstance(tandem.meaning, SectionLabel):
            return "*>" + _renamed(tandem.meaning.name, index)
        kind = kind_of(tandem)
        is_known = not begun and kind and (kind in _STATED_ONCE or self._in_force.get((kind, spine)) == text)
        return "*" if is_known or isinstance(tandem.meaning, ExpansionList) else text

    def _put_double_barline(self, piece: _Piece, shift: int) -> None:
        """Replace the last barline with one that leads into this score, and has the repeat signs of both."""
        draft, measures = self._draft, piece.sheet.reading.measures
        ends = self._last_bar is not None and BARLINES[self._last_bar[0]].barline.ends_repeat
        signs = (bar.barline for bar in piece.grid.bars if bar.barline.starts_repeat or bar.barline.ends_repeat)
        first, opening = next(signs, None), measures[0].opening if measures else None
        starts = first is not None and (first.ends_repeat or (opening is not None and opening.barline is first))
        style = ":|!|:" if ends and starts else ":|!" if ends else "!|:" if starts else "||"
        counted = measures and not measures[0].offset and any(bar.barline.number for bar in piece.grid.bars)
        draft.rows = [row for row in draft.rows if row.fields is not self._last_bar]
        if any(other.grid.bars for other in self._pieces):
            draft.put_across(f"={measures[0].number + shift if counted else ''}{style}")
        self._last_bar = None

    def _new_comments(self, lines: list[str]) -> list[str]:
        new = [line for line in lines if line not in self._comments and not line.startswith("!!!!SEGMENT")]
        self._comments.update(new)
        return new

    def _cancel_signs(self, piece: _Piece) -> None:
        """End the signs in force that this score does not have."""
        first_data = next((row.line for row in piece.sheet.rows if row.is_data), piece.grid.last_line)
        stated = SignsInForce(piece.grid, labels=False).at(first_data)
        for kind, cancel in _CANCELS.items():
            lacking = (self._spines[track.number] for track in piece.staves if track.number not in stated.get(kind, {}))
            cancels = {spine: cancel for spine in lacking if self._in_force.get((kind, spine), cancel) != cancel}
            self._in_force |= {(kind, spine): cancel for spine in cancels}
            self._draft.put_by_spine(cancels)


def _renamed(label: str, index: int) -> str:
    """Make the labels of each score distinct: the `A1` of the second is `2.A1`."""
    kind, sign, name = label.rpartition(">")
    return f"{kind}{sign}{index + 1}.{name}" if index else label
