"""Runs the tables that the lexers and parsers were unrolled into when they were generated."""

import importlib
import json
from functools import cache
from typing import Any

Shape = tuple[str, ...]  # the names of a token's lexeme types

# The state after each character and after any other, or -1; the type of a lexeme that ends here, if one may; and the
# state in which the next lexeme then starts.
_State = tuple[dict[str, int], int, str, int]


@cache
def table(recognizer: str) -> Any:
    return json.loads(importlib.import_module(f"kernmens.syntax.generated.{recognizer}Tables").TABLE)


def scan(lexer: str, text: str) -> tuple[list[str], Shape]:
    """The lexemes, each as long as it can be, and their types. Like ANTLR, it drops what no rule reads."""
    states: list[_State] = table(lexer)
    lexemes, shape = [], []
    start, mode, length = 0, 0, len(text)
    while start < length:
        moves, other, _, _ = states[mode]
        found, at, end = "", start, start + 1
        while at < length and (state := moves.get(text[at], other)) >= 0:
            moves, other, kind, after = states[state]
            at += 1
            if kind:
                found, end, mode = kind, at, after
        if found:
            lexemes.append(text[start:end])
            shape.append(found)
        start = end
    return lexemes, tuple(shape)
