"""Joins syllables into words, and gives each word its notes."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from kernmens.model.events import Chord, Event, Note
from kernmens.model.internals import cell_of
from kernmens.syntax.words import SYLLABLES

# A hyphen stands outside the letters, and may stand inside parentheses. `~` is one that is printed.
_JOINTS = re.compile(r"""([("]*)([-~]*)(.*[^-~)",.;:!?])(\)*)([-~]*)(.*)""", re.DOTALL)
_SILENCE = "%"


@dataclass(slots=True)
class _GrowingWord:
    text: str
    notes: list[Note] = field(default_factory=list)
    joint: str = ""  # the hyphen that says it goes on
    over: bool = False  # it takes no more notes


def _add(words: list[_GrowingWord], token: str) -> list[_GrowingWord]:
    """Add a token's syllables to the words, and return the words that have a share in it."""
    touched: list[_GrowingWord] = []
    for piece in (SYLLABLES[token] or "").split():
        match = _JOINTS.fullmatch(piece) if any(map(str.isalpha, piece)) else None
        if match is None:  # punctuation, or the number of a verse
            if touched and not any(map(str.isdigit, piece)):
                touched[-1].text += piece.strip("-")
            continue
        before, leading, letters, closing, trailing, after = match.groups()
        if words and (leading or words[-1].joint):
            words[-1].text += "-" * ("~" in leading + words[-1].joint)
        else:
            words.append(_GrowingWord(""))
        word = words[-1]
        word.text, word.joint, word.over = word.text + before + letters + closing + after, trailing, False
        if not touched or touched[-1] is not word:
            touched.append(word)
    return touched


def words_of(
    events: Iterable[Event], verse: dict[int, str], first_verse: dict[int, str]
) -> Iterator[tuple[str, tuple[Note, ...]]]:
    """Yield each word with its notes. The events are those of one staff, and a verse holds its tokens by line."""
    lines: dict[int, list[Event]] = {}
    for event in events:
        lines.setdefault(cell_of(event).line, []).append(event)
    measures = [{lines[line][0].measure.span.line for line in sung if line in lines} for sung in (first_verse, verse)]
    unsung = measures[0] - measures[1]  # a refrain that only the first verse has
    words: list[_GrowingWord] = []
    graces: list[Note] = []
    held: list[Note] = []
    for line in sorted({*lines, *verse}):
        members = (
            member for event in lines.get(line, ()) for member in (event.notes if isinstance(event, Chord) else [event])
        )
        notes = [member for member in members if isinstance(member, Note)]
        if touched := _add(words, verse.get(line, "|")):
            for word in touched:
                word.notes += [*graces, *notes] if notes else [note for note in held if note not in word.notes]
                graces = []
        elif notes and all(note.grace for note in notes):
            graces += notes
        elif words and line in lines:
            word, first = words[-1], lines[line][0]
            silent = not notes and all(note.onset + note.duration <= first.onset for note in held)
            word.over |= verse.get(line) == _SILENCE or (silent and not word.joint) or first.measure.span.line in unsung
            word.notes += [] if word.over else [*graces, *notes]
            graces = []
        held = notes or held
    return ((word.text, tuple(word.notes)) for word in words)
