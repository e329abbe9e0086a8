"""`kernmens format`."""

from collections import Counter
from contextlib import closing
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import click

from kernmens.cli import inputs, workers
from kernmens.cli.errors import cannot_read, usage_errors
from kernmens.cli.in_place import Version, print_diff, write_back
from kernmens.cli.output import tell
from kernmens.cli.settings import Settings, reading_options
from kernmens.diagnostics import plural
from kernmens.diagnostics.render import printable
from kernmens.loading.document import Document, Source
from kernmens.loading.file_search import FileSearch
from kernmens.loading.options import Options
from kernmens.loading.workers import Task
from kernmens.project.formatting import formatted
from kernmens.project.style import Style


class _Outcome(NamedTuple):
    """What formatting makes of one file. Workers write nothing, so the versions come back to be written."""

    name: str
    versions: tuple[Version, Version] | None = None  # before and after; None for a file that stays as it is
    undone: str | None = None
    error: OSError | None = None


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option("--check", is_flag=True, help="Name the files that would change, and change nothing.")
@click.option("--diff", is_flag=True, help="Show the changes, and change nothing.")
@click.option("--renumber/--no-renumber", default=None, help="Number the measures from 1.")
@click.option("--sort-signifiers/--no-sort-signifiers", default=None, help="Put signifiers in canonical order.")
@click.option("--strip", metavar="KINDS", multiple=True, help="Remove any of stems,beams,null-lines,layout.")
@click.option("--exclude", metavar="PATTERN", multiple=True, help="Skip the files and folders that match.")
@click.option("--no-exclude", is_flag=True, help="Format the excluded files too.")
@inputs.links_option
@workers.jobs_option
@reading_options
def format(
    paths: tuple[str, ...],
    check: bool,
    diff: bool,
    renumber: bool | None,
    sort_signifiers: bool | None,
    strip: tuple[str, ...],
    exclude: tuple[str, ...],
    no_exclude: bool,
    follow_links: bool,
    jobs: int | None,
    settings: Settings,
) -> None:
    """Tidy Humdrum files in place. With no option, only blanks change. The music never does.

    A PATH is a file, a folder to search, or - to format standard input onto standard output. The exit status is 1 if
    --check or --diff finds work to do, or if a file's errors are in the way, and 2 for wrong usage or a path that
    cannot be read or written.
    """
    writes = not (check or diff)
    if writes and inputs.STDIN in paths and len(paths) > 1:
        raise click.UsageError("standard input is formatted onto standard output, so - takes no other path")
    with usage_errors():
        kinds = Style(strip=tuple(" ".join(strip).replace(",", " ").split())).strip

    def task(path: str) -> Task[_Outcome]:
        configured = settings.configs.of(path).style
        style = replace(
            configured,
            renumber=configured.renumber if renumber is None else renumber,
            sort_signifiers=configured.sort_signifiers if sort_signifiers is None else sort_signifiers,
            strip=kinds if strip else configured.strip,
        )
        return Task(path, partial(_format_file, Options(**settings.reading(path)), style))

    search = FileSearch(paths, is_excluded=inputs.exclusion(settings, exclude, no_exclude), follow_links=follow_links)
    files = inputs.gather(search)
    tally = Counter[str]()
    with closing(workers.results(list(map(task, files)), jobs, "Formatting", lambda found: any(found[1:]))) as outcomes:
        for path, outcome in zip(files, outcomes, strict=True):
            tally[_deliver(path, outcome, writes=writes, diff=diff)] += 1
            tally["undone"] += outcome.undone is not None
    summary = f"{plural(tally['changed'], 'file')} {'formatted' if writes else 'would be formatted'}"
    if not (writes and inputs.STDIN in paths):
        tell(f"{summary}, {tally['kept']} left unchanged{inputs.passed_over_note(search.passed_over)}")
    raise SystemExit(2 if tally["failed"] else int(bool(tally["undone"] or (tally["changed"] and not writes))))


def _format_file(options: Options, style: Style, source: Source, name: str) -> _Outcome:
    try:
        before = Document.from_source(source, options)
    except OSError as error:
        return _Outcome(name, error=error)
    after, undone = formatted(before, style)
    is_wanted = after.data != before.data or name == inputs.STDIN_NAME
    return _Outcome(name, (Version.of(before), Version.of(after)) if is_wanted else None, undone)


def _deliver(path: str, outcome: _Outcome, *, writes: bool, diff: bool) -> str:
    """Write or show the outcome of a file, and return what it counts as: changed, kept or failed."""
    if outcome.error:
        tell(f"Error: {cannot_read(outcome.name, outcome.error)}")
        return "failed"
    if outcome.undone:
        tell(f"Cannot format {outcome.name}: {outcome.undone}")
    if outcome.versions is None:
        return "kept"
    before, after = outcome.versions
    if writes and not write_back(path, after):
        return "failed"
    if diff:
        print_diff(outcome.name, before, after)
    elif not writes and before != after:
        click.echo(f"Would format {printable(outcome.name)}")
    return "kept" if before == after else "changed"
