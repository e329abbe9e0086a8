"""Pairs the ties, slurs and beams of a part. An end that has no partner is left out, with a warning."""

from collections import defaultdict
from fractions import Fraction

from kernmens.model.pitch import Pitch
from kernmens.musicxml.reading.findings import Findings
from kernmens.musicxml.reading.notes import Read

_LINK = "N"
_MOST_ELISIONS = 3


def order(note: Read) -> tuple[Fraction, int]:
    """Grace notes come before their note, and those that end a measure before the next one's."""
    grace = note.look.grace
    return note.onset, grace - (1 << 30) * (grace > 0)


def tie(notes: list[Read], jumps: set[Fraction], findings: Findings) -> None:
    """The notes are in order. `jumps` are the times to which a repeat leads, or from which it leaves."""
    waiting: defaultdict[int, list[Read]] = defaultdict(list)  # by MIDI number
    loose: list[Read] = []
    for note in notes:
        kinds = {own.get("type") for own in (*note.element.all("tie"), *note.notations("tied"))}
        if note.look.rest or not kinds:
            continue
        own = waiting[note.pitch.midi]
        while own and own[0].measure < note.measure - 1:
            loose.append(own.pop(0))
        if kinds & {"stop", "continue"}:
            starts = (one for one in own[-16:] if one.onset + one.duration <= note.onset and order(one) < order(note))
            start = min(
                starts,
                key=lambda one: (-one.onset - one.duration, one.staff != note.staff, one.look.voice != note.look.voice),
                default=None,
            )
            if start:
                own.remove(start)
                link, count = _LINK * (start.staff != note.staff), 1 + (start.onset + start.duration < note.onset)
                start.look.tied_to, note.look.tied_from = link + "[" * count, link + "]" * count
            elif note.onset in jumps:
                note.look.tied_from = "]"
            else:
                findings.add(
                    "unopened-tie", f"the tie to {note.pitch} comes from no note, and is left out", note.element.span
                )
        if kinds & {"start", "continue"}:
            own.append(note)
    starting: dict[tuple[int, Fraction, Pitch], Read] = {}
    for note in (*loose, *(note for own in waiting.values() for note in own)):
        if not starting:
            starting = {(own.staff, own.onset, own.pitch): own for own in notes if own.duration and not own.look.rest}
        following = starting.get((note.staff, note.onset + note.duration, note.pitch))
        if following and not following.look.tied_from:
            note.look.tied_to, following.look.tied_from = "[", "]"
            message = f"the tie from {note.pitch} has no end, and is led to the next note"
            findings.add("unclosed-tie", message, note.element.span, "if it is meant, end it there")
        elif note.onset + note.duration in jumps:
            note.look.tied_to = "["
        else:
            findings.add(
                "unclosed-tie", f"the tie from {note.pitch} leads to no note, and is left out", note.element.span
            )


def slur(notes: list[Read], findings: Findings) -> None:
    """The notes are in the order of the file. Within a measure, a slur's end may be written before its start."""
    pairs: list[tuple[Read, Read]] = []
    starts: defaultdict[str, list[Read]] = defaultdict(list)  # both by number
    stops: defaultdict[str, list[Read]] = defaultdict(list)
    for note in notes:
        for own in sorted(note.notations("slur"), key=lambda own: own.get("type") != "stop"):
            number, kind = own.get("number", "1"), own.get("type")
            if kind == "stop":
                start = _partner(note, [one for one in starts[number][-8:] if order(one) < order(note)])
                pairs += [(start, note)] if start else []
                starts[number].remove(start) if start else stops[number].append(note)
            elif kind == "start":
                stop = _partner(
                    note,
                    [one for one in stops[number][-8:] if one.measure == note.measure and order(one) > order(note)],
                )
                pairs += [(note, stop)] if stop else []
                stops[number].remove(stop) if stop else starts[number].append(note)
    for code, ends, words in (("unclosed-slur", starts, "never ends"), ("unopened-slur", stops, "never started")):
        for note in (note for own in ends.values() for note in own):
            findings.add(code, f"a slur on this note {words}, and is left out", note.element.span)
    _nest(pairs)


def _partner(note: Read, others: list[Read]) -> Read | None:
    """The latest of its own voice, or else of any."""
    own = [other for other in others if (other.staff, other.look.voice) == (note.staff, note.look.voice)]
    return (own or others)[-1] if others else None


def _nest(pairs: list[tuple[Read, Read]]) -> None:
    """Slurs nest in **kern. One that crosses another of its staff takes an `&`, and one between staves is linked."""
    levels: defaultdict[tuple[int, int], list[tuple[Read, Read]]] = defaultdict(list)  # those open, by staff and level
    for start, stop in sorted(
        sorted(pairs, key=lambda pair: order(pair[1]), reverse=True), key=lambda pair: order(pair[0])
    ):
        staff = start.staff if start.staff == stop.staff else -1
        for level in range(_MOST_ELISIONS + 1):
            own = levels[staff, level] = [pair for pair in levels[staff, level][-16:] if order(pair[1]) > order(start)]
            if not any(order(pair[1]) < order(stop) and (staff < 0 or not _apart(pair, (start, stop))) for pair in own):
                break
        own.append((start, stop))
        sign = _LINK * (staff < 0) + "&" * level
        start.look.opens += sign + "("
        stop.look.closes = sign + ")" + stop.look.closes


def _apart(first: tuple[Read, Read], second: tuple[Read, Read]) -> bool:
    """Whether each keeps to a voice of its own."""
    return first[0].look.voice == first[1].look.voice != second[0].look.voice == second[1].look.voice


def beam(notes: list[Read]) -> None:
    """The notes are in order. Inner beams that do not pair leave the outer one alone."""
    groups: dict[tuple[str, bool], list[tuple[Read, dict[str, str]]]] = {}  # by voice, and whether of grace notes
    for note in notes:
        kinds = {own.get("number", "1"): own.text for own in note.element.all("beam")}
        if note.in_chord or not (kinds or groups):
            continue
        key = note.element.said("voice"), not note.duration
        if not kinds or (note.duration and note.element.said("type") in _UNFLAGGED):
            if not note.look.rest:
                groups.pop(key, None)
            continue
        if kinds.get("1") == "begin":
            groups[key] = []
        if key in groups:
            groups[key].append((note, kinds))
        if kinds.get("1") == "end" and (group := groups.pop(key, None)) and len({own.staff for own, _ in group}) == 1:
            signs = ["".join(_BEAMS.get(kind, "") for kind in own.values()) for _, own in group]
            if "".join(signs).count("L") != "".join(signs).count("J") or "J" in signs[0] or "L" in signs[-1]:
                signs = ["L", *[""] * (len(group) - 2), "J"]
            for (member, _), sign in zip(group, signs, strict=True):
                member.look.beams = "".join(sorted(sign, key="LJKk".index))


_UNFLAGGED = ("quarter", "half", "whole", "breve", "long", "maxima")
_BEAMS = {"begin": "L", "end": "J", "forward hook": "K", "backward hook": "k"}
