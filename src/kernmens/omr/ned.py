"""Has musicdiff work out OMR-NED, the normalised edit distance between the symbols of two pages."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import Any, NamedTuple

from kernmens.extras import MissingExtraError, require


class Distance(NamedTuple):
    edits: int
    symbols: int  # of the prediction and the truth together


def require_musicdiff() -> Any:
    """Return musicdiff, unless it is missing or would pass over files in silence."""
    with _quiet():
        musicdiff, version = require("musicdiff", "ned"), require("music21", "ned").__version__
    if int(version.partition(".")[0]) >= 10:
        advice = 'in a clone of kernmens, run: pip install ".[ned]"'
        raise MissingExtraError(f"musicdiff needs music21 9, not {version}; {advice}", name="music21")
    return musicdiff


def distance(prediction: str | None, truth: str) -> Distance | None:
    """Compare two Humdrum texts as musicdiff's own evaluation does. Return None if it cannot read the truth.

    A prediction that is missing, or that musicdiff cannot read or compare, is an empty page.
    """
    musicdiff = require_musicdiff()
    with _quiet():
        require("converter21", "ned").register()
        true = _annotated(musicdiff, truth, lenient=False)
        if true is None or not true.part_list:
            return None
        predicted = _annotated(musicdiff, prediction, lenient=True) if prediction else None
        empty = musicdiff.AnnScore(require("music21", "ned").stream.Score(), musicdiff.DetailLevel.Default)
        return (predicted and _compared(musicdiff, predicted, true)) or _compared(musicdiff, empty, true)


def _annotated(musicdiff: Any, text: str, *, lenient: bool) -> Any:
    """Return musicdiff's list of the symbols of a text, or None. Its readers raise all kinds of error."""
    music21 = require("music21", "ned")
    try:
        score = music21.converter.parseData(text, format="humdrum", acceptSyntaxErrors=lenient)
        first = score.scores[0] if isinstance(score, music21.stream.Opus) else score
        return musicdiff.AnnScore(first, musicdiff.DetailLevel.Default)
    except Exception:
        return None


def _compared(musicdiff: Any, predicted: Any, true: Any) -> Distance | None:
    try:
        _, edits = musicdiff.Comparison.annotated_scores_diff(predicted, true)
    except Exception:
        return None
    return Distance(edits, predicted.notation_size() + true.notation_size())


@contextmanager
def _quiet() -> Iterator[None]:
    """Keep what music21 and converter21 print about each odd token out of a table of figures."""
    with warnings.catch_warnings(action="ignore"), redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
        yield
