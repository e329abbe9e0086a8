"""Finds the signs that give a score's order of playing: repeats with their passes, endings, and jumps."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby, pairwise

from kernmens.diagnostics.report import RefusalError
from kernmens.model.interpretations import ExpansionList, SectionLabel
from kernmens.model.rhythm import Ticks
from kernmens.musicxml.order import MOST_SECTIONS, Junction, played_sections
from kernmens.musicxml.writing.plan import Plan
from kernmens.reading.structure import expansion

Junctions = defaultdict[Ticks, Junction]
Stretch = tuple[Ticks, Ticks]  # of music that is played without a jump


def section_labels(plan: Plan) -> dict[Ticks, str]:
    return {time: label.name for time, label in plan.carry_all(SectionLabel).items()}


def junctions_of(plan: Plan) -> Junctions:
    """Return the signs by time. An order of playing that they cannot give is reported."""
    junctions = _repeats_and_endings(plan)
    lists = [r for r in plan.grid.tandems if isinstance(r.tandem.meaning, ExpansionList) and not r.tandem.meaning.name]
    for record in lists:
        plan.carry(record)
    if not (lists or junctions) or expansion.is_through_composed(plan.grid):
        return junctions
    try:
        segments = expansion.expand_sections(plan.grid, None)
    except RefusalError:
        segments = []
    wanted = _joined([(start.time, stop.time) for start, stop in segments])
    if wanted and len(junctions) < MOST_SECTIONS:
        for signs in (junctions, _with_jumps(plan, wanted)):
            times = sorted({0, plan.grid.end, *(time for time, junction in signs.items() if junction)})
            order = played_sections([signs[time] for time in times])
            if _joined([(times[index], times[index + 1]) for index in order]) == wanted:
                return signs
    plan.leave_out(
        "an order of playing that repeat signs and a da capo do not give", (lists or plan.grid.bars)[0].line, 0
    )
    return junctions


def _joined(stretches: list[Stretch]) -> list[Stretch]:
    joined: list[Stretch] = []
    for start, stop in stretches:
        if joined and joined[-1][1] == start:
            joined[-1] = joined[-1][0], stop
        elif start < stop:
            joined.append((start, stop))
    return joined


def _repeats_and_endings(plan: Plan) -> Junctions:
    junctions: Junctions = defaultdict(Junction)
    for bar in () if expansion.is_through_composed(plan.grid) else plan.grid.bars:
        if bar.barline.starts_repeat:
            junctions[bar.onset].opens = True
        if bar.barline.ends_repeat and bar.onset:
            junctions[bar.onset].passes = 2
    for endings in list(_ending_groups(plan, junctions)):
        for (start, end, number), following in zip(endings, [*endings[1:], None], strict=True):
            last = following[2] - 1 if following else number  # `A1` before `A3` is played twice
            junctions[start].ending = list(range(number, max(number, last) + 1))
            junctions[end if junctions[end].passes else plan.ends[plan.measure_at(start)]].ends_ending = True
    return junctions


def _ending_groups(plan: Plan, junctions: Junctions) -> Iterator[list[tuple[Ticks, Ticks, int]]]:
    """Yield the start, end and number of the endings of each repeat.

    `A1` and `A2` are endings if a repeat closes `A1`, and they follow an `A`. With no `A`, they must not each be a
    repeat of their own, as `Var1` and `Var2` are.
    """
    labels = section_labels(plan)
    names = set(labels.values())
    sections = [(start, end) for start, end in pairwise([*sorted(labels), plan.ends[-1]]) if start < end]
    for _, run in groupby(sections, lambda section: (name := labels[section[0]])[-1:].isdecimal() and [name[:-1]]):
        endings = list(run)
        start, end = endings[0]
        stem, number = labels[start][:-1], labels[start][-1:]
        if number != "1" or stem[-1:].isdecimal() or not junctions[end].passes:
            continue
        is_own_repeat = junctions[start].passes or (start and junctions[start].opens) or junctions[end].opens
        if stem in names or (len(endings) > 1 and not is_own_repeat):
            yield [(start, end, int(labels[start][-1]) or 10) for start, end in endings]


def _with_jumps(plan: Plan, wanted: list[Stretch]) -> Junctions:
    """Guess from the leaps of an order of playing how often each repeat is taken, and where it goes da capo."""
    junctions, barlines = _repeats_and_endings(plan), {*plan.starts, *plan.ends}
    # No repeat leads back past one of these.
    limits = [time for time, j in junctions.items() if j.opens or (j.passes and not j.ends_ending)]
    passes: defaultdict[Ticks, int] = defaultdict(lambda: 1)
    jumped_from: Ticks = 0
    for (_, stop), (start, _) in pairwise([*wanted, (plan.grid.end, plan.grid.end)]):
        if start == stop or not barlines.issuperset((start, stop)):
            continue
        if start > stop:
            if jumped_from and not junctions[stop].ending and stop < jumped_from:
                is_fine = start == plan.grid.end
                junctions[stop].jumps.add("fine" if is_fine else "tocoda")
                junctions[start].jumps.update(() if is_fine else ("coda",))
        elif junctions[stop].passes and not any(start < time < stop for time in limits):
            passes[stop] += 1
            junctions[stop].passes = 2 if junctions[stop].ends_ending else passes[stop]
        else:
            jumped_from = stop
            junctions[stop].jumps.add("dalsegno" if start else "dacapo")
            junctions[start].jumps.update(("segno",) if start else ())
    return junctions
