"""The result of a transformation while it is being written, and its reading as a new score."""

from collections.abc import Callable, Iterable, Mapping

from kernmens.diagnostics.report import Entry
from kernmens.loading.contents import document_of, is_whole_file
from kernmens.loading.document import Document
from kernmens.loading.scores import first_score, has_error
from kernmens.model.cells import Position
from kernmens.model.score import Score
from kernmens.writing.rows import RowWriter
from kernmens.writing.sheet import Row, Sheet, column_keys


class Draft(RowWriter):
    """Writes rows between the outer comments of a source. Its spines keep their types, unless `types` gives others."""

    def __init__(self, sheet: Sheet, types: dict[int, str] | None = None) -> None:
        super().__init__(sheet.before, {track.number: track.type for track in sheet.grid.tracks} | (types or {}))
        self.sheet = sheet
        self.appended: list[str] = []  # further reference records

    def put_header(self) -> None:
        self.move_to(column_keys(self.sheet.header))

    def follow(self, line: int) -> None:
        """Take over the columns that the source has below a line whose spine paths were copied."""
        self.columns = column_keys(self.sheet.grid.columns_at(line + 1))

    def index_by_origin(self) -> dict[int | None, int]:
        return {row.origin: index for index, row in enumerate(self.rows)}

    def finish(self, *, recover: bool = False, findings: Iterable[Entry] = ()) -> Score:
        """Read the rows as a score. Errors pass only if the source had some. `findings` say what was left undone."""
        source, grid = self.sheet.score, self.sheet.grid
        original = document_of(source)
        # Of a file that `load` read whole, only the first score is transformed, and the others are kept.
        later_scores = original.lines[grid.stop :] if is_whole_file(source) and len(original.readings) > 1 else []
        text = self.text([*self.sheet.after, *self.appended, *later_scores])
        document = Document.from_text(text, original.options.for_result(text))
        document.saved_as = original.saved_as
        document.add(findings)
        recover = recover or has_error(source.diagnostics) or bool(grid.recovered_lines)
        has_spines = bool(document.readings[0].grid.tracks)  # a result that the reader refuses whole never passes
        return first_score(document, recover and has_spines)


def rewrite(
    sheet: Sheet,
    change: Callable[[Row, int], str],
    types: dict[int, str] | None = None,
    *,
    ready: dict[int, list[str]] | None = None,
) -> Draft:
    """Copy the rows, with each field as `change` gives it from its row and its index, unless its line is `ready`."""
    draft = Draft(sheet, types)
    draft.put_header()
    for row in sheet.rows:
        line, fields, columns, _ = row
        if ready and line in ready:
            fields = ready[line]
        elif columns:
            fields = [change(row, index) for index in range(len(fields))]
        draft.add(fields, line)
    if sheet.rows:
        draft.follow(sheet.rows[-1].line)
    return draft


def replace_fields(sheet: Sheet, fields: Mapping[Position, str]) -> Draft:
    return rewrite(sheet, lambda row, index: fields.get((row.line, index), row.fields[index]))
