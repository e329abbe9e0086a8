"""Decides which accidentals a staff must print, by the usual rule."""

from kernmens.model.interpretations import KeySignature
from kernmens.model.pitch import Pitch, Step


class Accidentals:
    """An accidental holds for its line or space to the end of the measure. Notes must come in time order."""

    def __init__(self) -> None:
        self._measure = -1
        self._signature: KeySignature | None = None
        self._signed: dict[Step, int] = {}
        self._printed: dict[tuple[Step, int], int] = {}

    def needs_one(self, pitch: Pitch, measure: int, signature: KeySignature | None) -> bool:
        if signature is not self._signature:
            self._signed = dict(signature.accidentals) if signature else {}
            self._measure = self._measure if signature == self._signature else -1
            self._signature = signature
        if measure != self._measure:
            self._measure, self._printed = measure, {}
        place = pitch.step, pitch.octave
        if pitch.alter == self._printed.get(place, self._signed.get(pitch.step, 0)):
            return False
        self._printed[place] = pitch.alter
        return True
