"""Reads data fields, and remembers them by their text."""

from functools import cache

from kernmens.diagnostics import quote
from kernmens.diagnostics.findings import Finding, Rewrite
from kernmens.limits import MAX_CHORD_NOTES
from kernmens.model.rhythm import Levels
from kernmens.model.tokens import DOUBTFUL, FINDINGS, SPACER, UNTIMED, UNUSUAL, Subtoken, Token
from kernmens.syntax.cache import Memo
from kernmens.syntax.faults import missing_pitch
from kernmens.syntax.grammars import KERN, MENS, SKERN, SMENS
from kernmens.syntax.notes import ZERO, NoteReader
from kernmens.syntax.token_flags import overbeamed, unreadable

_TIMING = DOUBTFUL | UNTIMED  # of these flags, a chord takes those of its first member alone
_NOT_PLAIN = _TIMING | FINDINGS | SPACER


class TokenReader:
    def __init__(self, notes: NoteReader) -> None:
        self.notes = notes
        self.tokens: Memo[str, Token] = Memo(self.read, 10_000 if notes.mensural else 100_000)

    def read(self, text: str) -> Token:
        if text[:1] in "*!=":  # not data; the reader of the grid says why it is there
            return unreadable(text)
        if " " not in text:
            return self.notes.read(text)
        pieces = text.split(" ")
        if len(pieces) > MAX_CHORD_NOTES and len(pieces) - pieces.count("") > MAX_CHORD_NOTES:
            message = f"a chord may have {MAX_CHORD_NOTES} notes at most"
            return unreadable(text, Finding("limit-exceeded", message, 0, len(text)))
        return self._plain_chord(text, pieces) or self._any_chord(text, pieces)

    def _plain_chord(self, text: str, pieces: list[str]) -> Token | None:
        """Nearly all chords are of different pitches with one duration, each written out with no fault."""
        if "" in pieces or "." in pieces:
            return None
        tokens = self.tokens
        first = tokens[pieces[0]]
        beams: tuple[bool, ...] = ()
        ticks, flags, offset = first.ticks, 0, 0
        subtokens: list[Subtoken] = []
        offsets, keys = [], set()
        for piece in pieces:
            member = tokens[piece]
            flags |= member.flags
            if flags & _NOT_PLAIN or member.ticks != ticks or not ticks or not (pitch := member.subtokens[0].pitch):
                return None
            beams += member.beams
            subtokens += member.subtokens
            keys.add(pitch.midi)
            offsets.append(offset)
            offset += len(piece) + 1
        if len(keys) < len(subtokens):
            flags |= UNUSUAL
        if len(beams) > 1:  # for one, the member that has it has said so
            flags |= overbeamed(ticks, beams)
        return Token(text, ticks, first.integer_ticks, flags, tuple(subtokens), tuple(offsets), beams, ())

    def _any_chord(self, text: str, pieces: list[str]) -> Token:
        subtokens: list[Subtoken] = []
        offsets: list[int] = []
        findings: list[Finding] = []
        beams: tuple[bool, ...] = ()
        first, flags, offset = None, 0, 0
        for piece in pieces:
            if piece == ".":
                findings.append(_null_in_chord(text, offset))
            elif piece:
                member = self.notes.read(piece) if piece[0] in "*!=" else self.tokens[piece]
                if member.flags & SPACER:
                    member = unreadable(piece, missing_pitch(piece))
                first = first or member
                flags |= member.flags
                beams += member.beams
                if member.findings:
                    findings += [finding.shifted(offset) for finding in member.findings]
                for subtoken in member.subtokens:
                    subtokens.append(
                        _inheriting(subtoken, subtokens[-1]) if subtokens and not subtoken.value else subtoken
                    )
                    offsets.append(offset)
                    if subtokens[-1].ticks != first.ticks:
                        flags |= UNUSUAL
            offset += len(piece) + 1
        if first is None or not subtokens:
            return unreadable(text, *findings)
        if len({subtoken.pitch and subtoken.pitch.midi for subtoken in subtokens}) < len(subtokens):
            flags |= UNUSUAL
        flags |= overbeamed(subtokens[0].ticks, beams)
        flags = flags & ~_TIMING | first.flags & _TIMING | FINDINGS * bool(findings)
        return Token(
            text,
            subtokens[0].ticks,
            first.integer_ticks,
            flags,
            tuple(subtokens),
            tuple(offsets),
            beams,
            tuple(findings),
        )


def _inheriting(subtoken: Subtoken, before: Subtoken) -> Subtoken:
    """A chord note with no duration of its own. After a grace note it is one too."""
    text, pitch, accidental, _, _, _, marks = subtoken
    if marks.grace:
        return Subtoken(text, pitch, accidental, before.value, ZERO, 0, marks)
    if before.marks.grace:
        marks = marks._replace(grace=before.marks.grace)
    return Subtoken(text, pitch, accidental, before.value, before.duration, before.ticks, marks)


def _null_in_chord(text: str, offset: int) -> Finding:
    start = max(0, offset - 1)
    rewrite = Rewrite("remove the `.`", start, start + 2, "", safe=bool(text.strip(". ")))
    return Finding("null-in-chord", f"the chord {quote(text)} holds a null token", offset, offset + 1, None, rewrite)


@cache
def token_reader(levels: Levels | None, dialect: bool) -> TokenReader:
    """The reader of **kern, or with `levels` that of **mens under one mensuration."""
    grammar = (SKERN if dialect else KERN) if levels is None else (SMENS if dialect else MENS)
    return TokenReader(NoteReader(grammar, levels))
