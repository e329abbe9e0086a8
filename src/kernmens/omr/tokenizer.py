"""Turns a score into tokens for training a model."""

from collections.abc import Iterator
from typing import Literal

from kernmens.model.score import Score
from kernmens.model.tokens import Role
from kernmens.reading.building.builder import reading_of
from kernmens.writing.sheet import Sheet


def tokenize(score: Score, level: Literal["note", "subnote"] = "note") -> list[str]:
    """Return the tokens of a score, without its comments. `read` turns them back into the same notes."""
    if level not in ("note", "subnote"):
        raise ValueError(f"level must be 'note' or 'subnote', not {level!r}")
    if not reading_of(score).grid.tracks:
        return []
    sheet = Sheet(score)
    last = sheet.grid.columns_at(sheet.rows[-1].line + 1) if sheet.rows else sheet.grid.layouts[0][1]
    rows = [[[name] for name in sheet.types(sheet.grid.layouts[0][1])]]
    for row in sheet.rows:
        if not row.fields[0].startswith("!"):
            rows.append([list(_field(sheet, row.line, index, text, level)) for index, text in enumerate(row.fields)])
    if last:
        rows.append([["*-"]] * len(last))
    tokens: list[str] = []
    for fields in rows:
        for pieces in fields:
            tokens += [*pieces, "<t>"]
        tokens[-1] = "<b>"
    return tokens


def _field(sheet: Sheet, line: int, index: int, text: str, level: str) -> Iterator[str]:
    cell = sheet.cells.get((line, index))
    for number, member in enumerate(text.split()):
        if number:
            yield "<s>"
        lexemes = sheet.reader(cell).notes.lexemes(member) if cell and level == "subnote" else []
        pieces: list[str] = []
        for role, lexeme in lexemes:
            if role in (Role.PERCENT, Role.WHOLES):
                pieces[-1] += lexeme
            else:
                pieces += list(lexeme) if role in (Role.DOTS, Role.BEAM, Role.CURVE) else [lexeme]
        yield from pieces or [member]
