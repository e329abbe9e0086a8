"""The files that a command is to read, and its account of the music that it passes over."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

import click

from kernmens.cli import common
from kernmens.diagnostics import plural
from kernmens.diagnostics.render import printable
from kernmens.loading import file_search as finding, files

links_option = click.option("--follow-links", is_flag=True, help="Follow links that lead out of the folders named.")

# For each reason to pass a file over: what to call it, and how to take it if `--from` cannot.
_REASONS = {
    finding.HUMDRUM: ("Humdrum file", "name such files"),
    finding.OTHER_SUFFIX: ("Humdrum file", "name those with a rare suffix, such as .hrm"),
    finding.SPLIT_KERN: ("**ekern file", "see `kernmens omr`"),
    files.MUSICXML: ("MusicXML file", "convert them first"),
    finding.MEI: ("MEI file", "MEI is not read"),
    **{language: (f"{language.title()} file", "convert them first") for language in files.LANGUAGES},
    finding.LINK: ("link", "see --follow-links"),
    finding.EXCLUDED: ("excluded file", "see --no-exclude"),
}


def gather(search: finding.FileSearch) -> list[str]:
    """Return each file of a search once, under the name that it first has. Say which links were not followed."""
    found: dict[str, str] = {}
    for path in search:
        found.setdefault(path if path == common.STDIN else os.path.normpath(Path(path).absolute()), path)
    name_links(search.passed_over)
    if not found and not search.passed_over[finding.EXCLUDED]:
        names = ", ".join("*" + suffix for suffix in search.extensions)
        raise common.Failure(f"found no file named {names}{account(search.passed_over)}")
    return list(found.values())


def name_links(passed_over: Mapping[str, list[str]]) -> None:
    for link in passed_over.get(finding.LINK, ()):
        click.echo(f"Skipped {printable(link)}: {finding.LINK_REASON}", err=True)


def account(passed_over: Mapping[str, list[str]]) -> str:
    """Return the end of a summary, such as `; passed over 2 MusicXML files (see --from musicxml)`, or nothing."""
    languages = _languages_of_command()
    counts = [
        f"{plural(len(passed_over[reason]), noun)} ({f'see --from {reason}' if reason in languages else advice})"
        for reason, (noun, advice) in _REASONS.items()
        if passed_over.get(reason)
    ]
    return f"; passed over {', '.join(counts)}" if counts else ""


def tell_account(passed_over: Mapping[str, list[str]]) -> None:
    """Print the account by itself, for a command whose output has no summary."""
    if text := account(passed_over):
        click.echo(text.replace("; passed", "Passed", 1), err=True)


def _languages_of_command() -> Iterable[str]:
    """Return what the running command takes after `--from`."""
    options = click.get_current_context().command.params
    return next((o.type.choices for o in options if "--from" in o.opts and isinstance(o.type, click.Choice)), ())
