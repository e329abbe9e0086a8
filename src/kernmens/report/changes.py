"""What `kernmens diff` has found, as it is printed: by file and by measure, with a line for each difference."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any, NamedTuple

from kernmens.analysis.differences import DifferenceKind
from kernmens.diagnostics import plural
from kernmens.render.engraver import Job

_MOST_LISTED = 4  # notes that are added or removed in a row in one measure; more are counted


class Row(NamedTuple):
    """A difference, as `--format json` gives it. `old` and `new` are its places in the two files."""

    kind: DifferenceKind
    description: str
    score: int
    old: dict[str, Any] | None
    new: dict[str, Any] | None


class ChangedMeasure(NamedTuple):
    title: str
    rows: list[Row]
    jobs: tuple[Job | None, Job | None] = (None, None)  # that engrave it before and after


class ChangedFile(NamedTuple):
    name: str
    measures: list[ChangedMeasure]
    error: str | None = None  # why it could not be compared

    @property
    def rows(self) -> list[Row]:
        return [row for measure in self.measures for row in measure.rows]


class Line(NamedTuple):
    """A difference in words, or a run of notes that are added or removed."""

    measure: str  # such as `measure 4 (now 5)`; empty outside the music
    place: str  # within it, such as `beat 2, part 1`
    kind: DifferenceKind
    description: str
    lines: str  # in the two files, such as `-20:5 +34:3`


def lines_of(rows: Iterable[Row]) -> Iterator[Line]:
    def kind_and_measures(row: Row) -> object:
        return row.score, row.kind, row.old and row.old["measure"], row.new and row.new["measure"]

    for _, group in groupby(rows, kind_and_measures):
        run = list(group)
        if run[0].kind in ("added", "removed") and len(run) > _MOST_LISTED:
            yield _line(run[0])._replace(place="", description=plural(len(run), "note"))
        else:
            yield from map(_line, run)


def _line(row: Row) -> Line:
    kind, description, _, old, new = row
    shown, measure, place = old or new or {}, "", ""
    if shown.get("measure") is not None:
        measure = f"measure {shown['measure']}" + (" of the new" if old is None else "")
        if old and new and new["measure"] not in (old["measure"], None):
            measure += f" (now {new['measure']})"
    if "part" in shown:
        place = f"beat {float(shown['beat']):.3g}, part {shown['part']}"
        place += f" ({shown['part_name']})" if shown["part_name"] else ""
    lines = (f"{sign}{side['line']}:{side['column']}" for sign, side in (("-", old), ("+", new)) if side)
    return Line(measure, place, kind, description, " ".join(lines))
