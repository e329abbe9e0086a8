"""Reads who plays a part: its printed names, and changes of instrument."""

from kernmens.loading.xml.tree import Element
from kernmens.model.instruments import CODES
from kernmens.syntax.words import one_line

_ACCIDENTALS = {"flat": "\u266d", "sharp": "\u266f", "natural": "\u266e"}


def printed_name(holder: Element, tag: str) -> str:
    """Return a part's name or abbreviation as the page shows it, which may be not at all."""
    name, display = holder.find(tag), holder.find(f"{tag}-display")
    if name and display:
        name.use_whole()
    if (shown := display or name) is None or shown.get("print-object") == "no":
        return ""
    pieces = (_ACCIDENTALS.get(p.text, "") if p.tag == "accidental-text" else " " + p.text for p in shown.all("*"))
    return ("".join(pieces).strip() or (name.text if name else "")).replace("\n", "\\n")


def instrument_changes(element: Element) -> list[str]:
    """Return the interpretations for a new instrument in a `sound`, or for new names in a `print`."""
    programs = (sound.integer("midi-program", 1, 128, 0) - 1 for sound in element.all("midi-instrument"))
    names = {'"': printed_name(element, "part-name"), "'": printed_name(element, "part-abbreviation")}
    codes = [f"*I{CODES[program]}" for program in programs if program in CODES]
    return codes + [f"*I{sign}{one_line(name)}" for sign, name in names.items() if name]
