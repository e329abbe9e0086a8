"""`kernmens check`."""

import json
from collections import Counter
from dataclasses import replace

import click

from kernmens.api.batch import EXTENSIONS, check_file, find_files
from kernmens.api.document import Dialect
from kernmens.cli import common
from kernmens.diagnostics import Severity, plural
from kernmens.diagnostics.render import render


@click.command(short_help="Report the faults of scores.")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option("--format", "style", type=click.Choice(["text", "json"]), default="text", help="How to print findings.")
@click.option("--info", is_flag=True, help="Also show findings of severity info.")
@click.option("--color", type=click.Choice(["auto", "always", "never"]), default="auto", help="Colour the text.")
@common.reading_options
def check(
    paths: tuple[str, ...], style: str, info: bool, color: str, encoding: str | None, dialect: Dialect, max_size: int
) -> None:
    """Report the faults of Humdrum files, by line and column.

    A PATH is a file, a folder to search, or - for standard input. The exit status is 0 with no error,
    1 with errors, and 2 for wrong usage or a path that cannot be read.
    """
    options, colored = common.make_options(encoding, dialect, max_size), common.wants_color(color)
    counts: Counter[str] = Counter()
    rows = []
    for path in find_files(paths):
        result = check_file(common.source_of(path), options, "<stdin>" if path == common.STDIN else path)
        if result.error:
            counts["unreadable"] += 1
            click.echo(f"Error: {common.unreadable(path, result.error)}", err=True)
            continue
        counts["files"] += 1
        counts.update(diagnostic.severity for diagnostic in result.diagnostics)
        result = replace(result, diagnostics=tuple(d for d in result.diagnostics if info or d.severity != "info"))
        for d in result.diagnostics:
            if style == "text":
                click.echo(render(d, result.path, result._lines, common.paint) + "\n", color=colored)
            else:
                place = {name: getattr(d.span, name) for name in ("line", "column", "end_line", "end_column")}
                words = {name: getattr(d, name) for name in ("code", "severity", "message", "help")}
                rows.append({"path": result.path} | place | words)
    if not counts:
        raise common.Failure(f"found no file named {', '.join('*' + suffix for suffix in EXTENSIONS)}")
    errors, warnings = plural(counts[Severity.ERROR], "error"), plural(counts[Severity.WARNING], "warning")
    summary = f"Checked {plural(counts['files'], 'file')}: {errors}, {warnings}"
    click.echo(summary if style == "text" else json.dumps(rows, indent=2))
    raise SystemExit(2 if counts["unreadable"] else 1 if counts[Severity.ERROR] else 0)
