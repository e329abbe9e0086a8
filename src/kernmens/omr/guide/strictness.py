"""Decides what a strict guide bars beyond errors: the warnings that can be foreseen, and what crashes an engraver."""

import re
from collections.abc import Collection
from typing import NamedTuple

from kernmens.limits import MAX_SIZE
from kernmens.model.rhythm import Notation, Ticks
from kernmens.omr.guide.demands import DEMANDS, TiedPitch
from kernmens.omr.guide.grid import Columns, measure_length

# What has no bearing on a note's time and beams; on its ties; and on either.
_NOT_RHYTHM = re.compile(r"[^0-9%.qQLJ@ ]+")
_NOT_TIE = re.compile(r"[^a-gA-Gr#\]_ -]+")
_NEITHER = re.compile(r"[^0-9%.qQLJ@ a-gA-Gr#\]_-]+")
_WORD = re.compile("[^ ]+")
_NEEDLESS_BREAK = re.compile(r"(?<=[^0-9%@ .])/")


class Budget(NamedTuple):
    """A budget is what a voice of **kern has left for its next note."""

    room: Ticks | None  # in the measure, if there is a meter
    mid_measure: bool
    beams: int
    grace_beams: int
    ties: frozenset[TiedPitch]


def budget_of(columns: Columns, index: int) -> Budget | None:
    if index >= len(columns) or (column := columns[index]).notation is not Notation.KERN:
        return None
    measure = measure_length(columns)
    room = measure - column.time if measure else None
    ties = frozenset(tie for other in columns if other.spine == column.spine for tie in other.ties)
    mid_measure = bool(measure and (column.time or any(other.left for other in columns)))
    return Budget(room, mid_measure, column.beams, column.grace_beams, ties)


def _rhythm(text: str) -> str:
    """Keep the rhythm of a text, with `/` for all else where that parts two numbers or starts a note."""
    return _NEEDLESS_BREAK.sub("", _NOT_RHYTHM.sub("/", text))


class Strictness:
    """`texts` holds, by index, what each token writes."""

    def __init__(self, texts: dict[int, str]) -> None:
        self._spells_numbers = set(texts.values()).issuperset("0123456789")
        # Whole notes are many, but their rhythms and their pitches are few.
        self._rhythms = {index: _rhythm(text) for index, text in texts.items()}
        self._pitches = {index: _NOT_TIE.sub("/", text) for index, text in texts.items()}
        self._starts = {index: text[:3] + _WORD.sub("/", text[3:]) for index, text in texts.items()}  # for all else
        self._ending_ties = {index for index, text in texts.items() if "]" in text or "_" in text}
        self._no_notes = {index for index, text in texts.items() if text[0] in "*!="}
        within = [index for index in texts.keys() - self._no_notes if set(texts[index]).isdisjoint("\t\n\r")]
        durations = {DEMANDS[self._rhythms[index]].duration for index in within}
        self._shortest = 1 if self._spells_numbers else min(filter(None, durations), default=1)

    def allowed(self, tokens: tuple[int, ...], written: str, budget: Budget | None) -> tuple[int, ...]:
        """Return the tokens that are allowed after this start of a field."""
        if budget is None or written.startswith(("*", "!", "=")):
            barred = self._barred(tokens, self._starts, written, budget)
        else:
            notes = set(tokens) if written else set(tokens) - self._no_notes
            tying = notes if "]" in written or "_" in written else notes & self._ending_ties
            barred = self._barred(notes, self._rhythms, _NOT_RHYTHM.sub("/", written), budget)
            ties_only = budget._replace(room=None, beams=MAX_SIZE, grace_beams=MAX_SIZE)
            barred |= self._barred(tying, self._pitches, written, ties_only)
            barred |= self._barred(set(tokens) - notes, self._starts, written, budget)
        return tuple([token for token in tokens if token not in barred])

    def _barred(self, tokens: Collection[int], texts: dict[int, str], written: str, budget: Budget | None) -> set[int]:
        barred = {text for text in set(map(texts.__getitem__, tokens)) if not self.allows(written + text, budget)}
        return {token for token in tokens if texts[token] in barred} if barred else set()

    def shortened(self, written: str, budget: Budget | None) -> str:
        """Return a short start of a field that `allows` judges like this one, whatever follows."""
        if budget is None or written[:1] in "*!=":
            return written if len(written) < 6 or "  " in written else f"{written[:4]}/{written[-1]}"
        head, space, last = written.rpartition(" ")
        if head and self.allows(head, budget, whole=True):
            needed, added = DEMANDS[head].beams_needed, DEMANDS[head].beams_added
            head = ("/q" if "q" in head.lower() else "/") + "J" * needed + "L" * (needed + added)
        return head + space + _NEITHER.sub("/", last)

    def allows(self, text: str, budget: Budget | None, *, whole: bool = False) -> bool:
        """Tell whether a field may start with this text, or with `whole` end as it."""
        if text.startswith("!!") or not text:
            return bool(text) or not whole
        if text[0] == " " or "  " in text or (whole and text[-1] == " ") or text in ("*x", "*+"):
            return False
        if budget and budget.mid_measure and text[:2] == "*M" and text[2:3].isdigit():
            return False
        if text[0] in "*=":
            return text[-1] != " " or text.startswith(('*I"', "*I'", "*>"))
        if budget is None or text[0] == "!" or text == ".":
            return True
        demands, beams = DEMANDS[text], budget.grace_beams if "q" in text or "Q" in text else budget.beams
        if demands.beams_needed > beams or not budget.ties.issuperset(demands.ties_ended) or text[0] == ".":
            return False
        longest = demands.longest
        if demands.growing and (whole or not self._spells_numbers):
            longest = max(longest, demands.growing)
        elif demands.growing or not (demands.timed or whole):
            longest = max(longest, self._shortest)
        return budget.room is None or longest <= budget.room
