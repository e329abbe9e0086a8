"""Syllables: their hyphens, and the notes that they are sung to."""

from collections import defaultdict

from kernmens.diagnostics import Related, quote
from kernmens.model.rhythm import Notation
from kernmens.reading.grid import LINE, Grid, TextCell
from kernmens.reading.reading import Reading
from kernmens.reading.structure.parts import hosts
from kernmens.syntax.cache import Memo
from kernmens.syntax.words import LYRICS, SYLLABLES

_NONE = False, False
_CONVENTION = 3  # joints with both hyphens for each that lacks one


def _hyphens(text: str) -> tuple[bool, bool] | None:
    """Whether a syllable has one before it and one after it. None for a token with no letter."""
    sung = (SYLLABLES[text] or "").strip("[]()<>/\"' ")
    return (sung[0] == "-", sung.rstrip(",.;:!?")[-1] == "-") if any(map(str.isalpha, sung)) else None


_HYPHENS = Memo(_hyphens, 20_000)


def check(reading: Reading) -> None:
    grid = reading.grid
    spines = {track.number for track in grid.tracks if track.type in LYRICS}
    if spines:
        syllables = [cell for cell in grid.texts if cell.spine in spines and _HYPHENS[cell.text]]
        _joints(grid, syllables)
        _rests(grid, syllables)


def _joints(grid: Grid, syllables: list[TextCell]) -> None:
    """Most files write `Ky- -ri- -e`. In those, a joint with one hyphen has lost the other, or a syllable."""
    lines: defaultdict[int, list[TextCell]] = defaultdict(list)
    for cell in syllables:
        lines[cell.spine].append(cell)
    whole, broken = 0, []
    for cells in lines.values():
        if len(set(map(LINE, cells))) < len(cells):
            continue  # the spine splits into verses, and which goes on after them is open
        before, trailing = cells[0], (_HYPHENS[cells[0].text] or _NONE)[1]
        for cell in cells[1:]:
            leading, goes_on = _HYPHENS[cell.text] or _NONE
            if trailing != leading:
                broken.append((before, cell, trailing))
            elif leading:
                whole += 1
            before, trailing = cell, goes_on
    for before, after, trailing in broken if whole >= _CONVENTION * len(broken) else ():
        if trailing:
            own, other, message = (
                before,
                after,
                f"{quote(before.text)} goes on, but {quote(after.text)} starts a new word",
            )
        else:
            own, other, message = (
                after,
                before,
                f"{quote(after.text)} goes on a word, but {quote(before.text)} has ended it",
            )
        if not grid.records.report.has_enough("broken-word"):
            related = (Related(grid.records.span(*other.position), "the syllable beside it"),)
            grid.records.report.add(
                "broken-word", message, grid.records.span(*own.position), related=related, spine=own.spine
            )


def _rests(grid: Grid, syllables: list[TextCell]) -> None:
    singers = {spine: host.number for spine, host in hosts(grid.tracks).items() if host.notation is Notation.KERN}
    rests = [cell for cell in grid.cells if "r" in cell.token.text]
    silent, resting = {(cell.line, cell.subspine.spine): cell for cell in rests}, set(map(LINE, rests))
    for cell in [cell for cell in syllables if cell.line in resting]:
        rest = silent.get((cell.line, singers.get(cell.spine, 0)))
        if rest is None or not all(subtoken.marks.rest for subtoken in rest.token.subtokens) or "yy" in rest.token.text:
            continue
        if sum(
            column.spine == rest.subspine.spine for column in grid.columns_at(cell.line)
        ) == 1 and not grid.has_recovered_line(cell.line, cell.line):
            message = f"the syllable {quote(cell.text)} stands under the rest {quote(rest.token.text)}"
            related = (Related(grid.span(rest), "the rest"),)
            span = grid.records.span(cell.line, cell.field)
            grid.records.report.add("syllable-on-rest", message, span, related=related, spine=cell.spine)
