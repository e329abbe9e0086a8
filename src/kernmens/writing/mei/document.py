"""Writes the header, the staves and their layers."""

from collections import defaultdict
from itertools import chain
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import kernmens
from kernmens.model.cells import Cell, Subspine
from kernmens.model.interpretations import Instrument
from kernmens.model.metadata import unnumbered_code
from kernmens.model.rhythm import MensuralValue, Notation, Ticks
from kernmens.reading.grid import Grid
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.brackets import outermost
from kernmens.reading.structure.parts import hosts
from kernmens.reading.structure.references import references
from kernmens.syntax.words import LYRICS, as_xml, decode
from kernmens.writing.mei import notes, signs

# The reference records that the header holds, by the roles of people in MEI.
ROLES = {"COM": "composer", "LYR": "lyricist", "EED": "editor", "ENC": "encoder"}
TITLE, RIGHTS = "OTL", ("YEC", "YEM")

_NAMESPACE = "http://www.music-encoding.org/ns/mei"


def is_mensural(grid: Grid) -> bool:
    """Tell whether all the music of a score is **mens."""
    return {track.notation for track in grid.tracks} - {None} == {Notation.MENS}


def document(reading: Reading) -> str:
    root = Element("mei", {"xmlns": _NAMESPACE, "meiversion": "5.0"})
    root.append(_head(reading.grid))
    score = _nested(root, "music", "body", "mdiv", "score")
    group, section = _nested(score, "scoreDef", "staffGrp"), SubElement(score, "section")
    staves = _Staves(reading)
    spines = sorted(reading.grid.mensural_spines, reverse=True)
    for number, spine in enumerate(spines, 1):
        group.append(staves.definition(spine, number))
        SubElement(section, "staff", n=str(number)).extend(staves.layers(spine))
    if len(spines) > 1:
        group.set("symbol", "bracket")
    indent(root)
    return as_xml(f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n')


def _nested(parent: Element, *tags: str) -> Element:
    for tag in tags:
        parent = SubElement(parent, tag)
    return parent


def _head(grid: Grid) -> Element:
    records = [(unnumbered_code(key), decode(value)) for _, key, value in references(grid) if value]
    head = Element("meiHead")
    file = SubElement(head, "fileDesc")
    titles, publication = SubElement(file, "titleStmt"), SubElement(file, "pubStmt")
    for title in [value for code, value in records if code == TITLE] or [""]:
        SubElement(titles, "title").text = title
    for code, value in records:
        if code in ROLES:
            SubElement(SubElement(titles, "respStmt"), "persName", role=ROLES[code]).text = value
        elif code in RIGHTS:
            _nested(publication, "availability", "useRestrict").text = value
    program = SubElement(_nested(head, "encodingDesc", "appInfo"), "application", version=kernmens.__version__)
    SubElement(program, "name").text = "kernmens"
    return head


class _Staves:
    def __init__(self, reading: Reading) -> None:
        self._reading, grid = reading, reading.grid
        self._voices: defaultdict[int, defaultdict[int, list[Cell]]] = defaultdict(lambda: defaultdict(list))
        for cell in grid.cells:
            if cell.token.ticks and isinstance(cell.token.subtokens[0].value, MensuralValue):
                self._voices[cell.subspine.spine][cell.subspine.voice].append(cell)
        host_of = {spine: host.number for spine, host in hosts(grid.tracks).items() if grid.track(spine).type in LYRICS}
        verse_of = {spine: sum(h == host and s <= spine for s, h in host_of.items()) for spine, host in host_of.items()}
        self._syllables: defaultdict[tuple[int, int], dict[int, str]] = defaultdict(dict)  # by spine and line
        for text in (text for text in grid.texts if text.spine in host_of):
            self._syllables[host_of[text.spine], text.line][verse_of[text.spine]] = text.text
        pairs = reading.ligatures.pairs
        self._ligatures = {start.cell.position: (start.character, end.line) for start, end in outermost(pairs)}
        self._oblique = {end.cell.position for pair in pairs if pair[0].character == "<" for end in pair}

    def _opening(self, spine: int) -> Subspine:
        firsts = (cells[0] for cells in self._voices[spine].values())
        return next((cell.subspine for cell in firsts), Subspine(spine, 1, 0))

    def definition(self, spine: int, number: int) -> Element:
        staff = signs.element("staffDef", {"n": number, "lines": 5, "notationtype": "mensural.white"})
        meanings = (record.tandem.meaning for record in self._reading.grid.tandems if record.spine == spine)
        if name := next((m.name for m in meanings if isinstance(m, Instrument) and m.name), None):
            SubElement(staff, "label").text = name
        opening, cells = self._opening(spine), chain.from_iterable(self._voices[spine].values())
        pitches = [note.pitch for cell in cells for note in cell.token.subtokens if note.pitch]
        staff.extend(_changes(None, opening._replace(clef=opening.clef or signs.fitting_clef(pitches))))
        return staff

    def layers(self, spine: int) -> list[Element]:
        voices = sorted(self._voices[spine].items()) or [(1, [])]
        return [self._layer(spine, number, cells) for number, (_, cells) in enumerate(voices, 1)]

    def _layer(self, spine: int, number: int, cells: list[Cell]) -> Element:
        """A barline is written where it falls between two notes of the voice."""
        layer = parent = signs.element("layer", {"n": number})
        bars, in_force = self._reading.grid.bars[::-1], self._opening(spine)
        time: Ticks = 0
        ligature_end = -1
        for cell in cells:
            while bars and bars[-1].line < cell.line:
                if (bar := bars.pop()).onset == cell.onset and (cell.onset or bar.barline.starts_repeat):
                    parent.append(signs.barline(bar.barline))
            if cell.onset > time:
                parent.append(notes.space(cell.onset - time))
            parent.extend(_changes(in_force, cell.subspine))
            if parent is layer and cell.position in self._ligatures:
                bracket, ligature_end = self._ligatures[cell.position]
                parent = SubElement(layer, "ligature", form="obliqua" if bracket == "<" else "recta")
            syllables = {} if cell.token.subtokens[0].marks.rest else self._syllables.pop((spine, cell.line), {})
            written = list(notes.event(self._reading, cell, syllables))
            if cell.position in self._oblique and parent.get("form") == "recta":
                written[0].set("lig", "obliqua")
            parent.extend(written)
            parent = layer if cell.line >= ligature_end else parent
            in_force, time = cell.subspine, max(time, cell.onset) + cell.token.ticks
        layer.extend(signs.barline(bar.barline) for bar in bars[:1] if cells and bar.onset >= time)
        return layer


def _changes(before: Subspine | None, now: Subspine) -> list[Element]:
    """Return the signs that differ from those before."""
    found = (
        signs.clef(now.clef) if not before or before.clef != now.clef else None,
        signs.key_signature(now.key_signature) if not before or before.key_signature != now.key_signature else None,
        signs.mensuration(now.mensuration) if not before or before.mensuration != now.mensuration else None,
    )
    return [sign for sign in found if sign is not None]
