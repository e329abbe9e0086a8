"""Writes the text of a note with another pitch, and all else as it was."""

from kernmens.model.pitch import Pitch, accidental_text
from kernmens.model.tokens import ACCIDENTAL_ROLES, Lexeme, Role, Subtoken
from kernmens.syntax.token_reader import TokenReader
from kernmens.syntax.words import unescaped

_REMARKS = (Role.EDITORIAL, Role.SHOWN, Role.ENCLOSURE)  # these speak of the accidental before them


def with_pitch(
    subtoken: Subtoken, pitch: Pitch, reader: TokenReader, *, natural: bool = False, shown: bool = False
) -> str:
    """Return a note with another pitch. A faulty note is changed as it was read, and so loses its surplus.

    With `natural`, a pitch with no accidental gets `n`. With `shown`, a sharp or flat is marked as printed.
    """
    if not (lexemes := reader.notes.lexemes(subtoken.text)):
        if not (left := reader.notes.salvage(reader.notes.grammar.lex(unescaped(subtoken.text)))):
            return subtoken.text
        lexemes = list(left.note.lexemes)
    if all(lexeme.role is not Role.LETTERS for lexeme in lexemes):  # `4R` stands on the middle line
        at = next(index for index, lexeme in enumerate(lexemes, 1) if lexeme.role in (Role.UNPITCHED, Role.REST))
        lexemes.insert(at, Lexeme(Role.LETTERS, ""))
    roles = [lexeme.role for lexeme in lexemes]
    texts = ["" if role in ACCIDENTAL_ROLES else text for role, text in lexemes]
    letters = roles.index(Role.LETTERS)
    sign = next((index for index, role in enumerate(roles) if role in ACCIDENTAL_ROLES), None)
    following = (letters if sign is None else sign) + 1
    role, text = (roles[following], texts[following]) if following < len(roles) else (None, "")
    remarked = role in _REMARKS or (role is Role.CUSTOM and text not in "<>") or Role.ABOVE in roles[letters:]
    accidental = accidental_text(pitch.alter)
    if not accidental and (natural or subtoken.accidental == "n" or (sign is not None and remarked)):
        accidental = "n"  # what was said of the accidental is now said of the natural
    if shown and accidental != "n" and not remarked:
        accidental += "X"
    texts[letters] = pitch.kern.rstrip("#-")
    texts[letters if sign is None else sign] += accidental
    if sign is None and accidental and role is Role.EDITORIAL and text in "xyY?":
        texts[following] = text * 2  # it spoke of the note, and must not pass to the new accidental
    return "".join(texts)


def with_accidental(subtoken: Subtoken, alter: int, reader: TokenReader) -> str:
    """Return a note of **mens that states this alteration. One that had no sign gets a hidden one, as in `B-y`."""
    if not (lexemes := reader.notes.lexemes(subtoken.text)):
        return subtoken.text
    sign = accidental_text(alter) or "n"
    if subtoken.accidental:
        return "".join(sign if role in ACCIDENTAL_ROLES else text for role, text in lexemes)
    roles, texts = [lexeme.role for lexeme in lexemes], [lexeme.text for lexeme in lexemes]
    letters = roles.index(Role.LETTERS)
    texts[letters] += sign + "y"
    if roles[letters + 1 : letters + 2] == [Role.EDITORIAL]:  # after the accidental, it would speak of that
        texts[letters : letters + 2] = texts[letters + 1][0] * 2, texts[letters]
    return "".join(texts)
