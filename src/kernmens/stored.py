"""The one entry point through which scores and their values are pickled.

A pickle names `restore` and the public name of each value, and no other module. So the code may move freely, and
`migrations/` can bring the fields of an older format up to date.
"""

import dataclasses
import importlib
from enum import Enum
from operator import attrgetter
from typing import Any, TypeVar

FORMAT = 3

T = TypeVar("T", bound=type)
Recipe = tuple[Any, ...]


def restore(version: int, name: str, fields: dict[str, Any]) -> Any:
    """Make a value again. `name` is that of a public class, such as `omr.Edit`, or of a function in `pickling`."""
    if version > FORMAT:
        raise ValueError(f"this was pickled in format {version}, which needs a newer kernmens")
    module = importlib.import_module("kernmens.loading.pickling" if name.islower() else "kernmens")
    return attrgetter(name)(module)(**fields)


def recipe(name: str, /, **fields: Any) -> Recipe:
    """Return what `__reduce__` must, to have `restore` make a value."""
    return restore, (FORMAT, name, fields)


def stored(cls: T) -> T:
    """Let a public dataclass, named tuple or enum be pickled by its name and its fields."""
    cls.__reduce_ex__ = _reduce  # type: ignore[assignment]
    cls.__setstate__ = _fill_from_old_pickle  # type: ignore[attr-defined]
    return cls


def _reduce(value: Any, protocol: int) -> Recipe:
    name, package = type(value).__name__, type(value).__module__.split(".")[1]
    name = name if name in importlib.import_module("kernmens").__all__ else f"{package}.{name}"
    if isinstance(value, Enum):
        return recipe(name, value=value.value)
    is_dataclass = dataclasses.is_dataclass(type(value))
    names = [field.name for field in dataclasses.fields(value) if field.init] if is_dataclass else value._fields
    return recipe(name, **{field: getattr(value, field) for field in names})


def _fill_from_old_pickle(value: Any, state: list[Any]) -> None:
    """Formats 1 and 2 named the classes themselves, and filled their slots in order."""
    importlib.import_module("kernmens.migrations.values").fill(value, state)
