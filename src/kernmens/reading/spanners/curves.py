"""Links the two ends of slurs and phrases.

Curves nest, so any end could close any open curve of its staff. A start that has lost its end would then take a
far-off one, and the fault would show in the wrong place or not at all. So the likeliest pairs are made first.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict

from kernmens.model.signifiers import SpannerKind
from kernmens.reading.grid import Grid
from kernmens.reading.spanners.pairing import End, Pairing
from kernmens.syntax.token import CURVES

_SHORT = 2  # barlines that nearly every curve stays within
_FAR = 64  # and that none crosses

_Key = tuple[int | str, SpannerKind, int]  # the staff, or the signifiers that link staves; and the elision
_Mark = tuple[End, bool, int]  # whether it opens, and the number of barlines before it
_Pairs = list[tuple[_Mark, _Mark]]


def pair_curves(grid: Grid, linking: frozenset[str]) -> Pairing:
    groups: list[_Pairs] = []
    loose: list[_Mark] = []
    for (staff, _, _), marks in _marks(grid, linking).items():
        pairs: _Pairs = []
        marks = _match(_match_lone_notes(marks, pairs), pairs, _SHORT, own_voice=isinstance(staff, int))
        if marks:
            marks = _match(_match_on_one_note(_match(marks, pairs, _SHORT), pairs), pairs, _FAR)
        groups.append(pairs)
        loose += marks
    careless = any(not opens for _, opens, _ in loose)
    pairing = Pairing()
    for pairs in groups:
        doubtful = _doubtful(pairs, careless)
        loose += [mark for index in doubtful for mark in pairs[index]]
        pairing.pairs += [(start[0], end[0]) for index, (start, end) in enumerate(pairs) if index not in doubtful]
    pairing.unclosed = [end for end, opens, _ in loose if opens]
    pairing.unopened = [end for end, opens, _ in loose if not opens]
    return pairing


def _marks(grid: Grid, linking: frozenset[str]) -> dict[_Key, list[_Mark]]:
    """The marks that can pair with each other. On one note ends come first: it can end a slur and start the next."""
    found: defaultdict[_Key, list[_Mark]] = defaultdict(list)
    staves = [0, *(track.staff for track in grid.tracks)]
    bars = [bar.line for bar in grid.bars]
    for cell in grid.flagged(CURVES):
        staff, bar = staves[cell[4].spine], bisect_left(bars, cell[0])
        for opening in (False, True):
            for member, symbol in enumerate(cell[3].symbols):
                for kind, opens, character, elision, link, above in symbol.marks.curves:
                    if opens is opening:
                        linked = link and "".join(filter(linking.__contains__, link))
                        mark = End(cell, member, kind, character, above), opens, bar
                        found[linked or staff, kind, elision].append(mark)
    return found


def _match(marks: list[_Mark], pairs: _Pairs, reach: int, *, own_voice: bool = False) -> list[_Mark]:
    """Pair each end with the latest start within so many barlines, and return the marks that are left."""
    stacks: defaultdict[int, list[int]] = defaultdict(list)
    left: list[_Mark | None] = list(marks)
    for index, mark in enumerate(marks):
        end, opens, bar = mark
        strand = end.cell[4].strand
        stack = stacks[strand if own_voice else 0]
        if opens:
            stack.append(index)
        elif stack and bar - marks[stack[-1]][2] <= reach:
            start = stack.pop()
            pairs.append((marks[start], mark))
            left[start] = left[index] = None
    return [mark for mark in left if mark]


def _match_lone_notes(marks: list[_Mark], pairs: _Pairs) -> list[_Mark]:
    """With no curve open, a start and an end on one note are a curve over that note."""
    left: list[_Mark] = []
    depth, surplus = 0, False
    for mark in marks:
        if surplus and mark[1] and left[-1][0].cell is mark[0].cell:
            pairs.append((mark, left.pop()))
            surplus = False
        else:
            left.append(mark)
            surplus = not mark[1] and not depth
            depth += 1 if mark[1] else -bool(depth)
    return left


def _match_on_one_note(marks: list[_Mark], pairs: _Pairs) -> list[_Mark]:
    left: list[_Mark] = []
    for mark in marks:
        if mark[1] and left and not left[-1][1] and left[-1][0].cell is mark[0].cell:
            pairs.append((mark, left.pop()))
        else:
            left.append(mark)
    return left


def _doubtful(pairs: _Pairs, careless: bool) -> set[int]:
    """The pairs that are more likely a lost end and a surplus one.

    A slur over a barline and over several other slurs of its voice is rare in a score whose slurs all pair, and
    common in a `careless` one, which has surplus ends elsewhere.
    """
    least = 1 if careless else 2
    long = [index for index, (start, end) in enumerate(pairs) if end[2] - start[2] >= least]
    if not long or pairs[0][0][0].kind is not SpannerKind.SLUR:
        return set()
    found: defaultdict[int, set[int]] = defaultdict(set)
    for (start, _, _), _ in pairs:
        if start.cell[3].ticks:  # the slur of a grace note often lies under another
            found[start.cell[4].strand].add(start.line)
    starts = {strand: sorted(lines) for strand, lines in found.items()}

    def is_doubtful(start: End, end: End, bars: int) -> bool:
        lines = starts.get(start.cell[4].strand, [])
        covered = bisect_left(lines, end.line) - bisect_right(lines, start.line)
        if start.symbol.text.count("(") > 1:
            return False  # it starts with an inner slur, so the nesting is meant
        if end.symbol.text.count(")") > 1:
            return covered >= (4 if careless or bars > 4 else 8)
        changes_voice = start.cell[4].strand != end.cell[4].strand
        return covered + (changes_voice and covered > 0) >= (2 if careless else 3) or (changes_voice and bars > 16)

    return {i for i in long if is_doubtful(pairs[i][0][0], pairs[i][1][0], pairs[i][1][2] - pairs[i][0][2])}
