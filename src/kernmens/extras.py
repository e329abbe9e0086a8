"""Optional dependencies."""

import importlib
import importlib.util
from typing import Any


class MissingExtraError(ImportError):
    pass


class WrongRuntimeError(ImportError):
    pass


def require_installed(module: str, extra: str) -> None:
    """Say which extra installs a module that is missing."""
    try:
        found = importlib.util.find_spec(module)
    except ImportError:  # its parent is missing
        found = None
    if found is None:
        message = (
            f'this needs {module}, from the extra `{extra}`; in a clone of kernmens, run: pip install ".[{extra}]"'
        )
        raise MissingExtraError(message, name=module)


def require(module: str, extra: str) -> Any:
    require_installed(module, extra)
    return importlib.import_module(module)
