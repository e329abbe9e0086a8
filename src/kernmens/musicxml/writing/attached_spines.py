"""The spines beside a staff: dynamics, figured bass and chord symbols."""

import re
from bisect import bisect_right
from collections.abc import Iterator

from kernmens.diagnostics import quote
from kernmens.model.pitch import Interval, Pitch, Step
from kernmens.model.rhythm import Ticks
from kernmens.musicxml.terms import DYNAMICS, FIGURE_SIGNS, KIND_NAMES, KINDS
from kernmens.musicxml.writing.directions import direction, words
from kernmens.musicxml.writing.elements import Insert, Kind, escape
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


def inserts(plan: Plan, spine: int, number: int, shifts: list[Interval | None]) -> Iterator[Insert]:
    """`number` tells this spine's hairpins from the others of its part."""
    kind, texts = (
        plan.grid.track(spine).type,
        [own for own in plan.texts[spine] if not plan.grid.is_alternative(*own.position)],
    )
    if kind in parts.DYNAMICS:
        yield from _dynamics(plan, texts, number)
        return
    for cell in texts if kind not in (*LYRICS, "**recip") and not holds_music(kind) else ():
        found = (
            _figures(cell.text)
            if kind in FIGURED_BASS
            else _chord(kind, cell.text, shifts[plan.measure_at(cell.onset)])
            if kind in _CHORDS
            else None
        )
        if found:
            yield (
                Insert(cell.onset, Kind.FIGURES, found)
                if kind in FIGURED_BASS
                else Insert(cell.onset, Kind.HARMONY, found, "</harmony>")
            )
        else:
            whose = "tokens that are not understood, in" if kind in (*FIGURED_BASS, *_CHORDS) else "the spine"
            plan.leave_out(f"{whose} {quote(kind)}", cell.line, cell.field)


def _dynamics(plan: Plan, texts: list[TextCell], number: int) -> Iterator[Insert]:
    """A hairpin that nothing ends is a word, as engravers of **kern print it."""
    side = "above" if texts and plan.part_map.hosts[texts[0].spine].number in plan.part_map.lyrics else "below"
    signs = [(text, sign) for text in texts for sign in dynamic_signs(text.text)]
    for index, (text, sign) in enumerate(signs):
        time = text.onset
        if sign in ("<", ">"):
            closing = "[" if sign == "<" else "]"
            later = (
                own for own in signs[index + 1 : index + 9] if own[1][0] in "<>[]" and own[1][0] != "]["[sign == ">"]
            )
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
    """Of the last note of its staff that has started."""
    cells = plan.cells[plan.part_map.hosts[text.spine].number]
    index = bisect_right(cells, text.line, key=LINE)
    return max(text.onset, cells[index - 1].onset + cells[index - 1].token.ticks) if index else text.onset


def _figures(text: str) -> str | None:
    """An `x` holds a place."""
    found = ""
    for figure in text.split():
        match = FIGURE.fullmatch("" if figure in ("x", "X") else figure)
        if match is None:
            return None
        before, number, after, held = match.groups()
        own = (("prefix", FIGURE_SIGNS.get(before)), ("figure-number", number), ("suffix", FIGURE_SIGNS.get(after)))
        inner = "".join(f"<{name}>{value}</{name}>" for name, value in own if value)
        found += f"<figure>{inner}{'<extend/>' * bool(held)}</figure>"
    return found


def _alter(signs: str) -> int:
    return len(signs) * (1 if "#" in signs else -1)


def _pitch(name: str, pitch: Pitch, by: Interval | None) -> str:
    pitch = pitch + by if by else pitch
    alter = f"<{name}-alter>{pitch.alter}</{name}-alter>" if pitch.alter else ""
    return f"<{name}><{name}-step>{pitch.step}</{name}-step>{alter}</{name}>"


def _chord(kind: str, text: str, by: Interval | None) -> str | None:
    if text in ("N", "N.C."):
        return '<harmony><root><root-step text="">C</root-step></root><kind text="N.C.">none</kind>'
    if (match := _CHORDS[kind].fullmatch(text)) is None:
        return None
    root, quality, degrees, bass = Pitch(Step(match[1]), _alter(match[2]), 4), match[3], "", None
    if kind == "**mxhm":
        bass = Pitch(Step(match[4]), _alter(match[5]), 4) if match[4] else None
        name = quality or "major"
    else:
        name = KINDS.get(quality) or quality or ("pedal" if match[4] else "major")
        if match[6]:
            step = Interval.parse(("P" if (int(match[6]) - 1) % 7 in (0, 3, 4) else "M") + match[6])
            bass = root + step + Interval(0, _alter(match[5]))
        for lacking, signs, value in _DEGREE.findall(match[4] or ""):
            alter = _alter(signs) + (value == "7")  # an added seventh is minor in MusicXML
            degrees += f"<degree><degree-value>{value}</degree-value><degree-alter>{alter}</degree-alter>"
            degrees += f"<degree-type>{'subtract' if lacking else 'add'}</degree-type></degree>"
    own = f"<kind>{name}</kind>" if name in KIND_NAMES else f'<kind text="{escape(name)}">other</kind>'
    return f"<harmony>{_pitch('root', root, by)}{own}{_pitch('bass', bass, by) if bass else ''}{degrees}"
