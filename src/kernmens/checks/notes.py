"""Single notes and chords: their signifiers, pitches and durations."""

from bisect import insort
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction

from kernmens.checks import fermatas, signifiers
from kernmens.checks.common import warn_at_cell
from kernmens.diagnostics import quote
from kernmens.diagnostics.findings import Finding
from kernmens.model.rhythm import QUARTER, NoteValue
from kernmens.model.tokens import BROKEN, UNUSUAL, Token
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.reading import Reading

_LOWEST, _HIGHEST = 12, 120  # C0, the lowest C of a 32-foot organ stop, and C9, an octave above the piano
_SHORTEST, _LONGEST = Fraction(4, 1024), 64
_STEMLESS = 4 * QUARTER  # such a unison of two players can only be shown by two heads
_LONE = 2  # a tuplet that does not add up is a typo if it has no more notes than this


def check(reading: Reading) -> None:
    grid, records = reading.grid, reading.grid.records
    signifiers.check_undeclared(reading)
    verdicts: dict[int, tuple[list[Finding], bool]] = {}  # by the identity of a token
    tuplets = []
    for cell in grid.flagged(UNUSUAL):
        if id(cell.token) not in verdicts:
            verdicts[id(cell.token)] = _judge(cell.token)
        findings, rare = verdicts[id(cell.token)]
        for finding in findings:
            if finding.code != "uneven-chord" or not records.report.has(finding.code):
                records.place(finding, cell.line, cell.field, cell.subspine.spine)
        if rare:
            tuplets.append(cell)
    _lone_tuplets(grid, tuplets)
    fermatas.check(reading)


def _judge(token: Token) -> tuple[list[Finding], bool]:
    """Return what is wrong with a token wherever it stands, and whether it is part of a rare tuplet."""
    if token.flags & BROKEN:
        return [], False
    findings: list[Finding] = []
    rare, is_chord = False, len(token.subtokens) > 1
    for subtoken, offset in zip(token.subtokens, token.offsets, strict=True):
        text, pitch, value, marks = subtoken.text, subtoken.pitch, subtoken.value, subtoken.marks
        findings += [finding.shifted(offset) for finding in signifiers.findings(subtoken, in_chord=is_chord)]
        if pitch and not _LOWEST <= pitch.midi <= _HIGHEST and not marks.rest:
            message = f"{quote(text)} is {pitch.name}, {'below' if pitch.midi < _LOWEST else 'above'} any instrument"
            findings.append(Finding("extreme-pitch", message, offset, offset + len(text)))
        if isinstance(value, NoteValue) and not marks.grace:
            rare = rare or _rare_factor(value) > 1
            if not _SHORTEST <= value.base <= _LONGEST:
                fault = "shorter than a 1024th note" if value.base < 1 else "longer than two maximas"
                findings.append(Finding("suspicious-duration", f"{quote(text)} is {fault}", offset, offset + len(text)))
    if is_chord:
        findings += _chord(token)
    return findings, rare


def _chord(token: Token) -> Iterator[Finding]:
    seen = set()
    for subtoken, offset in zip(token.subtokens, token.offsets, strict=True):
        pitch = subtoken.pitch
        if pitch and not subtoken.marks.rest:
            key = pitch.midi, pitch.alter, subtoken.marks.custom
            if key in seen and subtoken.ticks < _STEMLESS:
                message = f"the chord {quote(token.text)} has {pitch.name} twice"
                yield Finding("duplicate-pitch", message, offset, offset + len(subtoken.text))
            seen.add(key)
    graces = [bool(subtoken.marks.grace) for subtoken in token.subtokens]
    if any(graces) and any(subtoken.ticks for subtoken in token.subtokens):
        odd = graces.index(not graces[0])
        text, start = token.subtokens[odd].text, token.offsets[odd]
        fault = "takes time in a chord of grace notes" if graces[0] else "is a grace note in a chord that takes time"
        yield Finding("grace-in-chord", f"{quote(text)} {fault}, {quote(token.text)}", start, start + len(text))
    elif any(subtoken.ticks != token.ticks for subtoken in token.subtokens):
        message = (
            f"the notes of {quote(token.text)} differ in length; the first sets the pace, here and in any such chord"
        )
        yield Finding("uneven-chord", message, 0, len(token.text))


def _rare_factor(value: NoteValue) -> int:
    """Return what is left of a duration's number without its twos and threes: 5 for quintuplets, 31 for `124`."""
    factor = value.base.denominator
    for prime in (2, 3):
        while factor % prime == 0:
            factor //= prime
    return factor


def _lone_tuplets(grid: Grid, cells: list[Cell]) -> None:
    """The notes of a true tuplet add up to a plain duration. A mistyped number has no fellows to do that with."""
    groups: defaultdict[tuple[int, int], list[tuple[Cell, int]]] = defaultdict(list)
    for cell in cells:
        factors = [_rare_factor(s.value) if isinstance(s.value, NoteValue) else 1 for s in cell.token.subtokens]
        for factor in set(factors) - {1}:
            groups[grid.track(cell.subspine.spine).staff, factor].append((cell, factors.index(factor)))
    for (_, factor), group in groups.items():
        durations = (cell.token.subtokens[member].duration for cell, member in group)
        if len(group) > _LONE or _rare_factor(NoteValue(sum(durations, Fraction(0)))) == 1:
            continue
        for cell, member in group:
            if not grid.has_recovered_line(cell.line, cell.line):
                text = quote(cell.token.subtokens[member].text)
                message = f"{text} belongs to a tuplet of {factor}, and no other notes complete it"
                warn_at_cell(grid, "suspicious-duration", message, cell, member)
                insort(grid.recovered_lines, cell.line)
