"""One `part` element: its measures, each with its staves and their voices."""

from collections import defaultdict
from collections.abc import Generator, Iterable, Iterator

from kernmens.model.rhythm import Ticks
from kernmens.musicxml.writing import attached_spines, directions
from kernmens.musicxml.writing.attributes import attributes, transpose
from kernmens.musicxml.writing.elements import Insert, Kind
from kernmens.musicxml.writing.notes import NoteWriter
from kernmens.musicxml.writing.plan import Plan
from kernmens.musicxml.writing.shapes import Stroke
from kernmens.musicxml.writing.voices import Voices

_ATTRIBUTES = (Kind.KEY, Kind.TIME, Kind.CLEF)
_VOICES = 4  # that notation programs give each staff


class PartWriter:
    def __init__(self, plan: Plan, number: int, remarks: Iterable[tuple[int, Insert]]) -> None:
        self._plan, self.number = plan, number
        members = plan.part_map.parts[number - 1]
        self._spines = [spine for spine in members if plan.grid.track(spine).notation]
        self._shifts = plan.shifts(self._spines)
        self._staves = [Voices(plan, spine, self._shifts) for spine in self._spines]
        self.notes = NoteWriter(plan, number, self._spines)
        self._inserts: defaultdict[tuple[int, int], list[Insert]] = defaultdict(list)  # by staff and measure
        self._times: set[Ticks] = set()
        self._unit: Ticks = 1
        for staff, spine in enumerate(self._spines, 1):
            own = attributes(plan, spine, f' number="{staff}"' * (len(self._spines) > 1), self._shifts)
            self._add(spine, (insert for insert in own if staff == 1 or insert.kind is not Kind.TIME))
            self._add(spine, directions.ottavas(plan, spine, staff))
            plan.leave_out_interpretations(spine)
        self._add(self._spines[-1], directions.pedals(plan, self._spines))
        for rank, spine in enumerate(members[len(self._spines) :], 1):
            self._add(spine, attached_spines.inserts(plan, spine, rank, self._shifts))
        for spine, insert in remarks:
            if spine in members:
                self._add(spine, [insert])
        self._add(self._spines[0], directions.tempos(plan) if number == 1 else ())

    def _add(self, spine: int, inserts: Iterable[Insert]) -> None:
        plan = self._plan
        staff = self._spines.index(plan.part_map.hosts[spine].number if spine in plan.part_map.hosts else spine) + 1
        for insert in inserts:
            time = min(insert.time, plan.ends[-1])
            self._times.add(time)
            self._inserts[staff, plan.measure_at(time, closing=insert.kind is Kind.STOP)].append(
                insert._replace(time=time)
            )

    def times(self) -> set[Ticks]:
        return self._times.union(*(staff.lengths for staff in self._staves))

    def write(self, unit: Ticks, divisions: int, barlines: list[tuple[str, str]]) -> Iterator[str]:
        """`unit` is the ticks of a division."""
        plan, self._unit = self._plan, unit
        yield f'<part id="P{self.number}">\n'
        for index, measure in enumerate(plan.measures):
            implicit = ' implicit="yes"' * bool(
                measure.offset
                or (index and measure.stated_number is None and measure.number == plan.measures[index - 1].number)
            )
            yield f'<measure number="{measure.number}"{implicit}>\n{barlines[index][0]}'
            yield self._opening(index, divisions)
            start, end = plan.starts[index], plan.ends[index]
            now = start
            for staff, voices in enumerate(self._staves, 1):
                inserts = sorted(self._inserts.get((staff, index), ()), key=lambda own: own[:2])[::-1]
                for rank, lane in enumerate(voices.lanes[index]):
                    if lane or not rank:
                        voice = _VOICES * (staff - 1) + rank + 1 if rank < _VOICES else rank * len(self._staves) + staff
                        yield self._move(start - now)
                        now = yield from self._lane(lane, inserts, index, staff, voice)
            yield f"{self._move(end - now)}{barlines[index][1]}</measure>\n"
        self.notes.finish()
        yield "</part>\n"

    def _opening(self, index: int, divisions: int) -> str:
        """The attributes of all staves at the start of a measure."""
        found: dict[Kind, str] = dict.fromkeys(_ATTRIBUTES, "")
        for staff in range(1, len(self._staves) + 1):
            inserts = self._inserts.get((staff, index), [])
            for insert in [own for own in inserts if own.kind in found and own.time == self._plan.starts[index]]:
                found[insert.kind] += insert.head
                inserts.remove(insert)
        first, staves = not index, len(self._staves)
        text = f"<divisions>{divisions}</divisions>" * first + found[Kind.KEY] + found[Kind.TIME]
        text += f"<staves>{staves}</staves>" * (first and staves > 1) + found[Kind.CLEF]
        if self._shifts[index] != (self._shifts[index - 1] if index else None):
            text += transpose(self._shifts[index])
        return f"<attributes>{text}</attributes>\n" if text else ""

    def _move(self, ticks: Ticks, owner: str = "") -> str:
        if ticks < 0:
            return f"<backup><duration>{-ticks // self._unit}</duration></backup>\n"
        return f"<forward><duration>{ticks // self._unit}</duration>{owner}</forward>\n" if ticks else ""

    def _lane(
        self, lane: list[Stroke], inserts: list[Insert], index: int, staff: int, voice: int
    ) -> Generator[str, None, Ticks]:
        """The first voice of a staff takes the inserts, which come last first. Returns the time that it reaches."""
        plan, by = self._plan, self._shifts[index]
        now, full = plan.starts[index], plan.measures[index].meter_length
        place = f"<staff>{staff}</staff>" * (len(self._staves) > 1)
        for stroke in lane:
            ticks = stroke.shape.ticks
            if stroke.onset != now:
                yield self._due(inserts, now, stroke.onset, place, on_note=False)
                yield self._move(stroke.onset - now, f"<voice>{voice}</voice>{place}")
            now = stroke.onset
            if inserts and (inserts[-1].time < now + ticks or inserts[-1].time == now):
                yield self._due(inserts, now, now + ticks, place, on_note=bool(ticks))
            whole = ticks == plan.ends[index] - plan.starts[index] and (ticks == full or not stroke.shape.look)
            yield self.notes.write(stroke, ticks // self._unit, voice, staff, by, whole)
            now += ticks
        yield self._due(inserts, now, plan.ends[index] + 1, place, on_note=False)
        return now

    def _due(self, inserts: list[Insert], now: Ticks, stop: Ticks, place: str, *, on_note: bool) -> str:
        """Those before `stop`. Figures stand last, before their note, each with the time until the next."""
        text, figures = "", list[Insert]()
        while inserts and (
            inserts[-1].time < stop or (inserts[-1].time == now and inserts[-1].kind is not Kind.FIGURES)
        ):
            time, kind, head, tail = insert = inserts.pop()
            if kind is Kind.FIGURES and on_note:
                figures += [] if figures and figures[-1].time == time else [insert]
            elif kind is Kind.FIGURES or kind in _ATTRIBUTES:
                name = "attributes" if kind in _ATTRIBUTES else "figured-bass"
                text += f"{self._move(time - now)}<{name}>{head}</{name}>\n{self._move(now - time)}"
            else:
                offset = f'<offset sound="yes">{(time - now) // self._unit}</offset>' * (time != now)
                text += f"{head}{offset}{place}{tail}\n"
        if figures and figures[0].time > now:
            figures.insert(0, Insert(now, Kind.FIGURES, "<figure/>"))
        for own, end in zip(figures, [*(later.time for later in figures[1:]), stop], strict=False):
            duration = f"<duration>{(end - own.time) // self._unit}</duration>" * (len(figures) > 1)
            text += f"<figured-bass>{own.head}{duration}</figured-bass>\n"
        return text
