"""What the text of a field, finished or not, asks of its voice: time in the measure, and open beams and ties."""

import re
from itertools import groupby

from kernmens.model.rhythm import Ticks
from kernmens.model.tokens import Role
from kernmens.syntax.cache import Memo
from kernmens.syntax.token_reader import token_reader

_DURATION = re.compile(r"[0-9]+(?:%[0-9]+)?")
_PITCH = re.compile(r"([a-gA-G])\1*")
_GROWING = re.compile(r"(?<![0-9%])[1-9][0-9]*\Z")

Tied = tuple[str, int]  # the letters of a pitch, and its alteration


# A plain tuple, since the cycle collector passes over those and a step makes thousands. It holds:
#   the duration of the first note, or 0; the longest of those that are settled; that of the last note, if a further
#   digit would make it shorter; whether there is a duration or a grace sign; the beams that must be open before it, and
#   how many more are open after it; the ties that it ends, with None for one with no pitch yet; those that it starts.
Demands = tuple[Ticks, Ticks, Ticks, bool, int, int, tuple[Tied | None, ...], tuple[Tied, ...]]


def _without_tremolos(member: str) -> str:
    """Take out each tremolo, whose number is no duration. A note with no pitch yet is read as a rest."""
    notes = token_reader(None, False).notes
    if member.count("@") > 1 and (read := notes.salvage(notes.grammar.lex(member + "r"))):
        for role, lexemes in groupby(read.note.lexemes, key=lambda lexeme: lexeme.role):
            if role is Role.TREMOLO:
                member = member.replace("".join(lexeme.text for lexeme in lexemes), "", 1)
    return member


def _ticks(member: str) -> Ticks:
    """Only the duration goes to the reader, which so meets few new tokens."""
    found = _DURATION.search(member)
    if found is None or "q" in member or "Q" in member:
        return 0
    return token_reader(None, False).tokens[found[0] + "." * member.count(".") + "r"].ticks


def _demands(text: str) -> Demands:
    members = [member for member in map(_without_tremolos, text.split()) if member]
    ticks = [_ticks(member) for member in members] or [0]
    growing = bool(members) and _GROWING.search(text) is not None and "@" not in members[-1]
    balance = closed = 0
    for character in text:
        balance += (character == "L") - (character == "J")
        closed = max(closed, -balance)
    ends: set[Tied | None] = set()
    starts = set()
    for member in members:
        letters = _PITCH.search(member)
        pitch = (letters[0], member.count("#") - member.count("-")) if letters and "r" not in member else None
        ends |= {pitch} if "]" in member or "_" in member else set()
        starts |= {pitch} if pitch and ("[" in member or "_" in member) else set()
    timed = bool(ticks[0]) or "q" in text.lower()
    longest = max(ticks[: len(ticks) - growing], default=0)
    return ticks[0], longest, ticks[-1] * growing, timed, closed, balance, tuple(ends), tuple(starts)


DEMANDS: Memo[str, Demands] = Memo(_demands, 30_000)
