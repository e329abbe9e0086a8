"""Makes one bad note a good one, keeping the likelier half of it."""

from kernmens.checks.signifiers import LOOKALIKES
from kernmens.diagnostics import Severity
from kernmens.diagnostics.catalogue import CATALOGUE
from kernmens.limits import MAX_CHORD_NOTES, MAX_NOTE_LENGTH
from kernmens.model.pitch import Pitch
from kernmens.syntax.faults import FIGURE_TYPES
from kernmens.syntax.notes import note_value
from kernmens.syntax.token import SPACER, UNTIMED, Token
from kernmens.syntax.token_reader import TokenReader

PLAIN_COUNTS = ("16", "32", "64", "12", "24", "48", "8", "4", "2", "1", "6", "3", "0")


def is_bad(token: Token) -> bool:
    """A recogniser that writes a duration alone has lost a pitch."""
    if token.flags & SPACER:
        return True
    return not token.symbols or any(CATALOGUE[finding.code].severity is Severity.ERROR for finding in token.findings)


def likeliest_count(digits: str) -> str:
    """The plain duration within a number that has a digit too many: 16 in `166`."""
    return next((count for count in PLAIN_COUNTS if count in digits), "4")


def mend(text: str, reader: TokenReader, before: Pitch | None, duration: str) -> str:
    """A token with no error, or `.` if there is nothing of a note in it. `duration` is for one that lacks it."""
    members = text.translate(str.maketrans(LOOKALIKES)).lstrip("*!=").split()[:MAX_CHORD_NOTES]
    mended: list[str] = []
    for member in members:
        own = _member(
            member.lstrip("*!=")[: MAX_NOTE_LENGTH - 10],
            reader,
            before,
            "" if mended and not reader.notes.mensural else duration,
        )
        mended += [own] if own else []
    return " ".join(mended) or "."


def _member(text: str, reader: TokenReader, before: Pitch | None, duration: str) -> str | None:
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

    def leap(index: int) -> int:
        pitch = reader.tokens[("M" if reader.notes.mensural else "") + lexemes[index]].symbols[0].pitch
        return abs(pitch.midi - before.midi) if pitch and before else 0

    letters = min(places["LETTERS"], key=leap, default=None)
    others = [index for index in places["LETTERS"] if index != letters]
    signs = [index for index in places["ACCIDENTAL"] if index - 1 not in others]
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
