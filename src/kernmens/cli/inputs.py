"""Finds the files that a command is to read, and sums up the music that it passes over."""

import os
import sys
from collections.abc import Mapping
from pathlib import Path

import click

from kernmens.cli.errors import Failure
from kernmens.cli.output import tell
from kernmens.cli.settings import Settings
from kernmens.diagnostics import plural
from kernmens.loading import file_search, files
from kernmens.loading.document import Source

STDIN, STDIN_NAME = "-", "<stdin>"

links_option = click.option("--follow-links", is_flag=True, help="Follow links that lead out of the folders named.")

# For each reason to pass a file over: what to call it, and how to take it if the command's `--from` cannot.
_REASONS = {
    file_search.HUMDRUM: ("Humdrum file", "name such files"),
    file_search.OTHER_SUFFIX: ("Humdrum file", "name those with a rare suffix, such as .hrm"),
    file_search.SPLIT_KERN: ("**ekern file", "see `kernmens omr`"),
    files.MUSICXML: ("MusicXML file", "convert them first"),
    files.MEI: ("MEI file", "convert them first"),
    **{language: (f"{language.title()} file", "convert them first") for language in files.LANGUAGES},
    file_search.LINK: ("link", "see --follow-links"),
    file_search.EXCLUDED: ("excluded file", "see --no-exclude"),
}


def name_of(path: str) -> str:
    return STDIN_NAME if path == STDIN else path


def source_of(path: str) -> Source:
    return sys.stdin.buffer if path == STDIN else path


def exclusion(settings: Settings, patterns: tuple[str, ...], no_exclude: bool) -> files.Excluder:
    """Return the test of paths that `--exclude`, `--no-exclude` and the configurations make."""
    tests = () if no_exclude else (files.excluder(patterns, Path()), settings.configs.excludes)
    return lambda path: path != STDIN and any(excludes(path) for excludes in tests)


def gather(search: file_search.FileSearch) -> list[str]:
    """Return each file of a search once, under the name that it first has. Say which links were not followed."""
    found: dict[str, str] = {}
    for path in search:
        found.setdefault(path if path == STDIN else os.path.normpath(Path(path).absolute()), path)
    tell_skipped_links(search.passed_over)
    if not found and not search.passed_over[file_search.EXCLUDED]:
        names = ", ".join("*" + suffix for suffix in search.extensions)
        raise Failure(f"found no file named {names}{passed_over_note(search.passed_over)}")
    return list(found.values())


def tell_skipped_links(passed_over: Mapping[str, list[str]]) -> None:
    for link in passed_over.get(file_search.LINK, ()):
        tell(f"Skipped {link}: {file_search.LINK_REASON}")


def passed_over_note(passed_over: Mapping[str, list[str]]) -> str:
    """Return the end of a summary, such as `; passed over 2 MusicXML files (see --from musicxml)`, or nothing."""
    options = click.get_current_context().command.params
    languages = next((o.type.choices for o in options if "--from" in o.opts and isinstance(o.type, click.Choice)), ())
    counts = [
        f"{plural(len(passed_over[reason]), noun)} ({f'see --from {reason}' if reason in languages else advice})"
        for reason, (noun, advice) in _REASONS.items()
        if passed_over.get(reason)
    ]
    return f"; passed over {', '.join(counts)}" if counts else ""


def tell_passed_over(passed_over: Mapping[str, list[str]]) -> None:
    """Say what was passed over, for a command whose output has no summary to add it to."""
    if text := passed_over_note(passed_over):
        click.echo(text.replace("; passed", "Passed", 1), err=True)
