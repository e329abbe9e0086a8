# Generated from Dynam.g4 by ANTLR 4.13.2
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
        4,1,15,75,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,1,0,1,0,3,0,21,8,0,4,0,23,8,0,11,0,12,0,24,1,0,
        1,0,1,1,3,1,30,8,1,1,1,3,1,33,8,1,1,1,1,1,3,1,37,8,1,1,1,1,1,1,1,
        3,1,42,8,1,1,1,3,1,45,8,1,1,1,3,1,48,8,1,1,2,3,2,51,8,2,1,2,1,2,
        3,2,55,8,2,1,2,1,2,3,2,59,8,2,3,2,61,8,2,1,3,1,3,1,4,1,4,1,5,1,5,
        1,6,1,6,1,7,1,7,1,8,1,8,1,8,0,0,9,0,2,4,6,8,10,12,14,16,0,3,1,0,
        12,13,1,0,5,7,1,0,9,10,79,0,22,1,0,0,0,2,41,1,0,0,0,4,60,1,0,0,0,
        6,62,1,0,0,0,8,64,1,0,0,0,10,66,1,0,0,0,12,68,1,0,0,0,14,70,1,0,
        0,0,16,72,1,0,0,0,18,20,3,2,1,0,19,21,5,14,0,0,20,19,1,0,0,0,20,
        21,1,0,0,0,21,23,1,0,0,0,22,18,1,0,0,0,23,24,1,0,0,0,24,22,1,0,0,
        0,24,25,1,0,0,0,25,26,1,0,0,0,26,27,5,0,0,1,27,1,1,0,0,0,28,30,5,
        11,0,0,29,28,1,0,0,0,29,30,1,0,0,0,30,32,1,0,0,0,31,33,5,10,0,0,
        32,31,1,0,0,0,32,33,1,0,0,0,33,34,1,0,0,0,34,36,3,4,2,0,35,37,7,
        0,0,0,36,35,1,0,0,0,36,37,1,0,0,0,37,42,1,0,0,0,38,42,3,10,5,0,39,
        42,3,12,6,0,40,42,3,14,7,0,41,29,1,0,0,0,41,38,1,0,0,0,41,39,1,0,
        0,0,41,40,1,0,0,0,42,47,1,0,0,0,43,45,5,14,0,0,44,43,1,0,0,0,44,
        45,1,0,0,0,45,46,1,0,0,0,46,48,3,16,8,0,47,44,1,0,0,0,47,48,1,0,
        0,0,48,3,1,0,0,0,49,51,5,3,0,0,50,49,1,0,0,0,50,51,1,0,0,0,51,52,
        1,0,0,0,52,54,3,6,3,0,53,55,3,6,3,0,54,53,1,0,0,0,54,55,1,0,0,0,
        55,61,1,0,0,0,56,58,3,8,4,0,57,59,3,6,3,0,58,57,1,0,0,0,58,59,1,
        0,0,0,59,61,1,0,0,0,60,50,1,0,0,0,60,56,1,0,0,0,61,5,1,0,0,0,62,
        63,5,1,0,0,63,7,1,0,0,0,64,65,5,2,0,0,65,9,1,0,0,0,66,67,7,1,0,0,
        67,11,1,0,0,0,68,69,5,8,0,0,69,13,1,0,0,0,70,71,5,4,0,0,71,15,1,
        0,0,0,72,73,7,2,0,0,73,17,1,0,0,0,12,20,24,29,32,36,41,44,47,50,
        54,58,60
    ]

class DynamParser ( Parser ):

    grammarFileName = "Dynam.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "'s'", "'r'", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "'.'" ]

    symbolicNames = [ "<INVALID>", "LEVEL", "ACCENT", "SUBITO", "REST", 
                      "START", "END", "CONTINUATION", "WORD", "HIDE", "SOURCE", 
                      "LENGTH", "DECIBELS", "STOP", "SPACE", "OTHER" ]

    RULE_dynamic = 0
    RULE_sign = 1
    RULE_loudness = 2
    RULE_level = 3
    RULE_accent = 4
    RULE_hairpin = 5
    RULE_word = 6
    RULE_rest = 7
    RULE_remark = 8

    ruleNames =  [ "dynamic", "sign", "loudness", "level", "accent", "hairpin", 
                   "word", "rest", "remark" ]

    EOF = Token.EOF
    LEVEL=1
    ACCENT=2
    SUBITO=3
    REST=4
    START=5
    END=6
    CONTINUATION=7
    WORD=8
    HIDE=9
    SOURCE=10
    LENGTH=11
    DECIBELS=12
    STOP=13
    SPACE=14
    OTHER=15

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class DynamicContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EOF(self):
            return self.getToken(DynamParser.EOF, 0)

        def sign(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(DynamParser.SignContext)
            else:
                return self.getTypedRuleContext(DynamParser.SignContext,i)


        def SPACE(self, i:int=None):
            if i is None:
                return self.getTokens(DynamParser.SPACE)
            else:
                return self.getToken(DynamParser.SPACE, i)

        def getRuleIndex(self):
            return DynamParser.RULE_dynamic

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDynamic" ):
                listener.enterDynamic(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDynamic" ):
                listener.exitDynamic(self)




    def dynamic(self):

        localctx = DynamParser.DynamicContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_dynamic)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 22 
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while True:
                self.state = 18
                self.sign()
                self.state = 20
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==14:
                    self.state = 19
                    self.match(DynamParser.SPACE)


                self.state = 24 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if not ((((_la) & ~0x3f) == 0 and ((1 << _la) & 3582) != 0)):
                    break

            self.state = 26
            self.match(DynamParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SignContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def loudness(self):
            return self.getTypedRuleContext(DynamParser.LoudnessContext,0)


        def hairpin(self):
            return self.getTypedRuleContext(DynamParser.HairpinContext,0)


        def word(self):
            return self.getTypedRuleContext(DynamParser.WordContext,0)


        def rest(self):
            return self.getTypedRuleContext(DynamParser.RestContext,0)


        def remark(self):
            return self.getTypedRuleContext(DynamParser.RemarkContext,0)


        def LENGTH(self):
            return self.getToken(DynamParser.LENGTH, 0)

        def SOURCE(self):
            return self.getToken(DynamParser.SOURCE, 0)

        def STOP(self):
            return self.getToken(DynamParser.STOP, 0)

        def DECIBELS(self):
            return self.getToken(DynamParser.DECIBELS, 0)

        def SPACE(self):
            return self.getToken(DynamParser.SPACE, 0)

        def getRuleIndex(self):
            return DynamParser.RULE_sign

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSign" ):
                listener.enterSign(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSign" ):
                listener.exitSign(self)




    def sign(self):

        localctx = DynamParser.SignContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_sign)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 41
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1, 2, 3, 10, 11]:
                self.state = 29
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==11:
                    self.state = 28
                    self.match(DynamParser.LENGTH)


                self.state = 32
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==10:
                    self.state = 31
                    self.match(DynamParser.SOURCE)


                self.state = 34
                self.loudness()
                self.state = 36
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==12 or _la==13:
                    self.state = 35
                    _la = self._input.LA(1)
                    if not(_la==12 or _la==13):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()


                pass
            elif token in [5, 6, 7]:
                self.state = 38
                self.hairpin()
                pass
            elif token in [8]:
                self.state = 39
                self.word()
                pass
            elif token in [4]:
                self.state = 40
                self.rest()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 47
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,7,self._ctx)
            if la_ == 1:
                self.state = 44
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==14:
                    self.state = 43
                    self.match(DynamParser.SPACE)


                self.state = 46
                self.remark()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class LoudnessContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def level(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(DynamParser.LevelContext)
            else:
                return self.getTypedRuleContext(DynamParser.LevelContext,i)


        def SUBITO(self):
            return self.getToken(DynamParser.SUBITO, 0)

        def accent(self):
            return self.getTypedRuleContext(DynamParser.AccentContext,0)


        def getRuleIndex(self):
            return DynamParser.RULE_loudness

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterLoudness" ):
                listener.enterLoudness(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitLoudness" ):
                listener.exitLoudness(self)




    def loudness(self):

        localctx = DynamParser.LoudnessContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_loudness)
        self._la = 0 # Token type
        try:
            self.state = 60
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1, 3]:
                self.enterOuterAlt(localctx, 1)
                self.state = 50
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==3:
                    self.state = 49
                    self.match(DynamParser.SUBITO)


                self.state = 52
                self.level()
                self.state = 54
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,9,self._ctx)
                if la_ == 1:
                    self.state = 53
                    self.level()


                pass
            elif token in [2]:
                self.enterOuterAlt(localctx, 2)
                self.state = 56
                self.accent()
                self.state = 58
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,10,self._ctx)
                if la_ == 1:
                    self.state = 57
                    self.level()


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


    class LevelContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def LEVEL(self):
            return self.getToken(DynamParser.LEVEL, 0)

        def getRuleIndex(self):
            return DynamParser.RULE_level

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterLevel" ):
                listener.enterLevel(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitLevel" ):
                listener.exitLevel(self)




    def level(self):

        localctx = DynamParser.LevelContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_level)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 62
            self.match(DynamParser.LEVEL)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AccentContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def ACCENT(self):
            return self.getToken(DynamParser.ACCENT, 0)

        def getRuleIndex(self):
            return DynamParser.RULE_accent

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAccent" ):
                listener.enterAccent(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAccent" ):
                listener.exitAccent(self)




    def accent(self):

        localctx = DynamParser.AccentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_accent)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 64
            self.match(DynamParser.ACCENT)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class HairpinContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def START(self):
            return self.getToken(DynamParser.START, 0)

        def END(self):
            return self.getToken(DynamParser.END, 0)

        def CONTINUATION(self):
            return self.getToken(DynamParser.CONTINUATION, 0)

        def getRuleIndex(self):
            return DynamParser.RULE_hairpin

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterHairpin" ):
                listener.enterHairpin(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitHairpin" ):
                listener.exitHairpin(self)




    def hairpin(self):

        localctx = DynamParser.HairpinContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_hairpin)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 66
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 224) != 0)):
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


    class WordContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def WORD(self):
            return self.getToken(DynamParser.WORD, 0)

        def getRuleIndex(self):
            return DynamParser.RULE_word

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterWord" ):
                listener.enterWord(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitWord" ):
                listener.exitWord(self)




    def word(self):

        localctx = DynamParser.WordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_word)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 68
            self.match(DynamParser.WORD)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class RestContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def REST(self):
            return self.getToken(DynamParser.REST, 0)

        def getRuleIndex(self):
            return DynamParser.RULE_rest

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRest" ):
                listener.enterRest(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRest" ):
                listener.exitRest(self)




    def rest(self):

        localctx = DynamParser.RestContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 70
            self.match(DynamParser.REST)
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

        def HIDE(self):
            return self.getToken(DynamParser.HIDE, 0)

        def SOURCE(self):
            return self.getToken(DynamParser.SOURCE, 0)

        def getRuleIndex(self):
            return DynamParser.RULE_remark

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRemark" ):
                listener.enterRemark(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRemark" ):
                listener.exitRemark(self)




    def remark(self):

        localctx = DynamParser.RemarkContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_remark)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 72
            _la = self._input.LA(1)
            if not(_la==9 or _la==10):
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





