"""Collects the marks on and around the notes of a score, in a form that does not depend on which note has them."""

from bisect import bisect_right
from collections import defaultdict
from typing import NamedTuple

from kernmens.model.events import Chord, Note
from kernmens.model.internals import cell_of, subtoken_of
from kernmens.model.interpretations import Clef, KeySignature, Mensuration, Tempo
from kernmens.model.pitch import spell
from kernmens.model.rhythm import Ticks
from kernmens.model.score import Score
from kernmens.reading.building.builder import builder_of
from kernmens.reading.structure.parts import DYNAMICS
from kernmens.syntax.markings import DYNAMIC


class Moment(NamedTuple):
    part: int
    onset: Ticks
    grace: bool


class Mark(NamedTuple):
    kind: str  # of the difference
    name: str


def moment_of(note: Note) -> Moment:
    return Moment(note.part, cell_of(note).onset, note.grace is not None)


class Markings:
    def __init__(self, score: Score) -> None:
        self._builder = builder = builder_of(score)
        self._attached = builder.attached
        self.at: defaultdict[Moment, set[Mark]] = defaultdict(set)
        self._dynamics: defaultdict[Moment, set[Mark]] = defaultdict(set)
        self._reported: set[tuple[Moment, Mark]] = set()
        onsets: defaultdict[int, list[Ticks]] = defaultdict(list)  # by part
        for note in score.notes():
            self.at[moment := moment_of(note)] |= self._marks_of(note)
            if not moment.grace:
                onsets[moment.part].append(moment.onset)
        for cell in builder.grid.texts if score.parts else ():
            if builder.grid.track(cell.spine).type in DYNAMICS:
                part = builder.part_map.part_of[builder.part_map.hosts[cell.spine].number]
                if times := onsets[part]:  # a dynamic belongs to the last notes that have started
                    moment = Moment(part, times[max(0, bisect_right(times, cell.onset) - 1)], grace=False)
                    signs = dynamic.signs if (dynamic := DYNAMIC.value(cell.text)) else (cell.text,)
                    hidden = dynamic.hidden if dynamic else ()
                    self._dynamics[moment] |= {Mark("dynamic", sign + "y" * (sign in hidden)) for sign in signs}
                    self.at[moment] |= self._dynamics[moment]

    def report_missing(self, note: Note, moment: Moment, others: set[Mark]) -> set[Mark]:
        """Return the marks of a note that are not among `others`. Each is returned only once for its moment."""
        if self.at[moment] <= others:  # the usual case
            return set()
        marks = self._marks_of(note).union(self._dynamics.get(moment, ())) - others
        missing = {mark for mark in marks if (moment, mark) not in self._reported}
        self._reported.update((moment, mark) for mark in missing)
        return missing

    def of_chord(self, note: Note) -> set[Mark]:
        """Return the marks of a note and of the others in its chord."""
        event = self._builder.event(cell_of(note))
        return set().union(*map(self._marks_of, event.notes if isinstance(event, Chord) else [note]))

    def _marks_of(self, note: Note) -> set[Mark]:
        marks = {Mark("articulation", name) for name in note.articulations}
        marks |= {Mark("ornament", name) for name in note.ornaments}
        marks |= {Mark("slur", f"{c.kind} {'start' if c.opens else 'end'}") for c in subtoken_of(note).marks.curves}
        verses = enumerate(self._attached.lyrics(cell_of(note), as_printed=True), 1)
        return marks | {Mark("lyric", f"verse {n}: {text}" if n > 1 else text) for n, text in verses if text}


def signs_at(note: Note) -> dict[str, str]:
    """Describe the clef, key, meter and tempo that are in force, each under its kind of difference."""
    return {
        "clef": _words(note.clef),
        "key": ", ".join(_words(sign) for sign in (note.key_signature or KeySignature(()), note.key) if sign),
        "meter": ", ".join(_words(sign) for sign in (note.meter, note.mensuration) if sign) or "none",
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
