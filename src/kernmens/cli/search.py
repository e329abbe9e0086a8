"""`kernmens search`."""

import json
from functools import partial
from typing import TYPE_CHECKING, Any

import click

from kernmens.cli import common, inputs, workers
from kernmens.cli.settings import Settings, reading_options
from kernmens.diagnostics import plural
from kernmens.diagnostics.render import printable

if TYPE_CHECKING:
    from kernmens.analysis.patterns import Pattern
    from kernmens.model.score import Score


@click.command(short_help="Find a melody in scores.")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option("--intervals", metavar="LIST", help='Such as "P4 -m2". A bare number is of any quality, and ? is any.')
@click.option("--pitches", metavar="LIST", help='Such as "C4 F4 E4", or "C F E" in any octave.')
@click.option("--rhythm", metavar="LIST", help='Durations of **kern, such as "4. 8 8r 2+8".')
@click.option("--any-key/--same-key", default=True, help="Whether the pitches are found transposed too, as by default.")
@click.option("--format", "style", type=click.Choice(["text", "jsonl"]), default="text", help="How to print.")
@click.option("--recover", is_flag=True, help="Search files with errors too.")
@common.from_option
@inputs.links_option
@workers.jobs_option
@reading_options
def search(
    paths: tuple[str, ...],
    intervals: str | None,
    pitches: str | None,
    rhythm: str | None,
    any_key: bool,
    style: str,
    recover: bool,
    jobs: int | None,
    follow_links: bool,
    language: str | None,
    settings: Settings,
) -> None:
    """Print each place where a melody stands. A file with errors is passed over, with a note.

    The exit status is 0 if it is found, 1 if not, and 2 if a path cannot be read.
    """
    from kernmens.analysis.patterns import Pattern

    try:
        pattern = Pattern(intervals, pitches, rhythm, any_key)
    except ValueError as error:
        raise click.UsageError(printable(str(error))) from None
    corpus, count, scores = workers.Corpus(paths, jobs, "Searching", language, follow_links, settings), 0, 0
    for lines in corpus.ask(partial(_lines, pattern, style), recover, bool):
        click.echo("".join(lines), nl=False)
        count, scores = count + len(lines), scores + bool(lines)
    if style == "text":
        summary = f"Found it {plural(count, 'time')} in {plural(scores, 'score')}"
        click.echo(summary + inputs.passed_over_note(corpus.passed_over), err=True)
    else:
        inputs.tell_passed_over(corpus.passed_over)
    raise SystemExit(2 if corpus.status == 2 else int(not count))


def _lines(pattern: "Pattern", style: str, score: "Score", path: str, number: int) -> list[str]:
    from kernmens.analysis.searching import matches
    from kernmens.reading.building.builder import builder_of

    lines = []
    for match in matches(pattern, score, path, number):
        notes, name = match.notes, builder_of(score).part_name(match.part)
        names = [note.pitch.name for note in notes]
        if style == "text":
            place = f"measure {match.measure}, beat {float(notes[0].beat):.3g}, part {match.part}"
            lines.append(
                printable(
                    f"{path}:{match.line}:{match.column}: {place}{f' ({name})' if name else ''}: {' '.join(names)}"
                )
            )
        else:
            row: dict[str, Any] = {"path": path, "score": number, "line": match.line, "column": match.column}
            row |= {"part": match.part, "part_name": name, "measure": match.measure, "beat": notes[0].beat}
            lines.append(json.dumps(row | {"pitches": names, "durations": [n.duration for n in notes]}, default=float))
    return [line + "\n" for line in lines]
