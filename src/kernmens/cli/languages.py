"""What the commands need for the other notations, which load only if a file is in one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import click

from kernmens.cli.errors import Failure, cannot_read
from kernmens.cli.inputs import name_of, source_of
from kernmens.cli.output import tell
from kernmens.cli.settings import Callback, Settings, add_options
from kernmens.diagnostics import listing
from kernmens.diagnostics.render import render
from kernmens.limits import MAX_PROGRAM_SIZE
from kernmens.loading.file_search import FileSearch
from kernmens.loading.files import EXTENSIONS, LANGUAGES, XML_FORMATS, language_of, xml_format_of
from kernmens.loading.many_files import FileResult
from kernmens.loading.options import Choices, Options

if TYPE_CHECKING:
    from kernmens.notations import Composition, Corpus, loading

_HUMDRUM = "humdrum"
_LANGUAGE = click.Choice([_HUMDRUM, *XML_FORMATS, *LANGUAGES])
_OPTIONS = (
    click.option("--from", "language", type=_LANGUAGE, help="The notation. By default, as each file is named."),
    click.option("--corpus", metavar="DIR", multiple=True, help="Markov: the Humdrum files to learn from."),
    click.option("--seed", type=click.IntRange(min=0), help="Markov and sequencer: make chance repeatable."),
)


@dataclass(frozen=True)
class LanguageFlags:
    """The flags `--from`, `--corpus` and `--seed`."""

    language: str | None = None
    corpus: tuple[str, ...] = ()
    seed: int | None = None
    corpus_choices: Mapping[str, Choices] = field(default_factory=dict)  # how to read each file of the corpus

    def language_of(self, path: str) -> str | None:
        """Return the language of a file, or None for Humdrum."""
        if self.language == _HUMDRUM:
            return None
        return self.language or xml_format_of(path) or language_of(path)

    @property
    def extensions(self) -> tuple[str, ...]:
        return (LANGUAGES | XML_FORMATS).get(self.language or _HUMDRUM, EXTENSIONS)

    def refuse_unused(self, languages: set[str | None]) -> None:
        """Refuse a flag that applies to none of the languages of a run's files."""
        if self.corpus and "markov" not in languages:
            raise click.UsageError("--corpus is for Markov programs; give --from markov")
        if self.seed is not None and not any(languages - XML_FORMATS.keys()):
            raise click.UsageError("--seed is for Markov programs and sequencer tracks; give --from")

    @cached_property
    def _markov_corpus(self) -> "Corpus":
        from kernmens.notations import Corpus

        class Configured(Corpus):
            @staticmethod
            def _choices(path: str) -> Choices:
                return self.corpus_choices.get(path, {})

        try:
            corpus = Configured(self.corpus)
        except OSError as error:
            raise Failure(cannot_read(str(error.filename), error)) from None
        except ValueError as error:
            raise Failure(str(error)) from None
        if corpus.skipped:
            tell(f"Left out of the corpus, for errors or as links: {listing(corpus.skipped, 3)}")
        return corpus

    def settings(self, choices: Choices) -> "loading.Settings":
        corpus, max_size = self._markov_corpus if self.corpus else None, choices.get("max_size", MAX_PROGRAM_SIZE)
        return {"corpus": corpus, "seed": self.seed, "encoding": choices.get("encoding"), "max_size": max_size}


def options(command: Callback) -> Callback:
    return add_options(command, _OPTIONS)


def pop_flags(given: dict[str, Any], settings: Settings) -> LanguageFlags:
    """Take the values of `options` out of the arguments of a command."""
    language, corpus, seed = given.pop("language"), given.pop("corpus"), given.pop("seed")
    return LanguageFlags(language, corpus, seed, {path: settings.reading(path) for path in FileSearch(corpus)})


def check(path: str, language: str, options: Options, flags: LanguageFlags) -> FileResult:
    from kernmens.notations.loading import Job

    job, name = Job(language, flags.settings(options.choices), options), name_of(path)
    try:
        return job.check(job.read(source_of(path), name))
    except OSError as error:
        return FileResult(name, error=error)


def compose(
    paths: Sequence[str], language: str, choices: Choices, flags: LanguageFlags, *, allow_plugins: bool = False
) -> "Composition":
    """Compile the files of one piece, and print their warnings to standard error."""
    from kernmens import notations

    sources = [source_of(path) for path in paths]
    try:
        composition = notations.load(sources, language, allow_plugins=allow_plugins, **flags.settings(choices))
    except OSError as error:
        raise Failure(cannot_read(str(error.filename or paths[0]), error)) from None
    for file in composition.files:
        for diagnostic in file.diagnostics:
            if diagnostic.severity != "info":
                click.echo(render(diagnostic, file.path, file._lines) + "\n", err=True)
    if language == "markov" and flags.seed is None:
        tell(f"To get this piece again, give --seed {composition.seed}")
    return composition
