"""The one place that drives ANTLR. It is imported when the first token is parsed."""

import importlib
import threading
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from antlr4 import CommonTokenStream, InputStream, ParseTreeListener, ParseTreeWalker, PredictionMode, Token
from antlr4.atn.ATNDeserializer import SERIALIZED_VERSION
from antlr4.error.Errors import ParseCancellationException
from antlr4.error.ErrorStrategy import BailErrorStrategy
from antlr4.ListTokenSource import ListTokenSource
from antlr4.Token import CommonToken

from kernmens.extras import WrongRuntimeError
from kernmens.syntax.cache import Memo

_ATN_VERSION = 4  # the form in which ANTLR 4.10 and later store a grammar
# Lexers and parsers keep state, and all those of one grammar share their prediction tables.
_LOCK = threading.Lock()

_Tree = tuple[list[Any], list[Any]]


class RejectedError(Exception):
    """The grammar has no reading for the lexeme at `index`; one past the last means that more must follow."""

    def __init__(self, index: int) -> None:
        super().__init__(index)
        self.index = index


class _Bail(BailErrorStrategy):  # type: ignore[misc]
    """Stops at the first fault, and spends no time on wording it: messages here speak of music."""

    def reportError(self, recognizer: Any, error: Any) -> None:
        pass


class _RoleListener(ParseTreeListener):  # type: ignore[misc]
    """Records, for each lexeme, the name of the rule that read it. A rule `figure_flagged` counts as `figure`."""

    def __init__(self, rule_names: list[str]) -> None:
        self._rule_names = [name.partition("_")[0] for name in rule_names]
        self.roles: list[str] = []

    def visitTerminal(self, node: Any) -> None:
        if node.symbol.type != Token.EOF:
            self.roles.append(self._rule_names[node.parentCtx.getRuleIndex()])


class _NodeListener(ParseTreeListener):  # type: ignore[misc]
    def __init__(self) -> None:
        self.leaves: list[Any] = []
        self.rules: list[Any] = []

    def visitTerminal(self, node: Any) -> None:
        self.leaves.append(node.symbol)

    def exitEveryRule(self, ctx: Any) -> None:
        self.rules.append(ctx)


def generated(name: str, layer: str = "syntax") -> Any:
    if SERIALIZED_VERSION != _ATN_VERSION:
        raise WrongRuntimeError(
            "kernmens needs antlr4-python3-runtime 4.13, and this environment has an older one; OmegaConf before 2.4 "
            "and Hydra before 1.4 pin it to 4.9. Upgrade those and the runtime, or give kernmens its own environment"
        )
    return getattr(importlib.import_module(f"kernmens.{layer}.generated.{name}"), name)


class Engine:
    """A generated lexer and parser."""

    def __init__(self, lexer: str, parser: str) -> None:
        self._lexer_name = lexer
        self._parser = generated(parser)(None)
        self._parser._errHandler = _Bail()
        self._parser.removeErrorListeners()
        self.type_names: list[str] = self._parser.symbolicNames
        self.rule_names: list[str] = self._parser.ruleNames
        self._types = {name: number for number, name in enumerate(self.type_names)}
        # The leaves and rules of a shape's tree, or the index of the lexeme that is rejected.
        self._trees: Memo[tuple[str, tuple[str, ...]], _Tree | int] = Memo(self._flattened, 1_000)

    @cached_property
    def _lexer(self) -> Any:
        return generated(self._lexer_name)(InputStream(""))

    def lex(self, text: str) -> tuple[list[str], tuple[str, ...]]:
        """The lexemes of a text and the names of their types. Every lexer here takes any character."""
        with _LOCK:
            self._lexer.inputStream = InputStream(text)
            tokens = self._lexer.getAllTokens()
        return [text[t.start : t.stop + 1] for t in tokens], tuple(self.type_names[t.type] for t in tokens)

    def parse(self, rule: str, types: Sequence[str], lexemes: Sequence[str] | None = None) -> Any:
        """The parse tree. It depends on the types alone; the lexemes only label its leaves."""
        tokens = [CommonToken(type=self._types[name]) for name in types]
        for token, lexeme in zip(tokens, lexemes or (), strict=False):
            token.text = lexeme
        stream = CommonTokenStream(ListTokenSource([*tokens, CommonToken(type=Token.EOF)]))
        with _LOCK:
            # SLL is quick, and right whenever it accepts. Only full LL can be trusted to reject.
            for mode in (PredictionMode.SLL, PredictionMode.LL):
                stream.seek(0)
                self._parser.setTokenStream(stream)
                self._parser.state = -1  # a parse that bailed out leaves its state behind
                self._parser._interp.predictionMode = mode
                try:
                    return getattr(self._parser, rule)()
                except ParseCancellationException as error:
                    rejected = error.args[0].offendingToken.tokenIndex
        raise RejectedError(rejected)

    def roles(self, rule: str, types: Sequence[str]) -> tuple[str, ...]:
        listener = _RoleListener(self.rule_names)
        ParseTreeWalker.DEFAULT.walk(listener, self.parse(rule, types))
        return tuple(listener.roles)

    def listen(self, listener: Any, rule: str, types: tuple[str, ...], lexemes: Sequence[str]) -> None:
        """Tell the listener of the exit from each rule. Texts of one shape share a tree, with new labels."""
        tree = self._trees[rule, types]
        if isinstance(tree, int):
            raise RejectedError(tree)
        leaves, rules = tree
        with _LOCK:
            for leaf, lexeme in zip(leaves, lexemes, strict=False):
                leaf.text = lexeme
            for context in rules:
                context.exitRule(listener)

    def _flattened(self, key: tuple[str, tuple[str, ...]]) -> _Tree | int:
        listener = _NodeListener()
        try:
            ParseTreeWalker.DEFAULT.walk(listener, self.parse(*key))
        except RejectedError as rejected:
            return rejected.index
        return listener.leaves, listener.rules
