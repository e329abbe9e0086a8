"""A fault within one field, before it has a place in a file."""

from typing import NamedTuple


class Rewrite(NamedTuple):
    """A `Fix` within one field: `text` replaces the characters from `start` to `end`."""

    description: str
    start: int
    end: int
    text: str
    safe: bool


class Finding(NamedTuple):
    """`start` and `end` count characters into the field, from 0."""

    code: str
    message: str
    start: int
    end: int
    help: str | None = None
    rewrite: Rewrite | None = None

    def shifted(self, by: int) -> "Finding":
        rewrite = self.rewrite and self.rewrite._replace(start=self.rewrite.start + by, end=self.rewrite.end + by)
        return self._replace(start=self.start + by, end=self.end + by, rewrite=rewrite)
