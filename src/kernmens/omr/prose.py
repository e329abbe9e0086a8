"""Tells a score from the prose and the code fences around it, and finds the header that it lacks."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from kernmens.limits import MAX_SPINES
from kernmens.model.tokens import BROKEN
from kernmens.reading.cursors import PATHS
from kernmens.reading.walking.headers import is_header
from kernmens.syntax.token_reader import token_reader

_FENCE = re.compile(r"\s*(```|~~~)")
# Markdown's emphasis and bullets, which are no interpretations.
_EMPHASIS = re.compile(r"\s*\*+[^*\s^][^*\t]*[^*\s]\*+(?![*\w^-])|\s*\* +[A-Za-z]{2}")
_MUSIC = re.compile(r"[*=].*|\.|\W*[qQ]*\d[\d.%@·]*[^\w\s]*[qQ]*[a-gA-GrR].*|.*[a-gA-G][#n-]*\d\W*")
_PITCH = re.compile(r"[(\[{qQ]*(?:[XLSsMmUu][pi:~+]*)?(?:([a-gA-G])\1*[#n-]*|r)[^A-Za-z\s,.:!]*[qLJ]*")
_WORD = re.compile(r"[A-Za-z][A-Za-z']+[,.:;!?]?")
_TYPES = {
    "**mxhm": re.compile(r"[A-G][#b-]*:.+|N\.?C\.?"),
    "**kern": re.compile(r"\W*[qQ]*\d.*[a-gA-GrR].*"),
    "**mens": re.compile(r"[\[<]?[XLSsMmUu][pi:~+]*(?:([a-gA-G])\1*|r)[^a-xA-X]*n?"),
    "**dynam": re.compile(r"(?:m?[pf]+|[sr]fz?|[<>()\[\]]| )++"),
    "**text": re.compile(r"\D*[^\W\d]{2}\D*"),
}
_FIRST, _SAMPLE = 7, 200  # lines that tell the number of spines, and their types


def prose_lines(lines: Sequence[str]) -> Iterator[int]:
    """Yield the indices of lines of prose: within a score only fences and sentences, and outside all but music."""
    inside = in_text = False
    for index, line in enumerate(lines):
        if not line.strip() or line.lstrip().startswith("!"):
            continue
        if _FENCE.match(line) and not in_text:
            inside = False
            yield index
        elif _is_sentence(line) and not in_text if inside else not _is_music(line):
            yield index
        elif is_header(line):
            inside, in_text = True, not line.split()[0].endswith(("kern", "mens"))
        elif set(line.split()) == {"*-"}:
            inside = in_text = False
        elif not inside:  # a score with no header goes on for as long as there is music
            inside = any(_is_music(later) for later in lines[index + 1 : index + 4] if later.strip())


def _is_music(line: str) -> bool:
    if _EMPHASIS.match(line):
        return False
    words = line.split()
    musical = sum(bool(_MUSIC.fullmatch(word)) for word in words)
    if "\t" in line.strip():
        return bool(musical) or any(_PITCH.fullmatch(word) for word in words)
    lone_number = len(words) == 1 and words[0][0].isdigit()
    return 2 * musical >= len(words) or lone_number or all(_PITCH.fullmatch(word) for word in words)


def _is_sentence(line: str) -> bool:
    if "\t" in line or (line[0] in "*=" and not _EMPHASIS.match(line)) or line.startswith("*I"):
        return False
    words, tokens = line.split(), token_reader(None, False).tokens
    wordy = [word for word in words if _WORD.fullmatch(word) and not _PITCH.fullmatch(word)]
    return len(words) > 2 and 2 * len(wordy) > len(words) and any(tokens[word].flags & BROKEN for word in wordy)


def column_types(lines: Sequence[str]) -> list[str | None]:
    """Guess the type of each spine from the first lines of a score with no header, or None where they do not tell."""
    paths = (count for count, line in enumerate(lines[:_FIRST], 1) if not PATHS.isdisjoint(line.split("\t")))
    widths = Counter(len(line.strip().split("\t")) for line in lines[: next(paths, _FIRST)] or ["."])
    width = min(widths.most_common(1)[0][0], MAX_SPINES)
    rows = [row for line in lines[:_SAMPLE] if line[0] not in "*!=" and len(row := line.split("\t")) == width]
    found: list[str | None] = []
    for column in range(width):
        texts = [row[column] for row in rows if row[column] != "."]
        kinds = (name for name, form in _TYPES.items() if 2 * sum(map(bool, map(form.fullmatch, texts))) > len(texts))
        kind = next(kinds, None)
        unsure = kind in ("**dynam", "**text") and (not column or all(_PITCH.fullmatch(text) for text in texts))
        found.append(None if unsure else kind)
    return found
