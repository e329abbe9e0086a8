"""Reads one part, as a `Player` for each of its staves."""

from collections import Counter, defaultdict
from fractions import Fraction
from functools import partial
from sys import maxsize
from typing import NamedTuple

from kernmens.limits import MAX_VOICES
from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.tree import Element
from kernmens.model.accidentals import Accidentals
from kernmens.musicxml.reading import spanners
from kernmens.musicxml.reading.attributes import Rank, Staff
from kernmens.musicxml.reading.directions import Directions, Tokens, direction_types
from kernmens.musicxml.reading.form import Form
from kernmens.musicxml.reading.harmony import chord_of, figures_of
from kernmens.musicxml.reading.instruments import instrument_changes, printed_name
from kernmens.musicxml.reading.measures import Measure, TimedElement
from kernmens.musicxml.reading.notes import ImportedNote, editorial_sign, marks_of, pitch_of
from kernmens.musicxml.reading.ornaments import Ornaments
from kernmens.musicxml.reading.words_on_notes import fingers_of, syllable_of
from kernmens.writing.timed.music import AttachedSpine, NoteEngraving, Player, TimedInterpretation, Tone

_MOST_STAVES = 16
_MOST_VERSES = 32
_ATTRIBUTES = ("clef", "key", "time", "transpose", "staff-details")
_STEMS = {"up": "/", "down": "\\"}


class _Other(NamedTuple):
    """This is an element of a measure that is no note."""

    time: Fraction
    element: Element
    closes_measure: bool


class PartReader:
    def __init__(self, score_part: Element, measures: list[Measure], form: Form, findings: Findings) -> None:
        self._measures, self._form, self._findings = measures, form, findings
        stated = (a.integer("staves", 1, maxsize, 1) for m in measures for a in m.element.all("attributes"))
        used = (note.integer("staff", 1, maxsize, 1) for m in measures for note in m.element.all("note"))
        if (count := max([1, *stated, *used])) > _MOST_STAVES:
            raise findings.beyond_limit(f"this part has more than {_MOST_STAVES} staves", score_part.span)
        self._staves = [Staff() for _ in range(count)]
        sound, span = score_part.find("midi-instrument"), score_part.span
        program = sound.integer("midi-program", 1, 128, 0) - 1 if sound and not sound.find("midi-unpitched") else -1
        spans = [measures[min(index, len(measures) - 1)].element.span if measures else span for index in form.kept]
        self.players = [Player("", findings, span, program, below=n > 0, measures=spans) for n in range(count)]
        self.players[0].name = printed_name(score_part, "part-name")
        self.players[0].abbreviation = printed_name(score_part, "part-abbreviation")
        self.directions = Directions(self.players, set(form.starts))
        self._spines: defaultdict[tuple[int, str, str], Tokens] = defaultdict(dict)  # by staff, header and verse

    def _staff(self, element: Element) -> int:
        return element.integer("staff", 1, len(self._staves), 1) - 1 if len(self._staves) > 1 else 0

    def read(self) -> list[Player]:
        measures = list(zip(self._form.starts, self._measures, strict=False))
        items = ((start, measure.length, item) for start, measure in measures for item in measure.items)
        others = [
            _Other(start + min(item.time, length), item.element, closes_measure=0 < length <= item.time)
            for start, length, item in items
            if item.element.tag != "note"
        ]
        for time, element, _ in others:
            if element.tag == "attributes":
                self._attributes(time, element)
        notes = [note for index, (start, measure) in enumerate(measures) for note in self._notes(index, start, measure)]
        spanners.pair_slurs(notes, self._findings)
        notes.sort(key=spanners.time_order)
        spanners.pair_ties(notes, self._form.jumps, self._findings)
        spanners.pair_beams(notes)
        self._accidentals_and_ornaments(notes)
        self._hide_tuplets(notes)
        for note in notes:
            tone = Tone(note.onset, note.duration, note.pitch, note.element.span, engraving=note.engraving)
            self.players[note.staff].tones.append(tone)
            self._texts(note)
        for other in sorted(others, key=_stops_first):
            self._other(*other)
        self._finish(notes)
        return self.players

    def _attributes(self, time: Fraction, attributes: Element) -> None:
        """Give each sign to its staff. With no number, a clef is for the first staff, and the others are for all."""
        for child in (child for tag in _ATTRIBUTES for child in attributes.all(tag)):
            for number, staff in enumerate(self._staves, 1):
                if child.get("number", "1" if child.tag == "clef" else str(number)) == str(number):
                    staff.read(time, child, self._findings)

    def _notes(self, index: int, start: Fraction, measure: Measure) -> list[ImportedNote]:
        """Read a measure. A voice lies on the staff that has most of its notes, where voices rank by their numbers."""
        items = [item for item in measure.items if item.element.tag == "note"]
        voices, voice, staves = [], "1", defaultdict[str, Counter[int]](Counter)
        for item in items:
            staff = self._staff(item.element)
            voice = item.element.findtext("voice") or (voice if item.element.find("chord") else str(staff + 1))
            voices.append(voice)
            staves[voice][staff] += 1
        homes = {name: counts.most_common(1)[0][0] for name, counts in staves.items()}
        ranks, taken = {}, Counter[int]()
        for name in sorted(homes, key=lambda name: (len(name), name)):
            ranks[name] = min(taken[homes[name]], MAX_VOICES // 2)
            taken[homes[name]] += 1
        found = (self._note(index, start, item, homes[v], ranks[v]) for item, v in zip(items, voices, strict=True))
        notes = [note for note in found if note]
        _rank_graces(notes, start, self._form.starts[index + 1])
        return notes

    def _note(self, index: int, start: Fraction, timed: TimedElement, staff: int, voice: int) -> ImportedNote | None:
        element, onset = timed.element, start + timed.time
        if (found := pitch_of(element, self._findings)) is None:
            return None
        (written, kind), grace, signs = found, element.find("grace"), self._staves[staff]
        if not timed.duration and (kind == "r" or not grace):
            if kind != "r":
                message = "this note takes no time and is no grace note, so it is left out"
                self._findings.add("doubtful-musicxml", message, element.span)
            return None
        engraving, hidden = NoteEngraving(voice, timed.value), "yy" if element.get("print-object") == "no" else ""
        engraving.marks = marks_of(element, self._findings)
        if kind == "r":
            engraving.rest, engraving.marks = "r" + hidden, next((s for s in (";<", ";") if s in engraving.marks), "")
        else:
            shown, small = self._staff(element), any(child.get("size") == "cue" for child in element.all("type"))
            engraving.accidental = kind + (">" if shown < staff else "<" if shown > staff else "")
            engraving.marks = ("" if not grace else "q" if grace.get("slash") == "yes" else "qq") + engraving.marks
            size = "l" if element.find("cue") else "V" if small and not grace else ""
            engraving.marks += _STEMS.get(element.findtext("stem"), "") + size + hidden
        interval, in_chord = signs.sounding.at(onset), bool(element.find("chord"))
        pitch = written + interval if not kind and (interval.steps or interval.semitones) else written
        return ImportedNote(element, index, onset, timed.duration, staff, pitch, engraving, not kind, in_chord)

    def _accidentals_and_ornaments(self, notes: list[ImportedNote]) -> None:
        """Mark editorial accidentals, and as shown those that no rule would print. Accidentals size the ornaments."""
        rules, ornaments = [Accidentals() for _ in self._staves], Ornaments(self._findings)
        for note in (note for note in notes if not note.engraving.rest):
            staff, rule, engraving = self._staves[note.staff], rules[note.staff], note.engraving
            written, signature = note.pitch - staff.sounding.at(note.onset), staff.keys.at(note.onset).signature
            if note.pitched:
                needed = not engraving.tied_from and rule.needs_one(written, note.measure, signature)
                accidental = note.element.find("accidental")
                if accidental and (sign := editorial_sign(accidental) or ("" if needed else "X")):
                    engraving.accidental = ("" if note.pitch.alter else "n") + sign + engraving.accidental
            in_force = partial(rule.in_force, measure=note.measure, signature=signature)
            engraving.marks = ornaments.signifiers(note, written, in_force) + engraving.marks

    def _hide_tuplets(self, notes: list[ImportedNote]) -> None:
        """Write `*Xtuplet` before a tuplet that shows no number, and `*tuplet` before the next that does."""
        hidden = [False for _ in self._staves]
        for note in notes:
            for tuplet in note.notations("tuplet"):
                tuplet.get("bracket")  # it follows from the beams
                hides = tuplet.get("show-number") == "none"
                if tuplet.get("type") == "start" and hides != hidden[note.staff]:
                    hidden[note.staff] = hides
                    sign = TimedInterpretation(note.onset, Rank.START, "*Xtuplet" if hides else "*tuplet")
                    self.players[note.staff].signs.append(sign)

    def _texts(self, note: ImportedNote) -> None:
        """Read a note's dynamics, fingerings and lyrics."""
        place = note.onset, note.engraving.grace
        for dynamics in note.notations("dynamics"):
            self.directions.add_dynamics(note.onset, dynamics, note.staff)
        if fingers := fingers_of(note):
            tokens = self._spines[note.staff, "**fing", ""]
            tokens[place] = f"{tokens.get(place, '')} {fingers}"
        for rank, lyric in enumerate(note.element.all("lyric"), 1):
            if text := syllable_of(lyric):
                verse = (lyric.get("number") or str(rank)).rjust(20)
                while self._spines[note.staff, "**text", verse].setdefault(place, text) != text:
                    verse += "'"  # another voice of the staff has other words
                if len(self._spines) > _MOST_VERSES:
                    raise self._findings.beyond_limit(f"the part has more than {_MOST_VERSES} verses", lyric.span)

    def _other(self, time: Fraction, element: Element, closes_measure: bool) -> None:
        staff = self._staff(element)
        if element.tag in ("sound", "print"):
            self.players[0].signs += [
                TimedInterpretation(time, Rank.INSTRUMENT, s) for s in instrument_changes(element) if time
            ]
        if element.tag in ("direction", "sound"):
            self.directions.read(time, element, staff, closes_measure=closes_measure)
        elif element.tag == "figured-bass" and (figures := figures_of(element)):
            self._spines[len(self._staves) - 1, "**fb", ""][time, 0] = figures
        elif element.tag == "harmony":
            sounding = self._staves[staff].sounding.at(time)
            if (time, 0) in self._spines.get((staff, "**mxhm", ""), ()) or element.get("type") == "alternate":
                element.pass_over()
            elif chord := chord_of(element, sounding):
                self._spines[staff, "**mxhm", ""][time, 0] = chord

    def _finish(self, notes: list[ImportedNote]) -> None:
        onsets = sorted({note.onset for note in notes if note.duration})
        if dynamics := self.directions.dynamics(onsets, self._form.starts[-1]):
            self.players[0].beside.append(AttachedSpine("**dynam", dynamics, len(self._staves)))
        for (staff, header, _), tokens in sorted(self._spines.items()):
            self.players[staff].beside.append(AttachedSpine(header, tokens))
        for player, signs in zip(self.players, self._staves, strict=True):
            player.signs += signs.signs()


def _rank_graces(notes: list[ImportedNote], start: Fraction, end: Fraction) -> None:
    """Number the grace notes of a measure: back from their main note, or onward if they end the measure."""
    runs: defaultdict[tuple[int, int, Fraction], list[list[ImportedNote]]] = defaultdict(list)
    for note in notes:
        if not note.duration:
            chords = runs[note.staff, note.engraving.voice, note.onset]
            if not (chords and note.in_chord):
                chords.append([])
            chords[-1].append(note)
    for (_, _, onset), chords in runs.items():
        for rank, chord in enumerate(chords):
            for note in chord:
                note.engraving.grace = rank + 1 if onset == end > start else rank - len(chords)


def _stops_first(other: _Other) -> tuple[Fraction, bool]:
    return other.time, not any(child.attributes.get("type") == "stop" for child in direction_types(other.element))
