"""`kernmens diff --format html`."""

from kernmens.cli.engraving import engraved
from kernmens.limits import MAX_ENGRAVED
from kernmens.report.changes import ChangedFile
from kernmens.report.changes_page import Side, changes_page


def engraved_page(files: list[ChangedFile]) -> str:
    """Return the page. Where not all measures can be engraved, the files take turns."""
    jobs = [
        (Side(file, index, is_new=bool(side)), job)
        for file, changed in enumerate(files)
        for index, measure in enumerate(changed.measures)
        for side, job in enumerate(measure.jobs)
        if job
    ]
    chosen = sorted(jobs, key=lambda pair: pair[0].measure)[:MAX_ENGRAVED]
    advice = "To see others, compare fewer files, or choose kinds with --only."
    return changes_page(files, *engraved(iter(chosen), len(chosen), advice))
