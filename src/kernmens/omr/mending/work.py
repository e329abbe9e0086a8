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


class EditedText:
    """The text so far. `origins` gives, for each of its lines, the index of the one that came in."""

    def __init__(self, text: str, *, strict: bool) -> None:
        self.strict = strict
        self._given = split_lines(text) or [""]
        self.lines = list(self._given)
        self.origins = list(range(len(self.lines)))
        self.edits: list[Edit] = []

    @property
    def text(self) -> str:
        return "\n".join([*self.lines, ""])

    def log(self, line: int, reason: str, span: Span | None = None) -> None:
        """Record an edit of a line. Its span holds only while the line is as it came in."""
        origin = self.origins[min(line, len(self.origins) - 1)]
        given = self._given[origin]
        start, end = (span.column, span.end_column) if span and self.lines[line] == given else (1, len(given) + 1)
        self.edits.append(Edit(Span(origin + 1, start, origin + 1, end), reason))

    def set_lines(self, lines: list[tuple[str, int]]) -> None:
        """Replace all lines. Each new one is given with the index of the present line that it comes from."""
        self.lines, self.origins = [text for text, _ in lines], [self.origins[index] for _, index in lines]

    def remove(self, unknown: Sequence[Span]) -> None:
        """Take out special tokens that have no meaning. One that was a whole field leaves a null token."""
        for span in unknown:
            token = self.lines[span.line - 1][span.column - 1 : span.end_column - 1]
            self.log(span.line - 1, f"removed the unknown token {quote(token)}", span)
        for span in reversed(unknown):
            line = self.lines[span.line - 1]
            before, after = line[: span.column - 1], line[span.end_column - 1 :]
            whole = before[-1:] in "\t" and after[:1] in "\t" and bool(before + after)
            self.lines[span.line - 1] = before + ("." if whole else "") + after

    def give_up(self) -> None:
        self.log(0, "made all lines comments, since they go past what can be read")
        self.lines = ["**kern", "*-", *(f"!! {line[:200]}".replace("\0", "") for line in self._given[:10_000])]
        self.origins = [0] * len(self.lines)
