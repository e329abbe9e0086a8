"""Comments that silence codes: `!! kernmens: ignore[code]` for the next line, `ignore-file[code]` for all."""

import re

from kernmens.diagnostics import policy, quote
from kernmens.syntax.records import Records

_DIRECTIVE = re.compile(r"!!+\s*kernmens:\s*(?:(ignore|ignore-file)\s*\[([^\]]+)\])?")


def silence(records: Records, text: str) -> None:
    """Take the silenced findings out of the report."""
    if "kernmens:" not in text:
        return
    everywhere: set[str] = set()
    by_line: dict[int, frozenset[str]] = {}
    pending: frozenset[str] = frozenset()
    for index, line in enumerate(records.lines):
        if pending:
            by_line[index + 1] = pending
        if line[:1] not in "!":  # comments and empty lines may stand between a directive and its line
            pending = frozenset()
        elif match := _DIRECTIVE.match(line):
            codes = _codes(records, index, match[2])
            if match[1] == "ignore-file":
                everywhere |= codes
            else:
                pending |= codes
    entries = records.report.entries
    entries[:] = [e for e in entries if e.code not in everywhere and e.code not in by_line.get(e.span.line, ())]


def _codes(records: Records, index: int, names: str | None) -> set[str]:
    """Return the codes that the directive on a line names, and report it if it is faulty."""
    codes: set[str] = set()
    if names is None:
        message = f"{quote(records.lines[index])} silences nothing"
        records.report.add("invalid-directive", message, records.line_span(index))
    for name in names.split(",")[:100] if names else ():
        try:
            codes.update(policy.codes_of(name.strip()))
        except ValueError as error:
            records.report.add("invalid-directive", str(error), records.line_span(index))
            break
    return codes
