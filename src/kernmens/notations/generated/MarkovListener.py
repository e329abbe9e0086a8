# Generated from Markov.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .MarkovParser import MarkovParser
else:
    from MarkovParser import MarkovParser

# This class defines a complete listener for a parse tree produced by MarkovParser.
class MarkovListener(ParseTreeListener):

    # Enter a parse tree produced by MarkovParser#program.
    def enterProgram(self, ctx:MarkovParser.ProgramContext):
        pass

    # Exit a parse tree produced by MarkovParser#program.
    def exitProgram(self, ctx:MarkovParser.ProgramContext):
        pass


    # Enter a parse tree produced by MarkovParser#grouped.
    def enterGrouped(self, ctx:MarkovParser.GroupedContext):
        pass

    # Exit a parse tree produced by MarkovParser#grouped.
    def exitGrouped(self, ctx:MarkovParser.GroupedContext):
        pass


    # Enter a parse tree produced by MarkovParser#recalled.
    def enterRecalled(self, ctx:MarkovParser.RecalledContext):
        pass

    # Exit a parse tree produced by MarkovParser#recalled.
    def exitRecalled(self, ctx:MarkovParser.RecalledContext):
        pass


    # Enter a parse tree produced by MarkovParser#before.
    def enterBefore(self, ctx:MarkovParser.BeforeContext):
        pass

    # Exit a parse tree produced by MarkovParser#before.
    def exitBefore(self, ctx:MarkovParser.BeforeContext):
        pass


    # Enter a parse tree produced by MarkovParser#joined.
    def enterJoined(self, ctx:MarkovParser.JoinedContext):
        pass

    # Exit a parse tree produced by MarkovParser#joined.
    def exitJoined(self, ctx:MarkovParser.JoinedContext):
        pass


    # Enter a parse tree produced by MarkovParser#assigned.
    def enterAssigned(self, ctx:MarkovParser.AssignedContext):
        pass

    # Exit a parse tree produced by MarkovParser#assigned.
    def exitAssigned(self, ctx:MarkovParser.AssignedContext):
        pass


    # Enter a parse tree produced by MarkovParser#after.
    def enterAfter(self, ctx:MarkovParser.AfterContext):
        pass

    # Exit a parse tree produced by MarkovParser#after.
    def exitAfter(self, ctx:MarkovParser.AfterContext):
        pass


    # Enter a parse tree produced by MarkovParser#drawn.
    def enterDrawn(self, ctx:MarkovParser.DrawnContext):
        pass

    # Exit a parse tree produced by MarkovParser#drawn.
    def exitDrawn(self, ctx:MarkovParser.DrawnContext):
        pass


    # Enter a parse tree produced by MarkovParser#repeated.
    def enterRepeated(self, ctx:MarkovParser.RepeatedContext):
        pass

    # Exit a parse tree produced by MarkovParser#repeated.
    def exitRepeated(self, ctx:MarkovParser.RepeatedContext):
        pass


    # Enter a parse tree produced by MarkovParser#played.
    def enterPlayed(self, ctx:MarkovParser.PlayedContext):
        pass

    # Exit a parse tree produced by MarkovParser#played.
    def exitPlayed(self, ctx:MarkovParser.PlayedContext):
        pass


    # Enter a parse tree produced by MarkovParser#reversed.
    def enterReversed(self, ctx:MarkovParser.ReversedContext):
        pass

    # Exit a parse tree produced by MarkovParser#reversed.
    def exitReversed(self, ctx:MarkovParser.ReversedContext):
        pass


    # Enter a parse tree produced by MarkovParser#between.
    def enterBetween(self, ctx:MarkovParser.BetweenContext):
        pass

    # Exit a parse tree produced by MarkovParser#between.
    def exitBetween(self, ctx:MarkovParser.BetweenContext):
        pass


    # Enter a parse tree produced by MarkovParser#sequence.
    def enterSequence(self, ctx:MarkovParser.SequenceContext):
        pass

    # Exit a parse tree produced by MarkovParser#sequence.
    def exitSequence(self, ctx:MarkovParser.SequenceContext):
        pass


    # Enter a parse tree produced by MarkovParser#reach.
    def enterReach(self, ctx:MarkovParser.ReachContext):
        pass

    # Exit a parse tree produced by MarkovParser#reach.
    def exitReach(self, ctx:MarkovParser.ReachContext):
        pass


    # Enter a parse tree produced by MarkovParser#fundamental.
    def enterFundamental(self, ctx:MarkovParser.FundamentalContext):
        pass

    # Exit a parse tree produced by MarkovParser#fundamental.
    def exitFundamental(self, ctx:MarkovParser.FundamentalContext):
        pass


    # Enter a parse tree produced by MarkovParser#number.
    def enterNumber(self, ctx:MarkovParser.NumberContext):
        pass

    # Exit a parse tree produced by MarkovParser#number.
    def exitNumber(self, ctx:MarkovParser.NumberContext):
        pass


    # Enter a parse tree produced by MarkovParser#name.
    def enterName(self, ctx:MarkovParser.NameContext):
        pass

    # Exit a parse tree produced by MarkovParser#name.
    def exitName(self, ctx:MarkovParser.NameContext):
        pass



del MarkovParser