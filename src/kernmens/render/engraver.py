"""Has Verovio draw the lines of a score."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple
from xml.parsers import expat

from kernmens.model.tokens import Subtoken
from kernmens.reading.grid import Grid
from kernmens.reading.mensural.accidentals import written_alteration
from kernmens.reading.reading import Reading
from kernmens.syntax.respelling import with_accidental
from kernmens.syntax.token_reader import TokenReader
from kernmens.syntax.words import as_xml
from kernmens.verovio_process import RenderError as RenderError, ask_verovio
from kernmens.writing.mei.document import document, is_mensural

_PROGRAM = """
def answer(text, options, most, as_mei):
    toolkit = verovio.toolkit()
    toolkit.setOptions(options)
    count = toolkit.getPageCount() if toolkit.loadData(text) else 0
    pages = (toolkit.renderToSVG(page + 1) for page in range(min(count, most or count)))
    return [toolkit.getMEI()] if as_mei and count else list(pages)
"""
_OPTIONS = {"inputFrom": "humdrum", "scale": 40, "adjustPageHeight": True, "footer": "none"}
_EVENT_ID = re.compile(r'<g id="(?:note|rest|mrest|chord)-L(\d+)F(\d+)(?:S(\d+))?"(?= class=)')
_COMMAND = re.compile(r"!!+\s*(?:filter|verovio)", re.IGNORECASE)
_CONTROL_ENTITY = re.compile("&#(?:x0*1?[0-9a-f]|0*[12]?[0-9]|0*3[01]);", re.IGNORECASE)
_SECOND_SYMBOL = re.compile(r'(<staffGrp [^>]*? symbol="\w+")(?: symbol="\w+")+')


class Place(NamedTuple):
    line: int  # from 0, like the field
    field: int
    member: int | None  # of a chord, or None for all of it


class Job(NamedTuple):
    lines: list[str]
    options: Mapping[str, object]  # Verovio's
    colors: Mapping[Place, str]
    most_pages: int | None = None
    as_mei: bool = False  # one document, in the place of pages
    mei: str | None = None  # what Verovio reads in the place of the lines


def job_for(reading: Reading, options: Mapping[str, object]) -> Job:
    """Return the job that draws a whole score. Mensural music goes as our own MEI, so the picture shows our reading."""
    if not is_mensural(grid := reading.grid):
        return Job(lines_of(grid), options, {})
    # In a score, the notes of a ligature must stand at their times.
    mensural = {"inputFrom": "mei", "durationEquivalence": "minima", "ligatureAsBracket": len(grid.mensural_spines) > 1}
    return Job([], {**mensural, **options}, {}, mei=document(reading))


def lines_of(grid: Grid) -> list[str]:
    """Return the lines of a score at their indices in its file. Those of earlier scores are empty."""
    lines = [""] * grid.start + grid.records.lines[grid.start : grid.stop]
    for track in grid.tracks:
        if track.notation and track.type != f"**{track.notation}":  # Verovio does not know the skm headers
            fields = lines[track.line].split("\t")
            fields[track.field] = f"**{track.notation}"
            lines[track.line] = "\t".join(fields)
    return lines


def sung_lines(grid: Grid) -> list[str]:
    """Return `lines_of` with the sung pitches of **mens, since Verovio takes its accidentals as they stand."""
    lines = lines_of(grid)
    for cell in grid.respelled:
        fields, reader = lines[cell.line].split("\t"), grid.track(cell.subspine.spine).reader
        fields[cell.field] = " ".join(_as_sung(subtoken, reader) for subtoken in cell.token.subtokens)
        lines[cell.line] = "\t".join(fields)
    return lines


def _as_sung(subtoken: Subtoken, reader: TokenReader) -> str:
    if subtoken.pitch is None or subtoken.pitch.alter == written_alteration(subtoken):
        return subtoken.text
    return with_accidental(subtoken, subtoken.pitch.alter, reader)


def request_of(job: Job) -> tuple[str, dict[str, object]]:
    """Return the text and the options that Verovio is given."""
    return job.mei or _text_of(job), {**_OPTIONS, **job.options}


def engrave(jobs: Sequence[Job], timeout: float) -> list[list[str] | RenderError]:
    """Return the pages of each job, drawn in one process. The list stops short after a job that ends that process."""
    requests = [(*request_of(job), job.most_pages, job.as_mei) for job in jobs]
    done, printed, failure = ask_verovio(_PROGRAM, requests, timeout)
    detail = f": {printed[-1][:200]}" if printed else ""
    results: list[list[str] | RenderError] = [
        _well_formed(_colored(pages, job)) or RenderError(f"Verovio drew nothing on this score{detail}")
        for pages, job in zip(done, jobs, strict=False)
    ]
    return results if len(done) == len(jobs) else [*results, RenderError(f"Verovio {failure}{detail}")]


def _text_of(job: Job) -> str:
    """Join the lines, without the records that make Verovio change the music and what XML cannot hold."""
    text = "".join("!!\n" if _COMMAND.match(line) else f"{line}\n" for line in job.lines if line)
    return _CONTROL_ENTITY.sub("\ufffd", as_xml(text))


def _well_formed(pages: list[str]) -> list[str] | RenderError:
    """Check the XML. Under nested brackets Verovio repeats the `symbol` of a group of staves; the outer one is kept."""
    pages = [_SECOND_SYMBOL.sub(r"\1", page) for page in pages]
    try:
        for page in pages:
            expat.ParserCreate().Parse(page, True)
    except expat.ExpatError as error:
        return RenderError(f"Verovio wrote faulty XML for this score: {error}")
    return pages


def _colored(pages: list[str], job: Job) -> list[str]:
    """Colour the notes that the job names. Verovio's ids give the line and field of each."""
    indices = [index for index, line in enumerate(job.lines) if line]

    def paint(match: re.Match[str]) -> str:
        line, field, member = int(match[1]) - 1, int(match[2]) - 1, int(match[3] or 1) - 1
        whole = Place(line if job.mei else indices[line] if line < len(indices) else -1, field, None)
        color = job.colors.get(whole) or ("chord-" not in match[0] and job.colors.get(whole._replace(member=member)))
        return f'{match[0]} fill="{color}" color="{color}"' if color else match[0]

    return [_EVENT_ID.sub(paint, page) for page in pages] if job.colors else pages
