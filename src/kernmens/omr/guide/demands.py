"""Works out what a field, finished or not, asks of its voice: time in the measure, and open beams and ties."""

import re
from itertools import groupby
from typing import NamedTuple

from kernmens.model.pitch import accidental_text
from kernmens.model.rhythm import Ticks
from kernmens.model.tokens import Role
from kernmens.syntax.cache import Memo, itself
from kernmens.syntax.token_reader import token_reader

_DURATION = re.compile(r"[0-9]+(?:%[0-9]+)?")
_PITCH = re.compile(r"([a-gA-G])\1*")
_GROWING = re.compile(r"(?<![0-9%])[1-9][0-9]*\Z")

TiedPitch = str  # the letters of a pitch and its accidentals, such as `cc#`


class Demands(NamedTuple):
    duration: Ticks  # of the first note, or 0
    longest: Ticks  # of the durations that are complete
    growing: Ticks  # the duration of the last note, if a further digit would make it shorter
    timed: bool  # it has a duration or a grace sign
    beams_needed: int  # so many must be open before it
    beams_added: int  # so many more are open after it
    ties_ended: tuple[TiedPitch | None, ...]  # None stands for a note with no pitch yet
    ties_started: tuple[TiedPitch, ...]


def _without_tremolos(member: str) -> str:
    """Take out each tremolo, whose number is no duration. A note with no pitch yet is read as a rest."""
    notes = token_reader(None, False).notes
    if member.count("@") > 1 and (read := notes.salvage(notes.grammar.lex(member + "r"))):
        for role, lexemes in groupby(read.note.lexemes, key=lambda lexeme: lexeme.role):
            if role is Role.TREMOLO:
                member = member.replace("".join(lexeme.text for lexeme in lexemes), "", 1)
    return member


def _ticks(member: str) -> Ticks:
    """Return the length of a note. Only its duration goes to the reader, which so meets few new tokens."""
    found = _DURATION.search(member)
    if found is None or "q" in member or "Q" in member:
        return 0
    return token_reader(None, False).tokens[found[0] + "." * member.count(".") + "r"].ticks


def _demands(text: str) -> Demands:
    members = [member for member in map(_without_tremolos, text.split()) if member]
    ticks = [_ticks(member) for member in members] or [0]
    growing = bool(members) and _GROWING.search(text) is not None and "@" not in members[-1]
    added = needed = 0
    for character in text:
        added += (character == "L") - (character == "J")
        needed = max(needed, -added)
    ended, started = set(), set()
    for member in members:
        letters = _PITCH.search(member) if "r" not in member else None
        pitch = letters[0] + accidental_text(member.count("#") - member.count("-")) if letters else None
        if "]" in member or "_" in member:
            ended.add(pitch)
        if pitch and ("[" in member or "_" in member):
            started.add(pitch)
    timed = bool(ticks[0]) or "q" in text.lower()
    longest, last = (max(ticks[:-1], default=0), ticks[-1]) if growing else (max(ticks), 0)
    return _SHARED[Demands(ticks[0], longest, last, timed, needed, added, tuple(ended), tuple(started))]


# A step asks about thousands of texts. Their equal demands are one object, so that the cycle collector has few to scan.
_SHARED: Memo[Demands, Demands] = Memo(itself, 30_000)
DEMANDS: Memo[str, Demands] = Memo(_demands, 30_000)
