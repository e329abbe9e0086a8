"""Finds parts by their names."""

import re
from collections.abc import Sequence
from unicodedata import normalize

from kernmens.diagnostics import listing, quote
from kernmens.model.structure import Part

_NUMERALS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii")
_ORDINALS = {word: n for n, numeral in enumerate(_NUMERALS, 1) for word in (numeral, str(n))}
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


def _names(part: Part) -> list[list[str]]:
    if part.instrument is None:
        return []
    codes = _INSTRUMENT_SEPARATOR.split(part.instrument.code or "")
    return [_words(name) for name in (part.name, part.instrument.abbreviation, *codes, *map(_ENGLISH.get, codes))]


def parts_named(parts: Sequence[Part], wanted: int | str) -> list[Part]:
    """Return the parts that fit best. `violin 2` is the second from the top of those that `violin` fits."""
    words = _words(wanted) if isinstance(wanted, str) else []
    found = [part for part in parts if wanted == part.number or words == _words(part.name) != []]
    if words and not found:
        found = _loosely(parts, words)
    if len(words) > 1 and not found and (rank := _ORDINALS.get(words[-1])):
        found = _loosely(parts, words[:-1])[rank - 1 : rank]
    if not found:
        raise ValueError(f"the score has no part {quote(str(wanted))}; its parts are {describe_parts(parts)}")
    return found


def _loosely(parts: Sequence[Part], words: list[str]) -> list[Part]:
    """Try the whole of each name, then its first words, and then both with the voices named in English."""
    for spell in (list[str], _in_english):
        wanted = spell(words)
        found = [part for part in parts if wanted in map(spell, _names(part))]
        if found := found or [part for part in parts if spell(_words(part.name)[: len(words)]) == wanted]:
            return found
    return []


def _in_english(words: list[str]) -> list[str]:
    return [_VOICES.get(word, word) for word in words]


def describe_parts(parts: Sequence[Part]) -> str:
    return listing((f"{part.number} ({part.name})" if part.name else str(part.number) for part in parts), 40) or "none"
