"""Checking one file. It makes no note objects, and does not even import their classes."""

from typing import Unpack

from kernmens.diagnostics import Diagnostic
from kernmens.loading.collector import collector_paused
from kernmens.loading.document import Document, Source
from kernmens.loading.options import Choices, Options


@collector_paused()
def validate(source: Source, **options: Unpack[Choices]) -> list[Diagnostic]:
    """All that there is to say of a file, of every severity, in file order. The options are those of `load`."""
    return Document.from_source(source, Options(**options)).diagnostics()


def validate_text(text: str, **options: Unpack[Choices]) -> list[Diagnostic]:
    """Check a text, as `validate` does a file."""
    return Document.from_text(text, Options(**options)).diagnostics()
