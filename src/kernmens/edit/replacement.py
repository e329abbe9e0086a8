"""Other pitches, durations and tokens in the place of those that a score has."""

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import Any

from kernmens.diagnostics import Severity, quote
from kernmens.edit.line_layout import retimed
from kernmens.loading.document import Document
from kernmens.model.cells import Position
from kernmens.model.events import Chord, Note, Rest
from kernmens.model.internals import cell_of, offset_of
from kernmens.model.length_spelling import mensural_figure, note_value
from kernmens.model.pitch import Pitch
from kernmens.model.rhythm import Notation, NoteValue, exact
from kernmens.model.score import Score
from kernmens.model.structure import Interpretation
from kernmens.model.texts import Text
from kernmens.model.tokens import Token
from kernmens.reading.cursors import PATHS
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.mensural.accidentals import in_signature
from kernmens.syntax.note_text import with_duration, with_members
from kernmens.syntax.respelling import with_pitch
from kernmens.syntax.words import as_data, one_line
from kernmens.writing.patching import Patch
from kernmens.writing.saved_score import SavedScore
from kernmens.writing.sheet import reader_of

Change = Pitch | NoteValue | Fraction | float | str
_PITCH_NAME = re.compile(r"[A-G][#b]{0,2}[0-9]")
_WHOLE_CHORD = -1  # in the place of the offset of one of its notes


def replace(score: Score, changes: Mapping[Any, Change], *, recover: bool = False) -> Score:
    """Give notes, rests and chords another `Pitch`, another duration, or as a `str` another token.

    A `Text` or an `Interpretation` takes a `str`. A pitch passes to the notes that are tied to its note. The lines are
    laid out anew where durations need it. New errors raise InvalidScoreError, unless `recover` is set.
    """
    saved = SavedScore(score)
    if not isinstance(changes, Mapping):
        raise TypeError(f"expected a dict from notes to what they become, not {type(changes).__name__}")
    members: dict[Position, dict[int, Change]] = {}  # for each token, by the offset of a note in it
    fields: dict[Position, str] = {}
    for item, change in changes.items():
        line = saved.line_of(item)
        if isinstance(item, Text | Interpretation):
            fields[line, _field_of(saved.grid, item)] = _other_token(item, change)
        else:
            by_offset = dict(_by_member(item, change))
            members.setdefault(cell_of(item).position, {}).update(by_offset)
    for item, change in changes.items():
        for note in _tied(item) if isinstance(item, Note) and isinstance(change, Pitch) else ():
            if offset_of(note) in (by_offset := members.setdefault(cell_of(note).position, {})):
                break
            by_offset[offset_of(note)] = change
    tokens: dict[Position, Token] = {}
    for place, by_offset in members.items():
        if cell := saved.grid.cell_at(*place):
            fields[place] = _token(saved.grid, cell, by_offset)
            if (token := reader_of(saved.grid, cell).tokens[fields[place]]).ticks != cell.token.ticks:
                tokens[place] = token
    document = saved.read(_in_place(saved.grid, fields))
    if tokens and (faults := _faults(document)):
        patches, left = retimed(saved, fields, tokens)
        other = saved.read([*patches, *_in_place(saved.grid, left)])
        document = other if _faults(other) < faults else document
    return saved.checked(document, recover)


def _faults(document: Document) -> int:
    return sum(d.severity is Severity.ERROR or d.code == "mensural-out-of-step" for d in document.diagnostics())


def _in_place(grid: Grid, fields: dict[Position, str]) -> list[Patch]:
    return [(grid.records.span(*place), text) for place, text in fields.items()]


def _field_of(grid: Grid, item: Text | Interpretation) -> int:
    return grid.records.starts(item.span.line - 1).index(item.span.column - 1)


def _other_token(item: Text | Interpretation, change: Change) -> str:
    if not isinstance(change, str):
        raise TypeError(f"{item!r} can become a str, not {type(change).__name__}")
    if isinstance(item, Text):
        return "." if change == "." else as_data(change) or "."
    text = one_line(change)
    if not text.startswith("*") or text.startswith("**") or text in PATHS:
        raise ValueError(f"{quote(change)} is no tandem interpretation, like `*clefG2`; `*` takes one away")
    return text


def _by_member(item: Note | Rest | Chord, change: Change) -> Iterator[tuple[int, Change]]:
    if isinstance(change, Pitch) and not isinstance(item, Note):
        raise TypeError(f"{item!r} has no one pitch to change; name a note, or give the whole token as a str")
    if isinstance(change, str) and (change != one_line(change) or change[:1] in "*!=" or change == "."):
        raise ValueError(f"{quote(change)} is no note, rest or chord")
    if isinstance(change, str) and _PITCH_NAME.fullmatch(change):
        advice = f"give Pitch.parse({change!r})"
        raise ValueError(f"a str is a whole token, and {quote(change)} looks like a pitch; {advice}")
    if isinstance(change, bool) or not isinstance(change, Pitch | NoteValue | Fraction | int | float | str):
        raise TypeError(f"{item!r} can take a Pitch, a duration or a str, not {type(change).__name__}")
    if not isinstance(item, Chord):
        yield offset_of(item), change
    elif isinstance(change, str):
        yield _WHOLE_CHORD, change
    else:
        yield from ((offset_of(member), change) for member in item.members)


def _tied(note: Note) -> Iterator[Note]:
    """Yield the notes that are tied on from this one."""
    while note.tie and (following := note.tied_to):
        yield (note := following)


def _token(grid: Grid, cell: Cell, changes: dict[int, Change]) -> str:
    if isinstance(whole := changes.get(_WHOLE_CHORD), str):
        return whole
    token, track = cell.token, grid.track(cell.subspine.spine)
    texts, retimed_before = [], False
    for subtoken, offset in zip(token.subtokens, token.offsets, strict=True):
        change, text = changes.get(offset), subtoken.text
        if isinstance(change, Pitch):
            natural = track.notation is Notation.MENS and bool(in_signature(change, cell.subspine.key_signature))
            text = text if change == subtoken.pitch else with_pitch(subtoken, change, track.reader, natural=natural)
        elif isinstance(change, str):
            text = change
        elif change is not None:
            if not (lexemes := track.reader.notes.lexemes(text)):
                raise ValueError(f"{quote(text)} has an error; give the whole token as a str")
            text = with_duration(lexemes, _written(change, cell, track.notation))
        inherits = retimed_before and not any(map(str.isdigit, text))
        if inherits and isinstance(subtoken.value, NoteValue) and (lexemes := track.reader.notes.lexemes(text)):
            text = with_duration(lexemes, subtoken.value.kern)  # it took its duration from the member before
        retimed_before = change is not None and not isinstance(change, Pitch)
        texts.append(text)
    return with_members(token, lambda _: texts.pop(0))


def _written(duration: NoteValue | Fraction | float, cell: Cell, notation: Notation | None) -> str:
    quarters = exact(duration.quarters if isinstance(duration, NoteValue) else duration, "a duration", above_zero=True)
    value = duration if isinstance(duration, NoteValue) else note_value(quarters)
    text = value.kern if notation is Notation.KERN else mensural_figure(value.quarters, cell.subspine.levels)
    if text is None:
        old = quote(cell.token.text)
        raise ValueError(f"no mensural figure lasts {value.quarters} quarter notes in the place of {old}")
    return text
