# Generated from Harm.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .HarmParser import HarmParser
else:
    from HarmParser import HarmParser

# This class defines a complete listener for a parse tree produced by HarmParser.
class HarmListener(ParseTreeListener):

    # Enter a parse tree produced by HarmParser#harmony.
    def enterHarmony(self, ctx:HarmParser.HarmonyContext):
        pass

    # Exit a parse tree produced by HarmParser#harmony.
    def exitHarmony(self, ctx:HarmParser.HarmonyContext):
        pass


    # Enter a parse tree produced by HarmParser#implied.
    def enterImplied(self, ctx:HarmParser.ImpliedContext):
        pass

    # Exit a parse tree produced by HarmParser#implied.
    def exitImplied(self, ctx:HarmParser.ImpliedContext):
        pass


    # Enter a parse tree produced by HarmParser#alternate.
    def enterAlternate(self, ctx:HarmParser.AlternateContext):
        pass

    # Exit a parse tree produced by HarmParser#alternate.
    def exitAlternate(self, ctx:HarmParser.AlternateContext):
        pass


    # Enter a parse tree produced by HarmParser#rest.
    def enterRest(self, ctx:HarmParser.RestContext):
        pass

    # Exit a parse tree produced by HarmParser#rest.
    def exitRest(self, ctx:HarmParser.RestContext):
        pass


    # Enter a parse tree produced by HarmParser#chord.
    def enterChord(self, ctx:HarmParser.ChordContext):
        pass

    # Exit a parse tree produced by HarmParser#chord.
    def exitChord(self, ctx:HarmParser.ChordContext):
        pass


    # Enter a parse tree produced by HarmParser#degree.
    def enterDegree(self, ctx:HarmParser.DegreeContext):
        pass

    # Exit a parse tree produced by HarmParser#degree.
    def exitDegree(self, ctx:HarmParser.DegreeContext):
        pass


    # Enter a parse tree produced by HarmParser#triad.
    def enterTriad(self, ctx:HarmParser.TriadContext):
        pass

    # Exit a parse tree produced by HarmParser#triad.
    def exitTriad(self, ctx:HarmParser.TriadContext):
        pass


    # Enter a parse tree produced by HarmParser#named.
    def enterNamed(self, ctx:HarmParser.NamedContext):
        pass

    # Exit a parse tree produced by HarmParser#named.
    def exitNamed(self, ctx:HarmParser.NamedContext):
        pass


    # Enter a parse tree produced by HarmParser#unnamed.
    def enterUnnamed(self, ctx:HarmParser.UnnamedContext):
        pass

    # Exit a parse tree produced by HarmParser#unnamed.
    def exitUnnamed(self, ctx:HarmParser.UnnamedContext):
        pass


    # Enter a parse tree produced by HarmParser#interval.
    def enterInterval(self, ctx:HarmParser.IntervalContext):
        pass

    # Exit a parse tree produced by HarmParser#interval.
    def exitInterval(self, ctx:HarmParser.IntervalContext):
        pass


    # Enter a parse tree produced by HarmParser#inversion.
    def enterInversion(self, ctx:HarmParser.InversionContext):
        pass

    # Exit a parse tree produced by HarmParser#inversion.
    def exitInversion(self, ctx:HarmParser.InversionContext):
        pass


    # Enter a parse tree produced by HarmParser#secondary.
    def enterSecondary(self, ctx:HarmParser.SecondaryContext):
        pass

    # Exit a parse tree produced by HarmParser#secondary.
    def exitSecondary(self, ctx:HarmParser.SecondaryContext):
        pass



del HarmParser