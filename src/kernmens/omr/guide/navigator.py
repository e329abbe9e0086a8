"""Where a text has got to, and which tokens of a vocabulary may follow."""

from collections.abc import Container, Iterator
from functools import cached_property
from typing import Any, NamedTuple

from kernmens.limits import MAX_CHORD_NOTES, MAX_INTERPRETATION_LENGTH, MAX_NOTE_LENGTH, MAX_SIZE, MAX_SPINES
from kernmens.omr.guide import fields, grid
from kernmens.omr.guide.fields import Free, Kind, Spelled, Start, State
from kernmens.omr.guide.grid import DATA_KINDS, Lane, Lanes
from kernmens.omr.guide.speller import STEPS, Ending, Speller, trie_of
from kernmens.omr.guide.strictness import Means, Strictness, means_of
from kernmens.syntax.cache import Memo, itself

_Question = tuple[State, tuple[tuple[Kind, int], ...], bool]
_NOTES = (Kind.NOTE, Kind.GRACE, Kind.BARE)
_SEPARATORS = frozenset("\t\n\r")
_PLANS = 100_000
_GLOBAL = Free(Kind.GLOBAL)


class Plans(dict[Kind, bytes | None]):
    """For each kind that a field may be, kinds for the rest of its line, or None if the line cannot be finished.

    What lasts of them is bytes, which the cycle collector does not scan. `outline` is that of the spines.
    """

    __slots__ = ("_kinds", "_lanes", "_way", "outline")

    def __init__(self, way: "Navigator", lanes: Lanes, outline: bytes, kinds: tuple[Kind, ...]) -> None:
        self._way, self._lanes, self.outline, self._kinds = way, lanes, outline, kinds

    def __missing__(self, kind: Kind) -> bytes | None:
        return self.setdefault(kind, self._way.plan(self._lanes, self.outline, (*self._kinds, kind)))


class Place(NamedTuple):
    lanes: Lanes
    kinds: tuple[Kind, ...]  # of the line's finished fields
    texts: tuple[str, ...]
    field: State
    written: str  # of the present field
    plans: Plans
    scored: bool  # a header has come, or is implied
    means: Means | None  # under a strict guide
    header: int = 0  # the spines of an implied header; or -1 on the first line, which tells how many they are

    @property
    def blank(self) -> bool:
        """Nothing is on its line yet."""
        return isinstance(self.field, Start) and not self.kinds


class Choice:
    def __init__(self, indices: tuple[int, ...], size: int) -> None:
        self.indices = indices
        self._size = size

    @cached_property
    def mask(self) -> tuple[bool, ...]:
        mask = [False] * self._size
        for index in self.indices:
            mask[index] = True
        return tuple(mask)


class Navigator:
    """`texts` holds, by index, what each token writes. `size` is that of the vocabulary."""

    def __init__(self, texts: dict[int, str], size: int, *, strict: bool) -> None:
        self.texts, self._size = texts, size
        crossing = {index: text for index, text in texts.items() if not _SEPARATORS.isdisjoint(text)}
        self.speller = Speller({index: text for index, text in texts.items() if index not in crossing})
        self._spaced = {index: text for index, text in texts.items() if " " in text and index not in crossing}
        self._crossing, self._one_by_one = trie_of(crossing), trie_of(crossing | self._spaced)
        self.tab, self.newline = (next((i for i in crossing if texts[i] == text), None) for text in "\t\n")
        self.strictness = Strictness(texts) if strict else None
        longest = max((len(text) for index, text in texts.items() if index not in crossing), default=0)
        # Of a token, and the ending that it may call for.
        self._reach = longest + 2 * max(map(len, self.speller.basis.values()), default=0) + 8
        self._plans: dict[bytes, bytes | None] = {}
        self._questions: Memo[_Question, _Question] = Memo(itself, 2_000)
        self._within: Memo[_Question, tuple[int, ...]] = Memo(self._choose_within, 2_000)
        self._kept: Memo[tuple[_Question, str, Means | None], tuple[int, ...]] = Memo(self._keep, 2_000)
        self._choices: Memo[tuple[Any, tuple[int, ...]], Choice] = Memo(self._choose, 500)

    def spells(self, kind: Kind) -> bool:
        return kind in self.speller.endings[Start("", None)]

    def first(self, *, implied: bool) -> Place:
        lanes = (grid.opened(0, "**kern"),) if implied else ()
        return self._line(lanes, False, -implied)

    def plan(self, lanes: Lanes, outline: bytes, line: tuple[Kind, ...]) -> bytes | None:
        if (key := outline + bytes(line)) in self._plans:
            return self._plans.get(key)
        one_of_each = {lane.type: lane for lane in lanes}.values()
        by_type = {lane.type: self.speller.endings[_start_of(lane, line)] for lane in one_of_each}
        spellable = [by_type[lane.type] for lane in lanes]
        rest = grid.finish_line(lanes, line, spellable, self.tab is not None, self.strictness is not None)
        if len(self._plans) >= _PLANS:
            self._plans.clear()
        return self._plans.setdefault(key, None if rest is None else bytes(rest))

    def _line(self, lanes: Lanes, scored: bool, header: int) -> Place:
        return self._field(lanes, grid.outline(lanes), (), (), scored, header)

    def _field(
        self, lanes: Lanes, outline: bytes, kinds: tuple[Kind, ...], texts: tuple[str, ...], scored: bool, header: int
    ) -> Place:
        plans = Plans(self, lanes, outline, kinds)
        means = means_of(lanes, len(kinds)) if self.strictness else None
        start = _start_of(lanes[len(kinds)] if len(kinds) < len(lanes) else None, kinds)
        return Place(lanes, kinds, texts, start, "", plans, scored, means, header)

    def feed(self, place: Place, character: str, strict: bool = False) -> Place | None:
        lanes, kinds, texts, field, written, plans, scored, means, header = place
        if character not in _SEPARATORS or (character == "\t" and field == _GLOBAL):
            state = field if character == "\t" else STEPS[field][character]
            return state and Place(lanes, kinds, texts, state, written + character, plans, scored, means, header)
        if not isinstance(field, Start):
            kind = fields.kind_of(field)
            if kind is None or plans[kind] is None:
                return None
            kinds, texts = (*kinds, kind), (*texts, written.strip(" "))
        if character != "\t" and kinds and len(kinds) < len(lanes) and kinds[0] is not Kind.GLOBAL:
            return None
        if strict and not self._keeps(place, whole=True):
            return None
        if character == "\t":
            outline = plans.outline
            if header < 0 and len(kinds) == len(lanes) < MAX_SPINES:
                lanes = (*lanes, grid.opened(len(lanes), "**kern"))
                outline = grid.outline(lanes)
            full = strict and len(kinds) == len(lanes) > 0
            return None if full else self._field(lanes, outline, kinds, texts, scored, header)
        if header < 0 and kinds and kinds[0] is not Kind.GLOBAL:
            scored, header = True, 0 if set(kinds) == {Kind.TYPE} else len(lanes)
        after = grid.after_line(lanes, kinds, texts)
        return self._line(after, scored or (bool(after) and not header), header)

    def _keeps(self, place: Place, *, whole: bool = False) -> bool:
        strictness = self.strictness
        if (
            strictness
            and place.scored
            and place.lanes
            and isinstance(place.field, Spelled)
            and place.written[:2] == "**"
        ):
            return False  # a spine keeps its type
        return not strictness or strictness.keeps(place.written, place.means, whole=whole)

    def after(self, place: Place, token: int, strict: bool) -> Place | None:
        for character in self.texts[token]:
            following = self.feed(place, character, strict)
            if following is None:
                return None
            place = following
        return place if self.is_viable(place) and (not strict or self._keeps(place)) else None

    def ending(self, place: Place) -> tuple[Kind, Ending] | None:
        """The shortest end of the present field that its line can take and that keeps within the limits."""
        endings = [
            (ending.length, len(rest), kind, ending)
            for kind, ending in self.speller.endings[place.field].items()
            if (rest := place.plans[kind]) is not None and ending.length <= _room(place.written, kind)
        ]
        return min(endings, key=lambda found: found[:2])[2:] if endings else None

    def planned(self, place: Place) -> tuple[Kind, ...]:
        """The kind that was foreseen for the present field when the one before it was written, if any."""
        rest = self.plan(place.lanes, place.plans.outline, place.kinds) if place.kinds else None
        return (Kind(rest[0]),) if rest else ()

    def is_viable(self, place: Place) -> bool:
        if isinstance(place.field, Start) and (not place.kinds or len(place.kinds) >= len(place.lanes)):
            return bool(place.lanes or place.scored or place.kinds) or self.spells(Kind.TYPE)
        if len(place.written) > MAX_CHORD_NOTES:
            return self.ending(place) is not None
        return any(place.plans[kind] is not None for kind in self.speller.endings[place.field])

    def choice(self, place: Place, ends: tuple[int, ...]) -> Choice:
        """Tokens within a field are judged by their states, once. Those that leave it are tried one by one."""
        possible = [kind for kind in Kind if kind in _possible(place) and place.plans[kind] is not None]
        if self.strictness and place.scored and place.lanes and Kind.TYPE in possible:
            possible.remove(Kind.TYPE)
        rooms = tuple([(kind, min(_room(place.written, kind), self._reach)) for kind in possible])
        roomy = all(room == self._reach for _, room in rooms) and place.written.count(" ") < MAX_CHORD_NOTES // 2
        question = self._questions[place.field, rooms, roomy]
        written, means = place.written, place.means
        key = (question, self.strictness.gist(written, means), means) if self.strictness else (question,)
        surplus = not (possible or self.strictness) and self.is_viable(place)  # after a tab too many
        blanks = self.speller.successors[place.field].get(place.field, ()) if surplus else ()
        return self._choices[key, (*self._leaving(place, roomy), *blanks, *ends)]

    def _leaving(self, place: Place, roomy: bool) -> Iterator[int]:
        strict = self.strictness is not None
        pending = [(self._crossing if roomy else self._one_by_one, place)]
        while pending:
            node, here = pending.pop()
            for character, child in node.items():
                if not character:
                    if self.is_viable(here) and (not strict or self._keeps(here)):
                        yield from child
                elif (there := self.feed(here, character, strict)) is not None:
                    pending.append((child, there))

    def _choose_within(self, question: _Question) -> tuple[int, ...]:
        field, rooms, roomy = question
        found: list[int] = []
        for there, tokens in self.speller.successors[field].items():
            endings = self.speller.endings[there]
            spare = max((room - endings[kind].length for kind, room in rooms if kind in endings), default=0)
            found += [token for token in tokens if len(self.texts[token]) <= spare]
        return tuple(found if roomy else [token for token in found if token not in self._spaced])

    def _keep(self, key: tuple[_Question, str, Means | None]) -> tuple[int, ...]:
        question, written, means = key
        assert self.strictness
        return self.strictness.kept(self._within[question], written, means)

    def _choose(self, key: tuple[Any, tuple[int, ...]]) -> Choice:
        within = self._kept[key[0]] if self.strictness else self._within[key[0][0]]
        return Choice(tuple(sorted({*within, *key[1]})), self._size)


def _start_of(lane: Lane | None, kinds: tuple[Kind, ...]) -> Start:
    line = "" if not kinds else "." if kinds[0] in DATA_KINDS else "!" if kinds[0] is Kind.COMMENT else "*"
    return Start(line, lane.notation if lane else None)


def _possible(place: Place) -> Container[Kind]:
    """The kinds that the present field could still be, or more."""
    if isinstance(place.field, Free):
        return (place.field.kind,)
    return DATA_KINDS if isinstance(place.field, fields.Member | fields.Tremolo) else tuple(Kind)


def _room(written: str, kind: Kind) -> int:
    """How many more characters the limits leave to a field, or to its last note."""
    if kind in _NOTES:
        members = written.split(" ")
        beyond = len(members) > MAX_CHORD_NOTES or max(map(len, members)) > MAX_NOTE_LENGTH
        return -1 if beyond else MAX_NOTE_LENGTH - len(members[-1])
    return {Kind.BAR: MAX_NOTE_LENGTH, Kind.SIGN: MAX_INTERPRETATION_LENGTH}.get(kind, MAX_SIZE) - len(written)
