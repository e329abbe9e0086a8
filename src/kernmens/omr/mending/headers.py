"""Mends the headers and terminators of a text."""

import re
from collections import Counter
from difflib import get_close_matches
from itertools import pairwise

from kernmens.checks.spelling import is_near
from kernmens.diagnostics import quote
from kernmens.limits import MAX_SPINES
from kernmens.omr.mending.work import EditedText
from kernmens.omr.prose import column_types
from kernmens.reading.cursors import PATHS
from kernmens.reading.walking.headers import is_header
from kernmens.writing.rows import width_after

_MUSIC = ("**kern", "**mens")
_KNOWN = (*_MUSIC, "**dynam", "**text")
_HEADER_FIELD = re.compile(r"\*+[^*\s]+|[^*\s]+")
_NEARLY_A_PATH = re.compile(r"\*{0,2}([v^])\1?")


def mend_headers(edited: EditedText) -> None:
    """See to one header for each score, and let no stray `*-` or `**` cut the music short."""
    lines = edited.lines
    for index, line in enumerate(lines):
        if "\0" in line:
            edited.log(index, "removed a NUL character")
            lines[index] = line.replace("\0", "")
    for index, (line, following) in enumerate(pairwise(lines)):
        if line.startswith("**") and following.startswith("**") and "\t" in "".join(lines[index + 2 : index + 3]):
            if len(f"{line}\t{following}".split("\t")) == len(lines[index + 2].split("\t")):
                edited.log(index, "joined the two lines of the header")
                lines[index : index + 2] = [f"{line}\t{following}"]
                del edited.origins[index + 1]
            break
    spined = [index for index, line in enumerate(lines) if line.strip() and not line.lstrip().startswith("!!")]
    headers = [index for index in spined if is_header(lines[index].lstrip(' "'))]
    known = [at for at in headers if any(is_near(field, name) for field in lines[at].split() for name in _MUSIC)]
    first = known[0] if known else headers[0] if headers and headers[0] in spined[:2] else None
    for position, index in enumerate(spined):
        fields = lines[index].split("\t")
        if index in known or index == first:
            mended = _header(lines[index], [lines[later] for later in spined[position + 1 : position + 300]])
        else:
            goes_on = position + 1 < len(spined) and spined[position + 1] not in known
            mended = ["*"] * len(fields) if goes_on and set(fields) == {"*-"} else fields
            if "*+" not in (above := lines[spined[position - 1]].split("\t")):
                mended = _without_types(mended, above)
            mended = _paths(mended)
        if mended != fields:
            edited.log(index, f"changed {quote(lines[index])} to {quote(chr(9).join(mended))}")
            lines[index] = "\t".join(mended)
    if first is None or sum(index < first for index in spined) > sum(index > first for index in spined):
        widths = Counter(min(len(lines[index].strip().split("\t")), MAX_SPINES) for index in spined[:3])
        edited.log(spined[0] if spined else 0, "added a header")
        lines.insert(0, "\t".join(["**kern"] * (widths.most_common(1)[0][0] if spined else 1)))
        edited.origins.insert(0, 0)


def _without_types(fields: list[str], above: list[str]) -> list[str]:
    """Mend each `**` within a score: it is a doubled star, or two fields that lost the tab between them."""
    is_short = len(list(filter(None, fields))) < width_after(list(filter(None, above)))
    mended = []
    for field in fields:
        if field.startswith("**") and is_short:
            mended.append("*")
        mended.append("*" + field.lstrip("*") if field.startswith("**") else field)
    return mended


def _paths(fields: list[str]) -> list[str]:
    """Mend a split or a join with a character too many or too few, and the damaged half of a join."""
    if sum(field[:1] == "*" for field in fields) * 2 < len(fields):
        return fields
    mended = [f"*{match[1]}" if (match := _NEARLY_A_PATH.fullmatch(field)) else field for field in fields]
    for index, field in enumerate(mended):
        beside = [other for other in (index - 1, index + 1) if 0 <= other < len(mended)]
        if field == "*v" and all(mended[other] != "*v" for other in beside):
            damaged = (other for other in beside if len(mended[other]) == 2 and mended[other] not in PATHS)
            mended[next(damaged, index)] = "*v"
    return mended


def _header(line: str, below: list[str]) -> list[str]:
    """Return a type for each column: the one that is written, one that it is near, or the one that the data has."""
    written, held = [field.strip() for field in line.split("\t") if field.strip()], column_types(below)
    if len(written) != len(held) and len(cut := _HEADER_FIELD.findall(line)) == len(held):
        written = cut
    broken = next((at for at, field in enumerate(written) if at and field[0] != "*"), None)
    if len(written) == len(held) + 1 and broken:
        written[broken - 1 : broken + 1] = [written[broken - 1] + written[broken]]
    if len(written) != len(held) or not below:
        held = [None] * len(written)
    return [_type(field, kind) for field, kind in zip(written, held, strict=True)]


def _type(field: str, held: str | None) -> str:
    if field in _KNOWN or field in ("**skern", "**smens"):
        return field
    meant = next((name for name in _KNOWN if is_near(field, name)), None)
    if meant is None and field.startswith("**") and field != "**":
        return field if held not in _KNOWN or not get_close_matches(field, [held or ""]) else held or field
    starless = re.fullmatch(r"\*[a-z]{3,}", field)
    return meant or held or next(iter(get_close_matches(field, _KNOWN)), "*" + field if starless else "**kern")
