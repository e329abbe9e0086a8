"""Makes the parts of the model from a reading, each when it is first asked for. `validate` never comes here."""

from bisect import bisect_right
from collections import defaultdict
from dataclasses import fields, replace
from fractions import Fraction
from functools import cached_property
from typing import cast

from kernmens.model.direction import Direction
from kernmens.model.events import Event
from kernmens.model.interpretations import Instrument, Transposition
from kernmens.model.markings import DirectionKind
from kernmens.model.metadata import Comment, Metadata, Reference, with_templates
from kernmens.model.score import Score
from kernmens.model.structure import Interpretation, Part, Spine, Voice
from kernmens.model.texts import Text
from kernmens.reading.building.event_maker import EventMaker
from kernmens.reading.building.quarters import QUARTERS
from kernmens.reading.markings.directions import PlacedDirection, find_directions
from kernmens.reading.reading import Reading
from kernmens.reading.structure import references
from kernmens.syntax.markings import DATE
from kernmens.syntax.words import decode


class Builder(EventMaker):
    @property
    def duration(self) -> Fraction:
        return QUARTERS[self.grid.end]

    @property
    def signifiers(self) -> dict[str, str]:
        return self.reading.signifiers

    @cached_property
    def metadata(self) -> Metadata:
        found, span = references.references(self.grid), self.grid.records.line_span
        records = (
            Reference(key, decode(value), span(line), years=DATE.value(value) if references.is_date(key) else None)
            for line, key, value in found
        )
        return with_templates(Metadata(tuple(records)))

    @cached_property
    def comments(self) -> tuple[Comment, ...]:
        records, comments = self.grid.records, []
        for line, time, spines in self.grid.comments:
            text = records.lines[line]
            if spines is not None:
                for column, (spine, field) in enumerate(zip(spines, text.split("\t"), strict=True)):
                    if body := field[1:].strip():
                        comments.append(Comment(body, spine, QUARTERS[time], records.span(line, column)))
            elif (body := text.lstrip("!").strip()) and not references.parse_reference(text):
                comments.append(Comment(body, None, QUARTERS[time], records.line_span(line)))
        return tuple(comments)

    @cached_property
    def spines(self) -> tuple[Spine, ...]:
        grid, records = self.grid, self.grid.records
        texts: defaultdict[int, list[Text]] = defaultdict(list)
        for text_cell in grid.texts:
            texts[text_cell.spine].append(self.text(text_cell))
        interpretations: defaultdict[int, list[Interpretation]] = defaultdict(list)
        for line, column, time, tandem, spine in grid.tandems:
            span = records.span(line, column, 0, len(tandem.text))
            interpretations[spine].append(
                Interpretation(tandem.text, tandem.meaning, QUARTERS[time], span, tandem.in_force)
            )
        events: defaultdict[tuple[int, int], list[Event]] = defaultdict(list)
        for cell in grid.cells:
            if cell.token.subtokens:
                events[cell.subspine.voice_key].append(self.event(cell))
        voices: defaultdict[int, list[Voice]] = defaultdict(list)
        for spine, number in sorted(events):
            voices[spine].append(Voice(spine, number, tuple(events[spine, number])))
        return tuple(
            Spine(
                track.number,
                track.type,
                track.notation,
                track.staves,
                tuple(voices[track.number]),
                tuple(texts[track.number]),
                tuple(interpretations[track.number]),
                records.span(track.line, track.field, 0, len(track.type)),
            )
            for track in grid.tracks
        )

    @cached_property
    def players(self) -> list[tuple[Instrument | None, Transposition | None]]:
        """The first instrument and transposition that the spines of each part name. No note is made for this."""
        meanings = defaultdict(list)
        for record in self.grid.tandems:
            if isinstance(record.tandem.meaning, Instrument | Transposition) and self.grid.track(record.spine).notation:
                meanings[record.spine].append(record.tandem.meaning)
        return [_player([meaning for spine in group for meaning in meanings[spine]]) for group in self.part_map.parts]

    def part_name(self, number: int) -> str | None:
        return Part(number, *self.players[number - 1], ()).name

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        groups = enumerate(self.part_map.parts, 1)
        return tuple(Part(n, *self.players[n - 1], tuple(self.spines[s - 1] for s in group)) for n, group in groups)

    @cached_property
    def directions(self) -> tuple[Direction, ...]:
        return tuple(map(self._direction, find_directions(self.grid, self.reading.markings)))

    def _direction(self, placed: PlacedDirection) -> Direction:
        start, line, field, stop, kind, text, spine = placed
        index = max(0, bisect_right(self._measure_lines, line) - 1)
        # Words before a barline, such as `Fine`, close their measure. All else there speaks of what follows.
        if kind is not DirectionKind.WORDS and index + 1 < len(self.measures):
            index += self.reading.measures[index + 1].start <= start
        host = self.part_map.hosts.get(spine) if spine else None
        part = self.part_map.part_of.get(host.number if host else spine or 0)
        span = self.grid.records.line_span(line) if field is None else self.grid.records.span(line, field)
        measure = self.measures[index] if self.measures else None
        return Direction(kind, text, QUARTERS[start], QUARTERS[stop - start], measure, part, span)


def reading_of(score: Score) -> Reading:
    if not isinstance(score, Score) or not isinstance(score._contents, Builder):
        hint = "pass its `score`" if hasattr(score, "score") else "read one with `kernmens.load`"
        raise TypeError(f"expected a Score, not {type(score).__name__}; {hint}")
    return score._contents.reading


def builder_of(score: Score) -> Builder:
    reading_of(score)
    return cast(Builder, score._contents)


def _player(meanings: list[Instrument | Transposition]) -> tuple[Instrument | None, Transposition | None]:
    instrument, transposition = None, None
    for meaning in meanings:
        if isinstance(meaning, Transposition):
            transposition = transposition or meaning
        else:
            known = {f.name: value for f in fields(Instrument) if (value := getattr(instrument, f.name, None))}
            instrument = replace(meaning, **known)
    return instrument, transposition
