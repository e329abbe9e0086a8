"""Replaces spans of a text, and keeps all else."""

from kernmens.diagnostics import Fix
from kernmens.syntax.records import LINE_END, Records


def apply(text: str, fixes: list[Fix]) -> str:
    """Return a text with these fixes made. They must be in order, and must not overlap."""
    starts = [0, *(match.end() for match in LINE_END.finditer(text)), len(text)]
    pieces: list[str] = []
    position = 0
    for fix in fixes:
        pieces += [text[position : starts[fix.span.line - 1] + fix.span.column - 1], fix.replacement]
        position = starts[fix.span.end_line - 1] + fix.span.end_column - 1
    return "".join([*pieces, text[position:]])


def refill_line(records: Records, line: int, fields: list[str]) -> str:
    """Return a saved line with other fields in it, and its tabs as they were."""
    text = records.saved[line]
    for index in reversed(range(len(fields))):
        span = records.span(line, index)
        text = text[: span.column - 1] + fields[index] + text[span.end_column - 1 :]
    return text
