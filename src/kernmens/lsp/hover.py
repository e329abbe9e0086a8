"""What the token at a place means, in words."""

from bisect import bisect_left
from collections.abc import Iterator
from fractions import Fraction

from kernmens.diagnostics import Span
from kernmens.loading.document import Document
from kernmens.lsp.markings import describe_comment, describe_marking
from kernmens.model import interpretations as meanings
from kernmens.model.events import Chord, Event, Note, Rest
from kernmens.model.pitch import spell
from kernmens.model.rhythm import MensuralValue, NoteValue, describe, to_ticks
from kernmens.model.structure import Interpretation
from kernmens.reading.building.builder import Builder
from kernmens.reading.grid import LINE
from kernmens.syntax.barlines import BARLINES

_VALUES = {32: "maxima", 16: "long", 8: "breve", 4: "whole", 2: "half", 1: "quarter", Fraction(1, 2): "eighth"}
_DOTS = ("", "dotted ", "double-dotted ")
_SPINE_PATHS = {
    "*^": "Splits the spine into two voices",
    "*v": "Joins with the `*v` beside it",
    "*x": "Changes places with the other `*x`",
    "*+": "Adds a spine on the right",
    "*-": "Ends the spine",
    "*": "Null interpretation: nothing changes here",
}


def hover(document: Document, line: int, column: int) -> tuple[str, Span] | None:
    """Describe the token at a line and column, both from 1, and return that with its span."""
    reading = document.reading_at(line)
    records = reading.grid.records
    if line > len(records.lines) or not records.lines[line - 1]:
        return None
    if records.lines[line - 1].startswith("!!"):
        said = describe_comment(records.lines[line - 1])
        return (said, records.line_span(line - 1)) if said else None
    field = records.field_at(line - 1, column)
    span, text = records.span(line - 1, field), records.lines[line - 1].split("\t")[field]
    if not span.column <= column <= span.end_column:
        return None
    if text.startswith("!"):
        return (said, span) if (said := describe_comment(text)) else None
    builder = Builder(reading)
    if (cell := reading.grid.cell_at(line - 1, field)) and cell.token.subtokens:
        event = builder.event(cell)
        members = event.members if isinstance(event, Chord) else (event,)
        member = next((m for m in members if column <= m.span.end_column), members[-1])
        return "\n".join(_describe_event(member, builder)), member.span
    if text == ".":
        return _describe_null(builder, line - 1, field) + _measure_and_beat(builder, line), span
    for spine in builder.spines:
        for interpretation in spine.interpretations:
            if interpretation.span == span:
                return _describe_interpretation(interpretation), span
        if item := next((item for item in spine.texts if item.span == span), None):
            said = describe_marking(item.meaning) if item.meaning else f"Text of spine {spine.number} ({spine.type})"
            return said + _measure_and_beat(builder, line), span
    words = _describe_structure(text)
    return (words, span) if words else None


def _mixed_number(number: Fraction) -> str:
    whole, part = divmod(number, 1)
    return f"{whole} {part}" if part else str(whole)


def _measure_and_beat(builder: Builder, line: int) -> str:
    event = next((builder.event(cell) for cell in builder.grid.cells_on(line - 1) if cell.token.subtokens), None)
    return f"\nMeasure {event.measure.number}, beat {_mixed_number(event.beat)}" if event else ""


def _describe_null(builder: Builder, line: int, field: int) -> str:
    """Name the note that a null token holds."""
    grid = builder.grid
    columns = grid.columns_at(line)
    subspine_id = columns[field].subspine_id if field < len(columns) else None
    earlier = reversed(grid.cells[: bisect_left(grid.cells, line, key=LINE)])
    cell = next((cell for cell in earlier if cell.subspine.id == subspine_id and cell.token.ticks), None)
    if cell is None or not cell.token.subtokens:
        return "Null token: what came before goes on"
    event = builder.event(cell)
    members = event.members if isinstance(event, Chord) else (event,)
    held = " ".join(str(member.pitch) if isinstance(member, Note) else "a rest" for member in members)
    return f"Null token: holds {held}, `{event.text}` of line {cell.line + 1}, in {_part_of(event, builder)}"


def _part_of(event: Event, builder: Builder) -> str:
    name = builder.part_name(event.part)
    return f"part {event.part} ({name})" if name else f"part {event.part}"


def _value_name(value: NoteValue | MensuralValue | None, noun: str) -> str:
    if value is None:
        return f"{noun} with no duration"
    if isinstance(value, MensuralValue):
        return f"{value} {noun}".removesuffix(" note")
    count = 4 / value.base
    name = _VALUES.get(value.base) or (f"1/{count}" if count.denominator == 1 else f"{1 / count}")
    tuplet = " (a tuplet)" if (value.base.denominator & (value.base.denominator - 1)) else ""
    return f"{_DOTS[value.dots] if value.dots < len(_DOTS) else f'{value.dots}-dotted '}{name} {noun}{tuplet}"


def _describe_event(event: Note | Rest, builder: Builder) -> Iterator[str]:
    declared = builder.signifiers
    length = f"lasting {describe(to_ticks(event.duration))}" if event.duration else "taking no time"
    marks: list[str] = [*sorted(event.articulations), *sorted(event.ornaments), *sorted(event.editorial)]
    if isinstance(event, Note):
        pitch = f"Unpitched, at {event.pitch}" if event.unpitched else f"{event.pitch} (MIDI {event.pitch.midi})"
        yield f"{pitch}, {_value_name(event.value, 'grace note' if event.grace else 'note')}, {length}"
        marks += [f"accidental {mark}" for mark in sorted(event.accidental_marks)]
    else:
        yield f"Rest: {_value_name(event.value, 'rest')}, {length}"
    beat = _mixed_number(event.beat) + (f" of {event.meter}" if event.meter else "")
    column = f"spine {event.spine}, voice {event.voice}"
    yield f"Measure {event.measure.number}, beat {beat}; {_part_of(event, builder)}, {column}"
    if event.stem:
        marks.append(f"stem {event.stem}")
    for spanner in event.spanners:
        if spanner.start == event:
            marks.append(f"starts a {spanner.kind} to line {spanner.end.span.line}")
        elif spanner.end == event:
            marks.append(f"ends a {spanner.kind} from line {spanner.start.span.line}")
    marks += [f"{sign} = {declared[sign]}" for sign in dict.fromkeys(event.signifiers) if sign in declared]
    if marks:
        yield "Marks: " + ", ".join(marks)


def _describe_interpretation(interpretation: Interpretation) -> str:
    match interpretation.meaning:
        case meanings.Clef(shape, line, octaves):
            shift = f", {abs(octaves)} octave {'up' if octaves > 0 else 'down'}" if octaves else ""
            words = f"Clef: {shape if len(shape.name) == 1 else shape.name.lower()} on line {line}{shift}"
        case meanings.KeySignature(accidentals):
            words = "Key signature: " + (", ".join(spell(*entry) for entry in accidentals) or "no sharps or flats")
        case meanings.Key() as key:
            words = f"Key: {key}"
        case meanings.Meter() as meter:
            words = f"Meter: {meter}, with {describe(to_ticks(meter.duration))} to a measure"
        case meanings.Mensuration(sign, levels):
            words = f"Meter sign {sign}; in **mens, " + ", ".join(f"{k} {v}" for k, v in levels._asdict().items())
        case meanings.Tempo(speed):
            words = f"Tempo: {speed:g} quarter notes a minute"
        case meanings.Instrument() as instrument:
            words = f"Instrument: {repr(instrument).removeprefix('<Instrument ')[:-1]}"
        case meanings.Transposition(steps, semitones):
            words = f"The player's part is written {steps} steps ({semitones} semitones) from these sounding pitches"
        case meanings.StaffNumbers(numbers) | meanings.PartNumbers(numbers):
            noun = "Staff" if interpretation.text.startswith("*s") else "Part"
            words = f"{noun} {' and '.join(map(str, numbers))}, from the top"
        case meanings.SectionLabel(name):
            words = f"Section {name} starts"
        case meanings.ExpansionList(_, sections):
            words = f"The sections are played in the order {', '.join(sections)}"
        case _:
            words = "A tandem interpretation that changes nothing in this reading"
    return words if interpretation.in_force else f"{words}, as the source or an editor has it; not in force"


def _describe_structure(text: str) -> str | None:
    if text.startswith("**"):
        return f"Starts a spine of {text}"
    if text.startswith("="):
        barline = BARLINES[text].barline
        facts = {
            f"starts measure {barline.number}": barline.number is not None,
            "ends a repeat": barline.ends_repeat,
            "starts a repeat": barline.starts_repeat,
            "invisible": barline.invisible,
            "with a fermata": barline.fermata,
        }
        return ", ".join(["Final barline" if barline.final else "Barline", *(fact for fact in facts if facts[fact])])
    return _SPINE_PATHS.get(text)
