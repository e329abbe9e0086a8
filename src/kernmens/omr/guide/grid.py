"""The spines between two lines, and which lines may come next."""

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from enum import IntEnum, auto
from itertools import groupby
from typing import NamedTuple

from kernmens.limits import MAX_SPINES
from kernmens.model.interpretations import Mensuration, Meter
from kernmens.model.rhythm import Levels, MensuralValue, Notation, Quality, Ticks, states_length, to_ticks
from kernmens.omr.guide.demands import DEMANDS, Tied
from kernmens.omr.guide.fields import PATH_KINDS, Kind
from kernmens.reading.cursors import NOTATIONS, follow_paths
from kernmens.reading.recovery.lost_marks import has_doubled_star
from kernmens.reading.structure.measures import meter_ticks
from kernmens.syntax.cache import Memo
from kernmens.syntax.tandems import TANDEMS
from kernmens.syntax.token_reader import token_reader

DATA_KINDS = frozenset({Kind.NULL, Kind.NOTE, Kind.GRACE, Kind.BARE, Kind.BAR, Kind.TEXT})
_METER = re.compile(r"\*M[0-9X?][0-9+/%.]*")  # what follows it changes nothing
_ANY_SIGN = (Kind.SIGN, Kind.END, Kind.TYPE)


class Timing(IntEnum):
    OPEN = auto()  # the spine has no duration yet, and may still get some
    TIMED = auto()
    UNTIMED = auto()


class Lane(NamedTuple):
    spine: int
    type: str  # empty after `*+`, until it is named
    timing: Timing
    wait: Ticks = 0  # until its note ends, from the next line
    levels: Levels = Levels()
    full: Ticks = 0  # the length of its measures, if it has a meter
    time: Ticks = 0  # of the next line, from the last barline
    beams: tuple[int, int] = (0, 0)  # that are open: over notes, and over grace notes
    ties: frozenset[Tied] = frozenset()  # that its last note starts

    @property
    def notation(self) -> Notation | None:
        return NOTATIONS[self.type][0] if self.type in NOTATIONS else None


Lanes = tuple[Lane, ...]


def _lane_outline(key: tuple[int, str, Timing, bool]) -> bytes:
    spine, name, timing, waits = key
    return f"{spine} {timing:d}{waits:d}{name}\t".encode(errors="surrogatepass")


_OUTLINES = Memo(_lane_outline, 10_000)


def outline(lanes: Lanes) -> bytes:
    """All that decides which lines may follow, with a line end."""
    return b"".join([_OUTLINES[lane.spine, lane.type, lane.timing, lane.wait > 0] for lane in lanes]) + b"\n"


def _timings(lanes: Lanes, kinds: Sequence[Kind]) -> dict[int, Timing] | None:
    """What a data line settles about its spines, or None if it puts the voices out of step."""
    music = [(lane, kind) for lane, kind in zip(lanes, kinds, strict=True) if lane.notation]
    if any(kind is Kind.BAR for _, kind in music):
        return {} if all(kind in (Kind.BAR, Kind.NULL) for _, kind in music) else None
    timed = {lane.spine for lane, kind in music if lane.timing is Timing.TIMED or kind is Kind.NOTE}
    moves = any(kind is Kind.NOTE for _, kind in music)
    moves &= not any(kind is Kind.GRACE and lane.spine in timed for lane, kind in music)
    settled = dict.fromkeys(timed, Timing.TIMED)
    for lane, kind in music:
        if lane.timing is Timing.UNTIMED:
            if kind is Kind.NOTE:
                return None
        elif kind is Kind.BARE or (kind is Kind.NULL and moves and not lane.wait):
            if lane.spine in timed:
                return None
            settled[lane.spine] = Timing.UNTIMED
        elif kind is not Kind.NULL and lane.wait:
            return None
    # A spine that held time still with a grace note cannot turn out to keep none.
    waits = [lane.wait for lane, _ in music if settled.get(lane.spine) is Timing.TIMED]
    return None if Timing.UNTIMED in settled.values() and waits and all(waits) else settled


def _paths_fit(lanes: Lanes, kinds: Sequence[Kind], has_tab: bool, has_type: bool, strict: bool) -> bool:
    runs = [
        [lane.spine if strict else lane.type for lane, _ in run]
        for kind, run in groupby(zip(lanes, kinds, strict=True), lambda pair: pair[1])
        if kind is Kind.JOIN
    ]
    grown = kinds.count(Kind.SPLIT) + kinds.count(Kind.ADD)
    return (
        all(len(run) > 1 and len(set(run)) == 1 for run in runs)
        and kinds.count(Kind.EXCHANGE) in (0, 2)
        and all(lane.type or kind is Kind.TYPE for lane, kind in zip(lanes, kinds, strict=True))
        and (not grown or (has_tab and len(lanes) + grown <= MAX_SPINES))
        and (has_type or Kind.ADD not in kinds)
    )


def finish_line(
    lanes: Lanes, kinds: tuple[Kind, ...], spellable: Sequence[Container[Kind]], has_tab: bool, strict: bool
) -> tuple[Kind, ...] | None:
    """Kinds for the rest of a line that starts with these, or None. `spellable` says what each column can take."""
    if kinds[0] is Kind.GLOBAL:
        return ()
    if not lanes:
        return () if set(kinds) == {Kind.TYPE} and len(kinds) <= MAX_SPINES and (has_tab or len(kinds) == 1) else None
    if len(kinds) > len(lanes) or (len(lanes) > 1 and not has_tab):
        return None
    named = all(lane.type for lane in lanes)
    for wishes in _wishes(lanes, kinds):
        rest = [
            next((kind for kind in wish if kind in own), None)
            for wish, own in zip(wishes, spellable[len(kinds) :], strict=True)
        ]
        whole = (*kinds, *filter(None, rest))
        if len(whole) < len(lanes):
            continue
        if kinds[0] in DATA_KINDS:
            fits = named and _timings(lanes, whole) is not None
        elif kinds[0] is Kind.COMMENT:
            fits = named
        else:
            fits = _paths_fit(lanes, whole, has_tab, Kind.TYPE in spellable[0], strict)
        if fits:
            return whole[len(kinds) :]
    return None


def _wishes(lanes: Lanes, kinds: tuple[Kind, ...]) -> Iterator[list[tuple[Kind, ...]]]:
    """Ways to finish a line, as the kinds that would do in each column. If any way fits, one of these does."""
    rest = lanes[len(kinds) :]
    if kinds[0] is Kind.COMMENT:
        yield [(Kind.COMMENT,)] * len(rest)
    elif kinds[0] in DATA_KINDS:
        silent = (Kind.NULL, Kind.TEXT)
        due = [lane.notation is not None and lane.timing is not Timing.UNTIMED and not lane.wait for lane in rest]
        if Kind.BAR in kinds:
            yield [(Kind.BAR, *silent)] * len(rest)
        if Kind.NOTE in kinds:
            yield [(Kind.NOTE,) if plays else (*silent, Kind.BARE) for plays in due]
        yield [(*silent, Kind.BARE)] * len(rest)
        for wish in ((Kind.NOTE,), (Kind.NOTE, Kind.NULL), (Kind.GRACE, Kind.NULL)):
            yield [wish if plays else (*silent, Kind.BARE) for plays in due]
        yield [(Kind.BAR, *silent)] * len(rest)
    else:
        ending = set(kinds) == {Kind.END}
        plain: list[tuple[Kind, ...]] = [
            ((Kind.END,) if ending else _ANY_SIGN) if lane.type else (Kind.TYPE,) for lane in rest
        ]
        for joined in range(1 + bool(rest)):
            wishes = [(Kind.JOIN,), *plain[1:]] if joined else plain
            yield wishes
            for index in range(joined, len(rest)) if Kind.EXCHANGE in kinds else ():
                yield [*wishes[:index], (Kind.EXCHANGE,), *wishes[index + 1 :]]


def after_line(lanes: Lanes, kinds: Sequence[Kind], texts: Sequence[str]) -> Lanes:
    """The spines after a line that fits."""
    if not kinds or kinds[0] in (Kind.COMMENT, Kind.GLOBAL):
        return lanes
    if not lanes:
        return tuple(opened(number, text) for number, text in enumerate(texts))
    if kinds[0] in DATA_KINDS:
        settled = _timings(lanes, kinds) or {}
        changed = [_after_data(*entry, settled) for entry in zip(lanes, kinds, texts, strict=True)]
        if Kind.BAR in kinds:
            changed = [lane._replace(time=0) for lane in changed]
    else:
        changed = _after_signs(list(lanes), kinds, texts)
    now = min((lane.wait for lane in changed if lane.timing is not Timing.UNTIMED), default=0)
    return tuple(
        [lane._replace(wait=max(0, lane.wait - now), time=lane.time + now) for lane in changed] if now else changed
    )


def opened(spine: int, name: str) -> Lane:
    return Lane(spine, name, Timing.OPEN if name in NOTATIONS else Timing.UNTIMED)


def _after_data(lane: Lane, kind: Kind, text: str, settled: dict[int, Timing]) -> Lane:
    if lane.spine in settled and settled[lane.spine] is not lane.timing:
        lane = lane._replace(timing=settled[lane.spine])
    if kind not in (Kind.NOTE, Kind.GRACE, Kind.BARE):
        return lane
    if lane.notation is Notation.MENS:
        return lane._replace(wait=_mensural_ticks(text, lane.levels))
    pace, *_, beams, _, starts = DEMANDS[text]
    ties = frozenset(starts).union(lane.ties if kind is Kind.GRACE else ())
    plain, grace = lane.beams
    left = (plain, max(0, grace + beams)) if kind is Kind.GRACE else (max(0, plain + beams), grace)
    return lane._replace(wait=pace if kind is Kind.NOTE else lane.wait, beams=left, ties=ties)


def _mensural_ticks(text: str, levels: Levels) -> Ticks:
    """A dot augments a figure that is not perfect and has no qualifier, as the reader takes it."""
    token = token_reader(levels, False).tokens[text]
    value = token.subtokens[0].value if token.subtokens else None
    if isinstance(value, MensuralValue) and value.dotted and not states_length(value):
        return to_ticks(replace(value, quality=Quality.PERFECT).length(levels))
    return token.ticks


def _measure(text: str) -> Ticks:
    meter = TANDEMS[text].meaning
    return meter_ticks(meter) if isinstance(meter, Meter) else 0


_MEASURES = Memo(_measure, 2_000)


def _after_signs(lanes: list[Lane], kinds: Sequence[Kind], texts: Sequence[str]) -> list[Lane]:
    fresh = max(lane.spine for lane in lanes) + 1
    levels = {}
    for index, (lane, kind, text) in enumerate(zip(lanes, kinds, texts, strict=True)):
        if lane.type and has_doubled_star(text):  # the reader takes it for the sign
            kind, text = Kind.SIGN, text[1:]
        if kind is Kind.TYPE and text != lane.type:
            lanes[index], fresh = opened(fresh, text), fresh + 1
        elif text[:4] == "*met" and lane.notation is Notation.MENS:
            if isinstance(sign := TANDEMS[text].meaning, Mensuration):
                lanes[index], levels[lane.spine] = lane._replace(levels=sign.levels), sign.levels
        elif meter := _METER.match(text):
            lanes[index] = lane._replace(full=_MEASURES[meter[0]])
    for index, lane in enumerate(lanes) if levels else ():
        if texts[index] == "*" and lane.spine in levels:
            lanes[index] = lane._replace(levels=levels[lane.spine])
    if PATH_KINDS.keys().isdisjoint(texts):
        return lanes
    after: list[Lane] = []
    for path, taken in follow_paths(texts):
        lane = lanes[taken[0]]
        for other in (lanes[index] for index in taken[1:]):
            wait, beams = max(lane.wait, other.wait), (lane.beams[0] + other.beams[0], 0)
            lane = lane._replace(wait=wait, beams=beams, ties=lane.ties | other.ties)
        if path != "*-":
            after.append(lane)
        if path in ("*^", "*+"):
            after.append(lane._replace(beams=(0, 0)) if path == "*^" else opened(fresh + taken[0], ""))
    return after
