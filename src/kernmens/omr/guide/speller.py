"""Finds what a vocabulary can write from each state of a field."""

from functools import partial
from heapq import heappop, heappush
from itertools import count
from typing import Any, NamedTuple

from kernmens.omr.guide import fields
from kernmens.omr.guide.fields import Free, Kind, Member, Spelled, Start, State
from kernmens.syntax.cache import Memo, itself

_SEARCHED = 200  # states, for the endings of one
_STATES = 50_000
_SHARED: Memo[State | None, State | None] = Memo(itself, _STATES)  # so that the collector has few to scan


class _Steps(dict[str, State | None]):
    """This maps each character to the state that it leads to."""

    __slots__ = ("_state",)

    def __init__(self, state: State) -> None:
        self._state = state

    def __missing__(self, character: str) -> State | None:
        return self.setdefault(character, _SHARED[fields.step(self._state, character)])


STEPS = Memo(_Steps, _STATES)


class Ending(NamedTuple):
    length: int  # in characters
    tokens: tuple[int, ...]


# By character, the next node; and under "", the tokens that end here. Plain dicts leave the collector little to scan.
Trie = dict[str, Any]


def trie_of(texts: dict[int, str]) -> Trie:
    root: Trie = {}
    for index, text in texts.items():
        node = root
        for character in text:
            node = node.setdefault(character, {})
        node[""] = (*node.get("", ()), index)
    return root


def _successors(trie: Trie, state: State) -> dict[State, tuple[int, ...]]:
    """Group the tokens by the state that they lead to."""
    found: dict[State, list[int]] = {}
    pending = [(trie, state)]
    while pending:
        node, here = pending.pop()
        steps = STEPS[here]
        for character, child in node.items():
            if not character:
                found.setdefault(here, []).extend(child)
            elif there := steps[character]:
                pending.append((child, there))
    return {there: tuple(tokens) for there, tokens in found.items()}


class Speller:
    """A speller finds ways to end a field. `texts` holds, by index, the tokens that stay within one field."""

    def __init__(self, texts: dict[int, str]) -> None:
        self._texts = texts
        # A token whose characters are tokens too adds no way to end a field. Most byte pairs are such.
        single = {text for text in texts.values() if len(text) == 1}
        self.basis = {index: text for index, text in texts.items() if len(text) == 1 or not single.issuperset(text)}
        self._has_graces = any("q" in text.lower() for text in texts.values())
        self.successors = Memo(partial(_successors, trie_of(texts)), _STATES // 10)
        self._basis_successors = self.successors
        if len(self.basis) < len(texts):
            self._basis_successors = Memo(partial(_successors, trie_of(self.basis)), _STATES // 10)
        self.endings: Memo[State, dict[Kind, Ending]] = Memo(self._endings, _STATES)
        self._by_outline: dict[object, dict[Kind, Ending]] = {}

    def explore(self) -> None:
        """Find the endings of every outline that the vocabulary can reach, so that no step has to."""
        states: list[State] = [Start(line, notation) for line in ("", ".", "*") for notation in ("kern", "mens", None)]
        seen: set[object] = set()
        for state in states:
            if (outline := fields.outline(state)) not in seen:
                seen.add(outline)
                if self.endings[state]:
                    states += self.successors[state]

    def _endings(self, state: State) -> dict[Kind, Ending]:
        """Return a short way to each kind of field that a state can still become. Those of its outline mostly serve."""
        known = self._by_outline.get(outline := fields.outline(state))
        if known is None:
            return self._by_outline.setdefault(outline, self._search(state))
        serve = all(self._kind_after(state, ending.tokens) is kind for kind, ending in known.items())
        return known if serve else self._search(state)

    def _kind_after(self, state: State | None, tokens: tuple[int, ...]) -> Kind | None:
        for character in "".join([self._texts[token] for token in tokens]):
            state = state and STEPS[state][character]
        return state and fields.kind_of(state)

    def _search(self, state: State) -> dict[Kind, Ending]:
        found: dict[Kind, Ending] = {}
        seen: set[object] = set()
        order, possible = count(), self._possible(state)
        # Finding successors is dear, so a state is expanded only after all that are as near have been looked at.
        pending: list[tuple[int, bool, int, int, State, tuple[int, ...]]] = [(0, False, 0, next(order), state, ())]
        while pending and (possible is None or not found.keys() >= possible):
            length, expand, _, _, here, path = heappop(pending)
            if expand:
                if (reachable := self._possible(here)) is not None and reachable <= found.keys():
                    continue
                for there, tokens in self._basis_successors[here].items():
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
        """Return the kinds that a state could become with any vocabulary, or None where that is not plain."""
        if isinstance(state, Free):
            return {state.kind}
        if isinstance(state, Spelled) and len(state.text) > 1:
            path = fields.PATH_KINDS.get(state.text.rstrip(" "))
            return {Kind.TYPE} if state.text.startswith("**") else {Kind.TANDEM, path or Kind.TANDEM}
        if isinstance(state, Member) and (state.first or not (state.empty or state.null)):
            if state.first or state.grace:
                return {state.first or Kind.GRACE}
            kinds = {Kind.NOTE} if state.timed or state.mensural else {Kind.NOTE, Kind.BARE}
            return kinds | {Kind.GRACE} if self._has_graces and not state.mensural else kinds
        return None
