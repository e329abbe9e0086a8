"""From what models emit to Humdrum text, and from a score to tokens."""

import json
import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, Unpack

from kernmens.api.document import Document, Source
from kernmens.api.files import is_musicxml
from kernmens.api.loading import dumps
from kernmens.api.options import Choices, Options
from kernmens.api.validating import validate_text
from kernmens.diagnostics import Diagnostic, Span
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.reading.walking.headers import is_header
from kernmens.syntax.records import LINE_END
from kernmens.transform.editing import parts_of
from kernmens.transform.sheet import Sheet

SEPARATORS = {"<t>": "\t", "<b>": "\n", "<s>": " "}
BOS, EOS, PAD = "<bos>", "<eos>", "<pad>"
EXTENSIONS = (".txt", ".json", ".ekrn", ".bekrn", ".ekern", ".bekern")  # of predictions, beside those of Humdrum
SPLIT_HEADER = re.compile(r"\*\*b?ekern(?:_[0-9.]+)?")
_SPECIAL = re.compile("(<(?:t|b|s|bos|eos|pad)>)")
_SIGN_OR_SEPARATOR = re.compile(r"^!!.*|(?<=\t)[*!][^\t\n]*|^[*!][^\t\n]*|([@·])", re.MULTILINE)
_SEPARATED = re.compile("<[tb]>")


@dataclass(frozen=True, slots=True, repr=False, match_args=False)
class Prediction:
    """A model's output as Humdrum `text`, with a header and a terminator even if the model gave none."""

    __match_args__ = ("text", "tokens")

    text: str
    tokens: tuple[str, ...]
    _origins: tuple[int, ...] = field(compare=False)  # for each character of the text, its token, or -1

    def validate(self, **options: Unpack[Choices]) -> list[Diagnostic]:
        return validate_text(self.text, **options)

    def token_index(self, span: Span) -> int | None:
        """The index in `tokens` of the token where a span starts. None in an added header or terminator."""
        starts = [0, *(match.end() for match in LINE_END.finditer(self.text))]
        offset = starts[span.line - 1] + span.column - 1 if span.line <= len(starts) else len(self.text)
        return self._origins[offset] if offset < len(self._origins) and self._origins[offset] >= 0 else None

    def __repr__(self) -> str:
        return f"<Prediction of {len(self.tokens)} tokens>"


Readable = str | Sequence[str] | os.PathLike[str] | Prediction | Score


def read(prediction: Readable) -> Prediction:
    """Take tokens, as a list or a text, or **kern, **ekern or **bekern text, in which each character is a token.

    A `Path` is read from its file, and a score as its text. A `str` is never taken for a path.
    """
    if isinstance(prediction, Prediction):
        return prediction
    if isinstance(prediction, os.PathLike):
        return read_file(prediction)
    if isinstance(prediction, Score):
        prediction = dumps(prediction)
    if not isinstance(prediction, str):
        tokens = tuple(prediction)
        if not all(isinstance(token, str) for token in tokens):
            raise TypeError("tokens must be strings; look indices up in the vocabulary first")
    elif (_SEPARATED.search(prediction) and "\t" not in prediction and "\n" not in prediction.strip()) or _is_listed(
        prediction
    ):
        tokens = tuple(piece for word in prediction.split() for piece in _SPECIAL.split(word) if piece)
    else:
        tokens = tuple(prediction.removeprefix("\ufeff"))
    kept = tokens[: tokens.index(EOS)] if EOS in tokens else tokens
    pieces = ["" if token in (BOS, PAD) else SEPARATORS.get(token, token) for token in kept]
    text, origins = _join_notes("".join(pieces), [index for index, piece in enumerate(pieces) for _ in piece])
    head, tail = _missing_ends(text)
    return Prediction(head + text + tail, tokens, (*[-1] * len(head), *origins))


def _is_listed(text: str) -> bool:
    """Tokens, one a line."""
    return "\t" not in text and not {"<t>", "<b>"}.isdisjoint(text.split())


def _join_notes(text: str, origins: list[int]) -> tuple[str, list[int]]:
    """Without the `@` and `·` between the parts of notes. Under a `**kern` header, `@` is a signifier and stays."""
    if not (SPLIT_HEADER.search(text) or "**" not in text or "·" in text):
        return text, origins
    pieces, kept, position = [], [], 0
    for match in _SIGN_OR_SEPARATOR.finditer(text):
        if match[1] or SPLIT_HEADER.fullmatch(match[0].strip()):
            new = "" if match[1] else "**kern"
            pieces += [text[position : match.start()], new]
            kept += [*origins[position : match.start()], *[origins[match.start()]] * len(new)]
            position = match.end()
    return "".join([*pieces, text[position:]]), [*kept, *origins[position:]]


def _missing_ends(text: str) -> tuple[str, str]:
    spined = [line for line in LINE_END.split(text) if line.strip() and not line.startswith("!!")]
    head = (
        ""
        if spined and is_header(spined[0])
        else "\t".join(["**kern"] * len((spined or ["."])[0].strip().split("\t"))) + "\n"
    )
    grid = Document.from_text(head + text, Options(ignore=["all"])).readings[-1].grid
    ended = not grid.layouts or (bool(spined) and set(spined[-1].split()) == {"*-"})
    terminator = "" if ended or not grid.layouts[-1][1] else "\t".join(["*-"] * len(grid.layouts[-1][1])) + "\n"
    return head, "\n" * (bool(text) and not text.endswith(("\n", "\r"))) + terminator


class UnreadableError(ValueError):
    """A MusicXML file that holds no score."""


def read_file(source: Source) -> Prediction:
    """A text in any encoding that `load` takes, or in a .json file a list of tokens. MusicXML is read as its **kern."""
    if isinstance(source, str | os.PathLike) and is_musicxml(os.fspath(source)):
        from kernmens.musicxml.importing import load

        if not (score := load(source, recover=True)).spines:
            raise UnreadableError(f"{source} cannot be read: {score.diagnostics[0].message}")
        return read(score)
    document = Document.from_source(source, Options(ignore=["all"]))
    path = document.name
    if document.text is None:
        raise ValueError(f"{path} is too large to read")
    if Path(path).suffix.lower() != ".json":
        return read(document.text)
    try:
        tokens = json.loads(document.text)
    except (ValueError, RecursionError):
        tokens = None
    if not isinstance(tokens, list) or not all(isinstance(token, str) for token in tokens):
        raise ValueError(f"{path} is not a JSON list of tokens")
    return read(tokens)


def tokenize(score: Score, level: Literal["note", "subnote"] = "note") -> list[str]:
    """A score as tokens for training, without its comments. `read` turns them back into the same notes."""
    if level not in ("note", "subnote"):
        raise ValueError(f"level must be 'note' or 'subnote', not {level!r}")
    if not reading_of(score).grid.tracks:
        return []
    sheet = Sheet(score)
    last = sheet.grid.columns_at(sheet.rows[-1].line + 1) if sheet.rows else sheet.grid.layouts[0][1]
    rows = [[[name] for name in sheet.types(sheet.grid.layouts[0][1])]]
    for row in sheet.rows:
        if not row.fields[0].startswith("!"):
            rows.append([list(_field(sheet, row.line, index, text, level)) for index, text in enumerate(row.fields)])
    rows.append([["*-"]] * len(last))
    return [
        token
        for fields in rows
        for index, own in enumerate(fields, 1)
        for token in (*own, "<b>" if index == len(fields) else "<t>")
    ]


def _field(sheet: Sheet, line: int, index: int, text: str, level: str) -> Iterator[str]:
    cell = sheet.cells.get((line, index))
    for number, member in enumerate(text.split()):
        if number:
            yield "<s>"
        parts = parts_of(member, sheet.grammar(cell[4].spine)) if cell and level == "subnote" else []
        pieces: list[str] = []
        for role, lexeme in parts:
            if role in ("duration", "wholes"):
                pieces[-1] += lexeme
            else:
                pieces += list(lexeme) if role in ("dots", "beam", "curve") else [lexeme]
        yield from pieces or [member]
