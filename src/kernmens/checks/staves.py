"""Key signatures and clefs that do not suit the notes under them. Part of the family `interpretations`."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cached_property
from statistics import median_low

from kernmens.diagnostics import Fix, Related, quote
from kernmens.model.interpretations import Clef, ClefSign, KeySignature, Transposition
from kernmens.model.pitch import Pitch, Step, height_of
from kernmens.model.rhythm import Notation
from kernmens.model.tokens import Subtoken
from kernmens.reading.grid import LINE, Cell, Grid, TandemRecord
from kernmens.reading.reading import Reading

_FEWEST_ALTERED, _ALTERED_SHARE = 4, 0.9
_FEWEST_NOTES = 12
_SAMPLE = 7  # notes of a spine that tell whether its clef is worth a closer look
_BELOW, _ABOVE = -7, 11  # steps from the middle line, for the middle one of a part's notes
_CLEF_HEIGHTS = {ClefSign.G: 32, ClefSign.C: 28, ClefSign.F: 24}
_USUAL_CLEFS = {
    "*clefG2": Clef(ClefSign.G, 2),
    "*clefGv2": Clef(ClefSign.G, 2, -1),
    "*clefF4": Clef(ClefSign.F, 4),
    "*clefFv4": Clef(ClefSign.F, 4, -1),
}
_OTTAVAS = ("*8va", "*8ba", "*15ma", "*15ba")


def check(reading: Reading, signs: list[TandemRecord]) -> None:
    """`signs` are those in force that have a meaning."""
    staves = _Staves(reading, signs)
    _key_signatures(staves)
    _clefs(staves)


class _Staves:
    def __init__(self, reading: Reading, signs: list[TandemRecord]) -> None:
        self.reading, self.grid = reading, reading.grid
        kern = {track.number for track in self.grid.tracks if track.notation is Notation.KERN}
        self.signs: defaultdict[type, dict[int, list[TandemRecord]]] = defaultdict(lambda: defaultdict(list))
        for sign in signs:
            if sign.spine in kern:
                self.signs[type(sign.tandem.meaning)][sign.spine].append(sign)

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


def _alters(sign: TandemRecord) -> dict[Step, int]:
    meaning = sign.tandem.meaning
    return {step: alter for step, alter in meaning.accidentals if alter} if isinstance(meaning, KeySignature) else {}


def _key_signatures(staves: _Staves) -> None:
    """Horns, drums and the upper voices of old music have signatures of their own, and notes to match."""
    by_spine = {n: own for n, own in staves.signs[KeySignature].items() if n not in staves.signs[Transposition]}
    if len({tuple((sign.onset, sign.tandem.text) for sign in own) for own in by_spine.values()}) < 2:
        return
    usual: dict[object, list[TandemRecord]] = {}  # by time, the signatures of all spines
    for spine, own in by_spine.items():
        for sign, stop in zip(own, [*(later.line for later in own[1:]), staves.grid.stop], strict=True):
            if sign.onset not in usual:
                places = (
                    (signs, bisect_right(signs, sign.onset, key=lambda s: s.onset)) for signs in by_spine.values()
                )
                usual[sign.onset] = [signs[index - 1] for signs, index in places if index]
            others = [other for other in usual[sign.onset] if other.spine != spine]
            counts = Counter(other.tandem.meaning for other in others)
            if others and 2 * (most := counts.most_common(1)[0])[1] > len(others) and most[0] != sign.tandem.meaning:
                _compare(staves, sign, stop, next(other for other in others if other.tandem.meaning == most[0]))


def _compare(staves: _Staves, sign: TandemRecord, stop: int, other: TandemRecord) -> None:
    own, theirs = _alters(sign), _alters(other)
    steps = {step for step in {*own, *theirs} if own.get(step) != theirs.get(step)}
    notes = [(subtoken, pitch) for subtoken, pitch in staves.notes(sign.spine, sign.line, stop) if pitch.step in steps]
    # An accidental that is marked in any way shows that the encoder saw it lacking in the signature.
    agreeing = sum(
        pitch.alter == theirs.get(pitch.step, 0) and not staves.reading.accidental_marks(subtoken)
        for subtoken, pitch in notes
    )
    if agreeing >= max(_FEWEST_ALTERED, _ALTERED_SHARE * len(notes)):
        records, meant = staves.grid.records, other.tandem.text
        span = records.span(sign.line, sign.field)
        message = (
            f"this part has {quote(sign.tandem.text)} where the others have {quote(meant)}, "
            f"and {agreeing} of its {len(notes)} notes that tell them apart follow theirs"
        )
        related = (Related(records.span(other.line, other.field), "the signature of the others"),)
        fix = Fix(f"write {quote(meant)}", span, meant, safe=False)
        records.report.add("odd-key-signature", message, span, related=related, fix=fix, spine=sign.spine)


def _middle(clef: Clef) -> int:
    """The height of the middle line."""
    return _CLEF_HEIGHTS[clef.sign] + 7 * clef.octaves + 2 * (3 - clef.line)


def _clefs(staves: _Staves) -> None:
    """Only a part with one clef throughout is judged: a passage may well lie far from its staff."""
    grid = staves.grid
    clefs = {
        spine: own[0].tandem.meaning
        for spine, own in staves.signs[Clef].items()
        if isinstance(own[0].tandem.meaning, Clef) and own[0].tandem.meaning.sign in _CLEF_HEIGHTS
        if all(sign.tandem.meaning == own[0].tandem.meaning for sign in own)
    }
    for spine, heights in _sample(grid, len(clefs)).items():
        clef = clefs.get(spine)
        if clef is None or _BELOW + 3 < median_low(heights) - _middle(clef) < _ABOVE - 3:
            continue
        if any(sign.spine == spine and sign.tandem.text in _OTTAVAS for sign in grid.tandems):
            continue
        sign = staves.signs[Clef][spine][0]
        pitches = sorted((pitch for _, pitch in staves.notes(spine, sign.line, grid.stop)), key=height_of)
        if len(pitches) >= _FEWEST_NOTES:
            _judge_clef(staves, sign, clef, pitches[len(pitches) // 2])


def _sample(grid: Grid, spines: int) -> dict[int, list[int]]:
    """By spine, the heights of some of its notes."""
    heights = defaultdict(list)
    for cell in grid.cells[:: len(grid.cells) // (4 * _SAMPLE * spines) | 1] if spines else ():
        subtokens = cell.token.subtokens
        if subtokens and (pitch := subtokens[0].pitch) and not subtokens[0].marks.rest:
            heights[cell.subspine.spine].append(height_of(pitch))
    return heights


def _judge_clef(staves: _Staves, sign: TandemRecord, clef: Clef, middle: Pitch) -> None:
    """A transposing part is right if either its sounding or its written notes suit the clef."""
    meanings = (own.tandem.meaning for own in staves.signs[Transposition].get(sign.spine, ()))
    shifts = {0, *(meaning.steps for meaning in meanings if isinstance(meaning, Transposition))}
    offsets = [height_of(middle) + shift - _middle(clef) for shift in shifts]
    if any(_BELOW < offset < _ABOVE for offset in offsets):
        return
    records, low = staves.grid.records, offsets[0] < 0
    meant = min(_USUAL_CLEFS, key=lambda name: abs(height_of(middle) - _middle(_USUAL_CLEFS[name])))
    span = records.span(sign.line, sign.field)
    message = (
        f"under {quote(sign.tandem.text)} this part lies far {'below' if low else 'above'} its staff: "
        f"half of its notes are {middle.name} or {'lower' if low else 'higher'}"
    )
    fix = Fix(f"write `{meant}`", span, meant, safe=False) if meant != sign.tandem.text else None
    records.report.add("unsuited-clef", message, span, fix=fix, spine=sign.spine)
