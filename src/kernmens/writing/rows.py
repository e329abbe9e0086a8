"""The one place that lays out rows: their widths, null tokens, spine paths and terminators."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from kernmens.diagnostics import Span
from kernmens.reading.cursors import PATHS, runs_of_joins

NULL_TOKENS = frozenset(".*!")
UNTYPED = "**blank"


class ColumnKey(NamedTuple):
    """Identifies a column while its neighbours split and join."""

    spine: int
    subspine_id: int


class WrittenRow(NamedTuple):
    fields: list[str]
    origin: int | None  # the line of the source that it comes from


def null_token(field: str) -> str:
    """Return the null token of a row that has this field."""
    return field[0] if field[0] in "*!" else "."


def padded(fields: Mapping[int, str], width: int, null: str) -> list[str]:
    """Return a row with these fields at their indices, and null tokens elsewhere."""
    return [fields.get(index, null) for index in range(width)]


def changes_spines(field: str) -> bool:
    """Tell whether a field is a spine path or an exclusive interpretation."""
    return field in PATHS or field.startswith("**")


def without_paths(fields: Iterable[str]) -> list[str]:
    return ["*" if changes_spines(field) else field for field in fields]


def width_after(fields: Sequence[str], joins: int | None = None) -> int:
    """Count the columns below a row. Its `*v` leave `joins` of them: by default, one for each run of `*v`."""
    joins = len(runs_of_joins(fields)) if joins is None else joins
    return len(fields) + fields.count("*^") - fields.count("*-") - fields.count("*v") + joins


def first_columns(columns: Sequence[ColumnKey]) -> list[ColumnKey]:
    """Return the leftmost column of each spine."""
    return list({key.spine: key for key in reversed(columns)}.values())[::-1]


class RowWriter:
    """Collects the rows of a score, and keeps track of the columns that are open below the last.

    `head` holds the comments above the header, and `types` the exclusive interpretation of each spine. To change the
    columns, name those that you want (`move_to`), or say how many each spine needs (`split_to`, `join_to`).
    """

    def __init__(self, head: list[str], types: Mapping[int, str]) -> None:
        self.head, self._types = head, types
        self.rows: list[WrittenRow] = []
        self.columns: list[ColumnKey] = []

    def add(self, fields: list[str], origin: int | None = None) -> None:
        self.rows.append(WrittenRow(fields, origin))

    def put(self, fields: list[str], origin: int | None = None) -> None:
        """Add a row, unless all its fields are null tokens."""
        if not NULL_TOKENS.issuperset(fields):
            self.add(fields, origin)

    def put_across(self, field: str) -> None:
        self.put([field] * len(self.columns))

    def put_by_spine(self, interpretations: Mapping[int, str]) -> None:
        self.put([interpretations.get(key.spine, "*") for key in self.columns])

    def put_by_subspine(self, fields: Mapping[int, str], null: str) -> None:
        self.put([fields.get(key.subspine_id, null) for key in self.columns])

    def add_by_spine(self, fields: Mapping[int, list[str]], null: str) -> None:
        """Add a row, given a field for each column of some spines. The other spines get null tokens."""
        self.add([field for spine, width in self.widths().items() for field in fields.get(spine, [null] * width)])

    def insert_null_rows(self, counts: Mapping[int, tuple[int, int]]) -> None:
        """Insert null rows of data. `counts` gives, by the index of a row, how many go before it and after it."""
        for index, (before, after) in sorted(counts.items(), reverse=True):
            null = WrittenRow(["."] * len(self.rows[index].fields), None)
            self.rows[index : index + 1] = [null] * before + [self.rows[index]] + [null] * after

    def widths(self) -> dict[int, int]:
        """Count the columns of each spine, from the left."""
        return dict(Counter(key.spine for key in self.columns))

    def set_widths(self, widths: dict[int, int]) -> None:
        """Take these spines to have so many columns now, and number the columns afresh. No row is written."""
        self.columns = [ColumnKey(spine, n) for spine, width in (self.widths() | widths).items() for n in range(width)]

    def split_to(self, wanted: Mapping[int, int]) -> None:
        """Split the last column of each spine that is narrower than is wanted, as often as it takes."""
        while narrow := {spine: width for spine, width in self.widths().items() if width < wanted.get(spine, 0)}:
            self.add_by_spine({spine: ["*"] * (width - 1) + ["*^"] for spine, width in narrow.items()}, "*")
            self.set_widths({spine: width + 1 for spine, width in narrow.items()})

    def join_to(self, wanted: Mapping[int, int]) -> None:
        """Join the last columns of each spine that is too wide. Each gets a row: two joins side by side are one."""
        for spine, width in self.widths().items():
            if (count := wanted.get(spine, width)) < width:
                self.add_by_spine({spine: ["*"] * (count - 1) + ["*v"] * (width - count + 1)}, "*")
                self.set_widths({spine: count})

    def move_to(self, target: Sequence[ColumnKey], ending: Sequence[ColumnKey] = ()) -> None:
        """Write the header, or the spine paths that lead to these columns. Those `ending` are ended and not joined."""
        if not self.columns:
            if target and any(row.fields[0].startswith("**") for row in self.rows):
                raise ValueError("those spines do not overlap in time, so they make no one score")
            self.columns = sorted(first_columns(target), key=target.index)
            self.put([self._types[key.spine] or UNTYPED for key in self.columns])
        for key in target:
            if key not in self.columns:
                self._open(key)
        for key in [key for key in self.columns if key not in target]:
            self._close(key, () if key in ending else target)
        for index, key in enumerate(target):
            self._exchange(index, self.columns.index(key))

    def branch_to(self, target: Sequence[ColumnKey], *, splits: bool = True) -> None:
        """Join and split voices until these columns are open, with no exchange. Without `splits`, only join."""
        staying = {key.spine for key in target if key in self.columns}
        for key in [key for key in self.columns if key not in target and key.spine in staying]:
            at = self.columns.index(key)
            beside = at - 1 if at and self.columns[at - 1].spine == key.spine else at + 1
            self._put_paths({at: "*v", beside: "*v"})
            del self.columns[at]
        for index, key in enumerate(target if splits else ()):
            if key not in self.columns:
                self._branch(key, target[index - 1] if index else None)
        for key in [key for key in self.columns if key not in target] if splits else ():
            self._close(key, ())

    def _branch(self, key: ColumnKey, left: ColumnKey | None) -> None:
        """Split a column off its neighbour on the left, or open it as `move_to` would if that is of another spine."""
        if left is None or left.spine != key.spine:
            return self._open(key)
        at = self.columns.index(left)
        self._put_paths({at: "*^"})
        return self.columns.insert(at + 1, key)

    def _put_paths(self, paths: dict[int, str]) -> None:
        self.put(padded(paths, len(self.columns), "*"))

    def _open(self, key: ColumnKey) -> None:
        """Split the last column of its spine, or else add the spine on the right."""
        siblings = [index for index, other in enumerate(self.columns) if other.spine == key.spine]
        at = siblings[-1] if siblings else len(self.columns) - 1
        self._put_paths({at: "*^" if siblings else "*+"})
        self.columns.insert(at + 1, key)
        if not siblings:
            self._put_paths({at + 1: self._types[key.spine] or UNTYPED})

    def _close(self, key: ColumnKey, staying: Sequence[ColumnKey]) -> None:
        """Join a column to the nearest of its spine that stays, or else end it."""
        at = self.columns.index(key)
        if siblings := [i for i, other in enumerate(self.columns) if other.spine == key.spine and other in staying]:
            kept = min(siblings, key=lambda index: abs(index - at))
            neighbour = kept + 1 if at > kept else kept - 1
            self._exchange(at, neighbour)
            self._put_paths({kept: "*v", neighbour: "*v"})
        else:
            self._put_paths({at: "*-"})
        self.columns.remove(key)

    def _exchange(self, left: int, right: int) -> None:
        if left != right:
            self._put_paths({left: "*x", right: "*x"})
            self.columns[left], self.columns[right] = self.columns[right], self.columns[left]

    def rename_columns(self, target: Sequence[ColumnKey]) -> None:
        """Let the columns that are not among these go on as the new ones of their spines, in order, with no paths."""
        unused = [key for key in target if key not in self.columns]
        for index, old in enumerate(self.columns):
            if old not in target and (new := next((key for key in unused if key.spine == old.spine), None)):
                self.columns[index] = new
                unused.remove(new)

    def lines(self) -> list[str]:
        """Return the lines of the rows, and a last one that terminates the open columns."""
        lines = ["\t".join(row.fields) for row in self.rows]
        return [*lines, "\t".join(["*-"] * len(self.columns))] if self.columns else lines

    def text(self, tail: Iterable[str]) -> str:
        return "\n".join([*self.head, *self.lines(), *tail, ""])

    def span(self, row: int, field: int) -> Span:
        """Return the place in the text of a field, given its index and that of its row."""
        fields, line = self.rows[row].fields, len(self.head) + row + 1
        column = sum(len(text) + 1 for text in fields[:field]) + 1
        return Span(line, column, line, column + len(fields[field]))
