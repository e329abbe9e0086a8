"""Lists what a unit can state, with the reader and the default of each key."""

import re
from fractions import Fraction
from typing import Any, NamedTuple

from kernmens.diagnostics import Span, quote
from kernmens.model.interpretations import Meter
from kernmens.notations.sequencer import values
from kernmens.notations.sequencer.devices import BYTE, DEVICES
from kernmens.notations.sequencer.documents import Value
from kernmens.notations.sequencer.values import BadValueError, Fault, Reader, integer, list_of, number, optional
from kernmens.notations.source import nearest
from kernmens.writing.timed.music import COMMON_TIME

_LARGEST = 1_000_000
_POINTER = integer(-_LARGEST, _LARGEST)

# The language has two names for these.
ALIASES = {"unidades": "forma", "bpm": "BPMs", "programa": "programas", "controladores": "controles"}
# Each step of a unit takes the next value of these, and of each list in the layered ones.
CYCLED = ("alturas", "duraciones", "dinamicas", "letras", "tonos", "BPMs", "programas")
LAYERED = ("voces", "controles")


class Setting(NamedTuple):
    value: Any
    span: Span  # of its key


def _meter(value: Value) -> Meter:
    match = re.fullmatch(" *([0-9]{1,3}) */ *([0-9]{1,2}) *", value.content if isinstance(value.content, str) else "")
    if not match or not 1 <= int(match[1]) <= 255 or int(match[2]).bit_count() != 1:
        raise values.expected("a meter such as `6/8`, with 1 to 255 over a power of two up to 64", value)
    return Meter(int(match[1]), Fraction(match[2]))


def _voices(value: Value) -> list[list[int]]:
    return [] if value.content in ("0", []) else list_of(list_of(_POINTER))(value)


def _controllers(value: Value) -> dict[int, int]:
    """Read the controllers of one step. With no space after its colon, YAML takes `70:80` for one word."""
    parts = []
    if isinstance(value.content, dict):
        for name, entry in value.content.items():
            controller = Value(entry.key, name)
            parts += _halves(controller) if entry.value.content is None else [controller, entry.value]
    elif value.content is not None:
        parts = _halves(value)
    numbers = values.read_all((BYTE, part) for part in parts)
    return dict(zip(numbers[::2], numbers[1::2], strict=True))


def _halves(value: Value) -> list[Value]:
    if not isinstance(value.content, str) or value.content.count(":") != 1:
        raise values.expected("a controller and its value, such as `7: 100`", value)
    return [Value(value.span, half) for half in value.content.split(":")]


def _controls(value: Value) -> list[list[dict[int, int]]]:
    """A list with no list in it is one layer."""
    if any(isinstance(item.content, list) for item in value.items()):
        return list(list_of(list_of(_controllers))(value))
    return [] if value.content in ("0", []) else [list_of(_controllers)(value)]


def _reversible(value: Value) -> str:
    name = values.text(value)
    known = [*CYCLED, *LAYERED, "registracion", "forma"]
    if ALIASES.get(name, name) not in known:
        help = nearest(name, known) or f"the lists are {', '.join(known)}"
        raise BadValueError(Fault("unknown-property", f"{quote(name)} is no list to reverse", value.span, help))
    return ALIASES.get(name, name)


def _reversals(value: Value) -> list[str]:
    return values.read_all((_reversible, item) for item in value.items() if item.content not in (None, "none", "None"))


def _range(value: Value) -> dict[str, Fraction]:
    found: dict[str, Fraction] = values.mapping({"min": number(0, 127), "max": number(0, 127)}, min=1, max=1)(value)
    if found["min"] > found["max"]:
        raise BadValueError(Fault("invalid-value", "`min` is more than `max`; each is 1 by default", value.span))
    return found


# Each key with its reader and its default.
PROPERTIES: dict[str, tuple[Reader, Any]] = {
    "alturas": (list_of(optional(_POINTER)), [1]),
    "duraciones": (list_of(number(Fraction(1, 256), _LARGEST)), [Fraction(1)]),
    "dinamicas": (list_of(number(-_LARGEST, _LARGEST)), [Fraction(1)]),
    "letras": (list_of(optional(values.text)), [None]),
    "tonos": (list_of(integer(-8192, 8192)), [0]),
    "BPMs": (list_of(number(4, 60_000)), [Fraction(60)]),
    "programas": (list_of(optional(BYTE)), [None]),
    "voces": (_voices, []),
    "controles": (_controls, []),
    "registracion": (list_of(_POINTER), [1]),
    "transponer": (_POINTER, 0),
    "transportar": (_POINTER, 0),
    "revertir": (_reversals, []),
    "desplazar": (number(-_LARGEST, _LARGEST), Fraction(0)),
    "fluctuacion": (_range, {"min": 1, "max": 1}),
    "metro": (_meter, COMMON_TIME),
    "alteraciones": (integer(-7, 7), 0),
    "modo": (integer(0, 1), 0),
    "canal": (integer(0, 15), None),
    **{key: (reader, None) for key, (reader, _) in DEVICES.items()},
}
_READERS = {key: reader for key, (reader, _) in PROPERTIES.items()}
DEFAULTS = {key: default for key, (_, default) in PROPERTIES.items()}
READ_KEY = values.mapping({name: _READERS[name] for name in ("alteraciones", "modo")}, alteraciones=0, modo=0)


def read_property(key: str, value: Value) -> Any:
    """A key with no value has its default."""
    return DEFAULTS[key] if value.content is None else _READERS[key](value)
