"""Turns a score into tokens for training a model."""

from collections.abc import Iterator
from typing import Literal, get_args

from kernmens.model.score import Score
from kernmens.model.tokens import Role
from kernmens.omr.normal.choices import SMT
from kernmens.omr.normal.form import printed_form
from kernmens.reading.building.builder import reading_of
from kernmens.writing.sheet import Sheet

Level = Literal["note", "subnote", "smt"]
LEVELS = get_args(Level)


def tokenize(score: Score, level: Level = "note") -> list[str]:
    """Return the tokens of a score, without its comments. `read` turns them back into the same notes.

    The level `smt` gives those of the Sheet Music Transformer: the parts of the notes of a plain normal form.
    At that level, a score of **kern has no header.
    """
    if level not in LEVELS:
        raise ValueError(f"level must be 'note', 'subnote' or 'smt', not {level!r}")
    tracks = reading_of(score).grid.tracks
    if not tracks or (level == "smt" and not any(track.notation for track in tracks)):
        return []
    sheet = Sheet(printed_form(score, SMT) if level == "smt" else score)
    last = sheet.grid.columns_at(sheet.rows[-1].line + 1) if sheet.rows else sheet.grid.layouts[0][1]
    types = sheet.types(sheet.grid.layouts[0][1])
    rows = [] if level == "smt" and set(types) == {"**kern"} else [[[name] for name in types]]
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
        lexemes = sheet.reader(cell).notes.lexemes(member) if cell and level != "note" else []
        pieces: list[str] = []
        for role, lexeme in lexemes:
            if role in (Role.PERCENT, Role.WHOLES) or (level == "smt" and pieces and _is_one_token(pieces[-1], lexeme)):
                pieces[-1] += lexeme
            else:
                pieces += list(lexeme) if role in (Role.DOTS, Role.BEAM, Role.CURVE) else [lexeme]
        yield from pieces or [member]


def _is_one_token(before: str, lexeme: str) -> bool:
    """Tell whether the Sheet Music Transformer joins two lexemes, as in `#X`, `-y` and `&(`."""
    return (before[-1] in "#-n" and lexeme in ("X", "y")) or (before == "&" and lexeme in ("(", ")"))
