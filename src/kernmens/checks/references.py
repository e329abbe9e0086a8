"""Malformed reference records. Part of the family `interpretations`."""

import re

from kernmens.diagnostics import quote
from kernmens.reading.grid import Grid
from kernmens.reading.structure import references

# A record that starts with a key in capitals, such as COM or OTL@EN, but has no colon right after it.
_KEY_WITHOUT_COLON = re.compile(r"!!!([A-Z]{3}\d*(?:@@?[A-Z]{2,3})?)(?:$|[\s=;.,-]+[^:]*$)")
_PLAIN_KEY = re.compile(r"!!!(?!RDF)[\w@-]+:")
_SPACED_KEY = re.compile(r"!!!(?:\s+[A-Z]{3}\d*\s*|[A-Z]{3}\d*\s+|\s*):")
# `show spaces` and the like are orders to Verovio, and declare no signifier.
_DECLARING = re.compile(r"!!!RDF\*\*(?:kern|mens):(?!\s*show\s)")


def check(grid: Grid) -> None:
    records = grid.records
    for index in grid.global_lines:
        line = records.lines[index]
        if not line.startswith("!!!") or _PLAIN_KEY.match(line):
            continue
        if match := _KEY_WITHOUT_COLON.match(line):
            fault = f"has no colon after its key `{match[1]}`"
        elif _SPACED_KEY.match(line):
            fault = "needs its key right between `!!!` and the colon"
        elif _DECLARING.match(line) and references.declaration(line) is None:
            fault = "declares nothing: it needs a signifier, `=` and a meaning"
        else:
            continue
        records.report.add("malformed-reference", f"the record {quote(line)} {fault}", records.line_span(index))
