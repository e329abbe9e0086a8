"""Unrolls the generated lexers, and the parsers of notes and barlines, into the tables that kernmens.syntax runs.

No rule of these grammars calls itself, so each parser is a finite automaton. A state of it lists, for each type of
lexeme, the rule that may read it and the state that follows, in the order in which ANTLR tries the alternatives.
"""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from antlr4 import InputStream, Token
from antlr4.atn.ATNState import RuleStopState
from antlr4.atn.LexerAction import LexerModeAction, LexerTypeAction
from antlr4.atn.Transition import RuleTransition

Place = tuple[int, tuple[int, ...]]  # a state of ANTLR's network, and those that the open rules return to
Steps = list[dict[str, list[tuple[str, int]]]]


def _readers(network: Any, place: Place, seen: set[Place]) -> Iterator[tuple[Any, Any, tuple[int, ...]]]:
    """The transitions that read a lexeme next, the preferred first, each with its state and open rules."""
    if place in seen:
        return
    seen.add(place)
    state, stack = network.states[place[0]], place[1]
    if isinstance(state, RuleStopState):
        if stack:
            yield from _readers(network, (stack[-1], stack[:-1]), seen)
        return
    for transition in state.transitions:
        if isinstance(transition, RuleTransition):
            if (back := transition.followState.stateNumber) in stack:
                raise ValueError("a rule calls itself, so its grammar is no finite automaton")
            yield from _readers(network, (transition.target.stateNumber, (*stack, back)), seen)
        elif transition.isEpsilon:
            yield from _readers(network, (transition.target.stateNumber, stack), seen)
        else:
            yield transition, state, stack


def steps(parser: Any, rule: str) -> Steps:
    """The first state is the start. A rule `figure_flagged` counts as `figure`."""
    network, last = parser.atn, parser.atn.maxTokenType
    kinds = {Token.EOF: "EOF"} | {kind: parser.symbolicNames[kind] for kind in range(1, last + 1)}
    places: list[Place] = [(network.ruleToStartState[parser.ruleNames.index(rule)].stateNumber, ())]
    table: Steps = []
    for place in places:
        table.append({})
        for transition, state, stack in _readers(network, place, set()):
            if (after := (transition.target.stateNumber, stack)) not in places:
                places.append(after)
            step = parser.ruleNames[state.ruleIndex].partition("_")[0], places.index(after)
            for kind in kinds:
                if transition.matches(kind, 1, last):
                    table[-1].setdefault(kinds[kind], []).append(step)
    return _merged(table)


def _merged(table: Steps) -> Steps:
    """With one state for all that behave alike."""
    groups = [0] * len(table)
    while True:
        rows = [
            {kind: list(dict.fromkeys((role, groups[to]) for role, to in row[kind])) for kind in sorted(row)}
            for row in table
        ]
        numbers: dict[str, int] = {}
        refined = [numbers.setdefault(repr(own), len(numbers)) for own in zip(groups, rows, strict=True)]
        if refined == groups:
            return list(dict(zip(groups, rows, strict=True)).values())
        groups = refined


def module(parser: Any, rule: str) -> str:
    return _table(parser, steps(parser, rule))


def _table(recognizer: Any, rows: Iterable[object]) -> str:
    """JSON within a string, which loads far faster than the same as Python."""
    text = ",\n".join(json.dumps(row, separators=(",", ":")) for row in rows).replace("'", "\\u0027")
    return f"# Generated from {recognizer.grammarFileName}\n\nTABLE = r'''[\n{text}\n]'''\n"


def _characters(network: Any) -> list[int]:
    """All that the lexer may tell apart. The last stands for every other."""
    named = {
        point
        for state in network.states
        for transition in state.transitions
        for span in (transition.label and transition.label.intervals) or ()
        for point in span
    }
    return [*sorted(named), max(named) + 1]


def _outcome(state: Any, mode: int) -> tuple[int, int]:
    """The type of the lexeme that ends in this state, and the mode after it."""
    kind = state.prediction
    for action in state.lexerActionExecutor.lexerActions if state.lexerActionExecutor else ():
        if isinstance(action, LexerTypeAction):
            kind = action.type
        elif isinstance(action, LexerModeAction):
            mode = action.mode
        else:
            raise ValueError(f"a table cannot hold the lexer command {action}")
    return kind, mode


def lexer_module(lexer: Any, parser: Any) -> str:
    """ANTLR builds a lexer's automaton as it reads. This makes it build the whole, and writes that down."""
    simulator, stream, characters = lexer(InputStream(""))._interp, InputStream(""), _characters(lexer.atn)
    states = []
    for mode, start in enumerate(lexer.atn.modeToStartState):
        simulator.mode = mode
        states.append((mode, simulator.addDFAState(simulator.computeStartState(stream, start))))
    rows = []
    for mode, state in states:
        simulator.mode, targets = mode, []
        for character in characters:
            found = mode, simulator.computeTargetState(stream, state, character)
            if found[1] is not simulator.ERROR and found not in states:
                states.append(found)
            targets.append(-1 if found[1] is simulator.ERROR else states.index(found))
        moves = {chr(own): to for own, to in zip(characters, targets, strict=True) if to != targets[-1]}
        kind, after = _outcome(state, mode) if state.isAcceptState else (0, mode)
        rows.append((moves, targets[-1], parser.symbolicNames[kind] if kind else "", after))
    return _table(lexer, rows)
