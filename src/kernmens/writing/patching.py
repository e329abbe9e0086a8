"""Replaces spans of a text, and keeps all else."""

from collections.abc import Iterable, Mapping
from operator import itemgetter

from kernmens.diagnostics import Span
from kernmens.model.cells import Position
from kernmens.syntax.records import LINE_END, Records

Patch = tuple[Span, str]  # a place in the saved text, and what is to stand there


def apply(text: str, patches: Iterable[Patch]) -> str:
    """Return a text with these patches made. They must not overlap."""
    starts = [0, *(match.end() for match in LINE_END.finditer(text)), len(text)]
    pieces: list[str] = []
    position = 0
    for span, replacement in sorted(patches, key=itemgetter(0)):
        pieces += [text[position : starts[span.line - 1] + span.column - 1], replacement]
        position = starts[span.end_line - 1] + span.end_column - 1
    return "".join([*pieces, text[position:]])


def refill_line(records: Records, line: int, fields: list[str]) -> str:
    """Return a saved line with other fields in it, and its tabs as they were."""
    text = records.saved[line]
    for index in reversed(range(len(fields))):
        span = records.span(line, index)
        text = text[: span.column - 1] + fields[index] + text[span.end_column - 1 :]
    return text


def field_patches(records: Records, fields: Mapping[Position, str], dropped: Iterable[int] = ()) -> list[Patch]:
    """Return the patches that give these fields other texts, and remove the `dropped` lines. All tabs stay."""
    gone = set(dropped)
    patches = [(Span(line + 1, 1, line + 2, 1), "") for line in gone]
    patches += [
        (records.span(line, field), text)
        for (line, field), text in fields.items()
        if line not in gone and text != records.lines[line].split("\t", field + 1)[field]
    ]
    return patches
