"""`kernmens omr check` and `kernmens omr repair`."""

import json
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

import kernmens
from kernmens.cli import inputs, targets
from kernmens.cli.check.formats import as_json
from kernmens.cli.errors import cannot_read
from kernmens.cli.omr.options import format_option, special_option
from kernmens.cli.output import tell
from kernmens.cli.settings import Settings, text_options
from kernmens.diagnostics import Span, plural
from kernmens.diagnostics.render import printable
from kernmens.loading import files
from kernmens.loading.file_kinds import Kind
from kernmens.loading.file_search import FileSearch
from kernmens.loading.scores import has_error
from kernmens.omr import Prediction, predictions
from kernmens.omr.special_tokens import Special
from kernmens.syntax.decoding import encode
from kernmens.writing.gate import Result, Target

_EXTENSIONS = files.EXTENSIONS + predictions.EXTENSIONS


def _predictions(paths: list[str], special: Special, settings: Settings) -> Iterator[tuple[str, Prediction]]:
    """Yield each file that can be read, with its path, and name the others."""
    for path in paths:
        try:
            yield path, predictions.read_file(inputs.source_of(path), special, **settings.reading(path))
        except OSError as error:
            tell(f"Error: {cannot_read(path, error)}")
        except ValueError as error:
            tell(f"Error: {error}")


def _places(prediction: Prediction, spans: list[Span]) -> Iterator[tuple[int | None, Span, str]]:
    """Yield for each span the index of its token, its place in the file if that is plain text, and how to name it."""
    in_file = predictions.source_spans(prediction, spans) if prediction._plain else spans
    for token, span in zip(predictions.token_indices(prediction, spans), in_file, strict=True):
        yield token, span, f"{span.line}:{span.column}" if prediction._plain else f" token {token}"


@click.command(short_help="Report the faults of predictions.")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@format_option
@click.option("--proofread", is_flag=True, help="Also report notes that are probably wrong.")
@special_option
@inputs.links_option
@text_options
def check(
    paths: tuple[str, ...], style: str, proofread: bool, special: Special, follow_links: bool, settings: Settings
) -> None:
    """Report errors and warnings, by line and column or by the index of the token. Exit with 1 on an error."""
    rows: list[dict[str, Any]] = []
    valid = total = 0
    search = FileSearch(paths, _EXTENSIONS, follow_links=follow_links)
    wanted = inputs.gather(search)
    for path, prediction in _predictions(wanted, special, settings):
        choices = settings.reading(path) | {"proofread": proofread}
        found = [diagnostic for diagnostic in prediction.validate(**choices) if diagnostic.severity != "info"]
        valid, total = valid + (not has_error(found)), total + 1
        for d, (token, span, place) in zip(found, _places(prediction, [d.span for d in found]), strict=True):
            if style == "text":
                click.echo(printable(f"{path}:{place}: {d.severity}[{d.code}]: {d.message}"))
            else:
                rows.append({"path": path, "token": token} | as_json(replace(d, span=span)))
    if style == "text":
        click.echo(f"{valid} of {plural(total, 'prediction')} valid{inputs.passed_over_note(search.passed_over)}")
    else:
        click.echo(json.dumps(rows, indent=2))
        inputs.tell_passed_over(search.passed_over)
    raise SystemExit(2 if total < len(wanted) else int(valid < total))


@click.command(short_help="Write valid **kern for each prediction.")
@click.argument("source", metavar="PATH")
@click.option("--output", "-o", metavar="OUT", required=True, help="A folder, or for one file a file or -.")
@click.option("--verbose", "-v", is_flag=True, help="Print each edit.")
@click.option("--strict", is_flag=True, help="Also mend overfull measures, loose ends, and what crashes Verovio.")
@special_option
@targets.force_option
@inputs.links_option
@text_options
def repair(
    source: str,
    output: str,
    verbose: bool,
    strict: bool,
    special: Special,
    force: bool,
    follow_links: bool,
    settings: Settings,
) -> None:
    """Repair a prediction, or each of a folder into a .krn file of the same name in the folder OUT."""
    search = FileSearch([source], _EXTENSIONS, follow_links=follow_links)
    planned = {path: _repair_target(path, source, output) for path in inputs.gather(search)}
    gate = targets.gate_for(planned.values(), force=force, follow_links=follow_links)
    results: dict[Target, Result] = {}
    edited = 0
    for path, prediction in _predictions(list(planned), special, settings):
        repaired = kernmens.omr.repair(prediction, strict=strict)
        edited += bool(repaired.edits)
        if repaired.dropped_notes:
            tell(f"{path}: {plural(repaired.dropped_notes, 'note')} could not be kept")
        shown = repaired.edits if verbose else ()
        for edit, (*_, place) in zip(shown, _places(prediction, [edit.span for edit in shown]), strict=True):
            tell(f"{path}:{place}: {edit.reason}")
        target = planned[path]
        data = encode(repaired.text, targets.encoding_at(target.path, settings))
        results[target] = Result([data], "a prediction is needed as it is, to score it")
        if target in gate.undecided:
            gate.check(target, results[target])
    written = sum(targets.try_to_deliver(gate, target, result) for target, result in results.items())
    tell(f"Wrote {plural(written, 'file')}; {edited} needed repair{inputs.passed_over_note(search.passed_over)}")
    raise SystemExit(2 if written < len(planned) else 0)


def _repair_target(path: str, source: str, output: str) -> Target:
    if source == inputs.STDIN or not Path(source).is_dir():
        return targets.target_of(output, Kind.HUMDRUM, [path], f"{targets.stem_of(path)}.krn")
    if output == targets.STDOUT:
        raise click.UsageError("a folder is repaired into a folder")
    name = Path(path).relative_to(source).with_suffix(".krn")
    return targets.target_of(f"{Path(output)}/", Kind.HUMDRUM, [path], name)
