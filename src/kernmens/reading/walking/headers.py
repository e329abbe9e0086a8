"""Where scores start: their header lines, and what wrongly stands outside them."""

from itertools import chain

from kernmens.diagnostics import Fix, Related, Span, plural, quote
from kernmens.diagnostics.report import RefusalError
from kernmens.limits import MAX_SPINES
from kernmens.model.tokens import BROKEN, SPACER, UNTIMED
from kernmens.reading.cursors import NOTATIONS
from kernmens.reading.grid import Grid
from kernmens.syntax.records import Records, spined_lines
from kernmens.syntax.token_reader import token_reader

_MISSING = "there is no header line, such as `**kern`, to say what the spines hold"
# Reference records that open a score and do not close one.
_OPENING_KEYS = ("!!!COM", "!!!COA", "!!!OTL", "!!!OPR")
_MOST_MENDED = 100  # stray lines that one fix turns into comments


def is_header(line: str) -> bool:
    return line.startswith("**") or (line.startswith("*") and "\t**" in line)


def find_header(records: Records, start: int, previous: Grid | None) -> int | None:
    """Return the next header line. Any other line with spines on the way to it is a fault."""
    stray = []
    header = None
    for index in spined_lines(records.lines, start):
        if is_header(records.lines[index]):
            header = index
            break
        stray.append(index)
    if not stray:
        return header
    if header is None and previous is None:
        return _assume_header(records, stray)
    first, span = records.lines[stray[0]], records.line_span(stray[0])
    more = f", as {'does' if len(stray) == 2 else 'do'} {plural(len(stray) - 1, 'more line')}" if stray[1:] else ""
    fix = _as_comments(records, stray)
    if _is_prose(records.lines, stray):
        message = f"{quote(first)} stands among the reference records with no `!!` to make it a comment{more}"
        related: tuple[Related, ...] = ()
    elif previous is None:
        message = f"{quote(first)} stands before the header{more}"
        related = (Related(records.span(header or 0, 0), "the spines start here"),)
    else:
        message = f"{quote(first)} stands after the end of all spines{more}"
        related = (Related(records.line_span(previous.last_line), "they end here"),)
    records.report.add("outside-spines", message, span, related=related, fix=fix)
    return header


def _is_prose(lines: list[str], stray: list[int]) -> bool:
    line, beside = lines[stray[0]], (lines[max(0, stray[0] - 1)], *lines[stray[-1] + 1 : stray[-1] + 2])
    return line[0] not in "*!=" and "\t" not in line and any(other.startswith("!!") for other in beside)


def _as_comments(records: Records, stray: list[int]) -> Fix:
    """Return one edit for the stray lines that follow one another."""
    run = [index for count, index in enumerate(stray[:_MOST_MENDED]) if index == stray[0] + count]
    starts = ["!" if records.lines[index][0] == "!" else "!! " for index in run]
    text = "".join(f"{start}{records.saved[index]}\n" for start, index in zip(starts, run[:-1], strict=False))
    span = Span(run[0] + 1, 1, run[-1] + 1, 1)
    return Fix("make it a global comment", span, text + starts[-1], safe=False)


def _assume_header(records: Records, stray: list[int]) -> int:
    """Read a text with no header as **kern if that is what the text looks like."""
    tokens = token_reader(None, False).tokens
    for index in stray[:20]:
        fields = records.lines[index].split("\t", MAX_SPINES)
        if fields[0][0] in "*=" or not any(tokens[field].flags & (BROKEN | SPACER | UNTIMED) for field in fields):
            return index
    raise RefusalError("missing-header", _MISSING, records.line_span(stray[0]))


def read_header(records: Records, index: int) -> tuple[list[str], bool]:
    """Return the type of each spine, and whether the line is a header; if not, it is the first line of the spines."""
    fields = records.lines[index].split("\t")
    if len(fields) > MAX_SPINES:
        message = f"there are {len(fields):,} spines here, and the limit is {MAX_SPINES:,}"
        raise RefusalError("limit-exceeded", message, records.line_span(index, 0, 0))
    if not is_header(records.lines[index]) and "*" + fields[0] not in NOTATIONS:
        types = ["**kern"] * len(fields)
        fix = Fix("add a header", records.line_span(index, 0, 0), "\t".join(types) + records.line_end, safe=False)
        records.report.add("missing-header", _MISSING, records.line_span(index), fix=fix)
        return types, False
    return [spine_type(records, index, column, field) for column, field in enumerate(fields)], True


def spine_type(records: Records, index: int, column: int, field: str) -> str:
    """Return the type that a field of a header gives its spine."""
    if field.startswith("**") and field != "**":
        return field
    span, meant = records.span(index, column), "**" + field.lstrip("*")
    fix = Fix(f"write `{meant}`", span, meant, safe=False) if meant in NOTATIONS else None
    fault = "names no type of spine" if field == "**" else "stands where the type of a spine must be named"
    records.report.add("invalid-header", f"{quote(field)} {fault}", span, fix=fix)
    return meant if fix else "**"


def boundary(lines: list[str], stop: int, header: int) -> int:
    """Return the first line of the next score, among the comments between the end of one and the header of the next."""
    between = range(stop, header)
    segments = (index for index in between if lines[index].startswith("!!!!SEGMENT"))
    empty_lines = (index for index in between if not lines[index])
    titles = (index for index in between if lines[index].startswith(_OPENING_KEYS))
    return next(chain(segments, empty_lines, titles), header)
