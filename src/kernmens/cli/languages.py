"""What the commands need for the other notations, which load only if a file is in one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import click

from kernmens.cli import common, settings
from kernmens.diagnostics import listing
from kernmens.diagnostics.render import printable, render
from kernmens.limits import MAX_PROGRAM_SIZE
from kernmens.loading.file_search import FileSearch
from kernmens.loading.files import EXTENSIONS, LANGUAGES, MUSICXML, MUSICXML_EXTENSIONS, is_musicxml, language_of
from kernmens.loading.many_files import FileResult
from kernmens.loading.options import Choices, Options

if TYPE_CHECKING:
    from kernmens.notations import Composition, Corpus
    from kernmens.notations.loading import Settings

_HUMDRUM = "humdrum"


@dataclass(frozen=True)
class Choice:
    language: str | None = None
    corpus: tuple[str, ...] = ()
    seed: int | None = None
    corpus_choices: Mapping[str, Choices] = field(default_factory=dict)  # how to read each file of the corpus

    def of(self, path: str) -> str | None:
        """The language of a file. None is Humdrum."""
        return (
            None
            if self.language == _HUMDRUM
            else self.language or (MUSICXML if is_musicxml(path) else language_of(path))
        )

    @property
    def extensions(self) -> tuple[str, ...]:
        return (LANGUAGES | {MUSICXML: MUSICXML_EXTENSIONS}).get(self.language or _HUMDRUM, EXTENSIONS)

    def require_use(self, languages: set[str | None]) -> None:
        if self.corpus and "markov" not in languages:
            raise click.UsageError("--corpus is for Markov programs; give --from markov")
        if self.seed is not None and not any(languages - {MUSICXML}):
            raise click.UsageError("--seed is for Markov programs and sequencer tracks; give --from")

    @cached_property
    def _learnt(self) -> "Corpus":
        from kernmens.notations import Corpus

        class Configured(Corpus):
            @staticmethod
            def _choices(path: str) -> Choices:
                return self.corpus_choices.get(path, {})

        try:
            corpus = Configured(self.corpus)
        except OSError as error:
            raise common.Failure(common.unreadable(str(error.filename), error)) from None
        except ValueError as error:
            raise common.Failure(str(error)) from None
        if corpus.skipped:
            click.echo(
                f"Left out of the corpus, for errors or as links: {listing(map(printable, corpus.skipped), 3)}",
                err=True,
            )
        return corpus

    def settings(self, choices: Choices) -> "Settings":
        corpus, max_size = self._learnt if self.corpus else None, choices.get("max_size", MAX_PROGRAM_SIZE)
        return {"corpus": corpus, "seed": self.seed, "encoding": choices.get("encoding"), "max_size": max_size}


def options(command: common.F) -> common.F:
    for option in (
        click.option("--seed", type=click.IntRange(min=0), help="Markov and sequencer: make chance repeatable."),
        click.option("--corpus", metavar="DIR", multiple=True, help="Markov: the Humdrum files to learn from."),
        click.option(
            "--from",
            "language",
            type=click.Choice([_HUMDRUM, MUSICXML, *LANGUAGES]),
            help="The notation. By default, as each file is named.",
        ),
    ):
        command = option(command)
    return command


def take(given: dict[str, Any], settings: settings.Settings) -> Choice:
    """Remove these options from those of a command."""
    corpus = given.pop("corpus")
    return Choice(
        given.pop("language"), corpus, given.pop("seed"), {p: settings.reading(p) for p in FileSearch(corpus)}
    )


def check(path: str, language: str, choices: Choices, options: Options, choice: Choice) -> FileResult:
    from kernmens.notations.loading import Job

    job, name = Job(language, choice.settings(choices), options), common.name_of(path)
    try:
        return job.check(job.read(common.source_of(path), name))
    except OSError as error:
        return FileResult(name, error=error)


def compose(
    paths: Sequence[str], language: str, choices: Choices, choice: Choice, *, allow_plugins: bool = False
) -> "Composition":
    """The warnings go to standard error."""
    from kernmens import notations

    sources = [common.source_of(path) for path in paths]
    try:
        composition = notations.load(sources, language, allow_plugins=allow_plugins, **choice.settings(choices))
    except OSError as error:
        raise common.Failure(common.unreadable(str(error.filename or paths[0]), error)) from None
    for file in composition.files:
        for diagnostic in file.diagnostics:
            if diagnostic.severity != "info":
                click.echo(render(diagnostic, file.path, file._lines) + "\n", err=True)
    if language == "markov" and choice.seed is None:
        click.echo(f"To get this piece again, give --seed {composition.seed}", err=True)
    return composition
