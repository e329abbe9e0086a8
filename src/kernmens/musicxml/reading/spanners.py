"""Pairs the ties, slurs and beams of a part. An end that has no partner is left out, with a warning."""

from collections import defaultdict
from fractions import Fraction
from itertools import chain, islice
from typing import NamedTuple

from kernmens.loading.xml.findings import Findings
from kernmens.musicxml.reading.notes import ImportedNote, side_of

_LINK = "N"
_MOST_ELISIONS = 3
_UNFLAGGED = ("quarter", "half", "whole", "breve", "long", "maxima")
_BEAMS = {"begin": "L", "end": "J", "forward hook": "K", "backward hook": "k"}


class _Slur(NamedTuple):
    start: ImportedNote
    stop: ImportedNote


def time_order(note: ImportedNote) -> tuple[Fraction, int]:
    """Sort grace notes before their note, and those that end a measure before the next measure's."""
    grace = note.engraving.grace
    return note.onset, grace - (1 << 30) if grace > 0 else grace


def pair_ties(notes: list[ImportedNote], jumps: set[Fraction], findings: Findings) -> None:
    """Tie notes that are in time order. `jumps` are the times to which a repeat leads, or from which it leaves."""
    open_ties: defaultdict[int, list[ImportedNote]] = defaultdict(list)  # by MIDI number
    loose: list[ImportedNote] = []
    for note in notes:
        kinds = {tie.get("type") for tie in (*note.element.all("tie"), *note.notations("tied"))}
        if note.engraving.rest or not kinds:
            continue
        if "let-ring" in kinds:
            note.engraving.tied_to, note.engraving.layout = "[", "!LO:T:lv"
            kinds.discard("start")
        waiting = open_ties[note.pitch.midi]
        while waiting and waiting[0].measure < note.measure - 1:
            loose.append(waiting.pop(0))
        if kinds & {"stop", "continue"}:
            if starts := [n for n in waiting[-16:] if n.end <= note.onset and time_order(n) < time_order(note)]:
                start = min(
                    starts, key=lambda n: (-n.end, n.staff != note.staff, n.engraving.voice != note.engraving.voice)
                )
                waiting.remove(start)
                link, count = _LINK if start.staff != note.staff else "", 2 if start.end < note.onset else 1
                start.engraving.tied_to, note.engraving.tied_from = link + "[" * count, link + "]" * count
            elif note.onset in jumps:
                note.engraving.tied_from = "]"
            else:
                message = f"the tie to {note.pitch} comes from no note, and is left out"
                findings.add("unopened-tie", message, note.element.span)
        if kinds & {"start", "continue"}:
            waiting.append(note)
    loose += chain.from_iterable(open_ties.values())
    by_start = {(n.staff, n.onset, n.pitch): n for n in notes if n.duration and not n.engraving.rest} if loose else {}
    for note in loose:
        following, span = by_start.get((note.staff, note.end, note.pitch)), note.element.span
        if following and not following.engraving.tied_from:
            note.engraving.tied_to, following.engraving.tied_from = "[", "]"
            message = f"the tie from {note.pitch} has no end, and is led to the next note"
            findings.add("unclosed-tie", message, span, "if it is meant, end it there")
        elif note.end in jumps:
            note.engraving.tied_to = "["
        else:
            findings.add("unclosed-tie", f"the tie from {note.pitch} leads to no note, and is left out", span)


def pair_slurs(notes: list[ImportedNote], findings: Findings) -> None:
    """Slur notes that are in the order of the file. Within a measure, a slur's end may be written before its start."""
    slurs: list[_Slur] = []
    starts: defaultdict[str, list[ImportedNote]] = defaultdict(list)  # both by number
    stops: defaultdict[str, list[ImportedNote]] = defaultdict(list)
    for note in notes:
        for element in sorted(note.notations("slur"), key=lambda element: element.get("type") != "stop"):
            number, kind, now = element.get("number", "1"), element.get("type"), time_order(note)
            if kind == "stop" and (earlier := [n for n in starts[number][-8:] if time_order(n) < now]):
                slurs.append(_Slur(start := _partner(note, earlier), note))
                starts[number].remove(start)
            elif kind == "stop":
                stops[number].append(note)
            elif kind == "start":
                if later := [n for n in stops[number][-8:] if n.measure == note.measure and time_order(n) > now]:
                    slurs.append(_Slur(note, stop := _partner(note, later)))
                    stops[number].remove(stop)
                else:
                    starts[number].append(note)
    for code, ends, words in (("unclosed-slur", starts, "never ends"), ("unopened-slur", stops, "never started")):
        for note in chain.from_iterable(ends.values()):
            findings.add(code, f"a slur on this note {words}, and is left out", note.element.span)
    _nest(slurs)


def _partner(note: ImportedNote, others: list[ImportedNote]) -> ImportedNote:
    """Choose the last of the others that is in the note's voice, or else the last of all."""
    same_voice = [
        other for other in others if (other.staff, other.engraving.voice) == (note.staff, note.engraving.voice)
    ]
    return (same_voice or others)[-1]


def _nest(slurs: list[_Slur]) -> None:
    """Write the slurs, which must nest. One that crosses another takes an `&`, and one between staves is linked."""
    levels: defaultdict[tuple[int, int], list[_Slur]] = defaultdict(list)  # the open slurs, by staff and level
    slurs.sort(key=lambda slur: time_order(slur.stop), reverse=True)
    for slur in sorted(slurs, key=lambda slur: time_order(slur.start)):
        start, stop = time_order(slur.start), time_order(slur.stop)
        staff = slur.start.staff if slur.start.staff == slur.stop.staff else -1
        for level in range(_MOST_ELISIONS + 1):
            held = levels[staff, level] = [s for s in levels[staff, level][-16:] if time_order(s.stop) > start]
            if not any(time_order(s.stop) < stop and (staff < 0 or not _apart(s, slur)) for s in held):
                break
        held.append(slur)
        sign = (_LINK if staff < 0 else "") + "&" * level
        sides = (side_of(element) for element in slur.start.notations("slur") if element.get("type") == "start")
        slur.start.engraving.opens += sign + "(" + next(islice(sides, slur.start.engraving.opens.count("("), None), "")
        slur.stop.engraving.closes = sign + ")" + slur.stop.engraving.closes


def _apart(first: _Slur, second: _Slur) -> bool:
    """Tell whether each slur keeps to a voice that the other is not in."""
    return (
        first.start.engraving.voice
        == first.stop.engraving.voice
        != second.start.engraving.voice
        == second.stop.engraving.voice
    )


def pair_beams(notes: list[ImportedNote]) -> None:
    """Beam notes that are in time order. Where inner beams do not pair, only the outer one is kept."""
    groups: dict[tuple[str, bool], dict[ImportedNote, str]] = {}  # by voice, and whether they are grace notes
    for note in notes:
        kinds = {beam.get("number", "1"): beam.text for beam in note.element.all("beam")}
        if note.in_chord or not (kinds or groups):
            continue
        key = note.element.findtext("voice"), not note.duration
        if not kinds or (note.duration and note.element.findtext("type") in _UNFLAGGED):
            if not note.engraving.rest:
                groups.pop(key, None)
            continue
        if kinds.get("1") == "begin":
            groups[key] = {}
        if key in groups:
            groups[key][note] = "".join(_BEAMS.get(kind, "") for kind in kinds.values())
        if kinds.get("1") == "end" and (group := groups.pop(key, None)) and len({n.staff for n in group}) == 1:
            signs = list(group.values())
            if "".join(signs).count("L") != "".join(signs).count("J") or "J" in signs[0] or "L" in signs[-1]:
                signs = ["L", *[""] * (len(group) - 2), "J"]
            for member, sign in zip(group, signs, strict=True):
                member.engraving.beams = "".join(sorted(sign, key="LJKk".index))
