"""The whole document: its credits, its list of parts, and the archive that may hold it."""

import io
import zipfile
from collections.abc import Iterator
from fractions import Fraction
from math import gcd, lcm

from kernmens.loading.file_kinds import ARCHIVED_SCORE
from kernmens.model.instruments import first_program
from kernmens.model.interpretations import Instrument
from kernmens.model.metadata import Reference, unnumbered_code
from kernmens.model.rhythm import QUARTER, Ticks
from kernmens.musicxml.terms import CREATORS, REFERENCE_FIELD
from kernmens.musicxml.writing.barlines import barlines
from kernmens.musicxml.writing.directions import layout_texts
from kernmens.musicxml.writing.elements import escape
from kernmens.musicxml.writing.parts import PartWriter
from kernmens.musicxml.writing.plan import Plan

_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_DOCTYPE = '<!DOCTYPE score-partwise PUBLIC "-//Recordare//DTD MusicXML 4.0 Partwise//EN" "http://www.musicxml.org/dtds/partwise.dtd">\n'


def document(plan: Plan) -> bytes:
    words = list(layout_texts(plan))
    parts = [PartWriter(plan, number, words) for number in range(1, len(plan.part_map.parts) + 1)]
    times = {QUARTER, *plan.ends}.union(*(part.times() for part in parts))
    exact = Fraction(gcd(*(time.numerator for time in times)), lcm(*(time.denominator for time in times)))
    unit: Ticks = exact.numerator if exact.denominator == 1 else exact
    bars = barlines(plan)
    body = ["".join(part.write(unit, QUARTER // unit, bars)) for part in parts]
    head = [_DECLARATION, _DOCTYPE, '<score-partwise version="4.0">\n', *_credits(plan), "<part-list>\n"]
    return "".join(
        [*head, *(_seat(plan, part) for part in parts), "</part-list>\n", *body, "</score-partwise>\n"]
    ).encode()


def _credits(plan: Plan) -> Iterator[str]:
    """Other reference records go into fields of their own, from which an import takes them back."""
    metadata = plan.score.metadata
    title = min(metadata.get_all("OTL"), key=lambda own: (own.key != "OTL", own.translated), default=None)
    yield f"<work><work-title>{escape(title.value)}</work-title></work>\n" if title else ""
    yield "<identification>\n"
    yield from (
        f'<creator type="{CREATORS[unnumbered_code(own)]}">{escape(own.value)}</creator>\n'
        for own in metadata.records
        if _is_creator(own)
    )
    yield from (f"<rights>{escape(own.value)}</rights>\n" for own in metadata.records if own.key == "YEC")
    yield "<encoding><software>kernmens</software></encoding>\n"
    said = ("YEC", "OMD")
    others = [
        own
        for own in metadata.records
        if own is not title and own.key not in said and not (_is_creator(own) or own.key.startswith("RDF"))
    ]
    fields = (
        f'<miscellaneous-field name="{REFERENCE_FIELD}{escape(own.key)}">{escape(own.value)}</miscellaneous-field>\n'
        for own in others
    )
    yield f"<miscellaneous>\n{''.join(fields)}</miscellaneous>\n" if others else ""
    yield "</identification>\n"


def _is_creator(reference: Reference) -> bool:
    return unnumbered_code(reference) in CREATORS and reference.language is None


def _seat(plan: Plan, part: PartWriter) -> str:
    number, members = part.number, plan.part_map.parts[part.number - 1]
    instrument = plan.contents.players[number - 1][0] or Instrument()
    name = escape(instrument.name or instrument.code or "")
    text = f'<score-part id="P{number}"><part-name{"" if instrument.name else _UNPRINTED}>{name}</part-name>'
    text += (
        f"<part-abbreviation>{escape(instrument.abbreviation)}</part-abbreviation>" if instrument.abbreviation else ""
    )
    sounds = {
        key + 1: f"<midi-channel>10</midi-channel><midi-unpitched>{key + 1}</midi-unpitched>"
        for key in sorted(part.notes.drum_keys)
    }
    sung = any(spine in plan.part_map.lyrics for spine in members)
    if not sounds and (instrument.code or instrument.family or sung):
        sounds[1] = f"<midi-program>{first_program(instrument, sung=sung) + 1}</midi-program>"
    text += "".join(
        f'<score-instrument id="P{number}-I{own}"><instrument-name>{name}</instrument-name></score-instrument>'
        for own in sounds
    )
    text += "".join(
        f'<midi-instrument id="P{number}-I{own}">{sound}</midi-instrument>' for own, sound in sounds.items()
    )
    return f"{text}</score-part>\n"


_UNPRINTED = ' print-object="no"'


def archived(data: bytes) -> bytes:
    """As an .mxl file. Its entries have no date, so equal scores give equal bytes."""
    root = f'<rootfile full-path="{ARCHIVED_SCORE}" media-type="application/vnd.recordare.musicxml+xml"/>'
    container = f"{_DECLARATION}<container><rootfiles>{root}</rootfiles></container>\n"
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr(zipfile.ZipInfo("mimetype"), "application/vnd.recordare.musicxml")
        for name, content in (("META-INF/container.xml", container.encode()), (ARCHIVED_SCORE, data)):
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()
