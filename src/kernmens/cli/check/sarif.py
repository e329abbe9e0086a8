"""`kernmens check --format sarif`."""

import json
import re
from collections.abc import Mapping
from operator import itemgetter
from pathlib import Path
from typing import Any
from urllib.parse import quote

from kernmens import __version__
from kernmens.cli.check.formats import JsonList
from kernmens.cli.output import tell
from kernmens.diagnostics import Diagnostic, Severity, Span
from kernmens.diagnostics.catalogue.rule import Rule
from kernmens.diagnostics.render import printable
from kernmens.limits import MAX_SARIF_RESULTS
from kernmens.loading.many_files import FileResult

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LINK = re.compile(r"(\[[^[]*?\])\((?=[^\s)]*\))")


class Sarif(JsonList):
    header = f'{{"$schema": "{_SCHEMA}", "version": "2.1.0", "runs": [{{\n  "results": ['

    def __init__(self, catalogue: Mapping[str, Rule]) -> None:
        self._catalogue = catalogue
        self._codes: dict[str, int] = {}  # the index of each rule that has a finding
        self._notifications: list[dict[str, Any]] = []
        self._count = 0
        self._kept: dict[Severity, list[tuple[int, dict[str, Any]]]] = {level: [] for level in Severity}  # numbered

    def file(self, result: FileResult) -> str:
        """Keep the findings of a file for the end: only then is it known which of them must give way."""
        if result.error:
            self._notify("error", f"cannot read {result.path}: {result.error.strerror}")
        for diagnostic in result.diagnostics:
            self._count += 1
            if len(kept := self._kept[diagnostic.severity]) < MAX_SARIF_RESULTS:
                kept.append((self._count, self._result(diagnostic, result)))
        return ""

    def _notify(self, level: str, text: str) -> None:
        self._notifications.append({"level": level, "message": _message(text)})

    def _result(self, diagnostic: Diagnostic, result: FileResult) -> dict[str, Any]:
        artifact = {"uri": _uri(result.path)}

        def location(span: Span) -> dict[str, Any]:
            return {"physicalLocation": {"artifactLocation": artifact, "region": _region(span)}}

        item: dict[str, Any] = {
            "ruleId": diagnostic.code,
            "ruleIndex": self._codes.setdefault(diagnostic.code, len(self._codes)),
            "level": _level(diagnostic.severity),
            "message": _message(f"{diagnostic.message}. Help: {diagnostic.help}."),
            "locations": [location(diagnostic.span)],
        }
        if diagnostic.related:
            item["relatedLocations"] = [location(r.span) | {"message": _message(r.message)} for r in diagnostic.related]
        if fix := diagnostic.fix:
            edit = {"deletedRegion": _region(fix.span), "insertedContent": {"text": fix.replacement}}
            change = {"artifactLocation": artifact, "replacements": [edit]}
            item["fixes"] = [{"description": _message(fix.description), "artifactChanges": [change]}]
        return item

    def finish(self) -> str:
        gravest = [numbered for kept in self._kept.values() for numbered in kept][:MAX_SARIF_RESULTS]
        results = "".join(self._item(item, 4) for _, item in sorted(gravest, key=itemgetter(0)))
        if self._count > MAX_SARIF_RESULTS:
            cut = (
                f"the SARIF holds the {len(gravest):,} gravest of {self._count:,} findings, since GitHub takes no more"
            )
            self._notify("warning", cut)
            tell(f"Warning: {cut}")
        is_successful = all(notification["level"] != "error" for notification in self._notifications)
        rules = [
            {
                "id": rule.code,
                "shortDescription": _message(rule.summary),
                "fullDescription": _message(rule.explanation or rule.summary),
                "help": _message(rule.help),
                "defaultConfiguration": {"level": _level(rule.severity)},
            }
            for rule in map(self._catalogue.__getitem__, self._codes)
        ]
        rest = {
            "tool": {"driver": {"name": "kernmens", "version": __version__, "rules": rules}},
            "columnKind": "unicodeCodePoints",
            "newlineSequences": ["\r\n", "\r", "\n"],
            "invocations": [{"executionSuccessful": is_successful, "toolExecutionNotifications": self._notifications}],
        }
        return f"{results}\n  ],{json.dumps(rest, indent=2)[1:]}]}}\n"


def _uri(path: str) -> str:
    place = Path(path)
    if ".." in place.parts:  # which SARIF forbids
        whole, here = place.resolve(), Path.cwd().resolve()
        place = whole.relative_to(here) if whole.is_relative_to(here) and not place.is_absolute() else whole
    return place.as_uri() if place.is_absolute() else quote(place.as_posix(), errors="surrogateescape")


def _level(severity: Severity) -> str:
    return "note" if severity is Severity.INFO else severity


def _region(span: Span) -> dict[str, int]:
    return {"startLine": span.line, "startColumn": span.column, "endLine": span.end_line, "endColumn": span.end_column}


def _message(text: str) -> dict[str, str]:
    """Escape braces, which are placeholders, and `[text](target)`, which is a link. A backslash works only in one."""
    return {"text": _LINK.sub(r"\1<U+0028>", printable(text)).replace("{", "{{").replace("}", "}}")}
