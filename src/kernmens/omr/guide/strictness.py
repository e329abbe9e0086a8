"""What a strict guide bars beyond errors: the warnings that can be foreseen, and what crashes an engraver."""

from collections.abc import Collection, Hashable
from typing import NamedTuple

from kernmens.model.rhythm import Notation, Ticks
from kernmens.omr.guide.demands import DEMANDS, Tied
from kernmens.omr.guide.grid import Lanes


class Means(NamedTuple):
    """What a voice of **kern has left for its next note."""

    room: Ticks | None  # in the measure, if there is a meter
    begun: bool  # the measure
    beams: tuple[int, int]
    ties: frozenset[Tied]


def means_of(lanes: Lanes, column: int) -> Means | None:
    if column >= len(lanes) or lanes[column].notation is not Notation.KERN:
        return None
    lane, full = lanes[column], min((lane.full for lane in lanes if lane.full), default=0)
    ties = frozenset(tie for other in lanes if other.spine == lane.spine for tie in other.ties)
    return Means(full - lane.time if full else None, bool(full and lane.time), lane.beams, ties)


class Strictness:
    """`texts` are those of the vocabulary."""

    def __init__(self, texts: Collection[str]) -> None:
        self._spells_numbers = all(digit in texts for digit in "0123456789")
        paces = [DEMANDS[text][0] for text in texts if text[0] not in "*!=" and set(text).isdisjoint("\t\n\r")]
        self._shortest = 1 if self._spells_numbers else min(filter(None, paces), default=1)

    @staticmethod
    def likeness(text: str) -> Hashable:
        """The same for tokens that `keeps` takes alike at the start of a field, or after a space."""
        if text[0] in "*!=." or " " in text:
            return text
        _, longest, growing, timed, closed, _, ends, _ = DEMANDS[text]
        return longest, growing, timed, closed, ends, "q" in text or "Q" in text

    def keeps(self, text: str, means: Means | None, *, whole: bool = False) -> bool:
        """Whether a field may be, or with `whole` end as, this text."""
        if text.startswith("!!") or not text:
            return bool(text) or not whole
        if text[0] == " " or "  " in text or (whole and text[-1] == " ") or text in ("*x", "*+"):
            return False
        if means and means.begun and text[:2] == "*M" and text[2:3].isdigit():
            return False
        if text[0] in "*=":
            return text[-1] != " " or text.startswith(('*I"', "*I'", "*>"))
        if means is None or text[0] == "!" or text == ".":
            return True
        _, longest, growing, timed, closed, _, ends, _ = DEMANDS[text]
        if closed > means.beams["q" in text or "Q" in text] or not means.ties.issuperset(ends) or text[0] == ".":
            return False
        if growing and (whole or not self._spells_numbers):
            longest = max(longest, growing)
        elif growing or not (timed or whole):
            longest = max(longest, self._shortest)
        return means.room is None or longest <= means.room
