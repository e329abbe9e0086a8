"""When voices disagree about the time of a line: whom to believe, and whom to blame."""

from collections import Counter
from typing import NamedTuple

from kernmens.diagnostics import Related, quote
from kernmens.model.rhythm import Notation, Ticks, describe, to_ticks
from kernmens.model.tokens import Token
from kernmens.reading.cursors import LOST, SURE, SubspineCursor
from kernmens.reading.grid import Cell, Grid

_CANDIDATES = 4  # times that are weighed for one line
_LOOK_AHEAD = 200  # lines, for the end of the measure
_LOOK_BACK = 500  # cells, for a voice's last note


class Entry(NamedTuple):
    """A token on the line that is being read, in its column."""

    column: int
    cursor: SubspineCursor
    token: Token


class Line(NamedTuple):
    number: int
    starting: list[Entry]  # the voices that start a note
    holding: list[tuple[int, SubspineCursor]]  # the columns that have a null token
    lenient: bool  # a voice may wait with its next note


def find_onset(grid: Grid, line: Line, now: Ticks, after_bar: bool) -> tuple[Ticks, bool]:
    """Return the time of a line, and whether the trusted voices agree on it. If they do not, that is reported."""
    previous = grid.cells[-1].onset if grid.cells else 0
    trust = max(cursor.trust for _, cursor, _ in line.starting)
    ends = Counter(cursor.end for _, cursor, _ in line.starting if cursor.trust == trust and cursor.end >= previous)
    if trust < SURE or not ends:
        return (now if after_bar else _guess(line, ends, previous, now, trust)), True
    candidates = {end for end, _ in ends.most_common(_CANDIDATES)}
    candidates.add(min([*candidates, *(cursor.end for _, cursor in line.holding if cursor.trust == SURE)]))
    misfits = {time: _misfits(line, time) for time in candidates if time >= previous}
    fewest = min(map(len, misfits.values()))
    best = sorted(time for time in misfits if len(misfits[time]) == fewest)
    if not fewest:
        return best[0], True
    onset = best[0] if len(best) == 1 else next((time for time in best if _fills_measure(grid, line, time)), best[0])
    _report(grid, line, onset, *misfits[onset][0])
    for _, cursor, _ in misfits[onset]:
        cursor.trust = LOST
    return onset, False


def is_early_grace(grid: Grid, line: Line, now: Ticks) -> bool:
    """Tell whether a line holds only grace notes that stand above a note of another voice which comes before them."""
    if not all(cursor.trust == SURE and cursor.end > now and _is_grace(token) for _, cursor, token in line.starting):
        return False
    lines = grid.records.lines
    for text in lines[line.number + 1 : line.number + _LOOK_AHEAD]:
        if text[:1] in "!":
            continue
        fields = text.split("\t")
        if text[0] == "=" or len(fields) != lines[line.number].count("\t") + 1:
            return False
        if any(
            cursor.end == now and fields[c][0] not in ".*" and not _is_grace(cursor.tokens[fields[c]])
            for c, cursor in line.holding
        ):
            return all(fields[column] == "." for column, _, _ in line.starting)
    return False


def _is_grace(token: Token) -> bool:
    return bool(token.subtokens) and token.subtokens[0].marks.grace is not None


def report_early_grace(grid: Grid, line: Line, now: Ticks) -> None:
    column, cursor, token = line.starting[0]
    last = _last_note(grid, cursor)
    early = describe(cursor.end - now)
    message = f"the grace note {quote(token.text)} stands {early} before the end of its voice's last note"
    related = (Related(grid.span(last), "this still sounds"),) if last else ()
    span = grid.records.span(line.number, column)
    grid.records.report.add("early-grace-note", message, span, related=related, spine=cursor.track.number)


def _guess(line: Line, ends: Counter[Ticks], previous: Ticks, now: Ticks, trust: int) -> Ticks:
    """Guess the time of a line on which no trusted voice starts a note. It comes before any trusted note ends."""
    limit = min(
        (cursor.end for _, cursor in line.holding if cursor.trust > trust and cursor.end >= previous), default=None
    )
    for end, _ in ends.most_common():
        if (end > previous or trust > LOST) and (limit is None or end < limit):
            return end
    if limit is None:
        return max(now, previous)
    latest = limit - min(token.ticks for *_, token in line.starting)
    return latest if latest > previous else previous + (limit - previous) // 2


def _misfits(line: Line, time: Ticks) -> list[tuple[int, SubspineCursor, Token | None]]:
    """Return the trusted voices that are wrong if the line starts at this time."""
    wrong: list[tuple[int, SubspineCursor, Token | None]] = [
        entry for entry in line.starting if entry.cursor.end != time
    ]
    wrong += [
        (c, cursor, None)
        for c, cursor in line.holding
        if cursor.end < time or (cursor.end == time and not line.lenient)
    ]
    return [(column, cursor, token) for column, cursor, token in wrong if cursor.trust == SURE]


def _fills_measure(grid: Grid, line: Line, time: Ticks) -> bool:
    """Tell whether a voice that starts a note at this time then ends its measure where the meter says."""
    column, cursor = next(((column, cursor) for column, cursor, _ in line.starting if cursor.end == time), (0, None))
    if cursor is None or cursor.subspine.meter is None or not grid.bars:
        return False
    lines, full = grid.records.lines, to_ticks(cursor.subspine.meter.duration)
    if grid.bars[-1].cells_before == len(grid.cells):  # this line starts a measure, so the one before it is in question
        return time - (grid.bars[-2].onset if len(grid.bars) > 1 else 0) == full
    tabs = lines[line.number].count("\t")
    for text in lines[line.number : line.number + _LOOK_AHEAD]:
        if text.startswith("="):
            return time - grid.bars[-1].onset == full
        if text[:1] not in "*!":
            if text.count("\t") != tabs:
                break
            field = text.split("\t")[column]
            time += 0 if field == "." else cursor.tokens[field].ticks
    return False


def _last_note(grid: Grid, cursor: SubspineCursor) -> Cell | None:
    recent = grid.cells[: -_LOOK_BACK - 1 : -1]
    return next((cell for cell in recent if cell.subspine.id == cursor.subspine.id), None)


def _report(grid: Grid, line: Line, onset: Ticks, column: int, cursor: SubspineCursor, token: Token | None) -> None:
    last = _last_note(grid, cursor)
    before = quote(last.token.text) if last else "the note before it"
    if token is None:
        code, verdict = "voice-gap", "may be too short, or the next note is missing"
        message = f"a null token holds a note on, but {f'{before} has ended' if last else 'this voice has none'}"
    elif cursor.end > onset:
        code, verdict = "note-overlap", "may be too long"
        message = f"{quote(token.text)} starts while {before} still sounds, {describe(cursor.end - onset)} too early"
    else:
        code, verdict = "voice-gap", "may be too short, or a rest is missing after it"
        message = f"{quote(token.text)} starts {describe(onset - cursor.end)} after {before} has ended"
    related = (Related(grid.span(last), f"this {verdict}"),) if last else ()
    if last:
        grid.recovered_lines.append(last.line)
    help = None
    # Sources leave perfection unmarked, so a mensural voice may be right and still not add up.
    voices = [*(entry.cursor for entry in line.starting), *(cursor for _, cursor in line.holding)]
    if any(voice.track.notation is Notation.MENS for voice in voices):
        code, (cause, help) = "mensural-out-of-step", _proportion(grid, voices)
        message += cause
    span = grid.records.span(line.number, column)
    grid.records.report.add(code, message, span, help=help, related=related, spine=cursor.track.number)


def _proportion(grid: Grid, voices: list[SubspineCursor]) -> tuple[str, str | None]:
    """Return what a message and its help say of a sign that sets one voice against the others."""
    signs = {cursor.track.number: sign.sign if (sign := cursor.subspine.mensuration) else "" for cursor in voices}
    marks = {spine: sign.strip("CcOo.") for spine, sign in signs.items()}
    if len(set(marks.values())) < 2:
        return "", None
    spine = max(marks, key=lambda spine: (bool(marks[spine].strip("|")), len(marks[spine])))
    help = (
        "to apply it, leave out `--no-proportions`, or `proportions=False`"
        if grid.mensural.proportions is False
        else None
    )
    return f"; spine {spine} is under the proportion {quote(signs[spine])}", help
