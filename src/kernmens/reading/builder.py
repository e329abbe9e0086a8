"""Opens pickles of format 1, which held all that reading had recorded. Nothing imports this module but such a pickle.

It is the first of the modules that they name and that are gone, so it supplies the others. What they hold is dropped,
and the lines of the file are read again.
"""

import sys
from types import ModuleType
from typing import Any

from kernmens.loading.document import Document
from kernmens.loading.options import AS_WRITTEN, Options
from kernmens.loading.storing import contents_of

_GONE = {
    "brackets": ("Beams",),
    "contents": ("Reading",),
    "measures": ("MeasureSpan",),
    "pairing": ("End", "Pairing"),
    "parts": ("PartMap",),
    "ties": ("Ties",),
}


class _Dropped:
    def __new__(cls, *fields: object) -> "_Dropped":
        return super().__new__(cls)


class Builder:
    """Becomes the builder of today, so that the score and the notes which refer to it need no change."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        grid = state["grid"]
        text = "".join(f"{line}\n" for line in grid.records.saved)
        dialect = any(track.dialect for track in grid.tracks if track.type in ("**kern", "**mens"))
        inferred = any(
            getattr(subtoken.value, "inferred", False) for cell in grid.cells for subtoken in cell[3].subtokens
        )
        choices = AS_WRITTEN | {"dialect": "skm" if dialect else None, "infer_rhythm": inferred, "max_size": len(text)}
        document = Document.from_text(text, Options(**choices))
        contents = contents_of(document, document.readings.index(document.reading_at(grid.start + 1)))
        self.__class__, self.__dict__ = type(contents), contents.__dict__  # type: ignore[assignment]


for _name, _classes in _GONE.items():
    _module = sys.modules[f"kernmens.reading.{_name}"] = ModuleType(f"kernmens.reading.{_name}")
    _module.__dict__.update(dict.fromkeys(_classes, _Dropped))
