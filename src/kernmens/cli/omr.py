"""`kernmens omr`."""

import json
from collections.abc import Iterator
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack

import click

from kernmens import atomic
from kernmens.api import files
from kernmens.cli import common, formats
from kernmens.diagnostics import plural
from kernmens.diagnostics.render import printable

if TYPE_CHECKING:
    from kernmens.omr import Prediction, Scores

_FORMAT = click.option("--format", "style", type=click.Choice(["text", "json"]), default="text", help="How to print.")


@click.group(short_help="Check, repair and score the output of a recogniser.")
def omr() -> None:
    """Work with predictions: Humdrum, **ekern or **bekern text, tokens in a .txt file, or a list in a .json file."""


def _predictions(paths: tuple[str, ...], failures: list[str]) -> Iterator[tuple[str, "Prediction"]]:
    from kernmens.omr import predictions

    extensions = files.EXTENSIONS + predictions.EXTENSIONS
    found = common.distinct(files.find_files(paths, extensions=extensions))
    common.require_files(found, extensions)
    for path in found:
        try:
            yield path, predictions.read_file(common.source_of(path))
        except (OSError, ValueError) as error:
            failures.append(path)
            click.echo(
                f"Error: {common.unreadable(path, error) if isinstance(error, OSError) else printable(str(error))}",
                err=True,
            )


@omr.command(short_help="Report the faults of predictions, by token.")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@_FORMAT
@click.option("--proofread", is_flag=True, help="Also report notes that are probably wrong.")
def check(paths: tuple[str, ...], style: str, proofread: bool) -> None:
    """Report errors and warnings, each with the index of its token, from 0. Exit with 1 if there is an error."""
    failures: list[str] = []
    rows: list[dict[str, Any]] = []
    valid = total = 0
    for path, prediction in _predictions(paths, failures):
        found = [diagnostic for diagnostic in prediction.validate(proofread=proofread) if diagnostic.severity != "info"]
        valid, total = valid + all(d.severity != "error" for d in found), total + 1
        for d in found:
            token = prediction.token_index(d.span)
            if style == "text":
                click.echo(printable(f"{path}: token {token}: {d.severity}[{d.code}]: {d.message}"))
            else:
                rows.append({"path": path, "token": token} | formats.as_json(d))
    click.echo(f"{valid} of {plural(total, 'prediction')} valid" if style == "text" else json.dumps(rows, indent=2))
    raise SystemExit(2 if failures else int(valid < total))


@omr.command(short_help="Write valid **kern for each prediction.")
@click.argument("source", metavar="PATH")
@click.option("--output", "-o", metavar="OUT", required=True, help="A folder, or for one file a file or -.")
@click.option("--verbose", "-v", is_flag=True, help="Print each edit.")
def repair(source: str, output: str, verbose: bool) -> None:
    """Repair a prediction, or each of a folder into a .krn file of the same name in the folder OUT."""
    from kernmens import omr as tools

    folder = source != common.STDIN and Path(source).is_dir()
    if output == "-" and folder:
        raise click.UsageError("a folder is repaired into a folder")
    if output != "-" and Path(output).resolve() == Path(source).resolve():
        raise click.UsageError("OUT is the source; keep the predictions as they are, to score them")
    failures: list[str] = []
    written: set[Path] = set()
    edited = 0
    for path, prediction in _predictions((source,), failures):
        result = tools.repair(prediction.text)
        edited += bool(result.edits)
        for edit in result.edits if verbose else ():
            click.echo(printable(f"{path}: token {prediction.token_index(edit.span)}: {edit.reason}"), err=True)
        target = Path(output, Path(path).relative_to(source).with_suffix(".krn")) if folder else Path(output)
        if target in written:
            raise common.Failure(f"two predictions would both be written to {printable(str(target))}")
        written.add(target)
        if output == "-":
            click.echo(result.text, nl=False)
        else:
            target.parent.mkdir(parents=True, exist_ok=True)
            atomic.write_bytes(target, result.text.encode("utf-8", "replace"))
    click.echo(f"Wrote {plural(len(written), 'file')}; {edited} needed repair", err=True)
    raise SystemExit(2 if failures else 0)


@omr.command(short_help="Score predictions against ground truth.")
@click.argument("prediction", type=click.Path(exists=True, path_type=Path))
@click.argument("truth", type=click.Path(exists=True, path_type=Path))
@_FORMAT
@common.from_option
def score(prediction: Path, truth: Path, style: str, language: str | None) -> None:
    """Compare two files, or two folders by the names of their files. It needs the extra `omr`."""
    from kernmens import omr as tools

    if prediction.is_dir() != truth.is_dir():
        raise click.UsageError("give two files or two folders")
    try:
        each = (
            tools.compare_folders(prediction, truth, musicxml=language == files.MUSICXML)
            if truth.is_dir()
            else {truth.name: tools.compare(prediction, truth)}
        )
    except ValueError as error:
        raise common.Failure(printable(str(error))) from None
    total = sum(each.values(), tools.Scores())
    if style == "json":
        click.echo(
            json.dumps({"total": _plain(total), "files": {name: _plain(own) for name, own in each.items()}}, indent=2)
        )
        return
    for name, ratio in _plain(total).items():
        share = "-" if ratio["value"] is None else f"{ratio['value']:.2%}"
        click.echo(f"{name.replace('_', ' '):<28} {share:>8}  {ratio['count']}/{ratio['total']}")
    click.echo("A symbol is a note, any other token, or a tab, space or line end.")


def _plain(scores: "Scores") -> dict[str, dict[str, Any]]:
    ratios = {field.name: getattr(scores, field.name) for field in fields(scores)}
    return {name: {"value": ratio.value, "count": ratio.count, "total": ratio.total} for name, ratio in ratios.items()}


@omr.command(short_help="Turn scores into tokens for training.")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option("--level", type=click.Choice(["note", "subnote"]), default="note", help="Whole notes, or their parts.")
@common.reading_options
def tokenize(paths: tuple[str, ...], level: Any, **reading: Unpack[common.Reading]) -> None:
    """Print a line of JSON for each score, with its path and its tokens. A file with errors is skipped."""
    import kernmens

    choices = common.reading_choices(reading)
    found, status = common.distinct(files.find_files(paths)), 0
    common.require_files(found)
    for path in found:
        try:
            scores = kernmens.load_all(common.source_of(path), **choices)
        except (OSError, kernmens.InvalidScoreError) as error:
            status = max(status, 2 if isinstance(error, OSError) else 1)
            click.echo(printable(f"Skipped {path}: {str(error).partition(chr(10))[0]}"), err=True)
            continue
        for own in scores:
            click.echo(json.dumps({"path": path, "tokens": kernmens.omr.tokenize(own, level)}))
    raise SystemExit(status)
