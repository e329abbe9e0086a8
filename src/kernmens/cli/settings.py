"""How a command reads each file: as the nearest configuration says, unless a flag says otherwise."""

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, cast

import click

from kernmens.cli.errors import usage_errors
from kernmens.loading.options import Choices, Options
from kernmens.project import config

Callback = Callable[..., None]

# The settings that decide what is read. The others decide what `check` reports.
_READING = ("encoding", "dialect", "infer_rhythm", "proportions", "minor_color", "respell", "max_size")
_TEXT_OPTIONS = (
    click.option("--encoding", metavar="NAME", help="For files that are not Unicode, such as cp1250."),
    click.option("--config", type=click.Path(path_type=Path, dir_okay=False), help="Use this configuration file."),
    click.option("--no-config", is_flag=True, help="Use no configuration file."),
)
_MUSIC_OPTIONS = (
    click.option("--dialect", type=click.Choice(["skm"]), help="Read **kern and **mens in the skm dialect."),
    click.option(
        "--infer-rhythm/--no-infer-rhythm", default=None, help="Work out what **mens leaves unmarked (the default)."
    ),
    click.option("--proportions/--no-proportions", default=None, help="Scale **mens by every proportion, or by none."),
    click.option("--minor-color/--no-minor-color", default=None, help="Read minor color as dotted."),
    click.option(
        "--respell/--no-respell", default=None, help="Read the accidentals of **mens as signs, or as pitches."
    ),
    click.option("--max-size", type=click.IntRange(min=1), metavar="BYTES", help="Raise the limit on file size."),
)


@dataclass(frozen=True, slots=True)
class Settings:
    flags: Choices
    configs: config.Configs

    def reading(self, path: str | Path) -> Choices:
        """Return the keywords for reading a file. Standard input is read like a file of the current folder."""
        configured = {name: value for name, value in self.configs.of(path).choices.items() if name in _READING}
        return cast(Choices, configured) | self.flags


def add_options(command: Callback, options: Sequence[Callable[[Callback], Callback]]) -> Callback:
    for option in reversed(options):
        command = option(command)
    return command


def rule_options(command: Callback) -> Callback:
    """Add the flags that load a user's own rules: `rules` and `allow_plugins`."""
    file = click.Path(path_type=Path, dir_okay=False)
    options = (
        click.option("--rules", type=file, multiple=True, help="Run the rules in this Python file too."),
        click.option("--allow-plugins", is_flag=True, help="Run the files of rules that a configuration names."),
    )
    return add_options(command, options)


def text_options(command: Callback) -> Callback:
    """Add the flags for encoding and configuration. The command gets them as one argument, `settings`."""

    @functools.wraps(command)
    def with_settings(**given: Any) -> None:
        flags = cast(Choices, {name: value for name in _READING if (value := given.pop(name, None)) is not None})
        with usage_errors():
            Options(**flags)
        path, no_config = given.pop("config"), given.pop("no_config")
        fixed = config.read(path) if path else config.NONE if no_config else None
        command(settings=Settings(flags, config.Configs(fixed)), **given)

    return add_options(with_settings, _TEXT_OPTIONS)


def reading_options(command: Callback) -> Callback:
    """Add the flags of `text_options`, and those for how the music is read."""
    return add_options(text_options(command), _MUSIC_OPTIONS)
