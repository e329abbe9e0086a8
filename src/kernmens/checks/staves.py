"""Key signatures and clefs that do not suit the notes under them. Part of the family `interpretations`."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache, cached_property
from operator import attrgetter
from statistics import median_low

from kernmens.checks.common import warn_at_field
from kernmens.diagnostics import quote
from kernmens.model.interpretations import Clef, ClefSign, KeySignature, Transposition
from kernmens.model.pitch import Pitch, Step, height_of
from kernmens.model.rhythm import Notation, Ticks
from kernmens.model.tokens import Subtoken
from kernmens.reading.grid import LINE, Cell, Grid, TandemRecord
from kernmens.reading.reading import Reading

_FEWEST_ALTERED, _ALTERED_SHARE = 4, 0.9
_FEWEST_NOTES = 12
_ONSET = attrgetter("onset")
_SAMPLE = 7  # notes of a spine that tell whether its clef is worth a closer look
_BELOW, _ABOVE = -7, 11  # steps from the middle line, for the median of a part's notes
_CLEF_HEIGHTS = {ClefSign.G: 32, ClefSign.C: 28, ClefSign.F: 24}
_USUAL_CLEFS = {
    "*clefG2": Clef(ClefSign.G, 2),
    "*clefGv2": Clef(ClefSign.G, 2, -1),
    "*clefF4": Clef(ClefSign.F, 4),
    "*clefFv4": Clef(ClefSign.F, 4, -1),
}
_OTTAVAS = ("*8va", "*8ba", "*15ma", "*15ba")


def check(reading: Reading, records: defaultdict[type, list[TandemRecord]]) -> None:
    """`records` holds the interpretations that are in force, by the type of their meaning."""
    _contradictory_signatures(reading.grid, records[KeySignature])
    staves = _Staves(reading, records)
    _odd_signatures(staves)
    _clefs(staves)


class _Staves:
    """The signs and the notes of each **kern spine."""

    def __init__(self, reading: Reading, records: defaultdict[type, list[TandemRecord]]) -> None:
        self.reading, self.grid = reading, reading.grid
        self.signatures = self._by_spine(records[KeySignature])
        self.clefs = self._by_spine(records[Clef])
        self.transpositions = self._by_spine(records[Transposition])

    def _by_spine(self, records: list[TandemRecord]) -> dict[int, list[TandemRecord]]:
        by_spine = defaultdict(list)
        for record in records:
            by_spine[record.spine].append(record)
        return {spine: found for spine, found in by_spine.items() if self.grid.track(spine).notation is Notation.KERN}

    @cached_property
    def _cells(self) -> defaultdict[int, list[Cell]]:
        cells = defaultdict(list)
        for cell in self.grid.cells:
            cells[cell.subspine.spine].append(cell)
        return cells

    def notes(self, spine: int, first: int, stop: int) -> Iterator[tuple[Subtoken, Pitch]]:
        cells = self._cells[spine]
        for cell in cells[bisect_left(cells, first, key=LINE) : bisect_left(cells, stop, key=LINE)]:
            for subtoken in cell.token.subtokens:
                if subtoken.pitch and not (subtoken.marks.rest or subtoken.marks.unpitched):
                    yield subtoken, subtoken.pitch


def _accidentals(record: TandemRecord) -> tuple[tuple[Step, int], ...]:
    return record.tandem.meaning.accidentals if isinstance(record.tandem.meaning, KeySignature) else ()


def _contradictory_signatures(grid: Grid, records: list[TandemRecord]) -> None:
    """A natural before another accidental cancels the old signature, and a step may stand in two octaves."""
    for record in records:
        alters: dict[Step, int] = {}
        for step, alter in _accidentals(record):
            if alters.get(step, 0) not in (0, alter):
                message = f"{quote(record.tandem.text)} gives {step} two different accidentals"
                warn_at_field(grid, "contradictory-key-signature", message, record)
                break
            alters[step] = alter


def _odd_signatures(staves: _Staves) -> None:
    """Horns, drums and the upper voices of old music have their own signatures, and notes to match."""
    spines = [records for spine, records in staves.signatures.items() if spine not in staves.transpositions]
    if len({tuple((record.onset, record.tandem.text) for record in records) for records in spines}) < 2:
        return

    @cache
    def in_force(onset: Ticks) -> list[TandemRecord]:
        return [records[index - 1] for records in spines if (index := bisect_right(records, onset, key=_ONSET))]

    for records in spines:
        for record, stop in zip(records, [*map(LINE, records[1:]), staves.grid.stop], strict=True):
            others = [other for other in in_force(record.onset) if other.spine != record.spine]
            for usual, count in Counter(other.tandem.meaning for other in others).most_common(1):
                if 2 * count > len(others) and usual != record.tandem.meaning:
                    _compare(staves, record, stop, next(other for other in others if other.tandem.meaning == usual))


def _compare(staves: _Staves, record: TandemRecord, stop: int, other: TandemRecord) -> None:
    """Report a signature if its notes, up to the line `stop`, follow the other one."""
    ours, theirs = ({step: alter for step, alter in _accidentals(side) if alter} for side in (record, other))
    steps = {step for step in {*ours, *theirs} if ours.get(step) != theirs.get(step)}
    notes = [(note, pitch) for note, pitch in staves.notes(record.spine, record.line, stop) if pitch.step in steps]
    # An accidental that is marked in any way shows that the encoder saw it lacking in the signature.
    agreeing = sum(
        pitch.alter == theirs.get(pitch.step, 0) and not staves.reading.accidental_marks(note) for note, pitch in notes
    )
    if agreeing >= max(_FEWEST_ALTERED, _ALTERED_SHARE * len(notes)):
        meant, label = other.tandem.text, "the signature of the others"
        message = (
            f"this part has {quote(record.tandem.text)} where the others have {quote(meant)}, "
            f"and {agreeing} of its {len(notes)} notes that tell them apart follow theirs"
        )
        warn_at_field(staves.grid, "odd-key-signature", message, record, other, label, meant=meant)


def _middle_line(clef: Clef) -> int:
    """Return the height of the middle line of the staff, in steps."""
    return _CLEF_HEIGHTS[clef.sign] + 7 * clef.octaves + 2 * (3 - clef.line)


def _clefs(staves: _Staves) -> None:
    """Only a part with one clef throughout is checked: a passage may well lie far from its staff."""
    grid = staves.grid
    clefs = {
        spine: clef
        for spine, (first, *later) in staves.clefs.items()
        if isinstance(clef := first.tandem.meaning, Clef) and clef.sign in _CLEF_HEIGHTS
        if all(record.tandem.meaning == clef for record in later)
    }
    for spine, heights in _sample_heights(grid, len(clefs)).items():
        clef = clefs.get(spine)
        if clef is None or _BELOW + 3 < median_low(heights) - _middle_line(clef) < _ABOVE - 3:
            continue
        if any(record.spine == spine and record.tandem.text in _OTTAVAS for record in grid.tandems):
            continue
        record = staves.clefs[spine][0]
        pitches = sorted((pitch for _, pitch in staves.notes(spine, record.line, grid.stop)), key=height_of)
        if len(pitches) >= _FEWEST_NOTES:
            _check_clef(staves, record, clef, pitches[len(pitches) // 2])


def _sample_heights(grid: Grid, spines: int) -> dict[int, list[int]]:
    """Return the heights of some notes of each spine."""
    heights = defaultdict(list)
    for cell in grid.cells[:: len(grid.cells) // (4 * _SAMPLE * spines) | 1] if spines else ():
        subtokens = cell.token.subtokens
        if subtokens and (pitch := subtokens[0].pitch) and not subtokens[0].marks.rest:
            heights[cell.subspine.spine].append(height_of(pitch))
    return heights


def _check_clef(staves: _Staves, record: TandemRecord, clef: Clef, median: Pitch) -> None:
    """A transposing part is right if either its sounding or its written notes suit the clef."""
    meanings = (other.tandem.meaning for other in staves.transpositions.get(record.spine, ()))
    shifts = {0, *(meaning.steps for meaning in meanings if isinstance(meaning, Transposition))}
    offsets = [height_of(median) + shift - _middle_line(clef) for shift in shifts]
    if any(_BELOW < offset < _ABOVE for offset in offsets):
        return
    side, beyond = ("below", "lower") if offsets[0] < 0 else ("above", "higher")
    best = min(_USUAL_CLEFS, key=lambda name: abs(height_of(median) - _middle_line(_USUAL_CLEFS[name])))
    message = (
        f"under {quote(record.tandem.text)} this part lies far {side} its staff: "
        f"half of its notes are {median.name} or {beyond}"
    )
    warn_at_field(staves.grid, "unsuited-clef", message, record, meant=best if best != record.tandem.text else "")
