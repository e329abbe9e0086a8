"""Tracks the spines from line to line, and decides which lines may come next."""

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from enum import IntEnum, auto
from itertools import groupby
from typing import NamedTuple

from kernmens.limits import MAX_SPINES
from kernmens.model.interpretations import Mensuration, Meter
from kernmens.model.rhythm import Levels, MensuralValue, Notation, Quality, Ticks, states_length, to_ticks
from kernmens.omr.guide.demands import DEMANDS, TiedPitch
from kernmens.omr.guide.fields import PATH_KINDS, Kind
from kernmens.reading.cursors import NOTATIONS, follow_paths
from kernmens.reading.recovery.lost_marks import has_doubled_star
from kernmens.reading.structure.measures import meter_ticks
from kernmens.syntax.cache import Memo
from kernmens.syntax.tandems import TANDEMS
from kernmens.syntax.token_reader import token_reader

DATA_KINDS = frozenset({Kind.NULL, Kind.NOTE, Kind.GRACE, Kind.BARE, Kind.BAR, Kind.TEXT})
_METER = re.compile(r"\*M[0-9X?][0-9+/%.]*")  # what follows it changes nothing
_ANY_INTERPRETATION = (Kind.TANDEM, Kind.END, Kind.TYPE)


class Timing(IntEnum):
    OPEN = auto()  # the spine has no duration yet, and may still get some
    TIMED = auto()
    UNTIMED = auto()


class Column(NamedTuple):
    spine: int
    type: str  # empty after `*+`, until it is named
    timing: Timing
    left: Ticks = 0  # until its note ends, from the next line
    levels: Levels = Levels()
    measure: Ticks = 0  # the length of its measures, if it has a meter
    begun_measure: Ticks = 0  # the length that this measure had at its first note, whichever spines end later
    time: Ticks = 0  # of the next line, from the last barline
    beams: int = 0  # that are open
    grace_beams: int = 0
    ties: frozenset[TiedPitch] = frozenset()  # that its last note starts

    @property
    def notation(self) -> Notation | None:
        return NOTATIONS[self.type][0] if self.type in NOTATIONS else None


Columns = tuple[Column, ...]
Kinds = tuple[Kind, ...]


def _column_outline(key: tuple[int, str, Timing, bool]) -> bytes:
    spine, name, timing, sounds = key
    return f"{spine} {timing:d}{sounds:d}{name}\t".encode(errors="surrogatepass")


_OUTLINES = Memo(_column_outline, 10_000)


def outline(columns: Columns) -> bytes:
    """Return all that decides which lines may follow, as a key that ends with a line end."""
    return (
        b"".join([_OUTLINES[column.spine, column.type, column.timing, column.left > 0] for column in columns]) + b"\n"
    )


def _timings(columns: Columns, kinds: Sequence[Kind]) -> dict[int, Timing] | None:
    """Return what a data line settles about its spines, or None if it puts the voices out of step."""
    music = [(column, kind) for column, kind in zip(columns, kinds, strict=True) if column.notation]
    if any(kind is Kind.BAR for _, kind in music):
        return {} if all(kind in (Kind.BAR, Kind.NULL) for _, kind in music) else None
    timed = {column.spine for column, kind in music if column.timing is Timing.TIMED or kind is Kind.NOTE}
    moves = any(kind is Kind.NOTE for _, kind in music)
    moves &= not any(kind is Kind.GRACE and column.spine in timed for column, kind in music)
    settled = dict.fromkeys(timed, Timing.TIMED)
    for column, kind in music:
        if column.timing is Timing.UNTIMED:
            if kind is Kind.NOTE:
                return None
        elif kind is Kind.BARE or (kind is Kind.NULL and moves and not column.left):
            if column.spine in timed:
                return None
            settled[column.spine] = Timing.UNTIMED
        elif kind is not Kind.NULL and column.left:
            return None
    # A spine that held time still with a grace note cannot turn out to keep none.
    sounding = [column.left for column, _ in music if settled.get(column.spine) is Timing.TIMED]
    return None if Timing.UNTIMED in settled.values() and sounding and all(sounding) else settled


def _paths_fit(columns: Columns, kinds: Sequence[Kind], has_tab: bool, has_type: bool, strict: bool) -> bool:
    runs = [
        [column.spine if strict else column.type for column, _ in run]
        for kind, run in groupby(zip(columns, kinds, strict=True), lambda pair: pair[1])
        if kind is Kind.JOIN
    ]
    grown = kinds.count(Kind.SPLIT) + kinds.count(Kind.ADD)
    return (
        all(len(run) > 1 and len(set(run)) == 1 for run in runs)
        and kinds.count(Kind.EXCHANGE) in (0, 2)
        and all(column.type or kind is Kind.TYPE for column, kind in zip(columns, kinds, strict=True))
        and (not grown or (has_tab and len(columns) + grown <= MAX_SPINES))
        and (has_type or Kind.ADD not in kinds)
    )


def finish_line(
    columns: Columns, kinds: Kinds, spellable: Sequence[Container[Kind]], has_tab: bool, strict: bool
) -> Kinds | None:
    """Return kinds for the rest of a line that starts with `kinds`, or None. Each column can take its `spellable`."""
    if kinds[0] is Kind.GLOBAL:
        return ()
    if not columns:
        return () if set(kinds) == {Kind.TYPE} and len(kinds) <= MAX_SPINES and (has_tab or len(kinds) == 1) else None
    if len(kinds) > len(columns) or (len(columns) > 1 and not has_tab):
        return None
    named = all(column.type for column in columns)
    for candidates in _candidates(columns, kinds):
        choices = zip(candidates, spellable[len(kinds) :], strict=True)
        rest = [next((kind for kind in wanted if kind in possible), None) for wanted, possible in choices]
        whole = (*kinds, *filter(None, rest))
        if len(whole) < len(columns):
            continue
        if kinds[0] in DATA_KINDS:
            fits = named and _timings(columns, whole) is not None
        elif kinds[0] is Kind.COMMENT:
            fits = named
        else:
            fits = _paths_fit(columns, whole, has_tab, Kind.TYPE in spellable[0], strict)
        if fits:
            return whole[len(kinds) :]
    return None


def _candidates(columns: Columns, kinds: Kinds) -> Iterator[list[Kinds]]:
    """Yield ways to finish a line, as the kinds that would do in each column. If any way fits, one of these does."""
    rest = columns[len(kinds) :]
    if kinds[0] is Kind.COMMENT:
        yield [(Kind.COMMENT,)] * len(rest)
    elif kinds[0] in DATA_KINDS:
        silent = (Kind.NULL, Kind.TEXT)
        due = [c.notation is not None and c.timing is not Timing.UNTIMED and not c.left for c in rest]
        if Kind.BAR in kinds:
            yield [(Kind.BAR, *silent)] * len(rest)
        if Kind.NOTE in kinds:
            yield [(Kind.NOTE,) if plays else (*silent, Kind.BARE) for plays in due]
        yield [(*silent, Kind.BARE)] * len(rest)
        for wanted in ((Kind.NOTE,), (Kind.NOTE, Kind.NULL), (Kind.GRACE, Kind.NULL)):
            yield [wanted if plays else (*silent, Kind.BARE) for plays in due]
        yield [(Kind.BAR, *silent)] * len(rest)
    else:
        usual = (Kind.END,) if set(kinds) == {Kind.END} else _ANY_INTERPRETATION
        plain: list[Kinds] = [usual if column.type else (Kind.TYPE,) for column in rest]
        for joined in (0, 1) if rest else (0,):
            candidates = [(Kind.JOIN,), *plain[1:]] if joined else plain
            yield candidates
            for index in range(joined, len(rest)) if Kind.EXCHANGE in kinds else ():
                yield [*candidates[:index], (Kind.EXCHANGE,), *candidates[index + 1 :]]


def after_line(columns: Columns, kinds: Sequence[Kind], texts: Sequence[str]) -> Columns:
    """Return the columns after a line that fits."""
    if not kinds or kinds[0] in (Kind.COMMENT, Kind.GLOBAL):
        return columns
    if not columns:
        return tuple(opened(number, text) for number, text in enumerate(texts))
    if kinds[0] in DATA_KINDS:
        settled = _timings(columns, kinds) or {}
        changed = [_after_data(*entry, settled) for entry in zip(columns, kinds, texts, strict=True)]
        if Kind.BAR in kinds:
            changed = [column._replace(time=0, begun_measure=0) for column in changed]
        elif Kind.NOTE in kinds and not columns[0].begun_measure and (full := measure_length(columns)):
            changed = [column._replace(begun_measure=full) for column in changed]
    else:
        changed = _after_interpretations(list(columns), kinds, texts)
    now = min((column.left for column in changed if column.timing is not Timing.UNTIMED), default=0)
    if now:
        changed = [column._replace(left=max(0, column.left - now), time=column.time + now) for column in changed]
    return tuple(changed)


def measure_length(columns: Columns) -> Ticks:
    """Return how long the present measure may be, or 0 with no meter. Where meters differ, the shortest counts."""
    return min((length for column in columns for length in (column.measure, column.begun_measure) if length), default=0)


def opened(spine: int, name: str) -> Column:
    return Column(spine, name, Timing.OPEN if name in NOTATIONS else Timing.UNTIMED)


def _after_data(column: Column, kind: Kind, text: str, settled: dict[int, Timing]) -> Column:
    if column.spine in settled and settled[column.spine] is not column.timing:
        column = column._replace(timing=settled[column.spine])
    if kind not in (Kind.NOTE, Kind.GRACE, Kind.BARE):
        return column
    if column.notation is Notation.MENS:
        return column._replace(left=_mensural_ticks(text, column.levels))
    demands = DEMANDS[text]
    added, ties = demands.beams_added, frozenset(demands.ties_started)
    if kind is Kind.GRACE:
        return column._replace(grace_beams=max(0, column.grace_beams + added), ties=ties | column.ties)
    left = demands.duration if kind is Kind.NOTE else column.left
    return column._replace(left=left, beams=max(0, column.beams + added), ties=ties)


def _mensural_ticks(text: str, levels: Levels) -> Ticks:
    """Return the length of a figure as the reader takes it: a dot augments one that is imperfect and unqualified."""
    token = token_reader(levels, False).tokens[text]
    value = token.subtokens[0].value if token.subtokens else None
    if isinstance(value, MensuralValue) and value.dotted and not states_length(value):
        return to_ticks(replace(value, quality=Quality.PERFECT).length(levels))
    return token.ticks


def _measure(text: str) -> Ticks:
    meter = TANDEMS[text].meaning
    return meter_ticks(meter) if isinstance(meter, Meter) else 0


_MEASURES = Memo(_measure, 2_000)


def _after_interpretations(columns: list[Column], kinds: Sequence[Kind], texts: Sequence[str]) -> list[Column]:
    fresh = max(column.spine for column in columns) + 1
    levels = {}
    for index, (column, kind, text) in enumerate(zip(columns, kinds, texts, strict=True)):
        if column.type and has_doubled_star(text):  # the reader takes it for the sign
            kind, text = Kind.TANDEM, text[1:]
        if kind is Kind.TYPE and text != column.type:
            columns[index], fresh = opened(fresh, text), fresh + 1
        elif text[:4] == "*met" and column.notation is Notation.MENS:
            if isinstance(sign := TANDEMS[text].meaning, Mensuration):
                columns[index], levels[column.spine] = column._replace(levels=sign.levels), sign.levels
        elif meter := _METER.match(text):
            columns[index] = column._replace(measure=_MEASURES[meter[0]])
    for index, column in enumerate(columns) if levels else ():
        if texts[index] == "*" and column.spine in levels:
            columns[index] = column._replace(levels=levels[column.spine])
    if PATH_KINDS.keys().isdisjoint(texts):
        return columns
    after: list[Column] = []
    for path, taken in follow_paths(texts):
        column = columns[taken[0]]
        for other in (columns[index] for index in taken[1:]):
            left, beams = max(column.left, other.left), column.beams + other.beams
            column = column._replace(left=left, beams=beams, grace_beams=0, ties=column.ties | other.ties)
        if path != "*-":
            after.append(column)
        if path in ("*^", "*+"):
            after.append(column._replace(beams=0, grace_beams=0) if path == "*^" else opened(fresh + taken[0], ""))
    return after
