"""Writes the lines of a score from the tokens of its staves, with the splits and joins that their voices need."""

from collections.abc import Iterable, Sequence

from kernmens.diagnostics import Span
from kernmens.writing.timed.staves import Token

Places = dict[int, list[tuple[int, Span]]]  # by the number of a line: columns on it, each with a place in the source


class Rows:
    """The staves run from the left. `beside` counts the spines of text on the right of each."""

    def __init__(self, head: list[str], beside: list[int]) -> None:
        self.lines = list(head)
        self.places: Places = {}
        self.widths = [1] * len(beside)  # the voices of each staff at present
        self.written = 0  # fields and chord notes
        self._beside = beside

    def put(self, fields: Iterable[str]) -> None:
        self.lines.append("\t".join(fields))

    def by_voice(self, signs: list[list[str]], null: str = "*") -> None:
        self.put(field for own, count in zip(signs, self._beside, strict=True) for field in own + [null] * count)

    def by_staff(self, signs: Sequence[str]) -> None:
        if label := next((sign for sign in signs if sign.startswith("*>")), None):
            self.across(label)
        elif set(signs) != {"*"}:
            self.by_voice([[sign] * width for sign, width in zip(signs, self.widths, strict=True)])

    def across(self, field: str) -> None:
        self.put([field] * (sum(self.widths) + sum(self._beside)))

    def split(self, counts: list[int]) -> None:
        while any(more := [count > width for count, width in zip(counts, self.widths, strict=True)]):
            self.by_voice([["*"] * (w - 1) + ["*^" if m else "*"] for w, m in zip(self.widths, more, strict=True)])
            self.widths = [width + split for width, split in zip(self.widths, more, strict=True)]

    def join(self, counts: list[int]) -> None:
        """Each staff on a line of its own, since two joins side by side would be one."""
        for index, count in enumerate(counts):
            if count < self.widths[index]:
                signs = [["*"] * width for width in self.widths]
                signs[index][count - 1 :] = ["*v"] * (self.widths[index] - count + 1)
                self.by_voice(signs)
                self.widths[index] = count

    def data(self, tokens: list[Token | None]) -> None:
        self.put(token.text if token else "." for token in tokens)
        self.written += len(tokens) + self.lines[-1].count(" ")
        column, places = 1, []
        for token in tokens:
            for member, span in zip(token.text.split(" "), token.spans, strict=True) if token and token.spans else ():
                places.append((column, span))
                column += len(member) + 1
            column += 0 if token and token.spans else len(token.text) + 1 if token else 2
        self.places[len(self.lines)] = places
