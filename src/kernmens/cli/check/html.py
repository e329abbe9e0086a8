"""`kernmens check --format html`."""

from collections.abc import Mapping

from kernmens.cli.check.formats import Format
from kernmens.cli.engraving import engraved
from kernmens.diagnostics.catalogue.rule import Rule
from kernmens.loading.many_files import FileResult
from kernmens.loading.options import Options
from kernmens.report import pictures
from kernmens.report.page import page


class Html(Format):
    """The counts come first on the page, so nothing is written until all files are checked."""

    def __init__(self, options: dict[str, Options], catalogue: Mapping[str, Rule]) -> None:
        """`options` has the paths that can be read again as Humdrum, each with the way to read it."""
        self._options, self._catalogue = options, catalogue
        self._results: list[FileResult] = []

    def file(self, result: FileResult) -> str:
        self._results.append(result)
        return ""

    def finish(self) -> str:
        results = self._results
        chosen = pictures.choose(results, self._options)
        jobs = pictures.finding_jobs(results, chosen, self._options)
        advice = "To see others, check fewer files, or choose codes with --select."
        return page(results, self._catalogue, *engraved(jobs, len(chosen), advice))
