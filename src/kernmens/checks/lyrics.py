"""Syllables: their hyphens, and the notes that they are sung to."""

from collections import defaultdict
from typing import NamedTuple

from kernmens.checks.common import warn_at_field
from kernmens.diagnostics import Related, quote
from kernmens.model.rhythm import Notation
from kernmens.reading.grid import LINE, Cell, Grid, TextCell
from kernmens.reading.reading import Reading
from kernmens.reading.structure.parts import hosts
from kernmens.syntax.cache import Memo
from kernmens.syntax.words import LYRICS, SYLLABLES

_CONVENTION = 3  # joints with both hyphens for each that lacks one


class _Hyphens(NamedTuple):
    leading: bool
    trailing: bool


def _hyphens(text: str) -> _Hyphens | None:
    """Return None for a token with no letter, which is no syllable."""
    sung = (SYLLABLES[text] or "").strip("[]()<>/\"' ")
    return _Hyphens(sung[0] == "-", sung.rstrip(",.;:!?")[-1] == "-") if any(map(str.isalpha, sung)) else None


_HYPHENS = Memo(_hyphens, 20_000)


def check(reading: Reading) -> None:
    grid = reading.grid
    if spines := {track.number for track in grid.tracks if track.type in LYRICS}:
        syllables = [cell for cell in grid.texts if cell.spine in spines and _HYPHENS[cell.text]]
        _broken_words(grid, syllables)
        _syllables_on_rests(grid, syllables)


def _broken_words(grid: Grid, syllables: list[TextCell]) -> None:
    """Most files write `Ky- -ri- -e`. In those, a joint with one hyphen has lost the other, or a syllable."""
    by_spine: defaultdict[int, list[TextCell]] = defaultdict(list)
    for cell in syllables:
        by_spine[cell.spine].append(cell)
    whole, broken = 0, []
    for cells in by_spine.values():
        if len(set(map(LINE, cells))) < len(cells):
            continue  # the spine splits into verses, and which goes on after them is open
        before, goes_on = None, False
        for cell in cells:
            leading, trailing = _HYPHENS[cell.text] or (False, False)
            if leading and goes_on:
                whole += 1
            elif leading != goes_on and before:
                broken.append((before, cell, goes_on))
            before, goes_on = cell, trailing
    if whole < _CONVENTION * len(broken):
        return
    for before, after, goes_on in broken:
        if goes_on:
            message = f"{quote(before.text)} goes on, but {quote(after.text)} starts a new word"
            warn_at_field(grid, "broken-word", message, before, after, "the syllable beside it")
        else:
            message = f"{quote(after.text)} goes on a word, but {quote(before.text)} has ended it"
            warn_at_field(grid, "broken-word", message, after, before, "the syllable beside it")


def _syllables_on_rests(grid: Grid, syllables: list[TextCell]) -> None:
    singers = {spine: host.number for spine, host in hosts(grid.tracks).items() if host.notation is Notation.KERN}
    rests: defaultdict[int, dict[int, Cell]] = defaultdict(dict)  # by spine and line
    for rest in [cell for cell in grid.cells if "r" in cell.token.text]:
        rests[rest.subspine.spine][rest.line] = rest
    rests_over = {track.number: rests[singers.get(track.number, 0)] for track in grid.tracks}
    for cell in [cell for cell in syllables if cell.line in rests_over[cell.spine]]:
        rest = rests_over[cell.spine][cell.line]
        if not all(subtoken.marks.rest for subtoken in rest.token.subtokens) or "yy" in rest.token.text:
            continue
        voices = sum(column.spine == rest.subspine.spine for column in grid.columns_at(cell.line))
        if voices == 1 and not grid.has_recovered_line(cell.line, cell.line):
            message = f"the syllable {quote(cell.text)} stands under the rest {quote(rest.token.text)}"
            related = (Related(grid.span(rest), "the rest"),)
            span = grid.records.span(cell.line, cell.field)
            grid.records.report.add("syllable-on-rest", message, span, related=related, spine=cell.spine)
