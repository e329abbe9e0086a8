"""The functions that a pickle of format 2 calls to make a score or an event again."""

from typing import Any

from kernmens.diagnostics import Span
from kernmens.loading import pickling
from kernmens.loading.contents import Contents, nth_score, whole_score
from kernmens.loading.document import Document
from kernmens.loading.options import AS_WRITTEN, Choices

__all__ = ["contents_of", "nth_score", "stored_document", "stored_event", "stored_import", "whole_score"]

contents_of, stored_event = Contents, pickling.event


def _fields(version: int, name: str, source: str | bytes | None, choices: Choices, *added: Any) -> dict[str, Any]:
    """Return the fields of today. Then **mens was read as it is written, unless the choices said otherwise."""
    findings = [(Span(*span), code, message) for span, code, message in added]
    return {"name": name, "source": source, "choices": AS_WRITTEN | choices, "added": findings}


def stored_document(*arguments: Any) -> Document:
    return pickling.document(**_fields(*arguments))


def stored_import(arguments: tuple[Any, ...], *imported: Any) -> Document:
    return pickling.imported_document(_fields(*arguments), *imported)
