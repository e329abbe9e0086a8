"""The output formats of `kernmens check`. Each writes as results come, and keeps a file's text as text."""

import json
import re
import textwrap
from collections import Counter
from collections.abc import Callable, Iterator
from html import escape
from pathlib import Path
from typing import Any

from kernmens import __version__
from kernmens.cli.common import paint
from kernmens.diagnostics import Diagnostic, Severity, Span
from kernmens.diagnostics.catalogue import CATALOGUE
from kernmens.diagnostics.render import printable, render
from kernmens.loading.many_files import FileResult

_COMMAND = re.compile(r"##\[(?=[A-Za-z-]+[] ])")
_LINK = re.compile(r"(\[[^[]*?\])\((?=[^\s)]*\))")


class Format:
    """`fails` tells whether a finding fails the run."""

    for_people = False  # ends with a summary

    def __init__(self, fails: Callable[[Diagnostic, FileResult], bool]) -> None:
        self._fails = fails

    def start(self) -> str:
        return ""

    def file(self, result: FileResult) -> str:
        return "".join(self.finding(diagnostic, result) for diagnostic in result.diagnostics)

    def finding(self, diagnostic: Diagnostic, result: FileResult) -> str:
        return ""

    def finish(self) -> str:
        return ""


def _inert(text: str) -> str:
    """CI runners obey `##[command]` anywhere in a log line."""
    return _COMMAND.sub("#<U+0023>[", text)


class Text(Format):
    for_people = True

    def finding(self, diagnostic: Diagnostic, result: FileResult) -> str:
        return _inert(render(diagnostic, result.path, result._lines, paint)) + "\n\n"


class Concise(Format):
    for_people = True

    def finding(self, diagnostic: Diagnostic, result: FileResult) -> str:
        span, label = diagnostic.span, paint(f"{diagnostic.severity}[{diagnostic.code}]", diagnostic.severity)
        path = printable(result.path)
        path = f"./{path}" if path.lstrip().startswith("::") else path  # or a runner would take it for a command
        return _inert(f"{path}:{span.line}:{span.column}: {label}: {printable(diagnostic.message)}\n")


class Github(Format):
    for_people = True

    def finding(self, diagnostic: Diagnostic, result: FileResult) -> str:
        span = diagnostic.span
        place = {"line": span.line, "endLine": span.end_line, "col": span.column, "endColumn": span.end_column}
        properties = {"file": Path(result.path).as_posix(), **place, "title": f"kernmens ({diagnostic.code})"}
        listed = ",".join(f"{name}={self._escape(str(value), ':,')}" for name, value in properties.items())
        level = "notice" if diagnostic.severity is Severity.INFO else diagnostic.severity
        return f"::{level} {listed}::{self._escape(diagnostic.message)}%0Ahelp: {self._escape(diagnostic.help)}\n"

    @staticmethod
    def _escape(text: str, also: str = "") -> str:
        return _inert(printable("".join(f"%{ord(c):02X}" if c in "%\r\n" + also else c for c in text)))


def as_json(diagnostic: Diagnostic) -> dict[str, Any]:
    place = {name: getattr(diagnostic.span, name) for name in ("line", "column", "end_line", "end_column")}
    return place | {name: getattr(diagnostic, name) for name in ("code", "severity", "message", "help")}


class _JsonList(Format):
    _count = 0

    def _item(self, item: object, indent: int) -> str:
        self._count += 1
        return "," * (self._count > 1) + "\n" + textwrap.indent(json.dumps(item, indent=2), " " * indent)


class Json(_JsonList):
    def start(self) -> str:
        return "["

    def finding(self, diagnostic: Diagnostic, result: FileResult) -> str:
        return self._item({"path": result.path} | as_json(diagnostic), 2)

    def finish(self) -> str:
        return "\n]\n" if self._count else "]\n"


class Sarif(_JsonList):
    def __init__(self, fails: Callable[[Diagnostic, FileResult], bool]) -> None:
        super().__init__(fails)
        self._codes: dict[str, int] = {}
        self._failures: list[object] = []

    def start(self) -> str:
        schema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
        return f'{{"$schema": "{schema}", "version": "2.1.0", "runs": [{{\n  "results": ['

    def file(self, result: FileResult) -> str:
        if result.error:
            message = self._message(f"cannot read {result.path}: {result.error.strerror}")
            self._failures.append({"level": "error", "message": message})
        return super().file(result)

    def finding(self, diagnostic: Diagnostic, result: FileResult) -> str:
        artifact = {"uri": self._uri(result.path)}

        def location(span: Span) -> dict[str, Any]:
            return {"physicalLocation": {"artifactLocation": artifact, "region": self._region(span)}}

        item: dict[str, Any] = {
            "ruleId": diagnostic.code,
            "ruleIndex": self._codes.setdefault(diagnostic.code, len(self._codes)),
            "level": self._level(diagnostic.severity),
            "message": self._message(f"{diagnostic.message}. Help: {diagnostic.help}."),
            "locations": [location(diagnostic.span)],
        }
        if diagnostic.related:
            item["relatedLocations"] = [
                location(r.span) | {"message": self._message(r.message)} for r in diagnostic.related
            ]
        if fix := diagnostic.fix:
            edit = {"deletedRegion": self._region(fix.span), "insertedContent": {"text": fix.replacement}}
            change = {"artifactLocation": artifact, "replacements": [edit]}
            item["fixes"] = [{"description": self._message(fix.description), "artifactChanges": [change]}]
        return self._item(item, 4)

    def finish(self) -> str:
        rules = [
            {
                "id": rule.code,
                "shortDescription": self._message(rule.summary),
                "fullDescription": self._message(rule.explanation),
                "help": self._message(rule.help),
                "defaultConfiguration": {"level": self._level(rule.severity)},
            }
            for rule in map(CATALOGUE.__getitem__, self._codes)
        ]
        rest = {
            "tool": {"driver": {"name": "kernmens", "version": __version__, "rules": rules}},
            "columnKind": "unicodeCodePoints",
            "newlineSequences": ["\r\n", "\r", "\n"],
            "invocations": [{"executionSuccessful": not self._failures, "toolExecutionNotifications": self._failures}],
        }
        return f"\n  ],{json.dumps(rest, indent=2)[1:]}]}}\n"

    @staticmethod
    def _uri(path: str) -> str:
        from urllib.parse import quote

        place = Path(path)
        if ".." in place.parts:  # which SARIF forbids
            whole, here = place.resolve(), Path.cwd().resolve()
            place = whole.relative_to(here) if whole.is_relative_to(here) and not place.is_absolute() else whole
        return place.as_uri() if place.is_absolute() else quote(place.as_posix(), errors="surrogateescape")

    @staticmethod
    def _level(severity: Severity) -> str:
        return "note" if severity is Severity.INFO else severity

    @staticmethod
    def _region(span: Span) -> dict[str, int]:
        return {
            "startLine": span.line,
            "startColumn": span.column,
            "endLine": span.end_line,
            "endColumn": span.end_column,
        }

    @staticmethod
    def _message(text: str) -> dict[str, str]:
        """In SARIF, braces are placeholders and `[text](target)` is a link. A backslash escapes only within one."""
        return {"text": _LINK.sub(r"\1<U+0028>", printable(text)).replace("{", "{{").replace("}", "}}")}


class Junit(Format):
    """A suite for each file and a case for each finding, which fails if the finding fails the run."""

    def start(self) -> str:
        return '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="kernmens">\n'

    def file(self, result: FileResult) -> str:
        path = self._xml(result.path)
        failures = sum(self._fails(diagnostic, result) for diagnostic in result.diagnostics)
        cases = super().file(result)
        if not cases:
            error = f'<error message="{self._xml(result.error.strerror or "unreadable")}"/>' if result.error else ""
            cases = f'    <testcase classname="{path}" name="check">{error}</testcase>\n'
        counts = f'tests="{len(result.diagnostics) or 1}" failures="{failures}" errors="{int(bool(result.error))}"'
        return f'  <testsuite name="{path}" {counts}>\n{cases}  </testsuite>\n'

    def finding(self, diagnostic: Diagnostic, result: FileResult) -> str:
        span, path = diagnostic.span, self._xml(result.path)
        body = "\n".join(map(self._xml, render(diagnostic, result.path, result._lines).split("\n")))
        content = f"<system-out>{body}</system-out>"
        if self._fails(diagnostic, result):
            content = (
                f'<failure type="{diagnostic.severity}" message="{self._xml(diagnostic.message)}">{body}</failure>'
            )
        name = f"{diagnostic.code} at {span.line}:{span.column}"
        return f'    <testcase classname="{path}" name="{name}" file="{path}" line="{span.line}">{content}</testcase>\n'

    def finish(self) -> str:
        return "</testsuites>\n"

    @staticmethod
    def _xml(text: str) -> str:
        """In ASCII, so that it is right whatever the encoding of the output."""
        return escape(printable(text)).encode("ascii", "xmlcharrefreplace").decode()


FORMATS: dict[str, type[Format]] = {kind.__name__.lower(): kind for kind in (Text, Concise, Json, Github, Sarif, Junit)}


def statistics(counts: Counter[tuple[str, Severity]], *, as_json: bool) -> Iterator[str]:
    """The findings by code, the most frequent first."""
    ranked = sorted(counts.items(), key=lambda item: (-item[1], item[0]))
    if as_json:
        yield json.dumps([{"code": code, "severity": level, "count": n} for (code, level), n in ranked], indent=2)
        return
    for (code, severity), count in ranked:
        yield f"{count:>7}  {paint(f'{severity:<7}', severity)}  {code}"
