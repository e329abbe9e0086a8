"""What stands around the notes of a part: dynamics, words, tempos, ottavas, pedals, figures and chord symbols."""

from bisect import bisect_left
from collections import defaultdict
from fractions import Fraction

from kernmens.model.pitch import STEPS, Interval, Pitch, Step, accidental_text
from kernmens.musicxml.reading.attributes import Rank
from kernmens.musicxml.reading.findings import Findings
from kernmens.musicxml.reading.tree import Element, number_of
from kernmens.musicxml.terms import FIGURE_SIGNS, OTTAVAS, TYPES
from kernmens.syntax.words import one_line
from kernmens.writing.timed.builder import tempo_sign
from kernmens.writing.timed.music import Player, Sign

Tokens = dict[tuple[Fraction, int], str]

_OTTAVAS = {kind: name for name, kind in OTTAVAS.items()}
_FIGURE_SIGNS = {name: sign for sign, name in FIGURE_SIGNS.items()} | {
    "sharp-sharp": "##",
    "backslash": "\\",
    "cross": "+",
}
_WEDGES = {"crescendo": ("<", "["), "diminuendo": (">", "]")}


class Directions:
    def __init__(self, players: list[Player], findings: Findings) -> None:
        self._players, self._findings = players, findings
        self.tempos: dict[Fraction, str] = {}
        self._dynamics: defaultdict[Fraction, list[str]] = defaultdict(list)
        self._wedges: dict[str, tuple[Fraction, tuple[str, str]]] = {}  # those that are open, by number
        self._hairpins: list[tuple[Fraction, Fraction, tuple[str, str]]] = []
        self._ottavas: dict[tuple[int, str], str] = {}  # by staff and number
        self._pedal: Player | None = None

    def read(self, time: Fraction, element: Element, staff: int) -> None:
        """Directions come in time order."""
        player = self._players[staff]
        for own in (child for kind in element.all("direction-type") for child in kind.children):
            kind, number = own.get("type"), own.get("number", "1")
            if own.tag == "dynamics":
                self.add_dynamics(time, own)
            elif own.tag == "wedge" and kind in _WEDGES:
                self._wedges[number] = time, _WEDGES[kind]
            elif own.tag == "wedge":
                if kind == "stop" and (start := self._wedges.pop(number, None)):
                    self._hairpins.append((start[0], time, start[1]))
            elif own.tag in ("words", "rehearsal"):
                if text := one_line(own.text[:500].replace("\n", "\\n")).replace(":", "&colon;"):
                    style = "B" * (own.get("font-weight") == "bold") + "i" * (own.get("font-style") == "italic")
                    side = "b" if element.get("placement") == "below" else "a"
                    player.remarks.append((time, f"!LO:TX:{side}:{style + ':' if style else ''}t={text}"))
            elif own.tag == "octave-shift":
                self._ottava(time, player, (staff, number), kind, own.get("size", "8"))
            elif own.tag == "pedal":
                if kind in ("stop", "change", "start") and self._pedal:
                    self._pedal.signs += [Sign(time, Rank.STOP, "*Xped")] * (kind != "start")
                    self._pedal = None
                if kind in ("start", "change"):
                    self._pedal = player
                    player.signs.append(Sign(time, Rank.START, "*ped"))
            elif (
                own.tag == "metronome"
                and own.said("beat-unit") in TYPES
                and (speed := number_of(own.said("per-minute")[:30]))
            ):
                self._tempo(time, speed * TYPES[own.said("beat-unit")] * (3 if own.find("beat-unit-dot") else 2) / 2)
            else:
                self._findings.leave_out(own)
        for sound in (element,) if element.tag == "sound" else element.all("sound"):
            self._tempo(time, number_of(sound.get("tempo")[:30]))
            for jump in ("dacapo", "dalsegno", "tocoda", "fine"):
                if sound.get(jump) not in ("", "no"):
                    self._findings.leave_out(sound, jump)

    def _tempo(self, time: Fraction, speed: Fraction | None) -> None:
        if speed and 1 <= speed < 10_000:
            self.tempos[time] = tempo_sign(speed)

    def _ottava(self, time: Fraction, player: Player, key: tuple[int, str], kind: str, size: str) -> None:
        if kind != "continue" and (old := self._ottavas.pop(key, None)):
            player.signs.append(Sign(time, Rank.STOP, f"*X{old}"))
        if name := _OTTAVAS.get((kind, "15" if size in ("15", "16") else "8")):
            self._ottavas[key] = name
            player.signs.append(Sign(time, Rank.START, f"*{name}"))

    def add_dynamics(self, time: Fraction, element: Element) -> None:
        names = (own.text if own.tag == "other-dynamics" else own.tag for own in element.children)
        self._dynamics[time] += [name for name in names if name and name not in self._dynamics[time][-9:]]

    def dynamics(self, onsets: list[Fraction], barlines: set[Fraction]) -> Tokens:
        """A hairpin that ends at a barline ends with the last note before it."""
        signs = self._dynamics
        for start, stop, (opening, closing) in sorted(self._hairpins):
            signs[start].append(opening)
            if stop in barlines:
                index = bisect_left(onsets, stop)
                signs[max(start, onsets[index - 1]) if index else start].append(closing * 2)
            elif stop > start:
                signs[stop].insert(0, closing)
        for start, (opening, _) in self._wedges.values():
            signs[start].append(opening)
        return {(time, 0): " ".join(own) for time, own in signs.items() if own}


def figures_of(element: Element) -> str:
    """An `x` holds the place of an empty figure."""
    found = []
    for figure in element.all("figure"):
        before, after = (_FIGURE_SIGNS.get(figure.said(name), "") for name in ("prefix", "suffix"))
        held = any(own.get("type") != "stop" or not figure.said("figure-number") for own in figure.all("extend"))
        found.append(before + "".join(figure.said("figure-number").split()) + after + "_" * held or "x")
    return "" if found == ["x"] else " ".join(found)


def chord_of(element: Element, sounding: Interval, findings: Findings) -> str:
    def name(tag: str) -> str:
        own = element.find(tag)
        if own is None or own.said(f"{tag}-step") not in STEPS:
            return ""
        pitch = Pitch(Step(own.said(f"{tag}-step")), own.whole(f"{tag}-alter", -2, 2, 0), 4) + sounding
        return pitch.step + accidental_text(pitch.alter)

    root, bass, kind = name("root"), name("bass"), element.find("kind")
    for own in (*element.all("degree"), *element.all("frame"), *[element] * (not root)):
        findings.leave_out(own)
    quality = "-".join((kind.get("text") if kind.text == "other" else "").split() or kind.text.split()) if kind else ""
    return root and f"{root} {quality or 'major'}{'/' * bool(bass)}{bass}"
