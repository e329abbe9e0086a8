"""Scores end to end."""

from collections import Counter
from collections.abc import Iterable
from functools import cached_property

from kernmens.diagnostics import plural, quote
from kernmens.model.interpretations import ExpansionList, SectionLabel
from kernmens.model.score import Score
from kernmens.reading.cursors import PATHS
from kernmens.reading.structure.expansion import expand_sections, is_through_composed, whole
from kernmens.reading.structure.parts import hosts
from kernmens.syntax.barlines import BARLINES
from kernmens.syntax.tandems import TANDEMS
from kernmens.transform.mensural_spelling import with_stated_readings
from kernmens.transform.signs_in_force import InForce, kind_of
from kernmens.transform.splicing import expand_repeats
from kernmens.writing.draft import Draft, keys
from kernmens.writing.sheet import Row, Sheet

Seat = tuple[int, int, str, int]  # the rank of a staff; 0 for its notes, else 1; the type, and its rank on that staff

_CANCELS = {"KEY_SIGNATURE": "*k[]", "TONIC": "*?:", "TRANSPOSITION": "*ITrd0c0", "METER": "*MX"}
_START = "start"
_SEATING = ("PART", "STAFF", "group")


def join(scores: Iterable[Score]) -> Score:
    """One score after another, with the measures numbered on. They have as many staves, which go on from the left."""
    if isinstance(scores, Score):
        raise TypeError("expected a list of scores, not one Score")
    pieces = [_Piece(score) for score in scores]
    if not pieces:
        raise ValueError("there is no score to join")
    if any(piece.is_thru for piece in pieces) and not all(piece.is_thru for piece in pieces):
        pieces = [_Piece(expand_repeats(piece.sheet.score)) for piece in pieces]
    _check(pieces)
    return pieces[0].sheet.score if len(pieces) == 1 else _Joiner(pieces).run()


class _Piece:
    def __init__(self, score: Score) -> None:
        self.sheet = Sheet(with_stated_readings(score))
        self.grid = self.sheet.grid
        self.is_thru = is_through_composed(self.grid)
        self.staves = [track for track in self.grid.tracks if track.notation]
        ranks = {track.number: rank for rank, track in enumerate(self.staves)}
        beside, seen = hosts(self.grid.tracks), Counter[tuple[int, str]]()
        self.seats: dict[int, Seat] = {}
        left = -1
        for track in self.grid.tracks:
            left = ranks.get(track.number, left)
            seen[left, track.type] += 1
            self.seats[track.number] = left, int(track.number in beside), track.type, seen[left, track.type]

    @cached_property
    def lists(self) -> dict[str, tuple[str, ...]]:
        return {own.name: own.sections for s in self.grid.tandems if isinstance(own := s.tandem.meaning, ExpansionList)}

    def sections(self, name: str) -> tuple[str, ...]:
        """In the order of that list, or of the default one, or as they stand. Music before the first gets a label."""
        labels = {
            s.line: (s.onset, own.name) for s in self.grid.tandems if isinstance(own := s.tandem.meaning, SectionLabel)
        }
        listed = self.lists.get(name) or self.lists.get("") or tuple(label for _, label in labels.values())
        return (_START,) * bool(not labels or min(labels.values())[0]) + listed

    @property
    def repeats(self) -> bool:
        return expand_sections(self.grid, None) != [whole(self.grid)]


def _check(pieces: list[_Piece]) -> None:
    first, meanings = [track.type for track in pieces[0].staves], dict[str, str]()
    for number, piece in enumerate(pieces, 1):
        own = [track.type for track in piece.staves]
        if own != first:
            counts = (plural(len(kinds), f"{'/'.join(sorted(set(kinds)))} spine") for kinds in (own, first))
            raise ValueError("score {} has {}, and the first has {}; choose parts that match".format(number, *counts))
        if any(
            len({column.spine for column in columns}) not in (0, len(piece.seats)) for _, columns in piece.grid.layouts
        ):
            raise ValueError(f"in score {number}, spines start or end on the way; choose those that run through")
        if piece.grid.cuts and number < len(pieces):
            raise ValueError(f"the voices of score {number} end at different times; fill the shorter ones with rests")
        for sign, meaning in piece.sheet.reading.signifiers.items():
            if meanings.setdefault(sign, meaning).split() != meaning.split():
                raise ValueError(
                    f"{quote(sign)} means {quote(meaning)} in score {number}, and earlier {quote(meanings[sign])}"
                )


class _Joiner:
    def __init__(self, pieces: list[_Piece]) -> None:
        self._pieces = pieces
        seats = dict.fromkeys(seat for piece in pieces for seat in piece.seats.values())
        self._seats = sorted(seats, key=lambda seat: seat[:2])
        self._draft = Draft(pieces[0].sheet, {n: seat[2] for n, seat in enumerate(self._seats)})
        self._draft.move_to([(n, 0) for n in range(len(self._seats))])
        self._in_force: dict[tuple[str, int], str] = {}  # by kind and seat
        self._last_number = 0
        self._last_bar: list[str] | None = None  # the fields of a barline that no note has followed
        self._comments = {*pieces[0].sheet.before, *pieces[0].sheet.after}
        self._listed = any(piece.lists for piece in pieces) and all(
            "" in piece.lists or not piece.repeats for piece in pieces
        )

    def run(self) -> Score:
        draft = self._draft
        for name in dict.fromkeys(name for piece in self._pieces for name in piece.lists) if self._listed else ():
            sections = (_renamed(own, n) for n, piece in enumerate(self._pieces) for own in piece.sections(name))
            draft.put([f"*>{name}[{','.join(sections)}]"] * len(draft.columns))
        for number, piece in enumerate(self._pieces):
            self._copy(piece, number)
        return draft.finish(recover=any(piece.grid.recovered_lines for piece in self._pieces))

    def _copy(self, piece: _Piece, number: int) -> None:
        draft, sheet, measures = self._draft, piece.sheet, piece.sheet.reading.measures
        shift = self._last_number + 1 - measures[0].number - bool(measures[0].offset) if number and measures else 0
        seats = {spine: self._seats.index(seat) for spine, seat in piece.seats.items()}
        if number:
            draft.move_to(sorted({seat: (seat, subspine_id) for seat, subspine_id in draft.columns[::-1]}.values()))
            self._seam(piece, seats, shift)
        if self._listed and piece.sections("")[0] == _START:
            draft.put(["*>" + _renamed(_START, number)] * len(draft.columns))
        begun = not number
        for row in sheet.rows:
            begun = begun or row.is_data
            if not row.columns:
                draft.rows.append((row.fields, None))
            elif begun or not row.is_bar:
                fields = [
                    self._field(text, seats[own.spine], number, shift, begun)
                    for text, own in zip(row.fields, row.columns, strict=True)
                ]
                self._put(row, fields, seats)
        draft.columns = self._columns(keys(piece.grid.columns_at(piece.grid.last_line)), seats)
        signs = InForce(piece.grid, labels=False).at(piece.grid.last_line)
        self._in_force |= {(kind, seats[spine]): text for kind, own in signs.items() for spine, text in own.items()}
        self._last_number = measures[-1].number + shift if measures else self._last_number

    def _columns(self, own: list[tuple[int, int]], seats: dict[int, int]) -> list[tuple[int, int]]:
        columns = [(seats[spine], subspine_id) for spine, subspine_id in own]
        for seat in sorted(set(range(len(self._seats))) - set(seats.values())):
            columns.insert(max((i + 1 for i, key in enumerate(columns) if key[0] < seat), default=0), (seat, -1))
        return columns

    def _put(self, row: Row, fields: list[str], seats: dict[int, int]) -> None:
        """The spines that this score lacks are filled with null tokens."""
        own = dict(zip(((seats[spine], subspine_id) for spine, subspine_id in keys(row.columns)), fields, strict=True))
        shared = row.is_bar or fields[0].startswith("*>")
        null = fields[0] if shared else fields[0][0] if fields[0][0] in "*!" else "."
        filled = [own.get(key, null) for key in self._columns(keys(row.columns), seats)]
        if row.is_data:
            self._draft.rows.append((filled, None))
        else:
            self._draft.put(filled)
        self._last_bar = filled if row.is_bar else None if row.is_data else self._last_bar

    def _field(self, text: str, seat: int, number: int, shift: int, begun: bool) -> str:
        if text[0] == "=" and shift and (old := BARLINES[text].barline.number) is not None:
            return text.replace(str(old), str(old + shift), 1)
        if text[0] != "*" or text == "*" or text in PATHS:
            return text
        tandem = TANDEMS[text]
        if isinstance(tandem.meaning, SectionLabel):
            return "*>" + _renamed(tandem.meaning.name, number)
        kind = kind_of(tandem)
        said = not begun and kind and (kind in _SEATING or self._in_force.get((kind, seat)) == text)
        return "*" if said or isinstance(tandem.meaning, ExpansionList) else text

    def _seam(self, piece: _Piece, seats: dict[int, int], shift: int) -> None:
        """A double barline, the records that are new, and an end to the signs that this score does not have."""
        draft, measures = self._draft, piece.sheet.reading.measures
        ends = self._last_bar is not None and BARLINES[self._last_bar[0]].barline.ends_repeat
        signs = (bar.barline for bar in piece.grid.bars if bar.barline.starts_repeat or bar.barline.ends_repeat)
        first, opening = next(signs, None), measures[0].opening if measures else None
        starts = first is not None and (first.ends_repeat or (opening is not None and opening.barline is first))
        style = ":|!|:" if ends and starts else ":|!" if ends else "!|:" if starts else "||"
        counted = measures and not measures[0].offset and any(bar.barline.number for bar in piece.grid.bars)
        text = f"={measures[0].number + shift if counted else ''}{style}"
        draft.rows[:] = [row for row in draft.rows if row[0] is not self._last_bar]
        if any(own.grid.bars for own in self._pieces):
            draft.put([text] * len(draft.columns))
        self._last_bar = None
        for lines, before in ((piece.sheet.before, True), (piece.sheet.after, False)):
            new = [line for line in lines if line not in self._comments and not line.startswith("!!!!SEGMENT")]
            self._comments.update(new)
            draft.rows += [([line], None) for line in new if before]
            draft.appended += [line for line in new if not before]
        first_data = next((row.line for row in piece.sheet.rows if row.is_data), piece.grid.last_line)
        stated = InForce(piece.grid, labels=False).at(first_data)
        for kind, cancel in _CANCELS.items():
            lacking = (seats[track.number] for track in piece.staves if track.number not in stated.get(kind, {}))
            own = {seat: cancel for seat in lacking if self._in_force.get((kind, seat), cancel) != cancel}
            self._in_force |= {(kind, seat): cancel for seat in own}
            draft.put_signs(own)


def _renamed(label: str, number: int) -> str:
    """Each score has labels of its own: the `A1` of the second is `2.A1`."""
    kind, sign, name = label.rpartition(">")
    return f"{kind}{sign}{f'{number + 1}.' * bool(number)}{name}"
