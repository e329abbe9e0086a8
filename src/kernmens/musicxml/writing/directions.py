"""Writes `direction` elements: pedals, ottavas, tempos and words."""

import re
from collections.abc import Iterator

from kernmens.model.interpretations import Tempo
from kernmens.model.rhythm import Ticks
from kernmens.musicxml.terms import BEATS, OTTAVAS
from kernmens.musicxml.writing.elements import Insert, Kind, escape, optional
from kernmens.musicxml.writing.plan import Plan
from kernmens.reading.markings.directions import movement_designations

_NOTE = re.compile(rf"\[({'|'.join(BEATS)})(?:-dot)*\]")
_SIGNS = re.compile(
    rf"""\[(?P<sign>segno|coda)\]
    | (?P<parenthesis>\()? {_NOTE.pattern} \s*=\s*
      (?: {_NOTE.pattern} | (?P<speed>(?:(?:c|ca|circa)\.?\s?)?\d+(?:[.-]\d+)?) ) (?(parenthesis)\))""",
    re.VERBOSE,
)
_NOTE_SYMBOLS = {"quarter": "\u2669", "eighth": "\u266a", "half": "\U0001d15e", "whole": "\U0001d15d"}


def direction(time: Ticks, content: str, side: str, *, stops: bool = False, sound: str = "") -> Insert:
    head = f'<direction placement="{side}"><direction-type>{content}</direction-type>'
    return Insert(time, Kind.STOP if stops else Kind.DIRECTION, head, f"{sound}</direction>")


def words(text: str, *, italic: bool = False, bold: bool = False) -> str:
    """Return the content of a `direction-type`, or of several: a text may hold a metronome mark, a segno or a coda."""
    style = (' font-style="italic"' if italic else "") + (' font-weight="bold"' if bold else "")
    pieces, position = [], 0
    for match in (*_SIGNS.finditer(text), None):
        plain = text[position : match.start() if match else None]
        if plain.strip(" ." if position else " "):
            plain = _NOTE.sub(lambda note: _NOTE_SYMBOLS.get(note[1], note[0]) + "." * note[0].count("-dot"), plain)
            pieces.append(f"<words{style}>{escape(plain)}</words>")
        if match:
            pieces.append(f"<{match['sign']}/>" if match["sign"] else _metronome(match))
            position = match.end()
    return "</direction-type><direction-type>".join(pieces) or "<words/>"


def _metronome(mark: re.Match[str]) -> str:
    beats = (
        f"<beat-unit>{BEATS[n[1]]}</beat-unit>{'<beat-unit-dot/>' * n[0].count('-dot')}"
        for n in _NOTE.finditer(mark[0])
    )
    start = '<metronome parentheses="yes">' if mark["parenthesis"] else "<metronome>"
    return f"{start}{''.join(beats)}{optional('per-minute', mark['speed'])}</metronome>"


def pedals(plan: Plan, spines: list[int]) -> Iterator[Insert]:
    """Yield the pedal marks of a part, whichever of its staves has them."""
    records = {(record.line, record.tandem.text): record for spine in spines for record in plan.tandems[spine]}
    for (_, text), record in sorted(records.items()):
        if text in ("*ped", "*Xped"):
            plan.carry(record)
            ends, time = text == "*Xped", record.onset
            yield direction(time, f'<pedal type="{"stop" if ends else "start"}" line="no"/>', "below", stops=ends)


def ottavas(plan: Plan, spine: int, staff: int) -> Iterator[Insert]:
    """Yield the ottavas of a staff. One that never ends runs to the end of the piece."""
    ottava: str | None = None
    for record in plan.distinct_tandems(spine):
        if (name := record.tandem.text[1:].removeprefix("X")) in OTTAVAS:
            plan.carry(record)
            if ottava:
                yield _octave_shift(record.onset, ottava, staff, stops=True)
            if ottava := None if record.tandem.text.startswith("*X") else name:
                yield _octave_shift(record.onset, name, staff, stops=False)
    if ottava:
        yield _octave_shift(plan.ends[-1], ottava, staff, stops=True)


def _octave_shift(time: Ticks, name: str, staff: int, *, stops: bool) -> Insert:
    way, size = OTTAVAS[name]
    content = f'<octave-shift type="{"stop" if stops else way}" size="{size}" number="{min(16, staff)}"/>'
    return direction(time, content, "above" if way == "down" else "below", stops=stops)


def tempos(plan: Plan) -> Iterator[Insert]:
    """Yield the tempos. As in an engraving of **kern, the name of a movement is printed, and its `*MM` is not."""
    grid = plan.grid
    for name in movement_designations(grid):
        yield direction(name.start, words(name.text, bold=True), "above")
    for time, tempo in plan.carry_all(Tempo).items():
        speed = f"{tempo.quarters_per_minute:.4f}".rstrip("0").rstrip(".")
        yield direction(time, "<words/>", "above", sound=f'<sound tempo="{speed}"/>')
