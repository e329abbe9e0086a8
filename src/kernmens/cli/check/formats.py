"""The output formats of `kernmens check`. Each writes as results come, and lets no text of a file act as syntax."""

import json
import re
import textwrap
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from kernmens.cli.output import paint
from kernmens.diagnostics import Diagnostic, Severity
from kernmens.diagnostics.render import printable, render
from kernmens.loading.many_files import FileResult

_RUNNER_COMMAND = re.compile(r"##\[(?=[A-Za-z-]+[] ])")


class Format:
    """The base class, which gives what to print at each step of a run. By itself it prints nothing."""

    header = ""
    has_summary = False

    def file(self, result: FileResult) -> str:
        return "".join(self.finding(diagnostic, result) for diagnostic in result.diagnostics)

    def finding(self, diagnostic: Diagnostic, result: FileResult) -> str:
        return ""

    def finish(self) -> str:
        return ""


def _without_commands(text: str) -> str:
    """Disarm `##[command]`, which CI runners obey anywhere in a log line."""
    return _RUNNER_COMMAND.sub("#<U+0023>[", text)


class Text(Format):
    has_summary = True

    def finding(self, diagnostic: Diagnostic, result: FileResult) -> str:
        return _without_commands(render(diagnostic, result.path, result._lines, paint)) + "\n\n"


class Concise(Format):
    has_summary = True

    def finding(self, diagnostic: Diagnostic, result: FileResult) -> str:
        span, label = diagnostic.span, paint(f"{diagnostic.severity}[{diagnostic.code}]", diagnostic.severity)
        path = printable(result.path)
        path = f"./{path}" if path.lstrip().startswith("::") else path  # or a runner would take it for a command
        return _without_commands(f"{path}:{span.line}:{span.column}: {label}: {printable(diagnostic.message)}\n")


class Github(Format):
    has_summary = True

    def finding(self, diagnostic: Diagnostic, result: FileResult) -> str:
        span = diagnostic.span
        place = {"line": span.line, "endLine": span.end_line, "col": span.column, "endColumn": span.end_column}
        properties = {"file": Path(result.path).as_posix(), **place, "title": f"kernmens ({diagnostic.code})"}
        listed = ",".join(f"{name}={self._escape(str(value), ':,')}" for name, value in properties.items())
        level = "notice" if diagnostic.severity is Severity.INFO else diagnostic.severity
        return f"::{level} {listed}::{self._escape(diagnostic.message)}%0Ahelp: {self._escape(diagnostic.help)}\n"

    @staticmethod
    def _escape(text: str, also: str = "") -> str:
        return _without_commands(printable("".join(f"%{ord(c):02X}" if c in "%\r\n" + also else c for c in text)))


def as_json(diagnostic: Diagnostic) -> dict[str, Any]:
    place = {name: getattr(diagnostic.span, name) for name in ("line", "column", "end_line", "end_column")}
    return place | {name: getattr(diagnostic, name) for name in ("code", "severity", "message", "help")}


class JsonList(Format):
    """A format that prints the items of a JSON array one by one."""

    _is_empty = True

    def _item(self, item: object, indent: int) -> str:
        separator, self._is_empty = "\n" if self._is_empty else ",\n", False
        return separator + textwrap.indent(json.dumps(item, indent=2), " " * indent)


class Json(JsonList):
    header = "["

    def finding(self, diagnostic: Diagnostic, result: FileResult) -> str:
        return self._item({"path": result.path} | as_json(diagnostic), 2)

    def finish(self) -> str:
        return "]\n" if self._is_empty else "\n]\n"


FORMATS: dict[str, type[Format]] = {"text": Text, "concise": Concise, "json": Json, "github": Github}


def statistics(counts: Counter[tuple[str, Severity]], *, as_json: bool) -> Iterator[str]:
    """Yield the number of findings of each code, the most frequent first."""
    ranked = sorted(counts.items(), key=lambda item: (-item[1], item[0]))
    if as_json:
        yield json.dumps([{"code": code, "severity": level, "count": n} for (code, level), n in ranked], indent=2)
        return
    for (code, severity), count in ranked:
        yield f"{count:>7}  {paint(f'{severity:<7}', severity)}  {code}"
