"""From a reading to its suspect notes."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from kernmens.model.pitch import Pitch
from kernmens.proofreading.ensemble import shipped_weights, verdicts
from kernmens.proofreading.notes import Member, pitch_at, read_notes
from kernmens.proofreading.reasons import Reasons
from kernmens.proofreading.texture import Texture
from kernmens.reading.reading import Reading

_STRETCH, _MARGIN = 20_000, 2_000  # rows that are judged at once, to bound the memory, and those around them
_FEWEST = 8  # notes that make a context


class Found(NamedTuple):
    members: list[Member]  # a note, and those that are tied from it
    suggestion: Pitch
    confidence: float
    reason: str
    witnesses: list[Member]  # the other notes that the reason names


def find(reading: Reading, threshold: float) -> Iterator[Found]:
    """In the order of the file."""
    whole = read_notes(reading)
    for start in range(0, len(whole) if len(whole) >= _FEWEST else 0, _STRETCH):
        first = max(0, start - _MARGIN)
        notes = whole.only(np.arange(first, min(len(whole), start + _STRETCH + _MARGIN)))
        texture = Texture(notes)
        confidence, fifths, height = verdicts(texture, shipped_weights())
        rows = start - first + np.flatnonzero(confidence[start - first :][:_STRETCH] >= threshold)
        reasons = Reasons(reading, texture)
        for row, *pitch in zip(rows.tolist(), fifths[rows].tolist(), height[rows].tolist(), strict=True):
            cell, member = notes.members[row][0]
            if pitch_at(*pitch) == cell.token.subtokens[member].pitch:  # a mensural `##`, which is read as a sharp
                continue
            facts = reasons.facts(row, *pitch)
            witnesses = [notes.members[fact.row][0] for fact in facts if fact.row is not None]
            reason = "; ".join(fact.words for fact in facts)
            yield Found(notes.members[row], pitch_at(*pitch), float(confidence[row]), reason, witnesses)
