"""Decides which accidentals a staff must print, by the usual rule."""

from kernmens.model.interpretations import KeySignature
from kernmens.model.pitch import Pitch, Step

_UNSETTLED = 100  # an alteration that no note has


class Accidentals:
    """An accidental holds for its line or space to the end of the measure. Notes must come in time order."""

    def __init__(self) -> None:
        self._measure = -1
        self._signature: KeySignature | None = None
        self._signed: dict[Step, int] = {}
        self._printed: dict[tuple[Step, int], int] = {}

    def in_force(self, pitch: Pitch, measure: int, signature: KeySignature | None) -> int:
        """Return the alteration that a note on this pitch's line or space has, if it shows no accidental."""
        if signature is not self._signature:
            self._signed = dict(signature.accidentals) if signature else {}
            self._measure = self._measure if signature == self._signature else -1
            self._signature = signature
        if measure != self._measure:
            self._measure, self._printed = measure, {}
        return self._printed.get((pitch.step, pitch.octave), self._signed.get(pitch.step, 0))

    def needs_one(self, pitch: Pitch, measure: int, signature: KeySignature | None) -> bool:
        if pitch.alter == self.in_force(pitch, measure, signature):
            return False
        self._printed[pitch.step, pitch.octave] = pitch.alter
        return True

    def unsettle(self, pitch: Pitch) -> None:
        """Make the next note on this line or space print its accidental, as after a grace note that has one."""
        self._printed[pitch.step, pitch.octave] = _UNSETTLED
