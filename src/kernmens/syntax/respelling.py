"""The text of a note with another pitch, and all else as it was."""

from kernmens.model.pitch import Pitch, accidental_text
from kernmens.model.tokens import Subtoken
from kernmens.syntax.grammars import ShapeGrammar
from kernmens.syntax.notes import salvage
from kernmens.syntax.words import unescaped


def with_pitch(
    subtoken: Subtoken, pitch: Pitch, grammar: ShapeGrammar, *, natural: bool = False, shown: bool = False
) -> str:
    """A faulty note is changed as it was read, and so loses its surplus.

    With `natural`, a pitch with no accidental gets `n`. With `shown`, a sharp or flat is marked as printed.
    """
    left = salvage(grammar, *grammar.lex(unescaped(subtoken.text)))
    if left is None:
        return subtoken.text
    parts = list(zip(left[2], left[0], strict=True))
    accidental, roles = accidental_text(pitch.alter), [role for role, _ in parts]
    at = roles.index("letters")
    place = next((i for i, role in enumerate(roles) if role in ("accidental", "strayAccidental")), None)
    parts = [(role, "" if role in ("accidental", "strayAccidental") else text) for role, text in parts]
    following = (at if place is None else place) + 1
    role, text = parts[following] if following < len(parts) else ("", "")
    remarked = (
        role in ("editorial", "shown", "enclosure") or (role == "custom" and text not in "<>") or "above" in roles[at:]
    )
    if not accidental and (natural or subtoken.accidental == "n" or (place is not None and remarked)):
        accidental = "n"  # what was said of the accidental is now said of the natural
    if shown and accidental != "n" and not remarked:
        accidental += "X"
    parts[at] = ("letters", pitch.kern.rstrip("#-") + accidental * (place is None))
    if place is not None:
        parts[place] = ("accidental", accidental)
    elif accidental and role == "editorial" and text in "xyY?":
        parts[at + 1] = (role, text * 2)  # it spoke of the note, and must not pass to the new accidental
    return "".join(text for _, text in parts)


def with_accidental(subtoken: Subtoken, alter: int, grammar: ShapeGrammar) -> str:
    """Return a note of **mens that states this alteration. One that had no sign gets a hidden one, as in `B-y`."""
    lexemes, shape = grammar.lex(subtoken.text)
    if isinstance(roles := grammar.roles[shape], int):
        return subtoken.text
    sign, texts = accidental_text(alter) or "n", list(lexemes)
    if subtoken.accidental:
        return "".join(sign if role.endswith("ccidental") else text for role, text in zip(roles, texts, strict=True))
    letters = roles.index("letters")
    texts[letters] += sign + "y"
    if roles[letters + 1 : letters + 2] == ("editorial",):  # after the accidental, it would speak of that
        texts[letters : letters + 2] = texts[letters + 1][0] * 2, texts[letters]
    return "".join(texts)
