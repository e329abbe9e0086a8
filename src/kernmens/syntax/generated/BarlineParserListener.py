# Generated from BarlineParser.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .BarlineParser import BarlineParser
else:
    from BarlineParser import BarlineParser

# This class defines a complete listener for a parse tree produced by BarlineParser.
class BarlineParserListener(ParseTreeListener):

    # Enter a parse tree produced by BarlineParser#barline.
    def enterBarline(self, ctx:BarlineParser.BarlineContext):
        pass

    # Exit a parse tree produced by BarlineParser#barline.
    def exitBarline(self, ctx:BarlineParser.BarlineContext):
        pass


    # Enter a parse tree produced by BarlineParser#bar.
    def enterBar(self, ctx:BarlineParser.BarContext):
        pass

    # Exit a parse tree produced by BarlineParser#bar.
    def exitBar(self, ctx:BarlineParser.BarContext):
        pass


    # Enter a parse tree produced by BarlineParser#number.
    def enterNumber(self, ctx:BarlineParser.NumberContext):
        pass

    # Exit a parse tree produced by BarlineParser#number.
    def exitNumber(self, ctx:BarlineParser.NumberContext):
        pass


    # Enter a parse tree produced by BarlineParser#variant.
    def enterVariant(self, ctx:BarlineParser.VariantContext):
        pass

    # Exit a parse tree produced by BarlineParser#variant.
    def exitVariant(self, ctx:BarlineParser.VariantContext):
        pass


    # Enter a parse tree produced by BarlineParser#look.
    def enterLook(self, ctx:BarlineParser.LookContext):
        pass

    # Exit a parse tree produced by BarlineParser#look.
    def exitLook(self, ctx:BarlineParser.LookContext):
        pass


    # Enter a parse tree produced by BarlineParser#stroke.
    def enterStroke(self, ctx:BarlineParser.StrokeContext):
        pass

    # Exit a parse tree produced by BarlineParser#stroke.
    def exitStroke(self, ctx:BarlineParser.StrokeContext):
        pass


    # Enter a parse tree produced by BarlineParser#fermata.
    def enterFermata(self, ctx:BarlineParser.FermataContext):
        pass

    # Exit a parse tree produced by BarlineParser#fermata.
    def exitFermata(self, ctx:BarlineParser.FermataContext):
        pass


    # Enter a parse tree produced by BarlineParser#remark.
    def enterRemark(self, ctx:BarlineParser.RemarkContext):
        pass

    # Exit a parse tree produced by BarlineParser#remark.
    def exitRemark(self, ctx:BarlineParser.RemarkContext):
        pass


    # Enter a parse tree produced by BarlineParser#ids.
    def enterIds(self, ctx:BarlineParser.IdsContext):
        pass

    # Exit a parse tree produced by BarlineParser#ids.
    def exitIds(self, ctx:BarlineParser.IdsContext):
        pass



del BarlineParser