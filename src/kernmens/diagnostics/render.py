"""A diagnostic as people read it: the message, an excerpt of the file, and the help."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from kernmens.diagnostics.diagnostic import Diagnostic, Span, visible

# Takes a text and its role: a severity, "strong" or "frame".
Paint = Callable[[str, str], str]

_TAB = "   "
_BEFORE, _WIDTH = 60, 100  # characters of a long line that are shown before the place, and in all


class _Underline(NamedTuple):
    span: Span
    sign: str
    label: str
    role: str


def plain(text: str, role: str) -> str:
    return text


def printable(text: str) -> str:
    """Return the text with no character that a terminal would obey or hide."""
    return text if text.isprintable() else "".join(map(visible, text))


def lines_around(lines: Sequence[str], diagnostics: Iterable[Diagnostic]) -> dict[int, str]:
    """Return the lines that these diagnostics point to and those beside them, by number."""
    spans = (span for d in diagnostics for span in (d.span, *(related.span for related in d.related)))
    numbers = {span.line + step for span in spans for step in (-1, 0, 1)}
    return {number: lines[number - 1] for number in numbers if 0 < number <= len(lines)}


def render(diagnostic: Diagnostic, name: str, lines: Mapping[int, str], paint: Paint = plain) -> str:
    """`lines` holds, by number, the lines that the spans lie in. Without them there is no excerpt."""
    span, severity = diagnostic.span, diagnostic.severity.value
    marks = [_Underline(span, "^", "", severity)]
    marks += [_Underline(other.span, "-", other.message, "frame") for other in diagnostic.related]
    margin = max(len(str(mark.span.line)) for mark in marks)
    frame = paint(" " * margin + " |", "frame")
    places = {"measure": diagnostic.measure, "spine": diagnostic.spine}
    where = ", ".join(f"{noun} {number}" for noun, number in places.items() if number is not None)
    rows = [
        paint(f"{severity}[{diagnostic.code}]", severity) + paint(f": {printable(diagnostic.message)}", "strong"),
        f"{paint(' -->', 'frame')} {printable(name)}:{span.line}:{span.column}" + (f" ({where})" if where else ""),
    ]
    if span.line in lines:
        rows.append(frame)
        previous = None
        for place, sign, label, role in sorted(marks, key=lambda mark: mark.span):
            text, indent, width = _excerpt(lines[place.line], place)
            if (place.line, text) != previous:
                rows.append(f"{paint(f'{place.line:>{margin}} |', 'frame')} {text}".rstrip())
            rows.append(f"{frame} {' ' * indent}{paint(f'{sign * width} {printable(label)}'.rstrip(), role)}")
            previous = place.line, text
    rows.append(f"{paint(' ' * margin + ' =', 'frame')} {paint('help', 'strong')}: {printable(diagnostic.help)}")
    return "\n".join(rows)


def marked_lines(diagnostic: Diagnostic, lines: Mapping[int, str]) -> Iterator[tuple[int, str, str, str, str | None]]:
    """Yield the line of a finding with those beside it, and the related ones.

    Each is its number, its text before, in and after the mark, and a label, which is None for the finding itself.
    """
    at = diagnostic.span
    marks: list[tuple[Span, str | None]] = [(at, None), *((other.span, other.message) for other in diagnostic.related)]
    neighbours = {at.line - 1, at.line + 1} - {span.line for span, _ in marks}
    marks += [(Span(line, at.column, line, at.column), "") for line in neighbours]
    for span, label in sorted(marks, key=lambda mark: mark[0].line):
        if span.line in lines:
            yield span.line, *_pieces(lines[span.line], span), label


def _excerpt(line: str, span: Span) -> tuple[str, int, int]:
    """Return the part of the line to show, and the indent and width of the mark under it."""
    before, inside, after = _pieces(line, span)
    return before + inside + after, _display_width(before), max(1, _display_width(inside))


def _pieces(line: str, span: Span) -> tuple[str, str, str]:
    start, end = span.column - 1, span.end_column - 1
    first = max(0, start - _BEFORE) if len(line) > _WIDTH else 0
    last = first + _WIDTH
    before = ("…" if first else "") + _shown(line[first:start])
    inside = _shown(line[start : min(end, last)])
    after = _shown(line[end:last]) + ("…" if len(line) > last else "")
    return before, inside, after


def _shown(text: str) -> str:
    return printable(text.replace("\t", _TAB))


def _display_width(text: str) -> int:
    """Return how many columns a terminal needs for the text."""
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)
