"""Finds the bass note of each stack of figures, and spells the tones that it asks for."""

from collections.abc import Iterator, Sequence
from heapq import merge
from typing import NamedTuple

from kernmens.model.interpretations import KeySignature
from kernmens.model.markings import BassFigure, FiguredBass
from kernmens.model.pitch import Interval, Pitch, alteration, scale_interval
from kernmens.model.rhythm import Ticks
from kernmens.model.tokens import Subtoken
from kernmens.reading.grid import LINE, Cell, Grid, TextCell
from kernmens.reading.structure.parts import PartMap
from kernmens.syntax.markings import FIGURES, READERS

_NAMED_QUALITIES = {True: "PdA", False: "mMdA"}  # by whether the interval is perfect


class Bass(NamedTuple):
    """The lowest note of a part at the time of a figure, or else the rest that stands there."""

    cell: Cell
    member: int

    @property
    def subtoken(self) -> Subtoken:
        return self.cell.token.subtokens[self.member]

    @property
    def pitch(self) -> Pitch | None:
        return None if self.subtoken.marks.rest else self.subtoken.pitch

    @property
    def release(self) -> Ticks:
        return self.cell.onset + self.subtoken.ticks


def find_basses(grid: Grid, part_map: PartMap) -> Iterator[tuple[TextCell, Bass]]:
    """Yield each token of figures that has a note or a rest above it, in the order of the file."""
    hosts = {n: host.number for n, host in part_map.hosts.items() if READERS.get(grid.track(n).type) is FIGURES}
    if not hosts:
        return
    part_of = part_map.part_of
    latest: dict[int, dict[int, Cell]] = {part_of[host]: {} for host in hosts.values()}  # by part and subspine
    notes = (cell for cell in grid.cells if part_of[cell.subspine.spine] in latest and not cell.subspine.is_alternative)
    in_order: Iterator[Cell | TextCell] = merge(notes, (text for text in grid.texts if text.spine in hosts), key=LINE)
    for cell in in_order:
        if isinstance(cell, Cell):
            latest[part_of[cell.subspine.spine]][cell.subspine.id] = cell
            continue
        voices = latest[part_of[hosts[cell.spine]]]
        members = [Bass(note, member) for note in voices.values() for member in range(len(note.token.subtokens))]
        sounding = [bass for bass in members if bass.release > cell.onset or bass.cell.line == cell.line]
        voices.clear()
        voices.update((bass.cell.subspine.id, bass.cell) for bass in sounding)
        if sounding:
            yield cell, min(sounding, key=lambda bass: bass.pitch.midi if bass.pitch else float("inf"))


class Realizer:
    """Spells the stacks of one spine in their order, since an extender holds a tone from the stack before."""

    def __init__(self) -> None:
        self._places: list[Pitch | None] = []  # the tone that each place of the last stack holds on
        self._tones: tuple[Pitch, ...] = ()

    def realize(self, figures: tuple[BassFigure, ...], bass: Pitch, signature: KeySignature | None) -> FiguredBass:
        places = [figure_tone(figure, bass, signature) for figure in figures]
        held = [
            self._places[index] if not figure.interval and figure.extender and index < len(self._places) else None
            for index, figure in enumerate(figures)
        ]
        tones = [tone for tone in (*places, *held) if tone]
        if not any(places) and any(figure.extender == "_" for figure in figures):
            tones = list(self._tones)  # a line alone holds the whole chord over a moving bass
        else:
            numbers = {(tone - bass).steps % 7 + 1 for tone in tones}
            is_ninth = any(figure.number == 9 for figure in figures)
            is_tritone = any((tone - bass).simple == scale_interval(4, 1) for tone in tones)
            is_tritone = is_tritone and any(figure.accidental or figure.slash for figure in figures)
            implied = _implied(numbers - {1, 2} if is_ninth else numbers - {1}, is_tritone)
            tones += filter(None, (figure_tone(BassFigure(number), bass, signature) for number in implied))
        self._places = [
            tone or before if figure.extender else None
            for figure, tone, before in zip(figures, places, held, strict=True)
        ]
        self._tones = _above(bass, tones)
        return FiguredBass(figures, bass, self._tones)


def _implied(numbers: set[int], is_tritone: bool) -> Sequence[int]:
    """Return the intervals that go without saying. A ninth or an octave implies what no figure does."""
    if numbers == {4} and is_tritone:
        return 2, 6
    if 2 in numbers and numbers.isdisjoint({3, 5}):
        return [number for number in ((4,) if 7 in numbers else (4, 6)) if number not in numbers]
    if numbers == {3, 4}:
        return (6,)
    third = () if numbers & {2, 3, 4} else (3,)
    return third if numbers & {5, 6} else (*third, 5)


def _above(bass: Pitch, tones: list[Pitch]) -> tuple[Pitch, ...]:
    """Return the bass, and each other tone once in the octave above it."""
    intervals = {(tone - bass).steps % 7: tone - bass for tone in tones}
    octaves = (Interval(steps, far.semitones - 12 * (far.steps // 7)) for steps, far in intervals.items())
    return tuple(sorted({bass, *(bass + interval for interval in octaves)}))


def figure_tone(figure: BassFigure, bass: Pitch, signature: KeySignature | None) -> Pitch | None:
    """Return the note that one figure names, or None for an empty place."""
    if (number := figure.interval) is None:
        return None
    is_perfect = (number - 1) % 7 in (0, 3, 4)
    if figure.quality and figure.quality[0] in _NAMED_QUALITIES[is_perfect]:
        return bass + Interval.parse(f"{figure.quality}{number}")
    plain = bass + scale_interval(number)
    usual = bass.alter if number % 7 == 1 else dict(signature.accidentals).get(plain.step, 0) if signature else 0
    alter = usual
    if figure.accidental:
        alter = 0 if "n" in figure.accidental else alteration(figure.accidental)
        alter = 0 if alter * usual == -1 else alter  # a sharp on a flat of the signature only cancels it
    elif figure.slash == "/" and number == 5:
        alter = plain.alter - 1  # the stroke of a diminished fifth
    elif figure.slash:
        alter = usual + 1
    return Pitch(plain.step, alter, plain.octave)
