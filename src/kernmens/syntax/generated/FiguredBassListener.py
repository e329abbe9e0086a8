# Generated from FiguredBass.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .FiguredBassParser import FiguredBassParser
else:
    from FiguredBassParser import FiguredBassParser

# This class defines a complete listener for a parse tree produced by FiguredBassParser.
class FiguredBassListener(ParseTreeListener):

    # Enter a parse tree produced by FiguredBassParser#stack.
    def enterStack(self, ctx:FiguredBassParser.StackContext):
        pass

    # Exit a parse tree produced by FiguredBassParser#stack.
    def exitStack(self, ctx:FiguredBassParser.StackContext):
        pass


    # Enter a parse tree produced by FiguredBassParser#place.
    def enterPlace(self, ctx:FiguredBassParser.PlaceContext):
        pass

    # Exit a parse tree produced by FiguredBassParser#place.
    def exitPlace(self, ctx:FiguredBassParser.PlaceContext):
        pass


    # Enter a parse tree produced by FiguredBassParser#figure.
    def enterFigure(self, ctx:FiguredBassParser.FigureContext):
        pass

    # Exit a parse tree produced by FiguredBassParser#figure.
    def exitFigure(self, ctx:FiguredBassParser.FigureContext):
        pass


    # Enter a parse tree produced by FiguredBassParser#number.
    def enterNumber(self, ctx:FiguredBassParser.NumberContext):
        pass

    # Exit a parse tree produced by FiguredBassParser#number.
    def exitNumber(self, ctx:FiguredBassParser.NumberContext):
        pass


    # Enter a parse tree produced by FiguredBassParser#sign.
    def enterSign(self, ctx:FiguredBassParser.SignContext):
        pass

    # Exit a parse tree produced by FiguredBassParser#sign.
    def exitSign(self, ctx:FiguredBassParser.SignContext):
        pass


    # Enter a parse tree produced by FiguredBassParser#accidental.
    def enterAccidental(self, ctx:FiguredBassParser.AccidentalContext):
        pass

    # Exit a parse tree produced by FiguredBassParser#accidental.
    def exitAccidental(self, ctx:FiguredBassParser.AccidentalContext):
        pass


    # Enter a parse tree produced by FiguredBassParser#slash.
    def enterSlash(self, ctx:FiguredBassParser.SlashContext):
        pass

    # Exit a parse tree produced by FiguredBassParser#slash.
    def exitSlash(self, ctx:FiguredBassParser.SlashContext):
        pass


    # Enter a parse tree produced by FiguredBassParser#quality.
    def enterQuality(self, ctx:FiguredBassParser.QualityContext):
        pass

    # Exit a parse tree produced by FiguredBassParser#quality.
    def exitQuality(self, ctx:FiguredBassParser.QualityContext):
        pass


    # Enter a parse tree produced by FiguredBassParser#extender.
    def enterExtender(self, ctx:FiguredBassParser.ExtenderContext):
        pass

    # Exit a parse tree produced by FiguredBassParser#extender.
    def exitExtender(self, ctx:FiguredBassParser.ExtenderContext):
        pass


    # Enter a parse tree produced by FiguredBassParser#placeholder.
    def enterPlaceholder(self, ctx:FiguredBassParser.PlaceholderContext):
        pass

    # Exit a parse tree produced by FiguredBassParser#placeholder.
    def exitPlaceholder(self, ctx:FiguredBassParser.PlaceholderContext):
        pass


    # Enter a parse tree produced by FiguredBassParser#hidden.
    def enterHidden(self, ctx:FiguredBassParser.HiddenContext):
        pass

    # Exit a parse tree produced by FiguredBassParser#hidden.
    def exitHidden(self, ctx:FiguredBassParser.HiddenContext):
        pass



del FiguredBassParser