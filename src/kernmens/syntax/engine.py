"""Runs a generated lexer, parser and listener on the text of one token."""

import pkgutil
import threading
from collections.abc import Sequence
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeVar, cast

from antlr4 import CommonTokenStream, InputStream, ParserRuleContext, PredictionMode, Token
from antlr4.atn.ATNDeserializer import SERIALIZED_VERSION
from antlr4.error.Errors import ParseCancellationException
from antlr4.error.ErrorStrategy import BailErrorStrategy
from antlr4.ListTokenSource import ListTokenSource
from antlr4.Token import CommonToken

from kernmens.extras import WrongRuntimeError
from kernmens.syntax.cache import Memo

V = TypeVar("V")

_ATN_VERSION = 4  # the form in which ANTLR 4.10 and later store a grammar
_MOST_TREES = 5_000  # kept for one grammar
# Lexers and parsers keep state, all those of one grammar share their prediction tables, and texts share a tree.
_LOCK = threading.Lock()


class Lexed(NamedTuple):
    """What a lexer makes of a token: the text of each lexeme, and the name of its type."""

    texts: list[str]
    types: tuple[str, ...]


class RejectedError(Exception):
    """The grammar has no reading for the lexeme at `index`; one past the last means that more must follow."""

    def __init__(self, index: int) -> None:
        super().__init__(index)
        self.index = index


class MeaningError(Exception):
    """A listener raises this where the spelling is right, but the lexeme at `index` makes no sense."""

    def __init__(self, reason: str, context: Any) -> None:
        super().__init__(reason)
        self.index: int = context.start.tokenIndex


class _Tree(NamedTuple):
    """A parse tree laid flat: its tokens from left to right, and its rules in the order in which a walk leaves them."""

    tokens: list[Any]
    rules: list[Any]


class _Bail(BailErrorStrategy):  # type: ignore[misc]
    """Stops at the first fault, and spends no time on wording it: messages here speak of music."""

    def reportError(self, recognizer: Any, error: Any) -> None:
        pass


def generated(name: str, layer: str = "syntax") -> Any:
    """Return a generated class, which loads when it is first asked for."""
    if SERIALIZED_VERSION != _ATN_VERSION:
        raise WrongRuntimeError(
            "kernmens needs antlr4-python3-runtime 4.13, and this environment has an older one; OmegaConf before 2.4 "
            "and Hydra before 1.4 pin it to 4.9. Upgrade those and the runtime, or give kernmens its own environment"
        )
    return pkgutil.resolve_name(f"kernmens.{layer}.generated.{name}:{name}")


class Grammar(Generic[V]):
    """A generated lexer and parser, the rule to start from, and the listener whose `value` is the result.

    All are given by name, so that only the grammars that a file needs are loaded.
    """

    def __init__(self, lexer: str, parser: str, rule: str, listener: str, largest_kept: int = 24) -> None:
        self._lexer_name = lexer
        self._parser_name = parser
        self._listener_name = listener
        self._rule = rule
        self._largest_kept = largest_kept  # lexemes of a tree that is worth keeping
        # By the types of the lexemes: their tree, or the index of the one that is rejected.
        self._trees: Memo[tuple[str, ...], _Tree | int] = Memo(self._flat_tree, _MOST_TREES)

    @cached_property
    def _lexer(self) -> Any:
        lexer = generated(self._lexer_name)(InputStream(""))
        lexer.removeErrorListeners()
        return lexer

    @cached_property
    def _parser(self) -> Any:
        parser = generated(self._parser_name)(None)
        parser._errHandler = _Bail()
        parser.removeErrorListeners()
        return parser

    @cached_property
    def listener(self) -> Any:
        return pkgutil.resolve_name(f"kernmens.syntax.listeners.{self._listener_name}")

    @cached_property
    def type_names(self) -> list[str]:
        return list(self._parser.symbolicNames)

    @cached_property
    def rule_names(self) -> list[str]:
        return list(self._parser.ruleNames)

    def lex(self, text: str) -> Lexed:
        with _LOCK:
            self._lexer.inputStream = InputStream(text)
            tokens = self._lexer.getAllTokens()
        names = self.type_names
        return Lexed([text[t.start : t.stop + 1] for t in tokens], tuple([names[t.type] for t in tokens]))

    def read(self, lexed: Lexed) -> V:
        """Return the value that the listener builds. Raises RejectedError or MeaningError.

        A tree depends on the types of the lexemes alone. So texts of the same types share one, and the listener hears
        it again with new lexemes. It hears only the exits from rules.
        """
        types = lexed.types
        tree = self._trees[types] if len(types) <= self._largest_kept else self._flat_tree(types)
        if isinstance(tree, int):
            raise RejectedError(tree)
        listener = self.listener()
        with _LOCK:
            for token, text in zip(tree.tokens, lexed.texts, strict=False):  # EOF has no text
                token.text = text
            for rule in tree.rules:
                rule.exitRule(listener)
        return cast(V, listener.value)

    def parse(self, types: Sequence[str], texts: Sequence[str] = (), line: int = 1, column: int = 0) -> Any:
        """Return a new parse tree, whose leaves have these texts from that place on. Raises RejectedError."""
        parser = self._parser  # threads that are the first to ask may each make one
        tokens = [CommonToken(type=getattr(parser, name)) for name in types]
        for token, text in zip(tokens, texts, strict=False):
            token.text, token.line, token.column = text, line, column
            column += len(text)
        end = CommonToken(type=Token.EOF)
        end.text, end.line, end.column = "", line, column
        stream = CommonTokenStream(ListTokenSource([*tokens, end]))
        with _LOCK:
            # SLL is quick, and right whenever it accepts. Only full LL can be trusted to reject.
            for mode in (PredictionMode.SLL, PredictionMode.LL):
                stream.seek(0)
                parser.setTokenStream(stream)
                parser.state = -1  # a parse that bailed out leaves its state behind
                parser._interp.predictionMode = mode
                try:
                    return getattr(parser, self._rule)()
                except ParseCancellationException as error:
                    # The tree refers to the error, whose traceback would keep the callers' whole score in a cycle.
                    rejected = error.args[0].with_traceback(None).offendingToken.tokenIndex
        raise RejectedError(rejected)

    def _flat_tree(self, types: tuple[str, ...]) -> _Tree | int:
        tree = _Tree([], [])
        try:
            _flatten(self.parse(types), tree)
        except RejectedError as rejected:
            return rejected.index
        return tree


def _flatten(rule: Any, tree: _Tree) -> None:
    for child in rule.children or ():
        child.parentCtx = None  # a tree with no cycles is freed at once, even while the collector is paused
        if isinstance(child, ParserRuleContext):
            _flatten(child, tree)
        else:
            tree.tokens.append(child.symbol)
    tree.rules.append(rule)


def extent(texts: Sequence[str], first: int, last: int | None = None) -> tuple[int, int]:
    """Return where the lexemes from `first` to `last` start and end in their token."""
    start = sum(map(len, texts[:first]))
    return start, start + sum(map(len, texts[first : (first if last is None else last) + 1]))
