"""Turns syllables into MIDI lyrics."""

from collections import Counter
from fractions import Fraction

from kernmens.model.events import Note
from kernmens.model.internals import cell_of
from kernmens.writing.midi.piece import Message


def lyric_messages(notes: list[Note], shift: Fraction, times_sung: Counter[int]) -> list[Message]:
    """A repeat sings the next verse. As MIDI has it, a word ends with a space, and syllables have no hyphens."""
    sung = {cell_of(note).line: (note, verses) for note in reversed(notes) if any(verses := note.lyrics)}
    voiced = {(note.measure.onset, n) for note, verses in sung.values() for n, text in enumerate(verses) if text and n}
    messages = []
    for line, (note, verses) in sung.items():  # a verse that is silent for a whole measure has the words of the first
        later = 0 < times_sung[line] < len(verses) and (note.measure.onset, times_sung[line]) in voiced
        text = verses[times_sung[line] if later else 0]
        times_sung[line] += 1
        if text:
            messages.append(Message(note.onset + shift, "lyrics", {"text": _lyric_text(text)}, note.span))
    return messages[::-1]


def _lyric_text(syllables: str) -> str:
    """`~` is the hyphen of a compound word, which is printed."""
    text = syllables.replace("- -", "").replace("~ ~", "-").lstrip("-~")
    if text.endswith("~"):
        return text[:-1] + "-"
    return text.rstrip("-") if text.endswith("-") else text + " "
