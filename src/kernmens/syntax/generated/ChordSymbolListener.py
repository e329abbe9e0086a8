# Generated from ChordSymbol.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .ChordSymbolParser import ChordSymbolParser
else:
    from ChordSymbolParser import ChordSymbolParser

# This class defines a complete listener for a parse tree produced by ChordSymbolParser.
class ChordSymbolListener(ParseTreeListener):

    # Enter a parse tree produced by ChordSymbolParser#symbol.
    def enterSymbol(self, ctx:ChordSymbolParser.SymbolContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#symbol.
    def exitSymbol(self, ctx:ChordSymbolParser.SymbolContext):
        pass


    # Enter a parse tree produced by ChordSymbolParser#noChord.
    def enterNoChord(self, ctx:ChordSymbolParser.NoChordContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#noChord.
    def exitNoChord(self, ctx:ChordSymbolParser.NoChordContext):
        pass


    # Enter a parse tree produced by ChordSymbolParser#chord.
    def enterChord(self, ctx:ChordSymbolParser.ChordContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#chord.
    def exitChord(self, ctx:ChordSymbolParser.ChordContext):
        pass


    # Enter a parse tree produced by ChordSymbolParser#root.
    def enterRoot(self, ctx:ChordSymbolParser.RootContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#root.
    def exitRoot(self, ctx:ChordSymbolParser.RootContext):
        pass


    # Enter a parse tree produced by ChordSymbolParser#kind.
    def enterKind(self, ctx:ChordSymbolParser.KindContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#kind.
    def exitKind(self, ctx:ChordSymbolParser.KindContext):
        pass


    # Enter a parse tree produced by ChordSymbolParser#description.
    def enterDescription(self, ctx:ChordSymbolParser.DescriptionContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#description.
    def exitDescription(self, ctx:ChordSymbolParser.DescriptionContext):
        pass


    # Enter a parse tree produced by ChordSymbolParser#quality.
    def enterQuality(self, ctx:ChordSymbolParser.QualityContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#quality.
    def exitQuality(self, ctx:ChordSymbolParser.QualityContext):
        pass


    # Enter a parse tree produced by ChordSymbolParser#augmented.
    def enterAugmented(self, ctx:ChordSymbolParser.AugmentedContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#augmented.
    def exitAugmented(self, ctx:ChordSymbolParser.AugmentedContext):
        pass


    # Enter a parse tree produced by ChordSymbolParser#size.
    def enterSize(self, ctx:ChordSymbolParser.SizeContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#size.
    def exitSize(self, ctx:ChordSymbolParser.SizeContext):
        pass


    # Enter a parse tree produced by ChordSymbolParser#suspension.
    def enterSuspension(self, ctx:ChordSymbolParser.SuspensionContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#suspension.
    def exitSuspension(self, ctx:ChordSymbolParser.SuspensionContext):
        pass


    # Enter a parse tree produced by ChordSymbolParser#change.
    def enterChange(self, ctx:ChordSymbolParser.ChangeContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#change.
    def exitChange(self, ctx:ChordSymbolParser.ChangeContext):
        pass


    # Enter a parse tree produced by ChordSymbolParser#changes.
    def enterChanges(self, ctx:ChordSymbolParser.ChangesContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#changes.
    def exitChanges(self, ctx:ChordSymbolParser.ChangesContext):
        pass


    # Enter a parse tree produced by ChordSymbolParser#degree.
    def enterDegree(self, ctx:ChordSymbolParser.DegreeContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#degree.
    def exitDegree(self, ctx:ChordSymbolParser.DegreeContext):
        pass


    # Enter a parse tree produced by ChordSymbolParser#bass.
    def enterBass(self, ctx:ChordSymbolParser.BassContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#bass.
    def exitBass(self, ctx:ChordSymbolParser.BassContext):
        pass


    # Enter a parse tree produced by ChordSymbolParser#substitute.
    def enterSubstitute(self, ctx:ChordSymbolParser.SubstituteContext):
        pass

    # Exit a parse tree produced by ChordSymbolParser#substitute.
    def exitSubstitute(self, ctx:ChordSymbolParser.SubstituteContext):
        pass



del ChordSymbolParser