"""Finds the ends of ties and slurs that a label keeps: those that are drawn, and whose other end it has too."""

from collections import defaultdict
from itertools import pairwise

from kernmens.model.cells import Address, Position
from kernmens.model.signifiers import SpannerKind
from kernmens.model.tokens import Role
from kernmens.omr.normal.choices import Kept
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.pairing import End


class KeptEnds:
    def __init__(self, reading: Reading, kept: Kept) -> None:
        self.tie_starts: set[Address] = set()
        self.tie_ends: set[Address] = set()
        self.curves: defaultdict[Position, list[str]] = defaultdict(list)  # such as `(` and `&)`
        for start, end in reading.ties.pairs:
            if _is_plain_tie(start, end):
                self.tie_starts.add(start.address)
                self.tie_ends.add(end.address)
        for start, end in reading.curves.pairs if kept.slurs else ():
            is_wanted = kept.rare_signs or start.kind is SpannerKind.SLUR
            if is_wanted and _share_spine(start, end) and start.line < end.line and not _is_hidden(start):
                level = "&" * min(_elision(start), _elision(end))
                self.curves[start.cell.position].append(level + start.character)
                self.curves[end.cell.position].append(level + end.character)


def _share_spine(start: End, end: End) -> bool:
    return start.cell.subspine.spine == end.cell.subspine.spine


def _is_plain_tie(start: End, end: End) -> bool:
    """Tell whether a tie joins neighbours of one spelling. One into a second ending does not."""
    first, second = start.subtoken, end.subtoken
    are_neighbours = start.release == end.onset and start.line < end.line and first.ticks == start.cell.token.ticks
    are_alike = first.pitch == second.pitch and not first.marks.rest
    return are_neighbours and are_alike and _share_spine(start, end) and not _is_hidden(start)


def _is_hidden(start: End) -> bool:
    written, role = start.subtoken.marks.written, Role.TIE if start.kind is SpannerKind.TIE else Role.CURVE
    signs = [lexeme for lexeme in written if lexeme.role is not Role.CUSTOM]
    return any(
        sign.role is role and sign.text[0] in "({[_" and remark == (Role.EDITORIAL, "y")
        for sign, remark in pairwise(signs)
    )


def _elision(end: End) -> int:
    return min(curve.elision for curve in end.subtoken.marks.curves if curve.character == end.character)
