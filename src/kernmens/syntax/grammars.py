"""Parsing by shape: the grammar runs once for each sequence of token types, not once for each token.

Each lexer and parser was unrolled into a table when it was generated. ANTLR itself is asked where a shape goes
wrong.
"""

from functools import cached_property
from sys import intern
from typing import TYPE_CHECKING

from kernmens.syntax.cache import Memo
from kernmens.syntax.scanning import Shape as Shape, scan, table

if TYPE_CHECKING:
    from kernmens.syntax.engine import Engine

Roles = tuple[str, ...]  # the names of the rules that read the lexemes of a shape


class ShapeGrammar:
    """A generated lexer and parser behind a cache. They load when first used."""

    def __init__(self, lexer: str, parser: str, rule: str) -> None:
        self._names = lexer, parser
        self.rule = rule
        # The roles of a shape, or the index of the first lexeme that the grammar rejects.
        self.roles: Memo[Shape, Roles | int] = Memo(self._parse, 20_000)

    @cached_property
    def engine(self) -> "Engine":
        from kernmens.syntax.engine import Engine

        return Engine(*self._names)

    def lex(self, text: str) -> tuple[list[str], Shape]:
        return scan(self._names[0], text)

    def _parse(self, shape: Shape) -> Roles | int:
        # By state and type, each rule that may read it, with the state after.
        steps: list[dict[str, list[tuple[str, int]]]] = table(self._names[1])
        readings: dict[int, Roles] = {0: ()}  # by the state that each has come to, the preferred first
        for kind in (*shape, "EOF"):
            before, readings = readings, {}
            for state, roles in before.items():
                for role, after in steps[state].get(kind, ()):
                    if after not in readings:
                        readings[after] = (*roles, role)
        for roles in readings.values():
            return tuple(map(intern, roles[:-1]))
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
