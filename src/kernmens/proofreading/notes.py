"""The notes of a score as columns of numbers. Tied notes are one row.

A pitch is its place on the line of fifths, where C is 0, G is 1 and F sharp is 6, and its height in staff steps.
"""

from dataclasses import dataclass, fields
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kernmens.model.interpretations import ClefSign, KeySignature
from kernmens.model.pitch import FIFTHS, STEPS, Pitch, Step, fifths_of, height_of
from kernmens.model.rhythm import QUARTER, MensuralValue
from kernmens.model.signifiers import AccidentalMark, Editorial
from kernmens.model.tokens import Subtoken
from kernmens.proofreading.figured_bass import read_figures
from kernmens.reading.grid import Cell
from kernmens.reading.reading import Reading

Array = NDArray[Any]
Member = tuple[Cell, int]

HEIGHTS = 70  # from C0 to B9
_UNPITCHED = (ClefSign.PERCUSSION, ClefSign.TABLATURE)


def pitch_at(fifths: int, height: int) -> Pitch:
    return Pitch(STEPS[height % 7], (fifths + 1) // 7, height // 7)


def letter_of(fifths: Array) -> Array:
    """From 0 for F to 6 for B."""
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
        columns = (getattr(self, own.name)[rows] for own in fields(self)[1:])
        return Notes([self.members[row] for row in rows.tolist()], *columns)


def read_notes(reading: Reading) -> Notes:
    """Without percussion, and without the strophes that are not the default reading."""
    grid = reading.grid
    chains = reading.tie_chains
    known: dict[int, list[tuple[int, tuple[float, ...]]]] = {}  # by the identity of a token
    voices: dict[int, tuple[float, ...] | None] = {}  # and of a context
    tied: dict[tuple[int, int, int], int] = {}
    rows: list[tuple[float, ...]] = []
    members: list[list[Member]] = []
    releases: dict[int, float] = {}
    for index, cell in enumerate(grid.cells):
        if id(cell.token) not in known:
            own = ((member, _numbers(reading, subtoken)) for member, subtoken in enumerate(cell.token.subtokens))
            known[id(cell.token)] = [(member, numbers) for member, numbers in own if numbers]
        if id(cell.subspine) not in voices:
            beat = float(cell.subspine.meter.beat * QUARTER) if cell.subspine.meter else QUARTER
            silent = cell.subspine.is_alternative or (
                cell.subspine.clef is not None and cell.subspine.clef.sign in _UNPITCHED
            )
            voices[id(cell.subspine)] = (
                None if silent else (*cell.subspine.voice_key, beat, *_alterations(cell.subspine.key_signature))
            )
        if (voice := voices[id(cell.subspine)]) is None:
            continue
        for member, numbers in known[id(cell.token)]:
            if numbers[-1]:
                address = cell.line, cell.field, cell.token.offsets[member]
                continues = address in chains.continuations
                row = tied[address] = tied.get(chains.preceding[address].address, len(rows)) if continues else len(rows)
                if row < len(rows):
                    members[row].append((cell, member))
                    releases[row] = cell.onset + numbers[2]
                    continue
            rows.append((index, float(cell.onset), *numbers, *voice))
            members.append([(cell, member)])
    return _columns(reading, members, np.array(rows, dtype=float).reshape(len(rows), 20).T, releases)


def _numbers(reading: Reading, subtoken: Subtoken) -> tuple[float, ...]:
    pitch, marks = subtoken.pitch, subtoken.marks
    if pitch is None or marks.rest or marks.unpitched or abs(pitch.alter) > 2 or not 0 <= height_of(pitch) < HEIGHTS:
        return ()
    signs = reading.accidental_marks(subtoken) if marks.custom else marks.accidental_marks
    shown = AccidentalMark.SHOWN in signs
    looks = subtoken.accidental == "n", shown, len(signs) > shown, Editorial.INVISIBLE in marks.editorial
    doubled = pitch.alter == 2 and isinstance(subtoken.value, MensuralValue)  # it stands for the mensural sharp sign
    return (
        fifths_of(pitch.step, pitch.alter) - 7 * doubled,
        height_of(pitch),
        float(subtoken.ticks),
        *looks,
        marks.tie is not None,
    )


def _alterations(signature: KeySignature | None) -> list[int]:
    alters = dict(signature.accidentals) if signature else {}
    return [max(-2, min(2, alters.get(Step(letter), 0))) for letter in FIFTHS]


def _columns(reading: Reading, members: list[list[Member]], table: Array, releases: dict[int, float]) -> Notes:
    event, fifths, height, *looks, spine, voice = table[[0, 2, 3, 5, 6, 7, 8, 10, 11]].astype(np.int64)
    onset, end, beat = table[1], table[1] + table[4], table[12]
    end[list(releases)] = list(releases.values())
    if not (end > onset).any():  # with no durations, each line counts as a beat
        onset = np.unique([own[0][0].line for own in members], return_inverse=True)[1] * float(QUARTER)
        end = onset + QUARTER
    bars = np.array(
        [(m.cells.start, m.start - m.offset, m.meter_length) for m in reading.measures] or [(0, 0, 0)], dtype=float
    )
    measure = np.maximum(0, np.searchsorted(bars[:, 0], event, side="right") - 1)
    place, full = onset - bars[measure, 1], bars[measure, 2]
    on_beat = place % beat == 0
    strength = np.select([place == 0, on_beat & (2 * place == full), on_beat, 6 * place % beat == 0], range(4), 4)
    lengths = (end - onset)[end > onset]
    unit = 2.0 ** np.round(np.log2(lengths / QUARTER).mean() + 1) * QUARTER if len(lengths) else 1.0
    voice = np.unique(spine * (voice.max(initial=0) + 1) + voice, return_inverse=True)[1]
    signature = table[13:].T.astype(np.int64)
    times = np.round(onset / unit, 6), np.round(end / unit, 6)
    bass = read_figures(reading.grid, spine, event, height)
    return Notes(members, fifths, height, *times, spine, voice, event, measure, strength, signature, *looks, *bass)
