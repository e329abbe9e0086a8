"""Turns what models emit into Humdrum text. Every function of `omr` takes its input through `read`."""

import json
import os
import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from pathlib import Path
from typing import Unpack

from kernmens.diagnostics import Diagnostic, Span, quote
from kernmens.diagnostics.report import Entry
from kernmens.loading.corpus import scores_of
from kernmens.loading.document import Document, Source
from kernmens.loading.files import SPLIT_KERN_EXTENSIONS, xml_format_of
from kernmens.loading.options import Choices, Options
from kernmens.loading.scores import dumps, has_error
from kernmens.model.score import Score
from kernmens.omr.prose import column_types, prose_lines
from kernmens.omr.special_tokens import END, WORD, Special, SpecialTokens
from kernmens.reading.grid import Grid
from kernmens.reading.walking.headers import is_header
from kernmens.stored import stored
from kernmens.syntax.records import LINE_END

EXTENSIONS = (".txt", ".json", *SPLIT_KERN_EXTENSIONS)  # of predictions, beside those of Humdrum
SPLIT_HEADER = re.compile(r"\*\*b?e(kern|mens|dynam|dyn|text|harm|mxhm|root|fing)(?:_[0-9.]+)?(?!\S)")
_SPLIT_NOTE = re.compile(r"(?:^|[\t ])[^\w\s!*]*\d[^\s]*·", re.MULTILINE)
_SIGN_OR_SEPARATOR = re.compile(r"^!!.*|(?<=\t)[*!][^\t\n]*|^[*!][^\t\n]*|([@·])", re.MULTILINE)
_COMMENT = re.compile(r"(?:^|(?<=[\r\n]))![^\r\n]*(?=[\r\n]+[^\r\n])|(?<=[\r\n])![^\r\n]*")
_HEADER_WITHIN = 3  # lines with spines; before a later one stands music that has none
_NOWHERE = -1  # the origin of what was added


@stored
@dataclass(frozen=True, slots=True, repr=False, match_args=False)
class Prediction:
    """A prediction holds a model's output as Humdrum `text`, with a header and a terminator even if it had none."""

    __match_args__ = ("text", "tokens")

    text: str
    tokens: tuple[str, ...]
    _origins: tuple[int, ...] = field(compare=False)  # for each character of the text, its token
    _plain: bool = field(default=False, compare=False)  # its tokens are the characters of a text
    _unknown: tuple[Span, ...] = field(default=(), compare=False)  # special tokens that have no meaning
    _changes: tuple[tuple[int, str], ...] = field(default=(), compare=False)  # a token, and what was done there
    _given: str = field(default="", compare=False)  # the text with nothing added

    def validate(self, **options: Unpack[Choices]) -> list[Diagnostic]:
        document = Document.from_text(self.text, Options(**options))
        lines, entries = LINE_END.split(self.text), document.report.entries
        spoiled = {span.line for span in self._unknown}
        entries[:] = [entry for entry in entries if entry.span.line not in spoiled]  # they may be its echoes
        for span in self._unknown:
            token = lines[span.line - 1][span.column - 1 : span.end_column - 1]
            document.add([Entry(span, "unknown-special-token", f"the token {quote(token)} stands for no music")])
        if not any(reading.grid.cells for reading in document.readings):
            document.add([Entry(Span(1, 1, 1, 1), "empty-prediction", "the prediction holds no note and no rest")])
        return document.diagnostics()

    def token_index(self, span: Span) -> int | None:
        """Return the index in `tokens` at which a span starts, or None within an added header or terminator."""
        return next(token_indices(self, [span]))

    def __repr__(self) -> str:
        return f"<Prediction of {len(self.tokens)} tokens>"


Readable = str | Sequence[str] | os.PathLike[str] | Prediction | Score


def _line_starts(text: str) -> list[int]:
    return [int(text.startswith("\ufeff")), *(match.end() for match in LINE_END.finditer(text))]


def token_indices(prediction: Prediction, spans: Iterable[Span]) -> Iterator[int | None]:
    starts, origins = _line_starts(prediction.text), prediction._origins
    for span in spans:
        offset = starts[span.line - 1] + span.column - 1 if span.line <= len(starts) else len(origins)
        yield origins[offset] if offset < len(origins) and origins[offset] >= 0 else None


def source_spans(prediction: Prediction, places: Iterable[Span | int]) -> Iterator[Span]:
    """Translate spans of a plain prediction, or indices of its tokens, into spans of the text that came in."""
    source, origins = "".join(prediction.tokens), prediction._origins
    offsets, source_starts = list(accumulate(map(len, prediction.tokens), initial=0)), _line_starts(source)
    text_starts, end = _line_starts(prediction.text), len(source.rstrip("\r\n"))

    def point(offset: int) -> tuple[int, int]:
        line = max(1, bisect_right(source_starts, min(offset, end)))
        return line, max(0, min(offset, end) - source_starts[line - 1]) + 1

    for place in places:
        if isinstance(place, int):
            yield Span(*point(offsets[place]), *point(offsets[place]))
            continue
        start = text_starts[min(place.line, len(text_starts)) - 1] + place.column - 1
        stop = text_starts[min(place.end_line, len(text_starts)) - 1] + place.end_column - 1
        first = next((origins[at] for at in range(start, len(origins)) if origins[at] >= 0), len(prediction.tokens))
        last = max((origin + 1 for origin in origins[start:stop]), default=0)
        yield Span(*point(offsets[first]), *point(offsets[max(first, last)]))


def read(prediction: Readable, *, special: Special = None) -> Prediction:
    """Take tokens, as a list or a text, or **kern, **ekern or **bekern text, in which each character is a token.

    A `Path` is read from its file, and a score as its text. A `str` is never taken for a path. `special` is the name
    of a preset, or maps further tokens to their texts.
    """
    if isinstance(prediction, Prediction):
        return prediction
    if isinstance(prediction, os.PathLike):
        return read_file(prediction, special)
    if isinstance(prediction, Score):
        prediction = dumps(prediction)
    if isinstance(prediction, str):
        tokens, plain = _split(prediction, special)
    else:
        tokens, plain = tuple(prediction), False
        if not all(isinstance(token, str) for token in tokens):
            raise TypeError("tokens must be strings; look indices up in the vocabulary first")
    meanings = SpecialTokens(special, () if plain else tokens)
    pieces = [token if plain and len(token) == 1 else meanings.text(token) for token in tokens]
    pieces = pieces[: pieces.index(END)] if END in pieces else pieces
    text = _Text("".join(pieces), [index for index, piece in enumerate(pieces) for _ in piece])
    if plain and (index := next((i for i, token in enumerate(tokens) if len(token) > 1), None)) is not None:
        text.changes.append((index, "replaced the special tokens"))
    faulty = not _is_valid(text.text)
    given = text.tidy(prose=faulty)
    grids = text.add_ends(len(tokens), header=faulty)
    meaningless = set() if plain else {index for index, token in enumerate(tokens) if meanings.is_unknown(token)}
    unknown = tuple(_unknown(text, grids, meaningless))
    return Prediction(text.text, tokens, tuple(text.origins), plain, unknown, tuple(text.changes), given)


def _is_valid(text: str) -> bool:
    return "**" in text and not has_error(Document.from_text(text, Options()).diagnostics())


def _split(text: str, special: Special) -> tuple[tuple[str, ...], bool]:
    """Return the tokens of a text, and whether it is plain, so that its blanks stand for themselves."""
    if text.lstrip("\ufeff \r\n").startswith('["') and (listed := _json_tokens(text)) is not None:
        return tuple(listed), False
    bare = _COMMENT.sub(lambda match: " " * len(match[0]), text)
    meanings = SpecialTokens(special, bare.split() if "\t" not in bare else ())
    found = list(meanings.pattern.finditer(bare))
    separated = any(meanings.text(match[0]) in ("\t", "\n") for match in found)
    if separated and "\t" not in bare.strip():
        words, splitter = text.removeprefix("\ufeff").split(), re.compile(f"({meanings.pattern.pattern})")
        return tuple(piece for word in words for piece in splitter.split(word) if piece), False
    whole = "\t" in bare and len(LINE_END.findall(bare.strip())) > 1  # so a `<b>` in it is a singer's markup
    tokens: list[str] = []
    position = 0
    for match in found:
        if len(match[0]) > (3 if whole else 1):
            tokens += [*text[position : match.start()], match[0]]
            position = match.end()
    return (*tokens, *text[position:]), True


def _json_tokens(text: str) -> list[str] | None:
    try:
        tokens = json.loads(text.removeprefix("\ufeff"))
    except (ValueError, RecursionError):
        return None
    return tokens if isinstance(tokens, list) and all(isinstance(token, str) for token in tokens) else None


class _Text:
    """This text remembers, through its edits, the token that each of its characters comes from."""

    def __init__(self, text: str, origins: list[int]) -> None:
        self.text, self.origins = text, origins
        self.changes: list[tuple[int, str]] = []

    def _replace(self, edits: Iterable[tuple[int, int, str]]) -> None:
        pieces, kept, position = [], [], 0
        for start, end, new in edits:
            pieces += [self.text[position:start], new]
            kept += [*self.origins[position:start], *[self.origins[start] if end > start else _NOWHERE] * len(new)]
            position = end
        self.text, self.origins = "".join([*pieces, self.text[position:]]), [*kept, *self.origins[position:]]

    def tidy(self, *, prose: bool) -> str:
        """Make prose a comment, and join the parts of notes. Return the music with its headers as they were."""
        starts = _line_starts(self.text)
        firsts = [starts[index] for index in prose_lines(LINE_END.split(self.text[starts[0] :]) if prose else ())]
        self.changes += [(self.origins[start], "made a line of prose a comment") for start in firsts]
        self._replace((start, start, "!! ") for start in firsts)
        music = _COMMENT.sub("", self.text)
        # Under a `**kern` header, `@` is a signifier and stays.
        if SPLIT_HEADER.search(music) or "**" not in music or _SPLIT_NOTE.search(music):
            marks = [(*match.span(), "") for match in _SIGN_OR_SEPARATOR.finditer(self.text) if match[1]]
            self.changes += [(self.origins[start], "joined the parts of the notes") for start, *_ in marks[:1]]
            self._replace(marks)
        given = "".join(c for c, origin in zip(self.text, self.origins, strict=True) if origin != _NOWHERE)
        signs = (match for match in _SIGN_OR_SEPARATOR.finditer(self.text.replace("\ufeff", "\n")) if not match[1])
        matches = ((sign.start(), SPLIT_HEADER.match(sign[0])) for sign in signs)
        headers = [(start, start + match.end(), f"**{match[1]}") for start, match in matches if match]
        self.changes += [(self.origins[start], f"changed the header to `{new}`") for start, _, new in headers]
        self._replace(headers)
        return given

    def add_ends(self, count: int, *, header: bool) -> list[Grid]:
        """Add a header and a terminator where there is none. `count` is the number of tokens."""
        start = _line_starts(self.text)[0]
        lines = [line for line in LINE_END.split(self.text[start:]) if line.lstrip()[:2] not in ("", "!!")]
        if header and not any(is_header(line.lstrip(' "\0')) for line in lines[:_HEADER_WITHIN]):
            self.changes.append((0, "added a header"))
            self._replace([(start, start, "\t".join(kind or "**kern" for kind in column_types(lines)) + "\n")])
        grids = [reading.grid for reading in Document.from_text(self.text, Options(ignore=["all"])).readings]
        ended = not grids[-1].layouts or (bool(lines) and set(lines[-1].split()) == {"*-"})
        width = 0 if ended else len(grids[-1].layouts[-1][1])
        tail = "" if self.text.endswith(("\n", "\r")) else "\n"
        if width:
            self.changes.append((count, "ended the spines"))
            tail += "\t".join(["*-"] * width) + "\n"
        self._replace([(len(self.text), len(self.text), tail)])
        return grids


def _unknown(text: _Text, grids: list[Grid], meaningless: set[int]) -> Iterator[Span]:
    """Find unknown words in angle brackets. In a plain text they may be lyrics, so only those among notes count."""
    starts = _line_starts(text.text)
    words = {(cell.line, cell.field) for grid in grids for cell in grid.texts}
    for match in re.finditer(f"{WORD.pattern}|</?[A-Za-z]>", text.text):
        line = bisect_right(starts, match.start())
        before = text.text[starts[line - 1] : match.start()]
        of_words = (line - 1, before.count("\t")) in words and match[0] != "<unk>"
        among_notes = before[:1] != "!" and not of_words
        sign = before.rpartition("\t")[2][:1] == "*"
        if text.origins[match.start()] in meaningless or (WORD.fullmatch(match[0]) and among_notes and not sign):
            yield Span(line, len(before) + 1, line, len(before) + len(match[0]) + 1)


class UnreadableError(ValueError):
    """The file of XML holds no score."""


def read_file(source: Source, special: Special = None, **choices: Unpack[Choices]) -> Prediction:
    """Read a text in any encoding that `load` takes, a list of tokens from a .json file, or MusicXML or MEI."""
    if isinstance(source, str | os.PathLike) and xml_format_of(os.fspath(source)):
        (score,) = scores_of(source, os.fspath(source), True, choices)
        if not score.spines:
            raise UnreadableError(f"{source} cannot be read: {score.diagnostics[0].message}")
        return read(score)
    document = Document.from_source(source, Options(**choices | {"ignore": ["all"]}))
    path = document.name
    if document.text is None:
        raise ValueError(f"{path} is too large to read")
    if Path(path).suffix.lower() != ".json":
        return read(document.text, special=special)
    if (tokens := _json_tokens(document.text)) is None:
        raise ValueError(f"{path} is not a JSON list of tokens")
    return read(tokens, special=special)
