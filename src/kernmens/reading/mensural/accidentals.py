"""The pitches that are sung, where **mens gives only the signs that the source prints."""

from kernmens.model.context import Context
from kernmens.model.symbols import Symbol


def in_signature(symbol: Symbol, context: Context) -> int:
    """The alteration that the signature gives the letter of a note."""
    signature = context.key_signature
    return dict(signature.accidentals).get(symbol.pitch.step, 0) if signature and symbol.pitch else 0


def sung_alteration(symbol: Symbol, context: Context) -> int | None:
    """None if the note is sung as it is written. The sharp sign raises by one semitone, so it cancels a flat."""
    if symbol.pitch is None or symbol.marks.rest:
        return None
    alter = in_signature(symbol, context)
    if symbol.accidental in ("#", "##"):
        alter = 0 if alter < 0 else 1
    elif symbol.accidental:
        return None
    return None if alter == symbol.pitch.alter else alter
