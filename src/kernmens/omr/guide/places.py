"""Where a text has got to, and which tokens of a vocabulary may follow."""

from collections.abc import Container, Iterator
from functools import cached_property
from typing import Any, NamedTuple

from kernmens.limits import MAX_CHORD_NOTES, MAX_INTERPRETATION_LENGTH, MAX_NOTE_LENGTH, MAX_SIZE, MAX_SPINES
from kernmens.omr.guide import fields, grid
from kernmens.omr.guide.fields import Free, Kind, Start, State
from kernmens.omr.guide.grid import DATA_KINDS, Lanes
from kernmens.omr.guide.spelling import STEPS, Ending, Speller, trie_of
from kernmens.omr.guide.strictness import Means, Strictness, means_of
from kernmens.syntax.cache import Memo

_Question = tuple[State, tuple[tuple[Kind, int], ...], bool]
_NOTES = (Kind.NOTE, Kind.GRACE, Kind.BARE)
_SEPARATORS = frozenset("\t\n\r")
_GLOBAL = Free(Kind.GLOBAL)
Plans = Memo[Kind, tuple[Kind, ...] | None]  # for a kind that the field may be, kinds for the rest of the line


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
        self.strictness = Strictness(set(texts.values())) if strict else None
        longest = max((len(text) for index, text in texts.items() if index not in crossing), default=0)
        # Of a token, and the ending that it may call for.
        self._reach = longest + 2 * max(map(len, self.speller.basis.values()), default=0) + 8
        self._plans: Memo[tuple[Lanes, tuple[Kind, ...]], Plans] = Memo(self._plan, 20_000)
        self._within: Memo[_Question, tuple[int, ...]] = Memo(self._choose_within, 2_000)
        self._kept: Memo[tuple[_Question, str, Means | None], tuple[int, ...]] = Memo(self._keep, 2_000)
        self._choices: Memo[tuple[Any, tuple[int, ...]], Choice] = Memo(self._choose, 500)

    def spells(self, kind: Kind) -> bool:
        return kind in self.speller.endings[Start("", None)]

    def first(self, *, implied: bool) -> Place:
        lanes = (grid.opened(0, "**kern"),) if implied else ()
        return self._field(lanes, (), (), False, -implied)

    def _start_of(self, lanes: Lanes, kinds: tuple[Kind, ...], column: int) -> Start:
        line = "" if not kinds else "." if kinds[0] in DATA_KINDS else "!" if kinds[0] is Kind.COMMENT else "*"
        return Start(line, lanes[column].notation if column < len(lanes) else None)

    def _plan(self, key: tuple[Lanes, tuple[Kind, ...]]) -> Plans:
        lanes, kinds = key

        def rest(kind: Kind) -> tuple[Kind, ...] | None:
            line = (*kinds, kind)
            spellable = [self.speller.endings[self._start_of(lanes, line, column)] for column in range(len(lanes))]
            return grid.finish_line(lanes, line, spellable, self.tab is not None, self.strictness is not None)

        return Memo(rest, len(Kind))

    def _field(self, lanes: Lanes, kinds: tuple[Kind, ...], texts: tuple[str, ...], scored: bool, header: int) -> Place:
        plans = self._plans[grid.outline(lanes), kinds]
        means = means_of(lanes, len(kinds)) if self.strictness else None
        return Place(lanes, kinds, texts, self._start_of(lanes, kinds, len(kinds)), "", plans, scored, means, header)

    def feed(self, place: Place, character: str, strict: bool = False) -> Place | None:
        lanes, kinds, texts, field, written, plans, scored, means, header = place
        if character not in _SEPARATORS or (character == "\t" and field == _GLOBAL):
            state = field if character == "\t" else STEPS[field, character]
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
            if header < 0 and len(kinds) == len(lanes) < MAX_SPINES:
                lanes = (*lanes, grid.opened(len(lanes), "**kern"))
            return None if strict and len(kinds) == len(lanes) > 0 else self._field(lanes, kinds, texts, scored, header)
        if header < 0 and kinds and kinds[0] is not Kind.GLOBAL:
            scored, header = True, 0 if set(kinds) == {Kind.TYPE} else len(lanes)
        after = grid.after_line(lanes, kinds, texts)
        return self._field(after, (), (), scored or (bool(after) and not header), header)

    def _keeps(self, place: Place, *, whole: bool = False) -> bool:
        strictness = self.strictness
        if strictness and place.scored and place.lanes and place.written[:2] == "**":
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
        rest = self._plans[grid.outline(place.lanes), place.kinds[:-1]][place.kinds[-1]] if place.kinds else None
        return rest[:1] if rest else ()

    def is_viable(self, place: Place) -> bool:
        if isinstance(place.field, Start) and (not place.kinds or len(place.kinds) >= len(place.lanes)):
            return bool(place.lanes or place.scored or place.kinds) or self.spells(Kind.TYPE)
        if len(place.written) > MAX_CHORD_NOTES:
            return self.ending(place) is not None
        return any(place.plans[kind] is not None for kind in self.speller.lengths[place.field])

    def choice(self, place: Place, ends: tuple[int, ...]) -> Choice:
        """Tokens within a field are judged by their states, once. Those that leave it are tried one by one."""
        possible = [kind for kind in Kind if kind in _possible(place) and place.plans[kind] is not None]
        if self.strictness and place.scored and place.lanes and Kind.TYPE in possible:
            possible.remove(Kind.TYPE)
        rooms = tuple([(kind, min(_room(place.written, kind), self._reach)) for kind in possible])
        roomy = all(room == self._reach for _, room in rooms) and place.written.count(" ") < MAX_CHORD_NOTES // 2
        question = place.field, rooms, roomy
        key = (question, place.written, place.means) if self.strictness else (question,)
        return self._choices[key, (*self._leaving(place, roomy), *ends)]

    def _leaving(self, place: Place, roomy: bool) -> Iterator[int]:
        strict = self.strictness is not None
        pending = [(self._crossing if roomy else self._one_by_one, place)]
        while pending:
            node, here = pending.pop()
            if node.tokens and self.is_viable(here) and (not strict or self._keeps(here)):
                yield from node.tokens
            for character, child in node.children.items():
                if (there := self.feed(here, character, strict)) is not None:
                    pending.append((child, there))

    def _choose_within(self, question: _Question) -> tuple[int, ...]:
        field, rooms, roomy = question
        found: list[int] = []
        for there, tokens in self.speller.successors[field].items():
            lengths = self.speller.lengths[there]
            if not roomy and not isinstance(there, fields.Spelled):
                lengths = {kind: ending.length for kind, ending in self.speller.endings[there].items()}
            spare = max((room - lengths[kind] for kind, room in rooms if kind in lengths), default=0)
            found += [token for token in tokens if len(self.texts[token]) <= spare]
        return tuple(found if roomy else [token for token in found if token not in self._spaced])

    def _keep(self, key: tuple[_Question, str, Means | None]) -> tuple[int, ...]:
        question, written, means = key
        assert self.strictness
        keeps, tokens = self.strictness.keeps, self._within[question]
        if written[-1:] not in " ":
            return tuple([token for token in tokens if keeps(written + self.texts[token], means)])
        stand_ins = self._stand_ins
        kept = {own for own in {stand_ins[token] for token in tokens} if keeps(written + own, means)}
        return tuple([token for token in tokens if stand_ins[token] in kept])

    @cached_property
    def _stand_ins(self) -> dict[int, str]:
        """For each token, the text of the first that is like it. Whole notes are many, and their kinds few."""
        first: dict[object, str] = {}
        return {token: first.setdefault(Strictness.likeness(text), text) for token, text in self.texts.items()}

    def _choose(self, key: tuple[Any, tuple[int, ...]]) -> Choice:
        within = self._kept[key[0]] if self.strictness else self._within[key[0][0]]
        return Choice(tuple(sorted({*within, *key[1]})), self._size)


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
