"""Reads MEI as a score."""

from collections.abc import Iterator
from typing import Unpack

from kernmens.diagnostics import quote
from kernmens.diagnostics.report import RefusalError
from kernmens.loading.document import Source
from kernmens.loading.options import Choices, Options
from kernmens.loading.scores import first_score
from kernmens.loading.xml.findings import Findings, Silent
from kernmens.loading.xml.importing import MEI_ROOTS, Converted, read_with
from kernmens.loading.xml.tree import Element
from kernmens.mei.head import reference_records
from kernmens.mei.scoring import in_score
from kernmens.mei.voices import voices_of
from kernmens.model.rhythm import FIGURES
from kernmens.model.score import Score

# These lay out the page, point into images of it, set up a synthesizer, or say again what others say.
_SILENT = Silent(
    frozenset("facsimile pb sb cb custos instrDef pgHead pgFoot pgHead2 pgFoot2 grpSym labelAbbr".split()),  # noqa: SIM905
    frozenset(
        """xml:id xml:lang n facs meiversion lines symbol barthru bar.thru label.abbr notationtype resp cert loc
        ploc oloc stem.dir stem.len stem.pos midi.bpm dur.ges dur.ppq ppq pnum key.mode place ho vo x y""".split()  # noqa: SIM905
    ),
    {"color": "black", "visible": "true"},
)


def load(source: Source, *, recover: bool = False, **options: Unpack[Choices]) -> Score:
    """Read mensural MEI from a path or a binary file as **mens, in score, whose diagnostics point into the XML.

    Raises InvalidScoreError if it has an error, unless `recover` is set. The options are those of `kernmens.load`.
    """
    return first_score(read_with(convert, source, Options(**options), "not-mei"), recover)


def convert(root: Element, findings: Findings, options: Options) -> Converted:
    if root.tag not in MEI_ROOTS:
        help = "read it with `kernmens.musicxml.load`" if root.tag.startswith("score-") else None
        raise RefusalError("not-mei", f"this is XML of {quote(root.tag)}, and no MEI", root.span, help)
    piece = root.find("mei") or root
    music = piece.find("music") or piece
    values = list(_values(music))
    if 2 * sum(value in FIGURES for value in values) < len(values):  # Verovio's conversion does not keep such notes
        help = "export it as MusicXML, as MuseScore can, and read that"
        raise RefusalError("not-mei", "this MEI is in modern notation, and only mensural MEI is read", music.span, help)
    converted = in_score(voices_of(music, findings), reference_records(piece, findings), findings, options)
    findings.finish(root, _SILENT)
    return converted


def _values(element: Element) -> Iterator[str]:
    """Yield the `dur` of each note and chord."""
    if element.tag in ("note", "chord") and "dur" in element.attributes:
        yield element.attributes["dur"]
    for child in element.children:
        yield from _values(child)
