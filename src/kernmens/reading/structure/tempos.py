"""The tempo where a score states none, and where all its mensural voices take a proportion together."""

from collections.abc import Iterator
from fractions import Fraction

from kernmens.model.interpretations import Mensuration, Tempo
from kernmens.reading.grid import Grid, TandemRecord

_MENSURAL_TEMPO = 240  # a semibreve a second, which is about the pulse that theorists give the tactus


def default_tempo(grid: Grid) -> float:
    """Return quarter notes a minute by the beat of the first meter: long note values go with a quicker quarter."""
    if grid.mensural_spines:
        return _MENSURAL_TEMPO
    meter = next((cell.subspine.meter for cell in grid.cells), None)
    return 100 if meter is None or meter.unit > 2 else 160 if meter.unit > 1 else _MENSURAL_TEMPO


def proportional_tempos(grid: Grid, fixed: float | None = None) -> Iterator[tuple[TandemRecord, float]]:
    """Yield each shared proportion with its tempo, which is reckoned from the last `*MM`, or from a `fixed` tempo.

    A `*MM` at the same time as the proportion wins.
    """
    stated = {} if fixed else {s.onset: s.tandem.meaning for s in grid.tandems if isinstance(s.tandem.meaning, Tempo)}
    changes = {s.line: s for s in grid.tandems if s.line in grid.speeds and isinstance(s.tandem.meaning, Mensuration)}
    proportions = {record.onset: record for record in changes.values()}
    usual, speed = fixed or default_tempo(grid), Fraction(1)
    for time in sorted({*proportions, *stated}) if proportions else ():
        speed = grid.speeds[proportions[time].line] if time in proportions else speed
        if time in stated:
            usual = stated[time].quarters_per_minute / speed
        else:
            yield proportions[time], float(usual * speed)
