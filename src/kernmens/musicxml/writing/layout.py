"""Writes what layout comments ask for: words, rehearsal marks and breaks. It reports all their other parameters."""

from collections.abc import Iterator

from kernmens.model.layout import LayoutComment
from kernmens.model.markings import DirectionKind
from kernmens.musicxml.terms import BREAKS
from kernmens.musicxml.writing.directions import direction, words
from kernmens.musicxml.writing.elements import Insert, escape
from kernmens.musicxml.writing.plan import Plan
from kernmens.reading.markings.directions import text_directions
from kernmens.reading.markings.layout import layout_comment, placed_layouts, printed_text

_BOLD, _ITALIC = {"B", "Bi", "iB"}, {"i", "Bi", "iB"}
# The parameters that are written, here or with the slurs and ties.
_CARRIED = {
    "TX": {"t", "a", "b", "tempo", *_BOLD, *_ITALIC},
    "REH": {"t", "a"},
    "LB": {"g"},
    "PB": {"g"},
    "S": {"a", "b"},
    "T": {"lv"},
}
_POSITIONS = {"x", "y", "X", "Y", "Z", "rj", "cj", "lj", "vg", "vgrp"}  # fine placing, which an engraver does anew
_OLD_BREAKS = {"!!linebreak:": "LB", "!!pagebreak:": "PB"}


def layout_texts(plan: Plan) -> Iterator[tuple[int, Insert]]:
    """Yield the spine and the element of each text. Words before a barline close their measure."""
    top, last_barlines = plan.part_map.parts[0][0], {bar.onset: bar.line for bar in plan.grid.bars}
    tempos = {(text.line, text.spine) for text in text_directions(plan.grid) if text.kind is DirectionKind.TEMPO}
    for line, field, time, spine, text in placed_layouts(plan.grid):
        comment = layout_comment(text)
        if comment is None:
            plan.leave_out("layout comments that are not understood", line, field)
            continue
        _report(plan, comment, line, field)
        if comment.category == "REH" and (printed := printed_text(comment)):
            yield spine or top, direction(time, f"<rehearsal>{escape(printed)}</rehearsal>", "above")
        elif comment.category == "TX" and (printed := printed_text(comment)):
            given = comment.parameters
            content = words(printed, italic=not _ITALIC.isdisjoint(given), bold=not _BOLD.isdisjoint(given))
            closes = bool(time) and line < last_barlines.get(time, -1) and (line, spine) not in tempos
            yield spine or top, direction(time, content, "below" if "b" in given else "above", stops=closes)


def _report(plan: Plan, comment: LayoutComment, line: int, field: int) -> None:
    if comment.category == "SIC":
        plan.leave_out("corrections in `!LO:SIC`", line, field)
    elif "problem" in comment.parameters:
        plan.leave_out("editors' notes on problems", line, field)
    elif keys := [key for key in comment.parameters if key not in {*_CARRIED.get(comment.category, ()), *_POSITIONS}]:
        plan.leave_out("layout parameters", line, field, f"{comment.category[:12]}:{keys[0][:12]}")


def breaks(plan: Plan) -> dict[int, str]:
    """Return the `print` of each measure that starts a system or a page."""
    found: dict[int, str] = {}
    for line, time, _ in plan.grid.comments:
        for field, text in enumerate(plan.grid.records.lines[line].split("\t")):
            comment = layout_comment(text) if "B:" in text or text.endswith("B") else None
            kind = comment.category if comment else _OLD_BREAKS.get(text[: text.find(":") + 1], "")
            if kind in BREAKS and 0 < time < plan.grid.end:
                if plan.starts[index := plan.measure_at(time)] == time:
                    found[index] = max(kind, found.get(index, ""))
                else:
                    plan.leave_out("breaks within a measure", line, field)
    return {index: f'<print {BREAKS[kind]}="yes"/>\n' for index, kind in found.items()}
