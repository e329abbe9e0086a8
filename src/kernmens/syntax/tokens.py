"""A data field of **kern or **mens: one note or rest, or a chord."""

from functools import cache
from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.limits import MAX_CHORD_NOTES
from kernmens.model.rhythm import Levels, Ticks
from kernmens.model.symbols import Symbol
from kernmens.syntax.cache import Memo
from kernmens.syntax.finding import Finding, Rewrite
from kernmens.syntax.notes import ZERO, Member, NoteReader
from kernmens.syntax.shapes import KERN, MENS, SKERN, SMENS

# What a token holds, so that each pass over a score can skip the tokens that are not its business.
TIES = 1
CURVES = 2
BEAMS = 4
LIGATURES = 8
CUSTOM = 16  # signifiers of the file's own
FINDINGS = 32
UNTIMED = 64  # no duration is written
DOUBTFUL = 128  # the duration is a guess
BROKEN = 256  # it has an error, so its marks may not be what was meant

IRREGULAR = -1


class Token(NamedTuple):
    text: str
    ticks: Ticks  # until the voice moves on
    pace: int  # the same, or IRREGULAR where it is missing, doubtful or not a whole number
    flags: int
    symbols: tuple[Symbol, ...]
    offsets: tuple[int, ...]  # where each symbol starts in the text
    findings: tuple[Finding, ...]


_READABLE = frozenset({"misplaced-dot", "misplaced-accidental", "redundant-natural", "null-in-chord"})


class TokenReader:
    def __init__(self, notes: NoteReader) -> None:
        size = 10_000 if notes.mensural else 100_000
        self.notes = notes
        self._members: Memo[str, Member] = Memo(notes.read, size)
        self.tokens: Memo[str, Token] = Memo(self.read, size)

    def read(self, text: str) -> Token:
        if text.startswith(("*", "!", "=")):  # not data; the reader of the grid says why it is there
            return Token(text, 0, IRREGULAR, DOUBTFUL | BROKEN, (), (), ())
        if " " in text:
            return self._chord(text)
        symbol, findings, doubtful = self._members[text]
        return _token(text, (symbol,) if symbol else (), (0,) if symbol else (), findings, doubtful)

    def _chord(self, text: str) -> Token:
        pieces = text.split(" ")
        if len(pieces) - pieces.count("") > MAX_CHORD_NOTES:
            finding = Finding("limit-exceeded", f"a chord may have {MAX_CHORD_NOTES} notes at most", 0, len(text))
            return _token(text, (), (), (finding,), True)
        symbols: list[Symbol] = []
        offsets: list[int] = []
        findings: list[Finding] = []
        doubtful, offset = False, 0
        for piece in pieces:
            if piece == ".":
                findings.append(_null_in_chord(text, offset))
            elif piece:
                symbol, found, unsure = self._members[piece]
                if found:
                    findings += [finding.shifted(offset) for finding in found]
                doubtful = doubtful or (unsure and not symbols)
                if symbol:
                    symbols.append(_inheriting(symbol, symbols[-1]) if symbols and not symbol.value else symbol)
                    offsets.append(offset)
            offset += len(piece) + 1
        return _token(text, tuple(symbols), tuple(offsets), tuple(findings), doubtful or not symbols)


def _inheriting(symbol: Symbol, before: Symbol) -> Symbol:
    """A chord note with no duration of its own. After a grace note it is one too."""
    if symbol.marks.grace:
        return symbol._replace(value=before.value, duration=ZERO, ticks=0)
    marks = symbol.marks._replace(grace=before.marks.grace) if before.marks.grace else symbol.marks
    return symbol._replace(value=before.value, duration=before.duration, ticks=before.ticks, marks=marks)


def _null_in_chord(text: str, offset: int) -> Finding:
    start = max(0, offset - 1)
    rewrite = Rewrite("remove the `.`", start, start + 2, "", safe=bool(text.strip(". ")))
    return Finding("null-in-chord", f"the chord {quote(text)} holds a null token", offset, offset + 1, None, rewrite)


def _token(
    text: str, symbols: tuple[Symbol, ...], offsets: tuple[int, ...], findings: tuple[Finding, ...], doubtful: bool
) -> Token:
    flags = 0
    for symbol in symbols:
        marks = symbol.marks
        if marks.tie:
            flags |= TIES
        if marks.curves:
            flags |= CURVES
        if marks.beams:
            flags |= BEAMS
        if marks.ligatures:
            flags |= LIGATURES
        if marks.custom:
            flags |= CUSTOM
    if findings:
        flags |= FINDINGS if all(finding.code in _READABLE for finding in findings) else FINDINGS | BROKEN
    ticks = symbols[0].ticks if symbols else 0
    if doubtful:
        flags |= DOUBTFUL
    elif not ticks and not symbols[0].marks.grace:
        flags |= UNTIMED
    pace = IRREGULAR if flags & (DOUBTFUL | UNTIMED) or not isinstance(ticks, int) else ticks
    return Token(text, ticks, pace, flags, symbols, offsets, findings)


@cache
def token_reader(levels: Levels | None, dialect: bool) -> TokenReader:
    """The reader of **kern, or with `levels` that of **mens under one mensuration."""
    grammar = (SKERN if dialect else KERN) if levels is None else (SMENS if dialect else MENS)
    return TokenReader(NoteReader(grammar, levels))
