"""Writes the spines that belong to a staff: dynamics, figured bass and chord symbols."""

from collections import Counter
from collections.abc import Iterator

from kernmens.diagnostics import quote
from kernmens.model.markings import HAIRPIN_ENDS, HAIRPIN_STARTS, BassFigure, ChordSymbol
from kernmens.model.pitch import Interval, Pitch, scale_interval
from kernmens.musicxml.terms import DYNAMICS, FIGURE_SIGNS
from kernmens.musicxml.writing.directions import direction, words
from kernmens.musicxml.writing.elements import Insert, Kind, optional
from kernmens.musicxml.writing.plan import Plan
from kernmens.reading.grid import TextCell
from kernmens.syntax.chord_qualities import QUALITIES
from kernmens.syntax.durations import stated
from kernmens.syntax.markings import CHORD_SYMBOL, DYNAMIC, FIGURES, READERS
from kernmens.syntax.spine_types import holds_music
from kernmens.syntax.words import LYRICS

_HAIRPIN_WORDS = {"<": "cresc.", ">": "dim."}


def inserts(plan: Plan, spine: int, number: int, transpositions: list[Interval | None]) -> Iterator[Insert]:
    """Yield the elements of one spine. `number` tells its hairpins from the others of its part."""
    kind = plan.grid.track(spine).type
    cells = [cell for cell in plan.texts[spine] if not plan.grid.is_alternative(*cell.position)]
    reader = READERS.get(kind)
    if reader is DYNAMIC:
        yield from _dynamics(plan, spine, cells, number)
    elif kind not in (*LYRICS, "**recip", "**fing") and not holds_music(kind):
        for cell in cells:
            meaning = reader.value(stated(kind, cell.text).content) if reader in (FIGURES, CHORD_SYMBOL) else None
            if meaning and reader is FIGURES:
                yield Insert(cell.onset, Kind.FIGURES, "".join(map(_figure, meaning.figures)))
                if any(figure.then for figure in meaning.figures):
                    plan.leave_out("the later figures of a token such as `4:3`", cell.line, cell.field)
            elif meaning:
                chord = _chord(meaning, transpositions[plan.measure_at(cell.onset)])
                yield Insert(cell.onset, Kind.HARMONY, chord, "</harmony>")
                if meaning.then:
                    plan.leave_out("the later chord symbols of a token with several", cell.line, cell.field)
            else:
                plan.spines_left_out.update(() if reader in (FIGURES, CHORD_SYMBOL) else (spine,))
                whose = "tokens that are not understood, in" if reader in (FIGURES, CHORD_SYMBOL) else "the spine"
                plan.leave_out(f"{whose} {quote(kind)}", cell.line, cell.field)


def _dynamics(plan: Plan, spine: int, texts: list[TextCell], number: int) -> Iterator[Insert]:
    """Yield dynamics and hairpins. A hairpin that nothing ends is a word, as engravers of **kern print it."""
    side = "above" if plan.part_map.hosts[spine].number in plan.part_map.lyrics else "below"
    hairpins = iter(plan.reading.markings.hairpins(spine))
    closed = Counter(hairpin.kind for hairpin in plan.reading.markings.hairpins(spine) if hairpin.closed)
    for text in texts:
        if (dynamic := DYNAMIC.value(text.text)) is None:
            yield direction(text.onset, words(text.text, italic=True), side)  # as engravers of **kern print it
            continue
        for sign in dynamic.signs:
            hairpin = next(hairpins) if sign in HAIRPIN_STARTS else None
            if sign in HAIRPIN_ENDS:
                closed[HAIRPIN_ENDS[sign]] -= 1
                if closed[HAIRPIN_ENDS[sign]] < 0:
                    plan.leave_out("ends of hairpins that never started", texts[0].line, texts[0].field)
            elif sign in dynamic.hidden:
                plan.leave_out("hidden dynamics", text.line, text.field)
            elif hairpin and hairpin.closed and hairpin.stop and hairpin.stop > text.onset:
                wedge = f'<wedge type="{{}}" number="{min(16, number)}"/>'
                yield direction(text.onset, wedge.format(hairpin.kind), side)
                yield direction(hairpin.stop, wedge.format("stop"), side, stops=True)
            elif hairpin or sign in dynamic.words:
                yield direction(text.onset, words(_HAIRPIN_WORDS.get(sign, sign), italic=True), side)
            else:
                element = f"<{sign}/>" if sign in DYNAMICS else f"<other-dynamics>{sign}</other-dynamics>"
                yield direction(text.onset, f"<dynamics>{element}</dynamics>", side)


def _figure(figure: BassFigure) -> str:
    """Return a `figure` element, with the accidental that is printed. A hidden figure only holds its place."""
    if figure.hidden:
        return "<figure></figure>"
    accidental, slash = (
        FIGURE_SIGNS.get(figure.accidental.rstrip("n") or figure.accidental),
        FIGURE_SIGNS.get(figure.slash),
    )
    prefix, suffix = (None, accidental) if figure.accidental_after and not slash else (accidental, slash)
    if figure.accidental.endswith("n") and accidental != "natural" and not slash:
        prefix, suffix = accidental, "natural"  # `#n`: the sign of the source, and the one that sounds
    content = optional("prefix", prefix) + optional("figure-number", figure.number) + optional("suffix", suffix)
    return f"<figure>{content}{'<extend/>' if figure.extender == '_' else ''}</figure>"


def _pitch(name: str, pitch: Pitch, to_written: Interval | None) -> str:
    pitch = pitch + to_written if to_written else pitch
    return f"<{name}><{name}-step>{pitch.step}</{name}-step>{optional(f'{name}-alter', pitch.alter)}</{name}>"


def _chord(chord: ChordSymbol, to_written: Interval | None) -> str:
    """Return a `harmony` element without its end tag."""
    root, bass, quality = chord.root, chord.bass, chord.quality
    if not (root and bass and quality):
        return '<harmony><root><root-step text="">C</root-step></root><kind text="N.C.">none</kind>'
    kind = QUALITIES[quality].name if quality in QUALITIES else quality
    below = "" if (bass.step, bass.alter) == (root.step, root.alter) else _pitch("bass", bass, to_written)
    tones = sorted(QUALITIES[quality].intervals, key=lambda tone: tone.steps) if quality in QUALITIES else []
    names = [((root + tone).step, (root + tone).alter) for tone in tones]
    inversion = optional(
        "inversion", names.index((bass.step, bass.alter)) + 1 if (bass.step, bass.alter) in names else 0
    )
    degrees = [*(_degree(interval, "subtract") for interval in chord.omitted), *map(_degree, chord.added)]
    return f"<harmony>{_pitch('root', root, to_written)}<kind>{kind}</kind>{inversion}{below}{''.join(degrees)}"


def _degree(interval: Interval, change: str = "add") -> str:
    """Return a `degree` element. MusicXML reckons an added one from a dominant chord, whose seventh is minor."""
    number = interval.steps + 1
    alter = (interval - scale_interval(number)).semitones + (number == 7) if change == "add" else 0
    content = f"<degree-value>{number}</degree-value><degree-alter>{alter}</degree-alter>"
    return f"<degree>{content}<degree-type>{change}</degree-type></degree>"
