"""Makes the objects of the model from a reading. `validate` never comes here."""

from collections import defaultdict
from dataclasses import fields, replace
from fractions import Fraction
from typing import TYPE_CHECKING

from kernmens.diagnostics import Span
from kernmens.model.context import Links, Row
from kernmens.model.events import Chord, Event, Note, Rest, Spanner, Text
from kernmens.model.interpretations import Instrument, Tempo, Transposition
from kernmens.model.measure import Measure
from kernmens.model.rhythm import QUARTER, Ticks
from kernmens.model.score import Music
from kernmens.model.signifiers import SpannerKind
from kernmens.model.structure import Interpretation, Part, Spine, Voice
from kernmens.reading import parts
from kernmens.reading.brackets import outermost
from kernmens.reading.measures import Stretch
from kernmens.reading.pairing import End
from kernmens.syntax.cache import Memo

if TYPE_CHECKING:
    from kernmens.reading.contents import Reading

_QUARTERS: Memo[Ticks, Fraction] = Memo(lambda ticks: Fraction(ticks, QUARTER), 20_000)


class Builder:
    def __init__(self, reading: "Reading") -> None:
        self._reading = reading
        self._grid = reading.grid
        self._links = Links()
        self._notes: list[Note] = []
        self._voices: defaultdict[tuple[int, int], list[Event]] = defaultdict(list)
        self._marked: dict[tuple[int, int], Event] = {}  # the events that may be an end of a spanner

    def build(self) -> Music:
        measures = tuple(map(self._measure, self._reading.measures))
        self._make_events(measures)
        spanners = self._make_spanners()
        spines = self._make_spines()
        return Music(self._make_parts(spines), spines, measures, self._notes, spanners)

    def _measure(self, stretch: Stretch) -> Measure:
        span = Span(
            stretch.first_line + 1, 1, stretch.last_line + 1, len(self._grid.records.saved[stretch.last_line]) + 1
        )
        opening, closing = (bar.barline if bar else None for bar in (stretch.opening, stretch.closing))
        onset, duration, offset = _QUARTERS[stretch.start], _QUARTERS[stretch.length], _QUARTERS[stretch.offset]
        return Measure(stretch.number, onset, duration, offset, stretch.meter, opening, closing, span)

    def _make_events(self, measures: tuple[Measure, ...]) -> None:
        grid, links, notes, voices = self._grid, self._links, self._notes, self._voices
        saved, columns = grid.records.saved, grid.records.columns
        strands: defaultdict[int, list[Event]] = defaultdict(list)
        # What is yet to come, last first. Grace notes before the first barline count to the first measure.
        later = [
            (stretch.first_line, measure) for stretch, measure in zip(self._reading.measures, measures, strict=True)
        ]
        tempos = [(sign.line, sign.tandem.meaning) for sign in grid.signs if isinstance(sign.tandem.meaning, Tempo)]
        later.reverse()
        tempos.reverse()
        if not grid.cells:
            return
        measure, tempo, current = later[-1][1], None, -1
        for line, column, time, token, context in grid.cells:
            if line != current:
                while later and later[-1][0] <= line:
                    measure = later.pop()[1]
                while tempos and tempos[-1][0] < line:
                    tempo = tempos.pop()[1]
                current, onset, row = (
                    line,
                    _QUARTERS[time],
                    Row(line, saved[line], columns(line), measure, tempo, links),
                )
            members: list[Note | Rest] = []
            for symbol, offset in zip(token.symbols, token.offsets, strict=True):
                if symbol.marks.rest or symbol.pitch is None:
                    members.append(Rest(onset, symbol.duration, symbol.text, row, column, offset, context, symbol))
                else:
                    note = Note(onset, symbol.duration, symbol.text, row, column, offset, context, symbol, symbol.pitch)
                    members.append(note)
                    notes.append(note)
            if not members:
                continue
            event: Event = members[0]
            if len(members) > 1:
                event = Chord(onset, event.duration, token.text, row, column, 0, context, tuple(members))
            voices[context.spine, context.voice].append(event)
            strands[context.strand].append(event)
            if token.flags:
                self._marked[line, column] = event
        links.strands.update(strands)

    def _member(self, end: End) -> Note | Rest:
        event = self._marked[end.cell[0], end.cell[1]]
        return event.members[end.member] if isinstance(event, Chord) else event

    def _make_spanners(self) -> tuple[Spanner, ...]:
        reading, links = self._reading, self._links
        beams, ligatures = outermost(reading.beams.pairs), outermost(reading.ligatures.pairs)
        spanners = []
        for start, end in (*reading.ties.pairs, *reading.curves.pairs, *beams, *ligatures):
            first, last = self._member(start), self._member(end)
            spanner = Spanner(start.kind, first, last, start.above)
            spanners.append(spanner)
            for place in {start.cell[:2], end.cell[:2]}:
                links.spanners.setdefault(place, []).append(spanner)
            # A tie back to the start of a repeat is a spanner, but joins no notes in written order.
            forward = start.kind is SpannerKind.TIE and start.line < end.line
            if forward and isinstance(first, Note) and isinstance(last, Note):
                links.tied_to.setdefault(first._address, last)
                links.tied_from.setdefault(last._address, first)
        spanners.sort(key=lambda spanner: spanner.start._address)
        links.all_spanners = spanners
        return tuple(spanners)

    def _make_spines(self) -> tuple[Spine, ...]:
        grid, records = self._grid, self._grid.records
        texts: defaultdict[int, list[Text]] = defaultdict(list)
        for line, column, time, content, spine in grid.texts:
            text = Text(content, _QUARTERS[time], records.span(line, column, 0, len(content)))
            texts[spine].append(text)
            self._links.texts.setdefault((line, spine), text)
        signs: defaultdict[int, list[Interpretation]] = defaultdict(list)
        for line, column, time, tandem, spine in grid.signs:
            span = records.span(line, column, 0, len(tandem.text))
            signs[spine].append(Interpretation(tandem.text, tandem.meaning, _QUARTERS[time], span, tandem.in_force))
        voices: defaultdict[int, list[Voice]] = defaultdict(list)
        for (spine, number), events in sorted(self._voices.items()):
            voices[spine].append(Voice(spine, number, tuple(events)))
        return tuple(
            Spine(
                track.number,
                track.type,
                track.notation,
                track.staves,
                tuple(voices[track.number]),
                tuple(texts[track.number]),
                tuple(signs[track.number]),
                records.span(track.line, track.field),
            )
            for track in grid.tracks
        )

    def _make_parts(self, spines: tuple[Spine, ...]) -> tuple[Part, ...]:
        tracks, links = self._grid.tracks, self._links
        groups = parts.group(tracks)
        members = [[track.number for track in group] for group in groups]
        links.parts.update({spine: number for number, group in enumerate(members, 1) for spine in group})
        dynamics: list[list[int]] = [[] for _ in groups]
        for spine, host in parts.hosts(tracks).items():
            index = links.parts[host.number] - 1
            members[index].append(spine)
            if tracks[spine - 1].type in parts.LYRICS:
                links.lyric_spines.setdefault(host.number, []).append(spine)
            elif tracks[spine - 1].type in parts.DYNAMICS:
                dynamics[index].append(spine)
                links.dynamic_spines.setdefault(host.number, []).append(spine)
        for spine, number in links.parts.items():  # a staff's own dynamics come first, then those of its part
            links.dynamic_spines[spine] = links.dynamic_spines.get(spine, []) + dynamics[number - 1]
        return tuple(_part(number, tuple(spines[n - 1] for n in group)) for number, group in enumerate(members, 1))


def _part(number: int, spines: tuple[Spine, ...]) -> Part:
    """Its instrument and transposition are the first that its spines name."""
    instrument, transposition = None, None
    for meaning in (sign.meaning for spine in spines if spine.notation for sign in spine.interpretations):
        if isinstance(meaning, Transposition):
            transposition = transposition or meaning
        elif isinstance(meaning, Instrument):
            known = {f.name: value for f in fields(Instrument) if (value := getattr(instrument, f.name, None))}
            instrument = replace(meaning, **known)
    return Part(number, instrument, transposition, spines)
