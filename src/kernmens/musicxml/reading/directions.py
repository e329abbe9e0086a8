"""Reads what stands around the notes: dynamics, words, tempos, ottavas, pedals, figures and chord symbols."""

from bisect import bisect_left
from collections import defaultdict
from fractions import Fraction

from kernmens.model.pitch import STEPS, Interval, Pitch, Step, accidental_text
from kernmens.musicxml.reading.attributes import Rank
from kernmens.musicxml.reading.tree import NUMBERS, Element
from kernmens.musicxml.terms import FIGURE_SIGNS, OTTAVAS, TYPES
from kernmens.syntax.words import one_line
from kernmens.writing.timed.builder import tempo_sign
from kernmens.writing.timed.music import Player, TimedInterpretation

Tokens = dict[tuple[Fraction, int], str]  # by time and place among grace notes

_OTTAVAS = {kind: name for name, kind in OTTAVAS.items()}
_FIGURE_SIGNS = {name: sign for sign, name in FIGURE_SIGNS.items()}
_FIGURE_SIGNS |= {"sharp-sharp": "##", "backslash": "\\", "cross": "+"}
_STYLES = {"B": ("font-weight", "bold"), "i": ("font-style", "italic")}
_WEDGES = {"crescendo": "<", "diminuendo": ">"}
_HAIRPIN_ENDS = {"<": "[", ">": "]"}


class Directions:
    def __init__(self, players: list[Player]) -> None:
        self._players = players
        self.tempos: dict[Fraction, str] = {}
        self._dynamics: defaultdict[Fraction, list[str]] = defaultdict(list)
        self._wedges: dict[str, tuple[Fraction, str]] = {}  # the start and the sign of each open one, by number
        self._hairpins: list[tuple[Fraction, Fraction, str]] = []  # start, stop and sign
        self._ottavas: dict[tuple[int, str], str] = {}  # by staff and number
        self._pedal: Player | None = None

    def read(self, time: Fraction, element: Element, staff: int) -> None:
        """Read a `direction` or a `sound`. They must come in time order."""
        player = self._players[staff]
        for child in direction_types(element):
            kind, number, beat = child.get("type"), child.get("number", "1"), TYPES.get(child.findtext("beat-unit"))
            if child.tag == "dynamics":
                self.add_dynamics(time, child)
            elif child.tag == "wedge" and kind in _WEDGES:
                self._wedges[number] = time, _WEDGES[kind]
            elif child.tag == "wedge":
                if kind == "stop" and number in self._wedges:
                    start, sign = self._wedges.pop(number)
                    self._hairpins.append((start, time, sign))
            elif child.tag in ("words", "rehearsal"):
                if text := one_line(child.text[:500].replace("\n", "\\n")).replace(":", "&colon;"):
                    style = "".join(sign for sign, (name, value) in _STYLES.items() if child.get(name) == value)
                    side = "b" if element.get("placement") == "below" else "a"
                    player.remarks.append((time, f"!LO:TX:{side}:{style + ':' if style else ''}t={text}"))
            elif child.tag == "octave-shift":
                self._ottava(time, player, (staff, number), kind, child.get("size", "8"))
            elif child.tag == "pedal":
                if kind in ("stop", "change") and self._pedal:
                    self._pedal.signs.append(TimedInterpretation(time, Rank.STOP, "*Xped"))
                    self._pedal = None
                if kind in ("start", "change"):
                    self._pedal = player
                    player.signs.append(TimedInterpretation(time, Rank.START, "*ped"))
            elif child.tag == "metronome" and (speed := NUMBERS[child.findtext("per-minute")]) and beat:
                self._tempo(time, speed * beat * (3 if child.find("beat-unit-dot") else 2) / 2)
            else:
                child.pass_over()
        if element.tag == "sound":
            self._tempo(time, NUMBERS[element.get("tempo")])

    def _tempo(self, time: Fraction, speed: Fraction | None) -> None:
        if speed and 1 <= speed < 10_000:
            self.tempos[time] = tempo_sign(speed)

    def _ottava(self, time: Fraction, player: Player, key: tuple[int, str], kind: str, size: str) -> None:
        if kind != "continue" and (old := self._ottavas.pop(key, None)):
            player.signs.append(TimedInterpretation(time, Rank.STOP, f"*X{old}"))
        if name := _OTTAVAS.get((kind, "15" if size in ("15", "16") else "8")):
            self._ottavas[key] = name
            player.signs.append(TimedInterpretation(time, Rank.START, f"*{name}"))

    def add_dynamics(self, time: Fraction, element: Element) -> None:
        names = (child.text if child.tag == "other-dynamics" else child.tag for child in element.all("*"))
        self._dynamics[time] += [name for name in names if name and name not in self._dynamics[time][-9:]]

    def dynamics(self, onsets: list[Fraction], barlines: set[Fraction]) -> Tokens:
        """Return the tokens of **dynam. A hairpin that ends at a barline ends with the last note before it."""
        signs = self._dynamics
        for start, stop, opening in sorted(self._hairpins):
            signs[start].append(opening)
            closing = _HAIRPIN_ENDS[opening]
            if stop in barlines:
                index = bisect_left(onsets, stop)
                signs[max(start, onsets[index - 1]) if index else start].append(closing * 2)
            elif stop > start:
                signs[stop].insert(0, closing)
        for start, opening in self._wedges.values():
            signs[start].append(opening)
        return {(time, 0): " ".join(words) for time, words in signs.items() if words}


def direction_types(direction: Element) -> list[Element]:
    return list(direction.all("direction-type", "*"))


def figures_of(element: Element) -> str:
    """Return the **fb token of a `figured-bass`. An `x` holds the place of an empty figure."""
    found = []
    for figure in element.all("figure"):
        before, after = (_FIGURE_SIGNS.get(figure.findtext(name), "") for name in ("prefix", "suffix"))
        held = any(line.get("type") != "stop" or not figure.findtext("figure-number") for line in figure.all("extend"))
        found.append(before + "".join(figure.findtext("figure-number").split()) + after + ("_" if held else "") or "x")
    return "" if found == ["x"] else " ".join(found)


def chord_of(element: Element, sounding: Interval) -> str:
    def name(tag: str) -> str:
        child = element.find(tag)
        if child is None or child.findtext(f"{tag}-step") not in STEPS:
            return ""
        pitch = Pitch(Step(child.findtext(f"{tag}-step")), child.integer(f"{tag}-alter", -2, 2, 0), 4) + sounding
        return pitch.step + accidental_text(pitch.alter)

    root, bass, kind = name("root"), name("bass"), element.find("kind")
    if not root:
        element.pass_over()
    quality = "-".join((kind.get("text") if kind.text == "other" else "").split() or kind.text.split()) if kind else ""
    return root and f"{root} {quality or 'major'}{bass and '/' + bass}"
