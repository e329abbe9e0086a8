"""Parses a whole file of a notation, with recovery, and walks a listener over the tree."""

import threading
from bisect import bisect_left
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from antlr4 import CommonTokenStream, ErrorNode, InputStream, ParseTreeListener, PredictionMode, TerminalNode, Token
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


class Lexeme(NamedTuple):
    kind: str  # its type as the grammar writes it, such as `NUMBER` or `;`, or else END
    span: Span
    text: str


class Explanation(NamedTuple):
    message: str
    help: str | None = None
    span: Span | None = None  # by default, that of the wrong lexeme


class MissingSeparator(NamedTuple):
    """Some kinds of lexeme can never be neighbours. A separator is put between them, so that the rest reads well."""

    before: tuple[str, ...]
    after: tuple[str, ...]
    separator: str
    explain: Callable[[Lexeme, Lexeme], Explanation]


class Grammar(NamedTuple):
    """Names a grammar of grammar/, and holds what it takes to put its syntax errors into words."""

    name: str
    start_rule: str
    words: Mapping[str, str]  # what messages call the kinds of lexeme that are no fixed text
    boundaries: tuple[str, ...]  # an error is taken for an echo of the last, unless one of these lies between them
    # Gives better words for an error, from all lexemes, the index of the wrong one, and the kinds that could be there.
    explain: Callable[[list[Lexeme], int, list[str]], Explanation | None]
    nesting_rule: str = ""  # the rule that can hold itself
    nesting_noun: str = ""  # what messages call its matches
    missing_separator: MissingSeparator | None = None


class Tree(NamedTuple):
    """The tree holds what could be read. `_prune` says how its contexts differ from those that ANTLR makes."""

    root: Any
    lexemes: list[Lexeme]
    damaged_lines: set[int]  # those that a syntax error leaves in doubt

    def walk(self, listener: Any) -> None:
        """Walk with no recursion. ANTLR's walker recurses, and a long chain of operators is too deep for it."""
        pending = [(self.root, False)]
        while pending:
            ctx, entered = pending.pop()
            if entered:
                ctx.exitRule(listener)
            elif not isinstance(ctx, TerminalNode):
                ctx.enterRule(listener)
                pending.append((ctx, True))
                pending += [(child, False) for child in reversed(ctx.children)]


def parse(source: Source, grammar: Grammar) -> Tree:
    """Parse the text of the source, and add any syntax errors to its report."""
    with _LOCK:
        parser = generated(f"{grammar.name}Parser", "notations")(None)
        damaged_lines: set[int] = set()
        tokens, lexemes = _lex(source, grammar, parser, damaged_lines)
        parser.setTokenStream(stream := CommonTokenStream(ListTokenSource(tokens)))
        parser._interp.predictionMode = PredictionMode.SLL  # where there are two readings, the first is meant
        parser.removeErrorListeners()
        parser._errHandler = _Recovery(source, grammar, lexemes, damaged_lines)
        parser.addParseListener(_NestingLimit(source, grammar, lexemes))
        try:
            root = getattr(parser, grammar.start_rule)()
        except RecursionError:  # in looking ahead, before the nesting could be counted
            raise _too_deep(source, grammar, lexemes[stream.index]) from None
    contexts = [root]
    for ctx in contexts:  # it grows, so that each context comes before its children
        contexts += [child for child in ctx.children or () if not isinstance(child, TerminalNode)]
    for ctx in reversed(contexts):
        _prune(ctx, lexemes)
    return Tree(root, lexemes, damaged_lines)


def _lex(source: Source, grammar: Grammar, parser: Any, damaged_lines: set[int]) -> tuple[list[Any], list[Lexeme]]:
    lexer = generated(f"{grammar.name}Lexer", "notations")(InputStream(source.text))
    tokens: list[Any] = []
    lexemes: list[Lexeme] = []
    missing, echo_index = grammar.missing_separator, 0
    while not tokens or tokens[-1].type != Token.EOF:
        token = lexer.nextToken()
        start, stop = token.start, token.stop + 1
        lexeme = Lexeme(_kind(parser, token.type), source.span(start, stop), source.text[start:stop])
        if missing and lexemes and lexemes[-1].kind in missing.before and lexeme.kind in missing.after:
            message, help, span = missing.explain(lexemes[-1], lexeme)
            if len(lexemes) != echo_index:  # one lexeme too many lacks a separator on each side
                source.add("syntax-error", message, span or lexeme.span, help)
            echo_index = len(lexemes) + 2
            if lexeme.span.line == lexemes[-1].span.line:
                damaged_lines.add(lexeme.span.line)
            tokens.append(CommonToken(token.source, parser.literalNames.index(f"'{missing.separator}'")))
            lexemes.append(Lexeme(missing.separator, end_of(lexemes[-1]), missing.separator))
        tokens.append(token)
        lexemes.append(lexeme)
    return tokens, lexemes


def end_of(lexeme: Lexeme) -> Span:
    return Span(lexeme.span.line, lexeme.span.end_column, lexeme.span.line, lexeme.span.end_column)


def _too_deep(source: Source, grammar: Grammar, lexeme: Lexeme) -> RefusedError:
    return source.beyond_limit(f"{grammar.nesting_noun} nest more than {MAX_NESTING} deep", lexeme.span)


def _kind(parser: Any, token_type: int) -> str:
    if token_type == Token.EOF:
        return END
    literal: str = parser.literalNames[token_type] if token_type < len(parser.literalNames) else ""
    return literal[1:-1] if literal.startswith("'") else str(parser.symbolicNames[token_type])


def _prune(ctx: Any, lexemes: list[Lexeme]) -> None:
    """Drop the lexemes that recovery skipped or made up and the rules that read nothing, and add two attributes.

    `ctx.span` is the first line of what it holds. `ctx.damaged` says that something inside it failed or was skipped.
    """
    children, spans = [], []
    damaged, begun = ctx.exception is not None, False
    for child in ctx.children or ():
        if isinstance(child, ErrorNode):
            damaged |= begun and child.symbol.tokenIndex >= 0  # not skipped before the rule, nor made up
            continue
        begun = True
        if not isinstance(child, TerminalNode):
            damaged |= child.damaged
            span = child.span
        else:
            span = None if child.symbol.type == Token.EOF else lexemes[child.symbol.tokenIndex].span
        if span:
            children.append(child)
            spans.append(span)
    ctx.children, ctx.damaged, ctx.span = children, damaged, spans[0] if spans else None
    if len(spans) > 1:
        last = next(span for span in reversed(spans) if span.line == spans[0].line)
        ctx.span = Span(last.line, spans[0].column, last.line, last.end_column)


class _NestingLimit(ParseTreeListener):  # type: ignore[misc]
    def __init__(self, source: Source, grammar: Grammar, lexemes: list[Lexeme]) -> None:
        self._source, self._grammar, self._lexemes = source, grammar, lexemes
        self._depth = 0

    def enterEveryRule(self, ctx: Any) -> None:
        self._depth += ctx.parser.ruleNames[ctx.getRuleIndex()] == self._grammar.nesting_rule
        if self._depth > MAX_NESTING:
            raise _too_deep(self._source, self._grammar, self._lexemes[ctx.start.tokenIndex])

    def exitEveryRule(self, ctx: Any) -> None:
        self._depth -= ctx.parser.ruleNames[ctx.getRuleIndex()] == self._grammar.nesting_rule


class _Recovery(DefaultErrorStrategy):  # type: ignore[misc]
    """Recovers as ANTLR does, but has our messages, stays in a list after a bad item, and skips brackets in pairs."""

    def __init__(self, source: Source, grammar: Grammar, lexemes: list[Lexeme], damaged_lines: set[int]) -> None:
        super().__init__()
        self._source, self._grammar, self._lexemes, self._damaged_lines = source, grammar, lexemes, damaged_lines
        self._boundaries = [index for index, lexeme in enumerate(lexemes) if lexeme.kind in grammar.boundaries]
        self._quiet_until = -1
        self._closers: dict[int, int] = {}  # from the index of an opening bracket to that of its partner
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
        following = bisect_left(self._boundaries, index)
        self._quiet_until = self._boundaries[following] if following < len(self._boundaries) else len(self._lexemes)
        expected = [_kind(parser, token_type) for token_type in parser.getExpectedTokens()]
        explanation = self._grammar.explain(self._lexemes, index, expected) or self._explain(index, expected, missing)
        span = explanation.span or self._lexemes[index].span
        self._damaged_lines.add(span.line)
        self._source.add("syntax-error", explanation.message, span, explanation.help)

    def _explain(self, index: int, expected: list[str], missing: bool) -> Explanation:
        """Word any error. What is missing is shown where it should be: right after the lexeme before."""
        found, words = self._lexemes[index], {END: END, **self._grammar.words}
        names = list(dict.fromkeys(words.get(kind) or quote(kind) for kind in sorted(expected, key=END.__eq__)))
        wanted = listing(names, len(names), "or")
        if index and (missing or found.kind == END or found.text.isspace()):
            before = self._lexemes[index - 1]
            place = f"at {END}" if found.kind == END else f"after {quote(before.text)}"
            return Explanation(f"{wanted} is missing {place}", "add it", end_of(before))
        return Explanation(f"expected {wanted}, not {END if found.kind == END else quote(found.text)}")
