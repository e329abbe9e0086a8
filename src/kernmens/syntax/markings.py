"""The tokens beside the notes, from their text to their value. Each kind is remembered by its text."""

from typing import Any, Generic, NamedTuple, TypeVar

from kernmens.diagnostics import quote
from kernmens.limits import MAX_INTERPRETATION_LENGTH, MAX_NOTE_LENGTH
from kernmens.syntax import grammars
from kernmens.syntax.cache import Memo
from kernmens.syntax.engine import Grammar, MeaningError, RejectedError, extent

V = TypeVar("V")


class Refusal(NamedTuple):
    """Why a grammar has no value for a text, and the characters that are at fault."""

    reason: str
    start: int
    end: int
    is_well_spelled: bool = False  # it was the listener that refused


class MarkingReader(Generic[V]):
    """Reads one kind of token. `noun` names the kind in a message."""

    def __init__(self, grammar: Grammar[V], noun: str, longest: int = MAX_NOTE_LENGTH) -> None:
        self.grammar, self.noun, self._longest = grammar, noun, longest
        self._results: Memo[str, V | Refusal] = Memo(self._read, 20_000)

    def value(self, text: str) -> V | None:
        result = self._results[text]
        return None if isinstance(result, Refusal) else result

    def refusal(self, text: str) -> Refusal | None:
        result = self._results[text]
        return result if isinstance(result, Refusal) else None

    def _read(self, text: str) -> V | Refusal:
        if len(text) > self._longest:
            return Refusal(f"it has more than {self._longest:,} characters", 0, len(text))
        lexed = self.grammar.lex(text)
        try:
            return self.grammar.read(lexed)
        except MeaningError as error:
            return Refusal(str(error), *extent(lexed.texts, error.index), is_well_spelled=True)
        except RejectedError as rejected:
            if rejected.index == len(lexed.texts):
                return Refusal("it stops short", 0, len(text))
            reason = f"{quote(lexed.texts[rejected.index])} does not belong there"
            return Refusal(reason, *extent(lexed.texts, rejected.index))


DYNAMIC = MarkingReader(grammars.DYNAMIC, "a dynamic")
FIGURES = MarkingReader(grammars.FIGURES, "a figure")
NUMERAL = MarkingReader(grammars.NUMERAL, "a Roman numeral")
CHORD_SYMBOL = MarkingReader(grammars.CHORD_SYMBOL, "a chord symbol")
FINGERING = MarkingReader(grammars.FINGERING, "a fingering")
LAYOUT = MarkingReader(grammars.LAYOUT, "a layout comment", MAX_INTERPRETATION_LENGTH)
DATE = MarkingReader(grammars.DATE, "a date")

# By exclusive interpretation.
READERS: dict[str, MarkingReader[Any]] = {
    **dict.fromkeys(("**dynam", "**dyn"), DYNAMIC),
    **dict.fromkeys(("**fb", "**fba", "**Bnum"), FIGURES),
    "**harm": NUMERAL,
    **dict.fromkeys(("**harte", "**mxhm", "**jazz"), CHORD_SYMBOL),
    "**fing": FINGERING,
}
