"""Transposition by a spelled interval."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable
from functools import lru_cache

from kernmens.diagnostics import quote
from kernmens.diagnostics.report import Entry
from kernmens.loading.collector import collector_paused
from kernmens.model.cells import Subspine
from kernmens.model.degrees import TONICS, moved_signature, parse_key
from kernmens.model.interpretations import ClefSign, Key, KeySignature
from kernmens.model.pitch import Interval, Pitch, accidental_text
from kernmens.model.score import Score
from kernmens.model.tokens import BROKEN, UNTIMED, Subtoken
from kernmens.reading.building.builder import reading_of
from kernmens.reading.grid import LINE
from kernmens.reading.mensural.accidentals import in_signature
from kernmens.syntax.cache import Memo, itself
from kernmens.syntax.markings import CHORD_SYMBOL, READERS
from kernmens.syntax.note_text import with_members
from kernmens.syntax.respelling import with_pitch
from kernmens.syntax.spine_types import holds_pitches
from kernmens.syntax.tandems import TANDEMS
from kernmens.syntax.token_reader import TokenReader, token_reader
from kernmens.transform.chord_symbols import flat_sign, moved_figures, moved_symbol
from kernmens.transform.corrections import with_other_reading
from kernmens.transform.mensural_spelling import with_stated_pitches
from kernmens.writing.draft import Draft, rewrite
from kernmens.writing.sheet import Row, Sheet

_NEARBY = 200  # cells in which the token of a correction is looked for
_NOT_TRANSPOSED = "spine-not-transposed"
_CUSTOS = "*custos:"
_UNMOVED: Memo[str, str] = Memo(itself, 1_000)


@collector_paused()
def transpose(score: Score, interval: Interval | str) -> Score:
    """Move every pitch, key signature, key, figure and chord symbol by an interval such as "M2" or "-P5".

    Percussion and rests stay. So do other spines of pitches, each with a warning in the result's `diagnostics`.
    """
    by = interval if isinstance(interval, Interval) else Interval.parse(interval)
    transposer = Transposer(Sheet(with_stated_pitches(score)), lambda spine, line: by)
    return transposer.finish(rewrite(transposer.sheet, transposer.field, ready=transposer.plain_rows(by)))


def transpose_to(score: Score, key: Key | str) -> Score:
    """Move the first key that the score states to a tonic such as "Eb", up or down, whichever is nearer."""
    step, alter, mode = parse_key(key)
    grid = reading_of(score).grid
    keys = [(record.onset, found) for record in grid.tandems if isinstance(found := record.tandem.meaning, Key)]
    if not keys:
        raise ValueError("the score states no key, such as `*G:`; transpose it by an interval")
    first_onset, _ = keys[0]
    [(old, _)] = Counter(found for onset, found in keys if onset == first_onset).most_common(1)
    if mode is not None and TONICS[mode] != TONICS[old.mode]:
        raise ValueError(f"the score is in {old}, and no transposition makes it {mode}; name the tonic alone")
    ways = (Pitch(step, alter, octave) - Pitch(old.step, old.alter, 4) for octave in (5, 4, 3))
    return transpose(score, min(ways, key=lambda way: abs(way.semitones)))


class Transposer:
    def __init__(self, sheet: Sheet, by: Callable[[int, int], Interval | None]) -> None:
        """`by` gives the interval for a spine on a line, or None where it stays."""
        self.sheet, self._grid, self._by = sheet, sheet.grid, by
        filled = {text.spine for text in self._grid.texts}
        self._unmoved = {t.number: t for t in self._grid.tracks if t.number in filled and holds_pitches(t.type)}
        self._readers = {track.number: track.reader for track in self._grid.tracks}
        self._flats = {
            track.number: flat_sign(text.text for text in self._grid.texts if text.spine == track.number)
            for track in self._grid.tracks
            if READERS.get(track.type) is CHORD_SYMBOL
        }
        self._basses = sheet.reading.markings.basses

    def plain_rows(self, by: Interval) -> dict[int, list[str]]:
        """Transpose at once the rows that hold only data, by their lines. This is quicker than field by field."""
        lines = self._grid.records.lines
        rows = {
            line: fields.copy()
            for line, fields, _, _ in (() if self._flats else self.sheet.rows)
            if fields[0][0] not in "*!" and "\t*" not in lines[line] and "\t!" not in lines[line]
        }
        known: dict[int, Memo[str, str]] = {}  # by the identity of a subspine
        for cell in self._grid.cells:
            if cell.line in rows:
                if (texts := known.get(id(cell.subspine))) is None:
                    texts = known[id(cell.subspine)] = self._texts(cell.subspine, by)
                rows[cell.line][cell.field] = texts[cell.token.text]
        for (line, field), bass in self._basses.items():
            if line in rows:
                rows[line][field] = moved_figures(rows[line][field], bass, by)
        return rows

    def field(self, row: Row, index: int) -> str:
        if (text := row.fields[index]) in (".", "*", "!"):
            return text
        spine = row.columns[index].spine
        if bass := self._basses.get((row.line, index)):  # figures move with their bass
            return moved_figures(text, bass, by) if (by := self._by(bass.cell.subspine.spine, row.line)) else text
        if (by := self._by(spine, row.line)) is None:
            return text
        if row.fields[0][0] not in "*!" and (cell := self.sheet.cells.get((row.line, index))):
            return self._texts(cell.subspine, by)[cell.token.text]
        if text[0] == "!" and self._grid.track(spine).notation:
            return with_other_reading(text, lambda other: self._reading(other, row, index, by))
        if spine in self._flats and row.is_data:
            return moved_symbol(text, by, self._flats[spine])
        return moved_sign(text, by) if text[0] == "*" != text[1] and spine not in self._unmoved else text

    def _texts(self, subspine: Subspine, by: Interval) -> Memo[str, str]:
        if subspine.clef and subspine.clef.sign is ClefSign.PERCUSSION:
            return _UNMOVED
        return _moved_texts(by.steps, by.semitones, self._readers[subspine.spine], subspine.key_signature)

    def _reading(self, other: str, row: Row, index: int, by: Interval) -> str:
        """Move the token that `!LO:SIC` holds like the one below it, unless it is no note at all."""
        if other.startswith("*"):
            return moved_sign(other, by)
        first, subspine_id = bisect_left(self._grid.cells, row.line, key=LINE), row.columns[index].subspine_id
        cell = next((c for c in self._grid.cells[first : first + _NEARBY] if c.subspine.id == subspine_id), None)
        token = self.sheet.reader(cell).tokens[other] if cell and other.strip() else None
        is_note = cell and token and not token.flags & (BROKEN | UNTIMED & ~cell.token.flags)
        return self._texts(cell.subspine, by)[token.text] if cell and token and is_note else other

    def finish(self, draft: Draft) -> Score:
        findings, indices = [], draft.index_by_origin() if self._unmoved else {}
        for spine, track in self._unmoved.items():
            if self._by(spine, self._grid.last_line):
                message = f"spine {spine}, {quote(track.type)}, keeps its pitches"
                findings.append(Entry(draft.span(indices.get(track.line, 0), track.field), _NOT_TRANSPOSED, message))
        return draft.finish(findings=findings)


@lru_cache(maxsize=16)
def _moved_texts(steps: int, semitones: int, reader: TokenReader, signature: KeySignature | None) -> Memo[str, str]:
    """Map the text of a note or chord to its transposition. Only one with a natural depends on the signature."""
    by = Interval(steps, semitones)
    unsigned = _moved_texts(steps, semitones, reader, None) if signature else None

    def note(subtoken: Subtoken) -> str:
        if subtoken.marks.unpitched or subtoken.pitch is None:
            return subtoken.text
        if reader.notes.mensural:  # every accidental of **mens is printed
            return with_pitch(subtoken, subtoken.pitch + by, reader, natural=bool(subtoken.accidental))
        cautionary = subtoken.accidental == "n" and not in_signature(subtoken.pitch, signature)
        return with_pitch(subtoken, subtoken.pitch + by, reader, shown=cautionary)

    def token(text: str) -> str:
        if unsigned is not None and "n" not in text:
            return unsigned[text]
        read = reader.tokens[text]
        if all(subtoken.marks.rest for subtoken in read.subtokens):
            return text  # the pitch of a rest is its place on the staff, but in a chord it is a fingered harmonic's
        if " " in text and not read.findings:
            return with_members(read, lambda subtoken: note(subtoken) if subtoken.marks.rest else texts[subtoken.text])
        return with_members(read, note)

    texts = Memo(token, 20_000 if signature else 100_000)
    return texts


@lru_cache(maxsize=1024)
def moved_sign(text: str, by: Interval) -> str:
    if text.startswith(_CUSTOS) and text != _CUSTOS:
        return _CUSTOS + _moved_texts(by.steps, by.semitones, token_reader(None, False), None)[text[len(_CUSTOS) :]]
    tandem = TANDEMS[text]
    if isinstance(key := tandem.meaning, Key):
        tonic = Pitch(key.step, key.alter, 4 if text[1].islower() else 3) + by
        letter = tonic.step.lower() if text[1].islower() else tonic.step
        return f"*{letter}{accidental_text(tonic.alter)}{text[text.index(':') :]}"
    is_octaves = by.steps % 7 == by.semitones % 12 == 0
    if isinstance(tandem.meaning, KeySignature) and not text.startswith("*o") and not is_octaves:
        accidentals = moved_signature(tandem.meaning, by).accidentals
        listed = "".join(step.lower() + accidental_text(alter) for step, alter in accidentals)
        return text[: text.index("[") + 1] + listed + text[text.index("]") :]
    return text
