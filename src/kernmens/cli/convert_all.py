"""`kernmens convert` into a folder: each file by itself."""

import io
import os
import re
from collections import Counter
from contextlib import closing, redirect_stderr
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import click

from kernmens.api.batch import Task
from kernmens.api.document import Source
from kernmens.api.files import MUSICXML
from kernmens.api.finding import FileSearch
from kernmens.api.options import Choices
from kernmens.cli import common, inputs, workers
from kernmens.cli.conversion import FORMATS, Flags, is_recoverable, language_of, pages_of, write
from kernmens.cli.settings import Settings
from kernmens.collecting import uncollected
from kernmens.diagnostics import plural
from kernmens.diagnostics.render import printable
from kernmens.extras import require_installed

_EXTRAS = {"midi": ("mido", "midi"), "svg": ("verovio", "render"), "mei": ("verovio", "render")}
_PAGE = re.compile(r"-[0-9]+\Z")


class _Outcome(NamedTuple):
    status: int
    said: str


def convert_all(flags: Flags, settings: Settings, jobs: int | None) -> int:
    """The exit status."""
    if flags.to is None:
        raise click.UsageError("give the format of the files with --to")
    if common.STDIN in (flags.output, *flags.sources):
        raise click.UsageError("a folder is converted from files to files, so - cannot stand for one")
    if Path(flags.output).is_file():
        raise click.UsageError(f"{printable(flags.output)} is a file; to convert a folder, name a folder")
    flags.check(flags.to)
    if flags.to in _EXTRAS:
        require_installed(*_EXTRAS[flags.to])
    search = FileSearch(flags.sources, flags.notation.extensions, follow_links=flags.follow_links)
    outputs = _outputs(_places(inputs.gather(search), flags.sources), Path(flags.output), flags.to)
    read = {Path(path).resolve(): path for path in outputs}
    for path, output in outputs.items():
        own = replace(flags, sources=(path,), output=output)
        language, lost = language_of(own), read.get(Path(output).resolve())
        if lost and (lost != path or not own.keeps_all(language, flags.to)):
            common.protect([lost], output)
    existing = [Path(output).exists() for output in outputs.values()]
    Path(flags.output).mkdir(parents=True, exist_ok=True)
    statuses: Counter[int] = Counter()
    replaced = 0
    tasks = [
        Task(path, partial(_convert, replace(flags, sources=(path,), output=output), flags.to, settings.reading(path)))
        for path, output in outputs.items()
    ]
    with closing(workers.results(tasks, jobs, "Converting", lambda outcome: outcome.said)) as outcomes:
        try:
            for (status, said), existed in zip(outcomes, existing, strict=True):
                statuses[status] += 1
                replaced += existed and not status
                click.echo(said, nl=False, err=True)
        except KeyboardInterrupt:
            left = list(outputs)[min(statuses.total(), len(outputs) - 1)]
            done = f"{statuses.total():,} of {plural(len(outputs), 'file')}"
            click.echo(f"\nDone with {done}; those from {printable(left)} on may be left.", nl=False, err=True)
            raise
    skipped = len(outputs) - statuses[0]
    summary = f"Converted {plural(statuses[0], 'file')} into {printable(flags.output)}"
    summary += f" ({replaced:,} in the place of older ones)" * bool(replaced)
    click.echo(summary + f", and skipped {skipped:,}" * bool(skipped) + inputs.account(search.passed_over), err=True)
    return max(statuses)


def _places(files: list[str], named: tuple[str, ...]) -> dict[str, Path]:
    """Return each file's place below its folder. Among several INs, that starts with the folder's name."""
    ranks = {Path(given): rank for rank, given in reversed(list(enumerate(named)))}
    places = {}
    for path in files:
        given = min((above for above in (Path(path), *Path(path).parents) if above in ranks), key=ranks.__getitem__)
        name, below = Path(os.path.normpath(given.absolute())).name, Path(path).relative_to(given)
        places[path] = name / below if given == Path(path) or len(named) > 1 else below
    return places


def _outputs(sources: dict[str, Path], folder: Path, target: str) -> dict[str, str]:
    """Files whose names differ only in their suffix keep that: a.krn.mid and a.mns.mid."""
    suffix = next(suffix for suffix, name in FORMATS.items() if name == target)
    stems = {path: str(place.parent / place.stem).casefold() for path, place in sources.items()}
    counts = Counter(stems.values())
    if target == "svg":  # the second page of a.krn must not be the first of a-2.krn
        counts.update(_PAGE.sub("", stem) for stem in stems.values() if _PAGE.search(stem))
    outputs: dict[str, str] = {}
    for path, place in sources.items():
        output = folder / place.parent / (place.stem + suffix)
        if FORMATS.get(place.suffix.lower()) == target and (folder / place).resolve() == Path(path).resolve():
            output = folder / place
        elif counts[stems[path]] > 1 and not output.exists():
            output = output.with_name(place.name + suffix)
        if (other := outputs.setdefault(str(output), path)) != path:
            raise click.UsageError(printable(f"{other} and {path} would both be written to {output}"))
    return {path: output for output, path in outputs.items()}


@uncollected()
def _convert(flags: Flags, target: str, choices: Choices, source: Source, path: str) -> _Outcome:
    from kernmens.api.errors import InvalidScoreError, first_error
    from kernmens.render import RenderError

    output, said = flags.output, io.StringIO()
    language = flags.notation.of(path)
    try:
        with redirect_stderr(said):
            pages = pages_of(flags, language, target, {path: choices})
            Path(output).parent.mkdir(parents=True, exist_ok=True)
            write(pages, output)
    except InvalidScoreError as error:
        first = first_error(error.diagnostics)
        helps = language in (None, MUSICXML) and not flags.recover and is_recoverable(error)
        status, why = 1, f"{first}{'; --recover converts it anyway' * helps}"
    except (RenderError, ValueError, click.ClickException) as error:
        status, why = 2 if isinstance(error.__context__, OSError) else 1, f" {error}"
    except OSError as error:
        status, why = 2, f" cannot write {output}: {error.strerror or error}"
    else:
        return _Outcome(0, said.getvalue())
    return _Outcome(status, said.getvalue() + printable(f"Skipped {path}:{why}") + "\n")
