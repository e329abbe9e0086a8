"""Tandem interpretations that are well formed, but disagree with one another."""

from collections import Counter, defaultdict

from kernmens.checks import expansion_lists, references, spelling, staves
from kernmens.checks.common import warn_at_field
from kernmens.diagnostics import quote
from kernmens.model.interpretations import ExpansionList, Mensuration, Meter, SectionLabel, Tempo
from kernmens.model.rhythm import Notation
from kernmens.reading.grid import Grid, TandemRecord
from kernmens.reading.reading import Reading

_MODERN_SIGNS = {"c": "4/4", "c|": "2/2"}
_OF_WHOLE_SCORE: dict[type, str] = {Tempo: "tempo", SectionLabel: "label", ExpansionList: "expansion list"}


def check(reading: Reading) -> None:
    grid = reading.grid
    records: defaultdict[type, list[TandemRecord]] = defaultdict(list)  # those in force, by the type of their meaning
    for record in grid.tandems:
        if record.tandem.in_force:
            records[type(record.tandem.meaning)].append(record)
    staves.check(reading, records)
    _meter_signs(grid, records[Mensuration], records[Meter])
    expansion_lists.check(grid, records[ExpansionList], records[SectionLabel])
    _disagreements(grid, records)
    references.check(grid)
    spelling.check(grid)


def _meter_signs(grid: Grid, signs: list[TandemRecord], meters: list[TandemRecord]) -> None:
    """Only the modern signs, in small letters, stand for a meter. Editors bar a mensuration as they see fit."""
    meter_records = {(record.spine, record.onset): record for record in meters} if signs else {}
    reported = set()
    for record in signs:
        sign, other = record.tandem.meaning, meter_records.get((record.spine, record.onset))
        if other is None or not isinstance(sign, Mensuration) or sign.sign not in _MODERN_SIGNS:
            continue
        meter = other.tandem.meaning
        if not isinstance(meter, Meter) or grid.track(record.spine).notation is not Notation.KERN:
            continue
        if (meter.count not in (2, 4, 8) or meter.unit > 4) and record.line not in reported:
            reported.add(record.line)
            message = f"`{record.tandem.text}` stands for {_MODERN_SIGNS[sign.sign]}, but the meter is {meter}"
            warn_at_field(grid, "meter-sign-mismatch", message, record, other, "the meter")


def _disagreements(grid: Grid, records: defaultdict[type, list[TandemRecord]]) -> None:
    """A tempo, a section and the order of playing hold for the whole score, whichever spine states them."""
    by_line = defaultdict(list)
    for meaning_type, noun in _OF_WHOLE_SCORE.items():
        for record in records[meaning_type]:
            by_line[record.line, noun].append(record)
    for (_, noun), on_line in sorted(by_line.items()):
        if len({record.tandem.text for record in on_line}) == 1:
            continue
        stated = [record for record in on_line if not grid.is_alternative(record.line, record.field)]
        counts = Counter(record.tandem.meaning for record in stated)
        if len(counts) > 1:
            usual = counts.most_common(1)[0][0]
            odd = next(record for record in stated if record.tandem.meaning != usual)
            meant = next(record.tandem.text for record in stated if record.tandem.meaning == usual)
            message = f"this spine has the {noun} {quote(odd.tandem.text)}, where another has {quote(meant)}"
            warn_at_field(grid, "spines-disagree", message, odd, meant=meant)
