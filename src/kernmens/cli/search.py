"""`kernmens search`."""

import json
from functools import partial
from typing import Any

import click

from kernmens.analysis.patterns import Pattern, Terms
from kernmens.analysis.searching import matches
from kernmens.cli import inputs, workers
from kernmens.cli.corpus import Corpus, from_option
from kernmens.cli.errors import usage_errors
from kernmens.cli.output import tell
from kernmens.cli.settings import reading_options
from kernmens.diagnostics import plural
from kernmens.diagnostics.render import printable
from kernmens.model.score import Score
from kernmens.reading.building.builder import builder_of


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option("--intervals", metavar="LIST", help='Such as "P4 -m2". A bare number is of any quality, and ? is any.')
@click.option("--pitches", metavar="LIST", help='Such as "C4 F4 E4", or "C F E" in any octave.')
@click.option("--rhythm", metavar="LIST", help='Durations of **kern, such as "4. 8 8r 2+8".')
@click.option("--any-key/--same-key", default=True, help="Whether the pitches are found transposed too, as by default.")
@click.option("--format", "style", type=click.Choice(["text", "jsonl"]), default="text", help="How to print.")
@click.option("--recover", is_flag=True, help="Search files with errors too.")
@from_option
@inputs.links_option
@workers.jobs_option
@reading_options
def search(intervals: Terms, pitches: Terms, rhythm: Terms, any_key: bool, style: str, **corpus_flags: Any) -> None:
    """Print each place where a melody stands. A file with errors is passed over, with a note.

    The exit status is 0 if it is found, 1 if not, and 2 if a path cannot be read.
    """
    with usage_errors():
        pattern = Pattern(intervals, pitches, rhythm, any_key)
    corpus = Corpus(**corpus_flags)
    count = scores = 0
    for lines in corpus.ask(partial(_lines, pattern, style), "Searching", prints=bool):
        if lines:
            click.echo("\n".join(lines))
            count, scores = count + len(lines), scores + 1
    if style == "text":
        summary = f"Found it {plural(count, 'time')} in {plural(scores, 'score')}"
        tell(summary + inputs.passed_over_note(corpus.passed_over))
    else:
        inputs.tell_passed_over(corpus.passed_over)
    raise SystemExit(2 if corpus.status == 2 else int(not count))


def _lines(pattern: Pattern, style: str, score: Score, path: str, number: int) -> list[str]:
    """Return a line for each match in a score."""
    lines = []
    for match in matches(pattern, score, path, number):
        notes, part_name = match.notes, builder_of(score).part_name(match.part)
        pitches = [note.pitch.name for note in notes]
        if style == "text":
            part = f"{match.part} ({part_name})" if part_name else match.part
            place = f"measure {match.measure}, beat {float(notes[0].beat):.3g}, part {part}"
            lines.append(printable(f"{path}:{match.line}:{match.column}: {place}: {' '.join(pitches)}"))
        else:
            row: dict[str, Any] = {"path": path, "score": number, "line": match.line, "column": match.column}
            row |= {"part": match.part, "part_name": part_name, "measure": match.measure, "beat": notes[0].beat}
            row |= {"pitches": pitches, "durations": [note.duration for note in notes]}
            lines.append(json.dumps(row, default=float))
    return lines
