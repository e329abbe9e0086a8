"""One conversion: loading, transforming, exporting and writing, as the flags of `kernmens convert` say."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import click

from kernmens.cli import common, languages, targets
from kernmens.diagnostics import plural
from kernmens.diagnostics.catalogue import FAMILIES
from kernmens.diagnostics.render import printable
from kernmens.loading.file_kinds import Kind
from kernmens.loading.files import MUSICXML
from kernmens.loading.options import Choices, check_encoding
from kernmens.model.internals import name_of
from kernmens.model.pitch import Interval
from kernmens.writing.gate import Result

if TYPE_CHECKING:
    from kernmens.loading.errors import InvalidScoreError
    from kernmens.model.score import Score

FORMATS = {
    ".mid": "midi",
    ".midi": "midi",
    ".krn": "kern",
    ".kern": "kern",
    ".mns": "mens",
    ".mens": "mens",
    ".svg": "svg",
    ".mei": "mei",
    ".musicxml": "musicxml",
    ".xml": "musicxml",
    ".mxl": "mxl",
}
KINDS = {
    "midi": Kind.MIDI,
    "kern": Kind.HUMDRUM,
    "mens": Kind.HUMDRUM,
    "svg": Kind.SVG,
    "mei": Kind.MEI,
    "musicxml": Kind.MUSICXML,
    "mxl": Kind.MUSICXML,
}
_SCORED_UP = "the score"


@dataclass(frozen=True, slots=True)
class Flags:
    sources: tuple[str, ...]
    output: str
    to: str | None
    recover: bool
    score: int | None
    reading: str | None
    parts: str | None
    spines: str | None
    measures: str | None
    transpose: str | None
    key: str | None
    pitch: str | None
    respell: bool
    expand_repeats: bool
    expansion: str | None
    canonical: bool
    literal: bool
    expressive: bool
    tempo: float | None
    program: tuple[str, ...]
    text_encoding: str
    allow_plugins: bool
    force: bool
    follow_links: bool
    notation: languages.LanguageFlags
    output_encoding: str = "utf-8"  # of a new Humdrum file

    @property
    def selects(self) -> bool:
        """Whether some of the music may be left out."""
        return any((self.reading, self.parts, self.spines, self.measures, self.expansion, self.pitch == "concert"))

    @property
    def transforms(self) -> bool:
        return any((self.selects, self.transpose, self.key, self.pitch, self.respell, self.expand_repeats))

    def check(self, target: str) -> None:
        """What is wrong whatever the score."""
        if target != "midi" and (self.literal or self.expressive or self.tempo is not None or self.program):
            raise click.UsageError("--literal, --expressive, --tempo and --program are for MIDI")
        if self.parts and self.spines:
            raise click.UsageError("give --parts or --spines, not both")
        if self.transpose and self.key:
            raise click.UsageError("give --transpose or --key, not both")
        if self.measures and not re.fullmatch(r"[0-9]{1,6}(-[0-9]{1,6})?", self.measures):
            raise click.UsageError("--measures takes a number or a range, such as 5-8")
        if self.spines and not re.fullmatch(r"[0-9]{1,6}(, ?[0-9]{1,6})*", self.spines):
            raise click.UsageError("--spines takes numbers, such as 1,3")
        options = _midi_options(self)
        with reporting(recoverable=False):
            if self.transpose:
                Interval.parse(self.transpose)
            if self.key:
                from kernmens.model.degrees import parse_key

                parse_key(self.key)
            if target == "midi":
                from kernmens.writing.midi.messages import check_tempo

                check_tempo(options["tempo"])
                check_encoding(options["text_encoding"])


def result_of(flags: Flags, language: str | None, target: str, choices: dict[str, Choices]) -> Result:
    """Convert the sources, each read as `choices` says."""
    if language and language != MUSICXML:
        return Result(_compile(language, target, flags, choices[flags.sources[0]]))
    score = _load(flags, choices)
    pages = _export(_transform(score, flags), target, flags)
    return (
        Result(pages) if language or KINDS[target] is not Kind.HUMDRUM else Result(pages, _loss(score, target, flags))
    )


def _loss(score: "Score", target: str, flags: Flags) -> str | None:
    """Say why the Humdrum that is made of a score cannot take its place, or return None if no music is lost."""
    from kernmens.loading.contents import document_of
    from kernmens.loading.scores import has_error
    from kernmens.reading.building.builder import reading_of
    from kernmens.reading.structure.expansion import plays_all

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


def is_recoverable(error: "InvalidScoreError") -> bool:
    from kernmens.loading.errors import ConversionError
    from kernmens.reading.building.builder import reading_of

    return not isinstance(error, ConversionError) and bool(reading_of(error.score).grid.tracks)


@contextmanager
def reporting(*, recoverable: bool) -> Iterator[None]:
    from kernmens.loading.errors import InvalidScoreError
    from kernmens.render import RenderError

    try:
        yield
    except InvalidScoreError as error:
        hint = "; --recover converts it anyway" if recoverable and is_recoverable(error) else ""
        click.echo(f"{error}\n\nNothing is written{hint}.", err=True)
        raise SystemExit(1) from None
    except RenderError as error:
        raise click.ClickException(printable(str(error))) from None
    except ValueError as error:
        raise common.Failure(printable(str(error))) from None


def language_of(flags: Flags) -> str | None:
    language, *others = found = set(map(flags.notation.language_of, flags.sources))
    if len(flags.sources) > 1 and (others or language not in (None, "sequencer")):
        raise click.UsageError("give one IN; only partbooks in Humdrum, or sequencer tracks, make one piece")
    if flags.allow_plugins and language != "sequencer":
        raise click.UsageError("--allow-plugins is for sequencer tracks")
    if language not in (None, MUSICXML) and (flags.recover or flags.score):
        raise click.UsageError("--recover and --score are for Humdrum files")
    flags.notation.refuse_unused(found)
    return language


def _compile(language: str, target: str, flags: Flags, choices: Any) -> list[bytes]:
    """MIDI comes straight from the notation, unless its score is to be transformed."""
    from kernmens.model.interpretations import PartNumbers

    composition = languages.compose(flags.sources, language, choices, flags.notation, allow_plugins=flags.allow_plugins)
    if target == "midi" and not flags.transforms:
        file = io.BytesIO()
        name = " or ".join(file.path for file in composition.files)
        common.warn(composition.write_midi(file, **_midi_options(flags)), name)
        return [file.getvalue()]
    score, players = _transform(composition.score, flags), composition._music.players
    if target == "midi" and language == "sequencer":
        click.echo("A transformed piece is played from its **kern, so what is for MIDI alone is left out.", err=True)
    programs = {}
    for part in score.parts:  # `*part` keeps its number through a selection
        written = next(sign.meaning for sign in part.spines[0].interpretations if isinstance(sign.meaning, PartNumbers))
        programs[part.number] = players[written.numbers[0] - 1].program
    return _export(score, target, flags, programs)


def _load(flags: Flags, choices: dict[str, Choices]) -> "Score":
    scores = [_load_one(path, flags, choices[path]) for path in flags.sources]
    if len(scores) == 1:
        return scores[0]
    from kernmens.transform import score_up

    return _told(replace(score_up(scores), _name=_SCORED_UP), _SCORED_UP)


def _load_one(path: str, flags: Flags, choices: Any) -> "Score":
    from kernmens.loading.corpus import scores_of
    from kernmens.loading.omissions import doubts_about
    from kernmens.reading.building.builder import reading_of

    imported = flags.notation.language_of(path) == MUSICXML
    try:
        scores = scores_of(common.source_of(path), path, flags.recover, choices, imported)
    except OSError as error:
        raise common.Failure(common.unreadable(path, error)) from None
    if (flags.score or len(scores)) > (len(scores) if flags.score else 1):
        raise common.Failure(f"the file holds {plural(len(scores), 'score')}; choose one with --score, from 1")
    score = scores[(flags.score or 1) - 1]
    if not reading_of(score).grid.tracks:
        raise common.Failure(f"there is no music to convert: {printable(score.diagnostics[-1].message)}")
    common.warn(score.diagnostics if imported else doubts_about(score), path)
    return score


def _name_or_number(text: str) -> int | str:
    return int(text) if re.fullmatch("[0-9]{1,6}", text.strip()) else text.strip()


def _transform(score: "Score", flags: Flags) -> "Score":
    """Measures are chosen before repeats are written out, since their numbers are those of the file."""
    if not flags.transforms:
        return score
    from kernmens import transform

    name = name_of(score)
    if flags.respell:
        score = transform.respell(score)
    if flags.reading:
        score = _told(transform.choose_reading(score, flags.reading), name)
    if flags.measures:
        first, _, last = flags.measures.partition("-")
        score = transform.excerpt(score, int(first), int(last or first))
    if flags.expand_repeats or flags.expansion:
        score = transform.expand_repeats(score, flags.expansion)
    if flags.parts:
        score = transform.select_parts(score, map(_name_or_number, flags.parts.split(",")))
    if flags.spines:
        score = transform.select_spines(score, map(int, flags.spines.split(",")))
    if flags.transpose:
        score = _told(transform.transpose(score, flags.transpose), name)
    if flags.key:
        score = _told(transform.transpose_to(score, flags.key), name)
    if flags.pitch:
        score = _told(
            (transform.to_written_pitch if flags.pitch == "written" else transform.to_concert_pitch)(score), name
        )
    return score


def _told(score: "Score", name: str) -> "Score":
    """Say what a transformation left undone."""
    undone = {rule.code for rule in FAMILIES["conversion"]}
    for diagnostic in (diagnostic for diagnostic in score.diagnostics if diagnostic.code in undone):
        measure = "" if diagnostic.measure is None else f" (measure {diagnostic.measure})"
        click.echo(printable(f"{name}: warning[{diagnostic.code}]: {diagnostic.message}{measure}"), err=True)
    return score


def _midi_options(flags: Flags) -> dict[str, Any]:
    programs: dict[int | str, int] = {}
    for part, _, number in (pair.rpartition("=") for pair in flags.program):
        if not part or not isinstance(program := _name_or_number(number), int):
            raise click.UsageError("--program takes a part and a number, such as 1=40 or Tenor=52")
        programs[_name_or_number(part)] = program
    return {"tempo": flags.tempo, "programs": programs, "text_encoding": flags.text_encoding}


def _export(score: "Score", target: str, flags: Flags, programs: dict[int, int] | None = None) -> list[bytes]:
    """`programs` are those of the parts by number, where the flags give no others."""
    import kernmens
    from kernmens.writing.saving import saved_bytes

    if target in ("svg", "mei"):
        common.warn(common.unread(score, sounding=target == "mei"), name_of(score))
        return [
            page.encode() for page in (kernmens.render.svg(score) if target == "svg" else [kernmens.render.mei(score)])
        ]
    if target in ("musicxml", "mxl"):
        common.warn(kernmens.musicxml.write(score, file := io.BytesIO(), compressed=target == "mxl"), name_of(score))
        return [file.getvalue()]
    if target == "midi":
        from kernmens.writing.midi.messages import programs_by_part

        file, options = io.BytesIO(), _midi_options(flags)
        if programs:
            options["programs"] = programs | programs_by_part(options["programs"], score.parts)
        common.warn(
            kernmens.midi.write(score, file, literal=flags.literal, expressive=flags.expressive, **options),
            name_of(score),
        )
        return [file.getvalue()]
    written = kernmens.transform.to_kern(score) if target == "kern" else kernmens.transform.to_mens(score)
    score = score if written is score else _told(written, name_of(score))
    score = kernmens.transform.canonicalize(score) if flags.canonical else score
    if flags.output == targets.STDOUT:
        return [kernmens.dumps(score).encode("utf-8", "replace")]
    return [saved_bytes(score, flags.output, flags.output_encoding)]
