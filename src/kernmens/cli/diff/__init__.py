"""`kernmens diff`."""

import filecmp
import json
import os
from collections import Counter
from collections.abc import Iterator
from contextlib import closing, suppress
from functools import partial
from pathlib import Path

import click

from kernmens.analysis.differences import DETAIL_KINDS, DifferenceKind
from kernmens.cli import inputs, workers
from kernmens.cli.diff.comparison import Comparer, lone_file
from kernmens.cli.errors import Failure
from kernmens.cli.output import warn
from kernmens.cli.settings import Settings, reading_options
from kernmens.diagnostics import listing, plural, quote
from kernmens.diagnostics.render import printable
from kernmens.loading.file_search import LINK, LINK_REASON, FileSearch
from kernmens.loading.workers import Task
from kernmens.report.changes import ChangedFile, lines_of


@click.command()
@click.argument("old")
@click.argument("new")
@click.option("--everything", is_flag=True, help="Also ficta, beams, stems, markings, words, layout and references.")
@click.option("--only", metavar="KINDS", help="Such as pitch,duration,added,removed.")
@click.option("--ignore", metavar="KINDS", help="Such as slur,dynamic.")
@click.option("--format", "style", type=click.Choice(["text", "json", "html"]), default="text", help="How to print.")
@click.option("--statistics", is_flag=True, help="Count the differences by kind.")
@click.option("--recover", is_flag=True, help="Compare files with errors too.")
@inputs.links_option
@workers.jobs_option
@reading_options
def diff(
    old: str,
    new: str,
    everything: bool,
    only: str | None,
    ignore: str | None,
    style: str,
    statistics: bool,
    recover: bool,
    follow_links: bool,
    jobs: int | None,
    settings: Settings,
) -> None:
    """Compare two files by their music, however it is typed, or the files of the same names in two folders.

    Several scores in a file are compared in order. The exit status is 0 if they agree, 1 if they differ, and 2 if one
    cannot be read.
    """
    kinds = frozenset((_kinds(only) or set(DifferenceKind)) - _kinds(ignore))
    everything = everything or not DETAIL_KINDS.isdisjoint(_kinds(only))
    comparer = partial(Comparer, kinds=kinds, everything=everything, recover=recover, engraves=style == "html")
    are_folders = os.path.isdir(old)  # noqa: PTH112 (Path.is_dir can raise)
    if are_folders != os.path.isdir(new):  # noqa: PTH112
        raise click.UsageError("give two files or two folders")
    olds, news = (_files_in(path, follow_links) if are_folders else {new: path} for path in (old, new))
    unfollowed = {name for side in (olds, news) for name, path in side.items() if not path}
    if not olds and not news:
        raise Failure(f"found no Humdrum file in {old} or {new}")
    tasks = [
        Task(news[name], comparer(olds[name], name, (settings.reading(olds[name]), settings.reading(news[name]))))
        for name in olds
        if name in news and name not in unfollowed and not (are_folders and _have_same_bytes(olds[name], news[name]))
    ]
    lone = [lone_file(name, is_new=name in news) for name in (olds.keys() ^ news.keys()) - unfollowed]
    files = [file for file in lone if file.rows[0].kind in kinds]
    files += [ChangedFile(name, [], LINK_REASON) for name in unfollowed]
    with closing(workers.results(tasks, jobs, "Comparing", lambda found: found.changes.error)) as results:
        for changes, warnings in results:
            if changes.error and not are_folders:
                raise Failure(changes.error)
            if changes.error:
                Failure(changes.error).show()
            for path, found in warnings:
                warn(found, path)
            files += [changes] if changes.measures or changes.error else []
    _print(sorted(files, key=lambda file: file.name), style, statistics=statistics, named=are_folders)
    raise SystemExit(2 if any(file.error for file in files) else int(bool(files)))


def _kinds(names: str | None) -> set[str]:
    given = set((names or "").replace(",", " ").split())
    if unknown := given.difference(DifferenceKind):
        raise click.UsageError(f"{quote(min(unknown))} is no kind; they are {listing(DifferenceKind, 99)}")
    return given


def _files_in(folder: str, follow_links: bool) -> dict[str, str]:
    """Return the paths of the scores in a folder, by their names below it. A link that is not followed has none."""
    search = FileSearch([folder], follow_links=follow_links)
    found = {path: path for path in search} | dict.fromkeys(search.passed_over[LINK], "")
    inputs.tell_skipped_links(search.passed_over)
    inputs.tell_passed_over(search.passed_over)
    return {Path(os.path.relpath(name, folder)).as_posix(): path for name, path in found.items()}


def _have_same_bytes(old: str, new: str) -> bool:
    with suppress(OSError):  # comparing them names the cause
        return filecmp.cmp(old, new, shallow=False)
    return False


def _print(files: list[ChangedFile], style: str, *, statistics: bool, named: bool) -> None:
    """Print the differences. `named` says that each needs the name of its file."""
    counts = Counter(row.kind for file in files for row in file.rows)
    table = [f"{count:>7}  {kind}" for kind, count in counts.most_common()]
    if style == "html":
        from kernmens.cli.diff.html import engraved_page

        click.echo(engraved_page(files), nl=False)
        if statistics and table:
            click.echo("\n".join(table), err=True)
    elif style == "json":
        rows = [({"path": file.name} if named else {}) | row._asdict() for file in files for row in file.rows]
        totals = [{"kind": kind, "count": count} for kind, count in counts.most_common()]
        click.echo(json.dumps(totals if statistics else rows, indent=2, default=float))
    elif counts:
        where = f" in {plural(sum(bool(file.measures) for file in files), 'file')}" if named else ""
        lines = table if statistics else map(printable, _text(files, named))
        click.echo("\n".join([*lines, plural(counts.total(), "difference") + where]))


def _text(files: list[ChangedFile], named: bool) -> Iterator[str]:
    for file in files:
        for measure, place, kind, description, lines in lines_of(file.rows):
            where = ", ".join(filter(None, (measure, place)))
            parts = file.name if named else "", where, kind, description
            yield ": ".join(filter(None, parts)) + (f" [{lines}]" if lines else "")
