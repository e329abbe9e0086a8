"""Reads what stands around the notes: dynamics, words, tempos, ottavas and pedals."""

from bisect import bisect_left
from collections import defaultdict
from fractions import Fraction

from kernmens.loading.xml.tree import NUMBERS, Element
from kernmens.musicxml.reading.attributes import Rank
from kernmens.musicxml.reading.words import layout_text, metronome_of, text_comment
from kernmens.musicxml.terms import OTTAVAS
from kernmens.syntax.markings import DYNAMIC
from kernmens.writing.timed.builder import tempo_sign
from kernmens.writing.timed.music import Player, TimedInterpretation

Tokens = dict[tuple[Fraction, int], str]  # by time and place among grace notes

_OTTAVAS = {kind: name for name, kind in OTTAVAS.items()}
_WEDGES = {"crescendo": "<", "diminuendo": ">"}
_HAIRPIN_ENDS = {"<": "[", ">": "]"}
_TEXTS = ("words", "segno", "coda", "metronome")


class Directions:
    def __init__(self, players: list[Player], barlines: set[Fraction]) -> None:
        self._players, self._barlines = players, barlines
        self.tempos: dict[Fraction, str] = {}
        self.rehearsal_marks: dict[Fraction, str] = {}  # at barlines, where all parts share them
        self._dynamics: defaultdict[Fraction, list[str]] = defaultdict(list)
        self._wedges: dict[str, tuple[Fraction, str]] = {}  # the start and the sign of each open one, by number
        self._hairpins: list[tuple[Fraction, Fraction, str]] = []  # start, stop and sign
        self._ottavas: dict[tuple[int, str], str] = {}  # by staff and number
        self._pedals: dict[str, Player | None] = {}  # by number. The sostenuto pedal has no sign in **kern

    def read(self, time: Fraction, element: Element, staff: int, *, closes_measure: bool) -> None:
        """Read a `direction` or a `sound`. They must come in time order."""
        player, children = self._players[staff], direction_types(element)
        if element.tag == "sound":
            self._tempo(time, NUMBERS[element.get("tempo")])
        for child in children:
            if child.tag == "dynamics":
                self.add_dynamics(time, child, staff)
            elif child.tag == "wedge":
                self._wedge(time, child)
            elif child.tag == "octave-shift":
                self._ottava(time, player, (staff, child.get("number", "1")), child.get("type"), child.get("size", "8"))
            elif child.tag == "pedal":
                self._pedal(time, player, child)
            elif child.tag == "rehearsal" and child.text:
                child.use_whole()
                if time in self._barlines:
                    self.rehearsal_marks[time] = f"!!LO:REH:t={layout_text(child.text)}"
                else:
                    player.remarks.append((time, f"!LO:REH:t={layout_text(child.text)}"))
            elif child.tag == "metronome" and not any(sound.get("tempo") for sound in element.all("sound")):
                self._tempo(time, metronome_of(child).quarters_per_minute)
            elif child.tag not in _TEXTS:
                child.pass_over()
        if comment := text_comment(element, [child for child in children if child.tag in _TEXTS]):
            if closes_measure and not any(child.tag in ("segno", "metronome") for child in children):
                player.signs.append(TimedInterpretation(time, Rank.CLOSING_WORDS, comment))
            else:
                player.remarks.append((time, comment))

    def _wedge(self, time: Fraction, wedge: Element) -> None:
        kind, number = wedge.get("type"), wedge.get("number", "1")
        if kind != "continue" and number in self._wedges:
            start, sign = self._wedges.pop(number)
            self._hairpins.append((start, time, sign))
        if kind in _WEDGES:
            self._wedges[number] = time, _WEDGES[kind]

    def _pedal(self, time: Fraction, player: Player, pedal: Element) -> None:
        kind, number = pedal.get("type"), pedal.get("number", "1")
        if kind in ("stop", "change") and number in self._pedals:
            if (holder := self._pedals.pop(number)) is None:
                pedal.pass_over()
            elif not any(self._pedals.values()):
                holder.signs.append(TimedInterpretation(time, Rank.STOP, "*Xped"))
        elif kind == "stop":
            pedal.pass_over()
        if kind in ("start", "change"):
            self._pedals[number] = player
            player.signs.append(TimedInterpretation(time, Rank.START, "*ped"))
        elif kind == "sostenuto":
            self._pedals[number] = None
            pedal.pass_over()

    def _tempo(self, time: Fraction, speed: Fraction | None) -> None:
        if speed and 1 <= speed < 10_000:
            self.tempos[time] = tempo_sign(speed)

    def _ottava(self, time: Fraction, player: Player, key: tuple[int, str], kind: str, size: str) -> None:
        if kind != "continue" and (old := self._ottavas.pop(key, None)):
            player.signs.append(TimedInterpretation(time, Rank.STOP, f"*X{old}"))
        if name := _OTTAVAS.get((kind, "15" if size in ("15", "16") else "8")):
            self._ottavas[key] = name
            player.signs.append(TimedInterpretation(time, Rank.START, f"*{name}"))

    def add_dynamics(self, time: Fraction, element: Element, staff: int) -> None:
        """Add the signs to **dynam. Those that it does not have become words."""
        for child in element.all("*"):
            name = " ".join(child.text.split()) if child.tag == "other-dynamics" else child.tag
            if name and not DYNAMIC.value(name):
                self._players[staff].remarks.append((time, f"!LO:TX:b:i:t={layout_text(name)}"))
            elif name and name not in self._dynamics[time][-9:]:
                self._dynamics[time].append(name)

    def dynamics(self, onsets: list[Fraction], end: Fraction) -> Tokens:
        """Return the tokens of **dynam. A sign at the `end`, or a hairpin's end at a barline, is on the last note."""
        signs = self._dynamics
        if end in signs and onsets:
            signs[onsets[-1]] += signs.pop(end)
        for start, stop, opening in sorted(self._hairpins):
            signs[start].append(opening)
            closing = _HAIRPIN_ENDS[opening]
            if stop in self._barlines:
                index = bisect_left(onsets, stop)
                signs[max(start, onsets[index - 1]) if index else start].append(closing * 2)
            elif stop > start:
                signs[stop].insert(0, closing)
        for start, opening in self._wedges.values():
            signs[start].append(opening)
        return {(time, 0): " ".join(words) for time, words in signs.items() if words}


def direction_types(direction: Element) -> list[Element]:
    return list(direction.all("direction-type", "*"))
