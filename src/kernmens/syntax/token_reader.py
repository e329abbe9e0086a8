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
from kernmens.syntax.note_values import ZERO
from kernmens.syntax.notes import NoteReader
from kernmens.syntax.token_flags import overbeamed, unreadable

_NOT_DATA = "*!="  # a field that starts so is an interpretation, a comment or a barline
_TIMING = DOUBTFUL | UNTIMED  # of these flags, a chord takes those of its first member alone


class TokenReader:
    """Reads the data fields of one notation. `tokens[text]` is the way in."""

    def __init__(self, notes: NoteReader) -> None:
        self.notes = notes
        self.tokens: Memo[str, Token] = Memo(self._read, 10_000 if notes.mensural else 100_000)

    def _read(self, text: str) -> Token:
        if text[:1] in _NOT_DATA:  # the reader of the grid says why it is there
            return unreadable(text)
        if " " not in text:
            return self.notes.read(text)
        pieces = text.split(" ")
        if len(pieces) > MAX_CHORD_NOTES and len(pieces) - pieces.count("") > MAX_CHORD_NOTES:
            message = f"a chord may have {MAX_CHORD_NOTES} notes at most"
            return unreadable(text, Finding("limit-exceeded", message, 0, len(text)))
        return _chord(text, self._members(pieces) or self._faulty_members(pieces))

    def _members(self, pieces: list[str]) -> list[Token] | None:
        """Return the members of a chord, or None if it has a fault. The grammar reads those that no cache holds."""
        if "" in pieces:  # a space too many
            return None
        known = list(map(self._known_member, pieces))
        unknown = [piece for piece, member in zip(pieces, known, strict=True) if member is None]
        parsed = self.notes.read_chord(" ".join(unknown)) if unknown else []
        if parsed is None or (parsed and parsed[0].flags & SPACER):
            return None
        return [member or parsed.pop(0) for member in known]

    def _known_member(self, text: str) -> Token | None:
        """Return a sound note if the caches hold it, by its text or by its frame."""
        member = self.tokens.get(text)
        if member is None and text[:1] not in _NOT_DATA and (member := self.notes.by_frame(text)):
            self.tokens.remember(text, member)
        return None if member is None or member.flags & FINDINGS else member

    def _faulty_members(self, pieces: list[str]) -> list[Token]:
        """Read each member of a chord that the grammar rejects, so that a fault spoils only its own note."""
        members = [unreadable(piece) if piece == "." else self.notes.read(piece) for piece in pieces if piece]
        return [unreadable(m.text, missing_pitch(m.text)) if m.flags & SPACER else m for m in members]


def _chord(text: str, members: list[Token]) -> Token:
    """Put a chord together. Its first member says when the voice moves on."""
    subtokens: list[Subtoken] = []
    offsets: list[int] = []
    findings: list[Finding] = []
    beams: tuple[bool, ...] = ()
    keys = set()
    first, flags, end = None, 0, 0
    for member in members:
        offset = text.index(member.text, end)
        end = offset + len(member.text)
        if member.text == ".":
            findings.append(_null_in_chord(text, offset))
            continue
        first = first or member
        flags |= member.flags
        beams += member.beams
        if member.findings:
            findings += [finding.shifted(offset) for finding in member.findings]
        for subtoken in member.subtokens:
            if subtoken.value is None and subtokens:
                subtoken = _inheriting(subtoken, subtokens[-1])
            if subtoken.ticks != first.ticks:
                flags |= UNUSUAL
            subtokens.append(subtoken)
            offsets.append(offset)
            keys.add(subtoken.pitch and subtoken.pitch.midi)
    if first is None or not subtokens:
        return unreadable(text, *findings)
    ticks = subtokens[0].ticks
    if len(keys) < len(subtokens):
        flags |= UNUSUAL
    if beams:
        flags |= overbeamed(ticks, beams)
    flags = flags & ~_TIMING | first.flags & _TIMING | (FINDINGS if findings else 0)
    return Token(text, ticks, first.integer_ticks, flags, tuple(subtokens), tuple(offsets), beams, tuple(findings))


def _inheriting(subtoken: Subtoken, before: Subtoken) -> Subtoken:
    """Give a chord note the duration of the one before it. After a grace note it is one too."""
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
    """Return the reader of **kern, or with `levels` that of **mens under one mensuration."""
    grammar = (SKERN if dialect else KERN) if levels is None else (SMENS if dialect else MENS)
    return TokenReader(NoteReader(grammar, levels))
