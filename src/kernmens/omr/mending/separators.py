"""Mends lines that lost or gained a tab or a line end, where the fields then read better."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.model.tokens import UNTIMED
from kernmens.omr.mending.false_chords import ChordSplitter
from kernmens.omr.mending.work import EditedText
from kernmens.reading.cursors import PATHS
from kernmens.reading.grid import Grid, Track
from kernmens.syntax.barlines import BARLINES
from kernmens.syntax.tandems import TANDEMS
from kernmens.writing.rows import NULL_TOKENS, null_token, width_after

_WIDEST, _LONGEST = 40, 60  # fields in a line, and characters in a field that is cut
_MOST_LINES = 3  # that have run into a line
_UNSEEN, _FAULTY = 0.4, 2.0  # the cost of a field
_GUESS = 1.0  # and of leaving the line to the reader, which adds or drops a field

Fields = list[str]


class _Refit(NamedTuple):
    rows: list[Fields]  # in the place of a line
    takes_next: bool = False  # the line below has gone into them


def mend_separators(edited: EditedText, grids: list[Grid]) -> bool:
    """Refit the lines of these scores that have too few fields or too many. Tell whether any was changed."""
    new: dict[int, list[str]] = {}
    for grid in (grid for grid in grids if grid.tracks):
        refitter = _Refitter(grid, edited.lines)
        for index in range(grid.tracks[0].line + 1, grid.last_line + 1):
            if index not in new and (refit := refitter.better(index)):
                new[index] = ["\t".join(row) for row in refit.rows]
                if refit.takes_next:
                    new[index + 1] = []
                text = "\n".join(new[index])
                edited.log(index, f"changed {quote(edited.lines[index])} to {quote(text)}, a field for each spine")
    edited.set_lines([(text, index) for index, line in enumerate(edited.lines) for text in new.get(index, [line])])
    return bool(new)


def _fields(line: str) -> Fields:
    return [] if line.startswith("!!") else [field for field in line.split("\t") if field]


class _Refitter:
    def __init__(self, grid: Grid, lines: list[str]) -> None:
        self._grid, self._lines = grid, lines
        self._seen = Counter(field for line in lines[grid.start : grid.stop] for field in _fields(line))
        self._tracks: list[Track] = []
        self._chords = ChordSplitter(grid)

    def better(self, index: int) -> _Refit | None:
        """Return a reading of a line that costs less than the reader's guess, if there is one."""
        fields, columns = _fields(self._lines[index]), self._grid.columns_at(index)
        width = len(columns)
        if not fields or width in (len(fields), self._lines[index].count("\t") + 1) or width > _WIDEST:
            return None
        self._tracks = [self._grid.track(column.spine) for column in columns]
        following = _fields(self._lines[index + 1]) if index < self._grid.last_line else []
        gap = len(fields) - width
        if gap > _MOST_LINES * width:
            return None
        null = fields[0] if fields[0][0] == "=" else null_token(fields[0])
        kept = (fields[:at] + [null] * -gap + fields[at + max(0, gap) :] for at in range(min(width, len(fields)) + 1))
        left = min(map(self._cost, kept)) + _GUESS * abs(gap)
        ways = [(sum(map(self._cost, rows)) - left, _Refit(rows)) for rows in _refitted(fields, width)]
        if following and gap < 0:
            also = self._cost(following) if len(following) == width else _GUESS * abs(width - len(following))
            joined = ([*fields, *following], [*fields[:-1], fields[-1] + following[0], *following[1:]])
            ways += [(self._cost(row) - left - also, _Refit([row], True)) for row in joined if len(row) == width]
        extra_cost, best = min(ways, key=lambda way: way[0], default=(0, None))
        # A line that only lacks a field must not have a good one cut in two.
        if extra_cost < (-_GUESS if gap < 0 else 0):
            return best
        short = gap == -1 and fields[0][0] not in "*!=" and max(map(len, fields)) < _LONGEST
        return _Refit([split]) if short and (split := self._chords.split(index, fields)) else None

    def _cost(self, fields: Fields) -> float:
        kinds = Counter("=" if field[0] == "=" else null_token(field) for field in fields)
        odd = len(fields) - max(kinds.values())
        whole = len(fields) == len(self._tracks)  # else it is for the next round to mend
        return odd * _FAULTY + sum(map(self._field, fields, self._tracks)) if whole else _GUESS

    def _field(self, text: str, track: Track) -> float:
        if text in NULL_TOKENS or text in PATHS:
            return 0
        if text[0] == "=":
            faulty = bool(BARLINES[text].finding)
        elif text[0] in "*!":
            faulty = text[0] == "*" and ("*" in text[1:] or bool(TANDEMS[text].finding))
        elif track.notation is None:
            has_null = text[0] == "." or (text[-1] == "." and len(text) < 4)
            faulty = has_null or (text[0].isdigit() and self._seen[text] < 2)
        else:
            token = track.reader.tokens[text]
            faulty = bool(token.findings or (token.flags & UNTIMED and track.timed))
        return _FAULTY if faulty else _UNSEEN if self._seen[text] < 2 else 0


def _cuts(text: str) -> Iterator[tuple[str, str]]:
    """Yield each way to cut a field in two, with or without a character that stands where the separator was."""
    for at in range(1, len(text)) if len(text) < _LONGEST else ():
        yield text[:at], text[at:]
        if at + 1 < len(text):
            yield text[:at], text[at + 1 :]


def _refitted(fields: Fields, width: int) -> Iterator[list[Fields]]:
    if len(fields) == width - 1:
        yield from ([[*fields[:at], *cut, *fields[at + 1 :]]] for at, text in enumerate(fields) for cut in _cuts(text))
    if len(fields) == width + 1:
        yield from ([[*fields[:at], fields[at] + fields[at + 1], *fields[at + 2 :]]] for at in range(width))
    first = fields[:width]  # if two lines have run together; a header as wide may follow its terminators
    after = width_after(first, joins=int("*v" in first)) + first.count("*-")
    if len(fields) == width + after:
        yield [first, fields[width:]]
    spare = max(0, width - 4) if PATHS.isdisjoint(fields) else 0
    if len(fields) == width + after - 1 or len(fields) > width + 1 + spare:
        yield from ([[*first[:-1], left], [right, *fields[width:]]] for left, right in _cuts(first[-1]))
