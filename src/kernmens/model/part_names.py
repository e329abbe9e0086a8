"""Parts by their names, and measures by their numbers."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, TypeVar
from unicodedata import normalize

from kernmens.diagnostics import listing, quote
from kernmens.model.measure import Measure

if TYPE_CHECKING:
    from kernmens.model.structure import Part

T = TypeVar("T")
Measures = int | Measure | tuple[int, int] | Iterable[int | Measure]

_NUMERALS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii")
_ORDINALS = {word: n for n, own in enumerate(_NUMERALS, 1) for word in (own, str(n))}
# The codes that do not start like their English names.
_ENGLISH = {
    "violn": "violin",
    "cbass": "contrabass",
    "flt": "flute",
    "picco": "piccolo",
    "cangl": "english horn",
    "fagot": "bassoon",
    "cor": "horn",
    "tromp": "trumpet",
    "tromt": "trombone",
    "tromb": "trombone",
    "timpa": "timpani",
    "arpa": "harp",
    "guitr": "guitar",
    "liuto": "lute",
    "cemba": "harpsichord",
    "soprn": "soprano",
    "calto": "contralto",
    "barit": "baritone",
    "vox": "voice",
    **dict.fromkeys(("clar", "clars", "clara"), "clarinet"),
}
_VOICES = {
    **dict.fromkeys(("bassus", "basso", "basse", "basis"), "bass"),
    **dict.fromkeys(("altus", "alt"), "alto"),
    **dict.fromkeys(("cantus", "canto", "superius", "discantus", "sopran"), "soprano"),
    "tenore": "tenor",
}
_WORD = re.compile(r"[0-9]+|[^\s.0-9]+")
_INSTRUMENT_SEPARATOR = re.compile(r"[&|]I?")  # as in `*Icello&Icemba`


def _words(name: str | None) -> list[str]:
    """Split a name into words and numbers, whatever its letter case and however its accents are composed."""
    return _WORD.findall(normalize("NFKC", name or "").casefold())


def _names(part: "Part") -> list[list[str]]:
    if part.instrument is None:
        return []
    codes = _INSTRUMENT_SEPARATOR.split(part.instrument.code or "")
    return [_words(name) for name in (part.name, part.instrument.abbreviation, *codes, *map(_ENGLISH.get, codes))]


def parts_named(parts: Sequence["Part"], wanted: int | str) -> list["Part"]:
    """Those that fit most closely. `violin 2` is the second from the top of those that `violin` fits."""
    words = _words(wanted) if isinstance(wanted, str) else []
    found = [part for part in parts if wanted == part.number or words == _words(part.name) != []]
    if words and not found:
        found = _loosely(parts, words)
    if len(words) > 1 and not found and (rank := _ORDINALS.get(words[-1])):
        found = _loosely(parts, words[:-1])[rank - 1 : rank]
    if not found:
        raise ValueError(f"the score has no part {quote(str(wanted))}; its parts are {describe_parts(parts)}")
    return found


def _loosely(parts: Sequence["Part"], words: list[str]) -> list["Part"]:
    """Try the whole of each name, then its first words, and then both with the voices named in English."""
    for spell in (list[str], _in_english):
        wanted = spell(words)
        found = [part for part in parts if wanted in map(spell, _names(part))]
        if found := found or [part for part in parts if spell(_words(part.name)[: len(words)]) == wanted]:
            return found
    return []


def _in_english(words: list[str]) -> list[str]:
    return [_VOICES.get(word, word) for word in words]


def describe_parts(parts: Sequence["Part"]) -> str:
    return listing((f"{part.number} ({part.name})" if part.name else str(part.number) for part in parts), 40) or "none"


def no_measure(number: int, numbers: Sequence[int], place: str = "") -> ValueError:
    have = f"its measures are numbered {min(numbers)} to {max(numbers)}" if numbers else "it has none"
    gaps = ", with gaps" if numbers and len(set(numbers)) <= max(numbers) - min(numbers) else ""
    return ValueError(f"the score has no measure {number}{place}; {have}{gaps}")


class MeasureIndex:
    def __init__(self, measures: Sequence[Measure]) -> None:
        self._measures = measures
        self._by_number: dict[int, list[int]] = {}
        for index, measure in enumerate(measures):
            self._by_number.setdefault(measure.number, []).append(index)

    def _numbered(self, number: int) -> list[int]:
        if not isinstance(number, int):
            raise TypeError(f"a measure is given by its number or as a Measure, not as {type(number).__name__}")
        if number not in self._by_number:
            raise no_measure(number, list(self._by_number))
        return self._by_number[number]

    def first(self, number: int) -> Measure:
        return self._measures[self._numbered(number)[0]]

    def _indices(self, wanted: Measures) -> list[int]:
        if isinstance(wanted, Measure):
            own = [index for index in self._by_number.get(wanted.number, ()) if self._measures[index] == wanted]
            if not own:
                raise ValueError(f"{wanted!r} is a measure of another score")
            return own
        if isinstance(wanted, tuple) and len(wanted) == 2 and isinstance(wanted[0], int) and isinstance(wanted[1], int):
            wanted = range(wanted[0], wanted[1] + 1)
        if isinstance(wanted, range):
            numbers = wanted if len(wanted) < len(self._by_number) else filter(wanted.__contains__, self._by_number)
            return [index for number in numbers for index in self._by_number.get(number, ())]
        if isinstance(wanted, int | str) or not isinstance(wanted, Iterable):
            return self._numbered(wanted)
        return [index for own in wanted for index in self._indices(own)]

    def lines(self, wanted: Measures) -> list[tuple[int, int]]:
        """The first line of each, from 0, and the line at which it stops. Grace notes count as in `Event.measure`."""
        measures = self._measures
        return [
            (
                measures[index].span.line - 1 if index else 0,
                measures[index + 1].span.line - 1 if index + 1 < len(measures) else 1 << 62,
            )
            for index in sorted(set(self._indices(wanted)))
        ]


def within(items: Sequence[T], lines: list[tuple[int, int]], line_of: Callable[[T], int]) -> list[T]:
    edges = ([bisect_left(items, line, key=line_of) for line in pair] for pair in lines)
    return [item for first, stop in edges for item in items[first:stop]]
