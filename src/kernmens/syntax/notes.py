"""Notes and rests of **kern or **mens, from their text to their tokens."""

import re
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.diagnostics.findings import Finding, Rewrite
from kernmens.limits import MAX_NOTE_LENGTH
from kernmens.model.rhythm import Levels
from kernmens.model.tokens import BROKEN, DOUBTFUL, FINDINGS, IRREGULAR, SPACER, UNTIMED, UNUSUAL, Lexeme, Token
from kernmens.syntax import faults
from kernmens.syntax.cache import Memo
from kernmens.syntax.engine import Lexed, RejectedError
from kernmens.syntax.frames import SPELLINGS, Frame, FrameCache
from kernmens.syntax.grammars import NoteGrammar
from kernmens.syntax.listeners.notes import ParsedNote
from kernmens.syntax.note_values import NO_RHYTHM, Rhythm, WrittenDuration, kern_rhythm, mensural_rhythm
from kernmens.syntax.token_flags import USUAL_BEAMS, flags_of, unreadable
from kernmens.syntax.words import HTML_ESCAPE, unescaped

_WARNINGS = ("misplaced-dot", "misplaced-accidental", "redundant-natural", "bare-duration")


class Salvaged(NamedTuple):
    """What the grammar reads of a note without its surplus lexemes."""

    note: ParsedNote
    lost_duration: bool  # part of a duration was among them


class NoteReader:
    """Reads the notes of one notation. `levels` is None for **kern."""

    def __init__(self, grammar: NoteGrammar, levels: Levels | None) -> None:
        self.grammar = grammar
        self.mensural = levels is not None
        self._frames = FrameCache()  # stays empty for **mens, which has few distinct notes
        self._rhythms: Memo[WrittenDuration, Rhythm | None] = Memo(
            kern_rhythm if levels is None else partial(mensural_rhythm, levels=levels), 2_000
        )

    def by_frame(self, text: str) -> Token | None:
        """Return the token of a note if the grammar has read one with the same frame."""
        return self._frames.token(text) if len(text) <= MAX_NOTE_LENGTH else None

    def read(self, text: str) -> Token:
        """Read one note or rest. A faulty one gets a finding, and is read as far as it can be."""
        if token := self.by_frame(text):
            return token
        if len(text) > MAX_NOTE_LENGTH:
            message = f"this note is {len(text):,} characters long, and the limit is {MAX_NOTE_LENGTH}"
            return unreadable(text, Finding("limit-exceeded", message, 0, len(text)))
        if "&" in text and (escape := HTML_ESCAPE.search(text)):
            return self._unescaped(text, escape)
        lexed = self.grammar.lex(text)
        try:
            [note] = self.grammar.read(lexed)
        except RejectedError as rejected:
            return self._recover(text, lexed, rejected.index)
        return self._remembered(text, note)

    def read_chord(self, text: str) -> list[Token] | None:
        """Read the members of a chord, or return None if they must be read one by one to find a fault."""
        if max(map(len, text.split(" "))) > MAX_NOTE_LENGTH or HTML_ESCAPE.search(text):
            return None
        try:
            notes = self.grammar.read(self.grammar.lex(text))
        except RejectedError:
            return None
        return [self._remembered("".join([lexeme.text for lexeme in note.lexemes]), note) for note in notes]

    def lexemes(self, text: str) -> list[Lexeme]:
        """Return the lexemes of a note with their roles, or none if the grammar rejects it."""
        if known := self._frames.lexemes(text):
            return known
        try:
            [note] = self.grammar.read(self.grammar.lex(unescaped(text)))
        except RejectedError:
            return []
        return list(note.lexemes)

    def salvage(self, lexed: Lexed) -> Salvaged | None:
        """Drop lexemes from a note until the grammar reads it. Return None if what is left is no note."""
        lost_duration = False
        while True:
            try:
                return Salvaged(self.grammar.read(lexed)[0], lost_duration)
            except RejectedError as rejected:
                if rejected.index == len(lexed.types):
                    return None
                lost_duration |= lexed.types[rejected.index] in faults.DURATION_TYPES
                lexed = faults.without_surplus(lexed, rejected.index)

    def _remembered(self, text: str, note: ParsedNote) -> Token:
        frame = _frame_of(note)
        token = self._token(text, note, frame)
        if not self.mensural:
            self._frames.remember(frame, token)
        return token

    def _token(self, text: str, note: ParsedNote, frame: Frame) -> Token:
        spelling = SPELLINGS[note.letters + note.accidental]
        if not (rhythm := self._rhythms[note.duration]):
            rhythm = self._rhythms[note.duration._replace(number="", wholes="")] or NO_RHYTHM
            finding = faults.invalid_duration(note.lexemes, note.duration)
            return _faulty(frame.fill(text, rhythm, spelling), finding, lost_duration=True)
        token = frame.fill(text, rhythm, spelling)
        if not note.findings:
            return token
        flags = FINDINGS if all(finding.code in _WARNINGS for finding in note.findings) else FINDINGS | BROKEN
        return replace(token, findings=tuple(self._vetted(f, token) for f in note.findings), flags=token.flags | flags)

    def _vetted(self, finding: Finding, token: Token) -> Finding:
        """Call a fix unsafe if moving a sign makes an editorial mark speak of something else, or two runs merge."""
        rewrite = finding.rewrite
        if rewrite is None or not rewrite.safe:
            return finding
        tidy = self.read(rewrite.text)
        safe = not tidy.findings and _without_spelling(tidy) == _without_spelling(token)
        return finding._replace(rewrite=rewrite._replace(safe=safe))

    def _recover(self, text: str, lexed: Lexed, rejected: int) -> Token:
        """Name the first fault, then read what is left without the surplus lexemes."""
        finding = faults.explain(text, lexed, rejected, self.mensural)
        left = self.salvage(lexed)
        if left is None:
            return unreadable(text, finding)
        return _faulty(self._token(text, left.note, _frame_of(left.note)), finding, lost_duration=left.lost_duration)

    def _unescaped(self, text: str, escape: re.Match[str]) -> Token:
        """Read a note that went through a web page, where `<` became `&lt;`: a trill and a fermata to the grammar."""
        plain = unescaped(text)
        token = self.read(plain)
        message = f"{quote(escape[0])} in {quote(text)} is the HTML for {quote(unescaped(escape[0]))}, and is read so"
        rewrite = Rewrite(f"write {quote(plain)}", 0, len(text), plain, safe=not token.findings)
        finding = Finding("html-escape", message, *escape.span(), None, rewrite)
        subtokens = tuple(subtoken._replace(text=text) for subtoken in token.subtokens)
        findings = (finding, *(other._replace(start=0, end=len(text), rewrite=None) for other in token.findings))
        flags = token.flags & ~UNUSUAL | FINDINGS
        return replace(token, text=text, subtokens=subtokens, findings=findings, flags=flags)


def _frame_of(note: ParsedNote) -> Frame:
    beams = tuple([bracket.opens for bracket in note.marks.beams])
    return Frame(note.marks, SPACER if note.is_spacer else flags_of(note.marks), USUAL_BEAMS.get(beams, beams))


def _without_spelling(token: Token) -> object:
    subtoken = token.subtokens[0]
    return subtoken._replace(text="", marks=subtoken.marks._replace(written=()))


def _faulty(token: Token, finding: Finding, *, lost_duration: bool) -> Token:
    token = replace(token, integer_ticks=IRREGULAR, findings=(finding,), flags=token.flags | FINDINGS | BROKEN)
    if lost_duration and not token.subtokens[0].marks.grace:
        return replace(token, flags=token.flags & ~UNTIMED | DOUBTFUL)
    return token
