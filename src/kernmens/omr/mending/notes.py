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


class PitchContext(NamedTuple):
    """The pitches near a note, which tell which of two is meant."""

    neighbours: list[list[Pitch]]  # the notes before and after it in its voice
    counts: Counter[Pitch | None]  # in the whole score

    def cost(self, pitch: Pitch | None) -> float:
        if pitch is None:
            return 0.0
        leaps = (min((abs(pitch.midi - other.midi) for other in chord), default=0) for chord in self.neighbours)
        return sum(log2(2 + leap) for leap in leaps) + 4 / sqrt(1 + self.counts[pitch])


def is_bad(token: Token) -> bool:
    """Tell whether a token has an error, or is a duration alone: a recogniser that writes one has lost a pitch."""
    if token.flags & SPACER:
        return True
    return not token.subtokens or any(CATALOGUE[finding.code].severity is Severity.ERROR for finding in token.findings)


def likeliest_count(digits: str) -> str:
    """Return the plain duration within a number that has a digit too many: 16 in `166`."""
    return next((count for count in PLAIN_COUNTS if count in digits), "4")


def mend_token(text: str, reader: TokenReader, context: PitchContext, duration: str) -> str:
    """Return a token with no error, or `.` if nothing of a note is in it. `duration` is for one that has none."""
    members = text.translate(str.maketrans(LOOKALIKES)).lstrip("*!=").split()
    members = [piece for member in members for piece in _split_notes(member, reader)][:MAX_CHORD_NOTES]
    mended: list[str] = []
    for member in members:
        default = "" if mended and not reader.notes.mensural else duration  # in a chord, it is that of the note before
        if note := _mend_note(member.lstrip("*!=")[: MAX_NOTE_LENGTH - 10], reader, context, default):
            mended.append(note)
    return " ".join(mended) or "."


def _split_notes(text: str, reader: TokenReader) -> list[str]:
    """Split notes that lost the space between them. Read `4eb` as the E flat that a language model means by it."""
    if len(text) > MAX_NOTE_LENGTH or not is_bad(reader.tokens[text]):
        return [text]
    for pieces in ([_FLAT.sub("-", text)], [_FLAT.sub("-", piece) for piece in _NEXT_NOTE.split(text) if piece]):
        if not any(is_bad(reader.tokens[piece]) for piece in pieces):
            return pieces
    return [text]


def _mend_note(text: str, reader: TokenReader, context: PitchContext, duration: str) -> str | None:
    if not text:
        return None
    lexemes, shape = reader.notes.grammar.lex(text)
    pitches, numbers, accidentals, rests, figures = (  # the indices of the lexemes of each kind
        [index for index, kind in enumerate(shape) if kind in kinds]
        for kinds in (["LETTERS"], ["NUMBER"], ["ACCIDENTAL"], ["REST", "CAPITAL_R"], FIGURE_TYPES)
    )
    if not (pitches or rests or (figures if reader.notes.mensural else numbers)):
        return None

    def accidental(index: int) -> int | None:
        """Find the first accidental after a pitch, even past another: a stray letter may part it from its sign."""
        return next((sign for sign in accidentals if sign > index), None)

    def cost(index: int) -> float:
        sign = accidental(index)
        written = ("M" if reader.notes.mensural else "") + lexemes[index] + ("" if sign is None else lexemes[sign])
        return context.cost(reader.tokens[written].subtokens[0].pitch) + (0 if index == pitches[0] else _SECOND)

    letters = min(pitches, key=cost, default=None)
    count = min([] if reader.notes.mensural else numbers, key=lambda at: lexemes[at] not in PLAIN_COUNTS, default=None)
    kept = {letters, None if letters is None else accidental(letters), count}
    dropped = {*pitches, *accidentals, *numbers, *figures[1:], *rests[1:]} - kept
    if count is not None and shape[count + 1 : count + 3] == ("PERCENT", "NUMBER"):
        wholes = note_value(lexemes[count], lexemes[count + 2]) is not None
        dropped = dropped - {count + 2} if wholes else dropped | {count + 1}
    if count is not None and note_value(lexemes[count]) is None:
        lexemes[count] = likeliest_count(lexemes[count])
    timed = bool(figures) if reader.notes.mensural else count is not None or "GRACE" in shape
    head, tail = "" if timed else duration, "" if letters is not None or rests else "r"
    whole = head + "".join(lexeme for index, lexeme in enumerate(lexemes) if index not in dropped) + tail
    bare = "".join(lexemes[index] for index in (*figures[:1], count, letters) if index is not None)
    for candidate in (whole, duration + whole, head + bare + ("r" if letters is None else ""), f"{duration or 4}r"):
        token = reader.tokens[candidate]
        if candidate[0] not in "*!=" and not is_bad(token) and not (duration and token.flags & UNTIMED):
            return candidate
    return None
