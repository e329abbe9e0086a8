"""Writes the whole document: its credits, its list of parts, and the archive that may hold it."""

import io
import zipfile
from collections.abc import Iterator
from fractions import Fraction
from math import gcd, lcm

from kernmens.loading.file_kinds import ARCHIVED_SCORE
from kernmens.model.metadata import unnumbered_code
from kernmens.model.rhythm import QUARTER, Ticks
from kernmens.musicxml.terms import CREATORS, DECORATION, REFERENCE_FIELD
from kernmens.musicxml.writing.barlines import barlines
from kernmens.musicxml.writing.elements import escape
from kernmens.musicxml.writing.groups import part_list
from kernmens.musicxml.writing.instruments import score_part
from kernmens.musicxml.writing.layout import breaks, layout_texts
from kernmens.musicxml.writing.parts import PartWriter
from kernmens.musicxml.writing.plan import Plan
from kernmens.musicxml.writing.staves import exported_parts

_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_DOCTYPE = '<!DOCTYPE score-partwise PUBLIC "-//Recordare//DTD MusicXML 4.0 Partwise//EN" "http://www.musicxml.org/dtds/partwise.dtd">\n'
# An A4 page with staves of 5.6 mm, so that the systems of a source fit between its breaks.
_SMALL_STAVES = (
    "<defaults><scaling><millimeters>5.6</millimeters><tenths>40</tenths></scaling>"
    "<page-layout><page-height>2121</page-height><page-width>1500</page-width></page-layout></defaults>\n"
)


def document(plan: Plan) -> bytes:
    words = list(layout_texts(plan))
    exported = exported_parts(plan)
    parts = [PartWriter(plan, number, part, words) for number, part in enumerate(exported, 1)]
    times = {QUARTER, *plan.ends}.union(*(part.times() for part in parts))
    exact = Fraction(gcd(*(time.numerator for time in times)), lcm(*(time.denominator for time in times)))
    unit: Ticks = exact.numerator if exact.denominator == 1 else exact
    bars, prints = barlines(plan, (insert for _, insert in words)), breaks(plan)
    body = ["".join(part.write(unit, QUARTER // unit, bars, prints)) for part in parts]
    head = [_DECLARATION, _DOCTYPE, '<score-partwise version="4.0">\n', *_credits(plan)]
    head += [_SMALL_STAVES if prints else "", "<part-list>\n"]
    listed = part_list(plan, exported, [_score_part(plan, part) for part in parts])
    return "".join([*head, *listed, "</part-list>\n", *body, "</score-partwise>\n"]).encode()


def _credits(plan: Plan) -> Iterator[str]:
    """Yield the title, creators and rights. Other reference records become fields that an import takes back."""
    metadata = plan.score.metadata
    title = min(metadata.get_all("OTL"), key=lambda record: (record.key != "OTL", record.translated), default=None)
    creators = rights = fields = ""
    for record in metadata.records:
        value = escape(record.value)
        if unnumbered_code(record.key) in CREATORS and record.language is None:
            creators += f'<creator type="{CREATORS[unnumbered_code(record.key)]}">{value}</creator>\n'
        elif record.key == "YEC":
            rights += f"<rights>{value}</rights>\n"
        elif record is not title and record.key not in ("OMD", DECORATION) and not record.key.startswith("RDF"):
            name = REFERENCE_FIELD + escape(record.key)
            fields += f'<miscellaneous-field name="{name}">{value}</miscellaneous-field>\n'
    yield f"<work><work-title>{escape(title.value)}</work-title></work>\n" if title else ""
    yield f"<identification>\n{creators}{rights}<encoding><software>kernmens</software></encoding>\n"
    yield f"<miscellaneous>\n{fields}</miscellaneous>\n" if fields else ""
    yield "</identification>\n"


def _score_part(plan: Plan, writer: PartWriter) -> str:
    sung = any(spine in plan.part_map.lyrics for spine in writer.part.spines)
    return score_part(writer.number, writer.part.instrument, writer.notes.drum_keys, sung=sung)


def archived(data: bytes) -> bytes:
    """Pack a document as an .mxl file. Its entries have no date, so equal scores give equal bytes."""
    root = f'<rootfile full-path="{ARCHIVED_SCORE}" media-type="application/vnd.recordare.musicxml+xml"/>'
    container = f"{_DECLARATION}<container><rootfiles>{root}</rootfiles></container>\n"
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr(zipfile.ZipInfo("mimetype"), "application/vnd.recordare.musicxml")
        for name, content in (("META-INF/container.xml", container.encode()), (ARCHIVED_SCORE, data)):
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()
