"""Plays through the signs that MusicXML has for the order of playing: repeats, endings, da capo and dal segno.

An import makes an expansion list of the result. An export checks by it that its signs say what the list says.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

MOST_PASSES = 99
MOST_SECTIONS = 500
MOST_PLAYED = 2_000  # sections


@dataclass(slots=True)
class Junction:
    """A junction holds what a barline says of the order of playing. Its jumps have their names in `sound`."""

    opens: bool = False  # a repeat
    passes: int = 0  # of the repeat that it closes
    ending: list[int] = field(default_factory=list)  # the passes of the ending that starts here
    ends_ending: bool = False
    jumps: set[str] = field(default_factory=set)  # of TARGETS and DEPARTURES

    def __bool__(self) -> bool:
        return bool(self.opens or self.passes or self.ending or self.ends_ending or self.jumps)


TARGETS = ("segno", "coda")  # these stand at the start of a measure
DEPARTURES = ("dacapo", "dalsegno", "tocoda", "fine")  # and these at its end


def played_sections(junctions: Sequence[Junction]) -> list[int]:
    """Return the order in which the sections between junctions are played. Section 0 follows junction 0.

    After a da capo or dal segno, no repeat is taken and only last endings are played. Music that follows a jump, and
    is no coda, is played after the `fine`. The list stops once it is longer than `MOST_PLAYED`.
    """
    endings = _endings(junctions)
    played: list[int] = []
    index, back, turn = 0, 0, 1
    jumped_from = 0  # the junction of the last da capo or dal segno
    while index < len(endings) and len(played) <= MOST_PLAYED:
        start, end, ending = junctions[index], junctions[index + 1], endings[index]
        returning = index < jumped_from
        after_repeat = not ending and (start.passes or (index and endings[index - 1]))
        if index > back and (after_repeat or (start.opens and (not ending or 1 in start.ending))):
            back, turn = index, 1
        if ending and not (_is_last_ending(junctions, endings, index) if returning else turn in ending):
            index += 1
            continue
        played.append(index)
        if returning and "fine" in end.jumps:
            index = jumped_from
        elif returning and "tocoda" in end.jumps:
            index = next((i for i in range(index + 1, len(endings)) if "coda" in junctions[i].jumps), jumped_from)
        elif not returning and end.passes and turn < (MOST_PASSES if ending else end.passes):
            index, turn = back, turn + 1
            continue
        elif not returning and (target := _return_target(junctions, index + 1)) is not None:
            index, jumped_from = target, index + 1
        else:
            index += 1
            continue
        back, turn = index, 1
    return played


def _endings(junctions: Sequence[Junction]) -> list[list[int]]:
    """Return for each section the passes of the ending that it lies in."""
    found: list[list[int]] = []
    ending: list[int] = []
    for junction in junctions[:-1]:
        ending = junction.ending or ([] if junction.opens or junction.passes or junction.ends_ending else ending)
        found.append(ending)
    return found


def _is_last_ending(junctions: Sequence[Junction], endings: list[list[int]], index: int) -> bool:
    stop = next((i for i in range(index + 1, len(endings)) if endings[i] is not endings[index]), len(endings))
    return not junctions[stop].passes


def _return_target(junctions: Sequence[Junction], index: int) -> int | None:
    if "dalsegno" in junctions[index].jumps:
        return next((i for i in reversed(range(index)) if "segno" in junctions[i].jumps), None)
    return 0 if "dacapo" in junctions[index].jumps else None
