"""What the signs of a voice mean, where the sign alone does not say: its levels, and its proportion."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from kernmens.model.interpretations import Mensuration, numbers_of
from kernmens.model.rhythm import FIGURES, Levels, Notation
from kernmens.reading.grid import Grid, MensuralOptions
from kernmens.reading.mensural.searching import search
from kernmens.reading.mensural.voices import Voice, describe, is_late, sections

_HALF, _ONE = Fraction(1, 2), Fraction(1)
# The cost for each note of reading a sign of three so. With nothing perfect no rule can be broken, so that costs most.
_TEMPUS, _PROLATION = Levels(2, 2, 3, 2), Levels(2, 2, 2, 3)
_BIAS = {_TEMPUS: 0.0, _PROLATION: 0.12, Levels(): 0.6}
_OTHER_BIAS = 0.03


@dataclass(slots=True)
class Run:
    """A spine from one sign to the next that differs."""

    spine: int
    sign: Mensuration
    lines: list[int]  # of the sign, and of each time that it is restated
    stated: bool
    levels: Levels
    first: bool  # of its spine
    sections: list[Voice] = field(default_factory=list)
    base: Fraction = _ONE  # the diminution that all voices took together, and that so is a matter of tempo
    scale: Fraction = _ONE  # of its notes, by its proportion

    @property
    def bare(self) -> bool:
        """Whether the sign is a number alone, which goes on from the sign before it."""
        return self.sign.sign[:1].isdigit()

    @property
    def ratio(self) -> tuple[int, int | None]:
        return numbers_of(self.sign.sign) or (1, 1)

    @property
    def diminution(self) -> Fraction:
        doubled = not self.bare and self.ratio == (2, None)
        return _HALF ** (self.sign.sign.count("|") + doubled) * (Fraction(3, 4) if "r" in self.sign.sign else 1)

    @property
    def shares(self) -> list[Fraction]:
        """The ratios that the sign may scale the notes by, the likeliest first. `3` is sesquialtera or tripla."""
        count, unit = self.ratio
        numbers = [Fraction(unit, count)] if unit else [Fraction(1, count)]
        if not unit and count == 3:
            numbers = [Fraction(2, 3), Fraction(1, 3), _HALF, _ONE]
        elif not unit and count == 2 and not self.bare:
            numbers = [_ONE]
        return list(dict.fromkeys(n * diminution for diminution in (self.diminution, _ONE) for n in numbers))


def read_signs(grid: Grid, voices: Sequence[Voice], options: MensuralOptions, *, late: bool = False) -> list[Run]:
    """Settle the levels of each sign, and describe each note under them."""
    runs = _runs(grid)
    late = late or (options.infer_rhythm and is_late(voices))
    starts = {spine: [run.lines[0] for run in of_spine] for spine, of_spine in runs.items()}

    def apply(section: Voice, levels: Levels) -> None:
        if options.infer_rhythm:
            describe(section, levels, late=late, minor_color=options.minor_color)
        for note in section:
            note.levels = levels

    for section in (section for voice in voices for section in sections(voice) if section[0].value):
        line, subspine = section[0].cell.line, section[0].cell.subspine
        if index := bisect_right(starts.get(subspine.spine, ()), line):
            runs[subspine.spine][index - 1].sections.append(section)
        else:
            apply(section, subspine.levels)
    for of_spine in runs.values():
        for before, run in zip([None, *of_spine], of_spine, strict=False):
            if before and run.bare and not run.stated:
                run.levels = before.levels
            if options.infer_rhythm and not run.stated and run.ratio[0] == 3 and "." not in run.sign.sign:
                run.levels = _likeliest_levels(run, apply)
            for section in run.sections:
                apply(section, run.levels)
    return [run for of_spine in runs.values() for run in of_spine]


def _runs(grid: Grid) -> dict[int, list[Run]]:
    runs: defaultdict[int, list[Run]] = defaultdict(list)
    for line, _, _, tandem, spine in grid.tandems:
        sign = tandem.meaning
        if isinstance(sign, Mensuration) and tandem.in_force and grid.track(spine).notation is Notation.MENS:
            if not runs[spine] or runs[spine][-1].sign != sign:
                runs[spine].append(Run(spine, sign, [], "_" in tandem.text, sign.levels, not runs[spine]))
            runs[spine][-1].lines.append(line)
    return runs


def _likeliest_levels(run: Run, apply: Callable[[Voice, Levels], None]) -> Levels:
    """Return the levels under which the notes break the fewest rules, or the sign's if they state their lengths."""
    notes = [note for section in run.sections for note in section]
    if all(note.value and note.value.quality for note in notes):
        return run.levels

    breves = any(n.value and n.value.figure in FIGURES[:3] and not (n.rest or n.closes) for n in notes)

    def cost(levels: Levels) -> float:
        for section in run.sections:
            apply(section, levels)
        bias = 0 if levels == _PROLATION and not breves else _BIAS.get(levels, _OTHER_BIAS)
        return sum(search([section]).cost for section in run.sections) + bias * len(notes)

    kinds = (_TEMPUS, run.levels) if "O" in run.sign.sign.upper() else (_TEMPUS, run.levels, _PROLATION)
    return min(dict.fromkeys(kinds), key=cost)
