"""Parsing by shape: the grammar runs once for each sequence of token types, not once for each token.

Each parser was unrolled into a table when it was generated, and that reads the shapes which the grammar accepts. ANTLR
itself is asked where a shape goes wrong, and what a rare run of characters is.
"""

import importlib
import json
import re
from functools import cached_property
from operator import itemgetter
from sys import intern
from typing import TYPE_CHECKING

from kernmens.syntax.cache import Memo

if TYPE_CHECKING:
    from kernmens.syntax.engine import Engine

Shape = tuple[str, ...]  # the names of a token's lexeme types
Roles = tuple[str, ...]  # the names of the rules that read them

# No lexeme is longer than a run of digits or of one character, so a text can be lexed run by run.
# What a run is, and whether it is one lexeme at all, is the generated lexer's to say.
_RUNS = re.compile(r"([0-9]+|(.)\2*)", re.DOTALL)
_WHOLE = itemgetter(0)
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

    @cached_property
    def _tables(self) -> tuple[dict[str, str], list[dict[str, list[tuple[str, int]]]]]:
        """The types of common runs. And by state and type, each rule that may read it, with the state after."""
        tables = importlib.import_module(f"kernmens.syntax.generated.{self._names[1]}Tables")
        types = {run: kind for kind, runs in json.loads(tables.TYPES).items() for run in runs.split(" ")}
        return types, json.loads(tables.STEPS)

    def lex(self, text: str) -> tuple[list[str], Shape]:
        runs = list(map(_WHOLE, _RUNS.findall(text)))
        shape = tuple(map(self.types.__getitem__, runs))
        return self.engine.lex(text) if _SEVERAL in shape else (runs, shape)

    def _type_of(self, run: str) -> str:
        if run in self._tables[0]:
            return self._tables[0][run]
        _, shape = self.engine.lex(run)
        return shape[0] if len(shape) == 1 else _SEVERAL

    def _parse(self, shape: Shape) -> Roles | int:
        steps = self._tables[1]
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
