"""Finds the directions of a score: words, tempo words, rehearsal marks, hairpins, the pedal and ottavas."""

from collections.abc import Iterator
from typing import NamedTuple

from kernmens.model.interpretations import Tempo
from kernmens.model.markings import DirectionKind
from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import Grid, TandemRecord
from kernmens.reading.markings.layout import layout_comment, placed_layouts, printed_text
from kernmens.reading.markings.meanings import Markings
from kernmens.reading.structure.references import references
from kernmens.syntax.markings import DYNAMIC
from kernmens.syntax.words import decode_name

_BRACKETS = dict.fromkeys(("8va", "8ba", "15ma", "15ba"), DirectionKind.OTTAVA) | {"ped": DirectionKind.PEDAL}


class PlacedDirection(NamedTuple):
    start: Ticks
    line: int
    field: int | None  # None for a whole line
    stop: Ticks
    kind: DirectionKind
    text: str
    spine: int | None  # None for one of the whole score


def find_directions(grid: Grid, markings: Markings) -> list[PlacedDirection]:
    found = [*movement_designations(grid), *text_directions(grid), *_dynamics(markings), *_brackets(grid, markings)]
    return sorted(found, key=lambda direction: (direction.start, direction.line, direction.field or 0))


def movement_designations(grid: Grid) -> Iterator[PlacedDirection]:
    """Yield the `!!!OMD` records before and within the music. Of several at one time, the last stands."""
    times = {comment.line: comment.onset for comment in grid.comments if comment.spines is None}
    found = {}
    for line, key, value in references(grid, "!!!OMD"):
        if key.partition("@@")[0] == "OMD" and value and line < grid.last_line:
            time = times[line]
            found[time] = PlacedDirection(time, line, None, time, DirectionKind.TEMPO, decode_name(value), None)
    yield from found.values()


def text_directions(grid: Grid) -> Iterator[PlacedDirection]:
    """Yield the texts of layout comments. Words are a tempo if they say so, or are the first above a `*MM`."""
    tempos = [record for record in grid.tandems if isinstance(record.tandem.meaning, Tempo)]
    unnamed = {(spine, record.onset): record.line for record in tempos for spine in (record.spine, None)}
    for line, field, time, spine, text in (*placed_layouts(grid, "TX:"), *placed_layouts(grid, "REH:")):
        comment = layout_comment(text)
        if not comment or not (words := printed_text(comment)) or (spine and grid.is_alternative(line, field)):
            continue
        kind = DirectionKind.REHEARSAL if comment.category == "REH" else DirectionKind.WORDS
        names_tempo = unnamed.get((spine, time), 0) > line and "b" not in comment.parameters
        if kind is DirectionKind.WORDS and ("tempo" in comment.parameters or names_tempo):
            kind = DirectionKind.TEMPO
            unnamed.pop((spine, time), None)
        yield PlacedDirection(time, line, spine and field, time, kind, words, spine)


def _dynamics(markings: Markings) -> Iterator[PlacedDirection]:
    for spine, texts in markings.dynamics_by_spine.items():
        for hairpin in markings.hairpins(spine):
            start, sign = hairpin.start, "<" if hairpin.kind is DirectionKind.CRESCENDO else ">"
            yield PlacedDirection(start.onset, start.line, start.field, hairpin.stop or 0, hairpin.kind, sign, spine)
        for cell in texts:
            if (dynamic := DYNAMIC.value(cell.text)) and dynamic.words:
                words = " ".join(dynamic.words)
                yield PlacedDirection(cell.onset, cell.line, cell.field, cell.onset, DirectionKind.WORDS, words, spine)


def _brackets(grid: Grid, markings: Markings) -> Iterator[PlacedDirection]:
    """Yield each pedal of a part and each ottava of a staff. It lasts until it is ended or restarted, or to the end."""
    starts: dict[tuple[DirectionKind, int], TandemRecord] = {}

    def ended(kind: DirectionKind, start: TandemRecord, stop: Ticks) -> PlacedDirection:
        name = start.tandem.text[1:].rstrip("y")
        return PlacedDirection(start.onset, start.line, start.field, stop, kind, name, start.spine)

    for record in grid.tandems:
        kind = _BRACKETS.get(record.tandem.text[1:].removeprefix("X").rstrip("y"))
        track = grid.track(record.spine)
        if kind is None or not track.notation or grid.is_alternative(record.line, record.field):
            continue
        owner = kind, markings.part_map.part_of[record.spine] if kind is DirectionKind.PEDAL else track.staff
        start, opens = starts.get(owner), not record.tandem.text.startswith("*X")
        if start and start.onset == record.onset and (opens or start.line == record.line):
            continue  # another voice has the same sign
        if start:
            yield ended(kind, starts.pop(owner), record.onset)
        if opens:
            starts[owner] = record
    yield from (ended(kind, start, grid.end) for (kind, _), start in starts.items())
