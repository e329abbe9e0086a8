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
_STRAYS = ".,'`|/\\"  # at an end of a token, these are slips of the hand
_LOOKALIKES = str.maketrans("\u266f\u266d\u266e\u00b0", "#-no")
_FLATS = _LOOKALIKES | {ord("b"): ord("-")}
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
    slips = [(cell, finding) for cell, finding in refused if finding.code == "malformed-marking"]
    is_dialect = len(slips) >= max(_DIALECT_TOKENS, _DIALECT_SHARE * len(cells))
    counts = Counter(cell.text for cell, _ in slips)
    habits = {
        cell.position: cell
        for cell, _ in (refused if is_dialect else slips)
        if is_dialect or counts[cell.text] >= _HABIT
    }
    if first := next(iter(habits.values()), None):
        message = f"{quote(first.text)} is not {READERS[track.type].noun} that kernmens can read"
        message += f", and nor are {len(habits) - 1} more tokens of this spine"
        grid.records.report.add("private-dialect", message, grid.records.span(*first.position), spine=track.number)
    others = [(cell, finding) for cell, finding in refused if cell.position not in habits]
    if len(others) - len(slips) >= max(_DIALECT_TOKENS, len(cells) / 2):  # the header is wrong, and not each token
        others = others[:1]
    for cell, finding in others:
        grid.records.place(finding, cell.line, cell.field, cell.spine)


def _fault(kind: str, text: str) -> Finding | None:
    reader, content = READERS[kind], stated(kind, text).content
    if text[0] in "*!=" or "." in text.split(" ") or not content.strip("?"):
        return None  # the reader of the grid has reported the first two, and `???` is an editor's doubt
    refusal = reader.refusal(content)
    has_length = kind == "**dynam" and text[0].isdigit()  # `4f` is a dynamic only in **dyn
    respelled = text.translate(_FLATS if reader is FIGURES else _LOOKALIKES)
    is_misspelled = respelled != text and reader.value(stated(kind, respelled).content) is not None
    if (refusal or has_length) and not is_misspelled and (other := _other_kind(text, reader)):
        return Finding("misplaced-token", f"{quote(text)} is {other}, but this is a {kind} spine", 0, len(text))
    if refusal is None:
        return None
    meant = respelled if is_misspelled else text.strip(_STRAYS) or "."
    is_clear = meant == "." or reader.value(stated(kind, meant).content)
    rewrite = Rewrite(f"write {quote(meant)}", 0, len(text), meant, safe=False) if is_clear else None
    message, shift = f"{quote(text)} is not {reader.noun}: {refusal.reason}", len(text) - len(content)
    return Finding("malformed-marking", message, refusal.start + shift, refusal.end + shift, None, rewrite)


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
