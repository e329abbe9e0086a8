"""The keywords that every way of reading takes. `scores.py` describes them."""

import codecs
from collections.abc import Iterable, Mapping
from typing import Literal, TypedDict, Unpack

from kernmens.diagnostics import policy
from kernmens.extras import require_installed
from kernmens.limits import MAX_SIZE
from kernmens.loading.house_rules import Check, HouseRule, house_rules
from kernmens.reading.grid import MensuralOptions

Dialect = Literal["skm"] | None
_SUSPECT = "suspect-note"


class Choices(TypedDict, total=False):
    encoding: str | None
    dialect: Dialect
    infer_rhythm: bool
    proportions: bool | None
    minor_color: bool
    respell: bool | None
    max_size: int
    select: Iterable[str] | None
    ignore: Iterable[str]
    severities: Mapping[str, str]
    proofread: bool
    rules: Iterable[Check | HouseRule]


AS_WRITTEN: Choices = {"infer_rhythm": False, "proportions": False, "respell": False}


def _names(names: Iterable[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


def _optional_bool(value: bool | None) -> bool | None:
    return None if value is None else bool(value)


def check_encoding(name: str) -> None:
    try:
        "".encode(codecs.lookup(name).name)
    except (LookupError, UnicodeError):
        raise ValueError(f"there is no text encoding named {name!r}") from None


class Options:
    """The choices of a caller, checked and with their defaults filled in."""

    def __init__(self, **choices: Unpack[Choices]) -> None:
        if unknown := sorted(choices.keys() - Choices.__annotations__.keys()):
            known = ", ".join(Choices.__annotations__)
            raise TypeError(f"unexpected keyword argument {unknown[0]!r}; the options are {known}")
        self.encoding = choices.get("encoding")
        self.dialect = choices.get("dialect")
        minor_color = bool(choices.get("minor_color"))
        infer_rhythm = minor_color or bool(choices.get("infer_rhythm", True))
        proportions, respell = _optional_bool(choices.get("proportions")), _optional_bool(choices.get("respell"))
        self.mensural = MensuralOptions(infer_rhythm, proportions, minor_color, respell)
        self.max_size = choices.get("max_size", MAX_SIZE)
        chosen = choices.get("select")
        select, ignore = None if chosen is None else _names(chosen or ()), _names(choices.get("ignore") or ())
        severities = {name: str(level) for name, level in (choices.get("severities") or {}).items()}
        self.choices: Choices = {**choices, "select": select, "ignore": ignore, "severities": severities}  # plain data
        self.rules = house_rules(self.choices.pop("rules", ()) or ())
        self.house = [rule.entry for rule in self.rules]
        if self.rules:
            self.choices["rules"] = self.rules
        self.severities = policy.DEFAULT_SEVERITIES
        if select is not None or ignore or severities or self.rules:
            self.severities = policy.resolve(select, ignore, severities, self.house)
        named = any(name != policy.ALL and _SUSPECT in policy.codes_of(name, self.house) for name in select or ())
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

    def for_result(self, text: str) -> "Options":
        """Return the options that read what a transformation wrote as its source was read."""
        return Options(dialect=self.dialect, max_size=len(text), **self.mensural._asdict())
