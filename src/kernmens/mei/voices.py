"""Walks the music of mensural MEI, and gathers the notes and signs of each voice, section by section."""

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import groupby

from kernmens.diagnostics.report import RefusalError
from kernmens.limits import MAX_EVENTS, MAX_MEASURES, MAX_TRACKS
from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.tree import Element
from kernmens.mei.head import words
from kernmens.mei.notes import Note, ratio_of, read_note
from kernmens.mei.signs import Signs
from kernmens.writing.mei.signs import BAR_STYLES

Item = Note | str  # an interpretation or a barline is its text

_ALTERNATIVES = {
    "choice": ("corr", "reg", "expan"),
    "app": ("lem",),
    "subst": ("add",),
}  # with those that are preferred
_READINGS = ("corr", "reg", "expan", "lem", "rdg", "sic", "orig", "abbr")
_REMARKS = ("supplied", "unclear", "add", "damage", "restore", "beam", "ending")  # their notes count, and they do not


@dataclass(slots=True)
class Voice:
    name: str
    is_part: bool  # so its place in the score is not given
    sections: dict[int, list[Item]] = field(default_factory=dict)  # by number; it may be silent in some
    written: tuple[str, ...] = ()  # the signs that its last section has come to

    def notes(self) -> Iterator[Note]:
        return (item for section in self.sections.values() for item in section if isinstance(item, Note))


@dataclass(slots=True)
class _Staff:
    signs: Signs
    name: str = ""
    has_new_mensuration: bool = False  # and no note since


def voices_of(music: Element, findings: Findings) -> list[Voice]:
    walker = _Walker(findings)
    for body in music.all("body"):
        walker.movement(body)
    voices = [walker.voices[key] for key in sorted(walker.voices, key=walker.place)]
    if not voices:
        raise RefusalError("not-mei", "the file holds no notes in a `score` or in `parts`", music.span)
    return voices


def _content(element: Element, findings: Findings, whole: tuple[str, ...] = ()) -> Iterator[Element]:
    """Yield the children that count: the editor's reading, and what markup holds, unless it is wanted `whole`."""
    children = element.children
    if element.tag in _ALTERNATIVES:
        preferred = [child for child in children if child.tag in _ALTERNATIVES[element.tag]]
        children = (preferred or list(children))[:1]
    for child in children:
        if child.tag in (*_ALTERNATIVES, *_READINGS, *_REMARKS) and child.tag not in whole:
            child.used = True
            if child.tag in _REMARKS:
                findings.read_as(child, "the notes in it")
            yield from _content(child, findings, whole)
        else:
            yield child


class _Walker:
    def __init__(self, findings: Findings) -> None:
        self._findings = findings
        self.voices: dict[tuple[int, str, str], Voice] = {}  # by part, from 1 or else 0, staff and layer
        self._staves: dict[tuple[int, str], _Staff] = {}
        self._common = Signs()  # those of the `scoreDef`
        self._part = self._section = self._notes = 0
        self._splits = True  # each `section` is one of the score

    def place(self, key: tuple[int, str, str]) -> int:
        """Return the place of a voice's staff, from the top."""
        return list(self._staves).index(key[:2])

    def movement(self, element: Element) -> None:
        for inner in element.all("mdiv"):
            self.movement(inner)
        if score := element.find("score"):
            self._part, self._splits = 0, True
            self._walk(score)
            self._next_section()
        elif parts := list(element.all("parts", "part")):
            first = last = self._section
            self._splits = len({sum(child.tag == "section" for child in part.children) for part in parts}) == 1
            for self._part, part in enumerate(parts, 1):
                self._section, self._common = first, Signs()
                self._walk(part, name=part.get("label"))
                last = max(last, self._section)
            self._section = last
            self._next_section()

    def _next_section(self) -> None:
        self._section += 1
        if self._section * max(1, len(self.voices)) > MAX_MEASURES:
            raise RefusalError("limit-exceeded", f"the voices have more than {MAX_MEASURES:,} sections in all")

    def _walk(self, element: Element, name: str = "") -> None:
        for child in _content(element, self._findings):
            match child.tag:
                case "scoreDef":
                    self._define_all(child)
                case "staffDef":
                    self._define(child)
                case "staffGrp" | "measure" | "section":
                    self._walk(child)
                case "staff":
                    self._read_staff(child)
                case _:
                    continue
            child.used = True
            if child.tag == "measure":
                for voice in (voice for (part, *_), voice in self.voices.items() if part == self._part):
                    self._add_barline(voice, child, "right")
            elif child.tag == "section" and element.tag in ("score", "part") and self._splits:
                self._next_section()
        for (part, *_), voice in self.voices.items() if name else ():
            voice.name = voice.name or (name if part == self._part else "")

    def _define_all(self, definition: Element) -> None:
        for signs in (self._common, *(staff.signs for (part, _), staff in self._staves.items() if part == self._part)):
            for element in (definition, *definition.children):
                element.used |= signs.read(element)
        self._walk(definition)

    def _staff(self, element: Element) -> _Staff:
        key = self._part, element.get("n") or "1"
        if key not in self._staves and len(self._staves) >= MAX_TRACKS:
            raise self._findings.beyond_limit(f"the file has more than {MAX_TRACKS} staves", element.span)
        return self._staves.setdefault(key, _Staff(copy(self._common)))

    def _define(self, definition: Element) -> None:
        staff = self._staff(definition)
        for element in (definition, *definition.children):
            self._read_sign(element, staff)
        label = definition.find("label")
        staff.name = (words(label) if label else "") or definition.get("label") or staff.name

    def _read_sign(self, element: Element, staff: _Staff) -> None:
        before = staff.signs.mensuration
        element.used |= staff.signs.read(element)
        if element.tag == "proport" and staff.has_new_mensuration:
            staff.signs.join_proportion(before)
        staff.has_new_mensuration |= staff.signs.mensuration != before or element.tag == "mensur"

    def _read_staff(self, element: Element) -> None:
        staff = self._staff(element)
        for number, layer in enumerate((c for c in _content(element, self._findings) if c.tag == "layer"), 1):
            layer.used = True
            key = self._part, element.get("n") or "1", layer.get("n") or str(number)
            voice = self.voices.get(key) or Voice(staff.name, is_part=bool(self._part))
            self._read_layer(layer, staff, voice)
            if voice.sections:
                self.voices[key] = voice
            if len(self.voices) > MAX_TRACKS:
                raise self._findings.beyond_limit(f"the file has more than {MAX_TRACKS} voices", layer.span)

    def _read_layer(self, element: Element, staff: _Staff, voice: Voice) -> list[Note]:
        """Read the elements of a layer, or of something in one, and return their notes."""
        notes: list[Note] = []
        for child in _content(element, self._findings, whole=("choice",)):
            was_used, child.used = child.used, True
            match child.tag:
                case "note" | "rest" | "chord" | "space":
                    notes += self._add_note(child, staff, voice)
                case "dot" if last := self._last_note(voice):
                    last.dot = form if (form := child.get("form")) in ("aug", "div") else last.dot or ""
                case "barLine":
                    self._add_barline(voice, child, "rend" if "rend" in child.attributes else "form")
                case "ligature" | "tuplet" | "choice":
                    notes += (held := self._read_layer(child, staff, voice))
                    self._mark(held, child, staff)
                case _:
                    child.used = was_used
                    self._read_sign(child, staff)
        return notes

    def _mark(self, notes: list[Note], holder: Element, staff: _Staff) -> None:
        """Give notes what the element around them says."""
        if holder.tag == "ligature":
            _bracket(notes, holder.get("form") == "obliqua")
        elif holder.tag == "tuplet":
            for note in notes:
                note.factor = (note.factor or Fraction(1)) * (ratio_of(holder, self._findings) or 1)
        elif len(notes) == 1 and any(child.tag == "corr" for child in holder.children):
            misread = [inner.tag for child in holder.children if child.tag == "sic" for inner in child.children]
            if misread in (["note"], ["rest"]):
                notes[0].sic = read_note(next(holder.all("sic", "*")), staff.signs, self._findings)

    def _last_note(self, voice: Voice) -> Note | None:
        return next((item for item in reversed(voice.sections.get(self._section, ())) if isinstance(item, Note)), None)

    def _add_note(self, element: Element, staff: _Staff, voice: Voice) -> list[Note]:
        """Add a note after the signs that have changed. A partbook repeats its clef on each line, and those go."""
        if (note := read_note(element, staff.signs, self._findings)) is None:
            return []
        self._notes += 1
        if self._notes > MAX_EVENTS:
            raise self._findings.beyond_limit(f"the file has more than {MAX_EVENTS:,} notes and rests", element.span)
        before = voice.written if self._section in voice.sections else ()
        voice.written, staff.has_new_mensuration = staff.signs.texts(), False
        items = voice.sections.setdefault(self._section, [])
        items += [*(sign for sign in voice.written if sign and sign not in before), note]
        return [note]

    def _add_barline(self, voice: Voice, element: Element, attribute: str) -> None:
        """Of two barlines in a row, the later counts. A dashed one is an editor's aid to reading."""
        form = "invis" if element.get("visible") == "false" else element.get(attribute) or "single"
        if form not in (*BAR_STYLES, "invis"):
            self._findings.read_as(element, "invisible where it is dashed or dotted")
        if items := voice.sections.get(self._section):
            number = (
                text if element.tag == "barLine" and (text := element.get("n")).isdecimal() and len(text) < 6 else ""
            )
            if isinstance(items[-1], str) and items[-1][0] == "=":
                items.pop()
            items.append(f"={number and int(number)}{BAR_STYLES.get(form, '-')}")


def _bracket(notes: list[Note], is_oblique: bool) -> None:
    """Mark a ligature, and within it each pair of notes that is one oblique stroke."""
    if len(notes) < 2:
        return
    for oblique, run in groupby(notes, lambda note: note.is_oblique):
        stroke = list(run) if oblique and not is_oblique else []
        for first, second in zip(stroke[::2], stroke[1::2], strict=False):
            first.opens, second.closes = "<", ">"
    notes[0].opens = ("<" if is_oblique else "[") + notes[0].opens
    notes[-1].closes += ">" if is_oblique else "]"
