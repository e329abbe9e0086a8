"""The grammars of Humdrum's tokens, as grammar/ defines them, and the listener of each."""

from typing import TYPE_CHECKING

from kernmens.model.interpretations import Barline
from kernmens.syntax.engine import Grammar
from kernmens.syntax.listeners.notes import ParsedNote

if TYPE_CHECKING:
    from kernmens.syntax.listeners.interpretations import ParsedInterpretation

NoteGrammar = Grammar[list[ParsedNote]]

KERN = NoteGrammar("KernLexer", "KernParser", "chord", "kern:KernListener")
MENS = NoteGrammar("MensLexer", "MensParser", "chord", "mens:MensListener")
SKERN = NoteGrammar("KernLexer", "SkernParser", "chord", "skm:SkernListener")
SMENS = NoteGrammar("MensLexer", "SmensParser", "chord", "skm:SmensListener")
BARLINE = Grammar[Barline]("BarlineLexer", "BarlineParser", "barline", "barlines:BarlineListener")
INTERPRETATION: "Grammar[ParsedInterpretation]" = Grammar(
    "InterpretationLexer", "InterpretationParser", "interpretation", "interpretations:InterpretationListener"
)
