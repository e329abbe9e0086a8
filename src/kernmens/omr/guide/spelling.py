"""What a vocabulary can write from each state of a field."""

from functools import partial
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from kernmens.omr.guide import fields
from kernmens.omr.guide.fields import Free, Kind, Member, Spelled, State
from kernmens.syntax.cache import Memo

_SEARCHED = 200  # states, for the endings of one
_SIGN_ENDING = 4  # characters, at most
_STATES = 50_000
STEPS: Memo[tuple[State, str], State | None] = Memo(lambda key: fields.step(*key), 10 * _STATES)


class Ending(NamedTuple):
    length: int  # in characters
    tokens: tuple[int, ...]


class Trie(NamedTuple):
    tokens: list[int]
    children: dict[str, "Trie"]


def trie_of(texts: dict[int, str]) -> Trie:
    root = Trie([], {})
    for index, text in texts.items():
        node = root
        for character in text:
            node = node.children.setdefault(character, Trie([], {}))
        node.tokens.append(index)
    return root


def _successors(trie: Trie, state: State) -> dict[State, list[int]]:
    """The tokens that lead to each state."""
    found: dict[State, list[int]] = {}
    pending = [(trie, state)]
    while pending:
        node, here = pending.pop()
        if node.tokens:
            found.setdefault(here, []).extend(node.tokens)
        for character, child in node.children.items():
            if (there := STEPS[here, character]) is not None:
                pending.append((child, there))
    return found


class Speller:
    """`texts` holds, by index, the tokens that stay within one field."""

    def __init__(self, texts: dict[int, str]) -> None:
        self._texts = texts
        # A token whose characters are tokens too adds no way to end a field. Most byte pairs are such.
        single = {text for text in texts.values() if len(text) == 1}
        self.basis = {index: text for index, text in texts.items() if len(text) == 1 or not single.issuperset(text)}
        self._graceful = any("q" in text.lower() for text in texts.values())
        self._spells_signs = single.issuperset(fields.SIGN_CHARACTERS)
        self.successors: Memo[State, dict[State, list[int]]] = Memo(partial(_successors, trie_of(texts)), _STATES // 10)
        self._widened = self.successors
        if len(self.basis) < len(texts):
            self._widened = Memo(partial(_successors, trie_of(self.basis)), _STATES // 10)
        self.endings: Memo[State, dict[Kind, Ending]] = Memo(self._endings, _STATES)
        self.lengths: Memo[State, dict[Kind, int]] = Memo(self._lengths, _STATES)
        self._by_outline: dict[object, dict[Kind, int]] = {}

    def _lengths(self, state: State) -> dict[Kind, int]:
        """About those of the endings, which are dear to find."""
        if self._spells_signs and isinstance(state, Spelled) and len(state.text) > 2 and state.text[1] != "*":
            return {fields.kind_of(state) or Kind.SIGN: 0 if fields.kind_of(state) else _SIGN_ENDING}
        outline = fields.outline(state)
        if outline not in self._by_outline:
            if len(self._by_outline) > _STATES:
                self._by_outline.clear()
            self._by_outline[outline] = {kind: ending.length for kind, ending in self.endings[state].items()}
        return self._by_outline[outline]

    def _endings(self, state: State) -> dict[Kind, Ending]:
        """The shortest way to each kind of field that the state can still become."""
        found: dict[Kind, Ending] = {}
        seen: set[object] = set()
        order, possible = count(), self._possible(state)
        # Finding successors is dear, so a state is widened only after all that are as near have been looked at.
        pending: list[tuple[int, bool, int, int, State, tuple[int, ...]]] = [(0, False, 0, next(order), state, ())]
        while pending and (possible is None or not found.keys() >= possible):
            length, widen, _, _, here, path = heappop(pending)
            if widen:
                own = self._possible(here)
                for there, tokens in self._widened[here].items() if own is None or own - found.keys() else ():
                    token = min(tokens, key=lambda index: len(self._texts[index]))
                    longer = length + len(self._texts[token])
                    heappush(pending, (longer, False, len(path), next(order), there, (*path, token)))
            elif (outline := fields.outline(here)) not in seen and len(seen) < _SEARCHED:
                seen.add(outline)
                if kind := fields.kind_of(here):
                    found.setdefault(kind, Ending(length, path))
                heappush(pending, (length, True, len(path), next(order), here, path))
        return found

    def _possible(self, state: State) -> set[Kind] | None:
        """The kinds that a state could become with any vocabulary, where that is plain."""
        if isinstance(state, Free):
            return {state.kind}
        if isinstance(state, Spelled) and len(state.text) > 1:
            path = fields.PATH_KINDS.get(state.text.rstrip(" "))
            return {Kind.TYPE} if state.text.startswith("**") else {Kind.SIGN, path or Kind.SIGN}
        if isinstance(state, Member) and (state.first or not (state.empty or state.null)):
            if state.first or state.grace:
                return {state.first or Kind.GRACE}
            kinds = {Kind.NOTE} if state.timed or state.mensural else {Kind.NOTE, Kind.BARE}
            return kinds | {Kind.GRACE} if self._graceful and not state.mensural else kinds
        return None
