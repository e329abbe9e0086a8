"""Writes the spines that belong to a staff: dynamics, figured bass and chord symbols."""

import re
from bisect import bisect_right
from collections.abc import Iterator

from kernmens.diagnostics import quote
from kernmens.model.pitch import Interval, Pitch, Step
from kernmens.model.rhythm import Ticks
from kernmens.musicxml.terms import DYNAMICS, FIGURE_SIGNS, KIND_NAMES, KINDS
from kernmens.musicxml.writing.directions import direction, words
from kernmens.musicxml.writing.elements import Insert, Kind, escape, optional
from kernmens.musicxml.writing.plan import Plan
from kernmens.reading.grid import LINE, TextCell
from kernmens.reading.structure import parts
from kernmens.syntax.spine_types import FIGURE, FIGURED_BASS, dynamic_signs, holds_music
from kernmens.syntax.words import LYRICS

_NAME = r"([A-G])(#{1,2}|-{1,2}|b{1,2}|)"
_CHORDS = {
    "**mxhm": re.compile(rf"{_NAME}(?: +([\w-]+))?(?:/{_NAME})?"),
    "**harte": re.compile(rf"{_NAME}(?::(\w*)(?:\(([^)]*)\))?)?(?:/([#b]{{0,2}})([1-9][0-9]?))?"),
}
_DEGREE = re.compile(r"(\*?)([#b]{0,2})([1-9][0-9]?)")


def inserts(plan: Plan, spine: int, number: int, transpositions: list[Interval | None]) -> Iterator[Insert]:
    """Yield the elements of one spine. `number` tells its hairpins from the others of its part."""
    kind = plan.grid.track(spine).type
    cells = [cell for cell in plan.texts[spine] if not plan.grid.is_alternative(*cell.position)]
    if kind in parts.DYNAMICS:
        yield from _dynamics(plan, cells, number)
    elif kind not in (*LYRICS, "**recip") and not holds_music(kind):
        for cell in cells:
            if kind in FIGURED_BASS and (figures := _figures(cell.text)):
                yield Insert(cell.onset, Kind.FIGURES, figures)
            elif kind in _CHORDS and (chord := _chord(kind, cell.text, transpositions[plan.measure_at(cell.onset)])):
                yield Insert(cell.onset, Kind.HARMONY, chord, "</harmony>")
            else:
                whose = "tokens that are not understood, in" if kind in (*FIGURED_BASS, *_CHORDS) else "the spine"
                plan.leave_out(f"{whose} {quote(kind)}", cell.line, cell.field)


def _dynamics(plan: Plan, texts: list[TextCell], number: int) -> Iterator[Insert]:
    """Yield dynamics and hairpins. A hairpin that nothing ends is a word, as engravers of **kern print it."""
    side = "above" if texts and plan.part_map.hosts[texts[0].spine].number in plan.part_map.lyrics else "below"
    signs = [(text, sign) for text in texts for sign in dynamic_signs(text.text)]
    for index, (text, sign) in enumerate(signs):
        time = text.onset
        if sign in ("<", ">"):
            closing = "[" if sign == "<" else "]"
            later = ((cell, word) for cell, word in signs[index + 1 : index + 9] if word[0] in ("<", ">", closing))
            other, end = next(later, (text, " "))
            stop = _end_of_note(plan, other) if len(end) == 2 or other.onset == time else other.onset
            if end[0] == closing and stop > time:
                wedge = f'<wedge type="{{}}" number="{min(16, number)}"/>'
                yield direction(time, wedge.format("crescendo" if sign == "<" else "diminuendo"), side)
                yield direction(stop, wedge.format("stop"), side, stops=True)
            else:
                yield direction(time, words("cresc." if sign == "<" else "dim.", italic=True), side)
        elif sign in DYNAMICS:
            yield direction(time, f"<dynamics><{sign}/></dynamics>", side)
        elif set(sign) <= set("pmfsrz"):
            yield direction(time, f"<dynamics><other-dynamics>{sign}</other-dynamics></dynamics>", side)
        elif sign[0] not in "[]" and not (sign[-1] == "y" and set(sign) <= set("pmfsrzy")):
            yield direction(time, words(sign, italic=True), side)


def _end_of_note(plan: Plan, text: TextCell) -> Ticks:
    """Return the end of the last note that has started on the staff of a text."""
    cells = plan.cells[plan.part_map.hosts[text.spine].number]
    index = bisect_right(cells, text.line, key=LINE)
    return max(text.onset, cells[index - 1].onset + cells[index - 1].token.ticks) if index else text.onset


def _figures(text: str) -> str | None:
    """Return the `figure` elements of a token, or None if it is not understood. An `x` holds a place."""
    found = ""
    for figure in text.split():
        match = FIGURE.fullmatch("" if figure in ("x", "X") else figure)
        if match is None:
            return None
        before, number, after, held = match.groups()
        prefix, suffix = optional("prefix", FIGURE_SIGNS.get(before)), optional("suffix", FIGURE_SIGNS.get(after))
        found += f"<figure>{prefix}{optional('figure-number', number)}{suffix}{'<extend/>' if held else ''}</figure>"
    return found


def _alter(signs: str) -> int:
    return len(signs) * (1 if "#" in signs else -1)


def _pitch(name: str, pitch: Pitch, to_written: Interval | None) -> str:
    pitch = pitch + to_written if to_written else pitch
    return f"<{name}><{name}-step>{pitch.step}</{name}-step>{optional(f'{name}-alter', pitch.alter)}</{name}>"


def _chord(kind: str, text: str, to_written: Interval | None) -> str | None:
    """Return a `harmony` element without its end tag, or None if the symbol is not understood."""
    if text in ("N", "N.C."):
        return '<harmony><root><root-step text="">C</root-step></root><kind text="N.C.">none</kind>'
    if (match := _CHORDS[kind].fullmatch(text)) is None:
        return None
    letter, accidental, quality, *rest = match.groups()
    root, degrees, bass = Pitch(Step(letter), _alter(accidental), 4), "", None
    if kind == "**mxhm":
        bass_letter, bass_accidental = rest
        bass = Pitch(Step(bass_letter), _alter(bass_accidental), 4) if bass_letter else None
        name = quality or "major"
    else:
        added, bass_accidental, bass_degree = rest
        name = KINDS.get(quality) or quality or ("pedal" if added else "major")
        if bass_degree:
            step = Interval.parse(("P" if (int(bass_degree) - 1) % 7 in (0, 3, 4) else "M") + bass_degree)
            bass = root + step + Interval(0, _alter(bass_accidental))
        for lacking, signs, value in _DEGREE.findall(added or ""):
            alter = _alter(signs) + (value == "7")  # an added seventh is minor in MusicXML
            degrees += f"<degree><degree-value>{value}</degree-value><degree-alter>{alter}</degree-alter>"
            degrees += f"<degree-type>{'subtract' if lacking else 'add'}</degree-type></degree>"
    element = f"<kind>{name}</kind>" if name in KIND_NAMES else f'<kind text="{escape(name)}">other</kind>'
    below = _pitch("bass", bass, to_written) if bass else ""
    return f"<harmony>{_pitch('root', root, to_written)}{element}{below}{degrees}"
