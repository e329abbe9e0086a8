"""Syllables as MIDI lyrics."""

from collections import Counter
from fractions import Fraction

from kernmens.model.events import Note
from kernmens.model.internals import address_of
from kernmens.writing.midi.piece import Message


def sing(notes: list[Note], shift: Fraction, plays: Counter[int]) -> list[Message]:
    """A repeat sings the next verse. As MIDI has it, a word ends with a space, and syllables have no hyphens."""
    sung = {address_of(note)[0]: (note, verses) for note in reversed(notes) if any(verses := note.lyrics)}
    voiced = {
        (note.measure.onset, index)
        for note, verses in sung.values()
        for index, text in enumerate(verses)
        if text and index
    }
    messages = []
    for line, (note, verses) in sung.items():  # a verse that is silent for a whole measure has the words of the first
        later = 0 < plays[line] < len(verses) and (note.measure.onset, plays[line]) in voiced
        text = verses[plays[line] if later else 0]
        plays[line] += 1
        if text:
            messages.append(Message(note.onset + shift, "lyrics", {"text": _sung(text)}, note.span))
    return messages[::-1]


def _sung(syllables: str) -> str:
    """`~` is the hyphen of a compound word, which is printed."""
    text = syllables.replace("- -", "").replace("~ ~", "-").lstrip("-~")
    return text.rstrip("-") if text.endswith("-") else text[:-1] + "-" if text.endswith("~") else text + " "
