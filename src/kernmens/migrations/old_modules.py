"""Supplies the modules that older pickles name and that are gone, so that no stub need stay in their place.

`kernmens/__init__.py` imports this module, so it too imports nothing but `importlib`.
"""

import importlib
from importlib.machinery import ModuleSpec

_DROPPED = "migrations.format_1_internals"
# By old module, the one that has its names today.
_MOVED = {
    "api": _DROPPED,
    "api.batch": "loading.many_files",
    "api.errors": "loading.errors",
    "api.storing": "migrations.format_2",
    "midi.piece": "writing.midi.piece",
    "model.bearings": "model.degrees",
    "model.context": _DROPPED,
    "model.symbols": _DROPPED,
    "notations.music": "writing.timed.music",
    "reading.brackets": _DROPPED,
    "reading.builder": "migrations.format_1",
    "reading.contents": _DROPPED,
    "reading.measures": _DROPPED,
    "reading.pairing": _DROPPED,
    "reading.parts": _DROPPED,
    "reading.ties": _DROPPED,
    "syntax.finding": _DROPPED,
    "syntax.token": _DROPPED,
    "timed": _DROPPED,
    "timed.music": "writing.timed.music",
}


class OldModuleFinder:
    """Python asks it only for modules that it has found nowhere else."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        is_old = name.startswith("kernmens.") and name.removeprefix("kernmens.") in _MOVED
        return ModuleSpec(name, self, is_package=True) if is_old else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: object) -> None:
        names = vars(module)
        present = importlib.import_module(f"kernmens.{_MOVED[names['__name__'].removeprefix('kernmens.')]}")
        names.update({name: value for name, value in vars(present).items() if not name.startswith("__")})
