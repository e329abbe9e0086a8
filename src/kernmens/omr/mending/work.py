"""A text in repair, and the edits that were made to it."""

from collections.abc import Sequence
from dataclasses import dataclass

from kernmens.diagnostics import Span, quote
from kernmens.stored import stored
from kernmens.syntax.records import split_lines


@stored
@dataclass(frozen=True, slots=True)
class Edit:
    """One change, and its place in the text that came in."""

    span: Span
    reason: str


class Work:
    """The text so far, and for each of its lines the one that came in."""

    def __init__(self, text: str, *, strict: bool) -> None:
        self.strict = strict
        self._given = split_lines(text) or [""]
        self.lines = list(self._given)
        self.origins = list(range(len(self.lines)))
        self.edits: list[Edit] = []

    @property
    def text(self) -> str:
        return "\n".join([*self.lines, ""])

    def note(self, line: int, reason: str, span: Span | None = None) -> None:
        origin = self.origins[min(line, len(self.origins) - 1)]
        exact = span is not None and self.lines[line] == self._given[origin]
        columns = (span.column, span.end_column) if span and exact else (1, len(self._given[origin]) + 1)
        self.edits.append(Edit(Span(origin + 1, columns[0], origin + 1, columns[1]), reason))

    def remove(self, unknown: Sequence[Span]) -> None:
        """Take out special tokens that have no meaning. One that was a whole field leaves a null token."""
        for span in unknown:
            token = self.lines[span.line - 1][span.column - 1 : span.end_column - 1]
            self.note(span.line - 1, f"removed the unknown token {quote(token)}", span)
        for span in reversed(unknown):
            line = self.lines[span.line - 1]
            before, after = line[: span.column - 1], line[span.end_column - 1 :]
            whole = before[-1:] in "\t" and after[:1] in "\t" and bool(before + after)
            self.lines[span.line - 1] = before + "." * whole + after

    def give_up(self) -> None:
        self.note(0, "made all lines comments, since they go past what can be read")
        self.lines = ["**kern", "*-", *(f"!! {line[:200]}".replace("\0", "") for line in self._given[:10_000])]
        self.origins = [0] * len(self.lines)
