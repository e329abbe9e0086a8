"""A reader of a YAML value returns a plain value, or raises with every fault that it found."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from kernmens.diagnostics import Span, quote
from kernmens.notations.sequencer.documents import Value
from kernmens.notations.source import Source, nearest
from kernmens.notations.terms import read_decimal

Reader = Callable[[Value], Any]

_DECIMAL = re.compile(r"[-+]?(?:[0-9]{1,18}\.?[0-9]{0,40}|\.[0-9]{1,40})(?:[eE][-+]?[0-9]{1,2})?")
_RATIO = re.compile(r"[-+]?[0-9]{1,9}/0*[1-9][0-9]{0,8}")
_HEXADECIMAL = re.compile(r"0x[0-9a-fA-F]{1,8}")
_TRUTHS = dict.fromkeys(("true", "yes", "on", "1"), True) | dict.fromkeys(("false", "no", "off", "0"), False)


class Fault(NamedTuple):
    code: str
    message: str
    span: Span
    help: str | None = None


class BadValueError(Exception):
    def __init__(self, *faults: Fault) -> None:
        super().__init__(faults[0].message)
        self.faults = faults

    def report(self, source: Source, key: str) -> None:
        for code, message, span, help in self.faults:
            source.add(code, f"in {quote(key)}, {message}", span, help)


def expected(what: str, value: Value) -> BadValueError:
    content = value.content
    collection = "a list" if isinstance(content, list) else "a mapping"
    found = quote(content) if isinstance(content, str) else collection if content else "nothing"
    return BadValueError(Fault("invalid-value", f"expected {what}, not {found}", value.span))


def read_all(jobs: Iterable[tuple[Reader, Value]], faults: Iterable[Fault] = ()) -> list[Any]:
    """Read each value, and raise the faults of all together, after any that are given."""
    results, found = [], list(faults)
    for reader, value in jobs:
        try:
            results.append(reader(value))
        except BadValueError as error:
            found += error.faults
    if found:
        raise BadValueError(*found)
    return results


def _parse_number(value: Value) -> Fraction | None:
    text = value.content.strip() if isinstance(value.content, str) else ""
    if _DECIMAL.fullmatch(text):
        return read_decimal(f"{Decimal(text):f}")
    if _RATIO.fullmatch(text):
        return Fraction(text)
    return Fraction(int(text, 16)) if _HEXADECIMAL.fullmatch(text) else None


def number(low: Fraction | int, high: int) -> Reader:
    def read(value: Value) -> Fraction:
        found = _parse_number(value)
        if found is None or not low <= found <= high:
            raise expected("a number" if found is None else f"a number from {low} to {high}", value)
        return found

    return read


def integer(low: int, high: int) -> Reader:
    def read(value: Value) -> int:
        found = _parse_number(value)
        if found is None or found.denominator != 1 or not low <= found <= high:
            raise expected(f"a whole number from {low} to {high}", value)
        return int(found)

    return read


def text(value: Value) -> str:
    if not isinstance(value.content, str):
        raise expected("a text", value)
    return value.content


def boolean(value: Value) -> bool:
    if not isinstance(value.content, str) or value.content.lower() not in _TRUTHS:
        raise expected("true or false", value)
    return _TRUTHS[value.content.lower()]


def optional(reader: Reader) -> Reader:
    return lambda value: None if value.content is None else reader(value)


def list_of(reader: Reader) -> Reader:
    def read(value: Value) -> list[Any]:
        if not value.items():
            raise expected("at least one value", value)
        return read_all((reader, item) for item in value.items())

    return read


def unknown_key(name: str, span: Span, known: Collection[str]) -> Fault:
    help = nearest(name, known) or f"use {', '.join(known)}"
    return Fault("unknown-property", f"there is no key {quote(name)}", span, help)


def mapping(readers: Mapping[str, Reader], **defaults: object) -> Reader:
    """Make a reader of a mapping with these keys. A key that has no default must be given."""

    def read(value: Value) -> dict[str, Any]:
        if not isinstance(entries := value.content, dict):
            raise expected(f"a mapping with the keys {', '.join(readers)}", value)
        faults = [unknown_key(name, entry.key, readers) for name, entry in entries.items() if name not in readers]
        given = [name for name in readers if name in entries and entries[name].value.content is not None]
        if (missing := [name for name in readers if name not in given and name not in defaults]) and not faults:
            faults.append(Fault("invalid-value", f"the key {quote(missing[0])} is missing", value.span, "add it"))
        results = read_all(((readers[name], entries[name].value) for name in given), faults)
        return defaults | dict(zip(given, results, strict=True))

    return read
