"""Optional dependencies."""

import importlib
from types import ModuleType


class MissingExtraError(ImportError):
    pass


def require(module: str, extra: str) -> ModuleType:
    """Import a module, or say which extra installs it."""
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        if error.name is None or not module.startswith(error.name):
            raise
        message = (
            f'this needs {error.name}, from the extra `{extra}`; in a clone of kernmens, run: pip install ".[{extra}]"'
        )
        raise MissingExtraError(message, name=error.name) from None
