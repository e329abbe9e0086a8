"""Reference records, and the signifiers that they declare."""

import re
from collections.abc import Iterator

from kernmens.model.signifiers import AccidentalMark
from kernmens.reading.grid import Grid

_REFERENCE = re.compile(r"!!!+([^!:\s][^:]*):(.*)", re.DOTALL)
_DECLARATION = re.compile(r"\s*(\S+?)\s*=\s*(.*)", re.DOTALL)
_TERMINAL_LONG = re.compile("terminal long|long note", re.IGNORECASE)
_DECLARING_KEYS = ("RDF**kern", "RDF**mens", "RDF**skern", "RDF**smens", "RDF**skm", "RDF")
_DATE_KEY = re.compile(r"(?:CDT|ODT|PDT|MDT|MPD|MRD|RDT|RRD|END|EEV|YER|YOY)[0-9]*")
_EDITORIAL = re.compile(r"editorial[\s-]+accid|\bficta\b")
_STYLES = {"brack": AccidentalMark.BRACKETS, "paren": AccidentalMark.PARENTHESES}


def parse_reference(line: str) -> tuple[str, str] | None:
    """Return the key and the value, if the line is a reference record."""
    match = _REFERENCE.match(line)
    return match and (match[1].strip(), match[2].strip())


def references(grid: Grid, prefix: str = "!!!") -> Iterator[tuple[int, str, str]]:
    """Yield the line, key and value of each record that starts so."""
    lines = grid.records.lines
    for line in grid.global_lines:
        if lines[line].startswith(prefix) and (found := parse_reference(lines[line])):
            yield line, *found


def is_date(key: str) -> bool:
    """Tell whether records of this key hold a date or a period."""
    return _DATE_KEY.fullmatch(key) is not None


def declared_signifiers(grid: Grid) -> dict[str, str]:
    """Return the meaning of each declared signifier: `!!!RDF**kern: > = above` gives `>` the meaning `above`."""
    lines = grid.records.lines
    return dict(filter(None, (declaration(lines[line]) for line, _, _ in references(grid, "!!!RDF"))))


def declaration(line: str) -> tuple[str, str] | None:
    key, value = parse_reference(line) or ("", "")
    match = _DECLARATION.match(value) if key in _DECLARING_KEYS else None
    return (match[1], match[2]) if match else None


def accidental_signifiers(declared: dict[str, str]) -> dict[str, frozenset[AccidentalMark]]:
    """Return the characters that make an accidental an editor's, each with how it is printed."""
    found: dict[str, frozenset[AccidentalMark]] = {}
    for sign, meaning in declared.items():
        if _EDITORIAL.search(meaning := meaning.lower()):
            styles = (mark for word, mark in _STYLES.items() if word in meaning)
            found |= dict.fromkeys(sign, frozenset({AccidentalMark.EDITORIAL, *styles}))
    return found


def silencing_signifiers(declared: dict[str, str]) -> frozenset[str]:
    """Return the characters that mark a cue: a note that shows what another part has, and is not played."""
    return frozenset("".join(sign for sign, meaning in declared.items() if "silent" in meaning.lower()))


def terminal_long_signifiers(declared: dict[str, str]) -> frozenset[str]:
    """Return the characters that mark a closing note which the source writes as a long, whatever its length."""
    return frozenset("".join(sign for sign, meaning in declared.items() if _TERMINAL_LONG.search(meaning)))


def linking_signifiers(declared: dict[str, str]) -> frozenset[str]:
    """Return the characters that carry a tie or a slur to another staff."""
    return frozenset("".join(sign for sign, meaning in declared.items() if "link" in meaning.lower()))
