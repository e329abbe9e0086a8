"""Takes out of a score what only says how it is drawn."""

from collections.abc import Collection, Iterable, Iterator
from itertools import groupby

from kernmens.diagnostics import listing, quote
from kernmens.model.cells import Cell, Position
from kernmens.model.score import Score
from kernmens.model.tokens import Role, Subtoken
from kernmens.reading.grid import Grid
from kernmens.reading.markings.layout import placed_layouts
from kernmens.reading.reading import Reading
from kernmens.syntax.note_text import with_members
from kernmens.syntax.notes import NoteReader
from kernmens.syntax.signifier_groups import signifier_groups
from kernmens.writing.patching import Patch, field_patches
from kernmens.writing.saved_score import SavedScore

KINDS = ("stems", "beams", "null-lines", "layout")
_ROLES = {"stems": Role.STEM, "beams": Role.BEAM}
# These layout comments hold what is nowhere else in the file: words, rehearsal marks and an editor's readings.
_CONTENT = ("LO:TX:", "LO:REH:", "LO:SIC:", "LO:MO:")


def strip(score: Score, *kinds: str) -> Score:
    """Remove any of "stems", "beams", "null-lines" and "layout". Words and an editor's readings stay."""
    if not kinds:
        raise ValueError(f"name what to strip: {listing(map(quote, KINDS), conjunction='or')}")
    check_kinds(kinds)
    saved = SavedScore(score)
    return saved.patched(stripping_patches(saved.builder.reading, kinds))


def check_kinds(kinds: Iterable[str]) -> None:
    for kind in kinds:
        if kind not in KINDS:
            raise ValueError(f"{quote(str(kind))} cannot be stripped; {listing(map(quote, KINDS))} can")


def stripping_patches(reading: Reading, kinds: Collection[str]) -> list[Patch]:
    grid, lines = reading.grid, reading.grid.records.lines
    fields: dict[Position, str] = {}
    dropped = set(_null_lines(grid)) if "null-lines" in kinds else set()
    if roles := {role for kind, role in _ROLES.items() if kind in kinds}:
        fields |= {cell.position: _token_without(grid, cell, roles) for cell in grid.cells}
    for comment in placed_layouts(grid) if "layout" in kinds else ():
        if not comment.text.lstrip("!").startswith(_CONTENT):
            line = comment.line
            fields[line, comment.field] = "!"
            left = (fields.get((line, field), text) for field, text in enumerate(lines[line].split("\t")))
            if comment.spine is None or all(text == "!" for text in left):
                dropped.add(line)
    return field_patches(grid.records, fields, dropped)


def _token_without(grid: Grid, cell: Cell, roles: set[Role]) -> str:
    reader = grid.track(cell.subspine.spine).reader.notes
    return with_members(cell.token, lambda subtoken: _note_without(subtoken, reader, roles))


def _note_without(subtoken: Subtoken, reader: NoteReader, roles: set[Role]) -> str:
    if not any(lexeme.role in roles for lexeme in subtoken.marks.written):
        return subtoken.text
    groups = signifier_groups(reader.lexemes(subtoken.text), frozenset())
    kept = [lexeme.text for group in groups if group.head.role not in roles for lexeme in group.lexemes]
    # Two signs that come together may make a third, as `^` and `^` do. Such a note stays as it is.
    text = "".join(kept)
    return text if kept and [lexeme.text for lexeme in reader.lexemes(text)] == kept else subtoken.text


def _null_lines(grid: Grid) -> Iterator[int]:
    """Yield the lines of null tokens, but for those that give time.

    Lines with no note share the time between two notes, so a null line among them places a figure or a dynamic.
    """
    lines = grid.records.lines

    def is_null(line: int, token: str) -> bool:
        return set(lines[line].split("\t")) == {token}

    spined = range(grid.tracks[0].line, grid.last_line)
    yield from (line for line in spined if is_null(line, "*") or is_null(line, "!"))
    if grid.keeps_timebase:
        return
    with_notes = {cell.line for cell in grid.cells} | {bar.line for bar in grid.bars}
    for has_notes, group in groupby(spined, with_notes.__contains__):
        gap = [] if has_notes else [line for line in group if lines[line]]
        nulls = [line for line in gap if is_null(line, ".")]
        others = [line for line in gap if not any(is_null(line, token) for token in ".*!")]
        # A comment or an interpretation takes the time of the next line of data.
        if nulls and all(lines[line][0] in "*!" and line > nulls[-1] for line in others):
            yield from nulls
