"""Replaces spans of a text, and keeps all else."""

from kernmens.diagnostics import Fix
from kernmens.syntax.records import LINE_END


def apply(text: str, fixes: list[Fix]) -> str:
    """`fixes` are disjoint."""
    starts = [0, *(match.end() for match in LINE_END.finditer(text)), len(text)]
    pieces: list[str] = []
    position = 0
    for fix in fixes:
        pieces += [text[position : starts[fix.span.line - 1] + fix.span.column - 1], fix.replacement]
        position = starts[fix.span.end_line - 1] + fix.span.end_column - 1
    return "".join([*pieces, text[position:]])
