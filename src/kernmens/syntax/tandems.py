"""A tandem interpretation, from its text to its value."""

from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.diagnostics.findings import Finding
from kernmens.limits import MAX_DIGITS, MAX_INTERPRETATION_LENGTH
from kernmens.model.interpretations import Meaning
from kernmens.syntax.cache import Memo
from kernmens.syntax.engine import MeaningError, RejectedError, extent
from kernmens.syntax.grammars import INTERPRETATION


class Tandem(NamedTuple):
    text: str
    kind: str  # the type of its keyword in InterpretationLexer
    meaning: Meaning | None = None
    in_force: bool = True
    finding: Finding | None = None

    @property
    def error(self) -> Finding | None:
        """The finding is an error unless it is one of mere spelling."""
        return self.finding if self.finding and self.finding.code != "malformed-interpretation" else None


# By keyword: the code, what it is, and the help. Where the code is an error's, the catalogue has the help.
_FAULTS = {
    "CLEF": ("invalid-clef", "clef", None),
    "KEY_SIGNATURE": ("invalid-key-signature", "key signature", None),
    "METER": ("invalid-meter", "meter", None),
    "MENSURATION": ("malformed-interpretation", "meter sign", "write it like `*met(c)`, `*met(C|)` or `*met(O.)`"),
    "TONIC": ("malformed-interpretation", "key", "write `*G:`, `*e-:`, or add ion, dor, phr, lyd, mix, aeo or loc"),
    "TEMPO": ("malformed-interpretation", "tempo", "give the quarter notes in a minute, like `*MM96`"),
    "TRANSPOSITION": ("malformed-interpretation", "transposition", "give steps and semitones, like `*ITrd1c2`"),
    "STAFF": ("malformed-interpretation", "staff number", "write it like `*staff1` or `*staff1/2`"),
    "PART": ("malformed-interpretation", "part number", "write it like `*part1`"),
    "SECTION": ("malformed-interpretation", "section label or list", "write it like `*>A` or `*>[A,A,B]`"),
}


def _read(text: str) -> Tandem:
    if len(text) > MAX_INTERPRETATION_LENGTH:
        message = f"an interpretation may be {MAX_INTERPRETATION_LENGTH:,} characters long at most"
        return Tandem(text, "UNKNOWN", finding=Finding("limit-exceeded", message, 0, len(text)))
    if keyword_of(text) == "UNKNOWN" and not text[2:].startswith(("#", "-")):
        return Tandem(text, "UNKNOWN")  # the grammar takes anything after such a start, however long
    return parse(text)


def keyword_of(text: str) -> str:
    """Return the kind of an interpretation, from its start alone. A key with many accidentals passes as unknown."""
    return _KEYWORDS[text[:_LONGEST_KEYWORD]]


def parse(text: str) -> Tandem:
    """Read an interpretation with the grammar, past the cache by text."""
    lexed = texts, types = INTERPRETATION.lex(text)
    kind = types[0]
    in_force = kind not in ("CLEF", "KEY_SIGNATURE", "MENSURATION") or texts[0] in ("*clef", "*k[", "*met")
    if any(name == "NUMBER" and len(lexeme) > MAX_DIGITS for name, lexeme in zip(types, texts, strict=True)):
        message = f"a number may have {MAX_DIGITS} digits at most"
        return Tandem(text, kind, None, in_force, Finding("limit-exceeded", message, 0, len(text)))
    try:
        meaning, doubt = INTERPRETATION.read(lexed)
    except RejectedError as rejected:
        index = rejected.index
        reason = "it stops short" if index == len(types) else f"{quote(texts[index])} does not belong there"
    except MeaningError as error:
        index, reason = error.index, str(error)
    else:
        finding = doubt and Finding("malformed-interpretation", f"{quote(text)} {doubt}", 0, len(text))
        return Tandem(text, kind, meaning, in_force, finding or None)
    code, noun, help = _FAULTS[kind]
    start, end = extent(texts, index) if index < len(types) else (0, len(text))
    # What follows a whole meter or key signature is probably a private extension, and spoils nothing.
    head = TANDEMS[text[:start]] if kind not in ("CLEF", "TEMPO") and 0 < index < len(types) else None
    meaning = head.meaning if head and not head.finding else None
    if meaning or not in_force:
        code = "malformed-interpretation"
    message = f"{quote(text)} is not a valid {noun}: {reason}"
    return Tandem(text, kind, meaning, in_force, Finding(code, message, start, end, help))


_LONGEST_KEYWORD = len("*staff1")  # but for a key, which may have any number of accidentals
_KEYWORDS: Memo[str, str] = Memo(lambda start: INTERPRETATION.lex(start).types[0], 5_000)
TANDEMS: Memo[str, Tandem] = Memo(_read, 20_000)
