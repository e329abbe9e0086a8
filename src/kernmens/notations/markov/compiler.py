"""Compiles Markov to timed notes: a listener makes steps, a machine runs them, and a search chooses the pairs."""

from collections.abc import Callable
from fractions import Fraction
from itertools import pairwise
from random import Random
from typing import Any

from kernmens.diagnostics import Span, quote
from kernmens.notations.generated.MarkovListener import MarkovListener
from kernmens.notations.markov.corpus import LOWEST, WHITE_KEYS, Corpus
from kernmens.notations.markov.machine import Machine, Step
from kernmens.notations.markov.search import choose
from kernmens.notations.parser import END, Explanation, Grammar, Lexeme, MissingSeparator, Tree, end_of, parse
from kernmens.notations.source import Source
from kernmens.writing.timed.music import ZERO, Music, Player, Tonality, Tone, spelled

_TEMPO = Fraction(100)
_HIGHEST_SHIFT = 127 - LOWEST - 35  # it takes the highest pitch of a pair to the highest of MIDI
_SIGNS = ("@", "SUBDOMINANT", "!")
_OPERANDS = ("NAME", "NUMBER", "REVERSE", "(", "[", "{", *_SIGNS)


def _explain(lexemes: list[Lexeme], index: int, expected: list[str]) -> Explanation | None:
    found, before = lexemes[index], lexemes[index - 1]
    if found.kind == before.kind == "?":
        return Explanation("the language does not say what `??` does", "`a ? b` gives one pair between `a` and `b`")
    if found.kind == END and before.kind == ",":
        return Explanation("a comma stands between expressions, and not after the last", "remove it", before.span)
    if expected == ["NUMBER"]:
        message = f"a fragment stands on one side of {quote(before.text)}, and a number must stand on the other"
        return Explanation(message, "write the fundamental as a number: 0 for `@`, 5 for `!!`, 7 for `!`")
    return None


def _unseparated(before: Lexeme, operand: Lexeme) -> Explanation:
    help = "a comma parts two expressions, even on two lines, and `&` joins two fragments"
    return Explanation(f"a comma or an operator is missing after {quote(before.text)}", help, end_of(before))


_GRAMMAR = Grammar(
    "Markov",
    "program",
    dict.fromkeys(_OPERANDS, "a fragment")
    | dict.fromkeys(("NEXT", "NEXT_BUT_ONE", "?", "JOIN", "PLAY"), "an operator"),
    (",",),
    _explain,
    nesting_rule="expression",
    nesting_noun="operators and brackets",
    missing_separator=MissingSeparator(("NAME", "NUMBER", ")", "]", "}", *_SIGNS), _OPERANDS, ",", _unseparated),
)


def compile_markov(source: Source, corpus: Corpus | None, seed: int) -> Music | None:
    """With no corpus, the program is only checked."""
    tree = parse(source, _GRAMMAR)
    tree.walk(listener := _Listener(source, tree))
    if not source.failed and not any(lexeme.kind == "PLAY" for lexeme in tree.lexemes):
        help = "put `0 |` before the fragment to be heard"
        source.add("no-music", "the program plays nothing", tree.root.expression()[-1].span, help)
    if source.failed:
        return None
    machine = Machine(source)
    machine.run(listener.steps)
    if corpus is None or (pairs := choose(machine.draws, corpus, Random(seed), source)) is None:
        return None
    upper, lower = (Player(name, source, machine.outputs[0].span) for name in ("Upper", "Lower"))
    music = Music([upper, lower], ZERO, {ZERO: _TEMPO}, seed=seed)
    previous = None
    for fragment, transposition, span in machine.outputs:
        key = Tonality((transposition * 7 + 5) % 12 - 5)
        if key != previous:
            music.keys[music.end] = previous = key
        for draw in fragment.draws():
            for player, value in zip((lower, upper), pairs[draw], strict=True):
                player.tones.append(Tone(music.end, Fraction(1), spelled(LOWEST + value + transposition, key), span))
            music.end += 1
    return music


class _Listener(MarkovListener):  # type: ignore[misc]
    """Checks names and numbers, and makes the `steps`, in which each operator comes after its operands."""

    def __init__(self, source: Source, tree: Tree) -> None:
        self.steps: list[Step] = []
        self._source, self._tree = source, tree
        self._all_names = dict.fromkeys(name.text for name, sign in pairwise(tree.lexemes) if sign.kind == "=")
        self._defined: set[str] = set()
        if source.failed:  # an assignment may have been passed over, or may lack its sign
            self._defined.update(self._all_names, (x.text for x in tree.lexemes if x.span.line in tree.damaged_lines))

    def exitDrawn(self, ctx: Any) -> None:
        sign = ctx.fundamental()
        fundamental = self._fundamental(sign) if sign.NUMBER() else {"@": 0, "!": 7}.get(sign.getText(), 5)
        self._emit(Machine.draw, ctx.span, fundamental)

    def exitBefore(self, ctx: Any) -> None:
        self._emit_neighbour(ctx, direction=-1)

    def exitAfter(self, ctx: Any) -> None:
        self._emit_neighbour(ctx, direction=1)

    def exitBetween(self, ctx: Any) -> None:
        self._emit(Machine.draw_between, self._tree.lexemes[ctx.op.tokenIndex].span)

    def exitReversed(self, ctx: Any) -> None:
        self._emit(Machine.reverse, ctx.span)

    def exitJoined(self, ctx: Any) -> None:
        self._emit(Machine.join, self._tree.lexemes[ctx.op.tokenIndex].span)

    def enterRepeated(self, ctx: Any) -> None:
        self._emit(Machine.start_loop, ctx.span, self._number(ctx.number(), "the count of `:`", 1, 10**9))

    def exitRepeated(self, ctx: Any) -> None:
        self._emit(Machine.end_loop, ctx.span)

    def exitAssigned(self, ctx: Any) -> None:
        self._defined.add(name := ctx.name().getText())
        self._emit(Machine.assign, ctx.span, name)

    def exitPlayed(self, ctx: Any) -> None:
        self._emit(Machine.play, ctx.span, self._number(ctx.number(), "a transposition", 0, _HIGHEST_SHIFT))

    def exitRecalled(self, ctx: Any) -> None:
        if (name := ctx.name().getText()) not in self._defined:
            help = (
                "assign it before it is used" if name in self._all_names else self._source.hint(name, self._all_names)
            )
            message = f"there is no fragment {quote(name)} here"
            self._source.add("undefined-name", message, ctx.span, help or "assign it first: `name = @,`")
        self._emit(Machine.recall, ctx.span, name)

    def exitGrouped(self, ctx: Any) -> None:
        self._emit(Machine.keep_last, ctx.span, 1)  # changes nothing, but counts towards the limit on steps

    def exitSequence(self, ctx: Any) -> None:
        self._emit(Machine.keep_last, ctx.span, len(ctx.expression()))

    exitProgram = exitSequence

    def _emit(self, operation: Callable[..., None], span: Span, *arguments: int | str) -> None:
        self.steps.append(Step(operation, span, arguments))

    def _emit_neighbour(self, ctx: Any, direction: int) -> None:
        if reach := ctx.reach():
            fundamental = self._fundamental(ctx.number()) if ctx.number() else 0
            self._emit(Machine.draw_neighbour, reach.span, fundamental, direction * (2 if reach.NEXT_BUT_ONE() else 1))

    def _number(self, ctx: Any, what: str, low: int, high: int) -> int:
        return self._source.whole_number(ctx.getText(), ctx.span, what, low, high) or low

    def _fundamental(self, ctx: Any) -> int:
        pitch_class = 0
        for digit in ctx.getText():  # `int` refuses a very long number
            pitch_class = (pitch_class * 10 + int(digit)) % 12
        if pitch_class not in WHITE_KEYS and ctx.span.line not in self._tree.damaged_lines:
            help = "the fundamentals are 0, 2, 4, 5, 7, 9 and 11, for C, D, E, F, G, A and B; `n |` changes the key"
            self._source.add("invalid-value", f"{quote(ctx.getText())} is no note of C major", ctx.span, help)
        return pitch_class
