"""Runs a user's own rules on the scores of a document."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from kernmens.diagnostics import Fix, Span
from kernmens.diagnostics.catalogue.rule import Rule
from kernmens.loading.contents import Contents
from kernmens.loading.document import Document
from kernmens.loading.house_rules import describe_failure, file_of
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of

_LONGEST_MESSAGE = 1000


def run_house_rules(document: Document) -> None:
    """Add what the rules find to the report. One that raises is a finding itself."""
    for index, (text, data) in enumerate(document.pieces()):
        if not document.readings[index].grid.tracks:
            continue
        score = Score((), text, data, document.name, Contents(document, index))
        for entry, check in document.options.rules:
            if check is None or entry.code not in document.options.severities:
                continue
            try:
                _report(score, entry, check(score) or ())
            except (Exception, SystemExit) as error:
                failure = describe_failure(error, file := file_of(check))
                place = "" if file in failure else f" ({file})"
                document.report.add(
                    "rule-failed", f"the rule `{entry.code}` failed with {failure}{place}", _header(score)
                )


def _report(score: Score, rule: Rule, findings: Iterable[Any]) -> None:
    report = reading_of(score).grid.records.report
    for finding in findings:
        if not isinstance(finding, tuple) or len(finding) not in (2, 3) or not isinstance(finding[1], str):
            raise TypeError(f"a rule yields a place and a message, and this one gave {finding!r:.80}")
        place, message, fix = finding[0], finding[1], finding[2] if finding[2:] else None
        if fix is not None:
            _check_fix(score, fix)
        spine = place.spine if isinstance(getattr(place, "spine", None), int) else None
        report.add(rule.code, message[:_LONGEST_MESSAGE], _span_of(place, score), help=rule.help, fix=fix, spine=spine)
        if report.has_enough(rule.code):
            return


def _header(score: Score) -> Span:
    grid = reading_of(score).grid
    return grid.records.span(grid.tracks[0].line, grid.tracks[0].field)


def _span_of(place: Any, score: Score) -> Span:
    """Return the place of a finding, on one line. What has no span of its own is found by its first note or spine."""
    if place is score:
        return _header(score)
    if not isinstance(place, Span) and not hasattr(place, "span"):
        members = getattr(place, "spines", None) or getattr(place, "events", None) or getattr(place, "notes", None)
        place = members[0] if isinstance(members, tuple) else place
    span = getattr(place, "span", place)
    if not isinstance(span, Span):
        raise TypeError(f"a finding needs a place, such as a note or the score, and not {place!r:.80}")
    saved = reading_of(score).grid.records.saved
    if not _lies_in(saved, span):
        raise ValueError(f"{place!r:.80} is not in this score")
    return (
        span
        if span.line == span.end_line
        else replace(span, end_line=span.line, end_column=len(saved[span.line - 1]) + 1)
    )


def _check_fix(score: Score, fix: object) -> None:
    if not (isinstance(fix, Fix) and isinstance(fix.span, Span) and isinstance(fix.replacement, str)):
        raise TypeError(f"only a Fix(description, span, replacement, safe) may follow the message, not {fix!r:.80}")
    if not _lies_in(reading_of(score).grid.records.saved, fix.span):
        raise ValueError(f"the fix at {fix.span!r} is not in this score")


def _lies_in(lines: list[str], span: Span) -> bool:
    ends = (span.line, span.column), (span.end_line, span.end_column)
    after_last = len(lines) + 1, 1  # where a line is added, or the removal of the last one ends

    def is_inside(line: int, column: int) -> bool:
        return (line, column) == after_last or (0 < line <= len(lines) and 0 < column <= len(lines[line - 1]) + 1)

    return is_inside(*ends[0]) and is_inside(*ends[1]) and ends[0] <= ends[1]
