"""Dynamics, figures, harmonies and fingerings that their grammars refuse."""

from collections import Counter
from functools import partial

from kernmens.checks import layout
from kernmens.diagnostics import quote
from kernmens.diagnostics.findings import Finding, Rewrite
from kernmens.model.tokens import BROKEN, CUSTOM, FINDINGS, UNTIMED
from kernmens.reading.grid import Grid, TextCell, Track
from kernmens.reading.reading import Reading
from kernmens.syntax.cache import Memo
from kernmens.syntax.durations import stated
from kernmens.syntax.markings import DYNAMIC, FIGURES, FINGERING, NUMERAL, READERS
from kernmens.syntax.token_reader import token_reader

# A spine is in a dialect of its own if so many of its tokens are refused, and they are this share of them.
_DIALECT_TOKENS, _DIALECT_SHARE = 5, 0.1
_HABIT = 4  # times that one spelling must stand in a spine to be meant


def check(reading: Reading) -> None:
    grid = reading.grid
    tokens: dict[int, list[TextCell]] = {track.number: [] for track in grid.tracks if track.type in READERS}
    for cell in grid.texts if tokens else ():
        if cell.spine in tokens:
            tokens[cell.spine].append(cell)
    for spine, cells in tokens.items():
        _check_spine(grid, grid.track(spine), cells)
    layout.check(grid)


def _check_spine(grid: Grid, track: Track, cells: list[TextCell]) -> None:
    faults = _FAULTS[track.type]
    refused = [
        (cell, finding)
        for cell in cells
        if (finding := faults[cell.text]) and not grid.has_recovered_line(cell.line, cell.line)
    ]
    counts = Counter(cell.text for cell, _ in refused)
    is_dialect = len(refused) >= max(_DIALECT_TOKENS, _DIALECT_SHARE * len(cells))
    habits = [cell for cell, _ in refused if is_dialect or counts[cell.text] >= _HABIT]
    if habits:
        message = f"{quote(habits[0].text)} is not {READERS[track.type].noun} that kernmens can read"
        message += f", and nor are {len(habits) - 1} more tokens of this spine"
        grid.records.report.add("private-dialect", message, grid.records.span(*habits[0].position), spine=track.number)
    for cell, finding in () if is_dialect else refused:
        if counts[cell.text] < _HABIT:
            grid.records.place(finding, cell.line, cell.field, cell.spine)


def _fault(kind: str, text: str) -> Finding | None:
    reader, content = READERS[kind], stated(kind, text).content
    if text[0] in "*!=" or "." in text.split(" ") or not content:
        return None  # the reader of the grid has reported the first two
    refusal = reader.refusal(content)
    has_length = kind == "**dynam" and text[0].isdigit()  # `4f` is a dynamic only in **dyn
    if (refusal or has_length) and (other := _other_kind(text, reader)):
        return Finding("misplaced-token", f"{quote(text)} is {other}, but this is a {kind} spine", 0, len(text))
    if refusal is None:
        return None
    shift = len(text) - len(content)
    start, end = refusal.start + shift, refusal.end + shift
    rewrite = None
    if end - start == 1 and not text[start].isalnum():
        meant = text[:start] + text[end:]
        if not meant or reader.value(stated(kind, meant).content):
            rewrite = Rewrite(f"write {quote(meant or '.')}", 0, len(text), meant or ".", safe=False)
    message = f"{quote(text)} is not {reader.noun}: {refusal.reason}"
    return Finding("malformed-marking", message, start, end, None, rewrite)


def _other_kind(text: str, reader: object) -> str | None:
    """Say what a token is, if it is a sound one of another kind of spine."""
    token = token_reader(None, False).tokens[text]
    if not token.flags & (BROKEN | CUSTOM | FINDINGS | UNTIMED):
        return "a rest" if token.subtokens[0].marks.rest else "a note"
    dynamic = DYNAMIC.value(text)
    if reader is not DYNAMIC and dynamic and dynamic.signs and not dynamic.words:
        return DYNAMIC.noun
    if reader is not NUMERAL and any(map(str.isdigit, text)) and FIGURES.value(text):
        return f"{FIGURES.noun} or {FINGERING.noun}" if FINGERING.value(text) else FIGURES.noun
    return None


_FAULTS: dict[str, Memo[str, Finding | None]] = {kind: Memo(partial(_fault, kind), 5_000) for kind in READERS}
