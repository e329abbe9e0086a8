"""What a strict guide bars beyond errors: the warnings that can be foreseen, and what crashes an engraver."""

import re
from collections.abc import Collection
from typing import NamedTuple

from kernmens.limits import MAX_SIZE
from kernmens.model.rhythm import Notation, Ticks
from kernmens.omr.guide.demands import DEMANDS, Tied
from kernmens.omr.guide.grid import Lanes

# What has no bearing on a note's time and beams; on its ties; and on either.
_UNTIMELY = re.compile(r"[^0-9%.qQLJ@ ]+")
_UNTYING = re.compile(r"[^a-gA-Gr#\]_ -]+")
_IDLE = re.compile(r"[^0-9%.qQLJ@ a-gA-Gr#\]_-]+")
_WORD = re.compile("[^ ]+")
_IDLE_BREAK = re.compile(r"(?<=[^0-9%@ .])/")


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


def _rhythm(text: str) -> str:
    """With `/` for all else, where that parts two numbers or starts a note."""
    return _IDLE_BREAK.sub("", _UNTIMELY.sub("/", text))


class Strictness:
    """`texts` holds, by index, what each token writes."""

    def __init__(self, texts: dict[int, str]) -> None:
        self._spells_numbers = set(texts.values()).issuperset("0123456789")
        # Whole notes are many, but their rhythms and their pitches are few.
        self._rhythms = {index: _rhythm(text) for index, text in texts.items()}
        self._pitches = {index: _UNTYING.sub("/", text) for index, text in texts.items()}
        self._starts = {index: text[:3] + _WORD.sub("/", text[3:]) for index, text in texts.items()}  # for all else
        self._ending_ties = {index for index, text in texts.items() if "]" in text or "_" in text}
        self._no_notes = {index for index, text in texts.items() if text[0] in "*!="}
        within = [index for index in texts.keys() - self._no_notes if set(texts[index]).isdisjoint("\t\n\r")]
        paces = {DEMANDS[self._rhythms[index]][0] for index in within}
        self._shortest = 1 if self._spells_numbers else min(filter(None, paces), default=1)

    def kept(self, tokens: tuple[int, ...], written: str, means: Means | None) -> tuple[int, ...]:
        """The tokens that `keeps` takes after this start of a field."""
        if means is None or written.startswith(("*", "!", "=")):
            barred = self._barred(tokens, self._starts, written, means)
        else:
            notes = set(tokens) if written else set(tokens) - self._no_notes
            tying = notes if "]" in written or "_" in written else notes & self._ending_ties
            barred = self._barred(notes, self._rhythms, _UNTIMELY.sub("/", written), means)
            barred |= self._barred(tying, self._pitches, written, means._replace(room=None, beams=(MAX_SIZE, MAX_SIZE)))
            barred |= self._barred(set(tokens) - notes, self._starts, written, means)
        return tuple([token for token in tokens if token not in barred])

    def _barred(self, tokens: Collection[int], texts: dict[int, str], written: str, means: Means | None) -> set[int]:
        barred = {text for text in set(map(texts.__getitem__, tokens)) if not self.keeps(written + text, means)}
        return {token for token in tokens if texts[token] in barred} if barred else set()

    def gist(self, written: str, means: Means | None) -> str:
        """A short start of a field that `keeps` takes alike, whatever follows."""
        if means is None or written[:1] in "*!=":
            return written if len(written) < 6 or "  " in written else f"{written[:4]}/{written[-1]}"
        head, space, last = written.rpartition(" ")
        if head and self.keeps(head, means, whole=True):
            *_, closed, balance, _, _ = DEMANDS[head]
            head = "/" + "q" * ("q" in head.lower()) + "J" * closed + "L" * (closed + balance)
        return head + space + _IDLE.sub("/", last)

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
