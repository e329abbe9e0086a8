"""Follows where a text has got to, and finds the tokens of a vocabulary that may come next."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from kernmens.limits import MAX_CHORD_NOTES, MAX_INTERPRETATION_LENGTH, MAX_NOTE_LENGTH, MAX_SIZE, MAX_SPINES
from kernmens.omr.guide import fields, grid
from kernmens.omr.guide.fields import Free, Kind, Spelled, Start, State
from kernmens.omr.guide.grid import DATA_KINDS, Column, Columns, Kinds
from kernmens.omr.guide.speller import STEPS, Ending, Speller, trie_of
from kernmens.omr.guide.strictness import Budget, Strictness, budget_of
from kernmens.syntax.cache import Memo, itself

_NOTES = (Kind.NOTE, Kind.GRACE, Kind.BARE)
_SEPARATORS = frozenset("\t\n\r")
_PLANS = 100_000
_GLOBAL = Free(Kind.GLOBAL)


class Plans(dict[Kind, bytes | None]):
    """This maps each kind that a field may be to kinds for the rest of its line, or to None if that cannot end.

    They are kept as bytes, which the cycle collector does not scan. `outline` is that of the columns.
    """

    __slots__ = ("_columns", "_kinds", "_navigator", "outline")

    def __init__(self, navigator: "Navigator", columns: Columns, outline: bytes, kinds: Kinds) -> None:
        self._navigator, self._columns, self.outline, self._kinds = navigator, columns, outline, kinds

    def __missing__(self, kind: Kind) -> bytes | None:
        return self.setdefault(kind, self._navigator.plan(self._columns, self.outline, (*self._kinds, kind)))


class Place(NamedTuple):
    """A place is the state of the automaton: the columns, and what has been written of the line."""

    columns: Columns
    kinds: Kinds  # of the line's finished fields
    texts: tuple[str, ...]
    field: State
    written: str  # of the present field
    plans: Plans
    started: bool  # a header has come, or is implied
    budget: Budget | None  # under a strict guide
    header: int = 0  # the spines of an implied header; or -1 on the first line, which tells how many they are

    @property
    def blank(self) -> bool:
        """Tell whether nothing is on the line yet."""
        return isinstance(self.field, Start) and not self.kinds


class _Query(NamedTuple):
    """A query holds all that decides which tokens may follow within a field."""

    field: State
    rooms: tuple[tuple[Kind, int], ...]  # each kind that the field may be, with the characters that are left for it
    roomy: bool  # no limit is near
    written: str = ""  # under a strict guide, the field so far, shortened
    budget: Budget | None = None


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
    """A navigator moves from place to place. `texts` holds what each token writes, of `size` in the vocabulary."""

    def __init__(self, texts: dict[int, str], size: int, *, strict: bool) -> None:
        self.texts, self._size = texts, size
        crossing = {index: text for index, text in texts.items() if not _SEPARATORS.isdisjoint(text)}
        self.speller = Speller({index: text for index, text in texts.items() if index not in crossing})
        self._spaced = {index: text for index, text in texts.items() if " " in text and index not in crossing}
        self._crossing, self._one_by_one = trie_of(crossing), trie_of(crossing | self._spaced)
        self.tab, self.newline = (next((i for i in crossing if texts[i] == text), None) for text in "\t\n")
        self.strictness = Strictness(texts) if strict else None
        longest = max((len(text) for index, text in texts.items() if index not in crossing), default=0)
        # The most characters that a token, and the ending that it calls for, can add to a field.
        self._reach = longest + 2 * max(map(len, self.speller.basis.values()), default=0) + 8
        self._plans: dict[bytes, bytes | None] = {}
        self._queries: Memo[_Query, _Query] = Memo(itself, 2_000)
        self._valid_within = Memo(self._find_valid, 2_000)
        self._strict_within = Memo(self._find_strict, 2_000)
        self._choices = Memo(self._choose, 500)

    def spells(self, kind: Kind) -> bool:
        return kind in self.speller.endings[Start("", None)]

    def first(self, *, implied: bool) -> Place:
        columns = (grid.opened(0, "**kern"),) if implied else ()
        return self._line(columns, False, -1 if implied else 0)

    def plan(self, columns: Columns, outline: bytes, line: Kinds) -> bytes | None:
        if (key := outline + bytes(line)) in self._plans:
            return self._plans.get(key)
        one_of_each = {column.type: column for column in columns}.values()
        by_type = {column.type: self.speller.endings[_start_of(column, line)] for column in one_of_each}
        spellable = [by_type[column.type] for column in columns]
        rest = grid.finish_line(columns, line, spellable, self.tab is not None, self.strictness is not None)
        if len(self._plans) >= _PLANS:
            self._plans.clear()
        return self._plans.setdefault(key, None if rest is None else bytes(rest))

    def _line(self, columns: Columns, started: bool, header: int) -> Place:
        return self._field(columns, grid.outline(columns), (), (), started, header)

    def _field(
        self, columns: Columns, outline: bytes, kinds: Kinds, texts: tuple[str, ...], started: bool, header: int
    ) -> Place:
        plans = Plans(self, columns, outline, kinds)
        budget = budget_of(columns, len(kinds)) if self.strictness else None
        start = _start_of(columns[len(kinds)] if len(kinds) < len(columns) else None, kinds)
        return Place(columns, kinds, texts, start, "", plans, started, budget, header)

    def feed(self, place: Place, character: str, strict: bool = False) -> Place | None:
        """Return the place after a character, or None if that cannot stand there."""
        columns, kinds, texts, field, written, plans, started, budget, header = place
        if character not in _SEPARATORS or (character == "\t" and field == _GLOBAL):
            state = field if character == "\t" else STEPS[field][character]
            return state and Place(columns, kinds, texts, state, written + character, plans, started, budget, header)
        if not isinstance(field, Start):
            kind = fields.kind_of(field)
            if kind is None or plans[kind] is None:
                return None
            kinds, texts = (*kinds, kind), (*texts, written.strip(" "))
        if character != "\t" and kinds and len(kinds) < len(columns) and kinds[0] is not Kind.GLOBAL:
            return None
        if strict and not self._strictly_allows(place, whole=True):
            return None
        if character == "\t":
            outline = plans.outline
            if header < 0 and len(kinds) == len(columns) < MAX_SPINES:
                columns = (*columns, grid.opened(len(columns), "**kern"))
                outline = grid.outline(columns)
            full = strict and len(kinds) == len(columns) > 0
            return None if full else self._field(columns, outline, kinds, texts, started, header)
        if header < 0 and kinds and kinds[0] is not Kind.GLOBAL:
            started, header = True, 0 if set(kinds) == {Kind.TYPE} else len(columns)
        after = grid.after_line(columns, kinds, texts)
        return self._line(after, started or (bool(after) and not header), header)

    def _strictly_allows(self, place: Place, *, whole: bool = False) -> bool:
        if not self.strictness:
            return True
        if place.started and place.columns and isinstance(place.field, Spelled) and place.written[:2] == "**":
            return False  # a spine keeps its type
        return self.strictness.allows(place.written, place.budget, whole=whole)

    def after(self, place: Place, token: int, strict: bool) -> Place | None:
        for character in self.texts[token]:
            following = self.feed(place, character, strict)
            if following is None:
                return None
            place = following
        return place if self.is_viable(place) and (not strict or self._strictly_allows(place)) else None

    def ending(self, place: Place) -> tuple[Kind, Ending] | None:
        """Return the shortest end of the present field that its line can take and that keeps within the limits."""
        endings, plans = self.speller.endings[place.field], place.plans
        kinds = [k for k in endings if plans[k] is not None and endings[k].length <= _room(place.written, k)]
        kind = min(kinds, key=lambda kind: (endings[kind].length, len(plans[kind] or b"")), default=None)
        return (kind, endings[kind]) if kind else None

    def planned(self, place: Place) -> Kinds:
        """Return the kind that was foreseen for the present field when the one before it was written, if any."""
        rest = self.plan(place.columns, place.plans.outline, place.kinds) if place.kinds else None
        return (Kind(rest[0]),) if rest else ()

    def is_viable(self, place: Place) -> bool:
        """Tell whether the vocabulary can finish the line from a place."""
        if isinstance(place.field, Start) and (not place.kinds or len(place.kinds) >= len(place.columns)):
            return bool(place.columns or place.started or place.kinds) or self.spells(Kind.TYPE)
        if len(place.written) > MAX_CHORD_NOTES:
            return self.ending(place) is not None
        return any(place.plans[kind] is not None for kind in self.speller.endings[place.field])

    def choice(self, place: Place, ends: tuple[int, ...]) -> Choice:
        """Return the allowed tokens. Those within a field are judged by their states, once; the others one by one."""
        possible = [kind for kind in _possible(place) if place.plans[kind] is not None]
        if self.strictness and place.started and place.columns and Kind.TYPE in possible:
            possible.remove(Kind.TYPE)
        rooms = tuple([(kind, min(_room(place.written, kind), self._reach)) for kind in possible])
        roomy = all(room == self._reach for _, room in rooms) and place.written.count(" ") < MAX_CHORD_NOTES // 2
        written = self.strictness.shortened(place.written, place.budget) if self.strictness else ""
        query = self._queries[_Query(place.field, rooms, roomy, written, place.budget)]
        surplus = not (possible or self.strictness) and self.is_viable(place)  # after a tab too many
        blanks = self.speller.successors[place.field].get(place.field, ()) if surplus else ()
        return self._choices[query, (*self._leaving(place, roomy), *blanks, *ends)]

    def _leaving(self, place: Place, roomy: bool) -> Iterator[int]:
        """Yield the allowed tokens that hold a tab or a line end, and near a limit those that hold a space."""
        strict = self.strictness is not None
        pending = [(self._crossing if roomy else self._one_by_one, place)]
        while pending:
            node, here = pending.pop()
            for character, child in node.items():
                if not character:
                    if self.is_viable(here) and self._strictly_allows(here):
                        yield from child
                elif (there := self.feed(here, character, strict)) is not None:
                    pending.append((child, there))

    def _find_valid(self, query: _Query) -> tuple[int, ...]:
        found: list[int] = []
        for there, tokens in self.speller.successors[query.field].items():
            endings = self.speller.endings[there]
            spare = max((room - endings[kind].length for kind, room in query.rooms if kind in endings), default=0)
            found += [token for token in tokens if len(self.texts[token]) <= spare]
        return tuple(found if query.roomy else [token for token in found if token not in self._spaced])

    def _find_strict(self, query: _Query) -> tuple[int, ...]:
        assert self.strictness
        valid = self._valid_within[query._replace(written="", budget=None)]
        return self.strictness.allowed(valid, query.written, query.budget)

    def _choose(self, key: tuple[_Query, tuple[int, ...]]) -> Choice:
        query, others = key
        within = self._strict_within[query] if self.strictness else self._valid_within[query]
        return Choice(tuple(sorted({*within, *others})), self._size)


def _start_of(column: Column | None, kinds: Kinds) -> Start:
    line = "" if not kinds else "." if kinds[0] in DATA_KINDS else "!" if kinds[0] is Kind.COMMENT else "*"
    return Start(line, column.notation if column else None)


def _possible(place: Place) -> Iterable[Kind]:
    """Return the kinds that the present field could still be, or more."""
    if isinstance(place.field, Free):
        return (place.field.kind,)
    return DATA_KINDS if isinstance(place.field, fields.Member | fields.Tremolo) else Kind


def _room(written: str, kind: Kind) -> int:
    """Count the characters that the limits still leave to a field, or to its last note."""
    if kind in _NOTES:
        members = written.split(" ")
        beyond = len(members) > MAX_CHORD_NOTES or max(map(len, members)) > MAX_NOTE_LENGTH
        return -1 if beyond else MAX_NOTE_LENGTH - len(members[-1])
    return {Kind.BAR: MAX_NOTE_LENGTH, Kind.TANDEM: MAX_INTERPRETATION_LENGTH}.get(kind, MAX_SIZE) - len(written)
