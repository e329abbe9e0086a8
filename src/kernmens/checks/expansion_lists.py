"""Expansion lists that leave the order of playing open. Part of the family `interpretations`."""

from kernmens.checks.common import warn_at_field
from kernmens.diagnostics import listing, quote
from kernmens.model.interpretations import ExpansionList, SectionLabel
from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import Grid, TandemRecord
from kernmens.reading.structure.expansion import is_through_composed


def check(grid: Grid, lists: list[TandemRecord], labels: list[TandemRecord]) -> None:
    _missing_sections(grid, lists, labels)
    _rival_lists(grid, lists)
    _repeated_labels(grid, lists, labels)


def _missing_sections(grid: Grid, lists: list[TandemRecord], labels: list[TandemRecord]) -> None:
    names = {record.tandem.meaning.name for record in labels if isinstance(record.tandem.meaning, SectionLabel)}
    leftmost = {(record.line, record.tandem.text): record for record in reversed(lists)}
    for record in leftmost.values():
        sections = record.tandem.meaning.sections if isinstance(record.tandem.meaning, ExpansionList) else ()
        if missing := [quote(name) for name in dict.fromkeys(sections) if name not in names]:
            message = f"the expansion list names {listing(missing)}, but no section has that label"
            warn_at_field(grid, "missing-section", message, record)


def _rival_lists(grid: Grid, lists: list[TandemRecord]) -> None:
    """A file of several movements may have a list for each, but not two at one time."""
    first: dict[tuple[str, Ticks], TandemRecord] = {}
    reported = set()
    for record in lists:
        if isinstance(listed := record.tandem.meaning, ExpansionList):
            earlier = first.setdefault((listed.name, record.onset), record)
            if earlier.line != record.line and earlier.tandem.meaning != listed and record.line not in reported:
                reported.add(record.line)
                which = f"named {quote(listed.name)}" if listed.name else "with no name"
                message = f"this is a second expansion list {which}"
                warn_at_field(grid, "rival-expansion-lists", message, record, earlier, "the first one")


def _repeated_labels(grid: Grid, lists: list[TandemRecord], labels: list[TandemRecord]) -> None:
    """Report a label that a list names and two sections have. With a list for each movement, labels may recur."""
    if len({record.onset for record in lists}) != 1 or is_through_composed(grid):
        return
    meanings = (record.tandem.meaning for record in lists)
    named = {name for listed in meanings if isinstance(listed, ExpansionList) for name in listed.sections}
    first: dict[str, TandemRecord] = {}
    reported = set()
    for record in labels:
        if isinstance(label := record.tandem.meaning, SectionLabel) and label.name in named:
            earlier = first.setdefault(label.name, record)
            if earlier.onset != record.onset and (label.name, record.onset) not in reported:
                reported.add((label.name, record.onset))
                message = f"a second section has the label {quote(label.name)}, so the expansion list never plays it"
                warn_at_field(grid, "repeated-label", message, record, earlier, "the first one")
