"""Sets the rows of several scores side by side by their times, as the Humdrum tool `assemble` does by their lines."""

from collections import Counter, deque
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from kernmens.diagnostics import Span
from kernmens.model.interpretations import PartNumbers, StaffNumbers
from kernmens.model.rhythm import QUARTER, Notation, Ticks
from kernmens.reading.cursors import PATHS
from kernmens.reading.grid import Cell
from kernmens.syntax.barlines import BARLINES
from kernmens.syntax.tandems import TANDEMS
from kernmens.writing.rows import NULL_TOKENS, RowWriter, changes_spines, null_token
from kernmens.writing.sheet import Row, Sheet

# What speaks of the lines of one partbook's page, and means nothing in a score.
_PAGE_LAYOUT = ("*custos", "!LO:LB", "!LO:PB", "!!LO:LB", "!!LO:PB", "!!linebreak", "!!pagebreak")
_BREAKABLE = 16 * QUARTER  # the least time between the invisible barlines at which an engraver can end a line


class Book(NamedTuple):
    """One score, with its rows as they are to be written."""

    sheet: Sheet
    rows: list[Row]


class Assembly:
    """Writes books that end at one time. The first is the top part, and so goes on the right."""

    def __init__(self, books: Sequence[Book], end: Ticks) -> None:
        self._books, self._bars = books, _barlines(books[::-1], end)
        numbers: dict[str, Iterator[int]] = {"*staff": count(1), "*part": count(1)}
        self._rows = {index: deque(_tidied(book, numbers)) for index, book in enumerate(books)}
        self._places: dict[tuple[int, int], tuple[int, int]] = {}  # by book and line: its row, and its first field
        # To the writer each book is one spine, which is numbered by its index and has all its columns.
        self._writer = RowWriter(list(dict.fromkeys(line for book in books for line in book.sheet.before)), {})

    def write(self) -> str:
        writer, bars = self._writer, self._bars
        headers = {index: book.sheet.types(book.sheet.header) for index, book in enumerate(self._books)}
        writer.set_widths({index: len(headers[index]) for index in reversed(headers)})
        writer.add_by_spine(headers, "*")
        for time in sorted({row.time for rows in self._rows.values() for row in rows}.union(bars)):
            while not time and self._put_signs(time):
                pass
            if time in bars:
                writer.put_across(bars[time])
            while self._put_signs(time) or self._put_data(time):
                pass
        after = dict.fromkeys(line for book in self._books for line in book.sheet.after)
        known = {*writer.head, *(row.fields[0] for row in writer.rows)}
        return writer.text(line for line in after if line not in known)

    def span(self, book: int, cell: Cell) -> Span:
        """Return the place in the written text of a cell of the book with this index."""
        row, first_field = self._places[book, cell.line]
        return self._writer.span(row, first_field + cell.field)

    def _due(self, time: Ticks) -> dict[int, Row]:
        return {book: rows[0] for book, rows in self._rows.items() if rows and rows[0].time == time}

    def _put_signs(self, time: Ticks) -> bool:
        """Write the next row of signs or comments, if one is due, with those of its kind in the other books."""
        kinds = {book: _kind(book, row) for book, row in self._due(time).items() if not row.is_data}
        for commonest, _ in Counter(kinds.values()).most_common(1):
            self._put([book for book, kind in kinds.items() if kind == commonest])
        return bool(kinds)

    def _put_data(self, time: Ticks) -> bool:
        """Write the next row of data, if one is due. One that another follows at its time has grace notes: it leads."""
        if due := list(self._due(time)):
            self._put([book for book in due if len(self._rows[book]) > 1 and self._rows[book][1].time == time] or due)
        return bool(due)

    def _put(self, books: list[int]) -> None:
        """Write the next rows of these books as one."""
        writer, rows = self._writer, {book: self._rows[book].popleft() for book in books}
        if not (first := rows[books[0]]).columns:
            writer.add(first.fields)
            return
        writer.add_by_spine({book: row.fields for book, row in rows.items()}, null_token(first.fields[0]))
        first_field = 0
        for book, width in writer.widths().items():
            if row := rows.get(book):
                self._places[book, row.line] = len(writer.rows) - 1, first_field
                if not PATHS.isdisjoint(row.fields):
                    writer.set_widths({book: len(self._books[book].sheet.grid.columns_at(row.line + 1))})
            first_field += len(row.fields) if row else width


def _kind(book: int, row: Row) -> object:
    """Return a value that is equal for rows which may share a line."""
    text = next(field for field in row.fields if len(field) > 1)
    if changes_spines(text):
        return book  # two joins side by side would be one
    return text if not row.columns else TANDEMS[text].kind if row.is_interpretation else "!"


def _tidied(book: Book, numbers: dict[str, Iterator[int]]) -> Iterator[Row]:
    """Yield the rows without barlines and page layout, with staves and parts numbered on from the books above."""
    tracks = book.sheet.grid.tracks
    old = {"*staff": {n for t in tracks for n in t.staves}, "*part": {n for t in tracks for n in t.parts}}
    new = {name: {n: next(numbers[name]) for n in sorted(used) or [0]} for name, used in old.items()}

    def field(text: str) -> str:
        if text.startswith((*_PAGE_LAYOUT, "=")):
            return null_token(text)
        meaning = TANDEMS[text].meaning if text.startswith(("*staff", "*part")) else None
        if isinstance(meaning, StaffNumbers | PartNumbers):
            name = "*staff" if isinstance(meaning, StaffNumbers) else "*part"
            return name + "/".join(str(new[name].get(number, number)) for number in meaning.numbers)
        return text

    for row in book.rows:
        if not NULL_TOKENS.issuperset(fields := [field(text) for text in row.fields]):
            yield row._replace(fields=fields)


def _barlines(books: Sequence[Book], end: Ticks) -> dict[Ticks, str]:
    """Choose the barlines that most books have at one time. Those of one partbook mostly end the lines of its page."""
    by_book = [{min(row.time, end): row.fields[0] for row in book.rows if row.is_bar} for book in books]
    counts = Counter(time for bars in by_book for time in bars)
    every = {time: text for bars in by_book for time, text in bars.items()}
    if any(track.notation is Notation.KERN for book in books for track in book.sheet.grid.tracks):
        return every
    bars = {time: text for time, text in every.items() if 2 * counts[time] > len(books) or time == end}
    is_barred = sum(text == "=" for text in bars.values()) > 1
    if not is_barred and all(BARLINES[text].barline.number is None for text in bars.values()):
        onsets = [{row.time for row in book.rows if (row.line, 0) in book.sheet.cells} for book in books]
        last: Ticks = 0
        for time in sorted(set.intersection(*onsets)):
            if time in bars or time - last >= _BREAKABLE:
                bars.setdefault(time, "=-")
                last = time
    return bars
