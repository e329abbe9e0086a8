"""Builds a token of **fing from its parse tree."""

from typing import Any

from kernmens.model.markings import Fingering
from kernmens.syntax.generated.FingListener import FingListener


class FingeringListener(FingListener):  # type: ignore[misc]
    def exitFingering(self, ctx: Any) -> None:
        self.value = Fingering(tuple(tuple(finger.start.text for finger in note.finger()) for note in ctx.note()))
