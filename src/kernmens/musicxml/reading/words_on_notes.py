"""Reads a note's lyrics and fingering as tokens of **text and **fing."""

import re

from kernmens.loading.xml.tree import Element
from kernmens.musicxml.reading.notes import ImportedNote
from kernmens.syntax.markings import FINGERING

_LONGEST_LYRIC = 2_000  # characters; a repeat sign may copy its note many times
# What would be read as another kind of token, or as a sign of **text, is written as a character entity.
_NO_TEXT = re.compile(r"""^[*!=]|^"(?=[*!])|^\.$|(?<= )\*|[|%{}]|&(?=#?\w+;)""")


def syllable_of(lyric: Element) -> str:
    """Return a syllable with its hyphens and its extender. A space stands for an elision."""
    kinds, text = (
        [kind.text for kind in lyric.all("syllabic")],
        " ".join(part.text for part in lyric.all("text")).strip(),
    )
    extends = any(line.get("type") not in ("stop", "continue") for line in list(lyric.all("extend")))
    for elision in lyric.all("elision"):
        elision.use_whole()
    if lyric.get("print-object") == "no" or len(text) > _LONGEST_LYRIC:
        lyric.pass_over()
    if not (text and lyric.used):
        return ""
    text = ("-" if kinds[:1] in (["middle"], ["end"]) else "") + text
    text += "-" if kinds[-1:] in (["begin"], ["middle"]) else "_" if extends else ""
    return _NO_TEXT.sub(lambda sign: f"&#{ord(sign[0])};", text)


def fingers_of(note: ImportedNote) -> str:
    """Return a note's fingers, with a dash where one takes over from another."""
    found = ""
    for fingering in note.notations("technical", "fingering")[:20]:
        joint = "-" if fingering.get("substitution") == "yes" else " "
        text = " ".join(fingering.text[:100].split())
        if FINGERING.value(longer := f"{found}{joint}{text}" if found else text):
            found = longer
        else:
            fingering.pass_over()
    return found
