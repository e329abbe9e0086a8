"""Formats a file: tidies its blanks and, where a style asks, its numbers and signifiers. The music stays the same."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from kernmens.diagnostics import Span
from kernmens.loading.document import Document
from kernmens.loading.errors import first_error
from kernmens.loading.scores import has_error
from kernmens.model.tokens import Subtoken
from kernmens.project import fixing
from kernmens.project.style import Style
from kernmens.reading.reading import Reading
from kernmens.reading.structure.references import references
from kernmens.syntax.records import Records, spined_lines
from kernmens.writing.patching import Patch, field_patches

_MOST_PASSES = 4  # one may leave work for the next: a null line may go once the layout comment above it has
_BLANK_CODES = ("empty-line", "stray-whitespace")
# A file aligns its columns if its header has a run of tabs, or so many lines have one and are this share of all.
_ALIGNED_LINES, _ALIGNED_SHARE = 3, 0.02


class Formatted(NamedTuple):
    document: Document
    undone: str | None = None  # why it is not wholly in the style


def formatted(document: Document, style: Style) -> Formatted:
    """Format each score of a file. A file with errors loses only the blanks that are safe to remove."""
    for _ in range(_MOST_PASSES):
        result = _one_pass(document, style)
        if result.document is document or result.undone:
            break
        document = result.document
    return result


def _one_pass(document: Document, style: Style) -> Formatted:
    if not any(reading.grid.tracks for reading in document.readings):
        is_faulty = has_error(found := document.diagnostics())
        return Formatted(document, first_error(found).message if is_faulty else None)
    document, _ = fixing.fix(document, _BLANK_CODES)
    if has_error(found := document.diagnostics()):
        return Formatted(document, None if style == Style() else f"mend its errors first: {first_error(found)}")
    try:
        document = _checked_edit(document, _blank_patches(document))
        for patches_of in _steps(style):
            document = _checked_edit(document, [patch for score in document.readings for patch in patches_of(score)])
    except ValueError as error:
        return Formatted(document, str(error))
    return Formatted(document)


def _steps(style: Style) -> Iterator[Callable[[Reading], list[Patch]]]:
    if style == Style():
        return
    from kernmens.transform import canonical, numbering, stripping  # tidying blanks needs none of these

    if style.strip:
        yield partial(stripping.stripping_patches, kinds=style.strip)
    if style.sort_signifiers:
        yield lambda reading: field_patches(reading.grid.records, canonical.sorted_tokens(reading))
    if style.renumber:
        yield numbering.numbering_patches


def _blank_patches(document: Document) -> list[Patch]:
    """Return the patches for stray runs of tabs, and for a last line with no end."""
    records, text = document.readings[0].grid.records, document.text or ""
    patches = [] if records.report.has("quoted-cells") else list(_stray_tabs(records))
    if not text.endswith(("\n", "\r")):
        last = len(records.saved) - 1
        patches.append((records.line_span(last, len(records.saved[last])), records.line_end))
    return patches


def _stray_tabs(records: Records) -> Iterator[Patch]:
    spined = list(spined_lines(records.lines, 0))
    doubled = [line for line in spined if "\t\t" in records.saved[line]]
    in_header = any(records.lines[line].startswith("**") for line in doubled)
    if in_header or len(doubled) >= max(_ALIGNED_LINES, _ALIGNED_SHARE * len(spined)):
        return
    for line in doubled:
        fields = [records.span(line, field) for field in range(records.lines[line].count("\t") + 1)]
        for left, right in pairwise(fields):
            if records.saved[line][left.end_column - 1 : right.column - 1].startswith("\t\t"):
                yield Span(line + 1, left.end_column, line + 1, right.column), "\t"


def _checked_edit(document: Document, patches: list[Patch]) -> Document:
    if not patches:
        return document
    edited = fixing.patched(document, patches)
    if edited is None:
        raise ValueError("it has bytes that are not of its encoding, and they would be lost")
    if has_error(edited.diagnostics()) or _music(edited) != _music(document):
        raise ValueError("that would change how its music is read")
    return edited


def _music(document: Document) -> list[object]:
    """Return all that formatting must leave as it is."""
    found: list[object] = []
    for reading in document.readings:
        grid = reading.grid
        found += [(cell.onset, cell.subspine, list(map(_sound, cell.token.subtokens))) for cell in grid.cells]
        found += [(cell.onset, cell.text, cell.spine) for cell in grid.texts]
        found += [(record.onset, record.tandem.text, record.spine) for record in grid.tandems]
        found += [(bar.onset, bar.barline.style, bar.barline.final, bar.barline.fermata) for bar in grid.bars]
        found += [(key, value) for _, key, value in references(grid)]
    return found


def _sound(note: Subtoken) -> tuple[object, ...]:
    marks = note.marks
    curves = sorted(curve.character for curve in marks.curves)
    return note.pitch, note.ticks, marks.rest, marks.grace, marks.tie, marks.articulations, marks.ornaments, curves
