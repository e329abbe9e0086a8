"""`kernmens convert` into a folder: each file by itself."""

import io
import os
import re
from collections import Counter
from collections.abc import Generator
from contextlib import closing, redirect_stderr
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import click

from kernmens.cli import inputs, targets, workers
from kernmens.cli.convert.conversion import recover_hint, result_of
from kernmens.cli.convert.flags import FORMATS, KINDS, Flags
from kernmens.cli.output import tell
from kernmens.cli.settings import Settings
from kernmens.diagnostics import plural
from kernmens.diagnostics.render import printable
from kernmens.extras import require_installed
from kernmens.loading.document import Source
from kernmens.loading.errors import InvalidScoreError, first_error
from kernmens.loading.file_search import FileSearch
from kernmens.loading.options import Choices
from kernmens.loading.workers import Task
from kernmens.render import RenderError
from kernmens.writing.gate import Gate, Result, Target, replaces_file

_EXTRAS = {"midi": ("mido", "midi"), "svg": ("verovio", "render"), "mei": ("verovio", "render")}
_PAGE_NUMBER = re.compile(r"-[0-9]+\Z")


class _Outcome(NamedTuple):
    status: int
    messages: str  # its warnings, or why it failed
    result: Result | None = None


def convert_all(flags: Flags, settings: Settings, jobs: int | None) -> int:
    """Convert each file of the sources, and return the exit status."""
    if flags.to is None:
        raise click.UsageError("give the format of the files with --to")
    if inputs.STDIN in (flags.output, *flags.sources):
        raise click.UsageError("a folder is converted from files to files, so - cannot stand for one")
    if Path(flags.output).is_file():
        raise click.UsageError(f"{printable(flags.output)} is a file; to convert a folder, name a folder")
    flags.check(flags.to)
    if flags.to in _EXTRAS:
        require_installed(*_EXTRAS[flags.to])
    search = FileSearch(flags.sources, flags.notation.extensions, follow_links=flags.follow_links)
    outputs = _outputs(_places(inputs.gather(search), flags.sources), Path(flags.output), flags.to)
    tasks: dict[Target, Task[_Outcome]] = {}
    for path, output in outputs.items():
        single = replace(flags, sources=(path,), output=output, output_encoding=targets.encoding_at(output, settings))
        single.source_language()  # refuses wrong usage before anything is written
        work = partial(_convert, single, flags.to, settings.reading(path))
        tasks[Target(output, KINDS[flags.to], (path,), flags.output)] = Task(path, work)
    gate = Gate(tasks, force=flags.force, follow_links=flags.follow_links)
    statuses: Counter[int] = Counter()
    replaced = 0
    with closing(_outcomes(tasks, gate, jobs)) as outcomes:
        try:
            for target, (status, messages, result) in outcomes:
                click.echo(messages, nl=False, err=True)
                replaces = result is not None and replaces_file(target, result)
                status = 2 if result and not targets.try_to_deliver(gate, target, result) else status
                statuses[status] += 1
                replaced += replaces and status == 0
        except KeyboardInterrupt:
            left = list(outputs)[min(statuses.total(), len(outputs) - 1)]
            done = f"{statuses.total():,} of {plural(len(outputs), 'file')}"
            click.echo(f"\nDone with {done}; those from {printable(left)} on may be left.", nl=False, err=True)
            raise
    summary = f"Converted {plural(statuses[0], 'file')} into {flags.output}"
    if replaced:
        summary += f" ({replaced:,} in the place of older ones)"
    if skipped := len(outputs) - statuses[0]:
        summary += f", and skipped {skipped:,}"
    tell(summary + inputs.passed_over_note(search.passed_over))
    return max(statuses)


def _outcomes(
    tasks: dict[Target, Task[_Outcome]], gate: Gate, jobs: int | None
) -> Generator[tuple[Target, _Outcome], None, None]:
    """Yield the outcomes in order. Those that might replace a score are all made and checked before the first."""
    undecided = [target for target in tasks if target in gate.undecided]
    checked = {}
    with closing(
        workers.results([tasks[target] for target in undecided], jobs, "Comparing", lambda _: False)
    ) as outcomes:
        for target, outcome in zip(undecided, outcomes, strict=True):
            checked[target] = outcome
            if outcome.result:
                gate.check(target, outcome.result)
    others = [task for target, task in tasks.items() if target not in checked]
    with closing(workers.results(others, jobs, "Converting", lambda outcome: outcome.messages)) as outcomes:
        for target in tasks:
            yield target, checked.pop(target) if target in checked else next(outcomes)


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
    """Return the output of each source. Names that differ only in their suffix keep it: a.krn.mid and a.mns.mid."""
    suffix = next(suffix for suffix, name in FORMATS.items() if name == target)
    stems = {path: str(place.parent / place.stem).casefold() for path, place in sources.items()}
    counts = Counter(stems.values())
    if target == "svg":  # the second page of a.krn must not be the first of a-2.krn
        counts.update(_PAGE_NUMBER.sub("", stem) for stem in stems.values() if _PAGE_NUMBER.search(stem))
    outputs, read = {}, {Path(path).resolve() for path in sources}
    for path, place in sources.items():
        output = folder / place.parent / (place.stem + suffix)
        if FORMATS.get(place.suffix.lower()) == target and (folder / place).resolve() == Path(path).resolve():
            output = folder / place
        elif counts[stems[path]] > 1 and output.resolve() not in read:
            output = output.with_name(place.name + suffix)
        outputs[path] = str(output)
    return outputs


def _convert(flags: Flags, target: str, choices: Choices, source: Source, path: str) -> _Outcome:
    messages = io.StringIO()
    try:
        with redirect_stderr(messages):
            result = result_of(flags, flags.source_language(), target, {path: choices})
    except InvalidScoreError as error:
        status, why = 1, f"{first_error(error.diagnostics)}{recover_hint(error, flags)}"
    except (RenderError, ValueError, click.ClickException) as error:
        status, why = 2 if isinstance(error.__context__, OSError) else 1, f" {error}"
    else:
        return _Outcome(0, messages.getvalue(), result)
    return _Outcome(status, messages.getvalue() + printable(f"Skipped {path}:{why}") + "\n")
