"""`kernmens omr score`."""

import json
from dataclasses import fields
from pathlib import Path
from typing import Any

import click

from kernmens.cli import inputs
from kernmens.cli.corpus import from_option
from kernmens.cli.errors import Failure
from kernmens.cli.omr.options import format_option, special_option
from kernmens.cli.output import tell
from kernmens.cli.settings import Settings, text_options
from kernmens.diagnostics.render import printable
from kernmens.loading import files
from kernmens.omr import Scores, scoring
from kernmens.omr.special_tokens import Special


@click.command(short_help="Score predictions against ground truth.")
@click.argument("prediction", type=click.Path(exists=True, path_type=Path))
@click.argument("truth", type=click.Path(exists=True, path_type=Path))
@format_option
@from_option
@click.option("--definition", type=click.Choice(["kernmens", "smt"]), default="kernmens", help="Of the error rates.")
@special_option
@inputs.links_option
@text_options
def score(
    prediction: Path,
    truth: Path,
    style: str,
    language: str | None,
    definition: Any,
    special: Special,
    follow_links: bool,
    settings: Settings,
) -> None:
    """Compare two files, or two folders by the names of their files. It needs the extra `omr`."""
    if prediction.is_dir() != truth.is_dir():
        raise click.UsageError("give two files or two folders")
    try:
        pairs: dict[str, tuple[Path | None, Path]] = {truth.name: (prediction, truth)}
        if truth.is_dir():
            pairs, passed_over = scoring.pair_files(prediction, truth, language == files.MUSICXML, follow_links)
            inputs.tell_skipped_links(passed_over)
            inputs.tell_passed_over(passed_over)
        if not pairs:
            raise Failure(f"there is no score in {printable(str(truth))}")
        by_name = {
            name: scoring.score_one(*pair, definition, special, settings.reading) for name, pair in pairs.items()
        }
    except ValueError as error:
        raise Failure(printable(str(error))) from None
    total = sum(by_name.values(), scoring.Scores())
    if warning := scoring.faulty_truths(by_name):
        tell(f"Warning: {warning}")
    if style == "json":
        by_file = {name: _ratios(scores) for name, scores in by_name.items()}
        click.echo(json.dumps({"total": _ratios(total), "files": by_file}, indent=2))
        return
    for name, ratio in _ratios(total).items():
        share = "-" if ratio["value"] is None else f"{ratio['value']:.2%}"
        click.echo(f"{name.replace('_', ' '):<28} {share:>8}  {ratio['count']}/{ratio['total']}")
    blanks = (
        "tab or line end, as the Sheet Music Transformer counts" if definition == "smt" else "tab, space or line end"
    )
    click.echo(f"A symbol is a note, any other token, or a {blanks}.")


def _ratios(scores: Scores) -> dict[str, dict[str, Any]]:
    names = [*(field.name for field in fields(scores)), "pitch_f1", "onset_f1", "note_f1"]
    ratios = {name: getattr(scores, name) for name in names}
    return {name: {"value": ratio.value, "count": ratio.count, "total": ratio.total} for name, ratio in ratios.items()}
