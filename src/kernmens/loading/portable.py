"""Sends a user's function to another process, though it is a lambda or was defined in a script or a notebook."""

import pickle
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

V = TypeVar("V")


@dataclass(frozen=True, slots=True)
class Portable(Generic[V]):
    """A value that is pickled with its code, by cloudpickle, and with the import path that its modules are on."""

    value: V

    def __reduce__(self) -> tuple[Callable[..., Any], tuple[bytes, list[str]]]:
        import cloudpickle

        return _arrive, (cloudpickle.dumps(self.value), [str(Path(entry).absolute()) for entry in sys.path])


def _arrive(data: bytes, import_path: list[str]) -> Portable[Any]:
    """Unpickle a value. The sender's folders are searched only for a module that is missing, and then last."""
    try:
        return Portable(pickle.loads(data))
    except ModuleNotFoundError:
        sys.path += [entry for entry in import_path if entry not in sys.path]
        return Portable(pickle.loads(data))
