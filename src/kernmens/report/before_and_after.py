"""The two sides of a changed measure, as small scores for the engraver."""

from collections.abc import Sequence

from kernmens.analysis.comparing import ComparedPassage
from kernmens.analysis.differences import Shown
from kernmens.model.measure import Measure
from kernmens.model.score import Score
from kernmens.render import HIGHLIGHT
from kernmens.render.engraver import Job
from kernmens.report.excerpts import Excerpts

NEW = "#1a7f37"


class BeforeAndAfter:
    def __init__(self, old: Score, new: Score, everything: bool) -> None:
        self._old, self._new = (Excerpts(score, markings=True, layout=everything) for score in (old, new))

    def jobs(self, passage: ComparedPassage) -> tuple[Job | None, Job | None]:
        """Return the jobs for the old side, with its changed notes in red, and for the new, with them in green."""
        old = [found.old for found in passage.differences if found.old and not isinstance(found.old, Measure)]
        new = [found.new for found in passage.differences if found.new and not isinstance(found.new, Measure)]
        # Both sides show the same parts, though a note that is added stands on only one.
        parts = self._old.parts_at(item.span for item in old) | self._new.parts_at(item.span for item in new)
        return _job(self._old, passage.old, old, HIGHLIGHT, parts), _job(self._new, passage.new, new, NEW, parts)


def _job(
    excerpts: Excerpts, measures: list[Measure], shown: Sequence[Shown], color: str, parts: set[int]
) -> Job | None:
    if not measures:
        return None
    colors = {item.span: color for item in shown}
    return excerpts.measures_job(measures[0].span.line - 1, len(measures), colors, parts)
