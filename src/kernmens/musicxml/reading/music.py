"""Reads a whole document: its parts, and its credits as reference records."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.diagnostics.report import RefusalError
from kernmens.limits import MAX_EVENTS, MAX_MEASURES, MAX_TRACKS, MAX_WRITTEN
from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.tree import Element
from kernmens.musicxml.reading.attributes import Rank
from kernmens.musicxml.reading.form import Form
from kernmens.musicxml.reading.groups import decoration
from kernmens.musicxml.reading.measures import MeasureReader
from kernmens.musicxml.reading.notes import SIGNIFIERS
from kernmens.musicxml.reading.parts import PartReader
from kernmens.musicxml.reading.repeat_signs import write_out_repeats
from kernmens.musicxml.terms import CREATORS, DECORATION, REFERENCE_FIELD, usual_decoration
from kernmens.syntax.words import one_line
from kernmens.writing.timed.music import Music, TimedInterpretation

_KEYS = {kind: key for key, kind in CREATORS.items()} | {"poet": "LYR"}
_FIELD_NAME = re.compile(REFERENCE_FIELD + r"(?!RDF|filter|SEGMENT|system-decoration)([\w@-]{1,40})")


class Part(NamedTuple):
    score_part: Element
    measures: list[Element]


def parts_of(root: Element, findings: Findings) -> list[Part]:
    """Find the parts of a partwise or timewise file. A timewise `part` takes the attributes of its `measure`."""
    if root.tag not in ("score-partwise", "score-timewise"):
        help = "read it with `kernmens.mei.load`" if root.tag == "mei" else None
        raise RefusalError("not-musicxml", f"this is XML of {quote(root.tag)}, and no MusicXML score", root.span, help)
    score_parts = {element.get("id"): element for element in root.all("part-list", "score-part")}
    timewise: dict[str, Part] = {}
    for measure in root.all("measure"):
        for part in measure.all("part"):
            part.attributes = part.attributes | {name: measure.get(name) for name in ("number", "implicit")}
            timewise.setdefault(part.get("id"), Part(score_parts.get(part.get("id"), part), [])).measures.append(part)
    partwise = [Part(score_parts.get(part.get("id"), part), list(part.all("measure"))) for part in root.all("part")]
    parts = partwise or list(timewise.values())
    measures = max((len(part.measures) for part in parts), default=0)
    notes = sum(len(list(measure.all("note"))) for part in parts for measure in part.measures)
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
    timed = [list(map(MeasureReader(part.measures, findings).read, part.measures)) for part in parts]
    write_out_repeats(timed, findings)
    form = Form(timed, findings)
    if not form.kept:
        raise RefusalError("not-musicxml", "no note or rest of the score has a duration", root.span)
    readers = [PartReader(p.score_part, measures, form, findings) for p, measures in zip(parts, timed, strict=True)]
    players = [player for reader in readers for player in reader.read()]
    if len(players) > MAX_TRACKS:
        raise findings.beyond_limit(f"the score has more than {MAX_TRACKS} staves", root.span)
    tempos = {time: text for reader in reversed(readers) for time, text in reader.directions.tempos.items()}
    for player in players:
        player.signs += [TimedInterpretation(time, Rank.TEMPO, text) for time, text in tempos.items()]
    marks = {time: text for reader in reversed(readers) for time, text in reader.directions.rehearsal_marks.items()}
    players[0].signs += [TimedInterpretation(time, Rank.BREAK, text) for time, text in marks.items()]
    players[0].signs += [*form.breaks(), *form.labels()]
    looks = (tone.engraving for player in players for tone in player.tones if tone.engraving)
    used = set(
        "".join({engraving.accidental + engraving.marks + engraving.opens + engraving.tied_to for engraving in looks})
    )
    tail = [f"!!!RDF**kern: {sign} = {meaning}" for sign, meaning in SIGNIFIERS.items() if sign in used]
    grouping = decoration(root, {id(part.score_part): len(r.players) for part, r in zip(parts, readers, strict=True)})
    tail += [f"!!!{DECORATION}: {grouping}"] if grouping not in ("", usual_decoration(len(players))) else []
    head = [f"!!!{key}: {text}" for key, value in _references(root) if (text := one_line(value))]
    return Music(players, form.starts[-1], {}, {}, barlines=form.barlines(), head=head, tail=tail)


def _references(root: Element) -> Iterator[tuple[str, str]]:
    """Yield the keys and values of reference records. A printed title or composer does for one that is lacking."""
    printed = {credit.findtext("credit-type"): credit.findtext("credit-words") for credit in root.all("credit")}
    creators = [(_KEYS.get(who.get("type", "composer")), who.text) for who in root.all("identification", "creator")]
    yield from ((key, name) for key, name in creators if key)
    yield "COM", "" if any(key == "COM" for key, _ in creators) else printed.get("composer", "")
    work, movement = root.findtext("work", "work-title"), root.findtext("movement-title")
    yield "OPR", work if movement and movement != work else ""
    yield "OTL", movement or work or printed.get("title", "")
    yield from (("OPS", root.findtext("work", "work-number")), ("OMV", root.findtext("movement-number")))
    yield from (("YEC", rights.text) for rights in root.all("identification", "rights"))
    for field in root.all("identification", "miscellaneous", "miscellaneous-field"):
        if match := _FIELD_NAME.fullmatch(field.get("name")):
            yield match[1], field.text
