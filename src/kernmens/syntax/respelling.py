"""The text of a note with another pitch, and all else as it was."""

from kernmens.model.pitch import Pitch, accidental_text
from kernmens.model.symbols import Symbol
from kernmens.syntax.notes import salvage
from kernmens.syntax.shapes import ShapeGrammar


def with_pitch(symbol: Symbol, pitch: Pitch, grammar: ShapeGrammar) -> str:
    """A faulty note is changed as it was read, and so loses its surplus."""
    left = salvage(grammar, *grammar.lex(symbol.text))
    if left is None:
        return symbol.text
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
    if not accidental and (symbol.accidental == "n" or (place is not None and remarked)):
        accidental = "n"  # what was said of the accidental is now said of the natural
    parts[at] = ("letters", pitch.kern.rstrip("#-") + accidental * (place is None))
    if place is not None:
        parts[place] = ("accidental", accidental)
    elif accidental and role == "editorial" and text in "xyY?":
        parts[at + 1] = (role, text * 2)  # it spoke of the note, and must not pass to the new accidental
    return "".join(text for _, text in parts)
