# Generated from BarlineParser.g4 by ANTLR 4.13.2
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
        4,1,10,69,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,1,0,1,0,5,0,21,8,0,10,0,12,0,24,9,0,1,0,1,0,3,
        0,28,8,0,1,0,5,0,31,8,0,10,0,12,0,34,9,0,3,0,36,8,0,1,0,3,0,39,8,
        0,1,0,1,0,1,1,1,1,1,2,1,2,1,3,1,3,1,4,1,4,1,4,3,4,52,8,4,1,5,1,5,
        1,6,1,6,1,7,1,7,1,8,1,8,1,8,1,8,5,8,64,8,8,10,8,12,8,67,9,8,1,8,
        0,0,9,0,2,4,6,8,10,12,14,16,0,2,1,0,3,4,2,0,4,4,7,7,67,0,18,1,0,
        0,0,2,42,1,0,0,0,4,44,1,0,0,0,6,46,1,0,0,0,8,51,1,0,0,0,10,53,1,
        0,0,0,12,55,1,0,0,0,14,57,1,0,0,0,16,59,1,0,0,0,18,22,3,2,1,0,19,
        21,3,8,4,0,20,19,1,0,0,0,21,24,1,0,0,0,22,20,1,0,0,0,22,23,1,0,0,
        0,23,35,1,0,0,0,24,22,1,0,0,0,25,27,3,4,2,0,26,28,3,6,3,0,27,26,
        1,0,0,0,27,28,1,0,0,0,28,32,1,0,0,0,29,31,3,8,4,0,30,29,1,0,0,0,
        31,34,1,0,0,0,32,30,1,0,0,0,32,33,1,0,0,0,33,36,1,0,0,0,34,32,1,
        0,0,0,35,25,1,0,0,0,35,36,1,0,0,0,36,38,1,0,0,0,37,39,3,16,8,0,38,
        37,1,0,0,0,38,39,1,0,0,0,39,40,1,0,0,0,40,41,5,0,0,1,41,1,1,0,0,
        0,42,43,5,1,0,0,43,3,1,0,0,0,44,45,5,2,0,0,45,5,1,0,0,0,46,47,7,
        0,0,0,47,7,1,0,0,0,48,52,3,10,5,0,49,52,3,12,6,0,50,52,3,14,7,0,
        51,48,1,0,0,0,51,49,1,0,0,0,51,50,1,0,0,0,52,9,1,0,0,0,53,54,5,5,
        0,0,54,11,1,0,0,0,55,56,5,6,0,0,56,13,1,0,0,0,57,58,7,1,0,0,58,15,
        1,0,0,0,59,60,5,8,0,0,60,65,5,2,0,0,61,62,5,9,0,0,62,64,5,2,0,0,
        63,61,1,0,0,0,64,67,1,0,0,0,65,63,1,0,0,0,65,66,1,0,0,0,66,17,1,
        0,0,0,67,65,1,0,0,0,7,22,27,32,35,38,51,65
    ]

class BarlineParser ( Parser ):

    grammarFileName = "BarlineParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "'@'", "','" ]

    symbolicNames = [ "<INVALID>", "EQUALS", "NUMBER", "LETTER", "BREAK", 
                      "STROKE", "FERMATA", "REMARK", "AT", "COMMA", "OTHER" ]

    RULE_barline = 0
    RULE_bar = 1
    RULE_number = 2
    RULE_variant = 3
    RULE_look = 4
    RULE_stroke = 5
    RULE_fermata = 6
    RULE_remark = 7
    RULE_ids = 8

    ruleNames =  [ "barline", "bar", "number", "variant", "look", "stroke", 
                   "fermata", "remark", "ids" ]

    EOF = Token.EOF
    EQUALS=1
    NUMBER=2
    LETTER=3
    BREAK=4
    STROKE=5
    FERMATA=6
    REMARK=7
    AT=8
    COMMA=9
    OTHER=10

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class BarlineContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def bar(self):
            return self.getTypedRuleContext(BarlineParser.BarContext,0)


        def EOF(self):
            return self.getToken(BarlineParser.EOF, 0)

        def look(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(BarlineParser.LookContext)
            else:
                return self.getTypedRuleContext(BarlineParser.LookContext,i)


        def number(self):
            return self.getTypedRuleContext(BarlineParser.NumberContext,0)


        def ids(self):
            return self.getTypedRuleContext(BarlineParser.IdsContext,0)


        def variant(self):
            return self.getTypedRuleContext(BarlineParser.VariantContext,0)


        def getRuleIndex(self):
            return BarlineParser.RULE_barline

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterBarline" ):
                listener.enterBarline(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitBarline" ):
                listener.exitBarline(self)




    def barline(self):

        localctx = BarlineParser.BarlineContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_barline)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 18
            self.bar()
            self.state = 22
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 240) != 0):
                self.state = 19
                self.look()
                self.state = 24
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 35
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==2:
                self.state = 25
                self.number()
                self.state = 27
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,1,self._ctx)
                if la_ == 1:
                    self.state = 26
                    self.variant()


                self.state = 32
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 240) != 0):
                    self.state = 29
                    self.look()
                    self.state = 34
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)



            self.state = 38
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==8:
                self.state = 37
                self.ids()


            self.state = 40
            self.match(BarlineParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class BarContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EQUALS(self):
            return self.getToken(BarlineParser.EQUALS, 0)

        def getRuleIndex(self):
            return BarlineParser.RULE_bar

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterBar" ):
                listener.enterBar(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitBar" ):
                listener.exitBar(self)




    def bar(self):

        localctx = BarlineParser.BarContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_bar)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 42
            self.match(BarlineParser.EQUALS)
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
            return self.getToken(BarlineParser.NUMBER, 0)

        def getRuleIndex(self):
            return BarlineParser.RULE_number

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterNumber" ):
                listener.enterNumber(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitNumber" ):
                listener.exitNumber(self)




    def number(self):

        localctx = BarlineParser.NumberContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_number)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 44
            self.match(BarlineParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class VariantContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def LETTER(self):
            return self.getToken(BarlineParser.LETTER, 0)

        def BREAK(self):
            return self.getToken(BarlineParser.BREAK, 0)

        def getRuleIndex(self):
            return BarlineParser.RULE_variant

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterVariant" ):
                listener.enterVariant(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitVariant" ):
                listener.exitVariant(self)




    def variant(self):

        localctx = BarlineParser.VariantContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_variant)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 46
            _la = self._input.LA(1)
            if not(_la==3 or _la==4):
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


    class LookContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def stroke(self):
            return self.getTypedRuleContext(BarlineParser.StrokeContext,0)


        def fermata(self):
            return self.getTypedRuleContext(BarlineParser.FermataContext,0)


        def remark(self):
            return self.getTypedRuleContext(BarlineParser.RemarkContext,0)


        def getRuleIndex(self):
            return BarlineParser.RULE_look

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterLook" ):
                listener.enterLook(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitLook" ):
                listener.exitLook(self)




    def look(self):

        localctx = BarlineParser.LookContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_look)
        try:
            self.state = 51
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [5]:
                self.enterOuterAlt(localctx, 1)
                self.state = 48
                self.stroke()
                pass
            elif token in [6]:
                self.enterOuterAlt(localctx, 2)
                self.state = 49
                self.fermata()
                pass
            elif token in [4, 7]:
                self.enterOuterAlt(localctx, 3)
                self.state = 50
                self.remark()
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StrokeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def STROKE(self):
            return self.getToken(BarlineParser.STROKE, 0)

        def getRuleIndex(self):
            return BarlineParser.RULE_stroke

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStroke" ):
                listener.enterStroke(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStroke" ):
                listener.exitStroke(self)




    def stroke(self):

        localctx = BarlineParser.StrokeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_stroke)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 53
            self.match(BarlineParser.STROKE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FermataContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def FERMATA(self):
            return self.getToken(BarlineParser.FERMATA, 0)

        def getRuleIndex(self):
            return BarlineParser.RULE_fermata

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterFermata" ):
                listener.enterFermata(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitFermata" ):
                listener.exitFermata(self)




    def fermata(self):

        localctx = BarlineParser.FermataContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_fermata)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 55
            self.match(BarlineParser.FERMATA)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class RemarkContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def REMARK(self):
            return self.getToken(BarlineParser.REMARK, 0)

        def BREAK(self):
            return self.getToken(BarlineParser.BREAK, 0)

        def getRuleIndex(self):
            return BarlineParser.RULE_remark

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRemark" ):
                listener.enterRemark(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRemark" ):
                listener.exitRemark(self)




    def remark(self):

        localctx = BarlineParser.RemarkContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_remark)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 57
            _la = self._input.LA(1)
            if not(_la==4 or _la==7):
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


    class IdsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def AT(self):
            return self.getToken(BarlineParser.AT, 0)

        def NUMBER(self, i:int=None):
            if i is None:
                return self.getTokens(BarlineParser.NUMBER)
            else:
                return self.getToken(BarlineParser.NUMBER, i)

        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(BarlineParser.COMMA)
            else:
                return self.getToken(BarlineParser.COMMA, i)

        def getRuleIndex(self):
            return BarlineParser.RULE_ids

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterIds" ):
                listener.enterIds(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitIds" ):
                listener.exitIds(self)




    def ids(self):

        localctx = BarlineParser.IdsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_ids)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 59
            self.match(BarlineParser.AT)
            self.state = 60
            self.match(BarlineParser.NUMBER)
            self.state = 65
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==9:
                self.state = 61
                self.match(BarlineParser.COMMA)
                self.state = 62
                self.match(BarlineParser.NUMBER)
                self.state = 67
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





