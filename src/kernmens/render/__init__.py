"""Notation as SVG or MEI, by Verovio. It needs the extra `render`."""

from collections.abc import Iterable

from kernmens.diagnostics import Diagnostic, Severity
from kernmens.extras import require_installed
from kernmens.loading.errors import diagnose
from kernmens.loading.file_kinds import sealed
from kernmens.loading.omissions import omission_warnings
from kernmens.model.events import Chord, Event, Note, Rest
from kernmens.model.internals import cell_of, member_of
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.reading.grid import Grid
from kernmens.render.engraver import Job, Place, RenderError, engrave, job_for, sung_lines
from kernmens.render.omissions import beyond_mei
from kernmens.writing.mei.document import document, is_mensural

__all__ = ["RenderError", "mei", "mei_warnings", "svg"]

HIGHLIGHT = "#d1242f"
_SHORTEST, _LONGEST = 50, 6000  # side of a page, in millimetres


def svg(
    score: Score,
    *,
    highlight: Iterable[Event] | Event = (),
    page_size: tuple[float, float] | None = None,
    timeout: float = 120,
) -> list[str]:
    """Return the pages of a score, each an SVG document, with the notes, rests and chords of `highlight` in red.

    `page_size` is the width and the height in millimetres; by default a page is A4, cut off below its music. `timeout`
    is in seconds.
    """
    grid = reading_of(score).grid
    events = [highlight] if isinstance(highlight, Note | Rest | Chord) else highlight
    colors = dict.fromkeys((_place(grid, event) for event in events), HIGHLIGHT)
    return _pages(grid, job_for(reading_of(score), _page_options(page_size))._replace(colors=colors), timeout)


def mei(score: Score, *, timeout: float = 120) -> str:
    """Return a score as an MEI document. One that is all **mens needs no Verovio."""
    if is_mensural(grid := reading_of(score).grid):
        return sealed(document(reading_of(score)).encode()).decode()
    (text,) = _pages(grid, Job(sung_lines(grid), {"breaks": "none"}, {}, as_mei=True), timeout)
    return sealed(text.encode()).decode()


def mei_warnings(score: Score) -> list[Diagnostic]:
    """Return a warning for each kind of spine and mark that `mei` leaves out."""
    lost = diagnose(score, beyond_mei(reading_of(score)), Severity.WARNING)
    return [*omission_warnings(score, sounding=True), *lost]


def preview(score: Score) -> str:
    """Return the first page, for a notebook."""
    grid = reading_of(score).grid
    return _pages(grid, job_for(reading_of(score), {})._replace(most_pages=1), 60)[0]


def _place(grid: Grid, event: Event) -> Place:
    if not isinstance(event, Note | Rest | Chord):
        hint = "; pass its `note`" if hasattr(event, "note") else ""
        raise TypeError(f"only notes, rests and chords can be highlighted, not {type(event).__name__}{hint}")
    cell = cell_of(event)
    fields = grid.records.lines[cell.line].split("\t") if grid.start <= cell.line < grid.stop else []
    if cell.field >= len(fields) or fields[cell.field] != cell.token.text:
        raise ValueError(f"{event!r} is not of this score")
    return Place(cell.line, cell.field, member_of(event))


def _page_options(size: tuple[float, float] | None) -> dict[str, object]:
    if size is None:
        return {}
    sides = tuple(size) if isinstance(size, tuple | list) else ()
    if len(sides) != 2 or not all(isinstance(side, int | float) and _SHORTEST <= side <= _LONGEST for side in sides):
        raise ValueError(f"page_size is a width and a height, each from {_SHORTEST} to {_LONGEST} mm, not {size!r}")
    width, height = size
    return {"pageWidth": round(10 * width), "pageHeight": round(10 * height), "adjustPageHeight": False}


def _pages(grid: Grid, job: Job, timeout: float) -> list[str]:
    require_installed("verovio", "render")
    if not any(track.notation for track in grid.tracks):
        raise RenderError("the score has no **kern or **mens spine to draw")
    (pages,) = engrave([job], timeout)
    if isinstance(pages, RenderError):
        raise pages
    return pages
