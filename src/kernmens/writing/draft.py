"""A score in the making, row by row."""

from collections.abc import Callable, Iterable, Sequence

from kernmens.diagnostics import Span
from kernmens.diagnostics.report import Entry
from kernmens.loading.contents import document_of, is_whole_file
from kernmens.loading.document import Document
from kernmens.loading.scores import first_score, has_error
from kernmens.model.score import Score
from kernmens.reading.grid import Column
from kernmens.writing.sheet import Row, Sheet

Key = tuple[int, int]  # a column's spine and subspine


def keys(columns: Iterable[Column]) -> list[Key]:
    return [(column.spine, column.subspine_id) for column in columns]


class Draft:
    def __init__(self, sheet: Sheet, types: dict[int, str] | None = None) -> None:
        self.sheet = sheet
        self.rows: list[tuple[list[str], int | None]] = []  # the fields, and the line that they come from
        self.columns: list[Key] = []
        self.appended: list[str] = []  # further reference records
        self._types = types or {}

    def _type(self, spine: int) -> str:
        return self._types.get(spine) or self.sheet.grid.track(spine).type or "**blank"

    def put(self, fields: list[str], origin: int | None = None) -> None:
        """Add a row, unless it says nothing."""
        if any(field not in (".", "*", "!") for field in fields):
            self.rows.append((fields, origin))

    def put_signs(self, signs: dict[int, str]) -> None:
        """A row with an interpretation for each of these spines."""
        self.put([signs.get(spine, "*") for spine, _ in self.columns])

    def _path(self, signs: dict[int, str]) -> None:
        self.put([signs.get(index, "*") for index in range(len(self.columns))])

    def _swap(self, left: int, right: int) -> None:
        if left != right:
            self._path({left: "*x", right: "*x"})
            self.columns[left], self.columns[right] = self.columns[right], self.columns[left]

    def move_to(self, target: Sequence[Key], ending: Iterable[Key] = ()) -> None:
        """Write the header, or the spine paths that lead to these columns. Those `ending` are ended and not joined."""
        columns, ended = self.columns, set(ending)
        if not columns:
            if target and any(fields[0].startswith("**") for fields, _ in self.rows):
                raise ValueError("those spines do not overlap in time, so they make no one score")
            columns += {spine: (spine, subspine_id) for spine, subspine_id in reversed(target)}.values()
            columns.sort(key=target.index)
            self.put([self._type(spine) for spine, _ in columns])
        for key in (key for key in target if key not in columns):
            own = [index for index, (spine, _) in enumerate(columns) if spine == key[0]]
            at = own[-1] if own else len(columns) - 1
            self._path({at: "*^" if own else "*+"})
            columns.insert(at + 1, key)
            if not own:
                self._path({at + 1: self._type(key[0])})
        for key in [key for key in columns if key not in target]:
            at = columns.index(key)
            own = [index for index, other in enumerate(columns) if other[0] == key[0] and other in target]
            if not own or key in ended:
                self._path({at: "*-"})
                del columns[at]
                continue
            kept = min(own, key=lambda index: abs(index - at))
            beside = kept + 1 if at > kept else kept - 1
            self._swap(at, beside)
            self._path({kept: "*v", beside: "*v"})
            del columns[beside]
        for index, key in enumerate(target):
            self._swap(index, columns.index(key))

    def carry_on(self, target: Sequence[Key]) -> None:
        """Let the columns that are not among these go on as the new ones of their spines, in order."""
        unused = [key for key in target if key not in self.columns]
        for index, old in enumerate(self.columns):
            if old not in target and (new := next((key for key in unused if key[0] == old[0]), None)):
                self.columns[index] = new
                unused.remove(new)

    def text(self) -> str:
        body = ["\t".join(fields) for fields, _ in self.rows] + ["\t".join(["*-"] * len(self.columns))] * bool(
            self.columns
        )
        return "\n".join([*self.sheet.before, *body, *self.sheet.after, *self.appended, ""])

    def _later_scores(self) -> str:
        """Return the rest of a file that `load` read whole. Only its first score is transformed."""
        document = document_of(self.sheet.score)
        has_later = is_whole_file(self.sheet.score) and len(document.readings) > 1
        return "".join(f"{line}\n" for line in document.lines[self.sheet.grid.stop :]) if has_later else ""

    def finish(self, *, recover: bool = False, findings: Iterable[Entry] = ()) -> Score:
        """Errors pass only from a score that had them. `findings` say what was left undone."""
        source = self.sheet.score
        origin = document_of(source)
        text = self.text() + self._later_scores()
        document = Document.from_text(text, origin.options.for_result(text))
        document.saved_as = origin.saved_as
        document.add(findings)
        return first_score(document, recover or has_error(source.diagnostics) or bool(self.sheet.grid.recovered_lines))

    def span(self, row: int, field: int) -> Span:
        fields, line = self.rows[row][0], len(self.sheet.before) + row + 1
        column = sum(len(text) + 1 for text in fields[:field]) + 1
        return Span(line, column, line, column + len(fields[field]))


def rewrite(
    sheet: Sheet,
    change: Callable[[Row, int], str],
    types: dict[int, str] | None = None,
    *,
    ready: dict[int, list[str]] | None = None,
) -> Draft:
    """The same rows, with each field as `change` gives it from its row and its index, unless its line is `ready`."""
    draft = Draft(sheet, types)
    draft.move_to(keys(sheet.grid.layouts[0][1]))
    for row in sheet.rows:
        line, fields, columns, _ = row
        if ready and line in ready:
            fields = ready[line]
        elif columns:
            fields = [change(row, index) for index in range(len(fields))]
        draft.rows.append((fields, line))
    draft.columns = keys(sheet.grid.columns_at(sheet.rows[-1].line + 1)) if sheet.rows else draft.columns
    return draft
