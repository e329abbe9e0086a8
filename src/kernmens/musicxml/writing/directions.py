"""Writes `direction` elements: pedals, ottavas, tempos and words."""

from collections.abc import Iterator

from kernmens.model.interpretations import Tempo
from kernmens.model.rhythm import Ticks
from kernmens.musicxml.terms import OTTAVAS
from kernmens.musicxml.writing.elements import Insert, Kind, escape
from kernmens.musicxml.writing.plan import Plan
from kernmens.reading.markings.directions import movement_designations
from kernmens.reading.markings.layout import layout_comment, placed_layouts, printed_text


def direction(time: Ticks, content: str, side: str, *, stops: bool = False, sound: str = "") -> Insert:
    head = f'<direction placement="{side}"><direction-type>{content}</direction-type>'
    return Insert(time, Kind.STOP if stops else Kind.DIRECTION, head, f"{sound}</direction>")


def words(text: str, *, italic: bool = False, bold: bool = False) -> str:
    style = (' font-style="italic"' if italic else "") + (' font-weight="bold"' if bold else "")
    return f"<words{style}>{escape(text)}</words>"


def pedals(plan: Plan, spines: list[int]) -> Iterator[Insert]:
    """Yield the pedal marks of a part, whichever of its staves has them."""
    records = {(record.line, record.tandem.text): record for spine in spines for record in plan.tandems[spine]}
    for (_, text), record in sorted(records.items()):
        if text in ("*ped", "*Xped"):
            plan.carry(record)
            ends, time = text == "*Xped", record.onset
            yield direction(time, f'<pedal type="{"stop" if ends else "start"}" line="no"/>', "below", stops=ends)


def ottavas(plan: Plan, spine: int, staff: int) -> Iterator[Insert]:
    """Yield the ottavas of a staff. One that never ends runs to the end of the piece."""
    ottava: str | None = None
    for record in plan.distinct_tandems(spine):
        if (name := record.tandem.text[1:].removeprefix("X")) in OTTAVAS:
            plan.carry(record)
            if ottava:
                yield _octave_shift(record.onset, ottava, staff, stops=True)
            if ottava := None if record.tandem.text.startswith("*X") else name:
                yield _octave_shift(record.onset, name, staff, stops=False)
    if ottava:
        yield _octave_shift(plan.ends[-1], ottava, staff, stops=True)


def _octave_shift(time: Ticks, name: str, staff: int, *, stops: bool) -> Insert:
    way, size = OTTAVAS[name]
    content = f'<octave-shift type="{"stop" if stops else way}" size="{size}" number="{min(16, staff)}"/>'
    return direction(time, content, "above" if way == "down" else "below", stops=stops)


def tempos(plan: Plan) -> Iterator[Insert]:
    """Yield the tempos. As in an engraving of **kern, the name of a movement is printed, and its `*MM` is not."""
    grid = plan.grid
    for name in movement_designations(grid):
        yield direction(name.start, words(name.text, bold=True), "above")
    for time, tempo in plan.carry_all(Tempo).items():
        speed = f"{tempo.quarters_per_minute:.4f}".rstrip("0").rstrip(".")
        yield direction(time, "<words/>", "above", sound=f'<sound tempo="{speed}"/>')


def layout_texts(plan: Plan) -> Iterator[tuple[int, Insert]]:
    """Yield the spine and the words of each `!LO:TX`. One that marks an encoder's problem is no part of the music."""
    top = plan.part_map.parts[0][0]
    for line, field, time, spine, text in placed_layouts(plan.grid):
        comment = layout_comment(text)
        if comment and comment.category == "TX" and (printed := printed_text(comment)):
            parameters = comment.parameters
            italic, bold = (style in parameters or "Bi" in parameters for style in "iB")
            side = "below" if "b" in parameters else "above"
            yield spine or top, direction(time, words(printed, italic=italic, bold=bold), side)
        else:
            is_correction = comment and comment.category == "SIC"
            plan.leave_out("corrections in `!LO:SIC`" if is_correction else "layout parameters", line, field)
