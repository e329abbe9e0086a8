"""Writes a score as MEI."""

import os
from typing import BinaryIO

from kernmens.diagnostics import Diagnostic
from kernmens.model.score import Score
from kernmens.writing.gate import export


def write(score: Score, target: str | os.PathLike[str] | BinaryIO) -> list[Diagnostic]:
    """Write MEI 5 to a path or a binary file, and return a warning for each kind of thing that is left out.

    A score with **kern in it needs the extra `render`.
    """
    from kernmens import render

    export(target, render.mei(score).encode())
    return render.mei_warnings(score)
