"""Has Verovio engrave labels, and resvg turn them into images."""

import re
from collections.abc import Iterator
from functools import cache

from kernmens.dataset.recipe import Recipe
from kernmens.extras import require
from kernmens.model.score import Score
from kernmens.model.signifiers import Editorial
from kernmens.reading.building.builder import reading_of
from kernmens.render.engraver import Job, RenderError, engrave, job_for, lines_of
from kernmens.syntax.words import LYRICS
from kernmens.writing.mei.document import is_mensural

_SECONDS = 300  # for one score
_WIDTH, _TALLEST = 2100, 60_000  # of A4, and of what Verovio can draw, in tenths of a millimetre
_MOST_WIDTHS = 3
_PAGE: dict[str, object] = {"pageWidth": _WIDTH, "header": "none", "scale": 100, "xmlIdSeed": 1}
_OPTIONS: dict[str, dict[str, object]] = {
    "system": _PAGE | {"breaks": "none", "adjustPageWidth": True},
    "page": _PAGE | {"pageHeight": _TALLEST},  # so that a cut which has grown is still one image
}
_SIZE = re.compile(r'<svg width="(\d+)px"')
_NOTE = re.compile(r'<g id="note-L[^>]* class="note')
_HIDDEN_METER = re.compile(r"\*MX|\*M[0-9][^\t]*yy")
_SYLLABLE = re.compile(">[^<]*</syl>")
_SERIF_FONTS = ("Times New Roman", "Liberation Serif", "DejaVu Serif", "Noto Serif", "FreeSerif")
_WORD = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><text y="15" font-family="serif">{}</text></svg>'
)


@cache
def serif_font() -> str | None:
    """Return the font for words. Verovio asks for Times, and resvg draws nothing for a font that it does not find."""
    draw = require("resvg_py", "dataset").svg_to_bytes
    blank = draw(_WORD.format(""))
    return next((font for font in _SERIF_FONTS if draw(_WORD.format("a"), serif_family=font) != blank), None)


def _job(label: Score, options: dict[str, object]) -> Job:
    """Verovio would draw a hidden meter, and for a space in a lyric a sign from a font that resvg cannot load."""
    if is_mensural(grid := reading_of(label).grid):
        job = job_for(reading_of(label), options)
        return job._replace(
            mei=_SYLLABLE.sub(lambda syllable: syllable[0].replace(" ", "\N{NO-BREAK SPACE}"), job.mei or "")
        )
    rows = [_HIDDEN_METER.sub("*", line).split("\t") for line in lines_of(grid)]
    for cell in (cell for cell in grid.texts if grid.track(cell.spine).type in LYRICS):
        rows[cell.line][cell.field] = cell.text.replace(" ", "\N{NO-BREAK SPACE}")
    return Job(["\t".join(fields) for fields in rows], options, {})


def layout(score: Score) -> list[str]:
    """Return the A4 pages of a whole score, as SVG."""
    (pages,) = engrave([_job(score, _PAGE)], _SECONDS)
    if isinstance(pages, RenderError):
        raise pages
    return pages


def pictures(labels: list[Score], recipe: Recipe) -> Iterator[bytes | RenderError]:
    """Yield the PNG of each label, or the reason why it has none."""
    jobs = [_job(label, _OPTIONS[recipe.unit]) for label in labels]
    drawn: list[list[str] | RenderError] = []
    while len(drawn) < len(jobs):  # a crash ends only one job
        drawn += engrave(jobs[len(drawn) :], _SECONDS)
    for label, pages in zip(labels, drawn, strict=True):
        yield pages if isinstance(pages, RenderError) else _fault(label, pages) or _png(pages[0], recipe.dpi)


def _fault(label: Score, pages: list[str]) -> RenderError | None:
    """Find where an engraving would not say what its label says."""
    size = _SIZE.search(pages[0])
    if len(pages) > 1 or not size or int(size[1]) > _MOST_WIDTHS * _WIDTH:
        return RenderError("it does not fit on a page, and has no barline to cut at")
    notes = (note.marks for cell in reading_of(label).grid.cells for note in cell.token.subtokens)
    written = sum(not marks.rest and Editorial.INVISIBLE not in marks.editorial for marks in notes)
    drawn = len(_NOTE.findall(pages[0]))
    return RenderError(f"Verovio drew {drawn} of its {written} notes") if drawn < written else None


def _png(page: str, dpi: int) -> bytes:
    draw = require("resvg_py", "dataset").svg_to_bytes
    return bytes(draw(page, background="white", zoom=dpi / 254, serif_family=serif_font()))
