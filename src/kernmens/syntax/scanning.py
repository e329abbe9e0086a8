"""The lexer of interpretations, run from the table that it was unrolled into when it was generated."""

import json
from collections.abc import Iterator
from functools import cache

# The state after each character and after any other, or -1; the type of a lexeme that ends here, if one may; and the
# state in which the next lexeme then starts.
_State = tuple[dict[str, int], int, str, int]


@cache
def _states() -> list[_State]:
    from kernmens.syntax.generated.InterpretationLexerTables import STATES

    states: list[_State] = json.loads(STATES)
    return states


def scan(text: str) -> Iterator[tuple[str, str]]:
    """Each lexeme, as long as it can be, with its type. Like ANTLR, it drops what no rule reads."""
    states, start, mode = _states(), 0, 0
    while start < len(text):
        moves, other, _, _ = states[mode]
        found, end = "", start + 1
        for at in range(start, len(text)):
            if (state := moves.get(text[at], other)) < 0:
                break
            moves, other, kind, after = states[state]
            if kind:
                found, end, mode = kind, at + 1, after
        if found:
            yield text[start:end], found
        start = end
