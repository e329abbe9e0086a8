"""Finds the spines and marks that do not reach MEI."""

import re
from collections import Counter
from collections.abc import Iterator

from kernmens.diagnostics import Span, plural, quote
from kernmens.diagnostics.report import Entry
from kernmens.model.signifiers import Articulation, Editorial, Ornament
from kernmens.reading.grid import Grid
from kernmens.reading.reading import Reading
from kernmens.syntax.spine_types import holds_music
from kernmens.writing.mei.document import is_mensural
from kernmens.writing.mei.omissions import mensural_losses

# Both were found by converting a score with and without each spine and mark.
_READ_SPINES = re.compile(
    r"\*\*(dyn(am)?|text|silbe|fing|fba?|Bnum|harm|rhrm|mxhm|deg(ree)?|color|string|recip|(c|v|vv)data.*)"
)
_LOST_MARKS = frozenset(
    {Articulation.SPICCATO, Articulation.PIZZICATO, Articulation.MUTED, Articulation.UNSPECIFIED}
    | {Ornament.UNSPECIFIED, Ornament.CLOSING_TURN, Ornament.TREMOLO}
    | {Editorial.INTERPRETED, Editorial.ADDED, Editorial.SIC, Editorial.FOOTNOTE}
)


def beyond_mei(reading: Reading) -> Iterator[Entry]:
    """Yield a finding for each kind of spine and mark that is lost, at its first place."""
    grid = reading.grid
    counts: Counter[str] = Counter()
    firsts: dict[str, Span] = {}
    for what, line, field in mensural_losses(reading) if is_mensural(grid) else _verovios_losses(grid):
        counts[what] += 1
        if what not in firsts:
            firsts[what] = grid.records.span(line, field)
    for what, span in firsts.items():
        yield Entry(span, "beyond-mei", f"left out: {what} ({plural(counts[what], 'place')})")


def _verovios_losses(grid: Grid) -> Iterator[tuple[str, int, int]]:
    lost = {t.number: t.type for t in grid.tracks if not (holds_music(t.type) or _READ_SPINES.fullmatch(t.type))}
    for text in grid.texts:
        if text.spine in lost:
            yield f"the spine {quote(lost[text.spine])}", text.line, text.field
    for cell in grid.cells:
        for marks in (subtoken.marks for subtoken in cell.token.subtokens):
            for mark in sorted(_LOST_MARKS.intersection((*marks.articulations, *marks.ornaments, *marks.editorial))):
                yield f"the mark {mark}", cell.line, cell.field
