"""`kernmens check`."""

import os
from collections import Counter
from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import Any

import click

from kernmens.api.batch import FileResult, Task, check_file
from kernmens.api.files import MUSICXML, excluder
from kernmens.api.finding import FileSearch
from kernmens.api.options import Choices, Options
from kernmens.cli import common, fixes, formats, inputs, languages, workers
from kernmens.cli.html_format import Html
from kernmens.diagnostics import Diagnostic, Severity, plural, policy
from kernmens.diagnostics.render import printable
from kernmens.project import config
from kernmens.project.baseline import Baseline, BaselineError

_PATH = click.Path(path_type=Path, dir_okay=False)


@dataclass(frozen=True, slots=True)
class _Flags:
    paths: tuple[str, ...]
    style: str
    statistics: bool
    info: bool
    color: str
    select: tuple[str, ...]
    ignore: tuple[str, ...]
    severity: tuple[str, ...]
    exclude: tuple[str, ...]
    no_exclude: bool
    follow_links: bool
    strict: bool | None
    proofread: bool | None
    baseline: Path | None
    update_baseline: bool
    no_baseline: bool
    fix: bool
    diff: bool
    config: Path | None
    no_config: bool
    jobs: int | None
    reading: common.Reading
    notation: languages.Choice


@click.command(short_help="Report the faults of scores.")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option("--format", "style", type=click.Choice([*formats.FORMATS, "html"]), default="text", help="How to print.")
@click.option("--statistics", is_flag=True, help="Count the findings by code.")
@click.option("--info", is_flag=True, help="Also show findings of severity info.")
@click.option("--color", type=click.Choice(["auto", "always", "never"]), default="auto", help="Colour the text.")
@click.option("--select", metavar="CODES", multiple=True, help="Report only these codes or families.")
@click.option("--ignore", metavar="CODES", multiple=True, help="Do not report these codes or families.")
@click.option("--severity", metavar="CODE=LEVEL", multiple=True, help="Make a code or family error, warning or info.")
@click.option("--exclude", metavar="PATTERN", multiple=True, help="Skip the files and folders that match.")
@click.option("--no-exclude", is_flag=True, help="Check the excluded files too.")
@inputs.links_option
@click.option("--strict/--no-strict", default=None, help="Fail on warnings too.")
@click.option("--proofread/--no-proofread", default=None, help="Also report notes that are probably wrong.")
@click.option("--baseline", type=_PATH, help="Report only findings that are not in this file.")
@click.option("--update-baseline", is_flag=True, help="Write the present findings to the baseline.")
@click.option("--no-baseline", is_flag=True, help="Report the findings in the configured baseline too.")
@click.option("--fix", is_flag=True, help="Apply the edits that cannot change the music.")
@click.option("--diff", is_flag=True, help="Show those edits, and change nothing.")
@click.option("--config", type=_PATH, help="Use this configuration file.")
@click.option("--no-config", is_flag=True, help="Use no configuration file.")
@workers.jobs_option
@languages.options
@common.reading_options
def check(**given: Any) -> None:
    """Report the faults of Humdrum files, or of those in another notation, by line and column.

    A PATH is a file, a folder to search, or - for standard input. CODES are separated by commas. The exit status is
    0 with no error, 1 with errors, and 2 for wrong usage or a path that cannot be read.
    """
    try:
        raise SystemExit(
            _Run(_Flags(reading=common.take_reading(given), notation=languages.take(given), **given)).run()
        )
    except (config.ConfigError, BaselineError) as error:
        raise common.Failure(printable(str(error))) from None


def _split(values: tuple[str, ...]) -> list[str]:
    return [name.strip() for value in values for name in value.split(",") if name.strip()]


def _settings(flags: _Flags) -> config.Config:
    if flags.config:
        return config.read(flags.config)
    if flags.no_config:
        return config.Config()
    paths = [os.path.normpath(Path(path).absolute()) for path in flags.paths]
    try:
        return config.discover(Path(os.path.commonpath(paths)))
    except config.ConfigError:
        raise
    except ValueError:  # on several drives
        return config.discover(Path.cwd())


def _choices(flags: _Flags, configured: Choices) -> Choices:
    """`--select` takes the place of the configured selection. The other flags add to the configuration."""
    choices = configured | common.reading_choices(flags.reading)
    if flags.select:
        choices["select"], choices["ignore"] = _split(flags.select), []
    choices["ignore"] = [*choices.get("ignore", ()), *_split(flags.ignore)]
    levels = {name: level for name, _, level in (pair.partition("=") for pair in _split(flags.severity))}
    choices["severities"] = {**choices.get("severities", {}), **levels}
    if flags.proofread is not None:
        choices["proofread"] = flags.proofread
    return choices


class _Run:
    def __init__(self, flags: _Flags) -> None:
        self.flags = flags
        self.settings = _settings(flags)
        self.choices = choices = _choices(flags, self.settings.choices)
        self.options: Options = common.make_options(choices)
        # An info that is selected by name is shown.
        named = {code for name in choices.get("select") or () if name != policy.ALL for code in policy.codes_of(name)}
        self.shown = {
            code for code, level in self.options.severities.items() if flags.info or level != "info" or code in named
        }
        self.strict = self.settings.strict if flags.strict is None else flags.strict
        path = None if flags.no_baseline else flags.baseline or self.settings.baseline
        if flags.update_baseline and (path is None or flags.diff or common.STDIN in flags.paths):
            raise click.UsageError("--update-baseline needs --baseline FILE or a configured one, files, and no --diff")
        if flags.fix and common.STDIN in flags.paths and len(flags.paths) > 1:
            raise click.UsageError("--fix writes standard input to standard output, so it takes no other path with -")
        self.baseline = path and Baseline(path, must_exist=not flags.update_baseline)
        self.search = FileSearch(
            flags.paths, flags.notation.extensions, is_excluded=self._excluder(), follow_links=flags.follow_links
        )
        self.counts: Counter[tuple[str, Severity]] = Counter()
        self.tally: Counter[str] = Counter()
        self.colored = common.wants_color(flags.color)
        # Standard output may be taken by a diff or a fixed file.
        self.to_stderr = flags.diff or (flags.fix and common.STDIN in flags.paths)

    def _fails(self, diagnostic: Diagnostic) -> bool:
        return diagnostic.severity is Severity.ERROR or (self.strict and diagnostic.severity is Severity.WARNING)

    def _echo(self, text: str, *, err: bool = False) -> None:
        if text:
            click.echo(text, nl=False, err=err or self.to_stderr, color=self.colored)

    def _excluder(self) -> Callable[[str], bool]:
        tests = [excluder(self.settings.exclude, self.settings.root), excluder(self.flags.exclude, Path())]
        return lambda path: not self.flags.no_exclude and path != common.STDIN and any(test(path) for test in tests)

    def _files(self) -> list[str]:
        flags, files = self.flags, inputs.gather(self.search)
        if files:
            flags.notation.require_use(set(map(flags.notation.of, files)))
        if (flags.fix or flags.diff) and any(map(flags.notation.of, files)):
            raise click.UsageError("--fix and --diff are for Humdrum files")
        return files

    def _results(self, files: list[str]) -> Generator[FileResult, None, None]:
        flags = self.flags
        mends = flags.fix or flags.diff
        rest = [path for path in files if not (mends and path == common.STDIN)]
        if len(rest) < len(files):
            yield self._mend(common.STDIN)
        for language, paths in groupby(rest, flags.notation.of):
            work = partial(check_file, self.options)
            if language == MUSICXML:
                from kernmens.musicxml.importing import read_document

                work = partial(work, read=read_document)
            elif language:
                yield from (languages.check(p, language, self.choices, self.options, flags.notation) for p in paths)
                continue
            checked = workers.results(
                [Task(path, work) for path in paths], flags.jobs, "Checking", lambda r: r.diagnostics or r.error
            )
            with closing(checked) as results:
                for result in results:
                    yield self._mend(result.path) if mends and fixes.is_fixable(result) else result

    def _mend(self, path: str) -> FileResult:
        result, count = fixes.mend(path, self.options, write=not self.flags.diff)
        self.tally["edits"] += count
        return result

    def _shown(self, result: FileResult) -> FileResult:
        """Without the findings that are hidden or known."""
        shown = [d for d in result.diagnostics if d.severity != "info" or d.code in self.shown]
        self.tally["hidden"] += len(result.diagnostics) - len(shown)
        result = replace(result, diagnostics=tuple(shown))
        if self.baseline and not result.error:
            if self.flags.update_baseline:
                self.baseline.record(result, self.shown)
            result = self.baseline.new_findings(result)
            self.tally["known"] += len(shown) - len(result.diagnostics)
        return result

    def _format(self, files: list[str]) -> formats.Format:
        if self.flags.style == "html":
            return Html(self.options, {path for path in files if not self.flags.notation.of(path)})
        return formats.FORMATS[self.flags.style](self._fails)

    def run(self) -> int:
        flags, tally = self.flags, self.tally
        counts_only = flags.statistics and flags.style in ("text", "concise", "json")
        files = self._files()
        output = formats.Format(self._fails) if counts_only or flags.diff else self._format(files)
        self._echo(output.start())
        with closing(self._results(files)) as results:
            for result in map(self._shown, results):
                tally["unreadable" if result.error else "files"] += 1
                if result.error:
                    self._echo(f"Error: {common.unreadable(result.path, result.error)}\n", err=True)
                self.counts.update((diagnostic.code, diagnostic.severity) for diagnostic in result.diagnostics)
                tally["failing"] += sum(map(self._fails, result.diagnostics))
                tally["fixable"] += sum(bool(d.fix and d.fix.safe) for d in result.diagnostics)
                self._echo(output.file(result))
        self._echo(output.finish())
        if flags.statistics:
            for row in formats.statistics(self.counts, as_json=flags.style == "json"):
                self._echo(row + "\n", err=not counts_only)
        if self.baseline and flags.update_baseline:
            try:
                self._echo(f"Wrote {plural(self.baseline.save(), 'finding')} to {self.baseline.path}\n", err=True)
            except OSError as error:
                raise common.Failure(f"cannot write {self.baseline.path}: {error.strerror}") from None
        if flags.diff or (counts_only and flags.style != "json") or output.for_people:
            self._echo(self._summary() + inputs.account(self.search.passed_over) + "\n")
        else:
            inputs.tell_account(self.search.passed_over)
        return 2 if tally["unreadable"] else int(bool(tally["edits"] if flags.diff else tally["failing"]))

    def _summary(self) -> str:
        tally, checked = self.tally, f"Checked {plural(self.tally['files'], 'file')}"
        if self.flags.diff:
            return f"{checked}: --fix would make {plural(tally['edits'], 'edit')}"
        levels: Counter[str] = Counter()
        for (_, severity), count in self.counts.items():
            levels[severity] += count
        parts = [plural(levels["error"], "error"), plural(levels["warning"], "warning")]
        parts += [f"{levels['info']} info"] * bool(levels["info"])
        notes = {
            "unreadable": "unreadable",
            "edits": "fixed",
            "fixable": "left unfixed" if self.flags.fix else "fixable with --fix",
            "known": "in the baseline",
            "hidden": "info hidden, see --info",
        }
        remarks = "; ".join(f"{tally[key]} {words}" for key, words in notes.items() if tally[key])
        return f"{checked}: {', '.join(parts)}" + (f" ({remarks})" if remarks else "")
