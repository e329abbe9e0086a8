"""One part as the players of its staves."""

from collections import Counter, defaultdict
from fractions import Fraction

from kernmens.limits import MAX_VOICES
from kernmens.musicxml.accidentals import Accidentals
from kernmens.musicxml.reading import spanners
from kernmens.musicxml.reading.attributes import Staff
from kernmens.musicxml.reading.directions import Directions, Tokens, chord_of, figures_of
from kernmens.musicxml.reading.findings import Findings
from kernmens.musicxml.reading.form import Form
from kernmens.musicxml.reading.measures import Measure, Timed
from kernmens.musicxml.reading.notes import Read, editorial_sign, marks_of, pitch_of
from kernmens.musicxml.reading.tree import Element
from kernmens.writing.timed.music import Beside, Look, Player, Tone

_MOST_STAVES = 16
_MOST_VERSES = 32
_STEMS = {"up": "/", "down": "\\"}


class PartReader:
    def __init__(self, seat: Element, measures: list[Measure], form: Form, findings: Findings) -> None:
        """`seat` is its `score-part`."""
        self._measures, self._form, self._findings = measures, form, findings
        stated = (own.whole("staves", 1, _MOST_STAVES, 1) for m in measures for own in m.element.all("attributes"))
        used = (own.whole("staff", 1, _MOST_STAVES, 1) for m in measures for own in m.element.all("note"))
        self._staves = [Staff() for _ in range(max([1, *stated, *used]))]
        name, sound = seat.find("part-name"), seat.find("midi-instrument")
        program = sound.whole("midi-program", 1, 128, 0) - 1 if sound and not sound.find("midi-unpitched") else -1
        spans = [measures[min(index, len(measures) - 1)].element.span if measures else seat.span for index in form.kept]
        self.players = [
            Player(
                name.text.replace("\n", "\\n") if name and not rank else "",
                findings,
                seat.span,
                program,
                below=bool(rank),
                measures=spans,
            )
            for rank in range(len(self._staves))
        ]
        self.players[0].abbreviation = seat.said("part-abbreviation")
        self.directions = Directions(self.players, findings)
        self._spines: defaultdict[tuple[int, str, str], Tokens] = defaultdict(dict)  # by staff, header and verse

    def _staff(self, element: Element) -> int:
        return element.whole("staff", 1, len(self._staves), 1) - 1 if len(self._staves) > 1 else 0

    def read(self) -> list[Player]:
        measures = list(zip(self._form.starts, self._measures, strict=False))
        others = [
            (start + min(own.time, m.length), own.element)
            for start, m in measures
            for own in m.items
            if own.element.tag != "note"
        ]
        for time, element in others:
            for own in element.children if element.tag == "attributes" else ():
                for number, staff in (
                    enumerate(self._staves, 1) if own.tag in ("clef", "key", "time", "transpose") else ()
                ):
                    if own.get("number", "1" if own.tag == "clef" else str(number)) == str(number):
                        staff.read(time, own, self._findings)
        notes = [note for index, (start, measure) in enumerate(measures) for note in self._notes(index, start, measure)]
        spanners.slur(notes, self._findings)
        notes.sort(key=spanners.order)
        spanners.tie(notes, self._form.jumps, self._findings)
        spanners.beam(notes)
        self._accidentals(notes)
        for note in notes:
            self.players[note.staff].tones.append(
                Tone(note.onset, note.duration, note.pitch, note.element.span, look=note.look)
            )
            self._texts(note)
        for time, element in sorted(others, key=lambda own: (own[0], not _stops(own[1]))):
            self._other(time, element)
        self._finish(notes)
        return self.players

    def _notes(self, index: int, start: Fraction, measure: Measure) -> list[Read]:
        """A voice lies on the staff that has most of its notes. Those of a staff are ranked by their numbers."""
        items = [own for own in measure.items if own.element.tag == "note"]
        voices, voice, staves = [], "1", defaultdict[str, Counter[int]](Counter)
        for own in items:
            voices.append(
                voice := own.element.said("voice")
                or (voice if own.element.find("chord") else f"{self._staff(own.element) + 1}")
            )
            staves[voice][self._staff(own.element)] += 1
        homes = {name: counts.most_common(1)[0][0] for name, counts in staves.items()}
        ranks, taken = {}, Counter[int]()
        for name in sorted(homes, key=lambda name: (len(name), name)):
            ranks[name] = min(taken[homes[name]], MAX_VOICES // 2)
            taken[homes[name]] += 1
        found = [
            self._note(index, start, own, homes[name], ranks[name]) for own, name in zip(items, voices, strict=True)
        ]
        notes = [note for note in found if note]
        self._rank_graces(notes, self._form.starts[index + 1], start)
        return notes

    def _note(self, index: int, start: Fraction, timed: Timed, staff: int, voice: int) -> Read | None:
        element, onset = timed.element, start + timed.time
        found, grace = pitch_of(element, self._findings), element.find("grace")
        if found is None or not (timed.duration or (grace and found[1] != "r")):
            if found and found[1] != "r":
                self._findings.add(
                    "doubtful-musicxml", "this note takes no time and is no grace note, so it is left out", element.span
                )
            return None
        (written, kind), shown, signs = found, self._staff(element), self._staves[staff]
        look, hidden = Look(voice, timed.value), "yy" * (element.get("print-object") == "no")
        if element.find("notations") or element.attributes or element.find("notehead"):
            look.marks = marks_of(element, written, dict(signs.keys.at(onset)[0].accidentals), self._findings)
        if kind == "r":
            look.rest, look.marks = "r" + hidden, ";" * (";" in look.marks)
        else:
            small = any(own.get("size") == "cue" for own in element.all("type"))
            look.accidental = kind + (">" if shown < staff else "<" if shown > staff else "")
            look.marks = ("" if not grace else "q" if grace.get("slash") == "yes" else "qq") + look.marks
            size = "l" if element.find("cue") else "V" * bool(small and not grace)
            look.marks += _STEMS.get(element.said("stem"), "") + size + hidden
        by = signs.sounding.at(onset)
        pitch = written + by if not kind and (by.steps or by.semitones) else written
        return Read(element, index, onset, timed.duration, staff, pitch, look, not kind, bool(element.find("chord")))

    def _rank_graces(self, notes: list[Read], end: Fraction, start: Fraction) -> None:
        runs: defaultdict[tuple[int, int, Fraction], list[list[Read]]] = defaultdict(list)
        for note in notes:
            if not note.duration:
                chords = runs[note.staff, note.look.voice, note.onset]
                chords[-1].append(note) if chords and note.in_chord else chords.append([note])
        for (_, _, onset), chords in runs.items():
            for rank, chord in enumerate(chords):
                for note in chord:
                    note.look.grace = rank + 1 if onset == end > start else rank - len(chords)

    def _accidentals(self, notes: list[Read]) -> None:
        """One that the usual rule would not print is marked as shown."""
        rules = [Accidentals() for _ in self._staves]
        for note in notes:
            if note.pitched:
                staff, own = self._staves[note.staff], note.element.find("accidental")
                written = note.pitch - staff.sounding.at(note.onset)
                needed = not note.look.tied_from and rules[note.staff].needs_one(
                    written, note.measure, staff.keys.at(note.onset)[0]
                )
                if own and (sign := editorial_sign(own) or "X" * (not needed)):
                    note.look.accidental = "n" * (not note.pitch.alter) + sign + note.look.accidental

    def _texts(self, note: Read) -> None:
        place = note.onset, note.look.grace
        for own in note.notations("dynamics"):
            self.directions.add_dynamics(note.onset, own)
        for own in (own for technical in note.notations("technical") for own in technical.all("fingering")):
            fingers = self._spines[note.staff, "**fing", ""]
            fingers[place] = f"{fingers.get(place, '')} {own.text}"
        for rank, lyric in enumerate(note.element.all("lyric"), 1):
            kinds, text = [own.text for own in lyric.all("syllabic")], " ".join(own.text for own in lyric.all("text"))
            if text.strip():
                text = "-" * (kinds[:1] in (["middle"], ["end"])) + text + "-" * (kinds[-1:] in (["begin"], ["middle"]))
                verse = (lyric.get("number") or str(rank)).rjust(20)
                while self._spines[note.staff, "**text", verse].setdefault(place, text) != text:
                    verse += "'"  # another voice of the staff has other words
                    self._limit(lyric)
                self._limit(lyric)

    def _limit(self, lyric: Element) -> None:
        if len(self._spines) > _MOST_VERSES:
            raise self._findings.beyond_limit(f"the part has more than {_MOST_VERSES} verses", lyric.span)

    def _other(self, time: Fraction, element: Element) -> None:
        staff = self._staff(element)
        if element.tag in ("direction", "sound"):
            self.directions.read(time, element, staff)
        elif element.tag == "figured-bass" and (figures := figures_of(element)):
            self._spines[len(self._staves) - 1, "**fb", ""][time, 0] = figures
        elif element.tag == "harmony" and (
            chord := chord_of(element, self._staves[staff].sounding.at(time), self._findings)
        ):
            self._spines[staff, "**mxhm", ""][time, 0] = chord

    def _finish(self, notes: list[Read]) -> None:
        dynamics = self.directions.dynamics(
            sorted({note.onset for note in notes if note.duration}), set(self._form.starts)
        )
        self.players[0].beside += [Beside("**dynam", dynamics, len(self._staves))] * bool(dynamics)
        for (staff, header, _), tokens in sorted(self._spines.items()):
            self.players[staff].beside.append(Beside(header, tokens))
        for player, signs in zip(self.players, self._staves, strict=True):
            player.signs += signs.signs()


def _stops(element: Element) -> bool:
    return any(own.get("type") == "stop" for kind in element.all("direction-type") for own in kind.children)
