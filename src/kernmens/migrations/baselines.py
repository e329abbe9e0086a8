"""Lets a baseline of an earlier edition of the checks excuse a fault that now has another code or another place."""

from collections import defaultdict
from typing import Any

from kernmens.diagnostics import Diagnostic
from kernmens.migrations.codes import RENAMED

_SLURS, _PHRASES = ("unclosed-slur", "unopened-slur"), ("unclosed-phrase", "unopened-phrase")
_BEAMS = ("unclosed-beam", "unopened-beam", "reversed-beam")
_LENGTHS = ("measure-too-long", "measure-too-short")
_TIES = ("unclosed-tie", "unopened-tie")
_GARBLED = ("two-pitches", "two-durations", "missing-pitch", "missing-duration", "field-count", "mixed-record")
# By present code, those under which the second edition may have the same fault on record, and then the first.
_IN_SECOND = {
    **dict.fromkeys(_LENGTHS, _LENGTHS),
    **dict.fromkeys(("stray-words", "lost-star"), _GARBLED),
    "wrong-header": (*_GARBLED, "misplaced-accidental"),
    "mismatched-brackets": (*_SLURS, *_PHRASES),
    "early-grace-note": ("note-overlap", "voice-gap"),
    "html-escape": ("misplaced-signifier", "two-pitches"),
    "spreadsheet-barlines": ("bare-duration",),
}
_IN_FIRST = {
    **_IN_SECOND,
    **dict.fromkeys(_SLURS, _SLURS),
    **dict.fromkeys(_PHRASES, _PHRASES),
    **dict.fromkeys((*_BEAMS, "restated-beams"), _BEAMS),
    **dict.fromkeys((*_LENGTHS, "irregular-measure", "sparse-barlines"), _LENGTHS),
    **dict.fromkeys(("barline-mismatch", "own-repeat"), ("barline-mismatch",)),
    **dict.fromkeys(("missing-barline", "unbarred-spine"), ("missing-barline",)),
    "cut-edge": (*_SLURS, *_PHRASES, *_BEAMS, *_TIES, "measure-too-short", "unpaired-repeat", "spine-ends-in-note"),
    "bare-duration": ("missing-pitch",),
    "grace-in-chord": ("uneven-chord",),
    "unmeasured-notes": ("missing-duration",),
}
_FORMERLY = {1: _IN_FIRST, 2: _IN_SECOND}
OLD_CODES = frozenset(code for codes in _IN_FIRST.values() for code in codes)
_REACH = 16  # measures within which the blame may have moved


def upgraded(entry: dict[str, Any]) -> dict[str, Any]:
    """Return an entry with the present name of its code."""
    return entry | {"code": RENAMED.get(entry["code"], entry["code"])}


def editions(baseline: dict[str, Any]) -> dict[str, int]:
    """Return, by file, the edition of the checks that recorded it. The first named none; the second had `earlier`."""
    usual = dict.fromkeys(baseline["files"], baseline.get("rules", 1))
    return usual | dict.fromkeys(baseline.get("earlier", ()), 1) | dict(baseline.get("editions", {}))


def without(
    new: dict[int, Diagnostic], entries: list[tuple[str, int | None, int | None]], edition: int
) -> dict[int, Diagnostic]:
    """Return the findings that these unmatched entries do not excuse. Each is a code, a spine and a measure."""
    unused: defaultdict[str, list[tuple[int | None, int | None]]] = defaultdict(list)
    for code, spine, measure in entries:
        unused[code].append((spine, measure))
    left = {}
    for index, found in new.items():
        choices = [
            (distance, code, position)
            for code in _FORMERLY.get(edition, {}).get(found.code, ())
            for position, place in enumerate(unused[code])
            if (distance := _distance(found, *place)) <= _REACH
        ]
        if choices:
            _, code, position = min(choices)
            del unused[code][position]
        else:
            left[index] = found
    return left


def _distance(found: Diagnostic, spine: int | None, measure: int | None) -> int:
    """In another spine, only the same measure counts."""
    apart = abs(found.measure - measure) if isinstance(measure, int) and found.measure is not None else 0
    return apart if spine == found.spine else _REACH + apart
