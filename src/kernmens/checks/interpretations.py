"""Tandem interpretations that are well formed but wrong, and reference records."""

import re
from collections import Counter
from itertools import groupby

from kernmens.checks import spelling, staves
from kernmens.diagnostics import Fix, Related, listing, quote
from kernmens.model.interpretations import ExpansionList, KeySignature, Mensuration, Meter, SectionLabel, Tempo
from kernmens.model.rhythm import Notation, Ticks
from kernmens.reading.grid import Grid, TandemRecord
from kernmens.reading.reading import Reading
from kernmens.reading.structure import references

# A record that starts with a key in capitals, such as COM or OTL@EN, but has no colon right after it.
_KEY_WITHOUT_COLON = re.compile(r"!!!([A-Z]{3}\d*(?:@@?[A-Z]{2,3})?)(?:$|[\s=;.,-]+[^:]*$)")
_PLAIN_KEY = re.compile(r"!!!(?!RDF)[\w@-]+:")
_SPACED_KEY = re.compile(r"!!!(?:\s+[A-Z]{3}\d*\s*|[A-Z]{3}\d*\s+|\s*):")
# `show spaces` and the like are orders to Verovio, and declare no signifier.
_DECLARING = re.compile(r"!!!RDF\*\*(?:kern|mens):(?!\s*show\s)")
_OF_WHOLE_SCORE: dict[type, str] = {Tempo: "tempo", SectionLabel: "label", ExpansionList: "expansion list"}


def check(reading: Reading) -> None:
    grid = reading.grid
    signs = [sign for sign in grid.tandems if sign.tandem.meaning is not None and sign.tandem.in_force]
    _key_signatures(grid, signs)
    staves.check(reading, signs)
    _meter_signs(grid, signs)
    _expansion_lists(grid, signs)
    _rival_lists(grid, signs)
    _disagreements(grid, signs)
    _references(grid)
    spelling.check(grid)


def _warn(grid: Grid, code: str, message: str, sign: TandemRecord, related: tuple[Related, ...] = ()) -> None:
    span = grid.records.span(sign.line, sign.field)
    grid.records.report.add(code, message, span, related=related, spine=sign.spine)


def _key_signatures(grid: Grid, signs: list[TandemRecord]) -> None:
    for sign in signs:
        if isinstance(sign.tandem.meaning, KeySignature):
            # A natural before another accidental cancels the old signature, and a step may stand in two octaves.
            alters: dict[str, int] = {}
            for step, alter in sign.tandem.meaning.accidentals:
                if alters.get(step, 0) not in (0, alter):
                    message = f"{quote(sign.tandem.text)} gives {step} two different accidentals"
                    _warn(grid, "contradictory-key-signature", message, sign)
                    break
                alters[step] = alter


def _meter_signs(grid: Grid, signs: list[TandemRecord]) -> None:
    """Only the modern signs, in small letters, stand for a meter. Editors bar a mensuration as they see fit."""
    meters = {(sign.spine, sign.onset): sign for sign in signs if isinstance(sign.tandem.meaning, Meter)}
    reported = set()
    for sign in signs:
        symbol = sign.tandem.meaning
        other = meters.get((sign.spine, sign.onset)) if isinstance(symbol, Mensuration) else None
        if other is None or not isinstance(symbol, Mensuration) or symbol.sign not in ("c", "c|"):
            continue
        meter = other.tandem.meaning
        if not isinstance(meter, Meter) or grid.track(sign.spine).notation is not Notation.KERN:
            continue
        if (meter.count not in (2, 4, 8) or meter.unit > 4) and sign.line not in reported:
            reported.add(sign.line)
            usual = "4/4" if symbol.sign == "c" else "2/2"
            related = (Related(grid.records.span(other.line, other.field), "the meter"),)
            _warn(
                grid,
                "meter-sign-mismatch",
                f"`{sign.tandem.text}` stands for {usual}, but the meter is {meter}",
                sign,
                related,
            )


def _expansion_lists(grid: Grid, signs: list[TandemRecord]) -> None:
    labels = {sign.tandem.meaning.name for sign in signs if isinstance(sign.tandem.meaning, SectionLabel)}
    lists = {(s.line, s.tandem.text): s for s in reversed(signs) if isinstance(s.tandem.meaning, ExpansionList)}
    for sign in lists.values():
        sections = sign.tandem.meaning.sections if isinstance(sign.tandem.meaning, ExpansionList) else ()
        if missing := [quote(name) for name in dict.fromkeys(sections) if name not in labels]:
            _warn(
                grid,
                "missing-section",
                f"the expansion list names {listing(missing)}, but no section has that label",
                sign,
            )


def _rival_lists(grid: Grid, signs: list[TandemRecord]) -> None:
    """A file of several movements may have a list for each, but two at one time leave the order of playing open."""
    first: dict[tuple[str, Ticks], TandemRecord] = {}
    reported = set()
    for sign in signs:
        if isinstance(listed := sign.tandem.meaning, ExpansionList):
            earlier = first.setdefault((listed.name, sign.onset), sign)
            if earlier.line != sign.line and earlier.tandem.meaning != listed and sign.line not in reported:
                reported.add(sign.line)
                which = f"named {quote(listed.name)}" if listed.name else "with no name"
                related = (Related(grid.records.span(earlier.line, earlier.field), "the first one"),)
                _warn(grid, "rival-expansion-lists", f"this is a second expansion list {which}", sign, related)


def _disagreements(grid: Grid, signs: list[TandemRecord]) -> None:
    """A tempo, a section and the order of playing hold for the whole score, whichever spine states them."""
    shared = [
        sign
        for sign in signs
        if type(sign.tandem.meaning) in _OF_WHOLE_SCORE and not grid.is_alternative(sign.line, sign.field)
    ]
    for (_, kind), group in groupby(sorted(shared, key=_line_and_kind), _line_and_kind):
        on_line = list(group)
        usual, count = Counter(sign.tandem.meaning for sign in on_line).most_common(1)[0]
        if count < len(on_line):
            odd, other = (next(s for s in on_line if (s.tandem.meaning == usual) is agrees) for agrees in (False, True))
            span, meant = grid.records.span(odd.line, odd.field), other.tandem.text
            message = f"this spine has the {kind} {quote(odd.tandem.text)}, where another has {quote(meant)}"
            fix = Fix(f"write {quote(meant)}", span, meant, safe=False)
            grid.records.report.add("spines-disagree", message, span, fix=fix, spine=odd.spine)


def _line_and_kind(sign: TandemRecord) -> tuple[int, str]:
    return sign.line, _OF_WHOLE_SCORE[type(sign.tandem.meaning)]


def _references(grid: Grid) -> None:
    records = grid.records
    for index in grid.global_lines:
        line = records.lines[index]
        if not line.startswith("!!!") or _PLAIN_KEY.match(line):
            continue
        if match := _KEY_WITHOUT_COLON.match(line):
            fault = f"has no colon after its key `{match[1]}`"
        elif _SPACED_KEY.match(line):
            fault = "needs its key right between `!!!` and the colon"
        elif _DECLARING.match(line) and references.declaration(line) is None:
            fault = "declares nothing: it needs a signifier, `=` and a meaning"
        else:
            continue
        records.report.add("malformed-reference", f"the record {quote(line)} {fault}", records.line_span(index))
