"""Runs the grammar of a notation over a whole file, with recovery, and gives its tree as plain nodes."""

import threading
from bisect import bisect_left
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from antlr4 import CommonTokenStream, ErrorNode, InputStream, ParseTreeListener, PredictionMode, Token
from antlr4.atn.ATNState import ATNState
from antlr4.error.ErrorStrategy import DefaultErrorStrategy
from antlr4.ListTokenSource import ListTokenSource
from antlr4.Token import CommonToken

from kernmens.diagnostics import Span, listing, quote
from kernmens.limits import MAX_NESTING
from kernmens.notations.source import RefusedError, Source
from kernmens.syntax.engine import generated

_LOCK = threading.Lock()  # all parsers of one grammar share their prediction tables
_LOOPS = (ATNState.STAR_LOOP_ENTRY, ATNState.STAR_LOOP_BACK)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
END = "the end of the file"


@dataclass(slots=True)
class Node:
    """A rule, or a lexeme by the name of its type. One that is `damaged` holds something that was passed over."""

    kind: str
    span: Span
    text: str = ""  # of a lexeme, or of a rule that is one lexeme
    children: list["Node"] = field(default_factory=list)
    damaged: bool = False

    def all(self, *kinds: str) -> list["Node"]:
        return [child for child in self.children if child.kind in kinds]

    def get(self, kind: str) -> "Node | None":
        return next((child for child in self.children if child.kind == kind), None)


class Tree(NamedTuple):
    root: Node
    lexemes: list[Node]
    garbled: set[int]  # the lines that a syntax error leaves in doubt


class Wording(NamedTuple):
    message: str
    help: str | None = None
    span: Span | None = None


class Gap(NamedTuple):
    """Two lexemes that can never be neighbours. A separator is supplied, so that the rest is read as it was meant."""

    before: tuple[str, ...]
    after: tuple[str, ...]
    separator: str
    word: Callable[[Node, Node], Wording]


class Grammar(NamedTuple):
    name: str
    start: str  # the rule for a whole file
    words: Mapping[str, str]  # for the types of lexeme that are no fixed text
    fresh_starts: tuple[str, ...]  # a fault is taken for an echo of the last, unless one of these lies between them
    # Better words for a fault, from all lexemes, the index of the wrong one, and the types that could stand there.
    explain: Callable[[list[Node], int, list[str]], Wording | None]
    nesting: tuple[str, str] = ("", "")  # the rule that can hold itself, and what to call it
    gap: Gap | None = None


def parse(source: Source, grammar: Grammar) -> Tree:
    """Faults go to the source. The tree holds what could be read."""
    with _LOCK:
        parser = generated(f"{grammar.name}Parser", "notations")(None)
        garbled: set[int] = set()
        tokens, lexemes = _lex(source, grammar, parser, garbled)
        parser.setTokenStream(stream := CommonTokenStream(ListTokenSource(tokens)))
        parser._interp.predictionMode = PredictionMode.SLL  # where there are two readings, the first is meant
        parser.removeErrorListeners()
        parser._errHandler = _Recovery(source, grammar, lexemes, garbled)
        parser.addParseListener(_Depth(source, grammar, lexemes))
        try:
            return Tree(_plain(getattr(parser, grammar.start)(), lexemes), lexemes, garbled)
        except RecursionError:  # in looking ahead, before the nesting could be counted
            raise _too_deep(source, grammar, lexemes[stream.index]) from None


def _lex(source: Source, grammar: Grammar, parser: Any, garbled: set[int]) -> tuple[list[Any], list[Node]]:
    lexer = generated(f"{grammar.name}Lexer", "notations")(InputStream(source.text))
    tokens: list[Any] = []
    lexemes: list[Node] = []
    gap, stray = grammar.gap, 0
    while not tokens or tokens[-1].type != Token.EOF:
        token = lexer.nextToken()
        start, stop = token.start, token.stop + 1
        lexeme = Node(_type_name(parser, token.type), source.span(start, stop), source.text[start:stop])
        if gap and lexemes and lexemes[-1].kind in gap.before and lexeme.kind in gap.after:
            message, help, span = gap.word(lexemes[-1], lexeme)
            if len(lexemes) != stray:  # one lexeme too many has a gap on each side
                source.add("syntax-error", message, span or lexeme.span, help)
            stray = len(lexemes) + 2
            garbled.update({lexeme.span.line} & {lexemes[-1].span.line})
            tokens.append(CommonToken(token.source, parser.literalNames.index(f"'{gap.separator}'")))
            lexemes.append(Node(gap.separator, after(lexemes[-1]), gap.separator))
        tokens.append(token)
        lexemes.append(lexeme)
    return tokens, lexemes


def after(lexeme: Node) -> Span:
    return Span(lexeme.span.line, lexeme.span.end_column, lexeme.span.line, lexeme.span.end_column)


def _too_deep(source: Source, grammar: Grammar, lexeme: Node) -> RefusedError:
    return source.beyond_limit(f"{grammar.nesting[1]} nest more than {MAX_NESTING} deep", lexeme.span)


def _type_name(parser: Any, number: int) -> str:
    if number == Token.EOF:
        return END
    literal: str = parser.literalNames[number] if number < len(parser.literalNames) else ""
    return literal[1:-1] if literal.startswith("'") else str(parser.symbolicNames[number])


def _plain(tree: Any, lexemes: list[Node]) -> Node:
    """With no recursion, since a long chain of operators makes a deep tree. Rules that read nothing are left out."""
    root = Node("", lexemes[0].span)
    order, pending = [], [(tree, root)]
    while pending:
        context, node = pending.pop()
        order.append(node)
        name = type(context).__name__.removesuffix("Context")
        node.kind, node.damaged = name[0].lower() + name[1:], context.exception is not None
        for child in context.children or ():
            if not hasattr(child, "symbol"):
                node.children.append(Node("", node.span))
                pending.append((child, node.children[-1]))
            elif not isinstance(child, ErrorNode):
                node.children.append(lexemes[child.symbol.tokenIndex])
            elif child.symbol.tokenIndex >= 0 and node.children:  # not supplied by recovery, nor before the rule
                node.damaged = True
    for node in reversed(order):
        node.damaged = node.damaged or any(child.damaged for child in node.children)
        node.children = children = [child for child in node.children if child.text or child.children]
        if children:
            first = children[0].span
            last = next(child.span for child in reversed(children) if child.span.line == first.line)
            node.span = Span(first.line, first.column, first.line, last.end_column)
            node.text = children[0].text if len(children) == 1 else ""
    return root


class _Depth(ParseTreeListener):  # type: ignore[misc]
    def __init__(self, source: Source, grammar: Grammar, lexemes: list[Node]) -> None:
        self._source, self._grammar, self._lexemes, self._rule = source, grammar, lexemes, grammar.nesting[0]
        self._depth = 0

    def enterEveryRule(self, context: Any) -> None:
        self._depth += context.parser.ruleNames[context.getRuleIndex()] == self._rule
        if self._depth > MAX_NESTING:
            raise _too_deep(self._source, self._grammar, self._lexemes[context.start.tokenIndex])

    def exitEveryRule(self, context: Any) -> None:
        self._depth -= context.parser.ruleNames[context.getRuleIndex()] == self._rule


class _Recovery(DefaultErrorStrategy):  # type: ignore[misc]
    """ANTLR's own recovery, in other words. It also stays in a list after a bad item, and skips brackets in pairs."""

    def __init__(self, source: Source, grammar: Grammar, lexemes: list[Node], garbled: set[int]) -> None:
        super().__init__()
        self._garbled = garbled
        self._source, self._grammar, self._lexemes = source, grammar, lexemes
        self._fresh_starts = [index for index, lexeme in enumerate(lexemes) if lexeme.kind in grammar.fresh_starts]
        self._quiet_until = -1
        self._closers: dict[int, int] = {}
        waiting: dict[str, list[int]] = {closer: [] for closer in _CLOSERS.values()}
        for index, lexeme in enumerate(lexemes):
            if lexeme.kind in _CLOSERS:
                waiting[_CLOSERS[lexeme.kind]].append(index)
            elif waiting.get(lexeme.kind):
                self._closers[waiting[lexeme.kind].pop()] = index

    def reportError(self, recognizer: Any, error: Any) -> None:
        self._report(recognizer, missing=False)

    def reportUnwantedToken(self, recognizer: Any) -> None:
        self._report(recognizer, missing=False)

    def reportMissingToken(self, recognizer: Any) -> None:
        self._report(recognizer, missing=True)

    def recoverInline(self, recognizer: Any) -> Any:
        """People leave out a sign more often than they add a word, so that is tried first."""
        if self.singleTokenInsertion(recognizer):
            return self.getMissingSymbol(recognizer)
        return super().recoverInline(recognizer)

    def sync(self, recognizer: Any) -> None:
        state = recognizer.atn.states[recognizer.state]
        following, here = recognizer.atn.nextTokens(state), recognizer.getTokenStream().LA(1)
        if here in following or Token.EPSILON in following or state.stateType not in _LOOPS:
            return
        if here != Token.EOF and here not in (outer := self.getErrorRecoverySet(recognizer)):
            self._report(recognizer, missing=False)
            self.consumeUntil(recognizer, outer.addSet(following))

    def consumeUntil(self, recognizer: Any, wanted: Any) -> None:
        stream = recognizer.getTokenStream()
        while stream.LA(1) != Token.EOF and stream.LA(1) not in wanted:
            for _ in range(self._closers.get(stream.index, stream.index) + 1 - stream.index):
                recognizer.consume()

    def _report(self, parser: Any, *, missing: bool) -> None:
        index, echo = parser.getCurrentToken().tokenIndex, self.errorRecoveryMode
        self.beginErrorCondition(parser)
        if echo or index <= self._quiet_until:
            return
        fresh = bisect_left(self._fresh_starts, index)
        self._quiet_until = self._fresh_starts[fresh] if fresh < len(self._fresh_starts) else len(self._lexemes)
        expected = [_type_name(parser, number) for number in parser.getExpectedTokens()]
        wording = self._grammar.explain(self._lexemes, index, expected) or self._word(index, expected, missing)
        span = wording.span or self._lexemes[index].span
        self._garbled.add(span.line)
        self._source.add("syntax-error", wording.message, span, wording.help)

    def _word(self, index: int, expected: list[str], missing: bool) -> Wording:
        """What is missing is shown where it should be: right after the lexeme before."""
        found, words = self._lexemes[index], {END: END, **self._grammar.words}
        names = list(dict.fromkeys(words.get(kind) or quote(kind) for kind in sorted(expected, key=END.__eq__)))
        wanted = listing(names, len(names), "or")
        if index and (missing or found.kind == END or found.text.isspace()):
            before = self._lexemes[index - 1]
            place = f"at {END}" if found.kind == END else f"after {quote(before.text)}"
            return Wording(f"{wanted} is missing {place}", "add it", after(before))
        return Wording(f"expected {wanted}, not {END if found.kind == END else quote(found.text)}")
