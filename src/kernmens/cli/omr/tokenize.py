"""`kernmens omr tokenize`."""

import json
from typing import Any

import click

import kernmens
from kernmens.cli import inputs
from kernmens.cli.errors import cannot_read
from kernmens.cli.output import tell, warn
from kernmens.cli.settings import Settings, reading_options
from kernmens.loading.errors import InvalidScoreError, first_error
from kernmens.loading.file_search import FileSearch
from kernmens.loading.omissions import misreading_warnings
from kernmens.omr.tokenizer import LEVELS


@click.command(short_help="Turn scores into tokens for training.")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option(
    "--level", type=click.Choice(LEVELS), default="note", help="Whole notes, their parts, or those of the SMT."
)
@inputs.links_option
@reading_options
def tokenize(paths: tuple[str, ...], level: Any, follow_links: bool, settings: Settings) -> None:
    """Print a line of JSON for each score, with its path and its tokens. A file with errors is skipped."""
    search, status = FileSearch(paths, follow_links=follow_links), 0
    for path in inputs.gather(search):
        try:
            scores = kernmens.load_all(inputs.source_of(path), **settings.reading(path))
        except OSError as error:
            tell(f"Error: {cannot_read(path, error)}")
            status = 2
        except InvalidScoreError as error:
            tell(f"Skipped {path}:{first_error(error.diagnostics)}")
            status = max(status, 1)
        else:
            for score in scores:
                warn(misreading_warnings(score), path)
                click.echo(json.dumps({"path": path, "tokens": kernmens.omr.tokenize(score, level)}))
    inputs.tell_passed_over(search.passed_over)
    raise SystemExit(status)
