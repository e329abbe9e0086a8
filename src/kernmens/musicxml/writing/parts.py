"""Writes one `part` element: its measures, each with its staves and their voices."""

import re
from collections import defaultdict
from collections.abc import Generator, Iterable, Iterator
from operator import attrgetter

from kernmens.model.rhythm import Ticks
from kernmens.musicxml.writing import attached_spines, directions
from kernmens.musicxml.writing.attributes import attributes, transpose
from kernmens.musicxml.writing.barlines import Barlines
from kernmens.musicxml.writing.elements import Insert, Kind, escape
from kernmens.musicxml.writing.instruments import instrument_changes
from kernmens.musicxml.writing.notes import NoteWriter
from kernmens.musicxml.writing.plan import Plan
from kernmens.musicxml.writing.shapes import DrawnEvent
from kernmens.musicxml.writing.staves import ExportedPart
from kernmens.musicxml.writing.voices import StaffVoices

_ATTRIBUTES = (Kind.KEY, Kind.TIME, Kind.CLEF, Kind.STAFF_LINES)
_STAFF_NUMBER = re.compile(' number="[0-9]+"')
_VOICES = 4  # that notation programs give each staff


class PartWriter:
    def __init__(self, plan: Plan, number: int, part: ExportedPart, texts: Iterable[tuple[int, Insert]]) -> None:
        self._plan, self.number, self.part = plan, number, part
        spines = part.spines
        self._staff_of = {spine: staff for staff, shared in enumerate(part.staves, 1) for spine in shared}
        self._staff_of |= {spine: self._staff_of[plan.part_map.hosts[spine].number] for spine in part.attached}
        self._transpositions = plan.transpositions(spines)
        applied = plan.transpositions(spines, applied=True)
        self._stated = [moved or before for moved, before in zip(self._transpositions, applied, strict=True)]
        self._staves = [StaffVoices(plan, shared, self._transpositions) for shared in part.staves]
        self.notes = NoteWriter(plan, number, part)
        self._inserts: defaultdict[tuple[int, int], list[Insert]] = defaultdict(list)  # by staff and measure
        self._times: set[Ticks] = set()
        self._unit: Ticks = 1
        self._add_attributes()
        for staff, (spine, *_) in enumerate(part.staves, 1):
            self._add(spine, directions.ottavas(plan, spine, staff))
        self._add(spines[0], instrument_changes(plan, spines, number, part.instrument, drums=self.notes.has_drums))
        self._add(spines[-1], directions.pedals(plan, spines))
        for rank, spine in enumerate(part.attached, 1):
            self._add(spine, attached_spines.inserts(plan, spine, rank, self._transpositions))
        for spine, insert in texts:
            if spine in self._staff_of:
                self._add(spine, [insert])
        self._add(spines[0], directions.tempos(plan) if number == 1 else ())

    def _add_attributes(self) -> None:
        """Add the signs of each staff. Meters that all staves share are written once, with no number."""
        meters: dict[int, list[Insert]] = {}
        for staff, (spine, *_) in enumerate(self.part.staves, 1):
            number = f' number="{staff}"' if len(self._staves) > 1 else ""
            inserts = list(attributes(self._plan, spine, number, self._transpositions))
            self._add(spine, (insert for insert in inserts if insert.kind is not Kind.TIME))
            meters[spine] = [insert for insert in inserts if insert.kind is Kind.TIME]
        unnumbered = {tuple(i._replace(head=_STAFF_NUMBER.sub("", i.head)) for i in each) for each in meters.values()}
        for spine, each in meters.items() if len(unnumbered) > 1 else [(self.part.spines[0], list(*unnumbered))]:
            self._add(spine, each)

    def _add(self, spine: int, inserts: Iterable[Insert]) -> None:
        plan = self._plan
        for insert in inserts:
            time = min(insert.time, plan.ends[-1])
            self._times.add(time)
            measure = plan.measure_at(time, closing=insert.kind is Kind.STOP)
            self._inserts[self._staff_of[spine], measure].append(insert._replace(time=time))

    def times(self) -> set[Ticks]:
        return self._times.union(*(staff.lengths for staff in self._staves))

    def write(self, unit: Ticks, divisions: int, barlines: list[Barlines], prints: dict[int, str]) -> Iterator[str]:
        """Yield the text of the part. A division lasts `unit` ticks."""
        plan, self._unit = self._plan, unit
        yield f'<part id="P{self.number}">\n'
        for index, measure in enumerate(plan.measures):
            continues = index and measure.stated_number is None and measure.number == plan.measures[index - 1].number
            implicit = ' implicit="yes"' if measure.offset or continues else ""
            suffix = measure.opening.barline.variant if measure.opening and measure.stated_number is not None else ""
            yield f'<measure number="{measure.number}{escape(suffix)}"{implicit}>\n'
            yield prints.get(index, "") + barlines[index].left
            yield self._opening(index, divisions) + (barlines[index].opening if self.number == 1 else "")
            start, end = plan.starts[index], plan.ends[index]
            now = start
            for staff, voices in enumerate(self._staves, 1):
                inserts = sorted(self._inserts.get((staff, index), ()), key=attrgetter("time", "kind"))[::-1]
                for rank, events in enumerate(voices.measures[index]):
                    if events or not rank:
                        voice = _VOICES * (staff - 1) + rank + 1 if rank < _VOICES else rank * len(self._staves) + staff
                        yield self._move(start - now)
                        now = yield from self._voice(events, inserts, index, staff, voice)
            jumps = barlines[index].closing if self.number == 1 else ""
            yield f"{self._move(end - now)}{jumps}{barlines[index].right}</measure>\n"
        self.notes.finish()
        yield "</part>\n"

    def _opening(self, index: int, divisions: int) -> str:
        """Return the attributes of all staves at the start of a measure."""
        found: dict[Kind, str] = dict.fromkeys(_ATTRIBUTES, "")
        for staff in range(1, len(self._staves) + 1):
            inserts = self._inserts.get((staff, index), [])
            for insert in [i for i in inserts if i.kind in found and i.time == self._plan.starts[index]]:
                found[insert.kind] += insert.head
                inserts.remove(insert)
        start = f"<divisions>{divisions}</divisions>" if not index else ""
        staves = f"<staves>{len(self._staves)}</staves>" if not index and len(self._staves) > 1 else ""
        text = start + found[Kind.KEY] + found[Kind.TIME] + staves + found[Kind.CLEF] + found[Kind.STAFF_LINES]
        if self._stated[index] != (self._stated[index - 1] if index else None):
            text += transpose(self._stated[index])
        return f"<attributes>{text}</attributes>\n" if text else ""

    def _move(self, ticks: Ticks, owner: str = "") -> str:
        if ticks < 0:
            return f"<backup><duration>{-ticks // self._unit}</duration></backup>\n"
        return f"<forward><duration>{ticks // self._unit}</duration>{owner}</forward>\n" if ticks else ""

    def _voice(
        self, events: list[DrawnEvent], inserts: list[Insert], index: int, staff: int, voice: int
    ) -> Generator[str, None, Ticks]:
        """Write a voice, and return the time that it reaches. A staff's first voice pops all of its `inserts`."""
        plan, to_written = self._plan, self._transpositions[index]
        now, full = plan.starts[index], plan.measures[index].meter_length
        place = f"<staff>{staff}</staff>" if len(self._staves) > 1 else ""
        for event in events:
            ticks = event.shape.ticks
            if event.onset != now:
                yield self._due(inserts, now, event.onset, place, on_note=False)
                yield self._move(event.onset - now, f"<voice>{voice}</voice>{place}")
            now = event.onset
            if inserts and (inserts[-1].time < now + ticks or inserts[-1].time == now):
                yield self._due(inserts, now, now + ticks, place, on_note=bool(ticks))
            whole = ticks == plan.ends[index] - plan.starts[index] and (ticks == full or not event.shape.type_and_dots)
            yield self.notes.write(event, ticks // self._unit, voice, staff, to_written, whole)
            now += ticks
        yield self._due(inserts, now, plan.ends[index] + 1, place, on_note=False)
        return now

    def _due(self, inserts: list[Insert], now: Ticks, stop: Ticks, place: str, *, on_note: bool) -> str:
        """Pop and write the inserts before `stop`. Figures come last, each with the time until the next."""
        written, figures = list[str](), list[Insert]()
        while inserts and ((last := inserts[-1]).time < stop or (last.time == now and last.kind is not Kind.FIGURES)):
            time, kind, head, tail = inserts.pop()
            if kind is Kind.FIGURES and on_note:
                if not figures or figures[-1].time != time:
                    figures.append(last)
            elif kind is Kind.FIGURES or kind in _ATTRIBUTES:
                name = "attributes" if kind in _ATTRIBUTES else "figured-bass"
                written.append(f"{self._move(time - now)}<{name}>{head}</{name}>\n{self._move(now - time)}")
            elif not tail:
                written.append(head + "\n")
            else:
                offset = f'<offset sound="yes">{(time - now) // self._unit}</offset>' if time != now else ""
                written.append(f"{head}{offset}{place}{tail}\n")
        if figures and figures[0].time > now:
            figures.insert(0, Insert(now, Kind.FIGURES, "<figure/>"))
        for figure, end in zip(figures, [*(later.time for later in figures[1:]), stop], strict=False):
            duration = f"<duration>{(end - figure.time) // self._unit}</duration>" if len(figures) > 1 else ""
            written.append(f"<figured-bass>{figure.head}{duration}</figured-bass>\n")
        return "".join(written)
