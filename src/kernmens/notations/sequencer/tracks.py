"""Reads one file as a track: its name, its palette of units, and its form."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from kernmens.diagnostics import Span, quote
from kernmens.notations.sequencer import values
from kernmens.notations.sequencer.documents import Entry, Value, read_document
from kernmens.notations.sequencer.properties import ALIASES, PROPERTIES, READ_KEY, Setting, read_property
from kernmens.notations.sequencer.values import BadValueError, Reader
from kernmens.notations.source import Source

_TRACK_KEYS = ("nombre", "complementos", "forma", "unidades")
_UNIT_KEYS = ("forma", "reiterar", "clave", *PROPERTIES, *ALIASES)
_MOST_TIMES = 10**9


class Reference(NamedTuple):
    name: str
    span: Span


@dataclass(slots=True)
class Unit:
    """A unit with a `form` plays other units, and one without it sounds."""

    span: Span
    form: list[Reference] | None = None
    times: int = 1
    settings: dict[str, Setting] = field(default_factory=dict)
    calls: dict[str, Setting] = field(default_factory=dict)  # by function of the plugin: its arguments by property
    faulty: bool = False  # so what it would play is not known


@dataclass(slots=True)
class Track:
    source: Source
    name: str
    top: Unit  # it holds the form of the track
    units: dict[str, Unit] = field(default_factory=dict)
    plugin: Setting | None = None


def read_track(source: Source) -> Track:
    document = read_document(source)
    if not isinstance(entries := document.content, dict):
        message = "a track is a mapping, with the keys `forma` and `unidades`"
        help = "write `forma: [a]`, and under `unidades:` the unit `a`"
        raise source.refuse("invalid-value", message, document.span, help)
    stem = "" if source.name.startswith("<") else Path(source.name).stem
    track = Track(source, stem, Unit(entries["forma"].key if "forma" in entries else document.span, []))
    for name, entry in entries.items():
        if name not in _TRACK_KEYS:
            source.add(*values.unknown_key(name, entry.key, _TRACK_KEYS))
    given = {name: entry for name, entry in entries.items() if entry.value.content is not None}
    if "nombre" in given:
        track.name = _read(source, "nombre", values.text, given["nombre"]) or stem
    if plugin := given.get("complementos"):
        track.plugin = Setting(_read(source, "complementos", values.text, plugin), plugin.key)
    if "forma" in given:
        track.top.form = _read(source, "forma", _form, given["forma"]) or []
    palette = _read(source, "unidades", _mapping, given["unidades"]) if "unidades" in given else None
    if palette is None and source.failed:
        track.top.form = []  # each name in it would echo that fault
    track.units = {name: _unit(track, name, entry) for name, entry in (palette or {}).items()}
    return track


def _read(source: Source, key: str, reader: Reader, entry: Entry) -> Any:
    """Return the value of an entry, or report its faults and return None."""
    try:
        return reader(entry.value)
    except BadValueError as error:
        error.report(source, key)
        return None


def _mapping(value: Value) -> dict[str, Entry]:
    if value.content is not None and not isinstance(value.content, dict):
        raise values.expected("a mapping", value)
    return value.content or {}


def _form(value: Value) -> list[Reference]:
    return values.read_all((lambda item: Reference(values.text(item), item.span), item) for item in value.items())


def _unit(track: Track, name: str, entry: Entry) -> Unit:
    source = track.source
    entries = _read(source, name, _mapping, entry)
    unit = Unit(entry.key, faulty=entries is None)
    stated: dict[str, str] = {}  # how each key is spelled
    # Later ones win: stated keys over merged ones, and `alteraciones` or `modo` over what `clave` leaves out.
    for key in sorted(entries or (), key=lambda key: (not entries[key].merged, key != "clave")):
        entry, meaning = entries[key], ALIASES.get(key, key)
        if meaning in stated:
            message = f"{quote(key)} is another name for {quote(stated[meaning])}"
            source.add("duplicate-name", message, entry.key, see=(entries[stated[meaning]].key, "first given here"))
        if not entry.merged:
            stated[meaning] = key
        try:
            if key in _UNIT_KEYS:
                _read_setting(unit, meaning, entry, source)
            elif track.plugin and isinstance(arguments := entry.value.content, dict):
                unit.calls[key] = Setting(_arguments(arguments), entry.key)
            else:
                unit.faulty = True
                source.add(*values.unknown_key(key, entry.key, _UNIT_KEYS))
        except BadValueError as error:
            unit.faulty = True
            error.report(source, key)
    return unit


def _read_setting(unit: Unit, key: str, entry: Entry, source: Source) -> None:
    """A key with no value has its default."""
    value, empty = entry.value, entry.value.content is None
    if key == "forma":
        unit.form = None if empty else _form(value)
    elif key == "reiterar":
        unit.times = 1 if empty else values.integer(0, _MOST_TIMES)(value)
        if not unit.times:
            help = "`reiterar` counts all the times that a unit plays; 1 is once"
            source.add("ineffective-setting", "with `reiterar: 0` a unit never plays", entry.key, help)
    elif key == "clave":
        found = READ_KEY(Value(value.span, {}) if empty else value)
        unit.settings |= {name: Setting(number, entry.key) for name, number in found.items()}
    else:
        unit.settings[key] = Setting(read_property(key, value), entry.key)
        if key == "dinamicas" and not all(0 <= level <= 1 for level in unit.settings[key].value):
            message = "dynamics run from 0 to 1, and one beyond that is taken as 0 or 1"
            source.add("ineffective-setting", message, entry.key, "write values from 0 to 1")


def _arguments(entries: dict[str, Entry]) -> dict[str, Value]:
    known = [name for name in (*PROPERTIES, *ALIASES) if ALIASES.get(name, name) not in ("forma", "revertir")]
    if faults := [values.unknown_key(name, entry.key, known) for name, entry in entries.items() if name not in known]:
        raise BadValueError(*faults)
    return {ALIASES.get(name, name): entry.value for name, entry in entries.items()}
