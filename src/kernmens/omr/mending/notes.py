"""Makes one bad note a good one, keeping the likelier half of it."""

import re
from collections import Counter
from math import log2, sqrt
from typing import NamedTuple

from kernmens.checks.signifiers import LOOKALIKES
from kernmens.diagnostics import Severity
from kernmens.diagnostics.catalogue import CATALOGUE
from kernmens.limits import MAX_CHORD_NOTES, MAX_NOTE_LENGTH
from kernmens.model.pitch import Pitch
from kernmens.model.tokens import SPACER, UNTIMED, Token
from kernmens.syntax.faults import FIGURE_TYPES
from kernmens.syntax.note_values import note_value
from kernmens.syntax.token_reader import TokenReader

PLAIN_COUNTS = ("16", "32", "64", "12", "24", "48", "8", "4", "2", "1", "6", "3", "0")


_FLAT = re.compile(r"(?<=[ac-gA-G])b(?![a-gA-G#n-])")
_NEXT_NOTE = re.compile(r"(?<=[^\d%@(\[{])(?=[(\[{]*\d+\.*[a-gA-Gr])")
_SECOND = 3.0  # the cost of keeping a later pitch in the place of the first


class Around(NamedTuple):
    """What tells which of two pitches is meant."""

    neighbours: list[list[Pitch]]  # the notes before and after it in its voice
    counts: Counter[Pitch | None]  # in the whole score

    def cost(self, pitch: Pitch | None) -> float:
        if pitch is None:
            return 0.0
        leaps = (min((abs(pitch.midi - other.midi) for other in chord), default=0) for chord in self.neighbours)
        return sum(log2(2 + leap) for leap in leaps) + 4 / sqrt(1 + self.counts[pitch])


def is_bad(token: Token) -> bool:
    """A recogniser that writes a duration alone has lost a pitch."""
    if token.flags & SPACER:
        return True
    return not token.subtokens or any(CATALOGUE[finding.code].severity is Severity.ERROR for finding in token.findings)


def likeliest_count(digits: str) -> str:
    """The plain duration within a number that has a digit too many: 16 in `166`."""
    return next((count for count in PLAIN_COUNTS if count in digits), "4")


def mend(text: str, reader: TokenReader, around: Around, duration: str) -> str:
    """A token with no error, or `.` if there is nothing of a note in it. `duration` is for one that lacks it."""
    members = text.translate(str.maketrans(LOOKALIKES)).lstrip("*!=").split()
    members = [piece for member in members for piece in _parted(member, reader)][:MAX_CHORD_NOTES]
    mended: list[str] = []
    for member in members:
        own = _member(
            member.lstrip("*!=")[: MAX_NOTE_LENGTH - 10],
            reader,
            around,
            "" if mended and not reader.notes.mensural else duration,
        )
        mended += [own] if own else []
    return " ".join(mended) or "."


def _parted(text: str, reader: TokenReader) -> list[str]:
    """Notes that lost the space between them. And `4eb` is the E flat that a language model means by it."""
    if len(text) > MAX_NOTE_LENGTH or not is_bad(reader.tokens[text]):
        return [text]
    for pieces in ([_FLAT.sub("-", text)], [_FLAT.sub("-", piece) for piece in _NEXT_NOTE.split(text) if piece]):
        if not any(is_bad(reader.tokens[piece]) for piece in pieces):
            return pieces
    return [text]


def _member(text: str, reader: TokenReader, around: Around, duration: str) -> str | None:
    if not text:
        return None
    lexemes, shape = reader.notes.grammar.lex(text)
    places = {
        kind: [index for index, own in enumerate(shape) if own == kind] for kind in ("LETTERS", "NUMBER", "ACCIDENTAL")
    }
    figures = [index for index, kind in enumerate(shape) if kind in FIGURE_TYPES]
    rests = [index for index, kind in enumerate(shape) if kind in ("REST", "CAPITAL_R")]
    if not (places["LETTERS"] or rests or (figures if reader.notes.mensural else places["NUMBER"])):
        return None

    def accidental(index: int) -> int | None:
        """Its own; or else one that a later pitch has, since a stray letter parts a pitch from its sign."""
        return next((sign for sign in places["ACCIDENTAL"] if sign > index), None)

    def cost(index: int) -> float:
        sign = accidental(index)
        written = ("M" if reader.notes.mensural else "") + lexemes[index] + ("" if sign is None else lexemes[sign])
        return around.cost(reader.tokens[written].subtokens[0].pitch) + _SECOND * (index != places["LETTERS"][0])

    letters = min(places["LETTERS"], key=cost, default=None)
    others = [index for index in places["LETTERS"] if index != letters]
    signs = [] if letters is None or (own_sign := accidental(letters)) is None else [own_sign]
    numbers = [] if reader.notes.mensural else places["NUMBER"]
    count = min(numbers, key=lambda index: lexemes[index] not in PLAIN_COUNTS, default=None)
    dropped = {
        *others,
        *set(places["ACCIDENTAL"]) - set(signs[:1]),
        *set(places["NUMBER"]) - {count},
        *figures[1:],
        *rests[1:],
    }
    if count is not None and shape[count + 1 : count + 3] == ("PERCENT", "NUMBER"):
        wholes = note_value(lexemes[count], lexemes[count + 2]) is not None
        dropped = dropped - {count + 2} if wholes else dropped | {count + 1}
    if count is not None and note_value(lexemes[count]) is None:
        lexemes[count] = likeliest_count(lexemes[count])
    timed = bool(figures) if reader.notes.mensural else count is not None or "GRACE" in shape
    head, tail = "" if timed else duration, "" if letters is not None or rests else "r"
    whole = head + "".join(lexeme for index, lexeme in enumerate(lexemes) if index not in dropped) + tail
    bare = "".join(lexemes[index] for index in (*figures[:1], count, letters) if index is not None)
    for own in (whole, duration + whole, head + bare + "r" * (letters is None), f"{duration or 4}r"):
        token = reader.tokens[own]
        if own[0] not in "*!=" and not is_bad(token) and not (duration and token.flags & UNTIMED):
            return own
    return None
