"""The durations that stand outside notes: in **recip, before a harmony, and in `*tb`. The rule `spacer` reads them."""

import re
from typing import NamedTuple

from kernmens.model.rhythm import Ticks
from kernmens.model.tokens import SPACER
from kernmens.syntax.token_reader import token_reader

RECIP = "**recip"
# The spines whose tokens may state a duration.
TIMING_TYPES = frozenset({RECIP, "**harm", "**rhrm", "**function", "**jazz", "**chords"})
TIMEBASE = "*tb"

_EXTENT = re.compile(r"[0-9][0-9%]*\.*")


class Stated(NamedTuple):
    ticks: Ticks | None
    content: str  # the token without its duration


def _ticks(text: str) -> Ticks | None:
    token = token_reader(None, False).tokens[text]
    return token.ticks if token.flags & SPACER and token.ticks else None


def stated(kind: str, text: str) -> Stated:
    """Split off the duration that a token states, if spines of this `kind` may state one."""
    match = (_EXTENT.search if kind == RECIP else _EXTENT.match)(text) if kind in TIMING_TYPES else None
    ticks = _ticks(match[0]) if match else None
    content = text[: match.start()] + text[match.end() :] if match and ticks else text
    return Stated(0 if kind == RECIP and "q" in text.lower() else ticks, content)


def timebase(text: str) -> Ticks | None:
    """Return the length that an interpretation such as `*tb16` gives each data line."""
    return _ticks(text[len(TIMEBASE) :]) if text.startswith(TIMEBASE) and text[3:4].isdigit() else None
