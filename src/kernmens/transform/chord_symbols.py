"""Moves the notes that chord symbols name, and the accidentals of figures."""

from collections.abc import Iterable

from kernmens.model.degrees import moved_signature
from kernmens.model.interpretations import KeySignature
from kernmens.model.pitch import Interval, Pitch, accidental_text
from kernmens.reading.markings.figures import Bass, figure_tone
from kernmens.syntax.chord_qualities import note_named
from kernmens.syntax.markings import CHORD_SYMBOL, FIGURES


def flat_sign(texts: Iterable[str]) -> str:
    """Return `b` if a spine spells its flats so, and else the `-` of Humdrum."""
    lexemes = (lexeme for text in set(texts) for lexeme in zip(*CHORD_SYMBOL.grammar.lex(text), strict=True))
    return "b" if any(kind == "NOTE" and name.endswith("b") for name, kind in lexemes) else "-"


def moved_symbol(text: str, by: Interval, flat: str) -> str:
    """Move the root, and a bass that is a note. A degree of the chord stays, and so does the `C` of `C none`."""
    texts, types = CHORD_SYMBOL.grammar.lex(text)
    if texts[-1].strip() == "none":
        return text
    for index in (index for index, kind in enumerate(types) if kind == "NOTE"):
        pitch = note_named(texts[index]) + by
        texts[index] = pitch.step + "#" * pitch.alter + flat * -pitch.alter
    return "".join(texts)


def moved_figures(text: str, bass: Bass, by: Interval) -> str:
    """Give each figure that has an accidental the one that its note has after the transposition."""
    written, signature = FIGURES.value(text), bass.cell.subspine.key_signature
    if not written or not written.accidentals or not bass.pitch:
        return text
    texts = FIGURES.grammar.lex(text).texts
    for figure, (first, *others) in written.accidentals:
        if (tone := figure_tone(figure, bass.pitch, signature)) and abs((tone + by).alter) <= 2:
            texts[first] = _accidental(tone + by, figure.accidental, signature and moved_signature(signature, by))
            for index in others:
                texts[index] = ""
    return "".join(texts)


def _accidental(tone: Pitch, old: str, signature: KeySignature | None) -> str:
    """Return the accidental of a tone. A source's sharp or flat for a natural stays, if it still cancels a sign."""
    usual = dict(signature.accidentals).get(tone.step, 0) if signature else 0
    if not tone.alter and usual and len(old) > 1 and old.endswith("n"):
        return "#n" if usual < 0 else "-n"
    return accidental_text(tone.alter) or "n"
