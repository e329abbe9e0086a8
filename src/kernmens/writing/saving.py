"""Saves a score as Humdrum."""

import os
from contextlib import suppress
from pathlib import Path

from kernmens.loading.contents import document_of
from kernmens.loading.document import Source
from kernmens.loading.scores import dumps
from kernmens.model.score import Score
from kernmens.writing.gate import export, save_humdrum


def dump(score: Score, path: Source) -> None:
    """Write the bytes that were read, or UTF-8 if a text was, to a binary file or atomically to a path.

    A transformed score that goes back to its own file keeps that file's encoding and line ends. FileExistsError is
    raised if the path holds a score in another notation, or more scores than are written.
    """
    if not isinstance(path, str | os.PathLike):
        return export(path, saved_bytes(score))
    return save_humdrum(os.fspath(path), saved_bytes(score, os.fspath(path)))


def saved_bytes(score: Score, path: str | None = None, encoding: str = "utf-8") -> bytes:
    """Return a score as it is to be saved at a path. `encoding` is for one that is new there."""
    text, saved_as = dumps(score), document_of(score).saved_as
    if score._data is not None:
        return score._data
    with suppress(OSError):
        if path and saved_as and Path(path).samefile(saved_as.path):
            return saved_as.encode(text)
    return text.encode(encoding, "surrogatepass" if encoding == "utf-8" else "xmlcharrefreplace")
