# Generated from Markov.g4 by ANTLR 4.13.2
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
        4,1,22,91,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,1,0,1,0,1,0,5,0,18,8,0,10,0,12,0,21,9,0,1,0,1,0,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,58,8,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,5,1,70,8,1,10,1,12,1,73,
        9,1,1,2,1,2,1,2,5,2,78,8,2,10,2,12,2,81,9,2,1,3,1,3,1,4,1,4,1,5,
        1,5,1,6,1,6,1,6,0,1,2,7,0,2,4,6,8,10,12,0,2,1,0,13,14,2,0,11,12,
        18,19,97,0,14,1,0,0,0,2,57,1,0,0,0,4,74,1,0,0,0,6,82,1,0,0,0,8,84,
        1,0,0,0,10,86,1,0,0,0,12,88,1,0,0,0,14,19,3,2,1,0,15,16,5,1,0,0,
        16,18,3,2,1,0,17,15,1,0,0,0,18,21,1,0,0,0,19,17,1,0,0,0,19,20,1,
        0,0,0,20,22,1,0,0,0,21,19,1,0,0,0,22,23,5,0,0,1,23,1,1,0,0,0,24,
        25,6,1,-1,0,25,58,3,8,4,0,26,27,3,10,5,0,27,28,3,6,3,0,28,29,3,2,
        1,12,29,58,1,0,0,0,30,31,5,15,0,0,31,58,3,2,1,9,32,33,3,10,5,0,33,
        34,5,3,0,0,34,35,3,2,1,7,35,58,1,0,0,0,36,37,3,12,6,0,37,38,5,4,
        0,0,38,39,3,2,1,6,39,58,1,0,0,0,40,41,3,10,5,0,41,42,5,17,0,0,42,
        43,3,2,1,5,43,58,1,0,0,0,44,58,3,12,6,0,45,46,5,5,0,0,46,47,3,4,
        2,0,47,48,5,6,0,0,48,58,1,0,0,0,49,50,5,7,0,0,50,51,3,4,2,0,51,52,
        5,8,0,0,52,58,1,0,0,0,53,54,5,9,0,0,54,55,3,4,2,0,55,56,5,10,0,0,
        56,58,1,0,0,0,57,24,1,0,0,0,57,26,1,0,0,0,57,30,1,0,0,0,57,32,1,
        0,0,0,57,36,1,0,0,0,57,40,1,0,0,0,57,44,1,0,0,0,57,45,1,0,0,0,57,
        49,1,0,0,0,57,53,1,0,0,0,58,71,1,0,0,0,59,60,10,10,0,0,60,61,5,2,
        0,0,61,70,3,2,1,11,62,63,10,8,0,0,63,64,5,16,0,0,64,70,3,2,1,9,65,
        66,10,11,0,0,66,67,3,6,3,0,67,68,3,10,5,0,68,70,1,0,0,0,69,59,1,
        0,0,0,69,62,1,0,0,0,69,65,1,0,0,0,70,73,1,0,0,0,71,69,1,0,0,0,71,
        72,1,0,0,0,72,3,1,0,0,0,73,71,1,0,0,0,74,79,3,2,1,0,75,76,5,1,0,
        0,76,78,3,2,1,0,77,75,1,0,0,0,78,81,1,0,0,0,79,77,1,0,0,0,79,80,
        1,0,0,0,80,5,1,0,0,0,81,79,1,0,0,0,82,83,7,0,0,0,83,7,1,0,0,0,84,
        85,7,1,0,0,85,9,1,0,0,0,86,87,5,19,0,0,87,11,1,0,0,0,88,89,5,20,
        0,0,89,13,1,0,0,0,5,19,57,69,71,79
    ]

class MarkovParser ( Parser ):

    grammarFileName = "Markov.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "','", "'?'", "':'", "'='", "'('", "')'", 
                     "'['", "']'", "'{'", "'}'", "'@'", "'!'" ]

    symbolicNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "NEXT_BUT_ONE", "NEXT", "REVERSE", "JOIN", 
                      "PLAY", "SUBDOMINANT", "NUMBER", "NAME", "BLANK", 
                      "OTHER" ]

    RULE_program = 0
    RULE_expression = 1
    RULE_sequence = 2
    RULE_reach = 3
    RULE_fundamental = 4
    RULE_number = 5
    RULE_name = 6

    ruleNames =  [ "program", "expression", "sequence", "reach", "fundamental", 
                   "number", "name" ]

    EOF = Token.EOF
    T__0=1
    T__1=2
    T__2=3
    T__3=4
    T__4=5
    T__5=6
    T__6=7
    T__7=8
    T__8=9
    T__9=10
    T__10=11
    T__11=12
    NEXT_BUT_ONE=13
    NEXT=14
    REVERSE=15
    JOIN=16
    PLAY=17
    SUBDOMINANT=18
    NUMBER=19
    NAME=20
    BLANK=21
    OTHER=22

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class ProgramContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MarkovParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(MarkovParser.ExpressionContext,i)


        def EOF(self):
            return self.getToken(MarkovParser.EOF, 0)

        def getRuleIndex(self):
            return MarkovParser.RULE_program

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterProgram" ):
                listener.enterProgram(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitProgram" ):
                listener.exitProgram(self)




    def program(self):

        localctx = MarkovParser.ProgramContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_program)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 14
            self.expression(0)
            self.state = 19
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 15
                self.match(MarkovParser.T__0)
                self.state = 16
                self.expression(0)
                self.state = 21
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 22
            self.match(MarkovParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ExpressionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return MarkovParser.RULE_expression

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)


    class GroupedContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MarkovParser.ExpressionContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def sequence(self):
            return self.getTypedRuleContext(MarkovParser.SequenceContext,0)


        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterGrouped" ):
                listener.enterGrouped(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitGrouped" ):
                listener.exitGrouped(self)


    class RecalledContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MarkovParser.ExpressionContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def name(self):
            return self.getTypedRuleContext(MarkovParser.NameContext,0)


        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRecalled" ):
                listener.enterRecalled(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRecalled" ):
                listener.exitRecalled(self)


    class BeforeContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MarkovParser.ExpressionContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def number(self):
            return self.getTypedRuleContext(MarkovParser.NumberContext,0)

        def reach(self):
            return self.getTypedRuleContext(MarkovParser.ReachContext,0)

        def expression(self):
            return self.getTypedRuleContext(MarkovParser.ExpressionContext,0)


        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterBefore" ):
                listener.enterBefore(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitBefore" ):
                listener.exitBefore(self)


    class JoinedContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MarkovParser.ExpressionContext
            super().__init__(parser)
            self.op = None # Token
            self.copyFrom(ctx)

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MarkovParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(MarkovParser.ExpressionContext,i)

        def JOIN(self):
            return self.getToken(MarkovParser.JOIN, 0)

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterJoined" ):
                listener.enterJoined(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitJoined" ):
                listener.exitJoined(self)


    class AssignedContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MarkovParser.ExpressionContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def name(self):
            return self.getTypedRuleContext(MarkovParser.NameContext,0)

        def expression(self):
            return self.getTypedRuleContext(MarkovParser.ExpressionContext,0)


        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAssigned" ):
                listener.enterAssigned(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAssigned" ):
                listener.exitAssigned(self)


    class AfterContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MarkovParser.ExpressionContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def expression(self):
            return self.getTypedRuleContext(MarkovParser.ExpressionContext,0)

        def reach(self):
            return self.getTypedRuleContext(MarkovParser.ReachContext,0)

        def number(self):
            return self.getTypedRuleContext(MarkovParser.NumberContext,0)


        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAfter" ):
                listener.enterAfter(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAfter" ):
                listener.exitAfter(self)


    class DrawnContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MarkovParser.ExpressionContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def fundamental(self):
            return self.getTypedRuleContext(MarkovParser.FundamentalContext,0)


        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDrawn" ):
                listener.enterDrawn(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDrawn" ):
                listener.exitDrawn(self)


    class RepeatedContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MarkovParser.ExpressionContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def number(self):
            return self.getTypedRuleContext(MarkovParser.NumberContext,0)

        def expression(self):
            return self.getTypedRuleContext(MarkovParser.ExpressionContext,0)


        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRepeated" ):
                listener.enterRepeated(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRepeated" ):
                listener.exitRepeated(self)


    class PlayedContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MarkovParser.ExpressionContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def number(self):
            return self.getTypedRuleContext(MarkovParser.NumberContext,0)

        def PLAY(self):
            return self.getToken(MarkovParser.PLAY, 0)
        def expression(self):
            return self.getTypedRuleContext(MarkovParser.ExpressionContext,0)


        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPlayed" ):
                listener.enterPlayed(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPlayed" ):
                listener.exitPlayed(self)


    class ReversedContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MarkovParser.ExpressionContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def REVERSE(self):
            return self.getToken(MarkovParser.REVERSE, 0)
        def expression(self):
            return self.getTypedRuleContext(MarkovParser.ExpressionContext,0)


        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterReversed" ):
                listener.enterReversed(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitReversed" ):
                listener.exitReversed(self)


    class BetweenContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MarkovParser.ExpressionContext
            super().__init__(parser)
            self.op = None # Token
            self.copyFrom(ctx)

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MarkovParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(MarkovParser.ExpressionContext,i)


        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterBetween" ):
                listener.enterBetween(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitBetween" ):
                listener.exitBetween(self)



    def expression(self, _p:int=0):
        _parentctx = self._ctx
        _parentState = self.state
        localctx = MarkovParser.ExpressionContext(self, self._ctx, _parentState)
        _prevctx = localctx
        _startState = 2
        self.enterRecursionRule(localctx, 2, self.RULE_expression, _p)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 57
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,1,self._ctx)
            if la_ == 1:
                localctx = MarkovParser.DrawnContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 25
                self.fundamental()
                pass

            elif la_ == 2:
                localctx = MarkovParser.BeforeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 26
                self.number()
                self.state = 27
                self.reach()
                self.state = 28
                self.expression(12)
                pass

            elif la_ == 3:
                localctx = MarkovParser.ReversedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 30
                self.match(MarkovParser.REVERSE)
                self.state = 31
                self.expression(9)
                pass

            elif la_ == 4:
                localctx = MarkovParser.RepeatedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 32
                self.number()
                self.state = 33
                self.match(MarkovParser.T__2)
                self.state = 34
                self.expression(7)
                pass

            elif la_ == 5:
                localctx = MarkovParser.AssignedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 36
                self.name()
                self.state = 37
                self.match(MarkovParser.T__3)
                self.state = 38
                self.expression(6)
                pass

            elif la_ == 6:
                localctx = MarkovParser.PlayedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 40
                self.number()
                self.state = 41
                self.match(MarkovParser.PLAY)
                self.state = 42
                self.expression(5)
                pass

            elif la_ == 7:
                localctx = MarkovParser.RecalledContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 44
                self.name()
                pass

            elif la_ == 8:
                localctx = MarkovParser.GroupedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 45
                self.match(MarkovParser.T__4)
                self.state = 46
                self.sequence()
                self.state = 47
                self.match(MarkovParser.T__5)
                pass

            elif la_ == 9:
                localctx = MarkovParser.GroupedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 49
                self.match(MarkovParser.T__6)
                self.state = 50
                self.sequence()
                self.state = 51
                self.match(MarkovParser.T__7)
                pass

            elif la_ == 10:
                localctx = MarkovParser.GroupedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 53
                self.match(MarkovParser.T__8)
                self.state = 54
                self.sequence()
                self.state = 55
                self.match(MarkovParser.T__9)
                pass


            self._ctx.stop = self._input.LT(-1)
            self.state = 71
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,3,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 69
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,2,self._ctx)
                    if la_ == 1:
                        localctx = MarkovParser.BetweenContext(self, MarkovParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 59
                        if not self.precpred(self._ctx, 10):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 10)")
                        self.state = 60
                        localctx.op = self.match(MarkovParser.T__1)
                        self.state = 61
                        self.expression(11)
                        pass

                    elif la_ == 2:
                        localctx = MarkovParser.JoinedContext(self, MarkovParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 62
                        if not self.precpred(self._ctx, 8):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                        self.state = 63
                        localctx.op = self.match(MarkovParser.JOIN)
                        self.state = 64
                        self.expression(9)
                        pass

                    elif la_ == 3:
                        localctx = MarkovParser.AfterContext(self, MarkovParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 65
                        if not self.precpred(self._ctx, 11):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 11)")
                        self.state = 66
                        self.reach()
                        self.state = 67
                        self.number()
                        pass

             
                self.state = 73
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,3,self._ctx)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.unrollRecursionContexts(_parentctx)
        return localctx


    class SequenceContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MarkovParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(MarkovParser.ExpressionContext,i)


        def getRuleIndex(self):
            return MarkovParser.RULE_sequence

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSequence" ):
                listener.enterSequence(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSequence" ):
                listener.exitSequence(self)




    def sequence(self):

        localctx = MarkovParser.SequenceContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_sequence)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 74
            self.expression(0)
            self.state = 79
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 75
                self.match(MarkovParser.T__0)
                self.state = 76
                self.expression(0)
                self.state = 81
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ReachContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NEXT(self):
            return self.getToken(MarkovParser.NEXT, 0)

        def NEXT_BUT_ONE(self):
            return self.getToken(MarkovParser.NEXT_BUT_ONE, 0)

        def getRuleIndex(self):
            return MarkovParser.RULE_reach

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterReach" ):
                listener.enterReach(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitReach" ):
                listener.exitReach(self)




    def reach(self):

        localctx = MarkovParser.ReachContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_reach)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 82
            _la = self._input.LA(1)
            if not(_la==13 or _la==14):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FundamentalContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def SUBDOMINANT(self):
            return self.getToken(MarkovParser.SUBDOMINANT, 0)

        def NUMBER(self):
            return self.getToken(MarkovParser.NUMBER, 0)

        def getRuleIndex(self):
            return MarkovParser.RULE_fundamental

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterFundamental" ):
                listener.enterFundamental(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitFundamental" ):
                listener.exitFundamental(self)




    def fundamental(self):

        localctx = MarkovParser.FundamentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_fundamental)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 84
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 792576) != 0)):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class NumberContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self):
            return self.getToken(MarkovParser.NUMBER, 0)

        def getRuleIndex(self):
            return MarkovParser.RULE_number

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterNumber" ):
                listener.enterNumber(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitNumber" ):
                listener.exitNumber(self)




    def number(self):

        localctx = MarkovParser.NumberContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_number)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 86
            self.match(MarkovParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class NameContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NAME(self):
            return self.getToken(MarkovParser.NAME, 0)

        def getRuleIndex(self):
            return MarkovParser.RULE_name

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterName" ):
                listener.enterName(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitName" ):
                listener.exitName(self)




    def name(self):

        localctx = MarkovParser.NameContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_name)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 88
            self.match(MarkovParser.NAME)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx



    def sempred(self, localctx:RuleContext, ruleIndex:int, predIndex:int):
        if self._predicates == None:
            self._predicates = dict()
        self._predicates[1] = self.expression_sempred
        pred = self._predicates.get(ruleIndex, None)
        if pred is None:
            raise Exception("No predicate with index:" + str(ruleIndex))
        else:
            return pred(localctx, predIndex)

    def expression_sempred(self, localctx:ExpressionContext, predIndex:int):
            if predIndex == 0:
                return self.precpred(self._ctx, 10)
         

            if predIndex == 1:
                return self.precpred(self._ctx, 8)
         

            if predIndex == 2:
                return self.precpred(self._ctx, 11)
         




