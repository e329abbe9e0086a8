"""Reads the keys that speak to a synthesiser: parameter numbers, system exclusive messages and tuning."""

import re
from collections.abc import Callable
from math import log2
from typing import Any

from kernmens.notations.sequencer.documents import Value
from kernmens.notations.sequencer.values import Reader, boolean, expected, integer, list_of, mapping, number, read_all

Command = tuple[str, dict[str, Any]]  # the type and attributes of a message

BYTE = integer(0, 127)
_ALL_DEVICES = 0x7F
_RPN, _NRPN, _DATA = (101, 100), (99, 98), (6, 38)  # the controllers for the coarse byte and the fine one
_TUNING_PROGRAM, _TUNING_BANK = 3, 4  # registered parameters
_PARTS = 1 << 14  # of a semitone in a tuning


def control(controller: int, value: int) -> Command:
    return "control_change", {"control": controller, "value": value}


def _payload(value: Value) -> list[int]:
    """A word alone is a number like any other, so `16` is not taken for hexadecimal."""
    if not isinstance(value.content, str) or " " not in value.content.strip():
        return read_all((BYTE, item) for item in value.items())
    if not re.fullmatch(r"(?: *[0-7][0-9a-fA-F])* *", value.content):
        raise expected("a list of bytes up to 127, or their hexadecimal text, such as `7f 00`", value)
    return list(bytes.fromhex(value.content))


def _with_payload(readers: dict[str, Reader], **defaults: object) -> Reader:
    """Read a mapping with an optional `playload`, as the language spells it. `payload` is accepted too."""

    def read(value: Value) -> Any:
        if isinstance(entries := value.content, dict) and "playload" not in entries:
            value = Value(value.span, {"playload" if key == "payload" else key: e for key, e in entries.items()})
        return mapping(readers, playload=[], **defaults)(value)

    return read


def _manufacturer(value: Value) -> list[int]:
    found: list[int] = list_of(BYTE)(value)
    if len(found) != (1 if found[0] else 3):
        raise expected("one byte from 1 to 127, or a list of three that starts with 0", value)
    return found


def _retuning(value: Value) -> list[Any]:
    if not isinstance(value.content, list) or len(value.content) != 2:
        raise expected("a note and its frequency, such as `[69, 432]`", value)
    return read_all(zip((BYTE, number(8, 13_289)), value.content, strict=True))


def _parameter(controllers: tuple[int, int], *data: int | None) -> list[Command]:
    return [control(c, value) for c, value in zip(controllers + _DATA, data, strict=True) if value is not None]


def _universal(real_time: bool, device: int, *data: int) -> Command:
    return "sysex", {"data": [0x7F if real_time else 0x7E, device, *data]}


def _tune(given: dict[str, Any]) -> list[Command]:
    """Send the single note change of the MIDI Tuning Standard. Outside real time it has a bank, here 0."""
    changes = []
    for note, frequency in given["afinaciones"]:
        parts = round((69 + 12 * log2(frequency / 440)) * _PARTS)
        parts = max(0, min(parts, 128 * _PARTS - 2))  # the highest value means no change
        changes.append((note, parts >> 14, parts >> 7 & 127, parts & 127))
    kind = (8, 2) if given["tiempoReal"] else (8, 7, 0)
    return [
        _universal(given["tiempoReal"], given["canalSysEx"], *kind, given["programa"], len(some), *sum(some, ()))
        for some in (changes[first : first + 127] for first in range(0, len(changes), 127))
    ]


_PARAMETER_KEYS = ("control_msb", "control_lsb", "data_msb", "data_lsb")
_READ_PARAMETER = mapping(dict.fromkeys(_PARAMETER_KEYS, BYTE) | {"ordenar": boolean}, data_lsb=None, ordenar=True)
_UNIVERSAL_KEYS = {"codigo": BYTE, "subCodigo": BYTE, "playload": _payload, "canal": BYTE, "tiempoReal": boolean}
_TUNING_KEYS = {"afinaciones": list_of(_retuning), "canalSysEx": BYTE, "tiempoReal": boolean, "programa": BYTE}

# Each key with its reader and its messages, in the order in which they are sent.
DEVICES: dict[str, tuple[Reader, Callable[[dict[str, Any]], list[Command]]]] = {
    "sysEx": (
        _with_payload({"fabricante": _manufacturer, "playload": _payload}),
        lambda given: [("sysex", {"data": given["fabricante"] + given["playload"]})],
    ),
    "uniSysEx": (
        _with_payload(_UNIVERSAL_KEYS, canal=_ALL_DEVICES, tiempoReal=False),
        lambda g: [_universal(g["tiempoReal"], g["canal"], g["codigo"], g["subCodigo"], *g["playload"])],
    ),
    "afinacionNota": (mapping(_TUNING_KEYS, canalSysEx=_ALL_DEVICES, tiempoReal=True, programa=0), _tune),
    "afinacionBanco": (
        mapping({"banco": BYTE, "ordenar": boolean}, ordenar=True),
        lambda given: _parameter(_RPN, 0, _TUNING_BANK, given["banco"], None),
    ),
    "afinacionPrograma": (
        mapping({"programa": BYTE, "ordenar": boolean}, ordenar=True),
        lambda given: _parameter(_RPN, 0, _TUNING_PROGRAM, given["programa"], None),
    ),
    "NRPN": (_READ_PARAMETER, lambda given: _parameter(_NRPN, *map(given.get, _PARAMETER_KEYS))),
    "RPN": (_READ_PARAMETER, lambda given: _parameter(_RPN, *map(given.get, _PARAMETER_KEYS))),
}
