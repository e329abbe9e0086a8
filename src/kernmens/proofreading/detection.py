"""Finds the suspect notes of a reading, and gives each its reason."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from kernmens.model.pitch import Pitch
from kernmens.proofreading.ensemble import predict, shipped_weights
from kernmens.proofreading.notes import Member, pitch_at, read_notes
from kernmens.proofreading.reasons import Reasons
from kernmens.proofreading.texture import Texture
from kernmens.reading.reading import Reading

_BLOCK, _MARGIN = 20_000, 2_000  # rows that are rated at once, to bound the memory, and those around them
_FEWEST = 8  # notes that make a context


class Detection(NamedTuple):
    members: list[Member]  # a note, and those that are tied from it
    suggestion: Pitch
    confidence: float
    reason: str
    witnesses: list[Member]  # the other notes that the reason names


def find(reading: Reading, threshold: float) -> Iterator[Detection]:
    """Yield the notes whose confidence reaches the threshold, in the order of the file."""
    whole = read_notes(reading)
    if len(whole) < _FEWEST:
        return
    for start in range(0, len(whole), _BLOCK):
        first = max(0, start - _MARGIN)
        notes = whole.only(np.arange(first, min(len(whole), start + _BLOCK + _MARGIN)))
        texture = Texture(notes)
        confidence, fifths, height = predict(texture, shipped_weights())
        rows = start - first + np.flatnonzero(confidence[start - first :][:_BLOCK] >= threshold)
        reasons = Reasons(reading, texture)
        for row, *pitch in zip(rows.tolist(), fifths[rows].tolist(), height[rows].tolist(), strict=True):
            cell, member = notes.members[row][0]
            if pitch_at(*pitch) == cell.token.subtokens[member].pitch:  # a mensural `##`, which is read as a sharp
                continue
            facts = reasons.facts(row, *pitch)
            witnesses = [notes.members[fact.row][0] for fact in facts if fact.row is not None]
            reason = "; ".join(fact.words for fact in facts)
            yield Detection(notes.members[row], pitch_at(*pitch), float(confidence[row]), reason, witnesses)
