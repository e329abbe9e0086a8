"""The flags of `kernmens convert`, and what is wrong with them whatever the score."""

import re
from dataclasses import dataclass
from typing import Any

import click

from kernmens.cli.errors import Failure
from kernmens.cli.languages import LanguageFlags
from kernmens.diagnostics.render import printable
from kernmens.loading.file_kinds import Kind
from kernmens.loading.files import XML_FORMATS
from kernmens.loading.options import check_encoding
from kernmens.model.degrees import parse_key
from kernmens.model.pitch import Interval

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


@dataclass(frozen=True, slots=True)
class Flags:
    sources: tuple[str, ...]
    output: str
    to: str | None
    recover: bool
    score: int | None
    filters: tuple[str, ...]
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
    notation: LanguageFlags
    output_encoding: str = "utf-8"  # of a new Humdrum file

    @property
    def selects(self) -> bool:
        """Whether some of the music may be left out."""
        choices = (self.reading, self.parts, self.spines, self.measures, self.expansion)
        return any((*choices, self.filters, self.pitch == "concert"))

    @property
    def transforms(self) -> bool:
        return any((self.selects, self.transpose, self.key, self.pitch, self.respell, self.expand_repeats))

    def check(self, target: str) -> None:
        """Refuse the flags that do not go with each other or with the format `target`."""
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
        self.midi_options()
        try:
            if self.transpose:
                Interval.parse(self.transpose)
            if self.key:
                parse_key(self.key)
            if target == "midi":
                from kernmens.writing.midi.messages import check_tempo

                check_tempo(self.tempo)
                check_encoding(self.text_encoding)
        except ValueError as error:
            raise Failure(printable(str(error))) from None

    def source_language(self) -> str | None:
        """Return the language of the sources, or None for Humdrum. Refuse the flags that do not go with it."""
        found = set(map(self.notation.language_of, self.sources))
        language = self.notation.language_of(self.sources[0])
        if len(self.sources) > 1 and not (found <= {None, *XML_FORMATS} or found == {"sequencer"}):
            raise click.UsageError("give one IN; only partbooks, or sequencer tracks, make one piece")
        if self.allow_plugins and language != "sequencer":
            raise click.UsageError("--allow-plugins is for sequencer tracks")
        if language not in (None, *XML_FORMATS) and (self.recover or self.score):
            raise click.UsageError("--recover and --score are for Humdrum files")
        self.notation.refuse_unused(found)
        return language

    def midi_options(self) -> dict[str, Any]:
        programs: dict[int | str, int] = {}
        for part, _, number in (pair.rpartition("=") for pair in self.program):
            if not part or not isinstance(program := name_or_number(number), int):
                raise click.UsageError("--program takes a part and a number, such as 1=40 or Tenor=52")
            programs[name_or_number(part)] = program
        return {"tempo": self.tempo, "programs": programs, "text_encoding": self.text_encoding}


def name_or_number(text: str) -> int | str:
    return int(text) if re.fullmatch("[0-9]{1,6}", text.strip()) else text.strip()
