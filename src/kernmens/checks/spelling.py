"""Unknown interpretations that are one slip away from a known one. Part of the family `interpretations`."""

from kernmens.checks.common import guessed_fix
from kernmens.diagnostics import quote
from kernmens.reading.grid import Grid
from kernmens.syntax.cache import Memo
from kernmens.syntax.guesses import LONGEST, first_valid

_TYPES = ("**kern", "**mens", "**dynam", "**text")
_OTHER_TYPES = frozenset({"**ekern", "**akern", "**bkern", "**dyn", "**test", "**next", "**cens", "**dens", "**mesh"})
_KEYWORDS = ("*clef", "*met", "*staff", "*part")
# Signs of Verovio's that are long enough for a near miss to be no coincidence.
_SWITCHES = tuple(f"*{off}{word}" for word in ("tremolo", "tuplet", "brackettup", "beamtup") for off in ("", "X"))
# These are so short that only another letter case, or punctuation after them, tells a slip.
_SHORT_SWITCHES = {
    sign.lower(): sign
    for word in ("ped", "8va", "8ba", "15ma", "15ba", "cue", "lig", "col")
    for sign in (f"*{word}", f"*X{word}")
}


def check(grid: Grid) -> None:
    for track in grid.tracks:
        if track.notation is None and track.type not in _OTHER_TYPES and track.type not in _TYPES:
            meant = next((known for known in _TYPES if is_near(track.type, known)), None)
            if meant:
                _warn(grid, track.line, track.field, track.type, meant, track.number)
    for record in grid.tandems:
        tandem = record.tandem
        if tandem.kind == "UNKNOWN" and (meant := _MEANT[tandem.text]) and grid.track(record.spine).notation:
            _warn(grid, record.line, record.field, tandem.text, meant, record.spine)


def _warn(grid: Grid, line: int, field: int, text: str, meant: str, spine: int) -> None:
    span, message = grid.records.span(line, field), f"{quote(text)} has no known meaning; is it {quote(meant)}?"
    grid.records.report.add("misspelled-interpretation", message, span, fix=guessed_fix(span, meant), spine=spine)


def is_near(text: str, word: str) -> bool:
    """Tell whether two texts differ in case alone, or by one letter that is lost, added, changed or swapped."""
    text, word = text.lower(), word.lower()
    if abs(len(text) - len(word)) > 1:
        return False
    at = next((i for i, (a, b) in enumerate(zip(text, word, strict=False)) if a != b), min(len(text), len(word)))
    left, right = text[at:], word[at:]
    swapped = left[:2] == right[1::-1] and left[2:] == right[2:]
    return left[1:] == right[1:] or left[1:] == right or left == right[1:] or swapped


def _meant(text: str) -> str | None:
    if len(text) > LONGEST or text.rstrip("y") in _SWITCHES:
        return None
    if (bare := text.lower().rstrip("*.:;,! ")) in _SHORT_SWITCHES and text != _SHORT_SWITCHES[bare]:
        return _SHORT_SWITCHES[bare]
    switches = (word for word in _SWITCHES if is_near(text, word) and text.startswith("*X") == word.startswith("*X"))
    candidates = [keyword + text[length:] for keyword, length in _NEAR_KEYWORDS[text[:_LONGEST_START]]]
    return first_valid(text, candidates) or next(switches, None)


def _near_keywords(text: str) -> list[tuple[str, int]]:
    """Return each keyword that the text nearly starts with, and the length of that start."""
    found = []
    for keyword in _KEYWORDS:
        for length in (len(keyword), len(keyword) - 1, len(keyword) + 1):
            # A letter before the keyword is a prefix with a meaning: `*omet`, `*Xpart`, `*ystaff`.
            prefixed = text[2:length] == keyword[1:] and text[1] != keyword[1]
            if is_near(text[:length], keyword) and not prefixed and not text.startswith(keyword):
                found.append((keyword, length))
    return found


_LONGEST_START = max(map(len, _KEYWORDS)) + 1
_NEAR_KEYWORDS = Memo(_near_keywords, 5_000)
_MEANT = Memo(_meant, 5_000)
