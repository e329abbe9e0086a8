"""Joins and ends of spines."""

from kernmens.checks.excerpts import ends_cut, softened
from kernmens.diagnostics import listing
from kernmens.model.rhythm import describe
from kernmens.reading.reading import Reading


def check(reading: Reading) -> None:
    grid, records = reading.grid, reading.grid.records
    for line, field, spines, overhang in grid.joins:
        if grid.has_recovered_line(line, line):
            continue
        tracks = [grid.track(spine) for spine in dict.fromkeys(spines)]
        if tracks[0].notation and len({track.staff for track in tracks}) > 1:
            numbers = listing(str(track.number) for track in tracks)
            message = f"this joins spines {numbers}, which are on different staves"
            records.report.add("join-across-staves", message, records.span(line, field), spine=spines[0])
        elif overhang:
            message = f"these voices are joined, but one ends {describe(overhang)} after another"
            records.report.add("uneven-join", message, records.span(line, field), spine=spines[0])
    reported = set()
    for line, field, spine, overhang in grid.cuts:
        if line not in reported:
            reported.add(line)
            message = f"spine {spine} ends here, but its last note outlasts another voice by {describe(overhang)}"
            code, message = softened("spine-ends-in-note", message, line == grid.last_line and ends_cut(grid))
            records.report.add(code, message, records.span(line, field), spine=spine)
