# Generated from Date.g4 by ANTLR 4.13.2
# encoding: utf-8
from antlr4 import *
from io import StringIO
import sys
if sys.version_info[1] > 5:
	from typing import TextIO
else:
	from typing.io import TextIO

def serializedATN():
    return [
        4,1,9,93,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,6,
        1,0,1,0,1,0,1,0,3,0,19,8,0,3,0,21,8,0,1,0,1,0,3,0,25,8,0,1,0,1,0,
        1,1,1,1,1,1,5,1,32,8,1,10,1,12,1,35,9,1,1,2,5,2,38,8,2,10,2,12,2,
        41,9,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,3,2,51,8,2,1,2,1,2,3,2,55,
        8,2,1,2,1,2,3,2,59,8,2,3,2,61,8,2,3,2,63,8,2,3,2,65,8,2,1,2,3,2,
        68,8,2,1,3,3,3,71,8,3,1,3,1,3,3,3,75,8,3,1,4,3,4,78,8,4,1,4,1,4,
        3,4,82,8,4,1,5,3,5,85,8,5,1,5,1,5,3,5,89,8,5,1,6,1,6,1,6,0,0,7,0,
        2,4,6,8,10,12,0,0,105,0,24,1,0,0,0,2,28,1,0,0,0,4,39,1,0,0,0,6,70,
        1,0,0,0,8,77,1,0,0,0,10,84,1,0,0,0,12,90,1,0,0,0,14,20,3,2,1,0,15,
        18,5,7,0,0,16,19,3,2,1,0,17,19,3,12,6,0,18,16,1,0,0,0,18,17,1,0,
        0,0,18,19,1,0,0,0,19,21,1,0,0,0,20,15,1,0,0,0,20,21,1,0,0,0,21,25,
        1,0,0,0,22,23,5,7,0,0,23,25,3,2,1,0,24,14,1,0,0,0,24,22,1,0,0,0,
        25,26,1,0,0,0,26,27,5,0,0,1,27,1,1,0,0,0,28,33,3,4,2,0,29,30,5,6,
        0,0,30,32,3,4,2,0,31,29,1,0,0,0,32,35,1,0,0,0,33,31,1,0,0,0,33,34,
        1,0,0,0,34,3,1,0,0,0,35,33,1,0,0,0,36,38,5,4,0,0,37,36,1,0,0,0,38,
        41,1,0,0,0,39,37,1,0,0,0,39,40,1,0,0,0,40,42,1,0,0,0,41,39,1,0,0,
        0,42,64,3,6,3,0,43,44,5,7,0,0,44,45,3,8,4,0,45,46,5,7,0,0,46,47,
        3,10,5,0,47,65,1,0,0,0,48,50,5,8,0,0,49,51,3,8,4,0,50,49,1,0,0,0,
        50,51,1,0,0,0,51,62,1,0,0,0,52,54,5,8,0,0,53,55,3,10,5,0,54,53,1,
        0,0,0,54,55,1,0,0,0,55,60,1,0,0,0,56,58,5,8,0,0,57,59,5,3,0,0,58,
        57,1,0,0,0,58,59,1,0,0,0,59,61,1,0,0,0,60,56,1,0,0,0,60,61,1,0,0,
        0,61,63,1,0,0,0,62,52,1,0,0,0,62,63,1,0,0,0,63,65,1,0,0,0,64,43,
        1,0,0,0,64,48,1,0,0,0,64,65,1,0,0,0,65,67,1,0,0,0,66,68,5,4,0,0,
        67,66,1,0,0,0,67,68,1,0,0,0,68,5,1,0,0,0,69,71,5,5,0,0,70,69,1,0,
        0,0,70,71,1,0,0,0,71,72,1,0,0,0,72,74,5,1,0,0,73,75,5,5,0,0,74,73,
        1,0,0,0,74,75,1,0,0,0,75,7,1,0,0,0,76,78,5,5,0,0,77,76,1,0,0,0,77,
        78,1,0,0,0,78,79,1,0,0,0,79,81,5,2,0,0,80,82,5,5,0,0,81,80,1,0,0,
        0,81,82,1,0,0,0,82,9,1,0,0,0,83,85,5,5,0,0,84,83,1,0,0,0,84,85,1,
        0,0,0,85,86,1,0,0,0,86,88,5,2,0,0,87,89,5,5,0,0,88,87,1,0,0,0,88,
        89,1,0,0,0,89,11,1,0,0,0,90,91,5,2,0,0,91,13,1,0,0,0,18,18,20,24,
        33,39,50,54,58,60,62,64,67,70,74,77,81,84,88
    ]

class DateParser ( Parser ):

    grammarFileName = "Date.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "'/'" ]

    symbolicNames = [ "<INVALID>", "YEAR", "NUMBER", "TIME", "QUALIFIER", 
                      "DOUBT", "CONJUNCTION", "DASH", "SLASH", "OTHER" ]

    RULE_period = 0
    RULE_moment = 1
    RULE_date = 2
    RULE_year = 3
    RULE_month = 4
    RULE_day = 5
    RULE_shortYear = 6

    ruleNames =  [ "period", "moment", "date", "year", "month", "day", "shortYear" ]

    EOF = Token.EOF
    YEAR=1
    NUMBER=2
    TIME=3
    QUALIFIER=4
    DOUBT=5
    CONJUNCTION=6
    DASH=7
    SLASH=8
    OTHER=9

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class PeriodContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EOF(self):
            return self.getToken(DateParser.EOF, 0)

        def moment(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(DateParser.MomentContext)
            else:
                return self.getTypedRuleContext(DateParser.MomentContext,i)


        def DASH(self):
            return self.getToken(DateParser.DASH, 0)

        def shortYear(self):
            return self.getTypedRuleContext(DateParser.ShortYearContext,0)


        def getRuleIndex(self):
            return DateParser.RULE_period

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPeriod" ):
                listener.enterPeriod(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPeriod" ):
                listener.exitPeriod(self)




    def period(self):

        localctx = DateParser.PeriodContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_period)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 24
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1, 4, 5]:
                self.state = 14
                self.moment()
                self.state = 20
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==7:
                    self.state = 15
                    self.match(DateParser.DASH)
                    self.state = 18
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [1, 4, 5]:
                        self.state = 16
                        self.moment()
                        pass
                    elif token in [2]:
                        self.state = 17
                        self.shortYear()
                        pass
                    elif token in [-1]:
                        pass
                    else:
                        pass


                pass
            elif token in [7]:
                self.state = 22
                self.match(DateParser.DASH)
                self.state = 23
                self.moment()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 26
            self.match(DateParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MomentContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def date(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(DateParser.DateContext)
            else:
                return self.getTypedRuleContext(DateParser.DateContext,i)


        def CONJUNCTION(self, i:int=None):
            if i is None:
                return self.getTokens(DateParser.CONJUNCTION)
            else:
                return self.getToken(DateParser.CONJUNCTION, i)

        def getRuleIndex(self):
            return DateParser.RULE_moment

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterMoment" ):
                listener.enterMoment(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitMoment" ):
                listener.exitMoment(self)




    def moment(self):

        localctx = DateParser.MomentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_moment)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 28
            self.date()
            self.state = 33
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==6:
                self.state = 29
                self.match(DateParser.CONJUNCTION)
                self.state = 30
                self.date()
                self.state = 35
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class DateContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def year(self):
            return self.getTypedRuleContext(DateParser.YearContext,0)


        def QUALIFIER(self, i:int=None):
            if i is None:
                return self.getTokens(DateParser.QUALIFIER)
            else:
                return self.getToken(DateParser.QUALIFIER, i)

        def DASH(self, i:int=None):
            if i is None:
                return self.getTokens(DateParser.DASH)
            else:
                return self.getToken(DateParser.DASH, i)

        def month(self):
            return self.getTypedRuleContext(DateParser.MonthContext,0)


        def day(self):
            return self.getTypedRuleContext(DateParser.DayContext,0)


        def SLASH(self, i:int=None):
            if i is None:
                return self.getTokens(DateParser.SLASH)
            else:
                return self.getToken(DateParser.SLASH, i)

        def TIME(self):
            return self.getToken(DateParser.TIME, 0)

        def getRuleIndex(self):
            return DateParser.RULE_date

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDate" ):
                listener.enterDate(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDate" ):
                listener.exitDate(self)




    def date(self):

        localctx = DateParser.DateContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_date)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 39
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==4:
                self.state = 36
                self.match(DateParser.QUALIFIER)
                self.state = 41
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 42
            self.year()
            self.state = 64
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,10,self._ctx)
            if la_ == 1:
                self.state = 43
                self.match(DateParser.DASH)
                self.state = 44
                self.month()
                self.state = 45
                self.match(DateParser.DASH)
                self.state = 46
                self.day()

            elif la_ == 2:
                self.state = 48
                self.match(DateParser.SLASH)
                self.state = 50
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==2 or _la==5:
                    self.state = 49
                    self.month()


                self.state = 62
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==8:
                    self.state = 52
                    self.match(DateParser.SLASH)
                    self.state = 54
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==2 or _la==5:
                        self.state = 53
                        self.day()


                    self.state = 60
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==8:
                        self.state = 56
                        self.match(DateParser.SLASH)
                        self.state = 58
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==3:
                            self.state = 57
                            self.match(DateParser.TIME)








            self.state = 67
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==4:
                self.state = 66
                self.match(DateParser.QUALIFIER)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class YearContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def YEAR(self):
            return self.getToken(DateParser.YEAR, 0)

        def DOUBT(self, i:int=None):
            if i is None:
                return self.getTokens(DateParser.DOUBT)
            else:
                return self.getToken(DateParser.DOUBT, i)

        def getRuleIndex(self):
            return DateParser.RULE_year

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterYear" ):
                listener.enterYear(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitYear" ):
                listener.exitYear(self)




    def year(self):

        localctx = DateParser.YearContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_year)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 70
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==5:
                self.state = 69
                self.match(DateParser.DOUBT)


            self.state = 72
            self.match(DateParser.YEAR)
            self.state = 74
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==5:
                self.state = 73
                self.match(DateParser.DOUBT)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MonthContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self):
            return self.getToken(DateParser.NUMBER, 0)

        def DOUBT(self, i:int=None):
            if i is None:
                return self.getTokens(DateParser.DOUBT)
            else:
                return self.getToken(DateParser.DOUBT, i)

        def getRuleIndex(self):
            return DateParser.RULE_month

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterMonth" ):
                listener.enterMonth(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitMonth" ):
                listener.exitMonth(self)




    def month(self):

        localctx = DateParser.MonthContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_month)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 77
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==5:
                self.state = 76
                self.match(DateParser.DOUBT)


            self.state = 79
            self.match(DateParser.NUMBER)
            self.state = 81
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==5:
                self.state = 80
                self.match(DateParser.DOUBT)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class DayContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self):
            return self.getToken(DateParser.NUMBER, 0)

        def DOUBT(self, i:int=None):
            if i is None:
                return self.getTokens(DateParser.DOUBT)
            else:
                return self.getToken(DateParser.DOUBT, i)

        def getRuleIndex(self):
            return DateParser.RULE_day

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDay" ):
                listener.enterDay(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDay" ):
                listener.exitDay(self)




    def day(self):

        localctx = DateParser.DayContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_day)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 84
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==5:
                self.state = 83
                self.match(DateParser.DOUBT)


            self.state = 86
            self.match(DateParser.NUMBER)
            self.state = 88
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==5:
                self.state = 87
                self.match(DateParser.DOUBT)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ShortYearContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self):
            return self.getToken(DateParser.NUMBER, 0)

        def getRuleIndex(self):
            return DateParser.RULE_shortYear

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterShortYear" ):
                listener.enterShortYear(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitShortYear" ):
                listener.exitShortYear(self)




    def shortYear(self):

        localctx = DateParser.ShortYearContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_shortYear)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 90
            self.match(DateParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





