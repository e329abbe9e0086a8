"""`kernmens omr`."""

import json
from collections.abc import Iterator
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

import click

import kernmens
from kernmens.cli import inputs, targets
from kernmens.cli.check.formats import as_json
from kernmens.cli.corpus import from_option
from kernmens.cli.errors import Failure, cannot_read
from kernmens.cli.output import tell, warn
from kernmens.cli.settings import Settings, reading_options, text_options
from kernmens.diagnostics import Span, plural
from kernmens.diagnostics.render import printable
from kernmens.loading import files
from kernmens.loading.errors import InvalidScoreError, first_error
from kernmens.loading.file_kinds import Kind
from kernmens.loading.file_search import FileSearch
from kernmens.loading.omissions import misreading_warnings
from kernmens.loading.scores import has_error
from kernmens.omr import Prediction, Scores, predictions, scoring
from kernmens.omr.special_tokens import PRESETS, Special, SpecialTokens
from kernmens.syntax.decoding import encode
from kernmens.writing.gate import Result, Target

_EXTENSIONS = files.EXTENSIONS + predictions.EXTENSIONS
_FORMAT = click.option("--format", "style", type=click.Choice(["text", "json"]), default="text", help="How to print.")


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


_SPECIAL = click.option(
    "--special", metavar="NAME", callback=_special, help="Special tokens: smt, a2s, jazz, bpe, or a JSON file."
)


@click.group()
def omr() -> None:
    """Work with predictions: Humdrum, **ekern or **bekern text, tokens in a .txt file, or a list in a .json file."""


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


@omr.command(short_help="Report the faults of predictions.")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@_FORMAT
@click.option("--proofread", is_flag=True, help="Also report notes that are probably wrong.")
@_SPECIAL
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


@omr.command(short_help="Write valid **kern for each prediction.")
@click.argument("source", metavar="PATH")
@click.option("--output", "-o", metavar="OUT", required=True, help="A folder, or for one file a file or -.")
@click.option("--verbose", "-v", is_flag=True, help="Print each edit.")
@click.option("--strict", is_flag=True, help="Also mend overfull measures, loose ends, and what crashes Verovio.")
@_SPECIAL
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


@omr.command(short_help="Score predictions against ground truth.")
@click.argument("prediction", type=click.Path(exists=True, path_type=Path))
@click.argument("truth", type=click.Path(exists=True, path_type=Path))
@_FORMAT
@from_option
@click.option("--definition", type=click.Choice(["kernmens", "smt"]), default="kernmens", help="Of the error rates.")
@_SPECIAL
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


@omr.command(short_help="Turn scores into tokens for training.")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option("--level", type=click.Choice(["note", "subnote"]), default="note", help="Whole notes, or their parts.")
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
