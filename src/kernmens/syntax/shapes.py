"""Parsing by shape: the grammar runs once for each sequence of token types, not once for each token."""

import re
from functools import cached_property
from typing import TYPE_CHECKING

from kernmens.syntax.cache import Memo

if TYPE_CHECKING:
    from kernmens.syntax.engine import Engine

Shape = tuple[str, ...]  # the names of a token's lexeme types
Roles = tuple[str, ...]  # the names of the rules that read them

# No lexeme is longer than a run of digits or of one character, so a text can be lexed run by run.
# What a run is, and whether it is one lexeme at all, is the generated lexer's to say.
_RUNS = re.compile(r"([0-9]+|(.)\2*)", re.DOTALL)
_SEVERAL = ""


class ShapeGrammar:
    """A generated lexer and parser behind two caches. They load when first used."""

    def __init__(self, lexer: str, parser: str, rule: str) -> None:
        self._names = lexer, parser
        self.rule = rule
        self.types: Memo[str, str] = Memo(self._type_of, 5_000)
        # The roles of a shape, or the index of the first lexeme that the grammar rejects.
        self.roles: Memo[Shape, Roles | int] = Memo(self._parse, 20_000)

    @cached_property
    def engine(self) -> "Engine":
        from kernmens.syntax.engine import Engine

        return Engine(*self._names)

    def lex(self, text: str) -> tuple[list[str], Shape]:
        runs = [run for run, _ in _RUNS.findall(text)]
        shape = tuple(map(self.types.__getitem__, runs))
        return self.engine.lex(text) if _SEVERAL in shape else (runs, shape)

    def _type_of(self, run: str) -> str:
        _, shape = self.engine.lex(run)
        return shape[0] if len(shape) == 1 else _SEVERAL

    def _parse(self, shape: Shape) -> Roles | int:
        from kernmens.syntax.engine import RejectedError

        try:
            return self.engine.roles(self.rule, shape)
        except RejectedError as rejected:
            return rejected.index


KERN = ShapeGrammar("KernLexer", "KernParser", "member")
SKERN = ShapeGrammar("KernLexer", "SkernParser", "member")
MENS = ShapeGrammar("MensLexer", "MensParser", "member")
SMENS = ShapeGrammar("MensLexer", "SmensParser", "member")
BARLINE = ShapeGrammar("BarlineLexer", "BarlineParser", "barline")


def extent(lexemes: list[str], first: int, last: int | None = None) -> tuple[int, int]:
    """Where the lexemes from `first` to `last` start and end in their token."""
    start = sum(map(len, lexemes[:first]))
    return start, start + sum(map(len, lexemes[first : (first if last is None else last) + 1]))
