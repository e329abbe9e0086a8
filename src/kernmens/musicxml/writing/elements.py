"""Makes small pieces of XML, and the inserts that carry them to their places between the notes."""

import html
from enum import IntEnum
from typing import NamedTuple

from kernmens.model.rhythm import Ticks
from kernmens.syntax.words import as_xml


class Kind(IntEnum):
    """Inserts of one time are written in this order. A STOP belongs to the measure that it ends."""

    STOP = 0
    KEY = 1
    TIME = 2
    CLEF = 3
    STAFF_LINES = 4
    DIRECTION = 5
    HARMONY = 6
    FIGURES = 7


class Insert(NamedTuple):
    """An insert is an element between notes. Its `offset` and `staff` go between `head` and `tail`."""

    time: Ticks
    kind: Kind
    head: str
    tail: str = ""


def escape(text: str) -> str:
    """Escape text for content and attributes. `xml.sax.saxutils` does the same, but takes 30 ms to import."""
    return as_xml(html.escape(text, quote=False).replace('"', "&quot;"))


def optional(tag: str, content: object) -> str:
    """Return an element, or nothing if its content is empty, zero or None."""
    return f"<{tag}>{content}</{tag}>" if content else ""
