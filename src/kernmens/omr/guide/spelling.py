"""What a vocabulary can write from each state of a field."""

from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from kernmens.omr.guide import fields
from kernmens.omr.guide.fields import Free, Kind, Member, Spelled, State
from kernmens.syntax.cache import Memo

_SEARCHED = 200  # states, for the endings of one
_STATES = 50_000
STEPS: Memo[tuple[State, str], State | None] = Memo(lambda key: fields.step(*key), 10 * _STATES)


class Ending(NamedTuple):
    length: int  # in characters
    tokens: tuple[int, ...]


class _Node(NamedTuple):
    tokens: list[int]
    children: dict[str, "_Node"]


class Speller:
    """`texts` holds, by index, the tokens that stay within one field."""

    def __init__(self, texts: dict[int, str]) -> None:
        self._texts = texts
        self._trie = _Node([], {})
        for index, text in texts.items():
            node = self._trie
            for character in text:
                node = node.children.setdefault(character, _Node([], {}))
            node.tokens.append(index)
        self._graceful = any("q" in text.lower() for text in texts.values())
        self.successors: Memo[State, dict[State, list[int]]] = Memo(self._successors, _STATES // 10)
        self.endings: Memo[State, dict[Kind, Ending]] = Memo(self._endings, _STATES)

    def _successors(self, state: State) -> dict[State, list[int]]:
        """The tokens that lead to each state."""
        found: dict[State, list[int]] = {}
        pending = [(self._trie, state)]
        while pending:
            node, here = pending.pop()
            if node.tokens:
                found.setdefault(here, []).extend(node.tokens)
            for character, child in node.children.items():
                if (there := STEPS[here, character]) is not None:
                    pending.append((child, there))
        return found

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
                for there, tokens in self.successors[here].items() if own is None or own - found.keys() else ():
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
