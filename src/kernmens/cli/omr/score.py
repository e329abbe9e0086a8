"""`kernmens omr score`."""

import json
from dataclasses import fields
from pathlib import Path
from typing import Any

import click

from kernmens.cli import inputs, workers
from kernmens.cli.corpus import from_option
from kernmens.cli.errors import Failure
from kernmens.cli.omr.options import special_option
from kernmens.cli.output import tell, write_data
from kernmens.cli.settings import Settings, text_options
from kernmens.cli.table_output import TableFormat
from kernmens.diagnostics.render import printable
from kernmens.loading import files
from kernmens.omr import Ratio, Scores, folders
from kernmens.omr.scoring import Method
from kernmens.omr.special_tokens import Special

_OF_NED = ("omr_ned", "truths_without_ned")


@click.command(short_help="Score predictions against ground truth.")
@click.argument("prediction", type=click.Path(exists=True, path_type=Path))
@click.argument("truth", type=click.Path(exists=True, path_type=Path))
@click.option("--format", "style", type=click.Choice(["text", "json", "csv"]), default="text", help="How to print.")
@from_option
@click.option("--definition", type=click.Choice(["kernmens", "smt"]), default="kernmens", help="Of the error rates.")
@click.option("--normalize", is_flag=True, help="Compare the normal forms, so that spelling does not count.")
@click.option("--ned", is_flag=True, help="Also give OMR-NED. It needs the extra `ned`.")
@special_option
@workers.jobs_option
@inputs.links_option
@text_options
def score(
    prediction: Path,
    truth: Path,
    style: str,
    language: str | None,
    definition: Any,
    normalize: bool,
    ned: bool,
    special: Special,
    jobs: int | None,
    follow_links: bool,
    settings: Settings,
) -> None:
    """Compare two files, or two folders by the names of their files. It needs the extra `omr`."""
    if prediction.is_dir() != truth.is_dir():
        raise click.UsageError("give two files or two folders")
    method = Method(definition, special, normalize, ned)
    method.check()
    try:
        pairs = {truth.name: folders.Pair(prediction, truth)}
        if truth.is_dir():
            pairs, passed_over = folders.pair_files(
                prediction, truth, files.XML_FORMATS.get(language or "", ()), follow_links
            )
            inputs.tell_skipped_links(passed_over)
            inputs.tell_passed_over(passed_over)
        if not pairs:
            raise Failure(f"there is no score in {printable(str(truth))}")
        tasks = [folders.task_for(pair, method, settings.reading) for pair in pairs.values()]
        found = workers.results(tasks, jobs or folders.job_count(len(tasks), method), "Scoring", lambda scores: False)
        by_name = dict(zip(pairs, found, strict=True))
    except ValueError as error:
        raise Failure(printable(str(error))) from None
    for warning in folders.truth_warnings(by_name):
        tell(f"Warning: {printable(warning)}")
    total = sum(by_name.values(), Scores())
    {"text": _print_text, "json": _print_json, "csv": _print_csv}[style](by_name, total, method)


def _ratios(scores: Scores, method: Method) -> dict[str, Ratio]:
    names = [field.name for field in fields(scores) if field.name not in _OF_NED]
    return {name: getattr(scores, name) for name in (*names, "pitch_f1", "onset_f1", "note_f1", *_OF_NED * method.ned)}


def _print_text(by_name: dict[str, Scores], total: Scores, method: Method) -> None:
    def figure(ratio: Ratio) -> str:
        return f"{'-' if ratio.value is None else format(ratio.value, '.2%'):>8}  {ratio.count}/{ratio.total}"

    if method.ned and len(by_name) > 1:
        width = max(map(len, map(printable, by_name)))
        rows = (f"{printable(name):<{width}} {figure(scores.omr_ned)}\n" for name, scores in by_name.items())
        click.echo(f"OMR-NED of each file:\n{''.join(rows)}")
    for name, ratio in _ratios(total, method).items():
        click.echo(f"{name.replace('_', ' '):<28} {figure(ratio)}")
    is_smt = method.definition == "smt"
    blanks = "tab or line end, as the Sheet Music Transformer counts" if is_smt else "tab, space or line end"
    click.echo(f"A symbol is a note, any other token, or a {blanks}.")


def _print_json(by_name: dict[str, Scores], total: Scores, method: Method) -> None:
    def entry(scores: Scores) -> dict[str, dict[str, float | None]]:
        ratios = _ratios(scores, method).items()
        return {name: {"value": ratio.value, "count": ratio.count, "total": ratio.total} for name, ratio in ratios}

    by_file = {name: entry(scores) for name, scores in by_name.items()}
    click.echo(json.dumps({"total": entry(total), "files": by_file}, indent=2))


def _print_csv(by_name: dict[str, Scores], total: Scores, method: Method) -> None:
    """Print a row for each file, and a last one, `total`, with the pooled figures."""
    rows = [
        {"file": name} | {column: ratio.value for column, ratio in _ratios(scores, method).items()}
        for name, scores in (*by_name.items(), ("total", total))
    ]
    table = TableFormat(as_csv=True, apostrophe=True)
    write_data(table.header(rows[0]) + table.rows(rows))
