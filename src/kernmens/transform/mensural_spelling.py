"""Writes into **mens what reading has worked out of it, so that no transformation changes how it is read."""

from dataclasses import replace
from fractions import Fraction
from functools import partial

from kernmens.model.rhythm import Levels, MensuralValue, Quality, states_length
from kernmens.model.score import Score
from kernmens.model.tokens import Role, Subtoken
from kernmens.reading.building.builder import reading_of
from kernmens.reading.grid import Cell
from kernmens.reading.mensural.accidentals import sung_alteration, written_alteration
from kernmens.syntax.note_text import text_of, with_members
from kernmens.syntax.respelling import with_accidental
from kernmens.syntax.token_reader import TokenReader
from kernmens.writing.draft import replace_fields
from kernmens.writing.sheet import Sheet

_MARKS = {None: "", Quality.IMPERFECT: "i", Quality.PERFECT: "p"}


def respell(score: Score) -> Score:
    """Write the sung pitches into **mens: the accidentals of the signature, and `#` for the sharp sign `##`.

    A sharp on a letter that the signature flattens is a natural. **kern stays as it is.
    """
    return _restate(score, as_printed=True, lengths=False)


def with_stated_pitches(score: Score) -> Score:
    """Return a score whose tokens give the pitches that its notes have."""
    return _restate(score, as_printed=False, lengths=False) if reading_of(score).grid.respelled else score


def with_stated_readings(score: Score) -> Score:
    """Return a score whose tokens give their lengths too, for a transformation that takes their neighbours away."""
    grid = reading_of(score).grid
    values = (subtoken.value for cell in grid.cells for subtoken in cell.token.subtokens)
    if grid.mensural_spines and any(isinstance(value, MensuralValue) and value.inferred for value in values):
        return _restate(score, as_printed=False, lengths=True)
    return with_stated_pitches(score)


def _restate(score: Score, *, as_printed: bool, lengths: bool) -> Score:
    """Rewrite the notes. With `as_printed`, each accidental is taken as a printed sign, however the score was read."""
    sheet = Sheet(score)
    spines = sheet.grid.mensural_spines

    def note(cell: Cell, subtoken: Subtoken) -> str:
        text, reader = subtoken.text, sheet.reader(cell)
        if subtoken.pitch and not subtoken.marks.rest:
            alter = sung_alteration(subtoken, cell.subspine.key_signature) if as_printed else subtoken.pitch.alter
            text = text if alter == written_alteration(subtoken) else with_accidental(subtoken, alter, reader)
        if lengths and isinstance(subtoken.value, MensuralValue):
            return with_stated_length(text, subtoken.value, cell.subspine.levels, reader)
        return text

    cells = (cell for cell in sheet.grid.cells if cell.subspine.spine in spines)
    return replace_fields(sheet, {c.position: with_members(c.token, partial(note, c)) for c in cells}).finish()


def with_stated_length(text: str, value: MensuralValue, levels: Levels, reader: TokenReader) -> str:
    """Return a note with the qualifiers that give it the length of this value, or else with the length itself."""
    lexemes = reader.notes.lexemes(text)
    if not lexemes or (states_length(value) and not value.inferred):
        return text
    length, plain = value.length(levels), replace(value, inferred=False, minims=None)
    spellings = (replace(plain, quality=quality) for quality in (value.quality, Quality.IMPERFECT, Quality.PERFECT))
    for spelling in spellings:
        if states_length(spelling) and spelling.length(levels) == length:
            marks = _MARKS[spelling.quality] + ("+" if spelling.altered else "")
            return "".join(text + marks if role is Role.FIGURE else text for role, text in lexemes)
    at = next((index for index, (role, _) in enumerate(lexemes) if role is Role.IDS), len(lexemes))
    return text_of(lexemes[:at]) + stated_minims(length) + text_of(lexemes[at:])


def stated_minims(quarters: Fraction) -> str:
    """Return the end of a **mens token that states its length, such as `=10`."""
    return f"={quarters / 2}".replace("/", "%")
