"""Joins syllables into words, and gives each word its notes."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from kernmens.model.events import Event, Note, merged, notes_in, with_ties
from kernmens.model.groups import Syllable, Word
from kernmens.model.internals import cell_of
from kernmens.syntax.words import SYLLABLES

# A hyphen stands outside the letters, and may stand inside parentheses. `~` is one that is printed.
_JOINTS = re.compile(r"""([("]*)([-~]*)(.*[^-~)",.;:!?])(\)*)([-~]*)(.*)""", re.DOTALL)
_SILENCE = "%"


@dataclass(slots=True)
class _GrowingSyllable:
    text: str
    notes: list[Note] = field(default_factory=list)

    def finished(self) -> Syllable:
        """Keep the melody of the notes: the top ones of the first voice that sings it, without grace notes."""
        sung = [note for note in self.notes if not note.grace] or self.notes
        tops = {note.onset: note for note in sorted(sung, key=lambda note: note.pitch) if note.voice == sung[0].voice}
        melody = [tops[onset] for onset in sorted(tops)]
        return Syllable(self.text, tuple(map(with_ties, melody[:1])) + tuple(merged(iter(melody[1:]))))


@dataclass(slots=True)
class _GrowingWord:
    text: str
    notes: list[Note] = field(default_factory=list)
    syllables: list[_GrowingSyllable] = field(default_factory=list)
    joint: str = ""  # the hyphen that says it goes on
    over: bool = False  # it takes no more notes

    def finished(self) -> Word:
        return Word(self.text, tuple(self.notes), syllables=tuple(syllable.finished() for syllable in self.syllables))


def _add(words: list[_GrowingWord], token: str) -> list[_GrowingWord]:
    """Add a token's syllables to the words, and return the words that have a share in it."""
    touched: list[_GrowingWord] = []
    for piece in (SYLLABLES[token] or "").split():
        match = _JOINTS.fullmatch(piece) if any(map(str.isalpha, piece)) else None
        if match is None:  # punctuation, or the number of a verse
            if touched and not any(map(str.isdigit, piece)):
                touched[-1].text += piece.strip("-")
                touched[-1].syllables[-1].text += piece.strip("-")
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
            word.syllables.append(_GrowingSyllable(""))
        word.syllables[-1].text += before + letters + closing + after
    return touched


def words_of(events: Iterable[Event], verse: dict[int, str], first_verse: dict[int, str]) -> Iterator[Word]:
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
        notes = list(notes_in(lines.get(line, ())))
        if touched := _add(words, verse.get(line, "|")):
            for word in touched:
                word.syllables[-1].notes += [*graces, *notes] if notes else held
                word.notes += [*graces, *notes] if notes else [note for note in held if note not in word.notes]
                graces = []
        elif notes and all(note.grace for note in notes):
            graces += notes
        elif words and line in lines:
            word, first = words[-1], lines[line][0]
            silent = not notes and all(note.onset + note.duration <= first.onset for note in held)
            word.over |= verse.get(line) == _SILENCE or (silent and not word.joint) or first.measure.span.line in unsung
            if not word.over:
                word.notes += [*graces, *notes]
                word.syllables[-1].notes += notes
            graces = []
        held = notes or held
    return (word.finished() for word in words)
