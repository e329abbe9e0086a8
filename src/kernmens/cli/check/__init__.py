"""`kernmens check`."""

from collections import Counter
from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import Any

import click

from kernmens.cli import inputs, languages, workers
from kernmens.cli.check import formats
from kernmens.cli.check.policies import Policies, PolicyFlags
from kernmens.cli.check.sarif import Sarif
from kernmens.cli.check.upkeep import keep_up
from kernmens.cli.errors import Failure, cannot_read
from kernmens.cli.inputs import STDIN, name_of
from kernmens.cli.output import tell, wants_color
from kernmens.cli.settings import Settings, reading_options, rule_options
from kernmens.diagnostics import Diagnostic, Severity, plural
from kernmens.diagnostics.catalogue import CATALOGUE
from kernmens.loading.file_search import FileSearch
from kernmens.loading.files import XML_FORMATS
from kernmens.loading.many_files import FileResult, check_file
from kernmens.loading.workers import Task
from kernmens.project.baseline import BaselineError

_STYLES = ("text", "concise", "json", "github", "sarif", "junit", "html")
_FILE = click.Path(path_type=Path, dir_okay=False)


@dataclass(frozen=True, slots=True)
class _Flags(PolicyFlags):
    paths: tuple[str, ...]
    style: str
    statistics: bool
    color: str
    exclude: tuple[str, ...]
    no_exclude: bool
    fix: bool
    diff: bool
    jobs: int | None
    notation: languages.LanguageFlags


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option("--format", "style", type=click.Choice(_STYLES), default="text", help="How to print.")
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
@click.option("--baseline", type=_FILE, help="Report only findings that are not in this file.")
@click.option("--update-baseline", is_flag=True, help="Write the present findings to the baseline.")
@click.option("--prune-baseline", is_flag=True, help="Remove its entries that excuse nothing, and add none.")
@click.option("--no-baseline", is_flag=True, help="Report the findings in the configured baseline too.")
@click.option("--fix", is_flag=True, help="Apply the edits that cannot change the music.")
@click.option("--diff", is_flag=True, help="Show those edits, and change nothing.")
@rule_options
@workers.jobs_option
@languages.options
@reading_options
def check(settings: Settings, **given: Any) -> None:
    """Report the faults of Humdrum files, or of those in another notation, by line and column.

    A PATH is a file, a folder to search, or - for standard input. CODES are separated by commas. The exit status is
    0 with no error, 1 with errors, and 2 for wrong usage or a path that cannot be read or written.
    """
    try:
        raise SystemExit(_Run(_Flags(notation=languages.pop_flags(given, settings), **given), settings).run())
    except BaselineError as error:
        raise Failure(str(error)) from None


def _has_safe_fix(diagnostic: Diagnostic) -> bool:
    return diagnostic.fix is not None and diagnostic.fix.safe


class _Run:
    """One run of the command. What only some flags need is imported when they are given, to keep the start quick."""

    def __init__(self, flags: _Flags, settings: Settings) -> None:
        self.flags = flags
        if flags.fix and STDIN in flags.paths and len(flags.paths) > 1:
            raise click.UsageError("--fix writes standard input to standard output, so it takes no other path with -")
        is_excluded = inputs.exclusion(settings, flags.exclude, flags.no_exclude)
        extensions, links = flags.notation.extensions, flags.follow_links
        self.search = FileSearch(flags.paths, extensions, is_excluded=is_excluded, follow_links=links)
        self.files = self._files()
        policies = Policies(settings, flags)
        # With every file excluded, the flags are still checked, and the baseline is still brought up to date.
        self.policy_of = {name_of(path): policies.of(path) for path in self.files or flags.paths}
        if remark := policies.plugins.remark():
            tell(f"Note: {remark}")
        self.baselines = list(policies.baselines.values())
        writes = "--update-baseline" if flags.update_baseline else "--prune-baseline" if flags.prune_baseline else None
        if writes and (not self.baselines or flags.diff or STDIN in flags.paths):
            raise click.UsageError(f"{writes} needs --baseline FILE or a configured one, files, and no --diff")
        self.counts: Counter[tuple[str, Severity]] = Counter()
        self.tally: Counter[str] = Counter()  # the numbers for the summary and the exit status
        self.colored = wants_color(flags.color)
        # Standard output may be taken by a diff or a fixed file.
        self.to_stderr = flags.diff or (flags.fix and STDIN in flags.paths)

    def _fails(self, diagnostic: Diagnostic, result: FileResult) -> bool:
        return self.policy_of[result.path].fails(diagnostic)

    def _echo(self, text: str, *, err: bool = False) -> None:
        if text:  # most files have nothing to print, and each echo flushes
            click.echo(text, nl=False, err=err or self.to_stderr, color=self.colored)

    def _files(self) -> list[str]:
        flags, files = self.flags, inputs.gather(self.search)
        if files:
            flags.notation.refuse_unused(set(map(flags.notation.language_of, files)))
        if (flags.fix or flags.diff) and any(map(flags.notation.language_of, files)):
            raise click.UsageError("--fix and --diff are for Humdrum files")
        return files

    def _results(self) -> Generator[FileResult, None, None]:
        flags = self.flags
        fixes = flags.fix or flags.diff
        rest = [path for path in self.files if not (fixes and path == STDIN)]
        if len(rest) < len(self.files):
            yield self._fix(STDIN)
        for language, paths in groupby(rest, flags.notation.language_of):
            policies = {path: self.policy_of[name_of(path)] for path in paths}
            work: Callable[..., FileResult] = check_file
            if language in XML_FORMATS:
                from kernmens.loading.xml.importing import read_document

                work = partial(check_file, read=read_document)
            elif language:
                for path, policy in policies.items():
                    yield languages.check(path, language, policy.options, flags.notation)
                continue
            tasks = [Task(path, partial(work, policy.options)) for path, policy in policies.items()]
            with closing(workers.results(tasks, flags.jobs, "Checking", lambda r: r.diagnostics or r.error)) as results:
                for result in results:
                    yield self._fix(result.path) if fixes and any(map(_has_safe_fix, result.diagnostics)) else result

    def _fix(self, path: str) -> FileResult:
        from kernmens.cli.check.fixes import fix_file

        fixed = fix_file(path, self.policy_of[name_of(path)].options, write=not self.flags.diff)
        self.tally.update(edits=fixed.edits, unwritable=int(fixed.unwritable))
        return fixed.result

    def _shown(self, result: FileResult) -> FileResult:
        """Return a result without the findings that are hidden or in the baseline."""
        policy = self.policy_of[result.path]
        shown = [d for d in result.diagnostics if d.severity != "info" or d.code in policy.shown]
        self.tally["hidden"] += len(result.diagnostics) - len(shown)
        result = replace(result, diagnostics=tuple(shown))
        if policy.baseline and not result.error:
            if self.flags.update_baseline:
                policy.baseline.record(result, policy.shown)
            result = policy.baseline.new_findings(result, policy.shown)
            self.tally["known"] += len(shown) - len(result.diagnostics)
        return result

    def _format(self) -> formats.Format:
        style, language_of = self.flags.style, self.flags.notation.language_of
        catalogue = CATALOGUE | {rule.code: rule for each in self.policy_of.values() for rule in each.options.house}
        if style == "html":
            from kernmens.cli.check.html import Html

            humdrum = (path for path in self.files if path != STDIN and not language_of(path))
            return Html({path: self.policy_of[path].options for path in humdrum}, catalogue)
        if style == "junit":
            from kernmens.cli.check.junit import Junit

            return Junit(self._fails)
        return Sarif(catalogue) if style == "sarif" else formats.FORMATS[style]()

    def run(self) -> int:
        """Check the files, print the findings, and return the exit status."""
        flags, tally = self.flags, self.tally
        counts_only = flags.statistics and flags.style in ("text", "concise", "json")
        output = formats.Format() if counts_only or flags.diff else self._format()
        self._echo(output.header)
        with closing(self._results()) as results:
            for result in map(self._shown, results):
                tally["unreadable" if result.error else "files"] += 1
                if result.error:
                    tell(f"Error: {cannot_read(result.path, result.error)}")
                self.counts.update((diagnostic.code, diagnostic.severity) for diagnostic in result.diagnostics)
                tally["failing"] += sum(self._fails(diagnostic, result) for diagnostic in result.diagnostics)
                tally["fixable"] += sum(map(_has_safe_fix, result.diagnostics))
                self._echo(output.file(result))
        self._echo(output.finish())
        if flags.statistics:
            for row in formats.statistics(self.counts, as_json=flags.style == "json"):
                self._echo(row + "\n", err=not counts_only)
        for baseline in self.baselines:
            keep_up(baseline, flags)
        if flags.diff or (counts_only and flags.style != "json") or output.has_summary:
            self._echo(self._summary() + inputs.passed_over_note(self.search.passed_over) + "\n")
        else:
            inputs.tell_passed_over(self.search.passed_over)
        if tally["unreadable"] or tally["unwritable"]:
            return 2
        return int(bool(tally["edits"] if flags.diff else tally["failing"]))

    def _summary(self) -> str:
        tally, checked = self.tally, f"Checked {plural(self.tally['files'], 'file')}"
        if self.flags.diff:
            return f"{checked}: --fix would make {plural(tally['edits'], 'edit')}"
        levels: Counter[str] = Counter()
        for (_, severity), count in self.counts.items():
            levels[severity] += count
        parts = [plural(levels["error"], "error"), plural(levels["warning"], "warning")]
        if levels["info"]:
            parts.append(f"{levels['info']} info")
        notes = {
            "unreadable": "unreadable",
            "unwritable": "not writable",
            "edits": "fixed",
            "fixable": "left unfixed" if self.flags.fix else "fixable with --fix",
            "known": "in the baseline",
            "hidden": "info hidden, see --info",
        }
        remarks = "; ".join(f"{tally[key]} {words}" for key, words in notes.items() if tally[key])
        return f"{checked}: {', '.join(parts)}" + (f" ({remarks})" if remarks else "")
