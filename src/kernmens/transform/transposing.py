"""Transposition by a spelled interval."""

from bisect import bisect_left
from functools import cache

from kernmens.diagnostics import quote
from kernmens.diagnostics.report import Entry
from kernmens.model.context import Context
from kernmens.model.interpretations import ClefSign, Key, KeySignature
from kernmens.model.pitch import FIFTHS, Interval, Pitch, Step, accidental_text
from kernmens.model.score import Score
from kernmens.model.symbols import Symbol
from kernmens.reading.grid import LINE
from kernmens.syntax.respelling import with_pitch
from kernmens.syntax.shapes import ShapeGrammar
from kernmens.syntax.spine_types import holds_pitches
from kernmens.syntax.tandems import TANDEMS
from kernmens.syntax.token import BROKEN, UNTIMED, Token
from kernmens.syntax.token_reader import token_reader
from kernmens.transform.chord_symbols import CHORD_SPINES, flat_sign, moved
from kernmens.transform.corrections import with_other_reading
from kernmens.transform.draft import rewrite
from kernmens.transform.editing import with_members
from kernmens.transform.sheet import Row, Sheet

_NEARBY = 200  # cells in which the token of a correction is looked for
_CUSTOS = "*custos:"


def transpose(score: Score, interval: Interval | str) -> Score:
    """Move every pitch, key signature, key and chord symbol by an interval such as "M2" or "-P5".

    Percussion and rests stay. So do other spines of pitches, each with a warning in the result's `diagnostics`.
    """
    by, sheet = interval if isinstance(interval, Interval) else Interval.parse(interval), Sheet(score)
    grid = sheet.grid
    filled = {text[4] for text in grid.texts}
    left = {track.number: track for track in grid.tracks if track.number in filled and holds_pitches(track.type)}
    flats = {
        track.number: flat_sign(track.type, (text[3] for text in grid.texts if text[4] == track.number))
        for track in grid.tracks
        if track.type in CHORD_SPINES
    }

    def notes(token: Token, context: Context) -> str:
        if context.clef and context.clef.sign is ClefSign.PERCUSSION:
            return token.text
        return with_members(token, lambda symbol: _note(symbol, by, sheet.grammar(context.spine)))

    def reading(other: str, row: Row, index: int) -> str:
        """What `!LO:SIC` holds moves with the token below it, unless it is no note at all."""
        if other.startswith("*"):
            return sign(other)
        first = bisect_left(grid.cells, row.line, key=LINE)
        later = (cell for cell in grid.cells[first : first + _NEARBY] if cell[4].strand == row.columns[index].strand)
        cell = next(later, None)
        token = sheet.reader(cell).tokens[other] if cell and other.strip() else None
        is_note = cell and token and not token.flags & (BROKEN | UNTIMED & ~cell[3].flags)
        return notes(token, cell[4]) if cell and token and is_note else other

    def change(row: Row, index: int) -> str:
        if cell := sheet.cells.get((row.line, index)):
            return notes(cell[3], cell[4])
        text, spine = row.fields[index], row.columns[index].spine
        if text[0] == "!" and grid.track(spine).notation:
            return with_other_reading(text, lambda other: reading(other, row, index))
        if spine in flats and row.is_data:
            return moved(grid.track(spine).type, text, by, flats[spine])
        return sign(text) if row.is_interpretation and text[1:2] not in "*" and spine not in left else text

    sign = cache(lambda text: _sign(text, by))
    draft = rewrite(sheet, change)
    rows = {origin: index for index, (_, origin) in enumerate(draft.rows)} if left else {}
    return draft.finish(
        findings=[
            Entry(
                draft.span(rows.get(t.line, 0), t.field),
                "spine-not-transposed",
                f"spine {n}, {quote(t.type)}, keeps its pitches",
            )
            for n, t in left.items()
        ]
    )


def _note(symbol: Symbol, by: Interval, grammar: ShapeGrammar) -> str:
    if symbol.marks.rest or symbol.marks.unpitched or symbol.pitch is None:
        return symbol.text
    return with_pitch(symbol, symbol.pitch + by, grammar)


def _sign(text: str, by: Interval) -> str:
    if text.startswith(_CUSTOS):
        token = token_reader(None, False).tokens[text[len(_CUSTOS) :] or "r"]
        return (
            _CUSTOS + with_members(token, lambda symbol: _note(symbol, by, token_reader(None, False).notes.grammar))
            if text != _CUSTOS
            else text
        )
    tandem = TANDEMS[text]
    if isinstance(key := tandem.meaning, Key):
        tonic = Pitch(key.step, key.alter, 4 if text[1].islower() else 3) + by
        letter = tonic.step.lower() if text[1].islower() else tonic.step
        return f"*{letter}{accidental_text(tonic.alter)}{text[text.index(':') :]}"
    if (
        isinstance(signature := tandem.meaning, KeySignature)
        and not text.startswith("*o")
        and by.steps % 7 + by.semitones % 12
    ):
        alters = dict(signature.accidentals)
        scale = [Pitch(step, alters.get(step, 0), 4) + by for step in Step]
        flats = sorted((p for p in scale if p.alter < 0), key=lambda p: -FIFTHS.index(p.step))
        sharps = sorted((p for p in scale if p.alter > 0), key=lambda p: FIFTHS.index(p.step))
        listed = "".join(pitch.step.lower() + accidental_text(pitch.alter) for pitch in (*flats, *sharps))
        return text[: text.index("[") + 1] + listed + text[text.index("]") :]
    return text
