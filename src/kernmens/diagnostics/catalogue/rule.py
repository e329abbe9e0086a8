"""One entry of the catalogue, and helpers for writing its examples."""

from typing import NamedTuple

from kernmens.diagnostics.diagnostic import Severity

ERROR, WARNING, INFO = Severity.ERROR, Severity.WARNING, Severity.INFO


class Rule(NamedTuple):
    """`wrong` is a file that gets this code, and `right` the same file mended. Both run as tests."""

    code: str
    severity: Severity
    summary: str
    explanation: str
    help: str
    wrong: str | bytes | None
    right: str | None
    language: str | None = None  # of the examples, if they are not Humdrum


def kern(*rows: str, header: str = "**kern") -> str:
    """Build a whole file from its rows. Reference records at the end go after the terminator."""
    body = [row for row in rows if not row.startswith("!!!")]
    first, last = (row.count("\t") + 1 for row in (body[0], body[-1]))
    return "\n".join(["\t".join([header] * first), *body, "\t".join(["*-"] * last), *rows[len(body) :], ""])


def mens(*rows: str) -> str:
    return kern(*rows, header="**mens")
