"""Writes clefs, signatures, mensurations and barlines as MEI elements."""

from statistics import fmean
from xml.etree.ElementTree import Element

from kernmens.model.interpretations import Barline, Clef, ClefSign, KeySignature, Mensuration, numbers_of
from kernmens.model.pitch import Pitch
from kernmens.model.rhythm import Levels

LEVEL_NAMES = ("modusmaior", "modusminor", "tempus", "prolatio")
ACCIDS = {-2: "ff", -1: "f", 0: "n", 1: "s", 2: "ss"}
# By MEI's names. The first of a style is the one that is written.
BAR_STYLES = {"single": "", "dbl": "||", "end": "|!", "rptstart": "!|:", "rptend": ":|!", "rptboth": ":|!|:"}

_CLEFS = {71: Clef(ClefSign.G, 2), 50: Clef(ClefSign.F, 4)}  # by the MIDI number of the middle line
_CLEFS |= {middle: Clef(ClefSign.C, line) for line, middle in enumerate((67, 64, 60, 57), 1)}


def element(tag: str, attributes: dict[str, object]) -> Element:
    """Make an element, without the attributes that are None."""
    return Element(tag, {name: str(value) for name, value in attributes.items() if value is not None})


def clef(sign: Clef | None) -> Element | None:
    if sign is None or sign.sign not in (ClefSign.G, ClefSign.F, ClefSign.C):
        return None
    shift: dict[str, object] = {"dis": 1 + 7 * abs(sign.octaves), "dis.place": "above" if sign.octaves > 0 else "below"}
    return element("clef", {"shape": sign.sign, "line": sign.line, **(shift if sign.octaves else {})})


def fitting_clef(pitches: list[Pitch]) -> Clef:
    """Choose the clef for a voice that has none: the one whose middle line is nearest to its mean pitch."""
    mean = fmean(pitch.midi for pitch in pitches) if pitches else 60
    return _CLEFS[min(_CLEFS, key=lambda middle: abs(middle - mean))]


def key_signature(sign: KeySignature | None) -> Element | None:
    if sign is None:
        return None
    if (fifths := sign.fifths) is not None:
        return element("keySig", {"sig": f"{abs(fifths)}{'s' * (fifths > 0)}{'f' * (fifths < 0)}"})
    signature = Element("keySig")
    signature.extend(
        element("keyAccid", {"pname": step.lower(), "accid": ACCIDS.get(alter)}) for step, alter in sign.accidentals
    )
    return signature


def mensuration(sign: Mensuration | None) -> Element:
    """Return the printed sign with all four levels. Its numbers scale nothing, since each note has its own ratio."""
    printed, levels = (sign.sign, sign.levels) if sign else ("", Levels())
    upper, lower = numbers_of(printed) or (None, None)
    shape: dict[str, object] = {
        "sign": next((letter for letter in printed.upper() if letter in "CO"), None),
        "dot": "true" if "." in printed else None,
        "slash": printed.count("|") or None,
        "orient": "reversed" if "r" in printed else None,
        "num": upper,
        "numbase": lower,
    }
    return element("mensur", dict(zip(LEVEL_NAMES, levels, strict=True)) | shape)


def barline(sign: Barline) -> Element:
    if sign.starts_repeat or sign.ends_repeat:
        form = "rptboth" if sign.starts_repeat and sign.ends_repeat else "rptend" if sign.ends_repeat else "rptstart"
    elif sign.invisible:
        form = "invis"
    else:
        form = "end" if sign.final or "!" in sign.style else "dbl" if len(sign.style) > 1 else "single"
    return element("barLine", {"form": form, "n": sign.number})
