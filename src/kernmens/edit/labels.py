"""A new spine, with a label beside some notes."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from kernmens.diagnostics import Span, quote
from kernmens.model.events import Event
from kernmens.model.groups import Slice
from kernmens.model.rhythm import to_ticks
from kernmens.model.score import Score
from kernmens.model.structure import Interpretation
from kernmens.reading.grid import Grid
from kernmens.reading.structure.parts import DYNAMICS
from kernmens.syntax.records import spined_lines
from kernmens.syntax.words import LYRICS, as_data, one_line
from kernmens.writing.rows import null_token
from kernmens.writing.saved_score import SavedScore


def add_spine(score: Score, spine_type: str, labels: Mapping[Any, object]) -> Score:
    """Add a spine such as `**deg`, with each label on the line of its note, rest, chord, text or slice.

    It goes on the far right, or beside their staff if it holds lyrics or dynamics for the notes of one.
    """
    saved = SavedScore(score)
    grid, header = saved.grid, "**" + str(spine_type).removeprefix("**")
    if header != one_line(header) or " " in header or header[2:3] in ("", "*"):
        raise ValueError(f"{quote(str(spine_type))} is no type of spine; write one word, like `**deg`")
    if not isinstance(labels, Mapping):
        raise TypeError(f"expected a dict from notes to their labels, not {type(labels).__name__}")
    tokens = _tokens(saved, labels)
    spines = {item.spine for item in labels if isinstance(item, Event)}
    host = spines.pop() if len(spines) == 1 and header in (*LYRICS, *DYNAMICS) else None
    last = len(grid.tracks) if host is None else _last_beside(grid, host)
    lines = list(spined_lines(grid.records.lines[: grid.last_line + 1], grid.tracks[0].line))
    saved_lines = grid.records.saved
    aligned = last == len(grid.tracks) and any("\t\t" in saved_lines[line].strip() for line in lines)
    tabs = max(saved_lines[line].strip().count("\t") for line in lines)
    patches = []
    for line in lines:
        fields, columns = grid.records.lines[line].split("\t"), grid.columns_at(line)
        index = max((i for i, column in enumerate(columns[: len(fields)]) if column.spine <= last), default=0)
        hosted = next((text for text, column in zip(fields, columns, strict=False) if column.spine == host), "")
        if line == lines[0]:
            text = header
        elif line == lines[-1] and set(fields) == {"*-"}:
            text = "*-"
        else:
            text = tokens.get(line) or (hosted if hosted.startswith(("*staff", "*part")) else _filler(fields))
        end = grid.records.span(line, index).end_column
        gap = "\t" * (1 + tabs - saved_lines[line].strip().count("\t")) if aligned else "\t"
        patches.append((Span(line + 1, end, line + 1, end), gap + text))
    return saved.checked(saved.read(patches))


def _tokens(saved: SavedScore, labels: Mapping[Any, object]) -> dict[int, str]:
    """Return the token for each line. Several labels are joined by spaces from the left, unless they are all alike."""
    found: defaultdict[int, list[tuple[int, str]]] = defaultdict(list)
    for item, label in labels.items():
        if isinstance(item, Interpretation):
            raise TypeError(f"{item!r} is on no line of data, so it cannot have a label")
        line = _line_at(saved, item) if isinstance(item, Slice) else saved.line_of(item)
        if label is not None and label != "." and (text := one_line(str(label))):
            found[line].append((0 if isinstance(item, Slice) else item.span.column, text))
    texts = {line: [text for _, text in sorted(placed)] for line, placed in found.items()}
    return {line: as_data(" ".join(words) if len(set(words)) > 1 else words[0]) for line, words in texts.items()}


def _line_at(saved: SavedScore, moment: Slice) -> int:
    saved.line_of(moment.bass)  # to refuse a slice of another score
    cells, time = saved.grid.cells, to_ticks(moment.onset)
    index = bisect_left(cells, time, key=lambda cell: cell.onset)
    while index < len(cells) and cells[index].onset == time and not cells[index].token.ticks:
        index += 1
    if index == len(cells) or cells[index].onset != time:
        raise ValueError(f"no line starts with {moment!r}, so it cannot have a label")
    return cells[index].line


def _last_beside(grid: Grid, host: int) -> int:
    """Return the last of the spines that follow a staff before the next one."""
    return next((track.number - 1 for track in grid.tracks[host:] if track.notation), len(grid.tracks))


def _filler(fields: list[str]) -> str:
    """Return the field for a line with no label. Barlines and section labels run through all spines."""
    if fields[0][0] == "*":
        return next((text for text in fields if text.startswith("*>")), "*")
    return fields[0] if all(text[0] == "=" for text in fields) else null_token(fields[0])
