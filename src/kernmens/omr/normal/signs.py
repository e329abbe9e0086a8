"""Spells what stands between the notes in the normal form: clefs and other signs, barlines, and dynamics."""

from collections.abc import Sequence
from enum import IntEnum, auto

from kernmens.model.interpretations import Barline, Clef, ClefSign, KeySignature, Mensuration, Meter, Transposition
from kernmens.model.markings import HAIRPIN_ENDS, HAIRPIN_STARTS, DirectionKind
from kernmens.omr.normal.choices import Kept
from kernmens.syntax.markings import DYNAMIC
from kernmens.syntax.tandems import Tandem

_OTTAVAS = ("8va", "8ba", "15ma", "15ba")


class Slot(IntEnum):
    """The kinds of sign that are drawn, in the order in which they are written between two notes."""

    OTTAVA_END = auto()
    PEDAL_END = auto()
    CLEF = auto()
    BARLINE = auto()
    TRANSPOSITION = auto()  # not a sign, but it says where the notes are drawn
    KEY_SIGNATURE = auto()
    METER = auto()
    MENSURATION = auto()
    OTTAVA = auto()
    PEDAL = auto()


def drawn_sign(tandem: Tandem, kept: Kept) -> tuple[Slot, str] | None:
    """Return the place and the spelling of an interpretation, or None if a label leaves it out."""
    text = tandem.text.partition("@")[0]
    is_hidden, word = text.endswith("y"), text[1:].removeprefix("X")
    if not tandem.in_force:
        return None
    match tandem.meaning:
        case Clef(sign, line, octaves) if sign in (ClefSign.G, ClefSign.F, ClefSign.C):
            return Slot.CLEF, f"*clef{sign}{'^' * octaves}{'v' * -octaves}{line}{'yy' * is_hidden}"
        case Clef():
            return Slot.CLEF, text
        case KeySignature():
            return Slot.KEY_SIGNATURE, text
        case Meter() if not is_hidden:
            return Slot.METER, text
        case Mensuration():
            return Slot.MENSURATION, text
        case Transposition():
            return Slot.TRANSPOSITION, text
    if word in _OTTAVAS and kept.rare_signs:
        return Slot.OTTAVA_END if text[1] == "X" else Slot.OTTAVA, text
    if word == "ped" and kept.dynamics:
        return Slot.PEDAL_END if text[1] == "X" else Slot.PEDAL, text
    return None


def drawn_barline(barlines: Sequence[Barline], kept: Kept, *, is_first: bool) -> str | None:
    """Return the one barline that several in a row make. Before the first note, only a repeat sign is drawn."""
    visible = [barline for barline in barlines if not barline.invisible]
    ends = not is_first and any(barline.ends_repeat for barline in visible)
    starts = any(barline.starts_repeat for barline in visible)
    if not barlines or (is_first and not starts):
        return None
    fermata = ";" * (kept.rare_signs and any(barline.fermata for barline in barlines))
    if ends or starts:
        return ("=:|!|:" if ends and starts else "=:|!" if ends else "=!|:") + fermata
    if not visible:
        return "=-" if kept.rare_signs else "="
    barline = max(visible, key=lambda barline: (barline.final, len(barline.style)))
    style = "" if barline.style == "|" else barline.style
    if style == "|!" or (barline.final and not style):
        return "==" + fermata
    return f"={style}{fermata}" if kept.rare_signs or len(style) < 2 else "=||"


def drawn_dynamic(text: str, open_hairpins: set[DirectionKind]) -> str:
    """Return what is drawn of a dynamic, or else the null token. It updates the hairpins that are open in its spine."""
    if (dynamic := DYNAMIC.value(text)) is None:
        return text
    drawn = []
    for sign in dynamic.signs:
        is_loose_end = sign in HAIRPIN_ENDS and HAIRPIN_ENDS[sign] not in open_hairpins
        if sign not in (*dynamic.hidden, *dynamic.words, "(", ")") and not is_loose_end:
            drawn.append(sign)
            if sign in HAIRPIN_STARTS:
                open_hairpins.add(HAIRPIN_STARTS[sign])
            elif sign in HAIRPIN_ENDS:
                open_hairpins.remove(HAIRPIN_ENDS[sign])
    return " ".join(drawn) or "."
