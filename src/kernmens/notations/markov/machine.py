"""Runs a Markov program with its pairs left open. Which pair goes where never depends on what is drawn."""

from itertools import pairwise
from typing import NamedTuple

from kernmens.diagnostics import Span, quote
from kernmens.limits import MAX_EVENTS, MAX_STEPS
from kernmens.notations.markov.corpus import LOWEST, WHITE_KEYS
from kernmens.notations.parser import END, Gap, Grammar, Node, Wording, after, parse
from kernmens.notations.source import Source

_MOST_PAIRS = MAX_EVENTS // 2
_HIGHEST_SHIFT = 127 - LOWEST - 35
_SIGNS = {"@": 0, "SUBDOMINANT": 5, "!": 7}
_OPERATIONS = ("before", "after", "between", "reversed", "joined", "repeated", "assigned", "played")
_EXPRESSIONS = (*_OPERATIONS, "recalled", "drawn", "grouped", "sequence", "expression")
_OPERANDS = ("NAME", "NUMBER", "REVERSE", "(", "[", "{", *_SIGNS)


def _explain(lexemes: list[Node], index: int, expected: list[str]) -> Wording | None:
    found, before = lexemes[index], lexemes[index - 1]
    if found.kind == before.kind == "?":
        return Wording("the language does not say what `??` does", "`a ? b` gives one pair between `a` and `b`")
    if found.kind == END and before.kind == ",":
        return Wording("a comma stands between expressions, and not after the last", "remove it", before.span)
    if expected == ["NUMBER"]:
        message = f"a fragment stands on one side of {quote(before.text)}, and a number must stand on the other"
        return Wording(message, "write the fundamental as a number: 0 for `@`, 5 for `!!`, 7 for `!`")
    return None


def _unseparated(before: Node, operand: Node) -> Wording:
    help = "a comma parts two expressions, even on two lines, and `&` joins two fragments"
    return Wording(f"a comma or an operator is missing after {quote(before.text)}", help, after(before))


_GRAMMAR = Grammar(
    "Markov",
    "program",
    dict.fromkeys(_OPERANDS, "a fragment")
    | dict.fromkeys(("NEXT", "NEXT_BUT_ONE", "?", "JOIN", "PLAY"), "an operator"),
    (",",),
    _explain,
    ("expression", "operators and brackets"),
    Gap(("NAME", "NUMBER", ")", "]", "}", *_SIGNS), _OPERANDS, ",", _unseparated),
)


class Draw(NamedTuple):
    """A pair to be chosen. `near` has the draws that it lies beside, each with the steps from that one to this."""

    fundamental: int | None
    near: tuple[tuple[int, int], ...]
    span: Span


class Fragment(NamedTuple):
    """A run of draws, by their indices. It shares its `parts` with other fragments, so that no operator copies."""

    first: int
    last: int
    length: int = 1
    parts: tuple["Fragment", ...] = ()
    backwards: bool = False

    def draws(self) -> list[int]:
        found, pending = [], [(self, False)]
        while pending:
            fragment, backwards = pending.pop()
            backwards ^= fragment.backwards
            pending += [(part, backwards) for part in fragment.parts[:: 1 if backwards else -1]]
            found += [fragment.first] * (not fragment.parts)
        return found


class Output(NamedTuple):
    fragment: Fragment
    shift: int
    span: Span


class Plan(NamedTuple):
    draws: list[Draw]
    outputs: list[Output]


class _Step(NamedTuple):
    """One operation on a stack of fragments."""

    kind: str
    span: Span
    number: int = 0
    reach: int = 0
    name: str = ""


def plan(source: Source) -> Plan | None:
    root, lexemes, garbled = parse(source, _GRAMMAR)
    # After a syntax error an assignment may have been passed over, or may lack its sign.
    assigned = [name.text for name, sign in pairwise(lexemes) if sign.kind == "="]
    doubtful = {name.text for name in lexemes if name.span.line in garbled}
    steps = _Translator(source, {*assigned, *doubtful} if source.failed else set(), assigned, garbled).translate(root)
    if not any(lexeme.kind == "PLAY" for lexeme in lexemes) and not source.failed:
        help = "put `0 |` before the fragment to be heard"
        source.add("no-music", "the program plays nothing", root.all(*_EXPRESSIONS)[-1].span, help)
    return None if source.failed else _Machine(source).run(steps)


class _Translator:
    def __init__(self, source: Source, defined: set[str], assigned: list[str], garbled: set[int]) -> None:
        self._garbled = garbled
        self._source, self._defined, self._assigned = source, defined, dict.fromkeys(assigned)

    def translate(self, root: Node) -> list[_Step]:
        """Each operator comes after its operands."""
        steps: list[_Step] = []
        pending = [(root, False)]
        while pending:
            node, done = pending.pop()
            if done:
                steps.append(self._step(node))
                continue
            if node.kind == "repeated":
                steps.append(_Step("loop", node.span, self._number(node, "the count of `:`", 1, 10**9)))
            pending += [(node, True), *((operand, False) for operand in reversed(node.all(*_EXPRESSIONS)))]
        return steps

    def _number(self, parent: Node, what: str, low: int, high: int) -> int:
        node = parent.get("number")
        return (self._source.whole_number(node.text, node.span, what, low, high) if node else None) or low

    def _fundamental(self, node: Node | None) -> int:
        sign = node.children[0] if node else None
        if sign is None or sign.kind in _SIGNS:
            return _SIGNS[sign.kind] if sign else 0
        pitch_class = 0
        for digit in sign.text:
            pitch_class = (pitch_class * 10 + int(digit)) % 12
        if pitch_class not in WHITE_KEYS and sign.span.line not in self._garbled:
            help = "the fundamentals are 0, 2, 4, 5, 7, 9 and 11, for C, D, E, F, G, A and B; `n |` changes the key"
            self._source.add("invalid-value", f"{quote(sign.text)} is no note of C major", sign.span, help)
        return pitch_class

    def _step(self, node: Node) -> _Step:
        name, reach = node.get("name"), node.get("reach")
        match node.kind:
            case "drawn":
                return _Step(node.kind, node.span, self._fundamental(node.get("fundamental")))
            case "before" | "after" if reach:
                distance = 2 if reach.get("NEXT_BUT_ONE") else 1
                return _Step(node.kind, reach.span, self._fundamental(node.get("number")), distance)
            case "between" | "joined":
                return _Step(node.kind, (node.get("?") or node.get("JOIN") or node).span)
            case "played":
                return _Step(node.kind, node.span, self._number(node, "a transposition", 0, _HIGHEST_SHIFT))
            case "assigned" if name:
                self._defined.add(name.text)
            case "recalled" if name and name.text not in self._defined:
                early = "assign it before it is used" if name.text in self._assigned else None
                help = early or self._source.hint(name.text, self._assigned) or "assign it first: `name = @,`"
                self._source.add("undefined-name", f"there is no fragment {quote(name.text)} here", name.span, help)
        return _Step(node.kind, node.span, len(node.all(*_EXPRESSIONS)), name=name.text if name else "")


class _Machine:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._plan = Plan([], [])
        self._stack: list[Fragment] = []
        self._names: dict[str, Fragment] = {}
        self._played = 0

    def run(self, steps: list[_Step]) -> Plan:
        loops: list[tuple[int, int]] = []  # where each open loop starts, and the rounds that it has finished
        index = 0
        for _ in range(MAX_STEPS):
            if index == len(steps):
                return self._plan
            step = steps[index]
            if step.kind == "loop":
                self._limit(step.number, step.span)
                loops.append((index, 0))
            elif step.kind == "repeated":
                start, rounds = loops.pop()
                if rounds:
                    self._join(step.span)
                if rounds + 1 < steps[start].number:
                    loops.append((index := start, rounds + 1))
            else:
                self._apply(step)
            index += 1
        span = steps[loops[0][0] if loops else index - 1].span
        raise self._source.beyond_limit(f"the program takes more than {MAX_STEPS:,} steps", span)

    def _limit(self, pairs: int, span: Span) -> None:
        if pairs > _MOST_PAIRS:
            raise self._source.beyond_limit(f"this makes more than {_MOST_PAIRS:,} pairs", span)

    def _join(self, span: Span) -> None:
        right, left = self._stack.pop(), self._stack.pop()
        self._limit(left.length + right.length, span)
        self._stack.append(Fragment(left.first, right.last, left.length + right.length, (left, right)))

    def _draw(self, fundamental: int | None, span: Span, *near: tuple[int, int]) -> None:
        index = len(self._plan.draws)
        self._limit(index + 1, span)
        self._plan.draws.append(Draw(fundamental, near, span))
        self._stack.append(Fragment(index, index))

    def _apply(self, step: _Step) -> None:
        stack = self._stack
        match step.kind:
            case "drawn":
                self._draw(step.number, step.span)
            case "after":
                self._draw(step.number, step.span, (stack.pop().last, step.reach))
            case "before":
                self._draw(step.number, step.span, (stack.pop().first, -step.reach))
            case "between":
                right, left = stack.pop(), stack.pop()
                self._draw(None, step.span, (left.last, 1), (right.first, -1))
            case "joined":
                self._join(step.span)
            case "reversed":
                top = stack.pop()
                stack.append(top._replace(first=top.last, last=top.first, backwards=not top.backwards))
            case "assigned":
                self._names[step.name] = stack[-1]
            case "recalled":
                stack.append(self._names[step.name])
            case "played":
                self._played += stack[-1].length
                self._limit(self._played, step.span)
                self._plan.outputs.append(Output(stack[-1], step.number, step.span))
            case "sequence":
                del stack[-step.number : -1]
