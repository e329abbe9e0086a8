"""One conversion, from its sources to a result that is ready to be written."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import click

from kernmens.cli import inputs, languages
from kernmens.cli.convert.exports import export
from kernmens.cli.convert.flags import KINDS, Flags
from kernmens.cli.convert.transformations import transformed
from kernmens.cli.errors import Failure, read_errors
from kernmens.cli.output import tell, warn
from kernmens.diagnostics import plural
from kernmens.diagnostics.render import printable
from kernmens.loading.contents import document_of
from kernmens.loading.corpus import scores_of
from kernmens.loading.errors import ConversionError, InvalidScoreError
from kernmens.loading.file_kinds import Kind
from kernmens.loading.files import XML_FORMATS
from kernmens.loading.omissions import misreading_warnings
from kernmens.loading.options import Choices
from kernmens.loading.scores import has_error
from kernmens.model.internals import name_of
from kernmens.model.interpretations import PartNumbers
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.reading.structure.expansion import plays_all
from kernmens.render import RenderError
from kernmens.writing.gate import Result

_SCORED_UP = "the score"  # the name of one that is made of partbooks


def result_of(flags: Flags, language: str | None, target: str, choices: dict[str, Choices]) -> Result:
    """Convert the sources, each read as `choices` says."""
    if language and language not in XML_FORMATS:
        return Result(_compile(language, target, flags, choices[flags.sources[0]]))
    parts = [_load(path, flags, choices[path]) for path in flags.sources]
    score = _in_score(parts) if len(parts) > 1 else parts[0]
    pages = export(transformed(score, flags), target, flags)
    if language or KINDS[target] is not Kind.HUMDRUM:
        return Result(pages)
    return Result(pages, _loss(score, target, flags))


def _in_score(parts: list[Score]) -> Score:
    """Put partbooks into score, and tell of each slip and close reading at its place in its partbook."""
    from kernmens.transform.scoring_up import by_range, scored_up

    if all(document_of(part).imported for part in parts):  # such files are mostly named by a pattern, in no order
        parts = by_range(parts)
    score, _, findings = scored_up(parts)
    for index, diagnostic in findings:
        warn([diagnostic], name_of(parts[index]))
    return replace(score, _name=_SCORED_UP)


def _load(path: str, flags: Flags, choices: Choices) -> Score:
    imported = flags.notation.language_of(path) in XML_FORMATS
    with read_errors(path):
        scores = scores_of(inputs.source_of(path), path, flags.recover, choices, imported)
    number = flags.score or 1
    if number > len(scores) or (len(scores) > 1 and not flags.score):
        raise Failure(f"the file holds {plural(len(scores), 'score')}; choose one with --score, from 1")
    score = scores[number - 1]
    if not reading_of(score).grid.tracks:
        raise Failure(f"there is no music to convert: {printable(score.diagnostics[-1].message)}")
    warn(score.diagnostics if imported else misreading_warnings(score), path)
    return score


def _compile(language: str, target: str, flags: Flags, choices: Choices) -> list[bytes]:
    """Convert a piece in another notation. MIDI comes straight from that, unless its score is to be transformed."""
    composition = languages.compose(flags.sources, language, choices, flags.notation, allow_plugins=flags.allow_plugins)
    if target == "midi" and not flags.transforms:
        midi, name = io.BytesIO(), " or ".join(file.path for file in composition.files)
        warn(composition.write_midi(midi, **flags.midi_options()), name)
        return [midi.getvalue()]
    score, players = transformed(composition.score, flags), composition._music.players
    if target == "midi" and language == "sequencer":
        tell("A transformed piece is played from its **kern, so what is for MIDI alone is left out.")
    programs = {}
    for part in score.parts:  # `*part` keeps its number through a selection
        meanings = (interpretation.meaning for interpretation in part.spines[0].interpretations)
        written = next(meaning for meaning in meanings if isinstance(meaning, PartNumbers))
        programs[part.number] = players[written.numbers[0] - 1].program
    return export(score, target, flags, programs)


def _loss(score: Score, target: str, flags: Flags) -> str | None:
    """Say why the Humdrum that is made of a score cannot take its place, or return None if no music is lost."""
    grid = reading_of(score).grid
    if len(flags.sources) > 1:
        return "it is one partbook of the result"
    if flags.selects or len(document_of(score).readings) > 1:
        return "only some of it is kept"
    if has_error(score.diagnostics) or grid.recovered_lines:
        return "what is not understood at its errors is left out"
    if flags.expand_repeats and not plays_all(grid):
        return "its default expansion list does not play all sections"
    if any(track.notation and track.notation != target for track in grid.tracks):
        return "neither of **kern and **mens holds all that the other does"
    return None


def recover_hint(error: InvalidScoreError, flags: Flags) -> str:
    """Return the advice to give `--recover`, or nothing where that would not help."""
    applies = not flags.recover and flags.source_language() in (None, *XML_FORMATS)
    helps = applies and not isinstance(error, ConversionError) and reading_of(error.score).grid.tracks
    return "; --recover converts it anyway" if helps else ""


@contextmanager
def reporting_errors(flags: Flags | None = None) -> Iterator[None]:
    """End the command with a message if its one conversion fails."""
    try:
        yield
    except InvalidScoreError as error:
        click.echo(f"{error}\n\nNothing is written{recover_hint(error, flags) if flags else ''}.", err=True)
        raise SystemExit(1) from None
    except RenderError as error:
        raise click.ClickException(printable(str(error))) from None
    except ValueError as error:
        raise Failure(printable(str(error))) from None
