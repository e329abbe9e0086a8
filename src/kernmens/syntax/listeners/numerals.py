"""Builds a Roman numeral of **harm from its parse tree."""

from typing import Any, NamedTuple

from kernmens.syntax.engine import MeaningError
from kernmens.syntax.generated.HarmListener import HarmListener

_THIRDS = (7, 9, 11, 13)


class WrittenChord(NamedTuple):
    """A chord before its key is known."""

    numeral: str  # with its alteration and its `o` or `+`, or a name such as `Gn`
    intervals: tuple[tuple[str, int], ...]  # each a quality, which may be empty, and a number
    inversion: int | None
    secondary: tuple[str, ...]
    is_unnamed: bool  # the numeral is a bass, and the intervals are all that stands above it


class WrittenHarmony(NamedTuple):
    chord: WrittenChord | None  # None for a rest
    implied: bool
    alternate: WrittenChord | None


class NumeralListener(HarmListener):  # type: ignore[misc]
    def __init__(self) -> None:
        self._chords: list[WrittenChord] = []

    def exitChord(self, ctx: Any) -> None:
        numeral = "".join(part.getText() for part in (ctx.degree(), ctx.triad(), ctx.named()) if part)
        intervals = tuple(_interval(interval, bool(ctx.unnamed())) for interval in ctx.interval())
        inversion = "abcdefg".index(ctx.inversion().start.text) if ctx.inversion() else None
        secondary = tuple(key.getText()[1:] for key in ctx.secondary())
        self._chords.append(WrittenChord(numeral, intervals, inversion, secondary, bool(ctx.unnamed())))

    def exitHarmony(self, ctx: Any) -> None:
        chord = None if ctx.rest() else self._chords[0]
        self.value = WrittenHarmony(chord, bool(ctx.implied()), self._chords[-1] if ctx.alternate() else None)


def _interval(ctx: Any, is_unnamed: bool) -> tuple[str, int]:
    quality, number = ctx.start.text if ctx.QUALITY() else "", int(ctx.stop.text)
    if not (quality or is_unnamed or number in _THIRDS):
        raise MeaningError("an inversion is a letter, as in `Ib` and `V7c`, and not a figure", ctx)
    if quality in ("m", "M", "P") and (quality == "P") != ((number - 1) % 7 in (0, 3, 4)):
        raise MeaningError(f"there is no interval {quality}{number}", ctx)
    return quality, number
