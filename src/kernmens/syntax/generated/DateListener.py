# Generated from Date.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .DateParser import DateParser
else:
    from DateParser import DateParser

# This class defines a complete listener for a parse tree produced by DateParser.
class DateListener(ParseTreeListener):

    # Enter a parse tree produced by DateParser#period.
    def enterPeriod(self, ctx:DateParser.PeriodContext):
        pass

    # Exit a parse tree produced by DateParser#period.
    def exitPeriod(self, ctx:DateParser.PeriodContext):
        pass


    # Enter a parse tree produced by DateParser#moment.
    def enterMoment(self, ctx:DateParser.MomentContext):
        pass

    # Exit a parse tree produced by DateParser#moment.
    def exitMoment(self, ctx:DateParser.MomentContext):
        pass


    # Enter a parse tree produced by DateParser#date.
    def enterDate(self, ctx:DateParser.DateContext):
        pass

    # Exit a parse tree produced by DateParser#date.
    def exitDate(self, ctx:DateParser.DateContext):
        pass


    # Enter a parse tree produced by DateParser#year.
    def enterYear(self, ctx:DateParser.YearContext):
        pass

    # Exit a parse tree produced by DateParser#year.
    def exitYear(self, ctx:DateParser.YearContext):
        pass


    # Enter a parse tree produced by DateParser#month.
    def enterMonth(self, ctx:DateParser.MonthContext):
        pass

    # Exit a parse tree produced by DateParser#month.
    def exitMonth(self, ctx:DateParser.MonthContext):
        pass


    # Enter a parse tree produced by DateParser#day.
    def enterDay(self, ctx:DateParser.DayContext):
        pass

    # Exit a parse tree produced by DateParser#day.
    def exitDay(self, ctx:DateParser.DayContext):
        pass


    # Enter a parse tree produced by DateParser#shortYear.
    def enterShortYear(self, ctx:DateParser.ShortYearContext):
        pass

    # Exit a parse tree produced by DateParser#shortYear.
    def exitShortYear(self, ctx:DateParser.ShortYearContext):
        pass



del DateParser