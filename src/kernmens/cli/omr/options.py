"""The options that several commands of `kernmens omr` share."""

import json
from pathlib import Path

import click

from kernmens.omr.special_tokens import PRESETS, Special, SpecialTokens

format_option = click.option(
    "--format", "style", type=click.Choice(["text", "json"]), default="text", help="How to print."
)


def _special(context: click.Context, parameter: click.Parameter, value: str | None) -> Special:
    if value is None or value in PRESETS:
        return value
    try:
        special: Special = json.loads(Path(value).read_bytes())
        SpecialTokens(special)
    except (OSError, ValueError, TypeError, RecursionError):
        wanted = f"give {', '.join(PRESETS)}, or a JSON file that maps each token to its text"
        raise click.BadParameter(wanted) from None
    return special


special_option = click.option(
    "--special", metavar="NAME", callback=_special, help="Special tokens: smt, a2s, jazz, bpe, or a JSON file."
)
