"""The grammars of Humdrum's tokens, as grammar/ defines them, and the listener of each."""

from typing import TYPE_CHECKING

from kernmens.model.interpretations import Barline
from kernmens.model.layout import LayoutComment
from kernmens.model.markings import ChordSymbol, Dynamic, Fingering
from kernmens.syntax.engine import Grammar
from kernmens.syntax.listeners.notes import ParsedNote

if TYPE_CHECKING:
    from kernmens.syntax.listeners.figures import WrittenFigures
    from kernmens.syntax.listeners.interpretations import ParsedInterpretation
    from kernmens.syntax.listeners.numerals import WrittenHarmony

NoteGrammar = Grammar[list[ParsedNote]]
_KEPT = 8  # lexemes. A larger tree of notes seldom serves twice, and the collector must scan all that are kept

KERN = NoteGrammar("KernLexer", "KernParser", "chord", "kern:KernListener", _KEPT)
MENS = NoteGrammar("MensLexer", "MensParser", "chord", "mens:MensListener", _KEPT)
SKERN = NoteGrammar("KernLexer", "SkernParser", "chord", "skm:SkernListener", _KEPT)
SMENS = NoteGrammar("MensLexer", "SmensParser", "chord", "skm:SmensListener", _KEPT)
BARLINE = Grammar[Barline]("BarlineLexer", "BarlineParser", "barline", "barlines:BarlineListener")
INTERPRETATION: "Grammar[ParsedInterpretation]" = Grammar(
    "InterpretationLexer", "InterpretationParser", "interpretation", "interpretations:InterpretationListener"
)

DYNAMIC = Grammar[Dynamic]("DynamLexer", "DynamParser", "dynamic", "dynamics:DynamicListener")
FIGURES: "Grammar[WrittenFigures]" = Grammar("FiguredBassLexer", "FiguredBassParser", "stack", "figures:FigureListener")
NUMERAL: "Grammar[WrittenHarmony]" = Grammar("HarmLexer", "HarmParser", "harmony", "numerals:NumeralListener")
CHORD_SYMBOL = Grammar[ChordSymbol]("ChordSymbolLexer", "ChordSymbolParser", "symbol", "chord_symbols:SymbolListener")
FINGERING = Grammar[Fingering]("FingLexer", "FingParser", "fingering", "fingerings:FingeringListener")
LAYOUT = Grammar[LayoutComment]("LayoutLexer", "LayoutParser", "comment", "layout:LayoutListener")
DATE = Grammar[tuple[int, int]]("DateLexer", "DateParser", "period", "dates:YearsListener")
