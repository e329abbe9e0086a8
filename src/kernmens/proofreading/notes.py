"""The notes of a score as columns of numbers. Tied notes are one row.

A pitch is its place on the line of fifths, where C is 0, G is 1 and F sharp is 6, and its height in staff steps.
"""

from dataclasses import dataclass, fields
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from kernmens.model.cells import Address, Subspine
from kernmens.model.interpretations import ClefSign
from kernmens.model.pitch import FIFTHS, STEPS, Pitch, Step, fifths_of, height_of
from kernmens.model.rhythm import QUARTER, MensuralValue
from kernmens.model.signifiers import AccidentalMark, Editorial
from kernmens.model.tokens import Subtoken
from kernmens.proofreading.figured_bass import read_figures
from kernmens.reading.grid import Cell
from kernmens.reading.reading import Reading

Array = NDArray[Any]
Member = tuple[Cell, int]  # a cell, and the index of a note in its chord

HEIGHTS = 70  # from C0 to B9
_UNPITCHED = (ClefSign.PERCUSSION, ClefSign.TABLATURE)


def pitch_at(fifths: int, height: int) -> Pitch:
    return Pitch(STEPS[height % 7], (fifths + 1) // 7, height // 7)


def letter_of(fifths: Array) -> Array:
    """Number the letters by fifths, from 0 for F to 6 for B."""
    letters: Array = (fifths + 1) % 7
    return letters


@dataclass(slots=True)
class Notes:
    members: list[list[Member]]  # of each row, the written notes
    fifths: Array
    height: Array
    onset: Array  # in units of twice the score's usual note, so that breves and semiquavers can be alike
    end: Array
    spine: Array
    voice: Array  # one number for each voice of each spine
    event: Array  # the same for the notes of a chord
    measure: Array
    strength: Array  # 0 on a downbeat, 1 in the middle of a measure, 2 on a beat, 3 halfway to the next, else 4
    signature: Array  # for each row, the alteration of each letter
    natural: Array  # it has a natural sign
    shown: Array  # its accidental is marked as printed
    hidden: Array  # or as not printed, or as an editor's
    invisible: Array
    figures: Array  # for each row, by steps and sign, whether such a figure stands under it
    figured: Array  # it is in a figured bass

    def __len__(self) -> int:
        return len(self.members)

    def only(self, rows: Array) -> "Notes":
        columns = (getattr(self, field.name)[rows] for field in fields(self)[1:])
        return Notes([self.members[row] for row in rows.tolist()], *columns)


class _Written(NamedTuple):
    """What a subtoken says of its note."""

    fifths: int
    height: int
    ticks: float
    natural: bool
    shown: bool
    hidden: bool
    invisible: bool


def read_notes(reading: Reading) -> Notes:
    """Leave out percussion, and the strophes that are not the default reading."""
    chains = reading.tie_chains
    written: dict[int, list[tuple[int, _Written, bool]]] = {}  # by the identity of a token
    contexts: dict[int, tuple[float, ...] | None] = {}  # and of a subspine
    tied: dict[Address, int] = {}  # the row of each note that has a tie
    rows: list[tuple[float, ...]] = []
    members: list[list[Member]] = []
    releases: dict[int, float] = {}
    for index, cell in enumerate(reading.grid.cells):
        if id(cell.token) not in written:
            written[id(cell.token)] = [
                (member, note, subtoken.marks.tie is not None)
                for member, subtoken in enumerate(cell.token.subtokens)
                if (note := _written(reading, subtoken))
            ]
        if id(cell.subspine) not in contexts:
            contexts[id(cell.subspine)] = _context(cell.subspine)
        if (context := contexts[id(cell.subspine)]) is None:
            continue
        for member, note, has_tie in written[id(cell.token)]:
            if has_tie:
                address = cell.address(member)
                continues = address in chains.continuations
                row = tied[address] = tied.get(chains.preceding[address].address, len(rows)) if continues else len(rows)
                if row < len(rows):
                    members[row].append((cell, member))
                    releases[row] = cell.onset + note.ticks
                    continue
            rows.append((index, float(cell.onset), *note, *context))
            members.append([(cell, member)])
    return _columns(reading, members, np.array(rows, dtype=float).reshape(len(rows), 19).T, releases)


def _written(reading: Reading, subtoken: Subtoken) -> _Written | None:
    pitch, marks = subtoken.pitch, subtoken.marks
    if pitch is None or marks.rest or marks.unpitched or abs(pitch.alter) > 2 or not 0 <= height_of(pitch) < HEIGHTS:
        return None
    signs = reading.accidental_marks(subtoken) if marks.custom else marks.accidental_marks
    shown = AccidentalMark.SHOWN in signs
    looks = subtoken.accidental == "n", shown, len(signs) > shown, Editorial.INVISIBLE in marks.editorial
    mensural_sharp = pitch.alter == 2 and isinstance(subtoken.value, MensuralValue)  # which is written `##`
    fifths = fifths_of(pitch.step, 1 if mensural_sharp else pitch.alter)
    return _Written(fifths, height_of(pitch), float(subtoken.ticks), *looks)


def _context(subspine: Subspine) -> tuple[float, ...] | None:
    """Return the spine, the voice, the length of a beat and the key signature, or None for what is left out."""
    if subspine.is_alternative or (subspine.clef is not None and subspine.clef.sign in _UNPITCHED):
        return None
    beat = float(subspine.meter.beat * QUARTER) if subspine.meter else QUARTER
    alters = dict(subspine.key_signature.accidentals) if subspine.key_signature else {}
    return *subspine.voice_key, beat, *(max(-2, min(2, alters.get(Step(letter), 0))) for letter in FIFTHS)


def _columns(reading: Reading, members: list[list[Member]], table: Array, releases: dict[int, float]) -> Notes:
    event, onset, fifths, height, ticks, *looks, spine, voice, beat = table[:-7]
    event, fifths, height, *looks, spine, voice = np.array([event, fifths, height, *looks, spine, voice], np.int64)
    end = onset + ticks
    end[list(releases)] = list(releases.values())
    if not (end > onset).any():  # with no durations, each line counts as a beat
        onset = np.unique([cell.line for (cell, _), *_ in members], return_inverse=True)[1] * float(QUARTER)
        end = onset + QUARTER
    measures = [(m.cells.start, m.start - m.offset, m.meter_length) for m in reading.measures] or [(0, 0, 0)]
    first_cell, downbeat, meter_length = np.array(measures, dtype=float).T
    measure = np.maximum(0, np.searchsorted(first_cell, event, side="right") - 1)
    place, full = onset - downbeat[measure], meter_length[measure]
    on_beat = place % beat == 0
    strength = np.select([place == 0, on_beat & (2 * place == full), on_beat, 6 * place % beat == 0], range(4), 4)
    lengths = (end - onset)[end > onset]
    unit = 2.0 ** np.round(np.log2(lengths / QUARTER).mean() + 1) * QUARTER if len(lengths) else 1.0
    voice = np.unique(spine * (voice.max(initial=0) + 1) + voice, return_inverse=True)[1]
    signature = table[-7:].T.astype(np.int64)
    times = np.round(onset / unit, 6), np.round(end / unit, 6)
    bass = read_figures(reading.grid, spine, event, height)
    return Notes(members, fifths, height, *times, spine, voice, event, measure, strength, signature, *looks, *bass)
