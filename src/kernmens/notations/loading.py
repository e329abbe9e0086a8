"""Reads the other notations. Each language loads when it is first used."""

import os
import random
from collections.abc import Iterable, Mapping
from contextlib import suppress
from enum import StrEnum
from typing import TypedDict, Unpack, cast

from kernmens.diagnostics import Diagnostic
from kernmens.limits import MAX_PROGRAM_SIZE, MAX_TRACKS
from kernmens.loading import document
from kernmens.loading.files import LANGUAGES, language_of
from kernmens.loading.many_files import FileResult
from kernmens.loading.options import Options
from kernmens.notations.composition import Composition, NotationError
from kernmens.notations.markov.corpus import Corpus
from kernmens.notations.source import RefusedError, Source
from kernmens.syntax.engine import generated
from kernmens.writing.timed.builder import build
from kernmens.writing.timed.music import Music


class Language(StrEnum):
    MUSILENG = "musileng"
    NOTAS = "notas"
    MARKOV = "markov"
    SEQUENCER = "sequencer"


class Settings(TypedDict, total=False):
    corpus: Corpus | str | os.PathLike[str] | None
    seed: int | None
    encoding: str | None
    max_size: int


class CheckSettings(Settings, total=False):
    select: Iterable[str] | None
    ignore: Iterable[str]
    severities: Mapping[str, str]


def load(
    source: document.Source | Iterable[document.Source],
    language: Language | str | None = None,
    *,
    allow_plugins: bool = False,
    **settings: Unpack[Settings],
) -> Composition:
    """Compile a path or a binary file, or for the sequencer several. Raises NotationError if one has an error.

    The language is by default that of the file's name. The settings are corpus, seed, encoding and max_size.
    """
    single = isinstance(source, str | bytes | os.PathLike) or hasattr(source, "read")
    files = cast(list[document.Source], [source] if single else list(cast(Iterable[document.Source], source)))
    if not 1 <= len(files) <= MAX_TRACKS:
        raise ValueError(f"a piece is made from 1 to {MAX_TRACKS} files, not {len(files)}")
    job = Job(language or _language_of(files), settings)
    if len(files) > 1 and job.language is not Language.SEQUENCER:
        raise ValueError(f"only the sequencer makes one piece from several files; {job.language} takes one")
    return job.compose([job.read(file) for file in files], allow_plugins)


def loads(
    text: str, language: Language | str, *, allow_plugins: bool = False, **settings: Unpack[Settings]
) -> Composition:
    """Compile a text, as `load` does a file."""
    job = Job(language, settings)
    return job.compose([job.read_text(text)], allow_plugins)


def validate(
    source: document.Source, language: Language | str | None = None, **settings: Unpack[CheckSettings]
) -> list[Diagnostic]:
    """Return all the diagnostics of one file. It never runs a plugin, and a Markov program needs no corpus."""
    job = _checking_job(language or _language_of([source]), settings)
    return list(job.check(job.read(source)).diagnostics)


def validate_text(text: str, language: Language | str, **settings: Unpack[CheckSettings]) -> list[Diagnostic]:
    """Check a text, as `validate` does a file."""
    job = _checking_job(language, settings)
    return list(job.check(job.read_text(text)).diagnostics)


def _checking_job(language: str, settings: CheckSettings) -> "Job":
    options = Options(
        encoding=settings.get("encoding"),
        select=settings.pop("select", None),
        ignore=settings.pop("ignore", ()),
        severities=settings.pop("severities", {}),
    )
    return Job(language, settings, options)


def _language_of(files: list[document.Source]) -> str:
    names = (os.fspath(file) if isinstance(file, os.PathLike) else getattr(file, "name", file) for file in files)
    found = {language_of(name) if isinstance(name, str) else None for name in names}
    if len(found) > 1 or (language := found.pop()) is None:
        raise ValueError(f"the name of the file does not tell its language; give one of {', '.join(LANGUAGES)}")
    return language


class Job:
    """Reads, checks and compiles the files of one language with one set of settings."""

    def __init__(self, language: str, settings: Settings, options: Options | None = None) -> None:
        if unknown := sorted(settings.keys() - Settings.__annotations__.keys()):
            known = ", ".join(Settings.__annotations__)
            raise TypeError(f"unexpected keyword argument {unknown[0]!r}; the settings are {known}")
        if language not in LANGUAGES:
            raise ValueError(f"the language must be one of {', '.join(LANGUAGES)}, not {language!r}")
        self.language = Language(language)
        self._options = options or Options(encoding=settings.get("encoding"))
        self._max_size = settings.get("max_size", MAX_PROGRAM_SIZE)
        self._seed = settings.get("seed")
        if self._seed is not None and (not isinstance(self._seed, int) or self._seed < 0):
            raise ValueError(f"a seed is a whole number from 0, not {self._seed!r}")
        corpus = settings.get("corpus") if self.language is Language.MARKOV else None
        self._corpus = corpus if corpus is None or isinstance(corpus, Corpus) else Corpus(corpus)

    def read(self, file: document.Source, name: str | None = None) -> Source:
        file_name, data = document.read_source(file, self._max_size)
        return Source(name or file_name, data, self._options.encoding, self._max_size)

    def read_text(self, text: str) -> Source:
        document.require_text(text)
        return Source("<text>", text, None, self._max_size)

    def check(self, source: Source) -> FileResult:
        self._compile([source], self._seed or 0, None)
        return source.result(self._options.severities)

    def compose(self, sources: list[Source], allow_plugins: bool) -> Composition:
        if self.language is Language.MARKOV and self._corpus is None:
            raise ValueError("a Markov program needs a corpus to learn from: `--corpus DIR`, or `corpus=` in Python")
        fresh = random.SystemRandom().randrange(10**9) if self.language is Language.MARKOV else 0
        compiled = self._compile(sources, fresh if self._seed is None else self._seed, bool(allow_plugins))
        files = tuple(source.result(self._options.severities) for source in sources)
        if compiled is None:
            raise NotationError(files)
        music, text = compiled
        return Composition(files, music.seed, music, text)

    def _compile(self, sources: list[Source], seed: int, allow_plugins: bool | None) -> tuple[Music, str] | None:
        """Return the music and its **kern. That is built even for a check, since some limits only show there."""
        with suppress(RefusedError):
            if music := self._music(sources, seed, allow_plugins):
                chance = "" if music.seed is None else f", with the seed {music.seed}"
                return music, build(music, f"Compiled by kernmens from {self.language.title()}{chance}.")
        return None

    def _music(self, sources: list[Source], seed: int, allow_plugins: bool | None) -> Music | None:
        if self.language is Language.SEQUENCER:
            from kernmens.notations.sequencer import compile_sequencer

            return compile_sequencer(sources, seed, allow_plugins)
        (source,) = sources
        if source.refused:
            return None
        generated(f"{self.language.title()}Parser", "notations")  # explains a wrong runtime, before an import fails
        if self.language is Language.MARKOV:
            from kernmens.notations.markov.compiler import compile_markov

            return compile_markov(source, self._corpus, seed)
        from kernmens.notations import musileng, notas

        return (musileng.compile_musileng if self.language is Language.MUSILENG else notas.compile_notas)(source)
