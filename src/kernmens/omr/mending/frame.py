"""Mends the headers and terminators of a text."""

from collections import Counter

from kernmens.checks.spelling import is_near
from kernmens.diagnostics import quote
from kernmens.limits import MAX_SPINES
from kernmens.omr.mending.work import Work
from kernmens.reading.walking.headers import is_header


def frame(work: Work) -> None:
    """See to one header for each score, and let no stray `*-` or `**` cut the music short."""
    lines = work.lines
    for index, line in enumerate(lines):
        if "\0" in line:
            work.note(index, "removed a NUL character")
            lines[index] = line.replace("\0", "")
    spined = [index for index, line in enumerate(lines) if line.strip() and not line.lstrip().startswith("!!")]
    headers = [index for index in spined if is_header(lines[index].lstrip(' "'))]
    known = [
        index
        for index in headers
        if any(is_near(field, name) for field in lines[index].split() for name in ("**kern", "**mens"))
    ]
    first = known[0] if known else headers[0] if headers and headers[0] in spined[:2] else None
    for position, index in enumerate(spined):
        fields = lines[index].split("\t")
        if index in known or index == first:
            mended = [_header(field) for field in fields if field.strip()]
        else:
            goes_on = position + 1 < len(spined) and spined[position + 1] not in known
            mended = ["*" if field == "*-" and goes_on and set(fields) == {"*-"} else field for field in fields]
            mended = [
                "*" + field.lstrip("*") if field.startswith("**") and "*+" not in lines[spined[position - 1]] else field
                for field in mended
            ]
        if mended != fields:
            work.note(index, f"changed {quote(lines[index])} to {quote(chr(9).join(mended))}")
            lines[index] = "\t".join(mended)
    if first is None or sum(index < first for index in spined) > sum(index > first for index in spined):
        widths = Counter(min(len(lines[index].strip().split("\t")), MAX_SPINES) for index in spined[:3])
        work.note(spined[0] if spined else 0, "added a header")
        lines.insert(0, "\t".join(["**kern"] * (widths.most_common(1)[0][0] if spined else 1)))
        work.origins.insert(0, 0)


def _header(field: str) -> str:
    meant = next((name for name in ("**kern", "**mens") if is_near(field, name)), None)
    if field in ("**skern", "**smens") or (
        meant is None and ("**" in field[1:] or (field.startswith("**") and field != "**"))
    ):
        return field
    return meant or "**kern"
