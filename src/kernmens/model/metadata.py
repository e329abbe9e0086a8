"""Reference records and comments."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache

from kernmens.diagnostics import Span
from kernmens.stored import stored

_TEMPLATE = re.compile(r"@\{([^{}\s]{1,40})\}")
_MOST_KEYS, _LONGEST_VALUE, _DEEPEST = 200, 10_000, 3  # bounds on filling in templates
_NUMBER = re.compile(r"(?<=^[A-Z]{3})[0-9]+$")


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Reference:
    """A record `!!!KEY: value`. The key `OTL@@DE` is a title in its original German; `OTL@EN` is a translation."""

    key: str
    value: str
    span: Span
    years: tuple[int, int] | None = field(default=None, compare=False, kw_only=True)  # first and last, of a date
    _expanded: str | None = field(default=None, compare=False, kw_only=True)

    @property
    def expanded(self) -> str:
        """The value with each `@{KEY}` replaced by the value of that record, if the score has one."""
        return self.value if self._expanded is None else self._expanded

    @property
    def code(self) -> str:
        """The key without its language."""
        return self.key.partition("@")[0]

    @property
    def language(self) -> str | None:
        return self.key.partition("@")[2].lstrip("@") or None

    @property
    def translated(self) -> bool:
        return "@" in self.key and "@@" not in self.key

    def __repr__(self) -> str:
        return f"<Reference {self.key}: {self.value}>"


def unnumbered_code(key: str) -> str:
    """Return a key without its language, and without the number that tells several composers or titles apart."""
    return _NUMBER.sub("", key.partition("@")[0])


@stored
@dataclass(frozen=True, slots=True, repr=False, eq=False)
class Metadata(Mapping[str, str]):
    """The reference records of a score, in file order, and as a mapping from each key to its first value.

    A key with no language also finds the record in the original language, or else a translation.
    """

    records: tuple[Reference, ...]

    def get_all(self, key: str) -> tuple[Reference, ...]:
        """Return the records with this key. One with no language or number finds any: `COM` finds `COM2@EN`."""
        return tuple(record for record in self.records if key in (record.key, record.code, unnumbered_code(record.key)))

    def __getitem__(self, key: str) -> str:
        found = self.get_all(key)
        if not found:
            raise KeyError(key)
        return min(found, key=lambda record: (record.key != key, record.code != key, record.translated)).value

    def __iter__(self) -> Iterator[str]:
        return iter(dict.fromkeys(record.key for record in self.records))

    def __len__(self) -> int:
        return len({record.key for record in self.records})

    def __repr__(self) -> str:
        return f"<Metadata {', '.join(self)}>"


def with_templates(metadata: Metadata) -> Metadata:
    """Return the same records, each with its `@{KEY}` filled in. A value that is filled in may be a template too."""
    value_of = cache(metadata.get)

    def fill(template: re.Match[str]) -> str:
        value = value_of(template[1]) if value_of.cache_info().currsize < _MOST_KEYS else None
        return template[0] if value is None else value[:_LONGEST_VALUE]

    def expanded(text: str) -> str:
        for _ in range(_DEEPEST):
            text = _TEMPLATE.sub(fill, text, 20) if len(text) < _LONGEST_VALUE else text
        return text

    return Metadata(tuple(replace(r, _expanded=expanded(r.value)) if "@{" in r.value else r for r in metadata.records))


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Comment:
    """A comment, without its `!` signs. A local one has the number of its `spine`, a global one None."""

    text: str
    spine: int | None
    onset: Fraction
    span: Span

    def __repr__(self) -> str:
        return f"<Comment {self.text!r}>"
