"""Mends lines that lost or gained a tab or a line end, where the fields then read better."""

from collections import Counter
from collections.abc import Iterator

from kernmens.diagnostics import quote
from kernmens.model.tokens import UNTIMED
from kernmens.omr.mending.false_chords import Parter
from kernmens.omr.mending.work import Work
from kernmens.reading.cursors import PATHS
from kernmens.reading.grid import Grid, Track
from kernmens.reading.recovery.irregular_lines import kind_of
from kernmens.syntax.barlines import BARLINES
from kernmens.syntax.tandems import TANDEMS

_WIDEST, _LONGEST = 40, 60  # fields in a line, and characters in a field that is cut
_MOST_LINES = 3  # that have run into a line
_UNSEEN, _FAULTY = 0.4, 2.0  # the cost of a field
_GUESS = 1.0  # and of leaving the line to the reader, which adds or drops a field

Fields = list[str]


def stitch(work: Work, grids: list[Grid]) -> bool:
    """Whether anything was changed."""
    new: dict[int, list[Fields]] = {}
    for grid in (grid for grid in grids if grid.tracks):
        stitcher = _Stitcher(grid, work.lines)
        for index in range(grid.tracks[0].line + 1, grid.last_line + 1):
            if index not in new and (found := stitcher.better(index)):
                new |= {index: found[0]} | ({index + 1: []} if found[1] else {})
                text = "\n".join(map("\t".join, found[0]))
                work.note(index, f"changed {quote(work.lines[index])} to {quote(text)}, a field for each spine")
    rows = [
        (text, origin)
        for index, (line, origin) in enumerate(zip(work.lines, work.origins, strict=True))
        for text in (map("\t".join, new[index]) if index in new else [line])
    ]
    work.lines, work.origins = [text for text, _ in rows], [origin for _, origin in rows]
    return bool(new)


def _fields(line: str) -> Fields:
    return [] if line.startswith("!!") else [field for field in line.split("\t") if field]


class _Stitcher:
    def __init__(self, grid: Grid, lines: list[str]) -> None:
        self._grid, self._lines = grid, lines
        self._seen = Counter(field for line in lines[grid.start : grid.stop] for field in _fields(line))
        self._tracks: list[Track] = []
        self._parter = Parter(grid)

    def better(self, index: int) -> tuple[list[Fields], bool] | None:
        """Rows in the place of this line, and whether they take the next line in too."""
        fields, columns = _fields(self._lines[index]), self._grid.columns_at(index)
        width = len(columns)
        if not fields or width in (len(fields), self._lines[index].count("\t") + 1) or width > _WIDEST:
            return None
        self._tracks = [self._grid.track(column.spine) for column in columns]
        following = _fields(self._lines[index + 1]) if index < self._grid.last_line else []
        gap = len(fields) - width
        if gap > _MOST_LINES * width:
            return None
        null = fields[0] if fields[0][0] == "=" else kind_of(fields[0])
        kept = (fields[:at] + [null] * -gap + fields[at + max(0, gap) :] for at in range(min(width, len(fields)) + 1))
        left = min(map(self._cost, kept)) + _GUESS * abs(gap)
        ways = [(sum(map(self._cost, rows)) - left, rows, False) for rows in _refitted(fields, width)]
        if following and gap < 0:
            also = self._cost(following) if len(following) == width else _GUESS * abs(width - len(following))
            joined = ([*fields, *following], [*fields[:-1], fields[-1] + following[0], *following[1:]])
            ways += [(self._cost(row) - left - also, [row], True) for row in joined if len(row) == width]
        gain, rows, both = min(ways, key=lambda way: way[0], default=(0, [], False))
        # A line that only lacks a field must not have a good one cut in two.
        if gain < (-_GUESS if gap < 0 else 0):
            return rows, both
        short = gap == -1 and fields[0][0] not in "*!=" and max(map(len, fields)) < _LONGEST
        parted = self._parter.parted(index, fields) if short else None
        return ([parted], False) if parted else None

    def _cost(self, fields: Fields) -> float:
        kinds = Counter("=" if field[0] == "=" else kind_of(field) for field in fields)
        odd = len(fields) - max(kinds.values())
        whole = len(fields) == len(self._tracks)  # else it is for the next round to mend
        return odd * _FAULTY + sum(map(self._field, fields, self._tracks)) if whole else _GUESS

    def _field(self, text: str, track: Track) -> float:
        if text in (".", "*", "!") or text in PATHS:
            return 0
        if text[0] == "=":
            faulty = bool(BARLINES[text].finding)
        elif text[0] in "*!":
            faulty = text[0] == "*" and ("*" in text[1:] or bool(TANDEMS[text].finding))
        elif track.notation is None:
            faulty = text[0] == "." or (text[-1] == "." and len(text) < 4) or text[0].isdigit() > (self._seen[text] > 1)
        else:
            token = track.reader.tokens[text]
            faulty = bool(token.findings or (token.flags & UNTIMED and track.timed))
        return _FAULTY if faulty else _UNSEEN * (self._seen[text] < 2)


def _cuts(text: str) -> Iterator[tuple[str, str]]:
    """Into two fields, with or without a character that stands where the separator was."""
    for at in range(1, len(text)) if len(text) < _LONGEST else ():
        yield text[:at], text[at:]
        if at + 1 < len(text):
            yield text[:at], text[at + 1 :]


def _refitted(fields: Fields, width: int) -> Iterator[list[Fields]]:
    if len(fields) == width - 1:
        yield from ([[*fields[:at], *cut, *fields[at + 1 :]]] for at, text in enumerate(fields) for cut in _cuts(text))
    if len(fields) == width + 1:
        yield from ([[*fields[:at], fields[at] + fields[at + 1], *fields[at + 2 :]]] for at in range(width))
    after = width + fields[:width].count("*^") - max(0, fields[:width].count("*v") - 1)
    if len(fields) == width + after:
        yield [fields[:width], fields[width:]]
    if len(fields) == width + after - 1 or len(fields) > width + 1 + max(0, width - 4) * PATHS.isdisjoint(fields):
        yield from (
            [[*fields[: width - 1], left], [right, *fields[width:]]] for left, right in _cuts(fields[width - 1])
        )
