"""The score."""

import importlib.util
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from types import MappingProxyType
from typing import Protocol

from kernmens.diagnostics import Diagnostic, quote
from kernmens.model.direction import Direction
from kernmens.model.events import Note, Spanner, merged
from kernmens.model.groups import Slice
from kernmens.model.measure import Measure
from kernmens.model.measure_index import MeasureIndex, Measures
from kernmens.model.metadata import Comment, Metadata
from kernmens.model.part_names import describe_parts, parts_named
from kernmens.model.structure import Part, Spine
from kernmens.stored import stored


class Contents(Protocol):
    """What a score is made from. It makes each piece when it is first asked for."""

    @property
    def identity(self) -> object: ...
    @property
    def metadata(self) -> Metadata: ...
    @property
    def comments(self) -> tuple[Comment, ...]: ...
    @property
    def signifiers(self) -> dict[str, str]: ...
    @property
    def duration(self) -> Fraction: ...
    @property
    def parts(self) -> tuple[Part, ...]: ...
    @property
    def spines(self) -> tuple[Spine, ...]: ...
    @property
    def measures(self) -> tuple[Measure, ...]: ...
    @property
    def spanners(self) -> tuple[Spanner, ...]: ...
    @property
    def directions(self) -> tuple[Direction, ...]: ...
    @property
    def measure_index(self) -> MeasureIndex: ...
    def notes(self, measures: Measures | None) -> Iterator[Note]: ...
    def slices(self) -> Iterator[Slice]: ...


@stored
@dataclass(frozen=True, slots=True, eq=False, repr=False, match_args=False)
class Score:
    """A piece, as `load`, `loads` and `load_all` give it. Scores are equal if equal texts were read in the same way."""

    __match_args__ = ("parts", "measures")

    diagnostics: tuple[Diagnostic, ...]
    _text: str | None  # None if the file was too large to read
    _data: bytes | None  # the file, if it came from one
    _name: str
    _contents: Contents

    def __eq__(self, other: object) -> bool:
        same_text = isinstance(other, Score) and self._text == other._text
        return same_text and isinstance(other, Score) and self._contents.identity == other._contents.identity

    def __hash__(self) -> int:
        return hash(self._text)

    @property
    def metadata(self) -> Metadata:
        return self._contents.metadata

    @property
    def comments(self) -> tuple[Comment, ...]:
        """The global and local comments that are neither empty nor reference records."""
        return self._contents.comments

    @property
    def signifiers(self) -> Mapping[str, str]:
        """The meaning of each signifier that a `!!!RDF**kern` or `!!!RDF**mens` record declares."""
        return MappingProxyType(self._contents.signifiers)

    @property
    def duration(self) -> Fraction:
        """The length in quarter notes, as written: repeats are not played."""
        return self._contents.duration

    @property
    def parts(self) -> tuple[Part, ...]:
        """The parts, from the top of the page to the bottom."""
        return self._contents.parts

    @property
    def spines(self) -> tuple[Spine, ...]:
        """The spines, from the left of the file to the right."""
        return self._contents.spines

    @property
    def measures(self) -> tuple[Measure, ...]:
        return self._contents.measures

    @property
    def spanners(self) -> tuple[Spanner, ...]:
        """Every tie, slur, phrase, beam and ligature that has both its ends, by where it starts."""
        return self._contents.spanners

    @property
    def directions(self) -> tuple[Direction, ...]:
        """The words, tempo words, rehearsal marks, hairpins, pedals and ottavas, in time order."""
        return self._contents.directions

    def part(self, name: int | str) -> Part:
        """Find a part by its number from the top, or by its name, abbreviation or code in any case: `violin 2`."""
        found = parts_named(self.parts, name)
        if len(found) > 1:
            hint = f"give a number, or write {quote(f'{name} 2')} for the second of them"
            raise ValueError(f"{quote(str(name))} fits the parts {describe_parts(found)}; {hint}")
        return found[0]

    def measure(self, number: int) -> Measure:
        """Return the first measure that has this number."""
        return self._contents.measure_index.first(number)

    def notes(self, *, merge_ties: bool = False, measures: Measures | None = None) -> Iterator[Note]:
        """Yield each written note in time order, with chord members and grace notes, and without rests.

        With `merge_ties`, tied notes come as one: the first, with the duration of them all. `measures` is a number or
        a measure, a pair of the first and the last number, a `range`, or a list.
        """
        notes = self._contents.notes(measures)
        return merged(notes) if merge_ties else notes

    def slices(self) -> Iterator[Slice]:
        """Yield what sounds at each moment in the default reading, without silence, grace notes and percussion."""
        return self._contents.slices()

    def _repr_svg_(self) -> str | None:
        """A notebook shows the first page of notation, if the extra `render` is installed."""
        if importlib.util.find_spec("verovio") is None:
            return None
        from kernmens.render import preview  # the one import up the layers; pyproject.toml declares it

        return preview(self)

    def __repr__(self) -> str:
        title = self.metadata.get("OTL")
        return f"<Score {f'{title!r}, ' if title else ''}{self.duration} quarter note{'s' * (self.duration != 1)}>"
