"""The parse trees of tokens, for listeners of one's own. Their rules are those of the `.g4` files in grammar/."""

from typing import Any

from antlr4 import ParseTreeWalker

from kernmens.diagnostics import quote
from kernmens.limits import MAX_INTERPRETATION_LENGTH
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.reading.tokens import placed_tokens
from kernmens.syntax import grammars
from kernmens.syntax.engine import Grammar, RejectedError, generated
from kernmens.syntax.markings import READERS

# By generated listener, the grammars whose trees it hears.
_HEARD: dict[str, tuple[Grammar[Any], ...]] = {
    "KernParserListener": (grammars.KERN, grammars.SKERN),
    "MensParserListener": (grammars.MENS, grammars.SMENS),
    "BarlineParserListener": (grammars.BARLINE,),
    "InterpretationParserListener": (grammars.INTERPRETATION,),
    "LayoutParserListener": (grammars.LAYOUT,),
    "DynamListener": (grammars.DYNAMIC,),
    "FiguredBassListener": (grammars.FIGURES,),
    "HarmListener": (grammars.NUMERAL,),
    "ChordSymbolListener": (grammars.CHORD_SYMBOL,),
    "FingListener": (grammars.FINGERING,),
}
_BY_START: dict[str, Grammar[Any]] = {"=": grammars.BARLINE, "*": grammars.INTERPRETATION, "!": grammars.LAYOUT}
_BY_SPINE: dict[str, Grammar[Any]] = {
    "**kern": grammars.KERN,
    "**mens": grammars.MENS,
    "**skern": grammars.SKERN,
    "**smens": grammars.SMENS,
    **{kind: reader.grammar for kind, reader in READERS.items()},
}

__all__ = ["parse", "walk", *_HEARD]


def __getattr__(name: str) -> Any:
    if name not in _HEARD:
        raise AttributeError(f"module 'kernmens.grammar' has no attribute {name!r}")
    return generated(name)


def __dir__() -> list[str]:
    return __all__


def parse(token: str, spine_type: str = "**kern") -> Any:
    """Return the parse tree of a token of a spine of that type. Raises ValueError if the grammar rejects it."""
    kind = "**" + spine_type.removeprefix("**")
    if kind not in _BY_SPINE:
        raise ValueError(f"there is no grammar for {quote(kind)}; there is one for {', '.join(_BY_SPINE)}")
    if len(token) > MAX_INTERPRETATION_LENGTH:
        raise ValueError(f"a token may have {MAX_INTERPRETATION_LENGTH:,} characters at most")
    grammar = _BY_START.get(token[:1], _BY_SPINE[kind])
    texts, types = grammar.lex(token)
    try:
        return grammar.parse(types, texts)
    except RejectedError as rejected:
        index = rejected.index
        fault = f"{quote(texts[index])} does not belong there" if index < len(texts) else "it stops short"
        raise ValueError(f"the grammar rejects {quote(token)}: {fault}") from None


def walk(score: Score, listener: Any) -> None:
    """Walk the tree of each token that a listener's grammar reads, in the order of the file.

    The `line` and `column` of each ANTLR token are those in the file; ANTLR counts columns from 0. A token that the
    grammar rejects is passed over.
    """
    if isinstance(listener, type):
        raise TypeError(f"pass a listener, {listener.__name__}(), and not its class")
    bases = {base.__name__ for base in type(listener).__mro__}
    heard: set[Grammar[Any]] = set().union(*(_HEARD[name] for name in bases & _HEARD.keys()))
    if not heard:
        raise TypeError(f"a listener is a subclass of one of {', '.join(_HEARD)}")
    grid = reading_of(score).grid
    tokens = (token for token in placed_tokens(grid) if token.grammar in heard)
    for line, field, start, text, grammar in tokens:
        if len(text) <= MAX_INTERPRETATION_LENGTH:
            texts, types = grammar.lex(text)
            span = grid.records.span(line, field, start, start)
            try:
                tree = grammar.parse(types, texts, span.line, span.column - 1)
            except RejectedError:
                continue
            ParseTreeWalker.DEFAULT.walk(listener, tree)
