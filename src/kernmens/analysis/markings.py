"""What is marked on and around the notes of a score, in a form that does not depend on which of them carries it."""

from bisect import bisect_right
from collections import defaultdict
from typing import NamedTuple

from kernmens.model.events import Note
from kernmens.model.internals import cell_of, subtoken_of
from kernmens.model.interpretations import Clef, KeySignature, Mensuration, Tempo
from kernmens.model.pitch import spell
from kernmens.model.rhythm import Ticks
from kernmens.model.score import Score
from kernmens.reading.building.builder import builder_of
from kernmens.reading.structure.parts import DYNAMICS
from kernmens.syntax.spine_types import dynamic_signs

Moment = tuple[int, Ticks, bool]  # a part, a time, and whether it is that of grace notes


class Mark(NamedTuple):
    kind: str  # of the difference
    name: str


def moment_of(note: Note) -> Moment:
    return note.part, cell_of(note).onset, note.grace is not None


class Markings:
    def __init__(self, score: Score) -> None:
        contents = builder_of(score)
        self.around: defaultdict[Moment, set[Mark]] = defaultdict(set)
        self._dynamics: defaultdict[Moment, set[Mark]] = defaultdict(set)
        times: defaultdict[int, list[Ticks]] = defaultdict(list)
        for note in score.notes():
            self.around[moment := moment_of(note)] |= self.own(note)
            times[moment[0]] += [] if note.grace else [moment[1]]
        for cell in contents.grid.texts if score.parts else ():
            if contents.grid.track(cell.spine).type in DYNAMICS and (
                own := times[part := contents.part_map.part_of[contents.part_map.hosts[cell.spine].number]]
            ):
                moment = part, own[max(0, bisect_right(own, cell.onset) - 1)], False  # the last notes that have started
                marks = {Mark("dynamic", word) for word in dynamic_signs(cell.text)}
                self._dynamics[moment] |= marks
                self.around[moment] |= marks

    def own(self, note: Note) -> set[Mark]:
        marks = {Mark("articulation", own) for own in note.articulations}
        marks |= {Mark("ornament", own) for own in note.ornaments}
        marks |= {Mark("slur", f"{c.kind} {'start' if c.opens else 'end'}") for c in subtoken_of(note).marks.curves}
        marks |= {
            Mark("lyric", f"verse {n}: {text}" if n > 1 else text) for n, text in enumerate(note.lyrics, 1) if text
        }
        return marks.union(self._dynamics.get(moment_of(note), ()))


def signs_at(note: Note) -> dict[str, str]:
    """By the kind of difference, what is in force, in words."""
    return {
        "clef": _words(note.clef),
        "key": ", ".join(_words(own) for own in (note.key_signature or KeySignature(()), note.key) if own),
        "meter": ", ".join(_words(own) for own in (note.meter, note.mensuration) if own) or "none",
        "tempo": _words(note.tempo),
    }


def _words(sign: object) -> str:
    match sign:
        case Clef(letter, line, octaves):
            return f"{letter}{'^' * octaves}{'v' * -octaves}{line}"
        case KeySignature(accidentals):
            return f"[{' '.join(sorted(spell(step, alter) for step, alter in accidentals if alter))}]"
        case Mensuration(text):
            return text
        case Tempo(speed):
            return f"{speed:g}"
    return "none" if sign is None else str(sign)
