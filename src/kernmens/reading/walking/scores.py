"""Reads each score of a file into a grid."""

from itertools import count

from kernmens.diagnostics import quote
from kernmens.model.rhythm import Notation
from kernmens.model.tokens import BROKEN, DOUBTFUL, FINDINGS, UNTIMED
from kernmens.reading.cursors import EITHER_NOTATION, Hints
from kernmens.reading.grid import CommentLine, Grid, MensuralOptions
from kernmens.reading.reading import Reading
from kernmens.reading.recovery.wrong_header import learn_wrong_headers, report_wrong_headers
from kernmens.reading.walking import headers
from kernmens.reading.walking.gaps import share_gaps
from kernmens.reading.walking.timing_spines import apply_timing_spines, hold_notes
from kernmens.reading.walking.unmeasured_passages import find_unmeasured
from kernmens.reading.walking.walker import Walker
from kernmens.syntax.records import Records


def read_scores(records: Records, dialect: bool, mensural: MensuralOptions) -> list[Reading]:
    """Return one reading for each score, and one for a file with none. Between them they hold every line."""
    lines = records.lines
    readings: list[Reading] = []
    grids: list[Grid] = []
    inside: list[range] = []
    dividing: set[int] = set()  # empty lines that tell whose comments are whose, and so must stay
    position = 0
    while (header := headers.find_header(records, position, grids[-1] if grids else None)) is not None:
        readings.append(_read_score(records, header, dialect, mensural))
        grid = readings[-1].grid
        grid.start = headers.boundary(lines, position, header) if grids else 0
        if grids and not lines[grid.start]:
            dividing.add(grid.start + 1)
        grids.append(grid)
        inside.append(range(header, position := grid.stop))
    if dividing:
        entries = records.report.entries
        entries[:] = [entry._replace(fix=None) if entry.span.line in dividing else entry for entry in entries]
    if not grids:
        records.report.add("no-spines", "the file has comments, but no music", records.line_span(0))
        grids, inside = [Grid(records, 0)], [range(len(lines), len(lines))]
    for grid, spined, stop in zip(grids, inside, [*(later.start for later in grids[1:]), len(lines)], strict=True):
        grid.stop = stop
        before = [CommentLine(i, 0, None) for i in range(grid.start, spined.start) if lines[i].startswith("!!")]
        after = [CommentLine(i, grid.end, None) for i in range(spined.stop, stop) if lines[i].startswith("!!")]
        grid.comments = [*before, *grid.comments, *after]
    return readings or [Reading(grids[0])]


def _read_score(records: Records, header: int, dialect: bool, mensural: MensuralOptions) -> Reading:
    """Walk a score, and again where needed: only a whole spine tells whether it has durations, for example."""
    hints = Hints(mensural)
    checkpoint = records.checkpoint()
    grid = Walker(records, dialect, hints).walk(header)
    for learn in (_learn_notations, learn_wrong_headers, _learn_untimed, _learn_unmeasured):
        if learn(grid, hints):
            records.restore(checkpoint)
            grid = Walker(records, dialect, hints).walk(header)
    if grid.mensural_spines:
        from kernmens.reading.mensural.accidentals import respell
        from kernmens.reading.mensural.inferring import infer

        doubts = infer(grid, hints)
        if hints.tokens or hints.levels:
            records.restore(checkpoint)
            grid = Walker(records, dialect, hints).walk(header)
        for span, code, message, _, related, _, spine in doubts:
            records.report.add(code, message, span, related=related, spine=spine)
        grid.speeds = hints.speeds
        respell(grid)
    reading = Reading(grid)
    grid.recovered_lines.sort()
    placed = apply_timing_spines(grid)
    share_gaps(reading)
    if grid.has_timing_spines:
        hold_notes(grid, placed)
    report_wrong_headers(grid, hints)
    _report_tokens(grid, hints)
    _report_texts(grid)
    grid.recovered_lines.sort()
    return reading


def _learn_notations(grid: Grid, hints: Hints) -> bool:
    """Take a **skm spine for **kern if its first note has a number, and for **mens if it has a figure instead."""
    undecided = {track.number for track in grid.tracks if track.type == EITHER_NOTATION}
    if not undecided:
        return False
    hints.notations = dict.fromkeys(undecided, Notation.KERN)
    for cell in grid.texts:
        if cell.spine in undecided:
            undecided.remove(cell.spine)
            if set(cell.text).isdisjoint("0123456789qQ") and not set(cell.text).isdisjoint("XLSsMmUu"):
                hints.notations[cell.spine] = Notation.MENS
    return True


def _learn_untimed(grid: Grid, hints: Hints) -> bool:
    untimed = {track.number for track in grid.tracks if track.timed}
    for cell in grid.cells:
        if not untimed:
            break
        if cell.token.ticks:
            untimed.discard(cell.subspine.spine)
    hints.untimed = untimed
    return bool(untimed)


def _learn_unmeasured(grid: Grid, hints: Hints) -> bool:
    hints.unmeasured = find_unmeasured(grid)
    return bool(hints.unmeasured)


def _report_tokens(grid: Grid, hints: Hints) -> None:
    records = grid.records
    told: dict[int, int] = {}  # by spine, the last line of the unmeasured passage that was reported
    for cell in grid.flagged(FINDINGS | UNTIMED | DOUBTFUL):
        for finding in cell.token.findings:
            records.place(finding, cell.line, cell.field, cell.subspine.spine)
        missing = cell.token.flags & UNTIMED and grid.track(cell.subspine.spine).timed
        if missing and cell.subspine.spine in hints.unmeasured.get(cell.line, ()):
            missing = False
            if not cell.token.ticks and cell.line > told.get(cell.subspine.spine, -1):
                told[cell.subspine.spine] = next(
                    n for n in count(cell.line) if cell.subspine.spine not in hints.unmeasured.get(n + 1, ())
                )
                message = f"from {quote(cell.token.text)} on, this voice has no durations, and keeps no time"
                records.report.add("unmeasured-notes", message, grid.span(cell), spine=cell.subspine.spine)
        if missing and not cell.token.flags & BROKEN:
            message = f"{quote(cell.token.subtokens[0].text)} has no duration, though other notes of its spine have"
            records.report.add("missing-duration", message, grid.span(cell, 0), spine=cell.subspine.spine)
        if missing or cell.token.flags & (BROKEN | DOUBTFUL):
            grid.recovered_lines.append(cell.line)


def _report_texts(grid: Grid) -> None:
    records = grid.records
    for cell in grid.texts:
        if cell.text[0] in "*!":
            what = "an interpretation" if cell.text[0] == "*" else "a comment"
            message = f"{quote(cell.text)} is on a line of data, so it is read as data and not as {what}"
            records.report.add("mistakable-token", message, records.span(cell.line, cell.field), spine=cell.spine)
        elif " " in cell.text and "." in cell.text.split(" "):
            message = f"{quote(cell.text)} holds a null token among its parts"
            records.report.add("null-in-text", message, records.span(cell.line, cell.field), spine=cell.spine)
