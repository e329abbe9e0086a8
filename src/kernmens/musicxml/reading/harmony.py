"""Reads figured bass as **fb, and chord symbols as **mxhm."""

from kernmens.loading.xml.tree import Element
from kernmens.model.pitch import STEPS, Interval, Pitch, Step, accidental_text, scale_interval
from kernmens.musicxml.terms import FIGURE_SIGNS
from kernmens.syntax.chord_qualities import QUALITIES, SHORTHANDS
from kernmens.syntax.markings import CHORD_SYMBOL, FIGURES

_FIGURE_SIGNS = {name: sign for sign, name in FIGURE_SIGNS.items()}
_FIGURE_SIGNS |= {"sharp-sharp": "##", "backslash": "\\", "cross": "+"}


def figures_of(element: Element) -> str:
    """Return the **fb token of a `figured-bass`. An `x` holds the place of an empty figure."""
    found, hidden = [], element.get("print-object") == "no"
    style = "K" if hidden else "J" if element.get("parentheses") == "yes" else ""
    for figure in element.all("figure"):
        before, after = (_sign(figure.find(name)) for name in ("prefix", "suffix"))
        number = "".join(figure.findtext("figure-number").split())
        held = any(line.get("type") != "stop" or not number for line in list(figure.all("extend")))
        text = before + number + after
        found.append((text + style if text else "") + ("_" if held else "") or "x")
    if found and not FIGURES.value(" ".join(found)):
        element.pass_over()
        return ""
    return "" if found == ["x"] else " ".join(found)


def _sign(element: Element | None) -> str:
    if element and element.text and element.text not in _FIGURE_SIGNS:
        element.pass_over()
    return _FIGURE_SIGNS.get(element.text, "") if element else ""


def chord_of(element: Element, sounding: Interval) -> str:
    """Return the **mxhm token of a `harmony`. A chord with no root, such as a Roman numeral, is passed over."""
    root, bass = _pitch(element, "root", sounding), _pitch(element, "bass", sounding)
    if element.findtext("kind") == "none":
        element.use_whole()
        return "N.C."
    if root is None or element.get("print-object") == "no":
        element.pass_over()
        return ""
    kind = element.findtext("kind") or "major"
    printed = "".join(
        "".join(child.get("text") for child in element.all("kind")).split()
    )  # the kind, as the page has it
    tones = sorted(QUALITIES[SHORTHANDS[kind]].intervals, key=lambda tone: tone.steps) if kind in SHORTHANDS else []
    if inversion := element.integer("inversion", 1, len(tones), 0):
        bass = bass or root + tones[inversion - 1]
    elif element.findtext("inversion") not in ("", "0"):
        next(element.all("inversion")).pass_over()
    degrees = ",".join(filter(None, (_degree(degree, tones) for degree in element.all("degree"))))
    end = (f"({degrees})" if degrees else "") + (f"/{_name(bass)}" if bass else "")
    spellings = [f"{_name(root)} {'-'.join(kind.split())}{end}", f"{_name(root)}:{printed}{end}" if printed else ""]
    for text in spellings[::-1] if kind == "other" else spellings:
        if text and CHORD_SYMBOL.value(text):
            return text
    element.pass_over()
    return ""


def _pitch(harmony: Element, tag: str, sounding: Interval) -> Pitch | None:
    child = harmony.find(tag)
    if child is None or child.findtext(f"{tag}-step") not in STEPS:
        return None
    return Pitch(Step(child.findtext(f"{tag}-step")), child.integer(f"{tag}-alter", -2, 2, 0), 4) + sounding


def _name(pitch: Pitch) -> str:
    return pitch.step + accidental_text(pitch.alter)


def _degree(degree: Element, tones: list[Interval]) -> str:
    """Return a change to a chord. MusicXML alters a tone from the chord's own, and adds one from a dominant chord's."""
    number, alter = degree.integer("degree-value", 1, 13, 0), degree.integer("degree-alter", -2, 2, 0)
    change = degree.findtext("degree-type")
    own = next((tone for tone in tones if tone.steps + 1 == number), None)
    usual = (own - scale_interval(number)).semitones if own and change != "add" else -(number == 7)
    if not number or abs(alter := usual if change == "subtract" else usual + alter) > 2:
        degree.pass_over()
        return ""
    degree.use_whole()
    return {"add": "add", "subtract": "no"}.get(change, "") + "#" * alter + "b" * -alter + str(number)
