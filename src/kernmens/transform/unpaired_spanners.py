"""Removes the ends of ties, slurs, beams and ligatures whose other end was cut away."""

import re
from collections.abc import Iterator

from kernmens.model.score import Score
from kernmens.model.signifiers import SpannerKind
from kernmens.reading.building.builder import reading_of
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.brackets import beam_end
from kernmens.reading.spanners.pairing import End
from kernmens.reading.structure.references import linking_signifiers
from kernmens.writing.draft import Draft

_ROUNDS = 4  # removing one end can leave another unpaired


def _unpaired(reading: Reading) -> Iterator[tuple[End, bool]]:
    """Yield each end that has no partner, and whether it opens."""
    for pairing in (reading.ties, reading.curves, reading.ligatures):
        yield from ((end, True) for end in pairing.unclosed)
        yield from ((end, False) for end in pairing.unopened)
    yield from ((end, index == 0) for pair in reading.ties.detached for index, end in enumerate(pair))
    yield from ((beam_end(cell, "L"), True) for cell in reading.beams.unclosed)
    yield from ((beam_end(cell, "J"), False) for cell in reading.beams.unopened)


def finish_paired(draft: Draft) -> Score:
    """Finish a draft without its unpaired ends. Those that the source has too are the encoder's, and stay."""
    known = {(end.line, end.subtoken.text, end.kind, opens) for end, opens in _unpaired(draft.sheet.reading)}
    linking = "".join(linking_signifiers(draft.sheet.reading.signifiers))
    score = draft.finish()
    for _ in range(_ROUNDS):
        changed = False
        for end, opens in _unpaired(reading_of(score)):
            fields, origin = draft.rows[end.line - len(draft.head)]
            if (origin, end.subtoken.text, end.kind, opens) not in known:
                members = fields[end.cell.field].split()
                members[end.member] = _without(members[end.member], end, opens, linking)
                changed |= members != fields[end.cell.field].split()
                fields[end.cell.field] = " ".join(members)
        if not changed:
            break
        score = draft.finish()
    return score


def _without(text: str, end: End, opens: bool, linking: str) -> str:
    if end.kind is SpannerKind.TIE:
        if "_" in text:  # the middle of a chain of ties becomes its end, or its start
            return re.sub(r"_+", "]", text, count=1) if opens else "[" + text.replace("_", "")
        sign = r"\[+[<>y]*" if opens else r"\]+"
    elif end.kind in (SpannerKind.SLUR, SpannerKind.PHRASE):
        sign = "&*" + re.escape(end.character) + ("" if end.subtoken.marks.ligatures else "[<>y]*")
    else:
        return text.replace(end.character, "", 1)
    return re.sub(f"[{re.escape(linking)}]*{sign}" if linking else sign, "", text, count=1)
