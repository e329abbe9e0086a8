"""Reads the titles, the people and the rights of an MEI header."""

from collections.abc import Iterator

from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.tree import Element
from kernmens.syntax.words import one_line
from kernmens.writing.mei.document import ROLES

_KEYS = {role: key for key, role in ROLES.items()} | {"title": "OTL", "useRestrict": "YEM"}
_HOLDERS = ("fileDesc", "titleStmt", "respStmt", "pubStmt", "availability", "workList", "workDesc", "work")


def words(element: Element) -> str:
    """Return the text in an element, without annotations. All of it then counts as used."""
    element.use_whole()
    return one_line(" ".join([element.text, *(words(child) for child in element.children if child.tag != "annot")]))


def reference_records(piece: Element, findings: Findings) -> list[str]:
    """Return each record once. Whatever else the header says is reported as one thing."""
    if (head := piece.find("meiHead")) is None:
        return []
    records = list(dict.fromkeys(_records(head)))
    if any(_says_more(child) for child in head.children if child.tag != "encodingDesc"):
        findings.read_as(head, "its titles, people and rights alone")
    head.use_whole()
    return records


def _records(holder: Element) -> Iterator[str]:
    for child in holder.children:
        if child.tag in _HOLDERS:
            yield from _records(child)
        elif (key := _KEYS.get(child.get("role") or child.tag)) and (value := words(child)):
            yield f"!!!{key}: {value}"


def _says_more(element: Element) -> bool:
    return not element.used and (bool(element.text) or any(map(_says_more, element.children)))
