"""`kernmens check --format html`."""

import sys

import click

from kernmens.cli.check.formats import Format
from kernmens.extras import MissingExtraError, require_installed
from kernmens.limits import MAX_ENGRAVED, MAX_ENGRAVING_TIME
from kernmens.loading.many_files import FileResult
from kernmens.loading.options import Options
from kernmens.report import pictures
from kernmens.report.page import page


class Html(Format):
    """The counts come first on the page, so nothing is written until all files are checked."""

    def __init__(self, options: dict[str, Options]) -> None:
        """`options` has the paths that can be read again as Humdrum, each with the way to read it."""
        self._options = options
        self._results: list[FileResult] = []

    def file(self, result: FileResult) -> str:
        self._results.append(result)
        return ""

    def finish(self) -> str:
        results = self._results
        chosen = pictures.choose(results, self._options)
        try:
            require_installed("verovio", "render")
        except MissingExtraError as error:
            return page(results, {}, f"No measure is engraved: {error}" if chosen else "")
        drawn = pictures.draw(results, chosen, self._options)
        hidden = not chosen or not sys.stderr.isatty()
        with click.progressbar(drawn, len(chosen), "Engraving", hidden, show_pos=True, file=sys.stderr, width=0) as bar:
            found = dict(bar)
        remark = ""
        if len(found) < len(chosen) or len(chosen) == MAX_ENGRAVED:
            remark = (
                f"At most {MAX_ENGRAVED} measures are engraved, in {MAX_ENGRAVING_TIME} seconds. "
                "To see others, check fewer files, or choose codes with --select."
            )
        return page(results, {key: svg for key, svg in found.items() if svg}, remark)
