"""The findings that a corpus already has, so that only new ones fail.

An entry holds no line number and no wording. It is matched by what stands at its place, in steps from the
strictest, so it survives lines that move and edits beside it.
"""

import json
import os
import re
from collections import Counter, defaultdict
from collections.abc import Container
from dataclasses import replace
from operator import attrgetter
from pathlib import Path
from typing import Any, NamedTuple
from zlib import crc32

from kernmens import atomic
from kernmens.diagnostics import Diagnostic, Severity
from kernmens.loading.many_files import FileResult
from kernmens.migrations import baselines

VERSION = 1
RULES = 3  # the edition of the checks. A baseline that names none was written by the first
_LONGEST_TOKEN, _LONGEST_LINE = 60, 2000  # characters that count
_BAR_NUMBER = re.compile(r"(?<==)[0-9]{1,9}")
_MISSHAPEN = "it lacks a field, or has one of the wrong kind"
_MOST_RENUMBERED = 200  # findings of a file that are compared with each entry
# A finding is known if it has kept its neighbours or its measure. With neither, it is another finding.
_BY_NEIGHBOURS = attrgetter("code", "token", "spine", "context")
_BY_MEASURE = attrgetter("code", "token", "spine", "measure")
_BY_BOTH = attrgetter("code", "token", "spine", "context", "measure")


class BaselineError(ValueError):
    """A baseline is missing, or cannot be read."""


class Entry(NamedTuple):
    code: str
    token: str
    measure: int | None
    spine: int | None
    line: str  # a checksum of its text
    context: str  # a checksum of that with the lines before and after


def _by_formatted_token(entry: Entry) -> object:
    """Return what stays of an entry when `format` sorts its signifiers, or strips its stems and beams."""
    return entry.code, entry.spine, entry.measure, *sorted(sign for sign in str(entry.token) if sign not in "/\\LJKk")


def _checksum(*lines: str) -> str:
    text = "\n".join(" ".join(line[:_LONGEST_LINE].split()) for line in lines)
    return f"{crc32(text.encode('utf-8', 'surrogatepass')):08x}"


def _entry(diagnostic: Diagnostic, lines: dict[int, str]) -> Entry:
    span = diagnostic.span
    before, line, after = (lines.get(span.line + step, "") for step in (-1, 0, 1))
    start = line.rfind("\t", 0, span.column - 1) + 1
    token = line[start : start + _LONGEST_TOKEN].partition("\t")[0].strip()
    context = _checksum(before, line, after)
    return Entry(diagnostic.code, token, diagnostic.measure, diagnostic.spine, _checksum(line), context)


def _is_renumbered(entry: Entry, diagnostic: Diagnostic, lines: dict[int, str]) -> bool:
    """Whether a finding has the neighbours of an entry, once the barlines among them have their old numbers again."""
    if entry.code != diagnostic.code or not isinstance(entry.measure, int) or diagnostic.measure is None:
        return False
    shift, around = entry.measure - diagnostic.measure, [diagnostic.span.line + step for step in (-1, 0, 1)]
    old = {n: _BAR_NUMBER.sub(lambda number: str(int(number[0]) + shift), lines.get(n, "")) for n in around}
    return _BY_NEIGHBOURS(_entry(diagnostic, old)) == _BY_NEIGHBOURS(entry)


class Baseline:
    def __init__(self, path: Path, *, must_exist: bool = True) -> None:
        self.path = path
        self._files: dict[str, list[Entry]] = {}
        self._stale: dict[str, list[Entry]] = {}
        self._editions: dict[str, int] = {}  # of the files whose entries are from an earlier edition of the checks
        try:
            self._files = self._parse(json.loads(path.read_bytes()))
        except FileNotFoundError:
            if must_exist:
                raise BaselineError(f"there is no baseline {path}; make it with --update-baseline") from None
        except OSError as error:
            raise BaselineError(f"cannot read {path}: {error.strerror}") from None
        except BaselineError:
            raise
        except (ValueError, TypeError, KeyError, AttributeError, RecursionError) as error:
            why = (
                f"its JSON is broken on line {error.lineno}" if isinstance(error, json.JSONDecodeError) else _MISSHAPEN
            )
            raise BaselineError(
                f"{path} is not a kernmens baseline: {why}; restore it, or delete it and make it anew"
            ) from None

    def _parse(self, document: Any) -> dict[str, list[Entry]]:
        if (version := document["version"]) != VERSION:
            reason = f"has format version {version!r}, and this kernmens reads version {VERSION}"
            raise BaselineError(f"{self.path} {reason}")
        files = {
            name: [Entry(**baselines.upgraded(entry)) for entry in entries]
            for name, entries in document["files"].items()
        }
        hash(tuple(map(tuple, files.values())))  # a list where a value belongs raises here
        self._editions = {name: n for name, n in baselines.editions(document).items() if n < RULES}
        return files

    def _name(self, path: str) -> str:
        """Name a file from the baseline's folder, so that the baseline serves wherever the check is run."""
        try:
            return Path(os.path.relpath(Path(path).resolve(), self.path.parent.resolve())).as_posix()
        except ValueError:  # on another drive
            return Path(path).resolve().as_posix()

    def new_findings(self, result: FileResult, reported: Container[str] = ()) -> FileResult:
        """Return a result without the findings that the baseline has. Each entry excuses one.

        The entries that excuse none are noted as stale, if their code is among those `reported`.
        """
        name = self._name(result.path)
        if not (known := self._files.get(name)):
            return result
        new = dict(enumerate(result.diagnostics))
        found = [_entry(diagnostic, result._lines) for diagnostic in result.diagnostics]
        for key in (_BY_BOTH, _BY_NEIGHBOURS, _BY_MEASURE, _by_formatted_token):
            unused: defaultdict[object, list[Entry]] = defaultdict(list)
            for entry in known:
                unused[key(entry)].append(entry)
            for index in list(new):
                if matches := unused[key(found[index])]:
                    matches.pop()
                    del new[index]
            known = [entry for entries in unused.values() for entry in entries]
        for index, diagnostic in list(new.items())[:_MOST_RENUMBERED]:
            if renumbered := next((entry for entry in known if _is_renumbered(entry, diagnostic, result._lines)), None):
                known.remove(renumbered)
                del new[index]
        unmatched = len(new)
        if edition := self._editions.get(name):
            new = baselines.without(new, [(entry.code, entry.spine, entry.measure) for entry in known], edition)
        # The checks keep quiet near a new error and under a mistyped header, and which entries an earlier edition
        # needs is only a guess.
        hides = any(d.severity is Severity.ERROR or d.code == "misspelled-interpretation" for d in new.values())
        if len(new) == unmatched and not hides:
            self._stale[name] = [entry for entry in known if entry.code in reported]
        return replace(result, diagnostics=tuple(new.values()))

    def stale(self) -> dict[str, list[Entry]]:
        """Return, by file, the entries that excused nothing in this run, and those of files that are gone."""
        gone = {name: entries for name, entries in self._files.items() if not (self.path.parent / name).exists()}
        return {name: entries for name, entries in sorted((self._stale | gone).items()) if entries}

    def prune(self) -> None:
        for name, entries in self.stale().items():
            self._files[name] = list((Counter(self._files[name]) - Counter(entries)).elements())

    def record(self, result: FileResult, reported: Container[str]) -> None:
        """Replace the entries of a file, but for those of codes that this run did not look for."""
        name = self._name(result.path)
        kept = [entry for entry in self._files.get(name, ()) if entry.code not in reported]
        if not any(entry.code in baselines.OLD_CODES for entry in kept):
            self._editions.pop(name, None)
        self._files[name] = [*kept, *(_entry(diagnostic, result._lines) for diagnostic in result.diagnostics)]

    def save(self) -> int:
        """Write one entry a line, for readable diffs, and return their number. Files that are gone are dropped."""
        kept = {name: self._files[name] for name in sorted(self._files) if (self.path.parent / name).exists()}
        blocks = (
            f"    {json.dumps(name)}: [\n" + ",\n".join(f"      {json.dumps(e._asdict())}" for e in entries) + "\n    ]"
            for name, entries in kept.items()
            if entries
        )
        body = ",\n".join(blocks)
        editions = {name: self._editions[name] for name in kept if kept[name] and name in self._editions}
        head: dict[str, object] = {"version": VERSION, "rules": RULES, **({"editions": editions} if editions else {})}
        lines = "".join(f"  {json.dumps(key)}: {json.dumps(value)},\n" for key, value in head.items())
        atomic.write_bytes(self.path, f'{{\n{lines}  "files": {{\n{body}\n  }}\n}}\n'.encode())
        return sum(map(len, kept.values()))
