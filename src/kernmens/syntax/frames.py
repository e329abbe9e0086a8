"""A note's frame is all of it but its duration and pitch. Those two vary most, so many notes share one frame."""

import re
from dataclasses import dataclass
from string import digits
from typing import NamedTuple

from kernmens.model.pitch import Pitch, Step
from kernmens.model.tokens import IRREGULAR, UNTIMED, UNUSUAL, Lexeme, Marks, Role, Subtoken, Token
from kernmens.syntax.cache import Memo
from kernmens.syntax.note_values import ZERO, Rhythm, WrittenDuration, kern_rhythm
from kernmens.syntax.token_flags import overbeamed

_UNPLACED = Pitch(Step.B, 0, 4)  # the middle line, for an unpitched note with no letters
_MOST_FRAMES = 20_000
_PIANO = range(21, 109)
# Cuts a note of **kern into marks, a duration, marks, a pitch and marks. It only finds a frame in the cache: what
# the note means is always what the grammar once said of a note with that frame.
_LETTERS = "".join(f"{letter}++|" for letter in "abcdefgABCDEFG")
_CUTS = re.compile(r"{0}([0-9]*+\.*+){0}((?:{1})(?:#++|-++|n|)){0}".format("([^0-9a-gA-G]*+)", _LETTERS))


class Spelling(NamedTuple):
    """A pitch with its accidental as written, and the flags that it gives its token."""

    pitch: Pitch | None
    accidental: str
    flags: int


def _spelling(text: str) -> Spelling:
    letters = text.rstrip("#-n")
    accidental = text[len(letters) :]
    if not letters:
        return Spelling(None, accidental, 0)
    octave = 3 + len(letters) if letters.islower() else 4 - len(letters)
    pitch = Pitch(Step(letters[0].upper()), accidental.count("#") - accidental.count("-"), octave)
    return Spelling(pitch, accidental, 0 if pitch.midi in _PIANO else UNUSUAL)


SPELLINGS = Memo(_spelling, 2_000)  # by the letters and the accidental
_RHYTHMS: Memo[str, Rhythm | None] = Memo(
    lambda text: kern_rhythm(WrittenDuration(text.rstrip("."), dots=text.lstrip(digits))), 500
)


@dataclass(slots=True)
class Frame:
    marks: Marks
    flags: int
    beams: tuple[bool, ...]

    def fill(self, text: str, rhythm: Rhythm, spelling: Spelling) -> Token:
        """Return the token that has this frame, duration and pitch."""
        value, quarters, ticks, flags = rhythm
        pitch, accidental, pitch_flags = spelling
        marks, beams = self.marks, self.beams
        if marks.grace:
            quarters, ticks, flags = ZERO, 0, 0
        if pitch is None and not marks.rest:
            pitch = _UNPLACED
        integer_ticks = ticks if type(ticks) is int and flags != UNTIMED else IRREGULAR
        if beams:
            flags |= overbeamed(ticks, beams)
        subtoken = Subtoken(text, pitch, accidental, value, quarters, ticks, marks)
        return Token(text, ticks, integer_ticks, flags | self.flags | pitch_flags, (subtoken,), (0,), beams, ())


class FrameCache:
    """Keeps the frames of the **kern notes that the grammar has read."""

    def __init__(self) -> None:
        self._frames: dict[tuple[str | bool, ...], Frame] = {}

    def token(self, text: str) -> Token | None:
        """Return the token of a note, if its frame is known."""
        if cuts := _CUTS.fullmatch(text):
            before, duration, between, pitch, after = cuts.groups()
            spelling = SPELLINGS[pitch]
            frame = self._frames.get((before, between, after, not duration, not pitch, not spelling.accidental))
            if frame and (rhythm := _RHYTHMS[duration]):
                return frame.fill(text, rhythm, spelling)
        return None

    def remember(self, frame: Frame, token: Token) -> None:
        """Keep a frame, if the grammar read what is cut out of its note as the duration and the pitch."""
        if token.findings or not (cuts := _CUTS.fullmatch(token.text)):
            return
        before, duration, between, pitch, after = cuts.groups()
        accidental, subtoken = SPELLINGS[pitch].accidental, token.subtokens[0]
        if bool(subtoken.value) == bool(duration) and subtoken.accidental == accidental:
            if len(self._frames) >= _MOST_FRAMES:
                self._frames.clear()
            self._frames.setdefault((before, between, after, not duration, not pitch, not accidental), frame)

    def lexemes(self, text: str) -> list[Lexeme] | None:
        """Return the lexemes of a note, if its frame is known."""
        if not ((token := self.token(text)) and (cuts := _CUTS.fullmatch(text))):
            return None
        _, duration, _, pitch, _ = cuts.groups()
        count, letters = duration.rstrip("."), pitch.rstrip("#-n")
        cut_out = {Role.COUNT: count, Role.LETTERS: letters, Role.ACCIDENTAL: pitch[len(letters) :]}
        lexemes = []
        for lexeme in token.subtokens[0].marks.written:
            lexemes.append(lexeme if lexeme.text else Lexeme(lexeme.role, cut_out[lexeme.role]))
            if count != duration and lexeme.role is Role.COUNT:
                lexemes.append(Lexeme(Role.DOTS, duration[len(count) :]))
        return lexemes
