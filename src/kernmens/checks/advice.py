"""What a complete score usually states. None of it is a fault."""

from collections import defaultdict

from kernmens.model.rhythm import Notation
from kernmens.reading.reading import Reading

# The code, the keywords that satisfy it, and what is missing.
_EXPECTED = (
    ("no-clef", ("CLEF",), "clef"),
    ("no-key-signature", ("KEY_SIGNATURE",), "key signature"),
    ("no-key", ("TONIC", "NO_KEY"), "key"),
    ("no-meter", ("METER", "NO_METER"), "meter"),
    ("no-tempo", ("TEMPO",), "tempo"),
)


def check(reading: Reading) -> None:
    grid, records = reading.grid, reading.grid.records
    tracks = [track for track in grid.tracks if track.notation is Notation.KERN and track.timed]
    if not tracks:
        return
    stated = defaultdict(set)  # by keyword, the spines
    for sign in grid.tandems:
        stated[sign.tandem.kind].add(sign.spine)
    for code, keywords, what in _EXPECTED:
        having = set().union(*[stated[keyword] for keyword in keywords])
        lacking = [track for track in tracks if track.number not in having]
        everywhere = len(lacking) == len(tracks)
        if everywhere or (lacking and code not in ("no-tempo", "no-key")):
            track = lacking[0]
            message = f"{'the score' if everywhere else f'spine {track.number}'} states no {what}"
            records.report.add(code, message, records.span(track.line, track.field))
    last = grid.bars[-1] if grid.bars else None
    if last is None or last.cells_before < len(grid.cells) or not (last.barline.final or len(last.barline.style) > 1):
        records.report.add("no-final-barline", "the score ends with no double barline", records.span(grid.last_line, 0))
    for index in [index for index, bar in enumerate(grid.bars, 1) if bar.barline.final]:
        bar, *following = grid.bars[index - 1 : index + 1]
        if (following[0].cells_before if following else len(grid.cells)) > bar.cells_before:
            records.report.add("music-after-final-barline", "the music goes on after `==`", records.span(bar.line, 0))
