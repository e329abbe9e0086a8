"""A whole document as music for the builder."""

import re
from collections.abc import Iterator

from kernmens.diagnostics import quote
from kernmens.diagnostics.report import RefusalError
from kernmens.limits import MAX_EVENTS, MAX_MEASURES, MAX_TRACKS, MAX_WRITTEN
from kernmens.musicxml.reading.attributes import Rank
from kernmens.musicxml.reading.findings import Findings
from kernmens.musicxml.reading.form import Form
from kernmens.musicxml.reading.measures import Walker
from kernmens.musicxml.reading.notes import SIGNIFIERS
from kernmens.musicxml.reading.parts import PartReader
from kernmens.musicxml.reading.tree import Element
from kernmens.musicxml.terms import CREATORS, REFERENCE_FIELD
from kernmens.syntax.words import one_line
from kernmens.writing.timed.music import Music, Sign

Part = tuple[Element, list[Element]]  # its `score-part`, and the element that holds its music in each measure

_KEYS = {kind: key for key, kind in CREATORS.items()} | {"poet": "LYR"}
_KEY = re.compile(r"(?!RDF|filter|SEGMENT)[\w@-]{1,40}")


def parts_of(root: Element, findings: Findings) -> list[Part]:
    """In a timewise file, each `part` takes the attributes of its `measure`."""
    if root.tag not in ("score-partwise", "score-timewise"):
        help = "kernmens writes MEI, and does not read it" if root.tag == "mei" else None
        raise RefusalError("not-musicxml", f"this is XML of {quote(root.tag)}, and no MusicXML score", root.span, help)
    seats = {own.get("id"): own for own in root.all("part-list", "score-part")}
    timewise: dict[str, Part] = {}
    for measure in root.all("measure"):
        for own in measure.all("part"):
            own.attributes = own.attributes | {name: measure.get(name) for name in ("number", "implicit")}
            timewise.setdefault(own.get("id"), (seats.get(own.get("id"), own), []))[1].append(own)
    parts = [(seats.get(own.get("id"), own), list(own.all("measure"))) for own in root.all("part")] or [
        *timewise.values()
    ]
    measures, notes = (
        max((len(own) for _, own in parts), default=0),
        sum(len(list(m.all("note"))) for _, own in parts for m in own),
    )
    for count, most, what in (
        (len(parts), MAX_TRACKS, "parts"),
        (measures, MAX_MEASURES, "measures"),
        (notes, MAX_EVENTS, "notes and rests"),
        (measures * len(parts), MAX_WRITTEN // 16, "measures in all parts"),
    ):
        if count > most:
            raise findings.beyond_limit(f"the score has more than {most:,} {what}", root.span)
    if not notes:
        raise RefusalError("not-musicxml", "the score has no note or rest", root.span, "check that it was saved whole")
    return parts


def music_of(root: Element, parts: list[Part], findings: Findings) -> Music:
    walked = [list(map(Walker(findings).walk, measures)) for _, measures in parts]
    form = Form(walked, findings)
    if not form.kept:
        raise RefusalError("not-musicxml", "no note or rest of the score has a duration", root.span)
    readers = [PartReader(seat, own, form, findings) for (seat, _), own in zip(parts, walked, strict=True)]
    players = [player for reader in readers for player in reader.read()]
    if len(players) > MAX_TRACKS:
        raise findings.beyond_limit(f"the score has more than {MAX_TRACKS} staves", root.span)
    tempos = {time: text for reader in reversed(readers) for time, text in reader.directions.tempos.items()}
    for player in players:
        player.signs += [Sign(time, Rank.TEMPO, text) for time, text in tempos.items()]
    players[0].signs += form.labels()
    looks = (tone.look for player in players for tone in player.tones if tone.look)
    used = set("".join({own.accidental + own.marks + own.opens + own.tied_to for own in looks}))
    tail = [f"!!!RDF**kern: {sign} = {meaning}" for sign, meaning in SIGNIFIERS.items() if sign in used]
    head = [f"!!!{key}: {text}" for key, value in _references(root) if (text := one_line(value))]
    return Music(players, form.starts[-1], {}, {}, barlines=form.barlines(), head=head, tail=tail)


def _references(root: Element) -> Iterator[tuple[str, str]]:
    """Where a file has no title or composer of its own, those that it prints will do."""
    printed = {own.said("credit-type"): own.said("credit-words") for own in root.all("credit")}
    creators = [(_KEYS.get(own.get("type", "composer")), own.text) for own in root.all("identification", "creator")]
    yield from ((key, name) for key, name in creators if key)
    yield "COM", "" if any(key == "COM" for key, _ in creators) else printed.get("composer", "")
    work, movement = root.said("work", "work-title"), root.said("movement-title")
    yield "OPR", work if movement and movement != work else ""
    yield "OTL", movement or work or printed.get("title", "")
    yield from (("OPS", root.said("work", "work-number")), ("OMV", root.said("movement-number")))
    yield from (("YEC", own.text) for own in root.all("identification", "rights"))
    for own in root.all("identification", "miscellaneous", "miscellaneous-field"):
        if own.get("name").startswith(REFERENCE_FIELD) and _KEY.fullmatch(
            key := own.get("name")[len(REFERENCE_FIELD) :]
        ):
            yield key, own.text
