"""The choices that every way of reading takes."""

import codecs
from collections.abc import Iterable, Mapping
from typing import Literal, TypedDict, Unpack

from kernmens.diagnostics import policy
from kernmens.extras import require_installed
from kernmens.limits import MAX_SIZE
from kernmens.reading.grid import Rhythm

Dialect = Literal["skm"] | None
_SUSPECT = "suspect-note"
_RHYTHM = ("infer_rhythm", "proportions", "minor_color")


class Choices(TypedDict, total=False):
    encoding: str | None
    dialect: Dialect
    infer_rhythm: bool
    proportions: bool
    minor_color: bool
    max_size: int
    select: Iterable[str] | None
    ignore: Iterable[str]
    severities: Mapping[str, str]
    proofread: bool


def _names(names: Iterable[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


def check_encoding(name: str) -> None:
    try:
        "".encode(codecs.lookup(name).name)
    except (LookupError, UnicodeError):
        raise ValueError(f"there is no text encoding named {name!r}") from None


class Options:
    """The choices, checked."""

    def __init__(self, **choices: Unpack[Choices]) -> None:
        if unknown := sorted(choices.keys() - Choices.__annotations__.keys()):
            raise TypeError(
                f"unexpected keyword argument {unknown[0]!r}; the options are {', '.join(Choices.__annotations__)}"
            )
        self.encoding = choices.get("encoding")
        self.dialect = choices.get("dialect")
        self.rhythm = Rhythm(*(bool(choices.get(name)) for name in _RHYTHM))
        self.rhythm = self.rhythm._replace(infer=self.rhythm.infer or self.rhythm.minor_color)
        # Old pickles hold the first two alone, and must still equal the same score read today.
        self.how = self.dialect == "skm", *(self.rhythm if any(self.rhythm[1:]) else self.rhythm[:1])
        self.max_size = choices.get("max_size", MAX_SIZE)
        chosen = choices.get("select")
        select, ignore = None if chosen is None else _names(chosen or ()), _names(choices.get("ignore") or ())
        severities = {name: str(level) for name, level in (choices.get("severities") or {}).items()}
        self.choices: Choices = {**choices, "select": select, "ignore": ignore, "severities": severities}  # plain data
        self.severities = policy.DEFAULT_SEVERITIES
        if select is not None or ignore or severities:
            self.severities = policy.resolve(select, ignore, severities)
        named = any(name != policy.ALL and _SUSPECT in policy.codes_of(name) for name in select or ())
        self.proofread = bool(choices.get("proofread", named)) and _SUSPECT in self.severities
        if self.proofread:
            require_installed("numpy", "proofread")
        else:  # a baseline must know that it was not looked for
            self.severities = dict(self.severities)
            self.severities.pop(_SUSPECT, None)
        if self.dialect not in (None, "skm"):
            raise ValueError(f"dialect must be None or 'skm', not {self.dialect!r}")
        if self.encoding is not None:
            check_encoding(self.encoding)

    @classmethod
    def like(cls, how: tuple[bool, ...], text: str) -> "Options":
        """Those that read a text which a transformation wrote as its source was read."""
        dialect, *rhythm = how
        infer, proportions, minor_color = Rhythm(*rhythm)
        return cls(
            dialect="skm" if dialect else None,
            infer_rhythm=infer,
            proportions=proportions,
            minor_color=minor_color,
            max_size=len(text),
        )
