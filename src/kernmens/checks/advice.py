"""What a complete score usually states. None of it is a fault."""

from collections import defaultdict
from typing import NamedTuple

from kernmens.model.rhythm import Notation
from kernmens.reading.reading import Reading


class _Expected(NamedTuple):
    code: str
    noun: str
    keywords: tuple[str, ...]  # any of these kinds of interpretation states it
    in_each_spine: bool = True


_EXPECTED = (
    _Expected("no-clef", "clef", ("CLEF",)),
    _Expected("no-key-signature", "key signature", ("KEY_SIGNATURE",)),
    _Expected("no-key", "key", ("TONIC", "NO_KEY"), in_each_spine=False),
    _Expected("no-meter", "meter", ("METER", "NO_METER")),
    _Expected("no-tempo", "tempo", ("TEMPO",), in_each_spine=False),
)


def check(reading: Reading) -> None:
    grid, records = reading.grid, reading.grid.records
    tracks = [track for track in grid.tracks if track.notation is Notation.KERN and track.timed]
    if not tracks:
        return
    stated = defaultdict(set)  # by keyword, the spines
    for record in grid.tandems:
        stated[record.tandem.kind].add(record.spine)
    for code, noun, keywords, in_each_spine in _EXPECTED:
        having = set().union(*[stated[keyword] for keyword in keywords])
        lacking = [track for track in tracks if track.number not in having]
        everywhere = len(lacking) == len(tracks)
        if everywhere or (lacking and in_each_spine):
            track = lacking[0]
            message = f"{'the score' if everywhere else f'spine {track.number}'} states no {noun}"
            records.report.add(code, message, records.span(track.line, track.field))
    last = grid.bars[-1] if grid.bars else None
    if last is None or last.cells_before < len(grid.cells) or not (last.barline.final or len(last.barline.style) > 1):
        records.report.add("no-final-barline", "the score ends with no double barline", records.span(grid.last_line, 0))
    for index, bar in enumerate(grid.bars, 1):
        if bar.barline.final and (len(grid.cells) if bar is last else grid.bars[index].cells_before) > bar.cells_before:
            records.report.add("music-after-final-barline", "the music goes on after `==`", records.span(bar.line, 0))
