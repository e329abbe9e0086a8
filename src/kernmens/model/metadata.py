"""Reference records and comments."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from kernmens.diagnostics import Span
from kernmens.stored import stored

_NUMBER = re.compile(r"(?<=^[A-Z]{3})[0-9]+$")


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Reference:
    """A record `!!!KEY: value`. The key `OTL@@DE` is a title in its original German; `OTL@EN` is a translation."""

    key: str
    value: str
    span: Span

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


def unnumbered_code(reference: Reference) -> str:
    """Return the code of a record without the number that tells several composers or titles apart."""
    return _NUMBER.sub("", reference.code)


@stored
@dataclass(frozen=True, slots=True, repr=False, eq=False)
class Metadata(Mapping[str, str]):
    """The reference records of a score, in file order, and as a mapping from each key to its first value.

    A key with no language also finds the record in the original language, or else a translation.
    """

    records: tuple[Reference, ...]

    def get_all(self, key: str) -> tuple[Reference, ...]:
        """Return the records with this key. One with no language or number finds any: `COM` finds `COM2@EN`."""
        return tuple(record for record in self.records if key in (record.key, record.code, unnumbered_code(record)))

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
