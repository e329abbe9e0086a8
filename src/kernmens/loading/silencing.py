"""Comments that silence codes: `!! kernmens: ignore[code]` for the next line, `ignore-file[code]` for all."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from kernmens.diagnostics import Fix, Span, listing, policy, quote
from kernmens.diagnostics.catalogue import FAMILIES
from kernmens.diagnostics.catalogue.rule import Rule
from kernmens.syntax.records import Records

UNUSED = "unused-directive"

_DIRECTIVE = re.compile(r"!!+\s*kernmens:\s*(?:(ignore|ignore-file)\s*\[([^\]]+)\])?")
_MOST_NAMES = 100
# Reading a file does not look for these, so it cannot tell whether a comment that names one is needed.
_FOUND_LATER = {"several-scores", *(rule.code for rule in FAMILIES["conversion"])}


class _Directive(NamedTuple):
    line: int  # from 0
    last_line: int | None  # that it covers; None for the whole file
    codes: dict[str, list[str]]  # by each code or family that it names


def directive_for(code: str) -> str:
    """Return the comment that silences a code on the line below it."""
    return f"!! kernmens: ignore[{code}]"


def silence(records: Records, text: str, unchecked: Container[str], house: Sequence[Rule]) -> None:
    """Take the silenced findings out of the report, and report idle comments. `unchecked` codes were not looked for."""
    if "kernmens:" not in text:
        return
    directives = list(_directives(records, house))
    report = records.report
    lines_of = defaultdict(list)  # by code
    for entry in sorted(report.entries, key=lambda entry: entry.span):
        lines_of[entry.code].append(entry.span.line - 1)

    def is_needed(code: str, directive: _Directive) -> bool:
        if code in unchecked or code in _FOUND_LATER or code == UNUSED or report.has_enough(code):
            return True
        lines = lines_of[code]
        if directive.last_line is None:
            return bool(lines)
        return bisect_right(lines, directive.line) < bisect_right(lines, directive.last_line)

    for directive in directives:
        idle = [name for name, codes in directive.codes.items() if not any(is_needed(c, directive) for c in codes)]
        if idle:
            _report_unused(records, directive, idle)
    everywhere = {code for d in directives if d.last_line is None for codes in d.codes.values() for code in codes}
    by_line = _codes_by_line(directives)
    report.entries[:] = [
        entry
        for entry in report.entries
        if entry.code not in everywhere and entry.code not in by_line.get(entry.span.line - 1, ())
    ]


def _directives(records: Records, house: Sequence[Rule]) -> Iterator[_Directive]:
    """Yield the directives from the bottom up. Comments and empty lines may stand between one and its line."""
    covered = len(records.lines) - 1
    for index in reversed(range(len(records.lines))):
        if records.lines[index][:1] not in "!":
            covered = index
        elif match := _DIRECTIVE.match(records.lines[index]):
            yield _Directive(
                index, None if match[1] == "ignore-file" else covered, _codes(records, index, match[2], house)
            )


def _codes_by_line(directives: list[_Directive]) -> dict[int, frozenset[str]]:
    silenced: dict[int, frozenset[str]] = {}
    local = [directive for directive in reversed(directives) if directive.last_line is not None]
    for directive, following in zip_longest(local, local[1:]):
        codes = silenced.get(directive.line, frozenset()).union(*directive.codes.values())
        last = min(directive.last_line or 0, following.line) if following else directive.last_line or 0
        silenced |= dict.fromkeys(range(directive.line + 1, last + 1), codes)
    return silenced


def _codes(records: Records, index: int, names: str | None, house: Sequence[Rule]) -> dict[str, list[str]]:
    """Return the codes that the directive on a line names, and report it if it is faulty."""
    codes: dict[str, list[str]] = {}
    if names is None:
        message = f"{quote(records.lines[index])} silences nothing"
        records.report.add("invalid-directive", message, records.line_span(index))
    for name in map(str.strip, names.split(",")[:_MOST_NAMES]) if names else ():
        try:
            codes[name] = policy.codes_of(name, house)
        except ValueError as error:
            records.report.add("invalid-directive", str(error), records.line_span(index))
            break
    return codes


def _report_unused(records: Records, directive: _Directive, idle: list[str]) -> None:
    index, saved = directive.line, records.saved[directive.line]
    if needed := [name for name in directive.codes if name not in idle]:
        names = records.line_span(index, saved.index("[") + 1, saved.index("]"))
        fix = Fix(f"remove {listing(map(quote, idle))}", names, ", ".join(needed), safe=False)
    else:
        fix = Fix("remove the comment", Span(index + 1, 1, index + 2, 1), "", safe=False)
    where = "in this file" if directive.last_line is None else "below it"
    message = f"this comment silences {listing(map(quote, idle))}, but there is no such finding {where}"
    records.report.add(UNUSED, message, records.line_span(index), fix=fix)
