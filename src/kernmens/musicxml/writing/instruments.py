"""Writes who plays a part: its entry in the list of parts, and later changes of its instrument and name."""

from collections.abc import Iterator

from kernmens.model.instruments import first_program, program
from kernmens.model.interpretations import Instrument
from kernmens.musicxml.writing.directions import direction
from kernmens.musicxml.writing.elements import Insert, Kind, escape, optional
from kernmens.musicxml.writing.plan import Plan


def score_part(number: int, instrument: Instrument, drum_keys: set[int], *, sung: bool) -> str:
    name, hidden = escape(instrument.name or instrument.code or ""), "" if instrument.name else ' print-object="no"'
    text = f"<part-name{hidden}>{name}</part-name>"
    text += optional("part-abbreviation", escape(instrument.abbreviation or ""))
    drums = sorted(key + 1 for key in drum_keys)
    sounds = {key: f"<midi-channel>10</midi-channel><midi-unpitched>{key}</midi-unpitched>" for key in drums}
    if not sounds and (instrument.code or instrument.family or sung):
        sounds[1] = f"<midi-program>{first_program(instrument, sung=sung) + 1}</midi-program>"
    for key in sounds or [1]:
        text += f'<score-instrument id="P{number}-I{key}"><instrument-name>{name}</instrument-name></score-instrument>'
    for key, sound in sounds.items():
        text += f'<midi-instrument id="P{number}-I{key}">{sound}</midi-instrument>'
    return f'<score-part id="P{number}">{text}</score-part>\n'


def instrument_changes(
    plan: Plan, spines: list[int], number: int, first: Instrument, *, drums: bool
) -> Iterator[Insert]:
    """Yield the changes of a part's sound and names. Its class and group only choose its first sound."""
    code, names = first.code, {"part-name-display": first.name, "part-abbreviation-display": first.abbreviation}
    for record in sorted((record for spine in spines for record in plan.tandems[spine]), key=lambda r: r.line):
        if not isinstance(new := record.tandem.meaning, Instrument):
            continue
        if record.onset and new.code and new.code != code:
            if drums or (sound := program(new.code)) is None:
                continue
            code, change = new.code, f"<midi-program>{sound + 1}</midi-program>"
            element = f'<sound><midi-instrument id="P{number}-I1">{change}</midi-instrument></sound>'
            yield direction(record.onset, "<words/>", "above", sound=element)
        for tag, name in zip(names, (new.name, new.abbreviation), strict=True):
            if record.onset and name and name != names[tag]:
                names[tag] = name
                element = f"<print><{tag}><display-text>{escape(name)}</display-text></{tag}></print>"
                yield Insert(record.onset, Kind.DIRECTION, element)
        if (new.name or names["part-name-display"]) == names["part-name-display"] and (new.code or code) == code:
            plan.carry(record)
