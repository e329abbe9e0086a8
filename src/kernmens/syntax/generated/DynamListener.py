# Generated from Dynam.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .DynamParser import DynamParser
else:
    from DynamParser import DynamParser

# This class defines a complete listener for a parse tree produced by DynamParser.
class DynamListener(ParseTreeListener):

    # Enter a parse tree produced by DynamParser#dynamic.
    def enterDynamic(self, ctx:DynamParser.DynamicContext):
        pass

    # Exit a parse tree produced by DynamParser#dynamic.
    def exitDynamic(self, ctx:DynamParser.DynamicContext):
        pass


    # Enter a parse tree produced by DynamParser#sign.
    def enterSign(self, ctx:DynamParser.SignContext):
        pass

    # Exit a parse tree produced by DynamParser#sign.
    def exitSign(self, ctx:DynamParser.SignContext):
        pass


    # Enter a parse tree produced by DynamParser#loudness.
    def enterLoudness(self, ctx:DynamParser.LoudnessContext):
        pass

    # Exit a parse tree produced by DynamParser#loudness.
    def exitLoudness(self, ctx:DynamParser.LoudnessContext):
        pass


    # Enter a parse tree produced by DynamParser#level.
    def enterLevel(self, ctx:DynamParser.LevelContext):
        pass

    # Exit a parse tree produced by DynamParser#level.
    def exitLevel(self, ctx:DynamParser.LevelContext):
        pass


    # Enter a parse tree produced by DynamParser#accent.
    def enterAccent(self, ctx:DynamParser.AccentContext):
        pass

    # Exit a parse tree produced by DynamParser#accent.
    def exitAccent(self, ctx:DynamParser.AccentContext):
        pass


    # Enter a parse tree produced by DynamParser#hairpin.
    def enterHairpin(self, ctx:DynamParser.HairpinContext):
        pass

    # Exit a parse tree produced by DynamParser#hairpin.
    def exitHairpin(self, ctx:DynamParser.HairpinContext):
        pass


    # Enter a parse tree produced by DynamParser#word.
    def enterWord(self, ctx:DynamParser.WordContext):
        pass

    # Exit a parse tree produced by DynamParser#word.
    def exitWord(self, ctx:DynamParser.WordContext):
        pass


    # Enter a parse tree produced by DynamParser#rest.
    def enterRest(self, ctx:DynamParser.RestContext):
        pass

    # Exit a parse tree produced by DynamParser#rest.
    def exitRest(self, ctx:DynamParser.RestContext):
        pass


    # Enter a parse tree produced by DynamParser#remark.
    def enterRemark(self, ctx:DynamParser.RemarkContext):
        pass

    # Exit a parse tree produced by DynamParser#remark.
    def exitRemark(self, ctx:DynamParser.RemarkContext):
        pass



del DynamParser