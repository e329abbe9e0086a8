"""Optional dependencies."""

import importlib
import importlib.util
from typing import Any


class MissingExtraError(ImportError):
    """An optional dependency is not installed."""


class WrongRuntimeError(ImportError):
    """The installed ANTLR runtime does not fit the generated parsers."""


def require_installed(module: str, extra: str) -> None:
    """Raise an error that names the extra to install, if a module is missing."""
    try:
        found = importlib.util.find_spec(module)
    except ImportError:  # its parent is missing
        found = None
    if found is None:
        advice = f'in a clone of kernmens, run: pip install ".[{extra}]"'
        raise MissingExtraError(f"this needs {module}, from the extra `{extra}`; {advice}", name=module)


def require(module: str, extra: str) -> Any:
    require_installed(module, extra)
    return importlib.import_module(module)
