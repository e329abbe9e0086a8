"""The guide and its states."""

from collections import OrderedDict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import index as as_index
from typing import Any, NamedTuple

from kernmens.diagnostics import quote
from kernmens.limits import MAX_CHORD_NOTES, MAX_INTERPRETATION_LENGTH, MAX_NOTE_LENGTH, MAX_SIZE
from kernmens.omr.guide import fields, grid
from kernmens.omr.guide.fields import Free, Kind, Start, State
from kernmens.omr.guide.grid import DATA_KINDS, Lanes
from kernmens.omr.guide.spelling import STEPS, Ending, Speller
from kernmens.omr.predictions import SPLIT_HEADER
from kernmens.omr.special_tokens import END, Meanings, Special
from kernmens.syntax.cache import Memo

_Plans = dict[Kind, tuple[Kind, ...]]  # for each kind that the field may be, kinds for the rest of the line
_Question = tuple[State, tuple[tuple[Kind, int], ...], tuple[int, ...], bool]
_NOTES = (Kind.NOTE, Kind.GRACE, Kind.BARE)
_REMEMBERED = 4096  # states of `prefix_allowed_tokens_fn`


class _Place(NamedTuple):
    """Where a text has got to."""

    lanes: Lanes
    kinds: tuple[Kind, ...]  # of the line's finished fields
    texts: tuple[str, ...]
    field: State
    written: str  # of the present field
    plans: _Plans
    scored: bool  # a header has come


class Guide:
    """Tells a decoder which tokens keep its text valid."""

    def __init__(self, vocabulary: Iterable[str] | Mapping[str, int], *, special: Special = None) -> None:
        if isinstance(vocabulary, Mapping):
            tokens = {index: token for token, index in vocabulary.items()}
            if not all(isinstance(index, int) for index in tokens):
                raise TypeError("a vocabulary is a list of strings, or a mapping from each string to its index")
            vocabulary = [tokens.get(index, "") for index in range(max(tokens, default=0) + 1)]
        self.vocabulary = tuple(vocabulary)
        if not all(isinstance(token, str) for token in self.vocabulary):
            raise TypeError("a vocabulary is a list of strings, in the order of their indices")
        meanings = Meanings(special, self.vocabulary)
        texts = [SPLIT_HEADER.sub(r"**\1", meanings.text(token)) for token in self.vocabulary]
        known = (index for index, token in enumerate(self.vocabulary) if not meanings.is_unknown(token))
        self._texts = {index: texts[index] for index in known if texts[index] not in ("", END)}
        self._ends = tuple(index for index, text in enumerate(texts) if text == END)
        self._crossing = [index for index, text in self._texts.items() if not set(text).isdisjoint("\t\n\r")]
        self._speller = Speller({index: text for index, text in self._texts.items() if set(text).isdisjoint("\t\n\r")})
        self._spaced = [index for index, text in self._texts.items() if " " in text and index not in self._crossing]
        self._tab, self._newline = (
            next((i for i in self._crossing if self._texts[i] == text), None) for text in "\t\n"
        )
        if self._newline is None or Kind.END not in self._speller.endings[Start("", None)]:
            raise ValueError("no score can be written with this vocabulary: it needs a line end (`<b>`) and `*-`")
        self._reach = 3 * max(map(len, self._texts.values())) + 8  # of a token and the ending that it may call for
        self._plans: Memo[tuple[Lanes, tuple[Kind, ...]], _Plans] = Memo(self._plan, 20_000)
        self._choices: Memo[_Question, _Choice] = Memo(self._choose, 2_000)

    def start(self, prefix: str = "") -> "GuideState":
        """The state after a text, such as a header. Raises ValueError if no valid score starts so."""
        place = self._field((), (), (), scored=False)
        for offset, character in enumerate(prefix):
            following = self._feed(place, character)
            if following is None:
                line = prefix.count("\n", 0, offset) + 1
                raise ValueError(
                    f"no valid score starts so: {quote(character)} cannot stand on line {line} of the prefix"
                )
            place = following
        if not self._is_viable(place):
            raise ValueError("this vocabulary cannot finish the prefix")
        return GuideState(self, place, None, prefix)

    def prefix_allowed_tokens_fn(self, prefix: str = "", *, prompt_length: int = 1) -> Callable[[int, Any], list[int]]:
        """For Hugging Face's `generate`. The first `prompt_length` ids are the prompt, and are passed over."""
        first = self.start(prefix)
        states: OrderedDict[tuple[int, ...], GuideState | None] = OrderedDict()
        padding = [index for index, token in enumerate(self.vocabulary) if token.lower() == "<pad>"]

        def allowed(batch: int, ids: Any) -> list[int]:
            key = tuple(ids.tolist() if hasattr(ids, "tolist") else ids)[prompt_length:]
            known = key[:-1] if key and key[:-1] in states else ()
            state = states[known] if known else first
            for token in key[len(known) :]:  # a beam that is dead or has ended is still asked
                state = state.advance(token) if state and state._allows(token) else None
            states[key] = state
            while len(states) > _REMEMBERED:
                states.popitem(last=False)
            return list(state.allowed() if state else ()) or [*self._ends, *padding][:1] or [self._newline or 0]

        return allowed

    def _start_of(self, lanes: Lanes, kinds: tuple[Kind, ...], column: int) -> Start:
        line = "" if not kinds else "." if kinds[0] in DATA_KINDS else "!" if kinds[0] is Kind.COMMENT else "*"
        return Start(line, lanes[column].notation if column < len(lanes) else None)

    def _plan(self, key: tuple[Lanes, tuple[Kind, ...]]) -> _Plans:
        lanes, kinds = key
        plans = {}
        for kind in Kind:
            line = (*kinds, kind)
            spellable = [self._speller.endings[self._start_of(lanes, line, column)] for column in range(len(lanes))]
            rest = grid.finish_line(lanes, line, spellable, self._tab is not None)
            if rest is not None:
                plans[kind] = rest
        return plans

    def _field(self, lanes: Lanes, kinds: tuple[Kind, ...], texts: tuple[str, ...], *, scored: bool) -> _Place:
        plans = self._plans[grid.outline(lanes), kinds]
        return _Place(lanes, kinds, texts, self._start_of(lanes, kinds, len(kinds)), "", plans, scored)

    def _feed(self, place: _Place, character: str) -> _Place | None:
        lanes, kinds, texts, field, written, plans, scored = place
        blank = isinstance(field, Start)
        if character not in "\t\n\r" or (character == "\t" and field == Free(Kind.GLOBAL)):
            state = field if character == "\t" else STEPS[field, character]
            return None if state is None else _Place(lanes, kinds, texts, state, written + character, plans, scored)
        kind = fields.kind_of(field)
        if not blank:
            if kind not in plans:
                return None
            kinds, texts = (*kinds, kind), (*texts, written.strip(" "))
        if character == "\t":
            return self._field(lanes, kinds, texts, scored=scored)
        if kinds and len(kinds) < len(lanes) and kinds[0] is not Kind.GLOBAL:
            return None
        after = grid.after_line(lanes, kinds, texts)
        return self._field(after, (), (), scored=scored or bool(after))

    def _after(self, place: _Place, token: int) -> _Place | None:
        for character in self._texts[token]:
            following = self._feed(place, character)
            if following is None:
                return None
            place = following
        return place if self._is_viable(place) else None

    def _ending(self, place: _Place) -> tuple[Kind, Ending] | None:
        """The shortest end of the present field that its line can take and that keeps within the limits."""
        endings = [
            (kind, ending)
            for kind, ending in self._speller.endings[place.field].items()
            if kind in place.plans and ending.length <= _room(place.written, kind)
        ]
        return min(endings, key=lambda found: (found[1].length, len(place.plans[found[0]])), default=None)

    def _is_viable(self, place: _Place) -> bool:
        if isinstance(place.field, Start) and (not place.kinds or len(place.kinds) >= len(place.lanes)):
            return bool(place.lanes or place.scored or place.kinds) or Kind.TYPE in self._speller.endings[place.field]
        return self._ending(place) is not None

    def _choose(self, question: _Question) -> "_Choice":
        field, rooms, added, with_spaces = question
        found = set()
        for there, tokens in self._speller.successors[field].items():
            endings = self._speller.endings[there]
            spare = max((room - endings[kind].length for kind, room in rooms if kind in endings), default=0)
            found.update([token for token in tokens if len(self._texts[token]) <= spare])
        if not with_spaces:
            found.difference_update(self._spaced)
        return _Choice(tuple(sorted(found.union(added))), len(self.vocabulary))

    def _choice(self, place: _Place, finished: bool) -> "_Choice":
        """Tokens within a field are judged by their states, once. The few that are not are tried one by one."""
        rooms = tuple([(kind, min(_room(place.written, kind), self._reach)) for kind in place.plans])
        roomy = all(room == self._reach for _, room in rooms) and place.written.count(" ") < MAX_CHORD_NOTES // 2
        tried = self._crossing if roomy else [*self._crossing, *self._spaced]
        added = (*(token for token in tried if self._after(place, token)), *self._ends * finished)
        return self._choices[place.field, rooms, added, roomy]


def _room(written: str, kind: Kind) -> int:
    """How many more characters the limits leave to a field, or to its last note."""
    if kind in _NOTES:
        members = written.split(" ")
        beyond = len(members) > MAX_CHORD_NOTES or max(map(len, members)) > MAX_NOTE_LENGTH
        return -1 if beyond else MAX_NOTE_LENGTH - len(members[-1])
    return {Kind.BAR: MAX_NOTE_LENGTH, Kind.SIGN: MAX_INTERPRETATION_LENGTH}.get(kind, MAX_SIZE) - len(written)


class _Choice:
    def __init__(self, indices: tuple[int, ...], size: int) -> None:
        self.indices = indices
        self._size = size

    @cached_property
    def mask(self) -> tuple[bool, ...]:
        mask = [False] * self._size
        for index in self.indices:
            mask[index] = True
        return tuple(mask)


@dataclass(frozen=True, slots=True, repr=False, eq=False, match_args=False)
class GuideState:
    """A text in the making. It never changes, and shares its past with the state that it came from."""

    _guide: Guide
    _place: _Place
    _before: "GuideState | None"
    _added: str
    _closed: bool = False  # `<eos>` has come

    @property
    def text(self) -> str:
        pieces, state = [self._added], self._before
        while state:
            pieces.append(state._added)
            state = state._before
        return "".join(reversed(pieces))

    @property
    def finished(self) -> bool:
        """Whether all spines are terminated, so that the text may end here."""
        place = self._place
        if place.lanes and not (place.written.strip() == "*-" or place.kinds[-1:] == (Kind.END,)):
            return False
        blank = isinstance(place.field, Start) and not place.kinds
        after = place if blank else self._guide._feed(place, "\n")
        return after is not None and after.scored and not after.lanes

    def allowed(self) -> tuple[int, ...]:
        """The indices of the tokens after which a text with no error can still be written, in order."""
        return () if self._closed else self._guide._choice(self._place, self.finished).indices

    def mask(self) -> Sequence[bool]:
        """For each token of the vocabulary, whether it is allowed."""
        return (
            (False,) * len(self._guide.vocabulary)
            if self._closed
            else self._guide._choice(self._place, self.finished).mask
        )

    def _allows(self, index: int) -> bool:
        guide = self._guide
        if self._closed or index not in guide._texts:
            return not self._closed and index in guide._ends and self.finished
        return guide._after(self._place, index) is not None

    def advance(self, index: int) -> "GuideState":
        """The state after a token. Raises ValueError if it is not allowed."""
        guide, index = self._guide, as_index(index)
        if index in guide._ends and self._allows(index):
            return GuideState(guide, self._place, self, "", _closed=True)
        place = guide._after(self._place, index) if index in guide._texts and not self._closed else None
        if place is None:
            token = quote(guide.vocabulary[index]) if 0 <= index < len(guide.vocabulary) else f"the index {index}"
            raise ValueError(f"{token} is not allowed after {quote(self.text[-30:])}")
        return GuideState(guide, place, self, guide._texts[index])

    def completion(self) -> list[int]:
        """A short list of indices after which the text is finished. It does not end with `<eos>`."""
        guide, state, tokens = self._guide, self, []
        while not state.finished:
            for token in state._next_field():
                tokens.append(token)
                state = state.advance(token)
        if tokens and guide._newline is not None and not state.text.endswith("\n"):
            tokens.append(guide._newline)
        return tokens

    def _next_field(self) -> list[int]:
        """The tokens that finish the present field, and the separator after it."""
        guide, place = self._guide, self._place
        lanes, kinds = place.lanes, place.kinds
        assert guide._newline is not None
        if isinstance(place.field, Start):
            if kinds and len(kinds) >= len(lanes):
                return [guide._newline]
            endings = guide._speller.endings[place.field]
            wanted = guide._plans[grid.outline(lanes), kinds[:-1]][kinds[-1]][0] if kinds else None
            kind = wanted or (Kind.END if Kind.END in place.plans else Kind.TYPE)
            ending = endings[kind]
        else:
            kind, ending = guide._ending(place) or (Kind.TEXT, Ending(0, ()))
        last = not place.plans[kind]
        return [*ending.tokens, guide._newline if last or guide._tab is None else guide._tab]

    def __repr__(self) -> str:
        return f"<GuideState after {self.text[-30:]!r}>"
