"""Joins tied notes into the sounds that they make. All that merges ties asks here."""

from kernmens.model.cells import Address
from kernmens.model.rhythm import Ticks
from kernmens.reading.spanners.pairing import End, Pairing


class TieChains:
    """The ties of a score in written order. One that leads back to the start of a repeat joins no notes.

    A tie into several endings goes on in the first. In the others its note starts a chain of its own.
    """

    def __init__(self, ties: Pairing) -> None:
        forward = [(start, end) for start, end in reversed(ties.pairs) if start.line < end.line]
        self.following = {start.address: end for start, end in forward}
        self.preceding = {end.address: start for start, end in forward}
        self.continuations = {end.address for end in self.following.values()}  # the notes that start no sound

    def later_notes(self, first: Address) -> list[End]:
        """Return the notes that a note's ties lead on to."""
        later = []
        while end := self.following.get(first):
            later.append(end)
            first = end.address
        return later

    def release(self, first: Address) -> Ticks | None:
        """Return the time at which the last of them ends, or None for a note that is not tied on."""
        later = self.later_notes(first)
        return later[-1].release if later else None
