"""Sets the rows of several scores side by side, by their times."""

from collections import Counter, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count

from kernmens.model.interpretations import PartNumbers, StaffNumbers
from kernmens.model.rhythm import QUARTER, Notation, Ticks
from kernmens.reading.cursors import PATHS
from kernmens.syntax.barlines import BARLINES
from kernmens.syntax.tandems import TANDEMS
from kernmens.writing.sheet import Row, Sheet

# What speaks of the lines of one partbook's page, and means nothing in a score.
_OF_THE_PAGE = ("*custos", "!LO:LB", "!LO:PB", "!!LO:LB", "!!LO:PB", "!!linebreak", "!!pagebreak")
_BREAKABLE = 16 * QUARTER  # the least time between the invisible barlines at which an engraver can end a line


@dataclass(slots=True, eq=False)
class Book:
    """One score, with its rows as they are to be written, and the time at which they end."""

    sheet: Sheet
    rows: list[Row]
    end: Ticks


Places = dict[tuple[Book, int], tuple[int, int]]  # from a line of a book to a line of the result and its first column


def stack(books: Sequence[Book]) -> tuple[list[str], Places]:
    """The first book is the top part, and so goes on the right."""
    stacker = _Stacker(books)
    return stacker.run(), stacker.places


class _Stacker:
    def __init__(self, books: Sequence[Book]) -> None:
        self._books = books[::-1]
        numbers: dict[str, Iterator[int]] = {"*staff": count(1), "*part": count(1)}
        self._rows = {book: deque(_tidied(book, numbers)) for book in books}
        self._widths = {book: len(book.sheet.grid.layouts[0][1]) for book in books}
        self._lines = list(dict.fromkeys(line for book in books for line in book.sheet.before))
        self.places: Places = {}

    def run(self) -> list[str]:
        books, bars = self._books, _barlines(self._books)
        self._lines.append("\t".join(kind for b in books for kind in b.sheet.types(b.sheet.grid.layouts[0][1])))
        for time in sorted({row.time for rows in self._rows.values() for row in rows}.union(bars)):
            while not time and self._signs(time):
                pass
            if time in bars:
                self._lines.append("\t".join([bars[time]] * sum(self._widths.values())))
            while self._signs(time) or self._data(time):
                pass
        self._lines.append("\t".join(["*-"] * sum(self._widths.values())))
        after = dict.fromkeys(line for book in books[::-1] for line in book.sheet.after)
        known = set(self._lines)
        return [*self._lines, *(line for line in after if line not in known)]

    def _due(self, time: Ticks) -> dict[Book, Row]:
        return {book: rows[0] for book, rows in self._rows.items() if rows and rows[0].time == time}

    def _signs(self, time: Ticks) -> bool:
        """Write the next row of signs or comments, with those of its kind in the other books."""
        kinds = {book: _kind(book, row) for book, row in self._due(time).items() if not row.is_data}
        if not kinds:
            return False
        kind = Counter(kinds.values()).most_common(1)[0][0]
        chosen = [book for book in kinds if kinds[book] == kind]
        if self._rows[chosen[0]][0].columns:
            self._put(chosen, self._rows[chosen[0]][0].fields[0][0])
        else:
            self._lines += {self._rows[book].popleft().fields[0] for book in chosen}
        return True

    def _data(self, time: Ticks) -> bool:
        """A row that another follows at the same time holds grace notes, and goes first."""
        due = self._due(time)
        early = [book for book in due if len(self._rows[book]) > 1 and self._rows[book][1].time == time]
        if due:
            self._put(early or list(due), ".")
        return bool(due)

    def _put(self, chosen: list[Book], null: str) -> None:
        fields: list[str] = []
        for book in self._books:
            if book in chosen:
                row = self._rows[book].popleft()
                self.places[book, row.line] = len(self._lines) + 1, sum(len(field) + 1 for field in fields) + 1
                fields += row.fields
                if not PATHS.isdisjoint(row.fields):
                    self._widths[book] = len(book.sheet.grid.columns_at(row.line + 1))
            else:
                fields += [null] * self._widths[book]
        self._lines.append("\t".join(fields))


def _kind(book: Book, row: Row) -> object:
    text = next(field for field in row.fields if len(field) > 1)
    if text in PATHS or text.startswith("**"):
        return book  # two joins side by side would be one
    return text if not row.columns else TANDEMS[text].kind if row.is_interpretation else "!"


def _tidied(book: Book, numbers: dict[str, Iterator[int]]) -> Iterator[Row]:
    """Without barlines and empty rows, and with staves and parts numbered on from those of the books above."""
    tracks = book.sheet.grid.tracks
    old = {"*staff": {n for t in tracks for n in t.staves}, "*part": {n for t in tracks for n in t.parts}}
    new = {name: {n: next(numbers[name]) for n in sorted(own) or [0]} for name, own in old.items()}

    def field(text: str) -> str:
        if text.startswith(_OF_THE_PAGE):
            return text[0]
        meaning = TANDEMS[text].meaning if text.startswith(("*staff", "*part")) else None
        if isinstance(meaning, StaffNumbers | PartNumbers):
            name = "*staff" if isinstance(meaning, StaffNumbers) else "*part"
            return name + "/".join(str(new[name].get(number, number)) for number in meaning.numbers)
        return "." if text[0] == "=" else text

    for row in book.rows:
        fields = [field(text) for text in row.fields]
        if not {".", "*", "!"}.issuperset(fields):
            yield row._replace(fields=fields)


def _barlines(books: Sequence[Book]) -> dict[Ticks, str]:
    """Those that most books have at one time. A partbook's own barlines mostly end the lines of its page."""
    end = max(book.end for book in books)
    found = [
        {end if row.time >= book.end else row.time: row.fields[0] for row in book.rows if row.is_bar} for book in books
    ]
    counts = Counter(time for own in found for time in own)
    bars = {time: text for own in found for time, text in own.items() if 2 * counts[time] > len(books) or time == end}
    if any(track.notation is Notation.KERN for book in books for track in book.sheet.grid.tracks):
        return {time: text for own in found for time, text in own.items()} | bars
    if all(BARLINES[text].barline.number is None for text in bars.values()):
        onsets = [{row.time for row in book.rows if (row.line, 0) in book.sheet.cells} for book in books]
        last: Ticks = 0
        for time in sorted(set.intersection(*onsets)):
            if time in bars or time - last >= _BREAKABLE:
                bars[last := time] = bars.get(time, "=-")
    return bars
