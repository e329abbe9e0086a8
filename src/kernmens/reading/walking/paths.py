"""Spine paths: `*^` splits, `*v` joins, `*x` exchanges, `*+` adds and `*-` ends."""

from functools import cached_property
from itertools import groupby

from kernmens.diagnostics import Fix, listing, plural, quote
from kernmens.model.rhythm import Ticks
from kernmens.reading.cursors import DOUBTED, SURE, Layout, SubspineCursor, follow_paths, runs_of_joins
from kernmens.reading.grid import Cut, Grid, Join
from kernmens.reading.walking.interpretations import Interpretations
from kernmens.syntax.records import spined_lines


class Paths:
    """Applies the spine paths of one line. `faulty` says afterwards that the new layout is a guess."""

    def __init__(self, grid: Grid, layout: Layout, index: int, line: Interpretations, now: Ticks) -> None:
        self._grid, self._layout, self._index, self._now = grid, layout, index, now
        self._fields, self._steps = line.fields, line.steps
        self.faulty = False

    def apply(self) -> list[SubspineCursor]:
        """Return the cursors after the line."""
        fields, old = self._fields, self._layout.cursors
        if fields.count("*x") not in (0, 2):
            message = f"an exchange takes two spines, but this line has {plural(fields.count('*x'), '`*x` sign')}"
            self._error("unpaired-exchange", message, len(fields) - 1 - fields[::-1].index("*x"))
        cursors: list[SubspineCursor] = []
        column = 0
        for path, taken in self._steps or follow_paths(fields, self._joins()):
            cursor = old[taken[0]]
            if path == "*":
                cursors.append(cursor)
            elif path == "*v":
                cursors.append(self._join(column, [old[index] for index in taken]))
            elif path == "*^":
                cursors += [cursor, self._layout.fork(cursor)]
            elif path == "*+":
                cursors += [cursor, self._add(column, len(cursors) + 1)]
            elif path == "*-":
                self._end(column, cursor)
            else:
                cursors.append(cursor)
            column += len(taken)
        return cursors

    @cached_property
    def _upcoming(self) -> list[str] | None:
        """The fields of the next line with spines."""
        lines = self._grid.records.lines
        return next((lines[index].split("\t") for index in spined_lines(lines, self._index + 1)), None)

    def _error(self, code: str, message: str, column: int, fix: Fix | None = None) -> None:
        records = self._grid.records
        records.report.add(code, message, records.span(self._index, column), fix=fix, spine=self._layout.spines[column])
        self._grid.recovered_lines.append(self._index)
        self.faulty = True

    def _joins(self) -> dict[int, int]:
        """Return how many columns join, by the first of them."""
        fields, spines, upcoming = self._fields, self._layout.spines, self._upcoming
        joins = runs_of_joins(fields)
        change = fields.count("*^") + fields.count("*+") - fields.count("*-") - sum(joins.values()) + len(joins)
        surplus = 0 if upcoming is None else len(fields) + change - len(upcoming)
        for first, count in list(joins.items()):
            if count == 1:
                beside = (other for other in (first - 1, first + 1) if 0 <= other < len(fields) and surplus > 0)
                other = next((c for c in beside if fields[c] == "*" and spines[c] == spines[first]), None)
                if other is not None:  # join anyway, since the next line shows that this was meant
                    joins[min(first, other)] = 2
                    surplus -= 1
                span = self._grid.records.span(self._index, first if other is None else other)
                fix = Fix("write `*`", span, "*", False) if other is None else Fix("add a `*v`", span, "*v", False)
                message = "a join takes two or more `*v` side by side, but this one is alone"
                self._error("lone-join", message, first, fix)
                continue
            sizes = [len(list(run)) for _, run in groupby(spines[first : first + count])] if surplus < 0 else []
            if len(sizes) > 1 and min(sizes) > 1:
                message = "these `*v` stand side by side, so they join into one spine, but the next line has more"
                self._error("merged-joins", message, first + sizes[0])
                for size in sizes:
                    joins[first] = size
                    first += size
        return joins

    def _join(self, column: int, cursors: list[SubspineCursor]) -> SubspineCursor:
        kept = cursors[0]
        for cursor in cursors:
            alike = cursor.track is kept.track and cursor.end == kept.end and cursor.trust == SURE
            if (
                not alike
                or cursor.passage is not None
                or cursor.subspine.strophe is not None
                or cursor.subspine.is_alternative
            ):
                break
        else:
            return kept
        types = dict.fromkeys(cursor.track.type for cursor in cursors)
        if len(types) > 1:
            self._error("join-of-types", f"{listing(map(quote, types))} spines cannot be joined", column)
            return kept
        main = [cursor for cursor in cursors if not cursor.subspine.is_alternative and cursor.trust == SURE]
        rivals = kept.passage is not None and len(main) == 1  # the main reading sets the time, however long an ossia is
        if any(cursor.subspine.strophe != kept.subspine.strophe for cursor in cursors):
            kept.subspine = kept.subspine._replace(strophe=None, is_alternative=False)
        if not kept.subspine.strophe and all(
            cursor.passage != kept.passage or cursor in cursors for cursor in self._layout.cursors
        ):
            kept.passage = None
        ends = [cursor.end for cursor in cursors]
        trust = min(cursor.trust for cursor in cursors)
        overhang = max(ends) - min(ends) if kept.track.timed else 0
        spines = tuple(cursor.track.number for cursor in cursors)
        if len(set(spines)) > 1 or (overhang and trust == SURE):
            self._grid.joins.append(Join(self._index, column, spines, overhang if trust == SURE else 0))
        if rivals:
            kept.end, kept.trust = main[0].end, SURE
            return kept
        kept.end = max(cursor.end for cursor in cursors if cursor.trust >= max(other.trust for other in cursors))
        kept.trust = min(trust, DOUBTED) if overhang else max(cursor.trust for cursor in cursors)
        return kept

    def _add(self, column: int, new_column: int) -> SubspineCursor:
        """Return the cursor that `*+` makes. The next line gives it its type."""
        upcoming = self._upcoming
        if upcoming is None or not upcoming[new_column : new_column + 1] or not upcoming[new_column].startswith("**"):
            message = "`*+` adds a spine, but the next line does not name its type"
            self._error("untyped-spine", message, column)
        return self._layout.open("", self._index, column, self._now)

    def _end(self, column: int, cursor: SubspineCursor) -> None:
        if cursor.track.timed:
            self._grid.end = max(self._grid.end, cursor.end)
            if cursor.end > self._now and cursor.trust == SURE:
                self._grid.cuts.append(Cut(self._index, column, cursor.track.number, cursor.end - self._now))
