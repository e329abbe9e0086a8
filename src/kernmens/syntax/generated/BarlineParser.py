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
        4,1,8,55,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,6,
        2,7,7,7,1,0,1,0,5,0,19,8,0,10,0,12,0,22,9,0,1,0,1,0,3,0,26,8,0,1,
        0,5,0,29,8,0,10,0,12,0,32,9,0,3,0,34,8,0,1,0,1,0,1,1,1,1,1,2,1,2,
        1,3,1,3,1,4,1,4,1,4,3,4,47,8,4,1,5,1,5,1,6,1,6,1,7,1,7,1,7,0,0,8,
        0,2,4,6,8,10,12,14,0,2,1,0,3,4,2,0,4,4,7,7,52,0,16,1,0,0,0,2,37,
        1,0,0,0,4,39,1,0,0,0,6,41,1,0,0,0,8,46,1,0,0,0,10,48,1,0,0,0,12,
        50,1,0,0,0,14,52,1,0,0,0,16,20,3,2,1,0,17,19,3,8,4,0,18,17,1,0,0,
        0,19,22,1,0,0,0,20,18,1,0,0,0,20,21,1,0,0,0,21,33,1,0,0,0,22,20,
        1,0,0,0,23,25,3,4,2,0,24,26,3,6,3,0,25,24,1,0,0,0,25,26,1,0,0,0,
        26,30,1,0,0,0,27,29,3,8,4,0,28,27,1,0,0,0,29,32,1,0,0,0,30,28,1,
        0,0,0,30,31,1,0,0,0,31,34,1,0,0,0,32,30,1,0,0,0,33,23,1,0,0,0,33,
        34,1,0,0,0,34,35,1,0,0,0,35,36,5,0,0,1,36,1,1,0,0,0,37,38,5,1,0,
        0,38,3,1,0,0,0,39,40,5,2,0,0,40,5,1,0,0,0,41,42,7,0,0,0,42,7,1,0,
        0,0,43,47,3,10,5,0,44,47,3,12,6,0,45,47,3,14,7,0,46,43,1,0,0,0,46,
        44,1,0,0,0,46,45,1,0,0,0,47,9,1,0,0,0,48,49,5,5,0,0,49,11,1,0,0,
        0,50,51,5,6,0,0,51,13,1,0,0,0,52,53,7,1,0,0,53,15,1,0,0,0,5,20,25,
        30,33,46
    ]

class BarlineParser ( Parser ):

    grammarFileName = "BarlineParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [  ]

    symbolicNames = [ "<INVALID>", "EQUALS", "NUMBER", "LETTER", "BREAK", 
                      "STROKE", "FERMATA", "REMARK", "OTHER" ]

    RULE_barline = 0
    RULE_bar = 1
    RULE_number = 2
    RULE_variant = 3
    RULE_look = 4
    RULE_stroke = 5
    RULE_fermata = 6
    RULE_remark = 7

    ruleNames =  [ "barline", "bar", "number", "variant", "look", "stroke", 
                   "fermata", "remark" ]

    EOF = Token.EOF
    EQUALS=1
    NUMBER=2
    LETTER=3
    BREAK=4
    STROKE=5
    FERMATA=6
    REMARK=7
    OTHER=8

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


        def variant(self):
            return self.getTypedRuleContext(BarlineParser.VariantContext,0)


        def getRuleIndex(self):
            return BarlineParser.RULE_barline




    def barline(self):

        localctx = BarlineParser.BarlineContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_barline)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 16
            self.bar()
            self.state = 20
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 240) != 0):
                self.state = 17
                self.look()
                self.state = 22
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 33
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==2:
                self.state = 23
                self.number()
                self.state = 25
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,1,self._ctx)
                if la_ == 1:
                    self.state = 24
                    self.variant()


                self.state = 30
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 240) != 0):
                    self.state = 27
                    self.look()
                    self.state = 32
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)



            self.state = 35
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




    def bar(self):

        localctx = BarlineParser.BarContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_bar)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 37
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




    def number(self):

        localctx = BarlineParser.NumberContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_number)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 39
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




    def variant(self):

        localctx = BarlineParser.VariantContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_variant)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 41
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




    def look(self):

        localctx = BarlineParser.LookContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_look)
        try:
            self.state = 46
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [5]:
                self.enterOuterAlt(localctx, 1)
                self.state = 43
                self.stroke()
                pass
            elif token in [6]:
                self.enterOuterAlt(localctx, 2)
                self.state = 44
                self.fermata()
                pass
            elif token in [4, 7]:
                self.enterOuterAlt(localctx, 3)
                self.state = 45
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




    def stroke(self):

        localctx = BarlineParser.StrokeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_stroke)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 48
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




    def fermata(self):

        localctx = BarlineParser.FermataContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_fermata)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 50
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




    def remark(self):

        localctx = BarlineParser.RemarkContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_remark)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 52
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





