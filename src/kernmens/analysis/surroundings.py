"""Compares all that is no note: rests, other spines, interpretations, comments, barlines and reference records."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator
from fractions import Fraction
from operator import attrgetter
from typing import NamedTuple

from kernmens.analysis.differences import TIMING_KINDS, Difference, DifferenceKind as Kind, Shown, change
from kernmens.diagnostics import quote
from kernmens.model.events import Chord, Rest
from kernmens.model.internals import subtoken_of
from kernmens.model.interpretations import Clef, Key, KeySignature, Mensuration, Meter, Tempo
from kernmens.model.measure import Measure
from kernmens.model.metadata import Comment
from kernmens.model.score import Score
from kernmens.model.structure import Spine
from kernmens.reading.building.builder import builder_of
from kernmens.reading.markings.layout import layout_comment, printed_text
from kernmens.reading.structure.parts import DYNAMICS
from kernmens.syntax.barlines import with_number
from kernmens.syntax.words import LYRICS

_SIGN_KINDS: dict[type, Kind] = {Clef: Kind.CLEF, Key: Kind.KEY, KeySignature: Kind.KEY, Tempo: Kind.TEMPO}
_SIGN_KINDS |= {Meter: Kind.METER, Mensuration: Kind.METER}
_TEXT_KINDS = dict.fromkeys(LYRICS, Kind.LYRIC) | dict.fromkeys(DYNAMICS, Kind.DYNAMIC)
_LONGEST = 100  # characters of a text that are quoted


class _Item(NamedTuple):
    kind: Kind
    column: Hashable  # the same for spines that answer to each other; for a reference record, its key
    time: Fraction
    text: str
    shown: Shown


class Surroundings:
    def __init__(self, old: Score, new: Score, staves: dict[int, int]) -> None:
        """`staves` gives each staff of the new score the spine of its partner in the old."""
        self._old = _Side(old, {spine.number: spine.number for spine in old.spines})
        self._new = _Side(new, staves)
        self._shift = 0  # of the measure numbers, so far

    def outside(self) -> Iterator[Difference]:
        """Compare the reference records, and the comments before and after the spines."""
        return _changes(self._old.outside, self._new.outside, times_hold=False)

    def within(self, old: list[Measure], new: list[Measure], found: list[Difference]) -> list[Difference]:
        """Compare two passages. What has been `found` in their notes is not told a second time."""
        if not old or not new:
            return []
        known = {difference.kind for difference in found}
        times_hold = known.isdisjoint(TIMING_KINDS)
        known |= set() if times_hold else {Kind.REST}
        known |= {Kind.MEASURE} if Kind.REPEAT in known else set()
        changes = _changes(self._old.within(old), self._new.within(new), times_hold)
        return [*(d for d in changes if d.kind not in known), *self._numbers(old[0], new[0])]

    def _numbers(self, old: Measure, new: Measure) -> Iterator[Difference]:
        """Report a measure number where it starts to differ, and not again while both scores count on."""
        shift, before = new.number - old.number, self._shift
        self._shift = shift
        had, has = (measure.opening is not None and measure.opening.number is not None for measure in (old, new))
        if shift and shift != before:
            yield Difference(Kind.MEASURE, old, new, f"the number {old.number} becomes {new.number}")
        elif had != has:
            yield Difference(Kind.MEASURE, old, new, f"its number is {'added' if has else 'removed'}")


class _Side:
    """The items of one score, by the measure that they stand in."""

    def __init__(self, score: Score, staves: dict[int, int]) -> None:
        self._builder, self._staves = builder_of(score), staves
        grid = self._builder.grid
        self.outside = [
            _Item(Kind.REFERENCE, r.key, Fraction(0), f"{r.key}: {r.value}", r) for r in score.metadata.records
        ]
        starts = [measure.span.line for measure in score.measures]
        self._by_measure: defaultdict[int, list[_Item]] = defaultdict(list)  # by the line that a measure starts on
        items = [item for spine in score.spines for item in self._of_spine(spine)]
        for item in (*items, *map(self._of_comment, score.comments), *self._barlines(score)):
            line = item.shown.span.line
            if starts and grid.tracks[0].line < line <= grid.last_line + 1:
                self._by_measure[starts[max(0, bisect_right(starts, line) - 1)]].append(item)
            else:
                self.outside.append(item)

    def within(self, measures: list[Measure]) -> list[_Item]:
        """Return the items of a passage in the order of the file, with their times from its start."""
        items = (item for measure in measures for item in self._by_measure[measure.span.line])
        return sorted((item._replace(time=item.time - measures[0].onset) for item in items), key=lambda i: i.shown.span)

    def _column(self, spine: int) -> Hashable:
        grid = self._builder.grid
        host = self._builder.part_map.hosts.get(spine)
        staff = host.number if host else spine
        return self._staves.get(staff, -staff) if grid.track(staff).notation else 0, grid.track(spine).type

    def _of_spine(self, spine: Spine) -> Iterator[_Item]:
        column = self._column(spine.number)
        yield _Item(Kind.INTERPRETATION, column, Fraction(0), spine.type, spine)
        for sign in spine.interpretations:
            kind = _SIGN_KINDS.get(type(sign.meaning)) if sign.in_force else None
            yield _Item(kind or Kind.INTERPRETATION, column, sign.onset, sign.text, sign)
        for text in spine.texts:
            yield _Item(_TEXT_KINDS.get(spine.type, Kind.MARKING), column, text.onset, text.text, text)
        for event in (event for voice in spine.voices for event in voice.events):
            for member in event.members if isinstance(event, Chord) else (event,):
                if isinstance(member, Rest):
                    yield _Item(Kind.REST, column, member.onset, member.text, member)

    def _of_comment(self, comment: Comment) -> _Item:
        layout = layout_comment(f"!{comment.text}")
        has_words = layout is not None and layout.category in ("TX", "REH") and printed_text(layout)
        kind = Kind.WORDS if has_words else Kind.LAYOUT if layout else Kind.COMMENT
        return _Item(kind, comment.spine and self._column(comment.spine), comment.onset, comment.text, comment)

    def _barlines(self, score: Score) -> Iterator[_Item]:
        """Yield the look of each barline, and each field that is unlike the others, with the measure that it closes."""
        grid, measures = self._builder.grid, score.measures
        starts = [measure.span.line for measure in measures]
        for bar in grid.bars if measures else ():
            measure = measures[max(0, bisect_right(starts, bar.line) - 1)]
            time = measure.onset if bar.line < measure.span.line else measure.onset + measure.duration
            fields = grid.records.lines[bar.line].split("\t")
            usual = Counter(field for field in fields if field.startswith("=")).most_common(1)[0][0]
            yield _Item(Kind.MEASURE, None, time, with_number(usual, None) + bar.barline.variant, measure)
            for spine, field in zip(bar.spines, fields, strict=False):
                if field != usual:
                    yield _Item(Kind.MEASURE, self._column(spine), time, field, measure)


def _changes(old: list[_Item], new: list[_Item], times_hold: bool) -> Iterator[Difference]:
    """Pair equal items, then those that have moved, then those that stand in each other's place."""
    _, old, new = _paired(old, new, lambda item: (item.kind, item.column, item.time, _spelling(item)))
    moved, old, new = _paired(old, new, attrgetter("kind", "column", "text"))
    replaced, old, new = _paired(old, new, attrgetter("kind", "column", "time"))
    for before, now in moved if times_hold else ():
        words = f"{_quoted(before)} comes {'later' if now.time > before.time else 'earlier'}"
        yield Difference(before.kind, before.shown, now.shown, words)
    yield from (Difference(a.kind, a.shown, b.shown, change(_quoted(a), _quoted(b))) for a, b in replaced)
    yield from (Difference(item.kind, item.shown, None, change(_quoted(item), "")) for item in old)
    yield from (Difference(item.kind, None, item.shown, change("", _quoted(item))) for item in new)


def _paired(
    old: list[_Item], new: list[_Item], key: Callable[[_Item], Hashable]
) -> tuple[list[tuple[_Item, _Item]], list[_Item], list[_Item]]:
    """Return the pairs of items with equal keys, in their order, and the old and the new items that are left."""
    waiting: defaultdict[Hashable, list[_Item]] = defaultdict(list)
    for item in reversed(new):
        waiting[key(item)].append(item)
    pairs, left = [], []
    for item in old:
        if candidates := waiting[key(item)]:
            pairs.append((item, candidates.pop()))
        else:
            left.append(item)
    taken = {id(partner) for _, partner in pairs}
    return pairs, left, [item for item in new if id(item) not in taken]


def _quoted(item: _Item) -> str:
    return quote(item.text, _LONGEST)


def _spelling(item: _Item) -> object:
    """The signifiers of a rest may come in any order."""
    if not isinstance(item.shown, Rest):
        return item.text
    return item.shown.duration, item.shown.position, *sorted(subtoken_of(item.shown).marks.written)
